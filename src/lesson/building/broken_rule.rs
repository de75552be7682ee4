//! Explains why a valid decision is not the one that GREEDY-PC makes.
//!
//! The explanation names the rule that is broken. It does not name the right decision, because the
//! learner should find that.

use super::{Building, Decision};
use crate::lesson::idea::Idea;
use crate::model::{Destination, Triple};
use crate::story::{Explanation, Highlights, Verdict, triples};
use crate::words::{Message, msg};

impl Building {
    /// Explains the rule of GREEDY-PC that a valid `decision` breaks, if it breaks one.
    pub(super) fn broken_rule(&self, decision: Decision) -> Option<(Idea, Explanation)> {
        match decision {
            Decision::Take(triple) => {
                let reason = self.rule_broken_by_taking(triple)?;
                let highlights = Highlights::on_triple(triple, Verdict::Withheld);
                Some((Idea::DecisionOrder, Explanation::new(reason, highlights)))
            }
            Decision::Join { destination, .. } | Decision::Open(destination) => {
                let (idea, reason) = self.rule_broken_by_placing(decision, destination)?;
                Some((
                    idea,
                    Explanation::new(reason, Highlights::on([destination])),
                ))
            }
        }
    }

    fn rule_broken_by_taking(&self, taken: Triple) -> Option<Message> {
        if self.next_triple() == Some(taken) {
            return None;
        }
        let (train, pool) = (self.run.train(), &self.run.facts.pool_members);
        let triple = triples::written(train, taken);
        if let Some(outsider) = taken.members().into_iter().find(|k| !pool.contains(k)) {
            let outsider = train.name(outsider);
            return Some(msg!(departure_outside_pool, triple, outsider));
        }
        let starts_pseudochain = self.is_unvisited(taken);
        Some(match self.next_in_pass() {
            Some(_) if starts_pseudochain => {
                msg!(departure_pass_goes_on, row = self.pseudochains.len())
            }
            Some(next) if next < taken => msg!(departure_earlier_triple, triple),
            None if starts_pseudochain => msg!(departure_earlier_triple, triple),
            _ => msg!(departure_passed, triple),
        })
    }

    fn rule_broken_by_placing(
        &self,
        decision: Decision,
        placed: Destination,
    ) -> Option<(Idea, Message)> {
        let expected = self.expected_decision()?;
        if expected == decision {
            return None;
        }
        let destination = self.run.train().name(placed);
        Some(match expected.placed_destination() {
            None => (Idea::DecisionOrder, msg!(departure_list_first)),
            Some(next) if next != placed => (
                Idea::DecisionOrder,
                msg!(departure_out_of_turn, destination),
            ),
            Some(_) if matches!(decision, Decision::Open(_)) => {
                (Idea::Placing, msg!(departure_chain_would_do, destination))
            }
            Some(_) => (Idea::Placing, msg!(departure_earlier_chain, destination)),
        })
    }
}
