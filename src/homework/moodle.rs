//! Whose a file is, by the name that Moodle gives it or its folder: `Name_12_assignsubmission_file`.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Participant {
    pub name: String,
    /// It counts within one assignment, and is neither the user's id nor a student number.
    pub number: u64,
}

impl Participant {
    /// The outermost such name counts, since a student chooses those within it.
    pub(super) fn of(path: &str) -> Option<Self> {
        path.split(['/', '\\']).find_map(|part| {
            let (name, number) = part.split_once("_assignsubmission_")?.0.rsplit_once('_')?;
            Some(Self { name: name.replace('_', " "), number: number.parse().ok()? })
        })
    }
}
