//! What is wrong with a formula, and where.

use std::ops::Range;

use crate::words::{Message, msg};

/// An excerpt shows at most this many characters on each side of the place of an error.
const CONTEXT_CHARACTERS: usize = 30;

/// A cause with its place. It becomes a [`FormulaError`] once the formula's text is added.
pub(super) struct Fault {
    pub place: Range<usize>,
    pub cause: Message,
}

/// The reason why a text is not a [`Rule`](crate::Rule) or a [`Condition`](crate::find::Condition).
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub struct FormulaError {
    place: Range<usize>,
    cause: Message,
    excerpt: Box<[String; 3]>,
}

impl FormulaError {
    pub(crate) fn new(text: &str, place: Range<usize>, cause: Message) -> Self {
        let part = |range: Range<usize>| -> String {
            let characters = text.chars().skip(range.start).take(range.len());
            // A line break or another control character would spoil the excerpt's one line.
            characters
                .map(|own| if own.is_control() { ' ' } else { own })
                .collect()
        };
        let start = place.start.saturating_sub(CONTEXT_CHARACTERS);
        let end = place.end + CONTEXT_CHARACTERS;
        let (mut before, mut after) = (part(start..place.start), part(place.end..end));
        if start > 0 {
            before.insert(0, '…');
        }
        if text.chars().nth(end).is_some() {
            after.push('…');
        }
        Self {
            excerpt: Box::new([before, part(place.clone()), after]),
            place,
            cause,
        }
    }

    /// Returns the indices of the characters that are at fault. The range is empty if something is
    /// missing at the end of the text.
    pub fn place(&self) -> Range<usize> {
        self.place.clone()
    }

    /// Returns two lines: the text around the error, and a row of `^` under its place.
    ///
    /// ```
    /// let error = "walk - sise".parse::<humpyard::Rule>().unwrap_err();
    /// assert_eq!(error.pointer(), "walk - sise\n       ^^^^");
    /// ```
    pub fn pointer(&self) -> String {
        let [before, at_fault, after] = self.excerpt();
        let indent = " ".repeat(before.chars().count());
        let marks = "^".repeat(at_fault.chars().count().max(1));
        format!("{before}{at_fault}{after}\n{indent}{marks}")
    }

    /// Returns the text before the error, the text that is at fault, and the text after it.
    pub(crate) fn excerpt(&self) -> &[String; 3] {
        &self.excerpt
    }

    pub(crate) fn message(&self) -> Message {
        let (character, cause) = (self.place.start + 1, self.cause.clone());
        msg!(formula_error, character, cause)
    }
}
