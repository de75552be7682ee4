//! Which row each bar stands in: its own, or its track's.

use std::ops::Range;

use crate::model::{Car, Destination, Track, Train};
use crate::scene::Canvas;
use crate::scene::canvas::Axis;
use crate::story::MethodState;

const TALLEST: f64 = 104.0;

#[derive(Clone)]
pub(super) struct Rows {
    pub axis: Axis,
    pub count: usize,
    pub is_grouped: bool,
    /// The tracks come first, then the destinations that have none.
    tracks: Vec<Track>,
    loose: Vec<Destination>,
    /// By destination: the row of its late cars. Early cars stand one row lower.
    late_row: Vec<usize>,
    cuts: Vec<Option<Car>>,
}

impl Rows {
    pub fn new(
        train: &Train,
        method_state: &MethodState,
        by_track: bool,
        canvas: Canvas,
        window: Range<f64>,
    ) -> Self {
        let none = MethodState::default();
        let method_state = if by_track { method_state } else { &none };
        let mut rows = vec![usize::MAX; train.destination_count()];
        let chains = method_state.pseudochains.iter().flat_map(|whole| {
            whole
                .chains
                .iter()
                .enumerate()
                .map(|(at, chain)| (chain, whole.splits.get(at)))
        });
        for (row, (chain, split)) in chains.enumerate() {
            for destination in chain.iter().chain(split) {
                rows[destination.index()] = row;
            }
        }
        let loose: Vec<_> = train
            .destinations()
            .filter(|k| rows[k.index()] == usize::MAX)
            .collect();
        for (row, destination) in (method_state.tracks.len()..).zip(&loose) {
            rows[destination.index()] = row;
        }
        let count = method_state.tracks.len() + loose.len();
        let axis = canvas.down(window, count, TALLEST);
        Self {
            axis,
            count,
            is_grouped: by_track,
            tracks: method_state.tracks.clone(),
            loose,
            late_row: rows,
            cuts: method_state.cuts.clone(),
        }
    }

    /// A row per lap. No car has a row of its own.
    pub fn of_laps(count: usize, canvas: Canvas, window: Range<f64>) -> Self {
        Self {
            axis: canvas.down(window, count, TALLEST),
            count,
            is_grouped: true,
            tracks: (0..count).map(Track::at).collect(),
            loose: Vec::new(),
            late_row: Vec::new(),
            cuts: Vec::new(),
        }
    }

    pub fn cut(&self, destination: Destination) -> Option<Car> {
        *self.cuts.get(destination.index())?
    }

    pub fn row(&self, train: &Train, car: Car) -> usize {
        let destination = train.destination_of(car);
        self.late_row[destination.index()] + usize::from(Some(car) <= self.cut(destination))
    }

    pub fn middle(&self, train: &Train, car: Car) -> f64 {
        self.axis.middle(self.row(train, car))
    }

    /// The row's track, or else its one destination.
    pub fn heading(&self, row: usize) -> Result<Track, Destination> {
        self.tracks
            .get(row)
            .copied()
            .ok_or_else(|| self.loose[row - self.tracks.len()])
    }
}
