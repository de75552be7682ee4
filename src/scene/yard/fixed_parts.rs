//! The layout and the drawings that are the same in every frame of a step.

use std::cell::OnceCell;

use super::itinerary::Itinerary;
use super::motion::StandingCars;
use super::rails::Rails;
use super::switches::{self, Switch};
use super::{Yard, annotations, goal, ground, overview, side_view, track_ends, vehicles};
use crate::scene::Canvas;
use crate::scene::drawn_once::Background;
use crate::scene::svg::Node;

pub(in crate::scene) struct FixedParts {
    pub(super) rails: Rails,
    pub(super) itinerary: Itinerary,
    pub(super) switches: Vec<Switch>,
    pub(super) ground: Node,
    /// The outgoing train with its engine, and the rest of the goal.
    pub(super) outgoing: Node,
    pub(super) overview: Node,
    /// The tracks that the move uses, and those that were in view before it. Each is drawn when a
    /// frame first needs it.
    own_tracks: OnceCell<Node>,
    earlier_tracks: OnceCell<Node>,
}

impl FixedParts {
    pub(super) fn new(yard: Yard<'_>, canvas: Canvas, kept_ground: &Background<Rails>) -> Self {
        let rails = Rails::new(yard, canvas);
        let outgoing = StandingCars::outgoing(yard, &rails, canvas);

        // The ground is the same whichever tracks are in view.
        let at_first_track = Rails {
            window: rails.window.showing(0),
            ..rails
        };
        let draw_ground = |rails: &Rails| {
            vec![
                ground::draw(rails, canvas),
                side_view::hill(rails, canvas),
                overview::tracks(rails, canvas),
            ]
        };
        Self {
            itinerary: Itinerary::new(yard, &rails),
            switches: switches::before_move(yard, &rails),
            ground: kept_ground.get(at_first_track, canvas, draw_ground),
            outgoing: Node::shared_group([
                goal::beyond_move(yard, &rails, canvas),
                vehicles::standing(yard, &outgoing, canvas),
                Node::group(rails.road_engine().map(|at| vehicles::engine(at, canvas))),
            ]),
            overview: Node::shared_group([overview::standing_cars(yard, &rails, canvas)]),
            own_tracks: OnceCell::new(),
            earlier_tracks: OnceCell::new(),
            rails,
        }
    }

    /// Returns the numbers and the standing cars of the tracks that `in_view` shows.
    pub(super) fn tracks(&self, yard: Yard<'_>, in_view: &Rails, canvas: Canvas) -> Node {
        let drawn = if in_view.window == self.rails.window {
            &self.own_tracks
        } else {
            &self.earlier_tracks
        };
        let draw = || {
            let standing = StandingCars::on_tracks(yard, in_view, canvas);
            Node::shared_group([
                track_ends::draw(yard, in_view, canvas),
                vehicles::standing(yard, &standing, canvas),
                annotations::car_numbers(yard, in_view, &standing.0, canvas),
            ])
        };
        drawn.get_or_init(draw).clone()
    }
}
