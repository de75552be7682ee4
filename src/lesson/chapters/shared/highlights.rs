//! Highlights that several chapters use.

use crate::model::Destination;
use crate::story::{Arcs, Highlights};

/// Shows that `behind` can follow `ahead` on a track, and hides all other arcs.
pub(crate) fn highlight_following(ahead: Destination, behind: Destination) -> Highlights {
    Highlights {
        follows: vec![(ahead, behind)],
        arcs: Arcs::None,
        ..Highlights::default()
    }
}
