//! A sentence or a label, not yet in any language.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Argument, msg};

/// It displays in the current language, so it must not become a string before it is shown: a worker has
/// no language at all.
#[derive(Clone)]
pub(crate) struct Message(Content);

/// A signature is the message's name and then those of its arguments, parted by spaces.
#[derive(Clone)]
enum Content {
    Plain(&'static str),
    Filled(Arc<(Cow<'static, str>, Vec<Argument>)>),
}

impl Message {
    pub(super) const fn plain(signature: &'static str) -> Self {
        Self(Content::Plain(signature))
    }

    pub(super) fn new<const N: usize>(signature: &'static str, arguments: [Argument; N]) -> Self {
        Self(Content::Filled(Arc::new((
            signature.into(),
            arguments.into(),
        ))))
    }

    pub(super) fn parts(&self) -> (&str, &[Argument]) {
        match &self.0 {
            Content::Plain(signature) => (signature, &[]),
            Content::Filled(filled) => (&filled.0, &filled.1),
        }
    }

    pub fn name(&self) -> &str {
        self.parts().0.split(' ').next().unwrap_or_default()
    }

    /// This whole sentence, and then another.
    pub fn then(self, next: Self) -> Self {
        msg!(two_sentences, first = self, second = next)
    }

    /// The indices of the destinations that it names.
    pub fn destinations(&self) -> Vec<usize> {
        let mut indices = Vec::new();
        self.parts()
            .1
            .iter()
            .for_each(|argument| argument.collect_destinations(&mut indices));
        indices
    }

    pub(super) fn argument(&self, name: &str) -> Option<&Argument> {
        let (signature, arguments) = self.parts();
        arguments.get(
            signature
                .split(' ')
                .skip(1)
                .position(|other| other == name)?,
        )
    }
}

impl From<Message> for String {
    fn from(message: Message) -> Self {
        message.to_string()
    }
}

impl From<&Message> for String {
    fn from(message: &Message) -> Self {
        message.to_string()
    }
}

impl fmt::Debug for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {self}", self.name())
    }
}

impl PartialEq for Message {
    fn eq(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }
}

impl Eq for Message {}

impl Serialize for Message {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.parts().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Message {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(Content::Filled(Arc::new(Deserialize::deserialize(
            deserializer,
        )?))))
    }
}
