//! The puzzle of planks and shelves, and the train that stands for it.
//!
//! The puzzle is Numerical Matching with Target Sums. It asks whether each shelf can be covered
//! exactly by one left and one right plank. The shelves lie end to end, and a "position" is a
//! distance from the left end of the first shelf.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use crate::model::{Destination, Train};
use crate::words::{Message, in_half_width, msg, shortened};

/// A plank of length 1 could make its full hop anywhere, which would spoil the construction.
const SHORTEST_PLANK: usize = 2;
/// The pictures have no room for more shelves, or for a greater length of all shelves together.
const MOST_SHELVES: usize = 6;
const LONGEST_TOTAL: usize = 60;
/// An error message quotes at most this many characters of a bad length.
const MOST_QUOTED_CHARS: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
    Right,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Plank {
    pub side: Side,
    /// The plank's index among those of its side.
    pub index: usize,
}

impl Plank {
    /// Returns the name of the plank and of its destination, such as `L1`.
    pub fn name(self) -> String {
        let letter = if self.side == Side::Left { 'L' } else { 'R' };
        format!("{letter}{}", self.index + 1)
    }

    /// Returns the plank's destination in its puzzle's `train`.
    pub fn destination(self, train: &Train) -> Destination {
        train.find(&self.name()).expect("each plank has a car")
    }
}

/// The lengths of a puzzle. As text, they are `left planks;right planks;shelves`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Puzzle {
    /// The lengths of the planks of each side, at the index `side as usize`.
    planks: [Vec<usize>; 2],
    shelves: Vec<usize>,
}

impl Puzzle {
    /// Reads the lengths of the left planks, of the right planks and of the shelves. An error is
    /// the cause for which they are no puzzle.
    pub fn from_lists([left, right, shelves]: [&str; 3]) -> Result<Self, Message> {
        let puzzle = Self {
            planks: [lengths(left)?, lengths(right)?],
            shelves: lengths(shelves)?,
        };
        puzzle.check_counts()?;
        puzzle.check_lengths()?;
        Ok(puzzle)
    }

    fn check_counts(&self) -> Result<(), Message> {
        let [left, right] = self.planks.each_ref().map(Vec::len);
        let shelves = self.shelves.len();
        if shelves == 0 {
            Err(msg!(puzzle_no_shelf))
        } else if left != shelves || right != shelves {
            Err(msg!(puzzle_counts_differ, left, right, shelves))
        } else if shelves > MOST_SHELVES {
            Err(msg!(puzzle_too_many, most = MOST_SHELVES))
        } else {
            Ok(())
        }
    }

    fn check_lengths(&self) -> Result<(), Message> {
        let all_planks = self.planks.concat();
        let (planks, shelves) = (all_planks.iter().sum::<usize>(), self.total());
        if all_planks.iter().any(|&length| length < SHORTEST_PLANK) {
            Err(msg!(puzzle_short_plank))
        } else if planks != shelves {
            Err(msg!(puzzle_sums_differ, planks, shelves))
        } else if shelves > LONGEST_TOTAL {
            Err(msg!(puzzle_too_long, most = LONGEST_TOTAL))
        } else {
            Ok(())
        }
    }

    /// Writes the three lists that [`Self::from_lists`] reads.
    pub fn lists(&self) -> [String; 3] {
        let written = |lengths: &Vec<usize>| {
            let numbers: Vec<_> = lengths.iter().map(usize::to_string).collect();
            numbers.join(",")
        };
        [&self.planks[0], &self.planks[1], &self.shelves].map(written)
    }

    pub fn shelves(&self) -> &[usize] {
        &self.shelves
    }

    /// Returns the length of all shelves together.
    pub fn total(&self) -> usize {
        self.shelves.iter().sum()
    }

    /// Returns the positions of the two ends of each shelf.
    pub fn shelf_spans(&self) -> impl Iterator<Item = Range<usize>> {
        self.shelves.iter().scan(0, |end, length| {
            *end += length;
            Some(*end - length..*end)
        })
    }

    pub fn planks_of(&self, side: Side) -> impl Iterator<Item = Plank> + use<> {
        (0..self.shelves.len()).map(move |index| Plank { side, index })
    }

