//! Tests of the yard's geometry, over many trains, sizes and times.

use std::rc::Rc;

use super::*;
use crate::lesson::examples::EXAMPLE_VI_1;
use crate::scene::marks::label_size;
use crate::scene::svg::{distance, distance_to_segment};
use crate::scene::yard::ground::middle_lines;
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
                    .run(&run.facts, || {
                        Run::new(Rc::clone(&run.facts), run.source, None)
                    })
                    .unwrap(),
                )
            });
    with_one_roll_in.chain(in_small_yard)
}

/// All vehicles of one frame.
struct Vehicles {
    rails: Rails,
    cars: Vec<PlacedCar>,
    shunting_engine: Pose,
    road_engine: Option<Pose>,
}

fn vehicles(step_state: &StepState, time: f64, canvas: Canvas) -> Vehicles {
    let yard = Yard::of(step_state, time);
    let rails = Rails::new(yard, canvas);
    let moving = MovingVehicles::new(yard, &rails, &Itinerary::new(yard, &rails), canvas);
    let on_tracks = StandingCars::on_tracks(yard, &rails, canvas);
    let outgoing = StandingCars::outgoing(yard, &rails, canvas);
    Vehicles {
        cars: [moving.cars, moving.on_track.0, on_tracks.0, outgoing.0].concat(),
        shunting_engine: moving.engine,
        road_engine: rails.road_engine(),
        rails,
    }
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
                60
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
                // Where the picture changes over to other tracks, it fades and no car moves.
                if let Some(earlier) = earlier
                    .as_ref()
                    .filter(|earlier| earlier.rails.window == now.rails.window)
                {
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
                position.tracks[vehicles.rails.window.tracks()]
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
fn every_vehicle_stays_on_the_rails() {
    for (case, run) in runs().enumerate() {
        let (width, height) = SIZES[case % SIZES.len()];
        let canvas = canvas(width, height);
        for step in run.start_of(Phase::RollIn)..=run.last_step() {
            let step_state = StepState::new(&run, step);
            let rails = Rails::new(Yard::of(&step_state, 0.0), canvas);
            let lines = middle_lines(&rails, canvas);
            let gap_to_rails = |point| {
                let pieces = lines.iter().flat_map(|line| line.windows(2));
                let gaps = pieces.map(|piece| distance_to_segment(point, piece[0], piece[1]));
                gaps.fold(f64::MAX, f64::min)
            };
            for frame in 0..=12 {
                let vehicles = vehicles(&step_state, f64::from(frame) / 12.0, canvas);
                let poses = vehicles.cars.iter().map(|&(_, pose)| pose);
                for pose in poses.chain([vehicles.shunting_engine]) {
                    // A body is a chord of its curve, so its ends may be anywhere on the ballast.
                    let is_on_rails = |end| gap_to_rails(end) < 0.5 * rails.lead.height;
                    let mut ends = [pose.front, pose.back]
                        .into_iter()
                        .filter(|end| end.0 < width);
                    assert!(
                        ends.all(is_on_rails),
                        "case {case}, step {step}, frame {frame}: {pose:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_car_waits_for_its_switches_then_gathers_speed_and_slows_down_to_couple() {
    let run = run(train(EXAMPLE_VI_1), Method::GreedyPc);
    for step in run.steps_in(Phase::RollIn) {
        let step_state = StepState::new(&run, step);
        let place = |time| {
            let cars = vehicles(&step_state, time, canvas(1020.0, 310.0)).cars;
            let rolling = cars
                .iter()
                .find(|(car, _)| *car == step_state.shunting.moving()[0]);
            rolling.unwrap().1.middle()
        };
        let speed = |time: f64| distance(place(time), place(time + 0.02));
        let throat_x = Rails::new(Yard::of(&step_state, 0.0), canvas(1020.0, 310.0))
            .throat
            .0;
        assert!(speed(0.0) == 0.0 && place(ROLLING.start).0 > throat_x);
        assert!(
            speed(0.25) < speed(0.45) && speed(0.45) > 2.0 * speed(0.85),
            "step {step}"
        );
        assert!(speed(ROLLING.end) < 1e-6);
    }
}

#[test]
fn a_large_yard_shows_the_track_in_use_with_cars_that_can_be_read() {
    let run = run(crate::random_train(300, None, 1).unwrap(), Method::GreedyPc);
    for canvas in [canvas(1020.0, 310.0), canvas(370.0, 250.0)] {
        for step in run.steps_in(Phase::RollIn) {
            let step_state = StepState::new(&run, step);
            let Vehicles { rails, cars, .. } = vehicles(&step_state, 1.0, canvas);
            let track = step_state.shunting.shunt.unwrap().track().index();
            assert!(!rails.window.is_whole() && rails.window.tracks().contains(&track));
            let rolled = step_state.shunting.moving()[0];
            let poses: Vec<_> = cars.iter().filter(|(car, _)| *car == rolled).collect();
            let [&(_, pose)] = poses[..] else {
                panic!("step {step}: {poses:?}")
            };
            assert!((pose.middle().1 - rails.track_y(track)).abs() < 0.01);
            let size = (pose.length(), pose.height);
            assert!(
                label_size("68", size, 2.0).is_some(),
                "step {step}: {size:?}"
            );
        }
    }
}
