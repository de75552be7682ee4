//! Brings the user's formula into the link, and keeps the formulas that they have tried.

use std::rc::Rc;

use super::State;
use crate::link::Link;
use crate::solve::Method;
use crate::story::Phase;
use crate::web::state::RuleAction;
use crate::web::state::field::is_keystroke;
use crate::web::state::history::{ContinuousEdit, HistoryEvent};

impl State {
    pub(super) fn update_rule(&mut self, action: RuleAction) {
        match action {
            RuleAction::Type(text) => {
                // A user who types over a whole formula has finished with it.
                if !is_keystroke(self.link.rule_text().map_or("", |old| old), &text) {
                    self.keep_rule();
                }
                self.undoably(Some(ContinuousEdit::Formula), |state| state.show_rule(text));
            }
            RuleAction::Choose(text) => {
                self.keep_rule();
                self.undoably(None, |state| state.show_rule(text));
            }
            RuleAction::Keep => self.keep_rule(),
            RuleAction::Forget(formula) => self.tasks.forget_rule(&formula),
            RuleAction::Retry => self.jobs.update([self.scoreboard.run_rivals()]),
        }
    }

    /// Keeps the formula that is shown, unless the user has already changed it into an error.
    fn keep_rule(&mut self) {
        let is_whole = self.link.broken_rule.is_none();
        if let Some(rule) = self.scoreboard.rule_to_keep().filter(|_| is_whole) {
            self.tasks.keep_rule(&rule);
            self.history
                .update(HistoryEvent::EndEdit(ContinuousEdit::Formula));
        }
    }

    /// Shows the rule at the same step. The opening steps do not depend on the rule, so from there
    /// the page goes on to the first decision.
    fn show_rule(&mut self, text: Rc<str>) {
        let step = self.link.step.max(self.run().start_of(Phase::Algorithm));
        self.show_at_rest(Link {
            method: Method::Rule,
            why: None,
            ..self.link.at_step(step).with_rule_text(text)
        });
    }
}
