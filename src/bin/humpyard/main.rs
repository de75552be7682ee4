//! The `humpyard` command line.

mod arguments;
mod files;

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use humpyard::{CsvForm, DEFAULT_TIME_LIMIT, Trial, time_limit};
use indicatif::ProgressBar;

use self::arguments::{Command, Experiment, Generate, Solve, Source};
use self::files::{about, read_text, read_train};

const WRONG_PLAN: u8 = 1;
const BAD_INPUT: u8 = 2;

type Outcome<T = ExitCode> = Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let out = &mut io::stdout().lock();
    let outcome = match Command::parse() {
        Command::Solve(arguments) => solve(&arguments, out),
        Command::Check { train, plan, source } => check(&train, &plan, &source, out),
        Command::Read { file, source } => files::show(&file, &source, out),
        Command::Generate(arguments) => generate(&arguments, out),
        Command::Experiment(arguments) => experiment(&arguments, out),
    };
    outcome.unwrap_or_else(|error| {
        // As when the output goes to `head`.
        if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        eprintln!("humpyard: {error}");
        ExitCode::from(BAD_INPUT)
    })
}

fn solve(arguments: &Solve, out: &mut impl Write) -> Outcome {
    let reading = read_train(&arguments.file, &arguments.source)?;
    let train = &reading.train;
    let solution =
        humpyard::solve(train, arguments.algorithm, arguments.triples, time_limit(arguments.time_limit));
    if arguments.json || arguments.csv {
        eprintln!("Read {}.", reading.summary());
        let form = if arguments.semicolons { CsvForm::Semicolons } else { CsvForm::Commas };
        let text = if arguments.json {
            solution.to_json(train) + "\n"
        } else {
            solution.plan.to_csv_with(train, form)
        };
        out.write_all(text.as_bytes())?;
    } else {
        write!(out, "Read {}.\n{}", reading.summary(), solution.to_text(train))?;
    }
    Ok(ExitCode::SUCCESS)
}

fn check(train_file: &Path, plan_file: &Path, source: &Source, out: &mut impl Write) -> Outcome {
    if train_file == plan_file {
        return Err("the train and the plan must come from two different files".into());
    }
    let reading = read_train(train_file, source)?;
    let verdict = humpyard::mark_plan(&read_text(plan_file)?, &reading.train)
        .map_err(|error| about(plan_file, error))?;
    writeln!(out, "Read {}.", reading.summary())?;
    match verdict {
        Ok(plan) => {
            let optimum = humpyard::optimise(&reading.train, time_limit(DEFAULT_TIME_LIMIT));
            let fewest = match (optimum.lower_bound, optimum.plan.track_count().min(plan.track_count())) {
                (lower, upper) if lower == upper => lower.to_string(),
                (lower, upper) => format!("between {lower} and {upper}"),
            };
            writeln!(
                out,
                "The plan is feasible. Tracks used: {}. Fewest possible: {fewest}.",
                plan.track_count()
            )?;
            Ok(ExitCode::SUCCESS)
        }
        Err(fault) => {
            writeln!(out, "The plan is wrong: {fault}.")?;
            Ok(ExitCode::from(WRONG_PLAN))
        }
    }
}

fn generate(arguments: &Generate, out: &mut impl Write) -> Outcome {
    writeln!(
        out,
        "{}",
        humpyard::random_train(arguments.cars, arguments.destinations, arguments.seed)?.to_text()
    )?;
    Ok(ExitCode::SUCCESS)
}

fn experiment(arguments: &Experiment, out: &mut impl Write) -> Outcome {
    let progress = ProgressBar::new(arguments.count.saturating_mul(arguments.cars.len() as u64));
    let mut header = Some(Trial::CSV_HEADER.to_owned() + "\n");
    for &cars in &arguments.cars {
        for offset in 0..arguments.count {
            let trial =
                Trial::run(cars, arguments.seed.wrapping_add(offset), time_limit(arguments.time_limit))?;
            progress.suspend(|| writeln!(out, "{}{}", header.take().unwrap_or_default(), trial.csv_row()))?;
            progress.inc(1);
        }
    }
    progress.finish_and_clear();
    Ok(ExitCode::SUCCESS)
}
