//! A presenter's clicker, and the presentation of a lecture.
//!
//! A slide is presented by showing its link, so all that the page can do with a step still works.
//! None of that changes the lecture.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::State;
use crate::lecture::{Content, Slide};
use crate::lesson::script::{Activity, Purpose};
use crate::link::{Arrangement, LectureSource, Link, View, Viewing};
use crate::scene::Picture;
use crate::web::state::jobs::Status;
use crate::web::state::lectures::{link_at, optimum_for};
use crate::web::state::{PlaybackAction, TaskAction, TimelineMove};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Click {
    Forward,
    Back,
}

#[derive(Clone)]
pub(crate) struct Presentation {
    pub source: LectureSource,
    pub index: usize,
    pub slide_count: usize,
    pub slide: Slide,
    /// The link as the slide has it.
    link: Link,
    /// The places of the slide's steps on that link's timeline.
    pub range: RangeInclusive<usize>,
    /// The last of those places that was shown. The lecture goes on from there.
    reached: usize,
    /// The index of the timeline's section in which the range ends.
    last_section: usize,
}

impl Presentation {
    fn plays(&self) -> bool {
        matches!(&self.slide.content, Content::Steps(steps) if steps.plays)
    }
}

impl State {
    /// Returns the pictures of the slide that is presented, unless it or the presenter leaves the
    /// choice to the page.
    pub fn slide_pictures(&self) -> Option<&[Picture]> {
        let pictures = &self.presentation.as_ref()?.slide.pictures;
        let applies = !pictures.is_empty() && self.link.viewing.arrangement == Arrangement::ByPhase;
        applies.then_some(pictures)
    }

    /// Returns whether the presenter has changed the slide's train, or has stepped out of its
    /// range.
    pub fn has_left_slide(&self) -> bool {
        self.presentation
            .as_ref()
            .is_some_and(|Presentation { link, range, .. }| {
                let is_same_timeline = self.link.has_train_of(link) && self.link.why == link.why;
                let is_own_question =
                    self.link.inquiry.is_empty() || self.link.inquiry == link.inquiry;
                !(is_same_timeline && is_own_question && range.contains(&self.timeline.place()))
            })
    }

    /// Presents a slide from its start, or shows its end. Without that slide, it shows the lecture.
    pub(super) fn present_slide(&mut self, source: LectureSource, index: usize, is_at_end: bool) {
        Rc::make_mut(&mut self.lectures).follow(&source);
        let lecture = self.lectures.get(&source).unwrap_or_default();
        let Some(slide) = lecture.slides.get(index) else {
            return self.end_lecture(source);
        };
        let of_steps = slide
            .content
            .link()
            .filter(|_| matches!(slide.content, Content::Steps(_)));
        let own_link = of_steps.and_then(|fragment| Link::parse(fragment).ok());
        let viewing = Viewing {
            is_presenting: true,
            slide: Some((source.clone(), index)),
            arrangement: Arrangement::ByPhase,
            language: self.link.viewing.language.clone(),
        };
        let link = own_link.unwrap_or_else(|| Link::to(View::Slides(source.clone(), None)));
        self.arrive_at_slide(Link { viewing, ..link });
        self.tasks.forget_answers();

        let range = match &slide.content {
            Content::Steps(steps) => self.timeline.range_of(steps),
            _ => 0..=0,
        };
        let reached = *if is_at_end {
            range.end()
        } else {
            range.start()
        };
        let sections = self.timeline.sections();
        let last_section = sections.partition_point(|(_, places)| places.end <= *range.end());
        let presentation = Presentation {
            source,
            index,
            slide_count: lecture.slides.len(),
            slide: slide.clone(),
            link: self.link.clone(),
            range,
            reached,
            last_section,
        };
        self.show_at_rest(link_at(&presentation.link, &self.timeline, reached));
        if reached < *presentation.range.end() {
            self.playback.animate_step(presentation.plays());
        }
        Rc::make_mut(&mut self.lectures).select(slide.id);
        self.presentation = Some(presentation);
    }

    fn arrive_at_slide(&mut self, link: Link) {
        self.arrive_as_shown(link);
        if self.search.status() == Status::Running
            && let Some(optimum) = optimum_for(&self.link, &self.timeline.run().facts)
        {
            let outcome = self.search.settle(optimum, &self.timeline);
            self.serve_search(outcome);
        }
    }

    pub(super) fn end_lecture(&mut self, source: LectureSource) {
        self.presentation = None;
        let mut link = Link::to(View::Slides(source, None));
        link.viewing
            .language
            .clone_from(&self.link.viewing.language);
        self.arrive_as_shown(link);
    }

