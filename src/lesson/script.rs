//! A script is a short sequence of beats, each with its own caption and pictures. Chapters and
//! proofs are scripts. A beat borrows the state of one step of a run, so it is live on any train.

use std::ops::Range;
use std::rc::Rc;

use crate::scene::{Form, Picture, Switches};
use crate::small_yard::position::Shunt;
use crate::story::{Moment, Phase, Run, Spotlight, Still, Telling};
use crate::words::Message;

/// Of a longer train, a script shows only the first and the last cars rolling.
const MOST_ROLLED: usize = 20;

#[derive(Clone)]
enum Words {
    /// The step's own caption and spotlight.
    Own,
    /// The same, after this.
    After(Message),
    Instead(Telling),
}

#[derive(Clone)]
pub(crate) struct Beat {
    run: Rc<Run>,
    step: usize,
    words: Words,
    /// Its stretch of the timeline.
    pub section: Message,
    /// A narrow screen shows the first.
    pub pictures: &'static [Picture],
    pub switches: Switches,
}

impl Beat {
    pub fn still(&self) -> Still {
        let still = Still::new(&self.run, self.step);
        match self.words.clone() {
            Words::Own => still,
            Words::After(lead) => Still { caption: lead.then(still.caption), ..still },
            Words::Instead(telling) => still.retold(telling),
        }
    }
}

pub(crate) struct Script {
    pub beats: Vec<Beat>,
    /// What the next beat will be like, but for its words.
    next: Beat,
}

impl Script {
    pub fn new(run: &Rc<Run>, section: Message, pictures: &'static [Picture]) -> Self {
        let (run, switches) = (Rc::clone(run), Switches::default());
        Self {
            beats: Vec::new(),
            next: Beat { run, step: 0, words: Words::Own, section, pictures, switches },
        }
    }

    /// For links from before there were scripts, which name a step of the run.
    pub fn nearest(&self, step: usize) -> usize {
        let distance = |&index: &usize| self.beats[index].step.abs_diff(step);
        (0..self.beats.len()).filter(|_| step > 0).min_by_key(distance).unwrap_or(0)
    }

    pub fn sections(&self) -> Vec<(Message, Range<usize>)> {
        let mut end = 0;
        let section = |beats: &[Beat]| {
            end += beats.len();
            (beats[0].section.clone(), end - beats.len()..end)
        };
        self.beats.chunk_by(|one, other| one.section == other.section).map(section).collect()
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

    pub fn at(&mut self, step: usize) -> &mut Self {
        self.next.step = step;
        self
    }

    /// At the step where `run` has its plan and nothing has rolled.
    pub fn at_plan(&mut self, run: &Rc<Run>) -> &mut Self {
        self.next.run = Rc::clone(run);
        self.at(run.start_of(Phase::RollIn) - 1)
    }

    fn add(&mut self, words: Words) {
        self.beats.push(Beat { words, ..self.next.clone() });
    }

    pub fn say(&mut self, caption: Message, spotlight: Spotlight) {
        self.add(Words::Instead(Telling::new(caption, spotlight)));
    }

    /// With every destination lit.
    pub fn say_of_all(&mut self, caption: Message, spotlight: Spotlight) {
        self.add(Words::Instead(Telling::all_lit(caption, spotlight)));
    }

    /// A step as the run tells it, after `lead` if there is one.
    pub fn replay(&mut self, step: usize, lead: Option<Message>) {
        self.at(step).add(lead.map_or(Words::Own, Words::After));
    }

    /// The yard's work, from the first car to the departure, with a lead wherever `lead` has one.
    pub fn replay_yard(&mut self, lead: &dyn Fn(Moment, bool) -> Option<Message>) {
        let run = Rc::clone(&self.next.run);
        for (phase, steps) in run.phases.iter().filter(|(phase, _)| *phase >= Phase::RollIn) {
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
