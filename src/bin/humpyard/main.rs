//! The `humpyard` command line.

mod arguments;
mod check;
mod files;
mod mark;
mod solve;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;
use humpyard::homework::Assignment;
use humpyard::{Trial, time_limit};
use indicatif::ProgressBar;

use self::arguments::{AssignArguments, Command, ExperimentArguments, GenerateArguments};

/// The exit code for input that was understood but is wrong, such as a plan that is not feasible.
const FAULT_FOUND: u8 = 1;
/// The exit code for input or arguments that cannot be used.
const BAD_INPUT: u8 = 2;

/// The result of a command. Its error is printed, and ends the program with [`BAD_INPUT`].
type CommandResult<T = ExitCode> = Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let out = &mut io::stdout().lock();
    let outcome = match Command::parse() {
        Command::Solve(arguments) => solve::run(&arguments, out),
        Command::Check(arguments) => check::run(&arguments, out),
        Command::Assign(arguments) => assign(arguments, out),
        Command::Mark(arguments) => mark::run(&arguments, out),
        Command::Read {
            file,
            reading_arguments,
        } => files::show(&file, &reading_arguments, out),
        Command::Generate(arguments) => generate(&arguments, out),
        Command::Experiment(arguments) => experiment(&arguments, out),
    };
    match outcome {
        Ok(code) => code,
        // A program such as `head` closes the pipe once it has read enough, and that is no failure.
        Err(error) if is_broken_pipe(&*error) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("humpyard: {error}");
            ExitCode::from(BAD_INPUT)
        }
    }
}

fn is_broken_pipe(error: &(dyn Error + 'static)) -> bool {
    let io_error = error.downcast_ref::<io::Error>();
    io_error.is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

fn assign(arguments: AssignArguments, out: &mut impl Write) -> CommandResult {
    let assignment = Assignment::new(&arguments.title, arguments.tasks, arguments.seed)?;
    writeln!(out, "{}", assignment.with_marking_word(&arguments.word))?;
    Ok(ExitCode::SUCCESS)
}

fn generate(arguments: &GenerateArguments, out: &mut impl Write) -> CommandResult {
    let train = humpyard::random_train(arguments.cars, arguments.destinations, arguments.seed)?;
    writeln!(out, "{}", train.to_text())?;
    Ok(ExitCode::SUCCESS)
}

fn experiment(arguments: &ExperimentArguments, out: &mut impl Write) -> CommandResult {
    let progress = ProgressBar::new(arguments.count.saturating_mul(arguments.cars.len() as u64));
    // The header is printed with the first row, so that nothing is printed if the first size is
    // refused.
    let mut pending_header = Some(Trial::CSV_HEADER.to_owned() + "\n");
    for &cars in &arguments.cars {
        for offset in 0..arguments.count {
            let seed = arguments.seed.wrapping_add(offset);
            let trial = Trial::run(cars, seed, time_limit(arguments.time_limit))?;
            let header = pending_header.take().unwrap_or_default();
            progress.suspend(|| writeln!(out, "{header}{}", trial.csv_row()))?;
            progress.inc(1);
        }
    }
    progress.finish_and_clear();
    Ok(ExitCode::SUCCESS)
}
