//! Formatting of numbers and names that needs no catalogue.

/// Writes a number as in "10,000", for the command line's English.
pub(crate) fn grouped(number: impl TryInto<u64>) -> String {
    grouped_by(number.try_into().unwrap_or(u64::MAX), ",")
}

/// Writes `number` with `separator` between its groups of three digits.
pub(super) fn grouped_by(number: u64, separator: &str) -> String {
    const GROUP_LENGTH: usize = 3;
    let mut digits = number.to_string();
    let mut ungrouped = digits.len();
    while ungrouped > GROUP_LENGTH {
        ungrouped -= GROUP_LENGTH;
        digits.insert_str(ungrouped, separator);
    }
    digits
}

/// Writes a count with its noun, as in "1 car" or "2 cars", for the command line's English.
pub(crate) fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let digits = grouped(count);
    format!("{digits} {noun}{}", if digits == "1" { "" } else { "s" })
}

/// Returns whether `character` lies in or beyond Unicode's blocks of Chinese characters.
pub(crate) fn is_ideograph(character: char) -> bool {
    character >= '\u{2e80}'
}

/// Turns a full-width form, which a Chinese keyboard types, into its ASCII character.
pub(crate) fn in_half_width(character: char) -> char {
    match character {
        '！'..='～' => char::from((character as u32 - '！' as u32) as u8 + b'!'),
        _ => character,
    }
}

/// Returns `text` with a capital first letter, in any alphabet that has capitals.
#[cfg(any(feature = "web", test))]
pub(crate) fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    let Some(first) = characters.next() else {
        return String::new();
    };
    first.to_uppercase().chain(characters).collect()
}

/// Cuts `text` to at most `limit` characters. If it was cut, its last character is an ellipsis,
/// unless that would be the only character.
pub(crate) fn shortened(text: &str, limit: usize) -> String {
    let fits = text.chars().nth(limit).is_none();
    if fits {
        text.to_owned()
    } else if limit > 1 {
        text.chars().take(limit - 1).chain(['…']).collect()
    } else {
        text.chars().take(1).collect()
    }
}
