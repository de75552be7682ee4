//! One method on one train, laid out as a timeline.
//!
//! Links store step numbers, so the steps of a released method must keep their places.

use std::rc::Rc;

use super::Study;
use crate::model::{Car, Destination, Partition, Plan, Track, Train, Triple, TripleList};
use crate::solve::trace::Step;
use crate::solve::{Method, heuristic};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    Method(Method),
    /// A partition that the user typed.
    Typed,
}

impl Source {
    pub fn title(self) -> &'static str {
        match self {
            Self::Method(method) => method.title(),
            Self::Typed => "Your partition",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    Intervals,
    Arcs,
    Algorithm,
    RollIn,
    PullOut,
}

impl Phase {
    pub const ALL: [Self; 5] = [Self::Intervals, Self::Arcs, Self::Algorithm, Self::RollIn, Self::PullOut];

    pub fn title(self) -> &'static str {
        match self {
            Self::Intervals => "Intervals",
            Self::Arcs => "Arcs",
            Self::Algorithm => "Algorithm",
            Self::RollIn => "Roll-in",
            Self::PullOut => "Pull-out",
        }
    }
}

/// What one step of the timeline shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Moment {
    Arrival,
    /// One destination's interval, as an example of all.
    Interval(Destination),
    Clique,
    BlackArcs,
    /// An example of the rule for splitting, which may hold or fail.
    Example(Triple),
    BlueArcs,
    Method(Step),
    RollIn(Car),
    PullOut(Track),
    Departure,
}

impl Moment {
    pub fn phase(self) -> Phase {
        match self {
            Self::Arrival | Self::Interval(_) | Self::Clique => Phase::Intervals,
            Self::BlackArcs | Self::Example(_) | Self::BlueArcs => Phase::Arcs,
            Self::Method(_) => Phase::Algorithm,
            Self::RollIn(_) => Phase::RollIn,
            Self::PullOut(_) | Self::Departure => Phase::PullOut,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Run {
    pub study: Rc<Study>,
    pub source: Source,
    pub plan: Plan,
    pub partition: Partition,
    /// By car.
    pub track_of: Vec<Track>,
    pub moments: Vec<Moment>,
}

impl Run {
    /// `given` is the plan of the search or of a typed partition.
    pub fn new(study: Rc<Study>, source: Source, given: Option<Plan>) -> Self {
        let train = &study.train;
        let method = if let Source::Method(method) = source { method } else { Method::Optimal };
        let mut steps = Vec::new();
        let plan = match method {
            Method::GreedyPc => study.plan(method).clone(),
            Method::Colouring | Method::Split => heuristic(train, method, study.pool, &mut steps),
            Method::Optimal => given.unwrap_or_else(|| study.plan(method).clone()),
        };
        let partition = Partition::from_plan(train, &plan);
        match method {
            Method::GreedyPc => steps.clone_from(&study.greedy_steps),
            Method::Optimal => steps = read_off(&partition),
            Method::Colouring | Method::Split => {}
        }

        let mut track_of = vec![Track::at(0); train.car_count()];
        for (index, cars) in plan.tracks().iter().enumerate() {
            for car in cars {
                track_of[car.index()] = Track::at(index);
            }
        }
        let first_with_length = train.destinations().find(|&k| train.cars_of(k).len() > 1);
        let moments = [
            Moment::Arrival,
            Moment::Interval(first_with_length.unwrap_or(Destination::at(0))),
            Moment::Clique,
            Moment::BlackArcs,
        ]
        .into_iter()
        .chain(examples(&study).map(Moment::Example))
        .chain([Moment::BlueArcs])
        .chain(steps.into_iter().map(Moment::Method))
        .chain(train.cars().map(Moment::RollIn))
        .chain((0..plan.track_count()).map(|index| Moment::PullOut(Track::at(index))))
        .chain([Moment::Departure])
        .collect();
        Self { study, source, plan, partition, track_of, moments }
    }

    pub fn train(&self) -> &Train {
        &self.study.train
    }

    pub fn is(&self, method: Method) -> bool {
        self.source == Source::Method(method)
    }

    pub fn last_step(&self) -> usize {
        self.moments.len() - 1
    }

    pub fn start_of(&self, phase: Phase) -> usize {
        self.moments.partition_point(|moment| moment.phase() < phase)
    }

    pub fn steps_in(&self, phase: Phase) -> std::ops::Range<usize> {
        self.start_of(phase)..self.moments.partition_point(|moment| moment.phase() <= phase)
    }

    /// Whether the method has finished at `step`.
    pub fn has_plan_at(&self, step: usize) -> bool {
        step + 1 >= self.start_of(Phase::RollIn)
    }

    /// The tracks of a destination's late and early cars, which are the same unless it is split.
    pub fn tracks_of(&self, destination: Destination) -> (Track, Track) {
        let train = self.train();
        (self.track_of[train.last(destination).index()], self.track_of[train.first(destination).index()])
    }
}

/// A splittable triple and a blocked one, where there are such, from the clique if possible.
fn examples(study: &Study) -> impl Iterator<Item = Triple> {
    /// Enough to find examples in, and few enough to try every triple of.
    const SAMPLE: usize = 40;
    let train = &study.train;
    let sample: Vec<_> = study.clique.members.iter().copied().take(SAMPLE).collect();
    let everyone: Vec<_> = train.destinations().take(SAMPLE).collect();
    let splittable =
        [&sample, &everyone].into_iter().find_map(|members| TripleList { train, members }.iter().next());
    let blocked = sample.iter().find_map(|&a| {
        let triples = sample.iter().flat_map(|&b| sample.iter().map(move |&c| Triple { a, b, c }));
        triples.filter(|t| a < t.b && t.b < t.c).find(|triple| triple.check(train).is_err())
    });
    splittable.into_iter().chain(blocked)
}

/// The steps that build a finished partition from left to right.
fn read_off(partition: &Partition) -> Vec<Step> {
    let mut steps = Vec::new();
    for (pseudochain, whole) in partition.pseudochains.iter().enumerate() {
        for (chain, members) in whole.chains.iter().enumerate() {
            for (place, &destination) in members.iter().enumerate() {
                steps.push(if (chain, place) == (0, 0) {
                    Step::Open(destination)
                } else {
                    Step::Join { destination, pseudochain, chain }
                });
            }
            steps.extend(
                whole.splits.get(chain).map(|&destination| Step::Straddle { destination, pseudochain }),
            );
        }
    }
    steps.push(Step::Finish);
    steps
}
