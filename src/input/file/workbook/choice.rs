//! Which of a workbook's sheets is the train.

use super::sheet::Sheet;
use crate::input::label::key;
use crate::input::text::{choices, excerpt};
use crate::input::{
    Decoded, MAX_INPUT_BYTES, Outcome, ReadError, ReadOptions, Reading, read, read_with,
};
use crate::words::msg;

/// Later sheets are not looked at.
pub(super) const MAX_SHEETS: usize = 256;
/// A sheet that is over a limit takes long to read, so the search ends after this many unreadable ones.
const MOST_UNREADABLE: usize = 3;

/// How likely a sheet is to be the train, the likeliest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Promise {
    List,
    /// With no car numbers and no destination twice, as a cover sheet or a table of stations has.
    ListOfPlaces,
    ListWithQuestion,
    Sequence,
    /// A sequence with no name twice, as the lines of a title page are.
    Words,
    Other,
}

impl Promise {
    fn of(text: &str) -> Self {
        // A doubt about some of its rows does not make a list less likely to be the train.
        let as_it_stands = |error: ReadError| match error.table() {
            Some(_) => read_with(
                text,
                &ReadOptions {
                    as_is: true,
                    ..ReadOptions::default()
                },
            ),
            None => Err(error),
        };
        match read(text).or_else(as_it_stands) {
            Ok(Reading { train, table, .. }) => {
                let has_cars =
                    train.car_names().is_some() || train.destination_count() < train.car_count();
                match (table.is_some(), has_cars) {
                    (true, true) => Self::List,
                    (true, false) => Self::ListOfPlaces,
                    (false, true) => Self::Sequence,
                    (false, false) => Self::Words,
                }
            }
            Err(error) if error.table().is_some() => Self::ListWithQuestion,
            Err(_) => Self::Other,
        }
    }
}

/// Keeps the sheet that was asked for, or else the first of the most promising.
pub(super) struct Choice<'a> {
    wanted: Option<&'a str>,
    names: Vec<String>,
    best: Option<(Promise, String, String)>,
    /// The sheets that are damaged or over a limit, each with the cause.
    unreadable: Vec<(String, ReadError)>,
    /// For the text of all sheets that are read.
    room: usize,
}

impl<'a> Choice<'a> {
    pub fn new(wanted: Option<&'a str>) -> Self {
        Self {
            wanted,
            names: Vec::new(),
            best: None,
            unreadable: Vec::new(),
            room: MAX_INPUT_BYTES,
        }
    }

    /// Hears of the next visible sheet, and says whether to read it.
    pub fn wants(&mut self, name: &str) -> bool {
        if self.names.len() == MAX_SHEETS {
            return false;
        }
        self.names.push(name.chars().take(200).collect());
        match self.wanted {
            Some(wanted) => {
                key(wanted) == key(name)
                    || (self.best.is_none() && wanted.parse() == Ok(self.names.len()))
            }
            None if self.unreadable.len() >= MOST_UNREADABLE => false,
            None => self
                .best
                .as_ref()
                .is_none_or(|(promise, ..)| *promise != Promise::List),
        }
    }

    /// Takes the sheet that was last wanted.
    pub fn offer(&mut self, sheet: Outcome<Sheet>) -> Outcome {
        let mut room = self.room;
        let text = match sheet.and_then(|sheet| sheet.into_text(&mut room)) {
            Ok(text) => text,
            Err(fault) if self.wanted.is_some() => {
                // The name of a sheet wins over an earlier sheet's number, so that one must not stand in.
                self.best = None;
                return Err(fault);
            }
            Err(fault) => return self.pass_over(fault),
        };
        self.room = room;
        let promise = match self.wanted {
            Some(_) => Promise::List,
            None if text.trim().is_empty() => return Ok(()),
            None => Promise::of(&text),
        };
        if self.wanted.is_some() || self.best.as_ref().is_none_or(|(best, ..)| promise < *best) {
            self.best = Some((
                promise,
                self.names.last().cloned().unwrap_or_default(),
                text,
            ));
        }
        Ok(())
    }

    /// Hears that the latest sheet cannot be read. That refuses the workbook only if no sheet before it
    /// may be the train.
    pub fn pass_over(&mut self, fault: ReadError) -> Outcome {
        if self
            .best
            .as_ref()
            .is_none_or(|(promise, ..)| *promise >= Promise::Words)
        {
            return Err(fault);
        }
        self.unreadable
            .push((self.names.last().cloned().unwrap_or_default(), fault));
        Ok(())
    }

    pub fn finish(self, is_encoding_told: bool) -> Outcome<Decoded> {
        let Some((_, name, text)) = self.best else {
            let sheets = choices(self.names.iter().map(String::as_str));
            let cause = self.wanted.map_or(msg!(file_empty_workbook), |name| {
                msg!(file_no_such_sheet, name = excerpt(name), sheets)
            });
            return Err(cause.into());
        };
        let is_guess = self.wanted.is_none() && self.names.len() > 1;
        let note = is_guess.then(|| match self.unreadable.first() {
            Some((other, fault)) => {
                msg!(
                    file_sheet_unreadable,
                    name = excerpt(&name),
                    other = excerpt(other),
                    cause = fault.message()
                )
            }
            None => msg!(file_sheet_guessed, name = excerpt(&name)),
        });
        let note = is_encoding_told
            .then(|| msg!(file_has_no_encoding, name = excerpt(&name)))
            .or(note);
        Ok(Decoded {
            sheet: Some(name),
            sheets: self.names,
            ..Decoded::new(text, note)
        })
    }
}
