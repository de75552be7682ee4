//! Makes a type for each message in `locales/en`. A `msg!` with an unknown name, or with a missing
//! or misspelt argument, then does not compile.
//!
//! The script writes two files to `OUT_DIR`. `messages.rs` has the types, and `en.ftl` has all
//! English messages, which are built into the crate.

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use fluent_syntax::ast::Entry;

#[path = "src/words/variables.rs"]
mod variables;

/// The messages that the page shows before its wasm has started. Only the start script uses them.
const START_FILE: &str = "start.ftl";

fn main() -> Result<(), Box<dyn Error>> {
    // The path must be absolute. In a git dependency, Cargo treats a relative path as unchanged
    // even after the commit has changed.
    let project = env::var("CARGO_MANIFEST_DIR")?;
    println!("cargo::rerun-if-changed={project}/locales/en");

    let (mut catalogue, mut types) = (String::new(), String::new());
    for file in message_files()? {
        let text = fs::read_to_string(&file)?;
        write_types(&text, &mut types).map_err(|cause| format!("{}: {cause}", file.display()))?;
        for line in text.lines() {
            let is_comment = line.starts_with('#');
            if !is_comment {
                writeln!(catalogue, "{line}")?;
            }
        }
    }
    let out = env::var("OUT_DIR")?;
    fs::write(Path::new(&out).join("messages.rs"), types)?;
    fs::write(Path::new(&out).join("en.ftl"), catalogue)?;
    Ok(())
}

/// Returns the English files that Rust uses. They are sorted, so that every build writes the same.
fn message_files() -> io::Result<BTreeSet<PathBuf>> {
    let mut files = BTreeSet::new();
    for entry in fs::read_dir("locales/en")? {
        let file = entry?.path();
        let is_fluent = file.extension().is_some_and(|extension| extension == "ftl");
        if is_fluent && !file.ends_with(START_FILE) {
            files.insert(file);
        }
    }
    Ok(files)
}

/// Appends a type to `types` for each message in the Fluent `text`.
fn write_types(text: &str, types: &mut String) -> Result<(), Box<dyn Error>> {
    let resource = fluent_syntax::parser::parse(text).map_err(|(_, errors)| {
        let line = text[..errors[0].pos.start].matches('\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })?;
    for entry in &resource.body {
        let Entry::Message(message) = entry else {
            continue;
        };
        let id = message.id.name;
        let Some(pattern) = &message.value else {
            return Err(format!("{id} has no text").into());
        };
        write_type(id, &variables::of(pattern), types)?;
    }
    Ok(())
}

/// Appends a struct named `id` with a field for each argument, and a method that makes the message.
fn write_type(id: &str, arguments: &BTreeSet<&str>, types: &mut String) -> fmt::Result {
    let (mut fields, mut values) = (String::new(), String::new());
    let mut signature = id.to_owned();
    for name in arguments {
        write!(fields, "pub {name}: Argument, ")?;
        write!(values, "self.{name}, ")?;
        write!(signature, " {name}")?;
    }
    let method = if arguments.is_empty() {
        format!("const fn message(self) -> Message {{ Message::plain(\"{id}\") }}")
    } else {
        format!("fn message(self) -> Message {{ Message::new(\"{signature}\", [{values}]) }}")
    };
    writeln!(types, "pub struct {id} {{ {fields} }}")?;
    writeln!(types, "impl {id} {{ pub {method} }}")
}
