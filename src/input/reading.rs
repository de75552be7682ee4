//! The train that the cars add up to, with all that there is to say about it.

use std::collections::HashMap;
use std::sync::Arc;

use super::label::{key, tidied};
use super::text::{self, excerpt};
use super::{Outcome, Preview, ReadError, Table, Unit};
use crate::model::{Destination, MAX_CARS, MAX_DESTINATIONS, Train, TrainError};
use crate::words::{Argument, Message, msg};

/// A longer name is more likely a missing separator or a stray quote.
pub(super) const MAX_NAME_CHARS: usize = 200;
const MERGES_NAMED: usize = 3;

/// A train and how it was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The train.
    pub train: Train,
    /// For a car list, the heading or number of the column that was read.
    pub column: Option<String>,
    /// For a car list, its first rows.
    pub preview: Option<Preview>,
    /// What was merged, skipped or guessed, a sentence each.
    pub notes: Vec<String>,
    /// Another way to read the same text, where there is a likely one.
    pub alternative: Option<Unit>,
    /// The notes, for any language.
    pub(crate) messages: Vec<Message>,
    pub(crate) table: Option<Arc<Table>>,
}

impl Reading {
    /// Such as "10 cars, 6 destinations, column Ziel".
    pub fn summary(&self) -> String {
        let (cars, destinations) = (self.train.car_count(), self.train.destination_count());
        let summary = match self.column.as_deref() {
            Some(column) => msg!(read_summary_of_list, cars, destinations, column),
            None => msg!(read_summary, cars, destinations),
        };
        summary.to_string()
    }

    /// For a car list, what each of its rows was taken for.
    pub fn table(&self) -> Option<&Table> {
        self.table.as_deref()
    }
}

/// Collects a train car by car, and merges the spellings of one destination.
#[derive(Clone, Default)]
pub(super) struct Collector {
    by_spelling: HashMap<String, usize>,
    by_key: HashMap<String, usize>,
    names: Vec<String>,
    sequence: Vec<usize>,
    merged: Vec<(String, usize)>,
    pub car_names: Option<Vec<String>>,
    pub table: Option<Arc<Table>>,
    pub notes: Vec<Message>,
    pub alternative: Option<Unit>,
    /// The text that the cars were cut from, if no header, choice or notation said how.
    pub loose_text: String,
    /// Where in it the cars begin, unless they stand in brackets.
    pub loose_body: Option<usize>,
    /// Whether a number before the cars agrees with them.
    pub is_counted: bool,
    /// The note on the first name that stood for a count of cars.
    pub first_counted: Option<Message>,
    /// A question about text that the form passed over, or may have miscounted. The check asks it.
    pub doubt: Option<ReadError>,
    pub is_json: bool,
    /// Whether the chosen column was a key of that JSON.
    pub has_chosen_key: bool,
}

impl Collector {
    pub fn push(&mut self, spelling: &str) -> Outcome {
        self.push_many(spelling, 1)
    }

    pub fn push_many(&mut self, spelling: &str, count: usize) -> Outcome {
        if count > 1 && self.first_counted.is_none() {
            self.first_counted = Some(msg!(read_counts, count, name = excerpt(spelling)));
        }
        if count > MAX_CARS - self.sequence.len() {
            return Err(TrainError::TooManyCars.into());
        }
        let index = match self.by_spelling.get(spelling) {
            Some(&index) => index,
            None => self.learn(spelling)?,
        };
        self.sequence.resize(self.sequence.len() + count, index);
        Ok(())
    }

    fn learn(&mut self, spelling: &str) -> Outcome<usize> {
        if spelling.trim().chars().nth(MAX_NAME_CHARS).is_some() {
            return Err(msg!(
                read_name_too_long,
                name = excerpt(spelling),
                limit = MAX_NAME_CHARS
            )
            .into());
        }
        let (car, name) = ((self.sequence.len() + 1).to_string(), tidied(spelling));
        if name.is_empty() {
            return Err(msg!(read_no_destination, car).into());
        } else if name == text::UNCALCULATED {
            return Err(msg!(read_uncalculated, car).into());
        } else if text::is_error_value(&name)
            || name.starts_with("####")
            || name.contains(text::is_binary)
        {
            return Err(msg!(read_error_value, car, value = excerpt(&name)).into());
        }
        let key = key(&name);
        let index = self.by_key.get(&key).copied().unwrap_or(self.names.len());
        if index == MAX_DESTINATIONS {
            return Err(TrainError::TooManyDestinations.into());
        } else if index == self.names.len() {
            self.by_key.insert(key, index);
            self.names.push(name);
        } else if self.names[index] != spelling.trim() {
            self.merged.push((spelling.trim().to_owned(), index));
        }
        self.by_spelling.insert(spelling.to_owned(), index);
        Ok(index)
    }

    pub fn car_count(&self) -> usize {
        self.sequence.len()
    }

    /// Each car's destination.
    pub fn labels(&self) -> Vec<&str> {
        self.sequence
            .iter()
            .map(|&index| self.names[index].as_str())
            .collect()
    }

    /// Each destination as first spelled.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The [`key`] of each name.
    pub fn keys(&self) -> Vec<&str> {
        let mut keys = vec![""; self.names.len()];
        for (key, &index) in &self.by_key {
            keys[index] = key;
        }
        keys
    }

    /// What a sequence's cars were cut from, unless a choice, a notation or brackets said how.
    pub fn loose_sequence(&self) -> Option<&str> {
        self.loose_text
            .get(self.loose_body?..)
            .filter(|_| self.table.is_none())
    }

    /// Says what was guessed, and which unit undoes the guess.
    pub fn note_guess(&mut self, note: Message, alternative: Unit) {
        self.notes.push(note);
        self.alternative = Some(alternative);
    }

    fn note_merges(&mut self) {
        let merge = |(spelling, index): &(String, usize)| {
            msg!(
                read_merge,
                spelling = excerpt(spelling),
                name = excerpt(&self.names[*index])
            )
            .into()
        };
        let mut merges: Vec<Argument> = self.merged.iter().take(MERGES_NAMED).map(merge).collect();
        if self.merged.len() > MERGES_NAMED {
            merges.push(msg!(list_more, count = self.merged.len() - MERGES_NAMED).into());
        }
        if !merges.is_empty() {
            self.notes
                .push(msg!(read_merged, merges = Argument::List(merges)));
        }
    }

    pub fn finish(mut self, reverse: bool) -> Outcome<Reading> {
        if self
            .car_names
            .as_ref()
            .is_some_and(|names| names.len() != self.sequence.len())
        {
            return Err(msg!(read_car_names_differ).into());
        }
        self.note_merges();
        if reverse {
            self.sequence.reverse();
            self.car_names.iter_mut().for_each(|names| names.reverse());
            self.notes.push(msg!(read_reversed));
        }
        // The names are told apart already, and `Train::from_labels` would copy and hash one for each car.
        let mut ranks = vec![None; self.names.len()];
        let mut labels = Vec::new();
        let rank = |&index: &usize| {
            *ranks[index].get_or_insert_with(|| {
                labels.push(std::mem::take(&mut self.names[index]));
                Destination::at(labels.len() - 1)
            })
        };
        let sequence = self.sequence.iter().map(rank).collect();
        Ok(Reading {
            train: Train::from_sequence(sequence, labels)?.with_car_names(self.car_names),
            column: self.table.as_ref().and_then(|table| table.column_name()),
            preview: self.table.as_ref().map(|table| table.preview.clone()),
            notes: self.notes.iter().map(Message::to_string).collect(),
            alternative: self.alternative,
            messages: self.notes,
            table: self.table,
        })
    }
}
