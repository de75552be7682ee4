//! Text and files to trains. One reader serves the page, the command line and the JavaScript API.
//!
//! Each form has a file. All of them hand their cars to `label::Labels`, which decides when two
//! spellings are one destination. Whatever a form skips or guesses, it says in a note.

mod arrows;
mod bytes;
mod error;
mod guard;
mod header;
mod items;
mod json;
mod label;
mod layouts;
mod partition;
mod plan;
mod rows;
mod sequence;
mod sets;
mod table;
mod text;
mod unicode;
mod workbook;
mod wrapping;

use std::str::FromStr;

pub use bytes::{Decoded, decode};
pub use error::ReadError;
pub(crate) use guard::guarded;
#[cfg(feature = "js-api")]
pub(crate) use json::matches as is_json_object;
pub use partition::read_partition;
pub use plan::{mark_plan, read_tracks};
pub use table::Preview;

use self::label::Labels;
use crate::model::Train;
use crate::words::counted;

/// The most input that is read, counted after unpacking.
pub const MAX_INPUT_BYTES: usize = 10 * 1024 * 1024;

/// Choices for input that can be read in more than one way.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Reads a car list, with the destinations in the column of this heading or number (from 1).
    pub column: Option<String>,
    /// Reads a plain sequence, in which a car is this.
    pub unit: Option<Unit>,
    /// The input lists the train from the rear.
    pub reverse: bool,
}

/// What makes one car in a plain sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// Each character, as in `ABACB`.
    Character,
    /// What stands between spaces or other separators.
    Word,
    /// What stands between commas, semicolons, tabs or line ends, spaces and all.
    Name,
    /// Each line, commas and all.
    Line,
}

impl Unit {
    /// `character`, `word`, `name` or `line`, as the command line and links spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Character => "character",
            Self::Word => "word",
            Self::Name => "name",
            Self::Line => "line",
        }
    }
}

impl FromStr for Unit {
    type Err = ReadError;

    fn from_str(name: &str) -> Result<Self, ReadError> {
        let known = [Self::Character, Self::Word, Self::Name, Self::Line]
            .into_iter()
            .find(|unit| unit.name() == name);
        known.ok_or_else(|| ReadError::new("the unit must be character, word, name or line"))
    }
}

/// A train and how it was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The train.
    pub train: Train,
    /// For a car list, the heading or number of the column that was read.
    pub column: Option<String>,
    /// For a car list, its first rows.
    pub preview: Option<Preview>,
    /// What was merged, skipped or guessed, a sentence each.
    pub notes: Vec<String>,
    /// Another way to read the same text, where there is a likely one.
    pub alternative: Option<Unit>,
}

impl Reading {
    /// Such as "10 cars, 6 destinations, column Ziel".
    pub fn summary(&self) -> String {
        let column = self.column.as_ref().map(|column| format!(", column {column}")).unwrap_or_default();
        let (cars, destinations) = (self.train.car_count(), self.train.destination_count());
        format!("{}, {}{column}", counted(cars, "car"), counted(destinations, "destination"))
    }
}

/// Reads a train from a sequence, the paper's set notation, the benchmark format or a car list. O(n).
///
/// ```
/// let reading = humpyard::read("Nr;Ziel\n7;Bern\n8;Genève\n9;BERN")?;
/// assert_eq!(reading.summary(), "3 cars, 2 destinations, column Ziel");
///
/// let error = humpyard::read("1,,2").unwrap_err();
/// assert_eq!(error.to_string(), "line 1, character 3: car 2 has no destination");
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// If the text is no train, is over a limit, or could be several different trains.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    read_with(text, &ReadOptions::default())
}

/// [`read`], with the open questions answered.
///
/// ```
/// let mut options = humpyard::ReadOptions::default();
/// options.column = Some("Stadt".into());
/// let reading = humpyard::read_with("Nr,Stadt\n1,Bern\n2,Basel", &options)?;
/// assert_eq!(reading.train.car_count(), 2);
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// As for [`read`], and if the column does not exist.
pub fn read_with(text: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    let text = text::normalise(text)?;
    let column = options.column.as_deref();
    let mut labels = Labels::default();
    let (plain, comments) = text::without_comments(&text);
    let is_json = json::matches(&plain);
    let rows = if is_json { None } else { rows::detect(&text, &plain, options)? };
    // Rows under a known heading are a list, whatever their cells look like.
    let is_open = column.is_none()
        && options.unit.is_none()
        && rows.as_deref().and_then(header::named_header).is_none();
    if is_json {
        json::read(&plain, column, &mut labels)?;
    } else if is_open && arrows::matches(&plain) {
        arrows::read(&plain, &mut labels)?;
    } else if is_open && sets::matches(&plain) {
        sets::read(&plain, &mut labels)?;
    } else if let Some(rows) = rows {
        // A list tells its comments from its cars itself.
        table::read(&rows, column, &mut labels)?;
        return labels.finish(options.reverse);
    } else {
        sequence::read(&plain, options.unit, &mut labels)?;
    }
    labels.note_skipped(comments, "comment line");
    labels.finish(options.reverse)
}
