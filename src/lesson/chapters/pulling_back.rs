//! The chapter on a small yard, which pulls cars back over the hump.

use std::rc::Rc;

use super::shared::real_yard::{SMALL_YARD_TRACKS, script_on_two_tracks};
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::BACKWARDS;
use crate::lesson::proof;
use crate::lesson::script::Script;
use crate::scene::Picture::{Intervals, Routes, Yard};
use crate::small_yard::position::Shunt;
use crate::small_yard::routes::Rotation;
use crate::solve::Method;
use crate::story::{Highlights, Moment, Phase, RouteIllustration, Run};
use crate::words::{Message, msg};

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

fn script(run: &Rc<Run>, _: &Input<'_>) -> Script {
    script_on_two_tracks(run, |script, sorted| {
        introduce_runs(script, sorted);
        introduce_routes(script, sorted);
        script
            .showing(&[Yard, Routes])
            .replay_yard(&introduce_phase);
    })
}

/// Shows the goal, that there are more runs than tracks, and the first pull back.
fn introduce_runs(script: &mut Script, sorted: &Run) {
    let (train, runs) = (sorted.train(), sorted.plan.track_count());
    let order = train.names(&sorted.plan.order(train));
    script.showing(&[Yard]);
    script.say(msg!(beat_small_yard_goal), Highlights::default());
    script.annotate(msg!(note_line_order, order));

    script.showing(&[Intervals]);
    script.say(msg!(beat_runs, runs), proof::highlight_lap_starts(sorted));
    script.annotate(msg!(note_runs_on_two, runs));

    script.showing(&[Yard]).at(sorted.start_of(Phase::Pull(1)));
    script.say(msg!(beat_pull_back), Highlights::default());
    script.annotate(msg!(note_pull_back));
}

/// Shows the rules for a route, and then each run's route.
fn introduce_routes(script: &mut Script, sorted: &Rc<Run>) {
    let pulls = sorted.pulls().len();
    let rotation = Rotation::with_most_routes(SMALL_YARD_TRACKS, pulls);
    script
        .section(msg!(pulls_section_routes))
        .showing(&[Routes])
        .at_plan(sorted);
    script.say(
        msg!(beat_routes, pulls),
        Highlights::showing(RouteIllustration::Rules(rotation)),
    );
    script.annotate(msg!(note_route));

    let routes = rotation.routes().len();
    script.say(msg!(beat_routes_handed_out, routes), Highlights::default());
    script.annotate(msg!(note_who_leads));
}

fn introduce_phase(moment: Moment, starts_phase: bool) -> Option<Message> {
    match moment {
        Moment::Shunt(Shunt::Send(_)) if starts_phase => Some(msg!(beat_follow_route)),
        Moment::Shunt(Shunt::Out(_)) if starts_phase => Some(msg!(beat_last_pulls)),
        _ => None,
    }
}
