//! The rules of GREEDY-PC that the chapter's first train does not need, each on a short train.

use std::rc::Rc;

use crate::lesson::chapters::shared::greedy_decisions::{DecisionBeats, method_steps};
use crate::lesson::examples::run_on;
use crate::lesson::script::Script;
use crate::scene::IntervalForm;
use crate::scene::Picture::{Graph, Intervals};
use crate::solve::Method;
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::solve::trace::{End, Step};
use crate::story::{AddRefusal, Highlights, Illustration, Phase, Run, StepState};
use crate::words::msg;

/// Two cars tie for Q. B joins a chain at its front, and no chain takes E.
const TIE_AND_FRONT: &str = "A,B,C,D,A,E,C,A";
/// One triple is appended, and another is refused because it has a visited destination.
const APPEND_AND_VISITED: &str = "A,B,C,D,B,E,F,A,C,D,B";
/// T is not empty after the first pass.
const TWO_PASSES: &str = "A,B,C,A,D,E,F,C,A,B,D,F,E,C";

pub(super) fn show(script: &mut Script) {
    let run = |train| run_on(train, Method::GreedyPc);
    let tie_and_front = run(TIE_AND_FRONT);
    script.section(msg!(section_more_rules));
    show_tie(script, &tie_and_front);
    script.showing(&[Graph]);
    show_append_and_visited(script, &run(APPEND_AND_VISITED));
    show_second_pass(script, &run(TWO_PASSES));
    show_places(script, &tie_and_front);
}

fn show_tie(script: &mut Script, run: &Rc<Run>) {
    let (train, clique) = (run.train(), &run.facts.clique);
    let is_tied = |&car: &_| {
        let covering = train.covering(car);
        covering.len() == clique.members.len() && covering != clique.members
    };
    let later = train.cars().find(is_tied).expect("the example has a tie");
    let (car, omega) = (clique.car, clique.members.len());
    script.at_plan(run).at(run.start_of(Phase::Algorithm) - 1);
    script
        .showing(&[Intervals])
        .in_form(IntervalForm::ByDestination);
    script.say_of_all(
        msg!(
            beat_tie,
            car,
            later,
            omega,
            members = train.names(&clique.members)
        ),
        Highlights::showing(Illustration::TiedCar(later)),
    );
    script.annotate(msg!(note_tie, omega));
}

fn show_append_and_visited(script: &mut Script, run: &Rc<Run>) {
    let mut decisions = DecisionBeats::with_questions(run);
    let mut has_shown_visited = false;
    script.at_plan(run);
    for (index, step) in method_steps(run) {
        if let Step::AddTriple(triple, End::Append) = step {
            script.at(index - 1);
            decisions.take_triple(script, index, triple, End::Append);
        } else if let Step::RefuseTriples { after, .. } = step
            && !has_shown_visited
        {
            let step_state = StepState::new(run, index);
            let is_visited =
                |refusal: &_| matches!(refusal, AddRefusal::OfTriple(_, TripleRefusal::Visited(_)));
            if let Some(refusal) = step_state.refusals().0.into_iter().find(is_visited) {
                DecisionBeats::without_questions(run).refuse_triple(
                    script,
                    &step_state,
                    after,
                    refusal,
                );
                has_shown_visited = true;
            }
        }
    }
}

/// Shows the end of the first pass, and the first triple of the second.
fn show_second_pass(script: &mut Script, run: &Rc<Run>) {
    let mut steps = method_steps(run);
    let end_of_pass = steps.find(|&(_, step)| step == Step::Prune);
    let next_triple = steps.find(|(_, step)| matches!(step, Step::AddTriple(..)));
    let ((end_of_pass, _), (next_triple, _)) = end_of_pass
        .zip(next_triple)
        .expect("the example has two passes");
    script.at_plan(run);
    script.replay(end_of_pass, Some(msg!(beat_another_train)));
    script.replay(next_triple, Some(msg!(beat_second_pass)));
}

/// Asks about the first destination that is left over, and then shows the others.
fn show_places(script: &mut Script, run: &Rc<Run>) {
    let mut decisions = DecisionBeats::with_questions(run);
    script
        .at_plan(run)
        .showing(&[Intervals, Graph])
        .in_form(IntervalForm::ByTrack);
    for (index, step) in method_steps(run) {
        match step {
            Step::EndPasses => script.replay(index, Some(msg!(beat_another_train))),
            Step::Join { destination, .. } | Step::Open(destination) => {
                decisions.place(script, index, destination);
                decisions = DecisionBeats::without_questions(run);
            }
            _ => {}
        }
    }
}
