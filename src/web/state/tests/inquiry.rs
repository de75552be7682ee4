//! The reader's own questions about the graph.

use super::{after, caption};
use crate::link::Link;
use crate::model::{Car, Destination};
use crate::scene::GraphPart;
use crate::web::state::{Action, FieldAction, InquiryAction, PlaybackAction, TimelineMove};

const TRAIN: &str = "train=1,2,3,1,4,2,1";

fn choose(index: usize) -> Action {
    InquiryAction::Choose(GraphPart::Node(Destination::at(index))).into()
}

#[test]
fn nodes_are_added_removed_and_swapped_and_a_fourth_begins_a_new_question() {
    let mut state = after(TRAIN, [choose(3), choose(1), choose(0)]);
    assert!(caption(&state).starts_with("(4, 2, 1) is not splittable"));
    state.apply(InquiryAction::Assign(0, Destination::at(0)).into());
    assert_eq!(state.link.inquiry, [0, 1, 3]);
    state.apply(choose(1));
    assert_eq!(state.link.inquiry, [0, 3]);
    state.apply(choose(1));
    state.apply(choose(2));
    assert_eq!(state.link.inquiry, [2]);
}

#[test]
fn a_question_stops_the_play_keeps_the_step_and_travels_in_a_link() {
    let play = PlaybackAction::Play(true).into();
    let mut state = after("step=19", [play, choose(0), choose(1)]);
    assert!(!state.playback.is_playing() && !state.timeline.is_shunting());
    let fragment = state.link.fragment();
    assert_eq!(Link::parse(&fragment).unwrap().inquiry, [0, 1]);
    assert_eq!(caption(&after(&fragment, [])), caption(&state));
    state.apply(InquiryAction::End.into());
    assert_eq!(caption(&state), caption(&after("step=20", [])));
    assert!(
        !after("ask=1,2", [TimelineMove::Next.into()])
            .timeline
            .is_inquiring()
    );
}

#[test]
fn a_question_follows_its_destinations_while_a_car_is_moved() {
    let (from, to) = (Car::new(2), Car::new(5));
    let moved = FieldAction::MoveCar {
        from,
        to,
        goes_on: false,
    };
    let state = after(&format!("{TRAIN}&ask=4,2,1"), [moved.into()]);
    assert_eq!(&*state.link.train, "1,3,1,4,2,2,1");
    assert!(
        caption(&state).starts_with("(4, 2, 1) is"),
        "{}",
        caption(&state)
    );
}

#[test]
fn a_question_in_a_link_is_ignored_in_an_exercise_or_if_the_train_lacks_its_destinations() {
    for fragment in [
        "view=practise&task=predict&ask=1,2,3",
        "ask=1,99",
        "ask=1,1",
    ] {
        assert!(!after(fragment, []).timeline.is_inquiring(), "{fragment}");
    }
}
