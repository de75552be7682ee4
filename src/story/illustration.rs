//! What a picture can show in place of a step's state, or on top of it.

use std::rc::Rc;

use super::Walks;
use crate::model::{Car, Destination};
use crate::small_yard::routes::Rotation;

/// Weights are for point 0 and then for each car.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Illustration {
    Circle(CircleIllustration),
    /// What each destination must pass of these weights.
    Ledger(Rc<[u32]>),
    /// All of that, laid end to end on one lap too few.
    Overflow(Rc<[u32]>),
    /// The laps, with the last one struck out.
    LastLap,
    /// The laps, with each of these cars crossed out on the lap before the one that collects it.
    GoneBy(Vec<Car>),
    Walks(Walks),
    /// The methods' mean tracks in the experiment.
    Means,
    Routes(RouteIllustration),
}

/// The train bent into a circle, with laps wound round it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum CircleIllustration {
    Laps,
    /// The gap that this destination skips.
    Cover(Destination),
    /// The plan's passes at this car and at the joint, and the destinations that need one each.
    Passes(Car),
    /// The same destinations on one lap fewer than they need.
    TooFewLaps(Car),
    Weights(Rc<[u32]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RouteIllustration {
    /// How many routes 1, 2, 3 … pulls offer, until there are enough.
    Counts { tracks: usize, runs: usize },
    /// One route that these pulls offer, and some that they do not.
    Rules(Rotation),
    /// All that they offer, with the numbers that put them in order.
    Offered(Rotation),
    /// All that they offer, beside more runs than that.
    TooFew(Rotation),
    /// The schedule's routes, with those numbers.
    Numbered,
    /// The schedule's routes, with the pulls that are over dimmed.
    Progress,
    /// The same, and the track that each car on the lead takes next.
    NextTracks,
    /// The schedule's routes, and the pull that was made last.
    LastPull,
}

impl From<CircleIllustration> for Illustration {
    fn from(illustration: CircleIllustration) -> Self {
        Self::Circle(illustration)
    }
}

impl From<Walks> for Illustration {
    fn from(walks: Walks) -> Self {
        Self::Walks(walks)
    }
}

impl From<RouteIllustration> for Illustration {
    fn from(illustration: RouteIllustration) -> Self {
        Self::Routes(illustration)
    }
}
