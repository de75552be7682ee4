//! The chapters on the worst case and on hardness, the table of contents, and the guide to the
//! paper.

use super::caption;
use super::tab::Tab;
use crate::hardness::contrast::Timing;
use crate::lesson::chapters::Chapter;
use crate::lesson::reading_guide::sections;
use crate::model::{Car, Destination};
use crate::web::state::{
    Action, Bookmark, ContrastAction, FieldAction, JobKind, PlaybackAction, PuzzleAction, Status,
    TaskAction, TimelineMove,
};
use crate::web::worker::Reply;
use crate::web::worker::client::JobAnswer;

const PUZZLE: &str = "view=learn&chapter=hardness&planks=2,3;2,4;5,6";

fn chapter(name: &str) -> &'static Chapter {
    Chapter::find(name).unwrap()
}

#[test]
fn a_train_is_built_car_by_car_and_the_learner_stays_at_the_task() {
    let mut tab = Tab::at("view=learn&chapter=worst-case");
    for added in [None, Some(0), Some(1), Some(0)] {
        assert!(caption(&tab.state).contains("the best plan takes 2 tracks"));
        tab.act(FieldAction::AddCar(added.map(Destination::at)));
    }
    assert_eq!(&**tab.state.field_text(), "A,B,A,C,A,B,A");
    assert!(caption(&tab.state).contains("Done: these 7 cars need 3 tracks"));

    tab.act(TimelineMove::Next);
    tab.act(FieldAction::RemoveLastCar);
    tab.act(FieldAction::MoveCar {
        from: Car::at(0),
        to: Car::at(1),
        goes_on: false,
    });
    assert_eq!(&**tab.state.field_text(), "B,A,A,C,A,B");
    tab.act(FieldAction::Type("1,2,3,1,4,5,2,1,3,4,5".into()));
    assert!(caption(&tab.state).contains("Done: these 11 cars need 4 tracks"));
    tab.act(FieldAction::AddCar(None));
    assert!(tab.state.field_text().ends_with(",5,6"));
    assert!(caption(&tab.state).contains("but it has 12 cars"));
}

#[test]
fn a_refused_text_and_the_only_car_are_kept_from_the_buttons() {
    let mut tab = Tab::at("view=learn&chapter=worst-case&train=A");
    tab.act(FieldAction::RemoveLastCar);
    assert_eq!(&**tab.state.field_text(), "A");
    tab.act(FieldAction::Type("[1, 2".into()));
    tab.act(FieldAction::AddCar(None));
    assert_eq!(&**tab.state.field_text(), "[1, 2");
}

#[test]
fn the_hopping_game_is_lost_undone_and_won() {
    let mut tab = Tab::at("view=learn&chapter=hardness");
    for index in 0..4 {
        tab.act(PlaybackAction::Pick(index));
    }
    assert!(caption(&tab.state).contains("Another order wins"));
    for _ in 0..4 {
        tab.act(PlaybackAction::Unpick);
    }
    for index in [2, 1, 3] {
        tab.act(PlaybackAction::Pick(index));
    }
    assert!(caption(&tab.state).contains("These 4 destinations fit on 3 tracks"));
}

#[test]
fn a_link_brings_its_puzzle_and_keeps_the_planks_and_a_typed_train() {
    let mut tab = Tab::at(PUZZLE);
    assert!(tab.state.field_text().starts_with("R1 R2 R1 L1 R1 L1 L2"));
    assert_eq!(tab.state.run().train().car_count(), 26);
    for (plank, shelf) in [(0, 1), (1, 0), (2, 0), (3, 1)] {
        assert!(!caption(&tab.state).contains("Solved"));
        tab.act(PuzzleAction::Place(plank, Some(shelf)));
    }
    assert!(caption(&tab.state).contains("Solved"));
    assert!(
        tab.state
            .link
            .fragment()
            .starts_with(&format!("#{PUZZLE}&placed=2,1,1,2&algorithm"))
    );
    assert_eq!(tab.reloaded().state.link, tab.state.link);
    tab.act(FieldAction::Type("X,Y,X".into()));
    assert_eq!(tab.reloaded().state.link, tab.state.link);
}

#[test]
fn a_link_with_bad_lengths_says_why() {
    let tab = Tab::at("view=learn&chapter=hardness&planks=2,3;2,4;5,7");
    assert!(
        tab.state
            .notice
            .unwrap()
            .to_string()
            .contains("do not add up")
    );
}

#[test]
fn the_cars_of_an_example_cannot_be_dragged_into_the_field() {
    let mut tab = Tab::at("view=learn&chapter=10&beat=6");
    let text = tab.state.field_text().clone();
    assert!(tab.state.timeline.shows_other_train());
    tab.act(FieldAction::MoveCar {
        from: Car::at(0),
        to: Car::at(3),
        goes_on: false,
    });
    assert_eq!(*tab.state.field_text(), text);
}

