//! Typing into the train field.

use super::{after, typed};
use crate::lesson::chapters::Chapter;
use crate::link::{Link, View};
use crate::web::state::{Action, TimelineMove};

#[test]
fn a_refused_text_stays_in_the_field_and_the_last_good_train_in_the_pictures() {
    let state = after("train=A,B,A&step=4", [typed("A,,B")]);
    assert_eq!(
        (
            &**state.field.text(),
            &*state.link.train,
            state.timeline.place()
        ),
        ("A,,B", "A,B,A", 4)
    );
    assert!(state.field.error().is_some());
}

#[test]
fn a_left_out_row_is_followed_through_an_edit_and_no_other_takes_its_place() {
    for (edited, train) in [
        ("Ziel\nNyon\nBern\nChur\nThun\nSion", "Nyon Bern Thun Sion"),
        ("Ziel\nChur\nThun\nSion", "Thun Sion"),
        ("Ziel\nBern\nThun\nSion", "Bern Thun Sion"),
        ("Ziel\nBern\nChur\nThun\nSion\nVisp", "Bern Thun Sion Visp"),
        ("Ziel\nBern\nCham\nThun\nSion", "Bern Cham Thun Sion"),
    ] {
        let state = after(
            "train=Ziel%0ABern%0AChur%0AThun%0ASion&leave-out=3&header=1",
            [typed(edited)],
        );
        assert_eq!(state.field.reading().train.labels().join(" "), train);
    }
}

#[test]
fn as_it_stands_outlives_an_edit_but_answers_no_other_question() {
    let (link, text) = (
        "train=Ziel%0ABirch.%0AAlder%0ABirch&as-is=1",
        "Ziel\nBirch.\nAlder\nBirch",
    );
    let state = after(
        link,
        [
            typed(&format!("{text}\n\"")),
            typed(&format!("{text}\nCedar")),
        ],
    );
    assert_eq!(
        state.field.reading().train.labels(),
        ["Birch.", "Alder", "Birch", "Cedar"]
    );
    let state = after(link, [typed(&format!("{text}\nZiel"))]);
    assert!(
        state
            .field
            .error()
            .unwrap()
            .to_string()
            .contains("“Ziel” is the heading")
    );
}

#[test]
fn a_long_text_waits_for_one_frame_but_not_behind_the_next_action() {
    let long = "A,B,A,".repeat(6000);
    let state = after("", [typed(&long)]);
    assert_eq!(
        (
            state.is_reading(),
            &**state.field_text(),
            state.run().train().car_count()
        ),
        (true, &*long, 10)
    );
    let state = after("", [typed(&long), TimelineMove::Next.into()]);
    assert_eq!(
        (
            state.is_reading(),
            state.run().train().car_count(),
            state.timeline.place()
        ),
        (false, 18_000, 1)
    );
}

#[test]
fn a_refused_text_waits_in_the_solve_tab() {
    let mut state = after(
        "train=A,B,A",
        [
            typed("A,,B"),
            Action::Visit(Link::to(View::Learn(Chapter::first()))),
        ],
    );
    state.apply(Action::Visit(state.solve_link.clone()));
    assert_eq!(
        (&**state.field.text(), &*state.link.train),
        ("A,,B", "A,B,A")
    );
}
