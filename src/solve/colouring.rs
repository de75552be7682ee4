//! First-fit colouring of the intervals.

use super::Method;
use super::description::{Description, Narration, Pseudocode};
use super::experiment::Series;
use super::greedy_pc::place;
use super::trace::{Step, Trace};
use crate::model::{Partition, Plan, Train};
use crate::words::msg;

pub(super) static DESCRIPTION: Description = Description {
    name: "colouring",
    english_title: "Colouring",
    title: msg!(method_colouring),
    plan: |train, _| plan(train, &mut ()),
    plan_with_steps: Some(|train, _, steps| plan(train, steps)),
    narration: Narration::WholeDestinations,
    pseudocode: &PSEUDOCODE,
    rival: Method::GreedyPc,
    series: Some(Series {
        place: 2,
        name: msg!(method_colouring),
        value: |trial| trial.colouring,
        colours: ("#b85c00", "#ff9612"),
        marker: &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
    }),
};

static PSEUDOCODE: Pseudocode = Pseudocode {
    remark: None,
    lines: &[
        (1, 0, msg!(code_colouring_each)),
        (2, 1, msg!(code_colouring_if)),
        (3, 2, msg!(code_colouring_join)),
        (4, 1, msg!(code_colouring_else)),
        (5, 0, msg!(code_return_tracks)),
    ],
    lines_of: |step| match step {
        Step::RefuseDestination { .. } => 2..=2,
        Step::Join { .. } => 2..=3,
        Step::Open(_) => 4..=4,
        _ => 5..=5,
    },
};

/// Puts each destination into the first chain that it does not overlap, as GREEDY-PC does once T is
/// empty. The plan splits nothing and takes exactly ω tracks. The time is O(d ω log d).
fn plan(train: &Train, trace: &mut impl Trace) -> Plan {
    let mut chains = Vec::new();
    for destination in train.destinations() {
        place(train, &mut chains, destination, trace);
    }
    trace.record(Step::Finish);
    Partition::new(chains)
        .to_plan(train)
        .expect("colouring's partition is valid")
}
