//! Shows cars that are not really there: the outgoing train as it should become, and a copy of the
//! cars that still wait on the lead.

use super::Annotations;
use crate::scene::marks::widest_chip;
use crate::scene::svg::Node;
use crate::small_yard::position::Shunt;
use crate::words::msg;

/// A longer train gets no previews, because their cars would be too small to read.
const MOST_PREVIEWED_CARS: usize = 14;
/// The strength of the colours of the goal, which sets it apart from real cars.
const GOAL_STRENGTH: f64 = 0.45;

impl Annotations<'_> {
    /// Draws the goal as pale cars on the departure track.
    pub(super) fn goal(&self) -> Option<Node> {
        let Self {
            yard,
            rails,
            canvas,
        } = *self;
        let cars = yard.goal?.tracks().concat();
        if !rails.has_departure || cars.len() > MOST_PREVIEWED_CARS {
            return None;
        }
        let (left, y) = rails.departure;
        let (pitch, height) = (rails.outgoing.pitch, rails.outgoing.height);
        let pale = canvas.at_strength(GOAL_STRENGTH);
        let mut parts = Vec::new();
        for (place, &car) in cars.iter().enumerate() {
            let k = yard.train.destination_of(car);
            let at = (left + (place as f64 + 0.5) * pitch, y);
            parts.push(pale.badge(yard.styles, k, at, (pitch - 2.0, height), height / 6.0));
        }
        let size = canvas.font_size();
        let above = (left, y - height / 2.0 - size);
        let heading = canvas.heading(above, size, &msg!(yard_goal).to_string());
        parts.push(heading.left_aligned());
        Some(Node::group(parts))
    }

    /// Lists all cars that have yet to roll, above the yard. The list is only drawn if some of them
    /// are `hidden` beyond the right edge, and if there is room.
    pub(super) fn waiting_cars(&self, hidden: usize) -> Option<Node> {
        let Self {
            yard,
            rails,
            canvas,
        } = *self;
        let size = canvas.font_size();
        let (heading_height, height) = (1.5 * size, 1.8 * size);
        let top_of_yard = rails.track_y(0).min(rails.crest.1) - 3.5 * size;
        let has_room = top_of_yard >= heading_height + height + 12.0;
        let car_count = yard.train.car_count();
        if hidden == 0 || !has_room || car_count > MOST_PREVIEWED_CARS {
            return None;
        }
        let widest = widest_chip(yard.styles, yard.train.destinations(), height);
        let pitch = (widest + 2.0).min((rails.width - 16.0) / car_count as f64);
        let y = heading_height + 4.0 + height / 2.0;
        // The position is the one before the move, so a rolling car is still first on its lead.
        let rolling_count = usize::from(matches!(yard.shunting.shunt, Some(Shunt::Send(_))));
        let waiting = yard.shunting.position.lead.iter().skip(rolling_count);
        let mut parts = Vec::new();
        for (place, &car) in waiting.enumerate() {
            let k = yard.train.destination_of(car);
            let at = (8.0 + (place as f64 + 0.5) * pitch, y);
            parts.push(canvas.badge(yard.styles, k, at, (pitch - 2.0, height), height / 6.0));
        }
        let heading = canvas.caption((8.0, 0.8 * size), size, &msg!(yard_waiting).to_string());
        parts.push(heading.left_aligned());
        Some(Node::group(parts))
    }
}
