//! Tells what may be a car's number from a weight, a length, a date or a time.

use crate::input::headings::mentions_car;
use crate::input::label::{has_digit, is_number, is_range};

/// A full wagon number with its letters, such as `31 RIV 80 D-DB 4900 010-1`, is shorter than this.
const MOST_BYTES: usize = 40;
/// A weight in kilograms or a length in millimetres has at most this many digits.
pub(super) const MOST_MEASURE_DIGITS: usize = 5;
/// With more small letters, a text is a name such as `Gleis 3`.
const MOST_SMALL_LETTERS: usize = 2;
/// The ends of a range of positions or hours, such as `10-12`, have at most this many digits.
const MOST_RANGE_DIGITS: usize = 2;
const MONTHS: u32 = 12;
const MOST_DAYS: u32 = 31;

/// Whether the cell has the form of a car's number, such as `440040`, `K7` or `GATX 4711`.
pub(super) fn may_be_car_number(cell: &str) -> bool {
    let is_name =
        || cell.matches(char::is_lowercase).count() > MOST_SMALL_LETTERS && !mentions_car(cell);
    cell.len() <= MOST_BYTES
        && has_digit(cell)
        && cell
            .chars()
            .all(|c| c.is_alphanumeric() || " -_#/.".contains(c))
        && !is_measure(cell)
        && !is_date(cell)
        && !is_name()
}

pub(super) fn digit_count(cell: &str) -> usize {
    cell.matches(char::is_numeric).count()
}

/// Whether the cell is a measure, such as `20.5`, `20 450`, `20 t`, `-3` or `10-12`.
fn is_measure(cell: &str) -> bool {
    let has_unit = cell.starts_with(char::is_numeric) && cell.ends_with(char::is_alphabetic);
    let has_thousands = cell.split_once(' ').is_some_and(|(thousands, rest)| {
        thousands.len() + rest.len() <= MOST_MEASURE_DIGITS
            && rest.len() == "000".len()
            && is_number(thousands)
            && is_number(rest)
    });
    let is_short_range =
        is_range(cell) && cell.split('-').all(|end| end.len() <= MOST_RANGE_DIGITS);
    (is_number(cell) && cell.contains(['.', '-']))
        || (has_unit && digit_count(cell) <= MOST_MEASURE_DIGITS)
        || has_thousands
        || is_short_range
}

/// Whether the cell is a date, such as `31.01.2024`, `2024-01-31`, `31 JAN 24`, `20240131` or
/// `2024年1月31日`.
fn is_date(cell: &str) -> bool {
    let is_within = |part: &str, most: u32| {
        part.parse()
            .is_ok_and(|number: u32| (1..=most).contains(&number))
    };
    let is_year =
        |part: &str| part.len() == 4 && (part.starts_with("19") || part.starts_with("20"));
    let parts: Vec<_> = cell
        .split(['.', '/', '-', ' '])
        .filter(|part| !part.is_empty())
        .collect();
    match parts[..] {
        _ if cell.contains('月') => true,
        [digits] if digits.len() == "YYYYMMDD".len() && digits.is_ascii() => {
            let (year, month, day) = (&digits[..4], &digits[4..6], &digits[6..]);
            is_year(year) && is_within(month, MONTHS) && is_within(day, MOST_DAYS)
        }
        [year, month, day] if is_year(year) => {
            is_within(month, MONTHS) && is_within(day, MOST_DAYS)
        }
        // The day and the month may come in either order, and the month may be a word.
        [first, second, year] if is_year(year) || year.len() == 2 => {
            is_within(first, MOST_DAYS) && (is_within(second, MOST_DAYS) || !has_digit(second))
        }
        _ => false,
    }
}
