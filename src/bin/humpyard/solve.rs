//! The command `humpyard solve`.

use std::io::Write;
use std::process::ExitCode;

use humpyard::small_yard::{Start, sort};
use humpyard::time_limit;

use crate::CommandResult;
use crate::arguments::{SolveArguments, YardArguments};
use crate::files::{read_train, summary};

pub fn run(arguments: &SolveArguments, out: &mut impl Write) -> CommandResult {
    let SolveArguments {
        algorithm,
        triples,
        yard: YardArguments { order, tracks },
        scheme,
        ..
    } = arguments;
    if order.is_some() && (algorithm.is_some() || triples.is_some()) {
        return Err(
            "--order has one best plan and needs no method; leave out --algorithm and --triples"
                .into(),
        );
    }
    let reading = read_train(&arguments.file, &arguments.reading_arguments)?;
    let train = &reading.train;
    let (sorting, solution) = if let Some(order) = order {
        (sort(train, Start::Order(order), *tracks, *scheme)?, None)
    } else {
        let (method, pool) = (algorithm.unwrap_or_default(), triples.unwrap_or_default());
        let solution = humpyard::solve(train, method, pool, time_limit(arguments.time_limit));
        let sorting = sort(train, Start::from(&solution), *tracks, *scheme)?;
        (sorting, Some(solution))
    };

    // With CSV or JSON the summary goes to standard error, so that other programs can read the
    // output.
    let summary = summary(&reading, order.as_ref());
    if let Some(form) = arguments.csv.form() {
        eprintln!("{summary}");
        out.write_all(sorting.to_csv(train, form).as_bytes())?;
    } else if arguments.json {
        eprintln!("{summary}");
        writeln!(out, "{}", sorting.to_json(train, solution.as_ref()))?;
    } else {
        let text = sorting.to_text(train, solution.as_ref());
        write!(out, "{summary}\n{text}")?;
    }
    Ok(ExitCode::SUCCESS)
}
