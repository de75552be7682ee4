//! Text and files to trains. One reader serves the page, the command line and the JavaScript API.
//!
//! `file` turns bytes into text. A text is a `list` with a row per car, a `sequence`, or has its cars
//! `numbered`. Each form hands its cars to a `Collector`, and says in a note what it skipped or guessed.
//! Where it cannot tell, it refuses, and offers the [`ReadOptions`] that would settle the matter.

mod error;
mod file;
mod guard;
mod label;
mod list;
mod numbered;
mod options;
mod partition;
mod plan;
mod reading;
mod sequence;
mod text;
mod unicode;

pub use error::{ReadError, Remedy};
pub use file::{Decoded, FileOptions, decode, decode_with};
pub(crate) use guard::guarded;
pub(crate) use list::Role;
#[cfg(feature = "js-api")]
pub(crate) use list::json::matches as is_json_object;
pub use list::{Preview, Table};
pub use options::{Lines, ReadOptions, Separator, Unit};
pub use partition::read_partition;
pub use plan::{mark_plan, read_tracks};
pub use reading::Reading;
#[cfg(feature = "web")]
pub(crate) use {file::ENCODINGS, list::Row};
pub(crate) use {label::key as label_key, unicode::folded};

use self::list::json;
use self::numbered::{arrows, dictionary, sets};
use self::reading::Collector;
use self::text::Plain;

/// The most input that is read: a file, a link's text, or the text of a workbook's cells.
pub const MAX_INPUT_BYTES: usize = 10 * 1024 * 1024;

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
    let mut cars = Collector::default();
    if json::matches(&text::without_comments(&text)) {
        // Here the choices of rows count objects, not lines.
        let plain = Plain::of(&text, &ReadOptions::default());
        json::read(&plain.text, options, &mut cars)?;
        cars.notes.extend(plain.notes());
        return cars.finish(options.reverse);
    }
    let plain = Plain::of(&text, options);
    let grid = list::detect(&text, &plain.text, options)?;
    let is_told = options.demands_list() || options.unit.is_some();
    // Rows under a known header are a list, whatever their cells look like.
    let has_header = grid.as_ref().is_some_and(list::Grid::has_known_header);
    let is_open = !is_told && !has_header;
    if is_open && arrows::matches(&plain.text) {
        arrows::read(&plain.text, &mut cars)?;
    } else if is_open && sets::matches(&plain.text) {
        sets::read(&plain.text, &mut cars)?;
    } else if is_open && let Some(entries) = dictionary::entries(&plain.text) {
        dictionary::read(&plain.text, &entries, &mut cars)?;
    } else if !is_told && let Some(row) = sequence::labelled::destination_row(&plain.text, &mut cars)? {
        sequence::read(&row, None, &mut cars)?;
    } else if let Some(grid) = grid {
        if is_open && grid.separator == Some(Separator::Comma) {
            sequence::doubts::refuse_prose(&plain.text)?;
        }
        // A list gives each of its rows a role, and so says itself what it leaves out.
        list::read(grid, options, &mut cars)?;
        return cars.finish(options.reverse);
    } else {
        sequence::read(&plain.text, options.unit, &mut cars)?;
    }
    cars.notes.extend(plain.notes());
    cars.finish(options.reverse)
}
