//! Shows that the two parts of a split destination belong together.

use super::Annotations;
use crate::model::Car;
use crate::scene::eased;
use crate::scene::marks::{arrow, chip_width};
use crate::scene::svg::{Node, Path};
use crate::scene::text::text_width;
use crate::scene::yard::itinerary::JOINED;
use crate::small_yard::position::Shunt;
use crate::words::msg;

/// An arrow needs this much room between the cars of two tracks.
const LEAST_GAP_FOR_ARROWS: f64 = 10.0;
/// The callout shows at most this many cars of each part, so that it stays short.
const MOST_CARS_PER_PART: usize = 3;

/// The cars that stand still on one sorting track.
struct TrackContents {
    first: Car,
    last: Car,
    count: usize,
}

impl Annotations<'_> {
    /// Draws an arrow wherever a split destination ends one track and starts the next.
    pub(super) fn split_arrows(&self) -> Node {
        if self.rails.tree.spacing - self.rails.sorting.height < LEAST_GAP_FOR_ARROWS {
            return Node::empty();
        }
        let tracks = self.rails.window.tracks().skip(1);
        Node::group(tracks.filter_map(|lower| self.split_arrow(lower - 1)))
    }

    /// Draws the arrow from the last car of `track`, between the tracks, to the start of the next.
    fn split_arrow(&self, track: usize) -> Option<Node> {
        let Self {
            yard,
            rails,
            canvas,
        } = *self;
        let (upper, lower) = (self.standing_on(track)?, self.standing_on(track + 1)?);
        let k = yard.train.destination_of(upper.last);
        if k != yard.train.destination_of(lower.first) || !yard.shunting.is_split[k.index()] {
            return None;
        }
        let count = upper.count as f64;
        let rear_x = rails.buffers_x + count * rails.size_on_track(count).pitch + 2.0;
        let y = rails.track_y(track);
        let between_tracks = f64::midpoint(y, rails.track_y(track + 1));
        let way = [
            (rear_x, y),
            (rear_x + 8.0, y),
            (rear_x + 8.0, between_tracks),
            (rails.buffers_x + 2.0, between_tracks),
        ];
        Some(arrow(&way, canvas.theme.ink, 1.6))
    }

    /// Returns the cars on a track, unless it is empty or is being pulled. A rolling car counts
    /// once it has arrived.
    fn standing_on(&self, track: usize) -> Option<TrackContents> {
        let shunting = self.yard.shunting;
        let cars = shunting.position.tracks.get(track)?;
        let own_move = shunting
            .shunt
            .filter(|shunt| shunt.track().index() == track);
        let arrived = match own_move {
            Some(Shunt::Back(_) | Shunt::Out(_)) => return None,
            Some(Shunt::Send(_)) if self.yard.time >= 1.0 => Some(&shunting.moving()[0]),
            _ => None,
        };
        Some(TrackContents {
            first: *cars.first().or(arrived)?,
            last: *arrived.or(cars.last())?,
            count: cars.len() + usize::from(arrived.is_some()),
        })
    }

    /// Draws a callout above the outgoing train, in which the two parts of a split destination
    /// join, enlarged. `first_pulled` is the first car of the part that has just arrived.
    pub(super) fn joining_callout(&self, first_pulled: Car) -> Node {
        let Self {
            yard,
            rails,
            canvas,
        } = *self;
        let theme = canvas.theme;
        let k = yard.train.destination_of(first_pulled);
        let (outgoing, pulled) = (&yard.shunting.position.outgoing, yard.shunting.moving());
        let is_own = |car: &&Car| yard.train.destination_of(**car) == k;
        let ahead = outgoing
            .iter()
            .rev()
            .take(MOST_CARS_PER_PART)
            .take_while(is_own)
            .count();
        let behind = pulled
            .iter()
            .take(MOST_CARS_PER_PART)
            .take_while(is_own)
            .count();
        let car_count = ahead + behind;

        // The two parts meet at this point on the roofs of the outgoing train.
        let meeting_x = rails.departure.0 + outgoing.len() as f64 * rails.outgoing.pitch;
        let roof_y = rails.departure.1 - rails.outgoing.height / 2.0;

        // The callout holds the cars, a tick and the text. Its seam is above the meeting point if
        // the edges of the picture allow that.
        let text = msg!(yard_one_block).to_string();
        let height = (0.78 * rails.lead.height).max(13.0);
        let (size, padding, half_height) = (0.7 * height, 0.4 * height, 0.7 * height);
        let pitch = chip_width(yard.styles, k, height) + 2.0;
        let width = car_count as f64 * pitch + text_width(&text, size) + 2.2 * height;
        let left = (meeting_x - padding - ahead as f64 * pitch)
            .min(rails.width - width - 3.0)
            .max(3.0);
        let y = roof_y - 1.15 * height;

        let mut pointer = Path::default();
        pointer.polygon([
            (meeting_x - 7.0, y + 0.6 * height),
            (meeting_x + 7.0, y + 0.6 * height),
            (meeting_x, roof_y),
        ]);
        let bubble = Node::rect(left, y - half_height, width, 2.0 * half_height).rounded(padding);
        let mut parts = vec![
            Node::from(pointer).fill(theme.good),
            bubble.fill(theme.marker).stroke(theme.good, 2.5),
        ];

        // The two parts slide together during the rest of the move.
        let progress = eased((yard.time - JOINED) / (1.0 - JOINED));
        let half_gap = 0.3 * height * (1.0 - progress);
        for place in 0..car_count {
            let shift = if place < ahead { -half_gap } else { half_gap };
            let x = left + padding + (place as f64 + 0.5) * pitch + shift;
            parts.push(canvas.chip(yard.styles, k, (x, y), height));
        }
        let seam_x = left + padding + ahead as f64 * pitch;
        let seam = Node::line((seam_x, y - half_height), (seam_x, y + half_height));
        let tick_x = left + car_count as f64 * pitch + height;
        let words = canvas.heading((tick_x + 0.6 * height, y), size, &text);
        parts.extend([
            seam.stroke(theme.good, 3.0),
            canvas.tick((tick_x, y), 0.4 * height),
            words.left_aligned(),
        ]);
        Node::group(parts)
    }
}
