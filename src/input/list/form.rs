//! Finds the rows of a printed form that are not cars: units, subheadings, spare lines, totals and
//! signatures.
//!
//! A car is known by its number. A row without a number is left out only on further evidence, and
//! more evidence is needed if the row has a destination. So a real car with no destination stays a
//! car, and the list is refused for it.

use std::collections::HashMap;
use std::ops::{Range, RangeInclusive};

use super::grid::HEAD_ROWS;
use crate::input::captions::is_total_label;
use crate::input::headings;
use crate::input::label::{counts_up, has_digit, is_at_least_half, is_number};
use crate::input::number_shape::NumberShape;
use crate::input::row::{LEAST_NUMBERED_COLUMNS, ListRow, MOST_COLUMNS, Role};
use crate::input::table::ListLayout;
use crate::input::text::{UNCALCULATED, is_blank};

/// A date such as `31.01.24` or `2024-01-31` has this many bytes.
const DATE_BYTES: RangeInclusive<usize> = 8..=10;
/// An owner's mark, such as `GATX`, has at most this many letters.
const MOST_OWNER_LETTERS: usize = 4;
/// A word of up to this many bytes in place of a number may be a car's code, and is not a caption.
const MOST_BYTES_OF_CODE: usize = 2;
/// More words in the destination's column may be a sentence of a legend.
const MOST_WORDS_OF_NAME: usize = 4;

/// The body of a list, with what its cars have in common. A "place" is an index in `body`.
#[derive(Default)]
pub(super) struct PrintedForm<'a> {
    body: &'a [&'a ListRow],
    header: Option<&'a ListRow>,
    destination: usize,
    car: Option<usize>,
    position: Option<usize>,
    /// The columns in which the cars have numbers of any kind, even weights.
    numbered: Vec<usize>,
    /// Those of the `numbered` columns that tell one car from another.
    identifying: Vec<usize>,
    /// The words that the first cars have, each with its column.
    familiar: HashMap<&'a str, usize>,
    /// The places from the first to the last row that is surely a car.
    cars: Range<usize>,
    /// The place after the closing total. All rows from there on are footers.
    legend: usize,
    /// The role of the row above.
    previous: Option<Role>,
}

/// Whether the cell is an identifier such as `12`, `W7` or `GATX 4711`, and not a date, a time or a
/// phrase.
fn is_identifier(cell: &str) -> bool {
    let is_date = DATE_BYTES.contains(&cell.len()) && cell.matches(['.', '/', '-']).count() == 2;
    if !has_digit(cell) || cell.contains(':') || is_date {
        return false;
    }
    let mut words = cell
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| word.len() > 1);
    match (words.next(), words.next()) {
        (None, _) => true,
        (Some(owner), None) => owner.chars().count() <= MOST_OWNER_LETTERS,
        (Some(_), Some(_)) => false,
    }
}

fn is_word(cell: &str) -> bool {
    !is_blank(cell) && !is_identifier(cell) && cell.contains(char::is_alphabetic)
}

