//! All that the rest of the program knows about a method. Each method's own file has one.

use std::ops::RangeInclusive;

use super::Method;
use super::experiment::Series;
use super::greedy_pc::Pool;
use super::trace::Step;
use crate::model::{Plan, Train};
use crate::words::{Message, msg};

pub(crate) struct Description {
    /// The name in links, in JSON and on the command line. A released name must never change.
    pub name: &'static str,
    /// The title that the library and the command line give, which have no other languages.
    pub english_title: &'static str,
    /// The title on the page.
    pub title: Message,
    /// Runs the method. Only GREEDY-PC uses the pool.
    pub plan: fn(&Train, Pool) -> Plan,
    /// Runs the method and records its decisions, which become the steps on the page. Without
    /// this, the page takes a step for each destination of the finished plan.
    pub plan_with_steps: Option<PlanWithSteps>,
    pub narration: Narration,
    pub pseudocode: &'static Pseudocode,
    /// The method whose track count stands beside this one's in the page's result line.
    pub rival: Method,
    /// The method's series in the experiment's plot, if the experiment runs the method.
    pub series: Option<Series>,
}

pub(crate) type PlanWithSteps = fn(&Train, Pool, &mut Vec<Step>) -> Plan;

/// The terms in which captions and pictures explain a method's steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Narration {
    /// The steps show where each destination stands in the finished plan. This suits any method.
    FinishedPlan,
    /// Triples from the list T form pseudochains, and the other destinations join their chains.
    Pseudochains,
    /// Whole destinations join tracks. No destination is split, so no pseudochain is named.
    WholeDestinations,
    /// Each step sends one car to a track.
    CarByCar,
    /// Each step compares the destinations' walks along the laps, and takes the least waste.
    Walks,
}

/// A method in a few lines, as the page shows it beside the pictures.
pub(crate) struct Pseudocode {
    /// A remark that stands beside the method's title.
    pub remark: Option<Message>,
    pub lines: &'static [PseudocodeLine],
    /// Returns the numbers of the lines that carry out a step.
    pub lines_of: fn(Step) -> RangeInclusive<u8>,
}

/// A line's number, its depth of indentation and its text.
pub(crate) type PseudocodeLine = (u8, usize, Message);

/// The pseudocode that goes with [`Narration::FinishedPlan`].
pub(crate) static FINISHED_PLAN: Pseudocode = Pseudocode {
    remark: None,
    lines: &[
        (1, 0, msg!(code_plan_each)),
        (2, 1, msg!(code_plan_if_split)),
        (3, 2, msg!(code_plan_next_track)),
        (4, 1, msg!(code_plan_if_late)),
        (5, 2, msg!(code_plan_follow)),
        (6, 1, msg!(code_plan_else)),
        (7, 0, msg!(code_return_tracks)),
    ],
    lines_of: |step| match step {
        Step::Straddle { .. } => 2..=3,
        Step::Join { .. } => 4..=5,
        Step::Open(_) => 6..=6,
        _ => 7..=7,
    },
};
