//! Tests on grade sheets in the forms that Moodle, Canvas and ILIAS export.

use super::*;
use crate::homework::grade_sheet::{Filling, GradeSheet, NameColumns, points};

/// Fills in a sheet with the suggested choices. Returns the file, and each unmatched student with
/// the name of the message that gives the cause.
fn filled(bytes: &[u8], column: usize, marking: &Marking) -> (Vec<u8>, Vec<String>) {
    let sheet = GradeSheet::read(bytes).unwrap();
    let rows: Vec<_> = marking.rows().iter().collect();
    let matching = sheet.matching(sheet.suggested_name_columns(&rows), false, &rows);
    let full_points = sheet.full_points(column).and_then(points).unwrap_or(100.0);
    let unmatched = matching
        .unmatched
        .iter()
        .map(|(row, cause)| format!("{} {}", rows[*row].student(), cause.name()));
    let has_decimal_comma = sheet
        .shows_decimal_comma(column)
        .unwrap_or(sheet.suggests_decimal_comma());
    let filling = Filling {
        column,
        full_points,
        has_decimal_comma,
    };
    (
        sheet.filled(filling, &matching.matches),
        unmatched.collect(),
    )
}

/// Asserts how a sheet is filled in. In `template`, `<before|after>` marks a cell that changes.
fn assert_filled_in(template: &str, column: usize, marking: &Marking, unmatched: &[&str]) {
    let side = |side: usize| -> String {
        template
            .split(['<', '>'])
            .map(|part| part.split('|').nth(side).unwrap_or(part))
            .collect()
    };
    let (file, left_out) = filled(side(0).as_bytes(), column, marking);
    assert_eq!(String::from_utf8(file).unwrap(), side(1));
    assert_eq!(left_out, unmatched);
}

