//! Cuts the body of a sequence at its separators, except within quotes.

use std::borrow::Cow;

use crate::input::ReadResult;
use crate::input::text::is_comma;
use crate::model::{MAX_CARS, TrainError};
use crate::words::msg;

/// A text with more items is refused early, to bound the memory. The limit is above that for cars,
/// because a name that is wrapped over two lines makes two items.
const MOST_ITEMS: usize = 2 * MAX_CARS;

/// The thing that ends an item.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ending {
    Separator,
    /// A separator that is the last thing on its line.
    SeparatorAndLine,
    Line,
    /// Only spaces, as between two quoted names, or the end of the text.
    Nothing,
}

/// The text between two separators. It may hold several cars, if spaces separate them.
pub(super) struct Item<'a> {
    /// The item as a slice of the input, which gives an error its place.
    pub source: &'a str,
    pub text: Cow<'a, str>,
    pub is_quoted: bool,
    pub ending: Ending,
}

/// Cuts `body`, a slice of `text`, into items. An item is empty where two separators meet.
pub(super) fn items<'a>(text: &str, body: &'a str) -> ReadResult<Vec<Item<'a>>> {
    let body = body.trim_end_matches(|c: char| c.is_whitespace() || is_comma(c));
    let by_tabs = is_spreadsheet_row(body);
    let separates = |c: char| if by_tabs { c == '\t' } else { is_comma(c) };
    let is_space = |c: char| c.is_whitespace() && c != '\n' && !separates(c);
    let mut items = Vec::new();
    let mut rest = body.trim_start();
    while !rest.is_empty() {
        if items.len() > MOST_ITEMS {
            return Err(TrainError::TooManyCars.into());
        }
        let quoted = quoted(rest).map_err(|error| error.at(text, rest))?;
        let length = match &quoted {
            Some((length, _)) => *length,
            None => rest
                .find(|c| c == '\n' || c == '\t' || separates(c))
                .unwrap_or(rest.len()),
        };
        let (source, after) = rest.split_at(length);
        let (mut ending, mut next) = (Ending::Nothing, after.trim_start_matches(is_space));
        if next.starts_with('\n') {
            (ending, next) = (Ending::Line, next.trim_start());
        }
        if let Some(after) = next.strip_prefix(separates) {
            (ending, next) = (Ending::Separator, after.trim_start_matches(is_space));
            let after_empty_cells = next.trim_start_matches(|c| by_tabs && c == '\t');
            if after_empty_cells.starts_with('\n') {
                (ending, next) = (Ending::SeparatorAndLine, next.trim_start());
            }
        }
        let is_quoted = quoted.is_some();
        let text = quoted.map_or(Cow::Borrowed(source.trim_end()), |(_, name)| {
            Cow::Owned(name)
        });
        items.push(Item {
            source,
            text,
            is_quoted,
            ending,
        });
        rest = next;
    }
    Ok(items)
}

/// Whether tabs separate the cells, so that any comma belongs to a name.
fn is_spreadsheet_row(body: &str) -> bool {
    let is_cell =
        |cell: &str| !cell.trim().ends_with(is_comma) && !cell.trim().starts_with(is_comma);
    body.lines().any(|line| line.trim().contains('\t'))
        && body.split(['\t', '\n']).all(is_cell)
        && (!body.contains(is_comma) || body.contains(char::is_alphabetic))
}

/// Reads the quoted name that `rest` begins with, if any. Returns its length with the quotes, and
/// the name.
pub(in crate::input) fn quoted(rest: &str) -> ReadResult<Option<(usize, String)>> {
    let mut characters = rest.char_indices().peekable();
    let closers: &[char] = match characters.next() {
        Some((_, '"')) => &['"'],
        Some((_, '\'')) => &['\''],
        Some((_, '“' | '„' | '”')) => &['”', '“'],
        Some((_, '‘')) => &['’'],
        _ => return Ok(None),
    };
    // A lone apostrophe may begin a name, as in 's-Hertogenbosch.
    let is_apostrophe = rest.starts_with(['\'', '‘']);
    let may_follow_name = |c: char| c.is_whitespace() || is_comma(c) || c == '}';
    let mut name = String::new();
    while let Some((at, character)) = characters.next().filter(|&(_, c)| c != '\n') {
        let escapes = |&(_, next): &(usize, char)| match character {
            '\\' => closers.contains(&next) || next == '\\',
            _ => character == '"' && next == '"' && closers == ['"'],
        };
        if let Some((_, escaped)) = characters.next_if(escapes) {
            name.push(escaped);
        } else if !closers.contains(&character) {
            name.push(character);
        } else if characters
            .peek()
            .is_none_or(|&(_, next)| may_follow_name(next))
        {
            let length = at + character.len_utf8();
            // A valid JSON string is decoded as one, so that escapes such as `\u00fc` work.
            let name = serde_json::from_str(&rest[..length]).unwrap_or(name);
            return Ok(Some((length, name)));
        } else {
            break;
        }
    }
    if is_apostrophe {
        Ok(None)
    } else {
        Err(msg!(read_quote_not_closed).into())
    }
}
