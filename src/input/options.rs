//! The choices that a user can give to the reader.

use std::ops::RangeInclusive;

use super::lines::Lines;

/// Choices for input that can be read in more than one way. The reader guesses whatever is not
/// chosen.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Reads a car list, with the destinations in the column of this heading or number (from 1).
    pub column: Option<String>,
    /// Reads a plain sequence, in which each car is one such unit.
    pub unit: Option<Unit>,
    /// The input lists the train from the rear.
    pub reverse: bool,
    /// Reads a car list whose cells are separated by this separator.
    pub separator: Option<Separator>,
    /// Reads a car list whose header is on this line (from 1). The value 0 means that it has no
    /// header.
    pub header: Option<usize>,
    /// Lines that hold no car.
    pub leave_out: Lines,
    /// Rows that are cars, whatever they look like.
    pub take: Lines,
    /// Reads a car list, with the cars' numbers in the column of this heading or number. The value
    /// 0 means that it has no such column.
    pub car_column: Option<String>,
    /// Reads as counts of cars the numbers in `c₂`, `3_2` or `Bern(2)`, positions such as `1~3`,
    /// and a column of counts.
    pub counts: bool,
    /// Takes the train as it was read, and turns a question about it into a note.
    pub as_is: bool,
}

impl ReadOptions {
    pub(crate) fn choose_rows(&mut self, lines: RangeInclusive<usize>, are_cars: bool) {
        let (to, from) = if are_cars {
            (&mut self.take, &mut self.leave_out)
        } else {
            (&mut self.leave_out, &mut self.take)
        };
        from.remove(lines.clone());
        to.add(lines);
    }

    pub(crate) fn demands_list(&self) -> bool {
        self.column.is_some()
            || self.car_column.is_some()
            || self.separator.is_some()
            || self.header.is_some()
    }
}

/// The piece of text that makes one car in a plain sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// Each character is a car, as in `ABACB`.
    Character,
    /// Each piece between spaces or other separators is a car.
    Word,
    /// Each piece between commas, semicolons, tabs or line ends is a car, even if it has spaces.
    Name,
    /// Each line is a car, even if it has commas.
    Line,
}

impl Unit {
    /// Returns `character`, `word`, `name` or `line`, as the command line and links spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Character => "character",
            Self::Word => "word",
            Self::Name => "name",
            Self::Line => "line",
        }
    }
}

/// The separator between the cells of a car list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Separator {
    /// A comma.
    Comma,
    /// A semicolon.
    Semicolon,
    /// A tab, as in cells copied from a spreadsheet.
    Tab,
    /// A vertical bar, as in Markdown.
    Bar,
    /// One space or more.
    Space,
    /// Two spaces or more, as between columns that are lined up.
    Aligned,
}

impl Separator {
    pub(crate) const ALL: [Self; 6] = [
        Self::Comma,
        Self::Semicolon,
        Self::Tab,
        Self::Bar,
        Self::Space,
        Self::Aligned,
    ];

    /// Returns `comma`, `semicolon`, `tab`, `bar`, `space` or `aligned`, as the command line and
    /// links spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Comma => "comma",
            Self::Semicolon => "semicolon",
            Self::Tab => "tab",
            Self::Bar => "bar",
            Self::Space => "space",
            Self::Aligned => "aligned",
        }
    }

    /// Returns the byte at which rows are cut. For aligned columns it is a tab, because their runs
    /// of spaces are replaced by tabs first.
    pub(super) fn byte(self) -> u8 {
        match self {
            Self::Comma => b',',
            Self::Semicolon => b';',
            Self::Tab | Self::Aligned => b'\t',
            Self::Bar => b'|',
            Self::Space => b' ',
        }
    }
}
