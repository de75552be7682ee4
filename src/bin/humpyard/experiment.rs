//! The command `humpyard experiment`.

use std::io::Write;
use std::process::ExitCode;

use humpyard::{Family, Train, TrainError, Trial, time_limit};
use indicatif::ProgressBar;

use crate::arguments::ExperimentArguments;
use crate::{CommandResult, files, formulas};

pub fn run(arguments: &ExperimentArguments, out: &mut impl Write) -> CommandResult {
    if let Some(file) = &arguments.trains {
        let trains = humpyard::read_trains(&files::read_text(file)?);
        let trains = trains.map_err(|error| files::about(file, error))?;
        let count = trains.len() as u64;
        let numbered = (1..)
            .zip(trains)
            .map(|(number, train)| Ok((number, Family::default(), train)));
        return print_trials(numbered, count, arguments, out);
    }
    let mut series = Vec::new();
    for &cars in &arguments.cars {
        series.extend(families(arguments).into_iter().map(|family| (cars, family)));
    }
    let count = arguments.count.saturating_mul(series.len() as u64);
    let trains = series.into_iter().flat_map(|(cars, family)| {
        let seeds = (0..arguments.count).map(|offset| arguments.seed.wrapping_add(offset));
        seeds.map(move |seed| Ok((seed, family, family.train(cars, seed)?)))
    });
    print_trials(trains, count, arguments, out)
}

fn families(arguments: &ExperimentArguments) -> Vec<Family> {
    let by_destinations = arguments
        .destinations
        .iter()
        .copied()
        .map(Family::Destinations);
    let by_groups = arguments.groups.iter().copied().map(Family::Groups);
    let mut families: Vec<_> = by_destinations.chain(by_groups).collect();
    if families.is_empty() {
        families.push(Family::Uniform);
    }
    families
}

/// Prints a row for each of the `count` trains, which come with their seeds and families.
fn print_trials(
    trains: impl Iterator<Item = Result<(u64, Family, Train), TrainError>>,
    count: u64,
    arguments: &ExperimentArguments,
    out: &mut impl Write,
) -> CommandResult {
    let rule = formulas::rule(arguments.rule.as_deref())?;
    let progress = ProgressBar::new(count);
    for (index, train) in trains.enumerate() {
        let (seed, family, train) = train?;
        let trial = Trial::of(
            &train,
            seed,
            rule.as_ref(),
            time_limit(arguments.time_limit),
        );
        let trial = trial.in_family(family);
        // The header is printed with the first row, so that nothing is printed if the first size is
        // refused.
        if index == 0 {
            progress.suspend(|| writeln!(out, "{}", trial.csv_header()))?;
        }
        progress.suspend(|| writeln!(out, "{}", trial.csv_row()))?;
        progress.inc(1);
    }
    progress.finish_and_clear();
    Ok(ExitCode::SUCCESS)
}
