//! Results for other programs and for people: JSON, CSV and text.

pub(crate) mod csv;

use std::fmt::Write;

use serde::Serialize;

pub use self::csv::CsvForm;
use crate::model::{Car, Partition, Plan, Train, blocks};
use crate::solve::Solution;
use crate::solve::optimal::{Optimum, Proof};
use crate::words::{counted, grouped};

/// A solution as JSON has it, on the command line, in the page's export and in the JavaScript API.
#[derive(Serialize)]
pub(crate) struct Report<'a> {
    version: u32,
    cars: usize,
    destinations: usize,
    algorithm: &'a str,
    track_count: usize,
    tracks: &'a [Vec<Car>],
    train: Vec<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    car_names: Option<Vec<&'a str>>,
    order: Vec<&'a str>,
    pseudochains: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    lower_bound: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proven: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proof: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    weights: Option<&'a [u32]>,
}

impl<'a> Report<'a> {
    pub fn new(
        train: &'a Train,
        algorithm: &'a str,
        plan: &'a Plan,
        optimum: Option<&'a Optimum>,
    ) -> Self {
        Self {
            version: 1,
            cars: train.car_count(),
            destinations: train.destination_count(),
            algorithm,
            track_count: plan.track_count(),
            tracks: plan.tracks(),
            train: train.labels(),
            car_names: train.car_names(),
            order: plan
                .order(train)
                .into_iter()
                .map(|k| train.label(k))
                .collect(),
            pseudochains: Partition::from_plan(train, plan).written(train),
            lower_bound: optimum.map(|optimum| optimum.lower_bound),
            proven: optimum.map(Optimum::is_proven),
            proof: optimum.map(|optimum| optimum.proof.name()),
            weights: optimum.and_then(|optimum| optimum.proof.weights()),
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

impl Solution {
    pub(crate) fn report<'a>(&'a self, train: &'a Train) -> Report<'a> {
        Report::new(train, self.method.name(), &self.plan, self.optimum.as_ref())
    }

    /// The JSON of `humpyard solve --json`.
    pub fn to_json(&self, train: &Train) -> String {
        self.report(train).to_json()
    }

    /// The track list of `humpyard solve`.
    pub fn to_text(&self, train: &Train) -> String {
        let verdict = self
            .optimum
            .as_ref()
            .map(|optimum| format!(" ({})", verdict(optimum)))
            .unwrap_or_default();
        let tracks = counted(self.plan.track_count(), "track");
        format!(
            "{}: {tracks}{verdict}\n\n{}",
            self.method.title(),
            self.plan.track_list(train)
        )
    }
}

impl Plan {
    /// A line per track, and one for the outgoing train.
    pub(crate) fn track_list(&self, train: &Train) -> String {
        let mut text = String::new();
        let number_width = self.track_count().to_string().len();
        for (number, cars) in (1..).zip(self.tracks()) {
            let numbers: Vec<_> = cars.iter().map(Car::to_string).collect();
            let blocks: Vec<_> = blocks(train, cars)
                .map(|block| describe_block(train, block))
                .collect();
            let _ = writeln!(
                text,
                "Track {number:>number_width$}: {} | {}",
                numbers.join(" "),
                blocks.join(", ")
            );
        }
        let order: Vec<_> = self
            .order(train)
            .into_iter()
            .map(|k| train.label(k))
            .collect();
        text + "\nOutgoing train: " + &order.join(", ") + "\n"
    }
}

fn describe_block(train: &Train, block: &[Car]) -> String {
    let destination = train.destination_of(block[0]);
    let names: Vec<_> = block
        .iter()
        .filter_map(|&car| train.car_name(car))
        .collect();
    let names = if names.is_empty() {
        String::new()
    } else {
        format!(" [{}]", names.join(", "))
    };
    let split = if block.len() < train.cars_of(destination).len() {
        " (split)"
    } else {
        ""
    };
    format!("{}{split}{names}", train.label(destination))
}

fn verdict(optimum: &Optimum) -> String {
    match optimum.proof {
        _ if !optimum.is_proven() => {
            format!(
                "the optimum is between {} and {}",
                grouped(optimum.lower_bound),
                grouped(optimum.plan.track_count())
            )
        }
        Proof::Weights(_) => "optimal, proven by weights".into(),
        Proof::Subsets => "optimal, proven by the subset DP".into(),
        Proof::Branching => "optimal, proven by branching".into(),
    }
}
