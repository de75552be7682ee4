//! Several trains in one text.

use crate::input::label::{is_number, is_row};
use crate::input::reading::Collector;
use crate::input::sequence::labelled::labelled;
use crate::input::text::{closes, is_comma, opens, words};

/// The index of the line on which a second train begins, as the first did.
pub(super) fn second(lines: &[&str], cars: &Collector) -> Option<usize> {
    let line = |index: usize| lines.get(index).copied().unwrap_or_default();
    let second_of = |begins: fn(&str, &str) -> bool| {
        (0..lines.len()).filter(|&index| begins(line(index), line(index + 1))).nth(1)
    };
    let by_label = second_of(|line, _| is_labelled(line));
    if cars.table.is_some() || (by_label.is_some() && lines.iter().skip(2).all(|line| is_labelled(line))) {
        return by_label;
    }
    // One count may also stand above several rows of that length.
    let shares_count = |&index: &usize| {
        let count = line(index - 2);
        !cars.is_counted && counts(count, line(index - 1)) && counts(count, line(index))
    };
    let by_start = [counts, is_title_of, is_bracketed].into_iter().filter_map(second_of);
    (2..lines.len()).find(shares_count).or(by_start.min())
}

fn is_labelled(line: &str) -> bool {
    labelled(line).is_some_and(|(_, row)| is_row(row))
}

/// Whether `line` begins with the number of cars in `row`.
fn counts(line: &str, row: &str) -> bool {
    let Some(Ok(count @ 3..)) = words(line).next().map(str::parse::<usize>) else { return false };
    // Names may have several words.
    let has_names = row.contains(char::is_alphabetic) && !line.contains(char::is_alphabetic);
    !is_row(line) && (words(row).count() == count || (has_names && words(row).count() > count))
}

pub(super) fn is_title_of(title: &str, row: &str) -> bool {
    let is_title = title.starts_with(char::is_alphabetic) && !title.contains(is_comma) && !is_row(title);
    let is_numbered = title.ends_with(char::is_numeric)
        && words(title).next().is_some_and(|word| word.len() > 3 && !row.contains(word));
    is_title && is_row(row) && (title.ends_with([':', '：']) || is_numbered || words(row).all(is_number))
}

fn is_bracketed(line: &str, _next: &str) -> bool {
    let line = line.trim_end_matches([',', ';', '.']);
    let Some((before, inside)) = line.split_once(opens) else { return false };
    let is_opening = before.is_empty() || before.trim_end().ends_with(['=', ':']);
    is_opening && line.ends_with(closes) && (is_row(inside) || inside.contains(is_comma))
}
