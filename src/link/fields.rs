//! Reads the `key=value` pairs of a link. Unknown keys are ignored.

use std::cell::OnceCell;
use std::str::FromStr;

use percent_encoding::percent_decode_str;

use crate::words::{Message, msg, shortened};

/// Only this many pairs are read. The page writes far fewer, and each look-up goes through all of
/// them.
const MOST_PAIRS: usize = 100;
/// An error message quotes at most this many characters of a bad value.
const MOST_QUOTED_CHARS: usize = 30;

/// The pairs of a link. A value that cannot be used counts as missing, so that reading can go on
/// and the caller checks for damage once at the end.
pub(super) struct Fields<'a> {
    pairs: Vec<(&'a str, &'a str)>,
    /// The first fault that was found.
    damage: OnceCell<Message>,
}

impl<'a> Fields<'a> {
    /// Splits `fragment` into its pairs. The `#` at its start may be missing.
    pub fn of(fragment: &'a str) -> Self {
        let mut fields = Self {
            pairs: Vec::new(),
            damage: OnceCell::new(),
        };
        let parts = fragment.trim_start_matches('#').split('&');
        for part in parts.filter(|part| !part.is_empty()).take(MOST_PAIRS) {
            match part.split_once('=') {
                Some(pair) => fields.pairs.push(pair),
                None => fields.refuse(msg!(link_no_pair)),
            }
        }
        fields
    }

    pub fn into_damage(self) -> Option<Message> {
        self.damage.into_inner()
    }

    /// Records `cause` as the link's damage, unless there is an earlier one.
    fn refuse(&self, cause: Message) {
        let _ = self.damage.set(cause);
    }

    /// Returns the value of `outcome`, or records its error as damage.
    pub fn accept<T>(&self, outcome: Result<T, Message>) -> Option<T> {
        outcome.map_err(|cause| self.refuse(cause)).ok()
    }

    /// Returns the first value of `key`, with its percent escapes decoded.
    pub fn text(&self, key: &str) -> Option<String> {
        let &(_, value) = self.pairs.iter().find(|(name, _)| *name == key)?;
        let decoded = percent_decode_str(value).decode_utf8();
        let text = self.accept(decoded.map_err(|_| msg!(link_no_text, key)))?;
        Some(text.into_owned())
    }

    /// Returns the value of `key` as `parse` reads it. If `parse` returns `None`, the link is
    /// damaged.
    pub fn value<T>(&self, key: &str, parse: impl FnOnce(&str) -> Option<T>) -> Option<T> {
        let text = self.text(key)?;
        let value = parse(&text);
        if value.is_none() {
            self.refuse_value(key, &text);
        }
        value
    }

    fn refuse_value(&self, key: &str, value: &str) {
        let value = shortened(value, MOST_QUOTED_CHARS);
        self.refuse(msg!(link_bad_value, value, key));
    }

    pub fn parsed<T: FromStr>(&self, key: &str) -> Option<T> {
        self.value(key, |text| text.parse().ok())
    }

    /// Reads a value that must be `0` or `1`.
    pub fn flag(&self, key: &str) -> Option<bool> {
        self.value(key, |text| match text {
            "0" => Some(false),
            "1" => Some(true),
            _ => None,
        })
    }

    pub fn is_set(&self, key: &str) -> bool {
        self.flag(key) == Some(true)
    }
}
