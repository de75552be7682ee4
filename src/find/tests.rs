use super::*;
use crate::testing::train;
use crate::{Method, Pool, optimise, random_train};

fn finder(condition: &str, change: impl FnOnce(&mut FindOptions)) -> Finder {
    let mut options = FindOptions::default();
    change(&mut options);
    Finder::new(condition.parse().unwrap(), options).unwrap()
}

fn after_tries(most: u64) -> impl FnMut(&Progress) -> ControlFlow<()> {
    move |progress| {
        if progress.tries < most {
            Continue(())
        } else {
            Break(())
        }
    }
}

fn next(finder: &mut Finder) -> Finding {
    finder.next_train(after_tries(1_000_000))
}

fn tracks(train: &Train, method: Method) -> usize {
    method.plan(train, Pool::Clique).track_count()
}

/// The counts and the trains were worked out by an independent program.
#[test]
fn another_train_goes_through_all_shortest_trains_and_then_says_that_it_is_longer() {
    for (condition, cars, count, one_of_them) in [
        ("greedy_pc < colouring", 5, 2, "1,2,3,1,2"),
        ("least_waste > greedy_pc", 5, 1, "1,2,3,1,3"),
        ("greedy_pc > optimum", 6, 1, "1,2,3,4,1,3"),
        ("optimum = 3", 7, 21, "1,2,1,3,1,2,1"),
        ("greedy_pc > colouring", 9, 14, "1,2,3,1,2,4,5,3,4"),
    ] {
        let mut finder = finder(condition, |_| {});
        let mut texts = Vec::new();
        for _ in 0..count {
            let finding = next(&mut finder);
            assert!(finding.is_shortest(), "{condition}");
            assert_eq!(finding.ruled_out(), 1..cars, "{condition}");
            let text = finding.train.unwrap().to_text();
            assert!(!texts.contains(&text));
            texts.push(text);
        }
        assert!(texts.contains(&one_of_them.to_owned()), "{condition}");
        let longer = next(&mut finder);
        assert!(!longer.is_shortest());
        assert!(longer.to_string().contains("an earlier one had only"));
        assert_eq!(longer.train.unwrap().car_count(), cars + 1);
    }
}

#[test]
fn a_search_that_finds_nothing_says_only_what_it_has_ruled_out() {
    let impossible = "greedy_pc < optimum";
    let stopped = finder(impossible, |_| {}).next_train(after_tries(300));
    assert_eq!((&stopped.train, stopped.ruled_out()), (&None, 1..7));
    assert_eq!(
        stopped.to_string(),
        "No train was found. All trains of 1 to 6 cars were tried, and none meets the condition. \
         A train of a length that was not ruled out may still meet the condition."
    );
    let small = next(&mut finder(impossible, |options| options.cars = 4..=5));
    assert_eq!((small.ruled_out(), small.tries), (4..6, 15 + 52));
    let long = finder(impossible, |options| options.cars = 20..=20).next_train(after_tries(50));
    assert!(long.ruled_out().is_empty());
    assert!(long.to_string().contains("No length was ruled out"));
}

#[test]
fn a_longer_train_meets_the_condition_and_the_sizes_and_is_not_called_shortest() {
    let condition = "greedy_pc >= optimum + 2 and triples > 3";
    let mut finder = finder(condition, |options| {
        (options.cars, options.most_destinations) = (14..=40, 9);
    });
    let trains: Vec<_> = (0..4).map(|_| next(&mut finder).train.unwrap()).collect();
    for (index, train) in trains.iter().enumerate() {
        let optimum = optimise(train, |_| Continue(())).lower_bound;
        assert!(tracks(train, Method::GreedyPc) >= optimum + 2);
        assert!((14..=40).contains(&train.car_count()) && train.destination_count() <= 9);
        assert!(!trains[..index].contains(train));
    }
    let finding = next(&mut self::finder("omega = 20", |options| {
        options.cars = 12..=99;
    }));
    assert!(finding.to_string().contains("not proven"), "{finding}");
    assert_eq!(finding.train.unwrap().car_count(), 39);
}

#[test]
fn a_seed_keeps_its_trains() {
    let found = |seed, fewest| {
        let mut finder = finder("greedy_pc > colouring", |options| {
            (options.seed, options.cars) = (seed, fewest..=40);
        });
        next(&mut finder).train.unwrap().to_text()
    };
    assert_eq!(
        [found(1, 1), found(2, 1), found(1, 14)],
        [
            "1,2,3,2,1,4,5,4,2",
            "1,2,3,2,1,4,5,2,4",
            "1,2,3,4,1,3,5,6,7,8,7,5,2,6"
        ]
    );
}

#[test]
fn the_name_rule_needs_a_rule_and_gives_its_tracks() {
    let refusal = Finder::new("rule > 1".parse().unwrap(), FindOptions::default()).unwrap_err();
    assert!(refusal.to_string().contains("no rule"), "{refusal}");
    let mut finder = finder("rule > least_waste", |options| {
        options.rule = "-first".parse().ok();
    });
    assert_eq!(next(&mut finder).train.unwrap().to_text(), "1,2");
}

#[test]
fn shortening_keeps_the_condition_and_the_names_and_leaves_no_car_to_remove() {
    let finder = finder("greedy_pc > least_waste", |_| {});
    let holds = |train: &Train| tracks(train, Method::GreedyPc) > tracks(train, Method::LeastWaste);
    for seed in 1..10 {
        let long = random_train(300, None, seed).unwrap();
        let shortening = finder.shorten(&long, |_| Continue(())).unwrap();
        let labels = shortening.train.labels();
        assert!(shortening.is_complete && holds(&shortening.train) && labels.len() < 40);
        let mut rest = long.labels().into_iter();
        assert!(labels.iter().all(|label| rest.any(|other| other == *label)));
        for place in 0..labels.len() {
            let without = [&labels[..place], &labels[place + 1..]].concat();
            assert!(!holds(&Train::from_labels(without).unwrap()));
        }
        let stopped = finder.shorten(&long, after_tries(4)).unwrap();
        assert!(!stopped.is_complete && holds(&stopped.train));
    }
    let refusal = finder
        .shorten(&train("a,b,a"), |_| Continue(()))
        .unwrap_err();
    assert!(
        refusal
            .to_string()
            .contains("greedy_pc = 2 and least_waste = 2")
    );
}
