//! The experiment's plot: the track counts of each random train, after the paper's Figures 4 and 5.

use super::canvas::round_step;
use super::svg::{Node, Path, Point};
use super::text::text_width;
use super::theme::{DARK, Theme};
use super::{Canvas, Within};
use crate::solve::Method;
use crate::solve::experiment::{Series, Trial};
use crate::words::{Argument, Message, figures, msg};

/// The series of the optimum and its bounds. Each heuristic brings its own series.
static BOUNDS: [Series; 3] = [
    Series {
        place: 1,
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
        place: 2,
        name: msg!(series_lower_bound),
        value: |trial| trial.lower_bound,
        colours: ("#1d1b18", "#f3efe7"),
        marker: &[(-1.6, -0.22), (1.6, -0.22), (1.6, 0.22), (-1.6, 0.22)],
    },
    Series {
        place: 3,
        name: msg!(series_clique_bound),
        value: |trial| trial.clique_bound,
        colours: ("#5f5a52", "#b5aea2"),
        marker: &[(0.0, 1.2), (1.1, -0.9), (-1.1, -0.9)],
    },
];

/// Returns the series in the order of the legend: the heuristics, and then the bounds.
pub(crate) fn all_series() -> Vec<&'static Series> {
    let mut all: Vec<_> = Method::heuristics()
        .filter_map(|method| method.description().series.as_ref())
        .collect();
    all.sort_by_key(|series| series.place);
    all.extend(&BOUNDS);
    all
}

impl Series {
    fn mean(&self, trials: &[Trial]) -> Message {
        figures::mean(trials.iter().map(self.value).sum(), trials.len())
    }

    fn colour(&self, theme: &Theme) -> &'static str {
        if *theme == DARK {
            self.colours.1
        } else {
            self.colours.0
        }
    }

    fn markers(&self, points: impl IntoIterator<Item = Point>, size: f64, theme: &Theme) -> Node {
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

/// Each series' name with its figure.
fn each_series(figure: &dyn Fn(&Series) -> Argument) -> Argument {
    let named = |series: &Series| {
        msg!(
            plot_figure,
            series = series.name.clone(),
            figure = figure(series)
        )
    };
    Argument::list(all_series().into_iter().map(named))
}

pub(crate) fn describe(trials: &[Trial], cars: usize) -> Message {
    msg!(
        plot_description,
        cars,
        means = each_series(&|series| series.mean(trials).into())
    )
}

/// `trials` are those of one size that have arrived, of `count` in all.
pub(crate) fn draw(trials: &[Trial], cars: usize, count: usize, canvas: Canvas) -> Node {
    let theme = canvas.theme;
    let mut nodes = vec![
        Node::text((12.0, 14.0), 15.0, &msg!(plot_title, cars).to_string())
            .fill(theme.ink)
            .bold()
            .left_aligned(),
    ];
    let (left, right, top, bottom) = (
        54.0,
        canvas.width - 12.0,
        legend(trials, canvas, &mut nodes) + 18.0,
        canvas.height - 42.0,
    );
    let low = trials
        .iter()
        .map(|trial| trial.clique_bound)
        .min()
        .unwrap_or(1);
    let high = all_series()
        .into_iter()
        .flat_map(|series| trials.iter().map(series.value))
        .max()
        .unwrap_or(9);
    let step = round_step((high - low) / 7 + 1);
    let (low, high) = ((low - 1) / step * step, (high / step + 1) * step);
    let y = |tracks: usize| bottom - (bottom - top) * (tracks - low) as f64 / (high - low) as f64;
    let pitch = (right - left) / count.max(1) as f64;
    let x = |index: usize| left + (index as f64 + 0.5) * pitch;

    for tracks in (low..=high).step_by(step) {
        nodes.push(Node::line((left, y(tracks)), (right, y(tracks))).stroke(
            if tracks == low {
                theme.line
            } else {
                theme.wash
            },
            1.0,
        ));
        nodes.push(
            canvas
                .caption((left - 7.0, y(tracks)), 12.0, &tracks.to_string())
                .right_aligned(),
        );
    }
    let every = round_step((36.0 / pitch).ceil() as usize);
    nodes.extend(
        (every..=count).step_by(every).map(|number| {
            canvas.caption((x(number - 1), bottom + 12.0), 12.0, &number.to_string())
        }),
    );
    nodes.push(canvas.caption(
        (f64::midpoint(left, right), canvas.height - 11.0),
        13.0,
        &msg!(plot_train_axis).to_string(),
    ));
    nodes.push(
        Node::group([canvas.caption((0.0, 0.0), 13.0, &msg!(plot_tracks_axis).to_string())])
            .placed((12.0, f64::midpoint(top, bottom)), -90.0),
    );

    for series in all_series() {
        let points = || {
            trials
                .iter()
                .enumerate()
                .map(|(index, trial)| (x(index), y((series.value)(trial))))
        };
        nodes.push(
            Node::from(Path::through(points()))
                .stroke(series.colour(theme), 1.0)
                .opacity(0.35),
        );
        nodes.push(series.markers(points(), (pitch * 0.3).within(1.5, 4.5), theme));
    }
    for (index, trial) in trials.iter().enumerate() {
        let figures = each_series(&|series| (series.value)(trial).into());
        let text = msg!(plot_train, seed = trial.seed.to_string(), figures).to_string();
        let title = Node::new("title").with_text(&text);
        let column = Node::rect(x(index) - pitch / 2.0, top, pitch, bottom - top)
            .fill(theme.ink)
            .with("fill-opacity", "0");
        nodes.push(
            column
                .with_children(vec![title])
                .with("data-trial", index.to_string()),
        );
    }
    canvas.frame(nodes)
}

/// Adds each series with its mean, and returns where the last line stands.
fn legend(trials: &[Trial], canvas: Canvas, nodes: &mut Vec<Node>) -> f64 {
    // The columns leave room for any mean, so that they stay put while trains arrive.
    let widest_mean = msg!(plot_decimal, whole = "000", tenth = "0");
    let entry =
        |series: &Series, mean| msg!(plot_mean, series = series.name.clone(), mean).to_string();
    let widths = all_series()
        .into_iter()
        .map(|series| text_width(&entry(series, widest_mean.clone()), 12.0));
    let columns = (((canvas.width - 16.0) / (widths.fold(0.0, f64::max) + 22.0)) as usize).max(1);
    let place = |index: usize| {
        (
            20.0 + (index % columns) as f64 * (canvas.width - 16.0) / columns as f64,
            38.0 + (index / columns) as f64 * 18.0,
        )
    };
    for (index, series) in all_series().into_iter().enumerate() {
        let (x, y) = place(index);
        let text = if trials.is_empty() {
            series.name.to_string()
        } else {
            entry(series, series.mean(trials))
        };
        nodes.push(series.markers([(x, y)], 4.5, canvas.theme));
        nodes.push(
            Node::text((x + 12.0, y), 12.0, &text)
                .fill(canvas.theme.ink)
                .left_aligned(),
        );
    }
    place(all_series().len() - 1).1
}
