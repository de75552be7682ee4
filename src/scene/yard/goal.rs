//! Draws the goal: a faint outline of the outgoing train, which the real cars fill from the left.

use std::ops::Range;

use super::Yard;
use super::itinerary::JOINED;
use super::rail_path::Pose;
use super::rails::Rails;
use crate::scene::Canvas;
use crate::scene::marks::{FADED, Specks};
use crate::scene::svg::{Node, Path};
use crate::small_yard::position::Shunt;

/// Shorter cars have no room for a label each, so each block of them is outlined as a whole.
const SHORTEST_SINGLE_CAR: f64 = 16.5;
/// A shorter block gets no outline and no label.
const SHORTEST_OUTLINED: f64 = 12.0;
/// With shorter cars than this, so few blocks would have room for a label that none gets one.
const SHORTEST_CAR_IN_OUTLINE: f64 = 4.0;

/// Returns the places in the outgoing train that the current move fills.
fn filled_by_move(yard: Yard<'_>) -> Range<usize> {
    let filled = yard.shunting.position.outgoing.len();
    match yard.shunting.shunt {
        Some(Shunt::Out(_)) => filled..filled + yard.shunting.moving().len(),
        _ => filled..filled,
    }
}

/// Draws the places that are still empty after the current move.
pub(super) fn beyond_move(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    let places = filled_by_move(yard).end..yard.train.car_count();
    draw(places, yard, rails, canvas).with("data-goal", "")
}

/// Draws the places that the current move fills, until its cars have arrived there.
pub(super) fn within_move(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    if yard.time >= JOINED {
        return Node::empty();
    }
    draw(filled_by_move(yard), yard, rails, canvas)
}

fn draw(places: Range<usize>, yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    if !rails.has_departure || places.is_empty() {
        return Node::empty();
    }
    let (size, faint) = (rails.outgoing, canvas.at_strength(FADED));
    let pose_of = |places: Range<usize>| {
        let x = rails.departure.0 + places.start as f64 * size.pitch;
        let length = places.len() as f64 * size.pitch;
        Pose::level((x, rails.departure.1), length, size.height)
    };
    let Some(order) = &yard.shunting.outgoing_order else {
        // The player chooses the order, so the outline has no colours.
        let mut outlines = Path::default();
        for place in places {
            outlines.polygon(pose_of(place..place + 1).corners((0.0, 0.0)));
        }
        let outlines = Node::from(outlines).fill(canvas.theme.paper);

        return Node::group([outlines.stroke(canvas.theme.muted, 1.0).dashed(3.0, 2.5)]);
    };

    let (mut outlines, mut specks) = (Vec::new(), Specks::new(yard.styles));
    let mut block_end = 0;
    for &k in order {
        let block_start = block_end;
        block_end += yard.train.cars_of(k).len();
        let empty = block_start.max(places.start)..block_end.min(places.end);
        let step = if size.pitch < SHORTEST_SINGLE_CAR {
            empty.len().max(1)
        } else {
            1
        };
        for start in empty.step_by(step) {
            let pose = pose_of(start..start + step);
            let (length, height) = (pose.length(), pose.height);
            if !canvas.shows(pose.middle(), length) {
                continue;
            }
            if length < SHORTEST_OUTLINED || size.pitch < SHORTEST_CAR_IN_OUTLINE {
                specks.path(k, FADED).polygon(pose.corners((0.0, 0.0)));
            } else {
                let radius = height.min(length) / 7.0;
                let outline = faint.badge(yard.styles, k, pose.middle(), (length, height), radius);
                outlines.push(outline.keyed(start));
            }
        }
    }
    Node::group([specks.into_node(), Node::group(outlines).dashed(3.0, 2.5)])
}
