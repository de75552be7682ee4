//! Checks for several trains in one text.

use std::ops::RangeInclusive;

use serde_json::value::RawValue;

use super::unchecked::{Doubt, UncheckedReading};
use crate::input::headings::{destination_rank, names_train_number};
use crate::input::label::{
    LEAST_CARS_IN_ROW, are_distinct, has_digit, is_number, is_row, is_short_name,
    is_wanted_order_of,
};
use crate::input::row::{ListRow, Role};
use crate::input::sequence::labelled::labelled;
use crate::input::text::{
    closes, excerpt, filled_lines, is_comma, is_comment, is_word, opens, words,
};
use crate::input::{Lines, ReadError, Remedy, Table, Unit};
use crate::words::msg;

/// Asks about a sequence in which a second train begins.
pub(super) fn in_text(reading: &UncheckedReading<'_>) -> Doubt {
    let text = &reading.cars.free_text;
    let (line, _) = filled_lines(text).nth(second_start(reading)?)?;
    Some(keeping_first(line, line..=text.lines().count()).offering(Remedy::Unit(Unit::Word)))
}

/// Asks about a car list in which a second train begins.
pub(super) fn in_list(reading: &UncheckedReading<'_>) -> Doubt {
    let table = reading.table?;
    let second = second_by_column(table).or_else(|| second_by_title(table))?;
    Some(keeping_first(
        second.line,
        second.number..=table.rows.last()?.number,
    ))
}

/// Asks about a labelled row that is another row in sorted order. The reader takes the row labelled
/// "Target" or "Ziel" for the destinations, but in a puzzle that row is the goal.
pub(super) fn wanted_order(reading: &UncheckedReading<'_>) -> Doubt {
    /// A text of more lines is not a puzzle.
    const MOST_ROWS: usize = 10;
    if reading.cars.is_json || filled_lines(reading.text).nth(MOST_ROWS).is_some() {
        return None;
    }
    let split_label = |line| {
        labelled(line).or_else(|| line.split_once(|c: char| c.is_whitespace() || is_comma(c)))
    };
    let lines = filled_lines(reading.text)
        .filter(|&(number, line)| !is_comment(line) && !reading.options.leave_out.contains(number));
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
    let was_read = reading.labels.len() == words(wanted).count();
    was_read.then(|| {
        question
            .on_line(line)
            .offering(Remedy::LeaveOut(Lines::of([line])))
    })
}

/// Returns the question about a second train on `line`, with the offer to leave out the lines
/// `others`.
fn keeping_first(line: usize, others: RangeInclusive<usize>) -> ReadError {
    let mut lines = Lines::default();
    lines.add(others);
    ReadError::from(msg!(read_several_trains))
        .on_line(line)
        .offering(Remedy::LeaveOut(lines))
}

/// Gives a better cause for lists within a JSON list. The sequence's reader refuses them for a
/// stray bracket or quote, although the brackets and quotes match.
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

/// Returns the index of the line on which a second train begins in the same way as the first.
fn second_start(UncheckedReading { lines, cars, .. }: &UncheckedReading<'_>) -> Option<usize> {
    let line = |index: usize| lines.get(index).copied().unwrap_or_default();
    let second_of = |begins: fn(&str, &str) -> bool| {
        (0..lines.len())
            .filter(|&index| begins(line(index), line(index + 1)))
            .nth(1)
    };
    let by_label = second_of(|line, _| is_labelled(line));
    // This test comes first, because rows in brackets may also have been read as a list.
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

/// Returns the row on which a column of train numbers changes to the second train.
fn second_by_column(table: &Table) -> Option<&ListRow> {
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
    // If each train has only one destination, the column names the outbound trains, and the list is
    // one inbound train.
    let destination = table.layout.column?;
    let is_mixed = |run: &&[&ListRow]| {
        run.iter()
            .any(|row| row.cell(destination) != run[0].cell(destination))
    };
    runs.get(1)
        .filter(|_| are_apart && runs.iter().any(is_mixed))
        .map(|run| run[0])
}

/// Returns a row between the cars that is like the list's title, but has another train's number.
fn second_by_title(table: &Table) -> Option<&ListRow> {
    let first = table
        .rows_in(Role::Title)
        .find_map(number_in_title)
        .filter(|_| table.layout.width > 1)?;
    let listed = table.cars().next()?.number..table.cars().last()?.number;
    let is_other = |row: &&ListRow| {
        listed.contains(&row.number) && number_in_title(row).is_some_and(|number| number != first)
    };
    table
        .rows_with_roles()
        .filter(|&(_, role)| role != Role::Chosen)
        .map(|(row, _)| row)
        .find(is_other)
}

/// Returns the train's number from a row of one cell, such as `Zug 501` or `Wagenliste Zug 501`.
fn number_in_title(row: &ListRow) -> Option<&str> {
    /// The word for "train" is looked for among this many words of a title.
    const MOST_TITLE_WORDS: usize = 10;
    let title = row
        .filled()
        .next()
        .filter(|_| row.filled().nth(1).is_none())?;
    words(title)
        .take(MOST_TITLE_WORDS)
        .skip_while(|word| !names_train_number(word))
        .nth(1)
        .filter(|word| has_digit(word))
}

fn is_labelled(line: &str) -> bool {
    labelled(line).is_some_and(|(_, row)| is_row(row))
}

/// Whether the line is a word before a row of short names, as `Start 2 3 1` is.
fn has_first_word(line: &str) -> bool {
    let mut all = words(line);
    all.next().is_some_and(is_word)
        && all.clone().count() >= LEAST_CARS_IN_ROW
        && all.all(is_short_name)
}

/// Whether `line` begins with the number of cars in `row`.
fn counts(line: &str, row: &str) -> bool {
    let Some(Ok(count @ LEAST_CARS_IN_ROW..)) = words(line).next().map(str::parse::<usize>) else {
        return false;
    };
    // Names may have several words, so a row of names may have more words than the count.
    let has_names = row.contains(char::is_alphabetic) && !line.contains(char::is_alphabetic);
    !is_row(line) && (words(row).count() == count || (has_names && words(row).count() > count))
}

/// Whether `title` is a title, such as `Case 1` or `Train:`, above the row of cars `row`.
pub(super) fn is_title_of(title: &str, row: &str) -> bool {
    /// A shorter word before a number, as in `A 1`, may be a car.
    const LEAST_TITLE_BYTES: usize = 4;
    let is_title =
        title.starts_with(char::is_alphabetic) && !title.contains(is_comma) && !is_row(title);
    let is_title_word = |word: &str| word.len() >= LEAST_TITLE_BYTES && !row.contains(word);
    let is_numbered =
        title.ends_with(char::is_numeric) && words(title).next().is_some_and(is_title_word);
    is_title
        && is_row(row)
        && (title.ends_with([':', '：']) || is_numbered || words(row).all(is_number))
}

/// Whether the line is a whole train in brackets. The second argument is unused, and gives this
/// test the same type as the others in [`second_start`].
fn is_bracketed(line: &str, _next: &str) -> bool {
    let line = line.trim_end_matches([',', ';', '.']);
    let Some((before, inside)) = line.split_once(opens) else {
        return false;
    };
    let is_opening = before.is_empty() || before.trim_end().ends_with(['=', ':', '：']);
    // After a bare label or a call, the test is stricter, because a name may end in brackets too.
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
