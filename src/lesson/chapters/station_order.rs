//! The chapter on destinations that must leave in the order of their stations.

use std::rc::Rc;

use super::shared::real_yard::in_station_order;
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::{BACKWARDS, STACK_PUZZLE, run_on};
use crate::lesson::proof;
use crate::lesson::script::Script;
use crate::scene::IntervalForm;
use crate::scene::Picture::{Intervals, Yard};
use crate::solve::Method;
use crate::story::{Highlights, Phase, Run};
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

fn script(free: &Rc<Run>, &Input { optimum, .. }: &Input<'_>) -> Script {
    let train = free.train();
    let tracks = free.plan.track_count();
    let order = train.names(&free.plan.order(train));
    let mut script = Script::new(free, msg!(section_any_order), &[Intervals]);
    script.at_plan(free).in_form(IntervalForm::Laps);
    script.say_of_all(msg!(beat_free_order, tracks, order), Highlights::default());
    script.annotate(msg!(note_free_order, laps = tracks));

    let ordered = in_station_order(free, None, None);
    let order = train.names(&ordered.plan.order(train));
    let order_note = msg!(note_line_order, order = order.clone());
    script.section(msg!(method_ordered)).at_plan(&ordered);
    script.say_of_all(msg!(beat_line_order, order), Highlights::default());
    script.annotate(order_note.clone());
    proof::explain_laps(&mut script, &ordered, optimum);

    script
        .section(Phase::PullOut.title())
        .showing(&[Yard, Intervals])
        .in_form(IntervalForm::ByTrack)
        .after_roll_in();
    script.say(msg!(beat_rows_are_tracks), Highlights::default());
    script.annotate(msg!(note_laps, laps = ordered.plan.track_count()));
    script.replay(ordered.last_step(), None);
    script.annotate(order_note);

    let puzzle = in_station_order(&run_on(STACK_PUZZLE, Method::GreedyPc), None, None);
    script.at_plan(&puzzle);
    proof::explain_whole_tracks(&mut script, &puzzle);
    // This note replaces the general one, because it has the figures of this train.
    script.annotate(msg!(note_stack_puzzle));
    script
}