#[test]
fn a_numbered_link_skips_the_beats_that_its_chapter_has_gained() {
    for (fragment, start) in [
        ("chapter=6&beat=3", "Order the destinations"),
        ("chapter=6&beat=6", "Next in T is (D, B, E)"),
        ("chapter=6&beat=25", "Find the first car"),
        ("chapter=6&beat=27", "The pseudochain is"),
        ("chapter=2&beat=10", "Each row of the diagram"),
        ("chapter=greedy-pc&beat=4", "T needs only one look"),
        ("chapter=15&beat=0", "The task"),
    ] {
        let tab = Tab::at(&format!("view=learn&{fragment}"));
        assert!(
            caption(&tab.state).starts_with(start),
            "{fragment}: {}",
            caption(&tab.state)
        );
        assert_eq!(caption(&tab.reloaded().state), caption(&tab.state));
    }
}

#[test]
fn the_contrast_shows_the_timings_of_its_own_run_only() {
    let mut tab = Tab::at("view=learn&chapter=hardness");
    tab.act(ContrastAction::Run);
    let job = tab.state.jobs.of(JobKind::Contrast).unwrap().number;
    let timings = [
        Some(Timing {
            milliseconds: 400,
            lower_bound: 9,
            tracks: 9,
        }),
        None,
    ];
    let answer = || {
        Action::Answer(JobAnswer {
            job,
            reply: Ok(Reply::Timed(timings)),
        })
    };
    tab.act(ContrastAction::Run);
    tab.act(answer());
    tab.act(ContrastAction::Stop);
    assert_eq!(
        (tab.state.contrast.status(), tab.state.contrast.timings()),
        (Status::Stopped, timings)
    );
    tab.act(ContrastAction::Run);
    tab.act(answer());
    assert_eq!(tab.state.contrast.timings(), [None; 2]);
}

#[test]
fn the_way_through_the_lesson_is_kept_and_two_tabs_add_to_it() {
    let mut tab = Tab::at("view=learn&chapter=problem");
    let mut other = tab.beside("view=learn&chapter=splitting&train=X,Y,Z,X,Y");
    tab.act(TimelineMove::To(usize::MAX));
    let question = tab.state.timeline.place();
    for (place, is_done) in [(0, false), (1, true)] {
        tab.act(TaskAction::PickAnswer { question, place });
        assert_eq!(tab.state.progress().is_done(chapter("problem")), is_done);
    }
    tab.save();
    other.act(TimelineMove::To(2));
    other.save();

    let mut later = tab.beside("view=contents");
    let progress = later.state.progress();
    assert!(progress.is_done(chapter("problem")) && !progress.is_done(chapter("splitting")));
    let last_beat = other.state.timeline.last_place();
    assert!(progress.bookmark(chapter("splitting")) == Some(Bookmark { beat: 2, last_beat }));
    assert_eq!(progress.link_back(), other.state.link);
    later.act(TaskAction::ClearAll);
    assert_eq!(later.state.progress().latest(), None);
}

#[test]
fn each_entry_of_the_guide_opens_its_picture() {
    let expected = [
        ("Example II.1", "5 cars"),
        ("Example II.2", "1, 3, 4 and 2"),
        ("Figure 1", "2 tracks"),
        ("Definition III.1", "comparability graph D(S)"),
        ("Definition III.2", "interval graph G(S)"),
        ("Definition IV.1", "to two chains"),
        ("Figure 2", "{Chur}, Bern, {Nyon}, Sion, {Thun, Wil}"),
        ("Definition IV.2", "minPC"),
        ("Lemma IV.3", "B ends before C begins"),
        ("Theorem V.1", "cannot be split"),
        ("Example VI.1", "120 blue arcs"),
        ("Figure 3", "7 tracks"),
        ("Lemma VI.2", "each chain has its own track"),
        ("Lemma VI.3", "the chain there is empty"),
        ("Example VI.4", "Car 50"),
        ("Theorem VI.5", "3 tracks"),
        ("Algorithm 1", "GREEDY-PC builds pseudochains"),
        ("Figure 4", "view=experiment&cars=100&count=50"),
        ("Figure 5", "view=experiment&cars=300&count=50"),
        ("Abstract", "The puzzle is NP-complete"),
        ("First question", "Pick the destination"),
        ("Last question", "Which trains are easy?"),
    ];
    let entries: Vec<_> = sections()
        .into_iter()
        .flat_map(|section| section.entries)
        .collect();
    assert_eq!(entries.len(), expected.len());
    let mut faults = Vec::new();
    for (entry, (name, words)) in entries.iter().zip(expected) {
        let tab = Tab::at(&entry.fragment);
        let shown = format!("{} {}", caption(&tab.state), tab.state.link.fragment());
        if entry.name.to_string() != name || !shown.contains(words) || tab.state.notice.is_some() {
            faults.push(format!("{name}: {shown}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
