//! Formats numbers and dates as an xlsx sheet shows them.

use std::collections::HashMap;

use ssfmt::{DateSystem, FormatOptions, NumberFormat};

use super::values::{CellValue, exact};
use super::xml::Xml;
use crate::input::ReadResult;

/// These three limits lie above Excel's own, which are 65,490 styles, some 250 formats, and 255
/// characters for a format.
const MAX_STYLES: usize = 70_000;
const MAX_FORMATS: usize = 1000;
const MAX_CODE_BYTES: usize = 500;
/// The number of the last day of the year 9999, which is the last date that a sheet shows.
const LAST_DAY: f64 = 2_958_465.0;
/// A sheet holds 15 digits, so a number of this size or more is kept as it is stored.
const TOO_LARGE_TO_FORMAT: f64 = 1e15;
/// The formats that are built into Excel have ids below this.
const BUILT_IN_IDS: u32 = 60;
/// The id of a format that shows a date in full. No workbook uses this id.
const EXACT_DATE: u32 = u32::MAX;
/// A stand-in for a slash that is plain text. ssfmt would take even a quoted slash between digits
/// for a fraction.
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

    /// Returns the number as it is shown, and whether it is a date.
    fn show(&self, mut number: f64, options: &FormatOptions) -> Option<(String, bool)> {
        let format = if number.fract() == 0.0 {
            &self.for_whole_numbers
        } else {
            &self.for_others
        };
        if format.is_date_format() && !(0.0..=LAST_DAY).contains(&number) {
            return None;
        }
        // In a scaled format, ssfmt truncates a whole number but rounds any other number, as a
        // sheet does. So the number is made a tiny bit larger than whole.
        if self.is_scaled && number != 0.0 {
            number = number.abs().next_up().copysign(number);
        }
        let shown = format.try_format(number, options).ok()?;
        Some((shown.replace(PLAIN_SLASH, "/"), format.is_date_format()))
    }
}

impl Formats {
    /// Reads the number formats from a workbook's styles, and ignores the rest.
    pub fn read(styles: &str, date_system: DateSystem) -> ReadResult<Self> {
        let mut formats = Self::default();
        formats.options.date_system = date_system;
        for id in 0..BUILT_IN_IDS {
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
                        formats.define(id, &entry.attribute("formatCode").unwrap_or_default());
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

    pub fn show(&self, stored: &str, style: u32) -> CellValue {
        let parsed = stored.trim().parse::<f64>().ok();
        let Some(number) = parsed.filter(|number| number.abs() < TOO_LARGE_TO_FORMAT) else {
            return CellValue {
                shown: stored.to_owned(),
                ..CellValue::default()
            };
        };
        let in_format = |id: &u32| self.by_id.get(id)?.show(number, &self.options);
        let (shown, is_date) = self
            .styles
            .get(style as usize)
            .and_then(in_format)
            .unwrap_or_default();
        // A number below 1 is a time of day with no date.
        let date = if is_date && number >= 1.0 {
            in_format(&EXACT_DATE)
        } else {
            None
        };
        CellValue {
            shown,
            exact: Some(date.map_or_else(|| exact(number), |(date, _)| date)),
            is_formula: false,
        }
    }
}

/// Rewrites each part of a format's code between its quotation marks. `rewrite` receives the part,
/// and whether it is quoted.
fn rewrite_parts(code: &str, rewrite: impl Fn(&str, bool) -> String) -> String {
    let parts = code.split('"').enumerate();
    let parts: Vec<_> = parts
        .map(|(index, part)| rewrite(part, index % 2 == 1))
        .collect();
    parts.join("\"")
}

/// Returns the code with `digits` for each "General", which would lose the number or show it as
/// 3.18E+11.
fn with_digits(code: &str, digits: &str) -> String {
    const GENERAL: [&str; 5] = ["General", "GENERAL", "general", "G/通用格式", "G/標準"];
    rewrite_parts(code, |part, is_quoted| {
        let mut part = part.to_owned();
        if !is_quoted {
            for word in GENERAL {
                part = part.replace(word, digits);
            }
        }
        part
    })
}

/// Returns the code with [`PLAIN_SLASH`] for each slash that is quoted or escaped.
fn with_plain_slashes(code: &str) -> String {
    rewrite_parts(code, |part, is_quoted| {
        if is_quoted {
            part.replace('/', PLAIN_SLASH)
        } else {
            part.replace("\\/", &format!("\\{PLAIN_SLASH}"))
        }
    })
}

/// Returns a fixed code in place of one that asks for the date or the time in the language of
/// whoever opens the sheet.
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
        // These formats depend on the language of whoever opens the sheet, so a neutral one is
        // used.
        14 | 27..=31 | 36 | 50..=58 => Some("yyyy-mm-dd"),
        22 => Some("yyyy-mm-dd h:mm"),
        _ => ssfmt::format_code_from_id(id),
    }
}
