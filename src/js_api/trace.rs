//! The function `trace`, which returns a method's steps in plain text.

use std::rc::Rc;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::reading::train_of;
use super::{JsResult, Options, to_js};
use crate::solve::Method;
use crate::solve::optimal::time_limit;
use crate::story::{Phase, Run, Source, StepState, TrainFacts};

/// The number of steps that `trace` returns unless the option `limit` is given.
const DEFAULT_STEP_LIMIT: usize = 1000;

#[derive(Serialize)]
struct TraceReport {
    total: usize,
    steps: Vec<TraceStep>,
}

#[derive(Serialize)]
struct TraceStep {
    lines: Option<[u8; 2]>,
    explanation: String,
    refusals: Vec<String>,
    more_refusals: u64,
    triple: Option<[String; 3]>,
    pseudochains: Vec<String>,
}

impl TraceStep {
    fn of(step_state: &StepState) -> Self {
        let train = step_state.train();
        let lines = step_state.lit_lines();
        let (refusals, refusal_count) = step_state.refusals();
        let reason_for = |refusal| step_state.reason(refusal).to_string();
        let label_of = |k| train.label(k).to_owned();
        let triple = step_state.highlights.triple;
        let pseudochains = step_state.method_state.pseudochains.iter();
        Self {
            lines: lines.map(|lines| [*lines.start(), *lines.end()]),
            explanation: step_state.caption.to_string(),
            more_refusals: refusal_count - refusals.len() as u64,
            refusals: refusals.into_iter().map(reason_for).collect(),
            triple: triple.map(|triple| triple.members().map(label_of)),
            pseudochains: pseudochains.map(|chain| chain.written(train)).collect(),
        }
    }
}

#[wasm_bindgen]
pub fn trace(train: &JsValue, options: JsValue) -> JsResult {
    let allowed = [
        "algorithm",
        "rule",
        "triples",
        "time_limit",
        "from",
        "limit",
    ];
    let options = Options::new(options, &allowed)?;
    let (method, pool, limit) = options.method()?;
    let rule = options.rule()?;
    let train = train_of(train)?;
    let best = (method == Method::Optimal).then(|| crate::optimise(&train, time_limit(limit)).plan);
    let facts = Rc::new(TrainFacts::new(train, pool));
    let run = Rc::new(match rule {
        Some(rule) => Run::by_rule(facts, rule),
        None => Run::new(facts, Source::Method(method), best),
    });

    let steps = run.steps_in(Phase::Algorithm);
    let total = steps.len();
    let first = options.get("from")?.unwrap_or(0);
    let step_limit = options.get("limit")?.unwrap_or(DEFAULT_STEP_LIMIT);
    let wanted = steps.skip(first).take(step_limit);
    let steps = wanted.map(|step| TraceStep::of(&StepState::new(&run, step)));
    to_js(&TraceReport {
        total,
        steps: steps.collect(),
    })
}
