//! Plans as people write them, and as humpyard exports them.

mod car_names;

use serde_json::value::RawValue;

use self::car_names::CarNames;
use super::plain::{normalise, without_comments};
use super::text::{self, excerpt};
use super::{ReadError, json, read_partition};
use crate::model::{Car, MAX_CARS, Plan, PlanError, Train};
use crate::words::{Message, msg};

/// Marks someone's answer, given as for [`read_tracks`] or [`read_partition`]: the plan if it is
/// feasible, or else the first thing wrong with it. Where the train was read from a list with car
/// numbers, the tracks may name the cars by those.
///
/// ```
/// let train = humpyard::read("1,2,3,1,2")?.train;
/// assert!(humpyard::mark_plan("{1}, 2, {3}", &train)?.is_ok());
/// assert_eq!(humpyard::mark_plan("1 4\n2 5", &train)?.unwrap_err(), "car 3 is on no track");
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// If the text is no plan at all.
pub fn mark_plan(text: &str, train: &Train) -> Result<Result<Plan, String>, ReadError> {
    let text = normalise(text)?;
    let plain = without_comments(&text);
    if plain.trim_start().starts_with('{') && !json::matches(&plain) {
        return Ok(read_partition(&text, train)?.to_plan(train).map_err(|fault| fault.to_string()));
    }
    let written = written_tracks(&text)?;
    let by_places = places(&written);
    // Places come first, since a list's own numbers may be places too.
    let is_car = |car: &Car| (1..=train.car_count()).contains(&car.number());
    let are_places = by_places.as_ref().is_ok_and(|tracks| tracks.iter().flatten().all(is_car));
    if let Some(names) = CarNames::of(train).filter(|names| !are_places && names.are_meant(&written)) {
        return Ok(Plan::check(train, names.cars(&written)?)
            .map_err(|fault| car_names::fault(&fault, train).to_string()));
    }
    let explained = |fault: PlanError| match fault {
        PlanError::UnknownCar(..) => {
            msg!(read_plan_by_places, fault = fault.message(), cars = train.car_count())
        }
        _ if !track_numbers(&plain).is_sorted() => msg!(read_plan_by_lines, fault = fault.message()),
        _ => fault.message(),
    };
    Ok(Plan::check(train, by_places?).map_err(|fault| explained(fault).to_string()))
}

/// Reads tracks in pull-out order for [`Plan::check`](crate::Plan::check): a line of car numbers per
/// track (after `Track 1:` or not), a JSON list of lists, or humpyard's own text, JSON or CSV.
///
/// ```
/// let train = humpyard::read("1,2,1,3,2")?.train;
/// let tracks = humpyard::read_tracks("Track 1: 1, 3, 4\nTrack 2: 2, 5")?;
/// assert!(humpyard::Plan::check(&train, tracks).is_ok());
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// If something in it is not a car number.
pub fn read_tracks(text: &str) -> Result<Vec<Vec<Car>>, ReadError> {
    places(&written_tracks(&normalise(text)?)?)
}

/// A track's cars as they are written, and its line unless it came from JSON.
#[derive(Default)]
struct WrittenTrack {
    line: Option<usize>,
    cars: String,
}

impl WrittenTrack {
    fn words(&self) -> impl Iterator<Item = &str> {
        self.cars.split(|c: char| c.is_whitespace() || ",;[]()\"".contains(c)).filter(|word| !word.is_empty())
    }

    fn refuse(&self, cause: Message) -> ReadError {
        self.line.into_iter().fold(cause.into(), ReadError::on_line)
    }
}

fn written_tracks(text: &str) -> Result<Vec<WrittenTrack>, ReadError> {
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

fn places(tracks: &[WrittenTrack]) -> Result<Vec<Vec<Car>>, ReadError> {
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
fn track_numbers(text: &str) -> impl Iterator<Item = u32> {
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

fn from_json(text: &str) -> Result<Vec<WrittenTrack>, ReadError> {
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

fn from_csv(text: &str, separator: u8) -> Result<Vec<WrittenTrack>, ReadError> {
    let rows = super::list::Grid::cut(text, separator, MAX_CARS + 2)?.rows;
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
