//! The experiment in one picture. Each method has a bar for its mean number of tracks, and the part
//! of the bar above the optimum is red.

use super::Canvas;
use super::canvas::Axis;
use super::marks::FADED;
use super::svg::Node;
use super::text::size_to_fit;
use crate::solve::Method;
use crate::story::Source;
use crate::words::{Message, figures, msg};

/// The methods that are shown, from the most tracks to the fewest.
const METHODS: [Method; 4] = [
    Method::Colouring,
    Method::GreedyPc,
    Method::LeastWaste,
    Method::Optimal,
];
const TRAINS: usize = 50;
/// For each number of cars, each method's tracks summed over the trains of seeds 1 to 50. The
/// totals are written out because the search runs only in a worker. A test compares them with the
/// experiment.
const TOTALS: [(usize, [usize; 4]); 2] = [
    (100, [1091, 825, 726, 672]),
    (300, [2840, 2204, 1809, 1725]),
];
/// Each number of cars takes a line for its title, and one for each method.
const LINES_PER_GROUP: usize = METHODS.len() + 1;

pub(super) fn draw(canvas: Canvas) -> Vec<Node> {
    let (theme, size) = (canvas.theme, canvas.font_size());
    let window = 4.0..canvas.height - 1.8 * size;
    let lines = Axis::fixed(window, TOTALS.len() * LINES_PER_GROUP, 52.0);
    let left = (7.5 * size).min(canvas.width / 4.0);
    let right = canvas.width - 7.5 * size;
    let mut parts = Vec::new();
    for (group, (cars, totals)) in TOTALS.into_iter().enumerate() {
        let title_line = group * LINES_PER_GROUP;
        let title_at = (8.0, lines.middle(title_line) + 0.1 * lines.pitch);
        let title = canvas.heading(title_at, size, &msg!(plot_title, cars).to_string());
        parts.push(title.left_aligned());

        let [most, .., optimum] = totals;
        let x = |total: usize| left + (right - left) * total as f64 / most as f64;
        for (index, (method, total)) in METHODS.into_iter().zip(totals).enumerate() {
            let (y, height) = (lines.middle(title_line + 1 + index), 0.7 * lines.pitch);
            let bar = |from: f64, to: f64| Node::rect(from, y - height / 2.0, to - from, height);
            let (name, figure) = (name(method).to_string(), figure(total, optimum).to_string());
            let name_size = size_to_fit(&name, left - 12.0, size);
            let excess = bar(x(optimum), x(total)).fill(&theme.faded(theme.bad, FADED));
            parts.extend([
                canvas
                    .caption((left - 8.0, y), name_size, &name)
                    .right_aligned(),
                bar(left, x(optimum)).fill(&theme.faded(theme.good, 0.7)),
                excess.stroke(theme.bad, 1.2),
                canvas
                    .heading((x(total) + 8.0, y), size, &figure)
                    .left_aligned(),
            ]);
        }
    }
    let note = msg!(note_means, trains = TRAINS);
    parts.push(canvas.footnote(canvas.width / 2.0, &note, theme.ink));
    parts
}

fn name(method: Method) -> Message {
    if method == Method::Optimal {
        msg!(series_optimum)
    } else {
        Source::Method(method).title()
    }
}

/// Returns the mean of `total`, and by how many percent it is above the optimum, if it is.
fn figure(total: usize, optimum: usize) -> Message {
    let mean = figures::mean(total, TRAINS);
    if total == optimum {
        return mean;
    }
    let percent = figures::percent(total - optimum, optimum);
    msg!(means_above, mean, percent)
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;

    use super::*;
    use crate::Trial;

    #[test]
    fn the_totals_are_those_of_the_experiment() {
        for (cars, totals) in TOTALS {
            let run = |seed| Trial::run(cars, seed, |_| ControlFlow::Continue(())).unwrap();
            let trials: Vec<_> = (1..=TRAINS as u64).map(run).collect();
            let sum = |tracks: fn(&Trial) -> usize| trials.iter().map(tracks).sum::<usize>();
            assert_eq!(
                [
                    sum(|trial| trial.colouring),
                    sum(|trial| trial.greedy_pc),
                    sum(|trial| trial.least_waste),
                    sum(|trial| trial.best)
                ],
                totals
            );
        }
    }
}
