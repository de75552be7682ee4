//! The yard. The train comes over the hump from the right and rolls left into a fan of sorting
//! tracks. One engine does all the work, always from behind: it pulls a track out to the right, and
//! pushes it left again along the bottom, or over the hump. No car ever turns round, so a train's
//! front is on the left wherever it stands.

mod ground;
mod motion;
mod rails;
mod route;
mod signs;
mod stock;

use self::motion::Traffic;
use self::rails::Rails;
use super::Canvas;
use super::svg::Node;
use crate::model::{Plan, Train};
use crate::story::{DestinationStyles, Shunting, StepState};

/// Cars shorter, or tracks closer, than this are sampled.
const FINEST: f64 = 2.5;

#[derive(Clone, Copy)]
pub(crate) struct Yard<'a> {
    pub train: &'a Train,
    pub styles: &'a DestinationStyles,
    pub shunting: &'a Shunting,
    /// The plan whose outgoing train is shown as the goal.
    pub goal: Option<&'a Plan>,
    pub shows_reasons: bool,
    /// How far the move has come, from 0 to 1.
    pub time: f64,
}

impl<'a> Yard<'a> {
    pub(super) fn of(step_state: &'a StepState, time: f64) -> Self {
        let goal = step_state
            .highlights
            .shows_goal
            .then_some(&step_state.run.plan);
        Self {
            train: step_state.train(),
            styles: step_state.styles(),
            shunting: &step_state.shunting,
            goal,
            shows_reasons: false,
            time,
        }
    }

    pub fn draw(self, canvas: Canvas) -> Vec<Node> {
        let rails = Rails::new(self, canvas);
        let traffic = Traffic::new(self, &rails, canvas);
        let layers = vec![
            ground::draw(self, &rails, canvas),
            stock::draw(self, &traffic, canvas),
            signs::draw(self, &rails, &traffic, canvas),
        ];
        vec![canvas.scrolled(layers)]
    }
}
