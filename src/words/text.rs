//! Numbers and names, apart from any catalogue.

/// "10,000", for the command line's English.
pub(crate) fn grouped(number: impl TryInto<u64>) -> String {
    grouped_by(number.try_into().unwrap_or(u64::MAX), ",")
}

pub(super) fn grouped_by(number: u64, separator: &str) -> String {
    let mut digits = number.to_string();
    for end in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert_str(end, separator);
    }
    digits
}

/// "1 car", "2 cars", for the command line's English.
pub(crate) fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let digits = grouped(count);
    format!("{digits} {noun}{}", if digits == "1" { "" } else { "s" })
}

/// With a capital first letter, in any alphabet.
#[cfg(any(feature = "web", test))]
pub(crate) fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(characters)
        .collect()
}

/// At most `limit` characters, the last an ellipsis if some were cut.
pub(crate) fn shortened(text: &str, limit: usize) -> String {
    if text.chars().nth(limit).is_none() {
        return text.to_owned();
    }
    text.chars()
        .take(limit.saturating_sub(1).max(1))
        .chain((limit > 1).then_some('…'))
        .collect()
}
