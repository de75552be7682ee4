//! `parse`, and the way of any input to the one reader.

use js_sys::{JSON, Reflect, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{Options, Outcome, error, plain};
use crate::input::{
    Decoded, FileOptions, Lines, MAX_INPUT_BYTES, ReadError, ReadOptions, Remedy, Role, Separator,
    Table, Unit, decode_with, is_json_object, read, read_with,
};
use crate::model::Train;

#[derive(Serialize)]
struct Layout {
    separator: Option<&'static str>,
    header: Option<usize>,
    column: Option<usize>,
    car_column: Option<usize>,
    left_out: Vec<LeftOut>,
}

#[derive(Serialize)]
struct LeftOut {
    line: usize,
    reason: String,
}

impl Layout {
    fn of(table: &Table) -> Self {
        let left_out = table
            .rows_with_roles()
            .filter(|(_, role)| !matches!(role, Role::Car | Role::Header));
        Self {
            separator: table.separator.map(Separator::name),
            header: table
                .header()
                .filter(|_| !table.is_json)
                .map(|header| header.number),
            column: table.layout.column.map(|column| column + 1),
            car_column: table.layout.car_column.map(|column| column + 1),
            left_out: left_out
                .map(|(row, role)| LeftOut {
                    line: row.number,
                    reason: role.label().to_string(),
                })
                .collect(),
        }
    }
}

/// As options for `parse`.
#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Offer {
    Unit(&'static str),
    LeaveOut(String),
    Take(String),
    Column(String),
    Separator(&'static str),
    Counts(bool),
    AsIs(bool),
}

impl From<ReadError> for JsValue {
    fn from(refusal: ReadError) -> Self {
        let offer = |remedy: &Remedy| match remedy {
            Remedy::Column => None,
            Remedy::Unit(unit) => Some(Offer::Unit(unit.name())),
            Remedy::LeaveOut(lines) => Some(Offer::LeaveOut(lines.to_string())),
            Remedy::Take(lines) => Some(Offer::Take(lines.to_string())),
            Remedy::Key(key) => Some(Offer::Column(key.clone())),
            Remedy::Separator(separator) => Some(Offer::Separator(separator.name())),
            Remedy::Counts => Some(Offer::Counts(true)),
            Remedy::AsIs => Some(Offer::AsIs(true)),
        };
        let offers: Vec<_> = refusal.remedies().iter().filter_map(offer).collect();
        let thrown = error(&refusal);
        for (name, value) in [
            ("line", refusal.line().map(|line| plain(&line))),
            ("preview", refusal.preview().map(plain)),
            (
                "layout",
                refusal.table().map(|table| plain(&Layout::of(table))),
            ),
            ("remedies", (!offers.is_empty()).then(|| plain(&offers))),
        ] {
            let _ = value.map(|value| Reflect::set(&thrown, &name.into(), &value?));
        }
        thrown
    }
}

impl Options {
    fn name_or_number(&self, name: &str) -> Outcome<Option<String>> {
        self.get::<u32>(name)
            .map(|number| number.map(|number| number.to_string()))
            .or_else(|_| self.get(name))
    }

    fn lines(&self, name: &str) -> Outcome<Lines> {
        let written = |lines: Vec<u32>| {
            lines
                .iter()
                .map(u32::to_string)
                .collect::<Vec<_>>()
                .join(",")
        };
        let text = self
            .get::<String>(name)
            .or_else(|_| self.get(name).map(|lines| lines.map(written)))?;
        Ok(text.unwrap_or_default().parse()?)
    }
}

/// Text as it is, bytes decoded, and arrays and objects as JSON.
pub(super) fn text_of(input: &JsValue, options: &FileOptions) -> Outcome<Decoded> {
    if let Some(bytes) = input.dyn_ref::<Uint8Array>() {
        return Ok(decode_with(
            &bytes.subarray(0, MAX_INPUT_BYTES as u32 + 1).to_vec(),
            options,
        )?);
    }
    let as_json = || {
        JSON::stringify(input)
            .ok()?
            .as_string()
            .filter(|json| json.starts_with('[') || is_json_object(json))
    };
    let text = input.as_string().or_else(as_json);
    let text = text.ok_or_else(|| {
        error("expected text, bytes, an array, or an object that humpyard returned")
    })?;
    Ok(Decoded::new(text, None))
}

pub(super) fn train_of(input: &JsValue) -> Outcome<Train> {
    Ok(read(&text_of(input, &FileOptions::default())?.text)?.train)
}

#[derive(Serialize)]
struct Parsed<'a> {
    train: Vec<&'a str>,
    cars: usize,
    destinations: usize,
    summary: String,
    notes: Vec<&'a String>,
    car_names: Option<Vec<&'a str>>,
    column: Option<&'a str>,
    alternative: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    layout: Option<Layout>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<&'a str>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    sheets: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    encoding: Option<&'a str>,
}

#[wasm_bindgen]
pub fn parse(input: &JsValue, options: JsValue) -> Outcome {
    let allowed = [
        "column",
        "unit",
        "reverse",
        "separator",
        "header",
        "leave_out",
        "take",
        "car_column",
        "counts",
        "as_is",
        "sheet",
        "encoding",
    ];
    let options = Options::new(options, &allowed)?;
    let file = FileOptions {
        sheet: options.name_or_number("sheet")?,
        encoding: options.get("encoding")?,
    };
    let choices = ReadOptions {
        column: options.name_or_number("column")?,
        unit: options.named("unit")?,
        reverse: options.get("reverse")?.unwrap_or_default(),
        separator: options.named("separator")?,
        header: options.get("header")?,
        leave_out: options.lines("leave_out")?,
        take: options.lines("take")?,
        car_column: options.name_or_number("car_column")?,
        counts: options.get("counts")?.unwrap_or_default(),
        as_is: options.get("as_is")?.unwrap_or_default(),
    };
    let decoded = text_of(input, &file)?;
    let reading = read_with(&decoded.text, &choices)?;
    let train = &reading.train;
    plain(&Parsed {
        train: train.labels(),
        cars: train.car_count(),
        destinations: train.destination_count(),
        summary: reading.summary(),
        notes: decoded.note.iter().chain(&reading.notes).collect(),
        car_names: train.car_names(),
        column: reading.column.as_deref(),
        alternative: reading.alternative.map(Unit::name),
        layout: reading.table().map(Layout::of),
        sheet: decoded.sheet.as_deref(),
        sheets: &decoded.sheets,
        encoding: decoded.encoding.as_deref(),
    })
}
