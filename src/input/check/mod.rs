//! The one check of every reading: is this train believable?
//!
//! A doubt is a question: a refusal that says why, and offers the choices that would settle it.

mod names;
mod prose;
mod rows;
mod shape;

use super::error::Outcome;
use super::reading::Collector;
use super::{ReadOptions, Remedy};
use crate::words::msg;

/// `outcome` is that of reading `text` into `cars`. A doubt comes before a refusal, since it is the cause.
pub(super) fn judge(text: &str, options: &ReadOptions, outcome: Outcome, cars: &mut Collector) -> Outcome {
    let mut verdict = shape::check(cars);
    if let Err(refusal) = outcome {
        let doubt = verdict.err().filter(|_| !options.as_is);
        return Err(doubt.or_else(|| shape::true_cause(text, &refusal)).unwrap_or(refusal));
    }
    // Our own exports, and names that the user has marked off, are meant as they stand.
    let is_meant = match &cars.table {
        Some(table) => rows::is_export(table),
        None => options.unit.is_some() || text.contains('"') || text.contains("['"),
    };
    verdict = verdict.and_then(|()| check_choices(options, cars));
    if options.unit.is_none() {
        verdict = verdict.and_then(|()| names::check_lone_car(cars, is_meant));
    }
    if !is_meant {
        verdict = verdict.and_then(|()| rows::check(options, cars)).and_then(|()| names::check(cars));
    }
    let notes =
        [shape::note(cars), names::note_heading(cars), names::note_odd(cars), names::note_twins(cars)];
    cars.notes.extend(notes.into_iter().flatten());
    // What `to_text` and the exports write always reads back, so a doubt about it is only a note.
    let is_written = is_meant && cars.car_count() == 1 && (text.contains('[') || cars.table.is_some());
    match verdict {
        Err(doubt) if options.as_is || is_written => {
            cars.notes.push(msg!(read_taken_as_is, cause = doubt.message()))
        }
        // Such a text was never one train, and a unit says how to make it one.
        Err(doubt) if matches!(doubt.remedies(), [_, Remedy::Unit(_)]) => return Err(doubt),
        Err(doubt) => return Err(doubt.offering(Remedy::AsIs)),
        Ok(()) => {}
    }
    let past_end = options.leave_out.runs().last().filter(|run| *run.start() > text.lines().count());
    let is_json_list = cars.table.as_ref().is_some_and(|table| table.is_json);
    if let Some(run) = past_end.filter(|_| !is_json_list) {
        cars.notes.push(msg!(read_no_line_to_leave_out, line = run.start().to_string()));
    }
    Ok(())
}

/// A choice that had no effect was meant for another reading than this one.
fn check_choices(options: &ReadOptions, cars: &Collector) -> Outcome {
    let is_list = cars.table.is_some();
    let chooses_cells = options.separator.is_some() || options.header.is_some();
    let chooses_rows = !options.leave_out.is_empty() || !options.take.is_empty();
    let idle = if options.column.is_some() && !is_list && !cars.has_chosen_key {
        msg!(read_choice_column)
    } else if options.car_column.as_ref().is_some_and(|column| column != "0") && !is_list {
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
