//! Plans as people write them, and as humpyard exports them.

use super::error::quoted;
use super::{ReadError, json, read_partition, text};
use crate::model::{Car, MAX_CARS, Plan, PlanError, Train};

/// Marks someone's answer, given as for [`read_tracks`] or [`read_partition`]: the plan if it is
/// feasible, or else the first thing wrong with it.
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
    let plain = text::without_comments(&text::normalise(text)?).0;
    Ok(if plain.trim_start().starts_with('{') && !json::matches(&plain) {
        read_partition(text, train)?.to_plan(train).map_err(|fault| fault.to_string())
    } else {
        Plan::check(train, read_tracks(text)?).map_err(|fault| match fault {
            PlanError::UnknownCar(..) => {
                format!("{fault} (a plan names cars by their places, 1 to {})", train.car_count())
            }
            _ if !track_numbers(&plain).is_sorted() => {
                format!("{fault} (tracks are pulled out in the order of the lines, whatever their numbers)")
            }
            _ => fault.to_string(),
        })
    })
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
    #[derive(serde::Deserialize)]
    struct Report {
        tracks: Vec<Vec<Car>>,
    }

    let text = text::normalise(text)?;
    let plain = text::without_comments(&text).0;
    let invalid = |error| ReadError::new(format!("this JSON is no plan: {error}"));
    let start = plain.trim_start();
    if start.starts_with('{') {
        serde_json::from_str(&plain).map(|report: Report| report.tracks).map_err(invalid)
    } else if start.strip_prefix('[').is_some_and(|inside| inside.trim_start().starts_with('[')) {
        serde_json::from_str(&plain).map_err(invalid)
    } else if start.starts_with("position,") {
        from_csv(&text)
    } else {
        from_lines(&plain)
    }
}

fn number(word: &str, line: usize) -> Result<u32, ReadError> {
    let number = word.trim().parse().ok().filter(|&number| number as usize <= MAX_CARS);
    number.ok_or_else(|| ReadError::new(format!("{} is no car or track number", quoted(word))).on_line(line))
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

fn from_lines(text: &str) -> Result<Vec<Vec<Car>>, ReadError> {
    // Where the tracks are labelled, lines of words around them are commentary.
    let is_labelled = text::filled_lines(text).any(|(_, line)| is_track(line));
    let tracks = text::filled_lines(text)
        .filter(|(_, line)| !is_labelled || is_track(line) || !line.contains(char::is_alphabetic));
    let cars = |(number_of_line, line): (usize, &str)| {
        let list = line.split_once(':').map_or(line, |(_, list)| list);
        let list = list.split_once(" | ").map_or(list, |(cars, _destinations)| cars);
        let words =
            list.split(|c: char| c.is_whitespace() || ",;[]()".contains(c)).filter(|word| !word.is_empty());
        words.map(|word| number(word, number_of_line).map(Car::new)).collect()
    };
    tracks.take(MAX_CARS + 1).map(cars).collect()
}

fn from_csv(text: &str) -> Result<Vec<Vec<Car>>, ReadError> {
    let invalid = |error: csv::Error| ReadError::new(error.to_string());
    let mut reader = csv::Reader::from_reader(text.trim_start().as_bytes());
    let column = reader.headers().map_err(invalid)?.iter().position(|heading| heading == "track");
    let column = column.ok_or_else(|| ReadError::new("this table has no column “track”"))?;
    let mut tracks: Vec<Vec<Car>> = Vec::new();
    for (line, row) in (2..).zip(reader.records()) {
        let row = row.map_err(invalid)?;
        let track = number(&row[column], line)? as usize;
        let index =
            track.checked_sub(1).ok_or_else(|| ReadError::new("tracks count from 1").on_line(line))?;
        tracks.resize_with(tracks.len().max(track), Vec::new);
        tracks[index].push(Car::new(number(&row[0], line)?));
    }
    Ok(tracks)
}
