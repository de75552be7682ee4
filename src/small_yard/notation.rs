//! Reads schedules as people type them, and as humpyard exports them.

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::work_list::CSV_COLUMNS;
use super::{MOST_QUOTED_CHARS, Move, Rules, Schedule, ScheduleError};
use crate::input::MAX_INPUT_BYTES;
use crate::model::{Car, Track, Train};
use crate::words::{Message, msg, shortened};

/// The reason why a text is not a schedule at all. It displays as a clause that starts with the
/// number of the faulty line, if there is one.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub struct NotationError(Message);

impl NotationError {
    pub(crate) fn message(&self) -> Message {
        self.0.clone()
    }

    fn on_line(line: usize, cause: Message) -> Self {
        Self(msg!(notation_on_line, line, cause))
    }
}

/// Returns whether `text` is meant for [`mark_schedule`] rather than for
/// [`mark_plan`](crate::mark_plan).
pub fn is_schedule(text: &str) -> bool {
    ScheduleNotation::of(text).is_some()
}

/// Marks someone's schedule. Returns the schedule if it works, and otherwise its first fault.
///
/// The text can be moves separated by semicolons or lines, a JSON list of moves, or humpyard's own
/// output as text, JSON or CSV.
///
/// ```
/// use humpyard::small_yard::{Rules, mark_schedule};
///
/// let train = humpyard::read("1,2,1")?.train;
/// let verdict = mark_schedule("roll 2 1 2; back 1; roll 2; out 2", &train, Rules::default())?;
/// assert_eq!(verdict?.rolls(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Fails if the text is not a schedule at all.
pub fn mark_schedule(
    text: &str,
    train: &Train,
    rules: Rules,
) -> Result<Result<Schedule, ScheduleError>, NotationError> {
    if text.len() > MAX_INPUT_BYTES {
        return Err(NotationError(msg!(
            notation_too_large,
            megabytes = MAX_INPUT_BYTES >> 20
        )));
    }
    let mut written = ParsedSchedule::default();
    match ScheduleNotation::of(text).unwrap_or(ScheduleNotation::Typed) {
        ScheduleNotation::Json => written.moves = from_json(trimmed(text))?,
        ScheduleNotation::Csv => written.read_lines(text, ParsedSchedule::csv_row)?,
        ScheduleNotation::WorkList => written.read_lines(text, ParsedSchedule::work_list_line)?,
        ScheduleNotation::Typed => written.read_lines(text, ParsedSchedule::typed_line)?,
    }
    if written.moves.is_empty() {
        return Err(NotationError(msg!(notation_empty)));
    }
    Ok(Schedule::check_with_cars(
        train,
        written.moves,
        rules,
        &written.cars,
    ))
}

enum ScheduleNotation {
    Json,
    Csv,
    WorkList,
    Typed,
}

impl ScheduleNotation {
    fn of(text: &str) -> Option<Self> {
        let text = trimmed(text);
        let has_csv_header = || {
            lines(text)
                .next()
                .is_some_and(|(_, line)| is_csv_header(line))
        };
        let first_words = || lines(text).filter_map(|(_, line)| words(line).next());
        if is_json_schedule(text) {
            Some(Self::Json)
        } else if has_csv_header() {
            Some(Self::Csv)
        } else if first_words().any(|word| word == "Cut") {
            Some(Self::WorkList)
        } else if first_words().any(|word| MoveVerb::of(word).is_ok()) {
            Some(Self::Typed)
        } else {
            None
        }
    }
}

#[derive(Clone, Copy)]
enum MoveVerb {
    Roll,
    Back,
    Out,
}

impl MoveVerb {
    fn of(word: &str) -> Result<Self, Message> {
        match word.to_ascii_lowercase().as_str() {
            "roll" => Ok(Self::Roll),
            "back" => Ok(Self::Back),
            "out" => Ok(Self::Out),
            _ => Err(msg!(
                notation_no_move,
                word = shortened(word, MOST_QUOTED_CHARS)
            )),
        }
    }
}

#[derive(Default)]
struct ParsedSchedule {
    moves: Vec<Move>,
    /// The cars that a work list names, in the order in which it rolls them. The checker compares
    /// them with the cars that really reach the hump.
    cars: Vec<Car>,
}

impl ParsedSchedule {
    fn read_lines(
        &mut self,
        text: &str,
        read: fn(&mut Self, &str) -> Result<(), Message>,
    ) -> Result<(), NotationError> {
        lines(text).try_for_each(|(number, line)| {
            read(self, line).map_err(|cause| NotationError::on_line(number, cause))
        })
    }

