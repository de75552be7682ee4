//! The reader runs the yard: a track for each car, then an order for the tracks.

use super::completion;
use super::exercise::best_plan;
use crate::model::blocks;
use crate::model::{Car, Plan, PlanError, Track, Train};
use crate::small_yard::position::Shunt;
use crate::words::{Message, msg};

/// Nine tracks are as many as there are number keys, and hints stay instant at this size.
pub(crate) const MOST_DESTINATIONS: usize = 9;
pub(crate) const MOST_CARS: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Game {
    pub train: Train,
    /// The cars on each track of the yard, pulled or not.
    pub tracks: Vec<Vec<Car>>,
    pub sent: Vec<Track>,
    pub pulled: Vec<Track>,
    pub fewest: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Hint {
    pub text: Message,
    /// `None` if the advice is to undo.
    pub shunt: Option<Shunt>,
}

impl Game {
    /// `None` if the train is too large to sort by hand.
    pub fn new(train: &Train) -> Option<Self> {
        (train.car_count() <= MOST_CARS && train.destination_count() <= MOST_DESTINATIONS).then(|| Self {
            tracks: vec![Vec::new(); train.destination_count().min(train.clique().members.len() + 1)],
            sent: Vec::new(),
            pulled: Vec::new(),
            fewest: best_plan(train).track_count(),
            train: train.clone(),
        })
    }

    pub fn next_car(&self) -> Option<Car> {
        self.train.cars().nth(self.sent.len())
    }

    pub fn allows(&self, track: Track) -> bool {
        self.tracks.get(track.index()).is_some_and(|cars| {
            self.next_car().is_some() || !(cars.is_empty() || self.pulled.contains(&track))
        })
    }

    /// What choosing `track` means: the next car goes there or, once all have rolled, it is pulled out.
    pub fn shunt_on(&self, track: Track) -> Shunt {
        if self.next_car().is_some() { Shunt::Send(track) } else { Shunt::Out(track) }
    }

    /// Makes that shunt if it is allowed, and says whether it was.
    pub fn choose(&mut self, track: Track) -> bool {
        match self.next_car() {
            _ if !self.allows(track) => return false,
            Some(car) => {
                self.tracks[track.index()].push(car);
                self.sent.push(track);
            }
            None => self.pulled.push(track),
        }
        true
    }

    fn choices(&self) -> impl Iterator<Item = Track> {
        (0..self.tracks.len()).map(Track::at).filter(|&track| self.allows(track))
    }

    /// The checker's verdict, once the last track has been pulled.
    pub fn outcome(&self) -> Option<Result<Plan, PlanError>> {
        let tracks = || self.pulled.iter().map(|track| self.tracks[track.index()].clone()).collect();
        self.choices().next().is_none().then(|| Plan::check(&self.train, tracks()))
    }

    pub fn hint(&self) -> Hint {
        let undo = |text| Hint { text, shunt: None };
        if let Some(car) = completion::fatal_move(&self.train, self.tracks.len(), &self.sent) {
            return undo(msg!(hint_fatal, car, track = self.sent[car.index()]));
        }
        let Some(car) = self.next_car() else {
            return match self.choices().find(|&track| self.can_finish_after(track)) {
                Some(track) => Hint { text: msg!(hint_pull, track), shunt: Some(Shunt::Out(track)) },
                None => undo(msg!(hint_wrong_order)),
            };
        };
        let Some((used, moves)) = completion::best(&self.train, self.tracks.len(), &self.sent, self.fewest)
        else {
            return undo(msg!(hint_no_room));
        };
        let (train, track) = (&self.train, moves[0]);
        let own = train.destination_of(car);
        let advice = match self.tracks[track.index()].last().map(|&last| train.destination_of(last)) {
            Some(last) if last == own => msg!(hint_behind_own, car, track),
            _ if train.first(own) < car => msg!(hint_split, car, track, destination = train.name(own)),
            Some(last) => msg!(hint_behind_other, car, track, destination = train.name(last)),
            None => msg!(hint_empty_track, car, track),
        };
        let outlook = if used == self.fewest {
            msg!(hint_outlook_fewest, used)
        } else {
            msg!(hint_outlook_more, used, fewest = self.fewest)
        };
        Hint { text: advice.then(outlook), shunt: Some(Shunt::Send(track)) }
    }

    fn can_finish_after(&self, track: Track) -> bool {
        let mut game = self.clone();
        game.choose(track);
        let outgoing: Vec<_> =
            game.pulled.iter().flat_map(|track| &game.tracks[track.index()]).copied().collect();
        let blocks: Vec<_> = blocks(&self.train, &outgoing).collect();
        let is_whole =
            |block: &&[Car]| block.len() == self.train.cars_of(self.train.destination_of(block[0])).len();
        blocks[..blocks.len() - 1].iter().all(is_whole)
            && (game.outcome().is_some() || game.choices().any(|next| game.can_finish_after(next)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::{Dice, random_train};

    /// The fewest tracks that any way of going on reaches.
    fn try_everything(game: &Game) -> Option<usize> {
        let after = |track| {
            let mut game = game.clone();
            game.choose(track);
            try_everything(&game)
        };
        game.outcome().map_or_else(
            || game.choices().filter_map(after).min(),
            |verdict| verdict.ok().map(|plan| plan.track_count()),
        )
    }

    fn follow_hints(mut game: Game) -> Option<usize> {
        while game.outcome().is_none() {
            game.choose(game.hint().shunt?.track());
        }
        Some(game.outcome()?.unwrap().track_count())
    }

    #[test]
    fn hints_make_the_best_of_any_start() {
        for seed in 0..400 {
            let (mut game, mut dice) =
                (Game::new(&random_train(8, Some(4), seed).unwrap()).unwrap(), Dice::new(seed));
            for _ in 0..4 + dice.below(5) {
                game.choose(Track::at(dice.below(game.tracks.len())));
            }
            assert_eq!(follow_hints(game.clone()), try_everything(&game), "{game:?}");
        }
    }

    #[test]
    fn hints_alone_reach_the_optimum_and_one_track_tears_the_train() {
        for seed in 0..8 {
            let start = Game::new(&random_train(MOST_CARS, Some(MOST_DESTINATIONS), seed).unwrap()).unwrap();
            assert_eq!(follow_hints(start.clone()), Some(start.fewest));
            let mut game = start;
            assert!((0..=MOST_CARS).all(|_| game.choose(Track::at(0))));
            assert!(matches!(game.outcome(), Some(Err(PlanError::Torn { .. }))));
        }
    }
}
