//! The chapter on the whole lesson, which shows each idea once more on one train.

use std::rc::Rc;

use super::Chapter;
use super::splitting::first_split;
use super::station_order::in_line_order;
use crate::lesson::Answer;
use crate::lesson::examples::{FIVE_TOWNS, SIX_TOWNS};
use crate::lesson::proof::on_too_few_laps;
use crate::lesson::script::Script;
use crate::scene::Form;
use crate::scene::Picture::{Graph, Intervals, Routes, Yard};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Highlights, Phase, Run, StepState, Verdict};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "recap",
    title: msg!(recap_title),
    paragraphs: &[msg!(recap_text_1), msg!(recap_text_2)],
    trains: &[
        (msg!(train_six_towns), SIX_TOWNS),
        (msg!(train_five_towns), FIVE_TOWNS),
    ],
    method: Method::GreedyPc,
    beats: script,
    question: msg!(recap_question),
    answers: &[
        Answer::right(msg!(recap_answer_1), msg!(recap_reason_1)),
        Answer::wrong(msg!(recap_answer_2), msg!(recap_reason_2)),
        Answer::wrong(msg!(recap_answer_3), msg!(recap_reason_3)),
    ],
};

fn script(run: &Rc<Run>, optimum: &Optimum) -> Script {
    let (train, clique) = (run.train(), &run.facts.clique);
    let mut script = Script::new(run, msg!(section_fewest_tracks), &[Yard]);
    script.at_plan(run).say(
        msg!(recap_problem),
        Highlights {
            shows_goal: true,
            ..Highlights::default()
        },
    );
    script.annotate(msg!(note_task));

    let (car, omega) = (clique.car, clique.members.len());
    script
        .showing(&[Intervals])
        .at_plan(&run.by(Method::Colouring));
    script.say(
        msg!(recap_colouring, omega),
        Highlights {
            shows_clique: true,
            ..Highlights::default()
        },
    );
    script.annotate(msg!(note_recap_whole, car));
    if let Some(triple) = first_split(run) {
        script.at_plan(run).at(run.start_of(Phase::Arcs));
        script.say(
            msg!(recap_split, b = train.name(triple.b)),
            Highlights::on_triple(triple, Verdict::ByTheRule),
        );
        script.annotate(msg!(note_recap_split));
    }
    script
        .showing(&[Graph, Intervals])
        .in_rows(true)
        .at_plan(run);
    script.say(
        msg!(recap_greedy_pc, tracks = run.plan.track_count()),
        Highlights::default(),
    );
    script.annotate(msg!(note_pseudochain));

    let by_waste = run.by(Method::LeastWaste);
    let first_choice = StepState::new(&by_waste, by_waste.start_of(Phase::Algorithm));
    script
        .showing(&[Intervals])
        .in_form(Form::Laps)
        .at_plan(&by_waste)
        .at(first_choice.step);
    script.say(msg!(recap_least_waste), first_choice.highlights);
    script
        .at_plan(&Run::optimal(&run.facts, optimum.plan.clone()))
        .say(msg!(recap_proof), on_too_few_laps(train, car));

    let small = in_line_order(run, Some(2), None);
    script.section(msg!(section_real_yard)).at_plan(&small);
    script.say(
        msg!(recap_order, laps = small.plan.track_count()),
        Highlights::default(),
    );
    script.annotate(msg!(
        note_line_order,
        order = train.names(&small.plan.order(train))
    ));
    if small.pulls_back() {
        script.showing(&[Routes, Yard]).at(small.last_step());
        script.say(
            msg!(recap_routes, pulls = small.pulls().len()),
            Highlights::default(),
        );
        script.annotate(msg!(note_own_route, runs = small.plan.track_count()));
    }
    script
}
