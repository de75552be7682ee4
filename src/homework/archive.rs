//! Turns bytes into named files. The bytes are a single hand-in or a course system's zip.

use std::io::{self, Cursor, Read, Seek};

use serde::{Deserialize, Serialize};
use zip::ZipArchive;

use super::{HomeworkError, hand_in, tidied};
use crate::words::{Message, msg, shortened};

/// The most text that is kept from one zip, in bytes. The zip itself may be of any size.
pub const MAX_ARCHIVE_BYTES: usize = 50 << 20;
/// The most files that are taken from one zip, and that are marked at a time.
pub(super) const MOST_FILES: usize = 2000;
/// Longer paths are shortened, because they are shown in tables and messages.
const MOST_PATH_CHARS: usize = 300;
/// The bytes with which every zip begins.
pub(super) const ZIP_SIGNATURE: &[u8] = b"PK";

/// One file of a class, for [`Marking`](super::Marking).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub(super) name: String,
    pub(super) text: Result<String, HomeworkError>,
}

impl File {
    /// Makes a file that could not be read, so that the marking lists it with `cause`.
    pub fn unreadable(name: &str, cause: &str) -> Self {
        Self::new(name, Err(msg!(archive_unreadable, cause = tidied(cause))))
    }

    fn new(name: &str, text: Result<String, Message>) -> Self {
        Self {
            name: shortened(&tidied(name), MOST_PATH_CHARS),
            text: text.map_err(HomeworkError),
        }
    }

    fn plain(name: &str, bytes: &[u8]) -> Self {
        if bytes.len() > hand_in::MOST_BYTES {
            return Self::new(name, Err(hand_in::too_large()));
        }
        Self::new(
            name,
            String::from_utf8(bytes.to_vec()).map_err(|_| msg!(hand_in_foreign)),
        )
    }
}

/// The limits on what is taken from one zip.
#[derive(Clone, Copy)]
struct ZipLimits {
    files: usize,
    bytes: usize,
    opens_zips: bool,
}

impl ZipLimits {
    const CLASS: Self = Self {
        files: MOST_FILES,
        bytes: MAX_ARCHIVE_BYTES,
        opens_zips: true,
    };
    /// The limits for a zip inside the class's zip. They are small, so that one student cannot use
    /// up the limits of the whole class.
    const STUDENT: Self = Self {
        files: 10,
        bytes: hand_in::MOST_BYTES,
        opens_zips: false,
    };
}

/// Returns the files in `bytes` if it is a zip, and otherwise `bytes` as one file. Nothing is
/// written to disk. Anything that is damaged or beyond a limit becomes a file that
/// [`Marking`](super::Marking) refuses with that cause.
pub fn unpack(name: &str, bytes: &[u8]) -> Vec<File> {
    unpack_from(name, Cursor::new(bytes))
}

/// Works like [`unpack`], but on a source of any size. An entry that is too large for a hand-in is
/// refused without being read.
pub fn unpack_from(name: &str, mut source: impl Read + Seek) -> Vec<File> {
    unpack_within(name, &mut source, ZipLimits::CLASS)
}

/// `Read` and `Seek` as one trait. It is used as a trait object, so that the zip reader is compiled
/// only once.
trait ReadAndSeek: Read + Seek {}

impl<T: Read + Seek> ReadAndSeek for T {}

fn unpack_within(name: &str, source: &mut dyn ReadAndSeek, limits: ZipLimits) -> Vec<File> {
    let refused = |cause| vec![File::new(name, Err(cause))];
    match read_limited(&mut *source) {
        Ok(start) if start.starts_with(ZIP_SIGNATURE) => {}
        Ok(start) => return vec![File::plain(name, &start)],
        Err(cause) => return vec![File::unreadable(name, &cause.to_string())],
    }
    match ZipArchive::new(source) {
        Ok(archive) if is_office_document(&archive) => refused(msg!(hand_in_foreign)),
        Ok(archive) => {
            let files = unpack_entries(name, archive, limits);
            if files.is_empty() {
                refused(msg!(archive_empty))
            } else {
                files
            }
        }
        Err(_) => refused(msg!(archive_damaged)),
    }
}

/// Reads at most one byte more than a hand-in can hold. That byte shows that a file is too large.
fn read_limited(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source
        .take(hand_in::MOST_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn unpack_entries(
    name: &str,
    mut archive: ZipArchive<&mut dyn ReadAndSeek>,
    limits: ZipLimits,
) -> Vec<File> {
    let (mut files, mut kept_bytes) = (Vec::new(), 0);
    for index in 0..archive.len() {
        let inner = archive
            .name_for_index(index)
            .and_then(Result::ok)
            .unwrap_or_default();
        if is_clutter(&inner) {
            continue;
        }
        if files.len() >= limits.files || kept_bytes >= limits.bytes {
            let cause = msg!(
                archive_over_limit,
                files = limits.files,
                kilobytes = limits.bytes / 1024
            );
            files.push(File::new(name, Err(cause)));
            break;
        }
        let path = format!("{name}/{inner}");
        let found = match read_entry(&mut archive, index) {
            Ok(bytes) if limits.opens_zips => {
                unpack_within(&path, &mut Cursor::new(bytes), ZipLimits::STUDENT)
            }
            Ok(bytes) => vec![File::plain(&path, &bytes)],
            Err(cause) => vec![File::new(&path, Err(cause))],
        };
        kept_bytes += found
            .iter()
            .flat_map(|file| &file.text)
            .map(String::len)
            .sum::<usize>();
        files.extend(found);
    }
    files
}

/// Unpacks one entry, but never more than a hand-in can hold, whatever size the zip states.
fn read_entry(
    archive: &mut ZipArchive<&mut dyn ReadAndSeek>,
    index: usize,
) -> Result<Vec<u8>, Message> {
    let entry = archive
        .by_index(index)
        .map_err(|_| msg!(archive_closed_entry))?;
    if entry.size() > hand_in::MOST_BYTES as u64 {
        return Err(hand_in::too_large());
    }
    let bytes = read_limited(entry).map_err(|_| msg!(archive_closed_entry))?;
    if bytes.len() > hand_in::MOST_BYTES {
        Err(hand_in::too_large())
    } else {
        Ok(bytes)
    }
}

/// Recognises office documents, such as `.docx` and `.odt` files. They are zips too, but hold no
/// hand-ins.
fn is_office_document(archive: &ZipArchive<&mut dyn ReadAndSeek>) -> bool {
    ["[Content_Types].xml", "mimetype"]
        .iter()
        .any(|part| archive.index_for_name(part).is_some())
}

/// Returns whether `path` is a folder, or one of the files that macOS and Windows leave in folders.
pub(crate) fn is_clutter(path: &str) -> bool {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    name.is_empty()
        || name.starts_with("._")
        || [".DS_Store", "Thumbs.db", "desktop.ini"].contains(&name)
}
