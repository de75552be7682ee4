//! One decision of least waste: the walks that it compares, and the caption that explains its
//! choice.

use super::{Explanation, Highlights, Phase, StepState};
use crate::model::{Car, Destination, Train};
use crate::solve::least_waste::{Walk, candidates};
use crate::words::msg;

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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Figures {
    Length,
    /// Each walk is its destination's shortest, so it does not begin where the laps end.
    Need,
    Waste,
}

impl Walks {
    /// More rows than this would be too thin to read.
    pub const MOST_COMPARED: usize = 6;

    /// Returns the best walks that can follow `collected`, with none taken yet.
    pub fn after(train: &Train, collected: &[Destination], figures: Figures) -> Self {
        let mut compared = candidates(train, collected);
        compared.truncate(Self::MOST_COMPARED);
        Self {
            collected: collected.to_vec(),
            compared,
            taken: None,
            figures,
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
    /// Explains a step of least waste, which takes one destination in each step.
    pub(super) fn narrate_least_waste(&self) -> Explanation {
        let train = self.train();
        let done = self.step - self.run.start_of(Phase::Algorithm);
        let walks = Walks::after(train, &self.run.plan.order(train)[..done], Figures::Waste);
        let (best, car) = (walks.compared[0], Car::at(walks.here(train).1));
        let destination = train.name(best.destination);
        let choice = match walks.compared.get(1) {
            None => msg!(step_waste_last, destination),
            Some(second) if second.waste() == best.waste() => {
                msg!(step_waste_tie, car, destination)
            }
            Some(_) => msg!(step_waste_least, car, destination),
        };
        let figures = msg!(
            step_waste_figures,
            walk = best.length,
            need = best.need,
            waste = best.waste()
        );
        let caption = if done == 0 {
            msg!(step_waste_rule).then(choice)
        } else {
            choice.then(figures)
        };
        Explanation::all_lit(
            caption,
            Highlights::showing(Walks {
                taken: Some(best),
                ..walks
            }),
        )
    }
}
