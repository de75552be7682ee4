//! Says why a row of the table is a possible route or is not. The words stand in the part of the
//! row that is otherwise empty.

use super::RouteTable;
use super::rows::RouteVerdict;
use crate::scene::svg::Node;
use crate::scene::text::size_to_fit;
use crate::words::{Message, msg};

impl RouteTable<'_> {
    pub(super) fn verdict(&self, verdict: &RouteVerdict, y: f64, size: f64) -> Node {
        let (canvas, radius, last) = (self.canvas, self.radius(), self.pulls.len() - 1);
        let (good, bad) = (canvas.theme.good, canvas.theme.bad);
        let words = |message: Message, from: f64, to: f64, colour| {
            let text = message.to_string();
            let size = size_to_fit(&text, to - from - size, size);
            canvas.tag((f64::midpoint(from, to), y), size, &text, colour)
        };
        Node::group(match *verdict {
            RouteVerdict::Possible => vec![
                words(msg!(routes_possible), 0.0, self.left - 1.4 * radius, good),
                canvas.tick((self.left - 0.7 * radius, y), 0.7 * radius),
            ],
            RouteVerdict::EmptiedEarlier(pull) => {
                // A dashed line shows the wait, from the pull that interrupts it to the last pull.
                let (from, to) = (self.columns.middle(pull), self.columns.middle(last));
                let wait = Node::line((from, y), (to - radius, y));
                let waiting = msg!(routes_waiting, track = self.pulls[last].track()).to_string();
                let waiting_size = size_to_fit(&waiting, to - from - radius, size);
                let above = (f64::midpoint(from, to), y - radius - 0.3 * size);
                let reason = msg!(routes_waits_too_long, pull = pull + 1);
                vec![
                    words(reason, 0.0, self.left, bad),
                    wait.stroke(bad, 2.0).dashed(6.0, 4.0),
                    canvas.tag(above, waiting_size, &waiting, bad),
                    canvas.cross((from, y), radius),
                ]
            }
            RouteVerdict::HasLeft => vec![
                words(msg!(routes_has_left), 0.0, self.left, bad),
                canvas.cross((self.columns.middle(last), y), radius),
            ],
            RouteVerdict::NoneLeft => vec![
                words(msg!(routes_none_left), self.left, self.columns.end(), bad),
                canvas.cross((self.left, y), 0.7 * radius),
            ],
        })
    }
}
