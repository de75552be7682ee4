use std::collections::BTreeSet;

use super::*;
use crate::lesson::examples::{OPENING_TRAIN, SHORT_LIST};
use crate::lesson::picture_check::assert_well_drawn;
use crate::scene::svg::Node;
use crate::scene::{Picture, Scene, Switches};
use crate::solve::Method;
use crate::story::Highlights;
use crate::testing::{canvas, run, small_trains, train};

fn start(text: &str, mode: Mode) -> Building {
    Building::new(run(train(text), Method::GreedyPc), mode)
}

/// Returns every decision that names existing destinations and chains, valid or not.
fn every_decision(building: &Building) -> Vec<Decision> {
    let all = building.run.train().destinations();
    let mut decisions: Vec<_> = all.clone().map(Decision::Open).collect();
    for a in all.clone() {
        for b in all.clone() {
            decisions.extend(building.joining(a, b));
            for c in all.clone().filter(|&c| a != b && c != a && c != b) {
                decisions.push(Decision::Take(Triple { a, b, c }));
            }
        }
    }
    decisions
}

/// Draws the intervals and the graph, and checks both pictures.
fn draw(step_state: &StepState, switches: Switches) -> [Node; 2] {
    [Picture::Intervals, Picture::Graph].map(|picture| {
        let drawn = picture.draw(Scene::at_rest(step_state, switches), canvas(400.0, 300.0));
        assert_well_drawn(&drawn, &step_state.caption);
        drawn
    })
}

/// Checks that the pictures point at the refusal, and do not only show the pseudochains.
fn assert_refusal_is_drawn(refused: &StepState) {
    let caption = &refused.caption;
    assert!(!refused.highlights.lit.is_empty(), "{caption}");
    let without_refusal = StepState {
        highlights: Highlights::default(),
        ..refused.clone()
    };
    let [intervals, graph] = draw(refused, Switches::default());
    let [plain_intervals, plain_graph] = draw(&without_refusal, Switches::default());
    assert!(
        intervals != plain_intervals || graph != plain_graph,
        "{caption}"
    );
}

fn few_destinations() -> impl Iterator<Item = crate::Train> {
    small_trains(60).filter(|train| train.destination_count() <= 7)
}

#[test]
fn following_greedy_pc_allows_its_decisions_and_no_others() {
    for train in few_destinations() {
        let mut building = Building::new(run(train, Method::GreedyPc), Mode::AsGreedyPc);
        while let Some(expected) = building.expected_decision() {
            for decision in every_decision(&building) {
                assert_eq!(
                    building.with(decision).is_ok(),
                    decision == expected,
                    "{decision:?}"
                );
            }
            building = building.with(expected).unwrap();
        }
        assert_eq!(building.partition().unwrap(), building.run.partition);
    }
}

#[test]
fn whatever_is_allowed_ends_in_a_plan_and_every_refusal_can_be_drawn() {
    let mut ideas = BTreeSet::new();
    for (train_index, train) in few_destinations().enumerate() {
        let mut building = Building::new(run(train, Method::GreedyPc), Mode::Free);
        while building.partition().is_none() {
            let mut allowed = Vec::new();
            // Drawing all refusals would be slow, so each state draws one of each kind.
            let mut kinds = BTreeSet::new();
            for decision in every_decision(&building) {
                match building.with(decision) {
                    Ok(after) => allowed.push(after),
                    Err(objection) => {
                        let refused = &objection.step_state;
                        if kinds.insert(refused.caption.name().to_owned()) {
                            assert_refusal_is_drawn(refused);
                            ideas.insert(objection.idea);
                        }
                    }
                }
            }
            // Each train goes on with another of the allowed decisions.
            building = allowed.swap_remove(allowed.len() - 1 - train_index % allowed.len());
        }
        let partition = building.partition().unwrap();
        assert_eq!(
            partition
                .to_plan(building.run.train())
                .unwrap()
                .track_count(),
            partition.length()
        );
        assert_eq!(
            building.replayed(&Building::written(&building.decisions)),
            building
        );
    }
    assert_eq!(
        ideas,
        [Idea::Splittable, Idea::Attaching, Idea::Placing].into()
    );
}

#[test]
fn a_valid_decision_that_is_not_greedy_pcs_names_the_rule_that_it_breaks() {
    for (text, made, next, reason) in [
        (SHORT_LIST, "", "n6", "departure_list_first"),
        (SHORT_LIST, "", "t5,1,4", "departure_earlier_triple"),
        (
            SHORT_LIST,
            "t4,2,3 t5,1,4",
            "n6",
            "departure_chain_would_do",
        ),
        (OPENING_TRAIN, "", "t3,2,6", "departure_outside_pool"),
        ("A,B,A,C,B,D", "n1", "n4", "departure_out_of_turn"),
        ("A,B,A,B,C", "n1 n2", "j3,2,1", "departure_earlier_chain"),
    ] {
        let building = start(text, Mode::AsGreedyPc).replayed(made);
        assert_eq!(Building::written(&building.decisions), made);
        let free = start(text, Mode::Free).replayed(format!("{made} {next}").trim());
        let objection = building
            .with(free.decisions[building.decisions.len()])
            .unwrap_err();
        assert_eq!(
            (
                objection.differs_from_greedy_pc,
                objection.step_state.caption.name()
            ),
            (true, reason)
        );
    }
}

#[test]
fn stored_decisions_end_where_they_are_damaged() {
    for damage in [
        "", "n0", "n9", "j6,2,1", "j6,1,9", "t1,1,1", "t1,2", "ü1", "n2",
    ] {
        let building = start(SHORT_LIST, Mode::Free).replayed(&format!("t4,2,3 {damage} n6"));
        assert_eq!(Building::written(&building.decisions), "t4,2,3");
    }
}

#[test]
fn the_expected_decisions_from_the_start_give_greedy_pcs_partition() {
    for train in small_trains(300) {
        let start = Building::new(run(train, Method::GreedyPc), Mode::Unchecked);
        let finished = start.replayed(&Building::written(&start.remaining()));
        assert_eq!(finished.partition().unwrap(), start.run.partition);
    }
}

#[test]
fn unchecked_decisions_can_be_drawn_judged_and_finished() {
    let mut random = crate::model::random::Random::new(1);
    for train in few_destinations() {
        let mut building = Building::new(run(train, Method::GreedyPc), Mode::Unchecked);
        while let Some(expected) = building.expected_decision() {
            assert!(building.objection_to(expected).is_none());
            let decision = random.pick(&every_decision(&building)).unwrap();
            let fault = building.objection_to(decision);
            assert!(
                fault.is_some() || decision == expected || matches!(decision, Decision::Take(_))
            );
            building.make(decision);
            let in_rows = Switches {
                rows: Some(true),
                ..Switches::default()
            };
            draw(&building.step_state(), in_rows);
            if let Some(objection) = fault {
                draw(&objection.step_state, in_rows);
            }
        }
        assert!(building.partition().is_some());
    }
}
