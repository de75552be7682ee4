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
    /// Joined with nothing between them. For notation, such as `(a, b, c)`, which is the same in every language.
    Row(Vec<Argument>),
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

    /// Notation: the items between two brackets, parted by commas.
    pub fn bracketed(open: &str, items: impl IntoIterator<Item = Self>, close: &str) -> Self {
        let parted = items
            .into_iter()
            .flat_map(|item| [", ".into(), item])
            .skip(1);
        Self::Row(
            [open.into()]
                .into_iter()
                .chain(parted)
                .chain([close.into()])
                .collect(),
        )
    }

    pub(super) fn collect_destinations(&self, indices: &mut Vec<usize>) {
        let inner = match self {
            Self::Count(_) | Self::Text(_) => return,
            Self::Destination(index, _) => return indices.push(*index),
            Self::List(items) | Self::Row(items) => items,
            Self::Message(message) => message.parts().1,
            Self::Strong(argument) => std::slice::from_ref(&**argument),
        };
        for argument in inner {
            argument.collect_destinations(indices);
        }
    }

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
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
