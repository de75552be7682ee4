//! The timeline that the link describes, and the place on it that is shown.
//!
//! A timeline is made of the steps of a run. In a chapter or a proof, it is made of the beats of a
//! script instead. A "place" is the index of a step or of a beat, whichever applies.

use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

use crate::homework::fingerprint;
use crate::input::read_partition;
use crate::lecture::Steps;
use crate::lesson::chapters::Input;
use crate::lesson::script::{Activity, Beat, Purpose, Script, ShownTrain};
use crate::lesson::{predict, proof, pulls};
use crate::link::{Link, PractiseTask, ProofTopic, View};
use crate::model::{Plan, Train};
use crate::scene::{Picture, Switches};
use crate::small_yard::SortError;
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Illustration, Phase, Run, Source, StepState, TrainFacts, YardChoice};
use crate::words::{Message, msg};

/// Returns the plan of a typed partition, or a sentence that says what is wrong with it.
pub(crate) fn typed_plan(text: &str, train: &Train) -> Result<Plan, Message> {
    read_partition(text, train)
        .map_err(|error| error.message())?
        .to_plan(train)
        .map_err(|fault| fault.message())
}

fn is_predicting(link: &Link) -> bool {
    matches!(link.view, View::Practise(PractiseTask::Predict, _))
}

/// Returns `link` with the method that its view prescribes. Predict and the chapters each have a
/// fixed method, and always use the paper's yard.
pub(super) fn with_prescribed_method(link: Link) -> Link {
    let method = match link.chapter() {
        Some(chapter) => chapter.method,
        None if is_predicting(&link) => Method::GreedyPc,
        None => return link,
    };
    Link {
        method,
        partition: None,
        yard: YardChoice::default(),
        ..link
    }
}

/// The first stage of the timeline that has to be made again. Each stage is made from the one
/// before it, so all later stages are made again too.
pub(super) enum Rebuild {
    /// The train or the pool has changed, and these are the new facts.
    Facts(Rc<TrainFacts>),
    Run,
    Script,
    Place,
}

impl Rebuild {
    /// Returns what is stale after a change from `old` to `new`. Both have the same train and pool.
    pub fn between(old: &Link, new: &Link) -> Self {
        let has_new_run = new.method != old.method
            || new.rule != old.rule
            || new.partition != old.partition
            || new.yard != old.yard
            || is_predicting(new) != is_predicting(old);
        if has_new_run {
            Self::Run
        } else if new.view != old.view || new.why != old.why || new.shelving != old.shelving {
            Self::Script
        } else {
            Self::Place
        }
    }
}

/// What the root should know after the timeline was rebuilt.
pub(super) struct TimelineOutcome {
    /// The reason why the link's partition is not played.
    pub notice: Option<Message>,
    /// Whether the pictures show something other than before.
    pub has_new_step: bool,
}

/// A step, counted from the start of its phase, so that it can be found on another train's run.
#[derive(Clone, Copy)]
pub(super) struct StepInPhase {
    phase: Phase,
    offset: usize,
}

#[derive(Clone)]
pub(crate) struct Timeline {
    run: Rc<Run>,
    yard_fault: Option<Message>,
    script: Option<Rc<Script>>,
    /// Whether the view is Predict, where the timeline stops before each open question.
    is_predicting: bool,
    /// Whether the answer to the reader's question is shown in place of the step.
    is_inquiring: bool,
    last_reachable: usize,
    place: usize,
    step_state: Rc<StepState>,
}

impl Timeline {
    /// Returns the timeline of `method` in the paper's yard, at its first step.
    pub(super) fn new(facts: Rc<TrainFacts>, method: Method) -> Self {
        let run = Rc::new(Run::new(facts, Source::Method(method), None));
        Self {
            yard_fault: None,
            script: None,
            is_predicting: false,
            is_inquiring: false,
            last_reachable: run.last_step(),
            place: 0,
            step_state: Rc::new(StepState::new(&run, 0)),
            run,
        }
    }

    pub fn run(&self) -> &Rc<Run> {
        &self.run
    }

