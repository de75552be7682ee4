//! Draws the train or the questions with which a student starts a task.
//!
//! Hand-ins are marked by drawing the same trains again. So a seed must give the same result in
//! every release, and even the order of the calls to `Random` must not change.

use super::attempt::{Attempt, greedy_run};
use super::own_train::OwnTrain;
use super::predictions::Predictions;
use super::task::{Kind, Task};
use super::{Version, questions};
use crate::lesson::building::{Building, Mode};
use crate::lesson::exercise::{Exercise, Level};
use crate::lesson::game::Game;
use crate::lesson::yard_exercise;
use crate::model::random::{Random, random_train};
use crate::model::{Train, TripleList, tracks_forced_by};
use crate::solve::greedy_pc::Pool;
use crate::solve::trace::Step;
use crate::solve::{Method, heuristic};
use crate::words::{Message, msg};

/// Returns a fresh attempt at `task`, or `None` if the caller must try another seed. If the task
/// has a train of the teacher's own, it must have passed [`check_own_train`].
pub(super) fn deal(version: Version, task: &Task, seed: u32) -> Option<Attempt> {
    let (exercise, random) = (
        Exercise {
            level: task.level,
            seed,
        },
        &mut Random::new(seed.into()),
    );
    if let Some(train) = &task.train {
        return on_own_train(task, train, random).ok();
    }
    match (task.kind, version) {
        (Kind::Yardmaster, Version::One) => {
            Game::in_one_pass(&exercise.train()).ok().map(Attempt::Game)
        }
        (Kind::Yardmaster, Version::Two) => Game::in_one_pass(&to_sort(task.level, random))
            .ok()
            .map(Attempt::Game),
        (Kind::Predict, Version::One) => {
            Some(Predictions::at_each_decision(&greedy_run(exercise.train())))
                .filter(|predictions| predictions.queries.len() == questions::count(task.level))
                .map(Attempt::Predict)
        }
        (Kind::Predict, Version::Two) => Some(Attempt::Predict(questions::on_many_trains(
            task.level, random,
        ))),
        (Kind::GreedyPc, _) => Some(Attempt::ByHand(by_hand(to_run(task.level, random)))),
        (Kind::SmallYard, _) => Some(Attempt::Game(yard_exercise::game(exercise))),
    }
}

/// Fails with the cause if the teacher's own train leaves nothing to be marked. The names of the
/// destinations make no difference, so one seed is enough for the check.
pub(super) fn check(task: &Task) -> Result<(), Message> {
    task.train.as_ref().map_or(Ok(()), |train| {
        on_own_train(task, train, &mut Random::new(0)).map(drop)
    })
}

fn on_own_train(task: &Task, train: &OwnTrain, random: &mut Random) -> Result<Attempt, Message> {
    let train = train.renamed(random, task.kind == Kind::SmallYard);
    let with_saving = |game: Game, cause| {
        if game.fewest_pulls < game.plain_pulls() {
            Ok(Attempt::Game(game))
        } else {
            Err(cause)
        }
    };
    match task.kind {
        Kind::Yardmaster => {
            with_saving(Game::in_one_pass(&train)?, msg!(own_train_no_track_to_save))
        }
        Kind::SmallYard => with_saving(
            yard_exercise::game_on(&train, task.level)?,
            msg!(own_train_no_pull_to_save),
        ),
        _ if triple_count(&train) == 0 => Err(msg!(own_train_no_triple)),
        Kind::Predict => questions::on_one_train(train, task.level, random).map(Attempt::Predict),
        Kind::GreedyPc => Ok(Attempt::ByHand(by_hand(train))),
    }
}

fn by_hand(train: Train) -> Building {
    Building::new(greedy_run(train), Mode::Unchecked)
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
fn to_sort(level: Level, random: &mut Random) -> Train {
    let (cars, omega, greedy_pc) = match level {
        Level::Easy => (9, 4, 3),
        Level::Medium => (13, 5, 3),
        Level::Hard => (17, 7, 5),
    };
    let suits = |train: &Train| {
        let tracks = |method| heuristic(train, method, Pool::Clique, &mut ()).track_count();
        train.clique().members.len() == omega
            && tracks(Method::GreedyPc) == greedy_pc
            && tracks(Method::LeastWaste) == tracks_forced_by(omega)
    };
    // The train has one destination more than ω. A track for each destination is then possible, but
    // worse than colouring.
    std::iter::repeat_with(|| evenly_dealt(cars, omega + 1, random))
        .find(suits)
        .expect("suitable trains are common")
}

/// Draws a train whose cars are spread over the destinations as evenly as possible. The
/// destinations are numbered in the order of their first cars.
fn evenly_dealt(cars: usize, destinations: usize, random: &mut Random) -> Train {
    let mut labels: Vec<_> = (0..cars).map(|car| car % destinations).collect();
    random.shuffle(&mut labels);
    let dealt = Train::from_labels(labels).expect("it is small");
    Train::from_labels(
        dealt
            .cars()
            .map(|car| dealt.destination_of(car).index() + 1),
    )
    .expect("it is small")
}

/// Draws a train for running GREEDY-PC by hand. On all trains of a level, GREEDY-PC takes the same
/// number of triples and places the same number of single destinations.
fn to_run(level: Level, random: &mut Random) -> Train {
    const TRIPLES_IN_VIEW: u64 = 18;
    let (cars, destinations, taken) = match level {
        Level::Easy => (10, 6, 1),
        Level::Medium => (14, 8, 2),
        Level::Hard => (19, 10, 2),
    };
    let suits = |train: &Train| {
        let mut steps = Vec::new();
        heuristic(train, Method::GreedyPc, Pool::Clique, &mut steps);
        let count =
            |is_meant: fn(&Step) -> bool| steps.iter().filter(|step| is_meant(step)).count();
        let placed = count(|step| matches!(step, Step::Join { .. } | Step::Open(_)));
        // Neither the first chain nor a new pseudochain is a good guess.
        count(|step| matches!(step, Step::AddTriple(..))) == taken
            && placed == destinations - (2 * taken + 1)
            && count(|step| matches!(step, Step::Open(_))) <= placed / 3
            && count(|step| {
                matches!(
                    step,
                    Step::Join {
                        pseudochain: 0,
                        chain: 0,
                        ..
                    }
                )
            }) <= placed / 3
            && (3..=TRIPLES_IN_VIEW).contains(&triple_count(train))
    };
    std::iter::repeat_with(|| random_train(cars, Some(destinations), random.seed()))
        .flatten()
        .find(|train| train.destination_count() == destinations && suits(train))
        .expect("suitable trains are common")
}
