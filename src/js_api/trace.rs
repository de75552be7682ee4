//! `trace`: a method's steps in plain text.

use std::rc::Rc;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::reading::train_of;
use super::{Options, Outcome, plain};
use crate::solve::Method;
use crate::solve::optimal::time_limit;
use crate::story::{Phase, Run, Source, StepState, TrainFacts};

#[derive(Serialize)]
struct Trace {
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
        let (train, (refusals, total)) = (step_state.train(), step_state.refusals());
        Self {
            lines: step_state
                .lit_lines()
                .map(|lines| [*lines.start(), *lines.end()]),
            explanation: step_state.caption.to_string(),
            more_refusals: total - refusals.len() as u64,
            refusals: refusals
                .into_iter()
                .map(|refusal| step_state.reason(refusal).to_string())
                .collect(),
            triple: step_state
                .highlights
                .triple
                .map(|triple| triple.members().map(|k| train.label(k).to_owned())),
            pseudochains: step_state
                .method_state
                .pseudochains
                .iter()
                .map(|chain| chain.written(train))
                .collect(),
        }
    }
}

#[wasm_bindgen]
pub fn trace(train: &JsValue, options: JsValue) -> Outcome {
    let options = Options::new(
        options,
        &["algorithm", "triples", "time_limit", "from", "limit"],
    )?;
    let ((method, pool, limit), train) = (options.method()?, train_of(train)?);
    let best = (method == Method::Optimal).then(|| crate::optimise(&train, time_limit(limit)).plan);
    let run = Rc::new(Run::new(
        Rc::new(TrainFacts::new(train, pool)),
        Source::Method(method),
        best,
    ));
    let steps = run.steps_in(Phase::Algorithm);
    let wanted = steps
        .clone()
        .skip(options.get("from")?.unwrap_or(0))
        .take(options.get("limit")?.unwrap_or(1000));
    plain(&Trace {
        total: steps.len(),
        steps: wanted
            .map(|step| TraceStep::of(&StepState::new(&run, step)))
            .collect(),
    })
}
