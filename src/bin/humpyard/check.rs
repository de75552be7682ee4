//! `humpyard check`.

use std::io::Write;
use std::process::ExitCode;

use humpyard::small_yard::{
    Rules, Schedule, Start, fewest_pulls, is_schedule, mark_schedule, sort,
};
use humpyard::{DEFAULT_TIME_LIMIT, Plan, Train, mark_plan, optimise, time_limit};

use crate::arguments::{Check, Yard};
use crate::files::{about, read_text, read_train, summary};
use crate::{FAULT_FOUND, Outcome};

/// The figures of what is feasible, or the first thing wrong.
type Verdict = Result<String, String>;

pub fn run(arguments: &Check, out: &mut impl Write) -> Outcome {
    let Check {
        train: train_file,
        plan: plan_file,
        yard,
        source,
    } = arguments;
    if train_file == plan_file {
        return Err("the train and the plan must come from two different files".into());
    }
    let reading = read_train(train_file, source)?;
    let (train, text) = (&reading.train, read_text(plan_file)?);
    let order = yard
        .order
        .as_ref()
        .map(|order| order.destinations(train))
        .transpose()?;
    let rules = Rules::new(yard.tracks, order.as_deref());

    let (noun, verdict) = if is_schedule(&text) {
        match mark_schedule(&text, train, rules).map_err(|error| about(plan_file, error))? {
            Ok(schedule) => ("schedule", Ok(schedule_figures(&schedule, train, yard)?)),
            Err(fault) => ("schedule", Err(fault.to_string())),
        }
    } else {
        match mark_plan(&text, train).map_err(|error| about(plan_file, error))? {
            Ok(plan) => ("plan", judge_plan(&plan, train, yard, rules)?),
            Err(fault) => ("plan", Err(fault)),
        }
    };
    writeln!(out, "{}", summary(&reading, yard.order.as_ref()))?;
    match &verdict {
        Ok(figures) => writeln!(out, "The {noun} is feasible. {figures}")?,
        Err(fault) => writeln!(out, "The {noun} is wrong: {fault}.")?,
    }
    Ok(if verdict.is_ok() {
        ExitCode::SUCCESS
    } else {
        ExitCode::from(FAULT_FOUND)
    })
}

fn judge_plan(plan: &Plan, train: &Train, yard: &Yard, rules: Rules) -> Outcome<Verdict> {
    // The rules are about moves, so the plan is held to them as its one pass.
    let one_pass = sort(
        train,
        Start::Plan {
            plan,
            lower_bound: 1,
        },
        None,
        None,
    )?
    .schedule;
    if let Err(fault) = Schedule::check(train, one_pass.moves().to_vec(), rules) {
        return Ok(Err(fault.to_string()));
    }
    let ([lower, upper], used) = (fewest_runs(train, yard)?, plan.track_count());
    Ok(Ok(format!(
        "Tracks used: {used}. Fewest possible: {}.",
        range(lower, upper.min(used))
    )))
}

fn schedule_figures(schedule: &Schedule, train: &Train, yard: &Yard) -> Outcome<String> {
    let (used, rolls, pulls) = (schedule.track_count(), schedule.rolls(), schedule.pulls());
    let best_for = |runs| {
        fewest_pulls(runs, yard.tracks.unwrap_or(used))
            .unwrap_or(pulls)
            .min(pulls)
    };
    let [lower, upper] = fewest_runs(train, yard)?.map(best_for);
    Ok(format!(
        "Tracks used: {used}. Rolls: {rolls}. Pulls: {pulls}. Fewest possible: {}.",
        range(lower, upper)
    ))
}

/// Bounds on the fewest runs, which is the fewest tracks of a one-pass plan.
fn fewest_runs(train: &Train, yard: &Yard) -> Outcome<[usize; 2]> {
    if let Some(order) = &yard.order {
        return Ok([order.plan(train)?.track_count(); 2]);
    }
    let optimum = optimise(train, time_limit(DEFAULT_TIME_LIMIT));
    Ok([optimum.lower_bound, optimum.plan.track_count()])
}

fn range(lower: usize, upper: usize) -> String {
    if lower == upper {
        lower.to_string()
    } else {
        format!("between {lower} and {upper}")
    }
}
