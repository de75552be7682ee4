//! One method on one train, with its plan and its timeline.

use std::ops::Range;
use std::rc::Rc;

use super::timeline::{moments, phases, read_off};
use super::{DestinationStyles, Extent, Moment, Phase, Shunting, Source, TrainFacts};
use crate::model::{Car, Destination, Partition, Plan, Track, Train, Triple};
use crate::small_yard::Schedule;
use crate::small_yard::position::Shunt;
use crate::solve::Method;
use crate::solve::description::Narration;
use crate::solve::greedy_pc::Pool;
use crate::solve::rule::Rule;
use crate::solve::trace::Step;
use crate::words::{Message, msg};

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
    /// The user's rule, if the plan comes from one.
    pub rule: Option<Rule>,
    pub plan: Plan,
    pub partition: Partition,
    /// The track of each car, by the car's index.
    pub track_of: Vec<Track>,
    pub styles: DestinationStyles,
    pub extent: Extent,
    /// The schedule of a small yard. Without one, each track of the plan is a track of the yard.
    pub schedule: Option<Schedule>,
    /// The schedule's runs with their routes, in outgoing order. It is empty without a schedule.
    pub routes: Vec<RoutedCars>,
    pub moments: Vec<Moment>,
    /// The phases in order, each with the range of its steps.
    pub phases: Vec<(Phase, Range<usize>)>,
}

/// Runs are large and never change, so they are compared by address.
impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Run {
    /// Lays out the timeline. `given` is the plan of the search, of a rule, of a typed partition or
    /// of a station order. A heuristic makes its own plan.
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
        let moments = moments(&facts, steps, &track_of, plan.track_count());
        let styles = DestinationStyles::new(train, &plan.order(train));
        let fullest = plan.tracks().iter().map(Vec::len).max().unwrap_or(1);
        let extent = Extent {
            tracks: plan.track_count(),
            fullest,
        };
        let phases = phases(&moments);
        Self {
            facts,
            source,
            rule: None,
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

    /// Returns the run that shows the search's `plan`.
    pub fn optimal(facts: &Rc<TrainFacts>, plan: Plan) -> Rc<Self> {
        Rc::new(Self::new(
            Rc::clone(facts),
            Source::Method(Method::Optimal),
            Some(plan),
        ))
    }

    /// Returns the run of GREEDY-PC as the paper has it, with the clique as its pool.
    pub fn of_greedy_pc(train: Train) -> Rc<Self> {
        let facts = Rc::new(TrainFacts::new(train, Pool::Clique));
        Rc::new(Self::new(facts, Source::Method(Method::GreedyPc), None))
    }

    pub fn by_rule(facts: Rc<TrainFacts>, rule: Rule) -> Self {
        let plan = rule.plan(&facts.train);
        Self {
            rule: Some(rule),
            ..Self::new(facts, Source::Method(Method::Rule), Some(plan))
        }
    }

    /// Returns the run of another method on the same train.
    pub fn by(&self, method: Method) -> Rc<Self> {
        Rc::new(Self::new(
            Rc::clone(&self.facts),
            Source::Method(method),
            None,
        ))
    }

    /// Replaces the yard's steps by those of `schedule`, which must keep the plan's outgoing order.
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

    /// Replaces the triples that serve as examples of the rule for splitting.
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

    /// Makes the series of refusals at `step` begin after `triple`.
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

    /// Returns the triples that serve as examples of the rule for splitting.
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

    /// Returns the name of a track of the plan. If cars are pulled back, the plan's tracks are not
    /// the yard's tracks, and are called runs.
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

    /// Returns how many times a car goes over the hump, summed over all cars.
    pub fn rolls(&self) -> usize {
        self.shunts(0..self.moments.len())
            .filter(|shunt| !shunt.is_pull())
            .count()
    }

    /// Returns how many pulls have begun by `step`.
    pub fn pull_at(&self, step: usize) -> usize {
        self.shunts(0..step + 1)
            .filter(|shunt| shunt.is_pull())
            .count()
    }

    /// Returns the number of the first pull after `step` that empties `track`.
    pub fn next_pull_of(&self, track: Track, step: usize) -> usize {
        let pulls = self
            .shunts(step + 1..self.moments.len())
            .filter(|shunt| shunt.is_pull());
        self.pull_at(step) + 1 + pulls.take_while(|pull| pull.track() != track).count()
    }

    /// Returns the yard's state at `step`. Until the method has finished, the yard has only the
    /// tracks that the method has `opened`.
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
        shunting.outgoing_order = Some(self.plan.order(self.train()));
        shunting.is_growing = !is_laid_out;
        if self.moments[step] == Moment::Departure {
            shunting.finish_move();
        }
        let shows_splits = self.has_plan_at(step) && !self.pulls_back();
        shunting.marking_splits(
            self.train(),
            if shows_splits { &self.track_of } else { &[] },
        )
    }

    /// Whether `step` compares walks along the laps, so that the pictures show no pseudochains.
    pub fn walks_at(&self, step: usize) -> bool {
        self.narration() == Narration::Walks && self.phase_at(step) == Phase::Algorithm
    }

    /// Whether the method has finished at `step`.
    pub fn has_plan_at(&self, step: usize) -> bool {
        step + 1 >= self.start_of(Phase::RollIn)
    }

    /// Returns the tracks of a destination's late and early cars. They differ only if it is split.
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
        Source::Method(method @ (Method::Optimal | Method::Rule)) => {
            return (given.unwrap_or_else(|| facts.plan(method).clone()), None);
        }
        Source::Typed | Source::Ordered => {
            return (
                given.unwrap_or_else(|| facts.plan(Method::Optimal).clone()),
                None,
            );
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
