//! The chapter on a train for which GREEDY-PC needs more tracks than colouring.

use std::cmp::Ordering;
use std::rc::Rc;

use super::shared::greedy_decisions::{DecisionBeats, method_steps};
use super::shared::highlights::{highlight_plans, titled_plan};
use super::shared::train_examples::first_split;
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::{FIVE_TOWNS, SIX_TOWNS};
use crate::lesson::script::Script;
use crate::scene::IntervalForm;
use crate::scene::Picture::{Graph, Intervals};
use crate::solve::Method;
use crate::solve::trace::Step;
use crate::story::{Highlights, PlanMarks, Run};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "greedy-loses",
    title: msg!(loses_title),
    paragraphs: &[msg!(loses_text_1), msg!(loses_text_2)],
    trains: &[
        (msg!(train_greedy_loses), FIVE_TOWNS),
        (msg!(train_greedy_wins), SIX_TOWNS),
    ],
    method: Method::GreedyPc,
    beats: script,
    question: msg!(loses_question),
    answers: &[
        Answer::wrong(msg!(loses_answer_1), msg!(loses_reason_1)),
        Answer::wrong(msg!(loses_answer_2), msg!(loses_reason_2)),
        Answer::right(msg!(loses_answer_3), msg!(loses_reason_3)),
    ],
};

fn script(run: &Rc<Run>, _: &Input<'_>) -> Script {
    let mut script = Script::new(run, msg!(method_greedy_pc), &[Intervals, Graph]);
    script.in_rows(true);
    play_greedy_pc(&mut script, run);
    compare_with_colouring(&mut script, run);
    script
}

/// Shows the triples that GREEDY-PC takes, the places of the other destinations, and the result.
fn play_greedy_pc(script: &mut Script, run: &Rc<Run>) {
    let mut decisions = DecisionBeats::without_questions(run);
    for (index, step) in method_steps(run) {
        match step {
            Step::AddTriple(..) if script.beats.is_empty() => {
                script.replay(index, Some(msg!(beat_tempting)));
                script.annotate(msg!(note_first_of_list));
            }
            Step::AddTriple(..) => script.replay(index, None),
            Step::EndPasses => {
                script.in_form(IntervalForm::ByTrack);
            }
            Step::Join { destination, .. } | Step::Open(destination) => {
                decisions.place(script, index, destination);
            }
            _ => {}
        }
    }
    let tracks = run.plan.track_count();
    script.showing(&[Intervals]).at_plan(run);
    script.say(msg!(beat_greedy_result, tracks), Highlights::default());
    script.annotate(msg!(note_greedy_result, tracks));
}

fn compare_with_colouring(script: &mut Script, run: &Run) {
    let colouring = run.by(Method::Colouring);
    let (tracks, greedy) = (colouring.plan.track_count(), run.plan.track_count());
    let comparison = match tracks.cmp(&greedy) {
        Ordering::Less => msg!(beat_colouring_wins, tracks),
        Ordering::Equal => msg!(beat_colouring_ties, tracks),
        Ordering::Greater => msg!(beat_colouring_loses, tracks),
    };
    script.section(msg!(method_colouring)).at_plan(&colouring);
    let both = [Method::GreedyPc, Method::Colouring].map(|method| titled_plan(run, method));
    script.say(
        comparison,
        highlight_plans(run, both, PlanMarks::ExtraTracks),
    );
    match first_split(run) {
        Some(split) if tracks < greedy => {
            script.annotate(msg!(note_split_takes_room, b = run.styles.label(split.b)));
        }
        _ => script.annotate(msg!(note_two_methods, colouring = tracks, greedy)),
    }
}
