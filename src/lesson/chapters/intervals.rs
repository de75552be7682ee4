//! The chapter on intervals, ω and colouring.

use std::rc::Rc;

use super::shared::highlights::highlight_following;
use super::shared::train_examples::first_pair_where;
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::FIVE_TOWNS;
use crate::lesson::script::Script;
use crate::model::Train;
use crate::scene::IntervalForm;
use crate::scene::Picture::{Graph, Intervals, Yard};
use crate::solve::Method;
use crate::story::{Highlights, Illustration, MOST_LEGIBLE_NODES, Phase, Run, StepState};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "intervals",
    title: msg!(intervals_title),
    paragraphs: &[msg!(intervals_text_1), msg!(intervals_text_2)],
    trains: &[
        (
            msg!(train_four_towns),
            "Bern, Chur, Bern, Nyon, Sion, Sion, Chur",
        ),
        (msg!(train_five_towns), FIVE_TOWNS),
    ],
    method: Method::Colouring,
    beats: script,
    question: msg!(intervals_question),
    answers: &[
        Answer::wrong(msg!(intervals_answer_1), msg!(intervals_reason_1)),
        Answer::right(msg!(intervals_answer_2), msg!(intervals_reason_2)),
        Answer::wrong(msg!(intervals_answer_3), msg!(intervals_reason_3)),
    ],
};

/// In every run, this step shows the interval of one destination.
const INTERVAL_STEP: usize = 1;
/// In every run, this step shows where ω intervals overlap.
const OMEGA_STEP: usize = 2;

fn script(run: &Rc<Run>, _: &Input<'_>) -> Script {
    let clique = &run.facts.clique;
    let (car, omega) = (clique.car, clique.members.len());
    let on_clique = Highlights {
        shows_clique: true,
        ..Highlights::on(clique.members.clone())
    };
    let mut script = Script::new(run, Phase::Intervals.title(), &[Intervals]);
    script.replay(INTERVAL_STEP, None);
    compare_intervals(&mut script, run.train());
    script.at(OMEGA_STEP);
    script.say(msg!(beat_omega, car, omega), on_clique.clone());
    if omega > 1 {
        script.add_sentence(msg!(beat_all_overlap));
    }
    script.annotate(msg!(note_omega_tracks, omega));

    script
        .section(msg!(method_colouring))
        .in_form(IntervalForm::ByTrack);
    let steps = run.steps_in(Phase::Algorithm);
    let last_step = steps.end - 1;
    for step in steps.start..last_step {
        script.replay(step, (step == steps.start).then_some(msg!(beat_colouring)));
    }
    script.at_plan(run);
    script.say_of_all(StepState::new(run, last_step).caption, on_clique);
    script.annotate(msg!(note_colouring_done, car, omega));
    script.illustrate_paragraph(1);
    if run.train().destination_count() <= MOST_LEGIBLE_NODES {
        script.beyond_numbered_links(|script| {
            script.showing(&[Graph, Intervals]);
            script.say(
                msg!(beat_interval_graph),
                Highlights::showing(Illustration::IntervalGraph),
            );
        });
    }

    script
        .section(Phase::RollIn.title())
        .showing(&[Yard, Intervals])
        .after_roll_in();
    script.say(msg!(beat_rows_are_tracks), Highlights::default());
    script
}

/// Shows two intervals that overlap and two that do not, as far as the train has such pairs.
fn compare_intervals(script: &mut Script, train: &Train) {
    if let Some(pair) = first_pair_where(train, Train::overlap) {
        let (one, other) = (train.name(pair.0), train.name(pair.1));
        let highlights = Highlights {
            clashes: vec![pair],
            ..Highlights::default()
        };
        script.say(msg!(beat_overlap, one, other), highlights);
    }
    if let Some((ahead, behind)) = first_pair_where(train, Train::has_black_arc) {
        let highlights = highlight_following(ahead, behind);
        let (ahead, behind) = (train.name(ahead), train.name(behind));
        script.say(msg!(beat_follows, ahead, behind), highlights);
        script.illustrate_paragraph(0);
    }
}
