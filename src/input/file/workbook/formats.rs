//! Numbers and dates as an xlsx sheet shows them.

use std::collections::HashMap;

use ssfmt::{DateSystem, FormatOptions, NumberFormat};

use super::values::{Value, exact};
use super::xml::Xml;
use crate::input::Outcome;

/// Excel's own limits are 65,490 styles, some 250 formats, and 255 characters for each.
const MAX_STYLES: usize = 70_000;
const MAX_FORMATS: usize = 1000;
const MAX_CODE_BYTES: usize = 500;
/// The end of the year 9999.
const LAST_DAY: f64 = 2_958_465.0;
/// An id that no workbook has.
const EXACT_DATE: u32 = u32::MAX;
/// ssfmt takes even a quoted slash between digits for a fraction, so this character stands in for one.
const PLAIN_SLASH: &str = "\u{e000}";

#[derive(Default)]
pub(super) struct Formats {
    /// The format's id for each style.
    styles: Vec<u32>,
    by_id: HashMap<u32, Format>,
    options: FormatOptions,
}

struct Format {
    for_whole_numbers: NumberFormat,
    for_others: NumberFormat,
    /// Whether a comma after the digits shows the number in thousands.
    is_scaled: bool,
}

impl Format {
    fn parse(code: &str) -> Option<Self> {
        let code = with_plain_slashes(in_reader_language(code).unwrap_or(code));
        let with = |digits| NumberFormat::parse(&with_digits(&code, digits)).ok();
        let ends_digits = |(at, _): (usize, &str)| {
            code[..at].ends_with(['0', '#']) && !code[at + 1..].starts_with(['0', '#', '?'])
        };
        let is_scaled = code.match_indices(',').any(ends_digits);
        Some(Self {
            for_whole_numbers: with("0")?,
            for_others: with("0.##########")?,
            is_scaled,
        })
    }

    /// The number as it is shown, and whether it is a date.
    fn show(&self, mut number: f64, options: &FormatOptions) -> Option<(String, bool)> {
        let format = if number.fract() == 0.0 {
            &self.for_whole_numbers
        } else {
            &self.for_others
        };
        if format.is_date_format() && !(0.0..=LAST_DAY).contains(&number) {
            return None;
        }
        // ssfmt cuts the thousands of a whole number off, but rounds those of any other as a sheet does.
        if self.is_scaled && number != 0.0 {
            number = number.abs().next_up().copysign(number);
        }
        let shown = format.try_format(number, options).ok()?;
        Some((shown.replace(PLAIN_SLASH, "/"), format.is_date_format()))
    }
}

impl Formats {
    /// Keeps nothing of the styles but their number formats.
    pub fn read(styles: &str, date_system: DateSystem) -> Outcome<Self> {
        let mut formats = Self::default();
        formats.options.date_system = date_system;
        for id in 0..60 {
            formats.define(id, built_in(id).unwrap_or_default());
        }
        formats.define(EXACT_DATE, "yyyy-mm-dd h:mm:ss");
        let mut xml = Xml::new(styles)?;
        while let Some(list) = xml.next()? {
            while matches!(list.name(), "numFmts" | "cellXfs")
                && let Some(entry) = xml.next_in(&list)?
            {
                let id = entry.number("numFmtId").unwrap_or(0);
                match entry.name() {
                    "numFmt" => {
                        formats.define(id, &entry.attribute("formatCode").unwrap_or_default())
                    }
                    "xf" if formats.styles.len() < MAX_STYLES => formats.styles.push(id),
                    _ => {}
                }
            }
        }
        Ok(formats)
    }

    fn define(&mut self, id: u32, code: &str) {
        let is_general = code.is_empty() || code == "@" || code.eq_ignore_ascii_case("general");
        if !is_general && code.len() <= MAX_CODE_BYTES && self.by_id.len() < MAX_FORMATS {
            self.by_id
                .extend(Format::parse(code).map(|format| (id, format)));
        }
    }

    pub fn show(&self, stored: &str, style: u32) -> Value {
        let Some(number) = stored
            .trim()
            .parse::<f64>()
            .ok()
            .filter(|number| number.abs() < 1e15)
        else {
            return Value {
                shown: stored.to_owned(),
                ..Value::default()
            };
        };
        let in_format = |id: &u32| self.by_id.get(id)?.show(number, &self.options);
        let (shown, is_date) = self
            .styles
            .get(style as usize)
            .and_then(in_format)
            .unwrap_or_default();
        let date = is_date
            .then(|| in_format(&EXACT_DATE))
            .flatten()
            .filter(|_| number >= 1.0);
        Value {
            shown,
            exact: Some(date.map_or_else(|| exact(number), |(date, _)| date)),
            is_formula: false,
        }
    }
}

/// The code with `digits` for each "General", which would lose the number or show it as 3.18E+11.
fn with_digits(code: &str, digits: &str) -> String {
    let replace = |part: String, word| part.replace(word, digits);
    let unquoted = |(index, part): (usize, &str)| {
        let words = ["General", "GENERAL", "general", "G/通用格式", "G/標準"];
        words
            .into_iter()
            .filter(|_| index % 2 == 0)
            .fold(part.to_owned(), replace)
    };
    code.split('"')
        .enumerate()
        .map(unquoted)
        .collect::<Vec<_>>()
        .join("\"")
}

/// The code with [`PLAIN_SLASH`] for each slash that is quoted or escaped.
fn with_plain_slashes(code: &str) -> String {
    let replace = |(index, part): (usize, &str)| {
        let is_quoted = index % 2 == 1;
        if is_quoted {
            part.replace('/', PLAIN_SLASH)
        } else {
            part.replace("\\/", &format!("\\{PLAIN_SLASH}"))
        }
    };
    code.split('"')
        .enumerate()
        .map(replace)
        .collect::<Vec<_>>()
        .join("\"")
}

/// What to show for a code that asks for the date or the time in the language of whoever opens the sheet.
fn in_reader_language(code: &str) -> Option<&'static str> {
    let (tag, _) = code.strip_prefix("[$-")?.split_once(']')?;
    match &*tag.to_ascii_lowercase() {
        "f800" | "x-sysdate" => Some("yyyy-mm-dd"),
        "f400" | "x-systime" => Some("h:mm:ss"),
        _ => None,
    }
}

fn built_in(id: u32) -> Option<&'static str> {
    match id {
        // These follow the language of whoever opens the sheet.
        14 | 27..=31 | 36 | 50..=58 => Some("yyyy-mm-dd"),
        22 => Some("yyyy-mm-dd h:mm"),
        _ => ssfmt::format_code_from_id(id),
    }
}
