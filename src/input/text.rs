//! What every form of text goes through first: the size limit, line ends and comments.

use super::{MAX_INPUT_BYTES, ReadError};

/// The text with `\n` for every line end, and without marks that cannot be seen.
pub(super) fn normalise(text: &str) -> Result<String, ReadError> {
    if text.len() > MAX_INPUT_BYTES {
        return Err(ReadError::too_large());
    }
    let mut normal = String::with_capacity(text.len());
    // Old DOS programs end a file with Ctrl-Z.
    for character in text.trim_end_matches('\u{1a}').replace("\r\r\n", "\n").replace("\r\n", "\n").chars() {
        match character {
            '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => normal.push('\n'),
            _ if is_invisible(character) => {}
            _ if is_binary(character) => {
                let cause = format!(
                    "this is not text: it holds the control character U+{:04X}",
                    u32::from(character)
                );
                return Err(ReadError::new(cause).at(&normal, &normal[normal.len()..]));
            }
            _ => normal.push(character),
        }
    }
    if normal.trim().is_empty() { Err(ReadError::new("the input is empty")) } else { Ok(normal) }
}

/// Byte-order marks, soft hyphens, zero-width spaces and direction marks.
pub(super) fn is_invisible(character: char) -> bool {
    matches!(u32::from(character), 0xad | 0x200b | 0x200e | 0x200f | 0x202a..=0x202e | 0x2060 | 0x2066..=0x2069 | 0xfeff)
}

pub(super) fn is_binary(character: char) -> bool {
    (character.is_control() && !character.is_whitespace()) || matches!(character, '\u{fffe}' | '\u{ffff}')
}

/// A line that begins with `#`, other than `#12` and a spreadsheet's `#N/A`; or what Markdown, Python
/// and R print around a list.
pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim();
    let first_cell = line.split([',', ';', '\t']).next().unwrap_or(line);
    ["```", "// ", ">>> ", "dtype: ", "Levels: "].iter().any(|start| line.starts_with(start))
        || line.strip_prefix('#').is_some_and(|rest| {
            !rest.starts_with(|c: char| c.is_ascii_digit()) && !is_error_value(first_cell)
        })
}

pub(super) fn is_error_value(cell: &str) -> bool {
    let known =
        ["N/A", "NV", "REF!", "BEZUG!", "VALUE!", "WERT!", "NAME?", "DIV/0!", "NULL!", "NUM!", "ZAHL!"];
    cell.strip_prefix('#').is_some_and(|name| known.contains(&name))
}

/// The text with its comment lines left empty, and how many there were.
pub(super) fn without_comments(text: &str) -> (String, usize) {
    let mut plain = String::with_capacity(text.len());
    let mut comments = 0;
    for line in text.split_inclusive('\n') {
        comments += usize::from(is_comment(line));
        plain.push_str(if is_comment(line) { "\n" } else { line });
    }
    (plain, comments)
}

/// The lines that hold something, trimmed, each with its number.
pub(super) fn filled_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}

/// Where `part`, a slice of `text`, begins.
pub(super) fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

pub(super) fn is_comma(character: char) -> bool {
    matches!(character, ',' | ';' | '，' | '；' | '、' | '､' | '،' | '؛' | '﹐')
}
