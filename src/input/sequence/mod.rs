//! A plain sequence of destinations, as typed or as copied from a paper or a program.

pub(super) mod counted;
pub(super) mod items;
pub(super) mod labelled;
pub(super) mod latex;
mod layouts;
mod prefix;
pub(super) mod repeats;
mod unit;
pub(super) mod wrapping;

use std::borrow::Cow;
use std::collections::HashSet;

use self::items::{Ending, Item, items};
use self::unit::characters;
use self::wrapping::SequenceBody;
use super::label::{is_number, key};
use super::reading::MAX_NAME_CHARS;
use super::text::{closes, excerpt, filled_lines, is_among, offset, opens};
use super::unicode::composed;
use super::{Collector, ReadOptions, ReadResult, Unit};
use crate::words::msg;

pub(super) fn read(text: &str, options: &ReadOptions, cars: &mut Collector) -> ReadResult {
    if options.unit == Some(Unit::Line) {
        return filled_lines(text)
            .try_for_each(|(number, line)| cars.push(line).map_err(|error| error.on_line(number)));
    }
    let text = without_remarks(&latex::without_markup(text)?, cars);
    let text = latex::with_subscripts(wrapping::without_console_indices(&text).unwrap_or(text));
    if options.unit.is_some() {
        return read_body(&text, &wrapping::unwrap(&text, &text)?, options, cars);
    }
    cars.free_text.clone_from(&text);
    let read_cars = |text: &str, cars: &mut Collector| read_guessing(text, options, cars);
    if counted::read(&text, cars, &read_cars)? {
        Ok(())
    } else {
        read_cars(&text, cars)
    }
}

/// Reads a text that has no count before its cars, and guesses its layout and its unit.
fn read_guessing(text: &str, options: &ReadOptions, cars: &mut Collector) -> ReadResult {
    let simplified = layouts::simplified(text, cars);
    let text = simplified.as_deref().unwrap_or(text);
    text.clone_into(&mut cars.free_text);
    let below_title = layouts::without_title(text, cars);
    let after_label = labelled::without_label(below_title, cars);
    let body = wrapping::unwrap(text, after_label)?;
    cars.free_text_start = (!body.is_bracketed).then(|| offset(text, body.text));
    read_body(text, &body, options, cars)
}

/// Reads `body`, a slice of `text`.
pub(super) fn read_body(
    text: &str,
    body: &SequenceBody<'_>,
    options: &ReadOptions,
    cars: &mut Collector,
) -> ReadResult {
    for prefix in &body.prefixes {
        prefix::account_for(text, prefix, body.text, cars);
    }
    let mut items = items(text, body.text)?;
    drop_full_stop(&mut items);
    let counts = repeats::CountNotation::of(&mut items, options);
    let unit = match options.unit {
        Some(unit) => unit,
        None => {
            unit::guess(&items, body, &counts, cars).map_err(|error| error.at(text, body.text))?
        }
    };
    if unit == Unit::Name {
        items = join_wrapped_names(items, cars);
    }
    for item in &items {
        let mut push = |label: &str| {
            for (name, count) in counts.split(label)? {
                cars.push_many(check_bare(name, body.is_bracketed)?, count)?;
            }
            Ok(())
        };
        let pushed = match unit {
            _ if item.is_quoted || item.text.is_empty() => cars.push(&item.text),
            Unit::Character => characters(&composed(&item.text)).try_for_each(push),
            Unit::Word => item.text.split_whitespace().try_for_each(push),
            Unit::Name | Unit::Line => push(&item.text),
        };
        pushed.map_err(|error| error.at(text, item.source))?;
    }
    if !counts.subscripts_count {
        cars.notes.push(msg!(read_subscripts_in_names));
    }
    Ok(())
}

