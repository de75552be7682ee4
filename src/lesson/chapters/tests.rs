//! Tests of all chapters. A new chapter needs no entry here, but most of these tests check it.

use std::collections::{HashMap, HashSet};
use std::ops::ControlFlow;

use super::*;
use crate::hardness::Shelving;
use crate::lesson::examples::{SHORT_LIST, STACK_PUZZLE};
use crate::lesson::picture_check::assert_well_drawn;
use crate::lesson::proof;
use crate::lesson::script::{Activity, Beat, Purpose, Script, ShownTrain};
use crate::scene::{Picture, Scene};
use crate::small_yard::Order;
use crate::solve::Method;
use crate::solve::trace::Step;
use crate::story::{CandidateStatus, CircleIllustration, Illustration, Moment, StepState};
use crate::testing::{canvas, run, small_trains, train};
use crate::{Destination, Train, Triple, optimise};

/// Puzzles with and without a solution, from the smallest to the largest that is allowed.
pub(super) const PUZZLES: [&str; 7] = [
    "2;2;4",
    "2,3;2,4;5,6",
    "2,4;2,4;5,7",
    "2,9;2,2;1,14",
    "2,3,4;2,3,5;4,5,10",
    "30;30;60",
    "2,3,4,5,6,7;3,4,5,6,7,8;10,10,10,10,10,10",
];

fn named(name: &str) -> &'static Chapter {
    Chapter::find(name).unwrap()
}

pub(super) fn script(chapter: &Chapter, train: Train, shelving: &Shelving) -> Script {
    let optimum = &optimise(&train, |_| ControlFlow::Continue(()));
    chapter.script(&run(train, chapter.method), &Input { optimum, shelving })
}

fn beats(chapter: &Chapter, train: Train) -> Vec<Beat> {
    script(chapter, train, &Shelving::default()).beats
}

fn step_states(chapter: &Chapter, train: Train) -> Vec<StepState> {
    beats(chapter, train).iter().map(Beat::step_state).collect()
}

#[test]
fn the_chapters_trains_take_the_tracks_that_the_text_says() {
    let tracks = |chapter: &Chapter| {
        chapter
            .trains
            .iter()
            .map(|(_, text)| run(train(text), chapter.method).plan.track_count())
            .collect()
    };
    let expected: [(&str, &[usize]); 8] = [
        ("problem", &[2, 4]),
        ("intervals", &[2, 3]),
        ("splitting", &[3, 2]),
        ("arcs", &[2, 3]),
        ("pseudochains", &[3, 4]),
        ("greedy-pc", &[3, 4, 7]),
        ("greedy-loses", &[4, 3]),
        ("optimum", &[3, 4, 7]),
    ];
    for (name, expected) in expected {
        let tracks: Vec<_> = tracks(named(name));
        assert_eq!(tracks, expected, "{name}");
    }
}

#[test]
fn each_chapter_has_a_name_of_its_own_and_one_right_answer() {
    for chapter in Chapter::all() {
        let found = Chapter::find(chapter.name).unwrap();
        assert!(
            std::ptr::eq(found, chapter),
            "{chapter:?} names two chapters"
        );
        let right = chapter.answers.iter().filter(|answer| answer.is_right);
        assert_eq!(right.count(), 1, "{chapter:?}");
    }
}

#[test]
fn the_released_numbers_open_their_chapters() {
    let titles: Vec<_> = (1..=15)
        .map(|number| named(&number.to_string()).title.name())
        .collect();
    let expected = "problem intervals splitting arcs pseudochains greedy loses proof fine ordered \
        again schemes planning waste recap";
    let expected: Vec<_> = expected
        .split(' ')
        .map(|name| format!("{name}_title"))
        .collect();
    assert_eq!(titles, expected);
}

#[test]
fn next_and_previous_follow_the_order_of_reading() {
    let chapters: Vec<_> = Chapter::all().collect();
    for (index, chapter) in chapters.iter().enumerate() {
        assert_eq!(chapter.number(), index + 1);
        assert_eq!(chapter.next(), chapters.get(index + 1).copied());
        assert_eq!(chapter.previous(), chapters[..index].last().copied());
    }
}

