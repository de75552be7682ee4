//! Two plans for one train, side by side or one above the other.

use super::svg::{Node, Point};
use super::text::size_to_fit;
use super::theme::colours;
use super::track_rows::{Cells, TrackRows};
use super::{Canvas, Within};
use crate::hardness::worst_case::Crossings;
use crate::model::{Car, Destination};
use crate::story::{PlanComparison, PlanMarks, StepState};
use crate::words::{Message, msg};

/// The plans stand side by side if each car then gets at least this width.
const NARROWEST_SIDE_BY_SIDE: f64 = 26.0;
/// The height of a plan's title, in units of the font size.
const TITLE_HEIGHT: f64 = 1.6;

pub(super) fn draw(
    step_state: &StepState,
    comparison: &PlanComparison,
    canvas: Canvas,
) -> Vec<Node> {
    let counts = comparison
        .plans
        .each_ref()
        .map(|(_, plan)| plan.track_count());
    let diagrams = layout(step_state, counts, canvas);
    let guaranteed = 2 * counts[1] - 1;
    let allowed = match comparison.marks {
        PlanMarks::ExtraTracks => counts[0].min(counts[1]),
        PlanMarks::Guarantee | PlanMarks::Crossings(_) => guaranteed,
    };
    let mut parts = Vec::new();
    for (index, (diagram, (method, plan))) in diagrams.iter().zip(&comparison.plans).enumerate() {
        let tracks = msg!(result_tracks, count = counts[index]);
        parts.push(title(
            diagram,
            &msg!(plans_title, method = method.clone(), tracks),
        ));
        parts.extend((0..counts[index]).map(|row| diagram.track_ground(row, row >= allowed)));
        if let PlanMarks::Crossings(car) = comparison.marks {
            parts.push(diagram.column_band(car, counts[index]));
            parts.push(diagram.bars(plan.tracks()));
            // A disc takes the place of the marked car.
            parts.push(diagram.cars(plan.tracks(), |other| (other != car).then_some(1.0)));
        } else {
            parts.push(diagram.tracks(plan.tracks()));
        }
    }
    if let PlanMarks::Crossings(car) = comparison.marks {
        parts.extend(crossings(&diagrams, comparison, car));
    }
    if comparison.marks == PlanMarks::Guarantee && counts[0] > guaranteed {
        let (first, y) = (diagrams[0], diagrams[0].rows.start(guaranteed));
        let limit = Node::line((first.left, y), (first.right, y));
        parts.push(limit.stroke(canvas.theme.bad, 2.0).dashed(6.0, 4.0));
    }
    parts
}

/// Returns a diagram for each plan. Their rows are equally high, so that the eye can compare them.
fn layout(step_state: &StepState, counts: [usize; 2], canvas: Canvas) -> [TrackRows<'_>; 2] {
    let (size, cars) = (canvas.font_size(), step_state.train().car_count());
    let (title, bottom) = (TITLE_HEIGHT * size, canvas.above_footnote().height);
    let right = canvas.width - size;
    let diagram = |across, down, count| {
        let across = Cells {
            room: across,
            count: cars,
        };
        TrackRows::new(step_state, canvas, &across, Cells { room: down, count })
    };
    let half = canvas.width / 2.0;
    if (half - 6.0 * size) / cars as f64 >= NARROWEST_SIDE_BY_SIDE {
        let rows = counts[0].max(counts[1]);
        return [0.0..half - 0.5 * size, half..right]
            .map(|across| diagram(across, title..bottom, rows));
    }
    let pitch = (bottom - 2.0 * title) / (counts[0] + counts[1]) as f64;
    let upper = diagram(
        0.0..right,
        title..title + pitch * counts[0] as f64,
        counts[0],
    );
    let top = upper.rows.end() + title;
    [
        upper,
        diagram(0.0..right, top..top + pitch * counts[1] as f64, counts[1]),
    ]
}

fn title(diagram: &TrackRows<'_>, message: &Message) -> Node {
    let (canvas, text) = (diagram.canvas, message.to_string());
    let size = size_to_fit(&text, diagram.right - diagram.left, canvas.font_size());
    let at = (
        diagram.left,
        diagram.rows.start(0) - 0.65 * canvas.font_size(),
    );
    canvas.heading(at, size, &text).left_aligned()
}

fn joints_heading(diagram: &TrackRows<'_>) -> Node {
    let (canvas, size) = (diagram.canvas, diagram.canvas.font_size());
    let at = (
        diagram.right + 0.6 * size,
        diagram.rows.start(0) - 0.65 * size,
    );
    canvas
        .caption(at, 0.9 * size, &msg!(heading_joints).to_string())
        .right_aligned()
}

/// Draws a disc where each track crosses `car`. The second plan also gets one at each joint.
fn crossings(diagrams: &[TrackRows<'_>; 2], comparison: &PlanComparison, car: Car) -> Vec<Node> {
    let plans = comparison.plans.each_ref();
    let [first, second] = plans.map(|(_, plan)| Crossings::of(diagrams[0].train, plan, car));
    // An interval has the same number in both plans: that of its track in the first.
    let numbered = |destination: Option<Destination>| {
        let row = first
            .tracks
            .iter()
            .position(|&other| other == destination)?;
        Some((destination?, row + 1))
    };
    let mut parts = Vec::new();
    for (diagram, tracks) in diagrams.iter().zip([&first.tracks, &second.tracks]) {
        for (row, &destination) in tracks.iter().enumerate() {
            let at = (diagram.x(car), diagram.rows.middle(row));
            parts.push(disc(diagram, at, numbered(destination)));
        }
    }
    let diagram = &diagrams[1];
    for (row, &destination) in second.joints.iter().enumerate() {
        let at = (diagram.right, diagram.rows.start(row + 1));
        parts.push(disc(diagram, at, numbered(destination)));
    }
    parts.push(joints_heading(diagram));
    parts
}

/// Draws a disc with the colour and the number of an `interval`, or an empty one.
fn disc(diagram: &TrackRows<'_>, at: Point, interval: Option<(Destination, usize)>) -> Node {
    let theme = diagram.canvas.theme;
    let radius = (0.48 * diagram.rows.pitch).within(1.0, 0.9 * diagram.canvas.font_size());
    let circle = Node::circle(at, radius).stroke(theme.ink, 2.0);
    let Some((k, number)) = interval else {
        return circle.fill(theme.paper).dashed(4.0, 3.0);
    };
    let (fill, ink) = colours(diagram.styles, k);
    Node::group([
        circle.fill(fill),
        Node::text(at, 1.25 * radius, &number.to_string())
            .fill(ink)
            .bold(),
    ])
}
