//! Several trains in one text.

use std::ops::RangeInclusive;

use serde_json::value::RawValue;

use super::case::{Case, Doubt};
use crate::input::headings::{destination_rank, names_train_number};
use crate::input::label::{
    are_distinct, has_digit, is_number, is_row, is_short_name, is_wanted_order_of,
};
use crate::input::row::{Role, Row};
use crate::input::sequence::labelled::labelled;
use crate::input::text::{
    closes, excerpt, filled_lines, is_comma, is_comment, is_word, opens, words,
};
use crate::input::{Lines, ReadError, Remedy, Table, Unit};
use crate::words::msg;

pub(super) fn in_text(case: &Case<'_>) -> Doubt {
    let text = &case.cars.loose_text;
    let (line, _) = filled_lines(text).nth(second_start(case)?)?;
    Some(keeping_first(line, line..=text.lines().count()).offering(Remedy::Unit(Unit::Word)))
}

pub(super) fn in_list(case: &Case<'_>) -> Doubt {
    let table = case.table?;
    let second = second_by_column(table).or_else(|| second_by_title(table))?;
    Some(keeping_first(
        second.line,
        second.number..=table.rows.last()?.number,
    ))
}

/// Of several labelled rows, that of "Target" or "Ziel" is read. But in a puzzle it is the goal.
pub(super) fn wanted_order(case: &Case<'_>) -> Doubt {
    const MOST_ROWS: usize = 10;
    if case.cars.is_json || filled_lines(case.text).nth(MOST_ROWS).is_some() {
        return None;
    }
    let split_label = |line| {
        labelled(line).or_else(|| line.split_once(|c: char| c.is_whitespace() || is_comma(c)))
    };
    let lines = filled_lines(case.text)
        .filter(|&(number, line)| !is_comment(line) && !case.options.leave_out.contains(number));
    let rows: Vec<_> = lines
        .filter_map(|(number, line)| Some((number, split_label(line)?)))
        .collect();
    let &(line, (label, wanted)) = rows
        .iter()
        .find(|(_, (label, _))| destination_rank(label).is_some())?;
    let (_, (other, _)) = rows
        .iter()
        .find(|(_, (_, row))| is_row(row) && is_wanted_order_of(wanted, row))?;
    let question = ReadError::from(msg!(
        read_wanted_order,
        label = excerpt(label),
        other = excerpt(other)
    ));
    let was_read = case.labels.len() == words(wanted).count();
    was_read.then(|| {
        question
            .on_line(line)
            .offering(Remedy::LeaveOut(Lines::of([line])))
    })
}

fn keeping_first(line: usize, others: RangeInclusive<usize>) -> ReadError {
    let mut lines = Lines::default();
    lines.add(others);
    ReadError::from(msg!(read_several_trains))
        .on_line(line)
        .offering(Remedy::LeaveOut(lines))
}

/// Lists within a JSON list are refused for a bracket or a quote, though neither is astray.
pub(super) fn nested_lists(text: &str, refusal: &ReadError) -> Doubt {
    let list = &text[text.find('[')?..];
    let elements: Vec<&RawValue> = serde_json::Deserializer::from_str(list)
        .into_iter()
        .next()?
        .ok()?;
    let is_nested = elements
        .iter()
        .any(|element| element.get().starts_with(['[', '{']));
    let is_cause = elements.len() > 1 && is_nested && !elements[0].get().starts_with('{');
    (is_cause && refusal.remedies().is_empty())
        .then(|| ReadError::from(msg!(read_nested_lists)).at(text, list))
}

/// The index of the line on which a second train begins, as the first did.
fn second_start(Case { lines, cars, .. }: &Case<'_>) -> Option<usize> {
    let line = |index: usize| lines.get(index).copied().unwrap_or_default();
    let second_of = |begins: fn(&str, &str) -> bool| {
        (0..lines.len())
            .filter(|&index| begins(line(index), line(index + 1)))
            .nth(1)
    };
    let by_label = second_of(|line, _| is_labelled(line));
    // Such rows may also have passed for a list.
    let are_bracketed = lines.len() > 1 && lines.iter().all(|line| is_bracketed(line, ""));
    let have_first_words =
        lines.len() > 1 && cars.table.is_none() && lines.iter().all(|line| has_first_word(line));
    if are_bracketed || have_first_words {
        return Some(1);
    }
    if cars.table.is_some()
        || (by_label.is_some() && lines.iter().skip(2).all(|line| is_labelled(line)))
    {
        return by_label;
    }
    // One count may also stand above several rows of that length.
    let shares_count = |&index: &usize| {
        let count = line(index - 2);
        !cars.is_counted && counts(count, line(index - 1)) && counts(count, line(index))
    };
    let by_start = [counts, is_title_of, is_bracketed]
        .into_iter()
        .filter_map(second_of);
    (2..lines.len()).find(shares_count).or(by_start.min())
}

