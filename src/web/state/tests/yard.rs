//! The choice of yard, and how a list of stations is kept as trains come and go.

use super::tab::{Tab, upload};
use super::{after, typed};
use crate::input::FileOptions;
use crate::model::Destination;
use crate::story::Phase;
use crate::web::state::{Action, State, YardAction};

const WITH_STATION_LIST: &str = "train=Bern,Chur,Thun,Bern&order=Thun,Chur,Bern";

fn outgoing(state: &State) -> Vec<&str> {
    let train = state.run().train();
    state
        .run()
        .plan
        .order(train)
        .into_iter()
        .map(|k| train.label(k))
        .collect()
}

#[test]
fn a_list_of_stations_outlasts_a_new_train_however_that_comes() {
    let text = "bern; bern; thun";
    let key_by_key = (1..=text.len())
        .map(|length| typed(&text[..length]))
        .collect();
    for actions in [
        vec![typed(text)],
        vec![Action::ChooseTrain(text.into())],
        key_by_key,
    ] {
        let state = after(WITH_STATION_LIST, actions);
        assert_eq!(outgoing(&state), ["thun", "bern"]);
        assert!(
            state
                .yard()
                .station_note()
                .unwrap()
                .to_string()
                .contains("no car for Chur")
        );
    }
    let mut tab = Tab::at(WITH_STATION_LIST);
    tab.act(Action::Open(upload(text), FileOptions::default()));
    tab.receive_all();
    assert_eq!(outgoing(&tab.state), ["thun", "bern"]);
}

#[test]
fn a_list_of_stations_that_does_not_suit_the_train_waits_and_has_a_note() {
    let mut state = after(WITH_STATION_LIST, [Action::ChooseTrain("Sion,Bern".into())]);
    assert!(state.link.yard.order.is_none() && state.timeline.yard_fault().is_none());
    assert!(
        state
            .yard()
            .station_note()
            .unwrap()
            .to_string()
            .contains("leaves out destination Sion")
    );
    state.apply(Action::ChooseTrain("Bern,Chur".into()));
    assert_eq!(outgoing(&state), ["Chur", "Bern"]);
}

#[test]
fn a_station_with_no_car_keeps_its_place_while_others_are_moved() {
    let moved = Action::Yard(YardAction::MoveStation {
        station: Destination::at(0),
        place: 0,
    });
    let state = after("train=Bern,Thun&order=Thun,Chur,Bern", [moved]);
    assert_eq!(state.link.yard.order.unwrap().to_string(), "Bern,Chur,Thun");
}

#[test]
fn a_list_of_stations_waits_through_a_reload_and_can_take_the_new_station() {
    let address = after(
        WITH_STATION_LIST,
        [Action::ChooseTrain("Bern,Sion,Thun".into())],
    )
    .link
    .fragment();
    assert_eq!(
        outgoing(&after(&address, [Action::ChooseTrain("Bern,Chur".into())])),
        ["Chur", "Bern"]
    );
    let link = after(&address, [Action::Yard(YardAction::OwnOrder)]).link;
    assert_eq!(
        (link.yard.order.unwrap().to_string(), link.waiting_order),
        ("Thun,Chur,Bern,Sion".into(), None)
    );
}

#[test]
fn a_yard_that_is_too_small_gives_way_to_the_papers_yard() {
    let state = after("train=1,2,3,1,2&tracks=1", []);
    assert_eq!(
        (
            state.timeline.yard_fault().is_some(),
            state.run().extent.tracks
        ),
        (true, 2)
    );
    assert!(state.sorting().is_none());
}

#[test]
fn playing_a_small_yard_starts_at_the_roll_in() {
    let state = after(
        "train=5,4,3,2,1&order=ascending",
        [Action::PlayYard {
            tracks: 2,
            scheme: None,
        }],
    );
    assert_eq!(
        (
            state.run().phase_at(state.timeline.place()),
            state.run().rolls()
        ),
        (Phase::RollIn, 12)
    );
}

#[test]
fn a_list_of_stations_stays_in_use_after_an_edit_but_waits_during_another_train() {
    let lists_after = |text| {
        let link = after("train=A,B,C,A,B&order=C,B,A", [typed(text)]).link;
        [link.yard.order, link.waiting_order].map(|list| list.map(|list| list.to_string()))
    };
    assert_eq!(lists_after("A,B,C,A,B,C"), [Some("C,B,A".into()), None]);
    assert_eq!(lists_after("7,8,9"), [None, Some("C,B,A".into())]);
}
