//! All that is said to people. Logic yields a [`Message`], which names a sentence in `locales/` and
//! carries its arguments. It becomes words only when it is shown, in the language of that moment.

mod argument;
mod catalogue;
#[cfg(test)]
mod tests;
mod text;

use std::borrow::Cow;
use std::fmt;

use serde::{Deserialize, Serialize};

pub(crate) use self::argument::Argument;
pub(crate) use self::catalogue::{Catalogue, Mark, Span};
pub(crate) use self::text::{counted, shortened};

/// A type per message, written by `build.rs`. A test finds those that no build uses.
#[allow(dead_code, non_camel_case_types, clippy::pedantic)]
pub(crate) mod messages {
    use super::{Argument, Message};

    include!(concat!(env!("OUT_DIR"), "/messages.rs"));
}

/// The message of this name: `msg!(car_on_no_track, car)`, or `msg!(car_on_no_track, car = first)`.
/// With no arguments it is a constant.
macro_rules! msg {
    ($id:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::words::messages::$id {
            $($name: $crate::words::Argument::from($crate::words::msg!(@value $name $($value)?))),*
        }
        .message()
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(crate) use msg;

/// A sentence or a label, not yet in any language. It displays in the current one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Message {
    /// The message's name, then those of its arguments, parted by spaces.
    signature: Cow<'static, str>,
    arguments: Vec<Argument>,
}

impl Message {
    const fn plain(signature: &'static str) -> Self {
        Self::new(signature, Vec::new())
    }

    const fn new(signature: &'static str, arguments: Vec<Argument>) -> Self {
        Self { signature: Cow::Borrowed(signature), arguments }
    }

    pub fn name(&self) -> &str {
        self.signature.split(' ').next().unwrap_or_default()
    }

    /// This whole sentence, and then another.
    pub fn then(self, next: Self) -> Self {
        msg!(two_sentences, first = self, second = next)
    }

    /// The indices of the destinations that it names.
    pub fn destinations(&self) -> Vec<usize> {
        let mut indices = Vec::new();
        self.arguments.iter().for_each(|argument| argument.collect_destinations(&mut indices));
        indices
    }

    fn argument(&self, name: &str) -> Option<&Argument> {
        self.arguments.get(self.signature.split(' ').skip(1).position(|other| other == name)?)
    }

    /// The words, with the destinations and terms among them marked.
    pub fn spans(&self) -> Vec<Span> {
        catalogue::with_current(|catalogue| catalogue.spans(self))
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans().iter().try_for_each(|span| f.write_str(&span.text))
    }
}
