//! One method on one train, laid out as a timeline.
//!
//! Links store step numbers, so the steps of a released method must keep their places.

use std::ops::Range;
use std::rc::Rc;

use super::{DestinationStyles, Extent, Shunting, TrainFacts};
use crate::model::{Car, Destination, Partition, Plan, Track, Train, Triple, TripleList};
use crate::small_yard::Schedule;
use crate::small_yard::position::Shunt;
use crate::solve::Method;
use crate::solve::description::{Description, Narration};
use crate::solve::trace::Step;
use crate::words::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    Method(Method),
    /// A partition that the user typed.
    Typed,
    /// The plan for an order of stations that the user gave.
    Ordered,
}

impl Source {
    pub fn title(self) -> Message {
        match self {
            Self::Method(method) => method.description().title.clone(),
            Self::Typed => msg!(method_typed),
            Self::Ordered => msg!(method_ordered),
        }
    }

    /// Returns the description by which the steps are explained. A plan that comes from no method
    /// is explained like the search's, from the finished plan.
    pub fn description(self) -> &'static Description {
        match self {
            Self::Method(method) => method.description(),
            Self::Typed | Self::Ordered => Method::Optimal.description(),
        }
    }
}

/// A stretch of the timeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    Intervals,
    Arcs,
    Algorithm,
    RollIn,
    /// A track is pulled back and rolled again. Pulls count from 1.
    Pull(usize),
    PullOut,
}

