//! Tests of which files belong to one student, which hand-in counts, and what the class missed.

use super::*;
use crate::homework::mark::Progress;
use crate::lesson::idea::Idea;

fn dated(name: &str, saved: u64, play: impl Fn(&mut Attempt)) -> String {
    let mut hand_in = played_for(assignment_of(&["predict:easy"]), name, play);
    hand_in.saved = Some(saved);
    hand_in.to_json()
}

fn summary(marking: &Marking) -> Vec<(&str, usize, &str)> {
    marking
        .rows()
        .iter()
        .map(|row| (row.student(), row.total(), row.file()))
        .collect()
}

#[test]
fn the_latest_counts_in_any_order_even_if_it_is_worse() {
    let (early, late) = (dated("Ada", 1, play_perfectly), dated("ada", 2, |_| ()));
    for files in [
        [("a", &*early), ("b", &*late)],
        [("b", &*late), ("a", &*early)],
    ] {
        let marking = marked_class(&files);
        assert_eq!(summary(&marking), [("ada", 0, "c/b")]);
        let note =
            "of 2 hand-ins this one counts, since it is the latest; not counted: c/a (total 100)";
        assert!(marking.to_csv(CsvForm::Commas).ends_with(&format!(
            "file,note\nada,0,0,task 1: not begun,c/b,\"{note}\"\n"
        )));

        let chosen = Row::from_hand_ins(marking.rows()[0].hand_ins(), 1);
        let csv = gradebook::csv(marking.assignment(), [&chosen], CsvForm::Commas);
        assert!(
            csv.contains("\nAda,100,100,,c/a,") && csv.contains("the teacher chose it"),
            "{csv}"
        );
        assert_eq!(Row::from_hand_ins(chosen.hand_ins(), 0), marking.rows()[0]);
    }
}

#[test]
fn in_version_1_the_most_work_counts_in_any_order() {
    let up_to = |count: usize| {
        played("Ada", |attempt| {
            for _ in 0..count {
                if let Some(choice) = right_choice(attempt) {
                    assert!(attempt.make(choice));
                }
            }
        })
        .to_json()
    };
    for (less, more) in
        [(0, 1), (3, 7), (7, 16), (16, 99)].map(|(less, more)| (up_to(less), up_to(more)))
    {
        for names in [["a", "b"], ["b", "a"]] {
            let files = [(names[0], &*less), (names[1], &*more)];
            for files in [files, [files[1], files[0]]] {
                assert_eq!(
                    marked_class(&files).rows()[0].file(),
                    format!("c/{}", names[1])
                );
            }
        }
    }
}

#[test]
fn in_version_1_more_work_counts_even_if_it_earns_less() {
    // Only the Predict task takes answers, so the other two tasks are not begun.
    let one_right = played("Ada", |attempt| {
        if let Some(answer @ LearnerChoice::Answer(_)) = right_choice(attempt) {
            assert!(attempt.make(answer));
        }
    });
    let all_wrong = played("Ada", |attempt| {
        while let Some(LearnerChoice::Answer(right)) = right_choice(attempt) {
            assert!(attempt.make(LearnerChoice::Answer(u32::from(right == 0))));
        }
    });
    let marking = marked_class(&[("a", &one_right.to_json()), ("b", &all_wrong.to_json())]);
    assert_eq!(summary(&marking), [("Ada", 0, "c/b")]);
    assert!(marking.rows()[0].others[0].total() > 0);
}

