//! The experiment's plot, after the paper's Figures 4 and 5. It shows the tracks of each train, or
//! their means against the number of cars or destinations.

mod area;
mod series;

use std::collections::BTreeMap;

use self::area::PlotArea;
pub(crate) use self::series::all_series;
use super::svg::{Node, Path};
use super::text::{size_to_fit, text_width};
use super::{Canvas, Within};
use crate::solve::experiment::{Series, Trial};
use crate::words::{Argument, Message, msg};

/// The font size of the legend and of the numbers on the axes.
const SMALL_SIZE: f64 = 12.0;

/// What the tracks are plotted against.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum PlotAxis {
    #[default]
    Train,
    Cars,
    Destinations,
}

impl PlotAxis {
    pub const ALL: [Self; 3] = [Self::Train, Self::Cars, Self::Destinations];

    /// Returns the name that links use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Train => "train",
            Self::Cars => "cars",
            Self::Destinations => "destinations",
        }
    }

    pub fn find(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|axis| axis.name() == name)
    }

    pub fn title(self) -> Message {
        match self {
            Self::Train => msg!(plot_train_axis),
            Self::Cars => msg!(plot_cars_axis),
            Self::Destinations => msg!(plot_destinations_axis),
        }
    }
}

#[derive(Clone, PartialEq)]
pub(crate) struct Plot {
    pub title: Message,
    pub axis: PlotAxis,
    /// The trials that have arrived so far.
    pub trials: Vec<Trial>,
    /// The number of trials that there will be.
    pub count: usize,
    /// Whether the trains are random, so that a trial's `seed` is a seed and not a number.
    pub has_seeds: bool,
}

impl Plot {
    /// Returns the plot in words, for those who cannot see it.
    pub fn describe(&self) -> Message {
        let means = each_series(&self.trials, &|series| series.mean(&self.trials).into());
        msg!(plot_description, title = self.title.clone(), means)
    }

    pub fn name_of(&self, trial: &Trial) -> Message {
        msg!(
            trials_seed,
            seed = trial.seed.to_string(),
            has_seed = self.has_seeds
        )
    }

    /// Returns the trials at each place of the axis.
    fn columns(&self) -> BTreeMap<usize, Vec<Trial>> {
        let mut columns = BTreeMap::<_, Vec<_>>::new();
        for (number, &trial) in (1..).zip(&self.trials) {
            let place = match self.axis {
                PlotAxis::Train => number,
                PlotAxis::Cars => trial.cars,
                PlotAxis::Destinations => trial.destinations,
            };
            columns.entry(place).or_default().push(trial);
        }
        columns
    }

    pub fn draw(&self, canvas: Canvas) -> Node {
        let (theme, title, columns) = (canvas.theme, self.title.to_string(), self.columns());
        let title_size = size_to_fit(&title, canvas.width - 36.0, 15.0);
        let mut nodes = vec![
            canvas
                .heading((12.0, 14.0), title_size, &title)
                .left_aligned(),
        ];
        let legend_bottom = add_legend(&self.trials, canvas, &mut nodes);
        let places = match (self.axis, columns.keys().next(), columns.keys().next_back()) {
            (PlotAxis::Cars | PlotAxis::Destinations, Some(&first), Some(&last)) => first..=last,
            _ => 1..=self.count,
        };
        let area = PlotArea::new(self, places, legend_bottom + 18.0, canvas);
        nodes.extend(area.axes(self.axis, canvas));

        let slots = if self.axis == PlotAxis::Train {
            self.count
        } else {
            columns.len()
        };
        let marker_size = (0.3 * area.width() / slots.max(1) as f64).within(1.5, 4.5);
        for series in all_series(&self.trials) {
            let point = |(&place, trials): (&usize, &Vec<Trial>)| {
                let total: usize = trials.iter().map(series.value).sum();
                (area.x(place), area.y(total as f64 / trials.len() as f64))
            };
            let points = || columns.iter().map(point);
            let line = Node::from(Path::through(points())).stroke(series.colour(theme), 1.0);
            // A line through means shows a trend. One from train to train only guides the eye.
            nodes.push(line.opacity(if self.axis == PlotAxis::Train {
                0.35
            } else {
                0.9
            }));
            nodes.push(series.markers(points(), marker_size, theme));
        }
        for (&place, trials) in &columns {
            nodes.push(self.tooltip(
                area.column(place, self.axis).invisible(theme.ink),
                place,
                trials,
            ));
        }
        canvas.frame(nodes)
    }

    /// Gives an invisible `column` its tooltip. The column of one train also opens that train.
    fn tooltip(&self, column: Node, place: usize, trials: &[Trial]) -> Node {
        let with_title = |text: Message| {
            column.with_children(vec![Node::new("title").with_text(&text.to_string())])
        };
        if self.axis == PlotAxis::Train {
            let figures = each_series(trials, &|series| (series.value)(&trials[0]).into());
            let text = msg!(plot_train, train = self.name_of(&trials[0]), figures);
            return with_title(text).with("data-trial", (place - 1).to_string());
        }
        let means = each_series(trials, &|series| series.mean(trials).into());
        with_title(msg!(
            plot_column,
            axis = self.axis.title(),
            place,
            count = trials.len(),
            means
        ))
    }
}

/// Returns a list of each series' name with its figure.
fn each_series(trials: &[Trial], figure: &dyn Fn(&Series) -> Argument) -> Argument {
    let named = |series: &Series| {
        msg!(
            plot_figure,
            series = series.name.clone(),
            figure = figure(series)
        )
    };
    Argument::list(all_series(trials).into_iter().map(named))
}

/// Adds the legend, which gives each series with its mean. Returns the y of the legend's last line.
fn add_legend(trials: &[Trial], canvas: Canvas, nodes: &mut Vec<Node>) -> f64 {
    let all = all_series(trials);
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
