//! Moving, adding and removing cars. Such a change rewrites the field, so the user is asked first
//! if the text holds more than destinations.

use super::{FieldRequest, TrainField};
use crate::input::read;
use crate::link::{Link, View};
use crate::model::{Car, Destination, Train};
use crate::story::Illustration;
use crate::web::state::history::ContinuousEdit;
use crate::web::state::{Dialog, Timeline};

impl TrainField {
    /// Cars can be moved only in a view that has the field, and only while the picture shows the
    /// field's cars. They cannot be moved while the text is refused, since a move would overwrite
    /// it.
    pub fn has_movable_cars(&self, link: &Link, timeline: &Timeline) -> bool {
        let illustration = timeline.step_state().highlights.illustration.as_ref();
        matches!(link.view, View::Solve | View::Learn(_))
            && self.error().is_none()
            && !timeline.shows_other_train()
            && illustration.is_none_or(Illustration::has_movable_cars)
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
        // A beat can show the field's cars in another order. The move applies to that order.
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
        requests.push(self.rewrite(moved, Some(ContinuousEdit::Dragging), link));
        requests
    }

    pub(super) fn add_car(
        &self,
        destination: Option<Destination>,
        link: &Link,
    ) -> Vec<FieldRequest> {
        let train = &self.reading.train;
        let known = destination.filter(|k| k.index() < train.destination_count());
        let label = known.map_or_else(|| unused_label(train), |k| train.label(k).to_owned());
        self.replace_cars([&train.labels()[..], &[&label]].concat(), link)
    }

    pub(super) fn remove_last_car(&self, link: &Link) -> Vec<FieldRequest> {
        let mut labels = self.reading.train.labels();
        labels.pop();
        self.replace_cars(labels, link)
    }

    /// Nothing is replaced while the text is refused, or if `labels` are no train.
    fn replace_cars(&self, labels: Vec<&str>, link: &Link) -> Vec<FieldRequest> {
        let train = Train::from_labels(labels)
            .ok()
            .filter(|_| self.error().is_none());
        Vec::from_iter(train.map(|train| self.rewrite(train, None, link)))
    }

    fn rewrite(&self, train: Train, edit: Option<ContinuousEdit>, link: &Link) -> FieldRequest {
        if self.holds_destinations_only(link) {
            FieldRequest::ShowRearranged { train, edit }
        } else {
            FieldRequest::ShowDialog(Some(Dialog::MoveInList))
        }
    }
}

/// Returns a name for a new destination: a letter, or a number if the train has numbers.
fn unused_label(train: &Train) -> String {
    let has_numbers = train.label(Destination::at(0)).parse::<usize>().is_ok();
    let letters = ('A'..='Z').filter(|_| !has_numbers).map(String::from);
    let numbers = (1..=train.destination_count() + 1).map(|number| number.to_string());
    let unused = letters
        .chain(numbers)
        .find(|label| train.find(label).is_none());
    unused.expect("there are more numbers than destinations")
}
