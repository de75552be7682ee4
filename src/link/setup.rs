//! The settings of the experiment, which come from a link or from the page's form.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::input::{read, read_trains};
use crate::model::Train;
use crate::model::family::Family;
use crate::solve::rule::Rule;
use crate::words::{Message, msg};

// The messages `setup_*` state these limits, and must change with them.
/// The cars that a train may have. A uniform train of this size stays well below the limit on
/// destinations.
const CARS: RangeInclusive<usize> = 1..=30_000;
/// The number of destinations, or the mean size of a group.
const AMOUNTS: RangeInclusive<usize> = 1..=5000;
/// The number of sizes, or of amounts, that one experiment may have.
const LIST_LENGTHS: RangeInclusive<usize> = 1..=12;
/// The number of trains that each batch may have.
const TRAINS_PER_BATCH: RangeInclusive<usize> = 1..=1000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct ExperimentSetup {
    pub trains: ExperimentTrains,
    /// The formula of a rule that runs beside the methods. It has been checked.
    pub rule: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ExperimentTrains {
    /// Each pair of a size and a family is a batch of `count` trains, whose seeds count up from
    /// `seed`.
    Random {
        sizes: Vec<usize>,
        families: Vec<Family>,
        count: usize,
        seed: u32,
    },
    /// The user's text, which has `count` trains. They are one batch.
    List { text: String, count: usize },
}

/// The kinds of train that the form offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TrainKind {
    Uniform,
    Destinations,
    Groups,
    List,
}

impl TrainKind {
    pub const ALL: [Self; 4] = [Self::Uniform, Self::Destinations, Self::Groups, Self::List];
}

/// The settings as texts, which need not be valid. Only those that `kind` needs are read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ExperimentForm {
    pub kind: TrainKind,
    pub sizes: String,
    pub destinations: String,
    pub groups: String,
    pub count: String,
    pub seed: String,
    pub list: String,
    /// A formula, or nothing.
    pub rule: String,
}

impl Default for ExperimentForm {
    fn default() -> Self {
        Self {
            kind: TrainKind::Uniform,
            sizes: "100,300".into(),
            destinations: "20".into(),
            groups: "3".into(),
            count: "50".into(),
            seed: "1".into(),
            list: String::new(),
            rule: String::new(),
        }
    }
}

impl Default for ExperimentSetup {
    fn default() -> Self {
        ExperimentForm::default()
            .setup()
            .expect("the default is valid")
    }
}

impl ExperimentForm {
    pub fn setup(&self) -> Result<ExperimentSetup, Message> {
        let trains = match self.kind {
            TrainKind::Uniform => self.random_trains(vec![Family::Uniform])?,
            TrainKind::Destinations => {
                let counts =
                    numbers(&self.destinations, &AMOUNTS).ok_or(msg!(setup_destinations))?;
                self.random_trains(counts.into_iter().map(Family::Destinations).collect())?
            }
            TrainKind::Groups => {
                let sizes = numbers(&self.groups, &AMOUNTS).ok_or(msg!(setup_groups))?;
                self.random_trains(sizes.into_iter().map(Family::Groups).collect())?
            }
            TrainKind::List => self.listed_trains()?,
        };
        let rule = Some(self.rule.trim()).filter(|text| !text.is_empty());
        let rule = rule.map(str::parse::<Rule>).transpose();
        let rule = rule.map_err(|error| msg!(rule_refused, cause = error.message()))?;
        let rule = rule.as_ref().map(Rule::to_string);
        Ok(ExperimentSetup { trains, rule })
    }

    fn random_trains(&self, families: Vec<Family>) -> Result<ExperimentTrains, Message> {
        let sizes = numbers(&self.sizes, &CARS).ok_or(msg!(setup_sizes))?;
        let fits = |family: &Family| match *family {
            Family::Destinations(count) => sizes.iter().all(|&cars| count <= cars),
            Family::Uniform | Family::Groups(_) => true,
        };
        if !families.iter().all(fits) {
            return Err(msg!(train_too_few_cars));
        }
        Ok(ExperimentTrains::Random {
            sizes,
            families,
            count: number_within(self.count.trim(), &TRAINS_PER_BATCH).ok_or(msg!(setup_count))?,
            seed: self.seed.trim().parse().map_err(|_| msg!(setup_seed))?,
        })
    }

