//! The experiment in one picture: a bar for each method's mean tracks, with its part above the optimum marked.

use super::Canvas;
use super::canvas::Axis;
use super::marks::FADED;
use super::svg::Node;
use super::text::size_to_fit;
use crate::solve::Method;
use crate::story::Source;
use crate::words::{figures, msg};

const METHODS: [Method; 3] = [Method::GreedyPc, Method::LeastWaste, Method::Optimal];
const TRAINS: usize = 50;
/// For a number of cars, each method's tracks summed over the trains of seeds 1 to 50. The page's own
/// thread has no search to find them with, so a test holds them to the experiment.
const TOTALS: [(usize, [usize; 3]); 2] = [(100, [825, 726, 672]), (300, [2204, 1809, 1725])];

pub(super) fn draw(canvas: Canvas) -> Vec<Node> {
    let (theme, size) = (canvas.theme, canvas.font_size());
    let lines = Axis::fixed(
        4.0..canvas.height - 1.8 * size,
        TOTALS.len() * (METHODS.len() + 1),
        52.0,
    );
    let (left, right) = (
        (7.5 * size).min(canvas.width / 4.0),
        canvas.width - 7.5 * size,
    );
    let mut parts = Vec::new();
    for (group, (cars, totals)) in TOTALS.into_iter().enumerate() {
        let (first_line, [most, .., optimum]) = (group * (METHODS.len() + 1), totals);
        let x = |total: usize| left + (right - left) * total as f64 / most as f64;
        let title = msg!(plot_title, cars).to_string();
        parts.push(
            canvas
                .heading(
                    (8.0, lines.middle(first_line) + 0.1 * lines.pitch),
                    size,
                    &title,
                )
                .left_aligned(),
        );
        for (line, (method, total)) in (first_line + 1..).zip(METHODS.into_iter().zip(totals)) {
            let (y, height) = (lines.middle(line), 0.7 * lines.pitch);
            let bar = |from: f64, to: f64| Node::rect(from, y - height / 2.0, to - from, height);
            let name = if method == Method::Optimal {
                msg!(series_optimum)
            } else {
                Source::Method(method).title()
            }
            .to_string();
            let (mean, percent) = (
                figures::mean(total, TRAINS),
                figures::percent(total - optimum, optimum),
            );
            let figure = if total == optimum {
                mean
            } else {
                msg!(means_above, mean, percent)
            }
            .to_string();
            parts.extend([
                canvas
                    .caption(
                        (left - 8.0, y),
                        size_to_fit(&name, left - 12.0, size),
                        &name,
                    )
                    .right_aligned(),
                bar(left, x(optimum)).fill(&theme.faded(theme.good, 0.7)),
                bar(x(optimum), x(total))
                    .fill(&theme.faded(theme.bad, FADED))
                    .stroke(theme.bad, 1.2),
                canvas
                    .heading((x(total) + 8.0, y), size, &figure)
                    .left_aligned(),
            ]);
        }
    }
    parts.push(canvas.footnote(
        canvas.width / 2.0,
        &msg!(note_means, trains = TRAINS),
        theme.ink,
    ));
    parts
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;

    use super::*;
    use crate::Trial;

    #[test]
    fn the_totals_are_the_experiments() {
        for (cars, totals) in TOTALS {
            let run = |seed| Trial::run(cars, seed, |_| ControlFlow::Continue(())).unwrap();
            let trials: Vec<_> = (1..=TRAINS as u64).map(run).collect();
            let sum = |tracks: fn(&Trial) -> usize| trials.iter().map(tracks).sum::<usize>();
            assert_eq!(
                [
                    sum(|trial| trial.greedy_pc),
                    sum(|trial| trial.least_waste),
                    sum(|trial| trial.best)
                ],
                totals
            );
        }
    }
}
