//! The experiment's plot: the track counts of each random train, after the paper's Figures 4 and 5.

use super::canvas::round_step;
use super::svg::{Node, Path, Point};
use super::text::text_width;
use super::theme::{DARK, Theme};
use super::{Canvas, Within};
use crate::solve::Method;
use crate::solve::experiment::{Series, Trial};
use crate::words::{Argument, Message, figures, msg};

/// The font size of the legend and of the numbers on the axes.
const SMALL_SIZE: f64 = 12.0;
const AXIS_TITLE_SIZE: f64 = 13.0;
/// The axis of tracks has at most about this many numbers.
const MOST_TRACK_NUMBERS: usize = 7;
/// The numbers of the trains stand at least this far apart.
const TRAIN_NUMBER_SPACING: f64 = 36.0;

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
pub(crate) fn all_series() -> Vec<&'static Series> {
    let mut all: Vec<_> = Method::heuristics()
        .filter_map(|method| method.description().series.as_ref())
        .chain(&BOUNDS)
        .collect();
    all.sort_by_key(|series| series.place);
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

/// Returns a list of each series' name with its figure.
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

/// Returns the plot in words, for those who cannot see it.
pub(crate) fn describe(trials: &[Trial], cars: usize) -> Message {
    msg!(
        plot_description,
        cars,
        means = each_series(&|series| series.mean(trials).into())
    )
}

/// Plots the trials on trains of `cars` cars. The experiment has `count` such trials, and `trials`
/// are those that have arrived so far.
pub(crate) fn draw(trials: &[Trial], cars: usize, count: usize, canvas: Canvas) -> Node {
    let theme = canvas.theme;
    let title = canvas.heading((12.0, 14.0), 15.0, &msg!(plot_title, cars).to_string());
    let mut nodes = vec![title.left_aligned()];
    let legend_bottom = add_legend(trials, canvas, &mut nodes);
    let area = PlotArea::new(trials, count, legend_bottom + 18.0, canvas);
    nodes.extend(area.axes(canvas));

    let marker_size = (area.pitch() * 0.3).within(1.5, 4.5);
    for series in all_series() {
        let point = |(index, trial)| (area.x(index), area.y((series.value)(trial)));
        let points = || trials.iter().enumerate().map(point);
        let line = Node::from(Path::through(points())).stroke(series.colour(theme), 1.0);
        nodes.push(line.opacity(0.35));
        nodes.push(series.markers(points(), marker_size, theme));
    }
    // An invisible column over each train carries its tooltip, and lets the reader open the train.
    for (index, trial) in trials.iter().enumerate() {
        let figures = each_series(&|series| (series.value)(trial).into());
        let text = msg!(plot_train, seed = trial.seed.to_string(), figures).to_string();
        let left = area.x(index) - area.pitch() / 2.0;
        let column = Node::rect(left, area.top, area.pitch(), area.bottom - area.top)
            .invisible(theme.ink)
            .with_children(vec![Node::new("title").with_text(&text)]);
        nodes.push(column.with("data-trial", index.to_string()));
    }
    canvas.frame(nodes)
}

/// The rectangle inside the axes, and the ranges that it covers.
#[derive(Clone, Copy)]
struct PlotArea {
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
    train_count: usize,
    /// The numbers of tracks at the bottom and at the top, and the step between grid lines.
    low: usize,
    high: usize,
    step: usize,
}

impl PlotArea {
    fn new(trials: &[Trial], train_count: usize, top: f64, canvas: Canvas) -> Self {
        // Until the first trial arrives, the axis is drawn for 1 to 9 tracks.
        let least = trials
            .iter()
            .map(|trial| trial.clique_bound)
            .min()
            .unwrap_or(1);
        let values = all_series()
            .into_iter()
            .flat_map(|series| trials.iter().map(series.value));
        let most = values.max().unwrap_or(9);
        let step = round_step((most - least) / MOST_TRACK_NUMBERS + 1);
        Self {
            left: 54.0,
            right: canvas.width - 12.0,
            top,
            bottom: canvas.height - 42.0,
            train_count,
            low: (least - 1) / step * step,
            high: (most / step + 1) * step,
            step,
        }
    }

    /// Returns the width of one train's column.
    fn pitch(self) -> f64 {
        (self.right - self.left) / self.train_count.max(1) as f64
    }

    fn x(self, index: usize) -> f64 {
        self.left + (index as f64 + 0.5) * self.pitch()
    }

    fn y(self, tracks: usize) -> f64 {
        let Self {
            top,
            bottom,
            low,
            high,
            ..
        } = self;
        bottom - (bottom - top) * (tracks - low) as f64 / (high - low) as f64
    }

    /// Draws the grid lines, and the numbers and titles of both axes.
    fn axes(self, canvas: Canvas) -> Vec<Node> {
        let Self {
            left,
            right,
            top,
            bottom,
            ..
        } = self;
        let theme = canvas.theme;
        let number = |at, number: usize| canvas.caption(at, SMALL_SIZE, &number.to_string());
        let title = |at, title: Message| canvas.caption(at, AXIS_TITLE_SIZE, &title.to_string());
        let mut nodes = Vec::new();
        for tracks in (self.low..=self.high).step_by(self.step) {
            let y = self.y(tracks);
            let colour = if tracks == self.low {
                theme.line
            } else {
                theme.wash
            };
            nodes.push(Node::line((left, y), (right, y)).stroke(colour, 1.0));
            nodes.push(number((left - 7.0, y), tracks).right_aligned());
        }
        let every = round_step((TRAIN_NUMBER_SPACING / self.pitch()).ceil() as usize);
        for train in (every..=self.train_count).step_by(every) {
            nodes.push(number((self.x(train - 1), bottom + 12.0), train));
        }
        let below = (f64::midpoint(left, right), canvas.height - 11.0);
        nodes.push(title(below, msg!(plot_train_axis)));
        let upright = Node::group([title((0.0, 0.0), msg!(plot_tracks_axis))]);
        nodes.push(upright.placed((12.0, f64::midpoint(top, bottom)), -90.0));
        nodes
    }
}

/// Adds the legend, which gives each series with its mean. Returns the y of the legend's last line.
fn add_legend(trials: &[Trial], canvas: Canvas, nodes: &mut Vec<Node>) -> f64 {
    let all = all_series();
    let entry =
        |series: &Series, mean| msg!(plot_mean, series = series.name.clone(), mean).to_string();
    // The columns leave room for the widest mean, so that they do not move while trials arrive.
    let widest_mean = msg!(plot_decimal, whole = "000", tenth = "0");
    let entry_width =
        |series: &&Series| text_width(&entry(series, widest_mean.clone()), SMALL_SIZE);
    let widest_entry = all.iter().map(entry_width).fold(0.0, f64::max);
    let room = canvas.width - 16.0;
    let columns = ((room / (widest_entry + 22.0)) as usize).max(1);
    let place = |index: usize| {
        let (column, line) = (index % columns, index / columns);
        (
            20.0 + column as f64 * room / columns as f64,
            38.0 + line as f64 * 18.0,
        )
    };
    for (index, series) in all.iter().enumerate() {
        let (x, y) = place(index);
        let text = if trials.is_empty() {
            series.name.to_string()
        } else {
            entry(series, series.mean(trials))
        };
        let text = Node::text((x + 12.0, y), SMALL_SIZE, &text).fill(canvas.theme.ink);
        nodes.push(series.markers([(x, y)], 4.5, canvas.theme));
        nodes.push(text.left_aligned());
    }
    place(all.len() - 1).1
}
