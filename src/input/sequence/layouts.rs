//! Sequences that are laid out with something more than separators. Each function gives the plain
//! sequence if the text has its layout, and leaves lines where they are.

use super::labelled::labelled;
use crate::input::label::{counts_up, is_number, is_row};
use crate::input::text::{excerpt, filled_lines, is_comma, opens};
use crate::input::{Collector, Unit};
use crate::words::msg;

pub(super) fn simplified(text: &str, cars: &mut Collector) -> Option<String> {
    with_commas_for_marks(text)
        .or_else(|| without_position_row(text, cars))
        .or_else(|| without_line_numbers(text, cars))
}

/// `A -> B -> A`, `1 - 2 - 1`, `A | B | A`, or a row of a LaTeX table.
fn with_commas_for_marks(text: &str) -> Option<String> {
    let parts_cars = |mark: &&str| text.lines().any(|line| line.matches(mark).nth(1).is_some());
    let mark = ["->", "→", "|", " - ", " – ", " & ", " > ", " / "]
        .into_iter()
        .find(parts_cars)?;
    let is_plain = !text.contains(|c| is_comma(c) || c == '\t' || c == '"');
    is_plain.then(|| {
        text.replace("\\\\", "")
            .replace(mark, &format!("{:1$}", ",", mark.chars().count()))
    })
}

/// A row that counts 1, 2, 3 … above a row of destinations. Plain numbers below could as well be the
/// same sequence going on, so the rows must have names in front, or the second must hold names.
fn without_position_row(text: &str, cars: &mut Collector) -> Option<String> {
    let lines: Vec<_> = filled_lines(text).take(3).collect();
    let [(_, first), (number, second)] = lines[..] else {
        return None;
    };
    let positions: Vec<_> = first.split_whitespace().collect();
    let cells: Vec<_> = if second.contains('\t') {
        second.split('\t').collect()
    } else {
        second.split_whitespace().collect()
    };
    let names = usize::from(!is_number(positions[0]));
    let are_positions =
        positions.len() >= names + 3 && counts_up(positions[names..].iter().copied());
    (are_positions && cells.len() == positions.len() && !is_number(cells[0])).then(|| {
        cars.note_guess(msg!(read_skipped_positions), Unit::Word);
        "\n".repeat(number - 1) + &cells[names..].join("\t")
    })
}

/// `1. Bern`, `101 Bern` or `Car 1: A`, with numbers that rise from line to line.
fn without_line_numbers(text: &str, cars: &mut Collector) -> Option<String> {
    let (mut plain, mut latest, mut count) = (String::new(), None, 0_usize);
    for line in text.lines().map(str::trim) {
        if !line.is_empty() {
            let numbered = line
                .strip_prefix("Car ")
                .or_else(|| line.strip_prefix("car "))
                .unwrap_or(line);
            let (number, name) = numbered.split_once(char::is_whitespace)?;
            let is_marked = number.ends_with(['.', ':', ')']);
            let number = Some(
                number
                    .trim_end_matches(['.', ':', ')'])
                    .parse::<u64>()
                    .ok()?,
            );
            let is_name = is_marked || name.trim().starts_with(char::is_alphabetic);
            if number <= latest || name.contains(is_comma) || !is_name {
                return None;
            }
            (latest, count) = (number, count + 1);
            plain.push_str(&serde_json::to_string(name.trim()).ok()?);
        }
        plain.push('\n');
    }
    (count >= 3).then(|| {
        cars.note_guess(msg!(read_skipped_line_numbers, count), Unit::Line);
        plain
    })
}

/// A line of words above nothing but numbers is a title.
pub(super) fn without_title<'a>(text: &'a str, cars: &mut Collector) -> &'a str {
    let Some((title, rest)) = text.trim_start().split_once('\n') else {
        return text;
    };
    let is_title = title.starts_with(char::is_alphabetic)
        && !labelled(title).is_some_and(|(_, row)| is_row(row))
        && !title.contains(|c| is_comma(c) || opens(c) || matches!(c, '\t' | '='));
    let mut numbers = rest
        .split(|c: char| !c.is_numeric())
        .filter(|digits| !digits.is_empty());
    if !is_title || rest.contains(char::is_alphabetic) || numbers.nth(2).is_none() {
        return text;
    }
    cars.note_guess(msg!(read_skipped_title, title = excerpt(title)), Unit::Word);
    rest
}
