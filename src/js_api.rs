//! The npm package's functions. `npm/index.d.ts` documents them and gives their types.

mod reading;

use std::rc::Rc;
use std::time::Duration;

use js_sys::{Object, Reflect};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use self::reading::{text_of, train_of};
use crate::input::{FileOptions, mark_plan};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::optimal::{DEFAULT_TIME_LIMIT, time_limit};
use crate::story::pseudocode::lit_lines;
use crate::story::{Phase, Run, Source, Still, Study};

type Outcome<T = JsValue> = Result<T, JsValue>;

fn error(cause: impl std::fmt::Display) -> JsValue {
    js_sys::Error::new(&cause.to_string()).into()
}

fn plain(value: &impl Serialize) -> Outcome {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).map_err(error)
}

/// An options object with no key but those allowed, so that a misspelling does not pass unseen.
struct Options(Object);

impl Options {
    fn new(options: JsValue, allowed: &[&str]) -> Outcome<Self> {
        let options: Object = if options.is_undefined() || options.is_null() {
            Object::new()
        } else {
            options.dyn_into().map_err(|_| error("the options must be an object"))?
        };
        match Object::keys(&options)
            .iter()
            .filter_map(|key| key.as_string())
            .find(|key| !allowed.contains(&&**key))
        {
            Some(key) => Err(error(format!("“{key}” is no option here; use {}", allowed.join(", ")))),
            None => Ok(Self(options)),
        }
    }

    fn get<T: DeserializeOwned>(&self, name: &str) -> Outcome<Option<T>> {
        let value = Reflect::get(&self.0, &name.into())?;
        serde_wasm_bindgen::from_value(value)
            .map_err(|_| error(format!("the option {name} has a value of the wrong kind")))
    }

    fn named<T: std::str::FromStr<Err: std::fmt::Display>>(&self, name: &str) -> Outcome<Option<T>> {
        self.get::<String>(name)?.map(|text| text.parse().map_err(error)).transpose()
    }

    fn method(&self) -> Outcome<(Method, Pool, Duration)> {
        let limit = self
            .get("time_limit")?
            .map(Duration::try_from_secs_f64)
            .transpose()
            .map_err(|_| error("time_limit must be zero or more seconds"))?;
        Ok((
            self.named("algorithm")?.unwrap_or_default(),
            self.named("triples")?.unwrap_or_default(),
            limit.unwrap_or(DEFAULT_TIME_LIMIT),
        ))
    }
}

#[wasm_bindgen]
pub fn solve(train: &JsValue, options: JsValue) -> Outcome {
    let (method, pool, limit) = Options::new(options, &["algorithm", "triples", "time_limit"])?.method()?;
    let train = train_of(train)?;
    plain(&crate::solve(&train, method, pool, time_limit(limit)).report(&train))
}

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

#[wasm_bindgen]
pub fn trace(train: &JsValue, options: JsValue) -> Outcome {
    let options = Options::new(options, &["algorithm", "triples", "time_limit", "from", "limit"])?;
    let ((method, pool, limit), train) = (options.method()?, train_of(train)?);
    let best = (method == Method::Optimal).then(|| crate::optimise(&train, time_limit(limit)).plan);
    let run = Rc::new(Run::new(Rc::new(Study::new(train, pool)), Source::Method(method), best));
    let describe = |step| {
        let still = Still::new(&run, step);
        let explanation = still.explain();
        TraceStep {
            lines: lit_lines(run.source, still.moment()).map(|lines| [*lines.start(), *lines.end()]),
            explanation: explanation.text,
            refusals: explanation.details,
            more_refusals: explanation.more,
            triple: still
                .spotlight
                .triple
                .map(|triple| triple.members().map(|k| run.train().label(k).to_owned())),
            pseudochains: still
                .board
                .pseudochains
                .iter()
                .map(|pseudochain| pseudochain.written(run.train()))
                .collect(),
        }
    };
    let steps = run.steps_in(Phase::Algorithm);
    let wanted =
        steps.clone().skip(options.get("from")?.unwrap_or(0)).take(options.get("limit")?.unwrap_or(1000));
    plain(&Trace { total: steps.len(), steps: wanted.map(describe).collect() })
}

#[derive(Serialize)]
struct Verdict {
    feasible: bool,
    track_count: Option<usize>,
    fault: Option<String>,
}

#[wasm_bindgen]
pub fn check(train: &JsValue, plan: &JsValue) -> Outcome {
    let marked = mark_plan(&text_of(plan, &FileOptions::default())?.text, &train_of(train)?)?;
    plain(&Verdict {
        feasible: marked.is_ok(),
        track_count: marked.as_ref().ok().map(crate::Plan::track_count),
        fault: marked.err(),
    })
}

#[wasm_bindgen(js_name = randomTrain)]
pub fn random_train(options: JsValue) -> Outcome {
    let options = Options::new(options, &["cars", "destinations", "seed"])?;
    let train = crate::random_train(
        options.get("cars")?.unwrap_or(50),
        options.get("destinations")?,
        options.get("seed")?.unwrap_or(1),
    );
    plain(&train.map_err(error)?.labels())
}
