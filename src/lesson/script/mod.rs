//! Scripts, of which chapters and proofs are made.
//!
//! A script is a short sequence of beats, which the page calls steps. A beat shows the state of
//! one step of a [`Run`], with its own caption and pictures. Because the state comes from the run,
//! a script works on any train that the learner types.
//!
//! A [`Script`] has three kinds of methods:
//!
//! 1. **Settings**, such as [`Script::at`] and [`Script::showing`], add no beat. They apply to all
//!    later beats, until they are set again. They can be chained.
//! 2. [`Script::say`], [`Script::replay`] and the like **add beats**, with the current settings.
//! 3. [`Script::annotate`] and the like change the beat that was added last.
//!
//! This function makes the two beats of a chapter:
//!
//! ```text
//! fn script(run: &Rc<Run>, _: &Input<'_>) -> Script {
//!     // The first beat shows the finished plan as intervals, with a note under the picture.
//!     let mut script = Script::new(run, msg!(section_rule), &[Picture::Intervals]);
//!     let tracks = run.plan.track_count();
//!     script.at_plan(run);
//!     script.say(msg!(beat_greedy_result, tracks), Highlights::default());
//!     script.annotate(msg!(note_greedy_result, tracks));
//!
//!     // The second beat shows the yard after all cars have rolled.
//!     script.showing(&[Picture::Yard]).after_roll_in();
//!     script.say(msg!(beat_chains_are_tracks), Highlights::default());
//!     script
//! }
//! ```
//!
//! Links store the index of a beat. So a released script must not gain, lose or reorder beats. The
//! one exception is [`Script::beyond_numbered_links`].
//! Lectures store the [name](Script::names) of a beat, so its message must keep its id too.

mod beat;

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use self::beat::Wording;
pub(crate) use self::beat::{Activity, Beat, Purpose, ShownTrain};
use crate::scene::{IntervalForm, Picture, Switches};
use crate::small_yard::position::Shunt;
use crate::solve::trace::Step;
use crate::story::{Explanation, Highlights, Moment, Phase, Run, TrainFacts};
use crate::words::{Message, msg};

/// Up to this many cars, [`Script::replay_yard`] gives each roll a beat. Of a longer train it shows
/// only the first rolls and the last one, because the others teach nothing new.
const MOST_CARS_ROLLED_IN_FULL: usize = 20;
/// How many steps are shown at the start of each roll-in of a longer train.
const OPENING_STEPS_SHOWN: usize = 3;

/// A sequence of beats. The [module's comment](self) says how to write one.
pub(crate) struct Script {
    pub beats: Vec<Beat>,
    /// Whether the page shows the method's pseudocode and its candidates beside the pictures.
    pub shows_method: bool,
    /// The text that stands beside the pictures until the chapter's paragraphs are reached. It
    /// suits a chapter whose paragraphs would give away what the learner is to find.
    pub introduction: Option<Message>,
    /// The facts of the train in the field.
    own: Rc<TrainFacts>,
    /// For a paragraph of the chapter, the index of the beat whose picture goes with it.
    paragraph_pictures: HashMap<usize, usize>,
    /// The current settings. Each new beat is a copy of this one, with its own wording.
    next: Beat,
}

// These methods read a finished script.
impl Script {
    /// Returns the index of the beat that is nearest to `step` of the run. Old links name a step
    /// instead of a beat.
    pub fn nearest(&self, step: usize) -> usize {
        if step == 0 {
            return 0;
        }
        let beats = self.beats.iter().enumerate();
        beats
            .filter(|(_, beat)| beat.shown_train == ShownTrain::Own && beat.is_in_numbered_links)
            .min_by_key(|(_, beat)| beat.step.abs_diff(step))
            .map_or(0, |(index, _)| index)
    }

    /// Returns the index of the beat that has the index `numbered` in a link that gives its chapter
    /// by number. An index past the end stays past the end.
    pub fn index_of_numbered(&self, numbered: usize) -> usize {
        let mut index = numbered;
        for (place, beat) in self.beats.iter().enumerate() {
            if place <= index && !beat.is_in_numbered_links {
                index = index.saturating_add(1);
            }
        }
        index
    }

