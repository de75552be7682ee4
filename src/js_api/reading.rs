//! The function `parse`, and the conversion of any JavaScript input to text for the reader.

use js_sys::{JSON, Reflect, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{JsResult, Options, error, to_js};
use crate::input::{
    Decoded, FileOptions, Lines, MAX_INPUT_BYTES, ReadError, ReadOptions, Remedy, Role, Separator,
    Table, Unit, decode_with, is_json_object, read, read_with,
};
use crate::model::Train;

/// A description of how a car list was read. `npm/index.d.ts` calls it `Layout`.
#[derive(Serialize)]
struct LayoutReport {
    separator: Option<&'static str>,
    header: Option<usize>,
    column: Option<usize>,
    car_column: Option<usize>,
    left_out: Vec<LeftOutRow>,
}

#[derive(Serialize)]
struct LeftOutRow {
    line: usize,
    reason: String,
}

impl LayoutReport {
    fn of(table: &Table) -> Self {
        let mut left_out = Vec::new();
        for (row, role) in table.rows_with_roles() {
            if !matches!(role, Role::Car | Role::Header) {
                left_out.push(LeftOutRow {
                    line: row.number,
                    reason: role.label().to_string(),
                });
            }
        }
        let header = table.header().filter(|_| !table.is_json);
        Self {
            separator: table.separator.map(Separator::name),
            header: header.map(|header| header.number),
            column: table.layout.column.map(|column| column + 1),
            car_column: table.layout.car_column.map(|column| column + 1),
            left_out,
        }
    }
}

/// A remedy for a refusal, in a form that the caller can pass to `parse` as its options.
#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum RemedyOption {
    Unit(&'static str),
    LeaveOut(String),
    Take(String),
    Column(String),
    Separator(&'static str),
    Counts(bool),
    AsIs(bool),
}

impl RemedyOption {
    /// Returns `None` for a remedy that needs the caller to choose a column.
    fn of(remedy: &Remedy) -> Option<Self> {
        match remedy {
            Remedy::Column => None,
            Remedy::Unit(unit) => Some(Self::Unit(unit.name())),
            Remedy::LeaveOut(lines) => Some(Self::LeaveOut(lines.to_string())),
            Remedy::Take(lines) => Some(Self::Take(lines.to_string())),
            Remedy::Key(key) => Some(Self::Column(key.clone())),
            Remedy::Separator(separator) => Some(Self::Separator(separator.name())),
            Remedy::Counts => Some(Self::Counts(true)),
            Remedy::AsIs => Some(Self::AsIs(true)),
        }
    }
}

/// A refusal is thrown as an `Error` with the further properties of `ReadError` in `index.d.ts`.
impl From<ReadError> for JsValue {
    fn from(refusal: ReadError) -> Self {
        let thrown = error(&refusal);
        // A property that cannot be set is left out, because the error's message matters more.
        let set = |name: &str, value: JsResult| {
            if let Ok(value) = value {
                let _ = Reflect::set(&thrown, &name.into(), &value);
            }
        };
        if let Some(line) = refusal.line() {
            set("line", to_js(&line));
        }
        if let Some(preview) = refusal.preview() {
            set("preview", to_js(preview));
        }
        if let Some(table) = refusal.table() {
            set("layout", to_js(&LayoutReport::of(table)));
        }
        let remedies: Vec<_> = refusal
            .remedies()
            .iter()
            .filter_map(RemedyOption::of)
            .collect();
        if !remedies.is_empty() {
            set("remedies", to_js(&remedies));
        }
        thrown
    }
}

impl Options {
    /// Reads an option that may be text or a number, and returns it as text.
    fn name_or_number(&self, name: &str) -> JsResult<Option<String>> {
        match self.get::<u32>(name) {
            Ok(number) => Ok(number.map(|number| number.to_string())),
            Err(_) => self.get(name),
        }
    }

    /// Reads line numbers, which may be text such as `"3,7-9"` or an array of numbers.
    fn lines(&self, name: &str) -> JsResult<Lines> {
        let text = if let Ok(text) = self.get::<String>(name) {
            text.unwrap_or_default()
        } else {
            let numbers: Vec<u32> = self.get(name)?.unwrap_or_default();
            let numbers: Vec<_> = numbers.iter().map(u32::to_string).collect();
            numbers.join(",")
        };
        Ok(text.parse()?)
    }
}

/// Turns any input into text. A string stays as it is, bytes are decoded, and an array or an object
/// is written as JSON.
pub(super) fn text_of(input: &JsValue, options: &FileOptions) -> JsResult<Decoded> {
    if let Some(bytes) = input.dyn_ref::<Uint8Array>() {
        // One byte over the limit is enough for the decoder to refuse the input.
        let bytes = bytes.subarray(0, MAX_INPUT_BYTES as u32 + 1).to_vec();
        return Ok(decode_with(&bytes, options)?);
    }
    let as_json = || {
        let json = JSON::stringify(input).ok()?.as_string()?;
        (json.starts_with('[') || is_json_object(&json)).then_some(json)
    };
    let text = input.as_string().or_else(as_json);
    let text = text.ok_or_else(|| {
        error("expected text, bytes, an array, or an object that humpyard returned")
    })?;
    Ok(Decoded::new(text, None))
}

pub(super) fn train_of(input: &JsValue) -> JsResult<Train> {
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
    layout: Option<LayoutReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<&'a str>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    sheets: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    encoding: Option<&'a str>,
}

#[wasm_bindgen]
pub fn parse(input: &JsValue, options: JsValue) -> JsResult {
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
    to_js(&Parsed {
        train: train.labels(),
        cars: train.car_count(),
        destinations: train.destination_count(),
        summary: reading.summary(),
        notes: decoded.note.iter().chain(&reading.notes).collect(),
        car_names: train.car_names(),
        column: reading.column.as_deref(),
        alternative: reading.alternative.map(Unit::name),
        layout: reading.table().map(LayoutReport::of),
        sheet: decoded.sheet.as_deref(),
        sheets: &decoded.sheets,
        encoding: decoded.encoding.as_deref(),
    })
}
