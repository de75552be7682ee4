//! Texts that would pass for a train, but are something else.

use serde_json::value::RawValue;

use super::prose::is_prose;
use super::{SAMPLE, records, trains};
use crate::input::text::filled_lines;
use crate::input::{Collector, Lines, Outcome, ReadError, Remedy, Separator, Unit};
use crate::words::{Message, msg};

pub(super) fn check(cars: &Collector) -> Outcome {
    let text = &cars.loose_text;
    let (numbers, lines): (Vec<_>, Vec<_>) = filled_lines(text).take(SAMPLE).unzip();
    let is_bare = cars.table.is_none() && !text.contains('"');
    let has_car_a_line = cars.car_count() <= filled_lines(text).count();
    let fields = records::fields(cars, has_car_a_line);

    if is_bare && text.matches("[ ]").count() + text.matches("[x]").count() > 1 {
        Err(msg!(read_checkboxes).into())
    } else if let Some(second) = trains::second(&lines, cars).map(|index| numbers[index]) {
        let later = Remedy::LeaveOut(Lines::of([second..=text.lines().count()]));
        let error = ReadError::from(msg!(read_several_trains)).on_line(second);
        Err(error.offering(later).offering(Remedy::Unit(Unit::Word)))
    } else if let Some(table) = &cars.table
        && let Some(second) = trains::second_in_list(table)
    {
        let later = Remedy::LeaveOut(Lines::of([second.number..=table.rows[table.rows.len() - 1].number]));
        Err(ReadError::from(msg!(read_several_trains)).on_line(second.line).offering(later))
    } else if let Some(lines) = records::labelled_fields(&lines).or(fields.filter(|_| has_car_a_line)) {
        Err(asking_for_unit(msg!(read_records, lines)))
    } else if cars.loose_body.is_some_and(|start| is_prose(&text[start..])) {
        Err(asking_for_unit(msg!(read_prose)))
    } else if let Some(count) = fields.filter(|_| is_bare) {
        let separator = if text.contains(',') { Separator::Comma } else { Separator::Space };
        let error = ReadError::from(msg!(read_fields_as_cars, count));
        Err(if lines.len() > 1 { error.offering(Remedy::Separator(separator)) } else { error })
    } else {
        Ok(())
    }
}

fn asking_for_unit(cause: Message) -> ReadError {
    ReadError::from(cause).offering(Remedy::Unit(Unit::Line)).offering(Remedy::Unit(Unit::Word))
}

/// Lists within a JSON list are refused for a bracket or a quote, though neither is astray.
pub(super) fn true_cause(text: &str, refusal: &ReadError) -> Option<ReadError> {
    let list = &text[text.find('[')?..];
    let elements: Vec<&RawValue> = serde_json::Deserializer::from_str(list).into_iter().next()?.ok()?;
    let is_nested = elements.iter().any(|element| element.get().starts_with(['[', '{']));
    let is_cause = elements.len() > 1 && is_nested && !elements[0].get().starts_with('{');
    (is_cause && refusal.remedies().is_empty())
        .then(|| ReadError::from(msg!(read_nested_lists)).at(text, list))
}