    /// Returns a name for each beat, which stays the same when other beats come or go. A lecture
    /// stores these names. A name has the beat's own first sentence and the step that it shows, as
    /// in `beat_roles@3`. Beats that share both are counted, as in `step@8~2`.
    pub fn names(&self) -> Vec<String> {
        let mut counts = HashMap::new();
        let name = |beat: &Beat| {
            let sentence = match &beat.wording {
                Wording::OfStep | Wording::OfStepAfter(_) => "step",
                Wording::Given(explanation) => explanation.caption.first_sentence().name(),
                Wording::OfPicks(_) => "pick",
            };
            let name = format!("{sentence}@{}", beat.step);
            let count = counts.entry(name.clone()).or_insert(0);
            *count += 1;
            if *count == 1 {
                name
            } else {
                format!("{name}~{count}")
            }
        };
        self.beats.iter().map(name).collect()
    }

    /// Returns the timeline's sections, each with its title and the indices of its beats.
    pub fn sections(&self) -> Vec<(Message, Range<usize>)> {
        let mut sections = Vec::new();
        let mut start = 0;
        for beats in self.beats.chunk_by(|one, next| one.section == next.section) {
            let end = start + beats.len();
            sections.push((beats[0].section.clone(), start..end));
            start = end;
        }
        sections
    }
}

// These methods choose the settings for the beats that follow.
impl Script {
    /// Starts a script with no beats. It stands at step 0 of `run`, which is on the field's train.
    /// `section` and `pictures` are as for [`Self::section`] and [`Self::showing`].
    pub fn new(run: &Rc<Run>, section: Message, pictures: &'static [Picture]) -> Self {
        let next = Beat {
            run: Rc::clone(run),
            shown_train: ShownTrain::Own,
            is_in_numbered_links: true,
            step: 0,
            part: None,
            wording: Wording::OfStep,
            note: None,
            purpose: Purpose::Show,
            repeats_step: false,
            is_move_finished: false,
            section,
            pictures,
            switches: Switches::default(),
        };
        Self {
            beats: Vec::new(),
            shows_method: false,
            introduction: None,
            own: Rc::clone(&run.facts),
            paragraph_pictures: HashMap::new(),
            next,
        }
    }

    /// Starts a new section of the timeline under the pictures. Its title should be a word or two.
    pub fn section(&mut self, title: Message) -> &mut Self {
        self.next.section = title;
        self
    }

    /// Chooses one or two pictures. Put the important one first, because a narrow screen may show
    /// no other.
    pub fn showing(&mut self, pictures: &'static [Picture]) -> &mut Self {
        self.next.pictures = pictures;
        self
    }

    /// Chooses whether the interval picture has a row per destination, per track or per lap.
    /// Without this setting, it changes to a row per track once the run has its plan.
    pub fn in_form(&mut self, form: IntervalForm) -> &mut Self {
        self.next.switches.form = Some(form);
        self
    }

    /// Chooses whether the graph has a row per pseudochain, or is a ring. Without this setting, it
    /// changes to rows once the run has its plan.
    pub fn in_rows(&mut self, has_rows: bool) -> &mut Self {
        self.next.switches.rows = Some(has_rows);
        self
    }

    /// Reduces the graph, during a pass through T, to the growing pseudochain and the triple that
    /// is tried.
    pub fn along_path(&mut self) -> &mut Self {
        self.next.switches.path = true;
        self
    }

    /// Makes the yard say why a car takes its track. This works only for a plan with no split.
    pub fn with_reasons(&mut self) -> &mut Self {
        self.next.switches.reasons = true;
        self
    }

    /// Goes to `step` of the current run. Step numbers depend on the train, so take them from
    /// [`Run::start_of`] or [`Run::steps_in`], as in `run.start_of(Phase::Arcs)`.
    pub fn at(&mut self, step: usize) -> &mut Self {
        self.next.step = step;
        self.next.part = None;
        self.next.is_move_finished = false;
        self
    }

