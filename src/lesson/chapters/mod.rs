//! The guided lesson. Each chapter has a file of its own, and `contents` puts them in order.
//!
//! A chapter never imports from another: what several of them use is in `shared`. The comment at
//! the top of `script/mod.rs` says how to write beats, and `problem.rs` is a short chapter to
//! copy. The chapters' words are in `locales/*/lesson*.ftl`.

mod arcs;
mod chapter;
mod contents;
mod fine_points;
mod greedy_loses;
pub(crate) mod greedy_pc;
pub(crate) mod hardness;
mod intervals;
pub(crate) mod least_waste;
mod optimum;
pub(crate) mod planning;
mod problem;
mod pseudochains;
mod pulling_back;
pub(crate) mod recap;
mod schemes;
mod shared;
mod splitting;
mod station_order;
pub(crate) mod worst_case;

pub(crate) use self::chapter::{Chapter, Input};
#[cfg_attr(not(feature = "web"), allow(unused_imports))]
pub(crate) use self::contents::{LessonPart, PARTS, chapter_on};

#[cfg(test)]
mod claims;
#[cfg(test)]
mod tests;
