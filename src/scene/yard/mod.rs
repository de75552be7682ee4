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

use self::itinerary::Itinerary;
use self::motion::{MovingVehicles, StandingCars};
use self::rails::Rails;
use super::svg::Node;
use super::{Canvas, DrawnOnce, Scene, eased};
use crate::model::Train;
use crate::story::{DestinationStyles, Shunting, StepState};

/// Cars that are closer than this cannot be told apart, so one body is drawn for several.
const SMALLEST_PITCH: f64 = 2.5;
/// Lines run this far beyond the edge of the picture, so that their ends are never seen.
const BEYOND_EDGE: f64 = 60.0;
/// The time at which the picture has changed over to the tracks that a move uses.
const CHANGED_OVER: f64 = 0.16;

/// All that the yard is drawn from. The game builds one without a step of a run.
#[derive(Clone, Copy)]
pub(crate) struct Yard<'a> {
    pub train: &'a Train,
    pub styles: &'a DestinationStyles,
    pub shunting: &'a Shunting,
    /// Whether to say why the rolling car takes its track.
    pub shows_reasons: bool,
    /// Whether all tracks must be in view however narrow they get, as they must be for a player.
    pub shows_all_tracks: bool,
    /// How far the move has come, from 0 to 1.
    pub time: f64,
}

/// The layout and the drawings that are the same in every frame of a step.
pub(super) struct FixedParts {
    rails: Rails,
    itinerary: Itinerary,
    ground: Node,
    /// The numbers and the standing cars of the tracks in view.
    tracks: Node,
    /// The same for the tracks that were in view before this move, if those were others.
    earlier_tracks: Option<Node>,
    /// The outgoing train with its engine, and the rest of the goal.
    outgoing: Node,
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

impl FixedParts {
    fn new(yard: Yard<'_>, canvas: Canvas) -> Self {
        let rails = Rails::new(yard, canvas);
        let in_view = |rails: &Rails, standing: &StandingCars| {
            Node::shared_group([
                track_ends::draw(yard, rails, canvas),
                vehicles::cars(yard, &standing.0, canvas),
                annotations::car_numbers(yard, rails, &standing.0, canvas),
            ])
            .keyed(rails.window.first)
        };
        let earlier_tracks = rails.before_move(yard).map(|earlier| {
            // The last window may share tracks with the one before it, and no car is drawn twice.
            let leaving = earlier.window.tracks().filter(|&t| !rails.window.has(t));
            let standing = StandingCars::on_tracks(yard, &earlier, leaving, canvas);
            in_view(&earlier, &standing)
        });
        let standing = StandingCars::on_tracks(yard, &rails, rails.window.tracks(), canvas);
        let outgoing = StandingCars::outgoing(yard, &rails, canvas);
        Self {
            itinerary: Itinerary::new(yard, &rails),
            ground: Node::shared_group([
                ground::draw(&rails, canvas),
                side_view::hill(&rails, canvas),
                overview::fixed_part(yard, &rails, canvas),
            ]),
            tracks: in_view(&rails, &standing),
            earlier_tracks,
            outgoing: Node::shared_group([
                goal::beyond_move(yard, &rails, canvas),
                vehicles::cars(yard, &outgoing.0, canvas),
                Node::group(rails.road_engine().map(|at| vehicles::engine(at, canvas))),
            ]),
            rails,
        }
    }

    /// Draws the tracks in view. If the move is on other tracks than the last one, the picture
    /// fades over to them. Sliding there would take the cars off their rails.
    fn tracks_at(&self, time: f64) -> Node {
        let progress = change_over_progress(time);
        let Some(earlier) = self.earlier_tracks.as_ref().filter(|_| progress < 1.0) else {
            return Node::group([self.tracks.clone()]);
        };
        let mut both = [
            earlier.clone().opacity(1.0 - progress),
            self.tracks.clone().opacity(progress),
        ];
        both.sort_by_key(|tracks| tracks.key);
        Node::group(both)
    }
}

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
            shows_all_tracks: false,
            time,
        }
    }

    pub fn draw(self, canvas: Canvas, drawn_once: &DrawnOnce) -> Vec<Node> {
        // The tracks in view always have their full height, so zooming only lengthens them.
        let canvas = canvas.scrolling_across_only();
        let fixed = drawn_once
            .yard
            .get_or_init(|| FixedParts::new(self, canvas));
        let (rails, itinerary) = (&fixed.rails, &fixed.itinerary);
        let moving = MovingVehicles::new(self, rails, itinerary, canvas);
        let layers = vec![
            fixed.ground.clone(),
            switches::draw(self, rails, itinerary, canvas),
            goal::within_move(self, rails, canvas),
            fixed.tracks_at(self.time),
            fixed.outgoing.clone(),
            vehicles::moving(self, &moving, canvas),
            side_view::vehicles(self, rails, &moving, canvas),
            overview::moving_part(self, rails, canvas),
            annotations::draw(self, rails, &moving, canvas),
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

    /// Returns how many cars stand on a track before the move. A placeholder has none.
    fn car_count_on(self, track: usize) -> usize {
        self.shunting.position.tracks.get(track).map_or(0, Vec::len)
    }
}

#[cfg(test)]
mod tests;
