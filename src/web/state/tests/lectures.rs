//! Building a lecture, keeping it, and presenting it with a clicker.

use std::ops::ControlFlow;
use std::rc::Rc;

use super::super::{
    Action, ClassPlan, Click, FieldAction, LectureAction, OpenContent, StillChoice, StorageKey,
    TimelineMove,
};
use super::tab::Tab;
use super::{caption, typed};
use crate::figure::{self, FigureOptions};
use crate::lecture::{Content, Edit, Lecture, SlideChange};
use crate::link::{LectureSource, Link, View};
use crate::scene::export::FigureFormat;

const VERSION_1: &str = include_str!("../../../../tests/data/lecture-1.json");

impl Tab {
    /// Performs the action as the page does: it reads storage first, and saves the result at once.
    fn keep(&mut self, action: impl Into<Action>) {
        self.read_storage();
        self.act(action);
        self.save();
    }

    fn add_step(&mut self, step: usize) {
        self.act(TimelineMove::To(step));
        self.keep(Action::AddSlide);
    }

    fn lecture(&self) -> Rc<Lecture> {
        self.state.lectures.get(&LectureSource::Current).unwrap()
    }

    /// Returns the step at which each slide of the current lecture begins.
    fn first_steps(&self) -> Vec<usize> {
        let first_step = |content: &Content| match content {
            Content::Steps(steps) => steps.from.index,
            _ => unreachable!("these tests add only steps"),
        };
        let lecture = self.lecture();
        lecture
            .slides
            .iter()
            .map(|slide| first_step(&slide.content))
            .collect()
    }

    /// Returns the index of the slide that is presented, and the place on its timeline.
    fn presented(&self) -> (usize, usize) {
        let presentation = self.state.presentation.as_ref().unwrap();
        (presentation.index, self.state.timeline.place())
    }

    fn click(&mut self, click: Click) {
        self.act(Action::Click(click));
    }
}

fn open_file(text: &str) -> LectureAction {
    LectureAction::OpenFile {
        name: "week.json".into(),
        text: Ok(text.into()),
    }
}

fn presenting_sample(index: usize) -> Tab {
    let mut tab = Tab::at("view=slides");
    tab.keep(open_file(VERSION_1));
    tab.act(Action::PresentLecture(LectureSource::Current, index));
    tab
}

#[test]
fn two_tabs_keep_each_others_changes_also_when_one_undoes_its_own() {
    let mut first = Tab::at("");
    first.add_step(1);
    let mut second = first.beside("");
    second.add_step(2);
    first.add_step(3);
    second.keep(LectureAction::Edit(Edit::Change(
        1,
        SlideChange::Title("One".into()),
    )));
    first.keep(LectureAction::Edit(Edit::Move(3, 0)));
    assert_eq!(first.reloaded().first_steps(), [3, 1, 2]);

    first.keep(LectureAction::Undo);
    first.keep(LectureAction::Undo);
    let reloaded = second.reloaded();
    assert_eq!(reloaded.first_steps(), [1, 2]);
    assert_eq!(reloaded.lecture().slides[0].title, "One");
}

#[test]
fn a_link_a_file_and_a_refused_file_leave_the_own_lecture() {
    let mut tab = Tab::at("");
    tab.add_step(4);
    let stored = |tab: &Tab| tab.storage[StorageKey::Lectures as usize].borrow().clone();
    let before = stored(&tab);

    let packed = Lecture::from_json(VERSION_1).unwrap().packed().unwrap();
    let shared = LectureSource::Shared(packed.into());
    tab.keep(Action::Visit(Link::to(View::Slides(shared.clone(), None))));
    assert_eq!(tab.state.lectures.get(&shared).unwrap().slides.len(), 7);
    tab.keep(open_file(&VERSION_1[..500]));
    assert!(
        tab.state
            .notice
            .as_ref()
            .unwrap()
            .to_string()
            .contains("cut off")
    );
    assert_eq!(stored(&tab), before);

    tab.keep(open_file(VERSION_1));
    assert_eq!(tab.state.lectures.titles().count(), 2);
    assert_eq!(tab.beside("view=slides&kept=1").first_steps(), [4]);
}

#[test]
fn a_deleted_lecture_comes_back_and_a_full_one_refuses_more() {
    let mut tab = Tab::at("");
    for _ in 0..201 {
        tab.keep(Action::AddSlide);
    }
    assert!(
        tab.state
            .notice
            .as_ref()
            .unwrap()
            .to_string()
            .contains("at most 200 slides")
    );
    tab.keep(LectureAction::Delete);
    assert!(tab.reloaded().lecture().slides.is_empty());
    tab.keep(LectureAction::Undo);
    assert_eq!(tab.reloaded().lecture().slides.len(), 200);
}

