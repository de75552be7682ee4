//! The decisions as short text, for the browser's storage: `t2,1,3 j6,1,3 n4`.
//!
//! The letters stand for triple, join and new. Destinations count from 1 in order of first car. A
//! join has three numbers: the destination, the pseudochain and the chain.

use super::{Building, Decision};
use crate::model::{Destination, Triple};

impl From<Decision> for String {
    fn from(decision: Decision) -> Self {
        let number = |destination: Destination| destination.index() + 1;
        match decision {
            Decision::Take(Triple { a, b, c }) => {
                format!("t{},{},{}", number(a), number(b), number(c))
            }
            Decision::Join {
                destination,
                pseudochain,
                chain,
            } => {
                format!("j{},{},{}", number(destination), pseudochain + 1, chain + 1)
            }
            Decision::Open(destination) => format!("n{}", number(destination)),
        }
    }
}

impl TryFrom<String> for Decision {
    type Error = &'static str;

    fn try_from(word: String) -> Result<Self, &'static str> {
        Self::read(&word).ok_or("no decision")
    }
}

impl Decision {
    pub fn read(word: &str) -> Option<Self> {
        let (letter, numbers) = word.split_at_checked(1)?;
        let index = |number: &str| usize::from(number.parse::<u16>().ok()?).checked_sub(1);
        let indices: Vec<_> = numbers.split(',').map(index).collect::<Option<_>>()?;
        let at = Destination::at;
        match (letter, &indices[..]) {
            ("t", &[a, b, c]) => Some(Self::Take(Triple {
                a: at(a),
                b: at(b),
                c: at(c),
            })),
            ("j", &[destination, pseudochain, chain]) => Some(Self::Join {
                destination: at(destination),
                pseudochain,
                chain,
            }),
            ("n", &[destination]) => Some(Self::Open(at(destination))),
            _ => None,
        }
    }
}

impl Building {
    pub fn written(decisions: &[Decision]) -> String {
        decisions
            .iter()
            .copied()
            .map(String::from)
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// Starts again, and makes the decisions in `text`. It stops at the first word that is not a
    /// decision, or whose decision is not allowed.
    pub fn replayed(&self, text: &str) -> Self {
        let mut building = Self::new(self.run.clone(), self.mode);
        for decision in text.split(' ').map_while(Decision::read) {
            if !building.make(decision) {
                break;
            }
        }
        building
    }
}
