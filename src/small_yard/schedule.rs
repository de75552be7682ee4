//! Schedules, and the one checker that every schedule passes.

use super::Move;
use super::position::{Position, Shunt, shunts_of};
use crate::model::{Car, Destination, MAX_CARS, Plan, PlanError, Track, Train};
use crate::words::{Argument, Message, msg};

/// Moves that sort a train.
///
/// The only way to a `Schedule` is through [`Schedule::check`], so every schedule works.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Schedule {
    moves: Vec<Move>,
    pulls: Vec<Pull>,
    outgoing: Vec<Car>,
}

/// What a schedule must keep to, besides sorting the train. The default asks nothing more.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rules<'a> {
    /// The yard has this many tracks.
    pub tracks: Option<usize>,
    /// The destinations leave in this order, which [`Order::destinations`](super::Order::destinations) gives.
    pub order: Option<&'a [Destination]>,
}

impl<'a> Rules<'a> {
    /// `None` leaves a thing free.
    pub fn new(tracks: Option<usize>, order: Option<&'a [Destination]>) -> Self {
        Self { tracks, order }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pull {
    pub track: Track,
    pub is_out: bool,
    /// All that stood on the track, front first.
    pub cars: Vec<Car>,
}

/// Cars that the same pulls move. They leave together, in order of arrival.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct RoutedRun<'a> {
    pub cars: &'a [Car],
    /// Indices into [`Schedule::pull_list`], rising.
    pub route: Vec<usize>,
}

/// The first thing wrong with a schedule. A `usize` that comes first is the move's number, from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[error("{}", self.message())]
pub enum ScheduleError {
    /// The move names a track beyond the yard's last, whose number follows.
    NoSuchTrack(usize, Track, usize),
    /// The move rolls while the lead is empty.
    EmptyLead(usize),
    /// The move names so many tracks, for so many cars on the lead.
    WrongCount(usize, usize, usize),
    /// A work list rolls the first car named where the second is at the hump.
    WrongCar(usize, Car, Car),
    /// The move pulls this track while cars wait on the lead.
    BusyLead(usize, Track),
    /// The move pulls this track, which is empty.
    EmptyTrack(usize, Track),
    /// This car is still in the yard at the end.
    LeftBehind(Car),
    /// A destination does not leave as one block: [`PlanError::Torn`].
    Torn(PlanError),
    /// The first destination leaves where the order asks for the second. Each comes with its name.
    OutOfTurn((Destination, String), (Destination, String)),
}

impl ScheduleError {
    pub(crate) fn message(&self) -> Message {
        let chip =
            |(k, label): &(Destination, String)| Argument::Destination(k.index(), label.clone());
        match *self {
            Self::NoSuchTrack(step, track, tracks) => {
                msg!(schedule_no_such_track, step, track, tracks)
            }
            Self::EmptyLead(step) => msg!(schedule_empty_lead, step),
            Self::WrongCount(step, named, waiting) => {
                msg!(schedule_wrong_count, step, named, waiting)
            }
            Self::WrongCar(step, named, car) => msg!(schedule_wrong_car, step, named, car),
            Self::BusyLead(step, track) => msg!(schedule_busy_lead, step, track),
            Self::EmptyTrack(step, track) => msg!(schedule_empty_track, step, track),
            Self::LeftBehind(car) => msg!(schedule_left_behind, car),
            Self::Torn(ref error) => error.message(),
            Self::OutOfTurn(ref early, ref due) => {
                msg!(schedule_out_of_turn, early = chip(early), due = chip(due))
            }
        }
    }
}

impl Schedule {
    /// Replays `moves`, and accepts them if each can be made, all cars leave, every destination
    /// leaves as one block, and `rules` are kept. O(n + rolls).
    ///
    /// ```
    /// use humpyard::small_yard::{Move, Rules, Schedule};
    ///
    /// let train = humpyard::read("1,2,1")?.train;
    /// let [one, two] = [1, 2].map(|number| humpyard::Track::numbered(number).unwrap());
    /// let moves = vec![Move::Roll(vec![one, two, one]), Move::Out(one), Move::Out(one)];
    /// let error = Schedule::check(&train, moves, Rules::default()).unwrap_err();
    /// assert_eq!(error.to_string(), "move 3 pulls track 1, which is empty");
    /// # Ok::<(), humpyard::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// With the first thing wrong.
    pub fn check(train: &Train, moves: Vec<Move>, rules: Rules) -> Result<Self, ScheduleError> {
        Self::check_with_cars(train, moves, rules, &[])
    }

    /// `named` has the cars that a work list says go over the hump, in turn.
    pub(super) fn check_with_cars(
        train: &Train,
        moves: Vec<Move>,
        rules: Rules,
        named: &[Car],
    ) -> Result<Self, ScheduleError> {
        let mut replay = Replay {
            position: Position::after(train, 0, &[]),
            track_limit: rules.tracks.unwrap_or(MAX_CARS).min(MAX_CARS),
            named: named.iter(),
            pulls: Vec::new(),
        };
        for (step, made) in (1..).zip(&moves) {
            match *made {
                Move::Roll(ref tracks) => replay.roll(step, tracks)?,
                Move::Back(track) => replay.pull(step, Shunt::Back(track))?,
                Move::Out(track) => replay.pull(step, Shunt::Out(track))?,
            }
        }
        if let Some(car) = replay.position.straggler() {
            return Err(ScheduleError::LeftBehind(car));
        }
        let schedule = Self {
            moves,
            pulls: replay.pulls,
            outgoing: replay.position.outgoing,
        };
        // The runs of a sorted train are a one-pass plan.
        let plan = Plan::check(
            train,
            runs(&schedule.outgoing).map(<[Car]>::to_vec).collect(),
        );
        let order = plan.map_err(ScheduleError::Torn)?.order(train);
        let named = |k: Destination| (k, train.label(k).to_owned());
        match order
            .iter()
            .zip(rules.order.unwrap_or_default())
            .find(|(early, due)| early != due)
        {
            Some((&early, &due)) => Err(ScheduleError::OutOfTurn(named(early), named(due))),
            None => Ok(schedule),
        }
    }

