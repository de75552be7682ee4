//! Tests of the yard's geometry, over many trains, sizes and times.

use std::rc::Rc;

use super::*;
use crate::lesson::examples::EXAMPLE_VI_1;
use crate::scene::svg::distance;
use crate::small_yard::Order;
use crate::solve::Method;
use crate::story::{Phase, Run, StepState, YardChoice};
use crate::testing::{canvas, run, small_trains, train};

const SIZES: [(f64, f64); 5] = [
    (1020.0, 310.0),
    (370.0, 300.0),
    (1000.0, 520.0),
    (640.0, 200.0),
    (1900.0, 700.0),
];

/// Returns runs with a single roll-in, and runs in small yards of two and three tracks.
fn runs() -> impl Iterator<Item = Rc<Run>> {
    let trains = || small_trains(20).chain([train(EXAMPLE_VI_1)]);
    let with_one_roll_in = trains().map(|train| run(train, Method::GreedyPc));
    let in_small_yard =
        trains()
            .step_by(2)
            .zip([2, 3].into_iter().cycle())
            .map(|(train, tracks)| {
                let (run, order) = (run(train, Method::GreedyPc), Some(Order::Descending));
                Rc::new(
                    YardChoice {
                        order,
                        tracks: Some(tracks),
                        scheme: None,
                    }
                    .run(&run.facts, run.source, None)
                    .unwrap(),
                )
            });
    with_one_roll_in.chain(in_small_yard)
}

fn vehicles(step_state: &StepState, time: f64, canvas: Canvas) -> Vehicles {
    let yard = Yard::of(step_state, time);
    Vehicles::new(yard, &Rails::new(yard, canvas), canvas)
}

/// Returns whether two bodies overlap. Two rectangles are apart exactly if their projections along
/// one of their sides are apart. The bodies are shrunk a little, so that touching is allowed.
fn overlap(one: Pose, other: Pose) -> bool {
    let (one, other) = (one.corners((-0.05, -0.05)), other.corners((-0.05, -0.05)));
    let are_apart_along = |from: Point, to: Point| {
        let span = |corners: [Point; 4]| {
            let along = corners.map(|(x, y)| x * (to.0 - from.0) + y * (to.1 - from.1));
            (
                along.into_iter().fold(f64::MAX, f64::min),
                along.into_iter().fold(f64::MIN, f64::max),
            )
        };
        span(one).1 <= span(other).0 || span(other).1 <= span(one).0
    };
    ![one, other].iter().any(|corners| {
        are_apart_along(corners[0], corners[1]) || are_apart_along(corners[1], corners[2])
    })
}

