//! The three classes of `docs/teaching.md`, as lectures to start from.

use super::capture::stored_link;
use super::open_content::OpenSteps;
use crate::lecture::{Content, Edit, Lecture, Place, Slide, Steps};
use crate::lesson::chapters::Chapter;
use crate::lesson::exercise::{Exercise, Level};
use crate::lesson::script::{Beat, Purpose};
use crate::link::{Link, PractiseTask, View};
use crate::story::Illustration;
use crate::words::{Message, msg};

enum Part {
    /// A chapter's own beats as one slide, and its question as another.
    Chapter(&'static str),
    /// The same, but each section of the chapter is a slide of its own.
    Sections(&'static str),
    /// A task that the students do, with its title.
    Task(Message, PractiseTask, Level, u32),
    /// The lesson's picture of the experiment's means.
    Means,
}

pub(crate) struct ClassPlan {
    pub title: Message,
    parts: &'static [Part],
}

static FIRST: ClassPlan = ClassPlan {
    title: msg!(class_first),
    parts: &[
        Part::Chapter("problem"),
        Part::Task(
            msg!(class_save_a_track),
            PractiseTask::Yardmaster,
            Level::Easy,
            3,
        ),
        Part::Chapter("intervals"),
        Part::Chapter("splitting"),
        Part::Chapter("arcs"),
        Part::Chapter("pseudochains"),
        Part::Chapter("greedy-pc"),
        Part::Task(
            msg!(class_run_greedy),
            PractiseTask::GreedyPc,
            Level::Medium,
            1,
        ),
        Part::Chapter("greedy-loses"),
        Part::Chapter("optimum"),
        Part::Means,
    ],
};

static SECOND: ClassPlan = ClassPlan {
    title: msg!(class_second),
    parts: &[
        Part::Chapter("station-order"),
        Part::Task(
            msg!(class_too_few_tracks),
            PractiseTask::SmallYard,
            Level::Easy,
            1,
        ),
        Part::Chapter("pulling-back"),
        Part::Chapter("schemes"),
        Part::Chapter("planning"),
        Part::Task(
            msg!(class_plan_routes),
            PractiseTask::SmallYard,
            Level::Medium,
            1,
        ),
        Part::Chapter("recap"),
    ],
};

static THIRD: ClassPlan = ClassPlan {
    title: msg!(class_third),
    parts: &[Part::Sections("worst-case"), Part::Sections("hardness")],
};

impl ClassPlan {
    pub const ALL: [&Self; 3] = [&FIRST, &SECOND, &THIRD];

    /// Returns the lecture. Its titles are in the current language, and are the teacher's to
    /// change.
    pub fn lecture(&self) -> Lecture {
        let mut lecture = Lecture {
            title: self.title.to_string(),
            slides: Vec::new(),
        };
        let opening = titled(&self.title, Content::Text);
        for slide in [opening]
            .into_iter()
            .chain(self.parts.iter().flat_map(Part::slides))
        {
            lecture.apply(Edit::Insert(usize::MAX, Box::new(slide)));
        }
        lecture
    }
}

fn titled(title: &Message, content: Content) -> Slide {
    Slide {
        title: title.to_string(),
        ..Slide::showing(content)
    }
}

fn chapter(name: &str) -> &'static Chapter {
    Chapter::find(name).expect("the plan names a chapter")
}

fn opened(chapter: &'static Chapter) -> OpenSteps {
    OpenSteps::new(Link::to(View::Learn(chapter))).expect("a chapter's own train can be read")
}

fn is_own(beat: &Beat) -> bool {
    !matches!(beat.purpose, Purpose::Recap | Purpose::Question)
}

fn question_slide(chapter: &'static Chapter) -> Slide {
    titled(
        &msg!(section_question),
        beats_of(chapter, |beat| beat.purpose == Purpose::Question),
    )
}

/// Returns the beats of `chapter` from the first to the last that `is_wanted`.
fn beats_of(chapter: &'static Chapter, is_wanted: impl Fn(&Beat) -> bool + Copy) -> Content {
    let (link, open) = (Link::to(View::Learn(chapter)), opened(chapter));
    let script = open.timeline.script();
    let beats = script.map_or(&[][..], |script| &script.beats).iter();
    let ends = [
        beats.clone().position(is_wanted),
        beats.clone().rposition(is_wanted),
    ];
    let [from, to] = ends.map(|index| Place::new(index.unwrap_or(0), script));
    Content::Steps(Steps {
        link: stored_link(&link),
        from,
        to,
        plays: false,
    })
}

impl Part {
    fn slides(&self) -> Vec<Slide> {
        match self {
            Self::Chapter(name) => {
                let chapter = chapter(name);
                vec![
                    titled(&chapter.title, beats_of(chapter, is_own)),
                    question_slide(chapter),
                ]
            }
            Self::Sections(name) => {
                let (chapter, mut slides) = (chapter(name), Vec::new());
                let timeline = opened(chapter).timeline;
                let beats = timeline.script().map_or(&[][..], |script| &script.beats);
                for (section, places) in timeline.sections() {
                    if is_own(&beats[places.start]) {
                        let content = beats_of(chapter, |beat| beat.section == section);
                        slides.push(titled(
                            &msg!(
                                class_section,
                                chapter = chapter.title.clone(),
                                section = section.clone()
                            ),
                            content,
                        ));
                    }
                }
                slides.push(question_slide(chapter));
                slides
            }
            &Self::Task(ref title, task, level, seed) => {
                let link = stored_link(&Link::to(View::Practise(task, Exercise { level, seed })));
                let [from, to] = [0, 0].map(|step| Place::new(step, None));
                vec![titled(
                    title,
                    Content::Steps(Steps {
                        link,
                        from,
                        to,
                        plays: false,
                    }),
                )]
            }
            Self::Means => {
                let means = beats_of(chapter("least-waste"), |beat| {
                    let is_means =
                        beat.step_state().highlights.illustration == Some(Illustration::Means);
                    is_means && beat.purpose == Purpose::Show
                });
                let slide = titled(&msg!(class_how_far), means);
                // The chapter's caption is about least waste, which this class has not met.
                vec![Slide {
                    hides_caption: true,
                    ..slide
                }]
            }
        }
    }
}
