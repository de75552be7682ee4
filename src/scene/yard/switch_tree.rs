//! The tree of switches that leads from one line to all the sorting tracks in view. Each switch
//! halves the rows that a car can still reach.

use std::ops::Range;

use crate::scene::svg::Point;

/// The curves of each level of switches are this much longer than those of the level before, since
/// they must cover twice the height.
const GROWTH_PER_LEVEL: f64 = 1.35;
/// This share of a level's width is straight, so that one switch does not follow another at once.
const STRAIGHT_SHARE: f64 = 0.14;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct SwitchTree {
    pub rows: usize,
    /// The y of the first row.
    pub top_y: f64,
    /// The distance from one row to the next.
    pub spacing: f64,
    /// Where the straight part of the sorting tracks ends.
    pub left: f64,
    pub width: f64,
}

/// One of the two lines that leave a switch. From left to right, it runs level from `start` to
/// `bend_x`, and then curves to the switch's `toe`.
#[derive(Clone)]
pub(super) struct Branch {
    /// The rows that this branch leads to.
    pub rows: Range<usize>,
    pub start: Point,
    pub bend_x: f64,
    pub toe: Point,
}

/// Returns how many switches a car meets at most, on its way to one of `rows` rows.
fn levels(rows: usize) -> u32 {
    rows.next_power_of_two().ilog2()
}

fn halves(rows: &Range<usize>) -> [Range<usize>; 2] {
    let middle = rows.start + rows.len().div_ceil(2);
    [rows.start..middle, middle..rows.end]
}

/// Returns the width of the first `levels` levels, in widths of the first.
fn width_in_first_levels(levels: u32) -> f64 {
    (0..levels).fold(0.0, |width, _| 1.0 + GROWTH_PER_LEVEL * width)
}

impl SwitchTree {
    /// Returns the width at which a tree has gentle curves.
    pub fn gentle_width(rows: usize, spacing: f64) -> f64 {
        width_in_first_levels(levels(rows)) * 1.3 * spacing
    }

    pub fn row_y(self, row: usize) -> f64 {
        self.top_y + row as f64 * self.spacing
    }

    fn level_x(self, level: u32) -> f64 {
        let whole = width_in_first_levels(levels(self.rows)).max(1.0);
        self.left + self.width * width_in_first_levels(level) / whole
    }

    /// Returns the point at which the lines from these rows have become one.
    fn meeting_point(self, rows: &Range<usize>) -> Point {
        let y = if rows.len() == 1 {
            self.row_y(rows.start)
        } else {
            let [upper, lower] = halves(rows).map(|half| self.meeting_point(&half).1);
            f64::midpoint(upper, lower)
        };
        (self.level_x(levels(rows.len())), y)
    }

    pub fn root(self) -> Point {
        self.meeting_point(&(0..self.rows))
    }

    /// Returns the upper and the lower branch of the switch that leads to these rows.
    fn branches(self, rows: &Range<usize>) -> [Branch; 2] {
        let (toe, level) = (self.meeting_point(rows), levels(rows.len()));
        let level_start = self.level_x(level - 1);
        let straight = if level > 1 { STRAIGHT_SHARE } else { 0.0 };
        halves(rows).map(|half| Branch {
            start: self.meeting_point(&half),
            bend_x: level_start + straight * (toe.0 - level_start),
            toe,
            rows: half,
        })
    }

    /// Returns each switch as its upper and its lower branch, starting at the root.
    pub fn switches(self) -> Vec<[Branch; 2]> {
        let mut switches = Vec::new();
        let all_rows = 0..self.rows;
        let mut waiting = vec![all_rows];
        while let Some(rows) = waiting.pop() {
            if rows.len() > 1 {
                switches.push(self.branches(&rows));
                waiting.extend(halves(&rows));
            }
        }
        switches
    }

    /// Returns the branches between a row and the root, from left to right.
    pub fn route(self, row: usize) -> impl Iterator<Item = Branch> {
        let branches = self.switches().into_iter().flatten();
        branches
            .filter(move |branch| branch.rows.contains(&row))
            .rev()
    }
}
