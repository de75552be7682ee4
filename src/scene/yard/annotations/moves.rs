//! Says what the current move is, and why a rolling car takes its track.

use super::Annotations;
use crate::model::blocks;
use crate::scene::marks::widest_chip;
use crate::scene::svg::{Node, Path};
use crate::scene::text::{SMALLEST_REMARK, size_to_fit, text_width};
use crate::scene::yard::motion::MovingVehicles;
use crate::small_yard::position::Shunt;
use crate::words::{Message, msg};

/// The headline has chips for at most this many destinations.
const MOST_CHIPS: usize = 4;

impl Annotations<'_> {
    /// Writes the move in a few large words below the tracks, after the chips of the cars it takes.
    pub(super) fn headline(&self) -> Option<Node> {
        let Self {
            yard,
            rails,
            canvas,
        } = *self;
        let text = match yard.shunting.shunt? {
            Shunt::Send(track) => msg!(yard_to_track, track),
            Shunt::Back(track) => msg!(yard_pull_back, track),
            Shunt::Out(track) => msg!(yard_pull_out, track),
        }
        .to_string();
        let taken = blocks(yard.train, yard.shunting.moving());
        let mut named: Vec<_> = taken
            .map(|block| yard.train.destination_of(block[0]))
            .collect();
        if named.len() > MOST_CHIPS {
            named.clear();
        }

        let (top, bottom) = (
            rails.tracks_bottom,
            rails.departure.1 - 0.55 * rails.lead.height,
        );
        let (height, y) = (
            (1.8 * canvas.font_size()).min(bottom - top - 4.0),
            f64::midpoint(top, bottom),
        );
        let pitch = widest_chip(yard.styles, named.iter().copied(), height) + 3.0;
        let (left, chips_width) = (rails.buffers_x, named.len() as f64 * pitch + 3.0);
        let room = rails.throat.0 - left - chips_width;
        let size = size_to_fit(&text, room, 0.66 * height);
        if size < SMALLEST_REMARK {
            return None;
        }
        let words = canvas.heading((left + chips_width, y), size, &text);
        let chip = |(place, &k)| {
            canvas.chip(
                yard.styles,
                k,
                (left + (place as f64 + 0.5) * pitch, y),
                height,
            )
        };
        Some(Node::group(
            named
                .iter()
                .enumerate()
                .map(chip)
                .chain([words.left_aligned()]),
        ))
    }

    /// Frames the car that rolls, so that it is not confused with the next one at the hump.
    pub(super) fn rolling_car_frame(&self, vehicles: &MovingVehicles) -> Option<Node> {
        let shunting = self.yard.shunting;
        let Some(Shunt::Send(_)) = shunting.shunt else {
            return None;
        };
        let rolling = shunting.moving()[0];
        let (_, pose) = vehicles.cars.iter().find(|(car, _)| *car == rolling)?;
        let mut frame = Path::default();
        frame.polygon(pose.corners((2.5, 2.5)));
        Some(Node::from(frame).stroke(self.canvas.theme.good, 3.0))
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
