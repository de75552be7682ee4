//! The schemes that sort with several roll-ins. Each gives every car a route, and the moves follow
//! from the routes.

use super::Move;
use super::position::Shunt;
use super::routes::{Rotation, Route, cheapest, fewest_pulls};
use super::schedule::runs;
use crate::model::{Car, MAX_DESTINATIONS, Plan, Train};
use crate::words::{Message, msg};

// Every route must fit into 128 bits. Triangular sorting has the longest routes:
// h bits serve h (h + 1) / 2 destinations, and the pull out takes one more bit.
const _: () = assert!(MAX_DESTINATIONS <= 127 * 128 / 2);

/// A way to sort by pulling tracks back over the hump.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    /// Radix sort on the runs, which takes the fewest pulls for their number.
    FewestPulls,
    /// Sorts by destination, so that no car rolls more than three times.
    /// h + 1 tracks sort h (h + 1) / 2 destinations.
    Triangular,
    /// Sorts by destination with binary codes. h + 1 tracks sort 2ʰ − 1 destinations.
    Geometric,
}

impl Scheme {
    pub(crate) const ALL: [Self; 3] = [Self::FewestPulls, Self::Triangular, Self::Geometric];

    /// Returns the name that the command line, links and JSON use.
    pub fn name(self) -> &'static str {
        match self {
            Self::FewestPulls => "fewest-pulls",
            Self::Triangular => "triangular",
            Self::Geometric => "geometric",
        }
    }

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn title(self) -> Message {
        match self {
            Self::FewestPulls => msg!(scheme_fewest_pulls),
            Self::Triangular => msg!(scheme_triangular),
            Self::Geometric => msg!(scheme_geometric),
        }
    }

    /// Returns routes that send the destinations out in the order of `plan`. Only
    /// [`Self::FewestPulls`] keeps to `tracks`, and returns `None` if there are too few. The other
    /// schemes take as many tracks as they need.
    pub(super) fn route(self, train: &Train, plan: &Plan, tracks: usize) -> Option<Routing> {
        match self {
            Self::FewestPulls => by_runs(train, plan, tracks),
            Self::Triangular => Some(by_destinations(train, plan, triangular_codes())),
            Self::Geometric => Some(by_destinations(train, plan, (1..).map(Route))),
        }
    }
}

/// A sequence of pulls, and the route that each car takes through it.
pub(super) struct Routing {
    pub rotation: Rotation,
    /// The route of each car, by the car's index.
    routes: Vec<Route>,
}

impl Routing {
    pub fn rolls(&self) -> usize {
        self.routes.iter().map(|route| route.rolls()).sum()
    }

    /// Returns the moves that take each car along its route. A car at the hump goes to the track of
    /// the next pull on its route.
    pub fn moves(&self) -> Vec<Move> {
        let mut waiting_for = vec![Vec::new(); self.rotation.pulls];
        let mut lead: Vec<_> = (0..self.routes.len()).map(Car::at).collect();
        let mut moves = Vec::new();
        for pull in 0..self.rotation.pulls {
            let send = |car: Car| {
                let next = self.routes[car.index()].next_from(pull);
                waiting_for[next].push(car);
                self.rotation.pull(next).track()
            };
            if !lead.is_empty() {
                moves.push(Move::Roll(lead.drain(..).map(send).collect()));
            }
            match self.rotation.pull(pull) {
                Shunt::Back(track) => {
                    moves.push(Move::Back(track));
                    lead = std::mem::take(&mut waiting_for[pull]);
                }
                out => moves.push(Move::Out(out.track())),
            }
        }
        moves
    }
}

/// Returns the outgoing train that [`Scheme::FewestPulls`] builds.
pub(super) fn outgoing_train(train: &Train, plan: &Plan) -> Vec<Car> {
    // A plan written by hand may have a run for every car. A fresh plan for the same order has at
    // most one run for each destination, which limits the time for choosing routes.
    let is_wasteful = plan.track_count() > train.destination_count();
    if is_wasteful && let Ok(fresh) = Plan::from_order(train, &plan.order(train)) {
        return fresh.tracks().concat();
    }
    plan.tracks().concat()
}

fn by_runs(train: &Train, plan: &Plan, tracks: usize) -> Option<Routing> {
    let outgoing = outgoing_train(train, plan);
    let sizes: Vec<_> = runs(&outgoing).map(<[Car]>::len).collect();
    let widest = Rotation::with_most_routes(tracks, fewest_pulls(sizes.len(), tracks)?);
    let routing = |outs| {
        let rotation = Rotation { outs, ..widest };
        let offered = rotation.routes();
        if offered.len() < sizes.len() {
            return None;
        }
        let mut routes = vec![Route::default(); train.car_count()];
        for (run, route) in runs(&outgoing).zip(cheapest(&sizes, &offered)) {
            for car in run {
                routes[car.index()] = route;
            }
        }
        Some(Routing { rotation, routes })
    };
    // Each further pull that goes out leaves fewer routes, but shorter ones.
    (widest.outs..=widest.tracks)
        .map_while(routing)
        .min_by_key(Routing::rolls)
}

/// Routes the cars for a classical scheme, in which each track is pulled once. `codes` are the
/// destinations' routes in rising order, without the last pull, which takes the train out.
fn by_destinations(train: &Train, plan: &Plan, codes: impl Iterator<Item = Route>) -> Routing {
    let mut code_of = vec![Route::default(); train.destination_count()];
    let mut last_pull = 0;
    for (destination, code) in plan.order(train).into_iter().zip(codes) {
        code_of[destination.index()] = code;
        last_pull = code.end();
    }
    let routes = train
        .cars()
        .map(|car| code_of[train.destination_of(car).index()].with(last_pull))
        .collect();
    Routing {
        rotation: Rotation {
            tracks: last_pull + 1,
            pulls: last_pull + 1,
            outs: 1,
        },
        routes,
    }
}

/// Returns the positive numbers with at most two 1s in binary, in rising order.
fn triangular_codes() -> impl Iterator<Item = Route> {
    (0..).flat_map(|high| {
        let single = Route::default().with(high);
        [single]
            .into_iter()
            .chain((0..high).map(move |low| single.with(low)))
    })
}