impl<'a> PrintedForm<'a> {
    pub fn new(
        body: &'a [&'a ListRow],
        header: Option<&'a ListRow>,
        layout: &ListLayout,
        destination: usize,
    ) -> Self {
        let (car, position) = (layout.car_column, layout.position_column);
        let mut form = Self {
            body,
            header,
            destination,
            car,
            position,
            ..Self::default()
        };
        let has_destination = |row: &&ListRow| !is_blank(row.cell(destination));
        let first_total = (1..body.len().min(HEAD_ROWS)).find(|&place| form.is_total(place, false));
        let top = &body[..first_total.unwrap_or(body.len())];
        let sample: Vec<_> = top
            .iter()
            .copied()
            .filter(has_destination)
            .take(HEAD_ROWS)
            .collect();
        let is_numbered = |&column: &usize| {
            let numbers = sample
                .iter()
                .filter(|row| is_identifier(row.cell(column)))
                .count();
            column != destination && numbers > 0 && is_at_least_half(numbers, sample.len())
        };
        form.numbered = (0..MOST_COLUMNS).filter(is_numbered).collect();
        form.identifying = [position, car]
            .into_iter()
            .flatten()
            .filter(is_numbered)
            .collect();
        if form.identifying.is_empty() && car.is_none() {
            form.identifying.extend(form.numbered.first());
        }
        let last_car = body
            .iter()
            .rposition(|row| form.is_like_car(row))
            .unwrap_or(body.len());
        let closing_total = (last_car + 1..body.len()).find(|&place| form.is_total(place, false));
        form.legend = closing_total.map_or(body.len(), |place| place + 1);

        let is_sure = |row: &&ListRow| form.has_identity(row) && has_destination(row);
        let listed = &body[..form.legend];
        let first_sure = listed.iter().position(is_sure).unwrap_or(0);
        let last_sure = listed.iter().rposition(is_sure);
        let cars = first_sure..last_sure.map_or(body.len(), |last| last + 1);
        let cells = sample
            .into_iter()
            .filter(is_sure)
            .flat_map(|row| row.cells().zip(0..MOST_COLUMNS));
        form.familiar = cells
            .filter(|&(cell, column)| is_word(cell) || column == destination)
            .collect();
        Self { cars, ..form }
    }

    /// Whether the row has a number that tells it from other cars. If no column identifies the
    /// cars, a row passes unless the list has a car column and its cell there is empty.
    fn has_identity(&self, row: &ListRow) -> bool {
        let Some(&first) = self.identifying.first() else {
            return self.car.is_none_or(|car| !row.cell(car).is_empty());
        };
        let cell = row.cell(first);
        let has_caption =
            (is_word(cell) && cell.len() > MOST_BYTES_OF_CODE) || cell.starts_with(['∑', 'Σ']);
        !has_caption
            && self
                .identifying
                .iter()
                .any(|&column| is_identifier(row.cell(column)))
    }

    /// Whether the row is like a car. A line of a legend is not, because it has a sentence, or has
    /// words where cars have numbers.
    fn is_like_car(&self, row: &ListRow) -> bool {
        let has_numbers = |columns: &[usize]| {
            columns
                .iter()
                .all(|&column| is_identifier(row.cell(column)))
        };
        match row.cell(self.destination).split_whitespace().count() {
            0 => self.numbered.len() > 1 && has_numbers(&self.numbered),
            1..=MOST_WORDS_OF_NAME => {
                self.has_identity(row) && !self.identifying.iter().any(|&at| is_word(row.cell(at)))
            }
            _ => self.identifying.len() > 1 && has_numbers(&self.identifying),
        }
    }

    /// Whether the first car has more cells than a number and a destination.
    fn cars_have_more_cells(&self) -> bool {
        self.body[self.cars.start].filled().count() > 2
    }

    /// Whether the row shares a word or its destination with one of the first cars.
    fn is_familiar(&self, row: &ListRow) -> bool {
        row.cells()
            .zip(0..MOST_COLUMNS)
            .any(|(cell, column)| self.familiar.get(cell) == Some(&column))
    }

    fn words_in_place_of_numbers(&self, row: &ListRow) -> usize {
        self.numbered
            .iter()
            .filter(|&&column| is_word(row.cell(column)))
            .count()
    }

    /// Returns the role of the row at `place`. It must be called from the top row down, because a
    /// role depends on the role above.
    pub fn next_role(&mut self, place: usize, follows_gap: bool) -> Role {
        let row = self.body[place];
        let has_identity = self.has_identity(row);
        let is_under_header = matches!(
            self.previous,
            None | Some(Role::RepeatedHeader | Role::Subheading)
        );
        let is_subheading =
            || self.numbers_columns(place) || (!has_identity && self.is_subheading(row));
        let is_past_cars = place >= self.cars.end;
        let role = if self.repeats_header(row, has_identity) {
            Role::RepeatedHeader
        } else if self.is_total(place, has_identity) {
            Role::Total
        } else if place >= self.legend
            || (!has_identity && is_past_cars && self.is_footer(row, follows_gap))
        {
            Role::Footer
        } else if self.is_spare(place) {
            Role::Spare
        } else if (is_under_header && is_subheading()) || (!has_identity && self.heads_section(row))
        {
            Role::Subheading
        } else {
            Role::Car
        };
        *self.previous.insert(role)
    }

    /// Whether the user should look at this row. That is so if it was left out although it has a
    /// destination, or was kept at the list's edge although it has no number.
    pub fn is_close_call(&self, place: usize, role: Role) -> bool {
        let row = self.body[place];
        match role {
            Role::Subheading | Role::Footer => !row.cell(self.destination).is_empty(),
            Role::Car => {
                !self.cars.contains(&place) && !self.has_identity(row) && !self.is_familiar(row)
            }
            _ => false,
        }
    }

    /// Whether the row repeats the header, as on a new page or in a second language.
    fn repeats_header(&self, row: &ListRow, has_identity: bool) -> bool {
        let cell = row.cell(self.destination);
        let is_translated = || {
            let heads_cars = self
                .car
                .is_some_and(|car| headings::car_rank(row.cell(car)).is_some());
            headings::destination_rank(cell).is_some() || (heads_cars && !self.is_familiar(row))
        };
        self.header.is_some_and(|header| {
            let is_heading = || cell == header.cell(self.destination) || is_translated();
            header.cells == row.cells || (!has_identity && !cell.is_empty() && is_heading())
        })
    }

    fn is_total(&self, place: usize, has_identity: bool) -> bool {
        let row = self.body[place];
        let Some(caption) = row.filled().find(|cell| !is_number(cell)) else {
            return false;
        };
        if caption == row.cell(self.destination) {
            let has_number = self.car.is_some_and(|car| !row.cell(car).is_empty());
            let is_bare = !has_number && (!has_identity || row.cell(0) == caption);
            return place + 1 == self.body.len()
                && ((is_bare && headings::names_total(caption))
                    || (is_total_label(caption) && self.lacks_usual_number(row)));
        }
        // A row that starts with "Total" can be a car, because an oil company has that name.
        let is_car = has_identity && row.cell(self.destination).contains(char::is_alphabetic);
        let is_first = row.filled().next() == Some(caption);
        // A caption that begins with a number is not a label, because "2 cars; 7" is a row with the
        // destination 7.
        let is_label = || !caption.starts_with(char::is_numeric) && is_total_label(caption);
        !is_car && (is_first || !has_identity) && (headings::begins_total(caption) || is_label())
    }

    fn lacks_usual_number(&self, row: &ListRow) -> bool {
        self.identifying.iter().any(|&column| {
            let usual = NumberShape::usual_in(self.body.iter().map(|row| row.cell(column)));
            usual.is_some_and(|usual| !usual.fits(row.cell(column)))
        })
    }

    /// Whether the row is a line that was never filled in, though the form may have numbered it and
    /// preprinted some of its cells.
    fn is_spare(&self, place: usize) -> bool {
        let row = self.body[place];
        let first_numbered = self.numbered.first().copied();
        let position = self
            .position
            .or(first_numbered.filter(|&at| self.car != Some(at)));
        let is_bare = |row: &&ListRow| {
            let Some(position) = position else {
                return false;
            };
            let mut cells = row.cells().zip(0..);
            is_number(row.cell(position))
                && cells.all(|(cell, column)| column == position || is_blank(cell))
        };
        if let Some(car) = self.car
            && Some(car) != position
            && self.numbered.contains(&car)
        {
            let is_unfilled = is_blank(row.cell(car)) && is_blank(row.cell(self.destination));
            // A row of formulas that were never calculated may well be a car.
            let is_unknown = [car, self.destination]
                .iter()
                .all(|&at| row.cell(at) == UNCALCULATED);
            return is_unfilled && !is_unknown && (place >= self.cars.end || is_bare(&row));
        }
        // In this list, a position may be all that a car with a missing destination has. So a spare
        // line must follow the last car and go on counting. Also, either the cars have more cells
        // or there are several such lines.
        let number = |place: usize| self.body[place].cell(position?).parse::<usize>().ok();
        let counts_on =
            place >= self.cars.end && number(place - 1).map(|number| number + 1) == number(place);
        let is_one_of_several =
            self.previous == Some(Role::Spare) || self.body.get(place + 1).is_some_and(is_bare);
        is_bare(&row)
            && row.cell(self.destination).is_empty()
            && counts_on
            && (self.cars_have_more_cells() || is_one_of_several)
    }

    /// Whether the row numbers the columns 1, 2, 3 and so on, as official forms do.
    fn numbers_columns(&self, place: usize) -> bool {
        let cells: Vec<_> = self.body[place]
            .filled()
            .map(|cell| cell.trim_matches(['(', ')']))
            .collect();
        let starts_again = |next: &&ListRow| match next.filled().next() {
            Some("1") => true,
            Some("2") => false,
            _ => is_word(next.cell(self.destination)),
        };
        self.header.is_some()
            && cells.len() >= LEAST_NUMBERED_COLUMNS
            && counts_up(cells)
            && self.body.get(place + 1).is_some_and(starts_again)
    }

    fn is_subheading(&self, row: &ListRow) -> bool {
        let cell = row.cell(self.destination);
        let is_unnamed = self
            .identifying
            .iter()
            .all(|&column| is_blank(row.cell(column)));
        let words = self.words_in_place_of_numbers(row);
        let has_units = cell.is_empty() && is_unnamed && words > 0;
        if (self.is_familiar(row) && !has_units) || row.filled().any(is_number) {
            false
        } else if cell.is_empty() {
            is_unnamed
                || words > 1
                || row
                    .filled()
                    .any(|cell| cell.starts_with(['(', '[']) || headings::is_heading(cell))
        } else {
            headings::is_subheading(cell)
                || cell.starts_with(['(', '['])
                || is_blank(cell)
                || (is_unnamed && words > 0)
        }
    }

    /// Whether the row is a lone caption between the cars, such as "Rear part".
    fn heads_section(&self, row: &ListRow) -> bool {
        row.width() == 1
            && self.destination > 0
            && is_word(row.cell(0))
            && (self.cars_have_more_cells() || row.cell(0).contains(' '))
    }

    fn is_footer(&self, row: &ListRow, follows_gap: bool) -> bool {
        let cell = row.cell(self.destination);
        let is_for_signing = |cell: &str| {
            cell.ends_with([':', '：']) || cell.contains("__") || headings::mentions_signature(cell)
        };
        if self.previous == Some(Role::Footer)
            || row.filled().any(is_for_signing)
            || headings::names_total(cell)
        {
            return true;
        }
        let is_apart = follows_gap || self.previous != Some(Role::Car);
        let words = self.words_in_place_of_numbers(row);
        if self.is_familiar(row) {
            false
        } else if cell.is_empty() {
            is_apart || words > 1 || row.filled().all(is_number) || self.heads_section(row)
        } else {
            // A row with a destination needs two pieces of evidence.
            words > 1 || (words == 1 && is_apart)
        }
    }
}
