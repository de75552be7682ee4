//! The chapter on pseudochains.

use std::cmp::Reverse;
use std::rc::Rc;

use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::SIX_TOWNS;
use crate::lesson::script::Script;
use crate::model::Destination;
use crate::scene::IntervalForm;
use crate::scene::Picture::{Graph, Intervals, Yard};
use crate::solve::Method;
use crate::story::{Highlights, Phase, Run, triples};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "pseudochains",
    title: msg!(pseudochains_title),
    paragraphs: &[msg!(pseudochains_text_1), msg!(pseudochains_text_2)],
    trains: &[
        (msg!(train_one_pseudochain), SIX_TOWNS),
        (
            msg!(train_several),
            "Bern, Sion, Nyon, Thun, Chur, Bern, Sion, Nyon, Thun, Chur, Bern",
        ),
    ],
    method: Method::GreedyPc,
    beats: script,
    question: msg!(pseudochains_question),
    answers: &[
        Answer::wrong(msg!(pseudochains_answer_1), msg!(pseudochains_reason_1)),
        Answer::wrong(msg!(pseudochains_answer_2), msg!(pseudochains_reason_2)),
        Answer::right(msg!(pseudochains_answer_3), msg!(pseudochains_reason_3)),
    ],
};

/// At most this many split destinations get a beat each, because further ones show nothing new.
const MOST_SPLITS_SHOWN: usize = 2;

fn script(run: &Rc<Run>, _: &Input<'_>) -> Script {
    let (train, pseudochains) = (run.train(), &run.partition.pseudochains);
    // The example is the first of the pseudochains with the most splits.
    let (index, example) = pseudochains
        .iter()
        .enumerate()
        .min_by_key(|(_, pseudochain)| Reverse(pseudochain.splits.len()))
        .expect("a train has a destination");
    let mut script = Script::new(run, msg!(section_pseudochain), &[Graph, Intervals]);
    script
        .at_plan(run)
        .in_rows(true)
        .in_form(IntervalForm::ByTrack);
    let written = triples::written_pseudochain(train, example);
    script.say(
        msg!(beat_pseudochain, row = index + 1, written),
        Highlights::on(example.members().collect::<Vec<_>>()),
    );
    if !example.splits.is_empty() {
        script.annotate(msg!(note_pseudochain));
    }
    script.illustrate_paragraph(0);

    if let Some(longest) = example
        .chains
        .iter()
        .min_by_key(|chain| Reverse(chain.len()))
    {
        show_chain(&mut script, run, longest);
    }
    for &split in example.splits.iter().take(MOST_SPLITS_SHOWN) {
        let (late, early) = run.tracks_of(split);
        let caption = msg!(beat_split_between, b = train.name(split), late, early);
        script.say(caption, Highlights::default());
    }
    let (rows, tracks) = (pseudochains.len(), run.plan.track_count());
    script.say(msg!(beat_count_chains, rows, tracks), Highlights::default());
    script.add_sentence(msg!(paper_length));
    script.annotate(msg!(note_chains, chains = tracks));
    script.illustrate_paragraph(1);

    script
        .section(Phase::RollIn.title())
        .showing(&[Yard, Graph])
        .after_roll_in();
    script.say(msg!(beat_chains_are_tracks), Highlights::default());
    if !example.splits.is_empty() {
        script.add_sentence(msg!(beat_split_in_yard));
    }
    script
}

fn show_chain(script: &mut Script, run: &Run, members: &[Destination]) {
    let (track, _) = run.tracks_of(members[0]);
    let chain = triples::written_chain(run.train(), members);
    let highlights = Highlights {
        follows: members.windows(2).map(|pair| (pair[0], pair[1])).collect(),
        ..Highlights::on(members)
    };
    script.say(msg!(beat_chain, chain, track), highlights);
    script.annotate(msg!(note_chain, track));
}
