//! The chapter on the worst case: the most tracks that a train can need, what each heuristic
//! guarantees, and the trains that are easy.
//!
//! The chapter has the same number of beats on every train. The learner can therefore stay at a
//! beat while changing the train.

use std::ops::ControlFlow;
use std::rc::Rc;

use super::shared::highlights::{MOST_CARS_IN_PLANS, highlight_plans, titled_plan};
use super::shared::real_yard::in_station_order;
use super::{Chapter, Input};
use crate::hardness::worst_case::fewest_cars;
use crate::lesson::Answer;
use crate::lesson::examples::run_on;
use crate::lesson::script::{Activity, Script};
use crate::model::{Car, Plan};
use crate::scene::IntervalForm;
use crate::scene::Picture::Intervals;
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Highlights, Illustration, PlanMarks, Run, Source, WorstCaseIllustration};
use crate::words::{Message, msg};

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "worst-case",
    title: msg!(worst_title),
    paragraphs: &[msg!(worst_text_1), msg!(worst_text_2)],
    trains: &[
        (msg!(train_three_cars), "A,B,A"),
        (msg!(train_needs_three), "A,B,A,C,A,B,A"),
        (msg!(train_needs_four), NEEDS_FOUR),
    ],
    method: Method::Colouring,
    beats: script,
    question: msg!(worst_question),
    answers: &[
        Answer::wrong(msg!(worst_answer_1), msg!(worst_reason_1)),
        Answer::right(msg!(worst_answer_2), msg!(worst_reason_2)),
        Answer::wrong(msg!(worst_answer_3), msg!(worst_reason_3)),
    ],
};

/// A shortest train that needs 4 tracks. Six of its intervals lie over one car.
const NEEDS_FOUR: &str = "A,B,C,D,E,F,A,B,C,D,E";
/// Colouring takes 4 tracks here, and the optimal plan has one crossing to spare.
const SPARE_CROSSING: &str = "A,B,C,D,D,A,B,C";
const COLOURING_TAKES_MOST: &str = "A,B,C,D,E,F,G,G,F,E,D,C,B,A";
/// C takes the track that A has left, and D needs a new one.
const ARRIVALS: &str = "A,B,A,C,D,B,D,C";
const GREEDY_PC_TAKES_DOUBLE: &str = "A,B,C,D,E,F,G,C,B,H,I,D,G,J,H,K,L,M,N,O,B,P,A,M,G,J,O,F,E,C";
const LEAST_WASTE_TAKES_DOUBLE: &str = "A,B,C,D,C,E,D,F,G,H,B,A,F,C,B,G,H,I,H,A";
const TWO_AT_MOST: &str = "A,B,A,C,B,D,C,E,D,E";
const ANY_ORDER: &str = "C,A,D,B,A,C,D,B";
const THREE_DESTINATIONS: &str = "A,A,B,A,C,B,B,C,A,C,B,A,A,C,A,A,C,A";

/// The optimum of a train within these limits is found at once, without waiting for the worker.
const MOST_DESTINATIONS_AT_ONCE: usize = 10;
const MOST_CARS_AT_ONCE: usize = 30;
/// The pictures that mark single cars use the learner's train only up to this length.
const MOST_CARS_MARKED: usize = 16;

fn script(run: &Rc<Run>, input: &Input<'_>) -> Script {
    let train = run.train();
    let is_quick = train.destination_count() <= MOST_DESTINATIONS_AT_ONCE
        && train.car_count() <= MOST_CARS_AT_ONCE;
    let optimum = if is_quick {
        exact_optimum(run)
    } else {
        input.optimum.clone()
    };
    let best = Run::optimal(&run.facts, optimum.plan.clone());

    let mut script = Script::new(run, msg!(section_most_tracks), &[Intervals]);
    script.introduction = Some(msg!(worst_introduction));
    script.at_plan(&best);
    for goal in [3, 4] {
        let_learner_build(&mut script, &best, &optimum, goal);
    }
    show_bound(&mut script, &best, &optimum);

    script.section(msg!(method_colouring));
    show_guarantee(&mut script, run, &optimum);
    hide_later_cars(&mut script, run);

    script.section(msg!(section_no_guarantee));
    show_lack_of_guarantee(&mut script, run);
    let_learner_find(&mut script, &best, &optimum);

    script.section(msg!(section_easy_trains));
    show_easy_trains(&mut script);
    script
}

fn exact_optimum(run: &Run) -> Optimum {
    run.facts.optimum(|_| ControlFlow::Continue(()))
}

