//! The values that fill the variables of a message.

use serde::{Deserialize, Serialize};

use super::Message;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Argument {
    /// A number, written with its thousands grouped. As a selector, it picks the plural form.
    Count(u64),
    /// Text that is written as it is. As a selector, it picks the variant of that name.
    Text(String),
    /// A destination's index and label. The page shows the label in the destination's colour.
    Destination(usize, String),
    /// A list, written as "1, 2 and 3". As a selector, it picks the plural form for its length.
    List(Vec<Argument>),
    /// A message within the message, such as the cause after a colon.
    Message(Message),
    /// Parts that are joined with nothing between them. This suits notation such as `(a, b, c)`,
    /// which is the same in every language.
    Row(Vec<Argument>),
    /// An argument that the page shows in bold.
    Strong(Box<Argument>),
}

impl Argument {
    /// Makes a list, and cuts it short if it is long: "1, 2, 3, 4, 5 and 12 more".
    pub fn list(items: impl IntoIterator<Item: Into<Self>, IntoIter: ExactSizeIterator>) -> Self {
        /// A list of up to this many items is written in full.
        const LONGEST_FULL_LIST: usize = 9;
        /// A longer list shows this many items. It is well below the limit, so that a list never
        /// ends with "and 1 more".
        const SHOWN_OF_LONG_LIST: usize = 5;
        let items = items.into_iter().map(Into::into);
        if items.len() <= LONGEST_FULL_LIST {
            return Self::List(items.collect());
        }
        let more = super::msg!(list_more, count = items.len() - SHOWN_OF_LONG_LIST);
        let shown = items.take(SHOWN_OF_LONG_LIST);
        Self::List(shown.chain([more.into()]).collect())
    }

    /// Writes `items` between the brackets `open` and `close`, with commas between them.
    pub fn bracketed(open: &str, items: impl IntoIterator<Item = Self>, close: &str) -> Self {
        let mut parts = vec![open.into()];
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                parts.push(", ".into());
            }
            parts.push(item);
        }
        parts.push(close.into());
        Self::Row(parts)
    }

    /// Adds the index of each destination within this argument to `indices`.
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

/// A `bool` selects the variant `[yes]` or `[no]`.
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