    fn listed_trains(&self) -> Result<ExperimentTrains, Message> {
        if train_lines(&self.list).count() > *TRAINS_PER_BATCH.end() {
            return Err(msg!(setup_count));
        }
        let count = read_trains(&self.list)
            .map_err(|error| error.message())?
            .len();
        let text = self.list.clone();
        Ok(ExperimentTrains::List { text, count })
    }
}

impl ExperimentSetup {
    /// Returns `form` with the texts of this setup. The texts that it does not need stay.
    pub fn written_into(&self, mut form: ExperimentForm) -> ExperimentForm {
        form.rule = self.rule.clone().unwrap_or_default();
        match &self.trains {
            ExperimentTrains::List { text, .. } => {
                (form.kind, form.list) = (TrainKind::List, text.clone());
            }
            ExperimentTrains::Random {
                sizes,
                families,
                count,
                seed,
            } => {
                form.sizes = with_commas(sizes.iter().copied());
                (form.count, form.seed) = (count.to_string(), seed.to_string());
                let amounts = with_commas(families.iter().filter_map(|family| match *family {
                    Family::Uniform => None,
                    Family::Destinations(amount) | Family::Groups(amount) => Some(amount),
                }));
                match families[0] {
                    Family::Uniform => form.kind = TrainKind::Uniform,
                    Family::Groups(_) => (form.kind, form.groups) = (TrainKind::Groups, amounts),
                    Family::Destinations(_) => {
                        (form.kind, form.destinations) = (TrainKind::Destinations, amounts);
                    }
                }
            }
        }
        form
    }
}

impl ExperimentTrains {
    pub fn per_batch(&self) -> usize {
        let (Self::Random { count, .. } | Self::List { count, .. }) = self;
        *count
    }

    /// Returns the size and the family of each batch of random trains, in the order in which they
    /// run. A list has none.
    pub fn batches(&self) -> Vec<(usize, Family)> {
        let Self::Random {
            sizes, families, ..
        } = self
        else {
            return Vec::new();
        };
        let of_size = |&cars| families.iter().map(move |&family| (cars, family));
        sizes.iter().flat_map(of_size).collect()
    }

    pub fn total(&self) -> usize {
        self.per_batch() * self.batches().len().max(1)
    }

    /// Returns the random train at `index`, with its seed. A list has none.
    pub fn nth_random(&self, index: usize) -> Option<(u64, Train)> {
        let Self::Random { count, seed, .. } = self else {
            return None;
        };
        let &(cars, family) = self.batches().get(index / count)?;
        let seed = u64::from(*seed) + (index % count) as u64;
        Some((seed, family.train(cars, seed).ok()?))
    }

    /// Returns the trains of a list. Random trains have no list.
    pub fn listed(&self) -> Vec<Train> {
        match self {
            Self::List { text, .. } => read_trains(text).unwrap_or_default(),
            Self::Random { .. } => Vec::new(),
        }
    }

    /// Returns the train at `index` with its seed, or with its number if it is from a list.
    pub fn nth(&self, index: usize) -> Option<(u64, Train)> {
        let Self::List { text, .. } = self else {
            return self.nth_random(index);
        };
        let reading = read(train_lines(text).nth(index)?).ok()?;
        Some((index as u64 + 1, reading.train))
    }
}

fn train_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.trim().is_empty())
}

fn with_commas(numbers: impl Iterator<Item = usize>) -> String {
    let numbers: Vec<_> = numbers.map(|number| number.to_string()).collect();
    numbers.join(",")
}

fn numbers(text: &str, range: &RangeInclusive<usize>) -> Option<Vec<usize>> {
    let mut numbers = Vec::new();
    for word in text.split([',', ';', ' ']).filter(|word| !word.is_empty()) {
        numbers.push(number_within(word, range)?);
    }
    LIST_LENGTHS.contains(&numbers.len()).then_some(numbers)
}

fn number_within(text: &str, range: &RangeInclusive<usize>) -> Option<usize> {
    text.parse().ok().filter(|number| range.contains(number))
}
