//! Comparing a student's name as it is typed, as a course system puts it in a file name, and as it
//! stands in a grade sheet.

use super::student::spelling_key;

/// The signs outside ASCII that stand in names, and that course systems or typists leave out.
const OTHER_SIGNS: [char; 8] = ['’', '‘', '“', '”', '„', '·', '、', '–'];

/// The name without its case, spaces and signs, since each course system drops other signs from its file
/// names. Accents stay.
pub(super) fn key(name: &str) -> String {
    let is_sign =
        |character: char| character.is_ascii_punctuation() || OTHER_SIGNS.contains(&character);
    spelling_key(name).replace(is_sign, "")
}

/// The key of each word of the name.
pub(super) fn words(name: &str) -> Vec<String> {
    let parts_words = |character: char| {
        character.is_whitespace() || [',', '，', '-', '(', ')'].contains(&character)
    };
    name.split(parts_words)
        .map(key)
        .filter(|word| !word.is_empty())
        .collect()
}

/// The name's key with each of its words as the first, so that "Roth, Ada Maria" has the key of
/// "Ada Maria Roth" too.
pub(super) fn keys_in_any_order(name: &str) -> Vec<String> {
    /// A text with more words than this is no name, and its orders would be costly to list.
    const MOST_WORDS: usize = 12;
    let words = words(name);
    // In an e-mail address or a number, the order of the parts counts.
    if words.len() > MOST_WORDS
        || name.contains(|character: char| character == '@' || character.is_ascii_digit())
    {
        return vec![key(name)];
    }
    (0..words.len())
        .map(|first| [&words[first..], &words[..first]].concat().concat())
        .collect()
}

/// A key as ILIAS spells it in a folder's name: `ü` becomes `ue`, and other letters lose their accents.
pub(super) fn without_accents(key: &str) -> String {
    let spelled_out = key
        .replace("a\u{308}", "ae")
        .replace("o\u{308}", "oe")
        .replace("u\u{308}", "ue");
    spelled_out.replace(
        |character: char| ('\u{300}'..='\u{36f}').contains(&character),
        "",
    )
}
