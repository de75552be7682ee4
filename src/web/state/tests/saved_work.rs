//! Stored work: in two tabs, after Start again, and in the form that earlier releases stored.

use super::super::{EditorAction, HomeworkForm, StorageKey, TaskAction};
use super::tab::Tab;
use crate::homework::attempt::Attempt;
use crate::homework::student::Student;
use crate::homework::{Assignment, notes};
use crate::lesson::building::Decision;
use crate::model::{Destination, Track};

const HOMEWORK: &str = "view=homework&assignment=1.ym1-pm1-sm1.7.w5xidW5nIDM.c94f5fb0";

impl Tab {
    /// Performs each action as the page does: it reads storage first, and saves the result at once.
    fn perform(&mut self, actions: impl IntoIterator<Item = TaskAction>) {
        for action in actions {
            self.read_storage();
            self.act(action);
            self.save();
        }
    }

    /// Returns the action that picks an answer to the question that this tab shows.
    fn pick(&self, place: usize) -> TaskAction {
        TaskAction::PickAnswer {
            question: self.state.question().unwrap().number,
            place,
        }
    }

    fn notes(&self) -> String {
        notes::write(&self.state.tasks.current().unwrap().attempt().choices())
    }

    fn student(&self) -> Option<&str> {
        self.state.tasks.student().map(Student::name)
    }
}

fn name(name: &str) -> TaskAction {
    TaskAction::Name(Student::new(name).ok())
}

fn point(number: u32) -> TaskAction {
    TaskAction::PointAt(Track::numbered(number).unwrap())
}

#[test]
fn a_stale_tab_neither_erases_an_answer_nor_files_one_under_another_question() {
    let mut first = Tab::at(HOMEWORK);
    first.perform([name("1"), TaskAction::OpenTask(1)]);
    let mut stale = first.beside(HOMEWORK);
    stale.perform([TaskAction::OpenTask(1)]);
    let seen = stale.pick(1);
    stale.perform([seen.clone()]);
    for _ in 0..2 {
        first.perform([first.pick(0), TaskAction::ConfirmAnswer]);
    }
    stale.perform([TaskAction::ConfirmAnswer, seen, TaskAction::ConfirmAnswer]);
    assert_eq!(stale.notes(), "a0 a0");
    stale.perform([
        stale.pick(1),
        TaskAction::ConfirmAnswer,
        TaskAction::Undo,
        TaskAction::StartAgain,
    ]);
    first.read_storage();
    assert_eq!(first.notes(), "a0 a0 a1");
}

#[test]
fn a_tab_that_saves_late_keeps_the_other_tabs_lines() {
    let mut first = Tab::at("view=practise");
    let mut second = first.beside("view=practise&seed=2");
    first.act(point(1));
    second.perform([point(2)]);
    first.save();
    assert_eq!(
        [first.reloaded().notes(), second.reloaded().notes()],
        ["s1", "s2"]
    );
}

#[test]
fn each_tab_keeps_its_student_until_the_computer_is_cleared() {
    let mut first = Tab::at(HOMEWORK);
    let mut second = first.beside(HOMEWORK);
    first.perform([name("1"), point(1)]);
    second.read_storage();
    assert_eq!(second.student(), None);
    second.perform([name("2"), point(2)]);
    let mut first = first.reloaded();
    assert_eq!((first.student(), &*first.notes()), (Some("1"), "s1"));
    assert_eq!(first.beside(HOMEWORK).student(), Some("2"));

    second.perform([TaskAction::ClearAll]);
    first.read_storage();
    first.save();
    assert_eq!(
        [
            first.student(),
            second.student(),
            first.reloaded().student()
        ],
        [None; 3]
    );
    assert_eq!(*first.storage[StorageKey::Homework as usize].borrow(), None);
}

#[test]
fn undo_goes_back_through_every_start_again_even_after_a_reload() {
    let mut tab = Tab::at("view=practise");
    tab.perform([
        point(1),
        point(2),
        TaskAction::StartAgain,
        TaskAction::StartAgain,
        point(3),
        TaskAction::StartAgain,
    ]);
    let mut tab = tab.reloaded();
    for expected in ["s3", "", "s1 s2", "s1", "", ""] {
        tab.perform([TaskAction::Undo]);
        assert_eq!(tab.notes(), expected);
    }
}

