//! Draws the train or the questions with which a student starts a task.
//!
//! Hand-ins are marked by drawing the same trains again. So a seed must give the same result in
//! every release, and even the order of the calls to `Random` must not change.

use std::ops::RangeInclusive;

use super::attempt::Attempt;
use super::own_train::OwnTrain;
use super::predictions::Predictions;
use super::task::{Task, TaskKind};
use super::{Version, questions};
use crate::lesson::building::{Building, Mode};
use crate::lesson::exercise::{Exercise, Level};
use crate::lesson::game::Game;
use crate::lesson::yard_exercise;
use crate::model::random::{Random, random_train};
use crate::model::{Train, TripleList, tracks_forced_by};
use crate::solve::Method;
use crate::solve::greedy_pc::{self, Pool};
use crate::solve::trace::Step;
use crate::story::Run;
use crate::words::{Message, msg};

/// Returns a fresh attempt at `task`, or `None` if the caller must try another seed. If the task
/// has a train of the teacher's own, it must have passed [`check_own_train`].
pub(super) fn draw_attempt(version: Version, task: &Task, seed: u32) -> Option<Attempt> {
    let random = &mut Random::new(seed.into());
    if let Some(train) = &task.train {
        return on_own_train(task, train, random).ok();
    }
    let level = task.level;
    let exercise = Exercise { level, seed };
    let attempt = match (task.kind, version) {
        (TaskKind::Yardmaster, Version::One) => {
            Attempt::Game(Game::in_one_pass(&exercise.train()).ok()?)
        }
        (TaskKind::Yardmaster, Version::Two) => {
            let train = yardmaster_train(level, random);
            Attempt::Game(Game::in_one_pass(&train).ok()?)
        }
        (TaskKind::Predict, Version::One) => {
            let predictions = Predictions::at_each_decision(&Run::of_greedy_pc(exercise.train()));
            if predictions.queries.len() != questions::count(level) {
                return None;
            }
            Attempt::Predict(predictions)
        }
        (TaskKind::Predict, Version::Two) => {
            Attempt::Predict(questions::on_many_trains(level, random))
        }
        (TaskKind::GreedyPc, _) => Attempt::ByHand(by_hand(by_hand_train(level, random))),
        (TaskKind::SmallYard, _) => Attempt::Game(yard_exercise::game(exercise)),
    };
    Some(attempt)
}

/// Fails with the cause if the teacher's own train leaves nothing to be marked. The names of the
/// destinations make no difference, so one seed is enough for the check.
pub(super) fn check_own_train(task: &Task) -> Result<(), Message> {
    if let Some(train) = &task.train {
        on_own_train(task, train, &mut Random::new(0))?;
    }
    Ok(())
}

fn on_own_train(task: &Task, train: &OwnTrain, random: &mut Random) -> Result<Attempt, Message> {
    let train = train.renamed(random, task.kind == TaskKind::SmallYard);
    let if_pulls_can_be_saved = |game: Game, cause| {
        if game.fewest_pulls < game.plain_pulls() {
            Ok(Attempt::Game(game))
        } else {
            Err(cause)
        }
    };
    match task.kind {
        TaskKind::Yardmaster => {
            if_pulls_can_be_saved(Game::in_one_pass(&train)?, msg!(own_train_no_track_to_save))
        }
        TaskKind::SmallYard => if_pulls_can_be_saved(
            yard_exercise::game_on(&train, task.level)?,
            msg!(own_train_no_pull_to_save),
        ),
        _ if triple_count(&train) == 0 => Err(msg!(own_train_no_triple)),
        TaskKind::Predict => {
            questions::on_one_train(train, task.level, random).map(Attempt::Predict)
        }
        TaskKind::GreedyPc => Ok(Attempt::ByHand(by_hand(train))),
    }
}

fn by_hand(train: Train) -> Building {
    Building::new(Run::of_greedy_pc(train), Mode::Unchecked)
}

