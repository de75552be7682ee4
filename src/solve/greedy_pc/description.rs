//! GREEDY-PC's entry in the table of methods.

use super::{Pool, run};
use crate::model::{Plan, Train};
use crate::solve::Method;
use crate::solve::description::{Description, Narration, Pseudocode};
use crate::solve::experiment::Series;
use crate::solve::trace::{Step, Trace};
use crate::words::msg;

pub(crate) static DESCRIPTION: Description = Description {
    name: "greedy-pc",
    english_title: "GREEDY-PC",
    title: msg!(method_greedy_pc),
    plan: |train, pool| plan(train, pool, &mut ()),
    plan_with_steps: Some(plan),
    narration: Narration::Pseudochains,
    pseudocode: &PSEUDOCODE,
    rival: Method::Colouring,
    series: Some(Series {
        place: 3,
        name: msg!(method_greedy_pc),
        value: |trial| trial.greedy_pc,
        colours: ("#9d1851", "#e598b3"),
        marker: &[(0.0, -1.25), (1.25, 0.0), (0.0, 1.25), (-1.25, 0.0)],
    }),
};

/// The lines are numbered as in the paper's Algorithm 1.
static PSEUDOCODE: Pseudocode = Pseudocode {
    remark: Some(msg!(code_numbering)),
    lines: &[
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
    ],
    lines_of: |step| match step {
        Step::Begin => 1..=1,
        Step::BeginPass => 3..=5,
        Step::RefuseTriples { .. } => TRY_TRIPLE..=TRY_TRIPLE,
        Step::AddTriple(..) => TRY_TRIPLE..=8,
        Step::Prune => 12..=12,
        Step::EndPasses => 15..=15,
        Step::RefuseDestination { .. } => TRY_DESTINATION..=TRY_DESTINATION,
        Step::Join { .. } => TRY_DESTINATION..=19,
        Step::Open(_) => 24..=24,
        _ => 28..=28,
    },
};

/// The line that decides whether a pseudochain takes a triple.
pub(crate) const TRY_TRIPLE: u8 = 7;
/// The line that decides whether a chain takes a single destination.
pub(crate) const TRY_DESTINATION: u8 = 18;

pub(crate) fn plan(train: &Train, pool: Pool, trace: &mut impl Trace) -> Plan {
    run(train, pool, trace)
        .to_plan(train)
        .expect("GREEDY-PC's partition is valid")
}
