//! A row of a list, and what it is taken for.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use csv::StringRecord;

use super::{Lines, text};
use crate::words::{Message, msg, shortened};

/// Guesses about a row look at no more of its columns than this.
pub(super) const MOST_COLUMNS: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Row {
    /// Where it begins in the text.
    pub line: usize,
    /// What choices of rows call it: its line, or its place in a JSON list or a list on its side.
    pub number: usize,
    pub(super) cells: StringRecord,
    pub(super) is_hidden: bool,
    pub(super) width: usize,
}

impl Row {
    pub(super) fn new(line: usize, number: usize, cells: StringRecord) -> Self {
        let last_filled = (0..cells.len()).rfind(|&column| !cells[column].trim().is_empty());
        Self {
            line,
            number,
            cells,
            is_hidden: false,
            width: last_filled.map_or(0, |last| last + 1),
        }
    }

    pub fn cell(&self, column: usize) -> &str {
        let raw = self.cells.get(column).unwrap_or_default();
        // Quotes after a separator and a space are left on by the CSV parser.
        let still_quoted = raw
            .trim()
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        still_quoted
            .filter(|_| raw.starts_with(' '))
            .unwrap_or(raw.trim())
    }

    /// The filled cells of these columns, with a space between two unless a dash stands there.
    pub(super) fn joined(&self, columns: RangeInclusive<usize>) -> Cow<'_, str> {
        if columns.start() == columns.end() {
            return Cow::Borrowed(self.cell(*columns.start()));
        }
        let cells: Vec<_> = columns
            .map(|column| self.cell(column))
            .filter(|cell| !cell.is_empty())
            .collect();
        Cow::Owned(cells.join(" ").replace(" - ", "-").replace(" -", "-"))
    }

    /// Up to the last cell that holds something.
    pub fn width(&self) -> usize {
        self.width
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width).map(|column| self.cell(column))
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    pub(super) fn is_comment(&self) -> bool {
        // A lone "#" heads a column of numbers.
        text::is_comment(self.cell(0)) && (self.cell(0) != "#" || self.width == 1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    Car,
    Header,
    Title,
    Subheading,
    RepeatedHeader,
    Spare,
    Total,
    Footer,
    Comment,
    Hidden,
    /// Left out by the user.
    Chosen,
}

impl Role {
    pub fn label(self) -> Message {
        match self {
            Self::Car => msg!(row_car),
            Self::Header => msg!(row_header),
            Self::Title => msg!(row_title),
            Self::Subheading => msg!(row_subheading),
            Self::RepeatedHeader => msg!(row_repeated_header),
            Self::Spare => msg!(row_spare),
            Self::Total => msg!(row_total),
            Self::Footer => msg!(row_footer),
            Self::Comment => msg!(row_comment),
            Self::Hidden => msg!(row_hidden),
            Self::Chosen => msg!(row_chosen),
        }
    }
}

/// The lines that are no cars, by their role.
#[derive(Default)]
pub(super) struct LeftOut(BTreeMap<Role, Lines>);

impl LeftOut {
    pub fn add(&mut self, line: usize, role: Role) {
        self.0.entry(role).or_default().add(line..=line);
    }

    pub fn notes(&self) -> impl Iterator<Item = Message> {
        self.0.iter().map(|(role, all)| {
            let lines = shortened(&all.to_string(), 30);
            msg!(
                read_left_out,
                count = all.count(),
                lines,
                reason = role.label()
            )
        })
    }
}
