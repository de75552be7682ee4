//! Reads trains from text and files. One reader serves the page, the command line and the
//! JavaScript API.
//!
//! Reading has three stages:
//!
//! 1. `file` turns bytes into text.
//!
//! 2. The reader of one form turns the text into cars. The forms are `json`, a `list` with a row
//!    per car, a `sequence`, and the notations with `numbered` cars. The form's reader adds the
//!    cars to a `Collector`, with a note for each thing that it skipped or guessed. It refuses
//!    text that breaks the form's own notation.
//!
//! 3. `check` tests whether the train is believable. If it is not, the user is asked and is offered
//!    the choices that would settle the question.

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
mod several;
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
pub use several::read_trains;
pub use table::{Preview, Table};
#[cfg(feature = "web")]
pub(crate) use {file::ENCODINGS, row::ListRow};
pub(crate) use {
    guard::guarded, label::key as label_key, text::split_at_last_brackets, unicode::folded,
};

use self::error::ReadResult;
use self::list::CellGrid;
use self::numbered::{arrows, dictionary, sets};
use self::reading::Collector;

/// Reads a train from a sequence, the paper's set notation, the benchmark format or a car list. It
/// takes O(n) time.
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
/// Fails if the text is not a train, is over a limit, or could be several different trains.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    read_with(text, &ReadOptions::default())
}

/// Reads a train as [`read`] does, with the user's choices in place of guesses.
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
/// Fails where [`read`] does, and if the chosen column does not exist.
pub fn read_with(text: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    let text = plain::normalise(text)?;
    let (text, hidden_columns) = plain::split_hidden_columns(&text);
    let is_json = json::matches(&plain::without_comments(text));
    // In JSON, `leave_out` and `take` count objects, so they must not remove lines here.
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
    // A list has already noted the rows that it left out, so the notes are added only for the other
    // forms.
    if is_json || cars.table.is_none() {
        cars.notes.extend(left_out.notes());
    }
    cars.notes
        .extend(plain::note_hidden(hidden_columns, cars.table.as_deref()));
    check::judge(text, options, outcome, &mut cars)
        .map_err(|error| error.with_table(cars.table.clone()))?;
    cars.finish(options.reverse)
}

/// Picks the form of a text that is not JSON, and has that form's reader collect the cars.
fn read_form(
    text: &str,
    grid: Option<CellGrid>,
    options: &ReadOptions,
    cars: &mut Collector,
) -> ReadResult {
    let is_form_chosen = options.demands_list() || options.unit.is_some();
    // Rows under a known header are a list, whatever their cells look like.
    let may_be_any_form = !is_form_chosen && !grid.as_ref().is_some_and(list::has_known_header);
    if may_be_any_form && arrows::matches(text) {
        arrows::read(text, cars)
    } else if may_be_any_form && sets::matches(text) {
        sets::read(text, cars)
    } else if may_be_any_form && let Some(entries) = dictionary::entries(text) {
        dictionary::read(text, &entries, cars)
    } else if !is_form_chosen && let Some(row) = sequence::labelled::destination_row(text, cars) {
        sequence::read(&row, options, cars)
    } else if let Some(grid) = grid {
        if may_be_any_form {
            text.clone_into(&mut cars.free_text);
            // Lines with commas may be sentences, so the check for prose gets to see them.
            cars.free_text_start = (grid.separator == Some(Separator::Comma)).then_some(0);
        }
        list::read(grid, options, cars)
    } else {
        sequence::read(text, options, cars)
    }
}
