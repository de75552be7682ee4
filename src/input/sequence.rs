//! A plain sequence of destinations, as typed or as copied from a paper or a program.

use std::borrow::Cow;
use std::collections::HashSet;

use super::error::quoted;
use super::items::{Ending, Item, items};
use super::label::{Labels, is_number, key};
use super::text::{filled_lines, is_comma};
use super::unicode::{composed, is_accent};
use super::wrapping::{self, Body, closes, opens};
use super::{ReadError, Unit, layouts};
use crate::words::counted;

pub(super) fn read(text: &str, unit: Option<Unit>, labels: &mut Labels) -> Result<(), ReadError> {
    if unit == Some(Unit::Line) {
        return filled_lines(text)
            .try_for_each(|(number, line)| labels.push(line).map_err(|error| error.on_line(number)));
    }
    let plain = wrapping::without_latex(text)?.or_else(|| wrapping::without_console_indices(text));
    let text = without_remarks(plain.as_deref().unwrap_or(text), labels);
    let text = &unit.is_none().then(|| layouts::simplified(&text, labels)).flatten().unwrap_or(text);
    let untitled = if unit.is_none() { without_title(text, labels) } else { text };
    read_body(text, &wrapping::unwrap(text, untitled)?, unit, labels)
}

/// Reads `body`, a slice of `text`.
pub(super) fn read_body(
    text: &str,
    body: &Body<'_>,
    unit: Option<Unit>,
    labels: &mut Labels,
) -> Result<(), ReadError> {
    let mut items = items(text, body.text)?;
    drop_full_stop(&mut items);
    let unit = match unit {
        Some(unit) => unit,
        None => guess_unit(&items, body, labels).map_err(|error| error.at(text, body.text))?,
    };
    if unit == Unit::Name {
        items = join_wrapped_names(items, labels);
    }
    if let Some(name) = possible_heading(&items, unit).filter(|_| !body.is_bracketed) {
        labels.notes.push(format!("Read {} as a car; delete it if it is a heading.", quoted(name)));
    }
    for item in &items {
        let mut push = |label: &str| {
            let checked = if item.is_quoted { Ok(label) } else { check_bare(label, body.is_bracketed) };
            checked.and_then(|label| labels.push(label)).map_err(|error| error.at(text, item.source))
        };
        match unit {
            _ if item.is_quoted || item.text.is_empty() => push(&item.text)?,
            Unit::Character => characters(&composed(&item.text)).try_for_each(push)?,
            Unit::Word => item.text.split_whitespace().try_for_each(push)?,
            Unit::Name | Unit::Line => push(&item.text)?,
        }
    }
    Ok(())
}

/// Cuts `  # a remark` from the ends of lines.
fn without_remarks(text: &str, labels: &mut Labels) -> String {
    let mut remarks = 0;
    let mut plain = String::with_capacity(text.len());
    for line in text.lines() {
        let cut = line
            .split_once(" # ")
            .filter(|(before, _)| before.matches('"').count() % 2 == 0 && !before.contains("\\\""));
        remarks += usize::from(cut.is_some());
        plain.extend([cut.map_or(line, |(before, _)| before), "\n"]);
    }
    labels.note_skipped(remarks, "comment");
    plain
}

/// A line of words above nothing but numbers is a title.
fn without_title<'a>(text: &'a str, labels: &mut Labels) -> &'a str {
    match text.trim_start().split_once('\n') {
        Some((title, rest))
            if title.starts_with(char::is_alphabetic)
                && !title.contains(|c| is_comma(c) || opens(c) || matches!(c, '\t' | '='))
                && !rest.contains(char::is_alphabetic)
                && rest
                    .split(|c: char| !c.is_numeric())
                    .filter(|digits| !digits.is_empty())
                    .nth(2)
                    .is_some() =>
        {
            labels.notes.push(format!("Skipped the title {}.", quoted(title)));
            labels.alternative = Some(Unit::Word);
            rest
        }
        _ => text,
    }
}

