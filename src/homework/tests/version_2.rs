//! Tests on assignments of version 2: their links, their students' trains, and trains of the
//! teacher's own.

use super::*;
use crate::homework::assignment::MOST_TASKS;
use crate::homework::predictions::Query;
use crate::model::Train;

const OWN_TRAIN: &str = "1,2,3,4,5,3,4,6,2,1";

fn every_task() -> impl Iterator<Item = Task> {
    TaskKind::ALL
        .into_iter()
        .flat_map(|kind| Level::ALL.map(|level| Task::new(kind, level)))
}

#[test]
fn a_link_keeps_its_assignment_and_shows_any_damage() {
    let tasks = [
        "predict:hard",
        "predict:hard",
        "greedy-pc:easy:Bern Aarau Chur Bern Aarau",
    ]
    .map(|task| task.parse().unwrap());
    let assignment = Assignment::new("Übung 3", tasks, 7)
        .unwrap()
        .with_marking_word("Sesam");
    let value = assignment.to_string();
    assert_eq!(value, "2.ph2-ge1_21321.7.w5xidW5nIDM.581b86ee.167aa766");
    assert_eq!(value.parse(), Ok(assignment));
    for index in 0..value.len() {
        assert!(value[..index].parse::<Assignment>().is_err());
        assert!(
            [&value[..index], &value[index + 1..]]
                .concat()
                .parse::<Assignment>()
                .is_err()
        );
    }
    assert_eq!(
        "3.ab".parse::<Assignment>().unwrap_err().message().name(),
        "assignment_newer"
    );
    for tasks in [
        "",
        "ü",
        "yü",
        "ym0",
        "ym21",
        "ym18446744073709551615",
        "ym1_",
        "ym1_1",
        "pm1_121",
    ] {
        assert!(parse_with_id(&format!("2.{tasks}.1..")).is_err(), "{tasks}");
    }
    assert!(Assignment::new(&"x".repeat(81), every_task(), 1).is_err());
}

#[test]
fn a_student_keeps_their_trains_questions_and_answers() {
    let own = TaskKind::ALL.map(|kind| Task::new(kind, Level::Easy).on(OWN_TRAIN).unwrap());
    let assignment = Assignment::new("", every_task().chain(own), 1).unwrap();
    let described = |mut attempt: Attempt| {
        let Attempt::Predict(predictions) = attempt.clone() else {
            return attempt.train().labels().join(",");
        };
        play_perfectly(&mut attempt);
        let asked = |query: &Query| {
            let lit: Vec<_> = query
                .question()
                .1
                .lit
                .iter()
                .map(|&k| query.run.train().label(k))
                .collect();
            [
                query.run.train().to_text(),
                query.step.to_string(),
                lit.concat(),
            ]
            .join(" ")
        };
        let asked: String = predictions.queries.iter().map(asked).collect();
        format!(
            "{:08x} {}",
            fingerprint(&asked),
            notes::write(&attempt.choices())
        )
    };
    let all: Vec<_> = assignment
        .attempts(&Student::new("Größe 12").unwrap())
        .into_iter()
        .map(described)
        .collect();
    let expected = [
        "1,2,3,4,5,4,1,3,5",
        "1,1,2,3,4,3,5,6,6,5,3,2,4",
        "1,1,2,3,4,5,5,6,7,8,6,7,2,4,3,1,8",
        "02b89127 a0 a1 a1 a1",
        "c654906a a1 a0 a0 a0 a1 a0 a1",
        "7c29bf4e a1 a2 a1 a0 a1 a1 a0 a0 a1",
        "1,2,3,3,4,5,6,4,3,2",
        "1,1,2,3,4,5,6,7,2,2,3,4,8,6",
        "1,1,1,2,3,4,4,5,3,1,2,6,7,4,8,9,10,4,2",
        "3,2,2,1,3,4",
        "4,6,3,2,3,5,5,1",
        "2,8,4,7,3,8,2,1,3,6,5",
        "H,J,V,R,F,V,R,U,J,H",
        "0889ba60 a0 a1 a0 a0",
        "J,E,R,L,D,R,L,U,E,J",
        "E,J,N,V,W,N,V,Z,J,E",
    ];
    assert_eq!(all, expected);
}

#[test]
fn every_task_can_be_solved_and_no_train_comes_twice() {
    for task in every_task() {
        let assignment = Assignment::new("", vec![task; MOST_TASKS], 1).unwrap();
        let hand_in = played_for(assignment, "1", |attempt| {
            assert_eq!(mark(attempt).percent, 0);
            play_perfectly(attempt);
            assert!(attempt.is_done());
        });
        let trains: HashSet<_> = hand_in
            .attempts()
            .iter()
            .map(|(attempt, _)| attempt.train().to_text())
            .collect();
        assert_eq!(
            (trains.len(), marked_row(&hand_in.to_json()).total()),
            (MOST_TASKS, 100)
        );
    }
}

