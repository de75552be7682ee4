//! What a message can be told.

use serde::{Deserialize, Serialize};

use super::Message;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Argument {
    /// Written with its thousands grouped. As a selector it picks the plural form.
    Count(u64),
    /// Written as it is. As a selector it picks the variant of that name.
    Text(String),
    /// A destination's index and label. The page shows it as a chip.
    Destination(usize, String),
    /// "1, 2 and 3". As a selector it picks the plural form for its length.
    List(Vec<Argument>),
    /// A whole phrase of its own, such as a cause after a colon.
    Message(Message),
    Strong(Box<Argument>),
}

impl Argument {
    /// A list that is cut short if it is long: "1, 2, 3, 4, 5 and 12 more".
    pub fn list(items: impl IntoIterator<Item: Into<Self>, IntoIter: ExactSizeIterator>) -> Self {
        const MOST_WHOLE: usize = 9;
        const SHOWN_OF_MANY: usize = 5;
        let items = items.into_iter().map(Into::into);
        if items.len() <= MOST_WHOLE {
            return Self::List(items.collect());
        }
        let more = super::msg!(list_more, count = items.len() - SHOWN_OF_MANY);
        Self::List(items.take(SHOWN_OF_MANY).chain([more.into()]).collect())
    }

    pub fn strong(argument: impl Into<Self>) -> Self {
        Self::Strong(Box::new(argument.into()))
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

impl From<u64> for Argument {
    fn from(count: u64) -> Self {
        Self::Count(count)
    }
}

/// For the variants `[yes]` and `[no]`.
impl From<bool> for Argument {
    fn from(holds: bool) -> Self {
        Self::from(if holds { "yes" } else { "no" })
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}
