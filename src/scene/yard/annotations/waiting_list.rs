//! Lists the cars that have yet to roll, above a yard that is too narrow to show them on the lead.

use super::Annotations;
use crate::scene::marks::widest_chip;
use crate::scene::svg::Node;
use crate::small_yard::position::Shunt;
use crate::words::msg;

impl Annotations<'_> {
    pub(super) fn waiting_list(&self) -> Option<Node> {
        let Self {
            yard,
            rails,
            canvas,
        } = *self;
        // The position is the one before the move, so a rolling car is still first on its lead.
        let waiting: Vec<_> = match yard.shunting.shunt {
            Some(Shunt::Send(_)) => yard.shunting.position.lead.iter().skip(1).collect(),
            Some(Shunt::Back(_)) if yard.time >= 1.0 => yard.shunting.moving().iter().collect(),
            _ => yard.shunting.position.lead.iter().collect(),
        };
        if !rails.has_waiting_list || waiting.is_empty() {
            return None;
        }
        let size = canvas.font_size();
        let (heading_height, height) = (1.5 * size, 1.8 * size);
        let widest = widest_chip(yard.styles, yard.train.destinations(), height);
        let pitch = (widest + 4.0).min((rails.width - 16.0) / yard.train.car_count() as f64);
        let y = heading_height + 2.0 + height / 2.0;
        let mut parts = Vec::new();
        for (place, &car) in waiting.into_iter().enumerate() {
            let k = yard.train.destination_of(car);
            let at = (8.0 + (place as f64 + 0.5) * pitch, y);
            parts.push(canvas.badge(yard.styles, k, at, (pitch - 2.0, height), height / 7.0));
        }
        let heading = canvas.caption((8.0, 0.8 * size), size, &msg!(yard_waiting).to_string());
        parts.push(heading.left_aligned());
        Some(Node::group(parts))
    }
}
