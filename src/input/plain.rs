//! What every form of text goes through first: the size limit, line ends, comments and hidden cells.

use super::row::{LeftOut, Role};
use super::text::{HIDDEN_COLUMNS_MARK, HIDDEN_MARK, is_binary, is_comment, is_invisible};
use super::{Lines, MAX_INPUT_BYTES, Outcome, ReadError, ReadOptions, Table};
use crate::words::{Message, msg, shortened};

/// The text with `\n` for every line end, and without marks that cannot be seen.
pub(super) fn normalise(text: &str) -> Outcome<String> {
    if text.len() > MAX_INPUT_BYTES {
        return Err(ReadError::too_large());
    }
    let mut normal = String::with_capacity(text.len());
    // Old DOS programs end a file with Ctrl-Z.
    for character in text
        .trim_end_matches('\u{1a}')
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .chars()
    {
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

/// The text without its list of a sheet's hidden columns, and that list.
pub(super) fn split_hidden_columns(text: &str) -> (&str, Lines) {
    let split = text.rsplit_once(HIDDEN_COLUMNS_MARK);
    split
        .and_then(|(rows, columns)| Some((rows, columns.parse().ok()?)))
        .unwrap_or((text, Lines::default()))
}

/// Names the hidden columns, but for those that the user has chosen.
pub(super) fn note_hidden(mut hidden: Lines, table: Option<&Table>) -> Option<Message> {
    for column in table
        .iter()
        .flat_map(|table| [table.layout.column, table.layout.car_column])
        .flatten()
    {
        hidden.remove(column + 1..=column + 1);
    }
    let columns = shortened(&hidden.to_string(), 30);
    (!hidden.is_empty()).then(|| msg!(read_hidden_columns, count = hidden.count(), columns))
}

/// The text with its comments and left-out lines empty, so that the others keep their numbers.
pub(super) fn chosen(
    text: &str,
    options: &ReadOptions,
    hidden_columns: &Lines,
) -> (String, LeftOut) {
    let (mut plain, mut left_out) = (String::with_capacity(text.len()), LeftOut::default());
    for (number, line) in (1..).zip(text.lines()) {
        if options.leave_out.contains(number) {
            left_out.add(number, Role::Chosen);
        } else if is_comment(line) && !options.take.contains(number) {
            left_out.add(
                number,
                if line.starts_with(HIDDEN_MARK) {
                    Role::Hidden
                } else {
                    Role::Comment
                },
            );
        } else {
            let cells = (1..).zip(
                line.strip_prefix(HIDDEN_MARK)
                    .unwrap_or(line)
                    .split_inclusive('\t'),
            );
            plain.extend(
                cells
                    .filter(|(column, _)| !hidden_columns.contains(*column))
                    .map(|(_, cell)| cell),
            );
        }
        plain.push('\n');
    }
    (plain, left_out)
}

pub(super) fn without_comments(text: &str) -> String {
    chosen(text, &ReadOptions::default(), &Lines::default()).0
}
