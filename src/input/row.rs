//! A row of a list, and its role: a car, a header, a total and so on.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use csv::StringRecord;

use super::{Lines, text};
use crate::words::{Message, msg, shortened};

/// Guesses about a row look at only this many columns, which bounds the work on a very wide list.
pub(super) const MOST_COLUMNS: usize = 64;
/// It takes this many cells to recognise a row that numbers the columns.
pub(super) const LEAST_NUMBERED_COLUMNS: usize = 3;
/// A list of line numbers in a note is cut short after this many characters.
const MOST_CHARS_OF_LINE_LIST: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ListRow {
    /// The line of the text on which the row begins.
    pub line: usize,
    /// The number by which `leave_out` and `take` name the row. It is the row's line, except in a
    /// JSON list or a transposed list, where it is the row's place.
    pub number: usize,
    pub(super) cells: StringRecord,
    /// Whether the row's sheet hides it.
    pub(super) is_hidden: bool,
    /// The number of columns up to the last filled cell.
    pub(super) width: usize,
}

impl ListRow {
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
        // The CSV parser keeps the quotes of a cell that begins with a space, so they are removed
        // here.
        let still_quoted = raw
            .trim()
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        still_quoted
            .filter(|_| raw.starts_with(' '))
            .unwrap_or(raw.trim())
    }

    /// Joins the filled cells of these columns, with a space between two unless a dash stands
    /// there.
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

    /// Counts the columns up to the last filled cell.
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
        // A lone "#" beside other cells is the heading of a column of numbers.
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
    /// A row that the user has left out.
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

/// Writes a set of lines or columns for a note, cut short if it is long.
pub(super) fn abridged(lines: &Lines) -> String {
    shortened(&lines.to_string(), MOST_CHARS_OF_LINE_LIST)
}

/// The lines that hold no cars, grouped by their role.
#[derive(Default)]
pub(super) struct LeftOutLines(BTreeMap<Role, Lines>);

impl LeftOutLines {
    pub fn add(&mut self, line: usize, role: Role) {
        self.0.entry(role).or_default().add(line..=line);
    }

    pub fn notes(&self) -> impl Iterator<Item = Message> {
        self.0.iter().map(|(role, all)| {
            let lines = abridged(all);
            msg!(
                read_left_out,
                count = all.count(),
                lines,
                reason = role.label()
            )
        })
    }
}
