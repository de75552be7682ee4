//! The yardmaster's game in a small yard: sort the train with as few pulls as can be.

use super::position::{Position, Shunt, moves_of};
use super::{Move, Order, Rules, Schedule, ScheduleError, SortError, completion, fewest_pulls};
use crate::model::{Car, Destination, Plan, Train};
use crate::solve::optimal::subsets::best_order;
use crate::words::{Message, msg};

// The search for a hint stays quick within these.
pub(crate) const MOST_CARS: usize = 30;
pub(crate) const MOST_DESTINATIONS: usize = 9;
pub(crate) const MOST_TRACKS: usize = 4;
/// Over twice what the largest game needs. After that, only undoing is allowed.
pub(crate) const MOST_SHUNTS: usize = 500;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Game {
    pub train: Train,
    /// `None` if the destinations may leave in any order.
    pub order: Option<Vec<Destination>>,
    /// The optimum.
    pub fewest_pulls: usize,
    shunts: Vec<Shunt>,
    position: Position,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Advice {
    /// The fewest pulls are still in reach after this.
    Make(Shunt),
    /// They are out of reach until so many shunts are undone.
    Undo(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Hint {
    pub advice: Advice,
    pub text: Message,
}

impl Game {
    /// Refuses, with a cause, what is too large to play or cannot be sorted.
    pub fn new(train: &Train, tracks: usize, order: Option<&Order>) -> Result<Self, Message> {
        if train.car_count() > MOST_CARS
            || train.destination_count() > MOST_DESTINATIONS
            || tracks > MOST_TRACKS
        {
            return Err(msg!(
                shunting_too_large,
                cars = MOST_CARS,
                destinations = MOST_DESTINATIONS,
                tracks = MOST_TRACKS
            ));
        }
        let order =
            order.map(|order| order.destinations(train)).transpose().map_err(|error| error.message())?;
        let best = Plan::from_order(train, &order.clone().unwrap_or_else(|| best_order(train)));
        let runs = best.map_err(|error| error.message())?.track_count();
        let too_small = if tracks == 0 { SortError::NoTrack } else { SortError::OneTrack };
        Ok(Self {
            fewest_pulls: fewest_pulls(runs, tracks).ok_or_else(|| too_small.message())?,
            position: Position::after(train, tracks, &[]),
            shunts: Vec::new(),
            train: train.clone(),
            order,
        })
    }

    pub fn position(&self) -> &Position {
        &self.position
    }

    pub fn shunts(&self) -> &[Shunt] {
        &self.shunts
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

    pub fn allows(&self, shunt: Shunt) -> bool {
        self.shunts.len() < MOST_SHUNTS && self.position.allows(shunt)
    }

    /// Makes the shunt if it is allowed, and says whether it was.
    pub fn make(&mut self, shunt: Shunt) -> bool {
        let is_allowed = self.allows(shunt);
        if is_allowed {
            self.position.apply(shunt);
            self.shunts.push(shunt);
        }
        is_allowed
    }

    /// The game so far, to be stored. The last roll may be unfinished.
    pub fn moves(&self) -> Vec<Move> {
        moves_of(&self.shunts)
    }

    /// The checker's verdict, once the last car has left.
    pub fn outcome(&self) -> Option<Result<Schedule, ScheduleError>> {
        let rules = Rules::new(Some(self.track_count()), self.order.as_deref());
        self.position.straggler().is_none().then(|| Schedule::check(&self.train, self.moves(), rules))
    }

    /// `None` once the train is sorted with the fewest pulls.
    pub fn hint(&self) -> Option<Hint> {
        let pulls = self.fewest_pulls;
        if let Some(shunt) = self.best_after(self.shunts.len()) {
            let track = shunt.track();
            let text = match (shunt, self.next_car()) {
                (_, Some(car)) => msg!(shunting_hint_send, car, track, pulls),
                (Shunt::Back(_), _) => msg!(shunting_hint_back, track, pulls),
                _ => msg!(shunting_hint_out, track, pulls),
            };
            return Some(Hint { advice: Advice::Make(shunt), text });
        }
        let count = self.shunts.len() - self.first_slip()?.0;
        Some(Hint { advice: Advice::Undo(count), text: msg!(shunting_hint_undo, count, pulls) })
    }

    /// The index of the shunt that put the fewest pulls out of reach, and that as a cause.
    pub fn first_slip(&self) -> Option<(usize, Message)> {
        let is_won = matches!(self.outcome(), Some(Ok(_))) && self.pulls() == self.fewest_pulls;
        if is_won {
            return None;
        }
        // What is out of reach stays so.
        let made: Vec<_> = (1..=self.shunts.len()).collect();
        let index = made.partition_point(|&made| self.best_after(made).is_some());
        let (shunt, pulls) = (*self.shunts.get(index)?, self.fewest_pulls);
        let (track, pull) = (shunt.track(), pulls_in(&self.shunts[..=index]));
        let before = Position::after(&self.train, self.track_count(), &self.shunts[..index]);
        let cause = match (shunt, before.lead.front()) {
            (_, Some(&car)) => msg!(shunting_slip_send, car, track, pull, pulls),
            (Shunt::Back(_), _) => msg!(shunting_slip_back, track, pull, pulls),
            _ => msg!(shunting_slip_out, track, pull, pulls),
        };
        Some((index, cause))
    }

    /// A way on to the fewest pulls after the first `made` shunts.
    fn best_after(&self, made: usize) -> Option<Shunt> {
        let shunts = &self.shunts[..made];
        let position = Position::after(&self.train, self.track_count(), shunts);
        let pulls_left = self.fewest_pulls.checked_sub(pulls_in(shunts))?;
        completion::next_shunt(&self.train, self.order.as_deref(), &position, pulls_left)
    }
}

fn pulls_in(shunts: &[Shunt]) -> usize {
    shunts.iter().filter(|shunt| shunt.is_pull()).count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Track;
    use crate::model::random::{Dice, random_train};
    use crate::small_yard::position::shunts_of;

    impl Game {
        fn choices(&self) -> impl Iterator<Item = Shunt> {
            let on = |track| [Shunt::Send(track), Shunt::Back(track), Shunt::Out(track)];
            (0..self.track_count()).map(Track::at).flat_map(on).filter(|&shunt| self.allows(shunt))
        }

        fn undo(&mut self) {
            self.shunts.pop();
            self.position = Position::after(&self.train, self.track_count(), &self.shunts);
        }

        fn replay(&mut self, moves: &[Move]) -> bool {
            shunts_of(moves).into_iter().all(|shunt| self.make(shunt))
        }
    }

    fn game(cars: usize, destinations: usize, seed: u64) -> Game {
        let train = random_train(cars, Some(destinations), seed).unwrap();
        let order = seed.is_multiple_of(2).then_some(Order::Descending);
        Game::new(&train, 2 + seed as usize / 2 % 3, order.as_ref()).unwrap()
    }

    fn is_won(game: &Game) -> bool {
        matches!(game.outcome(), Some(Ok(schedule)) if schedule.pulls() == game.fewest_pulls)
    }

    /// By trying every move.
    fn can_win(game: &Game) -> bool {
        let after = |shunt| {
            let mut game = game.clone();
            game.make(shunt) && can_win(&game)
        };
        is_won(game) || game.pulls() < game.fewest_pulls && game.choices().any(after)
    }

    fn play_at_random(game: &mut Game, shunts: usize, dice: &mut Dice) {
        for _ in 0..shunts {
            let choices: Vec<_> = game.choices().collect();
            if !choices.is_empty() {
                game.make(choices[dice.below(choices.len())]);
            }
        }
    }

    #[test]
    fn a_hint_undoes_no_more_and_no_less_than_it_must() {
        for seed in 0..180 {
            // Trying every move on four tracks takes long.
            let cars = if seed / 2 % 3 == 2 { 4 } else { 5 };
            let (mut game, mut dice) = (game(cars, 4, seed), Dice::new(seed));
            play_at_random(&mut game, 2 + dice.below(9), &mut dice);
            if let Some(Hint { advice: Advice::Undo(count), .. }) = game.hint() {
                for _ in 0..count {
                    assert!(!can_win(&game), "{game:?}");
                    game.undo();
                }
            }
            while let Some(hint) = game.hint() {
                assert!(matches!(hint.advice, Advice::Make(shunt) if game.make(shunt)), "{game:?}");
            }
            assert!(is_won(&game), "{game:?}");
        }
    }

    #[test]
    fn hints_alone_win_the_largest_games() {
        for seed in 0..6 {
            let start = game(MOST_CARS, MOST_DESTINATIONS, seed);
            let mut game = start.clone();
            while let Some(Hint { advice: Advice::Make(shunt), .. }) = game.hint() {
                assert!(game.make(shunt));
            }
            assert!(is_won(&game));
            let mut again = start.clone();
            assert!(again.replay(&game.moves()));
            assert_eq!(again, game);
        }
    }

    #[test]
    fn a_replay_stops_at_what_is_not_allowed_and_at_the_limit() {
        let (mut game, first) = (game(5, 4, 0), Track::at(0));
        assert!(!game.replay(&[Move::Roll(vec![first; 2]), Move::Out(first)]));
        assert!(!game.replay(&[Move::Roll(vec![Track::at(2)])]));
        assert!(game.replay(&[Move::Roll(vec![first; 3])]));
        let lap = [Move::Back(first), Move::Roll(vec![first; 5])];
        assert!(!(0..MOST_SHUNTS).all(|_| game.replay(&lap)));
        assert_eq!(game.shunts().len(), MOST_SHUNTS);
    }
}
