//! Bytes to named files: a hand-in as it is, or all that is in a course system's zip.

use std::io::{Cursor, Read};

use serde::{Deserialize, Serialize};
use zip::ZipArchive;

use super::{HomeworkError, hand_in, tidied};
use crate::words::{Message, msg, shortened};

/// The largest zip that is opened, and the most that is unpacked from it.
pub const MAX_ARCHIVE_BYTES: usize = 50 << 20;
pub(super) const MOST_FILES: usize = 2000;

/// One file of a class, for [`Marking`](super::Marking).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub(super) name: String,
    pub(super) text: Result<String, HomeworkError>,
}

impl File {
    /// A file that could not be read, to be listed with its cause.
    pub fn unreadable(name: &str, cause: &str) -> Self {
        Self::new(name, Err(msg!(archive_unreadable, cause = tidied(cause))))
    }

    fn new(name: &str, text: Result<String, Message>) -> Self {
        Self { name: shortened(&tidied(name), 300), text: text.map_err(HomeworkError) }
    }

    fn plain(name: &str, bytes: &[u8]) -> Self {
        if bytes.len() > hand_in::MOST_BYTES {
            return Self::new(name, Err(hand_in::too_large()));
        }
        Self::new(name, String::from_utf8(bytes.to_vec()).map_err(|_| msg!(hand_in_foreign)))
    }
}

/// What may still be taken from a zip.
#[derive(Clone, Copy)]
struct Allowance {
    files: usize,
    bytes: usize,
    opens_zips: bool,
}

impl Allowance {
    const CLASS: Self = Self { files: MOST_FILES, bytes: MAX_ARCHIVE_BYTES, opens_zips: true };
    /// Small, so that one student's zip cannot use up what the class is allowed.
    const STUDENT: Self = Self { files: 10, bytes: hand_in::MOST_BYTES, opens_zips: false };
}

/// The files in `bytes` if it is a zip, or else the one file that it is. Nothing is written to disk.
/// What is damaged or beyond a limit becomes a file that [`Marking`](super::Marking) refuses with
/// that cause.
pub fn unpack(name: &str, bytes: &[u8]) -> Vec<File> {
    unpack_within(name, bytes, Allowance::CLASS)
}

fn unpack_within(name: &str, bytes: &[u8], allowance: Allowance) -> Vec<File> {
    let refused = |cause| vec![File::new(name, Err(cause))];
    if !bytes.starts_with(b"PK") {
        return vec![File::plain(name, bytes)];
    } else if bytes.len() > MAX_ARCHIVE_BYTES {
        return refused(msg!(archive_too_large, megabytes = MAX_ARCHIVE_BYTES >> 20));
    }
    match ZipArchive::new(Cursor::new(bytes)) {
        Ok(archive) if is_office_document(&archive) => refused(msg!(hand_in_foreign)),
        Ok(archive) => Some(entries(name, archive, allowance))
            .filter(|files| !files.is_empty())
            .unwrap_or_else(|| refused(msg!(archive_empty))),
        Err(_) => refused(msg!(archive_damaged)),
    }
}

fn entries(name: &str, mut archive: ZipArchive<Cursor<&[u8]>>, allowance: Allowance) -> Vec<File> {
    let (mut files, mut unpacked) = (Vec::new(), 0);
    for index in 0..archive.len() {
        let inner = archive.name_for_index(index).and_then(Result::ok).unwrap_or_default();
        if is_clutter(&inner) {
            continue;
        }
        if files.len() >= allowance.files || unpacked >= allowance.bytes {
            let cause = msg!(archive_over_limit, files = allowance.files, kilobytes = allowance.bytes / 1024);
            files.push(File::new(name, Err(cause)));
            break;
        }
        let (path, mut bytes) = (format!("{name}/{inner}"), Vec::new());
        let known = files.len();
        match read_entry(&mut archive, index, &mut bytes) {
            Ok(()) if allowance.opens_zips => files.extend(unpack_within(&path, &bytes, Allowance::STUDENT)),
            Ok(()) => files.push(File::plain(&path, &bytes)),
            Err(cause) => files.push(File::new(&path, Err(cause))),
        }
        let kept: usize = files[known..].iter().flat_map(|file| &file.text).map(String::len).sum();
        unpacked += kept.max(bytes.len());
    }
    files
}

/// Never unpacks more than a hand-in can hold, whatever size the zip states.
fn read_entry(
    archive: &mut ZipArchive<Cursor<&[u8]>>,
    index: usize,
    bytes: &mut Vec<u8>,
) -> Result<(), Message> {
    let limit = hand_in::MOST_BYTES as u64;
    let entry = archive.by_index(index).map_err(|_| msg!(archive_closed_entry))?;
    if entry.size() > limit {
        return Err(hand_in::too_large());
    }
    let size = entry.take(limit + 1).read_to_end(bytes).map_err(|_| msg!(archive_closed_entry))?;
    if size as u64 > limit { Err(hand_in::too_large()) } else { Ok(()) }
}

/// These are zips too, but their parts are of no interest.
fn is_office_document(archive: &ZipArchive<Cursor<&[u8]>>) -> bool {
    ["[Content_Types].xml", "mimetype"].iter().any(|part| archive.index_for_name(part).is_some())
}

/// Folders, and what macOS and Windows leave in them.
fn is_clutter(path: &str) -> bool {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    name.is_empty() || name.starts_with("._") || [".DS_Store", "Thumbs.db", "desktop.ini"].contains(&name)
}
