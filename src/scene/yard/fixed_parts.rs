//! The layout and the drawings that are the same in every frame of a step.

use std::cell::{OnceCell, RefCell};

use super::itinerary::Itinerary;
use super::motion::StandingCars;
use super::rails::Rails;
use super::switches::{self, Switch};
use super::{Yard, annotations, goal, ground, overview, side_view, track_ends, vehicles};
use crate::scene::Canvas;
use crate::scene::svg::Node;

/// The ground, with the layout and the canvas that it was drawn for. It rarely changes from one
/// step to the next, so it is kept until they do.
#[derive(Default)]
pub(in crate::scene) struct KeptGround(RefCell<Option<(Rails, Canvas, Node)>>);

impl KeptGround {
    fn get(&self, rails: &Rails, mut canvas: Canvas) -> Node {
        // The ground is the same whichever tracks are in view, and whatever the reader points at.
        let rails = Rails {
            window: rails.window.showing(0),
            ..*rails
        };
        canvas.focus = None;
        let mut kept = self.0.borrow_mut();
        kept.take_if(|(for_rails, for_canvas, _)| (*for_rails, *for_canvas) != (rails, canvas));
        let (.., ground) = kept.get_or_insert_with(|| {
            let parts = [
                ground::draw(&rails, canvas),
                side_view::hill(&rails, canvas),
                overview::tracks(&rails, canvas),
            ];
            (
                rails,
                canvas,
                Node::shared_group(parts).still().ignoring_pointer(),
            )
        });
        ground.clone()
    }
}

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
    pub(super) fn new(yard: Yard<'_>, canvas: Canvas, ground: &KeptGround) -> Self {
        let rails = Rails::new(yard, canvas);
        let outgoing = StandingCars::outgoing(yard, &rails, canvas);

        Self {
            itinerary: Itinerary::new(yard, &rails),
            switches: switches::before_move(yard, &rails),
            ground: ground.get(&rails, canvas),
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
