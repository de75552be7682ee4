//! Exercise trains by level and seed, chosen so that splitting matters. A class shares them by
//! link, so a level and a seed must give the same train in every release.

use crate::model::random::random_train;
use crate::model::{Plan, Train};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::optimal::subsets::best_order;
use crate::words::{Message, msg};

/// The difficulty of an exercise. Tracks are saved in comparison with colouring, which takes ω.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Level {
    /// One track can be saved, and GREEDY-PC saves it.
    #[default]
    Easy,
    /// Two tracks can be saved, and GREEDY-PC saves at least one.
    Medium,
    /// Two or more tracks can be saved, and GREEDY-PC saves some but not all.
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

    /// Returns the level's name in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
        }
    }

    /// Returns whether splits save as many tracks on `train` as this level promises.
    fn suits(self, train: &Train) -> bool {
        let omega = train.clique().members.len();
        let greedy = Method::GreedyPc.plan(train, Pool::Clique).track_count();
        if greedy >= omega {
            return false;
        }
        let fewest = best_plan(train).track_count();
        match self {
            Self::Easy => fewest + 1 == omega,
            Self::Medium => fewest + 2 == omega,
            Self::Hard => fewest < greedy,
        }
    }
}

/// The level and the seed from which an exercise train is made.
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

/// Returns a plan with the fewest tracks. The time doubles with each destination, so the train must
/// have few.
pub(crate) fn best_plan(train: &Train) -> Plan {
    Plan::from_order(train, &best_order(train)).expect("the order names each destination once")
}

impl Exercise {
    /// Returns the first random train of this seed that suits the level.
    pub fn train(self) -> Train {
        let (cars, destinations) = match self.level {
            Level::Easy => (8, 5),
            Level::Medium => (13, 7),
            Level::Hard => (18, 9),
        };
        // Each exercise has 2³² seeds of its own to try, so two exercises never share a candidate.
        let first_seed = u64::from(self.seed) << 32;
        (first_seed..=u64::MAX)
            .filter_map(|seed| random_train(cars, Some(destinations), seed).ok())
            .find(|train| self.level.suits(train))
            .expect("suitable trains are common")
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
