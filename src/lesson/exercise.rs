//! Exercise trains by level and seed, chosen so that splitting matters. A class shares them by
//! link, so a level and a seed must give the same train in every release.

use crate::model::random::random_train;
use crate::model::{Plan, Train};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::optimal::subsets::best_order;
use crate::words::{Message, msg};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Level {
    /// One track can be saved, and GREEDY-PC saves it.
    #[default]
    Easy,
    /// Two can be saved, and GREEDY-PC saves at least one.
    Medium,
    /// Two or more can be saved, and GREEDY-PC saves some but not all.
    Hard,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Easy, Self::Medium, Self::Hard];

    pub fn title(self) -> Message {
        match self {
            Self::Easy => msg!(level_easy),
            Self::Medium => msg!(level_medium),
            Self::Hard => msg!(level_hard),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Exercise {
    pub level: Level,
    pub seed: u32,
}

impl Default for Exercise {
    fn default() -> Self {
        Self {
            level: Level::Easy,
            seed: 1,
        }
    }
}

/// A plan with the fewest tracks, for a train of few destinations.
pub(crate) fn best_plan(train: &Train) -> Plan {
    Plan::from_order(train, &best_order(train)).expect("the order names each destination once")
}

impl Exercise {
    pub fn train(self) -> Train {
        let (cars, destinations) = match self.level {
            Level::Easy => (8, 5),
            Level::Medium => (13, 7),
            Level::Hard => (18, 9),
        };
        let suits = |train: &Train| {
            let omega = train.clique().members.len();
            let greedy = Method::GreedyPc.plan(train, Pool::Clique).track_count();
            let fewest = || best_plan(train).track_count();
            greedy < omega
                && match self.level {
                    Level::Easy => fewest() + 1 == omega,
                    Level::Medium => fewest() + 2 == omega,
                    Level::Hard => fewest() < greedy,
                }
        };
        let mut candidates = (u64::from(self.seed) << 32..=u64::MAX)
            .filter_map(|seed| random_train(cars, Some(destinations), seed).ok());
        candidates.find(suits).expect("suitable trains are common")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splitting_matters_in_every_exercise() {
        for level in Level::ALL {
            for seed in (0..30).chain([u32::MAX]) {
                let train = Exercise { level, seed }.train();
                assert!(best_plan(&train).track_count() < train.clique().members.len());
            }
        }
    }

    #[test]
    fn a_seed_keeps_its_exercise() {
        assert_eq!(
            Level::ALL.map(|level| Exercise { level, seed: 1 }.train().to_text()),
            [
                "1,2,3,4,1,1,2,4",
                "1,2,3,4,4,5,1,4,6,1,2,2,3",
                "1,2,3,4,5,4,5,6,6,7,5,7,5,2,8,8,4,1"
            ]
        );
    }
}
