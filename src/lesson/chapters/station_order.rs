//! The chapter on destinations that must leave in the order of their stations.

use std::rc::Rc;

use super::Chapter;
use crate::lesson::Answer;
use crate::lesson::examples::{BACKWARDS, STACK_PUZZLE, run_on};
use crate::lesson::proof;
use crate::lesson::script::Script;
use crate::scene::Form;
use crate::scene::Picture::{Intervals, Yard};
use crate::small_yard::{Order, Scheme};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Highlights, Phase, Run, YardChoice};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "station-order",
    title: msg!(ordered_title),
    paragraphs: &[msg!(ordered_text_1), msg!(ordered_text_2)],
    trains: &[
        (
            msg!(train_five_towns),
            "Sion, Chur, Thun, Bern, Nyon, Chur, Sion, Bern",
        ),
        (msg!(train_backwards), BACKWARDS),
        (msg!(train_stack_puzzle), STACK_PUZZLE),
    ],
    method: Method::Optimal,
    beats: script,
    question: msg!(ordered_question),
    answers: &[
        Answer::wrong(msg!(ordered_answer_1), msg!(ordered_reason_1)),
        Answer::wrong(msg!(ordered_answer_2), msg!(ordered_reason_2)),
        Answer::right(msg!(ordered_answer_3), msg!(ordered_reason_3)),
    ],
};

/// The stations lie along the line in the order of their names.
pub(super) fn in_line_order(run: &Run, tracks: Option<usize>, scheme: Option<Scheme>) -> Rc<Run> {
    let choice = YardChoice {
        order: Some(Order::Ascending),
        tracks,
        scheme,
    };
    Rc::new(
        choice
            .run(&run.facts, run.source, None)
            .expect("two tracks, or a scheme's own, sort any train"),
    )
}

fn script(free: &Rc<Run>, optimum: &Optimum) -> Script {
    let (train, ordered) = (free.train(), in_line_order(free, None, None));
    let fewest = free.plan.track_count();
    let mut script = Script::new(free, msg!(section_any_order), &[Intervals]);
    script.at_plan(free).in_form(Form::Laps);
    script.say_of_all(
        msg!(
            beat_free_order,
            tracks = fewest,
            order = train.names(&free.plan.order(train))
        ),
        Highlights::default(),
    );
    script.annotate(msg!(note_free_order, laps = fewest));

    let order = ordered.plan.order(train);
    script.section(msg!(method_ordered)).at_plan(&ordered);
    script.say_of_all(
        msg!(beat_line_order, order = train.names(&order)),
        Highlights::default(),
    );
    script.annotate(msg!(note_line_order, order = train.names(&order)));
    proof::why_so_many_laps(&mut script, &ordered, optimum);
    script
        .section(Phase::PullOut.title())
        .showing(&[Yard, Intervals])
        .in_form(Form::ByTrack);
    script
        .after_roll_in()
        .say(msg!(beat_rows_are_tracks), Highlights::default());
    script.annotate(msg!(note_laps, laps = ordered.plan.track_count()));
    script.replay(ordered.last_step(), None);
    script.annotate(msg!(note_line_order, order = train.names(&order)));

    let puzzle = in_line_order(&run_on(STACK_PUZZLE, Method::GreedyPc), None, None);
    proof::whole_tracks_only(script.at_plan(&puzzle), &puzzle);
    script.annotate(msg!(note_stack_puzzle));
    script
}
