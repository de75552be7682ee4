//! A lecture as JSON, which is the same in a file, in the browser's storage and, packed, in a link.
//!
//! Lectures that were saved must keep opening. Fields with a default may be added freely. For any
//! other change, raise `VERSION` and migrate here. `tests/data/lecture-1.json` is a sample.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::{Content, Lecture, Slide};
use crate::link::packing::{pack, unpack};
use crate::link::{Link, View};
use crate::model::{MAX_CARS, MAX_DESTINATIONS};
use crate::scene::plot::all_series;
use crate::solve::experiment::Trial;
use crate::words::{Message, msg};

const FORMAT: &str = "humpyard-lecture";
const VERSION: u64 = 1;

/// Within these limits, several lectures fit into a browser's storage, and one fits into a link.
pub(crate) const MOST_BYTES: usize = 700_000;
const MOST_SLIDES: usize = 200;
/// Each slide solves its train on the page's own thread, which a longer one would hold up.
const MOST_TRAIN_BYTES: usize = 60_000;

#[derive(Serialize)]
struct Document<'a> {
    format: &'static str,
    version: u64,
    #[serde(flatten)]
    lecture: &'a Lecture,
}

/// The fields that every version has. They are read first, to tell a newer file from a damaged one.
#[derive(Deserialize)]
struct Header {
    format: Option<String>,
    version: Option<u64>,
}

impl Lecture {
    /// Returns the JSON on one line, or the limit that the lecture exceeds.
    pub fn to_json(&self) -> Result<String, Message> {
        self.check_slide_count()?;
        let document = Document {
            format: FORMAT,
            version: VERSION,
            lecture: self,
        };
        let json = serde_json::to_string(&document).expect("all keys are strings");
        check_length(&json)?;
        Ok(json)
    }

    /// Reads a lecture, or returns the cause for which it is refused.
    pub fn from_json(json: &str) -> Result<Self, Message> {
        let json = json.trim_start_matches('\u{feff}');
        let damaged = |error: serde_json::Error| {
            msg!(
                lecture_damaged,
                line = error.line(),
                character = error.column(),
                is_cut_off = error.is_eof()
            )
        };
        if !json.trim_start().starts_with('{') {
            return Err(msg!(lecture_other_file));
        }
        check_length(json)?;
        let header: Header = serde_json::from_str(json).map_err(damaged)?;
        match (header.format.as_deref(), header.version) {
            (Some(FORMAT), Some(VERSION)) => {}
            (Some(FORMAT), Some(version)) if version > VERSION => return Err(msg!(lecture_newer)),
            _ => return Err(msg!(lecture_other_file)),
        }
        let lecture: Self = serde_json::from_str(json).map_err(damaged)?;
        lecture.check_slide_count()?;
        let mut ids = HashSet::new();
        for (number, slide) in (1_usize..).zip(&lecture.slides) {
            let at_fault = |cause| msg!(lecture_bad_slide, number, cause);
            slide.check().map_err(at_fault)?;
            if !ids.insert(slide.id) {
                return Err(at_fault(msg!(slide_repeated_id)));
            }
        }
        Ok(lecture)
    }

    /// Returns the lecture as the value of a link's key `lecture`.
    pub fn packed(&self) -> Result<String, Message> {
        Ok(pack(&self.to_json()?))
    }

    pub fn unpacked(packed: &str) -> Result<Self, Message> {
        Self::from_json(&unpack(packed).map_err(|_| msg!(lecture_link_cut_off))?)
    }

    fn check_slide_count(&self) -> Result<(), Message> {
        if self.slides.len() > MOST_SLIDES {
            return Err(msg!(lecture_too_many_slides, limit = MOST_SLIDES));
        }
        Ok(())
    }
}

fn check_length(json: &str) -> Result<(), Message> {
    if json.len() > MOST_BYTES {
        return Err(msg!(lecture_too_large, kilobytes = MOST_BYTES / 1000));
    }
    Ok(())
}

impl Slide {
    /// Checks that the slide's link suits its kind of content, and that its train is not too long.
    pub fn check(&self) -> Result<(), Message> {
        let Some(fragment) = self.content.link() else {
            return Ok(());
        };
        let link = Link::parse(fragment).map_err(|_| msg!(slide_link_damaged))?;
        let is_suitable = match (&self.content, &link.view) {
            (Content::Plot { index, trials, .. }, View::Experiment(setup)) => {
                *index < setup.trains.plots(&[], link.plot_axis).len() && are_possible(trials)
            }
            (Content::TradeOff { .. }, View::Solve) => true,
            (Content::Steps(_), _) => link.can_be_slide(),
            _ => false,
        };
        if !is_suitable {
            Err(msg!(slide_unsuitable))
        } else if link.train.len() > MOST_TRAIN_BYTES {
            Err(msg!(
                slide_train_too_long,
                kilobytes = MOST_TRAIN_BYTES / 1000
            ))
        } else {
            Ok(())
        }
    }
}

/// Returns whether the figures are in the ranges that a plot can show.
fn are_possible(trials: &[Trial]) -> bool {
    let series = all_series(trials);
    trials.iter().all(|trial| {
        let tracks = series.iter().map(|series| (series.value)(trial));
        let mut counts = tracks.chain([trial.destinations]);
        trial.cars <= MAX_CARS && counts.all(|count| (1..=MAX_DESTINATIONS).contains(&count))
    })
}

/// Stores pictures by the names that links use.
pub(super) mod picture_names {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    use crate::scene::Picture;

    pub fn serialize<S: Serializer>(
        pictures: &[Picture],
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(pictures.iter().map(|picture| picture.name()))
    }

    /// Returns the pictures in the order of the stage, each once.
    pub fn deserialize<'de, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Vec<Picture>, D::Error> {
        let names = Vec::<String>::deserialize(deserializer)?;
        let named: Option<Vec<_>> = names.iter().map(|name| Picture::find(name)).collect();
        let named = named.ok_or_else(|| D::Error::custom("unknown picture"))?;
        Ok(Picture::ALL
            .into_iter()
            .filter(|picture| named.contains(picture))
            .collect())
    }
}