    /// Goes to `step`, but shows it as if it were only `part`. This lets a step of several
    /// refusals be shown one refusal at a time.
    pub fn at_part(&mut self, step: usize, part: Step) -> &mut Self {
        self.at(step).next.part = Some(part);
        self
    }

    /// Makes `run` the current run, and goes to the step where its plan is finished and no car has
    /// rolled. A script can thus turn to another method or another train.
    pub fn at_plan(&mut self, run: &Rc<Run>) -> &mut Self {
        self.next.run = Rc::clone(run);
        self.next.shown_train = ShownTrain::of(run.train(), &self.own.train);
        self.at(run.start_of(Phase::RollIn) - 1)
    }

    /// Goes to `step`, with the yard standing still after that step's move.
    pub fn after(&mut self, step: usize) -> &mut Self {
        self.at(step).next.is_move_finished = true;
        self
    }

    /// Goes to the moment when all cars stand on their last tracks, before the pull-out.
    pub fn after_roll_in(&mut self) -> &mut Self {
        self.after(self.next.run.start_of(Phase::PullOut) - 1)
    }
}

// These methods add beats, or change those just added.
impl Script {
    /// Adds a beat with this caption.
    ///
    /// The destinations that the caption or `highlights` name are lit, and all others fade. If
    /// neither names any, as with a plain caption and `Highlights::default()`, nothing fades.
    pub fn say(&mut self, caption: Message, highlights: Highlights) {
        let explanation = Explanation::new(caption, highlights);
        self.add(Wording::Given(Box::new(explanation)));
    }

    /// Adds a beat as [`Self::say`] does, but no destination fades.
    pub fn say_of_all(&mut self, caption: Message, highlights: Highlights) {
        let explanation = Explanation::all_lit(caption, highlights);
        self.add(Wording::Given(Box::new(explanation)));
    }

    /// Writes `note` at the foot of the first picture of the beat that was added last. A note has
    /// room for one line of about 55 characters.
    pub fn annotate(&mut self, note: Message) {
        if let Some(last) = self.beats.last_mut() {
            last.note = Some(note);
        }
    }

    /// Puts `sentence` after the caption of the beat that was added last, if `say` has added it.
    pub fn add_sentence(&mut self, sentence: Message) {
        if let Some(Wording::Given(explanation)) =
            self.beats.last_mut().map(|last| &mut last.wording)
        {
            explanation.caption = explanation.caption.clone().then(sentence);
        }
    }

    /// Lets the picture of the beat that was added last also stand beside the chapter's paragraph
    /// with this index.
    pub fn illustrate_paragraph(&mut self, paragraph: usize) {
        if let Some(last) = self.beats.len().checked_sub(1) {
            self.paragraph_pictures.insert(paragraph, last);
        }
    }

    /// Adds a beat at which the learner does `activity`.
    pub fn let_try(&mut self, activity: Activity, caption: Message, highlights: Highlights) {
        self.next.purpose = Purpose::Try(activity);
        self.say_of_all(caption, highlights);
    }

    /// Adds a beat that asks a question, whose right answer is yes if `is_yes`. The next beat that
    /// is added must show that answer.
    pub fn ask(&mut self, question: Message, is_yes: bool, highlights: Highlights) {
        self.next.purpose = Purpose::Ask { is_yes };
        self.say(question, highlights);
    }

    /// Adds a beat in which the learner picks, where `purpose` is [`Purpose::PickCar`] or
    /// [`Purpose::PickOrder`]. `explain` gets the indices picked so far, which may be out of range.
    pub fn let_pick(
        &mut self,
        purpose: Purpose,
        explain: impl Fn(&[usize]) -> Explanation + 'static,
    ) {
        self.next.purpose = purpose;
        self.add(Wording::OfPicks(Rc::new(explain)));
    }

