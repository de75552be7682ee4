//! Each method in a few lines, and which of them a step stands on.

use std::ops::RangeInclusive;

use super::{Moment, Source};
use crate::solve::Method;
use crate::solve::trace::Step;

/// A line's number and its text, indented by two spaces a level.
pub(crate) type Line = (u8, &'static str);

/// Numbered as in the paper's Algorithm 1.
const GREEDY_PC: &[Line] = &[
    (1, "T ← the splittable triples within Q"),
    (3, "while T is not empty"),
    (5, "  open a pseudochain P"),
    (6, "  for each (a, b, c) in T"),
    (7, "    if P.add(a, b, c)"),
    (8, "      visit a, b and c"),
    (12, "  drop all with a visited member"),
    (15, "for each unvisited v"),
    (18, "  if some P.add(v), tried in order"),
    (19, "    visit v"),
    (24, "  else v opens a pseudochain"),
    (28, "return the pseudochains"),
];

const COLOURING: &[Line] = &[
    (1, "for each v, in order of first car"),
    (2, "  if a track has no overlap with v"),
    (3, "    v joins the first such track"),
    (4, "  else v opens a track"),
    (5, "return the tracks"),
];

const SPLIT: &[Line] = &[
    (1, "for each car, bound for b"),
    (2, "  if it is b's first car"),
    (3, "    take a free track, or a new one"),
    (4, "  else if b is whole, first on u,"),
    (5, "  and a free t can go before u"),
    (6, "    split b: its other cars end t"),
    (7, "  else follow b"),
    (8, "return the tracks, reordered"),
];

const READ_OFF: &[Line] = &[
    (1, "for each v, in outgoing order"),
    (2, "  if v is split"),
    (3, "    end this track, start the next"),
    (4, "  else if v begins late enough"),
    (5, "    v follows on this track"),
    (6, "  else v starts a track"),
    (7, "return the tracks"),
];

pub(crate) fn listing(source: Source) -> &'static [Line] {
    match source {
        Source::Method(Method::GreedyPc) => GREEDY_PC,
        Source::Method(Method::Colouring) => COLOURING,
        Source::Method(Method::Split) => SPLIT,
        Source::Method(Method::Optimal) | Source::Typed => READ_OFF,
    }
}

pub(crate) fn lit_lines(source: Source, moment: Moment) -> Option<RangeInclusive<u8>> {
    let Moment::Method(step) = moment else { return None };
    let last = listing(source).last()?.0;
    let pick = |greedy, colouring, read_off| match source {
        Source::Method(Method::GreedyPc) => greedy,
        Source::Method(Method::Colouring) => colouring,
        _ => read_off,
    };
    Some(match step {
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
        Step::Finish => last..=last,
    })
}
