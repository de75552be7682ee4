//! The scripts that answer "Why not fewer tracks?".

mod free_order;
mod station_order;

pub(super) use self::free_order::highlight_too_few_laps;
pub(crate) use self::free_order::script;
#[cfg_attr(not(feature = "web"), allow(unused_imports))]
pub(crate) use self::station_order::of_order;
pub(super) use self::station_order::{explain_laps, explain_whole_tracks, highlight_lap_starts};