fn titled_optimum(optimum: &Optimum) -> (Message, Plan) {
    let title = if optimum.is_proven() {
        msg!(series_optimum)
    } else {
        msg!(plans_best_so_far)
    };
    (title, optimum.plan.clone())
}

/// Lets the learner try to build a shortest train that needs `goal` tracks. `best` shows the plan
/// of `optimum`.
fn let_learner_build(script: &mut Script, best: &Run, optimum: &Optimum, goal: usize) {
    let (cars, tracks) = (best.train().car_count(), optimum.plan.track_count());
    let task = msg!(beat_build, goal);
    if !optimum.is_proven() || cars > MOST_CARS_IN_PLANS {
        let caption = task.then(msg!(beat_build_far_too_long));
        return script.let_try(Activity::BuildTrain, caption, Highlights::default());
    }
    let shortest = fewest_cars(goal);
    let progress = if tracks < goal {
        msg!(beat_build_too_few, tracks)
    } else if cars > shortest {
        msg!(beat_build_too_long, tracks, cars, shortest, goal)
    } else {
        msg!(beat_build_done, cars, goal)
    };
    let highlights = Highlights::showing(WorstCaseIllustration::Goal { tracks: goal });
    script.let_try(Activity::BuildTrain, task.then(progress), highlights);
    script.annotate(msg!(note_build, cars, tracks, goal));
}

/// Shows one solution of the second task, and then the theorem.
fn show_bound(script: &mut Script, best: &Rc<Run>, optimum: &Optimum) {
    let example = run_on(NEEDS_FOUR, Method::Colouring);
    let solution = Run::optimal(&example.facts, exact_optimum(&example).plan);
    let (cars, tracks) = (solution.train().car_count(), solution.plan.track_count());
    let omega = solution.facts.clique.members.len();
    script.at_plan(&solution);
    let highlights = Highlights {
        shows_clique: true,
        ..Highlights::showing(WorstCaseIllustration::Goal { tracks })
    };
    script.say(msg!(beat_shortest_example, cars, tracks, omega), highlights);
    script.annotate(msg!(note_shortest_example, omega, tracks));

    let own = optimum
        .is_proven()
        .then(|| (best.train().car_count(), optimum.lower_bound));
    script.at_plan(best);
    script.say(
        msg!(beat_bound),
        Highlights::showing(WorstCaseIllustration::Bound { own }),
    );
    script.illustrate_paragraph(0);
}

/// Counts the crossings on the learner's train, if that is worth it, and then on a train on which
/// colouring takes all that its guarantee allows.
fn show_guarantee(script: &mut Script, run: &Rc<Run>, optimum: &Optimum) {
    let omega = run.plan.track_count();
    if optimum.is_proven()
        && omega > optimum.lower_bound
        && run.train().car_count() <= MOST_CARS_MARKED
    {
        count_crossings(script, run, optimum, msg!(beat_guarantee));
    } else {
        let example = run_on(SPARE_CROSSING, Method::Colouring);
        count_crossings(
            script,
            &example,
            &exact_optimum(&example),
            msg!(beat_guarantee),
        );
    }
    let example = run_on(COLOURING_TAKES_MOST, Method::Colouring);
    let optimum = exact_optimum(&example);
    let caption = msg!(
        beat_guarantee_reached,
        omega = example.plan.track_count(),
        fewest = optimum.lower_bound
    );
    count_crossings(script, &example, &optimum, caption);
    script.illustrate_paragraph(1);
}

fn count_crossings(script: &mut Script, run: &Rc<Run>, optimum: &Optimum, caption: Message) {
    let plans = [titled_plan(run, Method::Colouring), titled_optimum(optimum)];
    let (omega, tracks) = (run.plan.track_count(), optimum.lower_bound);
    script.at_plan(run);
    script.say(
        caption,
        highlight_plans(run, plans, PlanMarks::Crossings(run.facts.clique.car)),
    );
    script.annotate(msg!(note_guarantee, omega, tracks, joints = tracks - 1));
}

/// Returns the first car of a destination that takes a used track, and that of one that takes the
/// last new track, in order of arrival.
fn two_arrivals(run: &Run) -> Option<[Car; 2]> {
    let (train, tracks) = (run.train(), run.plan.tracks());
    let opens_track = |car: &Car| tracks.iter().any(|cars| cars[0] == *car);
    let mut first_cars = train.destinations().map(|k| train.first(k));
    let onto_used = first_cars.find(|car| !opens_track(car))?;
    let onto_new = tracks[1..].last()?[0];
    Some([onto_used.min(onto_new), onto_used.max(onto_new)])
}

