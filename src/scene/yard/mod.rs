//! The yard, seen from above. The train comes over the hump from the right, and its cars roll left
//! through a tree of switches onto the sorting tracks. One engine does all the work, always from
//! behind. It pulls the cars of a track back over the hump, or onto the pull-out track. From there
//! it pushes them left again, along the departure track at the bottom. No car ever turns round, so
//! a train's front is on the left wherever it stands.
//!
//! A picture is made in three stages:
//! 1. `rails` lays the yard out, with the help of `sizes`, `switch_tree` and `track_window`.
//! 2. `itinerary` divides a move into legs, and `motion` places the vehicles for one instant.
//! 3. The other modules each draw one part. What does not move during a step is drawn only once,
//!    into [`FixedParts`].

mod annotations;
mod fixed_parts;
mod goal;
mod ground;
mod itinerary;
mod motion;
mod overview;
mod rail_path;
mod rails;
mod side_view;
mod sizes;
mod switch_tree;
mod switches;
mod track_ends;
mod track_window;
mod vehicles;

pub(super) use self::fixed_parts::FixedParts;
use self::motion::MovingVehicles;
pub(super) use self::rails::Rails;
use super::svg::Node;
use super::{Canvas, DrawnOnce, Scene, eased};
use crate::model::Train;
use crate::story::{DestinationStyles, Run, Shunting, StepState};

/// Cars that are closer than this cannot be told apart, so one body is drawn for several.
const SMALLEST_PITCH: f64 = 2.5;
/// Lines run this far beyond the edge of the picture, so that their ends are never seen.
const BEYOND_EDGE: f64 = 60.0;
/// The time at which the picture has changed over to the tracks that a move uses.
const CHANGED_OVER: f64 = 0.1;

/// All that the yard is drawn from. The game builds one without a step of a run.
#[derive(Clone, Copy)]
pub(crate) struct Yard<'a> {
    pub train: &'a Train,
    pub styles: &'a DestinationStyles,
    pub shunting: &'a Shunting,
    /// Whether to say why the rolling car takes its track.
    pub shows_reasons: bool,
    /// Whether a player may press the tracks. All of them are then in view, however narrow.
    pub is_playable: bool,
    /// How far the move has come, from 0 to 1.
    pub time: f64,
}

/// Draws the yard of a step, above the step's footnote if it has one.
pub(super) fn draw(scene: Scene<'_>, canvas: Canvas, drawn_once: &DrawnOnce) -> Vec<Node> {
    let yard = Yard {
        shows_reasons: scene.switches.reasons,
        ..Yard::of(scene.step_state, scene.time)
    };
    let Some(note) = &scene.step_state.highlights.yard_note else {
        return yard.draw(canvas, drawn_once);
    };
    let mut parts = yard.draw(canvas.above_footnote(), drawn_once);
    parts.push(canvas.footnote(canvas.width / 2.0, note, canvas.theme.ink));
    parts
}

/// Returns how far the picture has changed over from the tracks of the last move, from 0 to 1.
fn change_over_progress(time: f64) -> f64 {
    eased(time / CHANGED_OVER)
}

impl<'a> Yard<'a> {
    pub(super) fn of(step_state: &'a StepState, time: f64) -> Self {
        Self {
            train: step_state.train(),
            styles: step_state.styles(),
            shunting: &step_state.shunting,
            shows_reasons: false,
            is_playable: false,
            time,
        }
    }

    /// Returns a yard that the user plays in. `run` gives the train and its colours and labels.
    pub fn of_game(run: &'a Run, shunting: &'a Shunting, time: f64) -> Self {
        Self {
            train: run.train(),
            styles: &run.styles,
            shunting,
            shows_reasons: false,
            is_playable: true,
            time,
        }
    }

    pub fn draw(self, canvas: Canvas, drawn_once: &DrawnOnce) -> Vec<Node> {
        // The tracks in view always have their full height, so zooming only lengthens them.
        let canvas = canvas.scrolling_across_only();
        let fixed = drawn_once
            .yard
            .get_or_init(|| FixedParts::new(self, canvas, &drawn_once.ground));
        let (rails, itinerary) = (&fixed.rails, &fixed.itinerary);
        let mut moving = MovingVehicles::new(self, rails, itinerary, canvas);
        let (in_view, strength) = self.tracks_in_view(rails);
        if in_view.window != rails.window {
            moving.on_track.0.clear();
        }
        let layers = vec![
            fixed.ground.clone(),
            switches::draw(&fixed.switches, self.time, rails, itinerary, canvas),
            goal::within_move(self, rails, canvas),
            fixed
                .tracks(self, &in_view, canvas)
                .opacity(strength)
                .still(),
            fixed.outgoing.clone(),
            vehicles::standing(self, &moving.on_track, canvas).opacity(strength),
            vehicles::moving(self, &moving, canvas),
            side_view::vehicles(self, rails, &moving, canvas),
            fixed.overview.clone(),
            overview::moving_part(self, rails, canvas),
            annotations::draw(self, &in_view, &moving, canvas),
        ];
        vec![canvas.scrolled(layers)]
    }

    /// Returns the layout whose tracks are in view, and the strength of their cars.
    ///
    /// If the move is on other tracks than the last one, the old cars fade out and then the new
    /// ones fade in. Sliding there would take the cars off their rails.
    fn tracks_in_view(self, rails: &Rails) -> (Rails, f64) {
        let progress = change_over_progress(self.time);
        match rails.before_move(self) {
            Some(earlier) if progress < 0.5 => (earlier, 1.0 - 2.0 * progress),
            Some(_) => (*rails, 2.0 * progress - 1.0),
            None => (*rails, 1.0),
        }
    }

    /// Returns whether the method has opened a track yet. Until then, the yard shows placeholders.
    fn has_tracks(self) -> bool {
        self.shunting.extent.tracks > 0
    }

    /// Returns the index of the track that the current move uses.
    fn busy_track(self) -> Option<usize> {
        self.shunting.shunt.map(|shunt| shunt.track().index())
    }

    /// Returns how many cars stand on a track before the move. A placeholder has none.
    fn car_count_on(self, track: usize) -> usize {
        self.shunting.position.tracks.get(track).map_or(0, Vec::len)
    }
}

#[cfg(test)]
mod tests;
