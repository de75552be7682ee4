//! What a frame shows.

use std::rc::Rc;

use crate::model::{Car, Train, Unsplittable};
use crate::scene::svg::Node;
use crate::scene::yard::Yard;
use crate::scene::{Canvas, DrawnOnce, Picture, Scene, Switches};
use crate::story::{
    HardnessIllustration, Illustration, PlanMarks, Run, Shunting, StepState, WorstCaseIllustration,
};
use crate::words::{Message, msg};

#[derive(Clone)]
pub(crate) enum FrameContent {
    Step {
        picture: Picture,
        step_state: Rc<StepState>,
        switches: Switches,
        /// Whether the user may change the switches.
        are_free: bool,
    },
    /// A yard that the user plays in. `run` gives the train and its colours and labels.
    Yard {
        run: Rc<Run>,
        shunting: Rc<Shunting>,
    },
}

/// Two contents are equal if they look the same, so that Yew skips the redraw.
impl PartialEq for FrameContent {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (
                Self::Step {
                    picture,
                    step_state,
                    switches,
                    are_free,
                },
                Self::Step {
                    picture: other_picture,
                    step_state: other_step_state,
                    switches: other_switches,
                    are_free: other_free,
                },
            ) => {
                (picture, switches, are_free) == (other_picture, other_switches, other_free)
                    && picture.is_alike_in(step_state, other_step_state)
            }
            (
                Self::Yard { run, shunting },
                Self::Yard {
                    run: other_run,
                    shunting: other_shunting,
                },
            ) => run == other_run && shunting == other_shunting,
            _ => false,
        }
    }
}

impl FrameContent {
    pub fn picture(&self) -> Picture {
        if let Self::Step { picture, .. } = self {
            *picture
        } else {
            Picture::Yard
        }
    }

    pub fn run(&self) -> &Run {
        match self {
            Self::Step { step_state, .. } => &step_state.run,
            Self::Yard { run, .. } => run,
        }
    }

    /// Returns the title and the legend of an illustration that replaces this whole picture.
    pub(super) fn own_heading(&self) -> Option<(Message, Option<Message>)> {
        let Self::Step {
            picture,
            step_state,
            ..
        } = self
        else {
            return None;
        };
        match (picture, step_state.highlights.illustration.as_ref()?) {
            (Picture::Graph, Illustration::IntervalGraph) => Some((
                msg!(picture_interval_graph),
                Some(msg!(legend_interval_graph)),
            )),
            (Picture::Intervals, illustration) => heading_in_place_of_intervals(illustration),
            _ => None,
        }
    }

    pub(super) fn title(&self) -> Message {
        self.own_heading()
            .map_or_else(|| self.picture().title(), |(title, _)| title)
    }

    /// Of the illustrations that replace a picture, only the circle has more to show when zoomed.
    pub(super) fn can_zoom(&self) -> bool {
        let Self::Step { step_state, .. } = self else {
            return true;
        };
        matches!(
            step_state.highlights.illustration,
            Some(Illustration::Circle(_))
        ) || self.own_heading().is_none()
    }

    pub(super) fn train(&self) -> &Train {
        match self {
            Self::Step { step_state, .. } => step_state.train(),
            Self::Yard { run, .. } => run.train(),
        }
    }

    /// Returns the car that blocks the highlighted triple, or else the highlighted car.
    pub(super) fn car_in_question(&self) -> Option<Car> {
        let Self::Step { step_state, .. } = self else {
            return None;
        };
        match step_state
            .highlights
            .triple
            .map(|triple| triple.check(step_state.train()))
        {
            Some(Err(Unsplittable::Blocked(car))) => Some(car),
            _ => step_state.highlights.car,
        }
    }

    pub fn draw(&self, time: f64, canvas: Canvas, drawn_once: &DrawnOnce) -> Node {
        match self {
            Self::Step {
                picture,
                step_state,
                switches,
                ..
            } => picture.draw_frame(
                Scene {
                    step_state,
                    time,
                    switches: *switches,
                },
                canvas,
                drawn_once,
            ),
            Self::Yard { run, shunting } => {
                canvas.frame(Yard::of_game(run, shunting, time).draw(canvas, drawn_once))
            }
        }
    }

    pub fn describe(&self) -> Message {
        match self {
            Self::Step {
                picture,
                step_state,
                ..
            } => picture.describe(step_state),
            Self::Yard { run, shunting } => Yard::of_game(run, shunting, 1.0).describe(),
        }
    }
}

fn heading_in_place_of_intervals(
    illustration: &Illustration,
) -> Option<(Message, Option<Message>)> {
    use HardnessIllustration::{Contrast, Game, Groups, LostGames, PlankHops, Reduction, Shelves};
    use WorstCaseIllustration::{Arrival, Bound, Goal, Subsets};
    Some(match illustration {
        Illustration::Circle(_) => (msg!(proof_section_circle), Some(msg!(legend_circle))),
        Illustration::Overflow(_) => (msg!(proof_section_laps), Some(msg!(legend_overflow))),
        Illustration::Means => (msg!(nav_experiment), None),
        Illustration::Plans(comparison) if matches!(comparison.marks, PlanMarks::Crossings(_)) => {
            (msg!(picture_plans), Some(msg!(legend_crossings)))
        }
        Illustration::Plans(_) => (msg!(picture_plans), Some(msg!(legend_plans))),
        Illustration::WorstCase(Goal { .. }) => (msg!(picture_best_plan), Some(msg!(legend_plans))),
        Illustration::WorstCase(Bound { .. }) => (msg!(picture_bound), None),
        Illustration::WorstCase(Arrival { .. }) => {
            (msg!(method_colouring), Some(msg!(legend_arrival)))
        }
        Illustration::WorstCase(Subsets) => (msg!(picture_subsets), Some(msg!(legend_subsets))),
        Illustration::Hardness(Game(_)) => (msg!(picture_game), Some(msg!(legend_game))),
        Illustration::Hardness(LostGames(_)) => (msg!(picture_game), Some(msg!(legend_lost_games))),
        Illustration::Hardness(Shelves(_)) => (msg!(section_puzzle), Some(msg!(legend_shelves))),
        Illustration::Hardness(Groups { .. } | PlankHops { .. }) => {
            (msg!(picture_puzzle_train), Some(msg!(legend_groups)))
        }
        Illustration::Hardness(Reduction { .. }) => (msg!(picture_reduction), None),
        Illustration::Hardness(Contrast(_)) => (msg!(picture_contrast), None),
        _ => return None,
    })
}
