//! Decides which row each bar stands in: its destination's own row, or its track's.

use std::ops::Range;

use crate::model::{Car, Destination, Track, Train};
use crate::scene::Canvas;
use crate::scene::canvas::Axis;
use crate::story::MethodState;

const TALLEST_ROW: f64 = 104.0;

/// The rows of the picture. The tracks come first, and then each destination that has no track.
#[derive(Clone)]
pub(super) struct Rows {
    pub axis: Axis,
    pub count: usize,
    /// Whether the rows are tracks or laps, and so can hold several destinations.
    pub is_grouped: bool,
    tracks: Vec<Track>,
    without_track: Vec<Destination>,
    /// For each destination, the row of its late cars, or of all its cars if it is not split. The
    /// early cars of a split destination stand one row lower.
    late_row: Vec<usize>,
    /// For each destination, the last of its early cars, if it is split.
    cuts: Vec<Option<Car>>,
}

/// The track or the single destination that a row stands for.
pub(super) enum RowHeading {
    Track(Track),
    Destination(Destination),
}

impl Rows {
    /// Returns a row for each chain of `method_state` if `by_track` is set, and a row for each
    /// destination that is left.
    pub fn new(
        train: &Train,
        method_state: &MethodState,
        by_track: bool,
        canvas: Canvas,
        window: Range<f64>,
    ) -> Self {
        let no_chains = MethodState::default();
        let method_state = if by_track { method_state } else { &no_chains };
        let mut row_of = vec![None; train.destination_count()];
        let mut row = 0;
        for pseudochain in &method_state.pseudochains {
            for (index, chain) in pseudochain.chains.iter().enumerate() {
                // The late cars of the split destination after a chain end that chain's track.
                for destination in chain.iter().chain(pseudochain.splits.get(index)) {
                    row_of[destination.index()] = Some(row);
                }
                row += 1;
            }
        }
        let without_track: Vec<_> = train
            .destinations()
            .filter(|k| row_of[k.index()].is_none())
            .collect();
        let track_count = method_state.tracks.len();
        for (row, destination) in (track_count..).zip(&without_track) {
            row_of[destination.index()] = Some(row);
        }
        let count = track_count + without_track.len();
        Self {
            axis: canvas.rows(window, count, TALLEST_ROW),
            count,
            is_grouped: by_track,
            tracks: method_state.tracks.clone(),
            without_track,
            late_row: row_of.into_iter().flatten().collect(),
            cuts: method_state.cuts.clone(),
        }
    }

    /// Returns a row for each lap. Every lap crosses every car, so `row` and `middle` must not be
    /// called on these rows.
    pub fn of_laps(count: usize, canvas: Canvas, window: Range<f64>) -> Self {
        Self {
            axis: canvas.rows(window, count, TALLEST_ROW),
            count,
            is_grouped: true,
            tracks: (0..count).map(Track::at).collect(),
            without_track: Vec::new(),
            late_row: Vec::new(),
            cuts: Vec::new(),
        }
    }

    /// Returns the last of the destination's early cars, if it is split over two rows.
    pub fn cut(&self, destination: Destination) -> Option<Car> {
        *self.cuts.get(destination.index())?
    }

    pub fn row(&self, train: &Train, car: Car) -> usize {
        let destination = train.destination_of(car);
        let is_early = self.cut(destination).is_some_and(|cut| car <= cut);
        self.late_row[destination.index()] + usize::from(is_early)
    }

    pub fn middle(&self, train: &Train, car: Car) -> f64 {
        self.axis.middle(self.row(train, car))
    }

    pub fn heading(&self, row: usize) -> RowHeading {
        match self.tracks.get(row) {
            Some(&track) => RowHeading::Track(track),
            None => RowHeading::Destination(self.without_track[row - self.tracks.len()]),
        }
    }
}
