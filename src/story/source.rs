//! Where the plan on the page comes from.

use crate::solve::Method;
use crate::solve::description::Description;
use crate::words::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    Method(Method),
    /// A partition that the user typed.
    Typed,
    /// The plan for an order of stations that the user gave.
    Ordered,
}

impl Source {
    pub fn title(self) -> Message {
        match self {
            Self::Method(method) => method.description().title.clone(),
            Self::Typed => msg!(method_typed),
            Self::Ordered => msg!(method_ordered),
        }
    }

    /// Returns the description by which the steps are explained. A plan that comes from no method
    /// is explained like the search's, from the finished plan.
    pub fn description(self) -> &'static Description {
        match self {
            Self::Method(method) => method.description(),
            Self::Typed | Self::Ordered => Method::Optimal.description(),
        }
    }
}
