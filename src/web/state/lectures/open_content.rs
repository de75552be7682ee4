//! A slide's content, solved and ready to be drawn. Thumbnails, print, figures and GIFs all use
//! this.

use std::ops::RangeInclusive;
use std::rc::Rc;
use std::time::Duration;

use super::still::{Drawing, Still};
use crate::input::{ReadOptions, read_with};
use crate::lecture::Content;
use crate::lesson::predict;
use crate::lesson::script::Purpose;
use crate::link::{Link, View};
use crate::scene::plot::Plot;
use crate::scene::{Picture, collage};
use crate::small_yard::trade_off::points;
use crate::solve::Method;
use crate::solve::optimal::{Optimum, time_limit};
use crate::story::{Run, StepState, TrainFacts};
use crate::web::state::playback::{Playback, at_place, motion_ms};
use crate::web::state::timeline::{Rebuild, with_prescribed_method};
use crate::web::state::{ActiveTask, Timeline};
use crate::words::{Message, msg};

/// The search for a slide's optimum runs on the page's own thread, so it gets little time.
const TIME_FOR_OPTIMUM: Duration = Duration::from_secs(1);

/// Which steps of a slide go onto paper or into files.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct StillChoice {
    /// Whether a range gives each of its steps. Otherwise it gives its last.
    pub every_step: bool,
    /// Whether a question is shown with its answer.
    pub with_answers: bool,
}

pub(crate) enum OpenContent {
    Fixed(Still),
    Steps(Box<OpenSteps>),
}

pub(crate) struct OpenSteps {
    link: Link,
    optimum: Optimum,
    pub timeline: Timeline,
    pub range: RangeInclusive<usize>,
}

impl OpenContent {
    /// Solves the content's train, or returns the cause for which it cannot be shown.
    pub fn new(content: &Content) -> Result<Self, Message> {
        let Some(link) = content.link().map(Link::parse).transpose()? else {
            return Ok(Self::Fixed(Still::default()));
        };
        let drawings = match (content, &link.view) {
            (Content::Steps(_), &View::Practise(task, exercise)) if !link.has_timeline() => {
                let open = OpenSteps::new(link)?;
                let task = ActiveTask::for_practice(task, exercise, open.timeline.run())?;
                return Ok(Self::Fixed(Still::of_task(
                    &task.ok_or(msg!(slide_unsuitable))?,
                )));
            }
            (Content::Steps(steps), _) => {
                let mut open = OpenSteps::new(link)?;
                open.range = open.timeline.range_of(steps);
                return Ok(Self::Steps(Box::new(open)));
            }
            (Content::Plot { index, trials, .. }, View::Experiment(setup)) => {
                let mut plots = setup.trains.plots(&[], link.plot_axis).into_iter();
                let (plot, _) = plots.nth(*index).ok_or(msg!(slide_unsuitable))?;
                vec![Drawing::Plot(Rc::new(Plot {
                    trials: trials.clone(),
                    ..plot
                }))]
            }
            _ => trade_off_drawings(OpenSteps::new(link)?.timeline.run()),
        };
        Ok(Self::Fixed(Still::side_by_side(drawings)))
    }

    pub fn steps(&self) -> Option<&OpenSteps> {
        match self {
            Self::Steps(steps) => Some(steps),
            Self::Fixed(_) => None,
        }
    }

    /// Returns the stills that `choice` asks for. There is at least one.
    pub fn stills(
        &self,
        pictures: &[Picture],
        choice: StillChoice,
    ) -> Box<dyn Iterator<Item = Still> + '_> {
        let steps = match self {
            Self::Fixed(still) => return Box::new(std::iter::once(still.clone())),
            Self::Steps(steps) => steps,
        };
        let (from, to) = steps.range.clone().into_inner();
        let is_question = to == from + 1 && steps.asks_at(from);
        let places = match choice {
            _ if is_question && !choice.with_answers => from..=from,
            StillChoice {
                every_step: true, ..
            } => from..=to,
            StillChoice { .. } => to..=to,
        };
        let pictures = pictures.to_vec();
        Box::new(places.map(move |place| steps.still_at(place, &pictures)))
    }
}

