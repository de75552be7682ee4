//! Going from place to place, and what Back should return to.

use super::State;
use crate::link::{Arrangement, Link, Viewing};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct History {
    /// Goes up with each place that Back should return from.
    pub entries: u32,
    /// Whether the address says something other than `link`.
    pub is_behind: bool,
    /// A run of keystrokes makes one entry.
    pub(super) is_typing: bool,
}

impl State {
    pub(super) fn follow(&mut self, fragment: &str) {
        match Link::parse(fragment) {
            Ok(link) => self.arrive(link),
            Err(fault) => self.notice = Some(fault),
        }
    }

    pub(super) fn visit(&mut self, link: Link) {
        let (before, mut viewing) = (self.link.clone(), self.link.viewing.clone());
        if link.view != before.view {
            // A presentation runs on from chapter to chapter.
            let is_presenting = viewing.is_presenting && link.chapter().is_some();
            viewing = Viewing { is_presenting, arrangement: Arrangement::ByPhase, ..viewing };
        }
        self.arrive(Link { viewing, ..link });
        self.history.entries += u32::from(self.link != before || self.unread.is_some());
    }

    fn arrive(&mut self, link: Link) {
        (self.notice, self.dialog, self.history.is_typing) = (None, None, false);
        self.playback.restart(link.step);
        // Even if its train is refused.
        self.link.viewing = link.viewing.clone();
        self.take_up(link);
    }
}
