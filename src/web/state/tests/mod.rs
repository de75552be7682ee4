//! The reducer, with no browser.

mod haste;
mod learning;
mod line;
mod tab;
mod work;

use self::tab::{Tab, upload};
use super::*;
use crate::input::FileOptions;
use crate::lesson::chapters::Chapter;
use crate::link::Why;
use crate::model::Car;
use crate::scene::Picture;
use crate::solve::optimal::Proof;
use crate::story::Phase;
use crate::web::worker::client::Answer;
use crate::web::worker::{Failure, Reply};

/// Colouring takes 6 tracks and GREEDY-PC 5. Only the search finds that 4 will do.
const THREE_DIFFER: &str = "train=1,2,3,4,5,6,7,6,2,8,2,7,1,4,5";

/// With no worker answering.
fn after(fragment: &str, actions: impl IntoIterator<Item = Action>) -> State {
    let mut tab = Tab::at(fragment);
    actions.into_iter().for_each(|action| tab.act(action));
    tab.state
}

fn typed(text: &str) -> Action {
    Action::Type(text.into())
}

fn bounds(
    state: &State,
    job: u32,
    tracks: Vec<Vec<Car>>,
    lower_bound: usize,
    proof: Proof,
) -> State {
    let mut state = state.clone();
    state.apply(Action::Answer(Answer {
        job,
        reply: Ok(Reply::Bounds {
            tracks,
            lower_bound,
            proof,
        }),
    }));
    state
}

#[test]
fn a_refused_text_stays_in_the_field_and_the_last_good_train_in_the_pictures() {
    let state = after("train=A,B,A&step=4", [typed("A,,B")]);
    assert_eq!(
        (&*state.draft.text, &*state.link.train, state.place),
        ("A,,B", "A,B,A", 4)
    );
    assert!(state.draft.error.is_some());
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
        assert_eq!(state.reading.train.labels().join(" "), train);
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
        state.reading.train.labels(),
        ["Birch.", "Alder", "Birch", "Cedar"]
    );
    let state = after(link, [typed(&format!("{text}\nZiel"))]);
    assert!(
        state
            .draft
            .error
            .unwrap()
            .to_string()
            .contains("“Ziel” is the heading")
    );
}

#[test]
fn a_run_of_keystrokes_makes_one_entry_in_the_history_and_steps_make_none() {
    let state = after(
        "",
        [typed("1"), typed("1,2"), typed("1,2,1"), Move::Next.into()],
    );
    assert_eq!((state.history.entries, state.history.is_behind), (1, true));
    assert!(!after("step=3", []).history.is_behind);
}

#[test]
fn each_train_that_was_pasted_or_worked_with_has_an_entry_in_the_history() {
    let entries = |actions: Vec<Action>| after("", actions).history.entries;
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
            Move::Next.into(),
            typed("ABA")
        ]),
        2
    );
    assert_eq!(
        entries(vec![
            typed("A"),
            Action::ChangeYard(YardChange::Tracks(Some(2))),
            typed("AB")
        ]),
        2
    );
}

#[test]
fn a_refused_text_has_an_entry_that_the_next_good_train_takes_over() {
    let mut state = after("", [typed("X,Y,Z,X"), typed("Bern,,Chur")]);
    assert_eq!((state.history.entries, &*state.link.train), (2, "X,Y,Z,X"));
    state.apply(typed("1,2,3,1,2"));
    assert_eq!(state.history.entries, 2);
}

#[test]
fn the_search_on_the_page_is_not_behind_least_waste_before_the_worker_answers() {
    let labels: Vec<_> = (0..10)
        .flat_map(|_| 1..=199)
        .map(|label| label.to_string())
        .collect();
    let mut state = State::new(&crate::scene::theme::LIGHT);
    state.apply(Action::Follow(format!(
        "train={}&algorithm=optimal",
        labels.join(",")
    )));
    assert_eq!(
        (state.is_searching(), state.run().plan.track_count()),
        (true, 180)
    );

    let stopped = after(
        &format!("{THREE_DIFFER}&algorithm=optimal"),
        [Action::StopSearch],
    );
    assert_eq!(stopped.run().plan.track_count(), 4);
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
        assert!(embedded.script.is_some(), "{fragment}");
        assert_eq!(
            (embedded.place, &embedded.step_state.caption),
            (on_page.place, &on_page.step_state.caption)
        );
    }
}

#[test]
fn a_damaged_link_changes_nothing_but_the_notice() {
    let state = after("train=A,B,A", [Action::Follow("train=1,2&step=x".into())]);
    assert_eq!(
        (&*state.link.train, state.notice.is_some()),
        ("A,B,A", true)
    );
}

