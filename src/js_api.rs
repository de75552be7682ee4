//! The npm package's functions. `npm/index.d.ts` documents them and gives their types.

use std::rc::Rc;
use std::time::Duration;

use js_sys::{JSON, Object, Reflect, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::input::{ReadError, ReadOptions, Reading, decode, mark_plan, read_with};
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

impl From<ReadError> for JsValue {
    fn from(refusal: ReadError) -> Self {
        let thrown = error(&refusal);
        for (name, value) in
            [("line", refusal.line().map(|line| plain(&line))), ("preview", refusal.preview().map(plain))]
        {
            let _ = value.map(|value| Reflect::set(&thrown, &name.into(), &value?));
        }
        thrown
    }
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

/// Text as it is, bytes decoded, and arrays and objects as JSON: all go to the one reader.
fn text_of(input: &JsValue) -> Outcome<(String, Option<String>)> {
    if let Some(bytes) = input.dyn_ref::<Uint8Array>() {
        let decoded = decode(&bytes.subarray(0, crate::MAX_INPUT_BYTES as u32 + 1).to_vec())?;
        return Ok((decoded.text, decoded.note));
    }
    let text = input.as_string().or_else(|| {
        JSON::stringify(input)
            .ok()?
            .as_string()
            .filter(|json| json.starts_with('[') || crate::input::is_json_object(json))
    });
    Ok((
        text.ok_or_else(|| error("expected text, bytes, an array, or an object that humpyard returned"))?,
        None,
    ))
}

fn reading_of(input: &JsValue, options: &ReadOptions) -> Outcome<Reading> {
    let (text, note) = text_of(input)?;
    let mut reading = read_with(&text, options)?;
    reading.notes.splice(..0, note);
    Ok(reading)
}

fn train_of(input: &JsValue) -> Outcome<crate::Train> {
    Ok(reading_of(input, &ReadOptions::default())?.train)
}

#[derive(Serialize)]
struct Parsed<'a> {
    train: Vec<&'a str>,
    cars: usize,
    destinations: usize,
    summary: String,
    notes: &'a [String],
    car_names: Option<Vec<&'a str>>,
    column: Option<&'a str>,
    alternative: Option<&'static str>,
}

#[wasm_bindgen]
pub fn parse(input: &JsValue, options: JsValue) -> Outcome {
    let options = Options::new(options, &["column", "unit", "reverse"])?;
    let column = options
        .get::<u32>("column")
        .map(|number| number.map(|number| number.to_string()))
        .or_else(|_| options.get("column"))?;
    let reading = reading_of(
        input,
        &ReadOptions {
            column,
            unit: options.named("unit")?,
            reverse: options.get("reverse")?.unwrap_or_default(),
        },
    )?;
    let train = &reading.train;
    plain(&Parsed {
        train: train.labels(),
        cars: train.car_count(),
        destinations: train.destination_count(),
        summary: reading.summary(),
        notes: &reading.notes,
        car_names: train.car_names(),
        column: reading.column.as_deref(),
        alternative: reading.alternative.map(crate::Unit::name),
    })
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
    let marked = mark_plan(&text_of(plan)?.0, &train_of(train)?)?;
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
