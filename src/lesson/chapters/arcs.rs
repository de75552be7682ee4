//! The chapter on black and blue arcs.

use std::rc::Rc;

use super::shared::highlights::highlight_following;
use super::shared::train_examples::first_pair_where;
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::SIX_TOWNS;
use crate::lesson::script::Script;
use crate::model::arcs::direct_followers;
use crate::model::{Train, TripleList};
use crate::scene::Picture::{Graph, Intervals};
use crate::solve::Method;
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

/// If a train has at most this many splittable triples, each gets a beat. Otherwise only one does.
const MOST_TRIPLES_SHOWN: usize = 3;

fn script(run: &Rc<Run>, _: &Input<'_>) -> Script {
    let mut script = Script::new(run, msg!(section_black_arcs), &[Graph, Intervals]);
    script.at(run.start_of(Phase::Arcs));
    script.say(
        msg!(beat_nodes),
        Highlights::default().with_arcs(Arcs::None),
    );
    show_black_arcs(&mut script, run);
    script.section(msg!(section_blue_arcs));
    show_blue_arcs(&mut script, run);
    script
}

/// Shows one black arc, and then all of them.
fn show_black_arcs(script: &mut Script, run: &Run) {
    let (train, count) = (run.train(), run.facts.counts.black);
    if let Some((ahead, behind)) = first_pair_where(train, Train::has_black_arc) {
        let highlights = highlight_following(ahead, behind);
        let (ahead, behind) = (train.name(ahead), train.name(behind));
        script.say(msg!(beat_black_arc, ahead, behind), highlights);
    }
    let drawn: usize = train
        .destinations()
        .map(|k| direct_followers(train, k).count())
        .sum();
    script.say(
        msg!(beat_black_arcs, count, has_implied = drawn as u64 != count),
        Highlights::default().with_arcs(Arcs::Black),
    );
    script.add_sentence(msg!(paper_comparability_graph));
    script.illustrate_paragraph(0);
}

/// Shows the blue arcs of one or a few triples, and then all of them.
fn show_blue_arcs(script: &mut Script, run: &Run) {
    let (train, counts) = (run.train(), run.facts.counts);
    let members: Vec<_> = train.destinations().take(MOST_LEGIBLE_NODES).collect();
    let splittable = TripleList {
        train,
        members: &members,
    };
    let shown = if counts.triples <= MOST_TRIPLES_SHOWN as u64 {
        MOST_TRIPLES_SHOWN
    } else {
        1
    };
    for triple in splittable.iter().take(shown) {
        let highlights = Highlights::on_triple(triple, Verdict::ByTheRule).with_arcs(Arcs::Black);
        let (b, triple) = (train.name(triple.b), triples::written(train, triple));
        script.say(msg!(beat_blue_pair, triple, b), highlights);
    }

    let mut caption = msg!(beat_blue_arcs, triples = counts.triples, arcs = counts.blue);
    let triples_share_arcs = counts.blue < 2 * counts.triples;
    if triples_share_arcs {
        caption = caption.then(msg!(beat_shared_arcs));
    }
    script.at(run.start_of(Phase::Algorithm) - 1);
    script.say(caption, Highlights::default().with_arcs(Arcs::Blue));
    script.add_sentence(msg!(paper_extended_graph));
}
