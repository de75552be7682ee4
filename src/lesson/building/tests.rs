use super::*;
use crate::lesson::examples::{OPENING_TRAIN, SHORT_LIST};
use crate::scene::{Picture, Scene, Switches};
use crate::solve::Method;
use crate::testing::{canvas, run, small_trains, train};

fn start(text: &str, mode: Mode) -> Building {
    Building::new(run(train(text), Method::GreedyPc), mode)
}

fn every_decision(building: &Building) -> Vec<Decision> {
    let all = building.run.train().destinations();
    let mut decisions: Vec<_> = all.clone().map(Decision::Open).collect();
    for (one, other) in all
        .clone()
        .flat_map(|one| all.clone().map(move |other| (one, other)))
    {
        decisions.extend(building.joining(one, other));
        let third = all
            .clone()
            .filter(|&c| one != other && c != one && c != other);
        decisions.extend(third.map(|c| {
            Decision::Take(Triple {
                a: one,
                b: other,
                c,
            })
        }));
    }
    decisions
}

fn few_destinations() -> impl Iterator<Item = crate::Train> {
    small_trains(60).filter(|train| train.destination_count() <= 7)
}

#[test]
fn following_greedy_pc_allows_its_decisions_and_no_others() {
    for train in few_destinations() {
        let mut building = Building::new(run(train, Method::GreedyPc), Mode::AsGreedyPc);
        while let Some(due) = building.due() {
            assert!(
                every_decision(&building)
                    .into_iter()
                    .all(|other| building.with(other).is_ok() == (other == due))
            );
            building = building.with(due).unwrap();
        }
        assert_eq!(building.partition().unwrap(), building.run.partition);
    }
}

#[test]
fn whatever_is_allowed_ends_in_a_plan_and_every_refusal_can_be_drawn() {
    for (case, train) in few_destinations().enumerate() {
        let mut building = Building::new(run(train, Method::GreedyPc), Mode::Free);
        while building.partition().is_none() {
            let outcomes = every_decision(&building)
                .into_iter()
                .map(|decision| building.with(decision));
            let (allowed, refused): (Vec<_>, Vec<_>) = outcomes.partition(Result::is_ok);
            for objection in refused.into_iter().filter_map(Result::err).step_by(7) {
                assert!(!objection.step_state.highlights.lit.is_empty());
                for picture in [Picture::Intervals, Picture::Graph] {
                    picture.draw(
                        Scene::at_rest(&objection.step_state, Switches::default()),
                        canvas(400.0, 300.0),
                    );
                }
            }
            building = allowed[allowed.len() - 1 - case % allowed.len()]
                .clone()
                .unwrap();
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
}

#[test]
fn a_departure_names_the_rule_that_it_breaks() {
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
            (objection.is_departure, objection.step_state.caption.name()),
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
fn what_is_due_from_the_start_is_greedy_pc() {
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
        while let Some(due) = building.due() {
            assert!(building.fault(due).is_none());
            let decision = random.pick(&every_decision(&building)).unwrap();
            let fault = building.fault(decision);
            assert!(fault.is_some() || decision == due || matches!(decision, Decision::Take(_)));
            building.make(decision);
            for step_state in fault
                .map(|fault| fault.step_state)
                .into_iter()
                .chain([Rc::new(building.step_state())])
            {
                for picture in [Picture::Intervals, Picture::Graph] {
                    let in_rows = Switches {
                        rows: Some(true),
                        ..Switches::default()
                    };
                    picture.draw(Scene::at_rest(&step_state, in_rows), canvas(400.0, 300.0));
                }
            }
        }
        assert!(building.partition().is_some());
    }
}
