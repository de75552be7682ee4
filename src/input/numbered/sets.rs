//! The paper's set notation: `S_1 = {1, 3}, S_2 = {2}`, or just `{{1, 3}, {2}}`.

use super::{CarSets, StatedCounts};
use crate::input::reading::MAX_NAME_CHARS;
use crate::input::sequence::latex;
use crate::input::text::{excerpt, is_comma};
use crate::input::{Collector, ReadError, ReadResult, unicode};
use crate::words::msg;

pub(in crate::input) fn matches(text: &str) -> bool {
    !text.contains('"') && (has_named_sets(text) || has_nested_sets(text))
}

/// Removes the spaces, and LaTeX's backslash, that may stand before a brace.
fn up_to_brace(text: &str) -> &str {
    text.trim_start().trim_start_matches('\\')
}

/// Whether the text assigns two sets, or one that has a name such as `S_1`.
fn has_named_sets(text: &str) -> bool {
    let mut assignments = text
        .match_indices('=')
        .map(|(at, _)| at)
        .filter(|&at| up_to_brace(&text[at + 1..]).starts_with('{'));
    let Some(first) = assignments.next() else {
        return false;
    };
    let name = text[..first].trim_end().trim_end_matches('}');
    let before_index = name.trim_end_matches(|c: char| c.is_numeric() || "_{ ".contains(c));
    let is_numbered = name.ends_with(char::is_numeric) && before_index.ends_with(['S', 's']);
    is_numbered || assignments.next().is_some()
}

/// Whether the first brace opens a set of sets. In `{{5}_{2}…}` the inner braces are LaTeX's
/// counts.
fn has_nested_sets(text: &str) -> bool {
    let Some((_, inside)) = text.split_once('{') else {
        return false;
    };
    up_to_brace(inside)
        .strip_prefix('{')
        .is_some_and(|members| {
            members.trim_start().starts_with(char::is_numeric) && !members.contains("}_")
        })
}

pub(in crate::input) fn read(text: &str, cars: &mut Collector) -> ReadResult {
    let text = &without_subscript_braces(&latex::without_markup(text)?);
    let (mut sets, mut counts) = (CarSets::default(), StatedCounts::default());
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
        // A set such as `S = {S_1, S_2}` lists the other sets, and holds no cars.
        if members.trim_start().starts_with('S') {
            continue;
        }
        sets.add(text, name, members)?;
    }
    sets.finish(&counts, cars)
}

/// Rewrites `S_{10}` as `S_ 10 `, so that the only braces left are those of sets.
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
    // One character too many is kept, so that the name is still refused for its length.
    let written: String = name.trim().chars().take(MAX_NAME_CHARS + 1).collect();
    let label = unicode::plain(&written);
    let label = index_in(&label).unwrap_or(&label);
    (&named[..named.len() - name.len()], Some(label.to_owned()))
}

/// Returns the index in a set's name such as `S_1`, `S1` or `S_Bern`. That index is the
/// destination.
fn index_in(name: &str) -> Option<&str> {
    let rest = name.strip_prefix(['S', 's'])?;
    let index = rest
        .trim_start_matches(['_', ' ', '('])
        .trim_end_matches(')');
    (index.starts_with(char::is_numeric) || rest.starts_with('_')).then_some(index)
}

/// Reads the text between the sets. It may have words and stated counts, but no other numbers.
fn read_prose(text: &str, prose: &str, counts: &mut StatedCounts) -> ReadResult {
    let clauses = prose
        .split(|c| is_comma(c) || c == '\n')
        .flat_map(|clause| clause.split(" and "));
    for clause in clauses {
        if clause.contains(char::is_numeric) && !counts.read(clause) {
            return Err(
                ReadError::from(msg!(read_outside_sets, text = excerpt(clause))).at(text, clause),
            );
        }
    }
    Ok(())
}
