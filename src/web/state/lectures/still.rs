//! What a slide shows at one of its steps, as pictures and words that need no page around them.

use std::rc::Rc;

use crate::homework::attempt::Attempt;
use crate::lesson::Answer;
use crate::lesson::game::YardKind;
use crate::scene::collage::{self, Area};
use crate::scene::plot::Plot;
use crate::scene::svg::Node;
use crate::scene::yard::Yard;
use crate::scene::{Canvas, DrawnOnce, Picture, Scene, Switches, trade_off};
use crate::small_yard::trade_off::YardCost;
use crate::story::{Run, Shunting, StepState};
use crate::web::state::ActiveTask;
use crate::words::{Message, msg};

/// A plot is laid out for this height, as on the page, and then magnified for the back of a room.
const PLOT_HEIGHT: f64 = 360.0;

/// One picture of a slide.
#[derive(Clone)]
pub(crate) enum Drawing {
    Step(Picture, Rc<StepState>, Switches),
    Game(Rc<Run>, Rc<Shunting>),
    Plot(Rc<Plot>),
    TradeOff {
        points: Rc<[YardCost]>,
        title: Message,
        value: fn(&YardCost) -> usize,
        name: &'static str,
    },
}

impl Drawing {
    /// Returns the word that the name of its file ends with.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Step(picture, ..) => picture.name(),
            Self::Game(..) => Picture::Yard.name(),
            Self::Plot(_) => "plot",
            Self::TradeOff { name, .. } => name,
        }
    }

    pub fn describe(&self) -> Message {
        match self {
            Self::Step(picture, step_state, _) => picture.describe(step_state),
            Self::Game(run, shunting) => Yard::of_game(run, shunting, 1.0).describe(),
            Self::Plot(plot) => plot.describe(),
            Self::TradeOff { title, .. } => msg!(trade_off_plot, title = title.clone()),
        }
    }

    /// Draws the picture at a `time` within its step, from 0 to 1.
    pub fn draw(&self, canvas: Canvas, time: f64) -> Node {
        match self {
            Self::Step(picture, step_state, switches) => picture.draw(
                Scene {
                    step_state,
                    time,
                    switches: *switches,
                },
                canvas,
            ),
            Self::Game(run, shunting) => {
                let yard = Yard::of_game(run, shunting, time);
                canvas.frame(yard.draw(canvas, &DrawnOnce::default()))
            }
            Self::Plot(plot) => collage::magnified(canvas, PLOT_HEIGHT, |own| plot.draw(own)),
            Self::TradeOff {
                points,
                title,
                value,
                ..
            } => collage::magnified(canvas, PLOT_HEIGHT, |own| {
                trade_off::draw_with_key(points, (title, *value), own)
            }),
        }
    }

    pub(super) fn moves(&self) -> bool {
        match self {
            Self::Step(picture, step_state, switches) => picture.moves_at(step_state, *switches),
            _ => false,
        }
    }
}

/// What a slide shows at one of its steps.
#[derive(Clone, Default)]
pub(crate) struct Still {
    pub drawings: Vec<Drawing>,
    pub(super) areas: Vec<Area>,
    /// The caption or the question, with the run whose destinations it names.
    pub caption: Option<(Message, Rc<Run>)>,
    /// The answers to choose from, if the caption is a question.
    pub answers: Vec<Answer>,
    /// How long the pictures move, and how long Play shows the step in all.
    pub motion_ms: f64,
    pub dwell_ms: f64,
}

impl Still {
    pub(super) fn side_by_side(drawings: Vec<Drawing>) -> Self {
        let areas = collage::columns(drawings.len());
        Self {
            drawings,
            areas,
            ..Self::default()
        }
    }

    /// Returns a task of Practise before any work is done on it.
    pub(super) fn of_task(task: &ActiveTask) -> Self {
        let run = task.run();
        let opening = Rc::new(StepState::new(run, 0));
        let intervals = Drawing::Step(Picture::Intervals, opening, Switches::default());
        let Attempt::Game(game) = task.attempt() else {
            return Self::side_by_side(vec![intervals]);
        };
        let yard = Drawing::Game(Rc::clone(run), Rc::new(game.shunting()));
        let pictures = match game.yard {
            YardKind::OnePass => Self {
                drawings: vec![intervals, yard],
                areas: collage::areas_for(&[Picture::Intervals, Picture::Yard]),
                ..Self::default()
            },
            YardKind::Small => Self::side_by_side(vec![yard]),
        };
        Self {
            caption: Some((game.rules_in_words(), Rc::clone(run))),
            ..pictures
        }
    }

    /// Draws all pictures on one canvas.
    pub fn draw(&self, canvas: Canvas, time: f64) -> Node {
        let placed = |(drawing, &area): (&Drawing, &Area)| {
            collage::placed(area, canvas, |own| drawing.draw(own, time))
        };
        canvas.frame(self.drawings.iter().zip(&self.areas).map(placed).collect())
    }
}