    /// Goes to `step`, and adds a beat with the caption and highlights that the step has outside
    /// the lesson. An `introduction` goes before that caption.
    pub fn replay(&mut self, step: usize, introduction: Option<Message>) {
        let wording = introduction.map_or(Wording::OfStep, Wording::OfStepAfter);
        self.at(step).add(wording);
    }

    /// Replays the yard's work, from the first roll until the train leaves, with a section for
    /// each phase.
    ///
    /// `introduce` may give a step an introduction. Its arguments are the step's moment, and
    /// whether that step is the first of its phase.
    pub fn replay_yard(&mut self, introduce: &dyn Fn(Moment, bool) -> Option<Message>) {
        let run = Rc::clone(&self.next.run);
        let is_short_train = run.train().car_count() <= MOST_CARS_ROLLED_IN_FULL;
        let phases = run.phases.iter();
        for (phase, steps) in phases.filter(|(phase, _)| *phase >= Phase::RollIn) {
            self.section(phase.title());
            for step in steps.clone() {
                let moment = run.moments[step];
                let is_roll = matches!(moment, Moment::Shunt(Shunt::Send(_)));
                let is_early = step < steps.start + OPENING_STEPS_SHOWN;
                let is_last = step + 1 == steps.end;
                if is_short_train || !is_roll || is_early || is_last {
                    self.replay(step, introduce(moment, step == steps.start));
                }
            }
        }
    }

    /// Puts all beats that `write` adds into one section, whatever sections `write` asks for.
    pub fn in_one_section(&mut self, title: &Message, write: impl FnOnce(&mut Self)) {
        let start = self.beats.len();
        write(self);
        for beat in &mut self.beats[start..] {
            beat.section = title.clone();
        }
    }

    /// Lets `write` add beats to one of the first 15 chapters, and then restores the settings. The
    /// links that give their chapter by number were made without these beats, and skip them.
    pub fn beyond_numbered_links(&mut self, write: impl FnOnce(&mut Self)) {
        let settings = self.next.clone();
        self.next.is_in_numbered_links = false;
        write(self);
        self.next = settings;
    }

    /// Adds a beat for each of a chapter's `paragraphs`, and one for its `question`. Unless a
    /// paragraph has a picture of its own, they keep the last picture of the field's train.
    pub fn conclude(&mut self, paragraphs: &[Message], question: &Message) {
        let is_usual =
            |beat: &Beat| beat.shown_train != ShownTrain::Other && beat.is_in_numbered_links;
        let usual = self.beats.iter().rposition(is_usual).unwrap_or(0);
        for (index, paragraph) in paragraphs.iter().enumerate() {
            let picture = self
                .paragraph_pictures
                .get(&index)
                .copied()
                .unwrap_or(usual);
            self.repeat(picture, Purpose::Recap, msg!(section_recap), paragraph);
        }
        self.repeat(usual, Purpose::Question, msg!(section_question), question);
    }

    /// Adds a beat that has the picture of the beat at `index`, under a new caption.
    fn repeat(&mut self, index: usize, purpose: Purpose, section: Message, caption: &Message) {
        let earlier = &self.beats[index];
        let explanation = Explanation {
            caption: caption.clone(),
            highlights: earlier.step_state().highlights,
        };
        self.beats.push(Beat {
            wording: Wording::Given(Box::new(explanation)),
            purpose,
            repeats_step: true,
            is_in_numbered_links: true,
            section,
            ..earlier.clone()
        });
    }

    fn add(&mut self, wording: Wording) {
        let shows_same_step =
            |last: &Beat| last.run == self.next.run && last.step == self.next.step;
        self.beats.push(Beat {
            wording,
            repeats_step: self.beats.last().is_some_and(shows_same_step),
            ..self.next.clone()
        });
        // Unlike the other settings, a purpose holds for one beat only.
        self.next.purpose = match self.next.purpose {
            Purpose::Ask { is_yes } => Purpose::Reveal { is_yes },
            _ => Purpose::Show,
        };
    }
}
