//! Excel's format.

use ssfmt::DateSystem;

use super::archive::{Archive, damaged};
use super::choice::{Choice, MAX_SHEETS};
use super::formats::Formats;
use super::relationships::{Relationship, relationships};
use super::sheet::Sheet;
use super::values::{Place, Value};
use super::xml::{Element, Xml};
use crate::input::text::UNCALCULATED;
use crate::input::{MAX_INPUT_BYTES, Outcome, ReadError};

pub(super) fn read(archive: &mut Archive<'_>, choice: &mut Choice<'_>) -> Outcome {
    let path_of = |links: &[Relationship], kind: &str| {
        links
            .iter()
            .find(|link| link.kind == kind)
            .map(|link| link.path.clone())
    };
    let path = path_of(&relationships(archive, "")?, "officeDocument")
        .unwrap_or_else(|| "xl/workbook.xml".into());
    let links = relationships(archive, &path)?;
    let book = Book::read(&archive.part(&path)?)?;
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
            && choice.wants(&name)
        {
            let sheet = archive
                .part(&link.path)
                .and_then(|part| read_sheet(&part, &strings, &formats));
            choice.offer(sheet.map(|mut sheet| {
                sheet.is_stale = book.is_stale;
                sheet
            }))?;
        }
    }
    Ok(())
}

#[derive(Default)]
struct Book {
    /// The name and the relationship of each that is visible.
    sheets: Vec<(String, String)>,
    date_system: DateSystem,
    is_stale: bool,
}

impl Book {
    fn read(part: &str) -> Outcome<Self> {
        let (mut xml, mut book) = (Xml::new(part)?, Self::default());
        while let Some(element) = xml.next()? {
            let is_visible = element
                .attribute("state")
                .is_none_or(|state| state == "visible");
            match element.name() {
                "workbookPr" if element.is_set("date1904") => {
                    book.date_system = DateSystem::Date1904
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
    edges: Vec<u32>,
}

impl SharedStrings {
    fn read(part: &str) -> Outcome<Self> {
        let (mut xml, mut strings) = (
            Xml::new(part)?,
            Self {
                texts: String::new(),
                edges: vec![0],
            },
        );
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
        let edges = self
            .edges
            .get(number.trim().parse().ok()?..)?
            .first_chunk::<2>()?;
        Some(&self.texts[edges[0] as usize..edges[1] as usize])
    }
}

fn rich_text(xml: &mut Xml<'_>, parent: &Element<'_>) -> Outcome<String> {
    let mut text = String::new();
    while let Some(element) = xml.next_in(parent)? {
        match element.name() {
            "t" => xml.text(&element, &mut text)?,
            // How a Japanese name is pronounced.
            "rPh" => xml.skip(&element)?,
            _ => {}
        }
    }
    Ok(unescaped(&text))
}

/// `_x00FC_` stands for a UTF-16 unit, and `_x005F_` for an underscore that begins no such escape.
fn unescaped(mut rest: &str) -> String {
    let mut units = Vec::new();
    while let Some((before, after)) = rest.split_once("_x") {
        let digits = after.get(..5).and_then(|digits| digits.strip_suffix('_'));
        let unit = digits.and_then(|digits| u16::from_str_radix(digits, 16).ok());
        units.extend(
            before
                .encode_utf16()
                .chain(unit.map_or(vec![b'_'.into(), b'x'.into()], |unit| vec![unit])),
        );
        rest = &after[if unit.is_some() { 5 } else { 0 }..];
    }
    String::from_utf16_lossy(&units).replace('\r', "") + rest
}

fn read_sheet(part: &str, strings: &SharedStrings, formats: &Formats) -> Outcome<Sheet> {
    let (mut xml, mut sheet) = (Xml::new(part)?, Sheet::default());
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
                (row, column) = (
                    element.number("r").unwrap_or(row.saturating_add(1)).max(1),
                    0,
                );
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
                corners.map_or(Ok(()), |(first, last)| sheet.merge(first..=last))?;
            }
            _ => {}
        }
    }
    Ok(sheet)
}

fn value(
    xml: &mut Xml<'_>,
    cell: &Element<'_>,
    strings: &SharedStrings,
    formats: &Formats,
) -> Outcome<Value> {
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
        _ if stored.is_empty() => if is_formula { UNCALCULATED } else { "" }.to_owned(),
        Some("s") => strings.get(&stored).ok_or_else(damaged)?.to_owned(),
        Some("b") => if stored == "0" { "FALSE" } else { "TRUE" }.to_owned(),
        None | Some("n") => {
            return Ok(Value {
                is_formula,
                ..formats.show(&stored, cell.number("s").unwrap_or(0))
            });
        }
        Some(_) => stored,
    };
    Ok(Value {
        shown,
        exact: None,
        is_formula,
    })
}

/// Of a name such as `B7`.
fn place_of(name: &str) -> Option<Place> {
    let (letters, digits) = name.split_at(
        name.find(|c: char| !c.is_ascii_alphabetic())
            .filter(|length| (1..=3).contains(length))?,
    );
    let column = letters.bytes().fold(0, |column, letter| {
        26 * column + u32::from(letter.to_ascii_uppercase() - b'A') + 1
    });
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column - 1))
}