impl Phase {
    pub fn title(self) -> Message {
        match self {
            Self::Intervals => msg!(phase_intervals),
            Self::Arcs => msg!(phase_arcs),
            Self::Algorithm => msg!(phase_algorithm),
            Self::RollIn => msg!(phase_roll_in),
            Self::Pull(number) => msg!(phase_pull, number),
            Self::PullOut => msg!(phase_pull_out),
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
    Shunt(Shunt),
    Departure,
}

/// Cars that leave together, and the indices of the pulls that move them.
#[derive(Debug)]
pub(crate) struct RoutedCars {
    pub cars: Vec<Car>,
    pub route: Vec<usize>,
}

#[derive(Debug)]
pub(crate) struct Run {
    pub facts: Rc<TrainFacts>,
    pub source: Source,
    pub plan: Plan,
    pub partition: Partition,
    /// By car.
    pub track_of: Vec<Track>,
    pub styles: DestinationStyles,
    pub extent: Extent,
    /// What the yard works by, unless that is the plan itself.
    pub schedule: Option<Schedule>,
    /// Of the schedule, in outgoing order.
    pub routes: Vec<RoutedCars>,
    pub moments: Vec<Moment>,
    /// Each with its steps.
    pub phases: Vec<(Phase, Range<usize>)>,
}

/// Runs are large and never change, so two are the same only if they are one.
impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Run {
    /// `given` is the plan of the search or of a typed partition.
    pub fn new(facts: Rc<TrainFacts>, source: Source, given: Option<Plan>) -> Self {
        let train = &facts.train;
        let (plan, recorded_steps) = plan_and_steps(&facts, source, given);
        let partition = Partition::from_plan(train, &plan);
        let steps = recorded_steps.unwrap_or_else(|| read_off(&partition));

        let mut track_of = vec![Track::at(0); train.car_count()];
        for (index, cars) in plan.tracks().iter().enumerate() {
            for car in cars {
                track_of[car.index()] = Track::at(index);
            }
        }
        let first_with_length = train.destinations().find(|&k| train.cars_of(k).len() > 1);
        let moments: Vec<_> = [
            Moment::Arrival,
            Moment::Interval(first_with_length.unwrap_or(Destination::at(0))),
            Moment::Clique,
            Moment::BlackArcs,
        ]
        .into_iter()
        .chain(examples(&facts).map(Moment::Example))
        .chain([Moment::BlueArcs])
        .chain(steps.into_iter().map(Moment::Method))
        .chain(
            track_of
                .iter()
                .map(|&track| Moment::Shunt(Shunt::Send(track))),
        )
        .chain((0..plan.track_count()).map(|index| Moment::Shunt(Shunt::Out(Track::at(index)))))
        .chain([Moment::Departure])
        .collect();
        let styles = DestinationStyles::new(train, &plan.order(train));
        let fullest = plan.tracks().iter().map(Vec::len).max().unwrap_or(1);
        let (extent, phases) = (
            Extent {
                tracks: plan.track_count(),
                fullest,
            },
            phases(&moments),
        );
        Self {
            facts,
            source,
            plan,
            partition,
            track_of,
            styles,
            extent,
            schedule: None,
            routes: Vec::new(),
            moments,
            phases,
        }
    }

    /// On the search's `plan`.
    pub fn optimal(facts: &Rc<TrainFacts>, plan: Plan) -> Rc<Self> {
        Rc::new(Self::new(
            Rc::clone(facts),
            Source::Method(Method::Optimal),
            Some(plan),
        ))
    }

    /// Another method on the same train.
    pub fn by(&self, method: Method) -> Rc<Self> {
        Rc::new(Self::new(
            Rc::clone(&self.facts),
            Source::Method(method),
            None,
        ))
    }

    /// The same run, but the yard works by `schedule`, which must keep the plan's outgoing order.
    pub fn with_schedule(mut self, schedule: Schedule) -> Self {
        self.moments.truncate(self.start_of(Phase::RollIn));
        self.moments.extend(
            schedule
                .shunts()
                .into_iter()
                .map(Moment::Shunt)
                .chain([Moment::Departure]),
        );
        let routes = schedule.routed_runs().into_iter().map(|run| RoutedCars {
            cars: run.cars.to_vec(),
            route: run.route,
        });
        let extent = Extent {
            tracks: schedule.track_count(),
            fullest: schedule.fullest_track(),
        };
        Self {
            extent,
            routes: routes.collect(),
            schedule: Some(schedule),
            phases: phases(&self.moments),
            ..self
        }
    }

    /// The same run, with these in the places of its examples of the rule for splitting.
    pub fn with_examples(mut self, triples: impl IntoIterator<Item = Triple>) -> Self {
        let examples = self
            .moments
            .iter_mut()
            .filter(|moment| matches!(moment, Moment::Example(_)));
        for (example, triple) in examples.zip(triples) {
            *example = Moment::Example(triple);
        }
        self
    }

    /// The same run, but its run of refusals at `step` begins behind `triple`.
    pub fn with_refusals_after(mut self, step: usize, triple: Triple) -> Self {
        if let Moment::Method(Step::RefuseTriples { after, .. }) = &mut self.moments[step] {
            *after = triple;
        }
        self
    }

    pub fn train(&self) -> &Train {
        &self.facts.train
    }

    pub fn is(&self, method: Method) -> bool {
        self.source == Source::Method(method)
    }

    pub fn narration(&self) -> Narration {
        self.source.description().narration
    }

    pub fn last_step(&self) -> usize {
        self.moments.len() - 1
    }

    pub fn steps_in(&self, phase: Phase) -> Range<usize> {
        self.phases
            .iter()
            .find(|(other, _)| *other == phase)
            .map(|(_, steps)| steps.clone())
            .unwrap_or_default()
    }

    pub fn start_of(&self, phase: Phase) -> usize {
        self.steps_in(phase).start
    }

    pub fn phase_at(&self, step: usize) -> Phase {
        self.phases
            .iter()
            .find(|(_, steps)| step < steps.end)
            .map_or(Phase::PullOut, |&(phase, _)| phase)
    }

    /// The triples that show the rule for splitting.
    pub fn examples(&self) -> impl Iterator<Item = Triple> {
        let triple = |moment: &Moment| {
            if let Moment::Example(triple) = *moment {
                Some(triple)
            } else {
                None
            }
        };
        self.moments[self.steps_in(Phase::Arcs)]
            .iter()
            .filter_map(triple)
    }

    fn shunts(&self, steps: Range<usize>) -> impl Iterator<Item = Shunt> {
        let shunt = |moment: &Moment| {
            if let Moment::Shunt(shunt) = *moment {
                Some(shunt)
            } else {
                None
            }
        };
        self.moments[steps].iter().filter_map(shunt)
    }

    /// Whether any car goes over the hump twice.
    pub fn pulls_back(&self) -> bool {
        self.phases
            .iter()
            .any(|(phase, _)| matches!(phase, Phase::Pull(_)))
    }

    /// What a track of the plan is called. Where cars are pulled back, it is no track of the yard.
    pub fn row_name(&self, track: Track) -> Message {
        if self.pulls_back() {
            msg!(heading_run, track)
        } else {
            msg!(heading_track, track)
        }
    }

    pub fn pulls(&self) -> Vec<Shunt> {
        self.shunts(0..self.moments.len())
            .filter(|shunt| shunt.is_pull())
            .collect()
    }

    /// How often a car goes over the hump.
    pub fn rolls(&self) -> usize {
        self.shunts(0..self.moments.len())
            .filter(|shunt| !shunt.is_pull())
            .count()
    }

    /// How many pulls have begun by `step`.
    pub fn pull_at(&self, step: usize) -> usize {
        self.shunts(0..step + 1)
            .filter(|shunt| shunt.is_pull())
            .count()
    }

    /// The number of the first pull after `step` that empties `track`.
    pub fn next_pull_of(&self, track: Track, step: usize) -> usize {
        let pulls = self
            .shunts(step + 1..self.moments.len())
            .filter(|shunt| shunt.is_pull());
        self.pull_at(step) + 1 + pulls.take_while(|pull| pull.track() != track).count()
    }

    /// Until the method has finished, the yard has only the tracks that it has `opened`.
    pub(super) fn shunting_at(&self, step: usize, opened: usize) -> Shunting {
        let is_laid_out = self.has_plan_at(step) || self.pulls_back();
        let extent = if is_laid_out {
            self.extent
        } else {
            Extent {
                tracks: opened,
                ..self.extent
            }
        };
        let mut shunting = Shunting::new(self.train(), extent, self.shunts(0..step + 1));
        shunting.has_car_numbers = self.pulls_back();
        if self.moments[step] == Moment::Departure {
            shunting.finish_move();
        }
        let shows_splits = self.has_plan_at(step) && !self.pulls_back();
        shunting.marking_splits(
            self.train(),
            if shows_splits { &self.track_of } else { &[] },
        )
    }

    /// Whether `step` is one of least waste's, which works on the laps alone.
    pub fn walks_at(&self, step: usize) -> bool {
        self.narration() == Narration::Walks && self.phase_at(step) == Phase::Algorithm
    }

    /// Whether the method has finished at `step`.
    pub fn has_plan_at(&self, step: usize) -> bool {
        step + 1 >= self.start_of(Phase::RollIn)
    }

    /// The tracks of a destination's late and early cars, which are the same unless it is split.
    pub fn tracks_of(&self, destination: Destination) -> (Track, Track) {
        let train = self.train();
        (
            self.track_of[train.last(destination).index()],
            self.track_of[train.first(destination).index()],
        )
    }
}

/// Returns the plan of a run, and the decisions that led to it if the method records them.
fn plan_and_steps(
    facts: &TrainFacts,
    source: Source,
    given: Option<Plan>,
) -> (Plan, Option<Vec<Step>>) {
    let method = match source {
        Source::Method(Method::Optimal) | Source::Typed | Source::Ordered => {
            let plan = given.unwrap_or_else(|| facts.plan(Method::Optimal).clone());
            return (plan, None);
        }
        Source::Method(method) => method,
    };
    if method == Method::GreedyPc {
        // The facts hold these steps already, and a long train should not be solved twice.
        return (facts.plan(method).clone(), Some(facts.greedy_steps.clone()));
    }
    match method.description().plan_with_steps {
        Some(plan_with_steps) => {
            let mut steps = Vec::new();
            let plan = plan_with_steps(&facts.train, facts.pool, &mut steps);
            (plan, Some(steps))
        }
        None => (facts.plan(method).clone(), None),
    }
}

fn phases(moments: &[Moment]) -> Vec<(Phase, Range<usize>)> {
    let mut phases: Vec<(Phase, Range<usize>)> = Vec::new();
    let mut pulls = 0;
    for (step, moment) in moments.iter().enumerate() {
        pulls += usize::from(matches!(moment, Moment::Shunt(Shunt::Back(_))));
        let phase = match moment {
            Moment::Arrival | Moment::Interval(_) | Moment::Clique => Phase::Intervals,
            Moment::BlackArcs | Moment::Example(_) | Moment::BlueArcs => Phase::Arcs,
            Moment::Method(_) => Phase::Algorithm,
            Moment::Shunt(Shunt::Out(_)) | Moment::Departure => Phase::PullOut,
            Moment::Shunt(_) if pulls == 0 => Phase::RollIn,
            Moment::Shunt(_) => Phase::Pull(pulls),
        };
        match phases.last_mut().filter(|(open, _)| *open == phase) {
            Some((_, steps)) => steps.end = step + 1,
            None => phases.push((phase, step..step + 1)),
        }
    }
    phases
}

/// A splittable triple and a blocked one, where there are such, from the clique if possible.
fn examples(facts: &TrainFacts) -> impl Iterator<Item = Triple> {
    /// Enough to find examples in, and few enough to try every triple of.
    const SAMPLE: usize = 40;
    let train = &facts.train;
    let sample: Vec<_> = facts.clique.members.iter().copied().take(SAMPLE).collect();
    let everyone: Vec<_> = train.destinations().take(SAMPLE).collect();
    let splittable = [&sample, &everyone]
        .into_iter()
        .find_map(|members| TripleList { train, members }.iter().next());
    let blocked = sample.iter().find_map(|&a| {
        let triples = sample
            .iter()
            .flat_map(|&b| sample.iter().map(move |&c| Triple { a, b, c }));
        triples
            .filter(|t| a < t.b && t.b < t.c)
            .find(|triple| triple.check(train).is_err())
    });
    splittable.into_iter().chain(blocked)
}

/// The steps that build a finished partition from left to right, one for each destination in outgoing order.
fn read_off(partition: &Partition) -> Vec<Step> {
    let mut steps = Vec::new();
    for (pseudochain, whole) in partition.pseudochains.iter().enumerate() {
        for (chain, members) in whole.chains.iter().enumerate() {
            for (place, &destination) in members.iter().enumerate() {
                steps.push(if (chain, place) == (0, 0) {
                    Step::Open(destination)
                } else {
                    Step::Join {
                        destination,
                        pseudochain,
                        chain,
                    }
                });
            }
            steps.extend(whole.splits.get(chain).map(|&destination| Step::Straddle {
                destination,
                pseudochain,
            }));
        }
    }
    steps.push(Step::Finish);
    steps
}
