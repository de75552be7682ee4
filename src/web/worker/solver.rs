//! The worker that searches for optima and for trains, and runs the experiment.

use std::time::Duration;

use js_sys::Date;

use super::scope::{REPORT_PAUSE_MS, post, serve};
use super::{Reply, Request};
use crate::hardness::contrast::{self, Timing, Timings};
use crate::link::ExperimentSetup;
use crate::model::Train;
use crate::solve::experiment::Trial;
use crate::solve::optimal::{DEFAULT_TIME_LIMIT, Optimum, optimise, time_limit};

/// A search that ends within this time sends only its result.
const FIRST_REPORT_DELAY_MS: f64 = REPORT_PAUSE_MS / 2.0;

/// Runs the solver's worker, which answers the page's requests until it is ended.
pub fn run_solver() {
    serve(|request, _| match request {
        Request::Search { train, seconds } => {
            search(
                &Train::from_labels(train).expect("the page has read this train"),
                seconds,
            );
        }
        Request::Experiment { setup, listed } => experiment(&setup, &listed),
        Request::Find(request) => super::finding::find(&request),
        Request::Contrast { seed } => time_searches(seed),
        _ => {
            unreachable!("files go to the file worker")
        }
    });
}

fn search(train: &Train, seconds: u64) {
    let report = |optimum: &Optimum| {
        post(&Reply::Bounds {
            tracks: optimum.plan.tracks().to_vec(),
            lower_bound: optimum.lower_bound,
            proof: optimum.proof.clone(),
        });
    };
    let mut limit = time_limit(Duration::from_secs(seconds));
    let mut reported_bounds = None;
    let mut quiet_until = Date::now() + FIRST_REPORT_DELAY_MS;
    let best = optimise(train, |optimum| {
        let bounds = Some((optimum.lower_bound, optimum.plan.track_count()));
        if bounds != reported_bounds && Date::now() >= quiet_until {
            report(optimum);
            reported_bounds = bounds;
            quiet_until = Date::now() + REPORT_PAUSE_MS;
        }
        limit(optimum)
    });
    report(&best);
    post(&Reply::Finished);
}

fn time_searches(seed: u64) {
    let mut timings = Timings::default();
    for (index, train) in contrast::trains(seed).iter().enumerate() {
        let start = Date::now();
        let mut report = |optimum: &Optimum| {
            timings[index] = Some(Timing {
                milliseconds: (Date::now() - start) as u32,
                lower_bound: optimum.lower_bound,
                tracks: optimum.plan.track_count(),
            });
            post(&Reply::Timed(timings));
        };
        let mut limit = time_limit(Duration::from_secs(contrast::SECONDS));
        let mut quiet_until = start;
        let best = optimise(train, |optimum| {
            if Date::now() >= quiet_until {
                report(optimum);
                quiet_until = Date::now() + REPORT_PAUSE_MS;
            }
            limit(optimum)
        });
        report(&best);
    }
    post(&Reply::Finished);
}

fn experiment(setup: &ExperimentSetup, listed: &[Vec<usize>]) {
    let (mut unsent, mut quiet_until) = (Vec::new(), 0.0);
    let rule = setup.rule.as_ref().and_then(|formula| formula.parse().ok());
    let batches = setup.trains.batches();
    for index in 0..setup.trains.total() {
        let from_list = || {
            Some((
                index as u64 + 1,
                Train::from_labels(listed.get(index)?).ok()?,
            ))
        };
        let numbered = setup.trains.nth_random(index).or_else(from_list);
        let (seed, train) = numbered.expect("the page has checked the setup");
        let trial = Trial::of(&train, seed, rule.as_ref(), time_limit(DEFAULT_TIME_LIMIT));
        let batch = batches.get(index / setup.trains.per_batch());
        unsent.push(batch.map_or(trial, |&(_, family)| trial.in_family(family)));
        if Date::now() >= quiet_until {
            post(&Reply::Trials(std::mem::take(&mut unsent)));
            quiet_until = Date::now() + REPORT_PAUSE_MS;
        }
    }
    post(&Reply::Trials(unsent));
    post(&Reply::Finished);
}
