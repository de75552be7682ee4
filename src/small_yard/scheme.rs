//! The ways to sort in several passes. Each gives every car a route, and the moves follow from that.

use super::Move;
use super::position::Shunt;
use super::routes::{Rotation, Route, cheapest, fewest_pulls};
use super::schedule::runs;
use crate::model::{Car, MAX_DESTINATIONS, Plan, Train};
use crate::words::{Message, msg};

// Triangular sorting has the longest routes: h bits serve h (h + 1) / 2 destinations.
const _: () = assert!(MAX_DESTINATIONS <= 127 * 128 / 2);

/// A way to sort by pulling tracks back over the hump.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    /// Radix sort on the runs, which takes the fewest pulls for their number.
    FewestPulls,
    /// By destination. No car rolls more than three times, and h + 1 tracks sort h (h + 1) / 2.
    Triangular,
    /// By destination. h + 1 tracks sort 2ʰ − 1 of them.
    Geometric,
}

impl Scheme {
    pub(crate) const ALL: [Self; 3] = [Self::FewestPulls, Self::Triangular, Self::Geometric];

    /// As the command line, links and JSON spell it.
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

    /// Routes that send the destinations out in the order of `plan`. Only the fewest pulls heed `tracks`,
    /// and give `None` if one track is too few. The others take as many as they need.
    pub(super) fn route(self, train: &Train, plan: &Plan, tracks: usize) -> Option<Routing> {
        match self {
            Self::FewestPulls => by_runs(train, plan, tracks),
            Self::Triangular => Some(by_destinations(train, plan, triangular_codes())),
            Self::Geometric => Some(by_destinations(train, plan, (1..).map(Route))),
        }
    }
}

pub(super) struct Routing {
    pub rotation: Rotation,
    /// By car.
    routes: Vec<Route>,
}

impl Routing {
    pub fn rolls(&self) -> usize {
        self.routes.iter().map(|route| route.rolls()).sum()
    }

    /// A car at the hump goes to the track of the next pull on its route.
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

/// The outgoing train that the fewest pulls aim for.
pub(super) fn target(train: &Train, plan: &Plan) -> Vec<Car> {
    // A plan written by hand may have a run per car. Laid out afresh, it has at most one per
    // destination, which bounds the choice of routes.
    let is_wasteful = plan.track_count() > train.destination_count();
    let afresh = is_wasteful
        .then(|| Plan::from_order(train, &plan.order(train)).ok())
        .flatten();
    afresh.as_ref().unwrap_or(plan).tracks().concat()
}

fn by_runs(train: &Train, plan: &Plan, tracks: usize) -> Option<Routing> {
    let outgoing = target(train, plan);
    let sizes: Vec<_> = runs(&outgoing).map(<[Car]>::len).collect();
    let widest = Rotation::with_most_routes(tracks, fewest_pulls(sizes.len(), tracks)?);
    let routing = |outs| {
        let rotation = Rotation { outs, ..widest };
        let offered = Some(rotation.routes()).filter(|offered| offered.len() >= sizes.len())?;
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

/// Each track is pulled once. `codes` are rising, and leave out the pull that collects the train.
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

/// The positive numbers with at most two 1s.
fn triangular_codes() -> impl Iterator<Item = Route> {
    (0..).flat_map(|high| {
        let single = Route::default().with(high);
        [single]
            .into_iter()
            .chain((0..high).map(move |low| single.with(low)))
    })
}
