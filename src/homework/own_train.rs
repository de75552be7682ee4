//! A train that the teacher has typed. Only its pattern is kept, because each student gets other
//! names for the destinations.

use crate::lesson::game::{MOST_CARS, MOST_DESTINATIONS, is_too_large};
use crate::model::Train;
use crate::model::random::Random;
use crate::small_yard::natural;
use crate::words::{Message, msg};

/// The letters that can name a destination. A, B, C, P, Q and T are left out because the lesson
/// uses them for other things, and I and O because they look like digits.
const NAMES: &str = "DEFGHJKLMNRSUVWXYZ";

/// The rank of each car's destination in ascending order, counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct OwnTrain(Vec<usize>);

impl OwnTrain {
    pub fn read(text: &str) -> Result<Self, Message> {
        let train = crate::read(text).map_err(|error| error.message())?.train;
        Self::within_limits(&train)
    }

    pub fn within_limits(train: &Train) -> Result<Self, Message> {
        Self::of(train).ok_or_else(|| {
            msg!(
                own_train_too_large,
                cars = MOST_CARS,
                destinations = MOST_DESTINATIONS
            )
        })
    }

    /// Returns `None` if the train is too large for a task.
    fn of(train: &Train) -> Option<Self> {
        if is_too_large(train) {
            return None;
        }
        let mut ascending: Vec<_> = train.destinations().collect();
        ascending.sort_by_cached_key(|&k| natural::key(train.label(k)));
        let rank = |car| {
            ascending
                .iter()
                .position(|&k| k == train.destination_of(car))
        };
        train.cars().map(rank).collect::<Option<_>>().map(Self)
    }

    /// Returns the train's form in a link, which has one digit for each car.
    pub(super) fn code(&self) -> String {
        self.0.iter().map(|rank| (rank + 1).to_string()).collect()
    }

    pub(super) fn from_code(code: &str) -> Option<Self> {
        Self::of(&Train::from_labels(code.chars()).ok()?)
    }

    /// Returns the train with random letters for its destinations. With `keeps_order`, the letters
    /// have the same ascending order as the teacher's names.
    pub(super) fn renamed(&self, random: &mut Random, keeps_order: bool) -> Train {
        let mut names: Vec<_> = NAMES.chars().collect();
        random.shuffle(&mut names);
        if keeps_order {
            let highest_rank = self.0.iter().copied().max().unwrap_or(0);
            names[..=highest_rank].sort_unstable();
        }
        Train::from_labels(self.0.iter().map(|&rank| names[rank])).expect("it was a train before")
    }
}
