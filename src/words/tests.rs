//! Checks that the catalogues in `locales/` agree with each other and with the code.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, Variant, VariantKey,
};

use crate::lesson::glossary::definition;

const PLURAL_CATEGORIES: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];
/// The messages of the start script, which no Rust code uses.
const START_FILE: &str = "start.ftl";

/// The variables of a message, and how it uses them.
#[derive(Default)]
struct VariableUse {
    /// The variables that the message writes out.
    written: BTreeSet<String>,
    /// The variables that the message selects by. Each has the names of its variants, except for
    /// the plural forms.
    selectors: BTreeMap<String, BTreeSet<String>>,
}

impl VariableUse {
    fn variables(&self) -> BTreeSet<&String> {
        self.written.iter().chain(self.selectors.keys()).collect()
    }

    fn keys_of(&self, variable: &str) -> BTreeSet<String> {
        self.selectors.get(variable).cloned().unwrap_or_default()
    }

    /// Records the variables of `pattern`. Fails on anything that the resolver in `catalogue.rs`
    /// would skip or write wrongly.
    fn gather(&mut self, pattern: &Pattern<&str>) -> Result<(), String> {
        for element in &pattern.elements {
            let PatternElement::Placeable { expression } = element else {
                continue;
            };
            match expression {
                Expression::Inline(inline) => self.gather_inline(inline)?,
                Expression::Select {
                    selector: InlineExpression::VariableReference { id },
                    variants,
                } => {
                    let names = variants.iter().filter_map(name_of);
                    let keys = names.filter(|name| !PLURAL_CATEGORIES.contains(name));
                    let known_keys = self.selectors.entry(id.name.into()).or_default();
                    known_keys.extend(keys.map(String::from));
                    for variant in variants {
                        self.gather(&variant.value)?;
                    }
                    check_plural_forms(id.name, variants)?;
                }
                Expression::Select { .. } => {
                    return Err("selects by something that is no variable".into());
                }
            }
        }
        Ok(())
    }

    fn gather_inline(&mut self, inline: &InlineExpression<&str>) -> Result<(), String> {
        use InlineExpression::{FunctionReference, StringLiteral, VariableReference};
        match inline {
            VariableReference { id } => drop(self.written.insert(id.name.into())),
            StringLiteral { value } if value.contains('\\') => return Err("has an escape".into()),
            StringLiteral { .. } => {}
            FunctionReference { id, arguments }
                if id.name == "TERM" && arguments.named.is_empty() =>
            {
                let [StringLiteral { value: key }, word @ StringLiteral { .. }] =
                    &arguments.positional[..]
                else {
                    return Err("gives TERM something other than a key and a word".into());
                };
                definition(key)
                    .ok_or_else(|| format!("has the term {key}, which the glossary lacks"))?;
                self.gather_inline(word)?;
            }
            _ => return Err("uses a part of Fluent that is not supported".into()),
        }
        Ok(())
    }
}

/// Returns the key of `variant` if it is a name, as in `[one]`, and not a number, as in `[1]`.
fn name_of<'a>(variant: &Variant<&'a str>) -> Option<&'a str> {
    match variant.key {
        VariantKey::Identifier { name } => Some(name),
        VariantKey::NumberLiteral { .. } => None,
    }
}

/// Checks that either all plural forms write the variable `count`, or none does. A form cannot
/// stand for one fixed number, because the Russian form `one` also covers 21, for example.
fn check_plural_forms(count: &str, variants: &[Variant<&str>]) -> Result<(), String> {
    let writes_count = |variant: &Variant<&str>| {
        let mut variable_use = VariableUse::default();
        variable_use.gather(&variant.value).is_ok() && variable_use.written.contains(count)
    };
    let is_plural_form = |variant: &&Variant<&str>| {
        name_of(variant).is_some_and(|name| PLURAL_CATEGORIES.contains(&name))
    };
    let forms: BTreeSet<_> = variants
        .iter()
        .filter(is_plural_form)
        .map(writes_count)
        .collect();
    if forms.len() > 1 {
        Err(format!(
            "has a plural form without ${count}; write it, or use [1]"
        ))
    } else {
        Ok(())
    }
}

