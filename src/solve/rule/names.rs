//! The names that a rule's formula may use.

use crate::formula::Name;
use crate::solve::walk::Candidate;
use crate::words::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RuleName {
    Walk,
    Need,
    Waste,
    Lead,
    Size,
    First,
    Last,
    Splits,
    Here,
    Waiting,
    Cars,
    Destinations,
}

impl Name for RuleName {
    const ALL: &'static [Self] = &[
        Self::Walk,
        Self::Need,
        Self::Waste,
        Self::Lead,
        Self::Size,
        Self::First,
        Self::Last,
        Self::Splits,
        Self::Here,
        Self::Waiting,
        Self::Cars,
        Self::Destinations,
    ];

    fn spelling(self) -> &'static str {
        match self {
            Self::Walk => "walk",
            Self::Need => "need",
            Self::Waste => "waste",
            Self::Lead => "lead",
            Self::Size => "size",
            Self::First => "first",
            Self::Last => "last",
            Self::Splits => "splits",
            Self::Here => "here",
            Self::Waiting => "waiting",
            Self::Cars => "cars",
            Self::Destinations => "destinations",
        }
    }

    fn meaning(self) -> Message {
        match self {
            Self::Walk => msg!(name_walk),
            Self::Need => msg!(name_need),
            Self::Waste => msg!(name_waste),
            Self::Lead => msg!(name_lead),
            Self::Size => msg!(name_size),
            Self::First => msg!(name_first),
            Self::Last => msg!(name_last),
            Self::Splits => msg!(name_splits),
            Self::Here => msg!(name_here),
            Self::Waiting => msg!(name_waiting),
            Self::Cars => msg!(name_cars),
            Self::Destinations => msg!(name_destinations),
        }
    }
}

impl RuleName {
    pub fn value(self, candidate: &Candidate) -> usize {
        let &Candidate {
            train, walk, place, ..
        } = candidate;
        let (k, cars) = (walk.destination, train.car_count());
        match self {
            Self::Walk => walk.length,
            Self::Need => walk.need,
            Self::Waste => walk.waste(),
            Self::Lead => {
                let (_, ahead) = train.cars_around(k, place);
                let on_next_lap = cars + train.first(k).number();
                let collected_first = ahead.first().map_or(on_next_lap, |car| car.number());
                collected_first - place.number() - 1
            }
            Self::Size => train.cars_of(k).len(),
            Self::First => train.first(k).number(),
            Self::Last => train.last(k).number(),
            Self::Splits => (train.first(k) < place && place < train.last(k)).into(),
            Self::Here => place.number() % cars + 1,
            Self::Waiting => candidate.waiting,
            Self::Cars => cars,
            Self::Destinations => train.destination_count(),
        }
    }
}
