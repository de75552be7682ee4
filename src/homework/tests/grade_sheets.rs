//! Grade sheets in the forms that Moodle and Canvas export.

use super::*;
use crate::homework::grade_sheet::{GradeSheet, Naming, points};

/// Each student by their file's path, the name that they typed, and how many of 4 answers they gave.
fn marking(students: &[(&str, &str, usize)]) -> Marking {
    let answer = |count: usize, attempt: &mut Attempt| {
        (0..count).for_each(|_| assert!(attempt.make(right_choice(attempt).unwrap())));
    };
    let json = |&(_, name, count): &(_, _, _)| {
        played_for(set(&["predict:easy"]), name, |attempt| answer(count, attempt)).to_json()
    };
    let texts: Vec<_> = students.iter().map(json).collect();
    class(&students.iter().zip(&texts).map(|((path, ..), text)| (*path, &**text)).collect::<Vec<_>>())
}

/// With the suggested choices: the file, and each unmatched student with the cause's name.
fn filled(bytes: &[u8], column: usize, marking: &Marking) -> (Vec<u8>, Vec<String>) {
    let (sheet, rows) = (GradeSheet::read(bytes).unwrap(), marking.rows().iter().collect::<Vec<_>>());
    let matching = sheet.matching(sheet.suggested_naming(&rows), &rows);
    let full_points = sheet.full_points(column).and_then(points).unwrap_or(100.0);
    let unmatched =
        matching.unmatched.iter().map(|(row, cause)| format!("{} {}", rows[*row].student(), cause.name()));
    (sheet.filled(column, &matching.marks, full_points), unmatched.collect())
}

/// In `template`, `<before|after>` is a cell that changes.
fn check(template: &str, column: usize, marking: &Marking, unmatched: &[&str]) {
    let side = |side: usize| -> String {
        template.split(['<', '>']).map(|part| part.split('|').nth(side).unwrap_or(part)).collect()
    };
    let (file, left_out) = filled(side(0).as_bytes(), column, marking);
    assert_eq!(String::from_utf8(file).unwrap(), side(1));
    assert_eq!(left_out, unmatched);
}

#[test]
fn moodles_export_is_matched_by_two_name_columns_and_namesakes_are_not_guessed() {
    let marking = marking(&[
        ("Zoë Roth_11_assignsubmission_file/a", "4711", 3),
        ("Li Wei_12_assignsubmission_file/a", "Li Wei", 4),
        ("Li Wei_13_assignsubmission_file/a", "Li Wei", 1),
        ("Max Born_14_assignsubmission_file/a", "Eva Paz", 4),
        ("Not Here_15_assignsubmission_file/a", "Eva Paz", 4),
        ("Sean OHara_16_assignsubmission_file/a", "Sean", 4),
        ("late", "Zoe Roth", 2),
    ]);
    let export = "\"First name\",\"Last name\",\"ID number\",\"Email address\",\
\"Assignment: Yard (Real)\",\"Last downloaded from this course\"
Zoë,Roth,11,zoe@example.org,<-|75>,1800000000
Li,Wei,007,li@example.org,-,1800000000
Li,Wei,,wei@example.org,-,1800000000
Eva,Paz,14,eva@example.org,-,1800000000
Sean,O'Hara,,sean@example.org,<-|100>,1800000000
Max,Born,12,max@example.org,<56.00|100>,1800000000
";
    let unmatched = [
        "Eva Paz unmatched_no_line",
        "Li Wei unmatched_many_lines",
        "Li Wei unmatched_many_lines",
        "Zoe Roth unmatched_no_line",
    ];
    check(export, 4, &marking, &unmatched);
}

