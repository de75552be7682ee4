//! Turns one sheet of an xlsx or ods workbook into tab-separated text. Each row stands on the line
//! of its own number.
//!
//! Only the parts that hold cells are unpacked, and everything that is kept counts against a limit.

mod archive;
mod chooser;
mod formats;
mod ods;
mod relationships;
mod sheet;
mod values;
mod xlsx;
mod xml;

use self::archive::Archive;
use self::chooser::SheetChooser;
use crate::input::{Decoded, FileOptions, ReadResult};
use crate::words::msg;

pub(super) fn decode(bytes: &[u8], options: &FileOptions) -> ReadResult<Decoded> {
    let mut archive = Archive::open(bytes)?;
    let mut chooser = SheetChooser::new(options.sheet.as_deref());
    if archive.has("xl/workbook.bin") || archive.has("Index/Document.iwa") {
        return Err(msg!(file_other_workbook).into());
    } else if archive.has("word/document.xml") || archive.has("ppt/presentation.xml") {
        return Err(msg!(file_document).into());
    } else if ods::has_password(&mut archive) {
        return Err(msg!(file_has_password).into());
    } else if archive.has("content.xml") {
        ods::read(&mut archive, &mut chooser)?;
    } else if archive.has("_rels/.rels") || archive.has("xl/workbook.xml") {
        xlsx::read(&mut archive, &mut chooser)?;
    } else {
        return Err(msg!(file_archive).into());
    }
    chooser.finish(options.encoding.is_some())
}
