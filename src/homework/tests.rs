//! The whole round: a link, a student's work, a class's files, the marks.

use std::collections::HashSet;
use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use super::assignment::MOST_TASKS;
use super::attempt::{Attempt, Work};
use super::hand_in::{self, HandIn};
use super::student::Student;
use super::task::{Kind, Task};
use super::*;
use crate::lesson::exercise::Level;
use crate::lesson::game::YardKind;
use crate::model::Track;
use crate::model::random::Dice;
use crate::output::csv::CsvForm;
use crate::small_yard::Schedule;
use crate::small_yard::position::Shunt;

fn assignment(seed: u32) -> Assignment {
    let tasks = Kind::ALL.map(|kind| (Task { kind, level: Level::Medium }, 1));
    Assignment::new("Übung 3", &tasks, seed).unwrap()
}

fn blank(name: &str) -> HandIn {
    HandIn::new(assignment(7), Student::new(name).unwrap())
}

fn play_perfectly(attempt: &mut Attempt) {
    match attempt {
        Attempt::Game(game) => {
            while let Some(shunt) = game.hint().and_then(|hint| hint.shunt) {
                game.make(shunt);
            }
        }
        Attempt::Predict(predictions) => {
            while let Some(question) = predictions.question(predictions.answers().len()) {
                predictions
                    .answer(question.answers.iter().position(|answer| answer.is_right).unwrap() as u32);
            }
        }
    }
}

fn played(name: &str, play: impl Fn(&mut Attempt)) -> HandIn {
    let mut hand_in = blank(name);
    for (task, (mut attempt, _)) in hand_in.attempts().into_iter().enumerate() {
        play(&mut attempt);
        hand_in.record(task, &attempt);
    }
    hand_in
}

fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn marked(name: &str, bytes: &[u8]) -> Marking {
    let mut marking = Marking::new(unpack(name, bytes), None);
    marking.finish();
    marking
}

fn row(json: &str) -> Row {
    marked("a.json", json.as_bytes()).rows()[0].clone()
}

fn causes(marking: &Marking) -> Vec<(&str, String)> {
    marking
        .refused()
        .iter()
        .map(|refusal| (&refusal.file[..], refusal.cause.message().name().into()))
        .collect()
}

#[test]
fn a_link_keeps_its_assignment_and_shows_any_damage() {
    let value = assignment(7).to_string();
    assert_eq!(value, "1.ym1-pm1-sm1.7.w5xidW5nIDM.c94f5fb0");
    assert_eq!(format!("https://example.org/#v=1&homework={value}&lang=de").parse(), Ok(assignment(7)));
    for index in 0..value.len() {
        assert!(value[..index].parse::<Assignment>().is_err());
        assert!([&value[..index], &value[index + 1..]].concat().parse::<Assignment>().is_err());
    }
    assert_eq!("2.ab".parse::<Assignment>().unwrap_err().message().name(), "assignment_newer");
    let task = Task { kind: Kind::Predict, level: Level::Easy };
    for (title, count) in [("", 0), ("", MOST_TASKS + 1), ("", usize::MAX), (&"x".repeat(81)[..], 1)] {
        assert!(Assignment::new(title, &[(task, count)], 1).is_err());
    }
}

#[test]
fn a_student_keeps_their_trains() {
    let trains = |name| {
        blank(name).attempts().iter().map(|(attempt, _)| attempt.train().to_text()).collect::<Vec<_>>()
    };
    assert_eq!(
        trains("Größe 12"),
        ["1,2,3,3,4,5,6,4,3,1,5,6,6", "1,2,3,4,4,1,5,1,6,1,5,2,4", "6,5,2,3,1,4,5,3"]
    );
    for spelling in [" GRÖSSE  12", "gro\u{308}ße12", "Größe\u{3000}１２\u{200b}"] {
        assert_eq!(trains(spelling), trains("Größe 12"));
    }
    assert_ne!(trains("Größe 13"), trains("Größe 12"));
    for (seed, name) in (0..20).zip(["1", "2"].repeat(10)) {
        let attempts = assignment(seed).attempts(&Student::new(name).unwrap());
        assert!(matches!(&attempts[1], Attempt::Predict(predictions) if predictions.steps.len() == 7));
    }
    assert!(Student::new(" \u{200b}\n").is_err() && Student::new(&"x".repeat(81)).is_err());
}

#[test]
fn a_hand_in_of_version_1_keeps_its_marks() {
    let stored = concat!(
        r#"{"format":"humpyard-hand-in","version":1,"assignment":"1.ym1-pm1-sm1.7.w5xidW5nIDM.c94f5fb0","#,
        r#""student":"Größe 12","work":[{"yardmaster":[{"roll":[2,1,1,1,2,3,3,2,1,1,2,3,3]},"#,
        r#"{"out":1},{"out":2},{"out":3}]},{"predict":[0,1,0,1,0,1,2]},{"small-yard":[{"roll":[1,2,2,2,1,1,1,2]},"#,
        r#"{"back":1},{"roll":[2,1,2,2]},{"back":2},{"roll":[2,1,1,1,2,1,1]},{"out":1},{"out":2}]}]}"#,
    );
    assert_eq!(HandIn::from_json(stored).unwrap().to_json(), stored);
    assert_eq!((row(stored).total(), row(stored).first_mistake()), (100, None));
    assert_eq!(blank("../a b:ü").file_name(), format!("humpyard-{}----a-b-ü.json", assignment(7).id()));
}

