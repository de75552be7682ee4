//! Tests of the games. Most of them compare the hints with trying every move.

use super::*;
use crate::model::PlanError;
use crate::model::random::{Random, random_train};
use crate::small_yard::Move;
use crate::small_yard::position::shunts_of;
use crate::solve::greedy_pc::Pool;

impl Game {
    fn choices(&self) -> impl Iterator<Item = Shunt> {
        let on = |track| [Shunt::Send(track), Shunt::Back(track), Shunt::Out(track)];
        (0..self.track_count())
            .map(Track::at)
            .flat_map(on)
            .filter(|&shunt| self.allows(shunt))
    }

    fn undo(&mut self) {
        self.shunts.pop();
        self.position = Position::after(&self.train, self.track_count(), &self.shunts);
    }

    fn replay(&mut self, moves: &[Move]) -> bool {
        shunts_of(moves).into_iter().all(|shunt| self.make(shunt))
    }
}

/// Returns a game in a small yard. The seed also chooses 2 to 4 tracks, and a free or given order.
fn game(cars: usize, destinations: usize, seed: u64) -> Game {
    let train = random_train(cars, Some(destinations), seed).unwrap();
    let order = seed.is_multiple_of(2).then_some(Order::Descending);
    Game::in_small_yard(&train, 2 + seed as usize / 2 % 3, order.as_ref()).unwrap()
}

fn is_won(game: &Game) -> bool {
    matches!(game.outcome(), Some(Ok(schedule)) if schedule.pulls() == game.fewest_pulls)
}

/// Returns whether the fewest pulls can still be reached, by trying every move.
fn can_win(game: &Game) -> bool {
    let after = |shunt| {
        let mut game = game.clone();
        game.make(shunt) && can_win(&game)
    };
    is_won(game) || game.pulls() < game.fewest_pulls && game.choices().any(after)
}

fn play_at_random(game: &mut Game, shunts: usize, random: &mut Random) {
    for _ in 0..shunts {
        let choices: Vec<_> = game.choices().collect();
        if !choices.is_empty() {
            game.make(choices[random.below(choices.len())]);
        }
    }
}

#[test]
fn a_hint_undoes_no_more_and_no_less_than_it_must() {
    let mut undone = 0;
    for seed in 0..180 {
        // Trying every move on four tracks takes long.
        let cars = if seed / 2 % 3 == 2 { 4 } else { 5 };
        let (mut game, mut random) = (game(cars, 4, seed), Random::new(seed));
        play_at_random(&mut game, 2 + random.below(9), &mut random);
        if game.hint().is_some_and(|hint| hint.shunt.is_none()) {
            for _ in game.first_mistake().unwrap().0..game.shunts().len() {
                assert!(!can_win(&game), "{game:?}");
                game.undo();
                undone += 1;
            }
        }
        while let Some(hint) = game.hint() {
            assert!(hint.shunt.is_some_and(|shunt| game.make(shunt)), "{game:?}");
        }
        assert!(is_won(&game), "{game:?}");
    }
    assert!(undone > 20, "{undone}");
}

