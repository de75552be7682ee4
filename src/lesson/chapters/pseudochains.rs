//! The chapter on pseudochains.

use std::rc::Rc;

use super::Chapter;
use crate::lesson::Answer;
use crate::lesson::examples::SIX_TOWNS;
use crate::lesson::script::Script;
use crate::scene::Form;
use crate::scene::Picture::{Graph, Intervals, Yard};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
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

fn script(run: &Rc<Run>, _: &Optimum) -> Script {
    let (train, rows) = (run.train(), &run.partition.pseudochains);
    let (index, row) = rows
        .iter()
        .enumerate()
        .rev()
        .max_by_key(|(_, row)| row.splits.len())
        .expect("a train has a destination");
    let mut script = Script::new(run, msg!(section_pseudochain), &[Graph, Intervals]);
    let whole = Highlights::on(row.members().collect::<Vec<_>>());
    script.at_plan(run).in_rows(true).in_form(Form::ByTrack);
    script.say(
        msg!(
            beat_pseudochain,
            row = index + 1,
            written = triples::written_pseudochain(train, row)
        ),
        whole,
    );
    if !row.splits.is_empty() {
        script.annotate(msg!(note_pseudochain));
    }
    if let Some(chain) = row.chains.iter().rev().max_by_key(|chain| chain.len()) {
        let follows = chain.windows(2).map(|pair| (pair[0], pair[1])).collect();
        let track = run.tracks_of(chain[0]).0;
        let caption = msg!(
            beat_chain,
            chain = triples::written_chain(train, chain),
            track
        );
        script.say(
            caption,
            Highlights {
                follows,
                ..Highlights::on(chain.clone())
            },
        );
        script.annotate(msg!(note_chain, track));
    }
    for &b in row.splits.iter().take(2) {
        let (late, early) = run.tracks_of(b);
        script.say(
            msg!(beat_split_between, b = train.name(b), late, early),
            Highlights::default(),
        );
    }
    let count = msg!(
        beat_count_chains,
        rows = rows.len(),
        tracks = run.plan.track_count()
    );
    script.say(count, Highlights::default());
    script
        .section(Phase::RollIn.title())
        .showing(&[Yard, Graph])
        .after_roll_in();
    script.say(msg!(beat_chains_are_tracks), Highlights::default());
    script
}
