//! A list of stations, as trains come and go.

use super::tab::{Tab, upload};
use super::{Action, FileOptions, State, YardAction, after, typed};
use crate::model::Destination;

const ON_LINE: &str = "train=Bern,Chur,Thun,Bern&order=Thun,Chur,Bern";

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
fn it_outlasts_a_new_train_however_that_comes() {
    let text = "bern; bern; thun";
    let key_by_key = (1..=text.len())
        .map(|length| typed(&text[..length]))
        .collect();
    for actions in [
        vec![typed(text)],
        vec![Action::ChooseTrain(text.into())],
        key_by_key,
    ] {
        let state = after(ON_LINE, actions);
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
    let mut tab = Tab::at(ON_LINE);
    tab.act(Action::Open(upload(text), FileOptions::default()));
    tab.hear_all();
    assert_eq!(outgoing(&tab.state), ["thun", "bern"]);
}

#[test]
fn it_waits_out_a_train_that_it_does_not_suit_and_says_so() {
    let mut state = after(ON_LINE, [Action::ChooseTrain("Sion,Bern".into())]);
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
fn it_waits_through_a_reload_and_can_take_the_new_station() {
    let address = after(ON_LINE, [Action::ChooseTrain("Bern,Sion,Thun".into())])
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
