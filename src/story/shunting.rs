//! Where each car stands, and the move that is under way. The yard is drawn from this alone,
//! whether the moves come from a plan, a schedule or a player.

use std::ops::Range;

use crate::model::{Car, Destination, Track, Train};
use crate::small_yard::position::{Position, Shunt};

/// The room that a yard needs, so that it can keep its layout from move to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Extent {
    pub tracks: usize,
    /// The number of cars that a track should have room for. Any more must move closer together.
    pub fullest: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Shunting {
    pub extent: Extent,
    /// Where the cars stand before the move.
    pub position: Position,
    /// The move before this one, which tells where the engine stands.
    pub previous: Option<Shunt>,
    pub shunt: Option<Shunt>,
    /// For each destination, whether it leaves in parts from more than one track.
    pub is_split: Vec<bool>,
    /// Whether cars show their numbers. That is needed in a small yard, where the cars of one
    /// destination may take different routes.
    pub has_car_numbers: bool,
    /// The order in which the destinations should leave, unless a player may choose it.
    pub outgoing_order: Option<Vec<Destination>>,
    /// Whether a method is still opening tracks.
    pub is_growing: bool,
    /// For each track, the number of the last finished move that has used it, or else 0.
    last_uses: Vec<usize>,
    finished_moves: usize,
}

impl Shunting {
    /// Returns the state in which the last of `shunts` is under way. The time is O(n + moves).
    pub fn new(train: &Train, extent: Extent, shunts: impl IntoIterator<Item = Shunt>) -> Self {
        let is_split = vec![false; train.destination_count()];
        let position = Position::after(train, extent.tracks, &[]);
        let mut shunting = Self {
            extent,
            position,
            previous: None,
            shunt: None,
            is_split,
            has_car_numbers: false,
            outgoing_order: None,
            is_growing: false,
            last_uses: vec![0; extent.tracks],
            finished_moves: 0,
        };
        for shunt in shunts {
            shunting.finish_move();
            shunting.shunt = Some(shunt);
        }
        shunting
    }

    /// Marks the destinations whose cars are sent to more than one track. `sent` has the track of
    /// each car that has been decided so far.
    pub fn marking_splits(mut self, train: &Train, sent: &[Track]) -> Self {
        for (car, &track) in train.cars().zip(sent) {
            let destination = train.destination_of(car);
            self.is_split[destination.index()] |= track != sent[train.first(destination).index()];
        }
        self
    }

    pub fn finish_move(&mut self) {
        if let Some(shunt) = self.shunt.take() {
            self.position.apply(shunt);
            self.previous = Some(shunt);
            self.finished_moves += 1;
            self.last_uses[shunt.track().index()] = self.finished_moves;
        }
    }

    /// Returns the track in use, or else the one that was used last. There is none before the first
    /// move.
    pub fn latest_track(&self) -> Option<Track> {
        self.shunt.or(self.previous).map(Shunt::track)
    }

    /// Returns the number of the last finished move on any of these tracks, or else 0. The switches
    /// still stand as that move has left them.
    pub fn last_use(&self, tracks: Range<usize>) -> usize {
        let uses = self.last_uses.get(tracks).unwrap_or_default();
        uses.iter().copied().max().unwrap_or(0)
    }

    /// Returns where the cars stand once the move is over.
    pub fn outcome(&self) -> Position {
        let mut position = self.position.clone();
        if let Some(shunt) = self.shunt {
            position.apply(shunt);
        }
        position
    }

    /// Returns the cars that the move takes, front first.
    pub fn moving(&self) -> &[Car] {
        match self.shunt {
            None => &[],
            Some(Shunt::Send(_)) => self
                .position
                .lead
                .front()
                .map(std::slice::from_ref)
                .unwrap_or_default(),
            Some(Shunt::Back(track) | Shunt::Out(track)) => &self.position.tracks[track.index()],
        }
    }

    /// Returns the first car of a pull-out, if the outgoing train ends in the same destination.
    pub fn reunion(&self, train: &Train) -> Option<Car> {
        if !matches!(self.shunt, Some(Shunt::Out(_))) {
            return None;
        }
        let head = *self.moving().first()?;
        let tail = *self.position.outgoing.last()?;
        (train.destination_of(head) == train.destination_of(tail)).then_some(head)
    }
}
