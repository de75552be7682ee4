use std::ops::ControlFlow;

use super::worst_case::{Crossings, RANDOM_OPTIMA, best_orders, fewest_cars, most_tracks};
use super::*;
use crate::model::random::Random;
use crate::testing::{all_trains, small_trains, train};
use crate::{Method, Pool, Train, optimise};

fn optimum(train: &Train) -> usize {
    optimise(train, |_| ControlFlow::Continue(()))
        .plan
        .track_count()
}

fn puzzle(text: &str) -> Puzzle {
    text.parse().unwrap()
}

/// Tries every pair of planks on the first shelf, and so on.
fn can_be_solved(left: &[usize], right: &[usize], shelves: &[usize]) -> bool {
    let Some((shelf, other_shelves)) = shelves.split_first() else {
        return true;
    };
    let without =
        |planks: &[usize], index: usize| [&planks[..index], &planks[index + 1..]].concat();
    (0..left.len()).any(|i| {
        (0..right.len()).any(|j| {
            left[i] + right[j] == *shelf
                && can_be_solved(&without(left, i), &without(right, j), other_shelves)
        })
    })
}

/// Returns the lengths of a puzzle that can be solved, after up to three units of length have been
/// moved from one shelf to another.
fn random_lengths(seed: u64) -> [Vec<usize>; 3] {
    let mut random = Random::new(seed);
    let count = 1 + random.below(4);
    let [left, mut right] =
        [(); 2].map(|()| (0..count).map(|_| 2 + random.below(5)).collect::<Vec<_>>());
    let mut shelves: Vec<_> = left.iter().zip(&right).map(|(x, y)| x + y).collect();
    random.shuffle(&mut right);
    random.shuffle(&mut shelves);
    let moved = 1 + random.below(3);
    shelves[random.below(count)] -= moved;
    shelves[random.below(count)] += moved;
    [left, right, shelves]
}

#[test]
fn a_puzzles_train_saves_a_track_exactly_if_the_puzzle_can_be_solved() {
    let mut solvable_count = 0;
    for seed in 0..400 {
        let lengths = random_lengths(seed);
        let lists = lengths
            .each_ref()
            .map(|list| format!("{list:?}").replace(['[', ']'], ""));
        let puzzle = puzzle(&lists.join(";"));
        let [left, right, shelves] = lengths;
        let is_solvable = can_be_solved(&left, &right, &shelves);
        let (train, best) = (puzzle.train(), Shelving::best(&puzzle));
        let tracks = 2 * shelves.len() - usize::from(is_solvable);

        assert_eq!(optimum(&train), tracks, "{puzzle}");
        assert_eq!(
            best.hops(&train).plan(&train).track_count(),
            tracks,
            "{puzzle}"
        );
        assert!(
            best.is_full() && best.is_solved() == is_solvable,
            "{puzzle}"
        );
        let positions = best.marker_positions(&train);
        for (plank, hop) in best.hop_order().into_iter().zip(positions.windows(2)) {
            assert!(hop[0] - hop[1] <= puzzle.length(plank), "{puzzle}");
        }
        assert_eq!(positions.last() == Some(&0), is_solvable, "{puzzle}");
        assert_eq!(
            crate::read(&puzzle.train_text()).unwrap().train,
            train,
            "{puzzle}"
        );
        solvable_count += usize::from(is_solvable);
    }
    assert!((100..300).contains(&solvable_count), "{solvable_count}");
}

#[test]
fn the_puzzles_have_the_trains_of_an_independent_implementation() {
    for (text, cars, fewest, greedy) in [
        ("2,3;2,4;5,6", 26, 3, 4),
        ("2,4;2,4;6,6", 28, 3, 4),
        ("2,4;2,4;5,7", 28, 4, 4),
        ("2,3,4;2,3,5;5,6,8", 73, 5, 6),
        ("2,3,4;2,3,5;4,5,10", 80, 6, 6),
    ] {
        let train = puzzle(text).train();
        let by_greedy_pc = Method::GreedyPc.plan(&train, Pool::Clique).track_count();
        assert_eq!(
            (train.car_count(), optimum(&train), by_greedy_pc),
            (cars, fewest, greedy)
        );
        assert_eq!(puzzle(text).to_string(), text);
    }
    assert_eq!(
        Puzzle::default().train_text(),
        "R1 R2 R1 L1 R1 L1 L2 L1 L2 L1 L2 R1 R2 R1 R2 R1 R2 L1 R1 L1 L2 R1 L1 L2 L1 L2"
    );
}

