//! Sequences that are laid out with more than separators. Each function returns the plain sequence
//! if the text has its layout. The cars stay on their lines, so that errors name the right line.

use super::labelled::labelled;
use crate::input::label::{LEAST_CARS_IN_ROW, counts_up, is_number, is_row};
use crate::input::text::{excerpt, filled_lines, is_comma, opens};
use crate::input::{Collector, Unit};
use crate::words::msg;

pub(super) fn simplified(text: &str, cars: &mut Collector) -> Option<String> {
    with_commas_for_marks(text)
        .or_else(|| without_position_row(text, cars))
        .or_else(|| without_line_numbers(text, cars))
}

/// Puts commas in place of the marks in `A -> B -> A`, `1 - 2 - 1`, `A | B | A`, or a row of a
/// LaTeX table.
fn with_commas_for_marks(text: &str) -> Option<String> {
    let parts_cars = |mark: &&str| text.lines().any(|line| line.matches(mark).nth(1).is_some());
    let mark = ["->", "→", "|", " - ", " – ", " & ", " > ", " / "]
        .into_iter()
        .find(parts_cars)?;
    let is_plain = !text.contains(|c| is_comma(c) || c == '\t' || c == '"');
    // The comma is padded to the mark's width, so that errors name the right character.
    let comma = format!("{:1$}", ",", mark.chars().count());
    is_plain.then(|| text.replace("\\\\", "").replace(mark, &comma))
}

/// Removes a row that counts 1, 2, 3 … above a row of destinations. The second row must begin with
/// a label or a name, because plain numbers could be the same sequence going on.
fn without_position_row(text: &str, cars: &mut Collector) -> Option<String> {
    // A third line is taken only to find out whether there are more than two.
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
    let labels = usize::from(!is_number(positions[0]));
    let are_positions = positions.len() >= labels + LEAST_CARS_IN_ROW
        && counts_up(positions[labels..].iter().copied());
    (are_positions && cells.len() == positions.len() && !is_number(cells[0])).then(|| {
        cars.note_guess(msg!(read_skipped_positions), Unit::Word);
        "\n".repeat(number - 1) + &cells[labels..].join("\t")
    })
}

/// Removes the numbers from lines such as `1. Bern`, `101 Bern` or `Car 1: A`, if they rise from
/// line to line.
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
            let number: u64 = number.trim_end_matches(['.', ':', ')']).parse().ok()?;
            let rises = latest.is_none_or(|latest| number > latest);
            let is_name = is_marked || name.trim().starts_with(char::is_alphabetic);
            if !rises || name.contains(is_comma) || !is_name {
                return None;
            }
            latest = Some(number);
            count += 1;
            plain.push_str(&serde_json::to_string(name.trim()).ok()?);
        }
        plain.push('\n');
    }
    (count >= LEAST_CARS_IN_ROW).then(|| {
        cars.note_guess(msg!(read_skipped_line_numbers, count), Unit::Line);
        plain
    })
}

/// Removes a first line of words if nothing but numbers follows it, because that line is a title.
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
    if !is_title
        || rest.contains(char::is_alphabetic)
        || numbers.nth(LEAST_CARS_IN_ROW - 1).is_none()
    {
        return text;
    }
    cars.note_guess(msg!(read_skipped_title, title = excerpt(title)), Unit::Word);
    rest
}