    pub(super) fn train(&self) -> &Train {
        self.run.train()
    }

    /// Returns the reason why the link's yard cannot be used. The run then uses the paper's yard.
    pub fn yard_fault(&self) -> Option<&Message> {
        self.yard_fault.as_ref()
    }

    /// Returns the chapter or the proof whose beats are shown in place of the run's steps.
    pub fn script(&self) -> Option<&Script> {
        self.script.as_deref()
    }

    pub fn place(&self) -> usize {
        self.place
    }

    pub fn step_state(&self) -> &Rc<StepState> {
        &self.step_state
    }

    pub fn beat(&self) -> Option<&Beat> {
        self.script().map(|script| &script.beats[self.place])
    }

    pub fn last_place(&self) -> usize {
        match self.script() {
            Some(script) => script.beats.len() - 1,
            None => self.run.last_step(),
        }
    }

    /// Returns the places of a slide's steps, as far as this timeline has them.
    pub fn range_of(&self, steps: &Steps) -> RangeInclusive<usize> {
        let [from, to] = [&steps.from, &steps.to]
            .map(|place| place.index_in(self.script()).min(self.last_place()));
        from..=to.max(from)
    }

    /// Returns the last place that the user may go to. In Predict, that is the step before the next
    /// open question.
    pub fn last_reachable(&self) -> usize {
        self.last_reachable
    }

    /// Returns the last place that the user may go to if the questions up to the step `answered`
    /// have been answered.
    pub(super) fn last_reachable_after(&self, answered: usize) -> usize {
        if !self.is_predicting {
            return self.last_place();
        }
        let mut unanswered = answered.saturating_add(1)..self.run.start_of(Phase::RollIn);
        match unanswered.find(|&step| predict::is_decision(&self.run, step)) {
            Some(question) => question - 1,
            None => self.last_place(),
        }
    }

    /// Returns whether Predict has stopped before a question.
    pub(super) fn awaits_answer(&self) -> bool {
        self.place == self.last_reachable && self.place < self.last_place()
    }

    /// Returns the title and the places of each phase of the run, or of each section of the script.
    pub fn sections(&self) -> Vec<(Message, Range<usize>)> {
        if let Some(script) = self.script() {
            return script.sections();
        }
        let phases = self.run.phases.iter();
        phases
            .map(|(phase, steps)| (phase.title(), steps.clone()))
            .collect()
    }

    /// Returns whether the run is in its first phase, in which the graph has nothing to show yet.
    pub fn is_opening(&self) -> bool {
        self.script.is_none() && self.run.phase_at(self.step_state.step) == Phase::Intervals
    }

    pub fn is_inquiring(&self) -> bool {
        self.is_inquiring
    }

    /// Returns whether the reader may ask about the graph. In an exercise, that would give away the
    /// answers.
    pub fn takes_inquiries(&self, link: &Link) -> bool {
        matches!(link.view, View::Solve | View::Embed(_)) && self.script.is_none()
    }

    /// Returns whether the method has finished, and the cars are moving through the yard.
    pub fn is_shunting(&self) -> bool {
        self.step_state.run.phase_at(self.step_state.step) > Phase::Algorithm
    }

    /// Returns whether the step compares walks, for which the graph is of no use.
    pub fn compares_walks(&self) -> bool {
        self.run.walks_at(self.step_state.step) && self.script.is_none()
    }

    /// Returns the pictures in which something happens. A presentation shows only these, so that
    /// they are large enough for the back of a room.
    pub fn busy_pictures(&self) -> Vec<Picture> {
        if let Some(beat) = self.beat() {
            beat.pictures.to_vec()
        } else if self.is_shunting() && self.run.pulls_back() {
            vec![Picture::Routes, Picture::Yard]
        } else if self.is_shunting() {
            vec![Picture::Yard]
        } else if self.is_opening() {
            vec![Picture::Intervals, Picture::Yard]
        } else if self.compares_walks() {
            vec![Picture::Intervals]
        } else {
            vec![Picture::Intervals, Picture::Graph]
        }
    }