#[test]
fn a_beat_is_found_by_its_name_after_its_chapter_has_changed() {
    let shifted = VERSION_1.replace(r#""index": 11"#, r#""index": 2"#);
    let mut tab = Tab::at("view=slides");
    tab.keep(open_file(&shifted));
    tab.act(Action::PresentLecture(LectureSource::Current, 6));
    assert_eq!(
        caption(&tab.state),
        "Can the train Bern, Chur, Bern be sorted on one track?"
    );
}

#[test]
fn the_beats_keep_their_names() {
    for line in include_str!("../../../../tests/data/beats.tsv").lines() {
        let (fragment, released) = line.split_once('\t').unwrap();
        let names = Tab::at(fragment).state.timeline.script().unwrap().names();
        for name in released.split(' ') {
            assert!(names.contains(&name.to_owned()), "{fragment}: {name}");
        }
    }
}

#[test]
fn a_slides_figure_is_the_one_that_the_crate_draws() {
    let slide = &Lecture::from_json(VERSION_1).unwrap().slides[1];
    let content = OpenContent::new(&slide.content).unwrap();
    let still = content.stills(&[], StillChoice::default()).next().unwrap();
    let yard = &still.drawings[0];
    let format = FigureFormat::new(1600, 900, false).unwrap();
    let of_slide = format.svg(&yard.describe(), |canvas| yard.draw(canvas, 1.0));

    let train = crate::read("A,B,C,D,E,C,D,F,B,A").unwrap().train;
    let options = FigureOptions {
        picture: figure::Picture::Yard,
        step: 30,
        ..FigureOptions::default()
    };
    let drawn = figure::draw(&train, &options, |_| ControlFlow::Continue(()));
    assert_eq!(of_slide, drawn.unwrap().svg);
}

#[test]
fn a_slide_that_depends_on_the_optimum_shows_its_own_place_at_once() {
    const GREEDY_LOSES: &str = "train=1,2,3,4,5,3,4,6,2,1,5";
    for choice in ["proof=1", "algorithm=optimal"] {
        let mut tab = Tab::at(&format!("{GREEDY_LOSES}&{choice}"));
        tab.receive_all();
        tab.add_step(usize::MAX);
        let (place, own_caption) = (tab.state.timeline.place(), caption(&tab.state));
        let mut other = tab.beside("view=slides&slide=1");
        for _ in ["before the worker's answers", "after them"] {
            assert_eq!(other.presented(), (0, place), "{choice}");
            assert_eq!(caption(&other.state), own_caption);
            other.receive_all();
        }
    }
}

#[test]
fn a_range_plays_to_its_end_and_stops_there() {
    let mut tab = presenting_sample(0);
    tab.click(Click::Forward);
    assert!(tab.presented() == (1, 17) && tab.state.playback.is_playing());
    for _ in 0..20 {
        tab.act(TimelineMove::Tick);
    }
    assert_eq!(tab.presented(), (1, 30));
    tab.click(Click::Forward);
    assert_eq!(tab.presented(), (2, 5));
    tab.click(Click::Back);
    assert_eq!(tab.presented(), (1, 30));
}

#[test]
fn a_question_waits_for_one_press() {
    let mut tab = presenting_sample(3);
    assert!(tab.state.timeline.awaits_answer());
    tab.click(Click::Forward);
    assert_eq!(tab.presented(), (3, 4));

    let mut tab = presenting_sample(6);
    assert!(tab.state.question().unwrap().picks.is_empty());
    tab.click(Click::Forward);
    let open = tab.state.question().unwrap();
    assert!(open.question.answers[open.picks[0]].is_right);
}

#[test]
fn a_slide_stays_live_and_the_lecture_goes_on_unchanged() {
    for detour in [typed("1,2,1"), TimelineMove::Next.into()] {
        let mut tab = presenting_sample(2);
        let (lecture, own_caption) = (tab.lecture(), caption(&tab.state));
        tab.keep(detour);
        assert!(tab.state.has_left_slide());
        tab.click(Click::Forward);
        assert_eq!(
            (tab.presented(), caption(&tab.state)),
            ((2, 5), own_caption)
        );
        assert_eq!(tab.reloaded().lecture(), lecture);
        assert_eq!(tab.reloaded().presented(), (2, 5));
    }
}

#[test]
fn a_slide_goes_on_with_the_train_or_the_puzzle_that_it_has_asked_for() {
    let mut tab = Tab::at("view=slides");
    tab.keep(LectureAction::Create(Rc::new(ClassPlan::ALL[2].lecture())));
    tab.act(Action::PresentLecture(LectureSource::Current, 1));
    tab.act(FieldAction::AddCar(None));
    tab.click(Click::Forward);
    assert_eq!(tab.presented(), (1, 1));
    assert_eq!(&**tab.state.field_text(), "A,B,A,C");

    tab.act(Action::PresentLecture(LectureSource::Current, 7));
    let puzzle = "2,3,4;2,3,5;5,6,8".parse().unwrap();
    tab.act(Action::Visit(tab.state.link.with_puzzle(puzzle)));
    for _ in 0..14 {
        tab.click(Click::Forward);
    }
    assert!(caption(&tab.state).contains("The train has 73 cars"));
    tab.click(Click::Forward);
    assert_eq!(tab.presented().0, 8);
}

#[test]
fn each_class_plan_can_be_drawn_and_runs_forward_and_back_on_a_clicker() {
    for plan in ClassPlan::ALL {
        let lecture = Rc::new(plan.lecture());
        for slide in &lecture.slides[1..] {
            let content = OpenContent::new(&slide.content).unwrap();
            let still = content.stills(&[], StillChoice::default()).next().unwrap();
            assert!(!still.drawings.is_empty(), "{}", slide.title);
        }
        let mut tab = Tab::at("view=slides");
        tab.keep(LectureAction::Create(Rc::clone(&lecture)));
        tab.act(Action::PresentLecture(LectureSource::Current, 0));
        let mut walk = |click| {
            let mut slides = vec![tab.presented().0];
            for _ in 0..200 {
                tab.click(click);
                slides.push(tab.presented().0);
            }
            slides.dedup();
            slides
        };
        let all = 0..lecture.slides.len();
        assert_eq!(walk(Click::Forward), Vec::from_iter(all.clone()));
        assert_eq!(walk(Click::Back), Vec::from_iter(all.rev()));
    }
}
