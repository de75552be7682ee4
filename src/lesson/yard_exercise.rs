//! Small-yard exercises by level and seed. A class shares them by link, so a level and a seed must
//! give the same train in every release.

use super::exercise::{Exercise, Level};
use super::game::Game;
use crate::model::Train;
use crate::model::random::Random;
use crate::small_yard::Order;
use crate::words::Message;

/// Returns the exercise as a game, in which the destinations must leave in ascending order.
pub(crate) fn game(exercise: Exercise) -> Game {
    game_on(&train(exercise), exercise.level).expect("an exercise is small")
}

/// Returns a game on any train in the level's yard, or why that train cannot be played.
pub(crate) fn game_on(train: &Train, level: Level) -> Result<Game, Message> {
    Game::in_small_yard(train, tracks(level), Some(&Order::Ascending))
}

/// Returns how many tracks the level's yard has.
pub(crate) fn tracks(level: Level) -> usize {
    if level == Level::Hard { 3 } else { 2 }
}

/// Returns the first random train of this seed that has the level's number of runs.
///
/// There are more runs than tracks, so a track must be pulled back. The fewest pulls offer exactly
/// one route for each run, so the learner needs all routes.
pub(crate) fn train(exercise: Exercise) -> Train {
    let (cars, destinations, runs) = match exercise.level {
        Level::Easy => (6, 4, 3),
        Level::Medium => (8, 6, 5),
        Level::Hard => (11, 8, 7),
    };
    let mut random = Random::new(exercise.seed.into());
    loop {
        if let Ok(train) = Train::from_labels(random_labels(cars, destinations, &mut random))
            && let Ok(plan) = Order::Ascending.plan(&train)
            && plan.track_count() == runs
        {
            return train;
        }
    }
}

/// Returns a label for each car, in random order. Each of 1 to `destinations` occurs at least once.
fn random_labels(cars: usize, destinations: usize, random: &mut Random) -> Vec<usize> {
    let mut labels = Vec::new();
    for car in 0..cars {
        let index = if car < destinations {
            car
        } else {
            random.below(destinations)
        };
        labels.insert(random.below(car + 1), index + 1);
    }
    labels
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_level_fixes_the_tracks_and_the_pulls() {
        for (level, expected) in Level::ALL.into_iter().zip([(2, 3), (2, 4), (3, 4)]) {
            for seed in (0..30).chain([u32::MAX]) {
                let game = game(Exercise { level, seed });
                assert_eq!((game.track_count(), game.fewest_pulls), expected);
                assert!(
                    Order::Ascending.plan(&game.train).unwrap().track_count() > game.track_count()
                );
            }
        }
    }

    #[test]
    fn a_seed_keeps_its_small_yard_exercise() {
        assert_eq!(
            Level::ALL.map(|level| game(Exercise { level, seed: 1 }).train.to_text()),
            ["4,1,3,4,2,2", "6,2,1,1,5,4,3,4", "8,5,2,4,8,3,7,5,6,2,1"]
        );
    }
}