/// Returns the length of GREEDY-PC's list T.
fn triple_count(train: &Train) -> u64 {
    TripleList {
        train,
        members: &train.clique().members,
    }
    .count()
}

/// Draws a train for a yardmaster's task of version 2. Each method takes the same number of tracks
/// on all trains of a level, and so earns every student the same mark.
fn yardmaster_train(level: Level, random: &mut Random) -> Train {
    let (cars, omega, greedy_pc_tracks) = match level {
        Level::Easy => (9, 4, 3),
        Level::Medium => (13, 5, 3),
        Level::Hard => (17, 7, 5),
    };
    let suits = |train: &Train| {
        let tracks = |method: Method| method.plan(train, Pool::Clique).track_count();
        train.clique().members.len() == omega
            && tracks(Method::GreedyPc) == greedy_pc_tracks
            && tracks(Method::LeastWaste) == tracks_forced_by(omega)
    };
    // The train has one destination more than ω. A track for each destination is then possible, but
    // worse than colouring.
    std::iter::repeat_with(|| train_of_equal_destinations(cars, omega + 1, random))
        .find(suits)
        .expect("suitable trains are common")
}

/// Draws a train whose cars are spread over the destinations as evenly as possible. The
/// destinations are numbered in the order of their first cars.
fn train_of_equal_destinations(cars: usize, destinations: usize, random: &mut Random) -> Train {
    let mut labels: Vec<_> = (0..cars).map(|car| car % destinations).collect();
    random.shuffle(&mut labels);
    let shuffled = Train::from_labels(labels).expect("the train is small");
    let numbers = shuffled
        .cars()
        .map(|car| shuffled.destination_of(car).index() + 1);
    Train::from_labels(numbers).expect("the train is small")
}

/// Draws a train for running GREEDY-PC by hand. On all trains of a level, GREEDY-PC takes the same
/// number of triples and places the same number of single destinations.
fn by_hand_train(level: Level, random: &mut Random) -> Train {
    let (cars, destinations, triples_taken) = match level {
        Level::Easy => (10, 6, 1),
        Level::Medium => (14, 8, 2),
        Level::Hard => (19, 10, 2),
    };
    std::iter::repeat_with(|| random_train(cars, Some(destinations), random.seed()))
        .flatten()
        .filter(|train| train.destination_count() == destinations)
        .find(|train| suits_by_hand_task(train, triples_taken))
        .expect("suitable trains are common")
}

/// Returns whether GREEDY-PC takes `wanted_triples` triples into one pseudochain, and whether its
/// other decisions are hard to guess.
fn suits_by_hand_task(train: &Train, wanted_triples: usize) -> bool {
    /// T must offer a real choice, and be short enough to be seen as a whole.
    const LIST_LENGTHS: RangeInclusive<u64> = 3..=18;

    let mut steps = Vec::new();
    greedy_pc::run(train, Pool::Clique, &mut steps);
    let (mut taken, mut opened, mut into_first_chain, mut into_other_chain) = (0, 0, 0, 0);
    for step in steps {
        match step {
            Step::AddTriple(..) => taken += 1,
            Step::Open(_) => opened += 1,
            Step::Join {
                pseudochain: 0,
                chain: 0,
                ..
            } => into_first_chain += 1,
            Step::Join { .. } => into_other_chain += 1,
            _ => {}
        }
    }
    let placed_singly = opened + into_first_chain + into_other_chain;
    // A pseudochain's first triple brings three destinations, and each further triple two.
    let placed_by_triples = 2 * wanted_triples + 1;
    // A student who always opens a pseudochain, or always takes the first chain, must be right at
    // most a third of the time.
    let most_lucky_guesses = placed_singly / 3;
    taken == wanted_triples
        && placed_by_triples + placed_singly == train.destination_count()
        && opened <= most_lucky_guesses
        && into_first_chain <= most_lucky_guesses
        && LIST_LENGTHS.contains(&triple_count(train))
}