    /// Reads a line such as `roll 1 2 1; back 1`.
    fn typed_line(&mut self, line: &str) -> Result<(), Message> {
        for phrase in line.split(';') {
            let words: Vec<_> = words(phrase).collect();
            // Each verb starts a new move, because a comma or a space may stand for the semicolon.
            for written in words.chunk_by(|_, next| MoveVerb::of(next).is_err()) {
                let verb = MoveVerb::of(written[0])?;
                let tracks = written[1..]
                    .iter()
                    .map(|word| track(word))
                    .collect::<Result<Vec<_>, _>>()?;
                self.moves.push(match (verb, &tracks[..]) {
                    (MoveVerb::Roll, _) => Move::Roll(tracks),
                    (MoveVerb::Back, &[track]) => Move::Back(track),
                    (MoveVerb::Out, &[track]) => Move::Out(track),
                    _ => return Err(msg!(notation_one_track, word = written[0])),
                });
            }
        }
        Ok(())
    }

    /// Reads a line such as `Cut 1: cars 4 5 to track 2 | Bern` or `Pull 1: track 2 back`. Lines
    /// that start with another word are skipped.
    fn work_list_line(&mut self, line: &str) -> Result<(), Message> {
        let words: Vec<_> = words(line.split('|').next().unwrap_or(line)).collect();
        match words[..] {
            [
                "Cut",
                _,
                "car" | "cars",
                ref cars @ ..,
                "to",
                "track",
                number,
            ] => self.add_work_item("roll", number, cars),
            ["Pull", _, "track", number, verb, ..] => self.add_work_item(verb, number, &[]),
            ["Cut" | "Pull", ..] => Err(msg!(notation_no_job)),
            _ => Ok(()),
        }
    }

    fn csv_row(&mut self, line: &str) -> Result<(), Message> {
        match cells(line).collect::<Vec<_>>()[..] {
            _ if is_csv_header(line) => Ok(()),
            [_, verb, number, _, cars, ..] => {
                self.add_work_item(verb, number, &words(cars).collect::<Vec<_>>())
            }
            _ => Err(msg!(notation_no_job)),
        }
    }

    /// Adds one cut or pull of a work list. Cuts that follow each other are joined into one roll.
    fn add_work_item(&mut self, verb: &str, number: &str, cars: &[&str]) -> Result<(), Message> {
        let track = track(number)?;
        match (MoveVerb::of(verb)?, self.moves.last_mut()) {
            (MoveVerb::Roll, Some(Move::Roll(tracks))) => tracks.extend(cars.iter().map(|_| track)),
            (MoveVerb::Roll, _) => self.moves.push(Move::Roll(vec![track; cars.len()])),
            (MoveVerb::Back, _) => self.moves.push(Move::Back(track)),
            (MoveVerb::Out, _) => self.moves.push(Move::Out(track)),
        }
        for word in cars {
            let number = word
                .parse()
                .map_err(|_| msg!(notation_no_car, word = shortened(word, MOST_QUOTED_CHARS)))?;
            self.cars.push(Car::new(number));
        }
        Ok(())
    }
}

fn trimmed(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim()
}

/// Returns the lines that are neither empty nor a comment, each with its number.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let numbered = (1..).zip(text.lines().flat_map(|line| line.split('\r')).map(trimmed));
    numbered.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| c.is_whitespace() || ",:[]()".contains(c));
    words
        .map(|word| word.trim_end_matches('.'))
        .filter(|word| !word.is_empty())
}

/// Splits a CSV row without regard to quotes. That is enough for the columns that are read, which
/// come first and hold only numbers and single words.
fn cells(row: &str) -> impl Iterator<Item = &str> {
    row.split([',', ';', '\t'])
        .map(|cell| cell.trim().trim_matches('"'))
}

fn is_csv_header(line: &str) -> bool {
    /// The columns up to `positions`. The others are not read, so they may be missing.
    const COLUMNS_READ: usize = 5;
    let expected = CSV_COLUMNS.into_iter().take(COLUMNS_READ);
    cells(line).take(COLUMNS_READ).eq(expected)
}

fn track(word: &str) -> Result<Track, Message> {
    let track = word.parse().ok().and_then(Track::numbered);
    track.ok_or_else(|| msg!(notation_no_track, word = shortened(word, MOST_QUOTED_CHARS)))
}

/// A JSON object that holds moves. A schedule's report has `moves`, and a whole solution's report
/// has a `schedule`.
#[derive(Deserialize)]
struct JsonWithMoves<T> {
    moves: Option<T>,
    schedule: Option<Box<Self>>,
}

fn is_json_schedule(text: &str) -> bool {
    match text.strip_prefix('[') {
        Some(inside) => inside.trim_start().starts_with('{'),
        None if text.starts_with('{') => {
            match serde_json::from_str::<JsonWithMoves<IgnoredAny>>(text) {
                Ok(object) => object.moves.is_some() || object.schedule.is_some(),
                Err(_) => text.contains("\"moves\""),
            }
        }
        None => false,
    }
}

fn from_json(text: &str) -> Result<Vec<Move>, NotationError> {
    let moves = if text.starts_with('[') {
        serde_json::from_str(text)
    } else {
        serde_json::from_str(text).map(|object: JsonWithMoves<_>| {
            object
                .schedule
                .map_or(object.moves, |inner| inner.moves)
                .unwrap_or_default()
        })
    };
    moves.map_err(|error| {
        NotationError::on_line(
            error.line(),
            msg!(notation_bad_json, character = error.column()),
        )
    })
}
