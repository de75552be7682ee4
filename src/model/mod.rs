//! The problem itself: trains, the arcs between their destinations, pseudochains and plans.

pub(crate) mod arcs;
pub(crate) mod family;
mod ids;
mod plan;
mod pseudochain;
pub(crate) mod random;
mod train;
mod triple;

pub use arcs::ArcCounts;
pub use ids::{Car, Destination, Track};
pub(crate) use plan::blocks;
pub use plan::{Plan, PlanError};
pub use pseudochain::{Partition, PartitionError, Pseudochain};
pub(crate) use train::tracks_forced_by;
pub use train::{Clique, MAX_CARS, MAX_DESTINATIONS, Train, TrainError};
pub(crate) use triple::TripleList;
pub use triple::{Triple, Unsplittable};