/// The top of a column, if it is a name that no other car has. Nothing tells it from a heading.
fn possible_heading<'a>(items: &'a [Item<'_>], unit: Unit) -> Option<&'a str> {
    let (first, rest) = items.split_first()?;
    let is_one_car = |item: &Item<'_>| unit == Unit::Name || !item.text.contains(char::is_whitespace);
    let is_column = rest.split_last()?.1.iter().chain([first]).all(|item| item.ending == Ending::Line);
    let is_name = !first.text.contains(char::is_numeric) && characters(&first.text).nth(1).is_some();
    let is_unique = !rest.iter().any(|item| item.text.eq_ignore_ascii_case(&first.text));
    (is_column && is_name && is_unique && items.iter().all(is_one_car)).then_some(&first.text)
}

/// A closing full stop is punctuation, unless the name has it elsewhere too.
fn drop_full_stop(items: &mut [Item<'_>]) {
    let Some((last, others)) = items.split_last_mut() else { return };
    if let Some(bare) =
        last.text.strip_suffix(['.', '。']).filter(|bare| !bare.is_empty() && !bare.ends_with('.'))
        && !last.is_quoted
        && !others.iter().any(|other| other.text == last.text)
    {
        last.text = Cow::Owned(bare.to_owned());
    }
}

/// Decides whether spaces part cars or belong to names.
fn guess_unit(items: &[Item<'_>], body: &Body<'_>, labels: &mut Labels) -> Result<Unit, ReadError> {
    let bare = || items.iter().filter(|item| !item.is_quoted).map(|item| &*item.text);
    if let [only] = items
        && !(only.is_quoted
            || body.is_bracketed
            || only.text.contains(char::is_whitespace)
            || body.text.contains(is_comma))
    {
        return lone_word(&only.text, labels);
    }
    let is_short = |word: &str| is_number(word) || characters(word).nth(1).is_none() || word == "...";
    if bare().flat_map(str::split_whitespace).all(is_short)
        || !bare().any(|name| name.contains(char::is_whitespace))
    {
        return Ok(Unit::Word);
    }
    if body.text.contains(|c| is_comma(c) || c == '\t') {
        return Ok(Unit::Name);
    }
    let is_list = |line: &str| {
        let words: Vec<_> = line.split_whitespace().take(6).collect();
        words.len() > 5 || (1..words.len()).any(|index| words[..index].contains(&words[index]))
    };
    let (unit, other, note) = if items.len() == 1 || bare().any(is_list) {
        (Unit::Word, Unit::Name, "Read a word a car.")
    } else {
        (Unit::Name, Unit::Word, "Read a line a car.")
    };
    labels.notes.push(note.into());
    labels.alternative = Some(other);
    Ok(unit)
}

fn lone_word(word: &str, labels: &mut Labels) -> Result<Unit, ReadError> {
    if let Some(mark) = word.chars().find(char::is_ascii_punctuation) {
        if word.matches(mark).nth(1).is_some() {
            return Err(ReadError::new(format!(
                "“{mark}” does not part cars; use commas, semicolons or spaces"
            )));
        }
        return Ok(Unit::Name);
    }
    if characters(word).nth(1).is_some() {
        labels.notes.push("Read a character a car.".into());
        labels.alternative = Some(Unit::Name);
    }
    Ok(Unit::Character)
}

/// Each character with the accents that follow it.
fn characters(word: &str) -> impl Iterator<Item = &str> {
    let mut rest = word;
    let next = move || {
        let first = rest.chars().next()?.len_utf8();
        let character;
        (character, rest) = rest.split_at(rest.len() - rest[first..].trim_start_matches(is_accent).len());
        Some(character)
    };
    std::iter::from_fn(next).filter(|character| !character.trim().is_empty())
}

/// In a list with commas, a line may break inside a name. It did if the joined name stands
/// elsewhere, or if the other lines end in commas.
fn join_wrapped_names<'a>(items: Vec<Item<'a>>, labels: &mut Labels) -> Vec<Item<'a>> {
    let endings = |ending| items.iter().filter(|item| item.ending == ending).count();
    if endings(Ending::Line) == 0 || endings(Ending::Separator) == 0 {
        return items;
    }
    let lines_end_in_commas = endings(Ending::SeparatorAndLine) >= endings(Ending::Line);
    let known: HashSet<_> = items.iter().map(|item| key(&item.text)).collect();
    let mut joined: Vec<Item<'a>> = Vec::new();
    let (mut joins, mut breaks) = (0, 0);
    for item in items {
        if let Some(head) =
            joined.last_mut().filter(|head| head.ending == Ending::Line && !head.is_quoted && !item.is_quoted)
        {
            let name = format!("{} {}", head.text, item.text);
            if known.contains(&key(&name)) || (lines_end_in_commas && name.len() < 200) {
                (head.text, head.ending) = (Cow::Owned(name), item.ending);
                joins += 1;
                continue;
            }
            breaks += 1;
        }
        joined.push(item);
    }
    if joins > 0 {
        labels.notes.push(format!("Joined {} that ran over a line end.", counted(joins, "name")));
    }
    if breaks > 0 {
        labels.notes.push(format!("Took {} without a comma to part two cars.", counted(breaks, "line end")));
    }
    joined
}

/// Refuses what only looks like a name, and drops R's `L` from `1L`.
fn check_bare(label: &str, is_bracketed: bool) -> Result<&str, ReadError> {
    let refuse = |cause: &str| Err(ReadError::new(format!("{} {cause}", quoted(label))));
    let is_range = || label.split_once(':').is_some_and(|(from, to)| is_number(from) && is_number(to));
    if label.starts_with(opens)
        || label.matches(opens).count() != label.matches(closes).count()
        || label.find(closes) < label.find(opens)
    {
        refuse("has a stray bracket; a train is one flat list")
    } else if label.contains("...") || label.contains('…') || (is_bracketed && is_range()) {
        refuse("stands for cars that are left out; list them all")
    } else if is_bracketed
        && ["null", "None", "NA", "NaN", "nan", "NULL", "undefined", "n/a", "N/A"].contains(&label)
    {
        refuse("is a missing value; put it in quotes if it is a name")
    } else {
        Ok(label.strip_suffix('L').filter(|digits| is_bracketed && is_number(digits)).unwrap_or(label))
    }
}
