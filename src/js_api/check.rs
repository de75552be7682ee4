//! `check`: marking a plan or a schedule.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::reading::{text_of, train_of};
use super::{Options, Outcome, error, plain};
use crate::input::{FileOptions, mark_plan};
use crate::model::Train;
use crate::small_yard::{Rules, Schedule, is_schedule, mark_schedule};

#[derive(Default, Serialize)]
struct Verdict {
    feasible: bool,
    track_count: Option<usize>,
    fault: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pulls: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rolls: Option<usize>,
}

#[wasm_bindgen]
pub fn check(train: &JsValue, plan: &JsValue, options: JsValue) -> Outcome {
    let options = Options::new(options, &["tracks", "order"])?;
    let (text, train) = (
        text_of(plan, &FileOptions::default())?.text,
        train_of(train)?,
    );
    let order = options
        .order()?
        .map(|order| order.destinations(&train))
        .transpose()
        .map_err(error)?;
    plain(&match mark(
        &text,
        &train,
        Rules::new(options.tracks()?, order.as_deref()),
    )? {
        Ok(schedule) => {
            let has_moves = is_schedule(&text);
            Verdict {
                feasible: true,
                track_count: Some(schedule.track_count()),
                fault: None,
                pulls: has_moves.then(|| schedule.pulls()),
                rolls: has_moves.then(|| schedule.rolls()),
            }
        }
        Err(fault) => Verdict {
            fault: Some(fault),
            ..Verdict::default()
        },
    })
}

/// The rules are about moves, so a plan is held to them as its one pass.
fn mark(text: &str, train: &Train, rules: Rules) -> Outcome<Result<Schedule, String>> {
    let checked = if is_schedule(text) {
        mark_schedule(text, train, rules).map_err(error)?
    } else {
        match mark_plan(text, train)? {
            Ok(plan) => Schedule::check(
                train,
                Schedule::from_plan(train, &plan).moves().to_vec(),
                rules,
            ),
            Err(fault) => return Ok(Err(fault)),
        }
    };
    Ok(checked.map_err(|fault| fault.to_string()))
}
