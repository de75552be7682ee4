//! The chapter on the whole lesson, which shows each idea once more on one train.

use std::rc::Rc;

use super::shared::real_yard::{SMALL_YARD_TRACKS, in_station_order};
use super::shared::train_examples::first_split;
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::{FIVE_TOWNS, SIX_TOWNS};
use crate::lesson::proof::highlight_too_few_laps;
use crate::lesson::script::Script;
use crate::scene::IntervalForm;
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

fn script(run: &Rc<Run>, &Input { optimum, .. }: &Input<'_>) -> Script {
    let mut script = Script::new(run, msg!(section_fewest_tracks), &[Yard]);
    script.at_plan(run);
    script.say(msg!(recap_problem), Highlights::default());
    script.annotate(msg!(note_task));
    recall_colouring(&mut script, run);
    recall_splits(&mut script, run);
    recall_laps(&mut script, run, optimum);
    script.section(msg!(section_real_yard));
    recall_real_yard(&mut script, run);
    script
}

fn recall_colouring(script: &mut Script, run: &Run) {
    let clique = &run.facts.clique;
    let highlights = Highlights {
        shows_clique: true,
        ..Highlights::default()
    };
    script
        .showing(&[Intervals])
        .at_plan(&run.by(Method::Colouring));
    script.say(
        msg!(recap_colouring, omega = clique.members.len()),
        highlights,
    );
    script.annotate(msg!(note_recap_whole, car = clique.car));
}

/// Shows one split, and then GREEDY-PC's pseudochains.
fn recall_splits(script: &mut Script, run: &Rc<Run>) {
    if let Some(triple) = first_split(run) {
        script.at_plan(run).at(run.start_of(Phase::Arcs));
        script.say(
            msg!(recap_split, b = run.train().name(triple.b)),
            Highlights::on_triple(triple, Verdict::ByTheRule),
        );
        script.annotate(msg!(note_recap_split, b = run.styles.label(triple.b)));
    }
    let tracks = run.plan.track_count();
    script
        .showing(&[Graph, Intervals])
        .in_rows(true)
        .at_plan(run);
    if first_split(run).is_some() {
        script.say(msg!(recap_greedy_pc, tracks), Highlights::default());
        script.annotate(msg!(note_pseudochain));
    } else {
        script.say(msg!(recap_greedy_pc_unsplit, tracks), Highlights::default());
        script.annotate(msg!(note_chains, chains = tracks));
    }
}

/// Shows the first choice of least waste, and then the count that proves a lower bound.
fn recall_laps(script: &mut Script, run: &Run, optimum: &Optimum) {
    let by_waste = run.by(Method::LeastWaste);
    let first_choice = StepState::new(&by_waste, by_waste.start_of(Phase::Algorithm));
    script
        .showing(&[Intervals])
        .in_form(IntervalForm::Laps)
        .at_plan(&by_waste)
        .at(first_choice.step);
    script.say(msg!(recap_least_waste), first_choice.highlights);

    let too_few_laps = highlight_too_few_laps(run.train(), run.facts.clique.car);
    script.at_plan(&Run::optimal(&run.facts, optimum.plan.clone()));
    if run.facts.clique.members.len() > 1 {
        script.say(msg!(recap_proof), too_few_laps);
    } else {
        script.say(msg!(proof_one_track), Highlights::default());
    }
}

/// Shows the runs in station order, and then their routes on two tracks.
fn recall_real_yard(script: &mut Script, run: &Run) {
    let train = run.train();
    let sorted = in_station_order(run, Some(SMALL_YARD_TRACKS), None);
    let runs = sorted.plan.track_count();
    let order = train.names(&sorted.plan.order(train));
    script.at_plan(&sorted);
    script.say(msg!(recap_order, laps = runs), Highlights::default());
    script.annotate(msg!(note_line_order, order));
    if sorted.pulls_back() {
        let pulls = sorted.pulls().len();
        script.showing(&[Routes, Yard]).at(sorted.last_step());
        script.say(msg!(recap_routes, pulls), Highlights::default());
        script.annotate(msg!(note_own_route, runs));
    }
}
