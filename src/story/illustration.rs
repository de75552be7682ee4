//! What a picture can show in place of a step's state, or on top of it.

use std::rc::Rc;

use super::Walks;
use crate::model::{Car, Destination};
use crate::small_yard::routes::Rotation;

/// A picture that a chapter or a proof asks for. A list of weights has one for the joint, and then
/// one for each car.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Illustration {
    Circle(CircleIllustration),
    /// A table of the weight that each destination's walk must cross.
    WeightTable(Rc<[u32]>),
    /// The same weights laid end to end, to show that they do not fit on one lap fewer.
    Overflow(Rc<[u32]>),
    /// The laps, with the last one struck out.
    LastLap,
    /// The laps, with each of these cars crossed out on the lap before the one that collects it.
    GoneBy(Vec<Car>),
    Walks(Walks),
    /// The mean number of tracks of each method in the experiment.
    Means,
    Routes(RouteIllustration),
}

/// The train bent into a circle, with the laps wound around it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum CircleIllustration {
    Laps,
    /// The gap that this destination skips.
    Cover(Destination),
    /// Where the plan's laps cross this car and the joint, and which destinations need a crossing.
    Crossings(Car),
    /// The same destinations, on one lap fewer than they need.
    TooFewLaps(Car),
    Weights(Rc<[u32]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RouteIllustration {
    /// How many routes 1, 2, 3 … pulls offer, until there are enough.
    Counts { tracks: usize, runs: usize },
    /// One route that these pulls allow, and some that they do not.
    Rules(Rotation),
    /// All routes that these pulls allow, with the numbers that put them in order.
    Offered(Rotation),
    /// All routes that these pulls allow, beside the runs, which outnumber them.
    TooFew(Rotation),
    /// The schedule's routes, with the numbers that put them in order.
    Numbered,
    /// The schedule's routes, with the finished pulls dimmed.
    Progress,
    /// The schedule's progress, and the track that each car on the lead takes next.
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
