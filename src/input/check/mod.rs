//! The one check of every reading: is this train believable?
//!
//! Each sign looks at the whole [`Case`], whichever form gave it. The first that has a doubt asks the user.

mod case;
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

use self::case::{Case, Doubt};
use super::{Collector, Outcome, ReadOptions, Remedy};
use crate::words::msg;

type Sign = fn(&Case<'_>) -> Doubt;

/// The text is no single train. That is also the true cause if a form has refused it.
const OF_THE_TEXT: &[Sign] = &[
    notation::checkboxes,
    trains::in_text,
    trains::in_list,
    records::labelled_lines,
    prose::sentences,
    records::fields_as_cars,
];
const OF_ANY_TRAIN: &[Sign] = &[
    idle_choice,
    passed_over_text,
    trains::wanted_order,
    names::lone_car,
];
/// Some cars may be none, or several.
const OF_UNMARKED_NAMES: &[Sign] = &[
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

/// `outcome` is that of reading `text` into `cars`.
pub(super) fn judge(
    text: &str,
    options: &ReadOptions,
    outcome: Outcome,
    cars: &mut Collector,
) -> Outcome {
    let case = Case::new(text, options, cars);
    if let Err(refusal) = outcome {
        let doubt = OF_THE_TEXT
            .iter()
            .filter(|_| !options.as_is)
            .find_map(|sign| sign(&case));
        // A list under the wrong key is refused for whatever it holds.
        let other_key = || cars.doubt.clone().filter(|_| cars.is_json);
        return Err(doubt
            .or_else(other_key)
            .or_else(|| trains::nested_lists(text, &refusal))
            .or_else(|| labels::words_around_brackets(&case, &refusal))
            .unwrap_or(refusal));
    }
    let of_names = if case.is_meant() {
        &[]
    } else {
        OF_UNMARKED_NAMES
    };
    let signs = OF_THE_TEXT.iter().chain(OF_ANY_TRAIN).chain(of_names);
    // What `to_text` and the exports write always reads back, even one car of an odd name.
    let is_written =
        case.is_meant() && case.labels.len() == 1 && (text.contains('[') || case.table.is_some());
    let mut notes = notes::on(&case);
    for doubt in signs.filter_map(|sign| sign(&case)) {
        if options.as_is || is_written {
            notes.push(msg!(read_taken_as_is, cause = doubt.message()));
        } else if matches!(doubt.remedies(), [_, Remedy::Unit(_)]) {
            // Such a text was never one train, and its second offer already makes it one.
            return Err(doubt);
        } else {
            return Err(doubt.offering(Remedy::AsIs));
        }
    }
    cars.notes.extend(notes);
    Ok(())
}

/// Only a form knows what it has passed over, so it leaves its doubt about that with the cars.
fn passed_over_text(case: &Case<'_>) -> Doubt {
    case.cars.doubt.clone()
}

/// A choice that had no effect was meant for another reading than this one.
fn idle_choice(
    &Case {
        options,
        cars,
        table,
        ref rows,
        ..
    }: &Case<'_>,
) -> Doubt {
    let has_car_column = table.is_some_and(|table| table.layout.car_column.is_some());
    let chooses_cells = options.separator.is_some() || options.header.is_some();
    let chooses_rows = !options.leave_out.is_empty() || !options.take.is_empty();
    let parts_nothing = options.separator.is_some()
        && rows.iter().all(|row| row.cell(0).contains('\t'))
        && !rows.is_empty();
    let choice = if options.column.is_some() && table.is_none() && !cars.has_chosen_key {
        msg!(read_choice_column)
    } else if options
        .car_column
        .as_ref()
        .is_some_and(|column| column != "0")
        && !has_car_column
    {
        msg!(read_choice_car_column)
    } else if options.unit.is_some() && table.is_some() {
        msg!(read_choice_unit)
    } else if parts_nothing
        || (cars.is_json && (chooses_cells || (chooses_rows && table.is_none())))
    {
        msg!(read_choice_layout)
    } else {
        return None;
    };
    Some(msg!(read_idle_choice, choice).into())
}
