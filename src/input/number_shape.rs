//! What the numbers in one column of a list usually look like.

/// The first rows are enough to tell.
const SAMPLE: usize = 60;
/// Numbers of up to this many digits may be positions, which begin with one digit.
const MOST_POSITION_DIGITS: usize = 2;
/// Owners' marks differ in length by this many letters, as `UP` and `BNSF` do.
const MOST_EXTRA_LETTERS: usize = 3;

/// How many digits and letters a number has.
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

    /// The shape of a column's usual number. None if too few of its cells hold numbers.
    pub fn usual_in<'a>(cells: impl Iterator<Item = &'a str>) -> Option<Self> {
        let all: Vec<_> = cells.take(SAMPLE).map(Self::of).collect();
        let numbers: Vec<_> = all.iter().filter(|shape| shape.digits > 0).collect();
        // A short list may have more lines below its cars than it has cars.
        if numbers.len() < 2 || 3 * numbers.len() < all.len() {
            return None;
        }
        let sorted = |count: fn(&Self) -> usize| {
            let mut counts: Vec<_> = numbers.iter().map(|shape| count(shape)).collect();
            counts.sort_unstable();
            counts
        };
        // Of two middle values, that with more digits and that with fewer letters is more like a car's.
        let digits = sorted(|shape| shape.digits)[numbers.len() / 2];
        let letters = sorted(|shape| shape.letters)[(numbers.len() - 1) / 2];
        Some(Self { digits, letters })
    }

    /// Whether `cell` holds such a number, and not a count, a caption or nothing.
    pub fn fits(self, cell: &str) -> bool {
        let own = Self::of(cell);
        let has_digits =
            own.digits > 0 && (self.digits <= MOST_POSITION_DIGITS || 2 * own.digits > self.digits);
        let has_letters = (own.letters > 0) == (self.letters > 0)
            && own.letters <= self.letters + MOST_EXTRA_LETTERS;
        has_digits && has_letters
    }
}
