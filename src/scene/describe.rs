//! Each picture in words, for those who cannot see it.

use super::Picture;
use super::yard::Yard;
use crate::model::Car;
use crate::story::{Still, Words};
use crate::words::counted;

/// More would take minutes to hear; the track table has the rest.
const SPOKEN: usize = 30;

fn sentences(parts: impl ExactSizeIterator<Item = String>) -> String {
    let more = (parts.len() > SPOKEN).then(|| format!("And {} more.", parts.len() - SPOKEN));
    parts.take(SPOKEN).chain(more).collect::<Vec<_>>().join(" ")
}

impl Picture {
    pub fn describe(self, still: &Still) -> String {
        let (train, study, words) = (still.train(), &still.run.study, Words(still.train()));
        match self {
            Self::Intervals => {
                let interval = |k| {
                    format!("Destination {}: cars {} to {}.", words.name(k), train.first(k), train.last(k))
                };
                let (omega, car) = (study.clique.members.len(), study.clique.car);
                format!(
                    "Interval diagram. The most intervals over one car is {omega}, at car {car}. {}",
                    sentences(train.destinations().map(interval))
                )
            }
            Self::Graph => {
                let rows = still.board.pseudochains.iter().enumerate().map(|(index, pseudochain)| {
                    let chains = pseudochain.chains.iter().take(SPOKEN).enumerate().map(|(at, chain)| {
                        let split = pseudochain
                            .splits
                            .get(at)
                            .map(|&b| format!(", split {}", words.name(b)))
                            .unwrap_or_default();
                        if chain.is_empty() {
                            format!("an empty chain{split}")
                        } else {
                            format!("chain {}{split}", words.names(chain))
                        }
                    });
                    format!("Pseudochain {}: {}.", index + 1, chains.collect::<Vec<_>>().join(", "))
                });
                let (black, blue) =
                    (counted(study.counts.black, "black arc"), counted(study.counts.blue, "blue arc"));
                format!(
                    "Graph of {} with {black} and {blue}. {}",
                    counted(train.destination_count(), "destination"),
                    sentences(rows)
                )
            }
            Self::Yard => Yard::at(still, 1.0).describe(),
        }
    }
}

impl Yard<'_> {
    pub fn describe(&self) -> String {
        let track = |(index, cars): (usize, &Vec<Car>)| {
            let mut blocks: Vec<_> =
                self.arrived(cars).iter().map(|&car| self.train.destination_of(car)).collect();
            blocks.dedup();
            let content = if self.pulled.iter().any(|pulled| pulled.index() == index) {
                "pulled out".into()
            } else if blocks.is_empty() {
                "empty".into()
            } else {
                format!(
                    "{} for {}",
                    counted(self.arrived(cars).len(), "car"),
                    Words(self.train).names(&blocks)
                )
            };
            format!("Track {}: {content}.", index + 1)
        };
        let waiting = counted(self.train.car_count() - self.rolled, "car");
        format!(
            "Yard with {waiting} before the hump. {}",
            sentences(self.tracks.iter().enumerate().map(track))
        )
    }
}
