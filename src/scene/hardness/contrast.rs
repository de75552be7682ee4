//! The two searches of the contrast. Each has a bar for its time, on a common scale.

use super::marks::Stretch;
use crate::hardness::contrast::{
    MILLISECONDS_PER_SECOND, RANDOM_CARS, SECONDS, Timing, Timings, hard_train,
};
use crate::scene::Canvas;
use crate::scene::canvas::Axis;
use crate::scene::svg::Node;
use crate::scene::text::size_to_fit;
use crate::words::{Message, msg};

/// Each search takes a line for its title, one for its bar and one for its result.
const LINES_PER_SEARCH: usize = 3;

struct Chart {
    canvas: Canvas,
    lines: Axis,
    seconds: Axis,
}

pub(super) fn draw(timings: Timings, canvas: Canvas) -> Vec<Node> {
    let size = canvas.font_size();
    let chart = Chart {
        canvas,
        lines: Axis::fixed(0.0..canvas.height - 4.0, 2 * LINES_PER_SEARCH + 1, 60.0),
        seconds: Axis::fixed(
            1.2 * size..canvas.width - 2.2 * size,
            SECONDS as usize,
            f64::MAX,
        ),
    };
    let hard_title = msg!(contrast_hard, cars = hard_train().car_count());
    // Until a search has run, an outline shows the time that it usually takes.
    let searches = [
        (
            msg!(contrast_random, cars = RANDOM_CARS),
            1,
            msg!(contrast_usually_proven),
        ),
        (
            hard_title,
            SECONDS as usize,
            msg!(contrast_usually_open, seconds = SECONDS),
        ),
    ];
    let mut parts = vec![chart.scale()];
    for (index, ((title, usual_seconds, usual), timing)) in
        searches.into_iter().zip(timings).enumerate()
    {
        let line = index * LINES_PER_SEARCH;
        parts.push(chart.text(line, &title, canvas.theme.ink));
        parts.push(chart.bar(line + 1, SECONDS as f64).fill(canvas.theme.wash));
        parts.extend(match timing {
            Some(timing) => chart.result(line + 1, timing),
            None => [
                chart
                    .bar(line + 1, usual_seconds as f64)
                    .stroke(canvas.theme.muted, 2.0)
                    .dashed(6.0, 4.0),
                chart.text(line + 2, &usual, canvas.theme.muted),
            ],
        });
    }
    parts
}

impl Chart {
    fn text(&self, line: usize, message: &Message, colour: &str) -> Node {
        let (text, left) = (message.to_string(), self.seconds.start(0));
        let size = size_to_fit(
            &text,
            self.canvas.width - left - 4.0,
            1.15 * self.canvas.font_size(),
        );
        // A title and a result stand close to their bar, so that each search reads as one group.
        let toward_bar = if line.is_multiple_of(LINES_PER_SEARCH) {
            0.15
        } else {
            -0.15
        };
        let y = self.lines.middle(line) + toward_bar * self.lines.pitch;
        Node::text((left, y), size, &text)
            .fill(colour)
            .bold()
            .left_aligned()
    }

    fn bar(&self, line: usize, seconds: f64) -> Node {
        let left = self.seconds.start(0);
        let width = (seconds.min(SECONDS as f64) * self.seconds.pitch).max(3.0);
        Stretch {
            across: left..left + width,
            y: self.lines.middle(line),
            height: 0.8 * self.lines.pitch,
        }
        .rect()
    }

    fn result(&self, line: usize, timing: Timing) -> [Node; 2] {
        let colour = self.canvas.theme.verdict_colour(Some(timing.is_proven()));
        let bar = self.bar(
            line,
            f64::from(timing.milliseconds) / MILLISECONDS_PER_SECOND as f64,
        );
        [
            bar.fill(colour),
            self.text(line + 1, &timing.message(), colour),
        ]
    }

    fn scale(&self) -> Node {
        let (canvas, top) = (self.canvas, self.lines.start(2 * LINES_PER_SEARCH));
        let mark = |seconds: usize| {
            let (x, text) = (
                self.seconds.start(seconds),
                msg!(tag_seconds, seconds).to_string(),
            );
            Node::group([
                Node::line((x, top), (x, top + 5.0)).stroke(canvas.theme.line, 1.0),
                canvas.caption(
                    (x, top + canvas.font_size()),
                    0.9 * canvas.font_size(),
                    &text,
                ),
            ])
        };
        let axis = Node::line((self.seconds.start(0), top), (self.seconds.end(), top));
        let marks = (0..=SECONDS as usize).step_by(2).map(mark);
        Node::group(marks.chain([axis.stroke(canvas.theme.line, 1.0)]))
    }
}
