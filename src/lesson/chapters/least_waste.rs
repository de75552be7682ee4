//! The chapter on least waste: the learner's own try, the rule, a train on which it loses, and
//! the experiment.

use std::rc::Rc;

use super::Chapter;
use crate::lesson::Answer;
use crate::lesson::examples::{EXAMPLE_VI_1, FIVE_TOWNS, run_on};
use crate::lesson::script::{Purpose, Script};
use crate::model::{Car, Destination, Train};
use crate::scene::Form;
use crate::scene::Picture::Intervals;
use crate::solve::Method;
use crate::solve::least_waste::Walk;
use crate::solve::optimal::Optimum;
use crate::story::{Explanation, Figures, Highlights, Illustration, Phase, Run, StepState, Walks};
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

const WASTE_LOSES: &str = "Bern, Chur, Nyon, Bern, Nyon";

/// Of a train with more destinations, only the first steps are shown.
const MOST_STEPS: usize = 12;

fn script(run: &Rc<Run>, optimum: &Optimum) -> Script {
    let (train, steps) = (run.train(), run.steps_in(Phase::Algorithm));
    let mut script = Script::new(run, msg!(section_your_turn), &[Intervals]);
    script.at(steps.start).in_form(Form::Laps);
    if train.destination_count() <= Walks::MOST_COMPARED {
        let (run, fewest) = (Rc::clone(run), optimum.plan.track_count());
        script.let_pick(Purpose::PickOrder, move |picks| {
            tell_picks(run.train(), picks, fewest)
        });
    } else {
        script.at_plan(run).say(
            msg!(beat_too_many_to_pick, most = Walks::MOST_COMPARED),
            Highlights::default(),
        );
        script.at(steps.start);
    }
    script.section(msg!(section_rule));
    explain_waste(&mut script, train);
    for step in steps.clone().take(MOST_STEPS.min(steps.len() - 1)) {
        script.replay(
            step,
            (step == steps.start).then_some(msg!(beat_rule_is_ours)),
        );
    }
    script.at_plan(run).say(
        StepState::new(run, steps.end - 1).caption,
        Highlights::default(),
    );
    let greedy = run.facts.plan(Method::GreedyPc).track_count();
    script.annotate(msg!(
        note_waste_result,
        laps = run.plan.track_count(),
        greedy
    ));
    lose(script.section(msg!(section_it_loses)));
    script.section(msg!(nav_experiment)).at_plan(run).say(
        msg!(beat_waste_experiment),
        Highlights::showing(Illustration::Means),
    );
    script
}

fn tell_picks(train: &Train, picks: &[usize], fewest: usize) -> Explanation {
    let mut collected = Vec::new();
    for destination in picks
        .iter()
        .filter_map(|&index| train.destinations().nth(index))
    {
        if !collected.contains(&destination) {
            collected.push(destination);
        }
    }
    let mut walks = Walks::after(train, &collected, Figures::Length);
    // In the rule's order, the rows would give its choice away.
    walks.compared.sort_by_key(|walk| walk.destination);
    let laps = walks.laps(train).len();
    let (caption, note) = match collected.last() {
        None => (msg!(beat_pick_first), msg!(note_pick_next)),
        Some(&last) if !walks.compared.is_empty() => (
            msg!(
                beat_pick_next,
                destination = train.name(last),
                lap = walks.here(train).0 + 1
            ),
            msg!(note_pick_next),
        ),
        Some(_) => (
            msg!(beat_picked_all, laps, is_fewest = laps <= fewest),
            msg!(note_picked_all, laps, fewest),
        ),
    };
    Explanation::all_lit(
        caption,
        Highlights {
            note: Some(note),
            ..Highlights::showing(walks)
        },
    )
}

fn explain_waste(script: &mut Script, train: &Train) {
    let from_start = Walks::after(train, &[], Figures::Waste);
    let mut shown: Vec<Destination> = from_start
        .compared
        .iter()
        .map(|walk| walk.destination)
        .collect();
    shown.sort_unstable();
    let compared = shown
        .into_iter()
        .map(|k| Walk::shortest(train, k))
        .collect();
    script.say(
        msg!(beat_need),
        Highlights::showing(Walks {
            compared,
            figures: Figures::Need,
            ..from_start.clone()
        }),
    );

    // Waste comes of starting too soon, or of starting among one's own cars. An example of each.
    for part in [0, 1] {
        let is_example = |walk: &&Walk| {
            train.cars_of(walk.destination).len() > 1
                && walk.waste() > 0
                && walk.wasted(train)[part].len() == walk.waste()
        };
        let Some(&example) = from_start.compared.iter().find(is_example) else {
            continue;
        };
        let (shortest, destination) = (
            Walk::shortest(train, example.destination),
            train.name(example.destination),
        );
        let (walk, need, start) = (
            example.length,
            example.need,
            Car::at(shortest.passed(train).start),
        );
        let walks = Walks {
            compared: vec![example, shortest],
            ..from_start.clone()
        };
        script.say(
            msg!(
                beat_waste,
                destination,
                walk,
                need,
                start,
                waste = example.waste()
            ),
            Highlights::showing(walks),
        );
        script.annotate(msg!(note_waste_of, walk, need, waste = example.waste()));
    }
}

fn lose(script: &mut Script) {
    let loser = run_on(WASTE_LOSES, Method::LeastWaste);
    let winner = loser.by(Method::GreedyPc);
    let (train, laps, fewer) = (
        loser.train(),
        loser.plan.track_count(),
        winner.plan.track_count(),
    );
    let (own, better) = (loser.plan.order(train), winner.plan.order(train));
    let agreed = own
        .iter()
        .zip(&better)
        .take_while(|(own, better)| own == better)
        .count();
    let (taken, passed_by) = (train.name(own[agreed]), train.name(better[agreed]));
    let slip = StepState::new(&loser, loser.start_of(Phase::Algorithm) + agreed);
    script.at_plan(&loser).at(slip.step).say_of_all(
        msg!(beat_waste_other_train, taken, passed_by = passed_by.clone()),
        slip.highlights,
    );
    script.annotate(msg!(
        note_waste_slips,
        name = loser.styles.label(own[agreed])
    ));
    script.at_plan(&loser).say(
        msg!(beat_waste_loses, laps, passed_by = passed_by.clone()),
        Highlights::on(own),
    );
    script.annotate(msg!(
        note_waste_loses,
        name = loser.styles.label(better[agreed]),
        laps
    ));
    script.at_plan(&winner).say(
        msg!(beat_waste_beaten, laps = fewer, passed_by),
        Highlights::on(&better[..]),
    );
    script.annotate(msg!(
        note_waste_beaten,
        name = loser.styles.label(better[agreed]),
        laps,
        fewer
    ));
}
