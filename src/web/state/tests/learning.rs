//! What a learner does by hand: moving cars, guessing decisions and building a partition.

use super::tab::Tab;
use super::{after, caption, typed};
use crate::lesson::building::Building;
use crate::lesson::script::Purpose;
use crate::model::{Car, Destination};
use crate::scene::Picture;
use crate::story::Phase;
use crate::web::state::{
    Action, Dialog, EditorAction, FieldAction, PlaybackAction, State, TaskAction, TimelineMove,
};

fn moved(from: usize, to: usize, goes_on: bool) -> Action {
    Action::Field(FieldAction::MoveCar {
        from: Car::at(from - 1),
        to: Car::at(to - 1),
        goes_on,
    })
}

fn selected(index: usize) -> Action {
    EditorAction::Select(Destination::at(index)).into()
}

#[test]
fn one_drag_is_one_entry_in_the_history_and_keeps_the_phase() {
    // The drag's first move passes a car of the same destination, and changes nothing.
    let drag = [moved(1, 2, false), moved(2, 3, true), moved(3, 4, true)];
    let state = after("train=A, A, B, C, B&step=999", drag.clone());
    assert_eq!(
        (&**state.field.text(), state.history.entries()),
        ("A, B, C, A, B", 1)
    );
    assert_eq!(state.run().phase_at(state.timeline.place()), Phase::PullOut);
    let twice = after(
        "train=A,A,B,C,B",
        drag.into_iter().chain([moved(1, 5, false)]),
    );
    assert_eq!(
        (&**twice.field.text(), twice.history.entries()),
        ("B,C,A,B,A", 2)
    );
}

#[test]
fn a_text_with_more_than_destinations_is_rewritten_only_on_request() {
    for text in ["Nr;Ziel\n1;X\n2;Y\n3;X", "# Monday\nX,Y,X"] {
        let mut state = after("", [typed(text), moved(1, 2, false)]);
        assert!(**state.field.text() == *text && state.dialog == Some(Dialog::MoveInList));
        state.apply(FieldAction::KeepDestinationsOnly.into());
        state.apply(moved(1, 2, false));
        assert_eq!(&**state.field.text(), "Y,X,X");
    }
}

#[test]
fn no_car_moves_under_a_refused_text() {
    let state = after("", [typed("X,,Y"), moved(1, 2, false)]);
    assert!(&**state.field.text() == "X,,Y" && state.dialog.is_none());
}

