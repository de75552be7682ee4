//! The marker's hops along a puzzle's train. Each hop lays its plank on the shelves, as far as the
//! marker has moved. What the short hops lack is red.

use super::groups::PuzzleDiagram;
use super::marks::{HopCurve, Stretch, front, marker, plank_colours};
use crate::hardness::{Hop, Plank, Shelving};
use crate::scene::marks::{FADED, arrow};
use crate::scene::svg::Node;
use crate::scene::{Canvas, between};
use crate::story::StepState;
use crate::words::msg;

/// The height of a plank that lies on the shelves, in units of the font size.
const PLANK_HEIGHT: f64 = 1.5;

/// One hop, with the positions of its two ends.
struct PlankHop {
    plank: Plank,
    length: usize,
    hop: Hop,
    from: usize,
    to: usize,
    /// How far the marker has come, from 0 to 1.
    progress: f64,
}

pub(super) fn draw(
    step_state: &StepState,
    shelving: &Shelving,
    count: usize,
    progress: f64,
    canvas: Canvas,
) -> Vec<Node> {
    let (puzzle, train, size) = (shelving.puzzle(), step_state.train(), canvas.font_size());
    let roof = (0.15 * canvas.height).max(2.2 * size);
    let diagram = PuzzleDiagram::new(step_state, puzzle, roof + PLANK_HEIGHT * size, canvas);
    let (positions, hops) = (shelving.marker_positions(train), shelving.hops(train));
    let is_over = count >= hops.all().len() && progress >= 1.0;
    let is_landing = |car| {
        hops.all()
            .iter()
            .take(count)
            .any(|hop| hop.landing == Some(car))
    };

    let mut parts = diagram.ground();
    parts.extend([
        diagram.gaps(false),
        diagram.cars_up_to(
            puzzle.total(),
            |car| if is_landing(car) { 1.0 } else { FADED },
        ),
    ]);
    let front_x = diagram.x(0) - 1.3 * size;
    let mut marker_at = (diagram.x(puzzle.total()), roof);
    // The marker would stand at this position if every hop so far had been full.
    let mut due = puzzle.total();
    let planks = shelving.hop_order().into_iter().zip(hops.all());
    for (index, (plank, &hop)) in planks.enumerate().take(count) {
        let hop = PlankHop {
            plank,
            length: puzzle.length(plank),
            hop,
            from: positions[index],
            to: positions[index + 1],
            progress: if index + 1 == count { progress } else { 1.0 },
        };
        let curve = HopCurve {
            from: diagram.x(hop.from),
            to: hop.hop.landing.map_or(front_x, |_| diagram.x(hop.to)),
            y: roof,
            highest: roof - 1.2 * size,
        };
        parts.extend([
            hop.in_row(&diagram, step_state, canvas),
            hop.on_shelf(&diagram, step_state, canvas),
            curve.draw(hop.progress, plank_colours(step_state, plank).0, canvas),
        ]);
        marker_at = curve.point_at(hop.progress);
        due -= hop.length;
    }
    let reached = positions[count];
    if due < reached && progress >= 1.0 {
        let height = PLANK_HEIGHT * size;
        let uncovered = diagram.stretch(due..reached, roof + height / 2.0, height);
        parts.push(lacking(&uncovered, reached - due, canvas));
    }
    parts.push(front((front_x, roof), is_over && hops.is_won(), canvas));
    parts.push(marker(marker_at, canvas));
    parts
}

impl PlankHop {
    /// Draws the part of the plank that the marker has passed.
    fn on_shelf(
        &self,
        diagram: &PuzzleDiagram<'_>,
        step_state: &StepState,
        canvas: Canvas,
    ) -> Node {
        let height = PLANK_HEIGHT * canvas.font_size();
        let mut passed =
            diagram.stretch(self.to..self.from, diagram.shelf_top - height / 2.0, height);
        passed.across.start = between(passed.across.end, passed.across.start, self.progress);
        if self.from - self.to == self.length {
            return passed.plank(step_state, self.plank, self.length, canvas);
        }
        let (fill, ink) = plank_colours(step_state, self.plank);
        let (name, moved) = (self.plank.name(), self.from - self.to);
        let share = msg!(
            tag_short_hop,
            name = name.as_str(),
            moved,
            length = self.length
        );
        Node::group([
            passed.rect().fill(fill).stroke(canvas.theme.bad, 2.0),
            passed.label(&[share.to_string(), name], ink, canvas),
        ])
    }

    /// Draws an arrow along the plank's row, to the car on which the marker lands.
    fn in_row(&self, diagram: &PuzzleDiagram<'_>, step_state: &StepState, canvas: Canvas) -> Node {
        let (y, theme) = (diagram.row_y(self.plank), canvas.theme);
        let start = diagram.x(self.from);
        let end = self
            .hop
            .landing
            .map_or(diagram.x(0), |car| diagram.car_x(car));
        let mut parts = vec![
            Node::line((start, diagram.rows_top()), (start, y))
                .stroke(theme.ink, 1.2)
                .dashed(3.0, 3.0),
        ];
        let tip = between(start, (end + diagram.half_car()).min(start), self.progress);
        if start - tip > 6.0 {
            let way = [(start, y), (tip, y)];
            let colour = plank_colours(step_state, self.plank).0;
            parts.extend([
                arrow(&way, theme.ink, 4.5),
                Node::line(way[0], (tip + 8.0, y)).stroke(colour, 2.5),
            ]);
        }
        Node::group(parts)
    }
}

/// Marks a stretch of this many `units` that the marker should have passed, but has not.
fn lacking(stretch: &Stretch, units: usize, canvas: Canvas) -> Node {
    let theme = canvas.theme;
    let texts = [
        msg!(tag_misfit, is_short = true, units).to_string(),
        format!("−{units}"),
    ];
    let shape = stretch.rect().fill(&theme.faded(theme.bad, 0.12));
    Node::group([
        shape.stroke(theme.bad, 2.0).dashed(5.0, 3.0),
        stretch.label(&texts, theme.bad, canvas),
    ])
}
