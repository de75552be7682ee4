//! What a search reports while it runs and when it ends, and what that proves.

use std::fmt;
use std::ops::Range;

use crate::model::Train;
use crate::words::{Message, msg};

/// How far a search has come.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The number of trains that have been tried.
    pub tries: u64,
    /// While all trains of one length are being tried, this is their number of cars.
    pub exhausting: Option<usize>,
    /// While cars are being removed from a train, these are the ones that remain.
    pub shortened: Option<Train>,
    /// The number of lengths that this search has exhausted.
    pub(super) exhausted_lengths: usize,
}

impl Progress {
    pub(crate) fn message(&self) -> Message {
        let tries = self.tries;
        match (&self.shortened, self.exhausting) {
            (Some(train), _) => msg!(find_shortening, cars = train.car_count(), tries),
            (None, Some(cars)) => msg!(find_exhausting, cars, tries),
            (None, None) if tries == 0 => msg!(find_starting),
            (None, None) => msg!(find_searching, tries),
        }
    }
}

/// The result of [`Finder::next_train`](super::Finder::next_train). It displays as sentences that
/// say what is proven and what is not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The train, if one was found. If none was, a train that meets the condition may still exist.
    pub train: Option<Train>,
    /// The number of trains that were tried.
    pub tries: u64,
    /// The numbers of cars whose trains have all been tried. It starts at the fewest allowed.
    pub(super) exhausted: Range<usize>,
    /// The fewest cars of a train that the same finder has returned before.
    pub(super) shortest_earlier: Option<usize>,
    /// The options' limit on the destinations, if they set one.
    pub(super) most_destinations: Option<usize>,
}

impl Finding {
    /// Returns the numbers of cars for which it is proven that no train within the options meets
    /// the condition.
    pub fn ruled_out(&self) -> Range<usize> {
        let Range { start, end } = self.exhausted;
        start..end.min(self.shortest_earlier.unwrap_or(end))
    }

    /// Returns whether a train was found, and it is proven that no shorter train within the options
    /// meets the condition.
    pub fn is_shortest(&self) -> bool {
        self.train.as_ref().map(Train::car_count) == Some(self.ruled_out().end)
    }

    pub(crate) fn message(&self) -> Message {
        let verdict = self.verdict();
        match self.most_destinations {
            Some(most) => verdict.then(msg!(find_destinations_limited, most)),
            None => verdict,
        }
    }

    fn verdict(&self) -> Message {
        let ruled_out = self.ruled_out();
        let fewest = ruled_out.start;
        let Some(cars) = self.train.as_ref().map(Train::car_count) else {
            return self.message_without_train();
        };
        match self.shortest_earlier {
            _ if self.is_shortest() && fewest == 1 => msg!(find_shortest, cars),
            _ if self.is_shortest() => msg!(find_shortest_allowed, cars, fewest),
            Some(earlier) if earlier < cars => msg!(find_earlier_shorter, cars, earlier),
            _ => msg!(find_not_proven, cars).then(ruled_out_message(&ruled_out)),
        }
    }

    fn message_without_train(&self) -> Message {
        if self.shortest_earlier.is_none() {
            let proven = ruled_out_message(&self.ruled_out());
            return msg!(find_none).then(proven).then(msg!(find_may_exist));
        }
        let mut message = msg!(find_no_other);
        if let Some(lengths) = lengths(&self.exhausted) {
            message = message.then(msg!(find_all_shown, lengths));
        }
        message.then(msg!(find_may_exist))
    }
}

fn ruled_out_message(ruled_out: &Range<usize>) -> Message {
    match lengths(ruled_out) {
        Some(lengths) => msg!(find_ruled_out, lengths),
        None => msg!(find_nothing_ruled_out),
    }
}

/// Writes the numbers of cars as "5" or as "1 to 11". An empty range gives `None`.
fn lengths(cars: &Range<usize>) -> Option<Message> {
    let (from, to) = (cars.start, cars.clone().last()?);
    Some(msg!(find_lengths, from, to, is_one = from == to))
}

/// The result of [`Finder::shorten`](super::Finder::shorten). It displays as sentences that say
/// what is proven and what is not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shortening {
    /// The cars that remain. They meet the condition.
    pub train: Train,
    /// The number of cars that were removed.
    pub removed: usize,
    /// Whether the search ran to its end, so that no single car can be removed.
    pub is_complete: bool,
}

impl Shortening {
    pub(super) fn new(original: &Train, train: Train, is_complete: bool) -> Self {
        Self {
            removed: original.car_count() - train.car_count(),
            train,
            is_complete,
        }
    }

    pub(crate) fn message(&self) -> Message {
        Self::message_for(self.removed, self.train.car_count(), self.is_complete)
    }

    pub(crate) fn message_for(removed: usize, cars: usize, is_complete: bool) -> Message {
        msg!(find_shortened, removed, cars).then(msg!(find_shortened_outlook, is_complete))
    }
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(f)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(f)
    }
}

impl fmt::Display for Shortening {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(f)
    }
}
