//! Tests on a class's files: zips, limits and damage.

use super::*;

#[test]
fn no_file_spoils_the_rest() {
    let [ten, nine, unbegun] = [
        played("S 10", play_perfectly),
        played("s9", play_perfectly),
        empty_hand_in("s10"),
    ]
    .map(|hand_in| hand_in.to_json());
    let other = HandIn::new(version_1_assignment(8), Student::new("s1").unwrap()).to_json();
    let inner = zipped(&[
        ("nine.json", format!("\u{feff}{nine}").as_bytes()),
        ("deep.zip", &zipped(&[("x", b"x")])),
    ]);
    let class = zipped(&[
        ("other.json", other.as_bytes()),
        ("again.json", other.as_bytes()),
        ("10_submission/file/ten.json", ten.as_bytes()),
        ("__MACOSX/._ten.json", b"x"),
        ("own.zip", &inner),
        ("second.json", unbegun.as_bytes()),
        ("cut.json", &ten.as_bytes()[..ten.len() - 9]),
        (
            "newer.json",
            ten.replace("\"version\":1", "\"version\":3").as_bytes(),
        ),
        (
            "tasks.json",
            ten.replace("small-yard", "yardmaster").as_bytes(),
        ),
        ("empty.json", b""),
        ("essay.docx", &zipped(&[("[Content_Types].xml", b"<x/>")])),
        ("broken.zip", &inner[..40]),
        ("bomb.json", &vec![b' '; 4 * hand_in::MOST_BYTES]),
    ]);
    let marking = marked("c", &class);
    let rows: Vec<_> = marking
        .rows()
        .iter()
        .map(|row| (row.student(), row.total(), row.file()))
        .collect();
    assert_eq!(
        rows,
        [
            ("s9", 100, "c/own.zip/nine.json"),
            ("S 10", 100, "c/10_submission/file/ten.json")
        ]
    );
    let expected = [
        ("c/other.json", "marking_other_assignment"),
        ("c/again.json", "marking_other_assignment"),
        ("c/own.zip/deep.zip", "hand_in_foreign"),
        ("c/second.json", "marking_second"),
        ("c/cut.json", "hand_in_damaged"),
        ("c/newer.json", "hand_in_newer"),
        ("c/tasks.json", "hand_in_other_tasks"),
        ("c/empty.json", "hand_in_empty"),
        ("c/essay.docx", "hand_in_foreign"),
        ("c/broken.zip", "archive_damaged"),
        ("c/bomb.json", "hand_in_too_large"),
    ];
    assert_eq!(
        causes(&marking),
        expected.map(|(file, cause)| (file, cause.to_owned()))
    );
    assert_eq!(
        Marking::new(unpack("c", &class), Some(version_1_assignment(8))).waiting(),
        1
    );
}

#[test]
fn a_zip_is_unpacked_only_up_to_the_limits() {
    let names: Vec<_> = (0..archive::MOST_FILES + 5)
        .map(|number| number.to_string())
        .collect();
    let many = |count, bytes| {
        zipped(
            &names[..count]
                .iter()
                .map(|name| (&name[..], bytes))
                .collect::<Vec<_>>(),
        )
    };
    let marking = marked("c", &many(names.len(), &b"x"[..]));
    assert_eq!(
        causes(&marking)[archive::MOST_FILES..],
        [("c", "archive_over_limit".into())]
    );

    let spaces = vec![b' '; hand_in::MOST_BYTES];
    let class = zipped(&[
        ("bomb.zip", &many(9, &spaces)),
        ("good.json", empty_hand_in("1").to_json().as_bytes()),
    ]);
    let marking = marked("c", &class);
    assert_eq!(
        causes(&marking)[1..],
        [("c/bomb.zip", "archive_over_limit".into())]
    );
    assert_eq!(marking.rows().len(), 1);
}

#[test]
fn a_changed_byte_costs_at_most_its_own_file() {
    let [first, second, good] =
        ["1", "2", "Good"].map(|name| played(name, play_perfectly).to_json());
    let class = zipped(&[("1.json", first.as_bytes()), ("2.json", second.as_bytes())]);
    let mut random = Random::new(1);
    for original in [&class[..], first.as_bytes()].repeat(150) {
        let mut bytes = original.to_vec();
        bytes[random.below(original.len())] = b"0123456789,\"\xff"[random.below(13)];
        let (damaged, whole) = (unpack("damaged", &bytes), unpack("good", good.as_bytes()));
        for files in [
            [&damaged[..], &whole].concat(),
            [&whole[..], &damaged].concat(),
        ] {
            let count = files.len();
            let mut marking = Marking::new(files, None);
            marking.finish();
            assert!(
                marking
                    .rows()
                    .iter()
                    .any(|row| (row.file(), row.total()) == ("good", 100))
            );
            assert_eq!(marking.rows().len() + marking.refused().len(), count);
        }
    }
}

#[test]
fn a_damaged_file_ahead_of_the_same_students_good_one_does_not_take_its_place() {
    let good = played("1", play_perfectly).to_json();
    for damaged in [
        good[..good.len() - 9].to_owned(),
        good.replace("small-yard", "yardmaster"),
    ] {
        let marking = marked(
            "c",
            &zipped(&[("damaged", damaged.as_bytes()), ("good", good.as_bytes())]),
        );
        let rows: Vec<_> = marking
            .rows()
            .iter()
            .map(|row| (row.file(), row.total()))
            .collect();
        assert_eq!((rows, marking.refused().len()), (vec![("c/good", 100)], 1));
    }
}

#[test]
fn names_stay_text_in_the_gradebook_and_the_table() {
    let [formula, comma] = [
        empty_hand_in("=1+1\u{1b}"),
        played("B, \"2\"", play_perfectly),
    ]
    .map(|hand_in| hand_in.to_json());
    let marking = marked(
        "c",
        &zipped(&[
            ("a", formula.as_bytes()),
            ("b", comma.as_bytes()),
            ("x\ny", b"?"),
        ]),
    );
    assert_eq!(
        marking.to_csv(CsvForm::Commas),
        "student,total,task 1 (medium yardmaster),task 2 (medium predict),\
         task 3 (medium small-yard),first mistake,file
'=1+1,0,0,0,0,task 1: not begun,c/a
\"B, \"\"2\"\"\",100,100,100,100,,c/b
"
    );
    assert!(marking.to_text().ends_with(
        "  1   2   3  total  student
  0   0   0      0  =1+1 | task 1: not begun
100 100 100    100  B, \"2\"

Not marked:
  c/x y: this is not a humpyard hand-in
"
    ));
}

#[test]
fn oversized_uploads_cost_no_other_student_their_mark() {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, bytes: &[u8]| {
        let stored =
            SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        zip.start_file(name, stored).unwrap();
        zip.write_all(bytes).unwrap();
    };
    add(
        "A_1_assignsubmission_file/film.mp4",
        &vec![0xff; MAX_ARCHIVE_BYTES + 1],
    );
    for number in 0..210 {
        add(&format!("{number}.png"), &vec![0xff; hand_in::MOST_BYTES]);
    }
    add(
        "B_2_assignsubmission_file/b.json",
        played("B", play_perfectly).to_json().as_bytes(),
    );
    let marking = marked("c", &zip.finish().unwrap().into_inner());
    let rows: Vec<_> = marking
        .rows()
        .iter()
        .map(|row| (row.student(), row.is_marked(), row.total()))
        .collect();
    assert_eq!(rows, [("A", false, 0), ("B", true, 100)]);
    assert_eq!(causes(&marking)[0].1, "hand_in_too_large");
}
