//! The `humpyard` command line.

mod arguments;
mod check;
mod files;
mod mark;
mod solve;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;
use humpyard::homework::Assignment;
use humpyard::{Trial, time_limit};
use indicatif::ProgressBar;

use self::arguments::{Assign, Command, Experiment, Generate};

/// The input was understood, and something in it is wrong.
const FAULT_FOUND: u8 = 1;
const BAD_INPUT: u8 = 2;

type Outcome<T = ExitCode> = Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let out = &mut io::stdout().lock();
    let outcome = match Command::parse() {
        Command::Solve(arguments) => solve::run(&arguments, out),
        Command::Check(arguments) => check::run(&arguments, out),
        Command::Assign(arguments) => assign(arguments, out),
        Command::Mark(arguments) => mark::run(&arguments, out),
        Command::Read { file, source } => files::show(&file, &source, out),
        Command::Generate(arguments) => generate(&arguments, out),
        Command::Experiment(arguments) => experiment(&arguments, out),
    };
    outcome.unwrap_or_else(|error| {
        // As when the output goes to `head`.
        if error
            .downcast_ref::<io::Error>()
            .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
        {
            return ExitCode::SUCCESS;
        }
        eprintln!("humpyard: {error}");
        ExitCode::from(BAD_INPUT)
    })
}

fn assign(
    Assign {
        tasks,
        seed,
        title,
        word,
    }: Assign,
    out: &mut impl Write,
) -> Outcome {
    writeln!(
        out,
        "{}",
        Assignment::new(&title, tasks, seed)?.with_marking_word(&word)
    )?;
    Ok(ExitCode::SUCCESS)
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
            let trial = Trial::run(
                cars,
                arguments.seed.wrapping_add(offset),
                time_limit(arguments.time_limit),
            )?;
            progress.suspend(|| {
                writeln!(
                    out,
                    "{}{}",
                    header.take().unwrap_or_default(),
                    trial.csv_row()
                )
            })?;
            progress.inc(1);
        }
    }
    progress.finish_and_clear();
    Ok(ExitCode::SUCCESS)
}
