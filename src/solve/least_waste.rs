//! Least waste, a greedy rule on laps. It is ours, and is not in the paper.
//!
//! A destination's waste is the length of its walk from the current place, minus the length of its
//! shortest walk from any place. The destination with the least waste collects its cars next. As a
//! user's rule, this is the formula `waste`.

use super::Method;
use super::description::{Description, Narration, Pseudocode};
use super::experiment::Series;
use super::trace::Step;
use super::walk::{self, Candidate};
use crate::words::msg;

pub(super) static DESCRIPTION: Description = Description {
    name: "least-waste",
    english_title: "Least waste",
    title: msg!(method_least_waste),
    plan: |train, _| walk::plan(train, score),
    // The rule decides once for each destination, so its steps can be read off the plan.
    plan_with_steps: None,
    narration: Narration::Walks,
    pseudocode: &PSEUDOCODE,
    rival: Method::GreedyPc,
    series: Some(Series {
        place: 4,
        name: msg!(method_least_waste),
        value: |trial| trial.least_waste,
        colours: ("#6b6b00", "#efd84c"),
        marker: &[
            (0.0, -1.5),
            (0.4, -0.4),
            (1.5, 0.0),
            (0.4, 0.4),
            (0.0, 1.5),
            (-0.4, 0.4),
            (-1.5, 0.0),
            (-0.4, -0.4),
        ],
    }),
};

static PSEUDOCODE: Pseudocode = Pseudocode {
    remark: Some(msg!(code_our_own)),
    lines: &[
        (1, 0, msg!(code_waste_while)),
        (2, 1, msg!(code_waste_each)),
        (3, 2, msg!(code_waste_measure)),
        (4, 1, msg!(code_waste_take)),
        (5, 1, msg!(code_waste_go_on)),
        (6, 0, msg!(code_waste_return)),
    ],
    lines_of: |step| if step == Step::Finish { 6..=6 } else { 2..=5 },
};

pub(crate) fn score(candidate: &Candidate) -> usize {
    candidate.walk.waste()
}
