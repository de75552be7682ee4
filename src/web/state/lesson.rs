//! Where the user has been in the lesson, and the trains that they have used in its chapters.

use std::collections::HashMap;

use crate::lesson::chapters::Chapter;
use crate::link::{Link, View};

#[derive(Clone, Default)]
pub(crate) struct LessonMemory {
    /// The link that each chapter showed last, by the chapter's name.
    links: HashMap<&'static str, Link>,
    latest: Option<&'static Chapter>,
}

impl LessonMemory {
    pub(super) fn follow(&mut self, link: &Link) {
        if let View::Learn(chapter) = link.view {
            self.latest = Some(chapter);
            self.links.insert(chapter.name, link.clone());
        }
    }

    /// Returns the link to the start of `chapter`, with the train that the user had there.
    pub fn link_to(&self, chapter: &'static Chapter) -> Link {
        let mut link = Link::to(View::Learn(chapter));
        if let Some(earlier) = self.links.get(chapter.name) {
            (link.train, link.options) = (earlier.train.clone(), earlier.options.clone());
        }
        link
    }

    /// Returns the link to the place at which the user left the lesson.
    pub fn link_back(&self) -> Link {
        let chapter = self.latest.unwrap_or_else(Chapter::first);
        let beat = self
            .links
            .get(chapter.name)
            .and_then(|earlier| earlier.beat);
        Link {
            beat,
            ..self.link_to(chapter)
        }
    }
}
