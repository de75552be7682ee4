//! The lectures that the browser keeps. A line that cannot be read is listed, and stays as it is.

use std::rc::Rc;

use super::LectureOrCause;
use crate::lecture::Lecture;
use crate::web::state::tasks::StorageEntry;
use crate::words::Message;

#[derive(Clone)]
struct KeptLecture {
    number: u32,
    /// The line's text. The same text is not parsed twice.
    json: Rc<str>,
    lecture: LectureOrCause,
}

#[derive(Clone, Default)]
pub(super) struct Library {
    /// The lectures in the order of their lines, with the one that was changed last first.
    kept: Vec<KeptLecture>,
    /// The highest number that this tab has seen. A deleted lecture's number is not used again,
    /// because the changes that can be undone still name it.
    highest_number: u32,
}

impl Library {
    pub fn get(&self, number: u32) -> Option<&LectureOrCause> {
        let kept = self.kept.iter().find(|kept| kept.number == number)?;
        Some(&kept.lecture)
    }

    pub fn latest(&self) -> Option<u32> {
        self.kept.first().map(|kept| kept.number)
    }

    /// Returns the lectures in the order in which they were begun.
    pub fn titles(&self) -> impl Iterator<Item = (u32, Option<&str>)> {
        let mut all: Vec<_> = self.kept.iter().collect();
        all.sort_by_key(|kept| kept.number);
        all.into_iter().map(|kept| {
            (
                kept.number,
                kept.lecture.as_ref().ok().map(|own| &*own.title),
            )
        })
    }

    pub fn unused_number(&self) -> u32 {
        self.highest_number + 1
    }

    pub fn read(&mut self, lines: &StorageEntry) {
        let of_line = |(name, json): (&str, &str)| {
            let number = name.parse().ok().filter(|&number| number < u32::MAX / 2)?;
            let known = self
                .kept
                .iter()
                .find(|kept| kept.number == number && *kept.json == *json);
            Some(known.cloned().unwrap_or_else(|| KeptLecture {
                number,
                json: json.into(),
                lecture: Lecture::from_json(json).map(Rc::new),
            }))
        };
        self.kept = lines.all().filter_map(of_line).collect();
        let numbers = self.kept.iter().map(|kept| kept.number);
        self.highest_number = numbers.fold(self.highest_number, u32::max);
    }

    /// Stores the lecture, unless it exceeds a limit.
    pub fn store(
        &mut self,
        number: u32,
        lecture: Lecture,
        lines: &mut StorageEntry,
    ) -> Result<(), Message> {
        let json = lecture.to_json()?;
        self.kept.push(KeptLecture {
            number,
            json: json.as_str().into(),
            lecture: Ok(Rc::new(lecture)),
        });
        lines.set(&number.to_string(), Some(json));
        self.read(lines);
        Ok(())
    }

    /// Removes a lecture's line, and returns its text.
    pub fn remove(&mut self, number: u32, lines: &mut StorageEntry) -> Option<String> {
        let text = lines.get(&number.to_string())?.to_owned();
        lines.set(&number.to_string(), None);
        self.read(lines);
        Some(text)
    }

    /// Brings a line back, and returns its number. That is a new one if another tab has used the
    /// old.
    pub fn restore(&mut self, number: u32, text: String, lines: &mut StorageEntry) -> u32 {
        let number = self.get(number).map_or(number, |_| self.unused_number());
        lines.set(&number.to_string(), Some(text));
        self.read(lines);
        number
    }
}