#[derive(Default)]
struct CheckedLanguage {
    messages: BTreeMap<String, VariableUse>,
    /// The faults that can be found without comparing the language with English.
    faults: Vec<String>,
}

impl CheckedLanguage {
    fn of_files(files: impl IntoIterator<Item = PathBuf>) -> Self {
        let mut language = Self::default();
        for file in files {
            language.add(
                &file.display().to_string(),
                &fs::read_to_string(&file).unwrap(),
            );
        }
        language
    }

    fn of_text(text: &str) -> Self {
        let mut language = Self::default();
        language.add("text", text);
        language
    }

    fn add(&mut self, file: &str, text: &str) {
        let resource = fluent_syntax::parser::parse(text).unwrap_or_else(|(partial, errors)| {
            for error in errors {
                let before_error = text.bytes().take(error.pos.start);
                let line = before_error.filter(|&byte| byte == b'\n').count() + 1;
                self.faults
                    .push(format!("{file}: line {line} does not parse: {error}"));
            }
            partial
        });
        for entry in resource.body {
            let (name, outcome) = match entry {
                Entry::Message(message) => (message.id.name, self.add_message(&message)),
                Entry::Term(term) => (
                    term.id.name,
                    Err("is a Fluent term, which is not supported".into()),
                ),
                _ => continue,
            };
            if let Err(fault) = outcome {
                self.faults.push(format!("{file}: {name} {fault}"));
            }
        }
    }

    fn add_message(&mut self, message: &fluent_syntax::ast::Message<&str>) -> Result<(), String> {
        let (Some(pattern), []) = (&message.value, &message.attributes[..]) else {
            return Err("has attributes, which are not supported".into());
        };
        let mut variable_use = VariableUse::default();
        let outcome = variable_use.gather(pattern);
        match self.messages.insert(message.id.name.into(), variable_use) {
            Some(_) => Err("is defined twice".into()),
            None => outcome,
        }
    }

    fn missing_from<'a>(&self, english: &'a Self) -> Vec<&'a String> {
        english
            .messages
            .keys()
            .filter(|name| !self.messages.contains_key(*name))
            .collect()
    }

    /// Describes each message that English lacks, or whose variables differ from the English ones.
    fn departures_from(&self, english: &Self) -> Vec<String> {
        let mut departures = Vec::new();
        for (name, translated) in &self.messages {
            let fault = match english.messages.get(name) {
                Some(original) => departure(translated, original),
                None => Some("is not in English".into()),
            };
            if let Some(fault) = fault {
                departures.push(format!("{name} {fault}"));
            }
        }
        departures
    }
}

fn departure(translated: &VariableUse, english: &VariableUse) -> Option<String> {
    let (used, given) = (translated.variables(), english.variables());
    if let Some(unknown) = used.difference(&given).next() {
        return Some(format!("uses ${unknown}, which English lacks"));
    }
    for variable in given {
        let (keys, english_keys) = (translated.keys_of(variable), english.keys_of(variable));
        // A language without plurals may leave out a variable that only picks a plural form.
        let is_just_for_plurals = !english.written.contains(variable) && english_keys.is_empty();
        if !used.contains(variable) && !is_just_for_plurals {
            return Some(format!("leaves out ${variable}"));
        } else if keys != english_keys {
            return Some(format!(
                "selects ${variable} by {keys:?}, and English by {english_keys:?}"
            ));
        }
    }
    None
}

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
}

fn files_under(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let (folders, mut files): (Vec<_>, Vec<_>) = entries(folder).partition(|path| path.is_dir());
    files.retain(|file| file.extension().is_some_and(|found| found == extension));
    files.extend(
        folders
            .iter()
            .flat_map(|folder| files_under(folder, extension)),
    );
    files
}

