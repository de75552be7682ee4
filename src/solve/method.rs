//! The type that names a method, and what it derives from the method's description.

use std::str::FromStr;

use super::Method;
use super::greedy_pc::Pool;
use crate::model::{Plan, Train};

/// Defines [`Method`] from a table that pairs each variant with its description. The macro lets a
/// method be listed once, and not separately in the enum, in `ALL` and in a `match`.
macro_rules! table {
    ($($(#[$attribute:meta])* $variant:ident => $description:path,)+) => {
        /// A way to find a plan.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Method {
            $($(#[$attribute])* $variant,)+
        }

        impl Method {
            /// Every method, at the index `method as usize`.
            pub(crate) const ALL: [Self; [$(Self::$variant),+].len()] = [$(Self::$variant),+];

            pub(crate) fn description(self) -> &'static $crate::solve::description::Description {
                match self {
                    $(Self::$variant => &$description,)+
                }
            }
        }
    };
}

pub(super) use table;

impl Method {
    /// Returns the heuristics, and then [`Method::Optimal`]. [`Method::Rule`] is left out, because
    /// it needs a formula.
    ///
    /// ```
    /// assert!(humpyard::Method::all().any(|method| method.name() == "greedy-pc"));
    /// ```
    pub fn all() -> impl Iterator<Item = Self> {
        Self::heuristics().chain([Self::Optimal])
    }

    pub(crate) fn heuristics() -> impl Iterator<Item = Self> {
        Self::ALL
            .into_iter()
            .filter(|method| !matches!(method, Self::Optimal | Self::Rule))
    }

    /// Returns the name that the command line, links and JSON use, such as `greedy-pc`.
    pub fn name(self) -> &'static str {
        self.description().name
    }

    /// Returns the English title, such as `GREEDY-PC`.
    pub fn title(self) -> &'static str {
        self.description().english_title
    }

    /// Returns a heuristic's plan. For [`Method::Optimal`], this does not search, and returns the
    /// plan that the search starts from.
    pub(crate) fn plan(self, train: &Train, pool: Pool) -> Plan {
        (self.description().plan)(train, pool)
    }
}

impl FromStr for Method {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let spelling = if name == "coloring" {
            "colouring"
        } else {
            name
        };
        Self::ALL
            .into_iter()
            .find(|method| method.name() == spelling)
            .ok_or_else(|| {
                let heuristics: Vec<_> = Self::heuristics().map(Self::name).collect();
                let choices = format!("{} or {}", heuristics.join(", "), Self::Optimal.name());
                UnknownName::new(name, &choices)
            })
    }
}

/// The error for a name that is no [`Method`], [`Pool`] or [`Picture`](crate::figure::Picture).
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{name}” is not known; use {choices}")]
pub struct UnknownName {
    name: String,
    choices: String,
}

impl UnknownName {
    /// A name can come from a link of any length, and the message must stay short.
    const MOST_QUOTED_CHARS: usize = 40;

    pub(crate) fn new(name: &str, choices: &str) -> Self {
        Self {
            name: name.chars().take(Self::MOST_QUOTED_CHARS).collect(),
            choices: choices.to_owned(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_method_has_a_name_of_its_own() {
        for method in Method::ALL {
            let name = method.name();
            assert_eq!(name.parse(), Ok(method), "“{name}” names two methods");
        }
    }

    #[test]
    fn the_npm_package_declares_each_method() {
        let types = std::fs::read_to_string("npm/index.d.ts").unwrap();
        let (_, declaration) = types.split_once("export type Algorithm =").unwrap();
        let (names, _) = declaration.split_once(';').unwrap();
        for name in Method::ALL.map(Method::name) {
            assert!(
                names.contains(&format!("\"{name}\"")),
                "add “{name}” to `Algorithm` in npm/index.d.ts"
            );
        }
    }
}
