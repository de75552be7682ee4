//! The yard. The train comes in along the top and over the hump, down a ladder of switches onto the
//! sorting tracks, and is pulled out to the right and round onto the bottom track. Both the incoming
//! and the outgoing train so read from left to right.

mod ground;
mod motion;
mod rails;
mod stock;

use self::rails::Rails;
use super::svg::Node;
use super::{Canvas, Scene};
use crate::model::{Car, Track, Train};
use crate::story::{Moment, Phase, Still};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Motion {
    None,
    /// The last car rolled.
    Rolling,
    /// The last track pulled.
    Pulling,
}

/// The state of a yard, whether a plan or the reader is running it.
pub(crate) struct Yard<'a> {
    pub train: &'a Train,
    /// The cars of each track, those still to come included.
    pub tracks: &'a [Vec<Car>],
    /// The most cars that a track must hold.
    pub capacity: usize,
    /// How many cars have gone over the hump.
    pub rolled: usize,
    pub pulled: Vec<Track>,
    /// Where the engine waits.
    pub next_pull: Option<Track>,
    pub motion: Motion,
    pub time: f64,
}

impl<'a> Yard<'a> {
    pub(super) fn of(scene: Scene<'a>) -> Self {
        Self::at(scene.still, scene.time)
    }

    pub(super) fn at(still: &'a Still, time: f64) -> Self {
        let (train, tracks) = (still.train(), still.run.plan.tracks());
        let (rolled, pulled, motion) = match still.moment() {
            Moment::RollIn(car) => (car.number(), 0, Motion::Rolling),
            Moment::PullOut(track) => (train.car_count(), track.index() + 1, Motion::Pulling),
            moment if moment.phase() == Phase::PullOut => (train.car_count(), tracks.len(), Motion::None),
            _ => (0, 0, Motion::None),
        };
        let capacity = tracks.iter().map(Vec::len).max().unwrap_or(1);
        let next_pull = (pulled < tracks.len()).then(|| Track::at(pulled));
        Self {
            train,
            tracks,
            capacity,
            rolled,
            pulled: (0..pulled).map(Track::at).collect(),
            next_pull,
            motion,
            time,
        }
    }

    /// Those of a track's `cars` that have gone over the hump.
    pub(super) fn arrived(&self, cars: &'a [Car]) -> &'a [Car] {
        &cars[..cars.partition_point(|car| car.number() <= self.rolled)]
    }

    /// The track that is in use just now.
    fn busy_track(&self) -> Option<Track> {
        match self.motion {
            Motion::None => None,
            Motion::Rolling => self
                .tracks
                .iter()
                .position(|cars| cars.binary_search(&Car::at(self.rolled - 1)).is_ok())
                .map(Track::at),
            Motion::Pulling => self.pulled.last().copied(),
        }
    }

    pub fn draw(&self, canvas: Canvas) -> Vec<Node> {
        let rails = Rails::new(self, canvas);
        let traffic = motion::Traffic::new(self, &rails, canvas);
        let every = super::canvas::stride(rails.spacing, motion::FINEST);
        let summary = (every > 1 && self.pulled.is_empty())
            .then(|| canvas.summary(format!("one track in {every}; zoom in for more")));
        vec![
            canvas.scrolled(vec![
                ground::draw(self, &rails, canvas),
                stock::draw(self, &rails, &traffic, canvas),
            ]),
            Node::group(summary),
        ]
    }
}
