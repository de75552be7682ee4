//! A student's own start at a task. Hand-ins are marked on it, so it must be the same in every release.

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
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::trace::Step;
use crate::words::{Message, msg};

/// `None` if this seed will not do. A train of the teacher's own must have passed [`check`].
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

/// Fails with the cause if the teacher's own train leaves nothing to be marked. Names make no difference to that.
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

/// The length of T.
fn triple_count(train: &Train) -> u64 {
    TripleList {
        train,
        members: &train.clique().members,
    }
    .count()
}

/// On all of a level's trains, each method takes the same number of tracks, and so earns the same mark.
fn to_sort(level: Level, random: &mut Random) -> Train {
    let (cars, omega, greedy_pc) = match level {
        Level::Easy => (9, 4, 3),
        Level::Medium => (13, 5, 3),
        Level::Hard => (17, 7, 5),
    };
    let suits = |train: &Train| {
        let tracks = |method: Method| method.plan(train, Pool::Clique).track_count();
        train.clique().members.len() == omega
            && tracks(Method::GreedyPc) == greedy_pc
            && tracks(Method::LeastWaste) == tracks_forced_by(omega)
    };
    // One destination more than ω, so that a track for each is possible, and worse than colouring.
    std::iter::repeat_with(|| evenly_dealt(cars, omega + 1, random))
        .find(suits)
        .expect("suitable trains are common")
}

/// The destinations have as many cars each as can be, and are numbered in order of first car.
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

/// On all of a level's trains, GREEDY-PC takes as many triples and places as many destinations.
fn to_run(level: Level, random: &mut Random) -> Train {
    const TRIPLES_IN_VIEW: u64 = 18;
    let (cars, destinations, taken) = match level {
        Level::Easy => (10, 6, 1),
        Level::Medium => (14, 8, 2),
        Level::Hard => (19, 10, 2),
    };
    let suits = |train: &Train| {
        let mut steps = Vec::new();
        crate::solve::greedy_pc::run(train, Pool::Clique, &mut steps);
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