#[test]
fn hints_alone_win_the_largest_games() {
    for seed in 0..6 {
        let start = game(MOST_CARS, MOST_DESTINATIONS, seed);
        let mut game = start.clone();
        while let Some(Hint {
            shunt: Some(shunt), ..
        }) = game.hint()
        {
            assert!(game.make(shunt));
        }
        assert!(is_won(&game));
        let mut again = start.clone();
        assert!(again.replay(&moves_of(game.shunts())));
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

fn one_pass(cars: usize, destinations: usize, seed: u64) -> Game {
    Game::in_one_pass(&random_train(cars, Some(destinations), seed).unwrap()).unwrap()
}

/// Returns the fewest tracks that can still be reached, by trying every move.
fn try_everything(game: &Game) -> Option<usize> {
    let after = |shunt| {
        let mut game = game.clone();
        game.make(shunt);
        try_everything(&game)
    };
    match game.outcome() {
        Some(verdict) => verdict.ok().map(|schedule| schedule.pulls()),
        None => game.choices().filter_map(after).min(),
    }
}

fn follow_hints(mut game: Game) -> Option<usize> {
    while let Some(hint) = game.hint() {
        assert!(game.make(hint.shunt?));
    }
    Some(game.outcome()?.unwrap().pulls())
}

#[test]
fn with_one_roll_in_hints_make_the_best_of_any_start() {
    for seed in 0..400 {
        let (mut game, mut random) = (one_pass(8, 4, seed), Random::new(seed));
        play_at_random(&mut game, 4 + random.below(5), &mut random);
        assert_eq!(
            follow_hints(game.clone()),
            try_everything(&game),
            "{game:?}"
        );
    }
}

#[test]
fn with_one_roll_in_hints_alone_reach_the_optimum_and_one_track_tears_the_train() {
    for seed in 0..8 {
        let (mut game, first) = (one_pass(MOST_CARS, MOST_DESTINATIONS, seed), Track::at(0));
        assert_eq!(follow_hints(game.clone()), Some(game.fewest_pulls));
        assert!((0..MOST_CARS).all(|_| game.make(Shunt::Send(first))));
        assert!(!game.make(Shunt::Back(first)) && game.make(Shunt::Out(first)));
        assert!(matches!(
            game.outcome(),
            Some(Err(ScheduleError::Torn(PlanError::Torn { .. })))
        ));
    }
}

#[test]
fn a_hint_follows_the_lessons_routes_or_the_learners_own_and_says_why() {
    let train = Train::from_labels([5, 4, 3, 2, 1]).unwrap();
    let start = Game::in_small_yard(&train, 2, Some(&Order::Ascending)).unwrap();
    let hint_after = |tracks: &[usize]| {
        let mut game = start.clone();
        assert!(game.replay(&[Move::Roll(
            tracks.iter().map(|number| Track::at(number - 1)).collect()
        )]));
        game.hint().unwrap().text.to_string()
    };
    let planned = "Send car 2 to track 2. It is in run 4, whose route is pulls 2 and 4. \
        The next of those is pull 2";
    assert!(hint_after(&[1]).starts_with(planned));
    assert!(
        hint_after(&[2]).starts_with(&planned.replace("track 2", "track 1")),
        "the tracks may swap roles"
    );
    let lost = hint_after(&[1, 1, 1, 1]);
    assert!(
        lost.contains("Undo the last") && lost.contains("do this: Send car"),
        "{lost}"
    );
}

#[test]
fn the_guide_stays_at_the_move_that_missed_the_fewest_pulls_and_says_so() {
    for seed in 0..60 {
        let train = random_train(8, Some(5), seed).unwrap();
        let (facts, mut random) = (
            Rc::new(TrainFacts::new(train.clone(), Pool::Clique)),
            Random::new(seed),
        );
        let mut game =
            Game::in_small_yard(&train, 2 + random.below(2), Some(&Order::Ascending)).unwrap();
        play_at_random(&mut game, random.below(20), &mut random);
        let (guide, slip) = (game.guide(&facts), game.first_mistake());
        let kept = slip.as_ref().map_or(game.shunts().len(), |slip| slip.0);
        assert_eq!(
            guide.shunting.position.lead,
            Position::after(&train, 3, &game.shunts()[..kept]).lead
        );
        assert_eq!(guide.highlights.note.is_some(), slip.is_some());
    }
}

#[test]
fn with_one_roll_in_the_first_mistake_is_the_move_after_which_hints_no_longer_win() {
    let hints_win = |mut game: Game| {
        while let Some(shunt) = game.hint().and_then(|hint| hint.shunt) {
            game.make(shunt);
        }
        is_won(&game)
    };
    let mut slips = 0;
    for seed in 0..150 {
        let mut game = Game::in_one_pass(&random_train(9, Some(4), seed).unwrap()).unwrap();
        play_at_random(&mut game, 20, &mut Random::new(seed));
        let expected = (0..game.shunts().len()).find(|&index| !hints_win(game.after(index + 1)));
        assert_eq!(
            game.first_mistake().map(|(index, _)| index),
            expected,
            "{game:?}"
        );
        assert_eq!(
            game.hint_before_first_mistake().map(|(index, _)| index),
            expected,
            "{game:?}"
        );
        slips += usize::from(expected.is_some());
    }
    assert!(slips > 100, "{slips}");
}
