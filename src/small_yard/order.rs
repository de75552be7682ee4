//! A given order of destinations.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::str::FromStr;

use super::{MOST_QUOTED_CHARS, natural};
use crate::input::{label_key, split_at_last_brackets};
use crate::model::{Destination, Plan, Train};
use crate::words::{Argument, Message, msg, shortened};

/// The separators of a list that has no comma.
const OTHER_SEPARATORS: [char; 6] = [';', '，', '；', '、', '\n', '\t'];
/// The separators of a list that has neither a comma nor one of [`OTHER_SEPARATORS`]. The first
/// that occurs is used, so `->` must come before `>`.
const ARROWS: [&str; 6] = ["->", "→", ">", "<", " - ", " – "];

/// The order in which the destinations must leave.
///
/// As text, an order is `ascending`, `descending` or a list with commas. A label that has a comma
/// stands in double quotes, or else the list is JSON. The list may stand in brackets. If each
/// destination is one character, the list may be one word, such as `dbca`. Parsing the text that an
/// order prints gives the same order again.
///
/// ```
/// use humpyard::small_yard::Order;
///
/// let train = humpyard::read("Bern, Basel, Chur, Bern, Basel")?.train;
/// assert_eq!("Chur, Bern, Basel".parse::<Order>()?.plan(&train)?.track_count(), 2);
/// let error = "Chur, Bern".parse::<Order>()?.plan(&train).unwrap_err();
/// assert_eq!(error.to_string(), "the order leaves out destination Basel");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Order {
    /// Numbers come first, by value, and then names by their letters, with `A2` before `A10`.
    Ascending,
    /// The reverse of [`Ascending`](Self::Ascending).
    Descending,
    /// The stations of a line, spelled in any way that [`read`](crate::read) would merge. The list
    /// must name each destination once. A station with no car is passed over.
    List(Vec<String>),
}

/// The reason why an order was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[error("{}", self.message())]
pub enum OrderError {
    /// The order names nothing.
    Empty,
    /// A quotation mark is never closed.
    OpenQuote,
    /// The order names none of the train's destinations. The field holds the order's first name.
    Unknown(String),
    /// This destination is named twice.
    Repeated(String),
    /// These destinations are not named.
    Missing(Vec<String>),
    /// Some destinations are not named and some stations have no car, as after a misspelling.
    Mismatch {
        /// The destinations that are not named.
        missing: Vec<String>,
        /// The stations that have no car.
        unknown: Vec<String>,
    },
}

impl OrderError {
    pub(crate) fn message(&self) -> Message {
        let short = |label: &String| shortened(label, MOST_QUOTED_CHARS);
        match self {
            Self::Empty => msg!(order_empty),
            Self::OpenQuote => msg!(order_open_quote),
            Self::Unknown(label) => msg!(order_unknown, name = short(label)),
            Self::Repeated(label) => msg!(order_repeated, destination = short(label)),
            Self::Missing(labels) => msg!(order_missing, destinations = listed(labels)),
            Self::Mismatch { missing, unknown } => {
                let cause = msg!(order_missing, destinations = listed(missing));
                let quoted = |name| msg!(read_quoted, text = short(name));
                let names = Argument::list(unknown.iter().map(quoted));
                msg!(order_mismatch, cause, names)
            }
        }
    }
}

fn listed(labels: &[String]) -> Argument {
    Argument::list(
        labels
            .iter()
            .map(|label| shortened(label, MOST_QUOTED_CHARS)),
    )
}

/// A name in a list, and the destination that it stands for, if the train has cars for it.
type Station<'a> = (&'a str, Option<Destination>);

