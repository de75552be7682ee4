//! The command `humpyard check`.

use std::io::Write;
use std::process::ExitCode;

use humpyard::small_yard::{
    Rules, Schedule, Start, fewest_pulls, is_schedule, mark_schedule, sort,
};
use humpyard::{DEFAULT_TIME_LIMIT, Plan, Train, mark_plan, optimise, time_limit};

use crate::arguments::{CheckArguments, YardArguments};
use crate::files::{about, read_text, read_train, summary};
use crate::{CommandResult, FAULT_FOUND};

/// The figures of a feasible plan or schedule, or else the first thing wrong with it.
type FiguresOrFault = Result<String, String>;

pub fn run(arguments: &CheckArguments, out: &mut impl Write) -> CommandResult {
    let CheckArguments {
        train: train_file,
        plan: plan_file,
        yard,
        reading_arguments,
    } = arguments;
    if train_file == plan_file {
        return Err("the train and the plan must come from two different files".into());
    }
    let reading = read_train(train_file, reading_arguments)?;
    let train = &reading.train;
    let text = read_text(plan_file)?;
    let order = match &yard.order {
        Some(order) => Some(order.destinations(train)?),
        None => None,
    };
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

fn judge_plan(
    plan: &Plan,
    train: &Train,
    yard: &YardArguments,
    rules: Rules,
) -> CommandResult<FiguresOrFault> {
    // The rules apply to moves, so the plan is turned into the moves of one roll-in.
    let start = Start::Plan {
        plan,
        lower_bound: 1,
    };
    let moves = sort(train, start, None, None)?.schedule.moves().to_vec();
    if let Err(fault) = Schedule::check(train, moves, rules) {
        return Ok(Err(fault.to_string()));
    }
    let used = plan.track_count();
    let [lower, upper] = fewest_runs(train, yard)?;
    // The plan that is marked may be better than what the search has found in its time.
    let fewest = range(lower, upper.min(used));
    Ok(Ok(format!(
        "Tracks used: {used}. Fewest possible: {fewest}."
    )))
}

fn schedule_figures(
    schedule: &Schedule,
    train: &Train,
    yard: &YardArguments,
) -> CommandResult<String> {
    let (used, rolls, pulls) = (schedule.track_count(), schedule.rolls(), schedule.pulls());
    let tracks = yard.tracks.unwrap_or(used);
    let fewest_pulls_for = |runs| fewest_pulls(runs, tracks).unwrap_or(pulls).min(pulls);
    let [lower, upper] = fewest_runs(train, yard)?.map(fewest_pulls_for);
    let fewest = range(lower, upper);
    Ok(format!(
        "Tracks used: {used}. Rolls: {rolls}. Pulls: {pulls}. Fewest possible: {fewest}."
    ))
}

/// Returns a lower and an upper bound on the fewest runs of the outgoing train. That number is also
/// the fewest tracks of a plan with one roll-in.
fn fewest_runs(train: &Train, yard: &YardArguments) -> CommandResult<[usize; 2]> {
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
