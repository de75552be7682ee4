//! Tests of how a file's owner is found from the name that Canvas, ILIAS or Moodle gives it.

use super::*;

fn sample_class(name: &str) -> Marking {
    marked(name, &sample(name))
}

/// Returns the name of each row's feedback file, and its total. The name shows whose row it is.
fn owners(marking: &Marking) -> Vec<(String, usize)> {
    let mut owners: Vec<_> = marking
        .rows()
        .iter()
        .map(|row| (row.feedback_name(), row.total()))
        .collect();
    owners.sort();
    owners
}

fn assert_owners(marking: &Marking, expected: &[(&str, usize)]) {
    let owners = owners(marking);
    assert_eq!(
        owners
            .iter()
            .map(|(name, total)| (name.as_str(), *total))
            .collect::<Vec<_>>(),
        expected
    );
}

#[test]
fn canvas_users_are_told_apart_by_their_ids_and_get_feedback_under_canvas_names() {
    let expected = [
        ("brandtida_503_9003_feedback", 0),
        ("falkjo_LATE_502_9002_feedback", 0),
        ("quistuna_504_9004_feedback", 0),
        ("rothada_501_9001_feedback", 25),
    ];
    assert_owners(&sample_class("canvas.zip"), &expected);
    assert!(
        sample_class("canvas.zip")
            .to_text()
            .contains("Ada Roth | in Canvas: falkjo, user 502")
    );
}

#[test]
fn namesakes_in_canvas_and_ilias_are_two_students() {
    let in_canvas = [
        ("weili_601_9001_feedback", 0),
        ("weili_602_9002_feedback", 0),
    ];
    assert_owners(&sample_class("canvas-namesakes.zip"), &in_canvas);
    assert_owners(
        &sample_class("ilias.zip"),
        &[
            ("Wei-Li_lw1_601_feedback", 0),
            ("Wei-Li_lw2_602_feedback", 0),
        ],
    );
}

#[test]
fn one_account_is_one_student_whatever_its_files_are_called() {
    let marking = class_answering(&[
        ("rothada_501_9001_a.json", "Ada", 1),
        ("rothada_LATE_501_9007_b_2_3.json", "Ada Roth", 4),
        ("anon_a1B2c_9002_a.json", "Li Wei", 1),
        ("LATE_anon_a1b2c_9003_a.json", "Li Wei", 2),
    ]);
    let expected = [
        ("LATE_anon_a1b2c_9003_feedback", 50),
        ("anon_a1B2c_9002_feedback", 25),
        ("rothada_LATE_501_9007_feedback", 100),
    ];
    assert_owners(&marking, &expected);
}

#[test]
fn a_teachers_own_names_for_files_and_folders_are_not_taken_for_accounts() {
    for paths in [
        ["hand_ins_week_3/a.json", "hand_ins_week_3/b.json"],
        ["hand_ins_week_3/a.json", "b.json"],
        ["Blatt_3_Gruppe_1/a.json", "Blatt_3_Gruppe_2/b.json"],
        ["sheet_3_1_late/a.json", "sheet_3_1_late/b.json"],
        ["ada_3_1_final.json", "jo_3_1_final.json"],
        ["hw_3_2026_ada.json", "hw_3_2026_jo.json"],
        ["homework_3_1_a.json", "homework_4_2_b.json"],
        ["work_20261224_1015_a.json", "work_20261224_1130_b.json"],
        [
            "course_1234_5678_all.zip/a.json",
            "course_1234_5678_all.zip/b.json",
        ],
        ["ada_2026_12_24.json", "jo_23_12_2026.json"],
    ] {
        let marking = class_answering(&[(paths[0], "Ada", 4), (paths[1], "Jo", 1)]);
        assert_owners(&marking, &[("feedback-Ada", 100), ("feedback-Jo", 25)]);
    }
    let within = class_answering(&[
        ("hand_ins_week_3/Wei_Li_lw1_601/a.json", "Li Wei", 4),
        ("hand_ins_week_3/Wei_Li_lw2_602/a.json", "Li Wei", 1),
    ]);
    assert_owners(
        &within,
        &[
            ("Wei-Li_lw1_601_feedback", 100),
            ("Wei-Li_lw2_602_feedback", 25),
        ],
    );
}

