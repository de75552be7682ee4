//! Reads a train, solves it with each method, and prints the plans.
//!
//! ```text
//! cargo run --example compare_methods
//! cargo run --example compare_methods -- "Bern, Basel, Chur, Bern, Basel"
//! ```

use humpyard::{DEFAULT_TIME_LIMIT, Method, Pool, ReadError, read, solve, time_limit};

/// Colouring, GREEDY-PC and the optimal search all need different numbers of tracks for this train.
const DEFAULT_TRAIN: &str = "A, B, C, D, E, F, G, F, B, H, B, G, A, D, E";

fn main() -> Result<(), ReadError> {
    let argument = std::env::args().nth(1);
    let train = read(argument.as_deref().unwrap_or(DEFAULT_TRAIN))?.train;

    for method in Method::all() {
        // Only GREEDY-PC uses the pool, and only the optimal search uses the time limit.
        let solution = solve(&train, method, Pool::Clique, time_limit(DEFAULT_TIME_LIMIT));

        println!("{}", method.title());
        for (number, cars) in (1..).zip(solution.plan.tracks()) {
            let labels: Vec<&str> = cars.iter().map(|&car| train.label_of(car)).collect();
            println!("  track {number}: {}", labels.join(" "));
        }
    }
    Ok(())
}
