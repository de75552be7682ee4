//! Going from place to place, and what Back should return to.

use std::rc::Rc;

use super::State;
use crate::input::read_with;
use crate::link::{Arrangement, Link, View, Viewing};
use crate::words::msg;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct History {
    /// Goes up with each place that Back should return from.
    pub entries: u32,
    /// Whether the address says something other than `link`.
    pub is_behind: bool,
    /// The gesture that made the newest entry, for as long as it goes on and needs no further one.
    pub(super) gesture: Option<Gesture>,
    /// Whether the newest entry was made for a text that is refused. It then has the same link as the entry
    /// before it, so the next place takes it over.
    pub(super) is_entry_spare: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Gesture {
    /// A run of keystrokes in the field.
    Typing,
    /// A car is dragged past several others.
    Dragging,
}

impl History {
    pub(super) fn end(&mut self, gesture: Gesture) {
        self.gesture.take_if(|ongoing| *ongoing == gesture);
    }
}

impl State {
    pub(super) fn follow(&mut self, fragment: &str) {
        let mut link = match Link::parse(fragment) {
            Ok(link) => link,
            Err(fault) => return self.notice = Some(fault),
        };
        self.arrive(link.clone());
        // A link keeps showing its train, also where a later release would ask about it first.
        link.options.as_is = true;
        if self.draft.error.is_some()
            && Link::was_shown(fragment)
            && read_with(&link.train, &link.options).is_ok()
        {
            self.arrive(link);
        }
    }

    pub(super) fn visit(&mut self, link: Link) {
        let link = self.viewed_alike(link);
        self.with_history_entry(|state| state.arrive(link));
    }

    pub(super) fn vary(&mut self, link: Link) {
        let (train, options) = (self.link.train.clone(), self.link.options.clone());
        let link = self.viewed_alike(Link {
            train,
            options,
            ..link
        });
        (self.notice, self.dialog) = (None, None);
        self.with_history_entry(|state| state.begin_anew(link));
    }

    /// Back will undo `change`, if that changes the link or the field's text.
    pub(super) fn with_history_entry(&mut self, change: impl FnOnce(&mut Self)) {
        let (link, text) = (self.link.clone(), Rc::clone(&self.draft.text));
        change(self);
        let history = &mut self.history;
        if self.link != link || self.draft.text != text {
            history.entries += u32::from(!history.is_entry_spare);
            history.is_entry_spare = self.link == link;
        }
        history.gesture = None;
    }

    /// `link`, looked at as the current one is.
    fn viewed_alike(&self, link: Link) -> Link {
        let mut viewing = self.link.viewing.clone();
        if link.view != self.link.view {
            // A presentation runs on from chapter to chapter.
            let is_presenting = viewing.is_presenting && link.chapter().is_some();
            viewing = Viewing {
                is_presenting,
                arrangement: Arrangement::ByPhase,
                ..viewing
            };
        }
        Link { viewing, ..link }
    }

    fn arrive(&mut self, link: Link) {
        self.dialog = None;
        let overtaken = self
            .opening
            .as_ref()
            .map(|opening| opening.upload.name.as_str());
        self.notice =
            overtaken.map(|name| msg!(file_not_opened, name, cause = msg!(file_overtaken)));
        self.give_up_file();
        let returns_to_solve = link.view == View::Solve
            && self.link.view != View::Solve
            && link.has_train_of(&self.solve_link);
        // The link's language and arrangement count even if its train is refused.
        self.link.viewing = link.viewing.clone();
        self.take_up(link);
        if returns_to_solve {
            self.draft = self.solve_draft.clone();
        }
    }
}