impl Order {
    /// Returns the list that names `destinations` in this order.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn listing(train: &Train, destinations: &[Destination]) -> Self {
        Self::List(
            destinations
                .iter()
                .map(|&k| train.label(k).to_owned())
                .collect(),
        )
    }

    /// Returns the same list with the train's `destinations` in another order. Stations with no car
    /// keep their places.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn rearranged(&self, train: &Train, destinations: &[Destination]) -> Self {
        let mut labels = destinations.iter().map(|&k| train.label(k));
        let mut names = Vec::new();
        for (name, destination) in self.stations(train) {
            match destination {
                Some(_) => names.extend(labels.next()),
                None => names.push(name),
            }
        }
        // The destinations that the old list did not name go to the end.
        names.extend(labels);
        Self::List(names.into_iter().map(str::to_owned).collect())
    }

    /// Returns the same list with the destinations that it leaves out added at its end. Returns
    /// `None` if the list is complete, or has another fault.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn extended(&self, train: &Train) -> Option<Self> {
        let (OrderError::Missing(missing) | OrderError::Mismatch { missing, .. }) =
            self.destinations(train).err()?
        else {
            return None;
        };
        let names = self
            .stations(train)
            .into_iter()
            .map(|(name, _)| name.to_owned());
        Some(Self::List(names.chain(missing).collect()))
    }

    /// Returns the train's destinations in this order.
    ///
    /// # Errors
    /// Fails if a list does not name each destination exactly once.
    pub fn destinations(&self, train: &Train) -> Result<Vec<Destination>, OrderError> {
        match self {
            Self::Ascending => Ok(ascending(train)),
            Self::Descending => Ok(ascending(train).into_iter().rev().collect()),
            Self::List(_) => self.listed_destinations(train),
        }
    }

    /// Returns the stations of a list for which the train has no car.
    ///
    /// ```
    /// let train = humpyard::read("Chur, Bern, Chur")?.train;
    /// let line: humpyard::small_yard::Order = "Bern, Thun, Chur".parse()?;
    /// assert_eq!(line.plan(&train)?.track_count(), 2);
    /// assert_eq!(line.passed_over(&train), ["Thun"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn passed_over(&self, train: &Train) -> Vec<String> {
        let without_cars = self
            .stations(train)
            .into_iter()
            .filter(|(_, destination)| destination.is_none());
        without_cars.map(|(name, _)| name.to_owned()).collect()
    }

    /// Returns a sentence on the stations that are [passed over](Self::passed_over), if there are
    /// any.
    pub fn note(&self, train: &Train) -> Option<String> {
        self.passed_over_message(train).map(String::from)
    }

    pub(crate) fn passed_over_message(&self, train: &Train) -> Option<Message> {
        let stations = self.passed_over(train);
        (!stations.is_empty()).then(|| msg!(order_passed_over, stations = listed(&stations)))
    }

    /// Returns the stations of a list. The other orders have none.
    fn stations(&self, train: &Train) -> Vec<Station<'_>> {
        let Self::List(labels) = self else {
            return Vec::new();
        };
        // The destinations are indexed, because calling `Train::find` for each name would take
        // quadratic time.
        let index_by = |spelling: fn(&str) -> String| -> HashMap<String, Destination> {
            train
                .destinations()
                .map(|k| (spelling(train.label(k)), k))
                .collect()
        };
        let (by_label, by_key) = (index_by(str::to_owned), index_by(label_key));
        let find_as_typed = |name: &str| {
            by_label
                .get(name)
                .or_else(|| by_key.get(&label_key(name)))
                .copied()
        };
        // Python and R print names in single quotes.
        let find =
            |name: &str| find_as_typed(name).or_else(|| find_as_typed(name.trim_matches('\'')));
        let names: Vec<_> = match &labels[..] {
            // Only the train shows that `3 1 2` and `dbca` are lists, while `Bad Ems` and `Bern`
            // are single names.
            [text] if find(text).is_none() => names_within(text, |name| find(name).is_some()),
            _ => labels.iter().map(String::as_str).collect(),
        };
        names.into_iter().map(|name| (name, find(name))).collect()
    }

    fn listed_destinations(&self, train: &Train) -> Result<Vec<Destination>, OrderError> {
        let label = |k| train.label(k).to_owned();
        let order: Vec<_> = self
            .stations(train)
            .into_iter()
            .filter_map(|(_, destination)| destination)
            .collect();
        let mut is_named = vec![false; train.destination_count()];
        for &destination in &order {
            if std::mem::replace(&mut is_named[destination.index()], true) {
                return Err(OrderError::Repeated(label(destination)));
            }
        }
        let missing: Vec<_> = train
            .destinations()
            .filter(|k| !is_named[k.index()])
            .map(label)
            .collect();
        if missing.is_empty() {
            return Ok(order);
        }
        let unknown = self.passed_over(train);
        Err(match unknown.first() {
            None => OrderError::Missing(missing),
            Some(first) if order.is_empty() => OrderError::Unknown(first.clone()),
            Some(_) => OrderError::Mismatch { missing, unknown },
        })
    }

    /// Returns the one-pass plan with the fewest tracks for this order.
    ///
    /// # Errors
    /// Fails if a list does not name each destination exactly once.
    #[expect(
        clippy::missing_panics_doc,
        reason = "`destinations` has checked the order"
    )]
    pub fn plan(&self, train: &Train) -> Result<Plan, OrderError> {
        Ok(Plan::from_order(train, &self.destinations(train)?)
            .expect("each destination is named once"))
    }
}

