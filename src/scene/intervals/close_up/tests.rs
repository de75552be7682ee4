//! Tests of when a close-up is drawn, and what it shows.

use std::collections::{BTreeSet, HashSet};

use crate::lesson::examples::OPENING_TRAIN;
use crate::model::Unsplittable;
use crate::scene::svg::Node;
use crate::scene::{Picture, Scene, Switches};
use crate::solve::Method;
use crate::solve::trace::Step;
use crate::story::{Moment, Phase, StepState};
use crate::testing::{canvas, run, train};

fn close_up(step_state: &StepState, (width, height): (f64, f64)) -> Option<Node> {
    let scene = Scene::at_rest(step_state, Switches::default());
    let picture = Picture::Intervals.draw(scene, canvas(width, height));
    picture.all_with("data-close-up").pop().cloned()
}

/// Returns the index and the colour of each destination that has a badge at full strength.
fn badges(close_up: &Node) -> BTreeSet<(usize, String)> {
    let all = close_up.all_with("data-destination").into_iter();
    let described = |badge: &Node| {
        assert_eq!(badge.children.len(), 2, "a badge has no label");
        let index = badge
            .attribute("data-destination")
            .unwrap()
            .parse()
            .unwrap();
        (
            index,
            badge.children[0].attribute("fill").unwrap().to_owned(),
        )
    };
    all.filter(|badge| badge.attribute("data-faded").is_none())
        .map(described)
        .collect()
}

#[test]
fn each_decision_on_a_long_train_has_a_close_up_in_which_no_colour_is_shared() {
    let mut shared_colour_count = 0;
    for (cars, seed) in [(100, 3), (300, 1), (300, 3)] {
        let run = run(
            crate::random_train(cars, None, seed).unwrap(),
            Method::GreedyPc,
        );
        for step in 0..run.start_of(Phase::RollIn) {
            let step_state = StepState::new(&run, step);
            let triple = step_state.highlights.triple;
            let named = match (triple, step_state.moment) {
                (Some(triple), _) => triple.members().to_vec(),
                (
                    None,
                    Moment::Method(
                        Step::Join { destination, .. }
                        | Step::RefuseDestination { destination, .. }
                        | Step::Open(destination),
                    ),
                ) => vec![destination],
                _ => continue,
            };
            for size in [(540.0, 470.0), (370.0, 250.0)] {
                let close_up = close_up(&step_state, size).unwrap();
                let badges = badges(&close_up);
                let indices: HashSet<_> = badges.iter().map(|(index, _)| *index).collect();
                let colours: HashSet<_> = badges.iter().map(|(_, colour)| colour).collect();
                assert!(
                    named.iter().all(|k| indices.contains(&k.index())),
                    "step {step}"
                );
                assert_eq!((indices.len(), colours.len()), (badges.len(), badges.len()));
                let usual = |index: &usize| run.styles.colour(crate::Destination::at(*index));
                shared_colour_count +=
                    indices.len() - indices.iter().map(usual).collect::<HashSet<_>>().len();
                if let Some(Err(Unsplittable::Blocked(car))) =
                    triple.map(|triple| triple.check(run.train()))
                {
                    let texts = close_up.all_with("font-size");
                    assert!(texts.iter().any(|text| text.text == Some(car.to_string())));
                }
            }
        }
    }
    assert!(
        shared_colour_count > 0,
        "no step had two destinations of one colour"
    );
}

#[test]
fn rows_that_are_large_enough_need_no_close_up() {
    let run = run(train(OPENING_TRAIN), Method::GreedyPc);
    for step in 0..=run.last_step() {
        assert!(close_up(&StepState::new(&run, step), (540.0, 470.0)).is_none());
    }
}
