//! Names the parts of the yard, its cars, and the blocks of the outgoing train.

use super::Annotations;
use crate::model::{Car, blocks};
use crate::scene::canvas::stride;
use crate::scene::svg::{Node, Path};
use crate::scene::text::{SMALLEST_REMARK, SMALLEST_TEXT, size_to_fit, text_width};
use crate::scene::yard::SMALLEST_PITCH;
use crate::scene::yard::motion::Vehicles;
use crate::words::msg;

/// A shorter block of the outgoing train has no room for a bracket.
const SHORTEST_BRACKET: f64 = 6.0;

impl Annotations<'_> {
    /// Names the hump and the empty departure track. Also says how many cars are `hidden` beyond
    /// the right edge, and whether tracks are left out.
    pub(super) fn place_names(&self, hidden: usize, is_departure_empty: bool) -> Node {
        let rails = self.rails;
        let size = self.small_font_size().max(11.0);
        let label = |at, text: &str| self.canvas.caption(at, size, text);
        let right = rails.width - 6.0;

        // The hump's name stands below the cars on the lead, and right of the way down.
        let hump = msg!(yard_hump).to_string();
        let below_lead = rails.lead_start.1 + rails.lead.height / 2.0;
        let y = (rails.throat.1 + 0.2 * size).max(below_lead) + 0.75 * size;
        let right_of_crest = rails.crest.0 + 0.3 * (rails.crest.0 - rails.throat.0);
        let hump_start = right_of_crest.max(rails.clear_of_way_down(y + 0.5 * size + 6.0));
        let hump_end = hump_start + text_width(&hump, size);
        let mut labels = vec![label((hump_end, y), &hump).right_aligned()];

        if hidden > 0 {
            let more = msg!(yard_more_cars, count = hidden).to_string();
            let fits_beside = hump_end + text_width(&more, size) + 14.0 < rails.width;
            let y = if fits_beside { y } else { y + 1.3 * size };
            labels.push(label((right, y), &more).right_aligned());
        }
        if rails.has_departure && is_departure_empty {
            let y = rails.departure.1 + rails.lead.height / 2.0 + 0.9 * size;
            let outgoing = msg!(yard_outgoing).to_string();
            labels.push(label((rails.departure.0, y), &outgoing).left_aligned());
            let every = stride(rails.spacing, SMALLEST_PITCH);
            if every > 1 {
                let thinned = msg!(yard_thinned, every).to_string();
                labels.push(label((right, y), &thinned).right_aligned());
            }
        }
        Node::group(labels)
    }

    /// Writes each car's number under it on the sorting tracks, if even the longest number fits.
    pub(super) fn car_numbers(&self, vehicles: &Vehicles) -> Option<Node> {
        let rails = self.rails;
        let longest = self.yard.train.car_count().to_string();
        let room_below = rails.spacing - rails.sorting.height - 2.0;
        let largest = room_below.min(self.small_font_size());
        let size = size_to_fit(&longest, rails.sorting.pitch - 1.0, largest);
        if !self.yard.shunting.has_car_numbers || size < SMALLEST_REMARK {
            return None;
        }
        let last_track_y = rails.track_y(rails.track_count - 1);
        let mut numbers = Vec::new();
        for (car, pose) in &vehicles.cars {
            let (x, y) = pose.middle();
            let is_on_sorting_track = x < rails.fan_x && y <= last_track_y + 1.0;
            if is_on_sorting_track {
                let below = (x, y + pose.height / 2.0 + 0.65 * size);
                numbers.push(self.canvas.caption(below, size, &car.to_string()));
            }
        }
        Some(Node::group(numbers))
    }

    /// Draws a bracket and a label under each block of the outgoing train.
    pub(super) fn block_names(&self, outgoing: &[Car]) -> Node {
        let Self {
            yard,
            rails,
            canvas,
        } = *self;
        let mut brackets = Path::default();
        let mut names = Vec::new();
        let mut x = rails.departure.0;
        let y = rails.departure.1 + rails.outgoing.height / 2.0 + 4.0;
        let name_y = y + 4.0 + 0.6 * canvas.font_size();
        for block in blocks(yard.train, outgoing) {
            let length = block.len() as f64 * rails.outgoing.pitch;
            let (from, to) = (x + 1.5, x + length - 1.5);
            x += length;
            if length < SHORTEST_BRACKET || !canvas.shows((from, y), length) {
                continue;
            }
            brackets.polyline([(from, y), (from, y + 3.0), (to, y + 3.0), (to, y)]);
            let label = yard.styles.label(yard.train.destination_of(block[0]));
            let size = size_to_fit(label, length - 1.5, 1.1 * canvas.font_size());
            if size >= SMALLEST_TEXT {
                names.push(canvas.heading((f64::midpoint(from, to), name_y), size, label));
            }
        }
        Node::group([
            Node::from(brackets).stroke(canvas.theme.muted, 1.2),
            Node::group(names),
        ])
    }
}
