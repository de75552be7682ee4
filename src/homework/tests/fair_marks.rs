//! Tests that the marks of version 2 measure understanding: guessing earns little, and a skill
//! earns the same on every train.

use std::collections::{BTreeMap, BTreeSet};

use super::*;
use crate::homework::mark::Slip;
use crate::homework::predictions::{Predictions, Query};
use crate::lesson::building::{Building, Decision};
use crate::lesson::game::Game;
use crate::lesson::idea::Idea;
use crate::lesson::{Answer, Question};
use crate::model::{Destination, Plan};
use crate::small_yard::{Order, Scheme, Start, sort};
use crate::story::{Arcs, MethodState};
use crate::{Method, Pool};

fn questions(attempt: &Attempt) -> Vec<Question> {
    let Attempt::Predict(predictions) = attempt else {
        panic!("{attempt:?}")
    };
    predictions
        .queries
        .iter()
        .map(|query| query.question().0)
        .collect()
}

/// Returns the mean mark of 200 students who copy the answers that were most often right for 200
/// others. `name` identifies an answer, for example by its place or its text. A copied answer that
/// a question does not offer costs only that question.
fn mean_of_best_list(assignment: &Assignment, name: fn(usize, &Answer) -> String) -> usize {
    const STUDENTS: usize = 200;
    let right = |question: &Question| {
        let place = question
            .answers
            .iter()
            .position(|answer| answer.is_right)
            .unwrap();
        name(place, &question.answers[place])
    };
    let answer_keys: Vec<Vec<_>> = first_attempts(assignment, 0..2 * STUDENTS)
        .iter()
        .map(|start| questions(start).iter().map(right).collect())
        .collect();
    let (learnt_on, tried_on) = answer_keys.split_at(STUDENTS);
    let question_count = answer_keys[0].len();
    let mut total_hits = 0;
    for index in 0..question_count {
        let hits = |students: &[Vec<String>], given: &String| {
            students.iter().filter(|key| key[index] == *given).count()
        };
        let answers: BTreeSet<_> = learnt_on.iter().map(|key| &key[index]).collect();
        let best = answers
            .into_iter()
            .max_by_key(|given| hits(learnt_on, given));
        total_hits += hits(tried_on, best.unwrap());
    }
    (100 * total_hits).div_ceil(STUDENTS * question_count)
}

#[test]
fn no_fixed_list_of_answers_earns_more_than_55() {
    for task in [
        "predict:easy",
        "predict:medium",
        "predict:hard",
        "predict:medium:1,2,3,4,5,3,4,6,2,1",
    ] {
        let by_place = mean_of_best_list(&assignment_of(&[task]), |place, _| place.to_string());
        let by_text =
            mean_of_best_list(&assignment_of(&[task]), |_, answer| answer.text.to_string());
        println!("{task}: {by_place} by place, {by_text} by text");
        assert!(by_place <= 55 && by_text <= 55);
    }
}

#[test]
fn counting_shared_destinations_does_not_tell_whether_a_triple_is_taken() {
    let (mut asked, mut told) = (0, 0);
    for start in first_attempts(&assignment_of(&["predict:medium"]), 0..200) {
        let Attempt::Predict(predictions) = start else {
            panic!()
        };
        for query in &predictions.queries {
            let (question, highlights) = query.question();
            let Some(open) = MethodState::after(&query.run, query.step)
                .pseudochains
                .pop()
            else {
                continue;
            };
            if question.prompt.name() == "predict_take" {
                let shares_one = open
                    .members()
                    .filter(|k| highlights.chosen.contains(k))
                    .count()
                    == 1;
                let is_yes = question
                    .answers
                    .iter()
                    .any(|answer| answer.is_right && answer.text.name() == "answer_yes");
                (asked, told) = (asked + 1, told + usize::from(shares_one == is_yes));
            }
        }
    }
    assert_eq!(asked, 400);
    // The shortcut fails on the refusals at the wrong end, so it should be right 5 times in 8.
    assert!(100 * told < 70 * asked, "{told} of {asked}");
}

