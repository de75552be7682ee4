//! The npm package's functions. `npm/index.d.ts` documents them and gives their types.

mod check;
mod draw;
mod options;
mod reading;
mod trace;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use self::options::Options;
use self::reading::train_of;
use crate::small_yard::{Start, sort};
use crate::solve::optimal::time_limit;

/// A result whose error is thrown in JavaScript.
type JsResult<T = JsValue> = Result<T, JsValue>;

/// The defaults of `randomTrain`, which are also those of `humpyard generate`.
const DEFAULT_CARS: usize = 50;
const DEFAULT_SEED: u64 = 1;

/// The options that choose a method or a yard.
const SOLVE_OPTIONS: [&str; 7] = [
    "algorithm",
    "rule",
    "triples",
    "time_limit",
    "order",
    "tracks",
    "scheme",
];

/// Makes a JavaScript `Error` whose message is `cause`.
fn error(cause: impl std::fmt::Display) -> JsValue {
    js_sys::Error::new(&cause.to_string()).into()
}

/// Converts `value` to plain JavaScript objects and arrays, as `JSON.parse` would return them.
fn to_js(value: &impl Serialize) -> JsResult {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(error)
}

#[wasm_bindgen]
pub fn solve(train: &JsValue, options: JsValue) -> JsResult {
    let options = Options::new(options, &SOLVE_OPTIONS)?;
    let (method, pool, limit) = options.method()?;
    let rule = options.rule()?;
    let order = options.order_without_method()?;
    let tracks = options.tracks()?;
    let scheme = options.named("scheme")?;
    let train = train_of(train)?;
    if let Some(order) = order {
        let sorting = sort(&train, Start::Order(&order), tracks, scheme).map_err(error)?;
        return to_js(&sorting.report(&train, None));
    }
    let solution = match rule {
        Some(rule) => rule.solve(&train),
        None => crate::solve(&train, method, pool, time_limit(limit)),
    };
    let sorting = sort(&train, Start::from(&solution), tracks, scheme).map_err(error)?;
    to_js(&sorting.report(&train, Some(&solution)))
}

#[wasm_bindgen(js_name = randomTrain)]
pub fn random_train(options: JsValue) -> JsResult {
    let options = Options::new(options, &["cars", "destinations", "seed"])?;
    let cars = options.get("cars")?.unwrap_or(DEFAULT_CARS);
    let destinations = options.get("destinations")?;
    let seed = options.get("seed")?.unwrap_or(DEFAULT_SEED);
    let train = crate::random_train(cars, destinations, seed).map_err(error)?;
    to_js(&train.labels())
}
