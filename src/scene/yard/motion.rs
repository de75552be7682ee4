//! Works out where each car and the engine are at one instant of a move.

use std::ops::Range;

use super::itinerary::{Itinerary, Leg, ROLLING, Route, has_pulled_out, progress};
use super::rail_path::{CarSize, Pose, RailPath};
use super::rails::Rails;
use super::{SMALLEST_PITCH, Yard};
use crate::model::Car;
use crate::scene::canvas::stride;
use crate::scene::svg::Point;
use crate::scene::{Canvas, Within, between};
use crate::small_yard::position::Shunt;

/// The times at which the engine pushes the waiting cars up by one.
const PUSHING_UP: Range<f64> = ROLLING.start - 0.1..0.8;
/// The time at which the first car is uncoupled, and starts to roll by itself.
const UNCOUPLED: f64 = ROLLING.start + 0.04;
/// A coupling is marked for this long after it has opened or closed.
const COUPLING_MARKED: f64 = 1.0 - ROLLING.end;

/// A car in view. Where cars are too short to draw singly, one stands for several.
pub(super) type PlacedCar = (Car, Pose);

/// Cars that stand on level rails.
#[derive(Default)]
pub(super) struct StandingCars(pub Vec<PlacedCar>);

impl StandingCars {
    /// Places the cars of the tracks in view, except those that the move disturbs.
    pub fn on_tracks(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Self {
        let tracks = rails.window.tracks();
        let mut placed = Vec::new();
        let disturbed = disturbed_track(yard, rails);
        for track in tracks.filter(|&track| Some(track) != disturbed) {
            if let Some(cars) = yard.shunting.position.tracks.get(track) {
                let size = rails.size_on_track(cars.len() as f64);
                placed.extend(parked(cars, rails.buffer(track), size));
            }
        }
        Self(in_view(placed, canvas))
    }

    pub fn outgoing(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Self {
        let cars = &yard.shunting.position.outgoing;
        let placed = parked(cars, rails.departure, rails.outgoing).collect();
        Self(in_view(placed, canvas))
    }
}

/// Returns the track whose cars do not stand still throughout the move. A pull takes them away, and
/// a car that rolls onto a crowded track makes them close up.
fn disturbed_track(yard: Yard<'_>, rails: &Rails) -> Option<usize> {
    let track = yard.busy_track()?;
    let cars = yard.car_count_on(track) as f64;
    let has_room = rails.size_on_track(cars) == rails.size_on_track(cars + 1.0);
    let is_roll = matches!(yard.shunting.shunt, Some(Shunt::Send(_)));
    (!is_roll || !has_room).then_some(track)
}

/// The engine that makes every move, and the cars on the lead and on the track in use.
pub(super) struct MovingVehicles {
    pub cars: Vec<PlacedCar>,
    /// The cars that stand on the disturbed track, until the engine takes them.
    pub on_track: StandingCars,
    pub engine: Pose,
    /// The route that the engine is on.
    pub route: Route,
    /// The number of cars on the lead that are beyond the right edge.
    pub hidden: usize,
    /// A coupling that has just opened or closed, and how long ago that was, from 0 to 1.
    pub coupling: Option<(Point, f64)>,
}

impl MovingVehicles {
    pub fn new(yard: Yard<'_>, rails: &Rails, itinerary: &Itinerary, canvas: Canvas) -> Self {
        let mut vehicles = match (yard.shunting.shunt, itinerary.leg_at(yard.time)) {
            (Some(Shunt::Send(track)), _) => Self::rolling(yard, rails, track.index()),
            (Some(pull), Some(leg)) => Self::pulling(yard, rails, pull.track().index(), leg),
            _ if has_pulled_out(yard) => {
                let rear = yard.shunting.position.outgoing.len() as f64;
                Self::train(rails, &rails.departure_track(), rear, &[], Route::Departure)
            }
            _ => {
                let waiting = yard.shunting.position.lead.iter().copied();
                Self::on_lead(rails, 0.0, waiting)
            }
        };
        vehicles.cars = in_view(vehicles.cars, canvas);
        vehicles.on_track.0 = in_view(vehicles.on_track.0, canvas);
        vehicles
    }

    /// Places `cars` on `way` from the distance `front` on, and the engine behind them.
    fn train(rails: &Rails, way: &RailPath, front: f64, cars: &[Car], route: Route) -> Self {
        let mut placed = Vec::new();
        let mut place = 0;
        while place < cars.len() {
            let start = front + place as f64;
            let count = stride(way.size_at(start).pitch, SMALLEST_PITCH).min(cars.len() - place);
            placed.push((cars[place], way.cars(start, count as f64)));
            place += count;
        }
        Self {
            cars: placed,
            on_track: StandingCars::default(),
            engine: way.engine(front + cars.len() as f64, rails.sorting),
            route,
            hidden: 0,
            coupling: None,
        }
    }

    /// Places the `waiting` cars on the lead, with the first `behind_crest` cars behind the crest.
    fn on_lead(
        rails: &Rails,
        behind_crest: f64,
        waiting: impl ExactSizeIterator<Item = Car>,
    ) -> Self {
        let crest = RailPath::starting_at((rails.crest_x, rails.throat.1), rails.lead);
        let way = rails.beyond_edge(crest);
        let (count, room) = (waiting.len(), rails.cars_in_view_on_lead());
        // One more car is partly in view.
        let in_view: Vec<_> = waiting.take(room + 1).collect();
        Self {
            // The engine is behind all waiting cars, and not only those in view.
            engine: way.engine(behind_crest + count as f64, rails.sorting),
            hidden: count.saturating_sub(room),
            ..Self::train(rails, &way, behind_crest, &in_view, Route::OverHump)
        }
    }

    /// The engine pushes the train over the crest, until the first car is uncoupled and rolls away.
    fn rolling(yard: Yard<'_>, rails: &Rails, track: usize) -> Self {
        let (position, time) = (&yard.shunting.position, yard.time);
        let pushed = progress(time, PUSHING_UP);
        let mut vehicles =
            Self::on_lead(rails, 1.0 - pushed, position.lead.iter().copied().skip(1));

        // The cars of a crowded track close up before the new car arrives.
        let standing = &position.tracks[track];
        let room_for = standing.len() as f64 + progress(time, 0.0..0.5);
        if disturbed_track(yard, rails).is_some() {
            let size = rails.size_on_track(room_for);
            vehicles.on_track = StandingCars(parked(standing, rails.buffer(track), size).collect());
        }

        let to_crest = rails.way_to_crest(track, room_for);
        let (crest, stop) = (to_crest.length_in_cars(), standing.len() as f64);
        let way = rails.beyond_edge(to_crest);
        // The car is never behind the place that it would have had in the train.
        let rolled = rolled_share((time - UNCOUPLED) / (ROLLING.end - UNCOUPLED));
        let front = between(way.pixels_at(crest - pushed), way.pixels_at(stop), rolled);
        let pose = way.cars(way.cars_at(front), 1.0);
        vehicles.cars.push((position.lead[0], pose));

        let age = |since: f64| Some((time - since) / COUPLING_MARKED).filter(|_| time >= since);
        let rear = way.point_at(way.pixels_at(crest + 1.0 - pushed));
        let closed = age(ROLLING.end).map(|age| (way.point_at(front), age));
        let opened = age(UNCOUPLED).map(|age| (rear, age / 2.0));
        vehicles.coupling = closed.or(opened).filter(|&(_, age)| age < 0.999);
        vehicles
    }

    fn pulling(yard: Yard<'_>, rails: &Rails, track: usize, leg: &Leg) -> Self {
        let cars = yard.shunting.moving();
        let front = leg.way.cars_at(leg.front(yard.time));
        if !leg.has_cars {
            let size = rails.size_on_track(cars.len() as f64);
            return Self {
                on_track: StandingCars(parked(cars, rails.buffer(track), size).collect()),
                ..Self::train(rails, &leg.way, front, &[], leg.route)
            };
        }
        if leg.route == Route::OverHump && yard.time >= 1.0 {
            return Self::on_lead(rails, 0.0, cars.iter().copied());
        }
        Self::train(rails, &leg.way, front, cars, leg.route)
    }
}

/// Returns the share of its way that a car has rolled, after this share of its time. The car
/// gathers speed for the first third of the time, and then slows down until it couples.
fn rolled_share(time: f64) -> f64 {
    let time = time.within(0.0, 1.0);
    1.0 - (1.0 - time).powi(3) * (1.0 + 3.0 * time)
}

/// Places standing cars in a level line, with the front of the first at the point.
fn parked(cars: &[Car], (x, y): Point, size: CarSize) -> impl Iterator<Item = PlacedCar> {
    let every = stride(size.pitch, SMALLEST_PITCH);
    cars.chunks(every).enumerate().map(move |(index, body)| {
        let front = (x + (index * every) as f64 * size.pitch, y);
        let length = body.len() as f64 * size.pitch;
        (body[0], Pose::level(front, length, size.height))
    })
}

fn in_view(mut cars: Vec<PlacedCar>, canvas: Canvas) -> Vec<PlacedCar> {
    cars.retain(|(_, pose)| canvas.shows(pose.front, pose.length() + pose.height));
    cars
}

#[cfg(test)]
mod tests;
