//! The chapter on two fine points of the paper: blue arcs that mislead, and empty chains.

use std::rc::Rc;

use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::run_on;
use crate::lesson::exercise::best_plan;
use crate::lesson::script::Script;
use crate::model::{Destination, Train, Triple, TripleList};
use crate::scene::Picture::{Graph, Intervals};
use crate::solve::Method;
use crate::story::{Arcs, Highlights, MOST_LEGIBLE_NODES, Phase, Run, Verdict, triples};
use crate::words::{Message, msg};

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

/// A train whose optimal plan has an empty chain.
const EMPTY_CHAIN: &str = "Bern, Chur, Nyon, Sion, Bern, Chur, Nyon, Bern, Chur, Sion";

fn script(run: &Rc<Run>, &Input { optimum, .. }: &Input<'_>) -> Script {
    let train = run.train();
    // Every triple of these destinations is tried, so their number must stay small.
    let members: Vec<_> = train.destinations().take(MOST_LEGIBLE_NODES).collect();
    let mut script = Script::new(run, msg!(section_blue_arcs), &[Graph, Intervals]);
    script.at(run.start_of(Phase::Arcs));
    if let Some(triple) = misleading_triple(train, &members) {
        show_misleading_arcs(&mut script, run, &members, triple);
    } else {
        let highlights = Highlights::default().with_arcs(Arcs::Blue);
        if members.len() == train.destination_count() {
            let has_blue_arcs = train.arc_counts().blue > 0;
            script.say(msg!(beat_no_misleading_arcs, has_blue_arcs), highlights);
        } else {
            script.say(
                msg!(beat_too_many_for_arcs, most = MOST_LEGIBLE_NODES),
                highlights,
            );
        }
    }
    script.illustrate_paragraph(0);

    let optimal = Run::optimal(&run.facts, optimum.plan.clone());
    if optimum.is_proven() && splits_round_empty_chain(&optimal).is_some() {
        show_empty_chain(&mut script, &optimal, None);
    } else {
        let other = run_on(EMPTY_CHAIN, Method::GreedyPc);
        let optimal = Run::optimal(&other.facts, best_plan(other.train()));
        show_empty_chain(&mut script, &optimal, Some(msg!(beat_no_empty_chain)));
    }
    script.illustrate_paragraph(1);
    script
}

/// Returns a triple of `members` that is not splittable, although both its arcs are blue.
fn misleading_triple(train: &Train, members: &[Destination]) -> Option<Triple> {
    for &a in members.iter().rev() {
        for &b in members {
            for &c in members {
                let triple = Triple { a, b, c };
                if triples::misleads(train, triple) {
                    return Some(triple);
                }
            }
        }
    }
    None
}

/// Shows the two blue arcs of `triple`, the other triples that they come from, and the verdict.
fn show_misleading_arcs(script: &mut Script, run: &Run, members: &[Destination], triple: Triple) {
    let train = run.train();
    let [a, b, c] = triple.members().map(|k| train.name(k));
    let highlights = Highlights {
        follows: triple.arcs().to_vec(),
        ..Highlights::on_triple(triple, Verdict::Withheld)
    };
    script.say(msg!(beat_two_blue_arcs, a, b, c), highlights);
    script.annotate(msg!(note_two_blue_arcs, b = run.styles.label(triple.b)));

    let splittable = TripleList { train, members };
    for arc in triple.arcs() {
        if let Some(source) = splittable.iter().find(|&other| other.arcs().contains(&arc)) {
            show_source_of_arc(script, run, arc, source);
        }
    }

    script.showing(&[Intervals, Graph]);
    script.say(
        triples::verdict(train, triple).then(msg!(beat_test_the_triple)),
        Highlights::on_triple(triple, Verdict::AgainstTheGraph),
    );
}

fn show_source_of_arc(
    script: &mut Script,
    run: &Run,
    (start, end): (Destination, Destination),
    source: Triple,
) {
    let train = run.train();
    let (from, to) = (train.name(start), train.name(end));
    script.say(
        msg!(
            beat_arc_source,
            from,
            to,
            triple = triples::written(train, source)
        ),
        Highlights::on_triple(source, Verdict::ByTheRule).with_arcs(Arcs::Black),
    );
    let (from, to) = (run.styles.label(start), run.styles.label(end));
    script.annotate(msg!(note_arc_source, from, to));
}

fn show_empty_chain(script: &mut Script, run: &Rc<Run>, introduction: Option<Message>) {
    let Some((before, after)) = splits_round_empty_chain(run) else {
        return;
    };
    let (_, track) = run.tracks_of(before);
    let (one, other) = (run.train().name(before), run.train().name(after));
    let mut caption = msg!(beat_empty_chain, track, one, other);
    if let Some(introduction) = introduction {
        caption = introduction.then(caption);
    }
    script
        .section(msg!(section_empty_chain))
        .showing(&[Intervals, Graph])
        .at_plan(run)
        .in_rows(true);
    script.say(caption, Highlights::default());
    script.annotate(msg!(note_empty_chain, track));
}

/// Returns the split destinations before and after the run's first empty chain.
fn splits_round_empty_chain(run: &Run) -> Option<(Destination, Destination)> {
    for pseudochain in &run.partition.pseudochains {
        let inner_chains = &pseudochain.chains[1..];
        for (splits, chain) in pseudochain.splits.windows(2).zip(inner_chains) {
            if chain.is_empty() {
                return Some((splits[0], splits[1]));
            }
        }
    }
    None
}
