//! An xlsx workbook as tab-separated text, with each row on the line of its number.

use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, SheetVisible, Xlsx};

use super::error::quoted;
use super::{Decoded, MAX_INPUT_BYTES, ReadError, read};

fn damaged(error: impl std::fmt::Display) -> ReadError {
    ReadError::new(format!("this is a zip file but no readable xlsx workbook ({error})"))
}

/// Takes the first sheet with a destination column, or else the first that holds anything.
pub(super) fn decode(bytes: &[u8]) -> Result<Decoded, ReadError> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let visible = workbook.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let names: Vec<_> = visible.map(|sheet| sheet.name.clone()).collect();
    let mut room = MAX_INPUT_BYTES;
    let mut sheets = Vec::new();
    for name in names {
        let text = sheet_text(&mut workbook, &name, room)?;
        room = room.saturating_sub(text.len());
        if !text.trim().is_empty() {
            sheets.push((name, text));
        }
    }
    let has_several = sheets.len() > 1;
    // A sheet of notes reads as a sequence of words, so even a list with a fault comes before it.
    let rank = |(_, text): &(String, String)| {
        read(text).map_or(1, |reading| if reading.column.is_some() { 0 } else { 2 })
    };
    let (name, text) = sheets
        .into_iter()
        .min_by_key(|sheet| has_several.then(|| rank(sheet)))
        .ok_or_else(|| ReadError::new("the workbook is empty"))?;
    Ok(Decoded { text, note: has_several.then(|| format!("Read the sheet {}.", quoted(&name))) })
}

/// Really unpacks, since the sizes that a zip file states may be false.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), ReadError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut room = MAX_INPUT_BYTES as u64;
    for index in 0..archive.len() {
        let size = io::copy(&mut archive.by_index(index).map_err(damaged)?.take(room + 1), &mut io::sink())
            .map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(|| {
            ReadError::new(
                "the workbook unpacks to more than 10 MB, which is the limit; save the list as CSV",
            )
        })?;
    }
    Ok(())
}

/// Goes cell by cell: a whole range would allocate every empty cell up to the farthest one.
fn sheet_text(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str, room: usize) -> Result<String, ReadError> {
    let mut cells = match workbook.worksheet_cells_reader(name) {
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(String::new()),
        cells => cells.map_err(damaged)?,
    };
    let mut text = String::new();
    let (mut row, mut column) = (0, 0);
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let value = Data::from(cell.get_value().clone()).to_string().replace(['\t', '\r', '\n'], " ");
        let (at_row, at_column) = cell.get_position();
        if value.is_empty() {
            continue;
        }
        if (at_row, at_column) < (row, column) {
            return Err(damaged("its cells are out of order"));
        }
        let (line_ends, tabs) = (at_row - row, if at_row == row { at_column - column } else { at_column });
        if (text.len() + value.len()) as u64 + u64::from(line_ends) + u64::from(tabs) > room as u64 {
            return Err(ReadError::too_large());
        }
        text.extend(
            std::iter::repeat_n('\n', line_ends as usize).chain(std::iter::repeat_n('\t', tabs as usize)),
        );
        // Quotes keep a cell whole however the text is split later.
        if value.contains([',', ';', '"']) {
            text.extend(["\"", &value.replace('"', "\"\""), "\""]);
        } else {
            text.push_str(&value);
        }
        (row, column) = (at_row, at_column);
    }
    Ok(text)
}