#[test]
fn a_name_within_a_students_own_folder_or_zip_moves_no_mark() {
    let marking = class_answering(&[
        ("Roth_Ada_ar_501/a.json", "Ada Roth", 4),
        ("Falk_Jo_jf_502/Roth_Ada_ar_501/a.json", "Ada Roth", 1),
    ]);
    assert_owners(
        &marking,
        &[
            ("Falk-Jo_jf_502_feedback", 25),
            ("Roth-Ada_ar_501_feedback", 100),
        ],
    );
    let marking = class_answering(&[
        ("rothada_501_9001_a.json", "Ada Roth", 4),
        (
            "falkjo_502_9002_a.zip/Ada Roth_11_assignsubmission_file/a.json",
            "Ada Roth",
            1,
        ),
    ]);
    assert_owners(
        &marking,
        &[
            ("falkjo_502_9002_feedback", 25),
            ("rothada_501_9001_feedback", 100),
        ],
    );
}

#[test]
fn files_under_many_names_stay_with_the_account_that_uploaded_them() {
    let marking = class_answering(&[
        ("rothada_501_9001_a.json", "Ada Roth", 4),
        ("pazeva_503_9002_a.json", "Eva Paz", 4),
        ("falkjo_502_9003_a.json", "Ada Roth", 1),
        ("falkjo_502_9004_a.json", "Eva Paz", 1),
        ("falkjo_502_9005_a.json", "Max Born", 1),
        ("falkjo_502_9006_a.json", "Jo Falk", 2),
    ]);
    let expected = [
        ("falkjo_502_9006_feedback", 50),
        ("pazeva_503_9002_feedback", 100),
        ("rothada_501_9001_feedback", 100),
    ];
    assert_owners(&marking, &expected);
}

#[test]
fn an_account_with_two_typed_names_needs_no_classmates_to_be_known() {
    let in_canvas = class_answering(&[
        ("rothada_501_9001_a.json", "4711", 1),
        ("rothada_501_9002_a.json", "Ada", 4),
    ]);
    assert_owners(&in_canvas, &[("rothada_501_9002_feedback", 100)]);
    assert_owners(
        &class_answering(&[("Roth_Ada_ar_601/a.json", "Jo Falk", 4)]),
        &[("Roth-Ada_ar_601_feedback", 100)],
    );
    let in_ilias = class_answering(&[
        ("Roth_Ada_ar_601/a.json", "Ada Roth", 1),
        ("Roth_Ada_ar_601/b.json", "4711", 4),
        ("late_by_mail_3/a.json", "Jo", 2),
        ("late_by_mail_3/b.json", "Max", 3),
    ]);
    assert_owners(
        &in_ilias,
        &[
            ("Roth-Ada_ar_601_feedback", 100),
            ("feedback-Jo", 50),
            ("feedback-Max", 75),
        ],
    );
}

#[test]
fn a_canvas_name_may_end_in_a_number_or_be_empty() {
    let marking = class_answering(&[
        ("team_1_501_9001_a.json", "Ada", 4),
        ("_LATE_506_9006_a.json", "Jo", 1),
    ]);
    let numbers = marking
        .rows()
        .iter()
        .map(|row| row.account.as_ref().and_then(|account| account.number));
    assert_eq!(numbers.collect::<Vec<_>>(), [Some(501), Some(506)]);
}

#[test]
fn a_hand_in_from_outside_neither_joins_who_typed_its_name_nor_replaces_the_systems() {
    let marking = class_answering(&[
        ("falkjo_502_9002_a.json", "Ada Roth", 1),
        ("by mail.json", "Ada Roth", 4),
    ]);
    assert_owners(
        &marking,
        &[("falkjo_502_9002_feedback", 25), ("feedback-Ada-Roth", 100)],
    );

    let marking = class_answering(&[
        ("rothada_501_9001_a.json", "Ada Roth", 1),
        ("by mail.json", "Ada Roth", 4),
    ]);
    assert_owners(&marking, &[("rothada_501_9001_feedback", 25)]);
    assert!(
        marking
            .to_csv(CsvForm::Commas)
            .contains("since it came through the course system")
    );
}

#[test]
fn two_students_with_one_file_are_both_warned_of() {
    let marking = class_answering(&[
        ("Ada Roth_11_assignsubmission_file/a.json", "Ada Roth", 4),
        ("Jo Falk_12_assignsubmission_file/b.json", "Ada Roth", 4),
        ("Ada Roth_13_assignsubmission_file/c.json", "Ada Roth", 3),
    ]);
    let warnings = |row: &Row| {
        row.warnings()
            .into_iter()
            .map(String::from)
            .collect::<String>()
    };
    assert_eq!(
        marking.rows().iter().map(warnings).collect::<Vec<_>>(),
        [
            "another student handed in the same file, as c/Jo Falk_12_assignsubmission_file/b.json",
            "another student handed in the same file, as \
             c/Ada Roth_11_assignsubmission_file/a.json",
            "",
        ]
    );
}