/// Cuts `  # a remark` from the ends of lines.
fn without_remarks(text: &str, cars: &mut Collector) -> String {
    let mut remarks = 0;
    let mut plain = String::with_capacity(text.len());
    for line in text.lines() {
        let is_outside_quotes = |before: &str| {
            before.matches('"').count().is_multiple_of(2) && !before.contains("\\\"")
        };
        let cut = line
            .split_once(" # ")
            .filter(|(before, _)| is_outside_quotes(before));
        remarks += usize::from(cut.is_some());
        plain.extend([cut.map_or(line, |(before, _)| before), "\n"]);
    }
    if remarks > 0 {
        cars.notes.push(msg!(read_skipped_remarks, count = remarks));
    }
    plain
}

/// Removes a full stop after the last car, unless the same name has it elsewhere too.
fn drop_full_stop(items: &mut [Item<'_>]) {
    let Some((last, others)) = items.split_last_mut() else {
        return;
    };
    if let Some(bare) = last
        .text
        .strip_suffix(['.', '。'])
        .filter(|bare| !bare.is_empty() && !bare.ends_with('.'))
        && !last.is_quoted
        && !others.iter().any(|other| other.text == last.text)
    {
        last.text = Cow::Owned(bare.to_owned());
    }
}

/// Joins the names that a line break has cut in two, in a list with commas. A break is inside a
/// name if the joined name stands elsewhere, or if the other lines end in commas.
fn join_wrapped_names<'a>(items: Vec<Item<'a>>, cars: &mut Collector) -> Vec<Item<'a>> {
    let endings = |ending| items.iter().filter(|item| item.ending == ending).count();
    if endings(Ending::Line) == 0 || endings(Ending::Separator) == 0 {
        return items;
    }
    let lines_end_in_commas = endings(Ending::SeparatorAndLine) >= endings(Ending::Line);
    let known: HashSet<_> = items.iter().map(|item| key(&item.text)).collect();
    let mut joined: Vec<Item<'a>> = Vec::new();
    let (mut joins, mut breaks) = (0_usize, 0_usize);
    for item in items {
        if let Some(head) = joined
            .last_mut()
            .filter(|head| head.ending == Ending::Line && !head.is_quoted && !item.is_quoted)
        {
            let name = format!("{} {}", head.text, item.text);
            if known.contains(&key(&name)) || (lines_end_in_commas && name.len() < MAX_NAME_CHARS) {
                (head.text, head.ending) = (Cow::Owned(name), item.ending);
                joins += 1;
                continue;
            }
            breaks += 1;
        }
        joined.push(item);
    }
    if joins > 0 {
        cars.notes.push(msg!(read_joined_names, count = joins));
    }
    if breaks > 0 {
        cars.notes.push(msg!(read_line_ends_part, count = breaks));
    }
    joined
}

/// Refuses an unquoted label that is notation and not a name, and drops R's `L` from `1L`.
fn check_bare(label: &str, is_bracketed: bool) -> ReadResult<&str> {
    let is_stray = label.starts_with(opens)
        || label.matches(opens).count() != label.matches(closes).count()
        || label.find(closes) < label.find(opens);
    let is_range = || {
        label
            .split_once(':')
            .is_some_and(|(from, to)| is_number(from) && is_number(to))
    };
    let is_entry = |(name, value): (&str, &str)| is_number(name) || value.starts_with(['\'', '"']);
    if is_stray {
        Err(msg!(read_stray_bracket, text = excerpt(label)).into())
    } else if is_bracketed && label.split_once(": ").is_some_and(is_entry) {
        Err(msg!(read_key_and_value, text = excerpt(label)).into())
    } else if label.contains("...") || label.contains('…') || (is_bracketed && is_range()) {
        Err(msg!(read_ellipsis, text = excerpt(label)).into())
    } else if is_bracketed && is_among(label, "null None NA NaN nan NULL undefined n/a N/A") {
        Err(msg!(read_missing_value, text = excerpt(label)).into())
    } else {
        Ok(label
            .strip_suffix('L')
            .filter(|digits| is_bracketed && is_number(digits))
            .unwrap_or(label))
    }
}
