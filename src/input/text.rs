//! Helpers for the lines, words and marks that every form of text has.

use std::ops::Range;

use crate::words::{Argument, msg, shortened};

/// A message quotes at most this many characters of the user's text.
const EXCERPT_CHARS: usize = 40;
/// A message lists at most this many names to choose from.
const MOST_CHOICES: usize = 12;

/// The mark before a row that its sheet hides. It makes the row a comment, which the user can still
/// take as a car.
pub(super) const HIDDEN_MARK: &str = "# hidden\t";
/// The start of a last line that lists the columns which the sheet hides.
pub(super) const HIDDEN_COLUMNS_MARK: &str = "\n# hidden columns ";
/// The text of a formula whose value the workbook does not hold. It has the form of an error value.
pub(super) const UNCALCULATED: &str = "#UNCALCULATED!";
pub(super) const BRACKETS: [(char, char); 8] = [
    ('(', ')'),
    ('[', ']'),
    ('{', '}'),
    ('⟨', '⟩'),
    ('〈', '〉'),
    ('（', '）'),
    ('［', '］'),
    ('【', '】'),
];

pub(super) fn opens(character: char) -> bool {
    BRACKETS.iter().any(|&(open, _)| open == character)
}

pub(super) fn closes(character: char) -> bool {
    BRACKETS.iter().any(|&(_, close)| close == character)
}

/// Whether the character is a byte-order mark, a soft hyphen, a zero-width space or a direction
/// mark.
pub(super) fn is_invisible(character: char) -> bool {
    let code = u32::from(character);
    let is_direction_mark = matches!(code, 0x200e | 0x200f | 0x202a..=0x202e | 0x2066..=0x2069);
    is_direction_mark || matches!(code, 0xad | 0x200b | 0x2060 | 0xfeff)
}

pub(super) fn is_binary(character: char) -> bool {
    (character.is_control() && !character.is_whitespace())
        || matches!(character, '\u{fffe}' | '\u{ffff}')
}

/// Whether the line begins with `#`, or is one that Markdown, Python or R print around a list. A
/// number such as `#12` and a spreadsheet's `#N/A` are not comments.
pub(super) fn is_comment(line: &str) -> bool {
    const OTHER_STARTS: [&str; 5] = ["```", "// ", ">>> ", "dtype: ", "Levels: "];
    let line = line.trim();
    let Some(rest) = line.strip_prefix('#') else {
        return OTHER_STARTS.iter().any(|start| line.starts_with(start));
    };
    let first_cell = line.split([',', ';', '\t']).next().unwrap_or(line);
    let first_word = first_cell.split([' ', '|']).next().unwrap_or(first_cell);
    let is_number = rest.starts_with(|c: char| c.is_ascii_digit());
    !is_number && !is_error_value(first_cell) && !is_error_value(first_word)
}

/// Whether the cell is what a spreadsheet shows for a failed formula. Each language has its own
/// words, but they share a form: `#SPILL!`, `#NOM?`, `#¡VALOR!`, `#Н/Д`, or `Err:502` from
/// `LibreOffice`.
pub(super) fn is_error_value(cell: &str) -> bool {
    /// The error values that have no closing mark and no slash.
    const UNMARKED: &str =
        "NV NA ND NB SAKNAS PUUTTUU YOK HIÁNYZIK NEDOSTUPNÝ GETTING_DATA ERROR Error Fehler";
    /// `LibreOffice` numbers its errors within this range.
    const ERROR_CODES: Range<usize> = 500..600;
    /// A text of this many bytes after the `#` is a comment, even if it ends in `!`.
    const COMMENT_BYTES: usize = 50;
    /// The forms of `N/A` in other languages have at most this many characters.
    const MOST_CHARS_WITH_SLASH: usize = 5;
    let Some(name) = cell.strip_prefix('#') else {
        return cell.rsplit_once(':').is_some_and(|(word, code)| {
            is_among(word, "Err Fehler Errore Ошибка 错误 エラー")
                && code
                    .parse::<usize>()
                    .is_ok_and(|code| ERROR_CODES.contains(&code))
        });
    };
    let is_capitals = !name.contains(char::is_lowercase);
    let has_form = name.starts_with(|c: char| c.is_alphabetic() || c == '¡' || c == '¿')
        && name.len() < COMMENT_BYTES
        && (is_capitals || !name.contains(' '));
    let is_marked = name.ends_with(['!', '?', '！', '？', '؟'])
        || (name.contains('/') && name.chars().count() <= MOST_CHARS_WITH_SLASH)
        || (is_capitals && name.contains('_'));
    (has_form && is_marked) || is_among(name, UNMARKED)
}

/// Whether the cell is empty, or holds what a form's formulas show on a line that is not filled in.
pub(super) fn is_blank(cell: &str) -> bool {
    cell.chars().all(|c| c == '0' || !c.is_alphanumeric())
        || is_error_value(cell)
        || is_among(cell, "n/a N/A NA")
}

/// Whether `word` is one of `words`, which are separated by spaces.
pub(super) fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

/// Returns the user's text for a message, cut short if it is long.
pub(super) fn excerpt(text: &str) -> String {
    shortened(text.trim(), EXCERPT_CHARS)
}

/// Lists the first few names to choose from, in quotes: “a”, “b”, “c”.
pub(super) fn choices<'a>(names: impl Iterator<Item = &'a str>) -> Argument {
    let quoted = names
        .take(MOST_CHOICES)
        .map(|name| msg!(read_quoted, text = excerpt(name)));
    let parted = quoted
        .flat_map(|name| [msg!(list_separator).into(), name.into()])
        .skip(1);
    Argument::Row(parted.collect())
}

/// Returns the lines that hold something, trimmed, each with its number.
pub(super) fn filled_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty())
}

/// Returns the offset in `text` at which `part`, a slice of `text`, begins.
pub(super) fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// Whether the character is a comma or a semicolon, in any script.
pub(super) fn is_comma(character: char) -> bool {
    matches!(
        character,
        ',' | ';' | '，' | '；' | '、' | '､' | '،' | '؛' | '﹐'
    )
}

/// Returns the pieces between spaces and commas.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c: char| c.is_whitespace() || is_comma(c))
        .filter(|word| !word.is_empty())
}

/// Splits a text that ends with a closing bracket. Returns what stands before the matching opening
/// bracket, and what stands inside. Brackets in double quotes do not count.
pub(crate) fn split_at_last_brackets(text: &str) -> Option<(&str, &str)> {
    let (end, close) = text.char_indices().next_back()?;
    let &(open, _) = BRACKETS.iter().find(|&&(_, known)| known == close)?;
    let (mut depth, mut is_quoted) = (0_usize, false);
    for (at, character) in text.char_indices().rev() {
        if character == '"' && !text[..at].ends_with('\\') {
            is_quoted = !is_quoted;
        } else if character == close && !is_quoted {
            depth += 1;
        } else if character == open && !is_quoted {
            depth -= 1;
            if depth == 0 {
                return Some((&text[..at], &text[at + open.len_utf8()..end]));
            }
        }
    }
    None
}

/// Whether the character is a Chinese character or a Japanese syllable.
pub(super) fn is_ideograph(character: char) -> bool {
    ('\u{3040}'..='\u{9fff}').contains(&character)
}

/// Whether the text has too many letters for a code such as `AB`. Three letters are enough, and so
/// are two Chinese characters.
pub(super) fn is_word(text: &str) -> bool {
    text.matches(char::is_alphabetic).nth(2).is_some()
        || text.matches(is_ideograph).nth(1).is_some()
}
