//! On a crowded line, the nodes are too small for their labels. The nodes that a step is about are
//! then enlarged, and the others move closer together to make room for them.

use super::layout::{SIDE_MARGIN, Shape};
use super::{Graph, SMALLEST_NODE};
use crate::model::{Destination, Triple};

/// Nodes with a smaller radius than this are enlarged.
const SMALLEST_LEGIBLE: f64 = 9.0;
/// The enlarged nodes take at most this share of the width.
const MOST_WIDTH_SHARE: f64 = 0.62;
/// The width that an enlarged node takes, in its radii.
const PITCH: f64 = 2.3;

impl Graph<'_> {
    fn enlarged_radius(&self) -> f64 {
        (1.15 * self.canvas.font_size()).min(0.1 * self.canvas.height)
    }

    pub(super) fn radius_of(&self, destination: Destination) -> f64 {
        if self.enlarged.contains(&destination) {
            self.enlarged_radius().max(self.radius)
        } else {
            self.radius
        }
    }

    pub(super) fn enlarge_what_matters(&mut self) {
        // While the reader chooses nodes by their labels, those nodes must stay where they are.
        let has_more_to_choose = (1..3).contains(&self.step_state.highlights.chosen.len());
        let is_choosing = has_more_to_choose && self.radius >= SMALLEST_NODE;
        if self.layout.shape != Shape::Line || self.radius >= SMALLEST_LEGIBLE || is_choosing {
            return;
        }
        let width = self.canvas.zoomed_size().0 - 2.0 * SIDE_MARGIN;
        let large_pitch = PITCH * self.enlarged_radius();
        self.enlarged = self.what_matters((MOST_WIDTH_SHARE * width / large_pitch) as usize);
        if self.enlarged.is_empty() {
            return;
        }
        let small_count = (self.places.len() - self.enlarged.len()).max(1);
        let small_pitch = (width - large_pitch * self.enlarged.len() as f64) / small_count as f64;
        self.radius = self.radius.min(0.45 * small_pitch);
        let mut left = SIDE_MARGIN;
        for k in self.step_state.train().destinations() {
            let pitch = if self.enlarged.contains(&k) {
                large_pitch
            } else {
                small_pitch
            };
            if let Some(place) = &mut self.places[k.index()] {
                place.0 = left + pitch / 2.0;
            }
            left += pitch;
        }
    }

    /// Returns at most `room` destinations. They come in groups, the most important first, and a
    /// group that does not fit is left out as a whole.
    fn what_matters(&self, room: usize) -> Vec<Destination> {
        let (step_state, highlights) = (self.step_state, &self.step_state.highlights);

        let groups: [Vec<Destination>; 6] = [
            highlights
                .triple
                .into_iter()
                .flat_map(Triple::members)
                .collect(),
            highlights.chosen.clone(),
            highlights.emphasised.into_iter().collect(),
            step_state
                .open_ends()
                .map_or(Vec::new(), |(first, last)| vec![first, last]),
            highlights.lit.clone(),
            step_state.open_members().collect(),
        ];
        let mut chosen = Vec::new();
        for mut group in groups {
            group.retain(|k| !chosen.contains(k));
            group.sort_unstable();
            group.dedup();
            if chosen.len() + group.len() <= room {
                chosen.extend(group);
            }
        }
        chosen
    }
}
