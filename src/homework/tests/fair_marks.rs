//! Marks of version 2 measure understanding: guessing earns little, and a skill earns the same on every train.

use std::collections::{BTreeMap, BTreeSet};

use super::*;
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

/// What 200 students earn with the answers that were most often right for 200 others. `name` tells an
/// answer from the rest. One that a question does not have costs only that question.
fn mean_of_best_list(assignment: &Assignment, name: fn(usize, &Answer) -> String) -> usize {
    let right = |question: &Question| {
        let place = question
            .answers
            .iter()
            .position(|answer| answer.is_right)
            .unwrap();
        name(place, &question.answers[place])
    };
    let keys: Vec<Vec<_>> = starts(assignment, 0..400)
        .iter()
        .map(|start| questions(start).iter().map(right).collect())
        .collect();
    let (learnt_on, tried_on) = keys.split_at(200);
    let hits = |students: &[Vec<String>], index: usize, given: &String| {
        students.iter().filter(|key| key[index] == *given).count()
    };
    let hits_of_best = |index: usize| {
        let answers: BTreeSet<_> = learnt_on.iter().map(|key| &key[index]).collect();
        hits(
            tried_on,
            index,
            answers
                .into_iter()
                .max_by_key(|given| hits(learnt_on, index, given))
                .unwrap(),
        )
    };
    let count = keys[0].len();
    (100 * (0..count).map(hits_of_best).sum::<usize>()).div_ceil(200 * count)
}

#[test]
fn no_fixed_list_of_answers_earns_more_than_55() {
    for task in [
        "predict:easy",
        "predict:medium",
        "predict:hard",
        "predict:medium:1,2,3,4,5,3,4,6,2,1",
    ] {
        let by_place = mean_of_best_list(&set(&[task]), |place, _| place.to_string());
        let by_text = mean_of_best_list(&set(&[task]), |_, answer| answer.text.to_string());
        println!("{task}: {by_place} by place, {by_text} by text");
        assert!(by_place <= 55 && by_text <= 55);
    }
}

#[test]
fn counting_shared_destinations_does_not_tell_whether_a_triple_is_taken() {
    let (mut asked, mut told) = (0, 0);
    for start in starts(&set(&["predict:medium"]), 0..200) {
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
    assert!(asked == 400 && told < 280, "{told} of {asked}");
}

#[test]
fn no_question_shows_anothers_answer() {
    for task in [
        "predict:easy",
        "predict:hard",
        "predict:hard:1,2,3,4,5,3,4,6,2,1",
    ] {
        for start in starts(&set(&[task]), 0..40) {
            let Attempt::Predict(predictions) = start else {
                panic!()
            };
            for (index, query) in predictions.queries.iter().enumerate() {
                let (method_state, (question, highlights)) =
                    (MethodState::after(&query.run, query.step), query.question());
                assert!(question.answers.len() > 1 && highlights.arcs == Arcs::Black);
                let rows = method_state.pseudochains.iter();
                let held = rows
                    .flat_map(|row| (0..row.splits.len()).filter_map(|split| row.triple(split)));
                let shown: Vec<_> = held
                    .map(|triple| triple.members().to_vec())
                    .chain([highlights.chosen])
                    .collect();
                let others = predictions
                    .queries
                    .iter()
                    .enumerate()
                    .filter(|&(other, _)| other != index);
                for (_, other) in others.filter(|(_, other)| other.run.train() == query.run.train())
                {
                    assert!(!shown.contains(&other.question().1.chosen));
                    assert!(
                        method_state.pseudochains.is_empty()
                            || MethodState::after(&other.run, other.step)
                                .pseudochains
                                .is_empty()
                    );
                }
            }
        }
    }
}

/// The one mark that `skill` earns each of 100 students, at each level.
fn marks_by_level(kind: Kind, skill: impl Fn(&Game) -> Vec<Shunt>) -> [usize; 3] {
    Level::ALL.map(|level| {
        let mut marks = BTreeMap::new();
        for start in starts(
            &Assignment::new("", [Task::new(kind, level)], 1).unwrap(),
            0..100,
        ) {
            let Attempt::Game(game) = &start else {
                panic!()
            };
            let finished = start.after(
                &skill(game)
                    .into_iter()
                    .map(Choice::Shunt)
                    .collect::<Vec<_>>(),
            );
            assert!(finished.is_done());
            marks.insert(mark(&finished).percent, game.train.to_text());
        }
        assert_eq!(marks.len(), 1, "{marks:?}");
        marks.into_keys().sum()
    })
}

#[test]
fn a_skill_earns_every_yardmaster_the_same_and_no_thought_earns_little() {
    let by = |method: Method| {
        marks_by_level(Kind::Yardmaster, |game| {
            let plan = method.plan(&game.train, Pool::Clique);
            Schedule::from_plan(&game.train, &plan).shunts()
        })
    };
    let track_for_each = marks_by_level(Kind::Yardmaster, |game| {
        let sends = game
            .train
            .cars()
            .map(|car| Shunt::Send(Track::at(game.train.destination_of(car).index())));
        sends
            .chain(
                game.train
                    .destinations()
                    .map(|k| Shunt::Out(Track::at(k.index()))),
            )
            .collect()
    });
    assert_eq!(track_for_each, [10, 10, 10]);
    assert_eq!(by(Method::Colouring), [20, 20, 20]);
    assert_eq!(by(Method::GreedyPc), [100, 100, 73]);
    assert_eq!(by(Method::LeastWaste), [100, 100, 100]);
}

/// Each of `groups` in turn goes to track 1, while the other cars go round by track 2.
fn one_at_a_time(game: &Game, groups: &[Vec<crate::Car>]) -> Vec<Shunt> {
    let (mut shunts, mut waiting) = (Vec::new(), game.train.cars().collect::<Vec<_>>());
    for group in &groups[..groups.len() - 1] {
        shunts.extend((!shunts.is_empty()).then_some(Shunt::Back(Track::at(1))));
        shunts.extend(
            waiting
                .iter()
                .map(|car| Shunt::Send(Track::at(usize::from(!group.contains(car))))),
        );
        waiting.retain(|car| !group.contains(car));
    }
    [
        shunts,
        vec![Shunt::Out(Track::at(0)), Shunt::Out(Track::at(1))],
    ]
    .concat()
}

#[test]
fn a_skill_earns_the_same_in_every_small_yard_and_no_thought_earns_little() {
    let runs = |game: &Game| -> Plan { Order::Ascending.plan(&game.train).unwrap() };
    let by_destination = marks_by_level(Kind::SmallYard, |game| {
        let cars = |&k: &Destination| game.train.cars_of(k).to_vec();
        one_at_a_time(
            game,
            &game.order.iter().flatten().map(cars).collect::<Vec<_>>(),
        )
    });
    let by_run = marks_by_level(Kind::SmallYard, |game| {
        one_at_a_time(game, runs(game).tracks())
    });
    let by_routes = marks_by_level(Kind::SmallYard, |game| {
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

/// For 100 students at one level.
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
    starts(
        &Assignment::new("", [Task::new(Kind::GreedyPc, level)], 1).unwrap(),
        0..100,
    )
    .into_iter()
    .map(finish)
    .collect()
}

fn first_unplaced(building: &Building) -> Option<Destination> {
    building
        .run
        .train()
        .destinations()
        .find(|&k| building.row_of(k).is_none())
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
            _ => building.due(),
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
        _ => building.due(),
    };
    assert!(
        run_by_hand(Level::Medium, colouring)
            .iter()
            .all(|mark| mark.slips.len() >= 5)
    );
}
