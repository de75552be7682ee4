//! The yardmaster's game, in which the learner sorts a train with as few pulls as possible.
//!
//! In a game with one roll-in, no track may be pulled back. Each track in use is then pulled once,
//! so the fewest pulls are the fewest tracks.

mod one_pass;
mod pull_search;
mod roll_in_search;
mod shown;
mod small_yard;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::exercise::best_plan;
use crate::model::{Car, Destination, Plan, PlanError, Track, Train};
use crate::small_yard::position::{Position, Shunt, moves_of};
use crate::small_yard::{Order, Rules, Schedule, ScheduleError, SortError, fewest_pulls};
use crate::story::{Highlights, Phase, Run, Source, StepState, TrainFacts};
use crate::words::{Message, msg};

// Within the next three limits, the search for a hint ends at once. Nine destinations need at most
// nine tracks, so each track also has a number key.
pub(crate) const MOST_CARS: usize = 30;
pub(crate) const MOST_DESTINATIONS: usize = 9;
const MOST_SMALL_YARD_TRACKS: usize = 4;
/// This is over twice as many shunts as the largest game needs. Once a game has this many, only
/// undoing is allowed.
const MOST_SHUNTS: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum YardKind {
    /// The paper's yard, which has enough tracks for one roll-in.
    OnePass,
    /// A yard with few tracks, which may be pulled back over the hump.
    Small,
}

/// A train, a yard, and the learner's moves so far.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Game {
    pub train: Rc<Train>,
    pub yard: YardKind,
    /// The order in which the destinations must leave, or `None` if any order is allowed.
    pub order: Option<Vec<Destination>>,
    /// The fewest pulls with which the train can be sorted.
    pub fewest_pulls: usize,
    shunts: Vec<Shunt>,
    /// Where the cars stand after `shunts`. It is kept so that no move has to replay the game.
    position: Position,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Hint {
    pub text: Message,
    /// The move that the hint advises, or `None` if the advice is to undo.
    pub shunt: Option<Shunt>,
}

impl Game {
    /// Starts a game with one roll-in. If the train is too large, the error is a whole sentence.
    pub fn in_one_pass(train: &Train) -> Result<Self, Message> {
        if is_too_large(train) {
            return Err(msg!(
                game_too_large,
                cars = MOST_CARS,
                destinations = MOST_DESTINATIONS
            ));
        }
        // One track more than colouring needs leaves room for a mistake.
        let tracks = train
            .destination_count()
            .min(train.clique().members.len() + 1);
        Ok(Self {
            train: Rc::new(train.clone()),
            yard: YardKind::OnePass,
            order: None,
            fewest_pulls: best_plan(train).track_count(),
            shunts: Vec::new(),
            position: Position::after(train, tracks, &[]),
        })
    }

    /// Starts a game in a small yard. If the train is too large or cannot be sorted, the error is a
    /// clause that names the cause.
    pub fn in_small_yard(
        train: &Train,
        tracks: usize,
        order: Option<&Order>,
    ) -> Result<Self, Message> {
        if is_too_large(train) || tracks > MOST_SMALL_YARD_TRACKS {
            let tracks = MOST_SMALL_YARD_TRACKS;
            return Err(msg!(
                shunting_too_large,
                cars = MOST_CARS,
                destinations = MOST_DESTINATIONS,
                tracks
            ));
        }
        let plan = match order {
            Some(order) => order.plan(train).map_err(|error| error.message())?,
            None => best_plan(train),
        };
        let too_small = if tracks == 0 {
            SortError::NoTrack
        } else {
            SortError::OneTrack
        };
        Ok(Self {
            train: Rc::new(train.clone()),
            yard: YardKind::Small,
            order: order.map(|_| plan.order(train)),
            fewest_pulls: fewest_pulls(plan.track_count(), tracks)
                .ok_or_else(|| too_small.message())?,
            shunts: Vec::new(),
            position: Position::after(train, tracks, &[]),
        })
    }

    pub fn position(&self) -> &Position {
        &self.position
    }

    pub fn shunts(&self) -> &[Shunt] {
        &self.shunts
    }

    /// Returns the track of each roll so far, in order.
    pub fn sent(&self) -> Vec<Track> {
        self.shunts
            .iter()
            .filter(|shunt| !shunt.is_pull())
            .map(|shunt| shunt.track())
            .collect()
    }

    pub fn track_count(&self) -> usize {
        self.position.tracks.len()
    }

    pub fn next_car(&self) -> Option<Car> {
        self.position.lead.front().copied()
    }

    pub fn pulls(&self) -> usize {
        pulls_in(&self.shunts)
    }

    /// Returns the shunt that a click on `track` means. The next car goes there or, if all cars
    /// have rolled, the track is pulled out.
    pub fn shunt_on(&self, track: Track) -> Shunt {
        if self.next_car().is_some() {
            Shunt::Send(track)
        } else {
            Shunt::Out(track)
        }
    }

