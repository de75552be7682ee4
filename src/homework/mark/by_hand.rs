//! The mark for running GREEDY-PC by hand. Each decision is judged on what the student has built so
//! far, so that one mistake does not spoil the rest.

use super::{Assessment, FULL, Slip};
use crate::lesson::building::{Building, Decision};
use crate::lesson::idea::Idea;
use crate::story::triples;
use crate::words::msg;

pub(super) fn assess(attempt: &Building) -> Assessment {
    let mut building = Building::new(attempt.run.clone(), attempt.mode);
    let mut slips = Vec::new();
    for (index, &decision) in attempt.decisions.iter().enumerate() {
        slips.extend(slip_in(&building, index, decision));
        building.make(decision);
    }
    let made = attempt.decisions.len();
    let open = attempt.remaining().len();
    let right = made - slips.len();
    let count = made + open;
    Assessment {
        percent: FULL * right / count,
        verdict: msg!(mark_decisions, right, count, open),
        slips,
    }
}

/// Returns the mistake in making `decision` next on `building`, or `None` if it is right.
fn slip_in(building: &Building, index: usize, decision: Decision) -> Option<Slip> {
    let number = index + 1;
    let made = building.in_words(decision);
    // Placing a destination on its own is always wrong if it belongs in a triple that the student
    // passed over. Otherwise a student who only colours would earn most of the mark.
    if let Some((owed, triple)) = building.passed_over_triple(decision) {
        let train = building.run.train();
        let destination = train.name(owed);
        let triple = triples::written(train, triple);
        return Some(Slip {
            index,
            idea: Idea::DecisionOrder,
            cause: msg!(mark_owed_to_triple, number, made, destination, triple),
        });
    }
    let idea = building.objection_to(decision)?.idea;
    let due = building.in_words(building.expected_decision()?);
    let cause = msg!(mark_wrong_decision, number, made, due);
    Some(Slip { index, idea, cause })
}
