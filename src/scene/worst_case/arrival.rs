//! A plan without splits, as a yard sees it that does not know the cars still to come.

use crate::model::{Car, Destination};
use crate::scene::Canvas;
use crate::scene::marks::arrow;
use crate::scene::svg::Node;
use crate::scene::text::{SMALLEST_TEXT, size_to_fit};
use crate::scene::track_rows::{Cells, TrackRows, train_height};
use crate::story::StepState;
use crate::words::msg;

pub(super) fn draw(
    step_state: &StepState,
    arriving: Car,
    has_rolled: bool,
    canvas: Canvas,
) -> Vec<Node> {
    let (size, run) = (canvas.font_size(), &step_state.run);
    let train_y = 1.5 * size + train_height(canvas) / 2.0;
    let train_bottom = train_y + train_height(canvas) / 2.0;
    let across = Cells {
        room: 0.0..canvas.width - 4.0,
        count: run.train().car_count(),
    };
    let down = Cells {
        room: train_bottom + size..canvas.above_footnote().height,
        count: run.plan.track_count(),
    };
    let diagram = TrackRows::new(step_state, canvas, &across, down);

    let mut parts = vec![train(&diagram, train_y, arriving)];
    let rolled_count = arriving.index() + usize::from(has_rolled);
    for (row, cars) in run.plan.tracks().iter().enumerate() {
        let rolled = &cars[..cars.partition_point(|car| car.index() < rolled_count)];
        if !rolled.is_empty() {
            parts.push(track(&diagram, row, rolled, arriving));
        }
    }
    let x = diagram.x(arriving);
    if has_rolled {
        let row = run.track_of[arriving.index()].index();
        let tip = (x, diagram.rows.middle(row) - diagram.car_size().1 / 2.0);
        parts.push(arrow(
            &[(x, train_bottom + 3.0), tip],
            canvas.theme.ink,
            2.5,
        ));
    } else {
        parts.push(canvas.verdict((x, train_bottom + 0.7 * size), 0.62 * size, None));
    }
    parts
}

/// Draws the cars up to `arriving`, with a tag over each that is its destination's last. The later
/// cars are grey.
fn train(diagram: &TrackRows<'_>, y: f64, arriving: Car) -> Node {
    let (canvas, height) = (diagram.canvas, train_height(diagram.canvas));
    let last_tag = msg!(tag_last_car).to_string();
    let tag_size = size_to_fit(&last_tag, diagram.columns.pitch, canvas.font_size());
    let mut parts = vec![diagram.heading(y, &msg!(heading_train), canvas.theme.muted)];
    for car in diagram.train.cars() {
        let at = (diagram.x(car), y);
        if car > arriving {
            let cover = Node::centred_rect(at, diagram.car_size().0, height).rounded(3.0);
            parts.push(cover.fill(canvas.theme.wash).stroke(canvas.theme.line, 1.0));
            parts.push(canvas.caption(at, 0.6 * height, "?").bold());
            continue;
        }
        parts.push(diagram.car(car, y, height, 1.0));
        if diagram.train.last(diagram.train.destination_of(car)) == car {
            let above = (at.0, y - height / 2.0 - 0.75 * canvas.font_size());
            parts.push(canvas.heading(above, tag_size, &last_tag));
        }
    }
    parts.push(diagram.ring(arriving, y, height));
    Node::group(parts)
}

/// Draws a track with its `rolled` cars, and says on its right whether it is free.
fn track(diagram: &TrackRows<'_>, row: usize, rolled: &[Car], arriving: Car) -> Node {
    let (train, theme) = (diagram.train, diagram.canvas.theme);
    let (y, now) = (
        diagram.rows.middle(row),
        diagram.columns.start(arriving.index() + 1),
    );
    let is_complete = |k: Destination| rolled.contains(&train.last(k));
    let mut parts = vec![diagram.track_ground(row, false)];
    for &car in rolled {
        let k = train.destination_of(car);
        if car == train.first(k) {
            let end = if is_complete(k) {
                diagram.x(train.last(k))
            } else {
                now
            };
            parts.push(diagram.bar(k, row, diagram.x(car)..end));
        }
    }
    parts.extend(
        rolled
            .iter()
            .map(|&car| diagram.car(car, y, diagram.car_size().1, 1.0)),
    );

    let latest = train.destination_of(rolled[rolled.len() - 1]);
    let (status, colour) = if is_complete(latest) {
        (msg!(tag_free), theme.good)
    } else {
        (
            msg!(tag_waits_for, name = diagram.styles.label(latest)),
            theme.bad,
        )
    };
    let text = status.to_string();
    let largest = diagram.canvas.font_size().min(0.75 * diagram.rows.pitch);
    let size = size_to_fit(&text, diagram.right - now - 8.0, largest);
    if size >= SMALLEST_TEXT {
        parts.push(
            Node::text((now + 6.0, y), size, &text)
                .fill(colour)
                .bold()
                .left_aligned(),
        );
    }
    Node::group(parts)
}