#[test]
fn lengths_that_are_no_puzzle_are_refused_with_their_cause() {
    for (text, cause) in [
        (
            "2,3;2,4;5,7",
            "the planks are 11 long together, and the shelves 12",
        ),
        ("2,3;2,4", "three lists"),
        ("2;2;4;4", "three lists"),
        (";;", "at least one shelf"),
        ("2,3;6;5,6", "left planks: 2, right planks: 1, shelves: 2"),
        ("1,4;2,4;5,6", "at least 2 long"),
        ("2.5;2;4", "“2.5” is not a length"),
        ("2;2;0", "“0” is not a length"),
        ("2;-2;4", "“-2” is not a length"),
        ("20,20;20,20;40,40", "at most 60"),
        ("2;2;99999999999999999999999", "at most 60"),
        (
            "2,2,2,2,2,2,2;2,2,2,2,2,2,2;4,4,4,4,4,4,4",
            "at most 6 shelves",
        ),
    ] {
        let refusal = text.parse::<Puzzle>().unwrap_err().to_string();
        assert!(refusal.contains(cause), "{text}: {refusal}");
    }
}

#[test]
fn a_plank_changes_places_with_one_that_is_in_its_way() {
    let mut shelving = Shelving::default();
    let [first, second] = [0, 1].map(|index| Plank {
        side: Side::Left,
        index,
    });
    shelving.advance(first);
    shelving.advance(second);
    assert_eq!(shelving.shelf_numbers(), [1, 2, 0, 0]);
    shelving.place(second, Some(0));
    assert_eq!(shelving.shelf_numbers(), [2, 1, 0, 0]);
    shelving.place(second, Some(0));
    assert_eq!(shelving.shelf_numbers(), [2, 1, 0, 0]);
    shelving.advance(second);
    assert_eq!(shelving.shelf_numbers(), [2, 0, 0, 0]);

    let read = |numbers: &[usize]| Shelving::from_shelf_numbers(Puzzle::default(), numbers);
    assert_eq!(read(&[2, 0, 0, 0]), Some(shelving));
    for numbers in [&[1, 1, 0, 0][..], &[3, 0, 0, 0], &[1, 2]] {
        assert_eq!(read(numbers), None);
    }
}

#[test]
fn lengths_may_be_typed_on_a_chinese_keyboard() {
    assert_eq!(puzzle("２，３;２、４;5 ６"), Puzzle::default());
}

#[test]
fn the_hopping_game_is_won_exactly_if_a_track_can_be_saved() {
    let trains = all_trains(6).chain(small_trains(200));
    for train in trains.filter(|train| train.destination_count() <= 6) {
        let (best, count) = (Hops::best(&train), train.destination_count());
        assert_eq!(
            best.is_won(),
            optimum(&train) < count,
            "{}",
            train.to_text()
        );
        assert_eq!(best.is_won(), best.plan(&train).track_count() < count);
        let all_hops = Hops::of_all_games(&train);
        assert_eq!(
            best.is_won(),
            all_hops.iter().any(|(_, hop)| hop.landing.is_none())
        );
    }
}

#[test]
fn each_interval_over_a_car_has_a_track_or_a_joint_of_its_own() {
    for train in all_trains(6).chain(small_trains(200)) {
        let plan = optimise(&train, |_| ControlFlow::Continue(())).plan;
        for car in train.cars() {
            let Crossings { tracks, joints } = Crossings::of(&train, &plan, car);
            let mut users: Vec<_> = tracks.into_iter().chain(joints).flatten().collect();
            users.sort_unstable();
            assert_eq!(users, train.covering(car), "{}", train.to_text());
        }
    }
}

#[test]
fn the_bound_is_reached_at_each_length_and_never_passed() {
    let mut most_seen = [0; 9];
    for train in all_trains(8) {
        let seen = &mut most_seen[train.car_count()];
        *seen = optimum(&train).max(*seen);
    }
    assert_eq!(most_seen[1..], [1, 2, 3, 4, 5, 6, 7, 8].map(most_tracks));
    assert!(
        RANDOM_OPTIMA
            .iter()
            .all(|&(cars, tracks)| tracks <= most_tracks(cars))
    );
    for text in [
        "1,2,1",
        "1,2,1,3,1,2,1",
        "1,2,3,1,4,5,2,1,3,4,5",
        "1,2,3,4,5,6,7,8,2,7,5,4,3,1,6",
    ] {
        let train = train(text);
        assert_eq!(fewest_cars(optimum(&train)), train.car_count());
        assert_eq!(most_tracks(train.car_count() - 1), optimum(&train) - 1);
    }
}

#[test]
fn the_table_of_sets_ends_with_an_optimal_order() {
    for train in small_trains(100).filter(|train| train.destination_count() <= 6) {
        let order = best_orders(&train).pop().unwrap();
        assert_eq!(train.laps(&order).len(), optimum(&train));
    }
}
