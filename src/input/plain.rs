//! The first step for every form of text. It applies the size limit, unifies line ends, and removes
//! comments and hidden cells.

use super::row::{LeftOutLines, Role, abridged};
use super::text::{HIDDEN_COLUMNS_MARK, HIDDEN_MARK, is_binary, is_comment, is_invisible};
use super::{Lines, MAX_INPUT_BYTES, ReadError, ReadOptions, ReadResult, Table};
use crate::words::{Message, msg};

/// Returns the text with `\n` for every line end, and without invisible characters.
pub(super) fn normalise(text: &str) -> ReadResult<String> {
    if text.len() > MAX_INPUT_BYTES {
        return Err(ReadError::too_large());
    }
    let mut normal = String::with_capacity(text.len());
    // Old DOS programs end a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1a}');
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
    for character in text.chars() {
        match character {
            '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => normal.push('\n'),
            _ if is_invisible(character) => {}
            _ if is_binary(character) => {
                let cause = msg!(
                    read_control_character,
                    code = format!("U+{:04X}", u32::from(character))
                );
                return Err(ReadError::from(cause).at(&normal, &normal[normal.len()..]));
            }
            _ => normal.push(character),
        }
    }
    if normal.trim().is_empty() {
        Err(msg!(read_empty).into())
    } else {
        Ok(normal)
    }
}

/// Splits off the last line that lists a sheet's hidden columns. Returns the rest and those
/// columns.
pub(super) fn split_hidden_columns(text: &str) -> (&str, Lines) {
    let split = text.rsplit_once(HIDDEN_COLUMNS_MARK);
    split
        .and_then(|(rows, columns)| Some((rows, columns.parse().ok()?)))
        .unwrap_or((text, Lines::default()))
}

/// Returns a note that names the hidden columns, except those that the user has chosen to read.
pub(super) fn note_hidden(mut hidden: Lines, table: Option<&Table>) -> Option<Message> {
    if let Some(Table { layout, .. }) = table {
        for column in [layout.column, layout.car_column].into_iter().flatten() {
            hidden.remove(column + 1..=column + 1);
        }
    }
    let columns = abridged(&hidden);
    (!hidden.is_empty()).then(|| msg!(read_hidden_columns, count = hidden.count(), columns))
}

/// Returns the text without comments, left-out lines and hidden columns, and the lines that it
/// removed. A removed line stays as an empty one, so that the others keep their numbers.
pub(super) fn chosen(
    text: &str,
    options: &ReadOptions,
    hidden_columns: &Lines,
) -> (String, LeftOutLines) {
    let (mut plain, mut left_out) = (String::with_capacity(text.len()), LeftOutLines::default());
    for (number, line) in (1..).zip(text.lines()) {
        if options.leave_out.contains(number) {
            left_out.add(number, Role::Chosen);
        } else if is_comment(line) && !options.take.contains(number) {
            let role = if line.starts_with(HIDDEN_MARK) {
                Role::Hidden
            } else {
                Role::Comment
            };
            left_out.add(number, role);
        } else {
            let cells = line.strip_prefix(HIDDEN_MARK).unwrap_or(line);
            for (column, cell) in (1..).zip(cells.split_inclusive('\t')) {
                if !hidden_columns.contains(column) {
                    plain.push_str(cell);
                }
            }
        }
        plain.push('\n');
    }
    (plain, left_out)
}

pub(super) fn without_comments(text: &str) -> String {
    chosen(text, &ReadOptions::default(), &Lines::default()).0
}