/// Splits a text into stations. The text has no comma or other plain separator, and is not itself
/// the name of a destination.
fn names_within(text: &str, is_destination: impl Fn(&str) -> bool) -> Vec<&str> {
    if let Some(arrow) = ARROWS.into_iter().find(|arrow| text.contains(arrow)) {
        let names: Vec<_> = text.split(arrow).map(str::trim).collect();
        if names.iter().any(|name| is_destination(name)) {
            return names;
        }
    }
    if text.contains(char::is_whitespace) {
        return text.split_whitespace().collect();
    }
    let between_hyphens: Vec<_> = text.split('-').collect();
    if between_hyphens.iter().all(|name| is_destination(name)) {
        return between_hyphens;
    }
    let characters: Vec<_> = text.split_inclusive(|_| true).collect();
    let known = characters
        .iter()
        .filter(|character| is_destination(character))
        .count();
    // A misspelt word may contain some destinations by chance. So unless every character is a
    // destination, most must be, and none may occur twice.
    let are_distinct = characters.iter().collect::<HashSet<_>>().len() == characters.len();
    let are_all_known = known == characters.len();
    let are_most_known = 2 * known > characters.len();
    let is_order = are_all_known || (are_distinct && are_most_known);
    if is_order { characters } else { vec![text] }
}

fn ascending(train: &Train) -> Vec<Destination> {
    let mut keyed: Vec<_> = train
        .destinations()
        .map(|k| (natural::key(train.label(k)), train.label(k), k))
        .collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, _, k)| k).collect()
}

impl FromStr for Order {
    type Err = OrderError;

    fn from_str(text: &str) -> Result<Self, OrderError> {
        let text = text.trim();
        if text.eq_ignore_ascii_case("ascending") {
            return Ok(Self::Ascending);
        } else if text.eq_ignore_ascii_case("descending") {
            return Ok(Self::Descending);
        }
        let labels: Vec<String> =
            serde_json::from_str(text).or_else(|_| split(without_brackets(text)))?;
        if labels.is_empty() {
            Err(OrderError::Empty)
        } else {
            Ok(Self::List(labels))
        }
    }
}

/// Returns the list within `(3, 1, 2)`, `[3, 1, 2]` or `π = (3, 1, 2).`, and any other text as it
/// is.
fn without_brackets(text: &str) -> &str {
    let Some((before, inside)) = split_at_last_brackets(text.trim_end_matches(['.', '。'])) else {
        return text;
    };
    let is_label = before.trim_end().ends_with(['=', ':', '：']) && !before.contains([',', '"']);
    if before.is_empty() || is_label {
        inside
    } else {
        text
    }
}

/// Splits a list into its labels. Quotes work as in CSV: they open only at the start of a label,
/// and within them `""` stands for one quotation mark.
fn split(text: &str) -> Result<Vec<String>, OrderError> {
    let separators: &[char] = if text.contains(',') {
        &[',', '\n']
    } else {
        &OTHER_SEPARATORS
    };
    let (mut labels, mut label, mut is_quoted) = (Vec::new(), String::new(), false);
    let mut characters = text.chars().chain(['\n']).peekable();
    while let Some(character) = characters.next() {
        match character {
            '"' if is_quoted && characters.next_if_eq(&'"').is_some() => label.push('"'),
            '"' if is_quoted || label.is_empty() => is_quoted = !is_quoted,
            _ if !is_quoted && separators.contains(&character) => {
                if !label.is_empty() {
                    labels.push(label.trim_end().to_owned());
                }
                label.clear();
            }
            _ if label.is_empty() && character.is_whitespace() => {}
            _ => label.push(character),
        }
    }
    if is_quoted {
        Err(OrderError::OpenQuote)
    } else {
        Ok(labels)
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ascending => f.write_str("ascending"),
            Self::Descending => f.write_str("descending"),
            Self::List(labels) => {
                let plain = labels.join(",");
                if plain.parse().as_ref() == Ok(self) {
                    f.write_str(&plain)
                } else {
                    f.write_str(&serde_json::to_string(labels).unwrap_or_default())
                }
            }
        }
    }
}
