use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

const VERSION_1: &str = include_str!("../../tests/data/lecture-1.json");

fn sample() -> Lecture {
    Lecture::from_json(VERSION_1).unwrap()
}

fn refusal(json: &str) -> String {
    Lecture::from_json(json).unwrap_err().to_string()
}

#[test]
fn a_lecture_of_version_1_opens_whole_and_travels_in_a_link() {
    let lecture = sample();
    let as_value = |json: &str| serde_json::from_str::<serde_json::Value>(json).unwrap();
    assert_eq!(as_value(&lecture.to_json().unwrap()), as_value(VERSION_1));
    assert_eq!(Lecture::unpacked(&lecture.packed().unwrap()), Ok(lecture));
}

#[test]
fn a_damaged_or_oversized_lecture_is_refused_with_its_cause() {
    for (own, changed, cause) in [
        (r#""version": 1"#, r#""version": 2"#, "a newer version"),
        ("humpyard-lecture", "humpyard-hand-in", "not a lecture"),
        (r#""id": 2"#, r#""id": 7"#, "slide 3: it has the same id"),
        (r#""graph""#, r#""map""#, "damaged at line"),
        (
            "view=experiment",
            "view=handout",
            "slide 5: it holds nothing",
        ),
        (
            r#""colouring": 5"#,
            r#""colouring": 0"#,
            "slide 5: it holds nothing",
        ),
        (
            "4,3,2,1",
            &"1,2,".repeat(20_000),
            "slide 6: the text of a slide’s train",
        ),
        (
            "order=ascending",
            "tracks=x",
            "slide 6: its link is damaged",
        ),
        ("Week 3", &"x".repeat(MOST_BYTES), "at most 700 KB"),
    ] {
        let refusal = refusal(&VERSION_1.replacen(own, changed, 1));
        assert!(refusal.contains(cause), "{own}: {refusal}");
    }
    assert!(refusal(&VERSION_1[..900]).contains("cut off at line"));
    assert!(refusal("1,2,1").contains("not a lecture"));

    let packed = sample().packed().unwrap();
    let cut_off = Lecture::unpacked(&packed[..packed.len() - 9]).unwrap_err();
    assert!(cut_off.to_string().contains("cut off"));
}

fn edit() -> impl Strategy<Value = Edit> {
    let (id, index) = (|| 0..9_u32, || 0..9_usize);
    let text_slide = |id| Slide {
        id,
        ..Slide::showing(Content::Text)
    };
    prop_oneof![
        ".{0,3}".prop_map(Edit::Rename),
        (index(), id()).prop_map(move |(index, id)| Edit::Insert(index, text_slide(id).into())),
        id().prop_map(Edit::Remove),
        (id(), index()).prop_map(|(id, index)| Edit::Move(id, index)),
        (id(), ".{0,3}").prop_map(|(id, text)| Edit::Change(id, SlideChange::Remark(text))),
    ]
}

proptest! {
    #![proptest_config(Config {
        cases: 100,
        rng_seed: RngSeed::Fixed(2018),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_edits_can_be_saved_and_undone(edits in prop::collection::vec(edit(), 0..12)) {
        let mut lecture = sample();
        let undoings: Vec<_> = edits.into_iter().filter_map(|edit| lecture.apply(edit)).collect();
        prop_assert_eq!(&Lecture::from_json(&lecture.to_json().unwrap()).unwrap(), &lecture);
        for undoing in undoings.into_iter().rev() {
            prop_assert!(lecture.apply(undoing).is_some());
        }
        prop_assert_eq!(lecture, sample());
    }
}
