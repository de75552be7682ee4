//! Sorting in a real yard, where the destinations must leave in a given [`Order`], or where there
//! are too few tracks to sort with one roll-in.
//!
//! Cut the outgoing train wherever a car stands behind one that arrived later. The pieces are its
//! *runs*. A *one-pass plan* takes the train over the hump once, and needs a track for each run. A
//! smaller yard pulls tracks back over the hump, and the number of runs decides how many pulls that
//! takes. [`sort`] finds the plan and the moves:
//!
//! ```
//! use humpyard::small_yard::{Order, Start, sort};
//!
//! let train = humpyard::read("5,4,3,2,1")?.train;
//! let sorting = sort(&train, Start::Order(&Order::Ascending), Some(2), None)?;
//! assert_eq!(sorting.plan.track_count(), 5);
//! assert_eq!((sorting.schedule.pulls(), sorting.schedule.rolls()), (4, 12));
//! assert!(sorting.is_proven());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod moves;
pub(crate) mod natural;
mod notation;
mod order;
pub(crate) mod position;
pub(crate) mod report;
pub(crate) mod routes;
mod schedule;
mod scheme;
mod sorting;
#[cfg(any(feature = "web", test))]
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) mod trade_off;
pub(crate) mod work_list;

pub use moves::Move;
pub use notation::{NotationError, is_schedule, mark_schedule};
pub use order::{Order, OrderError};
pub use routes::fewest_pulls;
pub use schedule::{Rules, Schedule, ScheduleError};
pub use scheme::Scheme;
pub use sorting::{SortError, Sorting, Start, sort};

/// An error message quotes at most this much of a word that the user typed.
const MOST_QUOTED_CHARS: usize = 40;