/// Lets the learner make two of colouring's decisions without seeing the later cars.
fn hide_later_cars(script: &mut Script, own: &Rc<Run>) {
    let is_suitable = own.train().car_count() <= MOST_CARS_MARKED && two_arrivals(own).is_some();
    let run = if is_suitable {
        Rc::clone(own)
    } else {
        run_on(ARRIVALS, Method::Colouring)
    };
    let train = run.train();
    let arrival =
        |car, has_rolled| Highlights::showing(WorstCaseIllustration::Arrival { car, has_rolled });
    script.at_plan(&run);
    for car in two_arrivals(&run).expect("the train is suitable") {
        let (k, track) = (train.destination_of(car), run.track_of[car.index()]);
        let is_new = run.plan.tracks()[track.index()][0] == car;
        let (destination, name) = (train.name(k), run.styles.label(k));
        script.ask(
            msg!(beat_ask_arrival, destination = destination.clone()),
            is_new,
            arrival(car, false),
        );
        script.annotate(msg!(note_ask_arrival, name));
        script.say(
            msg!(beat_arrived, destination, track, is_new),
            arrival(car, true),
        );
        script.annotate(msg!(note_arrived, name, is_new));
    }
    script.say(
        msg!(beat_online),
        arrival(Car::at(train.car_count() - 1), true),
    );
    script.annotate(msg!(note_online));
}

fn show_lack_of_guarantee(script: &mut Script, own: &Rc<Run>) {
    script.at_plan(own);
    script.ask(
        msg!(beat_ask_guarantee),
        false,
        Highlights::showing(Illustration::Means),
    );
    for (train, method) in [
        (GREEDY_PC_TAKES_DOUBLE, Method::GreedyPc),
        (LEAST_WASTE_TAKES_DOUBLE, Method::LeastWaste),
    ] {
        let example = run_on(train, method);
        let optimum = exact_optimum(&example);
        let (tracks, fewest) = (example.plan.track_count(), optimum.lower_bound);
        let plans = [titled_plan(&example, method), titled_optimum(&optimum)];
        let limit = 2 * fewest - 1;
        script.at_plan(&example);
        script.say(
            msg!(
                beat_no_guarantee,
                method = Source::Method(method).title(),
                tracks,
                fewest,
                limit
            ),
            highlight_plans(&example, plans, PlanMarks::Guarantee),
        );
        script.annotate(msg!(note_no_guarantee, limit));
    }
}

/// Compares the optimum of the learner's train with the worse of GREEDY-PC and least waste.
fn let_learner_find(script: &mut Script, best: &Rc<Run>, optimum: &Optimum) {
    let [by_greedy_pc, by_waste] =
        [Method::GreedyPc, Method::LeastWaste].map(|method| titled_plan(best, method));
    let worse = std::cmp::max_by_key(by_waste, by_greedy_pc, |(_, plan)| plan.track_count());
    let (method, tracks) = (worse.0.clone(), worse.1.track_count());
    let comparison = msg!(
        beat_own_worst,
        method,
        tracks,
        fewest = optimum.plan.track_count(),
        is_proven = optimum.is_proven()
    );
    let highlights = highlight_plans(best, [worse, titled_optimum(optimum)], PlanMarks::Guarantee);
    let shows_both_plans = highlights.illustration.is_some();
    script.at_plan(best);
    script.let_try(
        Activity::FindTrain,
        msg!(beat_find_worse).then(comparison),
        highlights,
    );
    if shows_both_plans {
        script.annotate(msg!(note_find_worse));
    }
}

fn show_easy_trains(script: &mut Script) {
    let on_clique = Highlights {
        shows_clique: true,
        ..Highlights::default()
    };
    script.at_plan(&run_on(TWO_AT_MOST, Method::Colouring));
    script.say(msg!(beat_easy_two), on_clique);
    script.annotate(msg!(note_easy_two));

    let ordered = in_station_order(&run_on(ANY_ORDER, Method::Colouring), None, None);
    let order = ordered.train().names(&ordered.plan.order(ordered.train()));
    script.at_plan(&ordered).in_form(IntervalForm::Laps);
    script.say_of_all(
        msg!(beat_easy_order, order = order.clone()),
        Highlights::default(),
    );
    script.annotate(msg!(note_easy_order, order));

    script.at_plan(&run_on(THREE_DESTINATIONS, Method::Colouring));
    script.say(
        msg!(beat_easy_few),
        Highlights::showing(WorstCaseIllustration::Subsets),
    );
    script.annotate(msg!(note_easy_few));
}