#[test]
fn every_task_can_be_solved_and_no_train_comes_twice() {
    for (kind, level) in Kind::ALL.into_iter().flat_map(|kind| Level::ALL.map(|level| (kind, level))) {
        let assignment = Assignment::new("", &[(Task { kind, level }, MOST_TASKS)], 1).unwrap();
        let mut trains = HashSet::new();
        for mut attempt in assignment.attempts(&Student::new("1").unwrap()) {
            assert_eq!(mark::Mark::of(&attempt, true).percent, 0);
            play_perfectly(&mut attempt);
            assert_eq!(mark::Mark::of(&attempt, true).percent, 100);
            trains.insert(attempt.train().to_text());
            assert!(attempt.is_finished());
        }
        assert_eq!(trains.len(), MOST_TASKS);
    }
}

#[test]
fn waste_earns_half_and_the_first_mistake_is_named() {
    let wasteful = played("1", |attempt| match attempt {
        Attempt::Game(game) if game.yard == YardKind::OnePass => {
            let plan =
                crate::solve::heuristic(&game.train, crate::Method::Colouring, crate::Pool::Clique, &mut ());
            Schedule::from_plan(&game.train, &plan)
                .shunts()
                .into_iter()
                .for_each(|shunt| assert!(game.make(shunt)));
        }
        Attempt::Predict(predictions) => {
            let first = predictions.question(0).unwrap();
            predictions.answer(first.answers.iter().position(|answer| !answer.is_right).unwrap() as u32);
            play_perfectly(attempt);
        }
        Attempt::Game(game) => {
            let mut best = Attempt::Game(game.clone());
            play_perfectly(&mut best);
            game.train.cars().for_each(|_| assert!(game.make(Shunt::Send(Track::at(0)))));
            game.make(Shunt::Back(Track::at(0)));
            attempt.replay(&best.work());
        }
    });
    let row = row(&wasteful.to_json());
    let (Attempt::Predict(predictions), _) = &wasteful.attempts()[1] else { panic!() };
    let count = predictions.steps.len();
    assert_eq!(row.percents().collect::<Vec<_>>(), [50, 100 * (count - 1) / count, 50]);
    assert_eq!(
        row.marks.iter().map(|mark| mark.first_mistake().unwrap().name()).collect::<Vec<_>>(),
        ["mark_extra_track", "mark_wrong_answer", "shunting_slip_send"]
    );
}

/// The places of the right answers in a student's own Predict task.
fn right_answers(name: &str) -> Vec<u32> {
    let (Attempt::Predict(predictions), _) = &played(name, play_perfectly).attempts()[1] else { panic!() };
    predictions.answers().to_vec()
}