#[test]
fn a_hand_in_has_its_assignments_version() {
    let mut hand_in = played_for(
        "2.ym1-pm1-gm1-sm1.1.V2VlayAz.be44f160.afada6b5"
            .parse()
            .unwrap(),
        "Ada Roth",
        play_perfectly,
    );
    hand_in.saved = Some(1_800_000_000_000);
    let json = hand_in.to_json();
    let stored = concat!(
        r#"{"format":"humpyard-hand-in","version":2,"#,
        r#""assignment":"2.ym1-pm1-gm1-sm1.1.V2VlayAz.be44f160.afada6b5","#,
        r#""student":"Ada Roth","saved":1800000000000,"work":["#,
        r#"{"yardmaster":[{"roll":[1,2,2,2,3,3,1,2,3,1,1,1,3]},{"out":1},{"out":3},{"out":2}]},"#,
        r#"{"predict":[0,1,1,0,2,1,1]},"#,
        r#"{"greedy-pc":["t3,1,4","t4,6,7","j2,1,1","n5","j8,1,3"]},"#,
        r#"{"small-yard":[{"roll":[2,1,1,1,2,1,2,2]},{"back":1},{"roll":[1,2,2,1]},"#,
        r#"{"back":2},{"roll":[2,1,2,2,2,1]},{"out":1},{"out":2}]}]}"#,
    );
    assert_eq!((&*json, marked_row(stored).total()), (stored, 100));
    assert_eq!(HandIn::from_json(&json), Ok(hand_in));
    assert!(HandIn::from_json(&json.replace("\"version\":2", "\"version\":1")).is_err());
    for impossible in ["t1,1,1", "t1,2,99", "j1,1,1", "n99"] {
        let json = json.replace(
            "\"greedy-pc\":[",
            &format!("\"greedy-pc\":[\"{impossible}\","),
        );
        assert_eq!(
            marked_row(&json).percents().collect::<Vec<_>>(),
            [100, 100, 0, 100]
        );
    }
}

#[test]
fn only_the_marking_word_is_accepted_and_it_changes_the_trains() {
    let without_word = assignment_of(&["yardmaster:medium"]);
    let with_word = without_word.clone().with_marking_word("Open Sesame");
    assert!(without_word.accepts_marking_word("") && with_word.accepts_marking_word(" OPENsesame"));
    assert!(!with_word.accepts_marking_word("") && !with_word.accepts_marking_word("Open"));
    assert_eq!(without_word.clone().with_marking_word(" "), without_word);
    assert_ne!(
        first_attempts(&without_word, 0..1)[0].train(),
        first_attempts(&with_word, 0..1)[0].train()
    );
}

#[test]
fn a_teachers_train_keeps_its_pattern_under_other_names() {
    let pattern = |train: &Train| {
        train
            .cars()
            .map(|car| train.destination_of(car))
            .collect::<Vec<_>>()
    };
    let original = crate::read(OWN_TRAIN).unwrap().train;
    for kind in TaskKind::ALL {
        let (mut names, mut solutions) = (HashSet::new(), HashSet::new());
        for mut attempt in first_attempts(
            &assignment_of(&[&format!("{}:medium:{OWN_TRAIN}", kind.name())]),
            0..20,
        ) {
            assert_eq!(pattern(attempt.train()), pattern(&original));
            names.insert(attempt.train().to_text());
            play_perfectly(&mut attempt);
            assert_eq!(mark(&attempt).percent, 100);
            solutions.insert(attempt.choices().len());
        }
        assert_eq!((names.len(), solutions.len()), (20, 1));
    }
}

#[test]
fn a_train_that_leaves_nothing_to_mark_is_refused_with_the_cause() {
    for (task, cause) in [
        ("yardmaster:easy:1,2,1,2", "no split saves a track"),
        (
            "small-yard:easy:3,2,1",
            "fewer pulls than it has destinations",
        ),
        ("greedy-pc:easy:1,1,2,2", "no splittable triple"),
        ("predict:hard:1,2,3,1,2", "too few triples"),
        (
            "predict:easy:1,2,3,4,5,6,7,8,9,10",
            "at most 30 cars and 9 destinations",
        ),
        ("predict", "KIND:LEVEL"),
    ] {
        let error = task
            .parse()
            .and_then(|task| Assignment::new("", [task], 1))
            .unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