    /// Returns the forms in which the pictures are drawn, if the reader has made these `choices`.
    pub fn switches(&self, mut choices: Switches) -> Switches {
        if self.is_inquiring {
            // An answer has no tracks or pseudochains to group the destinations by.
            (choices.form, choices.rows) = (None, None);
        }
        self.prescribed_switches().unwrap_or(choices)
    }

    /// Returns whether the beat asks the learner to pick a car or an order.
    pub fn is_picking(&self) -> bool {
        self.beat()
            .is_some_and(|beat| matches!(beat.purpose, Purpose::PickCar | Purpose::PickOrder))
    }

    pub fn activity(&self) -> Option<Activity> {
        match self.beat()?.purpose {
            Purpose::Try(activity) => Some(activity),
            _ => None,
        }
    }

    /// Returns the beat at which a new train is shown, if that is not the first. The learner stays
    /// at a beat whose task is to change the train.
    pub(super) fn beat_for_new_train(&self) -> Option<usize> {
        matches!(self.activity()?, Activity::BuildTrain | Activity::FindTrain).then_some(self.place)
    }

    /// Returns whether the pictures show cars that the field's train does not have.
    pub fn shows_other_train(&self) -> bool {
        let illustration = self.step_state.highlights.illustration.as_ref();
        self.beat()
            .is_some_and(|beat| beat.shown_train == ShownTrain::Other)
            && illustration.is_none_or(Illustration::shows_train)
    }

    /// Returns whether a chapter has come to its recap or its closing question.
    pub fn is_concluding(&self) -> bool {
        self.beat().is_some_and(is_conclusion)
    }

    /// Returns the forms of the pictures, if the reader may not choose them. A script chooses them
    /// for each beat, and Predict uses the forms that the lesson has taught.
    pub fn prescribed_switches(&self) -> Option<Switches> {
        match self.beat() {
            Some(beat) => Some(beat.switches),
            None if self.is_predicting => Some(Switches {
                rows: Some(true),
                path: true,
                ..Switches::default()
            }),
            None => None,
        }
    }

    pub(super) fn step_in_phase(&self, step: usize) -> StepInPhase {
        let phase = self.run.phase_at(step);
        StepInPhase {
            phase,
            offset: step - self.run.start_of(phase),
        }
    }

    /// Returns the wanted step of its phase, or the phase's last step if the phase is shorter.
    /// Returns `None` if this run has no such phase.
    pub(super) fn nearest_step(&self, wanted: StepInPhase) -> Option<usize> {
        let steps = self.run.steps_in(wanted.phase);
        steps.clone().nth(wanted.offset).or(steps.last())
    }

    /// Returns the latest beat, up to the current one, that shows the intervals of the field's
    /// train. A car can be dragged only in such a beat.
    pub(super) fn latest_beat_with_intervals(&self) -> Option<usize> {
        let beats = &self.script()?.beats[..=self.place];
        beats.iter().rposition(|beat| {
            Rc::ptr_eq(&beat.run.facts, &self.run.facts)
                && beat.pictures.contains(&Picture::Intervals)
                && !is_conclusion(beat)
        })
    }

    /// Brings the timeline in line with `link`. In Predict, the questions up to the step `answered`
    /// have been answered.
    pub(super) fn update(
        &mut self,
        rebuild: Rebuild,
        link: &Link,
        optimum: &Optimum,
        answered: usize,
    ) -> TimelineOutcome {
        self.is_predicting = is_predicting(link);
        let is_script_stale = !matches!(rebuild, Rebuild::Place);
        let notice = match rebuild {
            Rebuild::Facts(facts) => self.rebuild_run(&facts, link, optimum),
            Rebuild::Run => self.rebuild_run(&Rc::clone(&self.run.facts), link, optimum),
            Rebuild::Script | Rebuild::Place => None,
        };
        if is_script_stale {
            self.script = self.script_for(link, optimum).map(Rc::new);
        }
        self.last_reachable = self.last_reachable_after(answered);
        // The link keeps a step that is out of range, because the search may still change the
        // range.
        self.place = self.place_in(link).min(self.last_reachable);

        let inquiry = self.takes_inquiries(link).then_some(&link.inquiry);
        let answer = inquiry.and_then(|chosen| StepState::of_inquiry(&self.run, chosen));
        self.is_inquiring = answer.is_some();
        let step_state = answer.unwrap_or_else(|| self.step_state_for(link));
        let has_new_step = step_state != *self.step_state;
        if has_new_step {
            self.step_state = Rc::new(step_state);
        }
        TimelineOutcome {
            notice,
            has_new_step,
        }
    }