#[test]
fn every_script_plays_on_any_train_and_lights_what_it_names() {
    for train in small_trains(40) {
        for chapter in Chapter::all() {
            let step_states = step_states(chapter, train.clone());
            assert!(!step_states.is_empty(), "{}", chapter.title);
            for step_state in &step_states {
                let (caption, lit) = (&step_state.caption, &step_state.highlights.lit);
                let is_lit = |&index: &usize| lit.contains(&Destination::at(index));
                // If no destination is lit, then none fades.
                assert!(
                    lit.is_empty() || caption.destinations().iter().all(is_lit),
                    "{caption}"
                );
            }
        }
    }
}

#[test]
fn every_beat_draws_on_any_train_at_any_size() {
    // The sizes are those of a laptop, a phone, and a canvas with no room at all.
    let sizes = [(900.0, 420.0), (360.0, 300.0), (1.0, 1.0)];
    let large = crate::random_train(150, None, 1).unwrap();
    for (train_index, train) in small_trains(14).chain([large]).enumerate() {
        let puzzle = PUZZLES[train_index % PUZZLES.len()].parse().unwrap();
        let shelving = Shelving::best(&puzzle);
        for chapter in Chapter::all() {
            let script = script(chapter, train.clone(), &shelving);
            for (index, beat) in script.beats.iter().enumerate() {
                // The sizes take turns, because drawing each beat at all sizes would be slow.
                let (width, height) = sizes[(train_index + index) % sizes.len()];
                let step_state = beat.step_state();
                let scene = Scene::at_rest(&step_state, beat.switches);
                for picture in Picture::ALL.map(|picture| picture.at(&step_state)) {
                    let drawn = picture.draw(scene, canvas(width, height));
                    let context = (chapter, ("beat", index), picture, width, train.to_text());
                    assert_well_drawn(&drawn, &context);
                }
            }
        }
    }
}

#[test]
fn a_town_has_one_colour_in_all_chapters() {
    let mut colours = HashMap::new();
    let trains = Chapter::all().flat_map(|chapter| chapter.trains);
    for (_, text) in trains.filter(|(_, text)| text.contains("Bern")) {
        let run = run(train(text), Method::GreedyPc);
        for town in run.train().destinations() {
            let (name, colour) = (run.train().label(town), run.styles.colour(town));
            let first_seen = *colours.entry(name.to_owned()).or_insert(colour);
            assert_eq!(
                first_seen, colour,
                "{name} changes its colour in {text}. See the comment on towns in examples.rs."
            );
        }
    }
    assert_eq!(colours.len(), 7, "see the comment on towns in examples.rs");
}

/// Returns the captions of a chapter on its opening train.
fn captions(name: &str) -> String {
    let chapter = named(name);
    step_states(chapter, train(chapter.opening_train()))
        .iter()
        .map(|step_state| step_state.caption.to_string() + "\n")
        .collect()
}

#[test]
fn the_later_chapters_show_what_their_texts_promise() {
    for (name, expected) in [
        (
            "optimum",
            "They cross car 5 twice and the joint once: 2 + 1 = 3 crossings. But 5 destinations",
        ),
        (
            "greedy-pc",
            "To attach to pseudochain P1, it must begin with C or end with D.",
        ),
        ("fine-points", "so the chain there is empty"),
        (
            "schemes",
            "Triangular sorting — tracks: 5, pulls: 5, rolls: 26",
        ),
        (
            "schemes",
            "Geometric sorting — tracks: 4, pulls: 4, rolls: 30",
        ),
        ("schemes", "Radix sort — tracks: 4, pulls: 4, rolls: 14"),
        ("planning", "That makes 5 runs"),
        (
            "least-waste",
            "Here it takes Nyon, which wastes less than Chur",
        ),
        (
            "least-waste",
            "The rule takes 3 laps.\nGREEDY-PC’s plan takes Chur first. That wastes a little more, \
             but the plan needs only 2",
        ),
    ] {
        let captions = captions(name);
        assert!(
            captions.contains(expected),
            "{expected} is not in {captions}"
        );
    }
    assert_eq!(
        Order::Ascending
            .plan(&train(STACK_PUZZLE))
            .unwrap()
            .track_count(),
        5
    );
}

