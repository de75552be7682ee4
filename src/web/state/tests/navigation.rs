//! Links, the history, and the ways of looking at the page.

use super::{after, typed};
use crate::lesson::chapters::Chapter;
use crate::link::{Arrangement, Link, View};
use crate::scene::Picture;
use crate::scene::theme::{DARK, LIGHT};
use crate::web::state::{Action, PreferenceAction, TimelineMove, YardAction};

#[test]
fn a_run_of_keystrokes_makes_one_entry_in_the_history_and_steps_make_none() {
    let state = after(
        "",
        [
            typed("1"),
            typed("1,2"),
            typed("1,2,1"),
            TimelineMove::Next.into(),
        ],
    );
    assert_eq!(
        (state.history.entries(), state.history.is_address_behind()),
        (1, true)
    );
    assert!(!after("step=3", []).history.is_address_behind());
}

#[test]
fn each_train_that_was_pasted_or_worked_with_has_an_entry_in_the_history() {
    let entries = |actions: Vec<Action>| after("", actions).history.entries();
    assert_eq!(
        entries(vec![typed("Ziel\nBern\nChur"), typed("X,Y,Z,X")]),
        2
    );
    assert_eq!(
        entries(vec![
            typed("Ziel\nBern\nChur"),
            typed("Ziel\nBern\nChur\nA")
        ]),
        2
    );
    assert_eq!(
        entries(vec![
            typed("A"),
            typed("AB"),
            TimelineMove::Next.into(),
            typed("ABA")
        ]),
        2
    );
    assert_eq!(
        entries(vec![
            typed("A"),
            Action::Yard(YardAction::Tracks(Some(2))),
            typed("AB")
        ]),
        2
    );
}

#[test]
fn a_refused_text_has_an_entry_that_the_next_good_train_takes_over() {
    let mut state = after("", [typed("X,Y,Z,X"), typed("Bern,,Chur")]);
    assert_eq!(
        (state.history.entries(), &*state.link.train),
        (2, "X,Y,Z,X")
    );
    state.apply(typed("1,2,3,1,2"));
    assert_eq!(state.history.entries(), 2);
}

#[test]
fn escape_shrinks_an_enlarged_picture_and_leaves_pinned_ones() {
    let arrangement = |fragment| {
        after(fragment, [Action::Present(false)])
            .link
            .viewing
            .arrangement
    };
    assert_eq!(
        [arrangement("stage=all"), arrangement("stage=yard")],
        [Arrangement::Pinned, Arrangement::ByPhase]
    );
}

#[test]
fn an_embedded_proof_or_chapter_shows_the_beat_that_was_on_the_page() {
    for fragment in [
        "step=12&proof=1&beat=2",
        "view=learn&chapter=10&beat=5",
        "view=learn&chapter=6&step=9",
    ] {
        let on_page = after(fragment, []);
        let embedded = after(
            &on_page
                .link
                .embedded(Picture::ALL.to_vec(), true)
                .fragment(),
            [],
        );
        assert!(embedded.timeline.script().is_some(), "{fragment}");
        assert_eq!(
            (
                embedded.timeline.place(),
                &embedded.timeline.step_state().caption
            ),
            (
                on_page.timeline.place(),
                &on_page.timeline.step_state().caption
            )
        );
    }
}

#[test]
fn a_damaged_link_changes_nothing_but_the_notice() {
    let before = after("train=A,B,A&step=2", []);
    let mut state = before.clone();
    state.apply(Action::Follow("train=1,2&step=x".into()));
    assert_eq!(state.link, before.link);
    assert_eq!(
        (&**state.field.text(), state.timeline.place()),
        ("A,B,A", 2)
    );
    assert!(before.notice.is_none() && state.notice.is_some());
}

#[test]
fn the_language_and_a_presentation_go_along_from_chapter_to_chapter() {
    let visit = |view| Action::Visit(Link::to(view));
    let opening = "view=learn&present=1&stage=yard&lang=de";
    assert_eq!(after(opening, []).enlarged(), Some(Picture::Yard));
    let viewing = after(
        opening,
        [visit(View::Learn(Chapter::find("intervals").unwrap()))],
    )
    .link
    .viewing;
    assert_eq!(
        (viewing.is_presenting, viewing.language.as_deref()),
        (true, Some("de"))
    );
    let viewing = after(opening, [visit(View::Solve)]).link.viewing;
    assert_eq!(
        (viewing.is_presenting, viewing.language.as_deref()),
        (false, Some("de"))
    );
}

#[test]
fn only_a_theme_that_the_reader_has_chosen_is_offered_for_storing() {
    let mut state = after("", [PreferenceAction::ChooseTheme(&DARK).into()]);
    assert!(state.preferences.chosen_theme() == Some(&DARK));
    state.apply(PreferenceAction::SystemThemeChanged(&LIGHT).into());
    assert!(*state.preferences.theme() == LIGHT);
    assert!(state.preferences.chosen_theme().is_none());
}

#[test]
fn a_chosen_language_goes_into_the_link_only_if_the_link_names_one() {
    for (fragment, in_link) in [("lang=de", Some("zh")), ("", None)] {
        let state = after(
            fragment,
            [PreferenceAction::ChooseLanguage("zh".into()).into()],
        );
        assert_eq!(state.preferences.chosen_language(), Some("zh"));
        assert_eq!(state.link.viewing.language.as_deref(), in_link);
    }
}

#[test]
fn only_a_bare_address_opens_the_first_screen_and_any_change_leaves_it() {
    for bare in ["", "#", "#lang=de"] {
        assert!(after(bare, []).is_welcoming, "{bare}");
    }
    for link in ["train=A,B,C,D,E,C,D,F,B,A", "step=0", "lang=de&step=3"] {
        assert!(!after(link, []).is_welcoming, "{link}");
    }
    for change in [typed("1,2,1"), TimelineMove::Next.into()] {
        let mut state = after("", [change]);
        assert!(!state.is_welcoming);
        state.apply(Action::Follow(String::new()));
        assert!(state.is_welcoming, "Back leads to the first screen again");
    }
}
