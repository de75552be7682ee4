//! The `humpyard` command line.

mod arguments;
mod check;
mod draw;
mod experiment;
mod files;
mod find;
mod formulas;
mod mark;
mod solve;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;
use humpyard::homework::Assignment;

use self::arguments::{AssignArguments, Command, GenerateArguments};

/// The exit code for input that was understood but is wrong, such as a plan that is not feasible,
/// and for a search that finds nothing.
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
        Command::Experiment(arguments) => experiment::run(&arguments, out),
        Command::Draw(arguments) => draw::run(&arguments, out),
        Command::Find(arguments) => find::run(&arguments, out),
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
