//! The sorting tracks that are in view. If the tracks would be too narrow for labels, the picture
//! shows one group of them at a time: the group with the track in use.

use std::ops::Range;

/// All tracks are shown as long as they can be this far apart. Cars then keep their labels.
const LEAST_SPACING_OF_ALL: f64 = 16.0;
/// The tracks of a group are about this far apart, so that their labels are easy to read.
const SPACING_IN_GROUP: f64 = 25.0;
/// A larger group would need a further level of switches, and take too much of the width.
const MOST_IN_GROUP: usize = 16;
const LEAST_IN_GROUP: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct TrackWindow {
    /// The index of the track at the top.
    pub first: usize,
    pub rows: usize,
    /// The number of tracks in the whole yard.
    pub total: usize,
}

impl TrackWindow {
    pub fn whole(total: usize) -> Self {
        Self {
            first: 0,
            rows: total,
            total,
        }
    }

    /// Returns the window at the first track, for a yard that has `height` for its tracks.
    pub fn fitting(total: usize, height: f64) -> Self {
        if height / total as f64 >= LEAST_SPACING_OF_ALL {
            return Self::whole(total);
        }
        let most_rows = ((height / SPACING_IN_GROUP) as usize).clamp(LEAST_IN_GROUP, MOST_IN_GROUP);
        let groups = total.div_ceil(most_rows);
        Self {
            first: 0,
            rows: total.div_ceil(groups),
            total,
        }
    }

    /// Returns the window that has `track`. The last group reaches back into the one before it if
    /// it would not be full, so that every window has the same rails.
    pub fn showing(self, track: usize) -> Self {
        let first = (track / self.rows * self.rows).min(self.total - self.rows);
        Self { first, ..self }
    }

    pub fn is_whole(self) -> bool {
        self.rows == self.total
    }

    pub fn tracks(self) -> Range<usize> {
        self.first..self.first + self.rows
    }
}