#[test]
fn borrowed_moves_earn_nothing_and_borrowed_answers_only_where_they_are_right_by_chance() {
    let (json, lent) = (played("1", play_perfectly).to_json(), right_answers("1"));
    let mut predict_marks = HashSet::new();
    for borrower in (2..22).map(|number| number.to_string()) {
        let row = row(&json.replace(r#""student":"1""#, &format!(r#""student":"{borrower}","score":100"#)));
        let (attempt, _) = &blank(&borrower).attempts()[1];
        let is_possible = attempt.clone().replay(&Work::Predict(lent.clone()));
        let by_chance = lent.iter().zip(right_answers(&borrower)).filter(|(lent, own)| *lent == own).count();
        let predict = if is_possible { 100 * by_chance / lent.len() } else { 0 };
        assert_eq!(row.percents().collect::<Vec<_>>(), [0, predict, 0], "{borrower}");
        predict_marks.insert(predict);
    }
    assert!(predict_marks.iter().any(|mark| (1..100).contains(mark)), "{predict_marks:?}");
}

#[test]
fn impossible_work_earns_nothing() {
    let json = played("1", play_perfectly).to_json();
    let impossible =
        row(&json.replacen("\"out\"", "\"back\"", 1).replace("\"predict\":[", "\"predict\":[9,"));
    assert_eq!(impossible.percents().collect::<Vec<_>>(), [0, 0, 100]);
    assert_eq!(impossible.marks[0].verdict.name(), "mark_impossible");
}

#[test]
fn no_file_spoils_the_rest() {
    let [ten, nine, unbegun] = [played("S 10", play_perfectly), played("s9", play_perfectly), blank("s10")]
        .map(|hand_in| hand_in.to_json());
    let other = HandIn::new(assignment(8), Student::new("s1").unwrap()).to_json();
    let inner =
        zipped(&[("nine.json", format!("\u{feff}{nine}").as_bytes()), ("deep.zip", &zipped(&[("x", b"x")]))]);
    let class = zipped(&[
        ("other.json", other.as_bytes()),
        ("again.json", other.as_bytes()),
        ("10_submission/file/ten.json", ten.as_bytes()),
        ("__MACOSX/._ten.json", b"x"),
        ("own.zip", &inner),
        ("second.json", unbegun.as_bytes()),
        ("cut.json", &ten.as_bytes()[..ten.len() - 9]),
        ("newer.json", ten.replace("\"version\":1", "\"version\":2").as_bytes()),
        ("tasks.json", ten.replace("small-yard", "yardmaster").as_bytes()),
        ("empty.json", b""),
        ("essay.docx", &zipped(&[("[Content_Types].xml", b"<x/>")])),
        ("broken.zip", &inner[..40]),
        ("bomb.json", &vec![b' '; 4 * hand_in::MOST_BYTES]),
    ]);
    let marking = marked("c", &class);
    let rows: Vec<_> = marking.rows().iter().map(|row| (row.student(), row.total(), row.file())).collect();
    assert_eq!(rows, [("s9", 100, "c/own.zip/nine.json"), ("S 10", 100, "c/10_submission/file/ten.json")]);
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
    assert_eq!(causes(&marking), expected.map(|(file, cause)| (file, cause.to_owned())));
    assert_eq!(Marking::new(unpack("c", &class), Some(assignment(8))).waiting(), 1);
}

#[test]
fn a_zip_is_unpacked_only_up_to_the_limits() {
    let names: Vec<_> = (0..archive::MOST_FILES + 5).map(|number| number.to_string()).collect();
    let many =
        |count, bytes| zipped(&names[..count].iter().map(|name| (&name[..], bytes)).collect::<Vec<_>>());
    let marking = marked("c", &many(names.len(), &b"x"[..]));
    assert_eq!(causes(&marking)[archive::MOST_FILES..], [("c", "archive_over_limit".into())]);

    let spaces = vec![b' '; hand_in::MOST_BYTES];
    let class = zipped(&[("bomb.zip", &many(9, &spaces)), ("good.json", blank("1").to_json().as_bytes())]);
    let marking = marked("c", &class);
    assert_eq!(causes(&marking)[1..], [("c/bomb.zip", "archive_over_limit".into())]);
    assert_eq!(marking.rows().len(), 1);
}

#[test]
fn a_changed_byte_costs_at_most_its_own_file() {
    let [first, second, good] = ["1", "2", "Good"].map(|name| played(name, play_perfectly).to_json());
    let class = zipped(&[("1.json", first.as_bytes()), ("2.json", second.as_bytes())]);
    let mut dice = Dice::new(1);
    for original in [&class[..], first.as_bytes()].repeat(150) {
        let mut bytes = original.to_vec();
        bytes[dice.below(original.len())] = b"0123456789,\"\xff"[dice.below(13)];
        let (damaged, whole) = (unpack("damaged", &bytes), unpack("good", good.as_bytes()));
        for files in [[&damaged[..], &whole].concat(), [&whole[..], &damaged].concat()] {
            let count = files.len();
            let mut marking = Marking::new(files, None);
            marking.finish();
            assert!(marking.rows().iter().any(|row| (row.file(), row.total()) == ("good", 100)));
            assert_eq!(marking.rows().len() + marking.refused().len(), count);
        }
    }
}

#[test]
fn a_damaged_file_ahead_of_the_same_students_good_one_does_not_take_its_place() {
    let good = played("1", play_perfectly).to_json();
    for damaged in [good[..good.len() - 9].to_owned(), good.replace("small-yard", "yardmaster")] {
        let marking = marked("c", &zipped(&[("damaged", damaged.as_bytes()), ("good", good.as_bytes())]));
        let rows: Vec<_> = marking.rows().iter().map(|row| (row.file(), row.total())).collect();
        assert_eq!((rows, marking.refused().len()), (vec![("c/good", 100)], 1));
    }
}

#[test]
fn names_stay_text_in_the_gradebook_and_the_table() {
    let [formula, comma] =
        [blank("=1+1\u{1b}"), played("B, \"2\"", play_perfectly)].map(|hand_in| hand_in.to_json());
    let marking = marked("c", &zipped(&[("a", formula.as_bytes()), ("b", comma.as_bytes()), ("x\ny", b"?")]));
    assert_eq!(
        marking.to_csv(CsvForm::Commas),
        "student,total,task 1 (medium yardmaster),task 2 (medium predict),task 3 (medium small-yard),first mistake,file
'=1+1,0,0,0,0,task 1: not begun,c/a
\"B, \"\"2\"\"\",100,100,100,100,,c/b
"
    );
    assert!(marking.to_text().ends_with(
        "  1   2   3  total  student
  0   0   0      0  =1+1 | task 1: not begun
100 100 100    100  B, \"2\"

Not marked:
  c/x y: this is no humpyard hand-in
"
    ));
}
