//! The zip file that holds a workbook's parts.

use std::io::{Cursor, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};
use zip::ZipArchive;

use crate::input::{ReadError, ReadResult};
use crate::words::msg;

/// The limit for all unpacked parts together. A sheet of 100,000 cars in ten columns takes about
/// half of it.
const MAX_UNPACKED_MB: usize = 100;

pub(super) fn damaged() -> ReadError {
    msg!(file_damaged_workbook).into()
}

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The number of bytes that may still be unpacked.
    room: u64,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> ReadResult<Self> {
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
        Ok(Self {
            zip,
            room: MAX_UNPACKED_MB as u64 * 1024 * 1024,
        })
    }

    /// Finds a part, whatever its capitals and slashes. Some programs name a part differently from
    /// their own references to it.
    fn find(&self, path: &str) -> Option<usize> {
        (0..self.zip.len()).find(|&index| {
            let name = self.zip.name_for_index(index).and_then(Result::ok);
            name.is_some_and(|name| name.replace('\\', "/").eq_ignore_ascii_case(path))
        })
    }

    pub fn has(&self, path: &str) -> bool {
        self.find(path).is_some()
    }

    /// Unpacks a part as text. It unpacks no more than the stated size, so a false size cannot get
    /// around the limit.
    pub fn part(&mut self, path: &str) -> ReadResult<String> {
        let index = self.find(path).ok_or_else(damaged)?;
        let entry = self.zip.by_index(index).map_err(|_| damaged())?;
        let size = entry.size();
        self.room = self
            .room
            .checked_sub(size)
            .ok_or_else(|| msg!(file_unpacks_too_large, limit = MAX_UNPACKED_MB))?;
        let mut bytes = Vec::with_capacity(size as usize + 1);
        // Asking for one byte more reaches the end, where the checksum is tested.
        let length = entry
            .take(size + 1)
            .read_to_end(&mut bytes)
            .map_err(|_| damaged())?;
        if length as u64 == size {
            xml_text(bytes).ok_or_else(damaged)
        } else {
            Err(damaged())
        }
    }
}

/// Decodes a part, which is in UTF-8 or in UTF-16. UTF-16 is known by its byte-order mark, or else
/// by the zero byte in its first `<`.
fn xml_text(bytes: Vec<u8>) -> Option<String> {
    let encoding = match bytes[..] {
        [0xff, 0xfe, ..] | [b'<', 0, ..] => UTF_16LE,
        [0xfe, 0xff, ..] | [0, b'<', ..] => UTF_16BE,
        _ => return String::from_utf8(bytes).ok(),
    };
    let (text, is_malformed) = encoding.decode_with_bom_removal(&bytes);
    (!is_malformed).then(|| text.into_owned())
}
