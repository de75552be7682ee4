//! Collects the cars that a form's reader finds, and turns them into a train with its notes.

use std::collections::HashMap;
use std::sync::Arc;

use super::label::{key, tidied};
use super::text::{self, excerpt};
use super::{Preview, ReadError, ReadResult, Table, Unit};
use crate::model::{Destination, MAX_CARS, MAX_DESTINATIONS, Train, TrainError};
use crate::words::{Argument, Message, msg};

/// A longer name is more likely a missing separator or a stray quote.
pub(super) const MAX_NAME_CHARS: usize = 200;
/// The note on merged spellings names this many and counts the rest.
const MERGES_NAMED: usize = 3;

/// A train and how it was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The train.
    pub train: Train,
    /// The heading or number of the column that was read, if the input is a car list.
    pub column: Option<String>,
    /// The first rows, if the input is a car list.
    pub preview: Option<Preview>,
    /// A sentence for each thing that was merged, skipped or guessed.
    pub notes: Vec<String>,
    /// Another way to read the same text, where there is a likely one.
    pub alternative: Option<Unit>,
    /// The same notes as messages, which the page shows in its own language.
    pub(crate) messages: Vec<Message>,
    pub(crate) table: Option<Arc<Table>>,
}

impl Reading {
    /// Returns a summary such as "10 cars, 6 destinations, column Ziel".
    pub fn summary(&self) -> String {
        let (cars, destinations) = (self.train.car_count(), self.train.destination_count());
        let summary = match self.column.as_deref() {
            Some(column) => msg!(read_summary_of_list, cars, destinations, column),
            None => msg!(read_summary, cars, destinations),
        };
        summary.to_string()
    }

    /// The rows and the role of each, if the input is a car list.
    pub fn table(&self) -> Option<&Table> {
        self.table.as_deref()
    }
}

/// Collects a train car by car, and merges the spellings of one destination.
#[derive(Clone, Default)]
pub(super) struct Collector {
    /// The index in `names` of each spelling seen so far, so that a spelling is checked only once.
    by_spelling: HashMap<String, usize>,
    /// The index in `names` of each [`key`], which is how two spellings are merged.
    by_key: HashMap<String, usize>,
    names: Vec<String>,
    /// Each car's destination, as an index in `names`.
    sequence: Vec<usize>,
    /// The spellings that were merged into an earlier name, each with that name's index.
    merged: Vec<(String, usize)>,
    pub car_names: Option<Vec<String>>,
    pub table: Option<Arc<Table>>,
    pub notes: Vec<Message>,
    pub alternative: Option<Unit>,
    /// The text that the cars were cut from, if the reader had to guess how to cut it. It is empty
    /// if a header, a choice or a notation said how.
    pub free_text: String,
    /// The offset in `free_text` at which the cars begin. It is `None` if they stand in brackets.
    pub free_text_start: Option<usize>,
    /// Whether a count stands before the cars and agrees with them.
    pub is_counted: bool,
    /// The note on the first name that stood for several cars, as `Bern×3` does.
    pub first_counted: Option<Message>,
    /// A question about text that the form's reader skipped or may have miscounted. Only that
    /// reader knows of the text, so it stores the question here for the check to ask.
    pub doubt: Option<ReadError>,
    pub is_json: bool,
    /// Whether the chosen column was a key of that JSON.
    pub has_chosen_key: bool,
}

impl Collector {
    pub fn push(&mut self, spelling: &str) -> ReadResult {
        self.push_many(spelling, 1)
    }

    pub fn push_many(&mut self, spelling: &str, count: usize) -> ReadResult {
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

    /// Checks a new spelling, and returns the index of its destination.
    fn learn(&mut self, spelling: &str) -> ReadResult<usize> {
        if spelling.trim().chars().nth(MAX_NAME_CHARS).is_some() {
            return Err(msg!(
                read_name_too_long,
                name = excerpt(spelling),
                limit = MAX_NAME_CHARS
            )
            .into());
        }
        let car = (self.sequence.len() + 1).to_string();
        let name = tidied(spelling);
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

    /// Returns each car's destination.
    pub fn labels(&self) -> Vec<&str> {
        self.sequence
            .iter()
            .map(|&index| self.names[index].as_str())
            .collect()
    }

    /// Returns each destination as it was first spelled.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// Returns the [`key`] of each name.
    pub fn keys(&self) -> Vec<&str> {
        let mut keys = vec![""; self.names.len()];
        for (key, &index) in &self.by_key {
            keys[index] = key;
        }
        keys
    }

    /// Returns the text of a sequence's cars, if no choice, notation or brackets said how to cut
    /// it.
    pub fn unbracketed_text(&self) -> Option<&str> {
        if self.table.is_some() {
            return None;
        }
        self.free_text.get(self.free_text_start?..)
    }

    /// Notes a guess, and records the unit that gives the other reading.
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

    pub fn finish(mut self, reverse: bool) -> ReadResult<Reading> {
        if let Some(names) = &self.car_names
            && names.len() != self.sequence.len()
        {
            return Err(msg!(read_car_names_differ).into());
        }
        self.note_merges();
        if reverse {
            self.sequence.reverse();
            self.car_names.iter_mut().for_each(|names| names.reverse());
            self.notes.push(msg!(read_reversed));
        }
        // The destinations are numbered here by their first cars. `Train::from_labels` would do the
        // same, but would copy and hash a name for each car.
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
