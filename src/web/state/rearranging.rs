//! Moving a car along the train. That rewrites the field, so a text that holds more is asked about first.

use std::rc::Rc;

use super::{Dialog, Gesture, State};
use crate::input::read;
use crate::lesson::script::Purpose;
use crate::link::{Link, View};
use crate::model::{Car, Train};
use crate::scene::Picture;
use crate::words::msg;

impl State {
    /// Only in a view that has the field, and not under a refused text, which a move would overwrite.
    pub fn has_movable_cars(&self) -> bool {
        matches!(self.link.view, View::Solve | View::Learn(_))
            && self.draft.error.is_none()
            && self.step_state.highlights.illustration.is_none()
    }

    /// Whether the train's text has nothing else: no other column, and no comment.
    pub fn holds_destinations_only(&self) -> bool {
        let letters = |text: &str| {
            text.chars()
                .filter(|character| character.is_alphanumeric())
                .count()
        };
        let of_destinations: usize = self.reading.train.labels().into_iter().map(letters).sum();
        self.reading.table().is_none() && letters(&self.link.train) == of_destinations
    }

    pub(super) fn move_car(&mut self, from: Car, to: Car, goes_on: bool) {
        let train = self.step_state.train();
        if from.max(to).index() >= train.car_count() || !self.has_movable_cars() {
            return;
        }
        let moved = train.with_car_moved(from, to);
        if moved.labels() == train.labels() {
            // Past cars of its own destination.
        } else if !self.holds_destinations_only() {
            self.dialog = Some(Dialog::MoveInList);
        } else if goes_on && self.history.gesture == Some(Gesture::Dragging) {
            self.replace_train(&moved);
        } else {
            self.with_history_entry(|state| state.replace_train(&moved));
            self.history.gesture = Some(Gesture::Dragging);
            return;
        }
        if !goes_on {
            self.history.end(Gesture::Dragging);
        }
    }

    pub(super) fn keep_destinations_only(&mut self) {
        self.dialog = None;
        let train = self.reading.train.clone().with_car_names(None);
        self.with_history_entry(|state| state.replace_train(&train));
    }

    /// Stays at the same place of the same phase, as far as the new timeline has it.
    fn replace_train(&mut self, train: &Train) {
        let separator = if self.draft.text.contains(", ") {
            ", "
        } else {
            ","
        };
        let forms = [train.labels().join(separator), train.to_text()];
        let Some(text) = forms
            .into_iter()
            .find(|text| read(text).is_ok_and(|reading| reading.train == *train))
        else {
            self.notice = Some(msg!(move_unwritable));
            return;
        };
        let Link {
            step, beat, yard, ..
        } = self.link.clone();
        let phase = self.run().phase_at(step);
        let into_phase = step - self.run().start_of(phase);
        let beat = if self.script.is_some() {
            Some(self.place)
        } else {
            beat
        };
        self.give_up_file();
        self.take_up(Link {
            yard,
            beat,
            ..self.link.with_train(&text)
        });
        let steps = self.run().steps_in(phase);
        let step = steps
            .clone()
            .nth(into_phase)
            .or(steps.last())
            .unwrap_or(step);
        self.show(Link {
            step,
            beat: self.beat_to_move_in().or(self.link.beat),
            ..self.link.clone()
        });
    }

    /// The latest beat up to this one that shows the intervals of the field's train, so that a drag can go on.
    fn beat_to_move_in(&self) -> Option<usize> {
        self.script.as_ref()?.beats[..=self.place]
            .iter()
            .rposition(|beat| {
                Rc::ptr_eq(&beat.run.facts, &self.run().facts)
                    && beat.pictures.contains(&Picture::Intervals)
                    && !matches!(beat.purpose, Purpose::Recap | Purpose::Question)
            })
    }
}
