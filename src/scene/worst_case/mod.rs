//! The pictures of the chapter on the worst case.

mod arrival;
mod bound;
mod goal;
mod subsets;

use super::Canvas;
use super::svg::Node;
use crate::story::{StepState, WorstCaseIllustration};

pub(super) fn draw(
    step_state: &StepState,
    illustration: WorstCaseIllustration,
    canvas: Canvas,
) -> Vec<Node> {
    match illustration {
        WorstCaseIllustration::Goal { tracks } => goal::draw(step_state, tracks, canvas),
        WorstCaseIllustration::Bound { own } => bound::draw(own, canvas),
        WorstCaseIllustration::Arrival { car, has_rolled } => {
            arrival::draw(step_state, car, has_rolled, canvas)
        }
        WorstCaseIllustration::Subsets => subsets::draw(step_state, canvas),
    }
}
