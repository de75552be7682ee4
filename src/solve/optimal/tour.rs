//! Turns a choice of gaps into an order of the destinations.
//!
//! A destination takes the arc of the circle that lies outside its gap, and a plan is a closed tour
//! through all arcs. Between the end of one arc and the start of the next, the tour *waits*.
//! Linking the i-th arc end to the i-th arc start takes the fewest laps, but may give several
//! cycles. Two cycles that wait at the same place can be joined at no cost, as in Gilmore and
//! Gomory's sequencing (1964).

use super::circle::GapCircle;
use crate::model::Destination;

pub(super) struct Tour {
    pub order: Vec<Destination>,
    /// The number of *stranded* destinations, whose cycles could not be joined to the tour. They
    /// stand at the end of `order`, and together they cost one more lap.
    pub stranded_count: usize,
}

impl Tour {
    /// Returns the order with the fewest laps for `choice`, which has a gap for each destination.
    /// Takes O(n + d log d) time.
    pub fn through(circle: &GapCircle, choice: &[usize]) -> Self {
        // Arc k is that of destination k. It starts where the gap ends, and ends where the gap
        // starts. Place p lies just before point p.
        let outside = |&gap: &usize| (circle.gaps[gap].end, circle.gaps[gap].start);
        let (mut starts, mut ends): (Vec<_>, Vec<_>) = choice.iter().map(outside).unzip();
        // One more arc, over point 0, closes the tour.
        let closing = choice.len();
        starts.push(0);
        ends.push(1);

        // The tour never waits across the point that saves least, so the circle can be cut there.
        let savings = circle.savings(choice);
        let tightest = (0..circle.points).min_by_key(|&point| savings[point]);
        let cut = tightest.unwrap_or(0) + 1;
        let cycles = Cycles::linking(
            &sorted_from_cut(&ends, cut, circle.points),
            &sorted_from_cut(&starts, cut, circle.points),
        );

        let mut order: Vec<_> = cycle(&cycles.next, closing).skip(1).collect();
        let mut stranded: Vec<_> = (0..closing)
            .filter(|&arc| cycles.cycle_of[arc] != cycles.cycle_of[closing])
            .collect();
        stranded.sort_unstable_by_key(|&arc| (starts[arc], arc));
        // Each stranded cycle is listed once, beginning with its arc that starts first.
        let mut is_listed = vec![false; starts.len()];
        for &arc in &stranded {
            if !is_listed[cycles.cycle_of[arc]] {
                is_listed[cycles.cycle_of[arc]] = true;
                order.extend(cycle(&cycles.next, arc));
            }
        }
        Self {
            order: order.into_iter().map(Destination::at).collect(),
            stranded_count: stranded.len(),
        }
    }

    pub fn stranded(&self) -> &[Destination] {
        &self.order[self.order.len() - self.stranded_count..]
    }
}

/// The start or the end of an arc.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct ArcTip {
    /// The distance along the circle from where it is cut.
    distance: usize,
    arc: usize,
}

/// Sorts the arcs by their `places`, going once round the circle from the place `cut`.
fn sorted_from_cut(places: &[usize], cut: usize, points: usize) -> Vec<ArcTip> {
    let tip = |(arc, &place): (usize, &usize)| ArcTip {
        distance: (place + points - cut) % points,
        arc,
    };
    let mut tips: Vec<_> = places.iter().enumerate().map(tip).collect();
    tips.sort_unstable();
    tips
}

/// The arcs, linked into cycles.
struct Cycles {
    /// The arc that follows each arc.
    next: Vec<usize>,
    /// The cycle of each arc. A cycle is named by one of its arcs.
    cycle_of: Vec<usize>,
}

impl Cycles {
    /// Links the i-th of the sorted `ends` to the i-th of the sorted `starts`, and then joins all
    /// cycles that wait at the same place.
    fn linking(ends: &[ArcTip], starts: &[ArcTip]) -> Self {
        const UNKNOWN: usize = usize::MAX;
        let arc_count = ends.len();
        let mut cycles = Self {
            next: vec![0; arc_count],
            cycle_of: vec![UNKNOWN; arc_count],
        };
        for (end, start) in ends.iter().zip(starts) {
            cycles.next[end.arc] = start.arc;
        }
        for arc in 0..arc_count {
            if cycles.cycle_of[arc] == UNKNOWN {
                cycles.name_cycle(arc, arc);
            }
        }
        for rank in (1..arc_count).rev() {
            let waits_overlap = ends[rank].distance <= starts[rank - 1].distance;
            if waits_overlap {
                cycles.join(ends[rank - 1].arc, ends[rank].arc);
            }
        }
        cycles
    }

    /// Joins the cycles of two arcs by swapping the arcs that follow them, unless both are in one
    /// cycle already.
    fn join(&mut self, earlier: usize, later: usize) {
        if self.cycle_of[earlier] != self.cycle_of[later] {
            self.name_cycle(earlier, self.cycle_of[later]);
            self.next.swap(earlier, later);
        }
    }

    /// Gives `name` to the cycle through `arc`.
    fn name_cycle(&mut self, arc: usize, name: usize) {
        for member in cycle(&self.next, arc) {
            self.cycle_of[member] = name;
        }
    }
}

/// Returns the arcs of the cycle through `start`, beginning with `start`.
fn cycle(next: &[usize], start: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(start), move |&arc| {
        (next[arc] != start).then_some(next[arc])
    })
}
