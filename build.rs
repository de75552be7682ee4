//! Makes a type of each message in `locales/en`, so that `msg!` with an unknown name, or with a
//! missing or misspelt argument, does not compile.

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use fluent_syntax::ast::Entry;

#[path = "src/words/variables.rs"]
mod variables;

fn main() -> Result<(), Box<dyn Error>> {
    // Cargo takes a relative path in a git checkout for unchanged, even once the commit is another.
    println!(
        "cargo::rerun-if-changed={}/locales/en",
        std::env::var("CARGO_MANIFEST_DIR")?
    );
    let files = fs::read_dir("locales/en")?.map(|entry| entry.map(|entry| entry.path()));
    let (mut catalogue, mut types) = (String::new(), String::new());
    for file in files.collect::<Result<BTreeSet<_>, _>>()? {
        // What is said before the wasm has started is for the start script alone.
        if file.extension().is_some_and(|extension| extension == "ftl")
            && !file.ends_with("start.ftl")
        {
            let text = fs::read_to_string(&file)?;
            write_types(&text, &mut types)
                .map_err(|cause| format!("{}: {cause}", file.display()))?;
            catalogue.extend(
                text.lines()
                    .filter(|line| !line.starts_with('#'))
                    .flat_map(|line| [line, "\n"]),
            );
        }
    }
    let out = env::var("OUT_DIR")?;
    fs::write(Path::new(&out).join("messages.rs"), types)?;
    fs::write(Path::new(&out).join("en.ftl"), catalogue)?;
    Ok(())
}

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
        let pattern = message
            .value
            .as_ref()
            .ok_or_else(|| format!("{id} has no text"))?;
        let names = Vec::from_iter(variables::of(pattern));
        let each =
            |form: fn(&str) -> String| names.iter().map(|name| form(name)).collect::<String>();
        writeln!(
            types,
            "pub struct {id} {{ {} }}",
            each(|name| format!("pub {name}: Argument, "))
        )?;
        let constructor = if names.is_empty() {
            format!("const fn message(self) -> Message {{ Message::plain(\"{id}\") }}")
        } else {
            let (signature, values) = (
                each(|name| format!(" {name}")),
                each(|name| format!("self.{name}, ")),
            );
            format!(
                "fn message(self) -> Message {{ Message::new(\"{id}{signature}\", [{values}]) }}"
            )
        };
        writeln!(types, "impl {id} {{ pub {constructor} }}")?;
    }
    Ok(())
}
