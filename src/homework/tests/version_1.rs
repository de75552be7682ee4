//! Assignments of version 1 keep their trains, questions and marks.

use super::*;

#[test]
fn a_link_keeps_its_assignment_and_shows_any_damage() {
    let value = assignment(7).to_string();
    assert_eq!(value, VERSION_1);
    assert_eq!(
        format!("https://example.org/#v=1&homework={value}&lang=de").parse(),
        Ok(assignment(7))
    );
    for index in 0..value.len() {
        assert!(value[..index].parse::<Assignment>().is_err());
        assert!(
            [&value[..index], &value[index + 1..]]
                .concat()
                .parse::<Assignment>()
                .is_err()
        );
    }
    for body in ["1.gm1.7.", "1.ym1_123412.7."] {
        assert!(signed(body).is_err());
    }
}

#[test]
fn a_student_keeps_their_trains() {
    let trains = |name| {
        blank(name)
            .attempts()
            .iter()
            .map(|(attempt, _)| attempt.train().to_text())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        trains("Größe 12"),
        [
            "1,2,3,3,4,5,6,4,3,1,5,6,6",
            "1,2,3,4,4,1,5,1,6,1,5,2,4",
            "6,5,2,3,1,4,5,3"
        ]
    );
    for spelling in [" GRÖSSE  12", "gro\u{308}ße12", "Größe\u{3000}１２\u{200b}"] {
        assert_eq!(trains(spelling), trains("Größe 12"));
    }
    assert_ne!(trains("Größe 13"), trains("Größe 12"));
    for (seed, name) in (0..20).zip(["1", "2"].repeat(10)) {
        let attempts = assignment(seed).attempts(&Student::new(name).unwrap());
        assert!(
            matches!(&attempts[1], Attempt::Predict(predictions) if predictions.queries.len() == 7)
        );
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
    assert_eq!(
        (row(stored).total(), row(stored).first_mistake()),
        (100, None)
    );
    assert_eq!(
        blank("../a b:ü").file_name(),
        format!("humpyard-{}----a-b-ü", assignment(7).id())
    );
}

#[test]
fn waste_earns_half_and_the_first_mistake_is_named() {
    let wasteful = played("1", |attempt| match attempt {
        Attempt::Game(game) if game.yard == YardKind::OnePass => {
            let plan = crate::Method::Colouring.plan(&game.train, crate::Pool::Clique);
            Schedule::from_plan(&game.train, &plan)
                .shunts()
                .into_iter()
                .for_each(|shunt| assert!(game.make(shunt)));
        }
        Attempt::Predict(predictions) => {
            let first = predictions.queries[0].question().0;
            predictions.answer(
                first
                    .answers
                    .iter()
                    .position(|answer| !answer.is_right)
                    .unwrap() as u32,
            );
            play_perfectly(attempt);
        }
        Attempt::Game(game) => {
            let mut best = Attempt::Game(game.clone());
            play_perfectly(&mut best);
            game.train
                .cars()
                .for_each(|_| assert!(game.make(Shunt::Send(Track::at(0)))));
            game.make(Shunt::Back(Track::at(0)));
            attempt.replay(&best.work());
        }
        Attempt::ByHand(_) => panic!("version 1 has no such task"),
    });
    let row = row(&wasteful.to_json());
    let (Attempt::Predict(predictions), _) = &wasteful.attempts()[1] else {
        panic!()
    };
    let count = predictions.queries.len();
    assert_eq!(
        row.percents().collect::<Vec<_>>(),
        [50, 100 * (count - 1) / count, 50]
    );
    assert_eq!(
        row.marks
            .iter()
            .map(|mark| mark.first_mistake().unwrap().name())
            .collect::<Vec<_>>(),
        [
            "mark_extra_track",
            "mark_wrong_answer",
            "shunting_slip_send"
        ]
    );
}

/// The places of the right answers in a student's own Predict task.
fn right_answers(name: &str) -> Vec<u32> {
    let (Attempt::Predict(predictions), _) = &played(name, play_perfectly).attempts()[1] else {
        panic!()
    };
    predictions.answers().to_vec()
}

#[test]
fn borrowed_moves_earn_nothing_and_borrowed_answers_only_where_they_are_right_by_chance() {
    let (json, lent) = (played("1", play_perfectly).to_json(), right_answers("1"));
    let mut predict_marks = HashSet::new();
    for borrower in (2..22).map(|number| number.to_string()) {
        let row = row(&json.replace(
            r#""student":"1""#,
            &format!(r#""student":"{borrower}","score":100"#),
        ));
        let (attempt, _) = &blank(&borrower).attempts()[1];
        let is_possible = attempt.clone().replay(&Work::Predict(lent.clone()));
        let by_chance = lent
            .iter()
            .zip(right_answers(&borrower))
            .filter(|(lent, own)| *lent == own)
            .count();
        let predict = if is_possible {
            100 * by_chance / lent.len()
        } else {
            0
        };
        assert_eq!(
            row.percents().collect::<Vec<_>>(),
            [0, predict, 0],
            "{borrower}"
        );
        predict_marks.insert(predict);
    }
    assert!(
        predict_marks.iter().any(|mark| (1..100).contains(mark)),
        "{predict_marks:?}"
    );
}

#[test]
fn impossible_work_earns_nothing() {
    let json = played("1", play_perfectly).to_json();
    let impossible = row(&json
        .replacen("\"out\"", "\"back\"", 1)
        .replace("\"predict\":[", "\"predict\":[9,"));
    assert_eq!(impossible.percents().collect::<Vec<_>>(), [0, 0, 100]);
    assert_eq!(impossible.marks[0].verdict.name(), "mark_impossible");
}
