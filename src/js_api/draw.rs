//! The function `draw`, which returns a picture of one step as SVG.

use wasm_bindgen::prelude::*;

use super::reading::train_of;
use super::{JsResult, Options, SOLVE_OPTIONS, error};
use crate::figure::{self, FigureOptions};
use crate::solve::optimal::time_limit;

#[wasm_bindgen]
pub fn draw(train: &JsValue, options: JsValue) -> JsResult<String> {
    let own = ["picture", "step", "width", "height", "transparent"];
    let options = Options::new(options, &[&own[..], &SOLVE_OPTIONS].concat())?;
    let (method, pool, limit) = options.method()?;
    let defaults = FigureOptions::default();
    let width = options.get("width")?.unwrap_or(defaults.size.0);
    let height = options.get("height")?.unwrap_or(defaults.size.1);
    let options = FigureOptions {
        picture: options.named("picture")?.unwrap_or_default(),
        step: options.get("step")?.unwrap_or_default(),
        size: (width, height),
        is_transparent: options.get("transparent")?.unwrap_or_default(),
        method,
        pool,
        rule: options.rule()?,
        order: options.order_without_method()?,
        tracks: options.tracks()?,
        scheme: options.named("scheme")?,
    };
    let figure = figure::draw(&train_of(train)?, &options, time_limit(limit));
    Ok(figure.map_err(error)?.svg)
}
