//! Divides the experiment's trials among its plots.

use super::setup::ExperimentTrains;
use crate::model::family::Family;
use crate::scene::plot::{Plot, PlotAxis};
use crate::solve::experiment::Trial;
use crate::words::{Message, msg};

impl ExperimentTrains {
    /// Returns each plot with the indices of its trials in the whole experiment.
    pub fn plots(&self, trials: &[Trial], axis: PlotAxis) -> Vec<(Plot, Vec<usize>)> {
        let mut titles: Vec<_> = self
            .batches()
            .into_iter()
            .map(|batch| title(batch, axis))
            .collect();
        let has_seeds = !titles.is_empty();
        if !has_seeds {
            titles.push(msg!(plot_own_trains));
        }
        // Batches that differ only along the axis have the same title, and so share a plot.
        let mut groups: Vec<(Message, Vec<usize>)> = Vec::new();
        for (batch, title) in titles.into_iter().enumerate() {
            let indices = batch * self.per_batch()..(batch + 1) * self.per_batch();
            let shared = groups.iter_mut().find(|(other, _)| *other == title);
            match shared.filter(|_| axis != PlotAxis::Train) {
                Some((_, earlier)) => earlier.extend(indices),
                None => groups.push((title, indices.collect())),
            }
        }
        let plot = |(title, indices): (Message, Vec<usize>)| {
            let plot = Plot {
                title,
                axis,
                trials: indices
                    .iter()
                    .filter_map(|&index| trials.get(index).copied())
                    .collect(),
                count: indices.len(),
                has_seeds,
            };
            (plot, indices)
        };
        groups.into_iter().map(plot).collect()
    }
}

/// Returns a title that names all about a batch except what the axis shows.
fn title((cars, family): (usize, Family), axis: PlotAxis) -> Message {
    let of_size = msg!(plot_title, cars);
    let trains = match (axis, family) {
        (PlotAxis::Destinations, Family::Destinations(_)) => return of_size,
        (PlotAxis::Train, _) => of_size,
        _ => msg!(plot_random_trains),
    };
    match family {
        Family::Uniform => trains,
        Family::Destinations(count) => msg!(plot_with_destinations, trains, count),
        Family::Groups(size) => msg!(plot_in_groups, trains, size),
    }
}
