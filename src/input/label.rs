//! When two spellings are one destination, and the train that the labels add up to.

use std::collections::HashMap;

use super::error::quoted;
use super::{Preview, ReadError, Reading, Unit, text, unicode};
use crate::model::{Destination, MAX_CARS, MAX_DESTINATIONS, Train, TrainError};
use crate::words::counted;

/// A longer name is more likely a missing separator or a stray quote.
const MAX_NAME_CHARS: usize = 200;
const MERGES_NAMED: usize = 3;

/// What is left of a label without its case, spacing, Unicode form and way of writing a number.
pub(super) fn key(label: &str) -> String {
    let folded = unicode::folded(label);
    let mut key = String::new();
    for word in folded.split_whitespace() {
        // "1 2" is not 12.
        if key.ends_with(char::is_numeric) && word.starts_with(char::is_numeric) {
            key.push(' ');
        }
        key.push_str(word);
    }
    whole_number(&key).map(str::to_owned).unwrap_or(key)
}

/// The digits of `+01`, `1.` or `1.0`.
fn whole_number(text: &str) -> Option<&str> {
    let unsigned = text.strip_prefix('+').unwrap_or(text);
    let (digits, fraction) = unsigned.split_once(['.', ',']).unwrap_or((unsigned, ""));
    let is_whole = !digits.is_empty()
        && digits.bytes().all(|b| b.is_ascii_digit())
        && fraction.bytes().all(|b| b == b'0');
    is_whole.then(|| &digits[digits.find(|c| c != '0').unwrap_or(digits.len() - 1)..])
}

pub(super) fn is_number(text: &str) -> bool {
    let digits = text.trim_start_matches(['+', '-']);
    digits.starts_with(char::is_numeric) && digits.chars().all(|c| c.is_numeric() || c == '.' || c == ',')
}

fn tidied(label: &str) -> String {
    let visible = unicode::composed(&label.replace(text::is_invisible, ""));
    let name = visible.split_whitespace().collect::<Vec<_>>().join(" ");
    // NumPy prints 1.0 as "1.".
    name.strip_suffix('.').filter(|digits| digits.parse::<u64>().is_ok()).map(str::to_owned).unwrap_or(name)
}

impl Train {
    /// The destination of this name, spelled in any way that [`read`](crate::read) would merge. O(d).
    pub fn find(&self, label: &str) -> Option<Destination> {
        let by_key = || {
            let wanted = key(label);
            self.destinations().find(|&k| key(self.label(k)) == wanted)
        };
        self.destinations().find(|&k| self.label(k) == label).or_else(by_key)
    }

    /// The train as text that [`read`](crate::read) takes back: `1,2,1`, or a JSON list for names.
    pub fn to_text(&self) -> String {
        let labels = self.labels();
        if labels.len() > 1 && self.destinations().all(|k| self.label(k).parse::<u64>().is_ok()) {
            labels.join(",")
        } else {
            serde_json::to_string(&labels).unwrap_or_default()
        }
    }
}

/// Collects a train car by car, with all that there is to say about it.
#[derive(Default)]
pub(super) struct Labels {
    by_spelling: HashMap<String, usize>,
    by_key: HashMap<String, usize>,
    names: Vec<String>,
    sequence: Vec<usize>,
    merged: Vec<(String, usize)>,
    pub car_names: Option<Vec<String>>,
    pub column: Option<String>,
    pub preview: Option<Preview>,
    pub notes: Vec<String>,
    pub alternative: Option<Unit>,
}

impl Labels {
    pub fn push(&mut self, spelling: &str) -> Result<(), ReadError> {
        if self.sequence.len() == MAX_CARS {
            return Err(TrainError::TooManyCars.into());
        }
        let index = match self.by_spelling.get(spelling) {
            Some(&index) => index,
            None => self.learn(spelling)?,
        };
        self.sequence.push(index);
        Ok(())
    }

    fn learn(&mut self, spelling: &str) -> Result<usize, ReadError> {
        let car = self.sequence.len() + 1;
        if spelling.trim().chars().nth(MAX_NAME_CHARS).is_some() {
            return Err(ReadError::new(format!("the name {} is over 200 characters long", quoted(spelling))));
        }
        let name = tidied(spelling);
        if name.is_empty() {
            return Err(ReadError::new(format!("car {car} has no destination")));
        } else if text::is_error_value(&name) || name.contains(text::is_binary) {
            return Err(ReadError::new(format!("car {car} has {} in place of a destination", quoted(&name))));
        }
        let index = *self.by_key.entry(key(&name)).or_insert(self.names.len());
        if index == MAX_DESTINATIONS {
            return Err(TrainError::TooManyDestinations.into());
        } else if index == self.names.len() {
            self.names.push(name);
        } else if self.names[index] != spelling.trim() {
            self.merged.push((spelling.trim().to_owned(), index));
        }
        self.by_spelling.insert(spelling.to_owned(), index);
        Ok(index)
    }

    pub fn destination_count(&self) -> usize {
        self.names.len()
    }

    pub fn note_skipped(&mut self, count: usize, noun: &str) {
        if count > 0 {
            self.notes.push(format!("Skipped {}.", counted(count, noun)));
        }
    }

    fn note_spellings(&mut self) {
        let merge = |(spelling, index): &(String, usize)| {
            format!("{} as {}", quoted(spelling), quoted(&self.names[*index]))
        };
        let mut merges: Vec<_> = self.merged.iter().take(MERGES_NAMED).map(merge).collect();
        if self.merged.len() > MERGES_NAMED {
            merges.push(format!("and {} more", self.merged.len() - MERGES_NAMED));
        }
        if !merges.is_empty() {
            self.notes.push(format!("Merged spellings: {}.", merges.join(", ")));
        }
        let words: Vec<_> =
            self.sequence.iter().map(|&index| &self.names[index]).filter(|name| !is_number(name)).collect();
        if let Some(word) = words.first().filter(|_| words.len() * 2 < self.sequence.len()) {
            self.notes
                .push(format!("Most destinations are numbers, but {} was read as one too.", quoted(word)));
        } else if let Some(name) = self
            .names
            .iter()
            .find(|name| ["n/a", "nan", "null", "-", "?"].iter().any(|mark| name.eq_ignore_ascii_case(mark)))
        {
            self.notes.push(format!("{} was read as a destination, not as a missing one.", quoted(name)));
        }
    }

    pub fn finish(mut self, reverse: bool) -> Result<Reading, ReadError> {
        if self.car_names.as_ref().is_some_and(|names| names.len() != self.sequence.len()) {
            return Err(ReadError::new("there are not as many car names as cars"));
        }
        self.note_spellings();
        if reverse {
            self.sequence.reverse();
            self.car_names.iter_mut().for_each(|names| names.reverse());
            self.notes.push("Reversed: the last car listed arrives first.".into());
        }
        let mut ranks = vec![None; self.names.len()];
        let mut labels = Vec::new();
        let rank = |&index: &usize| {
            *ranks[index].get_or_insert_with(|| {
                labels.push(std::mem::take(&mut self.names[index]));
                Destination::at(labels.len() - 1)
            })
        };
        let sequence = self.sequence.iter().map(rank).collect();
        let train = Train::from_sequence(sequence, labels)?.with_car_names(self.car_names);
        let Self { column, preview, notes, alternative, .. } = self;
        Ok(Reading { train, column, preview, notes, alternative })
    }
}
