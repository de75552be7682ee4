//! Work lists that a shunter could follow: each pull, and each cut of cars with its track.

use std::fmt::Write;

use super::position::Shunt;
use super::{Move, Schedule, Scheme, Sorting};
use crate::model::{Car, Train, blocks};
use crate::output::csv::{CsvForm, CsvText};
use crate::solve::Solution;
use crate::words::counted;

pub(super) const CSV_COLUMNS: [&str; 7] = [
    "step",
    "move",
    "track",
    "count",
    "positions",
    "cars",
    "destinations",
];

/// A line of the work list, which is a pull or a cut. A cut is a group of cars that follow each
/// other over the hump and roll to the same track.
pub(crate) struct WorkItem {
    /// The number of the move that the item belongs to.
    step: usize,
    /// The number of the pull or of the cut. Cuts are counted from 1 again after each pull.
    pub number: usize,
    pub shunt: Shunt,
    pub cars: Vec<Car>,
}

impl WorkItem {
    /// Returns the item's line in the work list as text.
    fn to_text(&self, train: &Train) -> String {
        let number = self.number;
        let track = self.shunt.track();
        let size = counted(self.cars.len(), "car");
        match self.shunt {
            Shunt::Back(_) => format!("Pull {number}: track {track} back over the hump ({size})"),
            Shunt::Out(_) => format!("Pull {number}: track {track} out ({size})"),
            Shunt::Send(_) => {
                let noun = if self.cars.len() == 1 { "car" } else { "cars" };
                let positions = self.positions();
                let mut labels = self.destinations(train);
                let names = self.names(train);
                if !names.is_empty() {
                    let _ = write!(labels, " [{names}]");
                }
                format!("  Cut {number}: {noun} {positions} to track {track} | {labels}")
            }
        }
    }

    fn positions(&self) -> String {
        self.cars
            .iter()
            .map(Car::to_string)
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// Returns the cars' own names, or an empty string if they have none.
    fn names(&self, train: &Train) -> String {
        listed(self.cars.iter().filter_map(|&car| train.car_name(car)))
    }

    /// Returns the destination that all cars share, or else the destination of each car.
    fn destinations(&self, train: &Train) -> String {
        let cars = if blocks(train, &self.cars).count() == 1 {
            &self.cars[..1]
        } else {
            &self.cars
        };
        listed(cars.iter().map(|&car| train.label_of(car)))
    }
}

/// Joins names with commas. If there are several, a name with a comma in it is quoted, as in an
/// [`Order`](super::Order).
pub(crate) fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let names: Vec<_> = names.collect();
    let written = |name: &&str| {
        let needs_quotes = names.len() > 1 && (name.contains(',') || name.starts_with('"'));
        if needs_quotes {
            format!("\"{}\"", name.replace('"', "\"\""))
        } else {
            (*name).to_owned()
        }
    };
    names.iter().map(written).collect::<Vec<_>>().join(", ")
}

impl Schedule {
    pub(crate) fn work_list(&self, train: &Train) -> Vec<WorkItem> {
        let incoming: Vec<_> = train.cars().collect();
        let mut items = Vec::new();
        let mut lead = &incoming[..];
        let mut pulls = (1..).zip(self.pull_list());
        for (step, made) in (1..).zip(self.moves()) {
            if let Move::Roll(tracks) = made {
                for (number, cut) in (1..).zip(tracks.chunk_by(PartialEq::eq)) {
                    items.push(WorkItem {
                        step,
                        number,
                        shunt: Shunt::Send(cut[0]),
                        cars: lead[..cut.len()].to_vec(),
                    });
                    lead = &lead[cut.len()..];
                }
            } else if let Some((number, pull)) = pulls.next() {
                let shunt = if pull.is_out {
                    Shunt::Out(pull.track)
                } else {
                    Shunt::Back(pull.track)
                };
                items.push(WorkItem {
                    step,
                    number,
                    shunt,
                    cars: pull.cars.clone(),
                });
                lead = &pull.cars;
            }
        }
        items
    }

    /// Returns the work list as text, which [`mark_schedule`](super::mark_schedule) reads back.
    pub fn to_text(&self, train: &Train) -> String {
        let mut text = format!(
            "Take the incoming train over the hump ({})\n",
            counted(train.car_count(), "car")
        );
        for item in self.work_list(train) {
            let _ = writeln!(text, "{}", item.to_text(train));
        }
        let order: Vec<_> = self
            .order(train)
            .into_iter()
            .map(|k| train.label(k))
            .collect();
        text + "\nOutgoing train: " + &order.join(", ") + "\n"
    }

    /// Returns the work list as CSV, with a row for each cut and each pull. Labels that look like
    /// formulas are escaped as in [`Plan::to_csv`](crate::Plan::to_csv).
    pub fn to_csv(&self, train: &Train, form: CsvForm) -> String {
        let mut csv = CsvText::new(form);
        csv.row(&CSV_COLUMNS);
        for item in self.work_list(train) {
            let (verb, [positions, names, destinations]) = match item.shunt {
                Shunt::Send(_) => (
                    "roll",
                    [
                        item.positions(),
                        item.names(train),
                        item.destinations(train),
                    ],
                ),
                Shunt::Back(_) => ("back", Default::default()),
                Shunt::Out(_) => ("out", Default::default()),
            };
            let (step, track) = (item.step.to_string(), item.shunt.track().to_string());
            csv.row(&[
                &step,
                verb,
                &track,
                &item.cars.len().to_string(),
                &positions,
                &names,
                &destinations,
            ]);
        }
        csv.finish()
    }
}

impl Sorting {
    /// Returns what `humpyard solve` prints: the work list if tracks or a scheme were asked for,
    /// and otherwise the plan's track list. `solution` is the solution that the sorting started
    /// from, if any.
    pub fn to_text(&self, train: &Train, solution: Option<&Solution>) -> String {
        let tracks = counted(self.plan.track_count(), "track");
        let start = match solution {
            Some(solution) if !self.shows_schedule() => return solution.to_text(train),
            Some(solution) => format!("{}: {tracks} in one roll-in", solution.title()),
            None if self.is_order_given => {
                format!("Given order: {tracks} in one roll-in (the fewest for this order)")
            }
            None => format!("Given plan: {tracks} in one roll-in"),
        };
        if self.shows_schedule() {
            format!(
                "{start}\n{}\n\n{}",
                self.summary(),
                self.schedule.to_text(train)
            )
        } else {
            format!("{start}\n\n{}", self.plan.track_list(train))
        }
    }

    /// Returns what `humpyard solve --csv` prints: the work list if tracks or a scheme were asked
    /// for, and otherwise the plan with a row for each car.
    pub fn to_csv(&self, train: &Train, form: CsvForm) -> String {
        if self.shows_schedule() {
            self.schedule.to_csv(train, form)
        } else {
            self.plan.to_csv_with(train, form)
        }
    }

    fn summary(&self) -> String {
        let title = match self.scheme {
            None => "One roll-in",
            Some(Scheme::FewestPulls) => "Radix sort",
            Some(Scheme::Triangular) => "Triangular sorting",
            Some(Scheme::Geometric) => "Geometric sorting",
        };
        let verdict = if self.is_proven() {
            "the fewest possible".into()
        } else {
            format!("the lower bound is {}", self.pulls_lower_bound)
        };
        format!(
            "{title} on {}: {} ({verdict}), {}, at most {} on a track",
            counted(self.schedule.track_count(), "track"),
            counted(self.schedule.pulls(), "pull"),
            counted(self.schedule.rolls(), "roll"),
            counted(self.schedule.fullest_track(), "car"),
        )
    }
}
