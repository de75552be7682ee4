//! Reads the formulas that are given as arguments.

use std::str::FromStr;

use humpyard::{FormulaError, Rule};

use crate::CommandResult;

/// Parses `text`. An error begins with `what`, and ends with two lines that point at its place.
pub fn parse<T: FromStr<Err = FormulaError>>(what: &str, text: &str) -> CommandResult<T> {
    let explained = |error: FormulaError| format!("{what}: {error}\n{}", error.pointer());
    Ok(text.parse().map_err(explained)?)
}

pub fn rule(text: Option<&str>) -> CommandResult<Option<Rule>> {
    text.map(|text| parse("--rule", text)).transpose()
}
