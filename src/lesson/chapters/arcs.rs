//! The chapter on black and blue arcs.

use std::rc::Rc;

use super::Chapter;
use super::intervals::{following, pair_where};
use crate::lesson::Answer;
use crate::lesson::examples::SIX_TOWNS;
use crate::lesson::script::Script;
use crate::model::arcs::direct_followers;
use crate::model::{Train, TripleList};
use crate::scene::Picture::{Graph, Intervals};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Arcs, Highlights, MOST_LEGIBLE_NODES, Phase, Run, Verdict, triples};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "arcs",
    title: msg!(arcs_title),
    paragraphs: &[msg!(arcs_text_1), msg!(arcs_text_2)],
    trains: &[
        (
            msg!(train_four_towns),
            "Bern, Chur, Nyon, Bern, Chur, Sion, Sion",
        ),
        (msg!(train_six_towns), SIX_TOWNS),
    ],
    method: Method::GreedyPc,
    beats: script,
    question: msg!(arcs_question),
    answers: &[
        Answer::right(msg!(arcs_answer_1), msg!(arcs_reason_1)),
        Answer::wrong(msg!(arcs_answer_2), msg!(arcs_reason_2)),
        Answer::wrong(msg!(arcs_answer_3), msg!(arcs_reason_3)),
    ],
};

/// If a train has no more splittable triples than this, each is shown.
const MOST_NAMED_TRIPLES: u64 = 3;

fn script(run: &Rc<Run>, _: &Optimum) -> Script {
    let (train, counts) = (run.train(), run.facts.counts);
    let plain = |arcs| Highlights::default().with_arcs(arcs);
    let mut script = Script::new(run, msg!(section_black_arcs), &[Graph, Intervals]);
    script
        .at(run.start_of(Phase::Arcs))
        .say(msg!(beat_nodes), plain(Arcs::None));
    if let Some(pair) = pair_where(train, Train::has_black_arc) {
        script.say(
            msg!(
                beat_black_arc,
                ahead = train.name(pair.0),
                behind = train.name(pair.1)
            ),
            following(pair),
        );
    }
    let drawn: usize = train
        .destinations()
        .map(|k| direct_followers(train, k).count())
        .sum();
    script.say(
        msg!(
            beat_black_arcs,
            count = counts.black,
            has_implied = drawn as u64 != counts.black
        ),
        plain(Arcs::Black),
    );
    script.section(msg!(section_blue_arcs));
    let members: Vec<_> = train.destinations().take(MOST_LEGIBLE_NODES).collect();
    let named = if counts.triples <= MOST_NAMED_TRIPLES {
        MOST_NAMED_TRIPLES
    } else {
        1
    };
    for triple in (TripleList {
        train,
        members: &members,
    })
    .iter()
    .take(named as usize)
    {
        let caption = msg!(
            beat_blue_pair,
            triple = triples::written(train, triple),
            b = train.name(triple.b)
        );
        script.say(
            caption,
            Highlights::on_triple(triple, Verdict::ByTheRule).with_arcs(Arcs::Black),
        );
    }
    let whole = msg!(beat_blue_arcs, triples = counts.triples, arcs = counts.blue);
    let whole = if counts.blue < 2 * counts.triples {
        whole.then(msg!(beat_shared_arcs))
    } else {
        whole
    };
    script
        .at(run.start_of(Phase::Algorithm) - 1)
        .say(whole, plain(Arcs::Blue));
    script
}
