//! The search among trains that are too many to try them all.
//!
//! A climb starts from a random train. It changes one car at a time, and keeps a change if the
//! train is then no further from meeting the condition. If it gets no nearer for long, a new climb
//! begins.

use std::ops::ControlFlow::{self, Continue};
use std::ops::RangeInclusive;

use super::pattern::Pattern;
use super::shorten::remove_cars;
use super::trier::Trier;
use crate::model::Train;
use crate::model::random::Random;

/// A climb ends after this many changes in a row that bring it no nearer.
const PATIENCE: usize = 4000;
/// A climb starts with at most this many cars more than the fewest that are allowed.
const MOST_EXTRA_CARS: usize = 36;

/// Returns a train of one of these `lengths` that meets the condition, and is none of `earlier`.
pub(super) fn search(
    lengths: &RangeInclusive<usize>,
    earlier: &[Pattern],
    mut random: Random,
    trier: &mut Trier,
) -> ControlFlow<(), Pattern> {
    let most_destinations = trier.options.most_destinations;
    let is_allowed = |pattern: &Pattern| {
        lengths.contains(&pattern.car_count())
            && pattern.destination_count() <= most_destinations
            && !earlier.contains(pattern)
    };
    let most_extra = MOST_EXTRA_CARS.min(lengths.end() - lengths.start());
    trier.progress.exhausting = None;
    loop {
        let cars = lengths.start() + random.below(most_extra + 1);
        let destinations = (1 + random.below(cars)).min(most_destinations);
        let start = Pattern::random(cars, destinations, &mut random);
        if let Some(found) = climb(start, &is_allowed, &mut random, trier)? {
            let mut train = found.train();
            let stays_allowed = |train: &Train| is_allowed(&Pattern::of(train));
            // A stop must not cut the shortening short, or the train would depend on the clock.
            remove_cars(&mut train, trier, &stays_allowed)?;
            return Continue(Pattern::of(&train));
        }
    }
}

fn climb(
    mut pattern: Pattern,
    is_allowed: &dyn Fn(&Pattern) -> bool,
    random: &mut Random,
    trier: &mut Trier,
) -> ControlFlow<(), Option<Pattern>> {
    let mut shortfall = f64::INFINITY;
    let mut patience = PATIENCE;
    while patience > 0 {
        patience -= 1;
        let changed = match random.below(10) {
            0 => pattern.with_car_added(random),
            1 => pattern.with_car_removed(random),
            2..6 => pattern.with_car_moved(random),
            _ => pattern.with_car_redirected(random),
        };
        // Changes of length that gain nothing would let the train drift to any length.
        let must_gain = changed.car_count() != pattern.car_count();
        let limit = if must_gain {
            shortfall.next_down()
        } else {
            shortfall
        };
        if !is_allowed(&changed) {
            trier.count_try()?;
        } else if let Some(new_shortfall) = trier.shortfall_up_to(limit, &changed.train())? {
            if new_shortfall <= 0.0 {
                return Continue(Some(changed));
            }
            if new_shortfall < shortfall {
                patience = PATIENCE;
            }
            (pattern, shortfall) = (changed, new_shortfall);
        }
    }
    Continue(None)
}
