//! Numbers and dates as an xlsx sheet shows them.

use std::collections::HashMap;

use ssfmt::{DateSystem, FormatOptions, NumberFormat};

use super::xml::Xml;
use crate::input::ReadError;

/// Excel's own limits are 65,490 styles, some 250 formats, and 255 characters for each.
const MAX_STYLES: usize = 70_000;
const MAX_FORMATS: usize = 1000;
const MAX_CODE_BYTES: usize = 500;
/// The end of the year 9999.
const LAST_DAY: f64 = 2_958_465.0;

#[derive(Default)]
pub(super) struct Formats {
    /// The format's id for each style.
    styles: Vec<u32>,
    by_id: HashMap<u32, NumberFormat>,
    options: FormatOptions,
}

impl Formats {
    /// Keeps nothing of the styles but their number formats.
    pub fn read(styles: &str, counts_from_1904: bool) -> Result<Self, ReadError> {
        let mut formats = Self::default();
        formats.options.date_system =
            if counts_from_1904 { DateSystem::Date1904 } else { DateSystem::Date1900 };
        for id in 0..60 {
            formats.define(id, built_in(id).unwrap_or_default());
        }
        let mut xml = Xml::new(styles)?;
        while let Some(list) = xml.next()? {
            while matches!(list.name(), "numFmts" | "cellXfs")
                && let Some(entry) = xml.next_in(&list)?
            {
                let id = entry.number("numFmtId").unwrap_or(0);
                match entry.name() {
                    "numFmt" => formats.define(id, &entry.attribute("formatCode").unwrap_or_default()),
                    "xf" if formats.styles.len() < MAX_STYLES => formats.styles.push(id),
                    _ => {}
                }
            }
        }
        Ok(formats)
    }

    fn define(&mut self, id: u32, code: &str) {
        // "General" would show a wagon's twelve digits as 3.18E+11.
        let is_general = code.is_empty() || code == "@" || code.eq_ignore_ascii_case("general");
        if !is_general && code.len() <= MAX_CODE_BYTES && self.by_id.len() < MAX_FORMATS {
            self.by_id.extend(NumberFormat::parse(code).ok().map(|format| (id, format)));
        }
    }

    pub fn show(&self, stored: &str, style: u32) -> String {
        let Some(value) = stored.trim().parse::<f64>().ok().filter(|value| value.abs() < 1e15) else {
            return stored.to_owned();
        };
        let format = self.styles.get(style as usize).and_then(|id| self.by_id.get(id));
        let format = format.filter(|format| !format.is_date_format() || (0.0..=LAST_DAY).contains(&value));
        format.and_then(|format| format.try_format(value, &self.options).ok()).unwrap_or_else(|| {
            // A sheet shows 15 digits at most, so 0.1 + 0.2 is 0.3.
            format!("{value:.14e}").parse().unwrap_or(value).to_string()
        })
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
