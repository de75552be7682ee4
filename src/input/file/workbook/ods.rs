//! The `OpenDocument` format. Its cells hold their text as it is shown.

use super::archive::Archive;
use super::sheet::Sheet;
use super::xml::{Element, Xml};
use super::{Choice, MAX_SHEETS};
use crate::input::ReadError;
use crate::input::text::UNCALCULATED;
use crate::words::msg;

pub(super) fn read(archive: &mut Archive<'_>, choice: &mut Choice<'_>) -> Result<(), ReadError> {
    let content = archive.part("content.xml")?;
    let mut xml = Xml::new(&content)?;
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
                let is_hidden =
                    element.attribute("style-name").is_some_and(|style| hiding_styles.contains(&style));
                if !is_hidden && choice.wants(&element.attribute("name").unwrap_or_default()) {
                    choice.offer(read_sheet(&mut xml, &element)?)?;
                }
                xml.skip(&element)?;
            }
            _ => {}
        }
    }
    Ok(())
}

fn read_sheet(xml: &mut Xml<'_>, table: &Element<'_>) -> Result<Sheet, ReadError> {
    let count = |element: &Element<'_>, name| element.number(name).unwrap_or(1).max(1);
    let mut sheet = Sheet::default();
    // Equal rows and cells in a run are stored once.
    let (mut rows, mut columns) = (0..0_u32, 0..0_u32);
    while let Some(element) = xml.next_in(table)? {
        match element.name() {
            "table-row" => {
                (rows, columns) =
                    (rows.end..rows.end.saturating_add(count(&element, "number-rows-repeated")), 0..0);
                if element.attribute("visibility").is_some_and(|visibility| visibility != "visible") {
                    sheet.hide(rows.start..=rows.end - 1)?;
                }
            }
            "table-cell" | "covered-table-cell" => {
                columns = columns.end..columns.end.saturating_add(count(&element, "number-columns-repeated"));
                let text = cell_text(xml, &element)?;
                if text.trim().is_empty() || element.name() != "table-cell" || columns.is_empty() {
                    continue;
                }
                for row in rows.clone() {
                    columns.clone().try_for_each(|column| sheet.put((row, column), &text))?;
                }
                let (down, across) = (
                    count(&element, "number-rows-spanned") - 1,
                    count(&element, "number-columns-spanned") - 1,
                );
                if (down, across) != (0, 0) {
                    sheet.merge(
                        (rows.start, columns.start)
                            ..=(rows.start.saturating_add(down), columns.start.saturating_add(across)),
                    )?;
                }
            }
            _ => {}
        }
    }
    Ok(sheet)
}

fn cell_text(xml: &mut Xml<'_>, cell: &Element<'_>) -> Result<String, ReadError> {
    let (mut text, mut has_paragraph) = (String::new(), false);
    while let Some(element) = xml.next_with_text(cell, &mut text)? {
        match element.name() {
            "p" | "s" | "tab" | "line-break" => {
                has_paragraph = true;
                text.extend((!text.ends_with(' ')).then_some(' '));
            }
            "span" | "a" => {}
            // A note on the cell, or a drawing.
            _ => xml.skip(&element)?,
        }
    }
    if has_paragraph {
        return Ok(text.trim().to_owned());
    }
    let stored = ["string-value", "value", "date-value"].into_iter().find_map(|name| cell.attribute(name));
    Ok(stored.or_else(|| cell.attribute("formula").map(|_| UNCALCULATED.to_owned())).unwrap_or_default())
}
