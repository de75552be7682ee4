//! The paper's set notation: `S_1 = {1, 3}, S_2 = {2}`, or just `{{1, 3}, {2}}`.

use super::{Counts, Sets};
use crate::input::sequence::latex;
use crate::input::text::{excerpt, is_comma};
use crate::input::{Collector, Outcome, ReadError, unicode};
use crate::words::msg;

pub(in crate::input) fn matches(text: &str) -> bool {
    let mut named = text.match_indices('=').filter(|&(at, _)| {
        text[at + 1..]
            .trim_start()
            .trim_start_matches('\\')
            .starts_with('{')
    });
    let is_numbered = |at: usize| {
        let name = text[..at].trim_end().trim_end_matches('}');
        name.ends_with(char::is_numeric)
            && name
                .trim_end_matches(|c: char| c.is_numeric() || "_{ ".contains(c))
                .ends_with(['S', 's'])
    };
    let is_nested = || {
        let inner = text
            .split_once('{')
            .map(|(_, rest)| rest.trim_start().trim_start_matches('\\'));
        let members = inner.and_then(|inner| inner.strip_prefix('{'));
        members.is_some_and(|members| {
            members.trim_start().starts_with(char::is_numeric) && !members.contains("}_")
        })
    };
    !text.contains('"')
        && (named
            .next()
            .is_some_and(|(at, _)| is_numbered(at) || named.next().is_some())
            || is_nested())
}

pub(in crate::input) fn read(text: &str, cars: &mut Collector) -> Outcome {
    let text = &without_subscript_braces(&latex::without_markup(text)?);
    let (mut sets, mut counts) = (Sets::default(), Counts::default());
    for piece in text.split_inclusive('}') {
        let Some((before, members)) = piece.rsplit_once('{') else {
            read_prose(text, piece, &mut counts)?;
            continue;
        };
        let Some(members) = members.strip_suffix('}') else {
            return Err(ReadError::from(msg!(read_set_never_closed)).at(text, members));
        };
        let (prose, name) = split_name(before);
        read_prose(text, prose, &mut counts)?;
        // As in "S = {S_1, S_2}".
        if members.trim_start().starts_with('S') {
            continue;
        }
        sets.add(text, name, members)?;
    }
    sets.finish(&counts, cars)
}

/// `S_{10}` becomes `S_ 10 `, so that the only braces left are those of sets.
fn without_subscript_braces(text: &str) -> String {
    let mut pieces = text.split("_{");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |plain, piece| {
        plain + "_ " + &piece.replacen('}', " ", 1)
    })
}

/// Splits what stands before a set into earlier text and the set's label.
fn split_name(before: &str) -> (&str, Option<String>) {
    let Some(named) = before.trim_end().strip_suffix('=') else {
        return (before, None);
    };
    let mut name = named
        .rsplit(|c| is_comma(c) || matches!(c, '\n' | '{'))
        .next()
        .unwrap_or(named);
    for word in [" and ", " with "] {
        name = name.rsplit(word).next().unwrap_or(name);
    }
    let label = unicode::plain(&name.trim().chars().take(201).collect::<String>());
    let index = label.strip_prefix(['S', 's']).map(|index| {
        index
            .trim_start_matches(['_', ' ', '('])
            .trim_end_matches(')')
    });
    let label = index
        .filter(|index| index.starts_with(char::is_numeric) || label[1..].starts_with('_'))
        .unwrap_or(&label);
    (&named[..named.len() - name.len()], Some(label.to_owned()))
}

/// Between the sets there may be words and stated counts, but no other numbers.
fn read_prose(text: &str, prose: &str, counts: &mut Counts) -> Outcome {
    for clause in prose
        .split(|c| is_comma(c) || c == '\n')
        .flat_map(|clause| clause.split(" and "))
    {
        if clause.contains(char::is_numeric) && !counts.read(clause) {
            return Err(
                ReadError::from(msg!(read_outside_sets, text = excerpt(clause))).at(text, clause),
            );
        }
    }
    Ok(())
}
