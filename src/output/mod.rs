//! Results for other programs and for people: JSON, CSV and text.

pub(crate) mod csv;

use std::fmt::Write;

use serde::Serialize;

pub use self::csv::CsvForm;
use crate::model::{Car, Partition, Plan, Train, blocks};
use crate::solve::Solution;
use crate::solve::optimal::{Optimum, Proof};
use crate::solve::rule::Rule;
use crate::words::{counted, grouped};

/// The JSON form of a solution. The command line, the page's export and the JavaScript API all use
/// it, so the field names are public.
#[derive(Serialize)]
pub(crate) struct Report<'a> {
    version: u32,
    cars: usize,
    destinations: usize,
    algorithm: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<String>,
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
            rule: None,
            track_count: plan.track_count(),
            tracks: plan.tracks(),
            train: train.labels(),
            car_names: train.car_names(),
            order: plan.outgoing_labels(train),
            pseudochains: Partition::from_plan(train, plan).written(train),
            lower_bound: optimum.map(|optimum| optimum.lower_bound),
            proven: optimum.map(Optimum::is_proven),
            proof: optimum.map(|optimum| optimum.proof.name()),
            weights: optimum.and_then(|optimum| optimum.proof.weights()),
        }
    }

    pub fn with_rule(self, rule: Option<&Rule>) -> Self {
        let rule = rule.map(Rule::to_string);
        Self { rule, ..self }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

impl Solution {
    pub(crate) fn report<'a>(&'a self, train: &'a Train) -> Report<'a> {
        Report::new(train, self.method.name(), &self.plan, self.optimum.as_ref())
            .with_rule(self.rule.as_ref())
    }

    /// Returns the method's English title. A rule's title has its formula.
    pub(crate) fn title(&self) -> String {
        match &self.rule {
            Some(rule) => format!("{} “{rule}”", self.method.title()),
            None => self.method.title().to_owned(),
        }
    }

    /// Returns the JSON that `humpyard solve --json` prints.
    pub fn to_json(&self, train: &Train) -> String {
        self.report(train).to_json()
    }

    /// Returns the track list that `humpyard solve` prints.
    pub fn to_text(&self, train: &Train) -> String {
        let title = self.title();
        let tracks = counted(self.plan.track_count(), "track");
        let verdict = match &self.optimum {
            Some(optimum) => format!(" ({})", verdict(optimum)),
            None => String::new(),
        };
        let track_list = self.plan.track_list(train);
        format!("{title}: {tracks}{verdict}\n\n{track_list}")
    }
}

impl Plan {
    /// Returns the names of the destinations in the order in which they leave.
    fn outgoing_labels<'a>(&self, train: &'a Train) -> Vec<&'a str> {
        let order = self.order(train);
        order.into_iter().map(|k| train.label(k)).collect()
    }

    /// Writes a line for each track, and one for the outgoing train.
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
        text + "\nOutgoing train: " + &self.outgoing_labels(train).join(", ") + "\n"
    }
}

/// Describes neighbouring cars of one destination, as in `Bern (split) [W101, W102]`.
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

/// Says how the optimum was proven, or else between which bounds it lies.
fn verdict(optimum: &Optimum) -> String {
    if !optimum.is_proven() {
        let lower = grouped(optimum.lower_bound);
        let upper = grouped(optimum.plan.track_count());
        return format!("the optimum is between {lower} and {upper}");
    }
    match optimum.proof {
        Proof::Weights(_) => "optimal, proven by weights".into(),
        Proof::Subsets => "optimal, proven by the subset DP".into(),
        Proof::Branching => "optimal, proven by branching".into(),
    }
}
