//! Chooses the sheet of a workbook that holds the train.

use super::sheet::Worksheet;
use crate::input::label::key;
use crate::input::text::{choices, excerpt};
use crate::input::{
    Decoded, MAX_INPUT_BYTES, ReadError, ReadOptions, ReadResult, Reading, read, read_with,
};
use crate::words::msg;

/// Only this many sheets are looked at.
pub(super) const MAX_SHEETS: usize = 256;
/// A sheet that is over a limit takes long to read, so the search ends after this many unreadable
/// ones.
const MOST_UNREADABLE: usize = 3;
/// A sheet's name is cut to this many characters, which bounds the memory that the names take.
const MOST_NAME_CHARS: usize = 200;

/// The kinds of content that a sheet may have. The kind that is likeliest to be the train comes
/// first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum SheetKind {
    List,
    /// A list with no car numbers and no destination twice, such as a cover sheet or a table of
    /// stations.
    ListOfPlaces,
    ListWithQuestion,
    Sequence,
    /// A sequence with no name twice, such as the lines of a title page.
    Words,
    Other,
}

impl SheetKind {
    fn of(text: &str) -> Self {
        // A doubt about some of its rows does not make a list less likely to be the train.
        let as_is = ReadOptions {
            as_is: true,
            ..ReadOptions::default()
        };
        let as_it_stands = |error: ReadError| match error.table() {
            Some(_) => read_with(text, &as_is),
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

/// Keeps the sheet that the user asked for, or else the first sheet of the likeliest kind.
pub(super) struct SheetChooser<'a> {
    wanted: Option<&'a str>,
    /// The names of the visible sheets so far.
    names: Vec<String>,
    /// The best sheet so far: its kind, its name and its text.
    best: Option<(SheetKind, String, String)>,
    /// The sheets that are damaged or over a limit, each with the cause.
    unreadable: Vec<(String, ReadError)>,
    /// The number of bytes of text that further sheets may still take.
    room: usize,
}

impl<'a> SheetChooser<'a> {
    pub fn new(wanted: Option<&'a str>) -> Self {
        Self {
            wanted,
            names: Vec::new(),
            best: None,
            unreadable: Vec::new(),
            room: MAX_INPUT_BYTES,
        }
    }

    /// Records the name of the next visible sheet, and returns whether that sheet should be read.
    pub fn wants(&mut self, name: &str) -> bool {
        if self.names.len() == MAX_SHEETS {
            return false;
        }
        self.names
            .push(name.chars().take(MOST_NAME_CHARS).collect());
        match self.wanted {
            Some(wanted) => {
                key(wanted) == key(name)
                    || (self.best.is_none() && wanted.parse() == Ok(self.names.len()))
            }
            None if self.unreadable.len() >= MOST_UNREADABLE => false,
            None => self
                .best
                .as_ref()
                .is_none_or(|(kind, ..)| *kind != SheetKind::List),
        }
    }

    /// Considers the sheet for which [`wants`](Self::wants) last returned true.
    pub fn offer(&mut self, sheet: ReadResult<Worksheet>) -> ReadResult {
        let mut room = self.room;
        let text = match sheet.and_then(|sheet| sheet.into_text(&mut room)) {
            Ok(text) => text,
            Err(fault) if self.wanted.is_some() => {
                // A sheet's name wins over an earlier sheet's number. So the earlier sheet must not
                // be read in place of this one.
                self.best = None;
                return Err(fault);
            }
            Err(fault) => return self.pass_over(fault),
        };
        self.room = room;
        let kind = match self.wanted {
            Some(_) => SheetKind::List,
            None if text.trim().is_empty() => return Ok(()),
            None => SheetKind::of(&text),
        };
        if self.wanted.is_some() || self.best.as_ref().is_none_or(|(best, ..)| kind < *best) {
            self.best = Some((kind, self.latest_name(), text));
        }
        Ok(())
    }

    fn latest_name(&self) -> String {
        self.names.last().cloned().unwrap_or_default()
    }

    /// Records that the latest sheet cannot be read. The workbook is refused for that only if no
    /// earlier sheet may be the train.
    pub fn pass_over(&mut self, fault: ReadError) -> ReadResult {
        let may_have_train = self
            .best
            .as_ref()
            .is_some_and(|(kind, ..)| *kind < SheetKind::Words);
        if !may_have_train {
            return Err(fault);
        }
        self.unreadable.push((self.latest_name(), fault));
        Ok(())
    }

    pub fn finish(self, is_encoding_chosen: bool) -> ReadResult<Decoded> {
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
        let note = is_encoding_chosen
            .then(|| msg!(file_has_no_encoding, name = excerpt(&name)))
            .or(note);
        Ok(Decoded {
            sheet: Some(name),
            sheets: self.names,
            ..Decoded::new(text, note)
        })
    }
}
