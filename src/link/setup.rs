//! The settings of the experiment, which come from a link or from the page's form.

use std::ops::RangeInclusive;

use crate::words::{Message, msg};

// The messages `setup_sizes` and `setup_count` state these limits, and must change with them.
/// The cars that a train may have. A uniform train of this size stays well below the limit on
/// destinations.
const CARS: RangeInclusive<usize> = 1..=30_000;
/// The number of sizes that one experiment may have.
const SIZES: RangeInclusive<usize> = 1..=4;
/// The number of trains that each size may have.
const TRAINS_PER_SIZE: RangeInclusive<usize> = 1..=1000;

/// The experiment's trains. There are `count` of each size, and their seeds count up from `seed`.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) struct ExperimentSetup {
    pub sizes: Vec<usize>,
    pub count: usize,
    pub seed: u32,
}

impl Default for ExperimentSetup {
    fn default() -> Self {
        Self {
            sizes: vec![100, 300],
            count: 50,
            seed: 1,
        }
    }
}

impl ExperimentSetup {
    pub fn parse(sizes: &str, count: &str, seed: &str) -> Result<Self, Message> {
        Ok(Self {
            sizes: parse_sizes(sizes).ok_or(msg!(setup_sizes))?,
            count: number_within(count.trim(), &TRAINS_PER_SIZE).ok_or(msg!(setup_count))?,
            seed: seed.trim().parse().map_err(|_| msg!(setup_seed))?,
        })
    }

    /// Writes the sizes in a form that [`Self::parse`] reads.
    pub fn sizes_text(&self) -> String {
        let sizes: Vec<_> = self.sizes.iter().map(usize::to_string).collect();
        sizes.join(",")
    }
}

fn parse_sizes(text: &str) -> Option<Vec<usize>> {
    let mut sizes = Vec::new();
    for word in text.split([',', ';', ' ']).filter(|word| !word.is_empty()) {
        sizes.push(number_within(word, &CARS)?);
    }
    SIZES.contains(&sizes.len()).then_some(sizes)
}

fn number_within(text: &str, range: &RangeInclusive<usize>) -> Option<usize> {
    text.parse().ok().filter(|number| range.contains(number))
}
