//! The figures that the plot shows of each trial, and their marks.

use crate::scene::svg::{Node, Path, Point};
use crate::scene::theme::{DARK, Theme};
use crate::solve::Method;
use crate::solve::experiment::{Series, Trial};
use crate::words::{Message, figures, msg};

/// The series of the optimum and its bounds. Each heuristic brings its own series.
static BOUNDS: [Series; 3] = [
    Series {
        place: 101,
        name: msg!(series_optimum),
        value: |trial| trial.best,
        colours: ("#037d5e", "#63d6a0"),
        marker: &[
            (0.45, -1.1),
            (1.1, -0.45),
            (1.1, 0.45),
            (0.45, 1.1),
            (-0.45, 1.1),
            (-1.1, 0.45),
            (-1.1, -0.45),
            (-0.45, -1.1),
        ],
    },
    Series {
        place: 102,
        name: msg!(series_lower_bound),
        value: |trial| trial.lower_bound,
        colours: ("#1d1b18", "#f3efe7"),
        marker: &[(-1.6, -0.22), (1.6, -0.22), (1.6, 0.22), (-1.6, 0.22)],
    },
    Series {
        place: 103,
        name: msg!(series_clique_bound),
        value: |trial| trial.clique_bound,
        colours: ("#5f5a52", "#b5aea2"),
        marker: &[(0.0, 1.2), (1.1, -0.9), (-1.1, -0.9)],
    },
];

/// Returns the series in the order of the legend: the heuristics, and then the bounds.
pub(crate) fn all_series(trials: &[Trial]) -> Vec<&'static Series> {
    let has_rule = trials.first().is_some_and(|trial| trial.rule.is_some());
    let mut all: Vec<_> = Method::heuristics()
        .chain(has_rule.then_some(Method::Rule))
        .filter_map(|method| method.description().series.as_ref())
        .chain(&BOUNDS)
        .collect();
    all.sort_by_key(|series| series.place);
    all
}

impl Series {
    pub(super) fn mean(&self, trials: &[Trial]) -> Message {
        figures::mean(trials.iter().map(self.value).sum(), trials.len())
    }

    pub(super) fn colour(&self, theme: &Theme) -> &'static str {
        if *theme == DARK {
            self.colours.1
        } else {
            self.colours.0
        }
    }

    pub(super) fn markers(
        &self,
        points: impl IntoIterator<Item = Point>,
        size: f64,
        theme: &Theme,
    ) -> Node {
        let mut path = Path::default();
        for (x, y) in points {
            path.polygon(
                self.marker
                    .iter()
                    .map(|(dx, dy)| (x + dx * size, y + dy * size)),
            );
        }
        Node::from(path).fill(self.colour(theme))
    }
}
