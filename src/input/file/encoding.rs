//! Finds a text file's encoding, and decodes the file.

use encoding_rs::{Encoding, ISO_2022_JP, UTF_8, UTF_16BE, UTF_16LE};

use super::Decoded;
use super::legacy::{self, strictly};
use crate::input::text::{excerpt, is_binary};
use crate::input::{ReadError, ReadResult};
use crate::words::msg;

/// The encodings that the page offers, by the names that [`Decoded::encoding`] has.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) const ENCODINGS: &str = "UTF-8 UTF-16LE UTF-16BE windows-1252 windows-1250 \
    windows-1251 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 ISO-8859-2 \
    ISO-8859-5 KOI8-U IBM866 IBM850 macintosh GBK Big5 Shift_JIS EUC-JP EUC-KR";

/// Valid UTF-8 counts as text if it has at least this many bytes for each control character.
const UTF8_BYTES_PER_CONTROL: usize = 3;
/// Other files need more bytes for each control character, because any bytes are valid in some
/// legacy encoding.
const LEGACY_BYTES_PER_CONTROL: usize = 20;
/// UTF-16 has more than one zero in this many bytes, even if its names are all Chinese.
const UTF16_BYTES_PER_ZERO: usize = 40;
/// Old DOS programs end a file with this character.
const CTRL_Z: u8 = 0x1a;

pub(super) fn decode(bytes: &[u8], chosen: Option<&str>) -> ReadResult<Decoded> {
    let decoded = |text, name: &str, note| Decoded {
        encoding: Some(name.to_owned()),
        ..Decoded::new(text, note)
    };
    if let Some(label) = chosen {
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
    let last_filled = bytes.iter().rposition(|&byte| byte != 0);
    let bytes = last_filled.map_or(bytes, |last| &bytes[..=last]);
    let is_control = |byte: &&u8| byte.is_ascii() && **byte != CTRL_Z && is_binary((**byte).into());
    let controls = bytes.iter().filter(is_control).count();
    let is_picture = bytes.starts_with(b"\x89PNG") || bytes.starts_with(b"\xff\xd8\xff");
    // A stray control character is left for the reader, which says where it stands.
    if UTF8_BYTES_PER_CONTROL * controls <= bytes.len()
        && let Some(text) = strictly(UTF_8, bytes)
    {
        return Ok(decoded(text, UTF_8.name(), None));
    } else if is_picture || LEGACY_BYTES_PER_CONTROL * controls > bytes.len() {
        return Err(msg!(file_binary).into());
    }
    refuse_mixed(bytes)?;
    let (charset, text) = legacy::guess(bytes);
    // The note spells "Windows" with a capital, as people know it.
    let encoding = charset.name().replace("windows", "Windows");
    Ok(decoded(
        text,
        charset.name(),
        Some(msg!(file_encoding_guessed, encoding)),
    ))
}

/// Decodes UTF-32 that begins with a byte-order mark. `bytes` must not be empty.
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

/// Decodes UTF-16 that has no byte-order mark. It is known by its digits, separators and line ends,
/// which have a zero byte that is always on the same side.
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
        let (own, other) = (zeros(side), zeros(1 - side));
        let are_enough = own > 1 && UTF16_BYTES_PER_ZERO * own > bytes.len();
        are_enough && own > 2 * other
    };
    let (_, encoding) = [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(side, _)| is_padding(side))?;
    strictly(encoding, bytes)
        .filter(|text| {
            !text
                .trim_end_matches(char::from(CTRL_Z))
                .contains(is_binary)
        })
        .map(|text| (encoding, text))
}

fn escaped_japanese(bytes: &[u8]) -> Option<(&'static Encoding, String)> {
    let has_escape = bytes.windows(2).any(|pair| pair == b"\x1b$");
    if !has_escape {
        return None;
    }
    Some((ISO_2022_JP, strictly(ISO_2022_JP, bytes)?))
}

/// Refuses a file that is partly UTF-8 and partly not. In such a file, one name would silently
/// become two destinations.
fn refuse_mixed(bytes: &[u8]) -> ReadResult {
    /// A valid word with this many ASCII letters beside its accented ones is a Latin word.
    const LEAST_ASCII_LETTERS: usize = 2;
    /// A word of this many bytes, or two Chinese characters, is seldom valid UTF-8 by chance.
    const LONG_WORD_BYTES: usize = 6;
    let words = || {
        bytes
            .split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic())
            .filter(|word| !word.is_ascii())
    };
    let valid = || words().filter_map(|word| str::from_utf8(word).ok());
    // A few Chinese words in a legacy encoding are valid UTF-8 by chance, but they do not look like
    // Latin words.
    let is_latin = |word: &str| {
        word.bytes().filter(u8::is_ascii).count() >= LEAST_ASCII_LETTERS
            && word
                .chars()
                .all(|c| c.is_ascii() || ('À'..='ž').contains(&c))
    };
    let long_words = valid().filter(|word| word.len() >= LONG_WORD_BYTES).count();
    let over_a_third_are_valid = 3 * long_words > words().count();
    if valid().any(is_latin) || over_a_third_are_valid {
        let before = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        return Err(
            ReadError::from(msg!(file_mixed_encodings)).on_line(before.matches('\n').count() + 1)
        );
    }
    Ok(())
}