#[test]
fn moodles_export_is_matched_by_two_name_columns_and_namesakes_are_not_guessed() {
    let marking = class_answering(&[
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
    assert_filled_in(export, 4, &marking, &unmatched);
}

#[test]
fn moodles_worksheet_tells_namesakes_apart() {
    let marking = class_answering(&[
        ("Li Wei_12_assignsubmission_file/a", "Li Wei", 4),
        ("Li Wei_13_assignsubmission_file/a", "Li Wei", 1),
    ]);
    let worksheet = "\u{feff}Identifier,\"Full name\",Grade,\"Maximum Grade\",\"Feedback comments\"
\"Participant 13\",\"Li Wei\",<|2.5>,10.00,\"two\r\nlines, \"\"quoted\"\"\"
\"Participant 12\",\"Li Wei\",<\"\"|\"10\">,10.00,
";
    assert_filled_in(worksheet, 2, &marking, &[]);
    let of_another_assignment =
        GradeSheet::read(b"Identifier,Full name,Grade\nParticipant 12,Eva Paz,\n").unwrap();
    let matching =
        of_another_assignment.matching(NameColumns::default(), false, &[&marking.rows()[0]]);
    assert_eq!(
        (matching.matches.len(), matching.unmatched[0].1.name()),
        (0, "unmatched_other_name")
    );
    let german = "ID,Name,Bewertung,Bestwertung\nTeilnehmer/in13,Li Wei,<|\"2,5\">,\"10,00\"";
    assert_filled_in(german, 2, &marking, &["Li Wei unmatched_no_id"]);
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
    assert_filled_in(
        export,
        5,
        &class_answering(&[("a", "zoë roth", 3), ("b", "Born, Max", 4)]),
        &[],
    );
    assert_filled_in(
        export,
        5,
        &class_answering(&[("a", "007", 3), ("b", "7", 4), ("c", "0007", 4)]),
        &["0007 unmatched_no_line"],
    );
}

#[test]
fn two_students_for_one_line_get_neither() {
    let sheet = GradeSheet::read(b"Name;Mark\nRoth, Ada;\n").unwrap();
    let marking = class_answering(&[("a", "Ada Roth", 3), ("b", "Roth Ada", 4)]);
    let matching = sheet.matching(
        NameColumns::default(),
        false,
        &marking.rows().iter().collect::<Vec<_>>(),
    );
    assert_eq!((matching.matches.len(), matching.unmatched.len()), (0, 2));
    assert_eq!(matching.unfilled_lines, [(1, msg!(unmatched_shared_line))]);
}

#[test]
fn ilias_users_are_found_by_id_or_login_or_else_by_the_folders_spelling_of_their_name() {
    let namesakes = class_answering(&[
        ("Wei_Li_lw1_601/a", "Li Wei", 4),
        ("Wei_Li_l_w2_602/a", "Li Wei", 1),
    ]);
    assert_filled_in(
        "usr_id,lastname,mark\n602,Wei,<|25>\n601,Wei,<|100>\n",
        2,
        &namesakes,
        &[],
    );
    assert_filled_in(
        "Name;Benutzername;Note\nWei, Li;L_W2;<|25>\nWei, Li;lw1;<|100>\n",
        2,
        &namesakes,
        &[],
    );
    assert_filled_in(
        "Name;Note\nWei, Li;\nWei, Li;\n",
        1,
        &namesakes,
        &["Li Wei unmatched_many_lines"; 2],
    );
    let accents = class_answering(&[
        ("Mueller_Joerg_jm_7/a", "1", 4),
        ("Perez_Jose_jp_8/a", "2", 1),
    ]);
    assert_filled_in(
        "Vorname;Nachname;Note\nJörg;Müller;<|100>\nJosé;Pérez;<|25>\n",
        2,
        &accents,
        &[],
    );
}

#[test]
fn a_worksheet_in_another_language_is_matched_by_number_and_by_group() {
    let worksheet = "Identificador,Nombre,Estado,Grupo,Nota\nAlumno 11,Ana Paz,x,Rojo,<|100>\n\
        Alumno 12,Eva Sol,x,Rojo,<|100>\nAlumno 13,Ana Paz,x,Azul,<|25>\n";
    let groups = [
        ("Rojo_13_assignsubmission_file/a", "Ana", 4),
        ("Azul_11_assignsubmission_file/a", "Ana", 1),
    ];
    assert_filled_in(worksheet, 4, &class_answering(&groups), &[]);
}

#[test]
fn groups_are_told_apart_by_their_dots_and_a_locked_grade_stays() {
    let worksheet = "Identifier,Group,Grade,Grade can be changed\n\
        Participant 1,R/D 1.1,<|100>,Yes\n\
        Participant 2,R/D 11,,Yes\n\
        Participant 3,R/D 1.1,5,No\nParticipant 4,Blue,,No\n";
    let groups = [
        ("RD 1.1_2_assignsubmission_file/a", "Ada", 4),
        ("Blue_3_assignsubmission_file/a", "Jo", 4),
    ];
    assert_filled_in(
        worksheet,
        2,
        &class_answering(&groups),
        &["Jo unmatched_locked"],
    );
}

#[test]
fn a_namesakes_hand_in_from_outside_is_not_passed_over_in_silence() {
    let marking = class_answering(&[
        ("Li Wei_13_assignsubmission_file/a", "Li Wei", 1),
        ("by mail", "Li Wei", 4),
    ]);
    let sheet = GradeSheet::read(
        b"Identifier,Full name,Grade\nParticipant 13,Li Wei,\nParticipant 14,Li Wei,\n",
    )
    .unwrap();
    let matching = sheet.matching(NameColumns::default(), false, &[&marking.rows()[0]]);
    assert_eq!(
        (matching.matches[0].line, matching.matches[0].total),
        (1, 25)
    );
    assert!(
        matching.warnings[0]
            .to_string()
            .starts_with("c/by mail does not count")
    );
}

#[test]
fn what_the_owner_of_an_account_typed_counts_only_if_the_teacher_says_so() {
    let sheet = GradeSheet::read(b"Number,Mark\n4711,\n4712,\n").unwrap();
    let marking = class_answering(&[("Ada Roth_11_assignsubmission_file/a", "4712", 4)]);
    let rows: Vec<_> = marking.rows().iter().collect();
    let matching =
        |trusts_typed| sheet.matching(sheet.suggested_name_columns(&rows), trusts_typed, &rows);
    assert_eq!(
        (
            matching(false).matches.len(),
            matching(false).only_typed_count
        ),
        (0, 1)
    );
    assert_eq!(matching(true).matches[0].line, 2);
}

#[test]
fn a_hand_in_from_outside_takes_no_line_from_an_account() {
    let marking = class_answering(&[
        ("rothada_501_9001_a.json", "x", 1),
        ("by mail.json", "ar", 4),
    ]);
    let export = "Student,ID,SIS Login ID,Yard\n\"Roth, Ada\",501,ar,<|25>\n";
    assert_filled_in(export, 3, &marking, &["ar unmatched_shared_line"]);
}

#[test]
fn one_file_from_two_students_is_warned_of_once() {
    let marking = class_answering(&[
        ("rothada_501_9001_a.json", "Ada", 4),
        ("falkjo_502_9002_a.json", "Ada", 4),
    ]);
    let sheet = GradeSheet::read(b"Student,ID,Yard\nRoth,501,\nFalk,502,\n").unwrap();
    let matching = sheet.matching(
        NameColumns::default(),
        false,
        &marking.rows().iter().collect::<Vec<_>>(),
    );
    assert_eq!(
        matching
            .warnings
            .iter()
            .map(Message::name)
            .collect::<Vec<_>>(),
        ["grade_sheet_check_file"]
    );
}

#[test]
fn a_sheet_with_no_decimals_yet_gets_the_decimal_separator_of_its_language() {
    for (text, has_comma) in [
        ("Vorname,Nachname,Aufgabe\nAda,Roth,-\n", true),
        ("Name;Blatt 3\nAda;\n", true),
        ("First name;Last name;Yard\nAda;Roth;-\n", false),
        ("Name,Yard\nAda,\n", false),
    ] {
        let sheet = GradeSheet::read(text.as_bytes()).unwrap();
        assert_eq!(
            (sheet.shows_decimal_comma(1), sheet.suggests_decimal_comma()),
            (None, has_comma),
            "{text}"
        );
    }
    assert_eq!(
        GradeSheet::read(b"Name;Note\nAda;7.5\n")
            .unwrap()
            .shows_decimal_comma(1),
        Some(false)
    );
}

#[test]
fn full_marks_are_read_in_any_case_and_never_assumed() {
    let full_points = |text: &str| {
        GradeSheet::read(text.as_bytes())
            .unwrap()
            .full_points(1)
            .and_then(points)
    };
    assert_eq!(
        full_points("Identifier,GRADE,maximum  grade\nParticipant 1,,7.50\n"),
        Some(7.5)
    );
    assert_eq!(
        full_points("Student,Yard\n points possible,20\nAda,\n"),
        Some(20.0)
    );
    assert_eq!(full_points("Identifier,Grade\nParticipant 1,\n"), None);
    assert_eq!(
        ["", "0", "-1", "1,000", "1e2", "ten"].map(points),
        [None; 6]
    );
}

#[test]
fn a_column_of_numbers_that_identify_students_or_of_words_takes_no_marks() {
    let sheet = GradeSheet::read(b"Wer,Kennung,Testat,Blatt 3\nAda,4711,complete,7\nJo,4712,,EX\n")
        .unwrap();
    let objections = [1, 2, 3].map(|column| {
        sheet
            .objection_to(column)
            .map(|cause| cause.name().to_owned())
    });
    assert_eq!(
        objections,
        [
            Some("grade_sheet_wrong_column".into()),
            Some("grade_sheet_words_in_column".into()),
            None
        ]
    );
}

#[test]
fn a_sheet_keeps_its_encoding() {
    let (file, _) = filled(
        b"Name;Note\r\nJ\xfcrgen M\xfcller;\r\n",
        1,
        &class_answering(&[("a", "Jürgen Müller", 4)]),
    );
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
    let (mut random, marking) = (Random::new(1), class_answering(&[("a", "Ada", 4)]));
    let mut readable = 0;
    for _ in 0..500 {
        let mut bytes = "\u{feff}Name,\"Grade\",x\r\nAda,\"\",ü\n\"B, C\",1,\n"
            .as_bytes()
            .to_vec();
        for _ in 0..2 {
            let at = random.below(bytes.len());
            bytes[at] = random.pick(b"\",;\r\n\xff ").unwrap();
        }
        if GradeSheet::read(&bytes).is_ok() {
            // Filling in one mark changes only a few bytes.
            let (file, _) = filled(&bytes, 1, &marking);
            assert!(file.len().abs_diff(bytes.len()) < 20);
            readable += 1;
        }
    }
    assert!(
        readable > 100,
        "only {readable} of the changed sheets were filled in"
    );
}
