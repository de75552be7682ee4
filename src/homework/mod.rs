//! Homework that marks itself, with no server.
//!
//! An [`Assignment`] is shared as a link. Together with a student's name, it decides that student's
//! trains. The student hands in a file of moves and answers, and [`Marking`] replays them on the
//! same trains.
//!
//! ```
//! use humpyard::homework::{Marking, unpack};
//!
//! let hand_in = br#"{"format": "humpyard-hand-in", "version": 1, "student": "007",
//!     "assignment": "1.ye1.1..fc08d2fe", "work": [{"yardmaster": []}]}"#;
//! let files = [unpack("007.json", hand_in), unpack("notes.txt", b"Sorry, I was ill.")].concat();
//! let mut marking = Marking::new(files, None);
//! marking.finish();
//! assert_eq!((marking.rows()[0].student(), marking.rows()[0].total()), ("007", 0));
//! assert_eq!(marking.refused()[0].file, "notes.txt");
//! ```

pub(crate) mod account;
pub(crate) mod archive;
pub(crate) mod assignment;
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) mod attempt;
#[cfg(any(feature = "web", test))]
#[cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]
pub(crate) mod grade_sheet;
pub(crate) mod gradebook;
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) mod hand_in;
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) mod mark;
mod marking;
mod names;
pub(crate) mod notes;
#[cfg(any(feature = "web", test))]
pub(crate) mod overview;
pub(crate) mod own_train;
mod owners;
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) mod predictions;
mod questions;
mod roster;
mod row;
pub(crate) mod student;
mod student_trains;
pub(crate) mod task;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use self::archive::{File, MAX_ARCHIVE_BYTES, unpack, unpack_from};
pub use self::assignment::Assignment;
pub use self::marking::{Marking, Refusal};
pub use self::row::Row;
pub use self::task::Task;
use crate::words::Message;

/// The reason why an assignment, a name or a file was refused. It displays as a clause that can
/// follow a colon.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[error("{0}")]
pub struct HomeworkError(Message);

impl HomeworkError {
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn message(&self) -> Message {
        self.0.clone()
    }
}

/// The version of an assignment, which its link and its hand-ins share. The version decides how
/// trains and questions are drawn, and how work is marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Version {
    One = 1,
    Two = 2,
}

/// Hashes `text` with 64-bit FNV-1a, and folds the result to 32 bits. Links and students' trains
/// depend on this hash, so it must never change.
pub(crate) fn fingerprint(text: &str) -> u32 {
    const FNV_OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
    const FNV_PRIME: u64 = 0x100_0000_01b3;
    let mut hash = FNV_OFFSET_BASIS;
    for byte in text.bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME);
    }
    (hash ^ (hash >> 32)) as u32
}

/// Puts `text` on one line with single spaces, and removes its invisible characters.
fn tidied(text: &str) -> String {
    let visible = text.replace(is_invisible, "");
    visible.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Returns whether `character` could move a terminal's cursor, hide in a name, or reverse the
/// direction of writing.
fn is_invisible(character: char) -> bool {
    let code = u32::from(character);
    let is_control = character.is_control() && !character.is_whitespace();
    // These are the soft hyphen, the zero-width space, the word joiner, the invisible operators
    // and the byte order mark.
    let has_no_width = matches!(code, 0xad | 0x200b | 0x2060..=0x2065 | 0xfeff);
    let sets_direction = matches!(code, 0x200e | 0x200f | 0x202a..=0x202e | 0x2066..=0x2069);
    is_control || has_no_width || sets_direction
}
