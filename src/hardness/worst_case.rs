//! The figures that the chapter on the worst case shows.

use std::ops::ControlFlow;
use std::sync::LazyLock;

use crate::model::random::random_train;
use crate::model::{Car, Destination, Plan, Train};
use crate::solve::optimal::optimise;

/// The plot of the bound goes up to this many cars.
pub(crate) const MOST_CARS_PLOTTED: usize = 40;
/// The plot has this many random trains of each length.
const TRAINS_PER_LENGTH: u64 = 3;

/// The cars and the fewest tracks of each random train in the plot.
pub(crate) static RANDOM_OPTIMA: LazyLock<Vec<(usize, usize)>> = LazyLock::new(|| {
    let mut optima = Vec::new();
    for cars in 1..=MOST_CARS_PLOTTED {
        for seed in 1..=TRAINS_PER_LENGTH {
            let train = random_train(cars, None, seed).expect("the length is within the limits");
            let optimum = optimise(&train, |_| ControlFlow::Continue(()));
            optima.push((cars, optimum.plan.track_count()));
        }
    }
    optima
});

/// Returns ⌈n/4 + 1/2⌉ for n cars. By the theorem of Dahlhaus et al., no train needs more tracks.
pub(crate) fn most_tracks(cars: usize) -> usize {
    (cars + 2).div_ceil(4)
}

/// Returns the length of a shortest train that needs this many tracks, for two tracks or more.
pub(crate) fn fewest_cars(tracks: usize) -> usize {
    4 * tracks - 5
}

/// Returns, for each set of destinations, the order in which they are collected soonest. The index
/// of a set has one bit for each member. This is the subset program, with its table kept.
pub(crate) fn best_orders(train: &Train) -> Vec<Vec<Destination>> {
    let end_of = |order: &Vec<Destination>| {
        let laps = train.laps(order);
        (laps.len(), laps.concat().pop())
    };
    let mut orders = vec![Vec::new()];
    for set in 1..1_usize << train.destination_count() {
        let members = train.destinations().filter(|k| set & 1 << k.index() != 0);
        let ending_with = |k: Destination| [&orders[set ^ 1 << k.index()][..], &[k]].concat();
        let best = members.map(ending_with).min_by_key(end_of);
        orders.push(best.expect("the set has a member"));
    }
    orders
}

/// The places of a plan that can hold an interval over one car, each with the destination that uses
/// it. A plan of K tracks has 2K − 1 such places, which is why colouring takes no more tracks.
pub(crate) struct Crossings {
    /// For each track, the destination that lies wholly on it.
    pub tracks: Vec<Option<Destination>>,
    /// For each joint between two tracks, the destination that is split there.
    pub joints: Vec<Option<Destination>>,
}

impl Crossings {
    pub fn of(train: &Train, plan: &Plan, car: Car) -> Self {
        let over_car = train.covering(car);
        let with_ends = |first_on: &[Car], last_on: &[Car]| {
            let has_ends = |&k: &Destination| {
                first_on.contains(&train.first(k)) && last_on.contains(&train.last(k))
            };
            over_car.iter().copied().find(has_ends)
        };
        let tracks = plan.tracks();
        Self {
            tracks: tracks.iter().map(|cars| with_ends(cars, cars)).collect(),
            // A split destination ends one track with its late cars, and begins the next.
            joints: tracks
                .windows(2)
                .map(|pair| with_ends(&pair[1], &pair[0]))
                .collect(),
        }
    }
}
