//! A sentence or a label, not yet in any language.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Argument, msg};

/// A message's name together with its arguments.
///
/// It displays in the current language. Do not turn it into a string before it is shown, because
/// the language may change, and a worker has no language at all.
#[derive(Clone)]
pub(crate) struct Message(Content);

/// A *signature* is the message's name followed by the names of its arguments, with spaces between
/// them, as in `"plan_unknown_car car track"`.
#[derive(Clone)]
enum Content {
    /// The signature of a message without arguments. It needs no allocation, so it can be a
    /// constant.
    Plain(&'static str),
    /// A signature, and the arguments in the same order. The signature is owned if the message came
    /// from a worker.
    Filled(Arc<(Cow<'static, str>, Vec<Argument>)>),
}

impl Message {
    pub(super) const fn plain(signature: &'static str) -> Self {
        Self(Content::Plain(signature))
    }

    pub(super) fn new<const N: usize>(signature: &'static str, arguments: [Argument; N]) -> Self {
        let parts = (signature.into(), arguments.into());
        Self(Content::Filled(Arc::new(parts)))
    }

    /// Returns the signature and the arguments.
    pub(super) fn parts(&self) -> (&str, &[Argument]) {
        match &self.0 {
            Content::Plain(signature) => (signature, &[]),
            Content::Filled(filled) => (&filled.0, &filled.1),
        }
    }

    pub fn name(&self) -> &str {
        let (signature, _) = self.parts();
        signature.split(' ').next().unwrap_or_default()
    }

    /// Joins this message and `next`. Both must be whole sentences.
    pub fn then(self, next: Self) -> Self {
        msg!(two_sentences, first = self, second = next)
    }

    /// Returns the first of the sentences that [`Self::then`] has joined.
    #[cfg(any(feature = "web", test))]
    pub fn first_sentence(&self) -> &Self {
        match self.parts() {
            (_, [Argument::Message(first), _]) if self.name() == "two_sentences" => {
                first.first_sentence()
            }
            _ => self,
        }
    }

    /// Returns all the sentences that [`Self::then`] has joined.
    #[cfg(test)]
    pub fn sentences(&self) -> Vec<&Self> {
        match self.parts() {
            (_, [Argument::Message(first), Argument::Message(second)])
                if self.name() == "two_sentences" =>
            {
                [first.sentences(), second.sentences()].concat()
            }
            _ => vec![self],
        }
    }

    /// Returns the indices of the destinations that the message names.
    pub fn destinations(&self) -> Vec<usize> {
        let (_, arguments) = self.parts();
        let mut indices = Vec::new();
        for argument in arguments {
            argument.collect_destinations(&mut indices);
        }
        indices
    }

    pub fn argument(&self, name: &str) -> Option<&Argument> {
        let (signature, arguments) = self.parts();
        let mut argument_names = signature.split(' ').skip(1);
        arguments.get(argument_names.position(|other| other == name)?)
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
        let parts = Deserialize::deserialize(deserializer)?;
        Ok(Self(Content::Filled(Arc::new(parts))))
    }
}
