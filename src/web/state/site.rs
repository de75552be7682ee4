//! Building a partition: what the learner has chosen so far, and the decisions that they make of it.

use std::rc::Rc;

use super::shelf::Shelf;
use super::{ShelfName, State};
use crate::homework::attempt::Attempt;
use crate::homework::fingerprint;
use crate::lesson::building::{Building, Decision, Mode, Objection};
use crate::link::{Task, View};
use crate::model::{Destination, Triple};
use crate::solve::Method;
use crate::story::{MOST_LEGIBLE_NODES, Run, Source};

/// On the practice shelf. Its text is JSON: the link's partition at the time, and what was typed.
const TYPED_LINE: &str = "typed partition";

#[derive(Clone)]
pub(crate) struct Site {
    pub(super) shelf: ShelfName,
    /// Its line there, and that line's text.
    line: String,
    notes: String,
    pub building: Rc<Building>,
    /// The start of a triple, or one destination that is to go into a chain.
    pub chosen: Vec<Destination>,
    /// To the last attempt.
    pub objection: Option<Objection>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Touch {
    /// A second touch lets go of it.
    Choose(Destination),
    Decide(Decision),
    /// Makes the decision that GREEDY-PC would.
    ShowMe,
    /// Lets go of what is chosen, or else takes back a decision, or else Start again.
    Undo,
    StartAgain,
}

impl Site {
    fn new(shelf: ShelfName, line: String, run: Rc<Run>, mode: Mode) -> Self {
        let building = Rc::new(Building::new(run, mode));
        Self {
            shelf,
            line,
            notes: String::new(),
            building,
            chosen: Vec::new(),
            objection: None,
        }
    }

    pub(super) fn read(&mut self, shelf: &Shelf) {
        let notes = shelf.get(&self.line).unwrap_or_default();
        if notes != self.notes {
            self.building = Rc::new(self.building.replayed(notes));
            (self.notes, self.chosen, self.objection) = (notes.to_owned(), Vec::new(), None);
        }
    }

    /// The one destination that is chosen, if it has yet to find a place.
    pub fn newcomer(&self) -> Option<Destination> {
        let [only] = self.chosen[..] else { return None };
        self.building.row_of(only).is_none().then_some(only)
    }

    /// The decision that this choice completes, if any.
    fn choose(&mut self, destination: Destination) -> Option<Decision> {
        if let Some(place) = self.chosen.iter().position(|&chosen| chosen == destination) {
            self.chosen.truncate(place);
            return None;
        }
        // A visited destination can be no b, so it can only mean its chain.
        let joining = self
            .newcomer()
            .and_then(|newcomer| self.building.joining(newcomer, destination));
        self.chosen.push(destination);
        if let [a, b, c] = self.chosen[..] {
            Some(Decision::Take(Triple { a, b, c }))
        } else {
            joining
        }
    }

    fn decide(&mut self, decision: Decision, shelf: &mut Shelf) {
        self.chosen.clear();
        if self.building.decisions.last() == Some(&decision) {
            // A double click.
            return;
        }
        match self.building.with(decision) {
            Ok(further) => self.write(&further.decisions, shelf),
            Err(objection) => self.objection = Some(objection),
        }
    }

    fn write(&self, decisions: &[Decision], shelf: &mut Shelf) {
        shelf.set(
            &self.line,
            Some(Building::written(decisions)).filter(|notes| !notes.is_empty()),
        );
    }

    fn undo(&mut self, shelf: &mut Shelf) {
        match self.building.decisions.split_last() {
            _ if !self.chosen.is_empty() => self.chosen.clear(),
            Some((_, earlier)) => self.write(earlier, shelf),
            None => shelf.bring_back(&self.line),
        }
    }
}

impl State {
    /// If the current task or the view is for building, and the graph has room for the train.
    pub(super) fn fresh_site(&self) -> Option<Site> {
        if let Some(task) = self.desk.task()
            && let Attempt::ByHand(building) = &*task.attempt
        {
            return Some(Site::new(
                task.shelf,
                task.line.clone(),
                Rc::clone(&task.run),
                building.mode,
            ));
        }
        let (View::Practise(task, _), facts) = (&self.link.view, &self.run().facts) else {
            return None;
        };
        (task.is_building() && facts.train.destination_count() <= MOST_LEGIBLE_NODES).then(|| {
            let run = Run::new(Rc::clone(facts), Source::Method(Method::GreedyPc), None);
            let line = format!(
                "{} {} {:08x}",
                task.name(),
                facts.pool.name(),
                fingerprint(&facts.train.to_text())
            );
            let mode = if *task == Task::GreedyPc {
                Mode::AsGreedyPc
            } else {
                Mode::Free
            };
            Site::new(ShelfName::Practice, line, Rc::new(run), mode)
        })
    }

    /// What was last typed, unless a link has brought another partition since.
    pub fn typed_partition(&self) -> String {
        let kept = self.shelves[ShelfName::Practice].get(TYPED_LINE);
        let (typed_over, typed): (Option<String>, String) = kept
            .and_then(|json| serde_json::from_str(json).ok())
            .unwrap_or_default();
        self.link
            .partition
            .clone()
            .filter(|_| self.link.partition != typed_over)
            .unwrap_or(typed)
    }

    pub(super) fn type_partition(&mut self, text: &str) {
        let json = serde_json::to_string(&(&self.link.partition, text)).ok();
        self.shelves[ShelfName::Practice].set(TYPED_LINE, json);
    }

    pub(super) fn build(&mut self, touch: Touch) {
        let Some(site) = &mut self.desk.site else {
            return;
        };
        let shelf = &mut self.shelves[site.shelf];
        site.objection = None;
        let decision = match touch {
            Touch::Choose(destination) => site.choose(destination),
            Touch::Decide(decision) => Some(decision),
            Touch::ShowMe => site
                .building
                .due()
                .filter(|_| site.building.mode == Mode::AsGreedyPc),
            Touch::Undo => {
                site.undo(shelf);
                None
            }
            Touch::StartAgain => {
                site.chosen.clear();
                shelf.put_aside(&site.line);
                None
            }
        };
        if let Some(decision) = decision {
            site.decide(decision, shelf);
            // Or what is pointed at would outshine the outcome.
            self.focus = None;
        }
        self.read_shelves();
    }
}