/// Calls `find_faults` with each language and with English, and fails with all faults found.
fn check_each_language(find_faults: impl Fn(&CheckedLanguage, &CheckedLanguage) -> Vec<String>) {
    let read = |folder: &Path| CheckedLanguage::of_files(files_under(folder, "ftl"));
    let english = read(&in_project("locales/en"));
    assert!(!english.messages.is_empty());
    let mut faults = Vec::new();
    for folder in entries(&in_project("locales")).filter(|path| path.is_dir()) {
        let code = folder.file_name().unwrap().display();
        for fault in find_faults(&read(&folder), &english) {
            faults.push(format!("{code}: {fault}"));
        }
    }
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

#[test]
fn every_file_parses_and_holds_only_what_the_resolver_supports() {
    check_each_language(|language, _| language.faults.clone());
}

#[test]
fn translations_have_the_names_and_variables_of_english() {
    check_each_language(CheckedLanguage::departures_from);
}

#[test]
fn every_language_is_complete() {
    check_each_language(|language, english| {
        language
            .missing_from(english)
            .iter()
            .map(|name| format!("{name} is missing"))
            .collect()
    });
}

/// Returns the name of each message that `code` makes with the macro, outside comments.
fn names_said_in(code: &str) -> Vec<String> {
    let code: String = code
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .collect();
    let is_of_name = |character: &char| character.is_alphanumeric() || *character == '_';
    code.split("msg!(")
        .skip(1)
        .map(|rest| rest.trim_start().chars().take_while(is_of_name).collect())
        .collect()
}

#[test]
fn every_english_message_is_said_somewhere() {
    let sources = files_under(&in_project("src"), "rs")
        .into_iter()
        .filter(|file| !file.ends_with("tests.rs"));
    let said: BTreeSet<_> = sources
        .flat_map(|file| names_said_in(&fs::read_to_string(file).unwrap()))
        .collect();
    let files = files_under(&in_project("locales/en"), "ftl");
    let english =
        CheckedLanguage::of_files(files.into_iter().filter(|file| !file.ends_with(START_FILE)));
    let unused: Vec<_> = english
        .messages
        .keys()
        .filter(|name| !said.contains(*name))
        .collect();
    assert!(unused.is_empty(), "no msg! says {unused:?}");
}

#[test]
fn faults_within_a_file_are_found() {
    for (text, fault) in [
        ("a = fine\nb = { $open", "line 2 does not parse"),
        ("a = one\na = two", "a is defined twice"),
        ("a = { b }", "not supported"),
        ("a = { NUMBER($count) }", "not supported"),
        ("a = { $count ->\n *[other] { 5 }\n }", "not supported"),
        (
            "a = { $cars ->\n [one] 1 car\n *[other] { $cars } cars\n }",
            "a plural form without $cars",
        ),
        ("-brand = humpyard", "a Fluent term"),
        ("a = text\n  .title = more", "has attributes"),
        (r#"a = { "\u00a0" }"#, "has an escape"),
        (r#"a = { TERM("chain") }"#, "a key and a word"),
        (r#"a = { TERM("Kette", "Kette") }"#, "the glossary lacks"),
    ] {
        let faults = CheckedLanguage::of_text(text).faults;
        assert!(
            matches!(&faults[..], [found] if found.contains(fault)),
            "{text}: {faults:?}"
        );
    }
}

#[test]
fn departures_from_english_are_found() {
    let english = CheckedLanguage::of_text(
        "pull = { $cars ->\n [one] Pull it\n *[other] Pull them\n } off track { $track }\n\
         theme = { $is_dark ->\n [yes] Light\n *[no] Dark\n }",
    );
    let departures = |text| CheckedLanguage::of_text(text).departures_from(&english);
    assert!(departures("pull = 牵出 { $track } 道").is_empty());
    assert_eq!(departures("pull = Ziehen"), ["pull leaves out $track"]);
    assert_eq!(
        departures("pull = Gleis { $gleis }"),
        ["pull uses $gleis, which English lacks"]
    );
    assert_eq!(departures("theme = Hell"), ["theme leaves out $is_dark"]);
    assert!(
        departures("theme = { $is_dark ->\n [ja] Hell\n *[no] Dunkel\n }")[0].contains("selects")
    );
    assert_eq!(departures("push = Schieben"), ["push is not in English"]);
    assert_eq!(
        CheckedLanguage::of_text("theme = Hell").missing_from(&english),
        ["pull"]
    );
}

#[test]
fn a_sentence_begins_with_a_capital_in_any_alphabet() {
    assert_eq!(
        ["über", "поезд", "车列", ""].map(super::capitalised),
        ["Über", "Поезд", "车列", ""]
    );
}
