//! The tracks of a plan, in any of its forms.

use serde_json::value::RawValue;

use super::bars;
use super::car_names::compact;
use super::naming::CarNaming;
use super::typed::TypedPlan;
use crate::input::plain::without_comments;
use crate::input::text::{self, excerpt};
use crate::input::{CellGrid, ReadError, ReadResult, json};
use crate::model::{Car, MAX_CARS};
use crate::words::{Message, msg};

/// A track's cars as they are written, and its line unless it came from JSON.
#[derive(Clone, Default)]
pub(super) struct WrittenTrack {
    pub line: Option<usize>,
    pub cars: String,
}

impl WrittenTrack {
    pub fn on_line(line: usize, cars: &str) -> Self {
        Self {
            line: Some(line),
            cars: cars.to_owned(),
        }
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        words(&self.cars)
    }

    pub fn refuse(&self, cause: Message) -> ReadError {
        let error = ReadError::from(cause);
        match self.line {
            Some(line) => error.on_line(line),
            None => error,
        }
    }
}

/// Returns the pieces between spaces, commas, bars, brackets and quotation marks.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_mark = |c: char| "|[]()\"".contains(c);
    text::words(text)
        .flat_map(move |word| word.split(is_mark))
        .filter(|word| !word.is_empty())
}

#[derive(Default)]
pub(super) struct WrittenPlan {
    pub tracks: Vec<WrittenTrack>,
    /// The text that was taken for commentary, each piece with its line.
    pub remarks: Vec<(usize, String)>,
    /// Whether bars were taken to separate the blocks of a track.
    pub has_block_bars: bool,
}

impl WrittenPlan {
    /// Returns a refusal if a remark names this car, which is on no track. Such a remark may be
    /// part of the plan, so the plan cannot be called wrong.
    pub fn remark_naming(&self, car: Car, own_number: Option<&str>) -> Option<ReadError> {
        let place = car.to_string();
        let names_car = |remark: &str| match own_number {
            Some(number) => compact(remark).contains(&compact(number)),
            None => remark
                .split(|c: char| !c.is_ascii_digit())
                .any(|digits| digits == place),
        };
        let (line, remark) = self.remarks.iter().find(|(_, remark)| names_car(remark))?;
        let car = excerpt(own_number.unwrap_or(&place));
        Some(ReadError::from(msg!(read_car_in_remark, text = excerpt(remark), car)).on_line(*line))
    }
}

pub(super) fn written_plan(text: &str, naming: &CarNaming<'_>) -> ReadResult<WrittenPlan> {
    let plain = without_comments(text);
    let start = plain.trim_start();
    let is_nested_list = start
        .strip_prefix('[')
        .is_some_and(|inside| inside.trim_start().starts_with('['));
    // humpyard's CSV begins with the heading "position" and its separator.
    let after_heading = start
        .strip_prefix("position")
        .and_then(|rest| rest.bytes().next());
    let tracks = if start.starts_with('{') || is_nested_list {
        from_json(&plain)?
    } else if let Some(separator @ (b',' | b';')) = after_heading {
        from_csv(text, separator)?
    } else {
        return bars::plan_of(TypedPlan::of(&plain.replace('｜', "|"))?, naming);
    };
    Ok(WrittenPlan {
        tracks,
        ..WrittenPlan::default()
    })
}

/// Reads each word of the tracks as a car's place in the train.
pub(super) fn places(tracks: &[WrittenTrack]) -> ReadResult<Vec<Vec<Car>>> {
    tracks.iter().map(places_on).collect()
}

fn places_on(track: &WrittenTrack) -> ReadResult<Vec<Car>> {
    let cars: Result<_, _> = track
        .words()
        .map(|word| number(word).map(Car::new))
        .collect();
    cars.map_err(|cause| track.refuse(cause))
}

fn number(word: &str) -> Result<u32, Message> {
    let number = word
        .trim()
        .parse()
        .ok()
        .filter(|&number| number as usize <= MAX_CARS);
    number.ok_or_else(|| msg!(read_no_plan_number, text = excerpt(word)))
}

fn from_json(text: &str) -> ReadResult<Vec<WrittenTrack>> {
    let mut list = text.trim_start();
    if list.starts_with('{') {
        let report: json::Object<'_> =
            serde_json::from_str(text).map_err(|error| json::invalid(&error))?;
        list = report.get("tracks").map_or("", |tracks| tracks.get());
    }
    let is_flat = |track: &&RawValue| {
        track
            .get()
            .strip_prefix('[')
            .is_some_and(|cars| !cars.contains(['[', '{']))
    };
    let tracks = serde_json::from_str::<Vec<&RawValue>>(list)
        .ok()
        .filter(|tracks| tracks.iter().all(is_flat))
        .ok_or(msg!(read_json_no_plan))?;
    let track = |track: &RawValue| WrittenTrack {
        line: None,
        cars: track.get().to_owned(),
    };
    Ok(tracks.into_iter().take(MAX_CARS + 1).map(track).collect())
}

fn from_csv(text: &str, separator: u8) -> ReadResult<Vec<WrittenTrack>> {
    // The limit is the header and one car too many, which is enough to refuse the plan.
    let rows = CellGrid::cut(text, separator, MAX_CARS + 2)?.rows;
    let column = rows
        .first()
        .and_then(|header| (0..header.width()).find(|&column| header.cell(column) == "track"));
    let column = column.ok_or(msg!(read_no_track_column))?;
    let mut tracks: Vec<WrittenTrack> = Vec::new();
    for row in &rows[1..] {
        let refuse = |cause| ReadError::from(cause).on_line(row.line);
        let track = number(row.cell(column)).map_err(refuse)? as usize;
        let car = number(row.cell(0)).map_err(refuse)?;
        let index = track
            .checked_sub(1)
            .ok_or_else(|| refuse(msg!(read_track_zero)))?;
        tracks.resize_with(tracks.len().max(track), WrittenTrack::default);
        tracks[index].cars.extend([&car.to_string(), " "]);
    }
    Ok(tracks)
}
