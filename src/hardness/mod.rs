//! The mathematics of the chapters on the worst case and on hardness. `docs/mathematics.md` has the
//! arguments.

pub(crate) mod contrast;
mod hops;
mod puzzle;
mod shelving;
#[cfg(test)]
mod tests;
pub(crate) mod worst_case;

pub(crate) use self::hops::{Hop, Hops};
pub(crate) use self::puzzle::{Plank, Puzzle, Side};
pub(crate) use self::shelving::Shelving;
