//! Moving a car along the train. A move rewrites the field, so the user is asked first if the text
//! holds more than destinations.

use super::{FieldRequest, TrainField};
use crate::input::read;
use crate::link::{Link, View};
use crate::model::{Car, Train};
use crate::web::state::history::ContinuousEdit;
use crate::web::state::{Dialog, Timeline};

impl TrainField {
    /// Cars can be moved only in a view that has the field, and only while the picture shows the
    /// train. They cannot be moved while the text is refused, because a move would overwrite it.
    pub fn has_movable_cars(&self, link: &Link, timeline: &Timeline) -> bool {
        matches!(link.view, View::Solve | View::Learn(_))
            && self.error().is_none()
            && timeline.step_state().highlights.illustration.is_none()
    }

    /// Returns whether the text of the shown train has no other column and no comment. `shown` is
    /// the link that is on the page.
    pub fn holds_destinations_only(&self, shown: &Link) -> bool {
        let letters = |text: &str| {
            text.chars()
                .filter(|character| character.is_alphanumeric())
                .count()
        };
        let in_destinations: usize = self.reading.train.labels().into_iter().map(letters).sum();
        self.reading.table().is_none() && letters(&shown.train) == in_destinations
    }

    /// Returns a text that reads back as `train`, in the style of the field's text if possible.
    pub(in crate::web::state) fn text_for(&self, train: &Train) -> Option<String> {
        let separator = if self.text().contains(", ") {
            ", "
        } else {
            ","
        };
        let candidates = [train.labels().join(separator), train.to_text()];
        let reads_back = |text: &String| read(text).is_ok_and(|reading| reading.train == *train);
        candidates.into_iter().find(reads_back)
    }

    pub(super) fn move_car(
        &self,
        from: Car,
        to: Car,
        goes_on: bool,
        link: &Link,
        timeline: &Timeline,
    ) -> Vec<FieldRequest> {
        // A beat can show another train than the field's. The user moves a car of the one they see.
        let train = timeline.step_state().train();
        if from.max(to).index() >= train.car_count() || !self.has_movable_cars(link, timeline) {
            return Vec::new();
        }
        let mut requests = Vec::new();
        if !goes_on {
            requests.push(FieldRequest::EndEdit(ContinuousEdit::Dragging));
        }
        let moved = train.with_car_moved(from, to);
        if moved.labels() == train.labels() {
            // The car has only passed cars of its own destination, which changes nothing.
            return requests;
        }
        requests.push(if self.holds_destinations_only(link) {
            FieldRequest::ShowRearranged {
                train: moved,
                edit: Some(ContinuousEdit::Dragging),
            }
        } else {
            FieldRequest::ShowDialog(Some(Dialog::MoveInList))
        });
        requests
    }
}
