//! Finds the cars' own numbers by their values, where no known heading gives them or gives only a
//! part.

use std::ops::{Range, RangeInclusive};

use super::grid::HEAD_ROWS;
use super::identifier::{MOST_MEASURE_DIGITS, digit_count, may_be_car_number};
use crate::input::ReadOptions;
use crate::input::headings::{
    mentions_car, mentions_number, names_position, rules_out_car_numbers,
};
use crate::input::label::{
    are_distinct, distinct, has_digit, is_at_least_half, is_number, is_over_half,
};
use crate::input::row::{ListRow, MOST_COLUMNS};
use crate::input::table::Table;
use crate::words::{Message, msg};

/// A plain number with fewer digits is more likely a weight in tonnes, or a count of axles.
const LEAST_DIGITS: usize = 3;
/// Under a heading such as "Pos", rising numbers below this are positions even if they have gaps.
const MOST_POSITION: usize = 1000;
/// The digits in the five parts of a European wagon number: `31 80 4900 010-1`. A sheet may drop
/// leading zeros.
const WAGON_NUMBER_PARTS: [RangeInclusive<usize>; 5] = [2..=2, 2..=2, 3..=4, 1..=3, 1..=1];
/// In a column that is clearly one of car numbers, at least this percentage of them differ. A few
/// repeats are allowed, because the check asks about a car that stands twice.
const LEAST_DISTINCT_PERCENT: usize = 75;
/// Numbers in this range may be the years in which the cars were built.
const YEARS: Range<u32> = 1900..2100;

/// Corrects the layout's column of car numbers, and returns a note on what it guessed.
pub(super) fn choose_column(table: &mut Table, options: &ReadOptions) -> Option<Message> {
    let list = ColumnSearch {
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

/// A table with its cars' rows, in whose columns the car numbers are looked for.
struct ColumnSearch<'a> {
    table: &'a Table,
    cars: Vec<&'a ListRow>,
}

/// The facts that speak for a column. They are compared in the order of the fields.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ColumnEvidence {
    heading_mentions_car: bool,
    heading_mentions_number: bool,
    digits: usize,
}

impl ColumnSearch<'_> {
    /// Returns the likeliest columns of the car numbers. `of_headed` is the columns that a known
    /// heading gives.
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
        // `max_by` returns the last of equal columns, so the order is reversed to prefer the
        // leftmost.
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

    /// Whether more than half of the first cars pass the test. The others may be an engine, a total
    /// or a spare line.
    fn holds_for_most(&self, passes: impl Fn(&ListRow) -> bool) -> bool {
        let first_cars = &self.cars[..self.cars.len().min(HEAD_ROWS)];
        let passing = first_cars.iter().filter(|row| passes(row)).count();
        is_over_half(passing, first_cars.len())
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
        let are_mostly_numbers = is_over_half(numbers.len(), cells.len());
        let mostly_differ = is_at_least_half(distinct(&cells), cells.len());
        are_mostly_numbers
            && mostly_differ
            && (largest <= self.table.rows.len() || rise_under_heading)
    }

    /// Whether the column has words that come back, as the types of cars under the heading "Wagen"
    /// do.
    fn has_types(&self, column: usize) -> bool {
        !self.holds_for_most(|row| has_digit(row.cell(column)))
            && !are_distinct(&self.filled_cells(column))
    }

    /// Returns the columns of the number that begins in the column `first`.
    fn parts_from(&self, first: usize) -> RangeInclusive<usize> {
        self.wagon_number_from(first)
            .unwrap_or_else(|| self.parts_under_heading(first))
    }

    /// Returns the five columns from `first` on, if they hold the parts of a European wagon number.
    fn wagon_number_from(&self, first: usize) -> Option<RangeInclusive<usize>> {
        let is_part = |(column, digits): (usize, &RangeInclusive<usize>)| {
            let fits = |cell: &str| is_digit_group(cell) && digits.contains(&digit_count(cell));
            self.table.layout.column != Some(column)
                && self.holds_for_most(|row| fits(row.cell(column)))
        };
        let columns = first..=first + WAGON_NUMBER_PARTS.len() - 1;
        // One part is the wagon's type, and its heading may say so. If more headings rule out car
        // numbers, the columns hold weights and lengths.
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

    /// Returns the columns that share the heading of `first` and hold groups of digits. A heading
    /// that is merged over several columns stands in the first of them, or in each.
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
        // If the first column already holds complete numbers, a column with no heading beside it
        // holds something else.
        let is_whole = || {
            let is_full =
                |cell: &str| has_digit(cell) && (cell.len() >= LEAST_DIGITS || !is_number(cell));
            let are_full = self.holds_for_most(|row| is_full(row.cell(first)));
            let cells = self.filled_cells(first);
            self.has_positions(first) || (are_full && is_over_half(distinct(&cells), cells.len()))
        };
        first..=last.filter(|_| !is_whole()).unwrap_or(first)
    }

    /// Returns what speaks for these columns, or `None` unless they hold numbers that tell the cars
    /// apart.
    fn evidence(&self, columns: &RangeInclusive<usize>) -> Option<ColumnEvidence> {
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
        let evidence = ColumnEvidence {
            heading_mentions_car: mentions_car(heading),
            heading_mentions_number: mentions_number(heading),
            digits: digit_count(numbers[numbers.len() / 2]),
        };
        let are_long = evidence.digits > MOST_MEASURE_DIGITS && numbers.len() > 1;
        let are_car_numbers = if evidence.heading_mentions_car || are_long {
            100 * distinct(&numbers) >= LEAST_DISTINCT_PERCENT * numbers.len()
        } else {
            numbers.len() > 1 && are_distinct(&numbers) && !may_be_measures(&numbers, &evidence)
        };
        are_car_numbers.then_some(evidence)
    }
}

/// Whether the cell is digits such as `4900`, or has a check digit with its dash, as `-1` and
/// `010-1` do.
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
fn may_be_measures(numbers: &[&str], evidence: &ColumnEvidence) -> bool {
    let count = |passes: fn(&str) -> bool| numbers.iter().filter(|number| passes(number)).count();
    if !is_over_half(count(is_number), numbers.len()) {
        return false;
    }
    // Among longer numbers, one short number is allowed, because it may be the count in a total.
    let allowed_short = usize::from(evidence.digits > LEAST_DIGITS);
    let are_short = count(|number| number.len() < LEAST_DIGITS) > allowed_short;
    let is_round =
        |number: &&str| number.len() <= MOST_MEASURE_DIGITS && number.ends_with(['0', '5']);
    let is_year = |number: &&str| {
        number
            .parse::<u32>()
            .is_ok_and(|year| YEARS.contains(&year))
    };
    let are_round = numbers.iter().all(is_round);
    let are_years = numbers.iter().all(is_year);
    are_short || (!evidence.heading_mentions_number && (are_round || are_years))
}
