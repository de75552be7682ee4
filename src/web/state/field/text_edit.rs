//! Tells from the field's old and new text whether the user has typed, pasted or started afresh.

/// One key adds or removes one character, and no character has more bytes than this.
const MOST_BYTES_PER_KEY: usize = char::MAX.len_utf8();

/// Returns how many bytes `old` and `new` share at their start, plus how many they share at their
/// end. The two stretches may overlap.
fn shared_bytes(old: &str, new: &str) -> usize {
    let is_same = |(one, other): &(u8, u8)| one == other;
    let from_start = old.bytes().zip(new.bytes());
    let from_end = old.bytes().rev().zip(new.bytes().rev());
    from_start.take_while(is_same).count() + from_end.take_while(is_same).count()
}

/// Returns whether `new` has more new bytes than one key can add.
pub(super) fn is_paste(old: &str, new: &str) -> bool {
    let kept = shared_bytes(old, new).min(old.len());
    new.len().saturating_sub(kept) > MOST_BYTES_PER_KEY
}

/// Returns whether more than half of `old` still stands at the start and the end of `new`.
pub(super) fn is_edit(old: &str, new: &str) -> bool {
    2 * shared_bytes(old, new) > old.len()
}

/// Returns whether one key can have turned `old` into `new`.
pub(in crate::web::state) fn is_keystroke(old: &str, new: &str) -> bool {
    old.len().abs_diff(new.len()) <= MOST_BYTES_PER_KEY && is_edit(old, new)
}
