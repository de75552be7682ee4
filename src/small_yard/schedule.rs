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

/// The rules that a schedule must keep, besides sorting the train. The default has no rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rules<'a> {
    /// The yard has this many tracks.
    pub tracks: Option<usize>,
    /// The destinations leave in this order, which
    /// [`Order::destinations`](super::Order::destinations) gives.
    pub order: Option<&'a [Destination]>,
}

impl<'a> Rules<'a> {
    /// Makes the rules. With `None`, the number of tracks or the order is free.
    pub fn new(tracks: Option<usize>, order: Option<&'a [Destination]>) -> Self {
        Self { tracks, order }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pull {
    pub track: Track,
    pub is_out: bool,
    /// All cars that stood on the track, front first.
    pub cars: Vec<Car>,
}

/// A group of cars that the same pulls move. They leave together, in order of arrival.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct RoutedRun<'a> {
    pub cars: &'a [Car],
    /// The indices of those pulls in [`Schedule::pull_list`], in rising order.
    pub route: Vec<usize>,
}

/// The first thing wrong with a schedule. Where a variant starts with a `usize`, that is the number
/// of the move, counted from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[error("{}", self.message())]
pub enum ScheduleError {
    /// The move names a track beyond the yard's last. The third field is the yard's number of
    /// tracks.
    NoSuchTrack(usize, Track, usize),
    /// The move rolls while the lead is empty.
    EmptyLead(usize),
    /// The move does not name one track for each car. The second field is the number of tracks
    /// named, and the third is the number of cars on the lead.
    WrongCount(usize, usize, usize),
    /// A work list rolls the car in the second field, but the car in the third field is at the
    /// hump.
    WrongCar(usize, Car, Car),
    /// The move pulls this track while cars wait on the lead.
    BusyLead(usize, Track),
    /// The move pulls this track, which is empty.
    EmptyTrack(usize, Track),
    /// This car is still in the yard at the end.
    LeftBehind(Car),
    /// A destination does not leave as one block. The field is a [`PlanError::Torn`].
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
    /// leaves as one block, and `rules` are kept. This takes O(n + rolls) time.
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
    /// Fails with the first thing that is wrong.
    pub fn check(train: &Train, moves: Vec<Move>, rules: Rules) -> Result<Self, ScheduleError> {
        Self::check_with_cars(train, moves, rules, &[])
    }

    /// Works like [`Self::check`], and also checks the cars of a work list. `named` has the cars
    /// that the list sends over the hump, in turn.
    pub(super) fn check_with_cars(
        train: &Train,
        moves: Vec<Move>,
        rules: Rules,
        named: &[Car],
    ) -> Result<Self, ScheduleError> {
        let mut replay = ScheduleReplay {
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
        if let Some(car) = replay.position.remaining_car() {
            return Err(ScheduleError::LeftBehind(car));
        }
        let schedule = Self {
            moves,
            pulls: replay.pulls,
            outgoing: replay.position.outgoing,
        };
        // The runs of a sorted train are the tracks of a one-pass plan, so the checker of plans can
        // tell whether the train is sorted.
        let tracks = runs(&schedule.outgoing).map(<[Car]>::to_vec).collect();
        let plan = Plan::check(train, tracks).map_err(ScheduleError::Torn)?;
        let with_name = |k: Destination| (k, train.label(k).to_owned());
        let due_order = rules.order.unwrap_or_default();
        for (leaving, &due) in plan.order(train).into_iter().zip(due_order) {
            if leaving != due {
                return Err(ScheduleError::OutOfTurn(with_name(leaving), with_name(due)));
            }
        }
        Ok(schedule)
    }

    /// Returns the schedule that carries out `plan` with no pull back. `plan` must be for this
    /// train.
    #[cfg(any(feature = "js-api", test))]
    pub(crate) fn from_plan(train: &Train, plan: &Plan) -> Self {
        Self::check(train, one_pass(train, plan), Rules::default()).expect("a plan sorts its train")
    }

    /// Returns the moves, in turn.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// Returns the number of the highest track in use.
    pub fn track_count(&self) -> usize {
        self.pulls
            .iter()
            .map(|pull| pull.track.index() + 1)
            .max()
            .unwrap_or(0)
    }

    /// Returns how often a track is pulled, back or out.
    pub fn pulls(&self) -> usize {
        self.pulls.len()
    }

    /// Returns how often a car goes over the hump.
    pub fn rolls(&self) -> usize {
        self.pulls.iter().map(|pull| pull.cars.len()).sum()
    }

    /// Returns the most cars that one track holds at any time.
    pub fn fullest_track(&self) -> usize {
        self.pulls
            .iter()
            .map(|pull| pull.cars.len())
            .max()
            .unwrap_or(0)
    }

    /// Returns the cars in the order in which they leave.
    pub fn outgoing(&self) -> &[Car] {
        &self.outgoing
    }

    /// Returns the destinations in the order in which they leave.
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

    /// Returns the moves as single steps, as [`Position::after`] takes them.
    pub(crate) fn shunts(&self) -> Vec<Shunt> {
        shunts_of(&self.moves)
    }

    /// Cuts the outgoing train wherever the route changes. With the fewest pulls, the pieces are
    /// its runs. With a classical scheme they are its destinations, of which several may form one
    /// run. This takes O(rolls) time.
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

/// Cuts `outgoing` wherever a car stands behind one that arrived later.
pub(crate) fn runs(outgoing: &[Car]) -> impl Iterator<Item = &[Car]> {
    outgoing.chunk_by(|ahead, behind| ahead < behind)
}

/// Returns the moves that carry out `plan`: one roll, and then a pull out for each track.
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

/// The state of the checker while it replays a schedule.
struct ScheduleReplay<'a> {
    position: Position,
    track_limit: usize,
    /// The cars that a work list has yet to roll. For other notations, there are none.
    named: std::slice::Iter<'a, Car>,
    pulls: Vec<Pull>,
}

impl ScheduleReplay<'_> {
    /// Checks that the yard has `track`, and adds it to the position. Tracks are added only when a
    /// move names them, because the limit may be huge.
    fn ensure_track(&mut self, step: usize, track: Track) -> Result<(), ScheduleError> {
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
            if let Some(&named) = self.named.next()
                && named != car
            {
                return Err(ScheduleError::WrongCar(step, named, car));
            }
            self.ensure_track(step, track)?;
            self.position.apply(Shunt::Send(track));
        }
        Ok(())
    }

    fn pull(&mut self, step: usize, shunt: Shunt) -> Result<(), ScheduleError> {
        let track = shunt.track();
        self.ensure_track(step, track)?;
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
