//! The chapter on a train for which GREEDY-PC needs more tracks than colouring.

use std::cmp::Ordering;
use std::rc::Rc;

use super::Chapter;
use super::greedy_pc::{Teacher, method_steps};
use crate::lesson::Answer;
use crate::lesson::examples::{FIVE_TOWNS, SIX_TOWNS};
use crate::lesson::script::Script;
use crate::scene::Form;
use crate::scene::Picture::{Graph, Intervals};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::solve::trace::Step;
use crate::story::{Highlights, Run, Source};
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

fn script(run: &Rc<Run>, _: &Optimum) -> Script {
    let mut teacher = Teacher::new(
        run,
        Script::new(run, msg!(method_greedy_pc), &[Intervals, Graph]),
        false,
    );
    teacher.script.in_rows(true);
    for (index, step) in method_steps(run) {
        match step {
            Step::AddTriple(..) if teacher.script.beats.is_empty() => {
                teacher.script.replay(index, Some(msg!(beat_tempting)));
                teacher.script.annotate(msg!(note_first_of_list));
            }
            Step::AddTriple(..) => teacher.script.replay(index, None),
            Step::EndPasses => {
                teacher.script.in_form(Form::ByTrack);
            }
            Step::Join { destination, .. } | Step::Open(destination) => {
                teacher.place(index, destination)
            }
            _ => {}
        }
    }
    let (mut script, greedy) = (teacher.script, run.plan.track_count());
    script.showing(&[Intervals]).at_plan(run).say(
        msg!(beat_greedy_result, tracks = greedy),
        Highlights::default(),
    );
    script.annotate(msg!(note_greedy_result, tracks = greedy));
    let colouring = Rc::new(Run::new(
        Rc::clone(&run.facts),
        Source::Method(Method::Colouring),
        None,
    ));
    let tracks = colouring.plan.track_count();
    let verdict = match tracks.cmp(&greedy) {
        Ordering::Less => msg!(beat_colouring_wins, tracks),
        Ordering::Equal => msg!(beat_colouring_ties, tracks),
        Ordering::Greater => msg!(beat_colouring_loses, tracks),
    };
    script
        .section(msg!(method_colouring))
        .at_plan(&colouring)
        .say(verdict, Highlights::default());
    script.annotate(msg!(note_two_methods, colouring = tracks, greedy));
    script
}
