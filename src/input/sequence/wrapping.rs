//! Strips the text that surrounds a sequence when it is copied from a paper or a program.

use super::prefix;
use crate::input::headings::{names_destination, names_train};
use crate::input::text::{BRACKETS, excerpt, is_comma, opens};
use crate::input::{ReadError, ReadResult};
use crate::words::msg;

/// The calls that make a list in R, Python and Rust.
const CONSTRUCTORS: [&str; 10] = [
    "c",
    "array",
    "np.array",
    "numpy.array",
    "list",
    "tuple",
    "factor",
    "pd.Series",
    "vec!",
    "tensor",
];
/// A sequence in this many pairs of brackets is refused, which bounds the passes over the text.
const MAX_NESTING: usize = 8;
/// A longer text before `=` is not the name of a variable.
const MOST_VARIABLE_CHARS: usize = 40;

/// The part of a sequence that holds the cars.
pub(in crate::input) struct SequenceBody<'a> {
    pub text: &'a str,
    pub is_bracketed: bool,
    /// The labels and calls that stand before the brackets, from the outside in.
    pub prefixes: Vec<&'a str>,
}

/// Strips `σ =`, a call or a label, brackets and a full stop after them from `part`, a slice of
/// `text`.
pub(in crate::input) fn unwrap<'a>(text: &str, part: &'a str) -> ReadResult<SequenceBody<'a>> {
    let mut body = without_assignment(part.trim()).trim_start();
    let mut prefixes = Vec::new();
    for depth in 0..MAX_NESTING {
        let mut inner = without_constructor(body);
        if let Some(prefix) = prefix::before_list(inner) {
            prefixes.push(prefix.trim());
            inner = &inner[prefix.len()..];
        }
        let Some(&(open, close)) = BRACKETS.iter().find(|(open, _)| inner.starts_with(*open))
        else {
            return Ok(SequenceBody {
                text: body,
                is_bracketed: depth > 0,
                prefixes,
            });
        };
        let trimmed = inner.trim_end_matches(|c: char| {
            c.is_whitespace() || is_comma(c) || matches!(c, '.' | '。')
        });
        let trimmed = trimmed
            .rsplit_once(", dtype=")
            .filter(|_| depth > 0)
            .map_or(trimmed, |(list, _)| list);
        let Some(inside) = trimmed[open.len_utf8()..].strip_suffix(close) else {
            if let Some((_, after)) = trimmed.rsplit_once(close) {
                let cause = msg!(read_after_bracket, text = excerpt(after));
                return Err(ReadError::from(cause).at(text, after));
            }
            let cause = msg!(
                read_bracket_never_closed,
                open = open.to_string(),
                close = close.to_string()
            );
            return Err(ReadError::from(cause).at(text, inner));
        };
        body = inside.trim();
    }
    Err(ReadError::from(msg!(read_nested_too_deeply)).at(text, body))
}

/// Returns the right side of an assignment such as `σ = (1, 2, 1)`, or the whole text if it is not
/// one.
pub(super) fn without_assignment(text: &str) -> &str {
    let is_name = |&(name, _): &(&str, &str)| {
        name.chars().nth(MOST_VARIABLE_CHARS).is_none()
            && !name.contains(|c| is_comma(c) || matches!(c, '"' | '\n' | '\t'))
            && name.contains(char::is_alphabetic)
            && !name.strip_prefix('c').unwrap_or(name).starts_with('(')
            && !name.starts_with(opens)
    };
    let mut sides = ["<-", ":=", "=", "＝", ":"]
        .iter()
        .filter_map(|operator| text.split_once(operator));
    let Some((name, value)) = sides.find(is_name) else {
        return text;
    };
    let is_call =
        prefix::before_list(value).is_some_and(|prefix| prefix::is_call(prefix.trim_start()));
    let is_list = is_call || without_constructor(value.trim_start()).starts_with(opens);
    let is_numbers = value.contains(is_comma) && !value.contains(char::is_alphabetic);
    let names_column = names_destination(name) && name.ends_with(' ') && !value.contains('=');
    if names_train(name) || names_column || is_list || is_numbers {
        value
    } else {
        text
    }
}

fn without_constructor(text: &str) -> &str {
    let mut arguments = CONSTRUCTORS
        .iter()
        .filter_map(|name| text.strip_prefix(name));
    arguments
        .find(|rest| rest.starts_with(['(', '[']))
        .unwrap_or(text)
}

/// Replaces by spaces the indices `[1]`, `[26]` … that R prints at the start of each line. It
/// returns `None` unless every filled line has one.
pub(super) fn without_console_indices(text: &str) -> Option<String> {
    let index_width = |line: &str| {
        let (index, rest) = line.trim_start().strip_prefix('[')?.split_once("] ")?;
        (index.parse::<u32>().is_ok() && !rest.trim().is_empty()).then(|| line.len() - rest.len())
    };
    let blank = |line: &str| match index_width(line) {
        Some(width) => Some(" ".repeat(width) + &line[width..]),
        None => line.trim().is_empty().then(|| line.to_owned()),
    };
    text.split_inclusive('\n').map(blank).collect()
}
