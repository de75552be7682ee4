//! A train that the teacher has set. Only its pattern is kept, since each student gets other names.

use crate::lesson::game::{MOST_CARS, MOST_DESTINATIONS, is_too_large};
use crate::model::Train;
use crate::model::random::Random;
use crate::small_yard::natural;
use crate::words::{Message, msg};

/// Without the letters that stand for something else, as a, b, c, P, Q and T do, or look like a digit.
const NAMES: &str = "DEFGHJKLMNRSUVWXYZ";

/// For each car, the place of its destination in ascending order, counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct OwnTrain(Vec<usize>);

impl OwnTrain {
    pub fn read(text: &str) -> Result<Self, Message> {
        let train = crate::read(text).map_err(|error| error.message())?.train;
        Self::of(&train).ok_or_else(|| {
            msg!(
                own_train_too_large,
                cars = MOST_CARS,
                destinations = MOST_DESTINATIONS
            )
        })
    }

    fn of(train: &Train) -> Option<Self> {
        if is_too_large(train) {
            return None;
        }
        let mut ascending: Vec<_> = train.destinations().collect();
        ascending.sort_by_cached_key(|&k| natural::key(train.label(k)));
        let place = |car| {
            ascending
                .iter()
                .position(|&k| k == train.destination_of(car))
        };
        train.cars().map(place).collect::<Option<_>>().map(Self)
    }

    /// A digit per car.
    pub(super) fn code(&self) -> String {
        self.0.iter().map(|place| (place + 1).to_string()).collect()
    }

    pub(super) fn from_code(code: &str) -> Option<Self> {
        Self::of(&Train::from_labels(code.chars()).ok()?)
    }

    /// With letters for names. Where the destinations must leave in ascending order, they keep theirs.
    pub(super) fn renamed(&self, random: &mut Random, keeps_order: bool) -> Train {
        let mut names: Vec<_> = NAMES.chars().collect();
        random.shuffle(&mut names);
        if keeps_order {
            names[..=self.0.iter().copied().max().unwrap_or(0)].sort_unstable();
        }
        Train::from_labels(self.0.iter().map(|&place| names[place])).expect("it was a train before")
    }
}
