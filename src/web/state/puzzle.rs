//! Moving the planks of the puzzle in the chapter on hardness. The link holds the puzzle.

use std::rc::Rc;

use crate::hardness::Shelving;
use crate::link::Link;

/// A plank is given by its index among all planks, with the left ones first.
#[derive(Clone, Copy)]
pub(crate) enum PuzzleAction {
    /// Puts a plank on the shelf with this index, or takes it off the shelves.
    Place(usize, Option<usize>),
    /// Moves a plank to the next shelf that has room for it.
    Advance(usize),
    Clear,
}

impl PuzzleAction {
    pub(super) fn applied_to(self, link: &Link) -> Link {
        let mut shelving = link.shelving.as_deref().cloned().unwrap_or_default();
        let puzzle = shelving.puzzle().clone();
        let plank = |index| puzzle.planks().nth(index);
        match self {
            Self::Place(index, shelf) if let Some(plank) = plank(index) => {
                shelving.place(plank, shelf);
            }
            Self::Advance(index) if let Some(plank) = plank(index) => shelving.advance(plank),
            Self::Clear => shelving = Shelving::empty(puzzle),
            Self::Place(..) | Self::Advance(_) => {}
        }
        Link {
            shelving: Some(Rc::new(shelving)),
            ..link.clone()
        }
    }
}