    pub fn allows(&self, shunt: Shunt) -> bool {
        let suits_yard = self.yard == YardKind::Small || !matches!(shunt, Shunt::Back(_));
        suits_yard && self.shunts.len() < MOST_SHUNTS && self.position.allows(shunt)
    }

    /// Makes the shunt if it is allowed, and returns whether it was.
    pub fn make(&mut self, shunt: Shunt) -> bool {
        let is_allowed = self.allows(shunt);
        if is_allowed {
            self.position.apply(shunt);
            self.shunts.push(shunt);
        }
        is_allowed
    }

    /// Returns whether the last car has left the yard, even if the train is not sorted.
    pub fn is_over(&self) -> bool {
        self.position.remaining_car().is_none()
    }

    /// Returns the checker's verdict, once the game is over.
    pub fn outcome(&self) -> Option<Result<Schedule, ScheduleError>> {
        let rules = Rules::new(Some(self.track_count()), self.order.as_deref());
        self.is_over()
            .then(|| Schedule::check(&self.train, moves_of(&self.shunts), rules))
    }

    /// Returns the first destination that has not left as one block, once the game is over.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn torn(&self) -> Option<Destination> {
        match self.outcome()? {
            Err(ScheduleError::Torn(PlanError::Torn { destination, .. })) => Some(destination),
            _ => None,
        }
    }

    /// Returns the pulls of the simplest plan, with which marking compares the learner's. That is ω
    /// with one roll-in, and one pull for each destination in a small yard.
    pub fn plain_pulls(&self) -> usize {
        match self.yard {
            YardKind::OnePass => self.train.clique().members.len(),
            YardKind::Small => self.train.destination_count(),
        }
    }

    /// Returns advice for the next move, or `None` if there is nothing left to advise.
    pub fn hint(&self) -> Option<Hint> {
        match self.yard {
            YardKind::OnePass => (!self.is_over()).then(|| one_pass::hint(self)),
            YardKind::Small => small_yard::hint(self),
        }
    }

    /// Returns a step state that shows the runs and routes of a schedule with the fewest pulls. The
    /// schedule begins with the learner's moves, up to their first mistake. This is only for a
    /// small yard.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn guide(&self, facts: &Rc<TrainFacts>) -> StepState {
        let made = self
            .first_mistake()
            .map_or(self.shunts.len(), |(index, _)| index);
        let schedule = small_yard::best_schedule_after(self, made)
            .expect("the fewest pulls are possible up to the first mistake");
        let plan = Plan::from_order(&self.train, &schedule.order(&self.train)).ok();
        let run =
            Rc::new(Run::new(Rc::clone(facts), Source::Ordered, plan).with_schedule(schedule));
        let mut step_state = StepState::new(&run, run.start_of(Phase::RollIn) - 1 + made);
        step_state.shunting.finish_move();
        let car = step_state.shunting.position.lead.front().copied();
        let count = self.shunts.len() - made;
        let note = (count > 0).then(|| msg!(note_off_route, count));
        StepState {
            highlights: Highlights {
                car,
                note,
                ..Highlights::default()
            },
            ..step_state
        }
    }

    /// Returns the index of the first mistake, and the hint for the moment before that mistake.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn hint_before_first_mistake(&self) -> Option<(usize, Message)> {
        let (index, _) = self.first_mistake()?;
        Some((index, self.after(index).hint()?.text))
    }

    /// Returns the game as it stood after its first `made` shunts.
    fn after(&self, made: usize) -> Self {
        Self {
            shunts: self.shunts[..made].to_vec(),
            position: Position::after(&self.train, self.track_count(), &self.shunts[..made]),
            ..self.clone()
        }
    }

    /// Returns the index of the first mistake, and a clause that describes it. A mistake is a shunt
    /// after which the fewest pulls can no longer be reached.
    pub fn first_mistake(&self) -> Option<(usize, Message)> {
        match self.yard {
            YardKind::OnePass => one_pass::first_mistake(self),
            YardKind::Small => small_yard::first_mistake(self),
        }
    }
}

/// Returns the train with A for 1, B for 2 and so on, if all its destinations are such numbers.
/// Cars and tracks have numbers too, and a player could not tell the three apart.
pub(crate) fn with_letters(train: &Train) -> Train {
    let letter = |label: &str| {
        ('A'..='Z')
            .zip(1..)
            .find(|(_, number)| label == format!("{number}"))
    };
    let letters: Option<Vec<_>> = train.labels().into_iter().map(letter).collect();
    let lettered = letters
        .and_then(|letters| Train::from_labels(letters.iter().map(|(letter, _)| letter)).ok());
    lettered.unwrap_or_else(|| train.clone())
}

pub(crate) fn is_too_large(train: &Train) -> bool {
    train.car_count() > MOST_CARS || train.destination_count() > MOST_DESTINATIONS
}

fn pulls_in(shunts: &[Shunt]) -> usize {
    shunts.iter().filter(|shunt| shunt.is_pull()).count()
}
