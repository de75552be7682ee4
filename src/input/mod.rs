//! Text and files to trains. One reader serves the page, the command line and the JavaScript API.
//!
//! `file` turns bytes into text. A text is `json`, a `list` with a row per car, a `sequence`, or has its
//! cars `numbered`. Each form hands its cars to a `Collector`, and says in a note what it skipped or guessed.
//! Then `check` asks whether the train is believable, and if not offers the choices that would settle it.

mod captions;
mod check;
mod error;
mod file;
mod guard;
mod headings;
mod json;
mod label;
mod lines;
mod list;
mod number_shape;
mod numbered;
mod options;
mod partition;
mod plain;
mod plan;
mod reading;
mod row;
mod sequence;
mod spelling;
mod table;
mod text;
mod unicode;

pub use error::{MAX_INPUT_BYTES, ReadError, Remedy};
pub use file::{Decoded, FileOptions, decode, decode_with};
#[cfg(feature = "js-api")]
pub(crate) use json::matches as is_json_object;
pub use lines::Lines;
pub use options::{ReadOptions, Separator, Unit};
pub use partition::read_partition;
pub use plan::{mark_plan, read_tracks};
pub use reading::Reading;
#[cfg(any(feature = "web", feature = "js-api"))]
pub(crate) use row::Role;
pub use table::{Preview, Table};
#[cfg(feature = "web")]
pub(crate) use {file::ENCODINGS, row::Row};
pub(crate) use {
    guard::guarded, label::key as label_key, text::split_at_last_brackets, unicode::folded,
};

use self::error::Outcome;
use self::list::Grid;
use self::numbered::{arrows, dictionary, sets};
use self::reading::Collector;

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
    let text = plain::normalise(text)?;
    let (text, hidden_columns) = plain::split_hidden_columns(&text);
    let is_json = json::matches(&plain::without_comments(text));
    // In JSON the choices of rows count objects, not lines.
    let of_lines = if is_json {
        &ReadOptions::default()
    } else {
        options
    };
    let (plain, left_out) = plain::chosen(text, of_lines, &hidden_columns);
    let mut cars = Collector::default();
    cars.is_json = is_json;
    let outcome = if is_json {
        json::read(&plain, options, &mut cars)
    } else {
        let grid = list::detect(text, &plain, options, &hidden_columns)?;
        read_form(&plain, grid, options, &mut cars)
    };
    // A list gives each of its rows a role, and so says itself what it leaves out.
    if is_json || cars.table.is_none() {
        cars.notes.extend(left_out.notes());
    }
    cars.notes
        .extend(plain::note_hidden(hidden_columns, cars.table.as_deref()));
    check::judge(text, options, outcome, &mut cars)
        .map_err(|error| error.with_table(cars.table.clone()))?;
    cars.finish(options.reverse)
}

fn read_form(
    text: &str,
    grid: Option<Grid>,
    options: &ReadOptions,
    cars: &mut Collector,
) -> Outcome {
    let is_told = options.demands_list() || options.unit.is_some();
    // Rows under a known header are a list, whatever their cells look like.
    let is_open = !is_told && !grid.as_ref().is_some_and(list::has_known_header);
    if is_open && arrows::matches(text) {
        arrows::read(text, cars)
    } else if is_open && sets::matches(text) {
        sets::read(text, cars)
    } else if is_open && let Some(entries) = dictionary::entries(text) {
        dictionary::read(text, &entries, cars)
    } else if !is_told && let Some(row) = sequence::labelled::destination_row(text, cars) {
        sequence::read(&row, options, cars)
    } else if let Some(grid) = grid {
        if is_open {
            text.clone_into(&mut cars.loose_text);
            cars.loose_body = (grid.separator == Some(Separator::Comma)).then_some(0);
        }
        list::read(grid, options, cars)
    } else {
        sequence::read(text, options, cars)
    }
}
