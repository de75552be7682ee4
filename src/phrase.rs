//! Numbers and names as they stand in sentences.

/// "10,000".
pub(crate) fn grouped(number: impl TryInto<u64>) -> String {
    let mut digits = number.try_into().unwrap_or(u64::MAX).to_string();
    for end in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(end, ',');
    }
    digits
}

/// "1 car", "2 cars".
pub(crate) fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let digits = grouped(count);
    format!("{digits} {noun}{}", if digits == "1" { "" } else { "s" })
}

/// At most `limit` characters, the last an ellipsis if some were cut.
pub(crate) fn shortened(text: &str, limit: usize) -> String {
    if text.chars().nth(limit).is_none() {
        return text.to_owned();
    }
    text.chars().take(limit.saturating_sub(1).max(1)).chain((limit > 1).then_some('…')).collect()
}
