//! Draws one step of a solution as an SVG file, just as the page exports it.
//!
//! ```
//! use humpyard::figure::{FigureOptions, Picture, draw};
//! use humpyard::{DEFAULT_TIME_LIMIT, time_limit};
//!
//! let train = humpyard::read("Bern, Chur, Nyon, Bern, Chur")?.train;
//! let mut options = FigureOptions::default();
//! (options.picture, options.step) = (Picture::Yard, 14);
//! let figure = draw(&train, &options, time_limit(DEFAULT_TIME_LIMIT))?;
//! assert!(figure.svg.starts_with("<svg") && figure.svg.contains(">Bern<"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::ops::ControlFlow;
use std::rc::Rc;
use std::str::FromStr;

use crate::model::Train;
use crate::scene::export::FigureFormat;
use crate::scene::{self, Scene, Switches};
use crate::small_yard::{Order, Scheme};
use crate::solve::greedy_pc::Pool;
use crate::solve::optimal::Optimum;
use crate::solve::rule::Rule;
use crate::solve::{Method, UnknownName};
use crate::story::{Run, Source, StepState, TrainFacts, YardChoice};
use crate::words::Message;

/// One of the three pictures of a step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Picture {
    /// The interval diagram.
    #[default]
    Intervals,
    /// The graph. If cars are pulled back, the table of routes replaces it once there is a plan.
    Graph,
    /// The yard, after the step's move.
    Yard,
}

impl FromStr for Picture {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        match name {
            "intervals" => Ok(Self::Intervals),
            "graph" => Ok(Self::Graph),
            "yard" => Ok(Self::Yard),
            _ => Err(UnknownName::new(name, "intervals, graph or yard")),
        }
    }
}

/// What to draw. Start from the default, and change its fields.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FigureOptions {
    /// The picture.
    pub picture: Picture,
    /// The step, counted from 0 as on the page. A step past the end means the last one.
    pub step: usize,
    /// The width and the height in pixels, each from 100 to 8,000. The default is 1600 × 900.
    pub size: (u32, u32),
    /// Whether to leave out the white background.
    pub is_transparent: bool,
    /// The method, unless `rule` or `order` is given.
    pub method: Method,
    /// The destinations among which GREEDY-PC looks for triples.
    pub pool: Pool,
    /// A rule to solve by, in place of `method`.
    pub rule: Option<Rule>,
    /// The order in which the destinations must leave. It replaces any method.
    pub order: Option<Order>,
    /// The number of tracks that the yard has.
    pub tracks: Option<usize>,
    /// The sorting scheme for a small yard.
    pub scheme: Option<Scheme>,
}

impl Default for FigureOptions {
    fn default() -> Self {
        Self {
            picture: Picture::default(),
            step: 0,
            size: (1600, 900),
            is_transparent: false,
            method: Method::default(),
            pool: Pool::default(),
            rule: None,
            order: None,
            tracks: None,
            scheme: None,
        }
    }
}

/// A picture of one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Figure {
    /// The SVG file. It needs no style sheet, and its labels are text.
    pub svg: String,
    /// The sentences with which the page explains the step.
    pub caption: String,
    /// The number of the solution's last step.
    pub last_step: usize,
}

/// The reason why a figure cannot be drawn.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct FigureError(Message);

/// Solves `train`, and draws one step of the solution. `watch` is as for
/// [`optimise`](crate::optimise), and matters only to [`Method::Optimal`].
///
/// # Errors
/// Fails if the size is out of range, or if the train cannot be sorted in the given yard.
pub fn draw(
    train: &Train,
    options: &FigureOptions,
    watch: impl FnMut(&Optimum) -> ControlFlow<()>,
) -> Result<Figure, FigureError> {
    let (width, height) = options.size;
    let format = FigureFormat::new(width, height, options.is_transparent).map_err(FigureError)?;
    let facts = Rc::new(TrainFacts::new(train.clone(), options.pool));
    let in_any_order = || {
        if let Some(rule) = &options.rule {
            return Run::by_rule(Rc::clone(&facts), rule.clone());
        }
        let found = (options.method == Method::Optimal).then(|| facts.optimum(watch).plan);
        Run::new(Rc::clone(&facts), Source::Method(options.method), found)
    };
    let yard = YardChoice {
        order: options.order.clone(),
        tracks: options.tracks,
        scheme: options.scheme,
    };
    let run = yard
        .run(&facts, in_any_order)
        .map_err(|error| FigureError(error.message()))?;

    let last_step = run.last_step();
    let step_state = StepState::new(&Rc::new(run), options.step.min(last_step));
    let picture = match options.picture {
        Picture::Intervals => scene::Picture::Intervals,
        Picture::Graph => scene::Picture::Graph.at(&step_state),
        Picture::Yard => scene::Picture::Yard,
    };
    let scene = Scene::at_rest(&step_state, Switches::default());
    Ok(Figure {
        svg: format.svg(&picture.describe(&step_state), |canvas| {
            picture.draw(scene, canvas)
        }),
        caption: step_state.caption.to_string(),
        last_step,
    })
}
