//! The picture for a proof by weights. If the proof says that K tracks are needed, the picture
//! shows K − 1 laps. The weights that the destinations must cross are laid end to end along these
//! laps, and do not all fit. The rest goes into an extra row, which is marked as having no room.

use super::canvas::Axis;
use super::marks::Specks;
use super::svg::Node;
use super::text::size_to_fit;
use super::{Canvas, Within};
use crate::model::Track;
use crate::solve::bound::Weighing;
use crate::story::StepState;
use crate::words::msg;

/// A bar that is thinner than this has no room for a label, and is drawn as a speck.
const THINNEST_LABELLED_BAR: f64 = 11.0;

/// The geometry of the picture. Row `laps` is the extra row.
struct LapRows {
    canvas: Canvas,
    laps: usize,
    /// The weight of one whole lap, W.
    lap_weight: u64,
    axis: Axis,
    /// The extra row keeps this height, however many laps there are.
    extra_row_height: f64,
    left: f64,
    right: f64,
}

pub(super) fn draw(step_state: &StepState, weights: &[u32], canvas: Canvas) -> Vec<Node> {
    let Some(weighing) = Weighing::new(step_state.train(), weights) else {
        return Vec::new();
    };
    let (total, laps) = (weighing.total, weighing.bound() - 1);
    let rows = LapRows::new(laps, total, canvas);
    let mut parts = rows.headings_and_frame();
    parts.extend(rows.bars(step_state, &weighing));

    let needed = weighing.needed();
    let room = (laps as u64 * total).saturating_sub(weighing.at_zero);
    let note = msg!(note_overflow, needed, laps, room);
    parts.push(canvas.footnote(canvas.width / 2.0, &note, canvas.theme.bad));
    parts
}

impl LapRows {
    fn new(laps: usize, lap_weight: u64, canvas: Canvas) -> Self {
        let size = canvas.font_size();
        let extra_row_height = (canvas.height / (laps as f64 + 3.0)).within(1.4 * size, 60.0);
        let bottom = canvas.height - 2.4 * size - extra_row_height;
        Self {
            canvas,
            laps,
            lap_weight,
            axis: Axis::fixed(2.0 * size..bottom, laps, 70.0),
            extra_row_height,
            left: 4.6 * size,
            right: canvas.width - size,
        }
    }

    /// Returns the y of the middle of a row, and the height of its bars.
    fn row(&self, lap: usize) -> (f64, f64) {
        if lap < self.laps {
            return (self.axis.middle(lap), 0.8 * self.axis.pitch);
        }
        let top = self.axis.end() + 0.6 * self.canvas.font_size();
        (
            top + self.extra_row_height / 2.0,
            0.8 * self.extra_row_height,
        )
    }

    /// Returns where a lap has crossed this much weight.
    fn x(&self, weight: u64) -> f64 {
        self.left + (self.right - self.left) * weight as f64 / self.lap_weight as f64
    }

    fn heading(&self, lap: usize, text: &str, colour: &str) -> Node {
        let (y, height) = self.row(lap);
        let largest = self
            .canvas
            .font_size()
            .min(height.max(THINNEST_LABELLED_BAR));
        let size = size_to_fit(text, self.left - 12.0, largest);
        Node::text((self.left - 8.0, y), size, text)
            .fill(colour)
            .right_aligned()
    }

    /// Draws the title, the names of the rows, and a dashed frame round the extra row.
    fn headings_and_frame(&self) -> Vec<Node> {
        let Self {
            canvas,
            left,
            right,
            ..
        } = *self;
        let (theme, size) = (canvas.theme, canvas.font_size());
        let title = msg!(circle_lap_passes, total = self.lap_weight).to_string();
        let mut parts = vec![canvas.caption((f64::midpoint(left, right), size), size, &title)];
        for lap in self.axis.sampled(THINNEST_LABELLED_BAR + 2.0) {
            let name = msg!(heading_lap, track = Track::at(lap)).to_string();
            parts.push(self.heading(lap, &name, theme.muted));
        }
        let (y, height) = self.row(self.laps);
        let top = y - height / 2.0 - 3.0;
        let frame = Node::rect(left - 3.0, top, right - left + 6.0, height + 6.0).rounded(5.0);
        parts.push(frame.stroke(theme.bad, 2.0).dashed(6.0, 4.0));
        let no_room = msg!(tag_no_room).to_string();
        parts.push(self.heading(self.laps, &no_room, theme.bad).bold());
        parts
    }

    /// Draws a bar for each destination, broken where a lap ends, and a cross after the last bar.
    fn bars(&self, step_state: &StepState, weighing: &Weighing) -> Vec<Node> {
        let (canvas, styles, total) = (self.canvas, step_state.styles(), self.lap_weight);
        let mut parts = Vec::new();
        let mut specks = Specks::new(styles);
        // The first lap starts after the joint, so the joint's weight counts as used up.
        let mut used = weighing.at_zero;
        for k in step_state.train().destinations() {
            let end = used + total - weighing.heaviest[k.index()].weight;
            while used < end {
                let (lap, from) = ((used / total) as usize, used % total);
                let to = (from + end - used).min(total);
                let (y, height) = self.row(lap);
                let (x, width) = (self.x(from), self.x(to) - self.x(from));
                if height >= THINNEST_LABELLED_BAR {
                    let middle = (x + width / 2.0, y);
                    parts.push(canvas.badge(styles, k, middle, (width - 2.0, height), 3.0));
                } else {
                    specks.path(k, 1.0).rect(x, y - height / 2.0, width, height);
                }
                used += to - from;
            }
        }
        parts.push(specks.into_node());
        let (y, height) = self.row(self.laps);
        let last_corner = (self.x((used - 1) % total + 1), y - height / 2.0);
        parts.push(canvas.cross(last_corner, 0.62 * canvas.font_size()));
        parts
    }
}
