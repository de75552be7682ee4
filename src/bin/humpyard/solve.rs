//! The command `humpyard solve`.

use std::io::Write;
use std::process::ExitCode;

use humpyard::small_yard::{Start, sort};
use humpyard::{Method, Rule, time_limit};

use crate::arguments::{MethodArguments, SolveArguments, YardArguments};
use crate::files::{read_train, summary};
use crate::{CommandResult, formulas};

pub fn run(arguments: &SolveArguments, out: &mut impl Write) -> CommandResult {
    let MethodArguments {
        algorithm,
        triples,
        yard: YardArguments { order, tracks },
        scheme,
        ..
    } = &arguments.method;
    let rule = checked_rule(&arguments.method)?;
    let reading = read_train(&arguments.file, &arguments.reading_arguments)?;
    let train = &reading.train;
    let (sorting, solution) = if let Some(order) = order {
        (sort(train, Start::Order(order), *tracks, *scheme)?, None)
    } else {
        let (method, pool) = (algorithm.unwrap_or_default(), triples.unwrap_or_default());
        let solution = match rule {
            Some(rule) => rule.solve(train),
            None => humpyard::solve(train, method, pool, time_limit(arguments.method.time_limit)),
        };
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

/// Checks that the arguments choose only one method, and returns the rule if that is the method.
pub fn checked_rule(arguments: &MethodArguments) -> CommandResult<Option<Rule>> {
    let names_method = arguments.algorithm.is_some() || arguments.triples.is_some();
    if arguments.yard.order.is_some() && names_method {
        return Err(
            "--order has one best plan and needs no method; leave out --algorithm and --triples"
                .into(),
        );
    }
    let rule = formulas::rule(arguments.rule.as_deref())?;
    let is_rule_named = arguments.algorithm.map(|method| method == Method::Rule);
    match (&rule, is_rule_named) {
        (None, Some(true)) => Err("--algorithm rule needs a formula; give it with --rule".into()),
        (Some(_), Some(false)) => Err("--rule is a method itself; leave out --algorithm".into()),
        (Some(_), _) if arguments.yard.order.is_some() => {
            Err("--order has one best plan and needs no method; leave out --rule".into())
        }
        _ => Ok(rule),
    }
}
