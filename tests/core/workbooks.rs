//! Builds small workbooks for the reader's tests.

use std::fmt::Write as _;
use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

pub fn zip(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let quickly = SimpleFileOptions::default().compression_level(Some(1));
    for &(path, text) in parts {
        archive.start_file(path, quickly).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Builds an xlsx file. Each sheet is given as its name and its XML.
pub fn xlsx_with(sheets: &[(&str, &str)], styles: &str, settings: &str) -> Vec<u8> {
    let (mut list, mut links, mut parts) = (String::new(), String::new(), Vec::new());
    for (number, (name, xml)) in sheets.iter().enumerate() {
        write!(list, "<sheet name='{name}' r:id='r{number}'/>").unwrap();
        write!(
            links,
            "<Relationship Id='r{number}' Type='x/worksheet' Target='{number}.xml'/>"
        )
        .unwrap();
        parts.push((
            format!("xl/{number}.xml"),
            format!("<worksheet>{xml}</worksheet>"),
        ));
    }
    parts.push((
        "xl/workbook.xml".into(),
        format!("<workbook><sheets>{list}</sheets>{settings}</workbook>"),
    ));
    parts.push((
        "xl/_rels/workbook.xml.rels".into(),
        format!("<Relationships>{links}</Relationships>"),
    ));
    parts.push((
        "xl/styles.xml".into(),
        format!("<styleSheet>{styles}</styleSheet>"),
    ));
    zip(&parts
        .iter()
        .map(|(path, text)| (path.as_str(), text.as_str()))
        .collect::<Vec<_>>())
}

pub fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    xlsx_with(sheets, "", "")
}

/// Builds a workbook of one sheet, in which style 1 has the first number format, style 2 the
/// second, and so on.
pub fn formatted(codes: &[&str], xml: &str) -> Vec<u8> {
    let (mut formats, mut styles) = (String::new(), "<xf/>".to_owned());
    // Excel numbers a workbook's own formats from 164.
    for (id, code) in (164..).zip(codes) {
        write!(formats, "<numFmt numFmtId='{id}' formatCode='{code}'/>").unwrap();
        write!(styles, "<xf numFmtId='{id}'/>").unwrap();
    }
    xlsx_with(
        &[("A", xml)],
        &format!("<numFmts>{formats}</numFmts><cellXfs>{styles}</cellXfs>"),
        "",
    )
}

/// Builds a sheet's XML from lines with semicolons between the cells. A line that begins with `~`
/// is hidden.
pub fn sheet(text: &str, merges: &[&str]) -> String {
    let mut xml = String::new();
    for line in text.lines() {
        write!(xml, "<row hidden='{}'>", line.starts_with('~')).unwrap();
        for cell in line.trim_start_matches('~').split(';') {
            write!(xml, "<c t='inlineStr'><is><t>{cell}</t></is></c>").unwrap();
        }
        xml += "</row>";
    }
    merges
        .iter()
        .fold(xml, |xml, range| xml + "<mergeCell ref='" + range + "'/>")
}
