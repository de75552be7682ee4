//! The tracks of a plan, in any of its forms.

use serde_json::value::RawValue;

use crate::input::plain::without_comments;
use crate::input::text::{self, excerpt};
use crate::input::{Grid, Outcome, ReadError, json};
use crate::model::{Car, MAX_CARS};
use crate::words::{Message, msg};

/// A track's cars as they are written, and its line unless it came from JSON.
#[derive(Default)]
pub(super) struct WrittenTrack {
    line: Option<usize>,
    cars: String,
}

impl WrittenTrack {
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.cars.split(|c: char| c.is_whitespace() || ",;[]()\"".contains(c)).filter(|word| !word.is_empty())
    }

    pub fn refuse(&self, cause: Message) -> ReadError {
        self.line.into_iter().fold(cause.into(), ReadError::on_line)
    }
}

pub(super) fn written_tracks(text: &str) -> Outcome<Vec<WrittenTrack>> {
    let plain = without_comments(text);
    let start = plain.trim_start();
    if start.starts_with('{')
        || start.strip_prefix('[').is_some_and(|inside| inside.trim_start().starts_with('['))
    {
        from_json(&plain)
    } else if let Some(&separator @ (b',' | b';')) =
        start.strip_prefix("position").and_then(|rest| rest.as_bytes().first())
    {
        from_csv(text, separator)
    } else {
        Ok(from_lines(&plain))
    }
}

pub(super) fn places(tracks: &[WrittenTrack]) -> Outcome<Vec<Vec<Car>>> {
    let cars = |track: &WrittenTrack| {
        track.words().map(|word| number(word).map(Car::new).map_err(|cause| track.refuse(cause))).collect()
    };
    tracks.iter().map(cars).collect()
}

fn number(word: &str) -> Result<u32, Message> {
    let number = word.trim().parse().ok().filter(|&number| number as usize <= MAX_CARS);
    number.ok_or_else(|| msg!(read_no_plan_number, text = excerpt(word)))
}

fn is_track(line: &str) -> bool {
    line.get(..5).is_some_and(|word| word.eq_ignore_ascii_case("track"))
}

/// The numbers in labels such as `Track 2:`.
pub(super) fn track_numbers(text: &str) -> impl Iterator<Item = u32> {
    text::filled_lines(text).filter_map(|(_, line)| {
        line.split_once(':')?.0.trim_start_matches(char::is_alphabetic).trim().parse().ok()
    })
}

fn from_lines(text: &str) -> Vec<WrittenTrack> {
    // Where the tracks are labelled, lines of words around them are commentary.
    let is_labelled = text::filled_lines(text).any(|(_, line)| is_track(line));
    let tracks = text::filled_lines(text)
        .filter(|(_, line)| !is_labelled || is_track(line) || !line.contains(char::is_alphabetic));
    let track = |(number, line): (usize, &str)| {
        let list = line.split_once(':').map_or(line, |(_, list)| list);
        let list = list.split_once(" | ").map_or(list, |(cars, _destinations)| cars);
        WrittenTrack { line: Some(number), cars: list.to_owned() }
    };
    tracks.take(MAX_CARS + 1).map(track).collect()
}

fn from_json(text: &str) -> Outcome<Vec<WrittenTrack>> {
    let mut list = text.trim_start();
    if list.starts_with('{') {
        let report: json::Object<'_> = serde_json::from_str(text).map_err(|error| json::invalid(&error))?;
        list = report.get("tracks").map_or("", |tracks| tracks.get());
    }
    let is_flat =
        |track: &&RawValue| track.get().strip_prefix('[').is_some_and(|cars| !cars.contains(['[', '{']));
    let tracks =
        serde_json::from_str::<Vec<&RawValue>>(list).ok().filter(|tracks| tracks.iter().all(is_flat));
    let track = |track: &RawValue| WrittenTrack { line: None, cars: track.get().to_owned() };
    Ok(tracks.ok_or(msg!(read_json_no_plan))?.into_iter().take(MAX_CARS + 1).map(track).collect())
}

fn from_csv(text: &str, separator: u8) -> Outcome<Vec<WrittenTrack>> {
    let rows = Grid::cut(text, separator, MAX_CARS + 2)?.rows;
    let column =
        rows.first().and_then(|header| (0..header.width()).find(|&column| header.cell(column) == "track"));
    let column = column.ok_or(msg!(read_no_track_column))?;
    let mut tracks: Vec<WrittenTrack> = Vec::new();
    for row in &rows[1..] {
        let refuse = |cause| ReadError::from(cause).on_line(row.line);
        let (track, car) =
            (number(row.cell(column)).map_err(refuse)? as usize, number(row.cell(0)).map_err(refuse)?);
        let index = track.checked_sub(1).ok_or_else(|| refuse(msg!(read_track_zero)))?;
        tracks.resize_with(tracks.len().max(track), WrittenTrack::default);
        tracks[index].cars.extend([&car.to_string(), " "]);
    }
    Ok(tracks)
}