/// Returns the optimum, if the steps or beats of a slide's `link` depend on it. A slide cannot wait
/// for the worker, because its places would move when the answer came.
pub(in crate::web::state) fn optimum_for(link: &Link, facts: &TrainFacts) -> Option<Optimum> {
    let is_needed =
        link.method == Method::Optimal || link.chapter().is_some() || link.why.is_some();
    is_needed.then(|| facts.optimum(time_limit(TIME_FOR_OPTIMUM)))
}

fn trade_off_drawings(run: &Run) -> Vec<Drawing> {
    let points: Rc<[_]> = points(run.train(), &run.plan).into();
    let drawing = |title, value, name| Drawing::TradeOff {
        points: Rc::clone(&points),
        title,
        value,
        name,
    };
    vec![
        drawing(msg!(trade_off_pulls), |point| point.pulls, "pulls"),
        drawing(msg!(trade_off_rolls), |point| point.rolls, "rolls"),
    ]
}

impl OpenSteps {
    pub(super) fn new(link: Link) -> Result<Self, Message> {
        let link = with_prescribed_method(link);
        // The page has shown this train before, so a later release's doubts about it do not count.
        let as_is = ReadOptions {
            as_is: true,
            ..link.options.clone()
        };
        let reading =
            read_with(&link.train, &link.options).or_else(|_| read_with(&link.train, &as_is));
        let facts = Rc::new(TrainFacts::new(
            reading.map_err(|error| error.message())?.train,
            link.pool,
        ));
        let optimum = optimum_for(&link, &facts).unwrap_or_else(|| facts.first_optimum());
        let mut timeline = Timeline::new(facts, Method::GreedyPc);
        timeline.update(Rebuild::Run, &link, &optimum, link.step);
        Ok(Self {
            range: 0..=timeline.last_place(),
            link,
            optimum,
            timeline,
        })
    }

    fn timeline_at(&self, place: usize) -> Timeline {
        let mut timeline = self.timeline.clone();
        timeline.update(
            Rebuild::Place,
            &link_at(&self.link, &timeline, place),
            &self.optimum,
            place,
        );
        timeline
    }

    fn asks_at(&self, place: usize) -> bool {
        let timeline = self.timeline_at(place);
        timeline.awaits_answer()
            || timeline
                .beat()
                .is_some_and(|beat| matches!(beat.purpose, Purpose::Ask { .. }))
    }

    pub fn still_at(&self, place: usize, chosen: &[Picture]) -> Still {
        let timeline = self.timeline_at(place);
        let mut step_state = StepState::clone(timeline.step_state());
        let is_slides_question = timeline.awaits_answer() && place < *self.range.end();
        let mut answers = Vec::new();
        if is_slides_question
            && let Some((question, highlights)) = predict::question(timeline.run(), place + 1)
        {
            (step_state.caption, step_state.highlights) = (question.prompt, highlights);
            answers = question.answers;
        } else if let (Some(Purpose::Question), Some(chapter)) = (
            timeline.beat().map(|beat| beat.purpose),
            self.link.chapter(),
        ) {
            answers = chapter.question().answers;
        }

        let wanted = if chosen.is_empty() {
            timeline.busy_pictures()
        } else {
            chosen.to_vec()
        };
        let slots = Picture::ALL
            .into_iter()
            .filter(|&slot| wanted.iter().any(|own| own.slot() == slot));
        let pictures: Vec<_> = slots.map(|slot| slot.at(&step_state)).collect();
        let (step_state, switches) = (Rc::new(step_state), timeline.switches(self.link.switches));
        let drawing = |&picture| Drawing::Step(picture, Rc::clone(&step_state), switches);
        let drawings: Vec<_> = pictures.iter().map(drawing).collect();
        Still {
            areas: collage::areas_for(&pictures),
            caption: Some((step_state.caption.clone(), Rc::clone(&step_state.run))),
            answers,
            motion_ms: if drawings.iter().any(Drawing::moves) {
                motion_ms(&timeline)
            } else {
                0.0
            },
            dwell_ms: Playback::default().dwell_ms(&timeline),
            drawings,
        }
    }
}

/// Returns a slide's `link` at `place`. A refusal or a question about the graph belongs to the step
/// at which the slide was added, and is kept only there.
pub(in crate::web::state) fn link_at(link: &Link, timeline: &Timeline, place: usize) -> Link {
    if timeline.script().is_none() && link.step == place {
        link.clone()
    } else {
        at_place(link, timeline, place)
    }
}
