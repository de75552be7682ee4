//! The place of each car in a small yard, and the smallest steps that move cars.

use std::collections::VecDeque;

use super::Move;
use crate::model::{Car, Track, Train};

/// One step of the yard. It is like a [`Move`], but rolls only one car.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shunt {
    /// The front car of the lead goes to this track.
    Send(Track),
    Back(Track),
    Out(Track),
}

impl Shunt {
    pub fn track(self) -> Track {
        let (Self::Send(track) | Self::Back(track) | Self::Out(track)) = self;
        track
    }

    /// Returns the same kind of step on another track.
    pub fn on(self, track: Track) -> Self {
        match self {
            Self::Send(_) => Self::Send(track),
            Self::Back(_) => Self::Back(track),
            Self::Out(_) => Self::Out(track),
        }
    }

    pub fn is_pull(self) -> bool {
        !matches!(self, Self::Send(_))
    }
}

pub(crate) fn shunts_of(moves: &[Move]) -> Vec<Shunt> {
    let mut shunts = Vec::new();
    for made in moves {
        match made {
            Move::Roll(tracks) => shunts.extend(tracks.iter().copied().map(Shunt::Send)),
            Move::Back(track) => shunts.push(Shunt::Back(*track)),
            Move::Out(track) => shunts.push(Shunt::Out(*track)),
        }
    }
    shunts
}

pub(crate) fn moves_of(shunts: &[Shunt]) -> Vec<Move> {
    let mut moves = Vec::new();
    for &shunt in shunts {
        match (shunt, moves.last_mut()) {
            (Shunt::Send(track), Some(Move::Roll(tracks))) => tracks.push(track),
            (Shunt::Send(track), _) => moves.push(Move::Roll(vec![track])),
            (Shunt::Back(track), _) => moves.push(Move::Back(track)),
            (Shunt::Out(track), _) => moves.push(Move::Out(track)),
        }
    }
    moves
}

/// The cars on the lead, on each track and in the outgoing train. Every list has its front car
/// first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub lead: VecDeque<Car>,
    pub tracks: Vec<Vec<Car>>,
    pub outgoing: Vec<Car>,
}

impl Position {
    /// Returns the yard after `shunts`, each of which must be allowed in its turn.
    pub fn after(train: &Train, track_count: usize, shunts: &[Shunt]) -> Self {
        let mut position = Self {
            lead: train.cars().collect(),
            tracks: vec![Vec::new(); track_count],
            outgoing: Vec::new(),
        };
        for &shunt in shunts {
            position.apply(shunt);
        }
        position
    }

    pub fn allows(&self, shunt: Shunt) -> bool {
        let Some(cars) = self.tracks.get(shunt.track().index()) else {
            return false;
        };
        if shunt.is_pull() {
            self.lead.is_empty() && !cars.is_empty()
        } else {
            !self.lead.is_empty()
        }
    }

    /// Makes `shunt`, which must be allowed.
    pub fn apply(&mut self, shunt: Shunt) {
        let cars = &mut self.tracks[shunt.track().index()];
        match shunt {
            Shunt::Send(_) => cars.extend(self.lead.pop_front()),
            Shunt::Back(_) => self.lead = std::mem::take(cars).into(),
            Shunt::Out(_) => self.outgoing.append(cars),
        }
    }

    /// Returns some car that is still on the lead or on a track, if there is one.
    pub fn remaining_car(&self) -> Option<Car> {
        self.lead
            .front()
            .or_else(|| self.tracks.iter().flatten().next())
            .copied()
    }
}