#[test]
fn moodles_worksheet_tells_namesakes_apart() {
    let marking = marking(&[
        ("Li Wei_12_assignsubmission_file/a", "Li Wei", 4),
        ("Li Wei_13_assignsubmission_file/a", "Li Wei", 1),
    ]);
    let worksheet = "\u{feff}Identifier,\"Full name\",Grade,\"Maximum Grade\",\"Feedback comments\"
\"Participant 13\",\"Li Wei\",<|2.5>,10.00,\"two\r\nlines, \"\"quoted\"\"\"
\"Participant 12\",\"Li Wei\",<\"\"|\"10\">,10.00,
";
    check(worksheet, 2, &marking, &[]);
    let of_another_assignment =
        GradeSheet::read(b"Identifier,Full name,Grade\nParticipant 12,Eva Paz,\n").unwrap();
    let matching = of_another_assignment.matching(Naming::default(), &[&marking.rows()[0]]);
    assert_eq!((matching.marks.len(), matching.unmatched[0].1.name()), (0, "unmatched_other_name"));
    let german = "ID,Name,Bewertung,Bestwertung\nTeilnehmer/in13,Li Wei,<|\"2,5\">,\"10,00\"";
    check(german, 2, &marking, &["Li Wei unmatched_no_line"]);
}

#[test]
fn canvas_keeps_its_own_columns_and_lines() {
    let export = "Student,ID,SIS User ID,SIS Login ID,Section,Yard (77),Current Score\r
,,,,,Manual Posting,\r
    Points Possible,,,,,15.00,(read only)\r
\"Roth, Zoë\",501,007,zroth,=A1,<|11.25>,\r
\r
\"Born, Max\",502,7,mborn,A<|,15>\r
\"Student, Test\",503,,test,A,,\r
";
    check(export, 5, &marking(&[("a", "zoë roth", 3), ("b", "Born, Max", 4)]), &[]);
    check(
        export,
        5,
        &marking(&[("a", "007", 3), ("b", "7", 4), ("c", "0007", 4)]),
        &["0007 unmatched_no_line"],
    );
}

#[test]
fn two_students_for_one_line_get_neither() {
    let sheet = GradeSheet::read(b"Name;Mark\nRoth, Ada;\n").unwrap();
    let marking = marking(&[("a", "Ada Roth", 3), ("b", "Roth Ada", 4)]);
    let matching = sheet.matching(Naming::default(), &marking.rows().iter().collect::<Vec<_>>());
    assert_eq!((matching.marks.len(), matching.unmatched.len()), (0, 2));
    assert_eq!(matching.left_alone, ["Roth, Ada"]);
}

#[test]
fn a_sheet_keeps_its_encoding() {
    let (file, _) =
        filled(b"Name;Note\r\nJ\xfcrgen M\xfcller;\r\n", 1, &marking(&[("a", "Jürgen Müller", 4)]));
    assert_eq!(file, b"Name;Note\r\nJ\xfcrgen M\xfcller;100\r\n");
}

#[test]
fn what_cannot_be_filled_in_is_refused_and_no_changed_byte_panics() {
    for (bytes, cause) in [
        (&b"PK\x03\x04"[..], "grade_sheet_not_csv"),
        (b"\xff\xfea\0,\0b\0", "grade_sheet_not_csv"),
        (b"a,b\n", "grade_sheet_no_table"),
        (b"a,b\n\"c,d\n", "grade_sheet_open_quote"),
        (b"", "file_empty"),
    ] {
        assert_eq!(GradeSheet::read(bytes).unwrap_err().name(), cause);
    }
    let (mut dice, marking) = (Dice::new(1), marking(&[("a", "Ada", 4)]));
    for _ in 0..500 {
        let mut bytes = "\u{feff}Name,\"Grade\",x\r\nAda,\"\",ü\n\"B, C\",1,\n".as_bytes().to_vec();
        for _ in 0..2 {
            let at = dice.below(bytes.len());
            bytes[at] = dice.pick(b"\",;\r\n\xff ").unwrap();
        }
        if GradeSheet::read(&bytes).is_ok() {
            assert!(filled(&bytes, 1, &marking).0.len().abs_diff(bytes.len()) < 20);
        }
    }
}
