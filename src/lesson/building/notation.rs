//! A building as short text, for the browser's storage: `t2,1,3 j6,1,3 n4`.
//!
//! The letters stand for triple, join and new. Destinations count from 1 in order of first car, and a
//! join goes on with the numbers of its pseudochain and its chain.

use super::{Building, Decision};
use crate::model::{Destination, Triple};

impl Building {
    pub fn written(decisions: &[Decision]) -> String {
        let number = |destination: Destination| destination.index() + 1;
        let word = |decision: &Decision| match *decision {
            Decision::Take(Triple { a, b, c }) => format!("t{},{},{}", number(a), number(b), number(c)),
            Decision::Join { destination, pseudochain, chain } => {
                format!("j{},{},{}", number(destination), pseudochain + 1, chain + 1)
            }
            Decision::Open(destination) => format!("n{}", number(destination)),
        };
        decisions.iter().map(word).collect::<Vec<_>>().join(" ")
    }

    /// From the start, up to the first word that is no decision, or is not allowed.
    pub fn replayed(&self, text: &str) -> Self {
        let mut building = Self::new(self.run.clone(), self.follows_greedy_pc);
        for word in text.split(' ') {
            match building.decision(word).map(|decision| building.with(decision)) {
                Some(Ok(further)) => building = further,
                _ => break,
            }
        }
        building
    }

    fn decision(&self, word: &str) -> Option<Decision> {
        let (letter, numbers) = word.split_at_checked(1)?;
        let index = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
        let indices: Vec<_> = numbers.split(',').map(index).collect::<Option<_>>()?;
        let known = |index| self.run.train().destinations().nth(index);
        match (letter, &indices[..]) {
            ("t", &[a, b, c]) => Some(Decision::Take(Triple { a: known(a)?, b: known(b)?, c: known(c)? })),
            ("j", &[destination, pseudochain, chain])
                if chain < self.pseudochains.get(pseudochain)?.chains.len() =>
            {
                Some(Decision::Join { destination: known(destination)?, pseudochain, chain })
            }
            ("n", &[destination]) => Some(Decision::Open(known(destination)?)),
            _ => None,
        }
    }
}