#[test]
fn no_question_shows_anothers_answer() {
    const STUDENTS: usize = 40;
    // Random trains differ from question to question. On the teacher's train, each of the 9
    // questions shares its train with 8 others.
    for (task, pairs_on_one_train) in [
        ("predict:easy", 0),
        ("predict:hard", 0),
        ("predict:hard:1,2,3,4,5,3,4,6,2,1", 9 * 8),
    ] {
        let mut compared = 0;
        for start in first_attempts(&assignment_of(&[task]), 0..STUDENTS) {
            let Attempt::Predict(Predictions { queries, .. }) = start else {
                panic!("{task} gave another kind of attempt")
            };
            for (index, query) in queries.iter().enumerate() {
                let (question, highlights) = query.question();
                assert!(question.answers.len() > 1 && highlights.arcs == Arcs::Black);
                for (other_index, other) in queries.iter().enumerate() {
                    if other_index != index && other.run.train() == query.run.train() {
                        assert_hides_answer(query, other);
                        compared += 1;
                    }
                }
            }
        }
        assert_eq!(compared, STUDENTS * pairs_on_one_train, "{task}");
    }
}

/// Asserts that the picture of `shown` does not answer `other`, a question on the same train.
fn assert_hides_answer(shown: &Query, other: &Query) {
    let built = |query: &Query| MethodState::after(&query.run, query.step).pseudochains;
    let asked_about = other.question().1.chosen;
    assert_ne!(shown.question().1.chosen, asked_about);
    for pseudochain in built(shown) {
        for triple in pseudochain.triples() {
            assert_ne!(asked_about, triple.members());
        }
    }
    // A step's picture shows all earlier steps, so at most one of the two may be about a step.
    assert!(built(shown).is_empty() || built(other).is_empty());
}

/// Returns the mark that `skill` earns at each level, and asserts that 100 students all get the
/// same.
fn marks_by_level(kind: TaskKind, skill: impl Fn(&Game) -> Vec<Shunt>) -> [usize; 3] {
    Level::ALL.map(|level| {
        let mut marks = BTreeMap::new();
        let assignment = Assignment::new("", [Task::new(kind, level)], 1).unwrap();
        for start in first_attempts(&assignment, 0..100) {
            let Attempt::Game(game) = &start else {
                panic!()
            };
            let choices: Vec<_> = skill(game).into_iter().map(LearnerChoice::Shunt).collect();
            let finished = start.after(&choices);
            assert!(finished.is_done());
            marks.insert(mark(&finished).percent, game.train.to_text());
        }
        assert_eq!(marks.len(), 1, "{marks:?}");
        marks.into_keys().next().unwrap()
    })
}

#[test]
fn a_skill_earns_every_yardmaster_the_same_and_no_thought_earns_little() {
    let by = |method: Method| {
        marks_by_level(TaskKind::Yardmaster, |game| {
            let plan = method.plan(&game.train, Pool::Clique);
            Schedule::from_plan(&game.train, &plan).shunts()
        })
    };
    let track_for_each = marks_by_level(TaskKind::Yardmaster, |game| {
        let train = &game.train;
        let track_of = |k: Destination| Track::at(k.index());
        let sends = train
            .cars()
            .map(|car| Shunt::Send(track_of(train.destination_of(car))));
        let pulls = train.destinations().map(|k| Shunt::Out(track_of(k)));
        sends.chain(pulls).collect()
    });
    assert_eq!(track_for_each, [10, 10, 10]);
    assert_eq!(by(Method::Colouring), [20, 20, 20]);
    assert_eq!(by(Method::GreedyPc), [100, 100, 73]);
    assert_eq!(by(Method::LeastWaste), [100, 100, 100]);
}

/// Sorts in the plainest way. Each of `groups` in turn goes to track 1, while the other cars go to
/// track 2 and are pulled back.
fn one_at_a_time(game: &Game, groups: &[Vec<crate::Car>]) -> Vec<Shunt> {
    let (sorted, rest) = (Track::at(0), Track::at(1));
    let mut shunts = Vec::new();
    let mut waiting: Vec<_> = game.train.cars().collect();
    for group in &groups[..groups.len() - 1] {
        if !shunts.is_empty() {
            shunts.push(Shunt::Back(rest));
        }
        for car in &waiting {
            shunts.push(Shunt::Send(if group.contains(car) { sorted } else { rest }));
        }
        waiting.retain(|car| !group.contains(car));
    }
    shunts.extend([Shunt::Out(sorted), Shunt::Out(rest)]);
    shunts
}

