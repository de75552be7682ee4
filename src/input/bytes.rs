//! From a file's bytes to text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{MAX_INPUT_BYTES, ReadError, text, workbook};

/// A file's content as text for [`read`](crate::read).
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Decoded {
    /// The text. A workbook's sheet becomes tab-separated rows.
    pub text: String,
    /// What had to be guessed, if anything.
    pub note: Option<String>,
}

/// Decodes UTF-8, UTF-16, Windows-1252 or an xlsx workbook.
///
/// ```
/// assert_eq!(humpyard::decode(b"Z\xfcrich, Bern")?.text, "Zürich, Bern");
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// If the file is empty, binary, damaged or over the limit.
pub fn decode(bytes: &[u8]) -> Result<Decoded, ReadError> {
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(ReadError::too_large());
    } else if bytes.is_empty() {
        return Err(ReadError::new("the file is empty"));
    } else if bytes.starts_with(b"PK\x03\x04") {
        return workbook::decode(bytes);
    } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(ReadError::new(
            "this is an old or password-protected Office file; save it as xlsx or CSV",
        ));
    } else if bytes.starts_with(b"%PDF") {
        return Err(ReadError::new("this is a PDF file; copy the train out of it and paste that"));
    }
    let marked = Encoding::for_bom(bytes).or_else(|| Some((unmarked_utf16(bytes)?, 0)));
    let (encoding, mark) = marked.unwrap_or((UTF_8, 0));
    let decoded = match encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]) {
        Some(text) => Decoded { text: text.into_owned(), note: None },
        None if marked.is_some() => {
            return Err(ReadError::new(format!("this file is binary, or damaged {} text", encoding.name())));
        }
        None => windows_text(bytes)?,
    };
    if decoded.text.trim_end_matches('\u{1a}').contains(text::is_binary) {
        return Err(ReadError::new("this is a binary file, not text or an xlsx workbook"));
    }
    Ok(decoded)
}

/// Digits, separators and line ends have a zero byte in UTF-16, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |side| bytes.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let is_padding = |side: usize| zeros(side) * 8 > bytes.len() && zeros(1 - side) * 8 < zeros(side);
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(side, _)| is_padding(side))
        .map(|(_, encoding)| encoding)
}

fn windows_text(bytes: &[u8]) -> Result<Decoded, ReadError> {
    let text = WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned();
    // In a file of mixed encodings, one name would silently become two destinations.
    let utf8_letters: usize = bytes
        .utf8_chunks()
        .map(|chunk| chunk.valid().chars().filter(|c| ('À'..='ž').contains(c)).count())
        .sum();
    if utf8_letters > 0 && !text.contains(text::is_binary) {
        let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let error = ReadError::new("the file mixes UTF-8 with another encoding; save it as UTF-8");
        return Err(error.on_line(valid.matches('\n').count() + 1));
    }
    Ok(Decoded { text, note: Some("The file is not UTF-8, and was read as Windows-1252.".into()) })
}