    pub(super) fn return_to_slide(&mut self) {
        if let Some(Presentation { link, reached, .. }) = self.presentation.clone() {
            self.arrive_at_slide(link.clone());
            self.show_at_rest(link_at(&link, &self.timeline, reached));
        }
    }

    /// Keeps the presentation in step with the link, and stops a range that has played to its end.
    pub(super) fn follow_presentation(&mut self) {
        if self.link.viewing.slide.is_none() {
            self.presentation = None;
        }
        self.keep_train_of_activity();
        let (has_left, place) = (self.has_left_slide(), self.timeline.place());
        let Some(presentation) = self.presentation.as_mut().filter(|_| !has_left) else {
            return;
        };
        let has_just_ended = place == *presentation.range.end() && presentation.reached < place;
        presentation.reached = place;
        if has_just_ended {
            self.update_playback(PlaybackAction::Play(false));
        }
    }

    /// Lets the rest of the slide use the train or the puzzle that the class has made, if the beat
    /// has asked for one.
    fn keep_train_of_activity(&mut self) {
        let (activity, place) = (self.timeline.activity(), self.timeline.place());
        let has_new_train = |shown: &&mut Presentation| {
            activity.is_some_and(Activity::changes_train)
                && shown.reached == place
                && !self.link.has_train_of(&shown.link)
        };
        let Some(presentation) = self.presentation.as_mut().filter(has_new_train) else {
            return;
        };
        presentation.link = self.link.clone();
        // Another puzzle has another number of beats, but the same sections.
        if activity == Some(Activity::Shelve)
            && place < *presentation.range.end()
            && let Some((_, places)) = self.timeline.sections().get(presentation.last_section)
        {
            presentation.range = *presentation.range.start()..=places.end - 1;
        }
    }

    pub(super) fn click(&mut self, click: Click) {
        if self.has_left_slide() {
            self.return_to_slide();
        } else if click == Click::Forward
            && let Some(answer) = self.unshown_answer()
        {
            self.route(answer.into());
        } else if let Some(presentation) = self.presentation.clone() {
            self.click_in_lecture(click, presentation);
        } else if !self.turn_chapter(click) {
            self.step(click);
        }
    }

    /// Returns the action that shows the right answer to a chapter's question, if that is still
    /// open.
    fn unshown_answer(&self) -> Option<TaskAction> {
        let open = self.question().filter(|_| {
            self.timeline
                .beat()
                .is_some_and(|beat| beat.purpose == Purpose::Question)
        })?;
        let place = open
            .question
            .answers
            .iter()
            .position(|answer| answer.is_right)?;
        (!open.picks.contains(&place)).then_some(TaskAction::PickAnswer {
            question: open.number,
            place,
        })
    }

    fn step(&mut self, click: Click) {
        self.update_playback(PlaybackAction::Move(match click {
            Click::Forward if self.timeline.awaits_answer() => TimelineMove::Reveal,
            Click::Forward => TimelineMove::Next,
            Click::Back => TimelineMove::Previous,
        }));
        // Predict plays on after an answer, but a clicker takes one step at a time.
        self.update_playback(PlaybackAction::Play(false));
    }

    fn click_in_lecture(&mut self, click: Click, presentation: Presentation) {
        let plays = presentation.plays() && !self.timeline.awaits_answer();
        let Presentation {
            source,
            index,
            slide_count,
            range,
            reached,
            ..
        } = presentation;
        let (from, to) = range.into_inner();
        match click {
            Click::Forward if reached == to => {
                if index + 1 < slide_count {
                    self.present_slide(source, index + 1, false);
                }
            }
            Click::Forward if plays && self.playback.is_playing() => {
                self.update_playback(PlaybackAction::Move(TimelineMove::To(to)));
            }
            Click::Forward if plays => self.update_playback(PlaybackAction::Play(true)),
            Click::Back if (plays || reached == from) && index > 0 => {
                self.present_slide(source, index - 1, true);
            }
            Click::Back if plays || reached == from => {
                self.update_playback(PlaybackAction::Move(TimelineMove::To(from)));
            }
            Click::Forward | Click::Back => self.step(click),
        }
    }

    /// Goes to the neighbouring chapter if the place is at that end of a chapter, and returns
    /// whether it did.
    fn turn_chapter(&mut self, click: Click) -> bool {
        let View::Learn(chapter) = self.link.view else {
            return false;
        };
        let (edge, neighbour, beat) = match click {
            Click::Forward => (self.timeline.last_place(), chapter.next(), 0),
            Click::Back => (0, chapter.previous(), usize::MAX),
        };
        let Some(neighbour) = neighbour.filter(|_| self.timeline.place() == edge) else {
            return false;
        };
        self.visit(self.progress().link_to(neighbour));
        self.update_playback(PlaybackAction::Move(TimelineMove::To(beat)));
        true
    }
}
