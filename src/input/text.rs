//! Lines, words and marks, as every form of text has them.

use crate::words::{Argument, msg, shortened};

/// Stands before a row that its sheet does not show. So the row is a comment, and can yet be taken in.
pub(super) const HIDDEN_MARK: &str = "# hidden\t";
/// Begins a last line that lists the columns which the sheet does not show.
pub(super) const HIDDEN_COLUMNS_MARK: &str = "\n# hidden columns ";
/// Stands for a formula whose value the workbook does not hold. It has the form of an error value.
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

/// Byte-order marks, soft hyphens, zero-width spaces and direction marks.
pub(super) fn is_invisible(character: char) -> bool {
    matches!(u32::from(character), 0xad | 0x200b | 0x200e | 0x200f | 0x202a..=0x202e | 0x2060 | 0x2066..=0x2069 | 0xfeff)
}

pub(super) fn is_binary(character: char) -> bool {
    (character.is_control() && !character.is_whitespace())
        || matches!(character, '\u{fffe}' | '\u{ffff}')
}

/// A line that begins with `#`, other than `#12` and a spreadsheet's `#N/A`; or what Markdown, Python
/// and R print around a list.
pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim();
    let first_cell = line.split([',', ';', '\t']).next().unwrap_or(line);
    ["```", "// ", ">>> ", "dtype: ", "Levels: "]
        .iter()
        .any(|start| line.starts_with(start))
        || line.strip_prefix('#').is_some_and(|rest| {
            let first_word = first_cell.split([' ', '|']).next().unwrap_or(first_cell);
            !rest.starts_with(|c: char| c.is_ascii_digit())
                && !is_error_value(first_cell)
                && !is_error_value(first_word)
        })
}

/// What a spreadsheet shows for a failed formula. Each language has its own words, but they share a
/// form: `#SPILL!`, `#NOM?`, `#¡VALOR!`, `#Н/Д`, or `Err:502` from `LibreOffice`.
pub(super) fn is_error_value(cell: &str) -> bool {
    const UNMARKED: &str =
        "NV NA ND NB SAKNAS PUUTTUU YOK HIÁNYZIK NEDOSTUPNÝ GETTING_DATA ERROR Error Fehler";
    let Some(name) = cell.strip_prefix('#') else {
        return cell.rsplit_once(':').is_some_and(|(word, code)| {
            is_among(word, "Err Fehler Errore Ошибка 错误 エラー")
                && matches!(code.parse(), Ok(500..600_usize))
        });
    };
    let is_capitals = !name.contains(char::is_lowercase);
    let has_form = name.starts_with(|c: char| c.is_alphabetic() || c == '¡' || c == '¿')
        && name.len() < 50
        && (is_capitals || !name.contains(' '));
    let is_marked = name.ends_with(['!', '?', '！', '？', '؟'])
        || (name.contains('/') && name.chars().count() <= 5)
        || (is_capitals && name.contains('_'));
    (has_form && is_marked) || is_among(name, UNMARKED)
}

/// Empty, or what a form's formulas show on a line that is not filled in.
pub(super) fn is_blank(cell: &str) -> bool {
    cell.chars().all(|c| c == '0' || !c.is_alphanumeric())
        || is_error_value(cell)
        || is_among(cell, "n/a N/A NA")
}

/// Whether `word` is one of `words`, which are parted by spaces.
pub(super) fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

/// A user's text for a message, cut short if it is long.
pub(super) fn excerpt(text: &str) -> String {
    shortened(text.trim(), 40)
}

/// “a”, “b”, “c”: the first few of some names to choose from.
pub(super) fn choices<'a>(names: impl Iterator<Item = &'a str>) -> Argument {
    let quoted = names
        .take(12)
        .map(|name| msg!(read_quoted, text = excerpt(name)));
    let parted = quoted
        .flat_map(|name| [msg!(list_separator).into(), name.into()])
        .skip(1);
    Argument::Row(parted.collect())
}

/// The lines that hold something, trimmed, each with its number.
pub(super) fn filled_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty())
}

/// Where `part`, a slice of `text`, begins.
pub(super) fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

pub(super) fn is_comma(character: char) -> bool {
    matches!(
        character,
        ',' | ';' | '，' | '；' | '、' | '､' | '،' | '؛' | '﹐'
    )
}

/// What stands between spaces and commas.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c: char| c.is_whitespace() || is_comma(c))
        .filter(|word| !word.is_empty())
}

/// If `text` ends with a closing bracket: what stands before its opening bracket, and what stands inside.
/// Brackets in double quotes do not count.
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

/// A Chinese character, or a Japanese syllable.
pub(super) fn is_ideograph(character: char) -> bool {
    ('\u{3040}'..='\u{9fff}').contains(&character)
}

/// Whether the text has too many letters for a code such as `AB`: three, or two Chinese characters.
pub(super) fn is_word(text: &str) -> bool {
    text.matches(char::is_alphabetic).nth(2).is_some()
        || text.matches(is_ideograph).nth(1).is_some()
}
