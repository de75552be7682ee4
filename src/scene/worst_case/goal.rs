//! The learner's train above its optimal plan. Dashed outlines stand for the cars that a shortest
//! train may still have, and for the tracks that this train does not need yet.

use crate::hardness::worst_case::fewest_cars;
use crate::model::Car;
use crate::scene::svg::{Node, Path};
use crate::scene::text::size_to_fit;
use crate::scene::track_rows::{Cells, TrackRows, train_height};
use crate::scene::{Canvas, Grip};
use crate::story::StepState;
use crate::words::msg;

pub(super) fn draw(step_state: &StepState, goal: usize, canvas: Canvas) -> Vec<Node> {
    let (theme, size) = (canvas.theme, canvas.font_size());
    let (plan, shortest) = (&step_state.run.plan, fewest_cars(goal));
    let (cars, tracks) = (step_state.train().car_count(), plan.track_count());
    let train_y = 2.1 * size + train_height(canvas) / 2.0;
    let across = Cells {
        room: 0.0..canvas.width - 4.0,
        count: cars.max(shortest),
    };
    let down = Cells {
        room: train_y + train_height(canvas) / 2.0 + 0.8 * size..canvas.above_footnote().height,
        count: tracks.max(goal),
    };
    let diagram = TrackRows::new(step_state, canvas, &across, down);

    let mut parts = vec![
        bracket(&diagram, shortest),
        train(&diagram, train_y, shortest),
    ];
    parts.extend((0..tracks).map(|row| diagram.track_ground(row, false)));
    parts.extend(
        (tracks..goal).map(|row| diagram.empty_track(row, &msg!(tag_not_needed), theme.muted)),
    );
    if step_state.highlights.shows_clique {
        parts.push(diagram.column_band(step_state.run.facts.clique.car, tracks));
    }
    parts.push(diagram.tracks(plan.tracks()));
    if tracks >= goal {
        parts.push(canvas.tick(
            (diagram.right - 0.5 * size, diagram.rows.middle(goal - 1)),
            0.7 * size,
        ));
    }
    parts
}

/// Draws a bracket over the columns of a shortest train.
fn bracket(diagram: &TrackRows<'_>, shortest: usize) -> Node {
    let (canvas, size) = (diagram.canvas, diagram.canvas.font_size());
    let (from, to) = (diagram.columns.start(0), diagram.columns.start(shortest));
    let (high, low) = (1.5 * size, 1.9 * size);
    let text = msg!(tag_cars_enough, cars = shortest).to_string();
    let text_size = size_to_fit(&text, diagram.right - from, size);
    Node::group([
        Node::from(Path::through([
            (from, low),
            (from, high),
            (to, high),
            (to, low),
        ]))
        .stroke(canvas.theme.line, 1.5),
        canvas
            .caption((from, 0.75 * size), text_size, &text)
            .left_aligned(),
    ])
}

/// Draws the cars so that they can be dragged. Those beyond the `shortest` length are underlined in
/// red.
fn train(diagram: &TrackRows<'_>, y: f64, shortest: usize) -> Node {
    let (canvas, height) = (diagram.canvas, train_height(diagram.canvas));
    let count = diagram.train.car_count();
    let movable = |car: Car| match canvas.grip {
        Grip::Fixed => diagram.car(car, y, height, 1.0),
        _ => diagram
            .car(car, y, height, 1.0)
            .with("data-place", car.index().to_string()),
    };
    let outline = |index| {
        Node::centred_rect(
            (diagram.columns.middle(index), y),
            diagram.car_size().0,
            height,
        )
        .rounded(3.0)
        .stroke(canvas.theme.line, 1.2)
        .dashed(4.0, 3.0)
    };
    let mut parts = vec![
        diagram.heading(y, &msg!(heading_train), canvas.theme.muted),
        Node::group(diagram.train.cars().map(movable)).with("data-train", ""),
        Node::group((count..shortest).map(outline)),
    ];
    if count > shortest {
        let [from, to] =
            [shortest, count].map(|index| (diagram.columns.start(index), y + height / 2.0 + 4.0));
        parts.push(Node::line(from, to).stroke(canvas.theme.bad, 3.0));
    }
    if let Grip::Holding(car) = canvas.grip {
        parts.push(diagram.ring(car, y, height));
    }
    Node::group(parts)
}
