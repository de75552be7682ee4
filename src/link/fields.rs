//! A link's keys and values. Unknown keys are passed over.

use std::cell::OnceCell;
use std::str::FromStr;

use percent_encoding::percent_decode_str;

use crate::words::{Message, msg, shortened};

/// A value that cannot be used counts as missing, and the first such is kept as the link's damage.
pub(super) struct Fields<'a> {
    pairs: Vec<(&'a str, &'a str)>,
    damage: OnceCell<Message>,
}

impl<'a> Fields<'a> {
    /// With or without the `#`.
    pub fn of(fragment: &'a str) -> Self {
        let mut fields = Self {
            pairs: Vec::new(),
            damage: OnceCell::new(),
        };
        for part in fragment
            .trim_start_matches('#')
            .split('&')
            .filter(|part| !part.is_empty())
            .take(100)
        {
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

    fn refuse(&self, cause: Message) {
        let _ = self.damage.set(cause);
    }

    pub fn accept<T>(&self, outcome: Result<T, Message>) -> Option<T> {
        outcome.map_err(|cause| self.refuse(cause)).ok()
    }

    pub fn text(&self, key: &str) -> Option<String> {
        let &(_, value) = self.pairs.iter().find(|(name, _)| *name == key)?;
        self.accept(
            percent_decode_str(value)
                .decode_utf8()
                .map(Into::into)
                .map_err(|_| msg!(link_no_text, key)),
        )
    }

    pub fn value<T>(&self, key: &str, parse: fn(&str) -> Option<T>) -> Option<T> {
        let text = self.text(key)?;
        let value = parse(&text);
        if value.is_none() {
            self.refuse_value(key, &text);
        }
        value
    }

    fn refuse_value(&self, key: &str, value: &str) {
        self.refuse(msg!(link_bad_value, value = shortened(value, 30), key));
    }

    pub fn parsed<T: FromStr>(&self, key: &str) -> Option<T> {
        self.value(key, |text| text.parse().ok())
    }

    pub fn flag(&self, key: &str) -> Option<bool> {
        self.value(key, |text| {
            ["0", "1"].contains(&text).then_some(text == "1")
        })
    }

    pub fn is_set(&self, key: &str) -> bool {
        self.flag(key) == Some(true)
    }
}
