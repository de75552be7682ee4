//! The npm package's functions. `npm/index.d.ts` documents them and gives their types.

mod check;
mod options;
mod reading;
mod trace;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use self::options::Options;
use self::reading::train_of;
use crate::small_yard::{Start, sort};
use crate::solve::optimal::time_limit;

type Outcome<T = JsValue> = Result<T, JsValue>;

fn error(cause: impl std::fmt::Display) -> JsValue {
    js_sys::Error::new(&cause.to_string()).into()
}

fn plain(value: &impl Serialize) -> Outcome {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(error)
}

#[wasm_bindgen]
pub fn solve(train: &JsValue, options: JsValue) -> Outcome {
    let options = Options::new(
        options,
        &[
            "algorithm",
            "triples",
            "time_limit",
            "order",
            "tracks",
            "scheme",
        ],
    )?;
    let (method, pool, limit) = options.method()?;
    let (order, tracks, scheme) = (
        options.order()?,
        options.tracks()?,
        options.named("scheme")?,
    );
    let train = train_of(train)?;
    if let Some(order) = order {
        if options
            .get::<String>("algorithm")?
            .or(options.get("triples")?)
            .is_some()
        {
            return Err(error(
                "an order has one best plan and needs no method; leave out algorithm and triples",
            ));
        }
        let sorting = sort(&train, Start::Order(&order), tracks, scheme).map_err(error)?;
        return plain(&sorting.report(&train, None));
    }
    let solution = crate::solve(&train, method, pool, time_limit(limit));
    let sorting = sort(&train, Start::from(&solution), tracks, scheme).map_err(error)?;
    plain(&sorting.report(&train, Some(&solution)))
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
