//! Names the parts of the yard, its cars, and the blocks of the outgoing train.

use super::Annotations;
use crate::model::{Car, blocks};
use crate::scene::svg::{Node, Path};
use crate::scene::text::{SMALLEST_REMARK, size_to_fit, tag_extent, text_width};
use crate::scene::yard::ground::HUMP_REACH;
use crate::scene::yard::motion::PlacedCar;
use crate::words::msg;

/// A shorter block of the outgoing train has no room for a bracket.
const SHORTEST_BRACKET: f64 = 6.0;

impl Annotations<'_> {
    /// Returns the y of the line of labels below the hump.
    fn below_hump_y(&self) -> f64 {
        let y = self.rails.throat.1 + HUMP_REACH * self.rails.lead.height + 0.5 * self.name_size();
        y.min(self.canvas.height - 0.7 * self.name_size())
    }

    fn name_size(&self) -> f64 {
        self.small_font_size().max(11.0)
    }

    /// Names the hump, the pull-out track and the goal, where there is room. Also says how many
    /// cars are `hidden` beyond the right edge.
    pub(super) fn place_names(&self, hidden: usize, is_departure_empty: bool) -> Node {
        let (rails, size) = (self.rails, self.name_size());
        let label = |at, text: &str| self.canvas.caption(at, size, text);
        let right = rails.width - 6.0;
        // A name must stay right of the way down, which has about the width of a car.
        let free_from = |y: f64| rails.way_down_x(y + 0.5 * size) + 0.55 * rails.lead.height;
        let mut labels = Vec::new();

        let (hump, y) = (msg!(yard_hump).to_string(), self.below_hump_y());
        let hump_width = text_width(&hump, size);
        let hump_start = rails.crest_x.max(free_from(y)).min(right - hump_width);
        labels.push(label((hump_start, y), &hump).left_aligned());
        if hidden > 0 && !rails.has_waiting_list {
            let more = msg!(yard_more_cars, count = hidden).to_string();
            let fits_beside = hump_start + hump_width + text_width(&more, size) + 8.0 < right;
            let y = if fits_beside { y } else { y + 1.4 * size };
            if y + 0.5 * size < self.canvas.height {
                // On a narrow canvas this label lies on the way down, so it has a plate.
                let at = (rails.width - tag_extent(&more, size).0 / 2.0, y);
                labels.push(self.canvas.tag(at, size, &more, self.canvas.theme.muted));
            }
        }
        if !rails.has_departure {
            return Node::group(labels);
        }

        let has_moved = self.yard.shunting.latest_track().is_some();
        let train = self.yard.train;
        let is_mixed = || {
            let cars: Vec<_> = train.cars().collect();
            blocks(train, &cars).count() > train.destination_count()
        };
        let (mixed, large) = (msg!(yard_mixed).to_string(), self.canvas.font_size());
        let mixed_start = hump_start + hump_width + 3.0 * size;
        if !has_moved
            && hidden == 0
            && is_mixed()
            && mixed_start + text_width(&mixed, large) < right
        {
            labels.push(
                self.canvas
                    .heading((mixed_start, y), large, &mixed)
                    .left_aligned(),
            );
        }
        let pull_out = msg!(yard_pull_out_track).to_string();
        // The junction's signal stands below the start of the pull-out track.
        if right - text_width(&pull_out, size) > rails.junction.0 + 0.4 * rails.lead.height {
            let y = rails.junction.1 + 0.55 * rails.lead.height + 0.7 * size;
            labels.push(label((right, y), &pull_out).right_aligned());
        }
        if is_departure_empty {
            let y = rails.departure.1 + 0.55 * rails.lead.height + 0.8 * size;
            let goal = msg!(yard_goal).to_string();
            labels.push(
                self.canvas
                    .heading((rails.departure.0, y), large, &goal)
                    .left_aligned(),
            );
        }
        Node::group(labels)
    }

    /// Writes each car's number under it on the sorting tracks, if the number fits there.
    pub(super) fn car_numbers(&self, cars: &[PlacedCar]) -> Node {
        let rails = self.rails;
        if !self.yard.shunting.has_car_numbers {
            return Node::empty();
        }
        let longest = self.yard.train.car_count().to_string();
        let room_below = rails.tree.spacing - rails.sorting.height - 2.0;
        let largest = room_below.min(self.small_font_size());
        let mut numbers = Vec::new();
        for (car, pose) in cars {
            let (x, y) = pose.middle();
            let is_on_sorting_track = x < rails.tree.left && y < rails.tracks_bottom;
            let size = size_to_fit(&longest, pose.length(), largest);
            if is_on_sorting_track && size >= SMALLEST_REMARK {
                let below = (x, y + rails.sorting.height / 2.0 + 0.65 * size);
                numbers.push(self.canvas.caption(below, size, &car.to_string()));
            }
        }
        Node::group(numbers)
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
        let y = rails.departure.1 + rails.lead.height / 2.0 + 3.0;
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
            let size = size_to_fit(label, length - 3.5, canvas.font_size());
            if size >= SMALLEST_REMARK {
                names.push(canvas.heading((f64::midpoint(from, to), name_y), size, label));
            }
        }
        Node::group([
            Node::from(brackets).stroke(canvas.theme.muted, 1.2),
            Node::group(names),
        ])
    }
}