    /// The schedule with no pull back. `plan` must be of this train.
    #[cfg(any(feature = "js-api", test))]
    pub(crate) fn from_plan(train: &Train, plan: &Plan) -> Self {
        Self::check(train, one_pass(train, plan), Rules::default()).expect("a plan sorts its train")
    }

    /// The moves, in turn.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// The number of the highest track in use.
    pub fn track_count(&self) -> usize {
        self.pulls
            .iter()
            .map(|pull| pull.track.index() + 1)
            .max()
            .unwrap_or(0)
    }

    /// How often a track is pulled, back or out.
    pub fn pulls(&self) -> usize {
        self.pulls.len()
    }

    /// How often a car goes over the hump.
    pub fn rolls(&self) -> usize {
        self.pulls.iter().map(|pull| pull.cars.len()).sum()
    }

    /// The most cars that one track holds at any time.
    pub fn fullest_track(&self) -> usize {
        self.pulls
            .iter()
            .map(|pull| pull.cars.len())
            .max()
            .unwrap_or(0)
    }

    /// The cars in the order they leave.
    pub fn outgoing(&self) -> &[Car] {
        &self.outgoing
    }

    /// The destinations in the order they leave.
    pub fn order(&self, train: &Train) -> Vec<Destination> {
        let mut order: Vec<_> = self
            .outgoing
            .iter()
            .map(|&car| train.destination_of(car))
            .collect();
        order.dedup();
        order
    }

    pub(crate) fn pull_list(&self) -> &[Pull] {
        &self.pulls
    }

    /// Car by car and pull by pull, for [`Position::after`].
    pub(crate) fn shunts(&self) -> Vec<Shunt> {
        shunts_of(&self.moves)
    }

    /// The outgoing train, cut wherever the route changes. With the fewest pulls these are its runs.
    /// A classical scheme cuts it into destinations, of which several may make one run. O(rolls).
    pub(crate) fn routed_runs(&self) -> Vec<RoutedRun<'_>> {
        let mut routes = vec![Vec::new(); self.outgoing.len()];
        for (index, pull) in self.pulls.iter().enumerate() {
            for car in &pull.cars {
                routes[car.index()].push(index);
            }
        }
        let pieces = self
            .outgoing
            .chunk_by(|x, y| routes[x.index()] == routes[y.index()]);
        pieces
            .map(|cars| RoutedRun {
                cars,
                route: routes[cars[0].index()].clone(),
            })
            .collect()
    }
}

/// `outgoing`, cut wherever a car stands behind one that arrived later.
pub(crate) fn runs(outgoing: &[Car]) -> impl Iterator<Item = &[Car]> {
    outgoing.chunk_by(|ahead, behind| ahead < behind)
}

pub(super) fn one_pass(train: &Train, plan: &Plan) -> Vec<Move> {
    let mut track_of = vec![Track::at(0); train.car_count()];
    for (index, cars) in plan.tracks().iter().enumerate() {
        for car in cars {
            track_of[car.index()] = Track::at(index);
        }
    }
    let pulls = (0..plan.track_count()).map(Track::at).map(Move::Out);
    [Move::Roll(track_of)].into_iter().chain(pulls).collect()
}

struct Replay<'a> {
    position: Position,
    track_limit: usize,
    named: std::slice::Iter<'a, Car>,
    pulls: Vec<Pull>,
}

impl Replay<'_> {
    /// Tracks are laid as they are named, since a yard may be vast.
    fn lay(&mut self, step: usize, track: Track) -> Result<(), ScheduleError> {
        if track.index() >= self.track_limit {
            return Err(ScheduleError::NoSuchTrack(step, track, self.track_limit));
        }
        if track.index() >= self.position.tracks.len() {
            self.position.tracks.resize(track.index() + 1, Vec::new());
        }
        Ok(())
    }

    fn roll(&mut self, step: usize, tracks: &[Track]) -> Result<(), ScheduleError> {
        match self.position.lead.len() {
            0 => return Err(ScheduleError::EmptyLead(step)),
            waiting if waiting != tracks.len() => {
                return Err(ScheduleError::WrongCount(step, tracks.len(), waiting));
            }
            _ => {}
        }
        for &track in tracks {
            let car = self.position.lead[0];
            if let Some(&named) = self.named.next().filter(|&&named| named != car) {
                return Err(ScheduleError::WrongCar(step, named, car));
            }
            self.lay(step, track)?;
            self.position.apply(Shunt::Send(track));
        }
        Ok(())
    }

    fn pull(&mut self, step: usize, shunt: Shunt) -> Result<(), ScheduleError> {
        let track = shunt.track();
        self.lay(step, track)?;
        let cars = self.position.tracks[track.index()].clone();
        if !self.position.lead.is_empty() {
            return Err(ScheduleError::BusyLead(step, track));
        } else if cars.is_empty() {
            return Err(ScheduleError::EmptyTrack(step, track));
        }
        self.position.apply(shunt);
        self.pulls.push(Pull {
            track,
            is_out: matches!(shunt, Shunt::Out(_)),
            cars,
        });
        Ok(())
    }
}
