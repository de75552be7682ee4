//! Where a decision that holds leaves GREEDY-PC. The reason names the rule, and not the right decision.

use super::{Building, Decision};
use crate::model::Triple;
use crate::solve::trace::{End, Step};
use crate::story::{Moment, Spotlight, Telling, Verdict, triples};
use crate::words::{Message, msg};

impl Building {
    pub(super) fn departure(&self, decision: Decision) -> Option<Telling> {
        let (step, due) =
            self.greedy_decisions().nth(self.decisions.len()).filter(|&(_, due)| due != decision)?;
        let train = self.run.train();
        let (own, due) = match (decision, due) {
            (Decision::Take(triple), _) => {
                let reason = self.against_triple(triple, due, self.run.moments[step]);
                return Some(Telling::new(reason, Spotlight::on_triple(triple, Verdict::Withheld)));
            }
            (Decision::Join { destination, .. } | Decision::Open(destination), Decision::Take(_)) => {
                return Some(Telling::new(msg!(departure_list_first), Spotlight::on([destination])));
            }
            (
                Decision::Join { destination: own, .. } | Decision::Open(own),
                Decision::Join { destination: due, .. } | Decision::Open(due),
            ) => (own, due),
        };
        let destination = train.name(own);
        let reason = match decision {
            _ if own != due => msg!(departure_out_of_turn, destination),
            Decision::Open(_) => msg!(departure_chain_would_do, destination),
            _ => msg!(departure_earlier_chain, destination),
        };
        Some(Telling::new(reason, Spotlight::default()))
    }

    fn against_triple(&self, own: Triple, due: Decision, due_moment: Moment) -> Message {
        let (train, pool) = (self.run.train(), &self.run.study.pool_members);
        let triple = triples::written(train, own);
        if let Some(outsider) = own.members().into_iter().find(|k| !pool.contains(k)) {
            return msg!(departure_outside_pool, triple, outsider = train.name(outsider));
        }
        let starts_anew = own.members().iter().all(|&k| self.row_of(k).is_none());
        let is_pass_over =
            !matches!(due_moment, Moment::Method(Step::AddTriple(_, End::Append | End::Prepend)));
        match due {
            _ if starts_anew && !is_pass_over => msg!(departure_pass_goes_on, row = self.pseudochains.len()),
            Decision::Take(due) if starts_anew || (!is_pass_over && due < own) => {
                msg!(departure_earlier_triple, triple)
            }
            _ => msg!(departure_passed, triple),
        }
    }
}
