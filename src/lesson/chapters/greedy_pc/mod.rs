//! The chapter on GREEDY-PC, which shows one decision in each beat.

mod more_rules;

use std::rc::Rc;

use super::shared::greedy_decisions::{DecisionBeats, method_steps};
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::{EXAMPLE_VI_1, SHORT_LIST};
use crate::lesson::script::Script;
use crate::model::{Destination, Train, Triple, Unsplittable};
use crate::scene::IntervalForm;
use crate::scene::Picture::{Graph, Intervals};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::trace::Step;
use crate::story::{Highlights, Illustration, Moment, Run, StepState, Verdict, triples};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "greedy-pc",
    title: msg!(greedy_title),
    paragraphs: &[msg!(greedy_text_1), msg!(greedy_text_2)],
    trains: &[
        (msg!(train_prepend_and_join), SHORT_LIST),
        (msg!(train_append_and_open), "A,B,C,D,A,C,E,B,F,A,D,C,B"),
        (msg!(train_the_papers), EXAMPLE_VI_1),
    ],
    method: Method::GreedyPc,
    beats: script,
    question: msg!(greedy_question),
    answers: &[
        Answer::right(msg!(greedy_answer_1), msg!(greedy_reason_1)),
        Answer::wrong(msg!(greedy_answer_2), msg!(greedy_reason_2)),
        Answer::wrong(msg!(greedy_answer_3), msg!(greedy_reason_3)),
    ],
};

fn script(run: &Rc<Run>, _: &Input<'_>) -> Script {
    let mut decisions = DecisionBeats::with_questions(run);
    let mut script = Script::new(run, msg!(section_list), &[Intervals]);
    script.shows_method = true;
    script.along_path().in_rows(true);
    for (index, step) in method_steps(run) {
        match step {
            Step::Begin => {
                let begin = StepState::new(run, index);
                introduce_pool(&mut script, &begin);
                introduce_list(&mut script, &begin);
                script.beyond_numbered_links(|script| show_quick_way_to_list(script, &begin));
            }
            Step::BeginPass => {
                let is_first_pass = run.moments[index - 1] == Moment::Method(Step::Begin);
                script.section(msg!(section_triples)).showing(&[Graph]);
                script.replay(index, is_first_pass.then_some(msg!(beat_visited)));
            }
            Step::AddTriple(triple, end) => decisions.take_triple(&mut script, index, triple, end),
            Step::RefuseTriples { after, .. } => {
                decisions.refuse_triples(&mut script, index, after);
            }
            Step::EndPasses => {
                script
                    .section(msg!(section_the_rest))
                    .showing(&[Intervals, Graph])
                    .in_form(IntervalForm::ByTrack);
                script.replay(index, None);
            }
            // The next step places the destination, and `place` shows its refusals too.
            Step::RefuseDestination { .. } => {}
            Step::Join { destination, .. } | Step::Open(destination) => {
                decisions.place(&mut script, index, destination);
            }
            _ => script.replay(index, None),
        }
    }
    script.annotate(msg!(note_chains, chains = run.plan.track_count()));
    script.beyond_numbered_links(more_rules::show);
    script
}

/// Shows Q, and a triple within Q that is not splittable. `begin` is the method's first step.
fn introduce_pool(script: &mut Script, begin: &StepState) {
    let (train, facts) = (begin.train(), &begin.run.facts);
    let members = &facts.pool_members;
    // The step before `begin` is shown, because the page does not list T there yet.
    script.at(begin.step - 1).showing(&[Intervals]);
    match facts.pool {
        Pool::All => script.say(msg!(beat_pool_of_all), begin.highlights.clone()),
        Pool::Clique => {
            let car = facts.clique.car;
            let caption = msg!(beat_pool, car, members = train.names(members));
            script.say(caption, begin.highlights.clone());
            script.add_sentence(msg!(paper_stable_set));
            script.annotate(msg!(note_pool, car, omega = members.len()));
        }
    }
    if let Some(triple) = blocked_triple(train, members) {
        let highlights = Highlights::on_triple(triple, Verdict::ByTheRule);
        let (b, triple) = (train.name(triple.b), triples::written(train, triple));
        script.say(msg!(beat_failing, triple, b), highlights);
        script.annotate(msg!(note_not_listed));
    }
}

/// Shows the first triple of T, and then how T is sorted.
fn introduce_list(script: &mut Script, begin: &StepState) {
    let (train, list) = (begin.train(), begin.triples());
    script.at(begin.step);
    let Some(first) = list.iter().next() else {
        return script.say(msg!(beat_empty_list), begin.highlights.clone());
    };
    let (b, triple) = (train.name(first.b), triples::written(train, first));
    script.say(
        msg!(beat_list, count = list.count(), triple, b),
        Highlights::on_triple(first, Verdict::ByTheRule),
    );

    let members = &begin.run.facts.pool_members;
    let highlights = Highlights {
        counts_first_cars: true,
        ..Highlights::on(members.clone())
    };
    script.say(
        msg!(beat_list_order, members = train.names(members)),
        highlights,
    );
}

/// Shows how one look at a pair finds all the triples of T that begin with that pair.
fn show_quick_way_to_list(script: &mut Script, begin: &StepState) {
    let (train, facts) = (begin.train(), &begin.run.facts);
    // The quick way needs destinations that all overlap each other.
    let first = begin
        .triples()
        .iter()
        .next()
        .filter(|_| facts.pool == Pool::Clique);
    let Some(Triple { a, b, .. }) = first else {
        return;
    };
    let (&[.., car], _) = train.cars_around(b, train.last(a)) else {
        return;
    };
    let highlights = Highlights {
        lit: facts.pool_members.clone(),
        ..Highlights::showing(Illustration::Completions(a, b))
    };
    script.say(
        msg!(beat_quick_list, a = train.name(a), b = train.name(b), car),
        highlights,
    );
    let [a, b] = [a, b].map(|k| begin.styles().label(k));
    script.annotate(msg!(note_quick_list, a, b, car));
}

/// Returns the first three neighbours in `members` that cannot be split, because a car of the
/// middle one is in the way.
fn blocked_triple(train: &Train, members: &[Destination]) -> Option<Triple> {
    let mut neighbours = members.windows(3).map(|three| Triple {
        a: three[0],
        b: three[1],
        c: three[2],
    });
    neighbours.find(|triple| matches!(triple.check(train), Err(Unsplittable::Blocked(_))))
}
