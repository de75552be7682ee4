use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::*;
use crate::random_train;
use crate::testing::{small_trains, train};

/// Two values of the LP count as equal within this, which covers the bonuses and rounding errors.
const TOLERANCE: f64 = 1e-5;

fn circles() -> impl Iterator<Item = GapCircle> {
    let larger = (0..20).map(|seed| random_train(100, None, seed).unwrap());
    small_trains(200)
        .chain(larger)
        .map(|train| GapCircle::new(&train))
}

/// Solves the LP with a general solver, exactly as the parent module's documentation states it.
fn general_optimum(circle: &GapCircle, allowed: &[bool]) -> f64 {
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let saving = problem.add_var(1.0, (-1.0, f64::INFINITY));
    let shares: Vec<_> = allowed
        .iter()
        .map(|&allowed| problem.add_var(0.0, (0.0, allowed.into())))
        .collect();
    for gaps in &circle.gaps_of {
        problem.add_constraint(
            gaps.clone().map(|gap| (shares[gap], 1.0)),
            ComparisonOp::Eq,
            1.0,
        );
    }
    for point in 0..circle.points {
        let over = (0..shares.len()).filter(|&gap| circle.gaps[gap].covers(point));
        let terms = over.map(|gap| (shares[gap], 1.0)).chain([(saving, -1.0)]);
        problem.add_constraint(terms, ComparisonOp::Ge, (point == 0).into());
    }
    problem
        .solve()
        .unwrap()
        .into_solution()
        .unwrap()
        .objective()
}

/// Returns the upper bound that `weights` put on the saving of any choice of allowed gaps.
fn bound_of(circle: &GapCircle, allowed: &[bool], weights: &[f64]) -> f64 {
    let inside = |gap: usize| -> f64 {
        (0..circle.points)
            .filter(|&point| circle.gaps[gap].covers(point))
            .map(|point| weights[point])
            .sum()
    };
    let heaviest = circle.gaps_of.iter().map(|gaps| {
        gaps.clone()
            .filter(|&gap| allowed[gap])
            .map(inside)
            .fold(0.0, f64::max)
    });
    heaviest.sum::<f64>() - weights[0]
}

fn assert_close(found: f64, expected: f64) {
    assert!(
        (found - expected).abs() < TOLERANCE,
        "{found} is not {expected}"
    );
}

#[test]
fn a_small_train_has_its_known_value() {
    // Three intervals cover car 3. With half of the weight on that car and half on point 0, the
    // saving is at most 1.
    let circle = GapCircle::new(&train("1,2,3,1,2"));
    let mut relaxation = Relaxation::new(&circle, 0);
    assert_close(relaxation.saving(), 2.0);
    while relaxation.improve() {}
    assert_close(relaxation.saving(), 1.0);
}

#[test]
fn every_pivot_leaves_valid_weights_and_no_worse_a_bound() {
    let mut pivots = 0;
    for circle in circles() {
        let mut relaxation = Relaxation::new(&circle, 0);
        let mut before = relaxation.saving();
        while relaxation.improve() {
            let weights = relaxation.weights();
            assert!(weights.iter().all(|&weight| weight >= 0.0));
            assert_close(weights.iter().sum(), 1.0);
            assert_close(
                relaxation.saving(),
                bound_of(&circle, &relaxation.allowed, &weights),
            );
            assert!(relaxation.saving() < before + TOLERANCE);
            before = relaxation.saving();
            pivots += 1;
        }
    }
    assert!(pivots > 500, "only {pivots} pivots were tried");
}

#[test]
fn it_agrees_with_a_general_solver_as_gaps_are_forbidden() {
    for circle in circles() {
        let mut relaxation = Relaxation::new(&circle, circle.points / 2);
        for _ in 0..4 {
            while relaxation.improve() {}
            let optimum = general_optimum(&circle, &relaxation.allowed);
            assert_close(relaxation.saving(), optimum);
            assert_close(
                bound_of(&circle, &relaxation.allowed, &relaxation.weights()),
                optimum,
            );

            let has_another = |&gap: &usize| {
                let mut siblings = circle.gaps_of[circle.gaps[gap].destination].clone();
                siblings.any(|other| other != gap && relaxation.allowed[other])
            };
            let favourites: Vec<_> = relaxation
                .rounded()
                .into_iter()
                .filter(has_another)
                .take(2)
                .collect();
            relaxation.forbid(favourites);
        }
    }
}
