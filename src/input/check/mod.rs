//! Tests whether a train that was read is believable, whichever form it came from.
//!
//! Each check is a function that looks at the whole [`UncheckedReading`] and may return a doubt.
//! The checks run in the order of the three lists below, and the first doubt becomes the question
//! to the user. To catch a new kind of misreading, write such a function and add it to one of the
//! lists.

mod form_rows;
mod labels;
mod names;
mod notation;
mod notes;
mod numbering;
mod prose;
mod records;
mod rows;
mod separators;
mod spare_lines;
mod totals;
mod trains;
mod unchecked;

use self::unchecked::{Doubt, UncheckedReading};
use super::{Collector, ReadError, ReadOptions, ReadResult, Remedy};
use crate::words::msg;

type Check = fn(&UncheckedReading<'_>) -> Doubt;

/// The checks for a text that is not a single train at all. They also run if a form's reader has
/// refused the text, because they give the better cause.
const TEXT_CHECKS: &[Check] = &[
    notation::checkboxes,
    trains::in_text,
    trains::in_list,
    records::labelled_lines,
    prose::sentences,
    records::fields_as_cars,
];
/// The checks that run on every train.
const TRAIN_CHECKS: &[Check] = &[
    choice_without_effect,
    skipped_text,
    trains::wanted_order,
    names::lone_car,
];
/// The checks for cars that may be no cars, or several. They do not run if the names are meant as
/// they stand, as names in quotes are.
const NAME_CHECKS: &[Check] = &[
    records::uncut_columns,
    rows::cars_above_header,
    rows::heading,
    rows::second_header,
    rows::captions,
    totals::calculation,
    totals::rows,
    form_rows::engine,
    form_rows::example,
    form_rows::groups,
    spare_lines::rows,
    form_rows::words_for_numbers,
    form_rows::unnumbered_edges,
    rows::second_lines,
    rows::several_cars,
    names::count,
    notation::label,
    notation::heading,
    notation::title,
    notation::total,
    notation::ditto,
    notation::ellipsis,
    notation::mark_between,
    notation::entries,
    notation::numbers_between,
    names::punctuation,
    names::whole_train,
    separators::spaces_in_names,
    labels::title_line,
    labels::words_in_lone_word,
    labels::words_around_short_names,
    labels::cells_before_numbers,
    labels::words_before_lone_word,
    labels::words_before_names,
    labels::word_before_first_car,
    labels::engine,
    separators::and_before_last,
    separators::commas_in_names,
];

/// Accepts the reading and adds its notes to `cars`, or returns the question for the user.
/// `outcome` is the result of reading `text` into `cars`.
pub(super) fn judge(
    text: &str,
    options: &ReadOptions,
    outcome: ReadResult,
    cars: &mut Collector,
) -> ReadResult {
    let reading = UncheckedReading::new(text, options, cars);
    if let Err(refusal) = outcome {
        return Err(with_best_cause(&reading, refusal));
    }
    let name_checks = if reading.has_verbatim_names() {
        &[]
    } else {
        NAME_CHECKS
    };
    let checks = TEXT_CHECKS.iter().chain(TRAIN_CHECKS).chain(name_checks);
    // The output of `Train::to_text` and of the exports must always read back, even if it is one
    // car with an odd name.
    let has_export_form = text.contains('[') || reading.table.is_some();
    let is_exported_car =
        reading.has_verbatim_names() && reading.labels.len() == 1 && has_export_form;
    let mut notes = notes::on(&reading);
    for doubt in checks.filter_map(|check| check(&reading)) {
        if options.as_is || is_exported_car {
            notes.push(msg!(read_taken_as_is, cause = doubt.message()));
        } else if matches!(doubt.remedies(), [_, Remedy::Unit(_)]) {
            // This text is not one train as it was read, so `as_is` is not offered. The unit that
            // is offered second already reads it as one train.
            return Err(doubt);
        } else {
            return Err(doubt.offering(Remedy::AsIs));
        }
    }
    cars.notes.extend(notes);
    Ok(())
}

/// Returns the refusal of a form's reader, unless a check can name a truer cause.
fn with_best_cause(reading: &UncheckedReading<'_>, refusal: ReadError) -> ReadError {
    if !reading.options.as_is
        && let Some(doubt) = TEXT_CHECKS.iter().find_map(|check| check(reading))
    {
        return doubt;
    }
    // If the JSON list was taken from the wrong key, the key is the cause and not the list's
    // contents.
    if reading.cars.is_json
        && let Some(doubt) = &reading.cars.doubt
    {
        return doubt.clone();
    }
    trains::nested_lists(reading.text, &refusal)
        .or_else(|| labels::words_around_brackets(reading, &refusal))
        .unwrap_or(refusal)
}

/// Asks the question that a form's reader has stored about text that it skipped.
fn skipped_text(reading: &UncheckedReading<'_>) -> Doubt {
    reading.cars.doubt.clone()
}

/// Asks about a choice that had no effect, since the user must have expected another reading.
fn choice_without_effect(reading: &UncheckedReading<'_>) -> Doubt {
    let UncheckedReading {
        options,
        cars,
        table,
        rows,
        ..
    } = reading;
    let has_car_column = table.is_some_and(|table| table.layout.car_column.is_some());
    let chooses_car_column = options
        .car_column
        .as_ref()
        .is_some_and(|column| column != "0");
    let chooses_cells = options.separator.is_some() || options.header.is_some();
    let chooses_rows = !options.leave_out.is_empty() || !options.take.is_empty();
    let has_no_effect_in_json =
        cars.is_json && (chooses_cells || (chooses_rows && table.is_none()));
    let separates_nothing = options.separator.is_some()
        && !rows.is_empty()
        && rows.iter().all(|row| row.cell(0).contains('\t'));
    let choice = if options.column.is_some() && table.is_none() && !cars.has_chosen_key {
        msg!(read_choice_column)
    } else if chooses_car_column && !has_car_column {
        msg!(read_choice_car_column)
    } else if options.unit.is_some() && table.is_some() {
        msg!(read_choice_unit)
    } else if separates_nothing || has_no_effect_in_json {
        msg!(read_choice_layout)
    } else {
        return None;
    };
    Some(msg!(read_idle_choice, choice).into())
}