/// The row on which a column of trains goes on to its second.
fn second_by_column(table: &Table) -> Option<&Row> {
    let column = table.header()?.cells().position(names_train_number)?;
    let cars: Vec<_> = table
        .cars()
        .filter(|row| !row.cell(column).is_empty())
        .collect();
    let runs: Vec<_> = cars
        .chunk_by(|one, next| one.cell(column) == next.cell(column))
        .collect();
    let trains: Vec<_> = runs.iter().map(|run| run[0].cell(column)).collect();
    let are_apart = are_distinct(&trains) && runs.iter().all(|run| run.len() > 1);
    // The train that a car leaves in follows from its destination.
    let destination = table.layout.column?;
    let is_mixed = |run: &&[&Row]| {
        run.iter()
            .any(|row| row.cell(destination) != run[0].cell(destination))
    };
    runs.get(1)
        .filter(|_| are_apart && runs.iter().any(is_mixed))
        .map(|run| run[0])
}

/// A row between the cars that is like the list's title, but for the train's number.
fn second_by_title(table: &Table) -> Option<&Row> {
    let first = table
        .rows_in(Role::Title)
        .find_map(number_in_title)
        .filter(|_| table.layout.width > 1)?;
    let listed = table.cars().next()?.number..table.cars().last()?.number;
    let is_other = |row: &&Row| {
        listed.contains(&row.number) && number_in_title(row).is_some_and(|number| number != first)
    };
    table
        .rows_with_roles()
        .filter(|&(_, role)| role != Role::Chosen)
        .map(|(row, _)| row)
        .find(is_other)
}

/// Of a row that says nothing but `Zug 501`, or `Wagenliste Zug 501`.
fn number_in_title(row: &Row) -> Option<&str> {
    let title = row
        .filled()
        .next()
        .filter(|_| row.filled().nth(1).is_none())?;
    words(title)
        .take(10)
        .skip_while(|word| !names_train_number(word))
        .nth(1)
        .filter(|word| has_digit(word))
}

fn is_labelled(line: &str) -> bool {
    labelled(line).is_some_and(|(_, row)| is_row(row))
}

/// Whether the line is a word before short names, as `Start 2 3 1` is. With fewer, it may be one name.
fn has_first_word(line: &str) -> bool {
    const LEAST_CARS: usize = 3;
    let mut all = words(line);
    all.next().is_some_and(is_word) && all.clone().count() >= LEAST_CARS && all.all(is_short_name)
}

/// Whether `line` begins with the number of cars in `row`.
fn counts(line: &str, row: &str) -> bool {
    let Some(Ok(count @ 3..)) = words(line).next().map(str::parse::<usize>) else {
        return false;
    };
    // Names may have several words.
    let has_names = row.contains(char::is_alphabetic) && !line.contains(char::is_alphabetic);
    !is_row(line) && (words(row).count() == count || (has_names && words(row).count() > count))
}

pub(super) fn is_title_of(title: &str, row: &str) -> bool {
    let is_title =
        title.starts_with(char::is_alphabetic) && !title.contains(is_comma) && !is_row(title);
    let is_numbered = title.ends_with(char::is_numeric)
        && words(title)
            .next()
            .is_some_and(|word| word.len() > 3 && !row.contains(word));
    is_title
        && is_row(row)
        && (title.ends_with([':', '：']) || is_numbered || words(row).all(is_number))
}

fn is_bracketed(line: &str, _next: &str) -> bool {
    let line = line.trim_end_matches([',', ';', '.']);
    let Some((before, inside)) = line.split_once(opens) else {
        return false;
    };
    let is_opening = before.is_empty() || before.trim_end().ends_with(['=', ':', '：']);
    // After a bare label or a call it takes more, since a name may end in brackets too.
    let is_list = if is_opening {
        is_row(inside) || inside.contains(is_comma)
    } else {
        is_row(inside)
            && inside.contains(is_comma)
            && !before.contains(is_comma)
            && !before.contains('\t')
    };
    is_list && line.ends_with(closes)
}
