//! Reads Excel's xlsx format.

use ssfmt::DateSystem;

use super::archive::{Archive, damaged};
use super::chooser::{MAX_SHEETS, SheetChooser};
use super::formats::Formats;
use super::relationships::{Relationship, relationships};
use super::sheet::Worksheet;
use super::values::{CellPlace, CellValue};
use super::xml::{Xml, XmlElement};
use crate::input::text::UNCALCULATED;
use crate::input::{MAX_INPUT_BYTES, ReadError, ReadResult};

pub(super) fn read(archive: &mut Archive<'_>, chooser: &mut SheetChooser<'_>) -> ReadResult {
    let path_of = |links: &[Relationship], kind: &str| {
        links
            .iter()
            .find(|link| link.kind == kind)
            .map(|link| link.path.clone())
    };
    let path = path_of(&relationships(archive, "")?, "officeDocument")
        .unwrap_or_else(|| "xl/workbook.xml".into());
    let links = relationships(archive, &path)?;
    let book = WorkbookIndex::read(&archive.part(&path)?)?;
    let mut optional_part = |kind: &str| {
        let path = path_of(&links, kind).unwrap_or_else(|| format!("xl/{kind}.xml"));
        if archive.has(&path) {
            archive.part(&path)
        } else {
            Ok(String::new())
        }
    };
    let formats = Formats::read(&optional_part("styles")?, book.date_system)?;
    let strings = SharedStrings::read(&optional_part("sharedStrings")?)?;
    for (name, id) in book.sheets {
        if let Some(link) = links
            .iter()
            .find(|link| link.id == id && link.kind == "worksheet")
            && chooser.wants(&name)
        {
            let sheet = archive
                .part(&link.path)
                .and_then(|part| read_sheet(&part, &strings, &formats));
            chooser.offer(sheet.map(|mut sheet| {
                sheet.is_stale = book.is_stale;
                sheet
            }))?;
        }
    }
    Ok(())
}

#[derive(Default)]
struct WorkbookIndex {
    /// The name and the relationship's id of each visible sheet.
    sheets: Vec<(String, String)>,
    date_system: DateSystem,
    /// Whether the workbook asks to have its formulas calculated when it is opened.
    is_stale: bool,
}

impl WorkbookIndex {
    fn read(part: &str) -> ReadResult<Self> {
        let (mut xml, mut book) = (Xml::new(part)?, Self::default());
        while let Some(element) = xml.next()? {
            let is_visible = element
                .attribute("state")
                .is_none_or(|state| state == "visible");
            match element.name() {
                "workbookPr" if element.is_set("date1904") => {
                    book.date_system = DateSystem::Date1904;
                }
                "calcPr" => book.is_stale = element.is_set("fullCalcOnLoad"),
                "sheet" if is_visible && book.sheets.len() < MAX_SHEETS => {
                    book.sheets
                        .extend(element.attribute("name").zip(element.attribute("id")));
                }
                _ => {}
            }
        }
        Ok(book)
    }
}

/// The texts that cells refer to by number, end to end.
struct SharedStrings {
    texts: String,
    /// The offsets in `texts` at which each text begins, and the offset at which the last one ends.
    edges: Vec<u32>,
}

impl SharedStrings {
    fn read(part: &str) -> ReadResult<Self> {
        let mut xml = Xml::new(part)?;
        let mut strings = Self {
            texts: String::new(),
            edges: vec![0],
        };
        while let Some(element) = xml.next()? {
            if element.name() == "si" {
                strings.texts += &rich_text(&mut xml, &element)?;
                strings.edges.push(strings.texts.len() as u32);
            }
            if strings.texts.len() + strings.edges.len() > MAX_INPUT_BYTES {
                return Err(ReadError::too_large());
            }
        }
        Ok(strings)
    }

    fn get(&self, number: &str) -> Option<&str> {
        let index: usize = number.trim().parse().ok()?;
        let &[start, end] = self.edges.get(index..)?.first_chunk()?;
        Some(&self.texts[start as usize..end as usize])
    }
}

fn rich_text(xml: &mut Xml<'_>, parent: &XmlElement<'_>) -> ReadResult<String> {
    let mut text = String::new();
    while let Some(element) = xml.next_in(parent)? {
        match element.name() {
            "t" => xml.text(&element, &mut text)?,
            // This element says how a Japanese name is pronounced, and is not part of the name.
            "rPh" => xml.skip(&element)?,
            _ => {}
        }
    }
    Ok(unescaped(&text))
}

