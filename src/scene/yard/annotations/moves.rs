//! Says what the current move is, and why a rolling car takes its track.

use super::Annotations;
use crate::model::blocks;
use crate::scene::marks::chip_width;
use crate::scene::svg::Node;
use crate::scene::text::{SMALLEST_REMARK, SMALLEST_TEXT, size_to_fit, text_width};
use crate::scene::yard::ground::HUMP_REACH;
use crate::scene::yard::side_view::SideView;
use crate::small_yard::position::Shunt;
use crate::words::{Message, msg};

impl Annotations<'_> {
    /// Writes the move in a few large words, after the chip of a rolling car.
    pub(super) fn headline(&self) -> Option<Node> {
        let Self {
            yard,
            rails,
            canvas,
        } = *self;
        let (message, rolling_car) = match yard.shunting.shunt? {
            Shunt::Send(track) => (msg!(yard_to_track, track), yard.shunting.moving().first()),
            Shunt::Back(track) => (msg!(yard_pull_back, track), None),
            Shunt::Out(track) => (msg!(yard_pull_out, track), None),
        };
        let text = message.to_string();
        let rolling = rolling_car.map(|&car| yard.train.destination_of(car));

        // The headline stands above the lead, unless the side view does. It then stands below.
        let is_below = SideView::new(rails).is_some();
        let (top, bottom) = if is_below {
            let above_pull_out = rails.junction.1 - 0.55 * rails.lead.height;
            (self.below_hump_y() + 0.6 * self.name_size(), above_pull_out)
        } else {
            (
                rails.tracks_top,
                rails.throat.1 - HUMP_REACH * rails.lead.height,
            )
        };
        let height = (2.0 * canvas.font_size()).min(bottom - top - 2.0);
        let y = f64::midpoint(top, bottom);
        let free_from = if is_below {
            rails.way_down_x(y + height / 2.0) + 0.7 * rails.lead.height
        } else {
            rails.tree.root().0
        };
        let chip_room = rolling.map_or(0.0, |k| chip_width(yard.styles, k, height) + 6.0);
        let right = rails.width - 6.0;
        let size = size_to_fit(&text, right - free_from - chip_room, 0.62 * height);
        let left = f64::midpoint(free_from, right - chip_room - text_width(&text, size));
        if size < SMALLEST_TEXT {
            return None;
        }
        let words = canvas.heading((left + chip_room, y), size, &text);
        let chip_at = (left + chip_room / 2.0 - 3.0, y);
        let chip = rolling.map(|k| canvas.chip(yard.styles, k, chip_at, height));
        Some(Node::group([words.left_aligned()].into_iter().chain(chip)))
    }

    /// Says why the rolling car takes its track. If it follows another destination, that block is
    /// marked as complete. If it opens a track, each unfinished block at the end of another track
    /// is marked with the number of its cars that are still to come.
    pub(super) fn reasons(&self) -> Vec<Node> {
        let Self {
            yard,
            rails,
            canvas,
        } = *self;
        let (true, Some(Shunt::Send(chosen))) = (yard.shows_reasons, yard.shunting.shunt) else {
            return Vec::new();
        };
        let (train, tracks) = (yard.train, &yard.shunting.position.tracks);
        let opens_track = tracks.get(chosen.index()).is_none_or(Vec::is_empty);
        let reason = |track: usize| {
            let block = blocks(train, tracks.get(track)?).last()?;
            let missing = train.cars_of(train.destination_of(block[0])).len() - block.len();
            let (message, colour) = match missing {
                0 if track == chosen.index() => (msg!(yard_complete), canvas.theme.good),
                1.. if opens_track => (msg!(yard_to_come, count = missing), canvas.theme.muted),
                _ => return None,
            };
            self.under_last_block(track, block.len(), &message, colour)
        };
        rails.window.tracks().filter_map(reason).collect()
    }

    /// Writes `message` under the last `block_length` cars of a track, if there is room.
    fn under_last_block(
        &self,
        track: usize,
        block_length: usize,
        message: &Message,
        colour: &str,
    ) -> Option<Node> {
        let (rails, standing) = (self.rails, self.yard.car_count_on(track));
        let car = rails.size_on_track(standing as f64);
        let text = message.to_string();
        let room = (block_length + 1) as f64 * car.pitch;
        let size = size_to_fit(&text, room, self.small_font_size());
        let middle = rails.buffers_x + (standing as f64 - block_length as f64 / 2.0) * car.pitch;
        let x = middle.max(rails.buffers_x + text_width(&text, size) / 2.0);
        let y = rails.track_y(track) + car.height / 2.0 + 0.7 * size;
        let fits_between_tracks = rails.tree.spacing >= car.height + 1.4 * size;
        (size >= SMALLEST_REMARK && fits_between_tracks)
            .then(|| Node::text((x, y), size, &text).fill(colour).bold())
    }
}