#[test]
fn moodles_folders_say_who_is_one_student() {
    let marking = marked_class(&[
        (
            "Li Wei_12_assignsubmission_file/a.json",
            &dated("Li Wei", 1, play_perfectly),
        ),
        (
            "Li Wei_13_assignsubmission_file_/a.json",
            &dated("Li Wei", 2, |_| ()),
        ),
        (
            "Zoë Roth_14_assignsubmission_file/a.json",
            &dated("Zoe Roth", 1, |_| ()),
        ),
        (
            "Zoë Roth_14_assignsubmission_file/b.json",
            &dated("Zoë Roth", 2, play_perfectly),
        ),
        (
            "Max Born_15_assignsubmission_onlinetext/text.html",
            "<p>Sorry</p>",
        ),
        (
            "Max Born_15_assignsubmission_file/a.json",
            &dated("4711", 1, play_perfectly)[..70],
        ),
        ("Eva Paz_16_assignsubmission_file_a.json", ""),
        ("by mail.json", &dated("Eva Paz", 3, play_perfectly)),
    ]);
    let expected = "\
student,total,task 1 (easy predict),first mistake,file,note
Eva Paz,100,100,,c/by mail.json,\
    \"c/Eva Paz_16_assignsubmission_file_a.json could not be marked, and may be later work\"
Li Wei,100,100,,c/Li Wei_12_assignsubmission_file/a.json,\"in Moodle: Li Wei, participant 12\"
Li Wei,0,0,task 1: not begun,c/Li Wei_13_assignsubmission_file_/a.json,\
    \"in Moodle: Li Wei, participant 13\"
Max Born,,,the hand-in is incomplete or has been changed,c/Max Born_15_assignsubmission_file/a.json,
Zoë Roth,100,100,,c/Zoë Roth_14_assignsubmission_file/b.json,\
    \"of 2 hand-ins this one counts, since it is the latest; \
    not counted: c/Zoë Roth_14_assignsubmission_file/a.json (total 0)\"
";
    assert_eq!(marking.to_csv(CsvForm::Commas), expected);
    assert!(
        marking
            .to_text()
            .starts_with("Marked 4 hand-ins and refused 4 files.")
    );
}

#[test]
fn a_row_says_that_a_later_hand_in_may_be_damaged() {
    let marking = marked_class(&[
        ("A_1_assignsubmission_file/a.json", &dated("A", 1, |_| ())),
        (
            "A_1_assignsubmission_file/a (1).json",
            &dated("A", 2, play_perfectly)[..80],
        ),
    ]);
    assert!(
        marking
            .to_csv(CsvForm::Commas)
            .ends_with("a (1).json could not be marked, and may be later work\"\n")
    );
}

#[test]
fn the_overview_counts_students_and_tells_unfinished_from_wrong() {
    let assignment = assignment_of(&["yardmaster:easy", "predict:easy"]);
    let hand_in =
        |name, play: &dyn Fn(&mut Attempt)| played_for(assignment.clone(), name, play).to_json();
    let all_on_one_track = |attempt: &mut Attempt| {
        while attempt.make(LearnerChoice::Shunt(Shunt::Send(Track::at(0)))) {}
        attempt.make(LearnerChoice::Shunt(Shunt::Out(Track::at(0))));
    };
    let all_wrong = |attempt: &mut Attempt| {
        all_on_one_track(attempt);
        while let Some(LearnerChoice::Answer(right)) = right_choice(attempt) {
            attempt.make(LearnerChoice::Answer(u32::from(right == 0)));
        }
    };
    let one_right_choice = |attempt: &mut Attempt| {
        assert!(attempt.make(right_choice(attempt).unwrap()));
    };
    let marking = marked_class(&[
        ("a", &hand_in("a", &play_perfectly)),
        ("b", &hand_in("b", &all_on_one_track)),
        ("c", &hand_in("c", &all_wrong)),
        ("d", &hand_in("d", &one_right_choice)),
        ("E_1_assignsubmission_file/e", ""),
    ]);
    assert_eq!(overview::means(marking.rows()), [28, 25, 31]);
    let missed = overview::missed(marking.rows());
    let counts: Vec<_> = missed
        .iter()
        .map(|missed| (missed.idea, missed.students))
        .collect();
    assert_eq!(
        counts,
        [
            (Idea::Blocks, 2),
            (Idea::Splittable, 1),
            (Idea::Attaching, 1),
            (Idea::Placing, 1)
        ]
    );
    for overview::MissedIdea { idea, example, .. } in missed {
        assert_eq!(
            marking.rows()[example.row].marks[example.task].slips[example.slip].idea,
            idea
        );
    }
    let progress = |row: usize, task: usize| marking.rows()[row].marks[task].progress;
    assert_eq!(
        [progress(1, 1), progress(3, 0), progress(1, 0)],
        [Progress::NotBegun, Progress::Unfinished, Progress::Finished]
    );
}
