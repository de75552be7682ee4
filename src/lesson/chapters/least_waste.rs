//! The chapter on least waste: the learner's own try, the rule, a train on which it loses, and
//! the experiment.

use std::rc::Rc;

use super::shared::highlights::{highlight_plans, titled_plan};
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::examples::{EXAMPLE_VI_1, FIVE_TOWNS, run_on};
use crate::lesson::script::{Purpose, Script};
use crate::model::{Car, Train};
use crate::scene::IntervalForm;
use crate::scene::Picture::Intervals;
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::solve::walk::Walk;
use crate::story::{
    Explanation, Figures, Highlights, Illustration, Phase, PlanMarks, Run, StepState, Walks,
};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "least-waste",
    title: msg!(waste_title),
    paragraphs: &[msg!(waste_text_1), msg!(waste_text_2)],
    trains: &[
        (msg!(train_five_towns), FIVE_TOWNS),
        (msg!(train_waste_loses), WASTE_LOSES),
        (msg!(train_the_papers), EXAMPLE_VI_1),
    ],
    method: Method::LeastWaste,
    beats: script,
    question: msg!(waste_question),
    answers: &[
        Answer::wrong(msg!(waste_answer_1), msg!(waste_reason_1)),
        Answer::wrong(msg!(waste_answer_2), msg!(waste_reason_2)),
        Answer::right(msg!(waste_answer_3), msg!(waste_reason_3)),
    ],
};

/// A train on which least waste takes 3 tracks, and GREEDY-PC only 2.
const WASTE_LOSES: &str = "Bern, Chur, Nyon, Bern, Nyon";

/// At most this many of the rule's choices get a beat, so that a long train's chapter stays short.
const MOST_CHOICES_SHOWN: usize = 12;

fn script(run: &Rc<Run>, &Input { optimum, .. }: &Input<'_>) -> Script {
    let mut script = Script::new(run, msg!(section_your_turn), &[Intervals]);
    script.in_form(IntervalForm::Laps);
    let_learner_try(&mut script, run, optimum);

    script
        .section(msg!(section_rule))
        .at(run.start_of(Phase::Algorithm));
    explain_need_and_waste(&mut script, run.train());
    play_rule(&mut script, run);

    script.section(msg!(section_it_loses));
    show_losing_train(&mut script);

    script.section(msg!(nav_experiment)).at_plan(run);
    script.say(
        msg!(beat_waste_experiment),
        Highlights::showing(Illustration::Means),
    );
    script
}

/// Lets the learner pick the order of the destinations, if the picture can compare them all.
fn let_learner_try(script: &mut Script, run: &Rc<Run>, optimum: &Optimum) {
    let most = Walks::MOST_COMPARED;
    if run.train().destination_count() > most {
        script.at_plan(run);
        return script.say(msg!(beat_too_many_to_pick, most), Highlights::default());
    }
    script.at(run.start_of(Phase::Algorithm));
    let (run, fewest) = (Rc::clone(run), optimum.plan.track_count());
    script.let_pick(Purpose::PickOrder, move |picks| {
        explain_picks(run.train(), picks, fewest)
    });
}

/// Explains the order that the learner has picked so far. Unknown and repeated picks are ignored.
fn explain_picks(train: &Train, picks: &[usize], fewest: usize) -> Explanation {
    let mut collected = Vec::new();
    for &index in picks {
        if let Some(destination) = train.destinations().nth(index)
            && !collected.contains(&destination)
        {
            collected.push(destination);
        }
    }
    let mut walks = Walks::after(train, &collected, Figures::Length);
    // The rows come sorted by waste, which would show the learner what the rule picks.
    walks.compared.sort_by_key(|walk| walk.destination);
    let (caption, note) = match collected.last() {
        None => (msg!(beat_pick_first), msg!(note_pick_next)),
        Some(&last) if !walks.compared.is_empty() => {
            let (destination, lap) = (train.name(last), walks.here(train).0 + 1);
            (msg!(beat_pick_next, destination, lap), msg!(note_pick_next))
        }
        Some(_) => {
            let laps = walks.laps(train).len();
            let caption = msg!(beat_picked_all, laps, is_fewest = laps <= fewest);
            (caption, msg!(note_picked_all, laps, fewest))
        }
    };
    let highlights = Highlights {
        note: Some(note),
        ..Highlights::showing(walks)
    };
    Explanation::all_lit(caption, highlights)
}

