//! A script is a short sequence of beats, each with its own caption and pictures. Chapters and
//! proofs are scripts. A beat borrows the state of one step of a run, so it is live on any train.

use std::ops::Range;
use std::rc::Rc;

use crate::scene::{Form, Picture, Switches};
use crate::small_yard::position::Shunt;
use crate::solve::trace::Step;
use crate::story::{Explanation, Highlights, Moment, Phase, Run, StepState};
use crate::words::Message;

/// Of a longer train, a script shows only the first and the last cars rolling.
const MOST_ROLLED: usize = 20;

type ExplanationOfPicks = dyn Fn(&[usize]) -> Explanation;

#[derive(Clone)]
enum Words {
    /// The step's own caption and spotlight.
    Own,
    /// The same, after this.
    After(Message),
    Instead(Box<Explanation>),
    /// They follow from what the learner has picked, which a link may have made up.
    OfPicks(Rc<ExplanationOfPicks>),
}

/// What a beat is there for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    Show,
    /// The learner may call the next beat's decision.
    Ask {
        is_yes: bool,
    },
    /// It shows the decision that the last beat asked about.
    Reveal {
        is_yes: bool,
    },
    /// The learner may pick a car, by its index.
    PickCar,
    /// The learner may pick the destinations one after another, by their indices.
    PickOrder,
    /// A paragraph of the chapter's text.
    Recap,
    /// The chapter's question, and the ways onward.
    Question,
}

#[derive(Clone)]
pub(crate) struct Beat {
    pub run: Rc<Run>,
    step: usize,
    /// A part of the step, in place of the whole.
    part: Option<Step>,
    words: Words,
    /// What is said at the foot of its pictures.
    note: Option<Message>,
    pub purpose: Purpose,
    /// The last beat has played this step's motion already.
    pub is_held: bool,
    /// The yard stands as the step has left it, with no move announced.
    is_settled: bool,
    /// Its stretch of the timeline.
    pub section: Message,
    /// A narrow screen shows the first.
    pub pictures: &'static [Picture],
    pub switches: Switches,
}

impl Beat {
    pub fn step_state(&self) -> StepState {
        self.step_state_after(&[])
    }

    pub fn step_state_after(&self, picks: &[usize]) -> StepState {
        let mut step_state = StepState::new(&self.run, self.step);
        step_state.moment = self.part.map_or(step_state.moment, Moment::Method);
        if self.is_settled {
            step_state.shunting.finish_move();
        }
        let mut step_state = match self.words.clone() {
            Words::Own => step_state,
            Words::After(lead) => StepState {
                caption: lead.then(step_state.caption),
                ..step_state
            },
            Words::Instead(explanation) => step_state.with_explanation(*explanation),
            Words::OfPicks(explain) => step_state.with_explanation(explain(picks)),
        };
        if self.pictures[0] == Picture::Yard {
            step_state.highlights.yard_note.clone_from(&self.note);
        } else if self.note.is_some() {
            step_state.highlights.note.clone_from(&self.note);
        }
        step_state
    }

    /// Whether its caption says more than the step's own.
    pub fn has_own_words(&self) -> bool {
        !matches!(self.words, Words::Own)
    }
}

pub(crate) struct Script {
    pub beats: Vec<Beat>,
    /// Whether the method's pseudocode and its list belong beside the pictures.
    pub shows_method: bool,
    /// What the next beat will be like, but for its words.
    next: Beat,
}

impl Script {
    pub fn new(run: &Rc<Run>, section: Message, pictures: &'static [Picture]) -> Self {
        let (run, switches) = (Rc::clone(run), Switches::default());
        let (words, purpose) = (Words::Own, Purpose::Show);
        let next = Beat {
            run,
            step: 0,
            part: None,
            words,
            note: None,
            purpose,
            is_held: false,
            is_settled: false,
            section,
            pictures,
            switches,
        };
        Self {
            beats: Vec::new(),
            shows_method: false,
            next,
        }
    }

    /// For links from before there were scripts, which name a step of the run.
    pub fn nearest(&self, step: usize) -> usize {
        let distance = |&index: &usize| self.beats[index].step.abs_diff(step);
        let has_own_train =
            |&index: &usize| self.beats[index].run.train() == self.beats[0].run.train();
        (0..self.beats.len())
            .filter(|_| step > 0)
            .filter(has_own_train)
            .min_by_key(distance)
            .unwrap_or(0)
    }

    pub fn sections(&self) -> Vec<(Message, Range<usize>)> {
        let mut end = 0;
        let section = |beats: &[Beat]| {
            end += beats.len();
            (beats[0].section.clone(), end - beats.len()..end)
        };
        self.beats
            .chunk_by(|one, other| one.section == other.section)
            .map(section)
            .collect()
    }

    pub fn section(&mut self, section: Message) -> &mut Self {
        self.next.section = section;
        self
    }

