//! One decision of least waste or of a user's rule: the walks that it compares, and the caption
//! that explains its choice.

use std::rc::Rc;

use super::{Explanation, Highlights, Phase, StepState};
use crate::formula::Name;
use crate::model::{Car, Destination, Train};
use crate::solve::least_waste;
use crate::solve::rule::{Rule, Score};
use crate::solve::walk::{Candidate, Walk, ranked};
use crate::words::{Message, msg, shortened};

/// A longer formula would not fit into a caption or a footnote.
const LONGEST_QUOTED_FORMULA: usize = 50;

/// What the picture of a decision shows: the laps so far, and below them a row for each walk.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Walks {
    /// The destinations that have collected their cars, in that order.
    pub collected: Vec<Destination>,
    pub compared: Vec<Walk>,
    /// The walk that goes next. The picture draws it on the laps too.
    pub taken: Option<Walk>,
    pub figures: Figures,
}

/// What is written beside each walk.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Figures {
    Length,
    /// Each walk is its destination's shortest, so it does not begin where the laps end.
    Need,
    Waste,
    Rule(Rc<RuleTable>),
}

/// What a rule's formula makes of each walk that is compared.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct RuleTable {
    /// The start of the formula.
    pub formula: String,
    /// The names that the formula uses.
    pub names: Vec<&'static str>,
    /// For each walk, the value of each name and the formula's result.
    pub rows: Vec<(Vec<usize>, Message)>,
    /// Whether the first two walks have the same result.
    pub is_tie: bool,
}

impl Walks {
    /// More rows than this would be too thin to read.
    pub const MOST_COMPARED: usize = 6;

    /// Returns the best walks that can follow `collected`, with none taken yet.
    pub fn after(train: &Train, collected: &[Destination], figures: Figures) -> Self {
        let candidates = ranked(train, collected, least_waste::score);
        Self::of_best(&candidates, collected, figures)
    }

    /// Does the same as [`Self::after`] for a user's rule.
    fn by_rule(train: &Train, collected: &[Destination], rule: &Rule) -> Self {
        let mut best = ranked(train, collected, |candidate| rule.score(candidate));
        best.truncate(Self::MOST_COMPARED);
        let scores: Vec<_> = best.iter().map(|candidate| rule.score(candidate)).collect();
        let names = rule.names();
        let values = |candidate| names.iter().map(|name| name.value(candidate)).collect();
        let table = RuleTable {
            formula: shortened(&rule.to_string(), LONGEST_QUOTED_FORMULA),
            rows: best
                .iter()
                .map(values)
                .zip(Score::written(&scores))
                .collect(),
            names: names.iter().map(|name| name.spelling()).collect(),
            is_tie: scores.get(1) == scores.first(),
        };
        Self::of_best(&best, collected, Figures::Rule(Rc::new(table)))
    }

    fn of_best(ranked: &[Candidate], collected: &[Destination], figures: Figures) -> Self {
        let best = ranked.iter().take(Self::MOST_COMPARED);
        Self {
            collected: collected.to_vec(),
            compared: best.map(|candidate| candidate.walk).collect(),
            taken: None,
            figures,
        }
    }

    pub fn rule_table(&self) -> Option<&RuleTable> {
        match &self.figures {
            Figures::Rule(table) => Some(table),
            Figures::Length | Figures::Need | Figures::Waste => None,
        }
    }

    /// Returns the cars of each lap, including those of the walk that is taken.
    pub fn laps(&self, train: &Train) -> Vec<Vec<Car>> {
        let taken = self.taken.map(|walk| walk.destination);
        let mut order = self.collected.clone();
        order.extend(taken);
        train.laps(&order)
    }

    /// Returns the indices of the lap and of the car from which the next walk starts.
    pub fn here(&self, train: &Train) -> (usize, usize) {
        let laps = train.laps(&self.collected);
        let passed = laps
            .last()
            .and_then(|lap| lap.last())
            .map_or(0, |car| car.number());
        (
            laps.len() - 1 + passed / train.car_count(),
            passed % train.car_count(),
        )
    }
}

impl StepState {
    /// Explains a step of least waste or of a rule. Each step takes one destination.
    pub(super) fn narrate_walks(&self) -> Explanation {
        let train = self.train();
        let done = self.step - self.run.start_of(Phase::Algorithm);
        let collected = &self.run.plan.order(train)[..done];
        let walks = match &self.run.rule {
            Some(rule) => Walks::by_rule(train, collected, rule),
            None => Walks::after(train, collected, Figures::Waste),
        };
        let caption = match walks.rule_table() {
            Some(table) => rule_caption(train, &walks, table),
            None => least_waste_caption(train, &walks),
        };
        let taken = Some(walks.compared[0]);
        Explanation::all_lit(caption, Highlights::showing(Walks { taken, ..walks }))
    }
}

fn least_waste_caption(train: &Train, walks: &Walks) -> Message {
    let (best, car) = (walks.compared[0], Car::at(walks.here(train).1));
    let destination = train.name(best.destination);
    let choice = match walks.compared.get(1) {
        None => msg!(step_waste_last, destination),
        Some(second) if second.waste() == best.waste() => msg!(step_waste_tie, car, destination),
        Some(_) => msg!(step_waste_least, car, destination),
    };
    if walks.collected.is_empty() {
        return msg!(step_waste_rule).then(choice);
    }
    let (walk, need, waste) = (best.length, best.need, best.waste());
    choice.then(msg!(step_waste_figures, walk, need, waste))
}

fn rule_caption(train: &Train, walks: &Walks, table: &RuleTable) -> Message {
    let (best, car) = (walks.compared[0], Car::at(walks.here(train).1));
    let (destination, value) = (train.name(best.destination), table.rows[0].1.clone());
    let choice = if walks.compared.len() == 1 {
        msg!(step_waste_last, destination)
    } else {
        msg!(
            step_rule_least,
            car,
            destination,
            value,
            is_tie = table.is_tie
        )
    };
    if walks.collected.is_empty() {
        return msg!(step_rule_begin, formula = table.formula.as_str()).then(choice);
    }
    let laps_so_far = train.laps(&walks.collected).len();
    let begins_lap = train.first(best.destination) < car || car == Car::at(0);
    let lap = laps_so_far + usize::from(begins_lap);
    choice.then(msg!(step_rule_lap, begins_lap, lap))
}
