//! On a crowded line, the nodes are too small for their labels. The nodes that a step is about are
//! then enlarged. They keep their order, but may move a little so that they do not overlap.

use super::Graph;
use super::layout::Shape;
use crate::model::{Destination, Triple};
use crate::scene::spread::spread;

/// Nodes with a smaller radius than this are enlarged.
const SMALLEST_LEGIBLE: f64 = 9.0;
/// The enlarged nodes take at most this share of the width.
const MOST_WIDTH_SHARE: f64 = 0.85;
/// The distance between two enlarged nodes, in their radii.
const PITCH: f64 = 2.35;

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

    /// Returns whether an enlarged node covers the middle of this small one, or its label.
    pub(super) fn is_hidden_by_enlarged(&self, destination: Destination) -> bool {
        let x = |k: Destination| self.places[k.index()].map_or(f64::MAX, |(x, _)| x);
        let reach = self.enlarged_radius() + 0.5 * self.radius;
        let covers = |&large: &Destination| (x(large) - x(destination)).abs() < reach;
        !self.enlarged.contains(&destination) && self.enlarged.iter().any(covers)
    }

    pub(super) fn enlarge_what_matters(&mut self) {
        if self.layout.shape != Shape::Line || self.radius >= SMALLEST_LEGIBLE {
            return;
        }
        let (radius, width) = (self.enlarged_radius(), self.canvas.zoomed_size().0);
        self.enlarged = self.what_matters((MOST_WIDTH_SHARE * width / (PITCH * radius)) as usize);
        self.enlarged.sort_unstable();
        let places = self.enlarged.iter().filter_map(|k| self.places[k.index()]);
        let wanted: Vec<_> = places.map(|(x, _)| x).collect();
        let margin = radius + 5.0;
        let spread = spread(&wanted, PITCH * radius, margin..width - margin);
        for (k, x) in self.enlarged.iter().zip(spread) {
            if let Some(place) = &mut self.places[k.index()] {
                place.0 = x;
            }
        }
    }

    /// Returns at most `room` destinations. They come in groups, the most important first, and a
    /// group that does not fit is left out as a whole.
    fn what_matters(&self, room: usize) -> Vec<Destination> {
        let (step_state, highlights) = (self.step_state, &self.step_state.highlights);
        let growing = step_state.open_pseudochain.map(|index| {
            let members = step_state.method_state.pseudochains[index].members();
            members.collect()
        });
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
            growing.unwrap_or_default(),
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
