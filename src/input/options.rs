//! What the reader can be told.

use std::fmt;
use std::ops::RangeInclusive;

/// Choices for input that can be read in more than one way. What is not told is guessed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Reads a car list, with the destinations in the column of this heading or number (from 1).
    pub column: Option<String>,
    /// Reads a plain sequence, in which a car is this.
    pub unit: Option<Unit>,
    /// The input lists the train from the rear.
    pub reverse: bool,
    /// Reads a car list whose cells are parted by this.
    pub separator: Option<Separator>,
    /// Reads a car list whose header is on this line (from 1), or with 0 one that has none.
    pub header: Option<usize>,
    /// Lines that hold no car.
    pub leave_out: Lines,
    /// Rows that are cars, whatever they look like.
    pub take: Lines,
    /// Reads a car list, with the cars' numbers in the column of this heading or number, or with 0 in none.
    pub car_column: Option<String>,
    /// Reads as counts of cars the numbers in `c₂`, `3_2` or `Bern(2)`, positions such as `1~3`, and a
    /// column of counts.
    pub counts: bool,
    /// Takes the train as it was read, and turns a question about it into a note.
    pub as_is: bool,
}

impl ReadOptions {
    pub(crate) fn choose_rows(&mut self, lines: RangeInclusive<usize>, are_cars: bool) {
        self.take.set(lines.clone(), are_cars);
        self.leave_out.set(lines, !are_cars);
    }

    pub(crate) fn demands_list(&self) -> bool {
        self.column.is_some()
            || self.car_column.is_some()
            || self.separator.is_some()
            || self.header.is_some()
    }
}

/// What makes one car in a plain sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// Each character, as in `ABACB`.
    Character,
    /// What stands between spaces or other separators.
    Word,
    /// What stands between commas, semicolons, tabs or line ends, spaces and all.
    Name,
    /// Each line, commas and all.
    Line,
}

impl Unit {
    /// `character`, `word`, `name` or `line`, as the command line and links spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Character => "character",
            Self::Word => "word",
            Self::Name => "name",
            Self::Line => "line",
        }
    }
}

/// What parts the cells of a car list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Separator {
    /// `,`
    Comma,
    /// `;`
    Semicolon,
    /// A tab, as in cells copied from a spreadsheet.
    Tab,
    /// `|`, as in Markdown.
    Bar,
    /// One space or more.
    Space,
    /// Two spaces or more, as between columns that are lined up.
    Aligned,
}

impl Separator {
    pub(crate) const ALL: [Self; 6] =
        [Self::Comma, Self::Semicolon, Self::Tab, Self::Bar, Self::Space, Self::Aligned];

    /// `comma`, `semicolon`, `tab`, `bar`, `space` or `aligned`, as the command line and links spell it.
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

    /// Aligned columns are given tabs before they are cut.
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

/// A set of line numbers, written as `3,7-9`. In a JSON list they are the numbers of its objects.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lines {
    /// Rising: where a run of lines begins, where it has ended, where the next begins, and so on.
    edges: Vec<usize>,
}

impl Lines {
    pub(crate) fn of(runs: impl IntoIterator<Item = RangeInclusive<usize>>) -> Self {
        let mut lines = Self::default();
        runs.into_iter().for_each(|run| lines.add(run));
        lines
    }

    pub(crate) fn add(&mut self, lines: RangeInclusive<usize>) {
        self.set(lines, true);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.edges.is_empty()
    }

    pub(crate) fn count(&self) -> usize {
        self.runs().map(|run| run.end() + 1 - run.start()).sum()
    }

    pub(crate) fn contains(&self, line: usize) -> bool {
        self.edges.partition_point(|&edge| edge <= line) % 2 == 1
    }

    pub(crate) fn runs(&self) -> impl Iterator<Item = RangeInclusive<usize>> {
        self.edges.chunks_exact(2).map(|edges| edges[0]..=edges[1] - 1)
    }

    /// Adds the lines, or removes them.
    fn set(&mut self, lines: RangeInclusive<usize>, is_in: bool) {
        let (start, end) = (*lines.start(), lines.end() + 1);
        let before = self.edges.partition_point(|&edge| edge < start);
        let through = self.edges.partition_point(|&edge| edge <= end);
        self.edges.drain(before..through);
        for (edge, edges_passed) in [(end, through), (start, before)] {
            if (edges_passed % 2 == 1) != is_in {
                self.edges.insert(before, edge);
            }
        }
    }
}

impl fmt::Display for Lines {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, run) in self.runs().enumerate() {
            write!(f, "{}{}", if index == 0 { "" } else { "," }, run.start())?;
            if run.end() > run.start() {
                write!(f, "-{}", run.end())?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_of_lines_join_and_part() {
        let mut lines: Lines = "9, 3-5,6,20-22".parse().unwrap();
        assert_eq!((lines.to_string(), lines.count()), ("3-6,9,20-22".into(), 8));
        lines.set(4..=4, false);
        lines.set(8..=21, false);
        assert_eq!(lines.to_string(), "3,5-6,22");
        assert_eq!((1..30).filter(|&line| lines.contains(line)).collect::<Vec<_>>(), [3, 5, 6, 22]);
        for wrong in ["0", "5-3", "x", "1-"] {
            assert!(wrong.parse::<Lines>().is_err(), "{wrong}");
        }
    }
}
