//! Turns a file's bytes into text. On the page this runs in a worker of its own, because the tables
//! of encodings would make the page too large.

mod decoded;
mod encoding;
mod legacy;
mod workbook;

pub use self::decoded::{Decoded, FileOptions};
#[cfg(feature = "web")]
pub(crate) use self::encoding::ENCODINGS;
use super::{MAX_INPUT_BYTES, ReadError};
use crate::words::{Message, msg};

/// Decodes text in Unicode or a legacy encoding, or an xlsx or ods workbook.
///
/// ```
/// assert_eq!(humpyard::decode(b"Z\xfcrich, Bern")?.text, "Zürich, Bern");
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// Fails if the file is empty, of another format, damaged or over a limit.
pub fn decode(bytes: &[u8]) -> Result<Decoded, ReadError> {
    decode_with(bytes, &FileOptions::default())
}

/// Decodes a file as [`decode`] does, with the sheet or the encoding given.
///
/// ```
/// let mut options = humpyard::FileOptions::default();
/// options.encoding = Some("koi8-r".into());
/// assert_eq!(humpyard::decode_with(b"\xef\xcd\xd3\xcb", &options)?.text, "Омск");
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// Fails where [`decode`] does, and if there is no such sheet or encoding.
pub fn decode_with(bytes: &[u8], options: &FileOptions) -> Result<Decoded, ReadError> {
    if bytes.len() > MAX_INPUT_BYTES {
        Err(ReadError::too_large())
    } else if bytes.is_empty() {
        Err(msg!(file_empty).into())
    } else if bytes.starts_with(b"PK\x03\x04") {
        // These bytes begin a zip file, which every xlsx and ods workbook is.
        workbook::decode(bytes, options)
    } else if let Some(advice) = other_format(bytes) {
        Err(advice.into())
    } else if options.sheet.is_some() {
        Err(msg!(file_has_no_sheets).into())
    } else {
        encoding::decode(bytes, options.encoding.as_deref())
    }
}

/// Recognises a format that is not read by its first bytes, and returns advice for the user.
fn other_format(bytes: &[u8]) -> Option<Message> {
    let start = bytes
        .strip_prefix(b"\xef\xbb\xbf")
        .unwrap_or(bytes)
        .trim_ascii_start();
    let begins_with = |mark: &&[u8]| {
        start
            .get(..mark.len())
            .is_some_and(|first| first.eq_ignore_ascii_case(mark))
    };
    let begins = |marks: &[&[u8]]| marks.iter().any(begins_with);
    if begins(&[b"\xd0\xcf\x11\xe0"]) {
        Some(msg!(file_old_office))
    } else if begins(&[b"%PDF", b"{\\rtf"]) {
        Some(msg!(file_document))
    } else if begins(&[b"<?xml", b"<!doctype", b"<html", b"<table"]) {
        Some(msg!(file_markup))
    } else if begins(&[b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!\x1a", b"\xfd7zXZ"]) {
        Some(msg!(file_archive))
    } else {
        None
    }
}
