//! The one check of every reading: is this train believable?
//!
//! Each sign looks at the whole [`Case`], whichever form gave it. The first that has a doubt asks the user.

mod case;
mod names;
mod notation;
mod notes;
mod prose;
mod records;
mod rows;
mod trains;

use self::case::{Case, Doubt};
use super::{Collector, Outcome, ReadOptions, Remedy};
use crate::words::msg;

type Sign = fn(&Case<'_>) -> Doubt;

/// The text is no single train. That is also the true cause if a form has refused it.
const OF_THE_TEXT: [Sign; 6] = [
    notation::checkboxes,
    trains::in_text,
    trains::in_list,
    records::labelled_lines,
    prose::sentences,
    records::fields_as_cars,
];
const OF_ANY_TRAIN: [Sign; 2] = [idle_choice, names::lone_car];
/// Some cars may be none, or several.
const OF_UNMARKED_NAMES: [Sign; 17] = [
    records::uncut_columns,
    rows::cars_above_header,
    rows::heading,
    rows::foreign_heading,
    rows::spare_lines,
    rows::second_lines,
    rows::several_cars,
    names::count,
    notation::label,
    notation::heading,
    notation::title,
    notation::total,
    notation::mark_between,
    notation::entries,
    notation::numbers_between,
    names::punctuation,
    names::whole_train,
];

/// `outcome` is that of reading `text` into `cars`.
pub(super) fn judge(text: &str, options: &ReadOptions, outcome: Outcome, cars: &mut Collector) -> Outcome {
    let case = Case::new(text, options, cars);
    let first_of = |signs: &[Sign]| signs.iter().find_map(|sign| sign(&case));
    if let Err(refusal) = outcome {
        let doubt = if options.as_is { None } else { first_of(&OF_THE_TEXT) };
        return Err(doubt.or_else(|| trains::nested_lists(text, &refusal)).unwrap_or(refusal));
    }
    let doubt = first_of(&OF_THE_TEXT)
        .or_else(|| first_of(&OF_ANY_TRAIN))
        .or_else(|| if case.is_meant() { None } else { first_of(&OF_UNMARKED_NAMES) });
    // What `to_text` and the exports write always reads back, even one car of an odd name.
    let is_written =
        case.is_meant() && case.labels.len() == 1 && (text.contains('[') || case.table.is_some());
    let notes = notes::on(&case);
    cars.notes.extend(notes);
    match doubt {
        None => {}
        Some(doubt) if options.as_is || is_written => {
            cars.notes.push(msg!(read_taken_as_is, cause = doubt.message()));
        }
        // Such a text was never one train, and its second offer already makes it one.
        Some(doubt) if matches!(doubt.remedies(), [_, Remedy::Unit(_)]) => return Err(doubt),
        Some(doubt) => return Err(doubt.offering(Remedy::AsIs)),
    }
    Ok(())
}

/// A choice that had no effect was meant for another reading than this one.
fn idle_choice(&Case { options, cars, table, .. }: &Case<'_>) -> Doubt {
    let has_car_column = table.is_some_and(|table| table.layout.car_column.is_some());
    let chooses_cells = options.separator.is_some() || options.header.is_some();
    let chooses_rows = !options.leave_out.is_empty() || !options.take.is_empty();
    let choice = if options.column.is_some() && table.is_none() && !cars.has_chosen_key {
        msg!(read_choice_column)
    } else if options.car_column.as_ref().is_some_and(|column| column != "0") && !has_car_column {
        msg!(read_choice_car_column)
    } else if options.unit.is_some() && table.is_some() {
        msg!(read_choice_unit)
    } else if cars.is_json && (chooses_cells || (chooses_rows && table.is_none())) {
        msg!(read_choice_layout)
    } else {
        return None;
    };
    Some(msg!(read_idle_choice, choice).into())
}
