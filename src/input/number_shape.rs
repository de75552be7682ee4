//! The usual shape of the numbers in one column of a list.

use super::label::is_over_half;

/// The usual shape is taken from this many rows at the top.
const SAMPLE: usize = 60;
/// Numbers of up to this many digits may be positions. Positions start at 1, so any count of digits
/// fits such a column.
const MOST_POSITION_DIGITS: usize = 2;
/// A number may have this many more letters than usual, because owners' marks such as `UP` and
/// `BNSF` differ in length.
const MOST_EXTRA_LETTERS: usize = 3;
/// A column has numbers if at least one in this many cells holds one. The share is low because a
/// short list may have more lines below its cars than it has cars.
const MOST_CELLS_PER_NUMBER: usize = 3;

/// The counts of digits and of letters in a car's number or position.
#[derive(Clone, Copy)]
pub(super) struct NumberShape {
    digits: usize,
    letters: usize,
}

impl NumberShape {
    fn of(cell: &str) -> Self {
        Self {
            digits: cell.matches(char::is_numeric).count(),
            letters: cell.matches(char::is_alphabetic).count(),
        }
    }

    /// Returns the median shape of a column's numbers, or `None` if too few of its cells hold
    /// numbers.
    pub fn usual_in<'a>(cells: impl Iterator<Item = &'a str>) -> Option<Self> {
        let all: Vec<_> = cells.take(SAMPLE).map(Self::of).collect();
        let numbers: Vec<_> = all.iter().filter(|shape| shape.digits > 0).collect();
        if numbers.len() < 2 || MOST_CELLS_PER_NUMBER * numbers.len() < all.len() {
            return None;
        }
        let sorted = |count: fn(&Self) -> usize| {
            let mut counts: Vec<_> = numbers.iter().map(|shape| count(shape)).collect();
            counts.sort_unstable();
            counts
        };
        // Where there are two middle values, the one with more digits or with fewer letters is
        // taken, because it is more like a car's number.
        let digits = sorted(|shape| shape.digits)[numbers.len() / 2];
        let letters = sorted(|shape| shape.letters)[(numbers.len() - 1) / 2];
        Some(Self { digits, letters })
    }

    /// Whether `cell` holds a number of about this shape, rather than a count, a caption or
    /// nothing.
    pub fn fits(self, cell: &str) -> bool {
        let own = Self::of(cell);
        let may_be_position = self.digits <= MOST_POSITION_DIGITS;
        let has_digits =
            own.digits > 0 && (may_be_position || is_over_half(own.digits, self.digits));
        let has_letters = (own.letters > 0) == (self.letters > 0)
            && own.letters <= self.letters + MOST_EXTRA_LETTERS;
        has_digits && has_letters
    }
}
