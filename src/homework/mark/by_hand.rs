//! The mark for running GREEDY-PC by hand. Each decision is judged on the student's own earlier ones.

use super::{FULL, Finding, Slip};
use crate::lesson::building::{Building, Decision};
use crate::lesson::idea::Idea;
use crate::model::Destination;
use crate::words::msg;

pub(super) fn finding(finished: &Building) -> Finding {
    let mut building = Building::new(finished.run.clone(), finished.mode);
    let (mut slips, mut passed_over) = (Vec::new(), Vec::new());
    for (index, &decision) in finished.decisions.iter().enumerate() {
        let (number, made) = (index + 1, building.in_words(decision));
        if let Some(owed) = placed_by(decision).filter(|k| passed_over.contains(k)) {
            // Or colouring alone would earn most of the mark.
            let cause =
                msg!(mark_owed_to_triple, number, made, destination = building.run.train().name(owed));
            slips.push(Slip { index, idea: Idea::DecisionOrder, cause });
        } else if let (Some(fault), Some(due)) = (building.fault(decision), building.due()) {
            let cause = msg!(mark_wrong_decision, number, made, due = building.in_words(due));
            slips.push(Slip { index, idea: fault.idea, cause });
        }
        if placed_by(decision).is_some() {
            passed_over.extend(in_triples_to_come(&building));
        }
        building.make(decision);
    }
    let (made, open) = (finished.decisions.len(), finished.remaining().len());
    let (right, count) = (made - slips.len(), made + open);
    Finding { percent: FULL * right / count, verdict: msg!(mark_decisions, right, count, open), slips }
}

fn placed_by(decision: Decision) -> Option<Destination> {
    match decision {
        Decision::Take(_) => None,
        Decision::Join { destination, .. } | Decision::Open(destination) => Some(destination),
    }
}

fn in_triples_to_come(building: &Building) -> Vec<Destination> {
    if !matches!(building.due(), Some(Decision::Take(_))) {
        return Vec::new();
    }
    let members =
        |decision| if let Decision::Take(triple) = decision { Some(triple.members()) } else { None };
    building.remaining().into_iter().filter_map(members).flatten().collect()
}
