//! A teacher's lecture: its slides, the changes that can be made to it, and its format.
//!
//! A slide holds no picture. It holds a link to what the page showed, and so it is drawn anew in
//! the reader's language, and can be changed while it is presented.

mod edit;
mod format;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

#[cfg_attr(not(feature = "web"), allow(unused_imports))]
pub(crate) use self::edit::{Edit, SlideChange};
#[cfg_attr(not(feature = "web"), allow(unused_imports))]
pub(crate) use self::format::MOST_BYTES;
use crate::lesson::script::Script;
use crate::scene::Picture;
use crate::solve::experiment::Trial;

/// The names of the fields of these types are part of the format, and must not change.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Lecture {
    #[serde(default)]
    pub title: String,
    pub slides: Vec<Slide>,
}

/// Tells a slide from the others of its lecture, wherever it is moved.
pub(crate) type SlideId = u32;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Slide {
    pub id: SlideId,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub title: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub remark: String,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub hides_caption: bool,
    /// The pictures to show. If there are none, each step shows those in which something happens.
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        with = "format::picture_names"
    )]
    pub pictures: Vec<Picture>,
    pub content: Content,
}

/// What a slide shows besides its title and its remark. Each `link` is the fragment of an address.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Content {
    Text,
    Steps(Steps),
    /// The plots of the pulls and the rolls that the link's train takes in other yards.
    TradeOff {
        link: String,
    },
    /// The plot at `index` among those of the link's experiment. The trials are stored, because the
    /// experiment may take minutes.
    Plot {
        link: String,
        index: usize,
        trials: Vec<Trial>,
    },
}

/// One step, or a range of steps, of the link's timeline.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Steps {
    pub link: String,
    pub from: Place,
    pub to: Place,
    /// Whether a range plays by itself. Otherwise each step waits for a press.
    #[serde(default)]
    pub plays: bool,
}

/// A step of a method, or a beat of a chapter or a proof.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Place {
    /// The number of the step. For a beat, it counts only if no beat has the name any more.
    pub index: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub beat: Option<String>,
}

impl Place {
    pub fn new(index: usize, script: Option<&Script>) -> Self {
        let beat = script.and_then(|script| script.names().into_iter().nth(index));
        Self { index, beat }
    }

    /// Returns the index that this place has today. It may be past the end of the timeline.
    pub fn index_in(&self, script: Option<&Script>) -> usize {
        let by_name = |(script, name): (&Script, &String)| {
            script.names().iter().position(|other| other == name)
        };
        script
            .zip(self.beat.as_ref())
            .and_then(by_name)
            .unwrap_or(self.index)
    }
}

impl Content {
    pub fn link(&self) -> Option<&str> {
        match self {
            Self::Text => None,
            Self::Steps(Steps { link, .. }) | Self::TradeOff { link } | Self::Plot { link, .. } => {
                Some(link)
            }
        }
    }
}

impl Slide {
    /// Returns a slide without words. It gets its id when it is inserted into a lecture.
    pub fn showing(content: Content) -> Self {
        Self {
            id: 0,
            title: String::new(),
            remark: String::new(),
            hides_caption: false,
            pictures: Vec::new(),
            content,
        }
    }
}

impl Lecture {
    pub fn index_of(&self, id: SlideId) -> Option<usize> {
        self.slides.iter().position(|slide| slide.id == id)
    }

    /// Returns the start of the names of the lecture's files. It has only the title's letters and
    /// digits, with hyphens between its words.
    pub fn file_name(&self) -> String {
        const MOST_CHARACTERS: usize = 50;
        let start: String = self.title.chars().take(MOST_CHARACTERS).collect();
        let words = start.split(|character: char| !character.is_alphanumeric());
        let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
        if words.is_empty() {
            "humpyard".into()
        } else {
            words.join("-")
        }
    }
}