#[test]
fn playback_stops_at_the_end_and_starts_again_from_there() {
    let ticks = std::iter::repeat_n(Move::Tick.into(), 99);
    let mut state = after(
        "",
        [PlaybackAction::Play(true).into()].into_iter().chain(ticks),
    );
    assert_eq!((state.place, state.playback.is_playing), (30, false));
    state.apply(PlaybackAction::Play(true).into());
    assert_eq!((state.place, state.playback.is_playing), (0, true));
}

#[test]
fn a_proof_has_beats_of_its_own_and_hands_the_step_back() {
    let mut state = after(
        "step=12",
        [
            PlaybackAction::Ask(Some(Why::Tracks)).into(),
            Move::Next.into(),
        ],
    );
    assert_eq!(
        (state.place, state.link.beat, state.link.step),
        (1, Some(1), 12)
    );
    state.apply(PlaybackAction::Ask(None).into());
    assert_eq!((state.place, state.script.is_none()), (12, true));
}

#[test]
fn a_chosen_refusal_lasts_until_the_next_move() {
    let mut state = after("step=10", [PlaybackAction::DrawRefusal(Some(3)).into()]);
    assert_eq!(
        state.step_state.caption,
        state.step_state.reason(state.step_state.refusals().0[3])
    );
    state.apply(Move::Next.into());
    assert_eq!(state.link.refusal, None);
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
fn a_yard_that_will_not_do_leaves_the_papers() {
    let state = after("train=1,2,3,1,2&tracks=1", []);
    assert_eq!(
        (state.yard_fault.is_some(), state.run().extent.tracks),
        (true, 2)
    );
    assert!(state.sorting().is_none());
    let state = after(
        "train=5,4,3,2,1&order=ascending",
        [Action::PlayYard {
            tracks: 2,
            scheme: None,
        }],
    );
    assert_eq!(
        (state.run().phase_at(state.place), state.run().rolls()),
        (Phase::RollIn, 12)
    );
}

#[test]
fn a_list_of_stations_survives_an_edit_but_not_another_train() {
    let opening = "train=A,B,C,A,B&order=C,B,A";
    assert!(
        after(opening, [typed("A,B,C,A,B,C")])
            .link
            .yard
            .order
            .is_some()
    );
    assert!(after(opening, [typed("7,8,9")]).link.yard.order.is_none());
}

#[test]
fn only_a_current_answer_that_checks_out_is_believed() {
    let state = after(THREE_DIFFER, []);
    let best = crate::optimise(state.run().train(), |_| std::ops::ControlFlow::Continue(()));
    let (number, tracks) = (state.jobs.of(JobKind::Search).unwrap().number, || {
        best.plan.tracks().to_vec()
    });
    assert!(
        bounds(&state, number, tracks(), 4, best.proof.clone())
            .search
            .optimum
            .is_proven()
    );
    assert!(
        !bounds(&state, number - 1, tracks(), 4, best.proof.clone())
            .search
            .optimum
            .is_proven()
    );

    let torn = vec![state.run().train().cars().collect()];
    let weak = Proof::Weights(vec![1; 16]);
    for wrong in [
        bounds(&state, number, torn, 1, Proof::Subsets),
        bounds(&state, number, tracks(), 4, weak),
    ] {
        assert_eq!(wrong.search.status, Status::Failed(Failure::Wrong));
        assert_eq!(
            wrong.search.optimum.plan,
            *state.run().facts.plan(crate::Method::LeastWaste)
        );
        assert_eq!(wrong.search.optimum.proof, state.search.optimum.proof);
    }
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
    let state = after("", [typed(&long), Move::Next.into()]);
    assert_eq!(
        (
            state.is_reading(),
            state.run().train().car_count(),
            state.place
        ),
        (false, 18_000, 1)
    );
}

#[test]
fn a_late_file_takes_the_steps_made_meanwhile_and_gives_way_to_typing() {
    let open = || Action::Open(upload("Bern Chur Bern"), FileOptions::default());
    for (meanwhile, train, place) in [
        (Move::Next.into(), "Bern Chur Bern", 1),
        (typed("1,2"), "1,2", 0),
    ] {
        let mut tab = Tab::at("step=9");
        tab.act(open());
        tab.act(meanwhile);
        tab.hear_all();
        assert_eq!((&*tab.state.link.train, tab.state.place), (train, place));
    }
}

#[test]
fn steps_count_once_though_a_refused_file_and_a_better_plan_both_retrace_them() {
    let mut tab = Tab::at(&format!("{THREE_DIFFER}&algorithm=optimal"));
    tab.act(Action::Open(upload("1,,2"), FileOptions::default()));
    tab.act(Move::Next);
    tab.hear_all();
    assert_eq!(
        (tab.state.run().plan.track_count(), tab.state.place),
        (4, 1)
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
    assert_eq!((&*state.draft.text, &*state.link.train), ("A,,B", "A,B,A"));
}
