//! Excel's format.

use super::archive::Archive;
use super::formats::Formats;
use super::sheet::{Place, Sheet};
use super::xml::{Element, Xml};
use super::{Choice, MAX_SHEETS, damaged};
use crate::input::text::UNCALCULATED;
use crate::input::{MAX_INPUT_BYTES, ReadError};

/// A link from one part of the file to another.
struct Relationship {
    id: String,
    /// The end of its type's address, such as `worksheet`.
    kind: String,
    path: String,
}

pub(super) fn read(archive: &mut Archive<'_>, choice: &mut Choice<'_>) -> Result<(), ReadError> {
    let path_of = |links: &[Relationship], kind: &str| {
        links.iter().find(|link| link.kind == kind).map(|link| link.path.clone())
    };
    let path =
        path_of(&relationships(archive, "")?, "officeDocument").unwrap_or_else(|| "xl/workbook.xml".into());
    let links = relationships(archive, &path)?;
    let (sheets, counts_from_1904) = visible_sheets(&archive.part(&path)?)?;
    let mut optional_part = |kind: &str| {
        let path = path_of(&links, kind).unwrap_or_else(|| format!("xl/{kind}.xml"));
        if archive.has(&path) { archive.part(&path) } else { Ok(String::new()) }
    };
    let formats = Formats::read(&optional_part("styles")?, counts_from_1904)?;
    let strings = SharedStrings::read(&optional_part("sharedStrings")?)?;
    for (name, id) in sheets {
        if let Some(link) = links.iter().find(|link| link.id == id && link.kind == "worksheet")
            && choice.wants(&name)
        {
            let sheet = read_sheet(&archive.part(&link.path)?, &strings, &formats)?;
            choice.offer(sheet)?;
        }
    }
    Ok(())
}

/// Those of the part at `path`, or with no path those of the whole file.
fn relationships(archive: &mut Archive<'_>, path: &str) -> Result<Vec<Relationship>, ReadError> {
    let (folder, file) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let path = format!("{folder}_rels/{file}.rels");
    let text = if archive.has(&path) { archive.part(&path)? } else { String::new() };
    let (mut xml, mut links) = (Xml::new(&text)?, Vec::new());
    while let Some(link) = xml.next()?.filter(|_| links.len() < 8 * MAX_SHEETS) {
        let short = |name| link.attribute(name).filter(|value| value.len() < 1000);
        if let (Some(id), Some(kind), Some(target)) = (short("Id"), short("Type"), short("Target")) {
            let path = target
                .strip_prefix('/')
                .map_or_else(|| format!("{folder}{}", target.trim_start_matches("./")), str::to_owned);
            links.push(Relationship {
                id,
                kind: kind.rsplit('/').next().unwrap_or_default().to_owned(),
                path,
            });
        }
    }
    Ok(links)
}

/// Each one's name and relationship, and whether dates count from 1904.
fn visible_sheets(workbook: &str) -> Result<(Vec<(String, String)>, bool), ReadError> {
    let (mut xml, mut sheets, mut counts_from_1904) = (Xml::new(workbook)?, Vec::new(), false);
    while let Some(element) = xml.next()? {
        match element.name() {
            "workbookPr" => counts_from_1904 |= element.is_set("date1904"),
            "sheet"
                if sheets.len() < MAX_SHEETS
                    && element.attribute("state").is_none_or(|state| state == "visible") =>
            {
                sheets.extend(element.attribute("name").zip(element.attribute("id")));
            }
            _ => {}
        }
    }
    Ok((sheets, counts_from_1904))
}

/// The texts that cells refer to by number, end to end.
struct SharedStrings {
    texts: String,
    edges: Vec<u32>,
}

impl SharedStrings {
    fn read(part: &str) -> Result<Self, ReadError> {
        let (mut xml, mut strings) = (Xml::new(part)?, Self { texts: String::new(), edges: vec![0] });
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
        let edges = self.edges.get(number.trim().parse().ok()?..)?.first_chunk::<2>()?;
        Some(&self.texts[edges[0] as usize..edges[1] as usize])
    }
}

fn rich_text(xml: &mut Xml<'_>, parent: &Element<'_>) -> Result<String, ReadError> {
    let mut text = String::new();
    while let Some(element) = xml.next_in(parent)? {
        match element.name() {
            "t" => xml.text(&element, &mut text)?,
            // How a Japanese name is pronounced.
            "rPh" => xml.skip(&element)?,
            _ => {}
        }
    }
    Ok(text.replace("_x000D_", "").replace("_x000A_", " ").replace("_x005F_", "_"))
}

fn read_sheet(part: &str, strings: &SharedStrings, formats: &Formats) -> Result<Sheet, ReadError> {
    let (mut xml, mut sheet) = (Xml::new(part)?, Sheet::default());
    // Rows and cells need not state their places.
    let (mut rows_begun, mut column) = (0_u32, 0);
    while let Some(element) = xml.next()? {
        match element.name() {
            "row" => {
                (rows_begun, column) =
                    (element.number("r").unwrap_or(rows_begun.saturating_add(1)).max(1), 0);
                if element.is_set("hidden") {
                    sheet.hide(rows_begun - 1..=rows_begun - 1)?;
                }
            }
            "c" => {
                let place = element
                    .attribute("r")
                    .and_then(|name| place_of(&name))
                    .unwrap_or((rows_begun.saturating_sub(1), column));
                sheet.put(place, &cell_text(&mut xml, &element, strings, formats)?)?;
                column = place.1.saturating_add(1);
            }
            "mergeCell" => {
                let range = element.attribute("ref").unwrap_or_default();
                if let Some((first, last)) =
                    range.split_once(':').and_then(|(first, last)| place_of(first).zip(place_of(last)))
                {
                    sheet.merge(first..=last)?;
                }
            }
            _ => {}
        }
    }
    Ok(sheet)
}

fn cell_text(
    xml: &mut Xml<'_>,
    cell: &Element<'_>,
    strings: &SharedStrings,
    formats: &Formats,
) -> Result<String, ReadError> {
    let (mut value, mut has_formula) = (None, false);
    while let Some(element) = xml.next_in(cell)? {
        match element.name() {
            "v" => xml.text(&element, value.insert(String::new()))?,
            "is" => value = Some(rich_text(xml, &element)?),
            "f" => has_formula = true,
            _ => {}
        }
    }
    let kind = cell.attribute("t");
    // Only a formula that gives text can have an empty result.
    let Some(value) = value.filter(|value| !value.is_empty() || kind.as_deref() == Some("str")) else {
        return Ok(if has_formula { UNCALCULATED } else { "" }.to_owned());
    };
    Ok(match kind.as_deref() {
        Some("s") => strings.get(&value).ok_or_else(damaged)?.to_owned(),
        Some("b") => if value == "0" { "FALSE" } else { "TRUE" }.to_owned(),
        None | Some("n") => formats.show(&value, cell.number("s").unwrap_or(0)),
        Some(_) => value,
    })
}

/// Of a name such as `B7`.
fn place_of(name: &str) -> Option<Place> {
    let (letters, digits) = name
        .split_at(name.find(|c: char| !c.is_ascii_alphabetic()).filter(|length| (1..=3).contains(length))?);
    let column = letters
        .bytes()
        .fold(0, |column, letter| 26 * column + u32::from(letter.to_ascii_uppercase() - b'A') + 1);
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column - 1))
}
