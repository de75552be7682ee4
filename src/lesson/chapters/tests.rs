use std::collections::{HashMap, HashSet};
use std::ops::ControlFlow;

use super::*;
use crate::lesson::examples::{SHORT_LIST, STACK_PUZZLE};
use crate::lesson::proof;
use crate::lesson::script::{Beat, Purpose};
use crate::scene::{Picture, Scene};
use crate::small_yard::Order;
use crate::solve::Method;
use crate::story::{CircleIllustration, Fate, Illustration, StepState};
use crate::testing::{canvas, run, small_trains, train};
use crate::{Train, Triple, optimise};

fn named(name: &str) -> &'static Chapter {
    Chapter::find(name).unwrap()
}

fn step_states(chapter: &Chapter, train: Train) -> Vec<StepState> {
    let optimum = optimise(&train, |_| ControlFlow::Continue(()));
    chapter
        .script(&run(train, chapter.method), &optimum)
        .beats
        .iter()
        .map(Beat::step_state)
        .collect()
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
            for StepState {
                caption,
                highlights,
                ..
            } in &step_states
            {
                let is_lit = |&index: &usize| highlights.lit.iter().any(|k| k.index() == index);
                assert!(
                    highlights.lit.is_empty() || caption.destinations().iter().all(is_lit),
                    "{caption}"
                );
            }
        }
    }
}

#[test]
fn every_beat_draws_on_any_train_at_any_size() {
    let large = crate::random_train(150, None, 1).unwrap();
    for (case, train) in small_trains(14).chain([large]).enumerate() {
        let optimum = optimise(&train, |_| ControlFlow::Continue(()));
        let (width, height) = [(900.0, 420.0), (360.0, 300.0), (1.0, 1.0)][case % 3];
        for chapter in Chapter::all() {
            for beat in chapter
                .script(&run(train.clone(), chapter.method), &optimum)
                .beats
            {
                let step_state = beat.step_state();
                for picture in Picture::ALL.map(|picture| picture.at(&step_state)) {
                    let svg = picture
                        .draw(
                            Scene::at_rest(&step_state, beat.switches),
                            canvas(width, height),
                        )
                        .to_svg();
                    assert!(
                        !svg.contains("font-size=\"-"),
                        "{}: {}",
                        chapter.title,
                        step_state.caption
                    );
                }
            }
        }
    }
}

#[test]
fn a_town_has_one_colour_in_all_chapters() {
    let mut colours = HashMap::new();
    for (_, text) in Chapter::all()
        .flat_map(|chapter| chapter.trains)
        .filter(|(_, text)| text.contains("Bern"))
    {
        let run = run(train(text), Method::GreedyPc);
        for k in run.train().destinations() {
            let first_seen = colours
                .entry(run.train().label(k).to_owned())
                .or_insert(run.styles.colour(k));
            assert_eq!(*first_seen, run.styles.colour(k), "{text}");
        }
    }
    assert_eq!(colours.len(), 7);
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
            "Now try 2 laps. Whatever the plan, that makes only 3 such passes for 5 destinations",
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
            "it takes Nyon here, which wastes less than Chur",
        ),
        (
            "least-waste",
            "The rule ends on 3 laps.\nGREEDY-PC’s plan wastes a little more to take Chur first, and so needs only 2",
        ),
    ] {
        assert!(captions(name).contains(expected), "{expected}");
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
        // The last but one beat rules out one track fewer, or lets the learner do so.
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
            .map(|step_state| step_state.caption);
        for text in captions
            .chain(chapter.paragraphs.iter().cloned())
            .map(|message| message.to_string())
        {
            let early = first_chapters.iter().find(|&&(word, first)| {
                chapter.number() < named(first).number() && text.contains(word)
            });
            assert_eq!(early, None, "{chapter:?}: {text}");
        }
    }
}

#[test]
fn the_chapter_on_greedy_pc_asks_before_each_decision_and_shows_one_at_a_time() {
    let (chapter, train) = (&greedy_pc::CHAPTER, train(SHORT_LIST));
    let optimum = optimise(&train, |_| ControlFlow::Continue(()));
    let beats = chapter.script(&run(train, chapter.method), &optimum).beats;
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
            (asked.fate, asked.has_cursor, shown.fate == Fate::Taken),
            (Fate::Untried, true, is_yes)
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
    let blocked = step_states(
        &splitting::CHAPTER,
        train(splitting::CHAPTER.opening_train()),
    );
    assert!(
        blocked[2]
            .caption
            .to_string()
            .starts_with("Chur cannot be split: its car 4")
    );
    assert!(
        blocked[3]
            .caption
            .to_string()
            .starts_with("Suppose that car 4 came in place 5 instead. Chur is split")
    );
    let opening = &step_states(
        &pseudochains::CHAPTER,
        train(pseudochains::CHAPTER.opening_train()),
    )[0];
    assert!(
        opening
            .caption
            .to_string()
            .contains("{Chur}, Bern, {Nyon}, Sion, {Thun, Wil}")
    );
}

/// The fewest chains of any partition that begins with `order`, with no empty chain.
fn shortest_partition(
    train: &crate::Train,
    order: &mut Vec<crate::Destination>,
    joins: &dyn Fn(Triple) -> bool,
) -> usize {
    let mut shortest = usize::MAX;
    for next in train
        .destinations()
        .filter(|k| !order.contains(k))
        .collect::<Vec<_>>()
    {
        order.push(next);
        shortest = shortest.min(shortest_partition(train, order, joins));
        order.pop();
    }
    // Entry i: the fewest chains for the first i + 1 destinations, the last of them in a chain.
    let mut chains = vec![1];
    for end in 1..order.len() {
        let direct =
            chains[end - 1] + usize::from(!train.has_black_arc(order[end - 1], order[end]));
        let is_split = end > 1
            && joins(Triple {
                a: order[end - 2],
                b: order[end - 1],
                c: order[end],
            });
        chains.push(if is_split {
            direct.min(chains[end - 2] + 1)
        } else {
            direct
        });
    }
    if order.len() == train.destination_count() {
        chains[order.len() - 1]
    } else {
        shortest
    }
}

#[test]
fn the_counterexamples_have_the_shortest_partitions_that_the_text_says() {
    let lengths = fine_points::CHAPTER.trains.iter().map(|(_, text)| {
        let train = train(text);
        let by_triples = shortest_partition(&train, &mut Vec::new(), &|triple| {
            triple.check(&train).is_ok()
        });
        (
            by_triples,
            shortest_partition(&train, &mut Vec::new(), &|t| {
                train.has_blue_arc(t.a, t.b) && train.has_blue_arc(t.b, t.c)
            }),
        )
    });
    let lengths: Vec<_> = lengths.collect();
    assert_eq!((lengths[0], lengths[1].0, lengths[2]), ((3, 2), 4, (4, 4)));
}
