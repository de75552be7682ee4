//! The library and the command line, tested from outside.

mod command_line;
mod command_line_formulas;
mod command_line_mark;
mod command_line_yard;
mod figures;
mod known_values;
mod optimum;
mod properties;
mod reader;
mod reader_doubts;
mod reader_files;
mod reader_kinds;
mod reader_labels;
mod reader_lists;
mod reader_numbers;
mod reader_plans;
mod reader_properties;
mod reader_rows;
mod reader_values;
#[path = "../support/mod.rs"]
mod support;
mod workbooks;

use proptest::test_runner::{Config, RngSeed};

/// Returns settings for a property test that tries the same `cases` inputs on every run.
fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2018),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    }
}
