//! Going from one link to another, with the entries that Back returns to.

use std::rc::Rc;

use super::State;
use crate::input::read_with;
use crate::link::{Arrangement, Link, View};
use crate::small_yard::Scheme;
use crate::story::YardChoice;
use crate::web::state::PlaybackAction;
use crate::web::state::history::{ContinuousEdit, HistoryEvent};
use crate::words::msg;

impl State {
    /// Returns the links that bring the page back if they are followed in turn. The first leads to
    /// what is shown. A second one holds the field's text, if that is not the shown train's.
    pub fn links_to_restore(&self) -> Vec<Link> {
        let in_field = Link {
            options: self.field.options().clone(),
            ..self.link.with_train(self.field_text())
        };
        let mut links = vec![self.link.clone()];
        if !in_field.has_train_of(&self.link) {
            links.push(in_field);
        }
        links
    }

    pub(super) fn follow(&mut self, fragment: &str) {
        let link = match Link::parse(fragment) {
            Ok(link) => link,
            Err(fault) => {
                self.notice = Some(fault);
                return;
            }
        };
        self.is_welcoming = Link::is_bare(fragment);
        if let Some((source, index)) = link.viewing.slide.clone() {
            self.link.viewing.language = link.viewing.language;
            self.present_slide(source, index, false);
        } else if Link::was_shown(fragment) {
            self.arrive_as_shown(link);
        } else {
            self.arrive(link);
        }
    }

    /// Shows a link that once showed its train. It keeps showing that train, even if this release
    /// has a doubt about the text and would ask first.
    pub(super) fn arrive_as_shown(&mut self, mut link: Link) {
        self.arrive(link.clone());
        link.options.as_is = true;
        if self.field.error().is_some() && read_with(&link.train, &link.options).is_ok() {
            self.arrive(link);
        }
    }

    pub(super) fn visit(&mut self, link: Link) {
        let link = with_viewing_of(&self.link, link);
        self.undoably(None, |state| state.arrive(link));
    }

    pub(super) fn vary(&mut self, link: Link) {
        let with_shown_train = Link {
            train: self.link.train.clone(),
            options: self.link.options.clone(),
            ..link
        };
        let link = with_viewing_of(&self.link, with_shown_train);
        self.notice = None;
        self.dialog = None;
        self.undoably(None, |state| state.show_at_rest(link));
    }

    pub(super) fn play_yard(&mut self, tracks: usize, scheme: Option<Scheme>) {
        let yard = YardChoice {
            tracks: Some(tracks),
            scheme,
            ..self.link.yard.clone()
        };
        self.vary(self.yard().at_start_in(yard));
        self.update_playback(PlaybackAction::WatchItSort);
    }

    /// Makes `change` so that Back undoes it, if it changes the link or the field's text. A change
    /// that continues an `edit` is undone together with the rest of that edit.
    pub(super) fn undoably(
        &mut self,
        edit: Option<ContinuousEdit>,
        change: impl FnOnce(&mut Self),
    ) {
        let continues_edit = edit.is_some_and(|edit| self.history.is_in_edit(edit));
        let link_before = self.link.clone();
        let text_before = Rc::clone(self.field.text());
        change(self);
        let has_new_link = self.link != link_before;
        if !continues_edit && (has_new_link || *self.field.text() != text_before) {
            self.history
                .update(HistoryEvent::UndoableChange { has_new_link });
        }
        self.history.update(HistoryEvent::BeginEdit(edit));
    }

    /// Shows `link` with its own train, which overtakes a file that is still being opened.
    fn arrive(&mut self, link: Link) {
        self.dialog = None;
        self.notice = self.field.pending_file().map(|file| {
            msg!(
                file_not_opened,
                name = file.name.as_str(),
                cause = msg!(file_overtaken)
            )
        });
        self.jobs.update([self.field.cancel_file()]);
        let returns_to_solve = link.view == View::Solve
            && link.viewing.slide.is_none()
            && self.link.view != View::Solve
            && link.has_train_of(&self.solve_link);
        // The link's language and arrangement count even if its train is refused.
        self.link.viewing = link.viewing.clone();
        self.read_and_show(link);
        if returns_to_solve {
            self.field.restore_for_solve();
        }
    }
}

/// Returns `link` with the language, the arrangement and the presentation mode of `shown`. Another
/// view resets the arrangement, ends a lecture, and ends any other presentation unless that view is
/// a chapter.
fn with_viewing_of(shown: &Link, link: Link) -> Link {
    let mut viewing = shown.viewing.clone();
    if link.view != shown.view {
        viewing.is_presenting &= link.chapter().is_some();
        viewing.arrangement = Arrangement::ByPhase;
        viewing.slide = None;
    }
    Link { viewing, ..link }
}
