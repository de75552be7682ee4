//! Brings a new train from the field, or from a file, onto the page.

use std::rc::Rc;

use super::State;
use crate::input::FileOptions;
use crate::link::{Link, View};
use crate::model::Train;
use crate::web::state::field::{DecodedFile, FieldReading, FieldRequest};
use crate::web::state::history::HistoryEvent;
use crate::web::state::{FieldAction, PlaybackAction};
use crate::web::worker::client::Upload;
use crate::words::msg;

impl State {
    pub(super) fn update_field(&mut self, action: FieldAction) {
        for request in self.field.update(action, &self.link, &self.timeline) {
            match request {
                FieldRequest::ShowTrain { link, edit } => self.undoably(edit, |state| {
                    state.keeping_station_list(|state| state.read_and_show(*link));
                }),
                FieldRequest::ShowRearranged { train, edit } => {
                    self.undoably(edit, |state| state.show_rearranged(&train));
                }
                FieldRequest::EndEdit(edit) => self.history.update(HistoryEvent::EndEdit(edit)),
                FieldRequest::ShowDialog(dialog) => self.dialog = dialog,
                FieldRequest::Job(change) => self.jobs.update([change]),
            }
        }
    }

    /// Puts the link's train into the field, and shows it. If the text is refused, the pictures
    /// keep the previous train.
    pub(super) fn read_and_show(&mut self, link: Link) {
        self.update_playback(PlaybackAction::Play(false));
        match self.field.read(&link, &self.link) {
            FieldReading::NewTrain => {
                self.come_to_rest(link.step);
                self.solve_and_show(link);
            }
            FieldReading::SameTrain => self.show_at_rest(link),
            FieldReading::Refused => {
                let view = match link.view {
                    // These views have no field, so they could not show the refusal.
                    View::Embed(_) | View::Handout | View::WorkList(_) => View::Solve,
                    view => view,
                };
                if view != self.link.view {
                    self.show_at_rest(self.link.in_view(view));
                }
            }
        }
    }

    /// Lets `replace_train` bring another train, and keeps the list of stations. Such a list
    /// describes a railway line, so it is not tied to one train.
    pub(super) fn keeping_station_list(&mut self, replace_train: impl FnOnce(&mut Self)) {
        let list = self.yard().station_list();
        replace_train(self);
        if let Some(link) = list.and_then(|list| self.yard().with_station_list(list)) {
            self.show(link);
        }
    }

    pub(super) fn open_file(&mut self, upload: Rc<Upload>, options: FileOptions) {
        if !matches!(self.link.view, View::Solve | View::Learn(_)) {
            self.visit(self.solve_link.clone());
        }
        self.notice = None;
        self.dialog = None;
        self.update_playback(PlaybackAction::Play(false));
        self.jobs.update([self.field.open_file(upload, options)]);
    }

    pub(super) fn show_file(&mut self, file: DecodedFile) {
        let search_steps = self.search.pending_steps().and_then(Option::take);
        let show_text = |state: &mut Self| {
            let link = state.link.with_train(&file.text);
            state.keeping_station_list(|state| state.read_and_show(link));
        };
        self.undoably(None, |state| state.replaying(file.steps, show_text));
        // If the text is refused, the old train's search goes on. That search has recorded the
        // steps already, and must not get them twice.
        if self.field.error().is_some()
            && let Some(steps) = self.search.pending_steps()
        {
            *steps = search_steps;
        }
        self.field.set_source(file.source);
    }

    /// Writes `train` into the field, and stays as near as possible to the current step or beat.
    fn show_rearranged(&mut self, train: &Train) {
        let Some(text) = self.field.text_for(train) else {
            self.notice = Some(msg!(move_unwritable));
            return;
        };
        let old_step = self.link.step;
        let step_in_phase = self.timeline.step_in_phase(old_step);
        let beat = match self.timeline.script() {
            Some(_) => Some(self.timeline.place()),
            None => self.link.beat,
        };
        // A move may change the order of the first cars, and so the destinations' indices.
        let step_state = self.timeline.step_state();
        let new_index = |&k| Some(train.find(step_state.train().label(k))?.index());
        let inquiry = step_state.highlights.chosen.iter().filter_map(new_index);
        let inquiry = inquiry.filter(|_| self.timeline.is_inquiring()).collect();
        self.jobs.update([self.field.cancel_file()]);
        self.read_and_show(Link {
            yard: self.link.yard.clone(),
            beat,
            ..self.link.with_train(&text)
        });
        self.show(Link {
            step: self
                .timeline
                .nearest_step(step_in_phase)
                .unwrap_or(old_step),
            // The intervals must stay in view, so that a drag can go on.
            beat: self
                .timeline
                .latest_beat_with_intervals()
                .or(self.link.beat),
            inquiry,
            ..self.link.clone()
        });
    }
}
