//! Looks for a shortest train on which a rule of your own takes more tracks than the optimum.
//!
//! ```text
//! cargo run --example own_rule -- "walk - size"
//! ```

use std::error::Error;
use std::ops::ControlFlow;

use humpyard::Rule;
use humpyard::find::{FindOptions, Finder};

fn main() -> Result<(), Box<dyn Error>> {
    let formula = std::env::args().nth(1);
    let rule: Rule = formula.as_deref().unwrap_or("walk").parse()?;

    let mut options = FindOptions::default();
    options.rule = Some(rule.clone());
    // The search ends by itself only if it can try every train of the allowed sizes.
    options.cars = 1..=10;
    let mut finder = Finder::new("rule > optimum".parse()?, options)?;
    let finding = finder.next_train(|_| ControlFlow::Continue(()));

    println!("{finding}");
    if let Some(train) = finding.train {
        println!("{}", train.to_text());
        print!("{}", rule.solve(&train).to_text(&train));
    }
    Ok(())
}
