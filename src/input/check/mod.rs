//! The one check of every reading: is this train believable?
//!
//! A doubt is a question: a refusal that says why, and offers the choices that would settle it.

mod names;
mod notation;
mod notes;
mod prose;
mod records;
mod rows;
mod shape;
mod trains;

use super::{Collector, Outcome, ReadError, ReadOptions, Remedy, Separator};
use crate::words::msg;

/// The top of a text, in lines or cars, is enough to tell what it is.
const SAMPLE: usize = 200;

/// `outcome` is that of reading `text` into `cars`. A doubt comes before a refusal, since it is the cause.
pub(super) fn judge(text: &str, options: &ReadOptions, outcome: Outcome, cars: &mut Collector) -> Outcome {
    if let Err(refusal) = outcome {
        if !options.as_is {
            shape::check(cars)?;
        }
        return Err(shape::true_cause(text, &refusal).unwrap_or(refusal));
    }
    // Our own exports, and names that the user has marked off, are meant as they stand.
    let is_meant = match &cars.table {
        Some(table) => rows::is_export(table),
        None => options.unit.is_some() || text.contains('"') || text.contains("['"),
    };
    cars.notes.extend(notes::on(text, options, cars));
    let Err(doubt) = first_doubt(text, options, cars, is_meant) else { return Ok(()) };

    // What `to_text` and the exports write always reads back, even one car of an odd name.
    let is_written = is_meant && cars.car_count() == 1 && (text.contains('[') || cars.table.is_some());
    if options.as_is || is_written {
        cars.notes.push(msg!(read_taken_as_is, cause = doubt.message()));
        Ok(())
    } else if matches!(doubt.remedies(), [_, Remedy::Unit(_)]) {
        // Such a text was never one train, and its second offer already makes it one.
        Err(doubt)
    } else {
        Err(doubt.offering(Remedy::AsIs))
    }
}

fn first_doubt(text: &str, options: &ReadOptions, cars: &Collector, is_meant: bool) -> Outcome {
    shape::check(cars)?;
    check_choices(options, cars)?;
    if options.unit.is_none() {
        names::check_lone_car(cars, is_meant)?;
    }
    if !is_meant {
        if !options.demands_list() && records::has_uncut_columns(text, cars) {
            return Err(
                ReadError::from(msg!(read_uncut_columns)).offering(Remedy::Separator(Separator::Space))
            );
        }
        rows::check(options, cars)?;
        names::check(cars)?;
    }
    Ok(())
}

/// A choice that had no effect was meant for another reading than this one.
fn check_choices(options: &ReadOptions, cars: &Collector) -> Outcome {
    let is_list = cars.table.is_some();
    let has_car_column = cars.table.as_ref().is_some_and(|table| table.layout.car_column.is_some());
    let chooses_cells = options.separator.is_some() || options.header.is_some();
    let chooses_rows = !options.leave_out.is_empty() || !options.take.is_empty();
    let idle = if options.column.is_some() && !is_list && !cars.has_chosen_key {
        msg!(read_choice_column)
    } else if options.car_column.as_ref().is_some_and(|column| column != "0") && !has_car_column {
        msg!(read_choice_car_column)
    } else if options.unit.is_some() && is_list {
        msg!(read_choice_unit)
    } else if cars.is_json && (chooses_cells || (chooses_rows && !is_list)) {
        msg!(read_choice_layout)
    } else {
        return Ok(());
    };
    Err(msg!(read_idle_choice, choice = idle).into())
}
