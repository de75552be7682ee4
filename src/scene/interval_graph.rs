//! The interval graph G(S): a ring of destinations, with an edge between each two that overlap. The
//! destinations of one track stand together on a grey band, and have no edge between them.

use std::f64::consts::TAU;

use super::svg::{Node, Path, Point};
use super::{Canvas, Within};
use crate::model::Destination;
use crate::story::StepState;
use crate::words::msg;

/// A band is drawn as this many straight pieces for each step round the ring.
const PIECES_PER_STEP: usize = 4;

pub(super) fn draw(step_state: &StepState, canvas: Canvas) -> Vec<Node> {
    let (run, theme, size) = (&step_state.run, canvas.theme, canvas.font_size());
    let (train, order) = (run.train(), run.plan.order(run.train()));
    let room = canvas.width.min(canvas.height) / 2.0 - 1.4 * size;
    let node_radius = (2.4 * room / (order.len() + 3) as f64).within(1.0, 0.24 * room + 1.0);
    let on_ring = |place: f64, radius: f64| -> Point {
        let angle = TAU * (place / order.len() as f64 - 0.375);
        (
            canvas.width / 2.0 + radius * angle.cos(),
            canvas.height / 2.0 + radius * angle.sin(),
        )
    };
    let ring_radius = room - 1.25 * node_radius;
    let node_at = |place: usize| on_ring(place as f64, ring_radius);

    let mut parts = Vec::new();
    let track_of = |&k: &Destination| run.tracks_of(k).0;
    let mut first = 0;
    for members in order.chunk_by(|one, next| track_of(one) == track_of(next)) {
        let pieces = PIECES_PER_STEP * (members.len() - 1);
        let along = |piece| {
            on_ring(
                first as f64 + piece as f64 / PIECES_PER_STEP as f64,
                ring_radius,
            )
        };
        // A band of one node needs two points too, or its round ends would not be drawn.
        let band = Path::through((0..=pieces).chain([pieces]).map(along));
        parts.push(
            Node::from(band)
                .stroke(theme.wash, 2.5 * node_radius)
                .round_ended(),
        );
        let name = msg!(heading_track, track = track_of(&members[0])).to_string();
        let outside = on_ring(
            first as f64 + (members.len() - 1) as f64 / 2.0,
            room + 0.8 * size,
        );
        parts.push(canvas.caption(outside, 0.9 * size, &name));
        first += members.len();
    }
    let mut edges = Path::default();
    for (place, &one) in order.iter().enumerate() {
        for earlier in (0..place).filter(|&earlier| train.overlap(order[earlier], one)) {
            edges.polyline([node_at(earlier), node_at(place)]);
        }
    }
    parts.push(Node::from(edges).stroke(theme.bad, 2.0));
    let node = |(place, &k)| canvas.round_badge(&run.styles, k, node_at(place), node_radius);
    parts.extend(order.iter().enumerate().map(node));
    parts
}
