//! The function `check`, which marks a plan or a schedule.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::reading::{text_of, train_of};
use super::{JsResult, Options, error, to_js};
use crate::input::{FileOptions, mark_plan};
use crate::model::Train;
use crate::small_yard::{Rules, Schedule, is_schedule, mark_schedule};

/// The result of `check`. `npm/index.d.ts` calls it `Verdict`.
#[derive(Default, Serialize)]
struct CheckReport {
    feasible: bool,
    track_count: Option<usize>,
    fault: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pulls: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rolls: Option<usize>,
}

#[wasm_bindgen]
pub fn check(train: &JsValue, plan: &JsValue, options: JsValue) -> JsResult {
    let options = Options::new(options, &["tracks", "order"])?;
    let text = text_of(plan, &FileOptions::default())?.text;
    let train = train_of(train)?;
    let order = match options.order()? {
        Some(order) => Some(order.destinations(&train).map_err(error)?),
        None => None,
    };
    let rules = Rules::new(options.tracks()?, order.as_deref());
    let verdict = match mark(&text, &train, rules)? {
        Ok(schedule) => {
            let has_moves = is_schedule(&text);
            CheckReport {
                feasible: true,
                track_count: Some(schedule.track_count()),
                fault: None,
                pulls: has_moves.then(|| schedule.pulls()),
                rolls: has_moves.then(|| schedule.rolls()),
            }
        }
        Err(fault) => CheckReport {
            fault: Some(fault),
            ..CheckReport::default()
        },
    };
    to_js(&verdict)
}

/// Marks `text` as a schedule or as a plan. The outer error means that the text cannot be read, and
/// the inner one says what is wrong with its moves or tracks.
fn mark(text: &str, train: &Train, rules: Rules) -> JsResult<Result<Schedule, String>> {
    let checked = if is_schedule(text) {
        mark_schedule(text, train, rules).map_err(error)?
    } else {
        let plan = match mark_plan(text, train)? {
            Ok(plan) => plan,
            Err(fault) => return Ok(Err(fault)),
        };
        // The rules apply to moves, so the plan is turned into the moves of one roll-in.
        let moves = Schedule::from_plan(train, &plan).moves().to_vec();
        Schedule::check(train, moves, rules)
    };
    Ok(checked.map_err(|fault| fault.to_string()))
}