/// Decodes Excel's escapes. `_x00FC_` stands for a UTF-16 unit, and `_x005F_` for an underscore
/// that begins no such escape.
fn unescaped(mut rest: &str) -> String {
    const AFTER_X: usize = "00FC_".len();
    let mut units = Vec::new();
    while let Some((before, after)) = rest.split_once("_x") {
        units.extend(before.encode_utf16());
        let digits = after
            .get(..AFTER_X)
            .and_then(|digits| digits.strip_suffix('_'));
        if let Some(unit) = digits.and_then(|digits| u16::from_str_radix(digits, 16).ok()) {
            units.push(unit);
            rest = &after[AFTER_X..];
        } else {
            units.extend("_x".encode_utf16());
            rest = after;
        }
    }
    String::from_utf16_lossy(&units).replace('\r', "") + rest
}

fn read_sheet(part: &str, strings: &SharedStrings, formats: &Formats) -> ReadResult<Worksheet> {
    let (mut xml, mut sheet) = (Xml::new(part)?, Worksheet::default());
    // Rows and cells need not state their places.
    let (mut row, mut column) = (0_u32, 0);
    while let Some(element) = xml.next()? {
        match element.name() {
            "col" if element.is_set("hidden") || element.number("width") == Some(0) => {
                sheet.hide(
                    element.number("min").unwrap_or(1),
                    element.number("max").unwrap_or(0),
                    false,
                )?;
            }
            "row" => {
                row = element.number("r").unwrap_or(row.saturating_add(1)).max(1);
                column = 0;
                if element.is_set("hidden") {
                    sheet.hide(row, row, true)?;
                }
            }
            "c" => {
                let stated = element.attribute("r").and_then(|name| place_of(&name));
                let place = stated.unwrap_or((row.saturating_sub(1), column));
                sheet.put(place, &value(&mut xml, &element, strings, formats)?)?;
                column = place.1.saturating_add(1);
            }
            "mergeCell" => {
                let range = element.attribute("ref").unwrap_or_default();
                let corners = range
                    .split_once(':')
                    .and_then(|(first, last)| place_of(first).zip(place_of(last)));
                if let Some((first, last)) = corners {
                    sheet.merge(first..=last)?;
                }
            }
            _ => {}
        }
    }
    Ok(sheet)
}

fn value(
    xml: &mut Xml<'_>,
    cell: &XmlElement<'_>,
    strings: &SharedStrings,
    formats: &Formats,
) -> ReadResult<CellValue> {
    let (mut stored, mut is_formula) = (String::new(), false);
    let (kind, mut has_value) = (cell.attribute("t"), false);
    while let Some(element) = xml.next_in(cell)? {
        has_value |= element.name() == "v";
        match element.name() {
            "v" => xml.text(&element, &mut stored)?,
            "is" => stored = rich_text(xml, &element)?,
            "f" => is_formula = true,
            _ => {}
        }
    }
    let shown = match kind.as_deref() {
        // Only a formula that gives text can have an empty result.
        Some("str") if has_value => unescaped(&stored),
        _ if stored.is_empty() && is_formula => UNCALCULATED.to_owned(),
        _ if stored.is_empty() => String::new(),
        Some("s") => strings.get(&stored).ok_or_else(damaged)?.to_owned(),
        Some("b") => if stored == "0" { "FALSE" } else { "TRUE" }.to_owned(),
        None | Some("n") => {
            return Ok(CellValue {
                is_formula,
                ..formats.show(&stored, cell.number("s").unwrap_or(0))
            });
        }
        Some(_) => stored,
    };
    Ok(CellValue {
        shown,
        exact: None,
        is_formula,
    })
}

/// Returns the place of a cell's name such as `B7`.
fn place_of(name: &str) -> Option<CellPlace> {
    /// Excel's last column is XFD.
    const MOST_LETTERS: usize = 3;
    let length = name.find(|c: char| !c.is_ascii_alphabetic())?;
    if !(1..=MOST_LETTERS).contains(&length) {
        return None;
    }
    let (letters, digits) = name.split_at(length);
    let column = letters.bytes().fold(0, |column, letter| {
        26 * column + u32::from(letter.to_ascii_uppercase() - b'A') + 1
    });
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column - 1))
}
