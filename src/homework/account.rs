//! The account of a student or a group in a course system. It is read from the name that the system
//! gives to their file or folder.

use serde::{Deserialize, Serialize};

use super::names;
use super::student::safe_for_file_name;
use crate::words::{Message, msg};

/// The smallest number that is taken for a likely Canvas id. Canvas numbers all uploads of a site
/// in turn, so a smaller number is more likely part of a name that a teacher chose.
const LEAST_LIKELY_ID: u64 = 100;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Account {
    /// The name as the file name spells it. With blind marking, it is the same word for everyone.
    pub name: String,
    /// The id that the system gave the account. Moodle's default group and Canvas's anonymous
    /// students have none.
    pub number: Option<u64>,
    #[serde(default)]
    pub system: CourseSystem,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum CourseSystem {
    /// The account's number belongs to a participant in one assignment or to a group. The file name
    /// does not say which.
    #[default]
    Moodle,
    /// The account's number is the user's id.
    Canvas {
        /// The file name up to and including its ids. Canvas accepts a feedback file only if its
        /// name begins with this text.
        file_start: String,
        /// Whether the numbers are large enough for ids, unlike those in `homework_3_1_ada.json`.
        has_likely_ids: bool,
    },
    /// The account's number is the user's id.
    Ilias { login: String },
}

/// The key that tells accounts apart: the system's name, the account's number, and the key of its
/// name. The last is empty where the number is enough.
pub(super) type AccountId = (&'static str, Option<u64>, String);

impl CourseSystem {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Moodle => "Moodle",
            Self::Canvas { .. } => "Canvas",
            Self::Ilias { .. } => "ILIAS",
        }
    }
}

impl Account {
    /// Returns the account that one part of a path stands for, if the part has the form of a course
    /// system's names.
    pub(super) fn named_by(part: &str, is_folder: bool) -> Option<Self> {
        let account = Self::in_moodle(part).or_else(|| Self::in_canvas(part));
        if account.is_none() && is_folder {
            return Self::in_ilias(part);
        }
        account
    }

    /// Reads `Name_12_assignsubmission_file`, which is a folder or the start of a file name.
    fn in_moodle(part: &str) -> Option<Self> {
        let (start, _) = part.split_once("_assignsubmission_")?;
        let numbered = start
            .rsplit_once('_')
            .and_then(|(name, digits)| Some((name, number(digits)?)));
        let name = numbered.map_or(start, |(name, _)| name).replace('_', " ");
        Some(Self {
            name,
            number: numbered.map(|(_, number)| number),
            system: CourseSystem::Moodle,
        })
    }

    /// Reads `lastfirst_501_9001_name`, where 501 is the user's id and 9001 the upload's. `LATE`
    /// may stand before the ids.
    fn in_canvas(part: &str) -> Option<Self> {
        let fields: Vec<_> = part.split('_').collect();
        if let Some(account) = Self::anonymous_in_canvas(&fields) {
            return Some(account);
        }
        let user_index = canvas_user_index(&fields)?;
        let user = fields[user_index];
        let name = canvas_name(&fields[..user_index], user)?;
        let (last_id_index, has_likely_ids) = match fields[user_index + 1..] {
            // A text or a link that was entered in Canvas is not an upload, and has no id of its
            // own.
            ["text.html" | "link.html"] => (user_index, true),
            [upload, rest, ..] if number(upload).is_some() && !is_date(user, upload, rest) => {
                // In `homework_3_2026_ada.json`, the large number is a year.
                let has_year = !is_likely_id(user) && number(upload).is_some_and(is_year);
                (user_index + 1, is_likely_id(upload) && !has_year)
            }
            _ => return None,
        };
        Some(Self {
            name,
            number: number(user),
            system: CourseSystem::Canvas {
                file_start: fields[..=last_id_index].join("_"),
                has_likely_ids,
            },
        })
    }

    /// Reads the fields of `anon_a1B2c_9001_name`, where a code replaces the name and the user's
    /// id. `LATE` may stand first.
    fn anonymous_in_canvas(fields: &[&str]) -> Option<Self> {
        let start = usize::from(fields[0] == "LATE");
        let ["anon", code, upload, _, ..] = fields[start..] else {
            return None;
        };
        number(upload)?;
        Some(Self {
            name: format!("anon {code}"),
            number: None,
            system: CourseSystem::Canvas {
                file_start: fields[..start + 3].join("_"),
                has_likely_ids: true,
            },
        })
    }

    /// Reads `Last_First_login_601`. ILIAS writes `_` for each letter that has no spelling in
    /// ASCII.
    fn in_ilias(folder: &str) -> Option<Self> {
        let (names, digits) = folder.rsplit_once('_')?;
        let [last, first, login] = names.splitn(3, '_').collect::<Vec<_>>()[..] else {
            return None;
        };
        let (name, login) = (format!("{last} {first}"), login.trim_start_matches('_'));
        if login.is_empty() || name.contains(|character: char| character.is_ascii_digit()) {
            return None;
        }
        let name = if name.trim().is_empty() {
            login
        } else {
            name.trim()
        };
        let system = CourseSystem::Ilias {
            login: login.into(),
        };
        Some(Self {
            name: name.into(),
            number: Some(number(digits)?),
            system,
        })
    }

