//! The chapter on splitting a destination between two tracks.

use std::rc::Rc;

use super::shared::train_examples::first_split;
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::script::Script;
use crate::model::{Car, Train, Triple, Unsplittable};
use crate::scene::Picture::{Intervals, Yard};
use crate::solve::Method;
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

fn script(run: &Rc<Run>, _: &Input<'_>) -> Script {
    let train = run.train();
    let mut script = Script::new(run, msg!(section_rule), &[Intervals]);
    // If the run splits nothing, its last example is used. That is a blocked triple, if the run
    // found one.
    let Some(triple) = first_split(run).or_else(|| run.examples().last()) else {
        script.say(msg!(beat_nothing_to_split), Highlights::default());
        return script;
    };
    script.at(run.start_of(Phase::Arcs));
    show_overlaps(&mut script, run, triple);
    show_window(&mut script, train, triple);

    let verdict = triples::verdict(train, triple);
    let highlights = Highlights::on_triple(triple, Verdict::ByTheRule);
    if let Err(Unsplittable::Blocked(car)) = triple.check(train) {
        script.say(verdict.then(msg!(beat_drag_it_out, car)), highlights);
        move_car_out_of_window(&mut script, run, car, train.last(triple.a));
    } else {
        script.say(verdict, highlights);
        play_split(&mut script, run);
    }
    script
}

fn show_overlaps(script: &mut Script, run: &Run, triple: Triple) {
    let [a, b, c] = triple.members().map(|k| run.train().name(k));
    let highlights = Highlights {
        clashes: vec![(triple.a, triple.b), (triple.c, triple.b)],
        ..Highlights::default()
    };
    script.say(msg!(beat_three_in_the_way, a, b, c), highlights);
    script.annotate(msg!(note_why_split, b = run.styles.label(triple.b)));
}

/// Shows the stretch of the train in which the middle destination must have no car.
fn show_window(script: &mut Script, train: &Train, triple: Triple) {
    let [a, b, c] = triple.members().map(|k| train.name(k));
    let (start, end) = (train.first(triple.c), train.last(triple.a));
    let window = if start < end {
        msg!(beat_window, a, b, c, start, end)
    } else {
        msg!(beat_no_window, a, b, c)
    };
    let roles = msg!(beat_roles, triple = triples::written(train, triple));
    script.say(
        roles.then(window),
        Highlights::on_triple(triple, Verdict::Withheld),
    );
}

/// Moves `car` to `place`, for a learner who goes to the next beat without dragging the car.
fn move_car_out_of_window(script: &mut Script, run: &Run, car: Car, place: Car) {
    let facts = TrainFacts::new(run.train().with_car_moved(car, place), run.facts.pool);
    let changed = Rc::new(Run::new(Rc::new(facts), run.source, None));
    let Some(triple) = first_split(&changed) else {
        return;
    };
    let caption = msg!(beat_moved_out, car, place).then(triples::split(changed.train(), triple));
    let highlights = Highlights {
        moved: Some((car, place)),
        ..Highlights::on_triple(triple, Verdict::ByTheRule)
    };
    script.at_plan(&changed).at(changed.start_of(Phase::Arcs));
    script.say(caption, highlights);
    play_split(script, &changed);
}

/// Shows the run's first split on its two tracks, and then plays the yard.
fn play_split(script: &mut Script, run: &Rc<Run>) {
    let Some(triple) = first_split(run) else {
        return;
    };
    let b = run.train().name(triple.b);
    let (late, early) = run.tracks_of(triple.b);
    script.at_plan(run);
    script.say(
        msg!(beat_two_tracks, b, late, early),
        Highlights::on(triple.members()),
    );
    script.annotate(msg!(note_parts_meet, b = run.styles.label(triple.b)));
    script.showing(&[Yard, Intervals]).replay_yard(&|_, _| None);
}
