//! Sets of line numbers.

use std::fmt;
use std::ops::RangeInclusive;

use rangemap::RangeInclusiveSet;

/// A set of line numbers, written as `3,7-9`. In a JSON list they are the numbers of its objects.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lines(RangeInclusiveSet<usize>);

impl Lines {
    pub(crate) fn of(lines: impl IntoIterator<Item = usize>) -> Self {
        Self(lines.into_iter().map(|line| line..=line).collect())
    }

    pub(crate) fn add(&mut self, lines: RangeInclusive<usize>) {
        self.0.insert(lines);
    }

    pub(super) fn remove(&mut self, lines: RangeInclusive<usize>) {
        self.0.remove(lines);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn count(&self) -> usize {
        self.runs().map(Iterator::count).sum()
    }

    pub(crate) fn contains(&self, line: usize) -> bool {
        self.0.contains(&line)
    }

    pub(crate) fn runs(&self) -> impl Iterator<Item = RangeInclusive<usize>> {
        self.0.iter().cloned()
    }
}

impl fmt::Display for Lines {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let written = |run: RangeInclusive<usize>| match run.into_inner() {
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first}-{last}"),
        };
        f.write_str(&self.runs().map(written).collect::<Vec<_>>().join(","))
    }
}
