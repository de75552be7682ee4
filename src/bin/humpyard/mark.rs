//! The command `humpyard mark`, which marks a class's hand-ins.

use std::fs::{self, DirEntry};
use std::io::{self, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use humpyard::homework::{File, MAX_ARCHIVE_BYTES, Marking, Row, unpack, unpack_from};

use crate::arguments::MarkArguments;
use crate::files::read_bytes;
use crate::{CommandResult, FAULT_FOUND};

/// No class hands in more files than this. A folder with more is the wrong one, and is not read.
const MOST_FILES_FOUND: usize = 10_000;

/// The path of a file to be read, and the error if it is already known to be unreadable.
type FoundFile = (PathBuf, io::Result<()>);

pub fn run(arguments: &MarkArguments, out: &mut impl Write) -> CommandResult {
    let mut found = Vec::new();
    for path in &arguments.files {
        if path.is_dir() {
            search(path, &mut found)?;
        } else {
            found.push((path.clone(), Ok(())));
        }
    }
    let mut marking = Marking::new(
        found.into_iter().flat_map(open).collect(),
        arguments.assignment.clone(),
    );
    marking.finish();

    if let Some(form) = arguments.csv.form() {
        for refusal in marking.refused() {
            eprintln!("Not marked: {}: {}", refusal.file, refusal.cause);
        }
        out.write_all(marking.to_csv(form).as_bytes())?;
    } else {
        out.write_all(marking.to_text().as_bytes())?;
    }
    if !marking.rows().iter().any(Row::is_marked) {
        return Err("no hand-in could be marked".into());
    }
    Ok(if marking.refused().is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::from(FAULT_FOUND)
    })
}

fn open((path, access): FoundFile) -> Vec<File> {
    let name = path.to_string_lossy();
    let files = access.and_then(|()| {
        if path.is_file() {
            Ok(unpack_from(&name, BufReader::new(fs::File::open(&path)?)))
        } else {
            // A pipe cannot seek, so it is read into memory first.
            Ok(unpack(&name, &read_bytes(&path, MAX_ARCHIVE_BYTES)?))
        }
    });
    files.unwrap_or_else(|cause| vec![File::unreadable(&name, &cause.to_string())])
}

/// Adds all files in `folder` and below it to `found`. They are taken in order of name, so that
/// refused files are listed in the same order on every system.
fn search(folder: &Path, found: &mut Vec<FoundFile>) -> CommandResult<()> {
    let mut entries: Vec<_> = fs::read_dir(folder)
        .and_then(Iterator::collect)
        .unwrap_or_else(|cause| {
            found.push((folder.to_owned(), Err(cause)));
            Vec::new()
        });
    entries.sort_by_cached_key(DirEntry::file_name);
    for entry in entries.iter().filter(|entry| !is_clutter(entry)) {
        let path = entry.path();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            search(&path, found)?;
        } else if path.is_file() {
            found.push((path, Ok(())));
        } else {
            // A link to a folder could lead round in a circle, and a pipe could block for ever.
            found.push((path, Err(io::Error::other("not a regular file"))));
        }
        if found.len() > MOST_FILES_FOUND {
            return Err(format!(
                "the folders hold more than {MOST_FILES_FOUND} files; name the class's own"
            )
            .into());
        }
    }
    Ok(())
}

/// Returns whether `entry` is hidden, or one of the files that Windows leaves in folders.
fn is_clutter(entry: &DirEntry) -> bool {
    let name = entry.file_name();
    name.as_encoded_bytes().starts_with(b".") || name == "Thumbs.db" || name == "desktop.ini"
}
