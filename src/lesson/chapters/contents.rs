//! The order in which the chapters are read, and how a link finds one.

use super::Chapter;
use crate::lesson::idea::Idea;
use crate::words::{Message, msg};

/// Chapters that stand under one heading in the list of chapters.
pub(crate) struct LessonPart {
    pub title: Message,
    pub chapters: &'static [&'static Chapter],
}

/// The order of reading. A new chapter may go anywhere, because links name their chapter.
pub(crate) static PARTS: &[LessonPart] = &[
    LessonPart {
        title: msg!(lesson_part_1),
        chapters: &[
            &super::problem::CHAPTER,
            &super::intervals::CHAPTER,
            &super::splitting::CHAPTER,
            &super::arcs::CHAPTER,
            &super::pseudochains::CHAPTER,
            &super::greedy_pc::CHAPTER,
            &super::greedy_loses::CHAPTER,
            &super::optimum::CHAPTER,
            &super::fine_points::CHAPTER,
        ],
    },
    LessonPart {
        title: msg!(lesson_part_2),
        chapters: &[
            &super::station_order::CHAPTER,
            &super::pulling_back::CHAPTER,
            &super::schemes::CHAPTER,
            &super::planning::CHAPTER,
        ],
    },
    LessonPart {
        title: msg!(lesson_part_3),
        chapters: &[
            &super::least_waste::CHAPTER,
            &super::worst_case::CHAPTER,
            &super::hardness::CHAPTER,
            &super::recap::CHAPTER,
        ],
    },
];

/// The names of the chapters that released links call by the numbers 1 to 15. This list is not
/// the order of reading, and must never change.
const NAMES_OF_RELEASED_NUMBERS: [&str; 15] = [
    "problem",
    "intervals",
    "splitting",
    "arcs",
    "pseudochains",
    "greedy-pc",
    "greedy-loses",
    "optimum",
    "fine-points",
    "station-order",
    "pulling-back",
    "schemes",
    "planning",
    "least-waste",
    "recap",
];

impl Chapter {
    /// Returns all chapters in the order of reading.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        PARTS.iter().flat_map(|part| part.chapters).copied()
    }

    pub fn first() -> &'static Self {
        PARTS[0].chapters[0]
    }

    /// Finds the chapter that a link means by a name or by a released number.
    pub fn find(name_or_number: &str) -> Option<&'static Self> {
        let name = match name_or_number.parse::<usize>() {
            Ok(number) => NAMES_OF_RELEASED_NUMBERS.get(number.checked_sub(1)?)?,
            Err(_) => name_or_number,
        };
        Self::all().find(|chapter| chapter.name == name)
    }

    /// Returns the chapter's place in the order of reading, counted from 1. The page shows this
    /// number, but links do not use it.
    pub fn number(&self) -> usize {
        Self::all().take_while(|&chapter| chapter != self).count() + 1
    }

    pub fn previous(&self) -> Option<&'static Self> {
        Self::all().take_while(|&chapter| chapter != self).last()
    }

    pub fn next(&self) -> Option<&'static Self> {
        Self::all().skip_while(|&chapter| chapter != self).nth(1)
    }
}

/// Returns the chapter that teaches `idea`.
pub(crate) fn chapter_on(idea: Idea) -> &'static Chapter {
    match idea {
        Idea::Blocks => &super::problem::CHAPTER,
        Idea::Saving | Idea::Splittable => &super::splitting::CHAPTER,
        Idea::Attaching | Idea::DecisionOrder | Idea::Placing => &super::greedy_pc::CHAPTER,
        Idea::StationOrder => &super::station_order::CHAPTER,
        Idea::Routes => &super::planning::CHAPTER,
    }
}
