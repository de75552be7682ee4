//! Two searches to compare: one for a long random train, and one for a short train that is hard.

use serde::{Deserialize, Serialize};

use crate::model::Train;
use crate::model::random::random_train;
use crate::words::{Message, figures, msg};

/// Each search is stopped after this time.
pub(crate) const SECONDS: u64 = 10;
pub(crate) const MILLISECONDS_PER_SECOND: usize = 1000;
pub(crate) const RANDOM_CARS: usize = 10_000;

/// This train has the form 1, B, 1, 2, 1, B′, 1, where B′ is a shuffle of an odd number of
/// destinations B. The search has to branch on it, and does not finish in time.
const HARD_TRAIN: [u8; 59] = [
    1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27,
    28, 29, 1, 2, 1, 24, 29, 20, 19, 6, 11, 22, 8, 28, 26, 15, 23, 14, 10, 18, 25, 5, 7, 13, 12,
    21, 3, 4, 16, 17, 9, 27, 1,
];

/// Returns the random train of this seed, and the hard train.
pub(crate) fn trains(seed: u64) -> [Train; 2] {
    let random = random_train(RANDOM_CARS, None, seed).expect("the length is within the limits");
    [random, hard_train()]
}

pub(crate) fn hard_train() -> Train {
    Train::from_labels(HARD_TRAIN).expect("the train has cars")
}

/// How far one of the searches has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Timing {
    pub milliseconds: u32,
    pub lower_bound: usize,
    pub tracks: usize,
}

impl Timing {
    pub fn is_proven(self) -> bool {
        self.lower_bound == self.tracks
    }

    pub fn message(self) -> Message {
        let Self {
            lower_bound,
            tracks,
            ..
        } = self;
        let seconds = figures::mean(self.milliseconds as usize, MILLISECONDS_PER_SECOND);
        if self.is_proven() {
            msg!(contrast_proven, seconds, tracks)
        } else {
            msg!(contrast_open, seconds, lower_bound, tracks)
        }
    }
}

/// The timings of the random train and of the hard train. A search that has not begun has none.
pub(crate) type Timings = [Option<Timing>; 2];
