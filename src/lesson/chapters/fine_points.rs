//! The chapter on two fine points of the paper: blue arcs that mislead, and empty chains.

use std::rc::Rc;

use super::Chapter;
use crate::lesson::Answer;
use crate::lesson::examples::run_on;
use crate::lesson::exercise::best_plan;
use crate::lesson::script::Script;
use crate::model::{Destination, Train, Triple, TripleList};
use crate::scene::Picture::{Graph, Intervals};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Arcs, Highlights, Phase, Run, Verdict, triples};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "fine-points",
    title: msg!(fine_title),
    paragraphs: &[msg!(fine_text_1), msg!(fine_text_2)],
    trains: &[
        (
            msg!(train_blue_arcs),
            "Bern, Chur, Nyon, Bern, Sion, Chur, Bern",
        ),
        (msg!(train_empty_chain), EMPTY_CHAIN),
        (
            msg!(train_third),
            "Bern, Chur, Nyon, Nyon, Sion, Nyon, Chur, Bern, Nyon, Sion, Sion, Chur, Bern, Thun",
        ),
    ],
    method: Method::GreedyPc,
    beats: script,
    question: msg!(fine_question),
    answers: &[
        Answer::wrong(msg!(fine_answer_1), msg!(fine_reason_1)),
        Answer::wrong(msg!(fine_answer_2), msg!(fine_reason_2)),
        Answer::right(msg!(fine_answer_3), msg!(fine_reason_3)),
    ],
};

const EMPTY_CHAIN: &str = "Bern, Chur, Nyon, Sion, Bern, Chur, Nyon, Bern, Chur, Sion";

/// Among the first destinations, a triple with two blue arcs that is not splittable.
fn misleading(train: &Train, among: &[Destination]) -> Option<Triple> {
    let triples = among.iter().rev().flat_map(|&a| {
        among
            .iter()
            .flat_map(move |&b| among.iter().map(move |&c| Triple { a, b, c }))
    });
    triples
        .into_iter()
        .find(|&triple| triples::misleads(train, triple))
}

fn script(run: &Rc<Run>, optimum: &Optimum) -> Script {
    let train = run.train();
    let members: Vec<_> = train.destinations().take(26).collect();
    let mut script = Script::new(run, msg!(section_blue_arcs), &[Graph, Intervals]);
    script.at(run.start_of(Phase::Arcs));
    if let Some(triple) = misleading(train, &members) {
        let [a, b, c] = triple.members().map(|k| train.name(k));
        let follows = vec![(triple.a, triple.b), (triple.b, triple.c)];
        let in_question = Highlights::on_triple(triple, Verdict::Withheld);
        script.say(
            msg!(beat_two_blue_arcs, a, b, c),
            Highlights {
                follows: follows.clone(),
                ..in_question
            },
        );
        script.annotate(msg!(note_two_blue_arcs));
        for (from, to) in follows {
            let has_arc = |t: &Triple| [(t.a, t.b), (t.b, t.c)].contains(&(from, to));
            if let Some(source) = (TripleList {
                train,
                members: &members,
            })
            .iter()
            .find(has_arc)
            {
                let caption = msg!(
                    beat_arc_source,
                    from = train.name(from),
                    to = train.name(to),
                    triple = triples::written(train, source)
                );
                script.say(
                    caption,
                    Highlights::on_triple(source, Verdict::ByTheRule).with_arcs(Arcs::Black),
                );
                script.annotate(msg!(
                    note_arc_source,
                    from = run.styles.label(from),
                    to = run.styles.label(to)
                ));
            }
        }
        let caption = triples::verdict(train, triple).then(msg!(beat_test_the_triple));
        script.showing(&[Intervals, Graph]).say(
            caption,
            Highlights::on_triple(triple, Verdict::AgainstTheGraph),
        );
    } else {
        script.say(
            msg!(beat_no_misleading_arcs),
            Highlights::default().with_arcs(Arcs::Blue),
        );
    }

    let own = Run::optimal(&run.facts, optimum.plan.clone());
    let (best, lead) = if meeting_splits(&own).is_some() {
        (own, None)
    } else {
        let other = run_on(EMPTY_CHAIN, Method::GreedyPc);
        (
            Run::optimal(&other.facts, best_plan(other.train())),
            Some(msg!(beat_no_empty_chain)),
        )
    };
    if let Some([ending, starting]) = meeting_splits(&best) {
        let (train, track) = (best.train(), best.tracks_of(ending).1);
        let caption = msg!(
            beat_empty_chain,
            track,
            one = train.name(ending),
            other = train.name(starting)
        );
        script
            .section(msg!(section_empty_chain))
            .showing(&[Intervals, Graph])
            .at_plan(&best)
            .in_rows(true);
        script.say(
            lead.map_or(caption.clone(), |lead| lead.then(caption)),
            Highlights::default(),
        );
        script.annotate(msg!(note_empty_chain, track));
    }
    script
}

/// Two split destinations with an empty chain between them.
fn meeting_splits(run: &Run) -> Option<[Destination; 2]> {
    let rows = run.partition.pseudochains.iter();
    let mut around_chains = rows.flat_map(|row| row.splits.windows(2).zip(&row.chains[1..]));
    around_chains
        .find(|(_, chain)| chain.is_empty())?
        .0
        .try_into()
        .ok()
}
