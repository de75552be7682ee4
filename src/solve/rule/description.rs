//! The entry for a user's rule in the table of methods.

use super::Rule;
use crate::solve::Method;
use crate::solve::description::{Description, Narration, Pseudocode};
use crate::solve::experiment::Series;
use crate::solve::trace::Step;
use crate::words::msg;

pub(crate) static DESCRIPTION: Description = Description {
    name: "rule",
    english_title: "Your rule",
    title: msg!(method_rule),
    plan: |train, _| Rule::default().plan(train),
    plan_with_steps: None,
    narration: Narration::Walks,
    pseudocode: &PSEUDOCODE,
    rival: Method::GreedyPc,
    series: Some(Series {
        place: 5,
        name: msg!(method_rule),
        // The plot draws this series only if the trials have a rule.
        value: |trial| trial.rule.unwrap_or(0),
        colours: ("#00759c", "#5fd0f5"),
        marker: &[
            (0.0, -0.45),
            (0.9, -1.35),
            (1.35, -0.9),
            (0.45, 0.0),
            (1.35, 0.9),
            (0.9, 1.35),
            (0.0, 0.45),
            (-0.9, 1.35),
            (-1.35, 0.9),
            (-0.45, 0.0),
            (-1.35, -0.9),
            (-0.9, -1.35),
        ],
    }),
};

static PSEUDOCODE: Pseudocode = Pseudocode {
    remark: None,
    lines: &[
        (1, 0, msg!(code_waste_while)),
        (2, 1, msg!(code_waste_each)),
        (3, 2, msg!(code_rule_compute)),
        (4, 1, msg!(code_rule_take)),
        (5, 1, msg!(code_waste_go_on)),
        (6, 0, msg!(code_waste_return)),
    ],
    lines_of: |step| if step == Step::Finish { 6..=6 } else { 2..=5 },
};
