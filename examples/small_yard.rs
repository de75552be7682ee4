//! Sorts a train into the order of its stations, in yards of different sizes. A yard with too few
//! tracks has to pull cars back over the hump.
//!
//! ```text
//! cargo run --example small_yard
//! ```

use std::error::Error;

use humpyard::read;
use humpyard::small_yard::{Order, Start, sort};

fn main() -> Result<(), Box<dyn Error>> {
    let train = read("Chur, Sargans, Zürich, Olten, Bern, Chur")?.train;
    let stations = ["Bern", "Olten", "Zürich", "Sargans", "Chur"];
    let order = Order::List(stations.map(String::from).to_vec());

    for tracks in [5, 3, 2] {
        let schedule = sort(&train, Start::Order(&order), Some(tracks), None)?.schedule;
        let (pulls, rolls) = (schedule.pulls(), schedule.rolls());
        println!("{tracks} tracks: {pulls} pulls, and cars roll over the hump {rolls} times");
    }

    // The work list tells the yard's crew every move.
    let sorting = sort(&train, Start::Order(&order), Some(2), None)?;
    print!("\n{}", sorting.to_text(&train, None));
    Ok(())
}
