//! An attempt at a puzzle: the planks that lie on each shelf.

use super::{Hops, Plank, Puzzle, Side};
use crate::model::Train;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Shelving {
    puzzle: Puzzle,
    /// For each shelf, the index of its plank of each side, at the index `side as usize`.
    placed: Vec<[Option<usize>; 2]>,
}

impl Default for Shelving {
    fn default() -> Self {
        Self::empty(Puzzle::default())
    }
}

impl Shelving {
    pub fn empty(puzzle: Puzzle) -> Self {
        Self {
            placed: vec![[None; 2]; puzzle.shelves().len()],
            puzzle,
        }
    }

    /// Returns a solution if there is one. Otherwise it covers as many shelves as it can, from the
    /// last one on, and puts the other planks anywhere.
    pub fn best(puzzle: &Puzzle) -> Self {
        let count = puzzle.shelves().len();
        let mut best = Self::empty(puzzle.clone()).covered_before(count);
        for plank in puzzle.planks() {
            if best.shelf_of(plank).is_none() {
                best.advance(plank);
            }
        }
        best
    }

    /// Covers as many as possible of the shelves before the index `end`, from the right.
    fn covered_before(self, end: usize) -> Self {
        let Some(shelf) = end.checked_sub(1) else {
            return self;
        };
        let mut best = self.clone();
        for left in self.loose_planks(Side::Left) {
            for right in self.loose_planks(Side::Right) {
                let mut attempt = self.clone();
                attempt.place(left, Some(shelf));
                attempt.place(right, Some(shelf));
                if attempt.is_covered(shelf) {
                    let rest = attempt.covered_before(shelf);
                    best = std::cmp::max_by_key(rest, best, Self::covered_count);
                }
            }
        }
        best
    }

    /// Reads what [`Self::shelf_numbers`] has written. Returns `None` if that is no shelving.
    pub fn from_shelf_numbers(puzzle: Puzzle, numbers: &[usize]) -> Option<Self> {
        let mut shelving = Self::empty(puzzle);
        for (plank, number) in shelving.puzzle.planks().zip(numbers) {
            shelving.place(plank, number.checked_sub(1));
        }
        (shelving.shelf_numbers() == numbers).then_some(shelving)
    }

    /// Returns the number of each plank's shelf, counted from 1, or 0 for a loose plank.
    pub fn shelf_numbers(&self) -> Vec<usize> {
        let number = |plank| self.shelf_of(plank).map_or(0, |shelf| shelf + 1);
        self.puzzle.planks().map(number).collect()
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    pub fn plank_on(&self, shelf: usize, side: Side) -> Option<Plank> {
        let index = self.placed[shelf][side as usize]?;
        Some(Plank { side, index })
    }

    pub fn shelf_of(&self, plank: Plank) -> Option<usize> {
        (0..self.placed.len()).find(|&shelf| self.plank_on(shelf, plank.side) == Some(plank))
    }

    fn loose_planks(&self, side: Side) -> impl Iterator<Item = Plank> {
        self.puzzle
            .planks_of(side)
            .filter(|&plank| self.shelf_of(plank).is_none())
    }

    /// Returns the length of a shelf's two planks together, if it has both.
    pub fn length_on(&self, shelf: usize) -> Option<usize> {
        let length = |side| Some(self.puzzle.length(self.plank_on(shelf, side)?));
        Side::BOTH.into_iter().map(length).sum()
    }

    pub fn is_covered(&self, shelf: usize) -> bool {
        self.length_on(shelf) == Some(self.puzzle.shelves()[shelf])
    }

    pub fn covered_count(&self) -> usize {
        (0..self.placed.len())
            .filter(|&shelf| self.is_covered(shelf))
            .count()
    }

    pub fn is_empty(&self) -> bool {
        self.placed.iter().flatten().all(Option::is_none)
    }

    /// Returns whether every plank lies on a shelf.
    pub fn is_full(&self) -> bool {
        self.placed.iter().flatten().all(Option::is_some)
    }

    pub fn is_solved(&self) -> bool {
        self.covered_count() == self.placed.len()
    }

    /// Puts `plank` on `shelf`, or takes it off the shelves. A plank that is in its way goes to
    /// where it came from.
    pub fn place(&mut self, plank: Plank, shelf: Option<usize>) {
        let (side, origin) = (plank.side as usize, self.shelf_of(plank));
        let target = shelf.and_then(|shelf| self.placed.get_mut(shelf));
        let displaced = target.and_then(|planks| planks[side].replace(plank.index));
        if let Some(origin) = origin {
            self.placed[origin][side] = displaced;
        }
    }

    /// Moves `plank` to the next shelf that has no plank of its side. After the last such shelf,
    /// the plank becomes loose.
    pub fn advance(&mut self, plank: Plank) {
        let next = self.shelf_of(plank).map_or(0, |shelf| shelf + 1);
        let is_free = |&shelf: &usize| self.plank_on(shelf, plank.side).is_none();
        self.place(plank, (next..self.placed.len()).find(is_free));
    }

    /// Returns the planks in the order in which the marker meets them: from right to left.
    pub fn hop_order(&self) -> Vec<Plank> {
        let planks_on = |shelf| [Side::Right, Side::Left].map(|side| self.plank_on(shelf, side));
        (0..self.placed.len())
            .rev()
            .flat_map(planks_on)
            .flatten()
            .collect()
    }

    /// Plays the hopping game on the puzzle's `train`, in that order.
    pub fn hops(&self, train: &Train) -> Hops {
        let order = self.hop_order().into_iter();
        Hops::of(train, order.map(|plank| plank.destination(train)))
    }

    /// Returns the marker's position at the start and after each hop. The front is position 0.
    pub fn marker_positions(&self, train: &Train) -> Vec<usize> {
        let cars = self.puzzle.cars();
        let mut positions = vec![self.puzzle.total()];
        for hop in self.hops(train).all() {
            positions.push(hop.landing.map_or(0, |car| cars[car.index()].0));
        }
        positions
    }
}