#[test]
fn a_skill_earns_the_same_in_every_small_yard_and_no_thought_earns_little() {
    let runs = |game: &Game| -> Plan { Order::Ascending.plan(&game.train).unwrap() };
    let by_destination = marks_by_level(TaskKind::SmallYard, |game| {
        let cars = |&k: &Destination| game.train.cars_of(k).to_vec();
        one_at_a_time(
            game,
            &game.order.iter().flatten().map(cars).collect::<Vec<_>>(),
        )
    });
    let by_run = marks_by_level(TaskKind::SmallYard, |game| {
        one_at_a_time(game, runs(game).tracks())
    });
    let by_routes = marks_by_level(TaskKind::SmallYard, |game| {
        let start = Start::Plan {
            plan: &runs(game),
            lower_bound: 1,
        };
        sort(
            &game.train,
            start,
            Some(game.track_count()),
            Some(Scheme::FewestPulls),
        )
        .unwrap()
        .schedule
        .shunts()
    });
    assert_eq!(
        [by_destination, by_run, by_routes],
        [[20, 20, 20], [100, 60, 40], [100, 100, 100]]
    );
}

/// Returns the marks of 100 students who all decide by `decide`.
fn run_by_hand(level: Level, decide: impl Fn(&Building) -> Option<Decision>) -> Vec<Mark> {
    let finish = |start: Attempt| {
        let Attempt::ByHand(mut building) = start else {
            panic!()
        };
        while building.partition().is_none() {
            assert!(building.make(decide(&building).unwrap()));
        }
        mark(&Attempt::ByHand(building))
    };
    let assignment = Assignment::new("", [Task::new(TaskKind::GreedyPc, level)], 1).unwrap();
    first_attempts(&assignment, 0..100)
        .into_iter()
        .map(finish)
        .collect()
}

fn first_unplaced(building: &Building) -> Option<Destination> {
    building
        .run
        .train()
        .destinations()
        .find(|&k| building.pseudochain_of(k).is_none())
}

#[test]
fn greedy_pc_by_hand_earns_little_without_its_rules() {
    fn top_triple(building: &Building) -> Option<Decision> {
        let top = building.shuffled_list().entries[0].triple;
        top.filter(|_| building.decisions.is_empty())
            .map(Decision::Take)
    }
    let all_new = |building: &Building| first_unplaced(building).map(Decision::Open);
    let all_first = |building: &Building| {
        Some(Decision::Join {
            destination: first_unplaced(building)?,
            pseudochain: 0,
            chain: 0,
        })
    };
    for level in Level::ALL {
        let means = [
            run_by_hand(level, all_new),
            run_by_hand(level, |building| {
                top_triple(building).or_else(|| all_new(building))
            }),
            run_by_hand(level, |building| {
                top_triple(building).or_else(|| all_first(building))
            }),
        ]
        .map(|marks| marks.iter().map(|mark| mark.percent).sum::<usize>() / marks.len());
        println!("{level:?}: {means:?}");
        assert!(means.iter().all(|&mean| mean <= 40));
    }
}

#[test]
fn one_wrong_decision_costs_only_itself() {
    for level in Level::ALL {
        let with_wrong_start = |building: &Building| match building.decisions[..] {
            [] => building.list().iter().nth(1).map(Decision::Take),
            _ => building.expected_decision(),
        };
        for mark in run_by_hand(level, with_wrong_start) {
            let slips: Vec<_> = mark
                .slips
                .iter()
                .map(|slip| (slip.index, slip.idea))
                .collect();
            assert_eq!(slips, [(0, Idea::DecisionOrder)]);
            assert!((66..100).contains(&mark.percent));
        }
    }
}

#[test]
fn a_destination_that_belongs_in_a_triple_earns_nothing_on_its_own() {
    let colouring = |building: &Building| match building.decisions[..] {
        [] => first_unplaced(building).map(Decision::Open),
        _ => building.expected_decision(),
    };
    for mark in run_by_hand(Level::Medium, colouring) {
        // GREEDY-PC's two triples hold five destinations. If the first decision places one of them,
        // it counts as a plain wrong decision, because no triple has been passed over yet.
        let is_owed = |slip: &&Slip| slip.cause.name() == "mark_owed_to_triple";
        assert!(mark.slips.iter().filter(is_owed).count() >= 4, "{mark:?}");
        assert!(mark.slips.len() >= 5, "{mark:?}");
    }
}
