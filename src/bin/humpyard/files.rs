//! Reads trains and plans from files. Notes and advice go to standard error.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use humpyard::small_yard::Order;
use humpyard::{FileOptions, MAX_INPUT_BYTES, ReadError, Reading, Remedy};

use crate::CommandResult;
use crate::arguments::ReadingArguments;

/// Runs `humpyard read`. A list is shown even if it is refused, because that is when seeing its
/// rows helps most.
pub fn show(file: &Path, arguments: &ReadingArguments, out: &mut impl Write) -> CommandResult {
    let text = decode(file, &arguments.file_options())?;
    let result = humpyard::read_with(&text, &arguments.options());
    let table = match &result {
        Ok(reading) => reading.table(),
        Err(error) => error.table(),
    };
    if let Some(table) = table {
        out.write_all(table.to_string().as_bytes())?;
    }
    let reading = explained(result, file, arguments)?;
    if reading.table().is_none() {
        writeln!(out, "{}", reading.train.to_text())?;
    }
    writeln!(out, "Read {}.", reading.summary())?;
    Ok(ExitCode::SUCCESS)
}

pub fn read_train(file: &Path, arguments: &ReadingArguments) -> CommandResult<Reading> {
    let text = decode(file, &arguments.file_options())?;
    explained(
        humpyard::read_with(&text, &arguments.options()),
        file,
        arguments,
    )
}

pub fn read_text(file: &Path) -> CommandResult<String> {
    decode(file, &FileOptions::default())
}

/// Puts the file's name before `cause`, unless the file is standard input.
pub fn about(file: &Path, cause: impl std::fmt::Display) -> String {
    if file == "-" {
        cause.to_string()
    } else {
        format!("{}: {cause}", file.display())
    }
}

/// Prints the notes of a reading, or adds advice to a refusal.
fn explained(
    result: Result<Reading, ReadError>,
    file: &Path,
    arguments: &ReadingArguments,
) -> CommandResult<Reading> {
    let reading = result.map_err(|error| about(file, with_advice(&error, arguments)))?;
    for note in &reading.notes {
        eprintln!("Note: {note}");
    }
    if let Some(unit) = reading.alternative {
        eprintln!("Note: For the other reading, pass --unit {}.", unit.name());
    }
    Ok(reading)
}

/// Writes `error`, followed by the flags that would let the train be read.
fn with_advice(error: &ReadError, arguments: &ReadingArguments) -> String {
    let remedies = error.remedies().iter();
    let flags: Vec<_> = remedies
        .filter_map(|remedy| flag(remedy, arguments))
        .collect();
    if flags.is_empty() {
        error.to_string()
    } else {
        format!("{error} (pass {})", flags.join(", or "))
    }
}

/// Returns the flag that applies `remedy`. A list of lines includes those that were passed already.
fn flag(remedy: &Remedy, arguments: &ReadingArguments) -> Option<String> {
    /// A value of more bytes than this would bury the message, so a placeholder is shown instead.
    const LONGEST_SHOWN: usize = 80;
    let mut options = arguments.options();
    remedy.apply(&mut options);
    let (name, value) = match remedy {
        Remedy::Column => ("--column", "NAME|NUMBER".to_owned()),
        Remedy::Unit(unit) => ("--unit", unit.name().to_owned()),
        Remedy::LeaveOut(_) => ("--leave-out", options.leave_out.to_string()),
        Remedy::Take(_) => ("--take", options.take.to_string()),
        Remedy::Key(key) => ("--column", format!("{key:?}")),
        Remedy::Separator(separator) => ("--separator", separator.name().to_owned()),
        Remedy::Counts => return Some("--counts".to_owned()),
        Remedy::AsIs => return Some("--as-is".to_owned()),
        _ => return None,
    };
    let shown = if value.len() > LONGEST_SHOWN {
        "LINES"
    } else {
        &value
    };
    Some(format!("{name} {shown}"))
}

/// Reads at most `limit` + 1 bytes, so that the caller can tell when a file is too large.
pub fn read_bytes(file: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if file == "-" {
        if io::stdin().is_terminal() {
            eprintln!("Type or paste the text, then press Ctrl-D on a new line.");
        }
        Box::new(io::stdin())
    } else {
        Box::new(File::open(file)?)
    };
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Returns the text of a file. If a sheet or an encoding had to be guessed, a note says so.
fn decode(file: &Path, options: &FileOptions) -> CommandResult<String> {
    let bytes = read_bytes(file, MAX_INPUT_BYTES).map_err(|error| about(file, error))?;
    let decoded = humpyard::decode_with(&bytes, options).map_err(|error| about(file, error))?;
    if let Some(note) = &decoded.note {
        let flag = if decoded.sheet.is_some() {
            "--sheet"
        } else {
            "--encoding"
        };
        eprintln!("Note: {note} For another, pass {flag}.");
    }
    Ok(decoded.text)
}

/// Says what was read. A second line names the stations of `order` that have no car, if there are
/// any.
pub fn summary(reading: &Reading, order: Option<&Order>) -> String {
    let summary = reading.summary();
    match order.and_then(|order| order.note(&reading.train)) {
        Some(note) => format!("Read {summary}.\n{note}"),
        None => format!("Read {summary}."),
    }
}
