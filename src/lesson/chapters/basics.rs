//! The scripts of the first four chapters: the problem, intervals, splitting and arcs.

use std::rc::Rc;

use crate::lesson::script::Script;
use crate::model::arcs::direct_followers;
use crate::model::{Destination, Train, Triple, TripleList, Unsplittable};
use crate::scene::Form;
use crate::scene::Picture::{Graph, Intervals, Yard};
use crate::small_yard::position::Shunt;
use crate::solve::optimal::Optimum;
use crate::story::{
    Arcs, Highlights, MOST_LEGIBLE_NODES, Moment, Phase, Run, StepState, TrainFacts, Verdict,
    triples,
};
use crate::words::msg;

/// If a train has no more splittable triples than this, each is shown.
const MOST_NAMED_TRIPLES: u64 = 3;

type Pair = (Destination, Destination);

fn pair_where(train: &Train, holds: fn(&Train, Destination, Destination) -> bool) -> Option<Pair> {
    let mut pairs = train.destinations().flat_map(|a| {
        train
            .destinations()
            .skip(a.index() + 1)
            .map(move |b| (a, b))
    });
    pairs.find(|&(a, b)| holds(train, a, b))
}

fn following(pair: Pair) -> Highlights {
    Highlights {
        follows: vec![pair],
        arcs: Arcs::None,
        ..Highlights::default()
    }
}

pub(super) fn problem(run: &Rc<Run>, _: &Optimum) -> Script {
    let train = run.train();
    let mut script = Script::new(run, Phase::RollIn.title(), &[Yard]);
    let all: Vec<_> = train.destinations().collect();
    let arrival = msg!(
        beat_arrival,
        cars = train.car_count(),
        destinations = train.names(&all)
    );
    script.at_plan(run).say_of_all(
        arrival,
        Highlights {
            shows_goal: true,
            ..Highlights::default()
        },
    );
    script
        .with_reasons()
        .replay_yard(&|moment, is_first| match moment {
            Moment::Shunt(Shunt::Send(_)) if is_first => Some(msg!(beat_first_roll)),
            Moment::Shunt(Shunt::Out(_)) if is_first => Some(msg!(beat_first_pull)),
            _ => None,
        });
    script
}

pub(super) fn intervals(run: &Rc<Run>, _: &Optimum) -> Script {
    let (train, clique) = (run.train(), &run.facts.clique);
    let mut script = Script::new(run, Phase::Intervals.title(), &[Intervals]);
    script.replay(1, None);
    if let Some((one, other)) = pair_where(train, Train::overlap) {
        let caption = msg!(
            beat_overlap,
            one = train.name(one),
            other = train.name(other)
        );
        script.say(
            caption,
            Highlights {
                clashes: vec![(one, other)],
                ..Highlights::default()
            },
        );
    }
    if let Some(pair) = pair_where(train, Train::has_black_arc) {
        script.say(
            msg!(
                beat_follows,
                ahead = train.name(pair.0),
                behind = train.name(pair.1)
            ),
            following(pair),
        );
    }
    let (car, omega) = (clique.car, clique.members.len());
    let busiest = Highlights {
        shows_clique: true,
        ..Highlights::on(clique.members.clone())
    };
    script
        .at(2)
        .say(msg!(beat_omega, car, omega), busiest.clone());
    script.annotate(msg!(note_omega_tracks, omega));

    script
        .section(msg!(method_colouring))
        .in_form(Form::ByTrack);
    let steps = run.steps_in(Phase::Algorithm);
    for step in steps.start..steps.end - 1 {
        script.replay(step, (step == steps.start).then_some(msg!(beat_colouring)));
    }
    script
        .at_plan(run)
        .say_of_all(StepState::new(run, steps.end - 1).caption, busiest);
    script.annotate(msg!(note_colouring_done, car, omega));
    script
        .section(Phase::RollIn.title())
        .showing(&[Yard, Intervals])
        .after_roll_in();
    script.say(msg!(beat_rows_are_tracks), Highlights::default());
    script
}

/// The first split that the run makes.
pub(super) fn first_split(run: &Run) -> Option<Triple> {
    run.partition
        .pseudochains
        .iter()
        .find_map(|row| row.splits.first().and_then(|_| row.triple(0)))
}

pub(super) fn splitting(run: &Rc<Run>, _: &Optimum) -> Script {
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

pub(super) fn arcs(run: &Rc<Run>, _: &Optimum) -> Script {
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
