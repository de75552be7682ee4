//! Tests on whole downloads from Moodle and Canvas with their grade sheets, which are in
//! `tests/data/marking`.

use super::*;
use crate::homework::grade_sheet::{Filling, GradeSheet, Matching, points};

struct Filled {
    /// The mark that each student's line gets, or the name of the message that says why it
    /// gets none.
    lines: Vec<String>,
    matching: Matching,
}

fn filled(zip: &str, sheet: &str) -> Filled {
    let marking = marked(zip, &sample(zip));
    let sheet = GradeSheet::read(&sample(sheet)).unwrap();
    let rows: Vec<_> = marking.rows().iter().collect();
    let matching = sheet.matching(sheet.suggested_name_columns(&rows), false, &rows);
    let column = sheet.mark_column().or_else(|| {
        sheet
            .headings()
            .iter()
            .position(|text| text.contains("Yard"))
    });
    let column = column.unwrap();
    assert_eq!(sheet.objection_to(column), None);
    let filling = Filling {
        column,
        full_points: sheet.full_points(column).and_then(points).unwrap_or(100.0),
        has_decimal_comma: sheet.shows_decimal_comma(column) == Some(true),
    };
    let saved = GradeSheet::read(&sheet.filled(filling, &matching.matches)).unwrap();
    let marks = matching
        .matches
        .iter()
        .map(|found| (found.line, saved.text(found.line, column).to_owned()));
    let causes = matching
        .unfilled_lines
        .iter()
        .map(|(line, cause)| (*line, cause.name().to_owned()));
    let mut lines: Vec<_> = marks.chain(causes).collect();
    lines.sort();
    Filled {
        lines: lines.into_iter().map(|(_, text)| text).collect(),
        matching,
    }
}

#[test]
fn each_student_gets_their_own_share_of_the_sheets_full_marks() {
    for (zip, sheet, expected) in [
        ("moodle.zip", "worksheet-4.5.csv", ["3.3", "0", "0"]),
        ("moodle.zip", "gradebook-colon.csv", ["33", "0", "0"]),
        (
            "moodle-signs.zip",
            "worksheet-signs.csv",
            ["3.3", "2.4", "0"],
        ),
        (
            "moodle-blind.zip",
            "worksheet-blind-manager.csv",
            ["3.3", "0", "0"],
        ),
        (
            "moodle-blind-starred.zip",
            "worksheet-blind-starred.csv",
            ["3,3", "0", "0"],
        ),
        (
            "moodle-groups.zip",
            "worksheet-groups.csv",
            ["3.3", "3.3", "0"],
        ),
        (
            "moodle-groups.zip",
            "worksheet-groups-blind.csv",
            ["3.3", "3.3", "0"],
        ),
        (
            "moodle-groups-3.9.zip",
            "worksheet-groups.csv",
            ["3.3", "3.3", "0"],
        ),
    ] {
        let Filled { lines, matching } = filled(zip, sheet);
        assert_eq!(lines, expected, "{zip} {sheet}");
        assert_eq!(
            (matching.unmatched, matching.warnings),
            (vec![], vec![]),
            "{zip} {sheet}"
        );
    }
}

#[test]
fn a_typed_name_moves_no_mark_in_canvas() {
    assert_eq!(
        filled("canvas.zip", "canvas.csv").lines,
        ["0", "0", "unmatched_no_mark", "5"]
    );
}

#[test]
fn another_assignments_worksheet_is_warned_of_and_not_filled_in_by_name() {
    let Filled { lines, matching } = filled("moodle.zip", "worksheet-other-assignment.csv");
    assert_eq!(lines, ["unmatched_no_hand_in"; 3]);
    assert_eq!(matching.warnings, [msg!(grade_sheet_no_ids)]);
}

#[test]
fn a_groups_id_is_not_taken_for_a_participants_number() {
    for sheet in [
        "worksheet-4.5.csv",
        "worksheet-blind-manager.csv",
        "worksheet-blind-starred.csv",
    ] {
        let Filled { matching, .. } = filled("moodle-groups.zip", sheet);
        assert_eq!(
            (matching.matches, matching.warnings),
            (vec![], vec![msg!(grade_sheet_no_ids)]),
            "{sheet}"
        );
    }
}

#[test]
fn a_scale_is_refused() {
    assert_eq!(
        GradeSheet::read(&sample("worksheet-scale.csv")),
        Err(msg!(grade_sheet_scale))
    );
}

#[test]
fn only_an_assignments_column_takes_marks() {
    for (file, expected) in [
        ("canvas.csv", &["Yard (77)"][..]),
        ("worksheet-4.5.csv", &["Grade"]),
        ("gradebook-colon.csv", &["Assignment: Yard (Real)"]),
    ] {
        let sheet = GradeSheet::read(&sample(file)).unwrap();
        let headings = sheet.headings().into_iter().enumerate();
        let open = headings.filter(|&(column, _)| sheet.objection_to(column).is_none());
        assert_eq!(
            open.map(|(_, heading)| heading).collect::<Vec<_>>(),
            expected
        );
    }
}