#[test]
fn released_storage_opens_and_no_line_makes_room_for_another() {
    let old = "yardmaster clique 0\ts1\n".repeat(20_000);
    let stored = format!("c94f5fb0 2 gro\u{308}sse12\ta0 a1\nc94f5fb0\tGröße 12\n{old}");
    let tab = Tab::at("");
    tab.storage[StorageKey::Homework as usize].replace(Some(stored));
    let mut tab = tab.beside(HOMEWORK);
    tab.perform([point(1), TaskAction::OpenTask(1)]);
    assert_eq!((tab.student(), &*tab.notes()), (Some("Größe 12"), "a0 a1"));
    assert!(
        tab.storage[StorageKey::Homework as usize]
            .borrow()
            .as_ref()
            .unwrap()
            .ends_with(&old)
    );
}

#[test]
fn the_teachers_form_is_kept_as_it_was_typed() {
    let mut form = HomeworkForm {
        title: "a\tb \"c\"".into(),
        seed: String::new(),
        ..HomeworkForm::default()
    };
    form.tasks[1].1 = 7;
    let mut tab = Tab::at("view=set-homework");
    tab.perform([TaskAction::FillIn(form.clone())]);
    assert_eq!(tab.reloaded().state.tasks.homework_form(), &form);
}

#[test]
fn a_released_form_opens_whole() {
    let stored = concat!(
        "form\t",
        r#"{"title":"Week 3","seed":"7","tasks":[[{"kind":"yardmaster","level":"hard"},2],"#,
        r#"[{"kind":"predict","level":"easy"},0],[{"kind":"small-yard","level":"easy"},1]]}"#,
        "\n"
    );
    let tab = Tab::at("");
    tab.storage[StorageKey::Homework as usize].replace(Some(stored.into()));
    let form = tab
        .beside("view=set-homework")
        .state
        .tasks
        .homework_form()
        .clone();
    assert!(
        form.assignment()
            .unwrap()
            .to_string()
            .starts_with("2.yh2-se1.7.V2VlayAz..")
    );
    assert_eq!(form.tasks.len(), 4);
}

fn version_2(tasks: [&str; 2]) -> String {
    let assignment = Assignment::new("", tasks.map(|task| task.parse().unwrap()), 1).unwrap();
    format!("view=homework&assignment={assignment}")
}

#[test]
fn a_hand_in_goes_on_elsewhere_and_stays_the_earlier_one_whatever_the_clock_says() {
    let link = version_2(["yardmaster:easy", "greedy-pc:easy"]);
    let mut first = Tab::at(&link);
    let open = EditorAction::Decide(Decision::Open(Destination::at(2)));
    first.perform([
        name("Ada"),
        point(1),
        TaskAction::OpenTask(1),
        TaskAction::Edit(EditorAction::ShowMe),
        TaskAction::Edit(open),
    ]);
    let saved = first.state.tasks.hand_in(5000).unwrap();

    for place in [&link, "view=set-homework"] {
        let mut other = Tab::at(place);
        other.perform([TaskAction::LoadHandIn(saved.to_json().into())]);
        let mut other = other.reloaded();
        assert_eq!((other.student(), &*other.notes()), (Some("Ada"), "s1"));
        other.perform([TaskAction::OpenTask(1)]);
        assert_eq!(other.notes(), "n3");
        assert_eq!(other.state.tasks.hand_in(10).unwrap().saved, Some(5001));
    }
}

