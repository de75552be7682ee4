//! Tests of what the yard draws.

use crate::lesson::examples::EXAMPLE_VI_1;
use crate::scene::svg::Node;
use crate::scene::{DrawnOnce, Picture, Scene, Switches};
use crate::small_yard::position::Shunt;
use crate::solve::Method;
use crate::story::{Phase, StepState};
use crate::testing::{canvas, run, train};

fn frame(step_state: &StepState, time: f64, drawn_once: &DrawnOnce) -> Node {
    let scene = Scene {
        step_state,
        time,
        switches: Switches::default(),
    };
    Picture::Yard.draw_frame(scene, canvas(1020.0, 310.0), drawn_once)
}

/// Returns each switch's name, and whether it leads to its upper branch.
fn settings(step_state: &StepState, time: f64) -> Vec<(String, bool)> {
    let picture = frame(step_state, time, &DrawnOnce::default());
    let setting = |switch: &&Node| {
        let name = switch.attribute("data-switch").unwrap().to_owned();
        (name, switch.attribute("data-branch") == Some("upper"))
    };
    picture
        .all_with("data-switch")
        .iter()
        .map(setting)
        .collect()
}

/// Follows the switches from the hump, and returns the number of the track that they lead to.
fn track_that_is_set(settings: &[(String, bool)], track_count: usize) -> usize {
    let (mut first, mut last) = (1, track_count);
    while first < last {
        let name = format!("{first}-{last}");
        let (_, is_upper) = settings.iter().find(|(other, _)| *other == name).unwrap();
        let middle = usize::midpoint(first, last);
        (first, last) = if *is_upper {
            (first, middle)
        } else {
            (middle + 1, last)
        };
    }
    first
}

#[test]
fn the_switches_lead_to_the_track_before_a_car_rolls_and_stay_as_they_were_left() {
    let run = run(train(EXAMPLE_VI_1), Method::GreedyPc);
    let tracks = run.plan.track_count();
    for step in run.start_of(Phase::RollIn)..=run.last_step() {
        let step_state = StepState::new(&run, step);
        let left_as = settings(&StepState::new(&run, step - 1), 1.0);
        assert_eq!(settings(&step_state, 0.0), left_as, "step {step}");
        // A tree has one switch fewer than tracks, and the pull-out track adds two.
        assert_eq!(left_as.len(), tracks - 1 + 2);
        let Some(shunt) = step_state.shunting.shunt else {
            continue;
        };
        let (time, is_over_hump) = match shunt {
            Shunt::Out(_) => (0.36, false),
            _ => (0.2, true),
        };
        let set = settings(&step_state, time);
        assert_eq!(track_that_is_set(&set, tracks), shunt.track().index() + 1);
        assert!(set.contains(&("throat".to_owned(), is_over_hump)));
    }
}

#[test]
fn a_frame_is_the_same_whichever_frames_were_drawn_before_it() {
    let run = run(crate::random_train(300, None, 1).unwrap(), Method::GreedyPc);
    let mut drawn_once = DrawnOnce::default();
    for step in (0..=run.last_step()).step_by(7) {
        let step_state = StepState::new(&run, step);
        drawn_once = drawn_once.renewed();
        for time in [0.5, 0.0, 1.0, 0.1, 0.95] {
            let alone = frame(&step_state, time, &DrawnOnce::default());
            assert!(
                frame(&step_state, time, &drawn_once) == alone,
                "step {step}"
            );
            let mut cars: Vec<_> = alone
                .all_with("data-car")
                .iter()
                .map(|car| car.key)
                .collect();
            cars.sort_unstable();
            assert!(
                cars.windows(2).all(|pair| pair[0] != pair[1]),
                "a car is drawn twice"
            );
        }
    }
}
