//! Parses the choices as the command line and links spell them.

use std::str::FromStr;

use super::text::excerpt;
use super::{Lines, ReadError, Separator, Unit};
use crate::model::MAX_CARS;
use crate::words::msg;

/// A set of lines has at most this many runs, which is one for each car of the longest train.
const MOST_RUNS: usize = MAX_CARS;
/// No input has this many lines, and counting lines up to here cannot overflow.
const LAST_LINE: usize = 1_000_000_000;

impl FromStr for Unit {
    type Err = ReadError;

    fn from_str(name: &str) -> Result<Self, ReadError> {
        let all = [Self::Character, Self::Word, Self::Name, Self::Line];
        all.into_iter()
            .find(|unit| unit.name() == name)
            .ok_or_else(|| msg!(read_unknown_unit).into())
    }
}

/// A separator is given by its name, or as the character itself.
impl FromStr for Separator {
    type Err = ReadError;

    fn from_str(name: &str) -> Result<Self, ReadError> {
        let is_meant =
            |separator: &Self| separator.name() == name || name.as_bytes() == [separator.byte()];
        Self::ALL
            .into_iter()
            .find(is_meant)
            .ok_or_else(|| msg!(read_unknown_separator).into())
    }
}

impl FromStr for Lines {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        let number = |text: &str| {
            text.trim()
                .parse()
                .ok()
                .filter(|line| (1..=LAST_LINE).contains(line))
        };
        let mut lines = Self::default();
        let runs = text.split(',').filter(|run| !run.trim().is_empty());
        for (index, run) in runs.enumerate() {
            let (first, last) = run.split_once('-').unwrap_or((run, run));
            match (number(first), number(last)) {
                (Some(first), Some(last)) if first <= last && index < MOST_RUNS => {
                    lines.add(first..=last);
                }
                _ => return Err(msg!(read_bad_lines, text = excerpt(run)).into()),
            }
        }
        Ok(lines)
    }
}
