//! A place on the laps where some destination must go next, and least waste's words for its choice.

use super::{Explanation, Highlights, Phase, StepState};
use crate::model::{Car, Destination, Train};
use crate::solve::least_waste::{Walk, candidates};
use crate::words::msg;

/// The laps so far, and below them a row for each of some walks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Walks {
    /// Those that have their cars, in turn.
    pub collected: Vec<Destination>,
    pub compared: Vec<Walk>,
    /// The one that goes next. It is on the laps already.
    pub taken: Option<Walk>,
    pub figures: Figures,
}

/// What is written beside each walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Figures {
    Length,
    /// The walks are the shortest, and so begin anywhere.
    Need,
    Waste,
}

impl Walks {
    /// More rows would be too thin to read.
    pub const MOST_COMPARED: usize = 6;

    /// The best candidates after `collected`, with none taken yet.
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

    /// The cars of each lap, with those of the walk that is taken.
    pub fn laps(&self, train: &Train) -> Vec<Vec<Car>> {
        let taken = self.taken.map(|walk| walk.destination);
        train.laps(
            &self
                .collected
                .iter()
                .copied()
                .chain(taken)
                .collect::<Vec<_>>(),
        )
    }

    /// The indices of the lap and of the car from which the next walk starts.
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
    /// Each of the method's steps takes one destination.
    pub(super) fn narrate_least_waste(&self) -> Explanation {
        let (train, done) = (
            self.train(),
            self.step - self.run.start_of(Phase::Algorithm),
        );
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