#[test]
fn the_proof_says_when_it_turns_to_a_better_plan_and_draws_a_case_that_fails() {
    let mut kinds = HashSet::new();
    for train in small_trains(300).chain([train("1,2,1,3,1,2,1")]) {
        let optimum = optimise(&train, |_| ControlFlow::Continue(()));
        let greedy = run(train, Method::GreedyPc);
        let step_states: Vec<_> = proof::script(&greedy, &optimum)
            .beats
            .iter()
            .map(Beat::step_state)
            .collect();
        assert_eq!(step_states[0].run.plan, greedy.plan);
        let is_better = optimum.plan.track_count() < greedy.plan.track_count();
        assert_eq!(step_states[1].caption.name() == "proof_turn", is_better);
        // The beat before the result shows that one track fewer is not enough.
        let Some(illustration) = &step_states[step_states.len() - 2].highlights.illustration else {
            assert_eq!(optimum.lower_bound, 1);
            continue;
        };
        kinds.insert(match illustration {
            Illustration::Circle(CircleIllustration::TooFewLaps(_)) => "count",
            Illustration::Overflow(_) => "weights",
            Illustration::LastLap => "search",
            other => panic!("{other:?}"),
        });
    }
    assert_eq!(kinds.len(), 3);
}

#[test]
fn no_word_comes_before_the_chapter_that_explains_it() {
    let first_chapters = [
        ("interval", "intervals"),
        ("ω", "intervals"),
        ("split", "splitting"),
        ("triple", "splitting"),
        (" arc", "arcs"),
        ("chain", "pseudochains"),
        ("GREEDY", "greedy-pc"),
        ("visited", "greedy-pc"),
        (" lap", "optimum"),
    ];
    for chapter in Chapter::all() {
        let own_trains = chapter.trains.iter().map(|(_, text)| train(text));
        let captions = own_trains
            .chain(small_trains(30))
            .flat_map(|train| step_states(chapter, train))
            .map(|step_state| step_state.caption.to_string());
        let is_later = |name| chapter.number() < named(name).number();
        let later_words: Vec<_> = first_chapters
            .iter()
            .filter(|(_, name)| is_later(name))
            .collect();
        for caption in captions {
            for (word, name) in &later_words {
                assert!(
                    !caption.contains(word),
                    "{chapter:?} says {word:?}, which the later chapter {name} explains: {caption}"
                );
            }
        }
    }
}

#[test]
fn the_chapter_on_greedy_pc_asks_before_each_decision_and_shows_one_at_a_time() {
    let mut beats = beats(&greedy_pc::CHAPTER, train(SHORT_LIST));
    beats.retain(|beat| beat.shown_train == ShownTrain::Own);
    let mut decisions = Vec::new();
    for pair in beats.windows(2) {
        let Purpose::Ask { is_yes } = pair[0].purpose else {
            continue;
        };
        assert_eq!(pair[1].purpose, Purpose::Reveal { is_yes });
        let [asked, shown] =
            [&pair[0], &pair[1]].map(|beat| beat.step_state().candidate_list(6).unwrap().entries);
        let changed: Vec<_> = asked
            .iter()
            .zip(&shown)
            .filter(|(asked, shown)| asked != shown)
            .collect();
        let [(asked, shown)] = changed[..] else {
            panic!("{changed:?}")
        };
        assert_eq!(
            (
                asked.status,
                asked.has_cursor,
                shown.status == CandidateStatus::Taken
            ),
            (CandidateStatus::Untried, true, is_yes)
        );
        decisions.push(format!("{} {is_yes}", shown.text));
    }
    assert_eq!(
        decisions.join("; "),
        "(D, B, E) false; (E, A, D) true; (E, B, C) false; (E, B, D) false; (E, C, D) false; \
         P1 {E} false; P1 {D} false; P1 {C} true"
    );
}

#[test]
fn splitting_names_the_car_in_the_way_and_pseudochains_opens_on_a_pseudochain() {
    let splitting = captions("splitting");
    let splitting: Vec<_> = splitting.lines().collect();
    assert!(splitting[1].contains("from Nyon’s first car, 3, to Bern’s last car, 5."));
    assert!(splitting[2].starts_with("Chur cannot be split: its car 4"));
    assert!(splitting[3].starts_with("Suppose that we move car 4 to place 5. Chur is split"));

    let pseudochains = captions("pseudochains");
    let opening = pseudochains.lines().next().unwrap();
    assert!(opening.contains("{Chur}, Bern, {Nyon}, Sion, {Thun, Wil}"));
}