    pub(super) fn id(&self) -> AccountId {
        // Only in Moodle can one number stand for two accounts: a group and a participant.
        let name_counts = self.system == CourseSystem::Moodle || self.number.is_none();
        let name = match &self.system {
            _ if !name_counts => String::new(),
            // Canvas's anonymous codes can differ only in their case.
            CourseSystem::Canvas { .. } => self.name.clone(),
            _ => names::key(&self.name),
        };
        (self.system.name(), self.number, name)
    }

    /// Returns whether `name` is this account's name. The words may be rotated, and what a file
    /// name cannot spell is ignored.
    pub(super) fn has_name(&self, name: &str) -> bool {
        let own = names::key(&self.name);
        let is_ilias = matches!(self.system, CourseSystem::Ilias { .. });
        let is_own = |key: &String| *key == own || (is_ilias && names::without_accents(key) == own);
        names::keys_in_any_order(name).iter().any(is_own)
    }

    /// Describes the account for the teacher, such as "in Canvas: rothada, user 501".
    pub fn description(&self) -> Message {
        let (name, system) = (self.name.as_str(), self.system.name());
        match (self.number.map(|number| number.to_string()), &self.system) {
            (None, _) => msg!(row_account, system, name),
            (Some(number), CourseSystem::Moodle) => msg!(row_participant, name, number),
            (Some(number), _) => msg!(row_user, system, name, number),
        }
    }

    /// Returns the name of the account's feedback file, without its extension. The name begins as
    /// the system's own file names do.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(super) fn feedback_name(&self) -> String {
        let name = safe_for_file_name(&self.name);
        let number = self
            .number
            .map(|number| format!("_{number}"))
            .unwrap_or_default();
        match &self.system {
            CourseSystem::Moodle => format!("{name}{number}_assignsubmission_file_feedback"),
            CourseSystem::Canvas { file_start, .. } => format!("{file_start}_feedback"),
            CourseSystem::Ilias { login } => {
                format!("{name}_{}{number}_feedback", safe_for_file_name(login))
            }
        }
    }
}

/// Returns the index of the user's id among the fields of a Canvas file name. It is usually the
/// first number after the first field.
fn canvas_user_index(fields: &[&str]) -> Option<usize> {
    let first_number = (1..fields.len()).find(|&index| number(fields[index]).is_some())?;
    // A group's name may end in a small number of its own, as in `team_1_501_9001_name`.
    if let [small, user, upload, _, ..] = fields[first_number..]
        && !is_likely_id(small)
        && is_likely_id(user)
        && is_likely_id(upload)
    {
        return Some(first_number + 1);
    }
    Some(first_number)
}

/// Returns the account's name, from the fields that stand before the id `user`. Returns `None` if
/// Canvas cannot have written them, since it writes names in lower case and without spaces.
fn canvas_name(fields: &[&str], user: &str) -> Option<String> {
    let mut words = fields.to_vec();
    words.retain(|field| !field.eq_ignore_ascii_case("late"));
    let name = words.join(" ");
    if fields[0].contains(' ') || name.contains(char::is_uppercase) {
        return None;
    }
    // Canvas drops some characters from a name, which may leave nothing of it.
    Some(if name.trim().is_empty() {
        user.to_owned()
    } else {
        name
    })
}

fn is_likely_id(field: &str) -> bool {
    number(field).is_some_and(|id| id >= LEAST_LIKELY_ID)
}

/// Parses an id as course systems write it: digits only, with no leading zero.
pub(super) fn number(digits: &str) -> Option<u64> {
    digits
        .parse()
        .ok()
        .filter(|number: &u64| number.to_string() == digits)
}

fn is_year(number: u64) -> bool {
    (2000..=2099).contains(&number)
}

/// Returns whether three fields of a file name begin with a date, such as `2026_12_24` or
/// `24_12_2026.json`, or with a date and a time, such as `20261224_1015`.
fn is_date(first: &str, second: &str, rest: &str) -> bool {
    let value = |digits: &str| digits.parse::<u64>().unwrap_or(0);
    let third = rest.split('.').next().unwrap_or(rest);
    let is_day = |number| (1..=31).contains(&number);
    // A time is written as `hhmm` or `hhmmss`.
    let is_time = [4, 6].contains(&second.len());
    let (first, second, third) = (value(first), value(second), value(third));

    // A month is checked as if it were a day, so that the two may stand in either order.
    let is_joined_date =
        is_year(first / 10_000) && is_day(first / 100 % 100) && is_day(first % 100);
    let has_year_first = is_year(first) && is_day(second) && is_day(third);
    let has_year_last = is_day(first) && is_day(second) && is_year(third);
    (is_joined_date && is_time) || has_year_first || has_year_last
}