    pub fn showing(&mut self, pictures: &'static [Picture]) -> &mut Self {
        self.next.pictures = pictures;
        self
    }

    pub fn in_form(&mut self, form: Form) -> &mut Self {
        self.next.switches.form = Some(form);
        self
    }

    pub fn in_rows(&mut self, has_rows: bool) -> &mut Self {
        self.next.switches.rows = Some(has_rows);
        self
    }

    /// In a pass, the graph shows only the growing path and the triple that is tried.
    pub fn along_path(&mut self) -> &mut Self {
        self.next.switches.path = true;
        self
    }

    pub fn with_reasons(&mut self) -> &mut Self {
        self.next.switches.reasons = true;
        self
    }

    pub fn at(&mut self, step: usize) -> &mut Self {
        (self.next.step, self.next.part, self.next.is_settled) = (step, None, false);
        self
    }

    pub fn at_part(&mut self, step: usize, part: Step) -> &mut Self {
        self.at(step).next.part = Some(part);
        self
    }

    /// At the step where `run` has its plan and nothing has rolled.
    pub fn at_plan(&mut self, run: &Rc<Run>) -> &mut Self {
        self.next.run = Rc::clone(run);
        self.at(run.start_of(Phase::RollIn) - 1)
    }

    /// Once the move of `step` is over.
    pub fn after(&mut self, step: usize) -> &mut Self {
        self.at(step).next.is_settled = true;
        self
    }

    /// Once all cars have rolled.
    pub fn after_roll_in(&mut self) -> &mut Self {
        self.after(self.next.run.start_of(Phase::PullOut) - 1)
    }

    /// All that `write` adds is one stretch of the timeline, whatever it calls its parts.
    pub fn in_one_section(&mut self, section: &Message, write: impl FnOnce(&mut Self)) {
        let start = self.beats.len();
        write(self);
        for beat in &mut self.beats[start..] {
            beat.section = section.clone();
        }
    }

    fn add(&mut self, words: Words) {
        let is_held = self
            .beats
            .last()
            .is_some_and(|last| last.run == self.next.run && last.step == self.next.step);
        self.beats.push(Beat {
            words,
            is_held,
            ..self.next.clone()
        });
        self.next.purpose = match self.next.purpose {
            Purpose::Ask { is_yes } => Purpose::Reveal { is_yes },
            _ => Purpose::Show,
        };
    }

    /// A question about the decision that the next beat will show.
    pub fn ask(&mut self, question: Message, is_yes: bool, highlights: Highlights) {
        self.next.purpose = Purpose::Ask { is_yes };
        self.say(question, highlights);
    }

    /// A beat that the learner changes by picking.
    pub fn let_pick(
        &mut self,
        purpose: Purpose,
        explain: impl Fn(&[usize]) -> Explanation + 'static,
    ) {
        self.next.purpose = purpose;
        self.add(Words::OfPicks(Rc::new(explain)));
    }

    /// Words of the chapter as a whole, under its last picture.
    pub fn conclude(&mut self, purpose: Purpose, section: Message, caption: Message) {
        let Some(last) = self.beats.last() else {
            return;
        };
        let words = Words::Instead(Box::new(Explanation {
            caption,
            highlights: last.step_state().highlights,
        }));
        self.beats.push(Beat {
            words,
            purpose,
            is_held: true,
            section,
            ..last.clone()
        });
    }

    pub fn say(&mut self, caption: Message, highlights: Highlights) {
        self.add(Words::Instead(Box::new(Explanation::new(
            caption, highlights,
        ))));
    }

    /// At the foot of the last beat's picture.
    pub fn annotate(&mut self, note: Message) {
        if let Some(last) = self.beats.last_mut() {
            last.note = Some(note);
        }
    }

    /// With every destination lit.
    pub fn say_of_all(&mut self, caption: Message, highlights: Highlights) {
        self.add(Words::Instead(Box::new(Explanation::all_lit(
            caption, highlights,
        ))));
    }

    /// A step as the run tells it, after `lead` if there is one.
    pub fn replay(&mut self, step: usize, lead: Option<Message>) {
        self.at(step).add(lead.map_or(Words::Own, Words::After));
    }

    /// The yard's work, from the first car to the departure, with a lead wherever `lead` has one.
    pub fn replay_yard(&mut self, lead: &dyn Fn(Moment, bool) -> Option<Message>) {
        let run = Rc::clone(&self.next.run);
        for (phase, steps) in run
            .phases
            .iter()
            .filter(|(phase, _)| *phase >= Phase::RollIn)
        {
            self.section(phase.title());
            for step in steps.clone() {
                let is_roll = matches!(run.moments[step], Moment::Shunt(Shunt::Send(_)));
                let is_at_an_end = step < steps.start + 3 || step + 1 == steps.end;
                if !is_roll || is_at_an_end || run.train().car_count() <= MOST_ROLLED {
                    self.replay(step, lead(run.moments[step], step == steps.start));
                }
            }
        }
    }
}
