//! Each method in a few lines, and which of them a step stands on.

use std::ops::RangeInclusive;

use super::{Moment, Source, StepState, Verdict};
use crate::solve::Method;
use crate::solve::trace::Step;
use crate::words::{Message, msg};

/// A line's number, its depth and its text.
pub(crate) type Line = (u8, usize, Message);

/// Numbered as in the paper's Algorithm 1.
static GREEDY_PC: [Line; 12] = [
    (1, 0, msg!(code_greedy_list)),
    (3, 0, msg!(code_greedy_while)),
    (5, 1, msg!(code_greedy_open)),
    (6, 1, msg!(code_greedy_each_triple)),
    (7, 2, msg!(code_greedy_add_triple)),
    (8, 3, msg!(code_greedy_visit_triple)),
    (12, 1, msg!(code_greedy_prune)),
    (15, 0, msg!(code_greedy_each_unvisited)),
    (18, 1, msg!(code_greedy_add)),
    (19, 2, msg!(code_greedy_visit)),
    (24, 1, msg!(code_greedy_else)),
    (28, 0, msg!(code_greedy_return)),
];

static COLOURING: [Line; 5] = [
    (1, 0, msg!(code_colouring_each)),
    (2, 1, msg!(code_colouring_if)),
    (3, 2, msg!(code_colouring_join)),
    (4, 1, msg!(code_colouring_else)),
    (5, 0, msg!(code_return_tracks)),
];

static SPLIT: [Line; 8] = [
    (1, 0, msg!(code_split_each)),
    (2, 1, msg!(code_split_if_first)),
    (3, 2, msg!(code_split_take)),
    (4, 1, msg!(code_split_if_whole)),
    (5, 1, msg!(code_split_and_free)),
    (6, 2, msg!(code_split_split)),
    (7, 1, msg!(code_split_else)),
    (8, 0, msg!(code_split_return)),
];

static READ_OFF: [Line; 7] = [
    (1, 0, msg!(code_plan_each)),
    (2, 1, msg!(code_plan_if_split)),
    (3, 2, msg!(code_plan_next_track)),
    (4, 1, msg!(code_plan_if_late)),
    (5, 2, msg!(code_plan_follow)),
    (6, 1, msg!(code_plan_else)),
    (7, 0, msg!(code_return_tracks)),
];

static LEAST_WASTE: [Line; 6] = [
    (1, 0, msg!(code_waste_while)),
    (2, 1, msg!(code_waste_each)),
    (3, 2, msg!(code_waste_measure)),
    (4, 1, msg!(code_waste_take)),
    (5, 1, msg!(code_waste_go_on)),
    (6, 0, msg!(code_waste_return)),
];

pub(crate) fn listing(source: Source) -> &'static [Line] {
    match source {
        Source::Method(Method::GreedyPc) => &GREEDY_PC,
        Source::Method(Method::Colouring) => &COLOURING,
        Source::Method(Method::Split) => &SPLIT,
        Source::Method(Method::LeastWaste) => &LEAST_WASTE,
        Source::Method(Method::Optimal) | Source::Typed | Source::Ordered => &READ_OFF,
    }
}

pub(crate) fn lit_lines(step_state: &StepState) -> Option<RangeInclusive<u8>> {
    let (Moment::Method(step), source) = (step_state.moment, step_state.run.source) else {
        return None;
    };
    if step_state.highlights.verdict == Verdict::Withheld {
        // The line that is about to decide.
        return Some(if step_state.highlights.triple.is_some() {
            7..=7
        } else {
            18..=18
        });
    }
    let last = listing(source).last()?.0;
    let pick = |greedy, colouring, read_off| match source {
        Source::Method(Method::GreedyPc) => greedy,
        Source::Method(Method::Colouring) => colouring,
        _ => read_off,
    };
    Some(match step {
        Step::Finish => last..=last,
        _ if source == Source::Method(Method::LeastWaste) => 2..=5,
        Step::Begin => 1..=1,
        Step::BeginPass => 3..=5,
        Step::AddTriple(..) => 7..=8,
        Step::RefuseTriples { .. } | Step::Follow { .. } => 7..=7,
        Step::Prune => 12..=12,
        Step::EndPasses => 15..=15,
        Step::RefuseDestination { .. } => pick(18..=18, 2..=2, 4..=4),
        Step::Join { .. } => pick(18..=19, 2..=3, 4..=5),
        Step::Open(_) => pick(24..=24, 4..=4, 6..=6),
        Step::FirstCar { .. } | Step::Straddle { .. } => 2..=3,
        Step::SplitAt { .. } => 4..=6,
    })
}
