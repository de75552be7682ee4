//! Keys for comparing a student's name in three places: the hand-in, the file name that a course
//! system chose, and the grade sheet.

use super::student::spelling_key;

/// The punctuation outside ASCII that occurs in names. Course systems and typists often leave it
/// out.
const OTHER_PUNCTUATION: [char; 8] = ['’', '‘', '“', '”', '„', '·', '、', '–'];

/// Returns the name without its case, spaces and punctuation, but with its accents. Punctuation is
/// ignored because each course system drops different characters from its file names.
pub(super) fn key(name: &str) -> String {
    let is_punctuation = |character: char| {
        character.is_ascii_punctuation() || OTHER_PUNCTUATION.contains(&character)
    };
    spelling_key(name).replace(is_punctuation, "")
}

/// Returns the [`key`] of each word of the name.
pub(super) fn words(name: &str) -> Vec<String> {
    let separates_words = |character: char| {
        character.is_whitespace() || [',', '，', '-', '(', ')'].contains(&character)
    };
    name.split(separates_words)
        .map(key)
        .filter(|word| !word.is_empty())
        .collect()
}

/// Returns one key for each rotation of the name's words. For example, "Roth, Ada Maria" also gets
/// the key of "Ada Maria Roth".
pub(super) fn keys_in_any_order(name: &str) -> Vec<String> {
    /// A text with more words than this is not a name, and its rotations would be costly to list.
    const MOST_WORDS: usize = 12;
    let words = words(name);
    // In an e-mail address or a number, the order of the parts matters.
    let is_address_or_number =
        name.contains(|character: char| character == '@' || character.is_ascii_digit());
    if is_address_or_number || words.len() > MOST_WORDS {
        return vec![key(name)];
    }
    (0..words.len())
        .map(|first| [&words[first..], &words[..first]].concat().concat())
        .collect()
}

/// Spells a key as ILIAS does in a folder's name: `ü` becomes `ue`, and other letters lose their
/// accents. In a key, each accent is a combining character behind its letter.
pub(super) fn without_accents(key: &str) -> String {
    let spelled_out = key
        .replace("a\u{308}", "ae")
        .replace("o\u{308}", "oe")
        .replace("u\u{308}", "ue");
    let is_accent = |character: char| ('\u{300}'..='\u{36f}').contains(&character);
    spelled_out.replace(is_accent, "")
}
