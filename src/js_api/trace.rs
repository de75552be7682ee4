//! `trace`: a method's steps in plain text.

use std::rc::Rc;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::reading::train_of;
use super::{Options, Outcome, plain};
use crate::solve::Method;
use crate::solve::optimal::time_limit;
use crate::story::pseudocode::lit_lines;
use crate::story::{Phase, Run, Source, Still, Study};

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
    fn of(still: &Still) -> Self {
        let (train, (refusals, total)) = (still.train(), still.refusals());
        Self {
            lines: lit_lines(still).map(|lines| [*lines.start(), *lines.end()]),
            explanation: still.caption.to_string(),
            more_refusals: total - refusals.len() as u64,
            refusals: refusals
                .into_iter()
                .map(|refusal| still.reason(refusal).to_string())
                .collect(),
            triple: still
                .spotlight
                .triple
                .map(|triple| triple.members().map(|k| train.label(k).to_owned())),
            pseudochains: still
                .board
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
        Rc::new(Study::new(train, pool)),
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
            .map(|step| TraceStep::of(&Still::new(&run, step)))
            .collect(),
    })
}
