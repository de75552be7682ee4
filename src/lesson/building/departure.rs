//! Where a decision that holds leaves GREEDY-PC. The reason names the rule, and not the right decision.

use super::{Building, Decision};
use crate::lesson::idea::Idea;
use crate::model::Triple;
use crate::story::{Explanation, Highlights, Verdict, triples};
use crate::words::{Message, msg};

impl Building {
    pub(super) fn departure(&self, decision: Decision) -> Option<(Idea, Explanation)> {
        let own = match decision {
            Decision::Take(triple) if self.due_triple() == Some(triple) => return None,
            Decision::Take(triple) => {
                let highlights = Highlights::on_triple(triple, Verdict::Withheld);
                return Some((
                    Idea::DecisionOrder,
                    Explanation::new(self.against_triple(triple), highlights),
                ));
            }
            Decision::Join { destination, .. } | Decision::Open(destination) => destination,
        };
        let destination = self.run.train().name(own);
        let (idea, reason) = match (decision, self.due().filter(|&due| due != decision)?) {
            (_, Decision::Take(_)) => (Idea::DecisionOrder, msg!(departure_list_first)),
            (
                _,
                Decision::Join {
                    destination: due, ..
                }
                | Decision::Open(due),
            ) if due != own => (
                Idea::DecisionOrder,
                msg!(departure_out_of_turn, destination),
            ),
            (Decision::Open(_), _) => (Idea::Placing, msg!(departure_chain_would_do, destination)),
            _ => (Idea::Placing, msg!(departure_earlier_chain, destination)),
        };
        Some((idea, Explanation::new(reason, Highlights::on([own]))))
    }

    fn against_triple(&self, own: Triple) -> Message {
        let (train, pool) = (self.run.train(), &self.run.facts.pool_members);
        let triple = triples::written(train, own);
        if let Some(outsider) = own.members().into_iter().find(|k| !pool.contains(k)) {
            return msg!(
                departure_outside_pool,
                triple,
                outsider = train.name(outsider)
            );
        }
        let starts_anew = own.members().iter().all(|&k| self.row_of(k).is_none());
        match self.next_in_pass() {
            Some(_) if starts_anew => msg!(departure_pass_goes_on, row = self.pseudochains.len()),
            Some(due) if due < own => msg!(departure_earlier_triple, triple),
            None if starts_anew => msg!(departure_earlier_triple, triple),
            _ => msg!(departure_passed, triple),
        }
    }
}