#[test]
fn loading_a_hand_in_loses_no_work_in_this_browser() {
    let link = version_2(["yardmaster:easy"; 2]);
    let mut elsewhere = Tab::at(&link);
    elsewhere.perform([name("Ada"), point(1), TaskAction::OpenTask(1), point(1)]);
    let file = TaskAction::LoadHandIn(elsewhere.state.tasks.hand_in(1).unwrap().to_json().into());
    let all_notes = |tab: &Tab| {
        tab.state
            .tasks
            .all()
            .iter()
            .map(|task| notes::write(&task.attempt().choices()))
            .collect::<Vec<_>>()
    };

    let mut tab = Tab::at(&link);
    tab.perform([
        name("ada"),
        point(1),
        point(2),
        TaskAction::OpenTask(1),
        point(3),
        file.clone(),
    ]);
    assert_eq!(all_notes(&tab), ["s1 s2", "s1"]);
    tab.perform([file.clone()]);
    let mut tab = tab.reloaded();
    tab.perform([
        TaskAction::OpenTask(1),
        TaskAction::SwitchVersion,
        TaskAction::SwitchVersion,
    ]);
    assert_eq!(all_notes(&tab), ["s1 s2", "s1"]);
    tab.perform([
        TaskAction::SwitchVersion,
        TaskAction::LoadHandIn("{}".into()),
    ]);
    assert_eq!(all_notes(&tab), ["s1 s2", "s3"]);
    assert!(tab.state.notice.is_some());

    tab.perform([TaskAction::OpenTask(0)]);
    while let Attempt::Game(game) = tab.state.tasks.all()[0].attempt().clone()
        && !game.is_over()
    {
        tab.perform([game
            .hint()
            .and_then(|hint| hint.shunt)
            .map_or(TaskAction::StartAgain, TaskAction::Shunt)]);
    }
    elsewhere.perform([TaskAction::OpenTask(0), TaskAction::Undo, point(4)]);
    tab.perform([TaskAction::LoadHandIn(
        elsewhere.state.tasks.hand_in(2).unwrap().to_json().into(),
    )]);
    assert!(tab.state.tasks.all()[0].attempt().is_done());

    let mut other_homework = Tab::at(HOMEWORK);
    other_homework.perform([file]);
    assert!(other_homework.student().is_none() && other_homework.state.notice.is_some());
}

#[test]
fn every_version_of_a_task_stays_reachable_however_many_hand_ins_are_loaded() {
    let link = version_2(["predict:easy"; 2]);
    let answer =
        |tab: &mut Tab, place: usize| tab.perform([tab.pick(place), TaskAction::ConfirmAnswer]);
    let file =
        |tab: &Tab| TaskAction::LoadHandIn(tab.state.tasks.hand_in(1).unwrap().to_json().into());
    let [mut first, mut second, mut third] = [[0, 0], [1, 0], [1, 1]].map(|places| {
        let mut tab = Tab::at(&link);
        tab.perform([name("Ada")]);
        answer(&mut tab, places[0]);
        answer(&mut tab, places[1]);
        tab
    });
    let all_versions = |tab: &mut Tab| -> Vec<String> {
        let switch = |_| {
            tab.perform([TaskAction::SwitchVersion]);
            tab.notes()
        };
        (0..4).map(switch).collect()
    };
    second.perform([file(&first), TaskAction::SwitchVersion]);
    answer(&mut first, 0);
    second.perform([file(&first)]);
    assert_eq!(
        all_versions(&mut second),
        ["a1 a0", "a0 a0 a0", "a1 a0", "a0 a0 a0"]
    );

    answer(&mut third, 1);
    second.perform([file(&third)]);
    assert_eq!(
        all_versions(&mut second.reloaded()),
        ["a0 a0 a0", "a1 a0", "a1 a1 a1", "a0 a0 a0"]
    );
}

#[test]
fn answers_that_an_earlier_release_put_out_of_reach_can_be_switched_to() {
    let stored = concat!(
        "c94f5fb0 2 1\ta0 a0\n",
        "c94f5fb0 2 1 replaced\ta0\n",
        "c94f5fb0 2 1 earlier\ta1 a1\n",
        "c94f5fb0\t1\n"
    );
    let tab = Tab::at("");
    tab.storage[StorageKey::Homework as usize].replace(Some(stored.into()));
    let mut tab = tab.beside(HOMEWORK);
    tab.perform([TaskAction::OpenTask(1)]);
    for expected in ["a0", "a1 a1", "a0 a0", "a0"] {
        tab.perform([TaskAction::SwitchVersion]);
        assert_eq!(tab.notes(), expected);
    }
}