#[test]
fn names_that_need_quotes_survive_a_move() {
    let state = after(
        "",
        [typed(r#"["Bern, Nord", "Chur", "7"]"#), moved(1, 3, false)],
    );
    assert_eq!(state.run().train().labels(), ["Chur", "7", "Bern, Nord"]);
}

#[test]
fn in_chapter_3_the_split_becomes_possible_at_the_same_beat() {
    for place in [3, 5] {
        let state = after("view=learn&chapter=3&beat=2", [moved(4, place, false)]);
        assert_eq!(state.timeline.place(), 2);
        assert!(caption(&state).contains("Chur is split"));
    }
    // This beat shows another train than the field does. The car moves in the train that is shown.
    let state = after("view=learn&chapter=3&beat=3", [moved(1, 2, false)]);
    assert_eq!(
        (state.timeline.place(), &**state.field.text()),
        (3, "Chur, Bern, Nyon, Bern, Chur, Chur, Nyon")
    );
}

#[test]
fn a_move_that_shortens_the_chapter_keeps_the_intervals_in_view() {
    let state = after(
        "view=learn&chapter=3&train=A,B,C,A,B&beat=9",
        [moved(5, 3, false)],
    );
    assert_eq!(&**state.field.text(), "A,B,B,C,A");
    let beat = &state.timeline.script().unwrap().beats[state.timeline.place()];
    assert!(beat.purpose == Purpose::Show && beat.pictures.contains(&Picture::Intervals));
}

#[test]
fn play_stops_where_a_decision_can_be_guessed_and_a_double_click_guesses_once() {
    let ticks = std::iter::repeat_n(TimelineMove::Tick.into(), 20);
    let mut state = after(
        "view=learn&chapter=6",
        [PlaybackAction::Play(true).into()].into_iter().chain(ticks),
    );
    assert_eq!(
        (state.timeline.place(), state.playback.is_playing()),
        (7, false)
    );
    for _ in 0..2 {
        state.apply(
            TaskAction::GuessDecision {
                beat: 7,
                says_yes: true,
            }
            .into(),
        );
    }
    assert_eq!(
        (state.timeline.place(), state.tasks.guess(&state.timeline)),
        (8, Some(true))
    );
}

#[test]
fn a_split_waits_to_be_read_and_a_routine_roll_does_not() {
    let start = after("", []).run().start_of(Phase::RollIn);
    let at_car = |car: usize| after(&format!("step={}", start + car - 1), []);
    let dwell_ms = |state: &State| state.playback.dwell_ms(&state.timeline);
    for split in [1, 4, 7, 10] {
        let state = at_car(split);
        let words = caption(&state).split(' ').count();
        assert!(dwell_ms(&state) >= 300.0 * words as f64, "car {split}");
    }
    for routine in [2, 3, 5, 6, 8, 9] {
        assert!(dwell_ms(&at_car(routine)) < 1500.0, "car {routine}");
    }
}

#[test]
fn a_partition_survives_a_reload_and_undo_brings_it_back_after_start_again() {
    let mut tab = Tab::at("view=practise&task=greedy-pc&train=A,B,C,A,D,E,C,D,A,D,B,A,C,F");
    let decisions =
        |tab: &Tab| Building::written(&tab.state.tasks.editor().unwrap().building().decisions);
    // The learner takes (D, B, C) and (E, A, D), and then puts F into the chain of C.
    for index in [3, 1, 2, 4, 0, 3, 5, 2] {
        tab.act(selected(index));
    }
    tab.save();
    let mut tab = tab.reloaded();
    assert_eq!(decisions(&tab), "t4,2,3 t5,1,4 j6,1,3");
    tab.act(TaskAction::StartAgain);
    assert_eq!(decisions(&tab), "");
    tab.act(TaskAction::Undo);
    assert_eq!(decisions(&tab), "t4,2,3 t5,1,4 j6,1,3");
    tab.act(TaskAction::Undo);
    assert_eq!(decisions(&tab), "t4,2,3 t5,1,4");

    // While a destination is selected, Undo drops only the selection.
    tab.act(selected(5));
    tab.act(TaskAction::Undo);
    assert_eq!(tab.state.tasks.editor().unwrap().selected(), []);
    assert_eq!(decisions(&tab), "t4,2,3 t5,1,4");
}

#[test]
fn a_released_link_without_a_train_may_name_its_destinations_by_number() {
    let state = after("partition={2},1,{3},4,{5,6}", []);
    assert_eq!(
        (state.notice.is_none(), state.run().plan.track_count()),
        (true, 3)
    );
}

#[test]
fn the_learner_picks_an_order_which_lasts_until_the_train_changes() {
    let picks = |indices: &[usize]| {
        indices
            .iter()
            .map(|&index| Action::from(PlaybackAction::Pick(index)))
            .collect::<Vec<_>>()
    };
    // The second pick of Thun is a double click.
    let mut state = after("view=learn&chapter=14", picks(&[0, 4, 4, 1, 3, 2]));
    assert!(caption(&state).starts_with("Your order takes 3 laps. No order takes fewer"));
    for action in [
        PlaybackAction::Unpick.into(),
        TimelineMove::Next.into(),
        PlaybackAction::Pick(2).into(),
        TimelineMove::Previous.into(),
    ] {
        state.apply(action);
    }
    assert!(state.link.fragment().contains("&picks=1,5,2,4&"));
    state.apply(typed("X,Y,X"));
    assert!(state.link.picks.is_empty());
    let made_up = after("view=learn&chapter=14&picks=9,2,2,4000000000", []);
    assert!(caption(&made_up).starts_with("Chur has all its cars"));
}

#[test]
fn a_picked_car_gives_its_own_bound() {
    for (index, expected) in [
        (
            0,
            "1 interval, so every plan takes at least 1 track. Another",
        ),
        (
            4,
            "5 intervals, so every plan takes at least 3 tracks. No car",
        ),
    ] {
        let state = after(
            "view=learn&chapter=8&beat=6",
            [PlaybackAction::Pick(index).into()],
        );
        assert!(
            caption(&state).contains(expected),
            "{}",
            state.timeline.step_state().caption
        );
    }
}
