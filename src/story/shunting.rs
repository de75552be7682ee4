//! Where each car stands, plus one move. The yard is drawn from this alone, whether a plan, a
//! schedule or the reader is running it.

use crate::model::{Car, Track, Train};
use crate::small_yard::position::{Position, Shunt};

/// The room that a yard needs, so that it can keep its layout from move to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Extent {
    pub tracks: usize,
    /// The most cars that one track holds.
    pub fullest: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Shunting {
    pub extent: Extent,
    /// Before the move.
    pub position: Position,
    /// The move that led there, which tells where the engine stands.
    pub previous: Option<Shunt>,
    pub shunt: Option<Shunt>,
    /// By destination: whether it leaves in parts from more than one track.
    pub is_split: Vec<bool>,
    /// Where cars roll again, one destination's may take different routes, and must be told apart.
    pub has_car_numbers: bool,
}

impl Shunting {
    /// The last of `shunts` is the move under way. O(n + moves).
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
        };
        for shunt in shunts {
            shunting.finish_move();
            shunting.shunt = Some(shunt);
        }
        shunting
    }

    /// Marks the destinations that `sent`, a track for each of the first cars, puts on more than one.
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
        }
    }

    /// Where the cars stand once the move is over.
    pub fn outcome(&self) -> Position {
        let mut position = self.position.clone();
        self.shunt
            .into_iter()
            .for_each(|shunt| position.apply(shunt));
        position
    }

    /// The cars that the move takes, front first.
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

    /// The first car of a pull-out, if it closes up on cars of its own destination.
    pub fn reunion(&self, train: &Train) -> Option<Car> {
        let head = *self
            .moving()
            .first()
            .filter(|_| matches!(self.shunt, Some(Shunt::Out(_))))?;
        (train.destination_of(head) == train.destination_of(*self.position.outgoing.last()?))
            .then_some(head)
    }
}