    /// Returns the left planks, and then the right ones.
    pub fn planks(&self) -> impl Iterator<Item = Plank> + use<> {
        self.planks_of(Side::Left)
            .chain(self.planks_of(Side::Right))
    }

    pub fn length(&self, plank: Plank) -> usize {
        self.planks[plank.side as usize][plank.index]
    }

    /// Returns where `plank` would lie at its own end of each shelf that is longer than it. The
    /// plank's destination has no car strictly inside these spans.
    pub fn spans_of(&self, plank: Plank) -> impl Iterator<Item = Range<usize>> {
        let length = self.length(plank);
        let longer = self.shelf_spans().filter(move |shelf| shelf.len() > length);
        longer.map(move |shelf| match plank.side {
            Side::Left => shelf.start..shelf.start + length,
            Side::Right => shelf.end - length..shelf.end,
        })
    }

    pub fn is_between_shelves(&self, position: usize) -> bool {
        self.shelf_spans().any(|shelf| shelf.start == position)
    }

    /// Returns the positions that have a group of cars: all but the two ends.
    pub fn positions(&self) -> Range<usize> {
        1..self.total()
    }

    /// Returns the planks that have a car at `position`, in the order of those cars.
    pub fn group(&self, position: usize) -> Vec<Plank> {
        let sides = if self.is_between_shelves(position) {
            [Side::Left, Side::Right]
        } else {
            [Side::Right, Side::Left]
        };
        let is_inside = |span: Range<usize>| span.start < position && position < span.end;
        let planks = sides.into_iter().flat_map(|side| self.planks_of(side));
        planks
            .filter(|&plank| !self.spans_of(plank).any(is_inside))
            .collect()
    }

    /// Returns the position and the plank of each car of the train.
    pub fn cars(&self) -> Vec<(usize, Plank)> {
        let cars_at = |position| {
            self.group(position)
                .into_iter()
                .map(move |plank| (position, plank))
        };
        self.positions().flat_map(cars_at).collect()
    }

    /// Returns the train that takes 2m − 1 tracks if this puzzle of m shelves can be solved, and
    /// 2m tracks if it cannot.
    pub fn train(&self) -> Train {
        Train::from_labels(self.car_names()).expect("a puzzle has some cars, and not too many")
    }

    /// Returns the text of that train, for the field.
    pub fn train_text(&self) -> String {
        self.car_names().join(" ")
    }

    fn car_names(&self) -> Vec<String> {
        self.cars()
            .into_iter()
            .map(|(_, plank)| plank.name())
            .collect()
    }
}

/// Reads a list of lengths, with commas or spaces between them.
fn lengths(list: &str) -> Result<Vec<usize>, Message> {
    let is_separator = |character: char| character.is_whitespace() || ",、".contains(character);
    let length = |word: &str| match word.parse() {
        Ok(length @ 1..=LONGEST_TOTAL) => Ok(length),
        _ if is_positive_number(word) => Err(msg!(puzzle_too_long, most = LONGEST_TOTAL)),
        _ => Err(msg!(
            puzzle_not_a_length,
            word = shortened(word, MOST_QUOTED_CHARS)
        )),
    };
    let list: String = list.chars().map(in_half_width).collect();
    list.split(is_separator)
        .filter(|word| !word.is_empty())
        .map(length)
        .collect()
}

/// Returns whether `word` is a whole number above 0, of any size.
fn is_positive_number(word: &str) -> bool {
    let digits = word.trim_start_matches('0');
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

impl Default for Puzzle {
    /// Returns the puzzle that the chapter opens with. It can be solved.
    fn default() -> Self {
        Self {
            planks: [vec![2, 3], vec![2, 4]],
            shelves: vec![5, 6],
        }
    }
}

impl FromStr for Puzzle {
    type Err = Message;

    fn from_str(text: &str) -> Result<Self, Message> {
        let lists: Vec<_> = text.splitn(4, ';').collect();
        Self::from_lists(lists.try_into().map_err(|_| msg!(puzzle_three_lists))?)
    }
}

impl fmt::Display for Puzzle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.lists().join(";"))
    }
}