    /// Returns a notice if the link's partition is refused. The run then follows the link's method.
    fn rebuild_run(
        &mut self,
        facts: &Rc<TrainFacts>,
        link: &Link,
        optimum: &Optimum,
    ) -> Option<Message> {
        let typed = link
            .partition
            .as_ref()
            .map(|text| typed_plan(text, &facts.train));
        let refusal = typed.as_ref().and_then(|plan| plan.as_ref().err()).cloned();
        let notice = refusal.map(|cause| msg!(link_partition_refused, cause));
        let rule = link.parsed_rule().filter(|_| link.method == Method::Rule);
        let in_any_order = || {
            let facts = Rc::clone(facts);
            match (&typed, &rule) {
                (Some(Ok(plan)), _) => Run::new(facts, Source::Typed, Some(plan.clone())),
                (_, Some(rule)) => Run::by_rule(facts, rule.clone()),
                _ => {
                    let found = (link.method == Method::Optimal).then(|| optimum.plan.clone());
                    Run::new(facts, Source::Method(link.method), found)
                }
            }
        };
        let in_yard = link.yard.run(facts, in_any_order);
        self.yard_fault = in_yard.as_ref().err().map(SortError::message);
        let mut run = in_yard.unwrap_or_else(|_| in_any_order());
        if self.is_predicting {
            // A train must always get the same questions, because its score is stored.
            let seed = fingerprint(&run.train().to_text());
            run = predict::with_random_examples(run, seed.into());
        }
        self.run = Rc::new(run);
        notice
    }

    fn script_for(&self, link: &Link, optimum: &Optimum) -> Option<Script> {
        if let Some(chapter) = link.chapter() {
            let shelving = &link.shelving.clone().unwrap_or_default();
            return Some(chapter.script(&self.run, &Input { optimum, shelving }));
        }
        if matches!(
            link.view,
            View::Practise(..) | View::Worksheet(_) | View::Handout | View::WorkList(_)
        ) {
            return None;
        }
        Some(match link.why? {
            ProofTopic::Tracks if self.run.source == Source::Ordered => {
                proof::of_order(&self.run, optimum)
            }
            ProofTopic::Pulls if self.yard_fault.is_none() => {
                pulls::script(&self.run, optimum, link.yard.tracks)
            }
            ProofTopic::Tracks | ProofTopic::Pulls => proof::script(&self.run, optimum),
        })
    }

    /// Returns the index of the beat that `link` names.
    pub(super) fn beat_in(&self, link: &Link) -> Option<usize> {
        let numbered = self.script().zip(link.numbered_beat);
        link.beat
            .or(numbered.map(|(script, beat)| script.index_of_numbered(beat)))
    }

    fn place_in(&self, link: &Link) -> usize {
        match (self.script(), self.beat_in(link)) {
            (None, _) => link.step,
            (Some(_), Some(beat)) => beat,
            (Some(script), None) if link.chapter().is_some() => script.nearest(link.step),
            (Some(_), None) => 0,
        }
    }

    fn step_state_for(&self, link: &Link) -> StepState {
        let step_state = match self.beat() {
            Some(beat) => beat.step_state_after(&link.picks),
            None => StepState::new(&self.run, self.place),
        };
        let refusal = link
            .refusal
            .and_then(|index| step_state.refusals().0.get(index).copied());
        match refusal {
            Some(refusal) => step_state.showing_refusal(refusal),
            None => step_state,
        }
    }
}

fn is_conclusion(beat: &Beat) -> bool {
    matches!(beat.purpose, Purpose::Recap | Purpose::Question)
}
