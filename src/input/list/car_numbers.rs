//! Finds the cars' own numbers by their values, where no known heading gives them or gives only a part.

use std::ops::RangeInclusive;

use super::grid::HEAD_ROWS;
use super::identifier::{MOST_MEASURE_DIGITS, digit_count, may_be_car_number};
use crate::input::ReadOptions;
use crate::input::headings::{
    mentions_car, mentions_number, names_position, rules_out_car_numbers,
};
use crate::input::label::{are_distinct, distinct, has_digit, is_number};
use crate::input::row::{MOST_COLUMNS, Row};
use crate::input::table::Table;
use crate::words::{Message, msg};

/// A plain number with fewer digits is more likely a weight in tonnes, or a count of axles.
const LEAST_DIGITS: usize = 3;
/// Under a heading such as "Pos", rising numbers below this are positions even if they have gaps.
const MOST_POSITION: usize = 1000;
/// The digits in the five parts of a European wagon number: `31 80 4900 010-1`. A sheet may drop leading zeros.
const WAGON_NUMBER_PARTS: [RangeInclusive<usize>; 5] = [2..=2, 2..=2, 3..=4, 1..=3, 1..=1];

/// Corrects the layout's column of car numbers, and says what it guessed.
pub(super) fn settle(table: &mut Table, options: &ReadOptions) -> Option<Message> {
    let list = List {
        table,
        cars: table.cars().collect(),
    };
    let headed = table.layout.car_column;
    let of_headed = headed.map(|column| list.parts_from(column));
    let columns = if options.car_column.is_some() {
        of_headed
    } else {
        list.guess(of_headed)
    }?;
    let (first, last) = columns.into_inner();
    (table.layout.car_column, table.layout.further_car_columns) = (Some(first), last - first);
    if first < last {
        Some(msg!(
            read_car_columns_joined,
            first = (first + 1).to_string(),
            last = (last + 1).to_string()
        ))
    } else {
        (headed != Some(first))
            .then(|| msg!(read_car_column_guessed, column = table.name_of(first)))
    }
}

struct List<'a> {
    table: &'a Table,
    cars: Vec<&'a Row>,
}

/// What speaks for a column, weightiest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Evidence {
    heading_mentions_car: bool,
    heading_mentions_number: bool,
    digits: usize,
}