fn explain_need_and_waste(script: &mut Script, train: &Train) {
    let from_start = Walks::after(train, &[], Figures::Waste);
    let mut shortest_walks: Vec<_> = from_start
        .compared
        .iter()
        .map(|walk| Walk::shortest(train, walk.destination))
        .collect();
    shortest_walks.sort_by_key(|walk| walk.destination);
    let needs = Walks {
        compared: shortest_walks,
        figures: Figures::Need,
        ..from_start.clone()
    };
    script.say(msg!(beat_need), Highlights::showing(needs));

    // `Walk::wasted` gives two parts: the cars before the destination's first car, and those in the
    // gap that its shortest walk skips. Each part gets an example whose waste lies only there.
    for part in [0, 1] {
        let is_example = |walk: &&Walk| {
            let has_several_cars = train.cars_of(walk.destination).len() > 1;
            has_several_cars && walk.waste() > 0 && walk.wasted(train)[part].len() == walk.waste()
        };
        if let Some(&example) = from_start.compared.iter().find(is_example) {
            compare_with_shortest_walk(script, train, &from_start, example);
        }
    }
}

fn compare_with_shortest_walk(script: &mut Script, train: &Train, walks: &Walks, example: Walk) {
    let shortest = Walk::shortest(train, example.destination);
    let destination = train.name(example.destination);
    let start = Car::at(shortest.passed(train).start);
    let (walk, need, waste) = (example.length, example.need, example.waste());
    let both = Walks {
        compared: vec![example, shortest],
        ..walks.clone()
    };
    script.say(
        msg!(beat_waste, destination, walk, need, start, waste),
        Highlights::showing(both),
    );
    script.annotate(msg!(note_waste_of, walk, need, waste));
    script.illustrate_paragraph(0);
}

/// Shows the rule's first choices, and then its result.
fn play_rule(script: &mut Script, run: &Rc<Run>) {
    let steps = run.steps_in(Phase::Algorithm);
    let last_step = steps.end - 1;
    for step in (steps.start..last_step).take(MOST_CHOICES_SHOWN) {
        script.replay(
            step,
            (step == steps.start).then_some(msg!(beat_rule_is_ours)),
        );
    }
    script.at_plan(run);
    script.say(
        StepState::new(run, last_step).caption,
        Highlights::default(),
    );
    let laps = run.plan.track_count();
    let greedy = run.facts.plan(Method::GreedyPc).track_count();
    script.annotate(msg!(note_waste_result, laps, greedy));
}

/// Shows the first choice on [`WASTE_LOSES`] that differs from GREEDY-PC's, and then both plans.
fn show_losing_train(script: &mut Script) {
    let by_waste = run_on(WASTE_LOSES, Method::LeastWaste);
    let by_greedy_pc = by_waste.by(Method::GreedyPc);
    let train = by_waste.train();
    let (waste_order, better_order) = (by_waste.plan.order(train), by_greedy_pc.plan.order(train));
    let same_choices = std::iter::zip(&waste_order, &better_order)
        .take_while(|(one, other)| one == other)
        .count();
    let (taken, skipped) = (waste_order[same_choices], better_order[same_choices]);

    let bad_choice = StepState::new(
        &by_waste,
        by_waste.start_of(Phase::Algorithm) + same_choices,
    );
    script.at_plan(&by_waste).at(bad_choice.step);
    script.say_of_all(
        msg!(
            beat_waste_other_train,
            taken = train.name(taken),
            passed_by = train.name(skipped)
        ),
        bad_choice.highlights,
    );
    script.annotate(msg!(note_waste_slips, name = by_waste.styles.label(taken)));

    let (laps, fewer) = (by_waste.plan.track_count(), by_greedy_pc.plan.track_count());
    let name = by_waste.styles.label(skipped);
    script.at_plan(&by_waste);
    script.say(
        msg!(beat_waste_loses, laps, passed_by = train.name(skipped)),
        Highlights::on(waste_order),
    );
    script.annotate(msg!(note_waste_loses, name, laps));

    script.at_plan(&by_greedy_pc);
    let both = [Method::LeastWaste, Method::GreedyPc].map(|method| titled_plan(&by_waste, method));
    script.say_of_all(
        msg!(
            beat_waste_beaten,
            laps = fewer,
            passed_by = train.name(skipped)
        ),
        highlight_plans(&by_waste, both, PlanMarks::ExtraTracks),
    );
    script.annotate(msg!(note_waste_beaten, name, laps, fewer));
}
