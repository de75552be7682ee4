//! The chapter on a small yard, which pulls cars back over the hump.

use std::rc::Rc;

use super::Chapter;
use super::station_order::in_line_order;
use crate::lesson::Answer;
use crate::lesson::examples::BACKWARDS;
use crate::lesson::proof;
use crate::lesson::script::Script;
use crate::model::Track;
use crate::scene::Form;
use crate::scene::Picture::{Intervals, Routes, Yard};
use crate::small_yard::position::Shunt;
use crate::small_yard::routes::Rotation;
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Highlights, Moment, Phase, RouteIllustration, Run};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "pulling-back",
    title: msg!(again_title),
    paragraphs: &[msg!(again_text_1), msg!(again_text_2)],
    trains: &[
        (msg!(train_three_towns), "Nyon, Chur, Bern, Nyon"),
        (msg!(train_backwards), BACKWARDS),
    ],
    method: Method::Colouring,
    beats: script,
    question: msg!(again_question),
    answers: &[
        Answer::right(msg!(again_answer_1), msg!(again_reason_1)),
        Answer::wrong(msg!(again_answer_2), msg!(again_reason_2)),
        Answer::wrong(msg!(again_answer_3), msg!(again_reason_3)),
    ],
};

/// A script on `run`'s train in station order on two tracks. If cars must roll twice there, `write` goes on with it.
pub(super) fn on_two_tracks(run: &Run, write: fn(&mut Script, &Rc<Run>)) -> Script {
    let small = in_line_order(run, Some(2), None);
    let mut script = Script::new(&small, msg!(pulls_section_runs), &[Intervals]);
    script.at_plan(&small).in_form(Form::Laps);
    if small.pulls_back() {
        write(&mut script, &small);
    } else {
        script.say(msg!(beat_two_will_do), Highlights::default());
    }
    script
}

fn script(run: &Rc<Run>, _: &Optimum) -> Script {
    on_two_tracks(run, |script, small| {
        let (runs, pulls) = (small.plan.track_count(), small.pulls().len());
        let (train, goal) = (
            small.train(),
            Highlights {
                shows_goal: true,
                ..Highlights::default()
            },
        );
        script
            .showing(&[Yard])
            .say(msg!(beat_small_yard_goal), goal);
        script.annotate(msg!(
            note_line_order,
            order = train.names(&small.plan.order(train))
        ));
        script
            .showing(&[Intervals])
            .say(msg!(beat_runs, runs), proof::lap_breaks(small));
        script.annotate(msg!(note_runs_on_two, runs));
        script
            .showing(&[Yard])
            .at(small.start_of(Phase::Pull(1)))
            .say(msg!(beat_pull_back), Highlights::default());
        script.annotate(msg!(note_pull_back));
        script
            .section(msg!(pulls_section_routes))
            .showing(&[Routes])
            .at_plan(small);
        let rotation = Rotation::with_most_routes(2, pulls);
        script.say(
            msg!(beat_routes, pulls),
            Highlights::showing(RouteIllustration::Rules(rotation)),
        );
        script.annotate(msg!(note_route));
        script.say(
            msg!(beat_routes_handed_out, routes = rotation.routes().len()),
            Highlights::default(),
        );
        script.annotate(msg!(note_who_leads));
        script
            .showing(&[Yard, Routes])
            .replay_yard(&|moment, is_first| match moment {
                Moment::Shunt(Shunt::Send(_)) if is_first => Some(msg!(beat_follow_route)),
                Moment::Shunt(Shunt::Out(_)) if is_first => Some(msg!(beat_last_pulls)),
                _ => None,
            });
    })
}

/// The number and the track of each, as far as a script shows them.
pub(super) fn pulls_back(run: &Run) -> impl Iterator<Item = (usize, Track)> {
    const MOST_SHOWN: usize = 6;
    let pulls = (1..)
        .zip(run.pulls())
        .filter(|(_, pull)| matches!(pull, Shunt::Back(_)));
    pulls
        .map(|(number, pull)| (number, pull.track()))
        .take(MOST_SHOWN)
}
