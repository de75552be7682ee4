//! The rows of a printed form that are no cars: units, subheadings, spare lines, totals and signatures.
//!
//! Cars are known by their numbers. A row without one is left out only on further evidence, and more is
//! needed if it has a destination. So a real car with no destination stays a car, and is refused.

use std::collections::HashMap;
use std::ops::Range;

use super::grid::HEAD_ROWS;
use crate::input::captions::is_total_label;
use crate::input::headings;
use crate::input::label::{counts_up, has_digit, is_number};
use crate::input::number_shape::NumberShape;
use crate::input::row::{MOST_COLUMNS, Role, Row};
use crate::input::table::Layout;
use crate::input::text::{UNCALCULATED, is_blank};

#[derive(Default)]
pub(super) struct Form<'a> {
    body: &'a [&'a Row],
    header: Option<&'a Row>,
    destination: usize,
    car: Option<usize>,
    position: Option<usize>,
    /// The columns in which cars have numbers, be they weights.
    numbered: Vec<usize>,
    /// Those of them that tell one car from another.
    identifying: Vec<usize>,
    /// The words that the first cars have, each with its column.
    familiar: HashMap<&'a str, usize>,
    /// The places from the first sure car to the last.
    cars: Range<usize>,
    /// Where all that follows the closing total begins.
    legend: usize,
    previous: Option<Role>,
}

/// `12`, `W7` or `GATX 4711`, but no date, time or phrase.
fn is_identifier(cell: &str) -> bool {
    let words = || {
        cell.split(|c: char| !c.is_alphabetic())
            .filter(|word| word.len() > 1)
    };
    let is_date = cell.len() <= 10 && cell.matches(['.', '/', '-']).count() == 2 && cell.len() >= 8;
    has_digit(cell)
        && !cell.contains(':')
        && !is_date
        && words().count() < 2
        && words().all(|word| word.chars().count() < 5)
}

fn is_word(cell: &str) -> bool {
    !is_blank(cell) && !is_identifier(cell) && cell.contains(char::is_alphabetic)
}

impl<'a> Form<'a> {
    pub fn new(
        body: &'a [&'a Row],
        header: Option<&'a Row>,
        layout: &Layout,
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
        let has_destination = |row: &&Row| !is_blank(row.cell(destination));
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
            column != destination && numbers > 0 && 2 * numbers >= sample.len()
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

