//! Trains and plans from files, with notes and advice on standard error.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use humpyard::small_yard::Order;
use humpyard::{FileOptions, MAX_INPUT_BYTES, ReadError, Reading, Remedy};

use crate::Outcome;
use crate::arguments::Source;

/// `humpyard read`. A list is shown even if it is refused, since that is when it helps most.
pub fn show(file: &Path, source: &Source, out: &mut impl Write) -> Outcome {
    let result = humpyard::read_with(&decode(file, &source.file_options())?, &source.options());
    if let Some(table) = result
        .as_ref()
        .map_or_else(ReadError::table, Reading::table)
    {
        out.write_all(table.to_string().as_bytes())?;
    }
    let reading = explained(result, file, source)?;
    if reading.table().is_none() {
        writeln!(out, "{}", reading.train.to_text())?;
    }
    writeln!(out, "Read {}.", reading.summary())?;
    Ok(ExitCode::SUCCESS)
}

pub fn read_train(file: &Path, source: &Source) -> Outcome<Reading> {
    explained(
        humpyard::read_with(&decode(file, &source.file_options())?, &source.options()),
        file,
        source,
    )
}

pub fn read_text(file: &Path) -> Outcome<String> {
    decode(file, &FileOptions::default())
}

pub fn about(file: &Path, cause: impl std::fmt::Display) -> String {
    if file == "-" {
        cause.to_string()
    } else {
        format!("{}: {cause}", file.display())
    }
}

fn explained(result: Result<Reading, ReadError>, file: &Path, source: &Source) -> Outcome<Reading> {
    let reading = result.map_err(|error| {
        let flags: Vec<_> = error
            .remedies()
            .iter()
            .filter_map(|remedy| flag(remedy, source))
            .collect();
        let advice = if flags.is_empty() {
            String::new()
        } else {
            format!(" (pass {})", flags.join(", or "))
        };
        about(file, format!("{error}{advice}"))
    })?;
    reading
        .notes
        .iter()
        .for_each(|note| eprintln!("Note: {note}"));
    if let Some(unit) = reading.alternative {
        eprintln!("Note: For the other reading, pass --unit {}.", unit.name());
    }
    Ok(reading)
}

fn flag(remedy: &Remedy, source: &Source) -> Option<String> {
    const LONGEST_SHOWN: usize = 80;
    let mut options = source.options();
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
    Some(format!(
        "{name} {}",
        if value.len() > LONGEST_SHOWN {
            "LINES"
        } else {
            &value
        }
    ))
}

/// Reads one byte past `limit` at most, so that the caller can tell a file that is too large.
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

fn decode(file: &Path, options: &FileOptions) -> Outcome<String> {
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

/// What was read, and on a second line the stations of `order` that are passed over.
pub fn summary(reading: &Reading, order: Option<&Order>) -> String {
    let note = order
        .and_then(|order| order.note(&reading.train))
        .map(|note| format!("\n{note}"));
    format!("Read {}.{}", reading.summary(), note.unwrap_or_default())
}
