//! The mark for running GREEDY-PC by hand. Each decision is judged on what the student has built so
//! far, so that one mistake does not spoil the rest.

use super::{FULL, Finding, Slip};
use crate::lesson::building::Building;
use crate::lesson::idea::Idea;
use crate::story::triples;
use crate::words::msg;

pub(super) fn finding(finished: &Building) -> Finding {
    let mut building = Building::new(finished.run.clone(), finished.mode);
    let mut slips = Vec::new();
    for (index, &decision) in finished.decisions.iter().enumerate() {
        let (number, made) = (index + 1, building.in_words(decision));
        if let Some((owed, triple)) = building.owed(decision) {
            // Or colouring alone would earn most of the mark.
            let train = building.run.train();
            let cause = msg!(
                mark_owed_to_triple,
                number,
                made,
                destination = train.name(owed),
                triple = triples::written(train, triple)
            );
            slips.push(Slip {
                index,
                idea: Idea::DecisionOrder,
                cause,
            });
        } else if let (Some(fault), Some(due)) = (building.fault(decision), building.due()) {
            let cause = msg!(
                mark_wrong_decision,
                number,
                made,
                due = building.in_words(due)
            );
            slips.push(Slip {
                index,
                idea: fault.idea,
                cause,
            });
        }
        building.make(decision);
    }
    let (made, open) = (finished.decisions.len(), finished.remaining().len());
    let (right, count) = (made - slips.len(), made + open);
    Finding {
        percent: FULL * right / count,
        verdict: msg!(mark_decisions, right, count, open),
        slips,
    }
}
