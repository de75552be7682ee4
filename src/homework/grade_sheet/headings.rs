//! The headings that Moodle, Canvas and ILIAS give to their sheets' columns, in English and in
//! German.
//!
//! Case, spaces and punctuation do not count, because the systems change them between versions.

use crate::homework::names;

pub(super) type Headings = &'static [&'static str];

// These headings belong to Moodle's grading worksheet.
pub(super) const GRADE: Headings = &["Grade", "Bewertung"];
pub(super) const MAXIMUM_GRADE: Headings = &["Maximum grade", "Bestwertung", "Maximale Bewertung"];
pub(super) const SCALE: Headings = &["Scale", "Skala", "Bewertungsskala"];
pub(super) const FULL_NAME: Headings = &["Full name", "Vollständiger Name", "Name"];
pub(super) const CAN_BE_CHANGED: Headings =
    &["Grade can be changed", "Bewertung kann geändert werden"];
/// The text in the column [`CAN_BE_CHANGED`] for a grade that is locked.
pub(super) const NO: Headings = &["No", "Nein"];
pub(super) const GROUP: Headings = &["Group", "Gruppe"];

// These headings belong to Canvas's gradebook, where they are English in every language.
pub(super) const CANVAS_ID: Headings = &["ID"];
/// The first cell of the line that gives each column's full marks.
pub(super) const CANVAS_POINTS: Headings = &["Points Possible"];
/// The headings that show that a sheet comes from Canvas.
pub(super) const CANVAS_ONLY: Headings = &["Student", "SIS User ID", "SIS Login ID"];

// These headings belong to a list of users from ILIAS.
pub(super) const ILIAS_ID: Headings = &["usr_id"];
pub(super) const ILIAS_LOGIN: Headings = &["Login", "Username", "Benutzername", "Anmeldename"];

/// The columns that identify a student, or that hold something else that a mark must not replace.
const NOT_FOR_MARKS: Headings = &[
    "Identifier",
    "ID number",
    "ID-Nummer",
    "Integration ID",
    "Matrikelnummer",
    "Student number",
    "First name",
    "Last name",
    "Surname",
    "Vorname",
    "Nachname",
    "Email address",
    "E-Mail-Adresse",
    "Institution",
    "Department",
    "Abteilung",
    "Section",
    "Status",
    "Last downloaded from this course",
    "Zuletzt aus diesem Kurs geladen",
];

/// The endings of headings in Moodle's gradebook whose columns hold letters or comments.
const NOT_NUMERIC_ENDINGS: [&str; 4] = ["(letter)", "(feedback)", "(note)", "(notenstufe)"];

/// The beginnings of the heading of the total that Moodle's gradebook adds up itself.
const TOTAL_BEGINNINGS: [&str; 2] = ["course total", "kurs gesamt"];

/// Headings that show that a sheet is German. The language decides the decimal separator if no
/// number shows it.
const GERMAN: Headings = &[
    "Bewertung",
    "Bestwertung",
    "Vorname",
    "Nachname",
    "Matrikelnummer",
    "Note",
    "Punkte",
];
/// Headings that show that a sheet is English.
const ENGLISH: Headings = &[
    "Grade",
    "Mark",
    "Points",
    "First name",
    "Last name",
    "Surname",
    "Student",
];

pub(super) fn is_among(heading: &str, known: Headings) -> bool {
    let key = names::key(heading);
    known.iter().any(|known| names::key(known) == key)
}

pub(super) fn is_not_for_marks(heading: &str) -> bool {
    let lists = [
        NOT_FOR_MARKS,
        MAXIMUM_GRADE,
        FULL_NAME,
        GROUP,
        CANVAS_ID,
        CANVAS_ONLY,
        ILIAS_ID,
        ILIAS_LOGIN,
    ];
    let in_lower_case = heading.trim().to_lowercase();
    let is_listed = lists.iter().any(|known| is_among(heading, known));
    let is_not_numeric = NOT_NUMERIC_ENDINGS
        .iter()
        .any(|ending| in_lower_case.ends_with(ending));
    let is_total = TOTAL_BEGINNINGS
        .iter()
        .any(|beginning| in_lower_case.starts_with(beginning));
    is_listed || is_not_numeric || is_total
}

/// Returns whether more of the headings are German than English, or `None` in a tie.
pub(super) fn are_german(headings: &[&str]) -> Option<bool> {
    let count = |known| {
        headings
            .iter()
            .filter(|heading| is_among(heading, known))
            .count()
    };
    let (german, english) = (count(GERMAN), count(ENGLISH));
    (german != english).then_some(german > english)
}
