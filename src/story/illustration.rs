//! What a picture can show in place of a step's state, or on top of it.

use std::rc::Rc;

use super::Walks;
use crate::hardness::contrast::Timings;
use crate::hardness::{Hops, Puzzle, Shelving};
use crate::model::{Car, Destination, Plan};
use crate::small_yard::routes::Rotation;
use crate::words::Message;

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
    /// The graph with an edge for each overlap, in place of the graph of arcs.
    IntervalGraph,
    /// The intervals, with a later car that has as many intervals over it as the clique's car.
    TiedCar(Car),
    /// The intervals, with each destination of Q that completes these two to a splittable triple.
    Completions(Destination, Destination),
    Plans(Rc<PlanComparison>),
    WorstCase(WorstCaseIllustration),
    Hardness(HardnessIllustration),
}

impl Illustration {
    /// Returns whether the picture shows the cars of the step's train.
    pub fn shows_train(&self) -> bool {
        use HardnessIllustration::{Contrast, Reduction, Shelves};
        !matches!(
            self,
            Self::Means
                | Self::WorstCase(WorstCaseIllustration::Bound { .. })
                | Self::Hardness(Shelves(_) | Reduction { .. } | Contrast(_))
        )
    }

    pub fn has_movable_cars(&self) -> bool {
        matches!(self, Self::WorstCase(WorstCaseIllustration::Goal { .. }))
    }

    /// Returns whether the picture has a motion of its own: the marker's latest hop.
    pub fn moves(&self) -> bool {
        match self {
            Self::Hardness(HardnessIllustration::Game(hops)) => !hops.all().is_empty(),
            Self::Hardness(HardnessIllustration::PlankHops { .. }) => true,
            _ => false,
        }
    }
}

/// Two plans for the same train, each with the name of its method.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PlanComparison {
    pub plans: [(Message, Plan); 2],
    pub marks: PlanMarks,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PlanMarks {
    /// The tracks that one plan has more than the other are red.
    ExtraTracks,
    /// The second plan has K tracks. The tracks of the first plan beyond 2K − 1 are red.
    Guarantee,
    /// The first plan has a track for each interval over this car. Those tracks' numbers mark the
    /// same intervals in the second plan, on its tracks and at its joints.
    Crossings(Car),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WorstCaseIllustration {
    /// The run's optimal plan, beside the goal of a shortest train that needs this many tracks.
    Goal { tracks: usize },
    /// The plot of the bound. `own` has the cars and the fewest tracks of the learner's train.
    Bound { own: Option<(usize, usize)> },
    /// The run's plan at the time when this car arrives, with all later cars hidden.
    Arrival { car: Car, has_rolled: bool },
    /// The table of the subset program.
    Subsets,
}

/// In all pictures of a puzzle, the step's train must be that puzzle's train.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum HardnessIllustration {
    /// The hopping game, above the tracks that its moves fill.
    Game(Hops),
    /// The best game on a train where no game can be won. The hops of all games are dotted.
    LostGames(Hops),
    /// The puzzle with its planks.
    Shelves(Shelving),
    /// The puzzle's train, up to the group of cars at this position.
    Groups { puzzle: Puzzle, position: usize },
    /// The puzzle's train, with the first `count` hops of these planks.
    PlankHops { shelving: Shelving, count: usize },
    /// The way from a puzzle to its answer. While the learner `is_asked` about the way back, that
    /// way has a question mark.
    Reduction { puzzle: Puzzle, is_asked: bool },
    /// The times that the two searches of the contrast have taken.
    Contrast(Timings),
}

impl From<PlanComparison> for Illustration {
    fn from(comparison: PlanComparison) -> Self {
        Self::Plans(Rc::new(comparison))
    }
}

impl From<WorstCaseIllustration> for Illustration {
    fn from(illustration: WorstCaseIllustration) -> Self {
        Self::WorstCase(illustration)
    }
}

impl From<HardnessIllustration> for Illustration {
    fn from(illustration: HardnessIllustration) -> Self {
        Self::Hardness(illustration)
    }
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
