//! Keeps the link, the timeline, the playback and the search in step with each other.

use std::rc::Rc;

use super::State;
use crate::link::Link;
use crate::story::TrainFacts;
use crate::web::state::PlaybackAction;
use crate::web::state::pending_steps::PendingSteps;
use crate::web::state::search::{SearchOutcome, SearchState};
use crate::web::state::timeline::{Rebuild, with_prescribed_method};

impl State {
    /// Shows a link that has the same train as the current one.
    pub(super) fn show(&mut self, link: Link) {
        let link = with_prescribed_method(link);
        if link.pool != self.link.pool {
            return self.solve_and_show(link);
        }
        let rebuild = Rebuild::between(&self.link, &link);
        self.link = link;
        self.rebuild_timeline(rebuild);
    }

    /// Does the same as [`Self::show`], but the user has jumped to the link and not stepped there.
    pub(super) fn show_at_rest(&mut self, link: Link) {
        self.come_to_rest(link.step);
        self.show(link);
    }

    /// Solves the field's train, starts its search, and shows it as `link` says.
    pub(super) fn solve_and_show(&mut self, link: Link) {
        self.link = with_prescribed_method(link);
        let facts = Rc::new(TrainFacts::new(
            self.field.reading().train.clone(),
            self.link.pool,
        ));
        let (search, job) = SearchState::start(&facts);
        self.search = search;
        self.jobs.update([job]);
        self.rebuild_timeline(Rebuild::Facts(facts));
    }

    /// Stops the playback at `step`, and forgets the steps that led to the previous place.
    pub(super) fn come_to_rest(&mut self, step: usize) {
        self.playback.reset(step);
        let all_pending = [self.search.pending_steps(), self.field.pending_steps()];
        for steps in all_pending.into_iter().flatten() {
            *steps = None;
        }
    }

    pub(super) fn update_playback(&mut self, action: PlaybackAction) {
        let all_pending = [self.search.pending_steps(), self.field.pending_steps()];
        for steps in all_pending.into_iter().flatten() {
            PendingSteps::record(steps, action, &self.link, self.playback);
        }
        if let Some(link) = self.playback.update(action, &self.link, &self.timeline) {
            self.show(link);
        }
    }

    pub(super) fn serve_search(&mut self, outcome: SearchOutcome) {
        self.jobs.update(outcome.job);
        let Some(rebuild) = outcome.rebuild else {
            return;
        };
        // A file that is being opened has recorded these steps already, and must not get them
        // twice.
        let file_steps = self.field.pending_steps().and_then(Option::take);
        self.replaying(outcome.steps, |state| state.rebuild_timeline(rebuild));
        if let Some(steps) = self.field.pending_steps() {
            *steps = file_steps;
        }
    }

    /// Goes back to where `steps` began, lets `replace_timeline` change the timeline, and takes the
    /// steps again.
    pub(super) fn replaying(
        &mut self,
        steps: Option<PendingSteps>,
        replace_timeline: impl FnOnce(&mut Self),
    ) {
        let Some(steps) = steps else {
            return replace_timeline(self);
        };
        let latest = self.playback;
        self.playback = steps.playback;
        self.show(steps.rewound(&self.link));
        replace_timeline(self);
        for action in steps.actions {
            self.update_playback(action);
        }
        self.playback.continue_motion_of(latest);
    }

    fn rebuild_timeline(&mut self, rebuild: Rebuild) {
        let (optimum, answered) = (self.search.optimum(), self.playback.answered());
        let outcome = self.timeline.update(rebuild, &self.link, optimum, answered);
        self.link.beat = self.timeline.beat_in(&self.link);
        self.link.numbered_beat = None;
        if outcome.notice.is_some() {
            self.notice = outcome.notice;
        }
        if outcome.has_new_step {
            self.focus = None;
        }
    }
}
