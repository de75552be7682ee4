//! From a choice of gaps to an order of the destinations.
//!
//! Each destination is an arc on the circle, and a plan is a closed tour through all arcs. Matching
//! the i-th arc end with the i-th arc start gives cycles with the fewest laps, and two cycles that
//! wait at the same place are joined for free (as in Gilmore and Gomory's sequencing, 1964).

use super::circle::Circle;
use crate::model::Destination;

pub(super) struct Tour {
    pub order: Vec<Destination>,
    /// The destinations at the end of `order` that could not be joined, and cost one more lap.
    pub stranded: usize,
}

impl Tour {
    /// The order with the fewest laps for `choice`, which is a gap for each destination. O(n + d log d).
    pub fn through(circle: &Circle, choice: &[usize]) -> Self {
        // Place p lies just before point p. One more arc, over point 0, closes the tour.
        let mut arcs: Vec<_> = choice
            .iter()
            .map(|&gap| (circle.gaps[gap].end, circle.gaps[gap].start))
            .collect();
        let closing = arcs.len();
        arcs.push((0, 1));

        // Nothing waits across a point of greatest load, so the circle can be cut there.
        let savings = circle.savings(choice);
        let cut = (0..circle.points)
            .min_by_key(|&point| savings[point])
            .unwrap_or(0)
            + 1;
        let unrolled = |place: usize| (place + circle.points - cut) % circle.points;
        let mut starts: Vec<_> = arcs
            .iter()
            .enumerate()
            .map(|(arc, &(start, _))| (unrolled(start), arc))
            .collect();
        let mut ends: Vec<_> = arcs
            .iter()
            .enumerate()
            .map(|(arc, &(_, end))| (unrolled(end), arc))
            .collect();
        starts.sort_unstable();
        ends.sort_unstable();
        let mut next = vec![0; arcs.len()];
        for (&(_, from), &(_, to)) in ends.iter().zip(&starts) {
            next[from] = to;
        }

        let mut cycle_of = vec![usize::MAX; arcs.len()];
        for arc in 0..arcs.len() {
            if cycle_of[arc] == usize::MAX {
                cycle(&next, arc).for_each(|member| cycle_of[member] = arc);
            }
        }
        for rank in (1..arcs.len())
            .rev()
            .filter(|&rank| ends[rank].0 <= starts[rank - 1].0)
        {
            let (earlier, later) = (ends[rank - 1].1, ends[rank].1);
            let joined = cycle_of[later];
            if cycle_of[earlier] != joined {
                cycle(&next, earlier).for_each(|member| cycle_of[member] = joined);
                next.swap(earlier, later);
            }
        }

        let mut order: Vec<_> = cycle(&next, closing).skip(1).collect();
        let mut stranded: Vec<_> = (0..closing)
            .filter(|&arc| cycle_of[arc] != cycle_of[closing])
            .map(|arc| (arcs[arc].0, arc))
            .collect();
        stranded.sort_unstable();
        let mut is_listed = vec![false; arcs.len()];
        for &(_, arc) in &stranded {
            if !std::mem::replace(&mut is_listed[cycle_of[arc]], true) {
                order.extend(cycle(&next, arc));
            }
        }
        Self {
            order: order.into_iter().map(Destination::at).collect(),
            stranded: stranded.len(),
        }
    }

    pub fn stranded(&self) -> &[Destination] {
        &self.order[self.order.len() - self.stranded..]
    }
}

fn cycle(next: &[usize], start: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(start), move |&arc| {
        Some(next[arc]).filter(|&arc| arc != start)
    })
}
