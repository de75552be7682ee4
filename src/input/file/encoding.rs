//! Which encoding a text file is in.

use encoding_rs::{Encoding, ISO_2022_JP, UTF_8, UTF_16BE, UTF_16LE};

use super::Decoded;
use super::legacy::{self, strictly};
use crate::input::text::{excerpt, is_binary};
use crate::input::{Outcome, ReadError};
use crate::words::msg;

/// Those that the page offers, by the names that [`Decoded::encoding`] has.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) const ENCODINGS: &str = "UTF-8 UTF-16LE UTF-16BE windows-1252 windows-1250 windows-1251 windows-1253 \
    windows-1254 windows-1255 windows-1256 windows-1257 ISO-8859-2 ISO-8859-5 KOI8-U IBM866 IBM850 macintosh GBK \
    Big5 Shift_JIS EUC-JP EUC-KR";

pub(super) fn decode(bytes: &[u8], told: Option<&str>) -> Outcome<Decoded> {
    let decoded = |text, name: &str, note| Decoded {
        encoding: Some(name.to_owned()),
        ..Decoded::new(text, note)
    };
    if let Some(label) = told {
        let charset = legacy::Charset::named(label)
            .ok_or_else(|| msg!(file_unknown_encoding, name = excerpt(label)))?;
        let text = charset
            .decode(bytes)
            .ok_or_else(|| msg!(file_not_in_encoding, encoding = charset.name()))?;
        return Ok(decoded(text, charset.name(), None));
    }
    if let Some(text) = utf32(bytes) {
        return Ok(Decoded::new(text, None));
    }
    if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        let text = strictly(encoding, &bytes[mark..])
            .ok_or_else(|| msg!(file_not_in_encoding, encoding = encoding.name()))?;
        return Ok(decoded(text, encoding.name(), None));
    }
    if let Some((encoding, text)) = unmarked_utf16(bytes).or_else(|| escaped_japanese(bytes)) {
        return Ok(decoded(text, encoding.name(), None));
    }
    // Some programs fill a file's last block with zeros.
    let bytes = &bytes[..bytes
        .iter()
        .rposition(|&byte| byte != 0)
        .map_or(bytes.len(), |last| last + 1)];
    let controls = bytes
        .iter()
        .filter(|&&byte| byte < 0x80 && byte != 0x1a && is_binary(byte.into()))
        .count();
    let is_picture = bytes.starts_with(b"\x89PNG") || bytes.starts_with(b"\xff\xd8\xff");
    // A stray control character is left for the reader, which says where it stands.
    if let Some(text) = strictly(UTF_8, bytes).filter(|_| 3 * controls <= bytes.len()) {
        return Ok(decoded(text, UTF_8.name(), None));
    } else if is_picture || 20 * controls > bytes.len() {
        return Err(msg!(file_binary).into());
    }
    refuse_mixed(bytes)?;
    let (charset, text) = legacy::guess(bytes);
    // Written as people know it.
    let encoding = charset.name().replace("windows", "Windows");
    Ok(decoded(
        text,
        charset.name(),
        Some(msg!(file_encoding_guessed, encoding)),
    ))
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let (units, []) = bytes.as_chunks::<4>() else {
        return None;
    };
    let order = [u32::from_le_bytes, u32::from_be_bytes]
        .into_iter()
        .find(|order| order(units[0]) == 0xfeff)?;
    units[1..]
        .iter()
        .map(|&unit| char::from_u32(order(unit)))
        .collect()
}

/// Digits, separators and line ends have a zero byte in UTF-16, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<(&'static Encoding, String)> {
    let zeros = |side| {
        bytes
            .iter()
            .skip(side)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let is_padding = |side: usize| {
        zeros(side) * 40 > bytes.len() && zeros(side) > 1 && zeros(1 - side) * 2 < zeros(side)
    };
    let (_, encoding) = [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(side, _)| is_padding(side))?;
    strictly(encoding, bytes)
        .filter(|text| !text.trim_end_matches('\u{1a}').contains(is_binary))
        .map(|text| (encoding, text))
}

fn escaped_japanese(bytes: &[u8]) -> Option<(&'static Encoding, String)> {
    let has_escape = bytes.windows(2).any(|pair| pair == b"\x1b$");
    Some((
        ISO_2022_JP,
        has_escape.then(|| strictly(ISO_2022_JP, bytes))??,
    ))
}

/// In a file of mixed encodings, one name would silently become two destinations.
fn refuse_mixed(bytes: &[u8]) -> Outcome {
    let words = || {
        bytes
            .split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic())
            .filter(|word| !word.is_ascii())
    };
    let valid = || words().filter_map(|word| str::from_utf8(word).ok());
    // Some Chinese words are valid UTF-8 by chance, but few, and not as Latin words.
    let is_latin = |word: &str| {
        word.bytes().filter(u8::is_ascii).count() >= 2
            && word
                .chars()
                .all(|c| c.is_ascii() || ('À'..='ž').contains(&c))
    };
    let is_long = |word: &&str| word.len() >= 6;
    if valid().any(is_latin) || 3 * valid().filter(is_long).count() > words().count() {
        let before = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        return Err(
            ReadError::from(msg!(file_mixed_encodings)).on_line(before.matches('\n').count() + 1)
        );
    }
    Ok(())
}
