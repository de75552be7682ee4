//! The reader's way through the lesson: where they left each chapter, and which chapters are done.
//!
//! Storage has up to two lines for a chapter. The line with the chapter's name has the beat, the
//! last beat and the link, as in `5 12 #view=learn&…`. The line `NAME done` is there once the
//! chapter's question has been answered. The latest line comes first.

use std::collections::HashMap;

use super::Timeline;
use super::lectures::stored_link;
use super::tasks::StorageEntry;
use crate::lesson::chapters::Chapter;
use crate::link::{Link, View};

/// A longer train is kept only until the page is closed, because storage is written at each step.
const MOST_STORED_TRAIN_BYTES: usize = 4000;

/// The reader's place in one chapter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Bookmark {
    pub beat: usize,
    pub last_beat: usize,
}

#[derive(Clone, Default)]
pub(crate) struct LessonMemory {
    /// The link that this tab showed last in each chapter, by the chapter's name.
    links: HashMap<&'static str, Link>,
    /// The chapter that this tab showed last.
    latest: Option<&'static Chapter>,
}

/// Reads the reader's way from this tab's memory, and from the stored lines where that has none.
#[derive(Clone, Copy)]
pub(crate) struct Progress<'a> {
    pub(super) memory: &'a LessonMemory,
    pub(super) lines: &'a StorageEntry,
}

fn done_line(chapter: &Chapter) -> String {
    format!("{} done", chapter.name)
}

impl LessonMemory {
    /// Notes the place that `link` shows. Storage is written only if that place is new to this tab,
    /// so that two tabs do not keep answering each other's changes.
    pub(super) fn follow(&mut self, link: &Link, timeline: &Timeline, lines: &mut StorageEntry) {
        let View::Learn(chapter) = link.view else {
            return;
        };
        if self.latest == Some(chapter) && self.links.get(chapter.name) == Some(link) {
            return;
        }
        self.latest = Some(chapter);
        self.links.insert(chapter.name, link.clone());
        let fragment = if link.train.len() <= MOST_STORED_TRAIN_BYTES {
            stored_link(link)
        } else {
            stored_link(&Link::to(View::Learn(chapter)))
        };
        let (beat, last_beat) = (timeline.place(), timeline.last_place());
        lines.set(chapter.name, Some(format!("{beat} {last_beat} {fragment}")));
    }

    pub(super) fn note_done(chapter: &Chapter, lines: &mut StorageEntry) {
        if lines.get(&done_line(chapter)).is_none() {
            lines.set(&done_line(chapter), Some("1".into()));
        }
    }
}

impl Progress<'_> {
    pub fn is_done(self, chapter: &Chapter) -> bool {
        self.lines.get(&done_line(chapter)).is_some()
    }

    pub fn bookmark(self, chapter: &Chapter) -> Option<Bookmark> {
        let mut words = self.lines.get(chapter.name)?.split(' ');
        let mut number = || words.next()?.parse().ok();
        Some(Bookmark {
            beat: number()?,
            last_beat: number()?,
        })
    }

    /// Returns the chapter in which the reader left off.
    pub fn latest(self) -> Option<&'static Chapter> {
        let stored = || self.lines.all().find_map(|(name, _)| Chapter::find(name));
        self.memory.latest.or_else(stored)
    }

    /// Returns the link to the place at which the reader left `chapter`.
    pub fn link_into(self, chapter: &'static Chapter) -> Link {
        let stored = || Link::parse(self.lines.get(chapter.name)?.splitn(3, ' ').nth(2)?).ok();
        let start = Link::to(View::Learn(chapter));
        let Some(earlier) = self.memory.links.get(chapter.name).cloned().or_else(stored) else {
            return start;
        };
        Link {
            train: earlier.train,
            options: earlier.options,
            shelving: earlier.shelving,
            beat: earlier.beat,
            picks: earlier.picks,
            ..start
        }
    }

    /// Returns the link to the start of `chapter`, with the train that the reader had there.
    pub fn link_to(self, chapter: &'static Chapter) -> Link {
        self.link_into(chapter).at_step(0)
    }

    /// Returns the link to the place at which the reader left the lesson.
    pub fn link_back(self) -> Link {
        self.link_into(self.latest().unwrap_or_else(Chapter::first))
    }
}