#[test]
fn no_vehicle_overlaps_another() {
    assert!(overlap(
        Pose::level((0.0, 0.0), 20.0, 10.0),
        Pose::level((15.0, 8.0), 20.0, 10.0)
    ));
    for (case, run) in runs().enumerate() {
        for (width, height) in [SIZES[0], SIZES[1 + case % 4]] {
            for step in run.start_of(Phase::RollIn)..=run.last_step() {
                let step_state = StepState::new(&run, step);
                for frame in 0..=40 {
                    let Vehicles {
                        cars,
                        shunting_engine,
                        road_engine,
                        ..
                    } = vehicles(&step_state, f64::from(frame) / 40.0, canvas(width, height));
                    assert!(!cars.is_empty(), "case {case}, step {step}, frame {frame}");
                    let poses: Vec<_> = cars
                        .iter()
                        .map(|&(_, pose)| pose)
                        .chain([shunting_engine])
                        .chain(road_engine)
                        .collect();
                    for (index, &pose) in poses.iter().enumerate() {
                        let is_near =
                            |other: &&Pose| distance(pose.middle(), other.middle()) < 130.0;
                        let hit = poses[..index]
                            .iter()
                            .filter(is_near)
                            .find(|&&other| overlap(pose, other));
                        assert!(
                            hit.is_none(),
                            "case {case} at {width}, step {step}, frame {frame}: \
                             {pose:?} and {hit:?}"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn the_engine_drives_wherever_it_goes_and_no_car_jumps() {
    const FRAMES: u32 = 400;
    for (case, run) in runs().enumerate() {
        let (width, height) = SIZES[case % SIZES.len()];
        let mut earlier: Option<Vehicles> = None;
        for step in run.start_of(Phase::RollIn)..=run.last_step() {
            let step_state = StepState::new(&run, step);
            let frames = if matches!(step_state.shunting.shunt, Some(Shunt::Send(_))) {
                20
            } else {
                FRAMES
            };
            for frame in 0..=frames {
                let now = vehicles(
                    &step_state,
                    f64::from(frame) / f64::from(frames),
                    canvas(width, height),
                );
                // Nothing may move between the end of one step and the start of the next. Within a
                // step, the limit allows for a part of a move that crosses the whole yard.
                let farthest = if frame == 0 { 0.01 } else { width * 0.09 };
                let is_near =
                    |from: Pose, to: Pose| distance(from.middle(), to.middle()) < farthest;
                if let Some(earlier) = &earlier {
                    let is_seen = now.shunting_engine.front.0 < width;
                    assert!(
                        !is_seen || is_near(earlier.shunting_engine, now.shunting_engine),
                        "case {case}, step {step}, frame {frame}"
                    );
                    // Looking each car up is slow, so the cars are compared in every tenth frame.
                    let compared = if frame % 10 == 0 { &now.cars[..] } else { &[] };
                    for (car, pose) in compared {
                        let before = earlier.cars.iter().find(|(same, _)| same == car);
                        assert!(
                            before.is_none_or(|(_, before)| is_near(*before, *pose)),
                            "car {car} at step {step}"
                        );
                    }
                }
                earlier = Some(now);
            }
        }
    }
}

#[test]
fn every_train_stands_with_its_front_on_the_left_and_the_engine_behind_it() {
    for run in runs() {
        for step in run.start_of(Phase::RollIn) - 1..=run.last_step() {
            let step_state = StepState::new(&run, step);
            let (vehicles, position) = (
                vehicles(&step_state, 1.0, canvas(1020.0, 310.0)),
                step_state.shunting.outcome(),
            );
            let x = |car: &Car| {
                vehicles
                    .cars
                    .iter()
                    .find(|(same, _)| same == car)
                    .map(|(_, pose)| pose.middle().0)
            };
            let lead = Vec::from(position.lead);
            for cars in position.tracks.iter().chain([&position.outgoing, &lead]) {
                assert!(cars.iter().filter_map(x).is_sorted(), "step {step}");
            }
            assert!(
                position
                    .tracks
                    .concat()
                    .iter()
                    .chain(&position.outgoing)
                    .all(|car| x(car).is_some())
            );
            let pushed = if matches!(step_state.shunting.shunt, Some(Shunt::Out(_))) {
                &position.outgoing
            } else {
                &lead
            };
            assert!(
                pushed
                    .iter()
                    .filter_map(x)
                    .all(|x| x < vehicles.shunting_engine.front.0)
            );
        }
    }
}

#[test]
fn the_car_that_has_just_rolled_is_drawn_in_a_thinned_yard() {
    let (canvas, run) = (
        canvas(1000.0, 120.0),
        run(crate::random_train(300, None, 1).unwrap(), Method::GreedyPc),
    );
    for step in run.steps_in(Phase::RollIn) {
        let step_state = StepState::new(&run, step);
        assert!(
            stride(
                Rails::new(Yard::of(&step_state, 1.0), canvas).spacing,
                SMALLEST_PITCH
            ) > 1
        );
        let rolled = step_state.shunting.moving()[0];
        assert_eq!(
            vehicles(&step_state, 1.0, canvas)
                .cars
                .iter()
                .filter(|(car, _)| *car == rolled)
                .count(),
            1
        );
    }
}
