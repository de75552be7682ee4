//! Finds the fewest tracks for a random train, and checks the proof without trusting the search.
//!
//! ```text
//! cargo run --example prove_optimum
//! ```

use std::error::Error;

use humpyard::{DEFAULT_TIME_LIMIT, Plan, optimise, random_train, time_limit, verify_weights};

fn main() -> Result<(), Box<dyn Error>> {
    let (cars, seed) = (300, 1);
    let train = random_train(cars, None, seed)?;
    println!("{cars} cars for {} destinations", train.destination_count());

    let optimum = optimise(&train, time_limit(DEFAULT_TIME_LIMIT));
    if !optimum.is_proven() {
        println!("The time ran out before the search had proven the optimum.");
    }

    // The upper bound is a plan. The checker accepts it only if every destination leaves as one
    // block.
    let plan = Plan::check(&train, optimum.plan.tracks().to_vec())?;
    println!("A checked plan has {} tracks.", plan.track_count());

    // The lower bound is usually a list of weights, which can be checked in whole numbers. The
    // other proofs are exhaustive searches, which leave nothing to check.
    if let Some(weights) = optimum.proof.weights() {
        let bound = verify_weights(&train, weights).ok_or("the weights do not suit the train")?;
        println!("Checked weights show that no plan has fewer than {bound}.");
    } else {
        let (proof, bound) = (optimum.proof.name(), optimum.lower_bound);
        println!("The proof by {proof} shows that no plan has fewer than {bound}.");
    }
    Ok(())
}
