//! The order in which people list labels: numbers by value, then names, with `A2` before `A10`.

use crate::input::folded;

// A key starts with one of these classes, so negative numbers come first and names last.
const NEGATIVE: u32 = 0;
const NUMBER: u32 = 1;
const NAME: u32 = 2;

/// Returns a key that sorts labels as people list them. Case and accents do not count.
pub(crate) fn key(label: &str) -> Vec<u32> {
    let label = folded(label.trim());
    number_key(&label).unwrap_or_else(|| name_key(&label))
}

/// Returns the key of a number of any length, such as `12`, `-3`, `1.25` or `1,25`.
fn number_key(label: &str) -> Option<Vec<u32>> {
    let negative = label.strip_prefix(['-', '−']);
    let unsigned = negative
        .or_else(|| label.strip_prefix('+'))
        .unwrap_or(label);
    let (whole, fraction) = unsigned.split_once(['.', ',']).unwrap_or((unsigned, ""));
    let mut digits = whole.bytes().chain(fraction.bytes()).peekable();
    if digits.peek().is_none() || !digits.all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    let size = magnitude(whole).chain(fraction.bytes().map(u32::from));
    let mut key = Vec::new();
    if negative.is_some() {
        key.push(NEGATIVE);
        // Inverting each part reverses the order, so that -10 comes before -2.
        key.extend(size.map(|part| !part));
        // Without this last part, the key of -1 would be a prefix of that of -1.5 and come first.
        key.push(u32::MAX);
    } else {
        key.push(NUMBER);
        key.extend(size);
    }
    Some(key)
}

/// Returns the key of a name. Each run of digits in it compares by its value.
fn name_key(mut rest: &str) -> Vec<u32> {
    const ACCENTS: std::ops::RangeInclusive<char> = '\u{300}'..='\u{36f}';
    let mut key = vec![NAME];
    while let Some(first) = rest.chars().next() {
        let digit_count = rest.bytes().take_while(u8::is_ascii_digit).count();
        if digit_count > 0 {
            // Among other characters, a number sorts where the digits do.
            key.push('0'.into());
            key.extend(magnitude(&rest[..digit_count]));
        } else if !ACCENTS.contains(&first) {
            key.push(first.into());
        }
        rest = &rest[digit_count.max(first.len_utf8())..];
    }
    key
}

/// Returns the key of a whole number. The number of digits comes first, because a longer number is
/// larger.
fn magnitude(digits: &str) -> impl Iterator<Item = u32> {
    let digits = digits.trim_start_matches('0');
    [digits.len() as u32]
        .into_iter()
        .chain(digits.bytes().map(u32::from))
}
