//! The three moves of a yard, and their JSON.

use std::num::NonZeroU32;

use serde::{Deserialize, Serialize};

use crate::model::Track;

/// One move of a [`Schedule`](super::Schedule). In JSON it is `{"roll": [2, 1, 2]}`, `{"back": 1}`
/// or `{"out": 2}`, with tracks counted from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Numbered", into = "Numbered")]
pub enum Move {
    /// Each car on the lead, front first, goes over the hump to the end of the track named for it.
    Roll(Vec<Track>),
    /// All cars of a track go to the empty lead, in the same order, to be rolled again.
    Back(Track),
    /// All cars of a track join the end of the outgoing train. The lead must be empty.
    Out(Track),
}

impl Track {
    /// Returns the track that displays as `number`, or `None` for 0.
    pub fn numbered(number: u32) -> Option<Self> {
        NonZeroU32::new(number).map(track)
    }
}

/// The JSON form of a move, with tracks counted from 1. It is needed because a `Track` on its own
/// is serialised as its index.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Numbered {
    Roll(Vec<NonZeroU32>),
    Back(NonZeroU32),
    Out(NonZeroU32),
}

fn track(number: NonZeroU32) -> Track {
    Track::at(number.get() as usize - 1)
}

fn number(track: Track) -> NonZeroU32 {
    NonZeroU32::MIN.saturating_add(track.index() as u32)
}

impl From<Numbered> for Move {
    fn from(numbered: Numbered) -> Self {
        match numbered {
            Numbered::Roll(numbers) => Self::Roll(numbers.into_iter().map(track).collect()),
            Numbered::Back(number) => Self::Back(track(number)),
            Numbered::Out(number) => Self::Out(track(number)),
        }
    }
}

impl From<Move> for Numbered {
    fn from(made: Move) -> Self {
        match made {
            Move::Roll(tracks) => Self::Roll(tracks.into_iter().map(number).collect()),
            Move::Back(track) => Self::Back(number(track)),
            Move::Out(track) => Self::Out(number(track)),
        }
    }
}