/// Returns the fewest chains, none of them empty, in any partition whose destinations begin with
/// `start`. `can_split` says which triples count as splittable.
fn fewest_chains(
    train: &Train,
    start: &[Destination],
    can_split: &dyn Fn(Triple) -> bool,
) -> usize {
    train
        .destinations()
        .filter(|next| !start.contains(next))
        .map(|next| fewest_chains(train, &[start, &[next]].concat(), can_split))
        .min()
        .unwrap_or_else(|| fewest_chains_in_order(train, start, can_split))
}

fn fewest_chains_in_order(
    train: &Train,
    order: &[Destination],
    can_split: &dyn Fn(Triple) -> bool,
) -> usize {
    // Entry i is the fewest chains for the first i + 1 destinations, if the last is not split.
    let mut chains = vec![1];
    for end in 1..order.len() {
        let (b, c) = (order[end - 1], order[end]);
        let mut fewest = chains[end - 1] + usize::from(!train.has_black_arc(b, c));
        if end > 1 {
            let a = order[end - 2];
            if can_split(Triple { a, b, c }) {
                fewest = fewest.min(chains[end - 2] + 1);
            }
        }
        chains.push(fewest);
    }
    chains[order.len() - 1]
}

#[test]
fn the_counterexamples_have_the_shortest_partitions_that_the_text_says() {
    let [first, second, third] = [0, 1, 2].map(|index| train(fine_points::CHAPTER.trains[index].1));
    let by_triples = |train| fewest_chains(train, &[], &|triple| triple.check(train).is_ok());
    let by_arcs = |train: &Train| {
        let has_blue_arcs =
            |Triple { a, b, c }| train.has_blue_arc(a, b) && train.has_blue_arc(b, c);
        fewest_chains(train, &[], &has_blue_arcs)
    };
    assert_eq!((by_triples(&first), by_arcs(&first)), (3, 2));
    assert_eq!(by_triples(&second), 4);
    assert_eq!((by_triples(&third), by_arcs(&third)), (4, 4));
}

#[test]
fn the_chapter_on_greedy_pc_shows_each_rule() {
    let captions = captions("greedy-pc");
    for rule in [
        "The earlier car decides",
        "T needs only one look for each pair",
        "a second pass begins",
    ] {
        assert!(captions.contains(rule), "{rule}");
    }
    let mut shown = HashSet::new();
    for step_state in step_states(&greedy_pc::CHAPTER, train(SHORT_LIST)) {
        shown.extend(
            step_state
                .caption
                .sentences()
                .iter()
                .map(|sentence| sentence.name().to_owned()),
        );
        shown.insert(match step_state.moment {
            Moment::Method(Step::AddTriple(_, end)) => format!("{end:?}"),
            Moment::Method(Step::Join {
                destination,
                pseudochain,
                chain,
            }) => {
                let members = &step_state.method_state.pseudochains[pseudochain].chains[chain];
                if members[0] == destination {
                    "front"
                } else {
                    "behind"
                }
                .to_owned()
            }
            Moment::Method(Step::Open(_)) => "open".to_owned(),
            Moment::Method(Step::Prune) => "prune".to_owned(),
            _ => continue,
        });
    }
    let rules = "Start Append Prepend refusal_detached refusal_visited prune \
        front behind refusal_overlap refusal_blocked refusal_apart open";
    for rule in rules.split(' ') {
        assert!(shown.contains(rule), "{rule}");
    }
}

#[test]
fn the_new_chapters_keep_their_places_on_every_train() {
    let usual_count = beats(&worst_case::CHAPTER, train("A")).len();
    for train in small_trains(60) {
        assert_eq!(
            beats(&worst_case::CHAPTER, train.clone()).len(),
            usual_count
        );
        let purpose = beats(&hardness::CHAPTER, train)[hardness::PUZZLE_BEAT].purpose;
        assert_eq!(purpose, Purpose::Try(Activity::Shelve));
    }
}

#[test]
fn the_chapter_on_the_worst_case_has_the_figures_of_an_independent_implementation() {
    let captions = captions("worst-case");
    for expected in [
        "with 11 cars. It has 6 intervals over the marked car",
        "by a split. So it needs 4 tracks",
        "The optimum is K = 4, and colouring takes 2K − 1 = 7 tracks",
        "GREEDY-PC does not. On this train it takes 10 tracks, and the optimum is 5.",
        "Least waste does not. On this train it takes 8 tracks, and the optimum is 4.",
    ] {
        assert!(
            captions.contains(expected),
            "{expected} is not in {captions}"
        );
    }
}
