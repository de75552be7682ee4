//! The chapter on planning a small yard by hand: find the runs, give each a route, and read off
//! the moves.

use std::rc::Rc;

use super::shared::real_yard::{SMALL_YARD_TRACKS, first_pulls_back, script_on_two_tracks};
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::BACKWARDS;
use crate::lesson::proof::highlight_lap_starts;
use crate::lesson::pulls::count_routes;
use crate::lesson::script::Script;
use crate::scene::Picture::{Intervals, Routes, Yard};
use crate::small_yard::routes::Rotation;
use crate::solve::Method;
use crate::story::{Highlights, Phase, RouteIllustration, Run};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "planning",
    title: msg!(planning_title),
    paragraphs: &[msg!(planning_text_1), msg!(planning_text_2)],
    trains: &[
        (
            msg!(train_five_runs),
            "Thun, Sion, Nyon, Wil, Chur, Bern, Sion",
        ),
        (msg!(train_backwards), BACKWARDS),
    ],
    method: Method::Colouring,
    beats: script,
    question: msg!(planning_question),
    answers: &[
        Answer::wrong(msg!(planning_answer_1), msg!(planning_reason_1)),
        Answer::right(msg!(planning_answer_2), msg!(planning_reason_2)),
        Answer::wrong(msg!(planning_answer_3), msg!(planning_reason_3)),
    ],
};

fn script(run: &Rc<Run>, _: &Input<'_>) -> Script {
    script_on_two_tracks(run, |script, sorted| {
        find_runs(script, sorted);
        give_routes(script, sorted);
        read_off_moves(script, sorted);
    })
}

fn find_runs(script: &mut Script, sorted: &Run) {
    let runs = sorted.plan.track_count();
    script.showing(&[Yard]);
    script.say(msg!(beat_plan_goal), Highlights::default());
    script.annotate(msg!(note_plan_steps));
    script
        .showing(&[Intervals])
        .say(msg!(beat_plan_runs, runs), highlight_lap_starts(sorted));
    script.annotate(msg!(note_plan_runs, runs));
}

fn give_routes(script: &mut Script, sorted: &Run) {
    let (runs, pulls) = (sorted.plan.track_count(), sorted.pulls().len());
    let rotation = Rotation::with_most_routes(SMALL_YARD_TRACKS, pulls);
    script
        .section(msg!(pulls_section_routes))
        .showing(&[Routes]);
    let (caption, highlights) = count_routes(SMALL_YARD_TRACKS, runs);
    script.say(msg!(beat_plan_count).then(caption), highlights);
    script.illustrate_paragraph(0);
    script.say(
        msg!(beat_plan_rules, pulls),
        Highlights::showing(RouteIllustration::Rules(rotation)),
    );
    script.annotate(msg!(note_plan_rules));
    let routes = rotation.routes().len();
    script.say(
        msg!(beat_plan_order, routes),
        Highlights::showing(RouteIllustration::Offered(rotation)),
    );
    script.annotate(msg!(note_plan_order));
    let has_spare = routes > runs;
    script.say(
        msg!(beat_plan_hand_out, has_spare),
        Highlights::showing(RouteIllustration::Numbered),
    );
    script.annotate(msg!(note_handed_out));
    script.illustrate_paragraph(1);
}

fn read_off_moves(script: &mut Script, sorted: &Run) {
    let next_tracks = Highlights::showing(RouteIllustration::NextTracks);
    script.section(msg!(section_moves)).showing(&[Routes, Yard]);
    script.say(msg!(beat_plan_roll_in), next_tracks.clone());
    script
        .showing(&[Yard, Routes])
        .after(sorted.steps_in(Phase::RollIn).end - 1);
    script.say(msg!(beat_first_roll_in), Highlights::default());
    script.annotate(msg!(note_first_discs));
    for (pull, track) in first_pulls_back(sorted) {
        script
            .showing(&[Routes, Yard])
            .after(sorted.start_of(Phase::Pull(pull)));
        script.say(msg!(beat_plan_pull, pull, track), next_tracks.clone());
    }
    script.showing(&[Yard, Routes]).after_roll_in();
    script.say(
        msg!(beat_last_pulls),
        Highlights::showing(RouteIllustration::Progress),
    );
    script.annotate(msg!(note_last_pulls));
    for step in sorted.steps_in(Phase::PullOut) {
        script.replay(step, None);
    }
}