        let is_sure = |row: &&Row| form.has_identity(row) && has_destination(row);
        let listed = &body[..form.legend];
        let cars = listed.iter().position(is_sure).unwrap_or(0)
            ..listed
                .iter()
                .rposition(is_sure)
                .map_or(body.len(), |last| last + 1);
        let cells = sample
            .into_iter()
            .filter(is_sure)
            .flat_map(|row| row.cells().zip(0..MOST_COLUMNS));
        form.familiar = cells
            .filter(|&(cell, column)| is_word(cell) || column == destination)
            .collect();
        Self { cars, ..form }
    }

    /// Whether the row has what tells the cars apart. Where nothing does, any row has.
    fn has_identity(&self, row: &Row) -> bool {
        let Some(&first) = self.identifying.first() else {
            return self.car.is_none_or(|car| !row.cell(car).is_empty());
        };
        let has_caption = (is_word(row.cell(first)) && row.cell(first).len() > 2)
            || row.cell(first).starts_with(['∑', 'Σ']);
        !has_caption
            && self
                .identifying
                .iter()
                .any(|&column| is_identifier(row.cell(column)))
    }

    /// Unlike a line of a legend, which has a sentence, or words where cars have numbers.
    fn is_like_car(&self, row: &Row) -> bool {
        let has_numbers = |columns: &[usize]| {
            columns
                .iter()
                .all(|&column| is_identifier(row.cell(column)))
        };
        match row.cell(self.destination).split_whitespace().count() {
            0 => self.numbered.len() > 1 && has_numbers(&self.numbered),
            1..5 => {
                self.has_identity(row) && !self.identifying.iter().any(|&at| is_word(row.cell(at)))
            }
            _ => self.identifying.len() > 1 && has_numbers(&self.identifying),
        }
    }

    fn is_familiar(&self, row: &Row) -> bool {
        row.cells()
            .zip(0..MOST_COLUMNS)
            .any(|(cell, column)| self.familiar.get(cell) == Some(&column))
    }

    fn words_in_place_of_numbers(&self, row: &Row) -> usize {
        self.numbered
            .iter()
            .filter(|&&column| is_word(row.cell(column)))
            .count()
    }

    /// To be called for the rows from the top down.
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

    /// A row with a destination was left out as part of the form, or one at its edge kept without a number.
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

    /// As on a new page, or in a second language.
    fn repeats_header(&self, row: &Row, has_identity: bool) -> bool {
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
        // Total also owns tank cars.
        let is_car = has_identity && row.cell(self.destination).contains(char::is_alphabetic);
        let is_first = row.filled().next() == Some(caption);
        // A row such as "2 cars; 7" has the destination 7.
        let is_label = || !caption.starts_with(char::is_numeric) && is_total_label(caption);
        !is_car && (is_first || !has_identity) && (headings::begins_total(caption) || is_label())
    }

    fn lacks_usual_number(&self, row: &Row) -> bool {
        self.identifying.iter().any(|&column| {
            let usual = NumberShape::usual_in(self.body.iter().map(|row| row.cell(column)));
            usual.is_some_and(|usual| !usual.fits(row.cell(column)))
        })
    }

    /// A line that was never filled in, though the form may have numbered it and set some of its cells.
    fn is_spare(&self, place: usize) -> bool {
        let row = self.body[place];
        let position = self.position.or(self
            .numbered
            .first()
            .copied()
            .filter(|&at| self.car != Some(at)));
        let is_bare = |row: &&Row| {
            position.is_some_and(|position| is_number(row.cell(position)))
                && row
                    .cells()
                    .zip(0..)
                    .all(|(cell, column)| Some(column) == position || is_blank(cell))
        };
        if let Some(car) = self
            .car
            .filter(|&car| Some(car) != position && self.numbered.contains(&car))
        {
            let is_unfilled = is_blank(row.cell(car)) && is_blank(row.cell(self.destination));
            // Formulas that were never worked out may well give a car.
            let is_unknown = [car, self.destination]
                .iter()
                .all(|&at| row.cell(at) == UNCALCULATED);
            return is_unfilled && !is_unknown && (place >= self.cars.end || is_bare(&row));
        }
        // The number may be all that a car has. So the line must follow the last car and go on counting,
        // and either cars have more or it is one of several.
        let number = |place: usize| self.body[place].cell(position?).parse::<usize>().ok();
        let counts_on =
            place >= self.cars.end && number(place - 1).map(|number| number + 1) == number(place);
        let cars_have_more = self.body[self.cars.start].filled().count() > 2;
        let is_one_of_several =
            self.previous == Some(Role::Spare) || self.body.get(place + 1).is_some_and(is_bare);
        is_bare(&row)
            && row.cell(self.destination).is_empty()
            && counts_on
            && (cars_have_more || is_one_of_several)
    }

    /// Official forms number their columns: 1, 2, 3 and so on.
    fn numbers_columns(&self, place: usize) -> bool {
        let cells: Vec<_> = self.body[place]
            .filled()
            .map(|cell| cell.trim_matches(['(', ')']))
            .collect();
        let starts_again = |next: &&Row| match next.filled().next() {
            Some("1") => true,
            Some("2") => false,
            _ => is_word(next.cell(self.destination)),
        };
        self.header.is_some()
            && cells.len() >= 3
            && counts_up(cells)
            && self.body.get(place + 1).is_some_and(starts_again)
    }

    fn is_subheading(&self, row: &Row) -> bool {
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

    /// A lone caption between the cars, such as "Rear part".
    fn heads_section(&self, row: &Row) -> bool {
        let has_columns = self.body[self.cars.start].filled().count() > 2;
        row.width() == 1
            && self.destination > 0
            && is_word(row.cell(0))
            && (has_columns || row.cell(0).contains(' '))
    }

    fn is_footer(&self, row: &Row, follows_gap: bool) -> bool {
        let cell = row.cell(self.destination);
        let is_sign = |cell: &str| {
            cell.ends_with([':', '：']) || cell.contains("__") || headings::mentions_signature(cell)
        };
        if self.previous == Some(Role::Footer)
            || row.filled().any(is_sign)
            || headings::names_total(cell)
        {
            return true;
        }
        let is_apart = follows_gap || self.previous != Some(Role::Car);
        let words = self.words_in_place_of_numbers(row);
        !self.is_familiar(row)
            && if cell.is_empty() {
                is_apart || words > 1 || row.filled().all(is_number) || self.heads_section(row)
            } else {
                words + usize::from(is_apart) > 1
            }
    }
}
