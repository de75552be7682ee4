//! The chapter on splitting a destination between two tracks.

use std::rc::Rc;

use super::Chapter;
use crate::lesson::Answer;
use crate::lesson::script::Script;
use crate::model::{Triple, Unsplittable};
use crate::scene::Picture::{Intervals, Yard};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Highlights, Phase, Run, TrainFacts, Verdict, triples};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "splitting",
    title: msg!(splitting_title),
    paragraphs: &[msg!(splitting_text_1), msg!(splitting_text_2)],
    trains: &[
        (
            msg!(train_blocked),
            "Bern, Chur, Nyon, Chur, Bern, Chur, Nyon",
        ),
        (msg!(train_splittable), "Bern, Chur, Nyon, Bern, Chur"),
    ],
    method: Method::GreedyPc,
    beats: script,
    question: msg!(splitting_question),
    answers: &[
        Answer::wrong(msg!(splitting_answer_1), msg!(splitting_reason_1)),
        Answer::right(msg!(splitting_answer_2), msg!(splitting_reason_2)),
        Answer::wrong(msg!(splitting_answer_3), msg!(splitting_reason_3)),
    ],
};

/// The first split that the run makes.
pub(super) fn first_split(run: &Run) -> Option<Triple> {
    run.partition
        .pseudochains
        .iter()
        .find_map(|row| row.splits.first().and_then(|_| row.triple(0)))
}

fn script(run: &Rc<Run>, _: &Optimum) -> Script {
    let train = run.train();
    let mut script = Script::new(run, msg!(section_rule), &[Intervals]);
    let Some(triple) = first_split(run).or_else(|| run.examples().last()) else {
        script.say(msg!(beat_nothing_to_split), Highlights::default());
        return script;
    };
    let [a, b, c] = triple.members().map(|k| train.name(k));
    let clashes = vec![(triple.a, triple.b), (triple.c, triple.b)];
    script.at(run.start_of(Phase::Arcs)).say(
        msg!(
            beat_three_in_the_way,
            a = a.clone(),
            b = b.clone(),
            c = c.clone()
        ),
        Highlights {
            clashes,
            ..Highlights::default()
        },
    );
    script.annotate(msg!(note_why_split, b = run.styles.label(triple.b)));
    let (start, end) = (train.first(triple.c), train.last(triple.a));
    let window = if start < end {
        msg!(beat_window, start, end)
    } else {
        msg!(beat_no_window)
    };
    script.say(
        msg!(beat_roles, a, b, c).then(window),
        Highlights::on_triple(triple, Verdict::Withheld),
    );
    let (verdict, ruled) = (
        triples::verdict(train, triple),
        Highlights::on_triple(triple, Verdict::ByTheRule),
    );
    let Err(Unsplittable::Blocked(car)) = triple.check(train) else {
        script.say(verdict, ruled);
        play_split(&mut script, run);
        return script;
    };
    script.say(verdict.then(msg!(beat_drag_it_out, car)), ruled);

    // For those who step on instead.
    let facts = TrainFacts::new(train.with_car_moved(car, end), run.facts.pool);
    let mended = Rc::new(Run::new(Rc::new(facts), run.source, None));
    if let Some(freed) = first_split(&mended) {
        let caption =
            msg!(beat_moved_out, car, place = end).then(triples::split(mended.train(), freed));
        let highlights = Highlights {
            moved: Some((car, end)),
            ..Highlights::on_triple(freed, Verdict::ByTheRule)
        };
        script
            .at_plan(&mended)
            .at(mended.start_of(Phase::Arcs))
            .say(caption, highlights);
        play_split(&mut script, &mended);
    }
    script
}

fn play_split(script: &mut Script, run: &Rc<Run>) {
    let Some(triple) = first_split(run) else {
        return;
    };
    let (b, (late, early)) = (run.train().name(triple.b), run.tracks_of(triple.b));
    script.at_plan(run).say(
        msg!(beat_two_tracks, b, late, early),
        Highlights::on(triple.members()),
    );
    script.annotate(msg!(note_parts_meet, b = run.styles.label(triple.b)));
    script.showing(&[Yard, Intervals]).replay_yard(&|_, _| None);
}
