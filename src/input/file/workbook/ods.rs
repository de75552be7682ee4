//! Reads the `OpenDocument` format. Its cells hold their text as it is shown, beside their values.

use std::ops::Range;

use super::archive::Archive;
use super::chooser::{MAX_SHEETS, SheetChooser};
use super::sheet::Worksheet;
use super::values::{CellValue, exact};
use super::xml::{Xml, XmlElement};
use crate::input::ReadResult;
use crate::input::text::UNCALCULATED;
use crate::words::msg;

// A cell's exact value is kept only below these sizes, because its text counts against no limit.
const TOO_LARGE_NUMBER: f64 = 1e20;
const TOO_LONG_DATE_BYTES: usize = 40;

/// Whether the workbook is encrypted. `LibreOffice` encrypts either the whole package or each of
/// its parts.
pub(super) fn has_password(archive: &mut Archive<'_>) -> bool {
    archive.has("encrypted-package")
        || archive
            .part("META-INF/manifest.xml")
            .is_ok_and(|manifest| manifest.contains("encryption-data"))
}

pub(super) fn read(archive: &mut Archive<'_>, chooser: &mut SheetChooser<'_>) -> ReadResult {
    let content = archive.part("content.xml")?;
    // All sheets stand in one part, so nothing after a fault in its XML can be read.
    read_sheets(Xml::new(&content)?, chooser).or_else(|fault| chooser.pass_over(fault))
}

fn read_sheets(mut xml: Xml<'_>, chooser: &mut SheetChooser<'_>) -> ReadResult {
    let (mut style, mut hiding_styles) = (None, Vec::new());
    while let Some(element) = xml.next()? {
        match element.name() {
            "text" | "presentation" => return Err(msg!(file_document).into()),
            "automatic-styles" => {
                while let Some(element) = xml.next_in(&element)? {
                    if element.name() == "style" {
                        style = element.attribute("name");
                    } else if element.name() == "table-properties"
                        && element.attribute("display").as_deref() == Some("false")
                        && hiding_styles.len() < MAX_SHEETS
                    {
                        hiding_styles.extend(style.take());
                    }
                }
            }
            "table" => {
                let is_hidden = element
                    .attribute("style-name")
                    .is_some_and(|style| hiding_styles.contains(&style));
                if !is_hidden && chooser.wants(&element.attribute("name").unwrap_or_default()) {
                    chooser.offer(read_sheet(&mut xml, &element))?;
                }
                xml.skip(&element)?;
            }
            _ => {}
        }
    }
    Ok(())
}

fn read_sheet(xml: &mut Xml<'_>, table: &XmlElement<'_>) -> ReadResult<Worksheet> {
    let count = |element: &XmlElement<'_>, name| element.number(name).unwrap_or(1).max(1);
    let mut sheet = Worksheet::default();
    // A run of equal rows or cells is stored once, so each element stands for a range.
    let (mut rows, mut columns) = (0..0_u32, 0..0_u32);
    while let Some(element) = xml.next_in(table)? {
        let following =
            |run: &Range<u32>, name| run.end..run.end.saturating_add(count(&element, name));
        let is_hidden = || {
            element
                .attribute("visibility")
                .is_some_and(|visibility| visibility != "visible")
        };
        match element.name() {
            "table-column" => {
                columns = following(&columns, "number-columns-repeated");
                if is_hidden() {
                    sheet.hide(columns.start.saturating_add(1), columns.end, false)?;
                }
            }
            "table-row" => {
                (rows, columns) = (following(&rows, "number-rows-repeated"), 0..0);
                if is_hidden() {
                    sheet.hide(rows.start.saturating_add(1), rows.end, true)?;
                }
            }
            "table-cell" | "covered-table-cell" => {
                columns = following(&columns, "number-columns-repeated");
                let value = value(xml, &element)?;
                if value.text().trim().is_empty()
                    || element.name() != "table-cell"
                    || columns.is_empty()
                {
                    continue;
                }
                for row in rows.clone() {
                    columns
                        .clone()
                        .try_for_each(|column| sheet.put((row, column), &value))?;
                }
                let last = |first: u32, name| first.saturating_add(count(&element, name) - 1);
                let corner = (
                    last(rows.start, "number-rows-spanned"),
                    last(columns.start, "number-columns-spanned"),
                );
                if corner != (rows.start, columns.start) {
                    sheet.merge((rows.start, columns.start)..=corner)?;
                }
            }
            _ => {}
        }
    }
    Ok(sheet)
}

fn value(xml: &mut Xml<'_>, cell: &XmlElement<'_>) -> ReadResult<CellValue> {
    let (mut text, mut has_paragraph) = (String::new(), false);
    while let Some(element) = xml.next_with_text(cell, &mut text)? {
        match element.name() {
            "p" | "s" | "tab" | "line-break" => {
                has_paragraph = true;
                text.extend((!text.ends_with(' ')).then_some(' '));
            }
            "span" | "a" => {}
            // Any other element is a note on the cell or a drawing, and is not part of its text.
            _ => xml.skip(&element)?,
        }
    }
    let number = cell
        .attribute("value")
        .and_then(|number| number.parse().ok())
        .filter(|number: &f64| number.abs() < TOO_LARGE_NUMBER);
    let date = || {
        cell.attribute("date-value")
            .or_else(|| cell.attribute("time-value"))
            .filter(|date| date.len() < TOO_LONG_DATE_BYTES)
    };
    let exact = number.map(exact).or_else(date);
    let is_formula = cell.attribute("formula").is_some();
    let has_no_result = !has_paragraph && exact.as_deref().is_none_or(|number| number == "0");
    let shown = match cell.attribute("string-value") {
        Some(stored) if text.trim().is_empty() => stored,
        _ if is_formula && has_no_result => UNCALCULATED.to_owned(),
        _ => text,
    };
    Ok(CellValue {
        shown,
        exact,
        is_formula,
    })
}
