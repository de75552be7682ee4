//! The command `humpyard draw`. Only the SVG goes to standard output.

use std::io::Write;
use std::process::ExitCode;

use humpyard::figure::{FigureOptions, draw};
use humpyard::time_limit;

use crate::CommandResult;
use crate::arguments::DrawArguments;
use crate::files::read_train;
use crate::solve::checked_rule;

pub fn run(arguments: &DrawArguments, out: &mut impl Write) -> CommandResult {
    let method = &arguments.method;
    let mut options = FigureOptions::default();
    options.picture = arguments.picture;
    options.step = arguments.step;
    options.size = arguments.size;
    options.is_transparent = arguments.transparent;
    options.method = method.algorithm.unwrap_or_default();
    options.pool = method.triples.unwrap_or_default();
    options.rule = checked_rule(method)?;
    options.order.clone_from(&method.yard.order);
    options.tracks = method.yard.tracks;
    options.scheme = method.scheme;

    let reading = read_train(&arguments.file, &arguments.reading_arguments)?;
    let figure = draw(&reading.train, &options, time_limit(method.time_limit))?;
    let (step, last_step) = (options.step.min(figure.last_step), figure.last_step);
    eprintln!("Step {step} of {last_step}: {}", figure.caption);
    writeln!(out, "{}", figure.svg)?;
    Ok(ExitCode::SUCCESS)
}