impl List<'_> {
    fn guess(&self, of_headed: Option<RangeInclusive<usize>>) -> Option<RangeInclusive<usize>> {
        let open_columns =
            || (0..self.table.layout.full_width.min(MOST_COLUMNS)).filter(|&at| self.is_open(at));
        if let Some(headed) = &of_headed {
            // The heading "Number" may stand over one part of a wagon number.
            let mut wagon_numbers =
                open_columns().filter_map(|first| self.wagon_number_from(first));
            if let Some(parts) = wagon_numbers.find(|parts| parts.contains(headed.start())) {
                return Some(parts);
            }
            let column = *headed.start();
            if headed.end() > headed.start()
                || !(self.has_positions(column) || self.has_types(column))
            {
                return of_headed;
            }
        }
        let candidates = open_columns().map(|first| self.parts_from(first));
        let weighed = candidates.filter_map(|columns| Some((self.evidence(&columns)?, columns)));
        // Of equally likely columns the last would win, so they are taken from the right.
        let best = weighed.rev().max_by(|(one, _), (other, _)| one.cmp(other));
        best.map(|(_, columns)| columns).or(of_headed)
    }

    /// Whether nothing says that the column holds something other than car numbers.
    fn is_open(&self, column: usize) -> bool {
        let layout = &self.table.layout;
        layout.column != Some(column)
            && !layout.hidden_columns.contains(column + 1)
            && !rules_out_car_numbers(self.table.heading(column))
    }

    fn filled_cells(&self, column: usize) -> Vec<&str> {
        self.cars
            .iter()
            .map(|row| row.cell(column))
            .filter(|cell| !cell.is_empty())
            .collect()
    }

    /// Whether more than half of the first cars pass. The others may be an engine, a total or a spare line.
    fn holds_for_most(&self, passes: impl Fn(&Row) -> bool) -> bool {
        let first_cars = &self.cars[..self.cars.len().min(HEAD_ROWS)];
        2 * first_cars.iter().filter(|row| passes(row)).count() > first_cars.len()
    }

    /// Whether the column only numbers the rows.
    fn has_positions(&self, column: usize) -> bool {
        let cells = self.filled_cells(column);
        let numbers: Vec<usize> = cells
            .iter()
            .filter_map(|cell| cell.trim_end_matches('.').parse().ok())
            .collect();
        let largest = numbers.iter().copied().max().unwrap_or(0);
        let rise_under_heading = names_position(self.table.heading(column))
            && numbers.is_sorted()
            && largest < MOST_POSITION;
        2 * numbers.len() > cells.len()
            && 2 * distinct(&cells) >= cells.len()
            && (largest <= self.table.rows.len() || rise_under_heading)
    }

    /// Whether the column has words that come back, as the types of cars under the heading "Wagen" do.
    fn has_types(&self, column: usize) -> bool {
        !self.holds_for_most(|row| has_digit(row.cell(column)))
            && !are_distinct(&self.filled_cells(column))
    }

    /// The columns of the number that begins in `first`.
    fn parts_from(&self, first: usize) -> RangeInclusive<usize> {
        self.wagon_number_from(first)
            .unwrap_or_else(|| self.parts_under_heading(first))
    }

    fn wagon_number_from(&self, first: usize) -> Option<RangeInclusive<usize>> {
        let is_part = |(column, digits): (usize, &RangeInclusive<usize>)| {
            let fits = |cell: &str| is_digit_group(cell) && digits.contains(&digit_count(cell));
            self.table.layout.column != Some(column)
                && self.holds_for_most(|row| fits(row.cell(column)))
        };
        let columns = first..=first + WAGON_NUMBER_PARTS.len() - 1;
        // One part is the wagon's type, and may be headed so. More such headings mean weights and lengths.
        let other_headings = || {
            columns
                .clone()
                .filter(|&column| !self.is_open(column))
                .count()
        };
        let is_number =
            columns.clone().zip(&WAGON_NUMBER_PARTS).all(is_part) && other_headings() <= 1;
        is_number.then_some(columns)
    }

    /// A heading that is merged over several columns stands in the first of them, or in each.
    fn parts_under_heading(&self, first: usize) -> RangeInclusive<usize> {
        let words_of = |column| {
            self.table
                .heading(column)
                .trim_end_matches(|c: char| !c.is_alphabetic())
        };
        let goes_on = |&column: &usize| {
            (words_of(column).is_empty() || words_of(column) == words_of(first))
                && self.is_open(column)
                && self.holds_for_most(|row| {
                    is_digit_group(row.cell(column)) || row.cell(column) == "-"
                })
        };
        let last = (first + 1..MOST_COLUMNS)
            .take_while(goes_on)
            .last()
            .filter(|_| !words_of(first).is_empty());
        // Beside a whole number, a column with no heading holds something else.
        let is_whole = || {
            let is_full =
                |cell: &str| has_digit(cell) && (cell.len() >= LEAST_DIGITS || !is_number(cell));
            let are_full = self.holds_for_most(|row| is_full(row.cell(first)));
            let cells = self.filled_cells(first);
            self.has_positions(first) || (are_full && 2 * distinct(&cells) > cells.len())
        };
        first..=last.filter(|_| !is_whole()).unwrap_or(first)
    }

    /// None unless the columns hold numbers that tell the cars apart.
    fn evidence(&self, columns: &RangeInclusive<usize>) -> Option<Evidence> {
        let first = *columns.start();
        let heading = self.table.heading(first);
        if !self.holds_for_most(|row| may_be_car_number(&row.joined(columns.clone())))
            || self.has_positions(first)
        {
            return None;
        }
        let cells: Vec<_> = self
            .cars
            .iter()
            .map(|row| row.joined(columns.clone()))
            .collect();
        let numbers: Vec<&str> = cells
            .iter()
            .map(|cell| &**cell)
            .filter(|cell| may_be_car_number(cell))
            .collect();
        let evidence = Evidence {
            heading_mentions_car: mentions_car(heading),
            heading_mentions_number: mentions_number(heading),
            digits: digit_count(numbers[numbers.len() / 2]),
        };
        let are_long = evidence.digits > MOST_MEASURE_DIGITS && numbers.len() > 1;
        let are_car_numbers = if evidence.heading_mentions_car || are_long {
            // A car that stands twice is for the check to ask about.
            4 * distinct(&numbers) >= 3 * numbers.len()
        } else {
            numbers.len() > 1 && are_distinct(&numbers) && !may_be_measures(&numbers, &evidence)
        };
        are_car_numbers.then_some(evidence)
    }
}

/// `4900`, or a check digit with its dash, as in `-1` and `010-1`.
fn is_digit_group(cell: &str) -> bool {
    let digits = cell.trim_matches(['-', ' ']);
    let before_check_digit = digits.rsplit_once('-').filter(|(_, last)| last.len() == 1);
    let (group, check_digit) = before_check_digit.unwrap_or((digits, ""));
    !group.is_empty()
        && group
            .bytes()
            .chain(check_digit.bytes())
            .all(|byte| byte.is_ascii_digit())
}

/// Whether plain numbers are short, round or years, as weights and the like are.
fn may_be_measures(numbers: &[&str], evidence: &Evidence) -> bool {
    let share = |passes: fn(&str) -> bool| numbers.iter().filter(|number| passes(number)).count();
    if 2 * share(is_number) <= numbers.len() {
        return false;
    }
    // One short number may be the count in a total.
    let are_short =
        share(|number| number.len() < LEAST_DIGITS) > usize::from(evidence.digits > LEAST_DIGITS);
    let are_round =
        share(|number| number.len() <= MOST_MEASURE_DIGITS && number.ends_with(['0', '5']))
            == numbers.len();
    let are_years = share(|number| {
        number
            .parse()
            .is_ok_and(|year: u32| (1900..2100).contains(&year))
    }) == numbers.len();
    are_short || (!evidence.heading_mentions_number && (are_round || are_years))
}
