//! The chapter on intervals, ω and colouring.

use std::rc::Rc;

use super::Chapter;
use crate::lesson::Answer;
use crate::lesson::examples::FIVE_TOWNS;
use crate::lesson::script::Script;
use crate::model::{Destination, Train};
use crate::scene::Form;
use crate::scene::Picture::{Intervals, Yard};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Arcs, Highlights, Phase, Run, StepState};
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

pub(super) type Pair = (Destination, Destination);

pub(super) fn pair_where(
    train: &Train,
    holds: fn(&Train, Destination, Destination) -> bool,
) -> Option<Pair> {
    let mut pairs = train.destinations().flat_map(|a| {
        train
            .destinations()
            .skip(a.index() + 1)
            .map(move |b| (a, b))
    });
    pairs.find(|&(a, b)| holds(train, a, b))
}

pub(super) fn following(pair: Pair) -> Highlights {
    Highlights {
        follows: vec![pair],
        arcs: Arcs::None,
        ..Highlights::default()
    }
}

fn script(run: &Rc<Run>, _: &Optimum) -> Script {
    let (train, clique) = (run.train(), &run.facts.clique);
    let mut script = Script::new(run, Phase::Intervals.title(), &[Intervals]);
    script.replay(1, None);
    if let Some((one, other)) = pair_where(train, Train::overlap) {
        let caption = msg!(
            beat_overlap,
            one = train.name(one),
            other = train.name(other)
        );
        script.say(
            caption,
            Highlights {
                clashes: vec![(one, other)],
                ..Highlights::default()
            },
        );
    }
    if let Some(pair) = pair_where(train, Train::has_black_arc) {
        script.say(
            msg!(
                beat_follows,
                ahead = train.name(pair.0),
                behind = train.name(pair.1)
            ),
            following(pair),
        );
    }
    let (car, omega) = (clique.car, clique.members.len());
    let busiest = Highlights {
        shows_clique: true,
        ..Highlights::on(clique.members.clone())
    };
    script
        .at(2)
        .say(msg!(beat_omega, car, omega), busiest.clone());
    script.annotate(msg!(note_omega_tracks, omega));

    script
        .section(msg!(method_colouring))
        .in_form(Form::ByTrack);
    let steps = run.steps_in(Phase::Algorithm);
    for step in steps.start..steps.end - 1 {
        script.replay(step, (step == steps.start).then_some(msg!(beat_colouring)));
    }
    script
        .at_plan(run)
        .say_of_all(StepState::new(run, steps.end - 1).caption, busiest);
    script.annotate(msg!(note_colouring_done, car, omega));
    script
        .section(Phase::RollIn.title())
        .showing(&[Yard, Intervals])
        .after_roll_in();
    script.say(msg!(beat_rows_are_tracks), Highlights::default());
    script
}
