//! The editor for a partition. It turns the destinations that the learner selects into decisions.

use std::rc::Rc;

use crate::lesson::building::{Building, Decision, Mode, Objection};
use crate::model::{Destination, Triple};

#[derive(Clone, Copy, Debug)]
pub(crate) enum EditorAction {
    /// Selects a destination. If it is selected already, drops it and all that were selected after
    /// it.
    Select(Destination),
    Decide(Decision),
    /// Makes the decision that GREEDY-PC would make next.
    ShowMe,
}

/// What came of an action in the editor.
pub(super) enum EditorOutcome {
    /// The action has not completed a decision.
    NoDecision,
    /// The decision is not allowed, or repeats the previous one.
    Rejected,
    /// The task should store this decision.
    Accepted(Decision),
}

#[derive(Clone)]
pub(crate) struct PartitionEditor {
    /// A copy of the task's decisions so far. The editor is replaced whenever they change.
    building: Rc<Building>,
    selected: Vec<Destination>,
    objection: Option<Objection>,
}

impl PartitionEditor {
    pub(super) fn new(building: Building) -> Self {
        Self {
            building: Rc::new(building),
            selected: Vec::new(),
            objection: None,
        }
    }

    pub fn building(&self) -> &Building {
        &self.building
    }

    /// Returns the start of a triple, or the one destination that is to go into a chain.
    pub fn selected(&self) -> &[Destination] {
        &self.selected
    }

    /// Returns the reason why the last decision was refused.
    pub fn objection(&self) -> Option<&Objection> {
        self.objection.as_ref()
    }

    /// Returns the selected destination, if it is the only one and is in no pseudochain yet.
    pub fn unplaced_selection(&self) -> Option<Destination> {
        let [only] = self.selected[..] else {
            return None;
        };
        self.building.pseudochain_of(only).is_none().then_some(only)
    }

    pub(super) fn update(&mut self, action: EditorAction) -> EditorOutcome {
        self.objection = None;
        let decision = match action {
            EditorAction::Select(destination) => self.select(destination),
            EditorAction::Decide(decision) => Some(decision),
            EditorAction::ShowMe if self.building.mode == Mode::AsGreedyPc => {
                self.building.expected_decision()
            }
            EditorAction::ShowMe => None,
        };
        decision.map_or(EditorOutcome::NoDecision, |decision| self.check(decision))
    }

    /// Drops the selection and the objection. Returns whether anything was selected.
    pub(super) fn clear(&mut self) -> bool {
        let had_selection = !self.selected.is_empty();
        self.selected.clear();
        self.objection = None;
        had_selection
    }

    /// Returns the decision that this selection completes, if it completes one.
    fn select(&mut self, destination: Destination) -> Option<Decision> {
        if let Some(place) = self.selected.iter().position(|&other| other == destination) {
            self.selected.truncate(place);
            return None;
        }
        // A visited destination cannot be the middle of a triple. If it is selected second, the
        // learner wants the first destination to join its chain.
        let joining = self
            .unplaced_selection()
            .and_then(|unplaced| self.building.joining(unplaced, destination));
        self.selected.push(destination);
        match self.selected[..] {
            [a, b, c] => Some(Decision::Take(Triple { a, b, c })),
            _ => joining,
        }
    }

    fn check(&mut self, decision: Decision) -> EditorOutcome {
        self.selected.clear();
        // The second click of a double click repeats the decision, and deserves no objection.
        if self.building.decisions.last() == Some(&decision) {
            return EditorOutcome::Rejected;
        }
        match self.building.with(decision) {
            Ok(_) => EditorOutcome::Accepted(decision),
            Err(objection) => {
                self.objection = Some(objection);
                EditorOutcome::Rejected
            }
        }
    }
}
