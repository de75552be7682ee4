//! The command `humpyard find`. Only the train goes to standard output, so it can be piped on.

use std::io::Write;
use std::ops::ControlFlow::{self, Break, Continue};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use humpyard::find::{FindOptions, Finder, Progress};
use indicatif::ProgressBar;

use crate::arguments::FindArguments;
use crate::{CommandResult, FAULT_FOUND, files, formulas};

/// The least time between two updates of the line of progress.
const REPORT_PAUSE: Duration = Duration::from_millis(100);

pub fn run(arguments: &FindArguments, out: &mut impl Write) -> CommandResult {
    let condition = formulas::parse("the condition", &arguments.condition)?;
    let mut finder = Finder::new(condition, options(arguments)?)?;
    let read = |file: &_| files::read_train(file, &arguments.reading_arguments);
    let to_shorten = arguments.shorten.as_deref().map(read).transpose()?;

    let spinner = ProgressBar::new_spinner();
    let mut watch = watch(arguments.time_limit, spinner.clone());
    let (train, verdict) = if let Some(reading) = to_shorten {
        let shortening = finder.shorten(&reading.train, watch)?;
        let verdict = shortening.to_string();
        (Some(shortening.train), verdict)
    } else {
        let mut finding = finder.next_train(&mut watch);
        for _ in 0..arguments.skip {
            if finding.train.is_none() {
                break;
            }
            finding = finder.next_train(&mut watch);
        }
        let verdict = finding.to_string();
        (finding.train, verdict)
    };
    spinner.finish_and_clear();

    eprintln!("{verdict}");
    let Some(train) = train else {
        return Ok(ExitCode::from(FAULT_FOUND));
    };
    writeln!(out, "{}", train.to_plain_text())?;
    Ok(ExitCode::SUCCESS)
}

fn options(arguments: &FindArguments) -> CommandResult<FindOptions> {
    let mut options = FindOptions::default();
    options.rule = formulas::rule(arguments.rule.as_deref())?;
    options.seed = arguments.seed;
    options.cars = arguments.min_cars..=arguments.max_cars;
    if let Some(most) = arguments.max_destinations {
        options.most_destinations = most;
    }
    Ok(options)
}

/// Returns a function that shows the progress, and stops the search after `limit`.
fn watch(limit: Duration, spinner: ProgressBar) -> impl FnMut(&Progress) -> ControlFlow<()> {
    let start = Instant::now();
    let mut next_report = REPORT_PAUSE;
    move |progress| {
        let elapsed = start.elapsed();
        if elapsed >= next_report {
            spinner.set_message(progress.to_string());
            spinner.tick();
            next_report = elapsed + REPORT_PAUSE;
        }
        if elapsed < limit {
            Continue(())
        } else {
            Break(())
        }
    }
}
