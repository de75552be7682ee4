//! Tests of `humpyard assign` and `humpyard mark`.

use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::json;
use zip::write::SimpleFileOptions;

use crate::command_line::{PROGRAM, finish};

/// An assignment with three tasks: yardmaster, predict and small yard.
const ASSIGNMENT: &str = "1.ym1-pm1-sm1.7.w5xidW5nIDM.c94f5fb0";
const OTHER_ASSIGNMENT: &str = "1.ye1.1..fc08d2fe";

/// Returns a hand-in whose moves are optimal for the yardmaster's train of the student "Größe 12".
/// The other tasks are not begun.
fn hand_in(student: &str) -> Vec<u8> {
    let tracks = [2, 1, 1, 1, 2, 3, 3, 2, 1, 1, 2, 3, 3];
    let moves = json!([{ "roll": tracks }, { "out": 1 }, { "out": 2 }, { "out": 3 }]);
    let work = json!([{ "yardmaster": moves }, { "predict": [] }, { "small-yard": [] }]);
    let file = json!({
        "format": "humpyard-hand-in", "version": 1,
        "assignment": ASSIGNMENT, "student": student, "work": work,
    });
    file.to_string().into_bytes()
}

fn zipped(name: &str, bytes: &[u8]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, SimpleFileOptions::default()).unwrap();
    zip.write_all(bytes).unwrap();
    zip.finish().unwrap().into_inner()
}

fn folder(name: &str, files: &[(&str, &[u8])]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    for (path, bytes) in files {
        let path = folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

fn mark(folder: &Path, arguments: &str) -> (Option<i32>, String, String) {
    finish(
        Command::new(PROGRAM)
            .current_dir(folder)
            .arg("mark")
            .args(arguments.split(' ')),
        "",
    )
}

fn assign(arguments: &str) -> (Option<i32>, String, String) {
    finish(
        Command::new(PROGRAM)
            .arg("assign")
            .args(arguments.split(' ')),
        "",
    )
}

#[test]
fn assign_prints_only_the_value_and_mark_asks_for_no_word() {
    let (code, value, errors) =
        assign("--task predict:easy --task greedy-pc:hard --seed 7 --title Week --word open");
    assert_eq!((code, value.lines().count(), &*errors), (Some(0), 1, ""));
    assert!(value.starts_with("2.pe1-gh1.7.V2Vlaw."), "{value}");
    let work = json!([{ "predict": [0, 1] }, { "greedy-pc": ["n1"] }]);
    let file = json!({
        "format": "humpyard-hand-in", "version": 2,
        "assignment": value.trim(), "student": "1", "work": work,
    });
    let (code, csv, _) = mark(
        &folder("mark-assigned", &[("a.json", file.to_string().as_bytes())]),
        ". --csv",
    );
    assert!(
        code == Some(0)
            && csv.starts_with("student,total,task 1 (easy predict),task 2 (hard greedy-pc),"),
        "{csv}"
    );

    for wrong in [
        "--seed 1",
        "--task predict",
        "--task predict:simple",
        "--task yardmaster:easy:1,2,1",
    ] {
        let (code, value, errors) = assign(wrong);
        assert!(
            code == Some(2) && value.is_empty() && !errors.is_empty(),
            "{wrong}"
        );
    }
}

#[test]
fn files_folders_and_zips_are_marked_on_each_students_own_trains() {
    let class = folder(
        "mark-class",
        &[
            ("late.json", &hand_in("Zoe")),
            ("week 3/group/a.json", &hand_in("Größe 12")),
            ("week 3/course.zip", &zipped("b/b.json", &hand_in("=1+1"))),
            ("week 3/.DS_Store", b"\0"),
        ],
    );
    let (code, csv, errors) = mark(&class, ". --csv");
    assert_eq!((code, &*errors), (Some(0), ""));
    let marks: Vec<Vec<_>> = csv
        .lines()
        .skip(1)
        .map(|line| line.split(',').take(3).collect())
        .collect();
    assert_eq!(
        marks,
        [
            ["'=1+1", "0", "0"],
            ["Größe 12", "33", "100"],
            ["Zoe", "0", "0"]
        ]
    );

    let (code, text, _) = mark(&class, "late.json");
    assert!(
        code == Some(0) && text.starts_with("Marked 1 hand-in and refused 0 files.\n"),
        "{text}"
    );
    assert!(
        mark(&class, "late.json --csv --semicolons")
            .1
            .starts_with("\u{feff}student;total;")
    );
}

#[test]
fn a_refused_file_is_listed_and_spoils_no_other() {
    let whole = hand_in("Größe 12");
    let files: [(_, &[u8]); 4] = [
        ("a.json", &whole),
        ("b.json", &whole),
        ("c.json", &whole[..90]),
        ("d.zip", b"PK\x03\x04"),
    ];
    let class = folder("mark-refusals", &files);
    let (code, text, _) = mark(&class, ". lost.json");
    assert!(
        code == Some(1) && text.starts_with("Marked 1 hand-in and refused 4 files.\n"),
        "{text}"
    );

    let (code, csv, errors) = mark(&class, ". lost.json --csv");
    assert_eq!(
        (code, csv.lines().count(), errors.lines().count()),
        (Some(1), 2, 4)
    );
    for (line, file) in errors
        .lines()
        .zip(["b.json: ", "c.json: ", "d.zip: ", "lost.json: "])
    {
        assert!(line.contains(file), "{errors}");
    }
}

#[test]
fn with_nothing_to_mark_it_exits_with_2() {
    let class = folder(
        "mark-nothing",
        &[("a.json", &hand_in("Ada")), ("empty/.keep", b"")],
    );
    let link = |value| format!("a.json --assignment https://example.org/yard/#homework={value}");
    assert_eq!(mark(&class, &link(ASSIGNMENT)).0, Some(0));
    for arguments in [
        &link(OTHER_ASSIGNMENT),
        &link(&ASSIGNMENT[..20]),
        "empty",
        "lost.json",
    ] {
        let (code, _, errors) = mark(&class, arguments);
        assert!(
            code == Some(2) && !errors.is_empty(),
            "{arguments}: {errors}"
        );
    }
}

#[cfg(unix)]
#[test]
fn a_link_to_a_folder_is_listed_and_not_followed() {
    let class = folder("mark-circle", &[("a.json", &hand_in("Ada"))]);
    std::os::unix::fs::symlink(".", class.join("again")).unwrap();
    let (_, text, _) = mark(&class, ".");
    assert!(
        text.starts_with("Marked 1 hand-in and refused 1 file.\n"),
        "{text}"
    );
    let refusal = text.lines().last().unwrap();
    assert!(
        refusal.contains("again: ") && refusal.contains("not a regular file"),
        "{text}"
    );
}
