//! The yard. The train comes over the hump from the right and rolls left into a fan of sorting
//! tracks. One engine does all the work, always from behind. It pulls the cars of a track out to
//! the right. Then it pushes them left again, either along the departure track at the bottom or
//! over the hump. No car ever turns round, so a train's front is on the left wherever it stands.
//!
//! A picture is made in three stages:
//! 1. `rails` lays the yard out, and gives the ways through it as a `rail_path::RailPath` each.
//! 2. `motion` places each car and engine on those ways, for one instant.
//! 3. `ground`, `vehicles` and `annotations` draw the three layers, from bottom to top.

mod annotations;
mod ground;
mod motion;
mod rail_path;
mod rails;
mod vehicles;

use self::motion::Vehicles;
use self::rails::Rails;
use super::svg::Node;
use super::{Canvas, Scene};
use crate::model::{Plan, Train};
use crate::story::{DestinationStyles, Shunting, StepState};

/// Cars or tracks that are closer than this cannot be told apart, so only some of them are drawn.
const SMALLEST_PITCH: f64 = 2.5;
/// Lines run this far beyond the edge of the picture, so that their ends are never seen.
const BEYOND_EDGE: f64 = 60.0;

/// All that the yard is drawn from. The game builds one without a step of a run.
#[derive(Clone, Copy)]
pub(crate) struct Yard<'a> {
    pub train: &'a Train,
    pub styles: &'a DestinationStyles,
    pub shunting: &'a Shunting,
    /// The plan whose outgoing train is shown as the goal.
    pub goal: Option<&'a Plan>,
    /// Whether to say why the rolling car takes its track.
    pub shows_reasons: bool,
    /// How far the move has come, from 0 to 1.
    pub time: f64,
}

/// Draws the yard of a step, above the step's footnote if it has one.
pub(super) fn draw(scene: Scene<'_>, canvas: Canvas) -> Vec<Node> {
    let yard = Yard {
        shows_reasons: scene.switches.reasons,
        ..Yard::of(scene.step_state, scene.time)
    };
    let Some(note) = &scene.step_state.highlights.yard_note else {
        return yard.draw(canvas);
    };
    let mut parts = yard.draw(canvas.above_footnote());
    parts.push(canvas.footnote(canvas.width / 2.0, note, canvas.theme.ink));
    parts
}

impl<'a> Yard<'a> {
    pub(super) fn of(step_state: &'a StepState, time: f64) -> Self {
        let shows_goal = step_state.highlights.shows_goal;
        Self {
            train: step_state.train(),
            styles: step_state.styles(),
            shunting: &step_state.shunting,
            goal: shows_goal.then_some(&step_state.run.plan),
            shows_reasons: false,
            time,
        }
    }

    pub fn draw(self, canvas: Canvas) -> Vec<Node> {
        let rails = Rails::new(self, canvas);
        let vehicles = Vehicles::new(self, &rails, canvas);
        let layers = vec![
            ground::draw(self, &rails, canvas),
            vehicles::draw(self, &vehicles, canvas),
            annotations::draw(self, &rails, &vehicles, canvas),
        ];
        vec![canvas.scrolled(layers)]
    }

    /// Returns whether the method has opened a track yet. Until then, the yard shows placeholders.
    fn has_tracks(self) -> bool {
        self.shunting.extent.tracks > 0
    }

    /// Returns the index of the track that the current move uses.
    fn busy_track(self) -> Option<usize> {
        self.shunting.shunt.map(|shunt| shunt.track().index())
    }
}
