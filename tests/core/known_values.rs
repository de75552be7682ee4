//! Tests against values from the paper and from an independent implementation.

use humpyard::{
    Car, Method, Partition, Plan, Pool, Train, Triple, greedy_pc, random_train, read_partition,
    solve,
};

use crate::support::{EXAMPLE_VI_1, rows, stored_triples, to_the_end, train};

const REFERENCE: &str = include_str!("../data/reference.tsv");

fn tracks(train: &Train, method: Method, pool: Pool) -> usize {
    solve(train, method, pool, to_the_end).plan.track_count()
}

#[test]
fn small_examples_take_the_known_numbers_of_tracks() {
    for (text, expected) in [
        ("1,2,1,3,2", [2, 2, 2]),
        ("1,2,1,3,4,4,2", [2, 2, 2]),
        ("1,2,3,1,2", [3, 2, 2]),
        ("1,2,3,4,5,3,4,6,2,1", [5, 3, 3]),
        ("1,2,3,4,5,6,7,6,2,8,2,7,1,4,5", [6, 5, 4]),
        ("1,2,3,2,4,1,5,4,2", [3, 4, 3]),
        ("1,4,3,5,2,1,4,3,5,2,1", [5, 4, 4]),
        (EXAMPLE_VI_1, [9, 7, 7]),
    ] {
        let found = [Method::Colouring, Method::GreedyPc, Method::Optimal]
            .map(|method| tracks(&train(text), method, Pool::Clique));
        assert_eq!(found, expected, "{text}");
    }
}

#[test]
fn greedy_pc_builds_the_known_partitions() {
    for (text, expected) in [
        ("1,2,3,1,2", "{1}, 2, {3}"),
        ("1,2,3,4,5,3,4,6,2,1", "{2}, 1, {3}, 4, {5, 6}"),
        (
            EXAMPLE_VI_1,
            "{2, 14, 15, 16}, 4, {6, 7}, 11, {12}; {1, 9, 10}; {3, 8}; {5}; {13}",
        ),
    ] {
        let train = train(text);
        assert_eq!(greedy_pc(&train, Pool::Clique).written(&train), expected);
    }
}

#[test]
fn least_waste_takes_the_known_order_and_can_lose_to_greedy_pc() {
    let wins = train("1,2,3,2,4,1,5,4,2");
    let plan = solve(&wins, Method::LeastWaste, Pool::Clique, to_the_end).plan;
    let order: Vec<_> = plan.order(&wins).iter().map(|&k| wins.label(k)).collect();
    assert_eq!(order, ["1", "5", "2", "4", "3"]);
    for (train, expected) in [
        (wins, [3, 4]),
        (train("1,2,3,1,3"), [3, 2]),
        (train(EXAMPLE_VI_1), [7, 7]),
    ] {
        let found = [Method::LeastWaste, Method::GreedyPc]
            .map(|method| tracks(&train, method, Pool::Clique));
        assert_eq!(found, expected);
    }
}

#[test]
fn example_ii_2_has_no_triple_in_its_clique_and_the_papers_order_works() {
    let train = train("1,2,1,3,4,4,2");
    assert!(stored_triples(&train, &train.clique().members).is_empty());
    let order = ["1", "3", "4", "2"].map(|label| train.find(label).unwrap());
    let plan = Plan::from_order(&train, &order).unwrap();
    assert_eq!(
        plan.tracks(),
        [[1, 3, 4, 5, 6, 7].map(Car::new).to_vec(), vec![Car::new(2)]]
    );
}

#[test]
fn example_vi_1_has_the_known_graph() {
    let train = train(EXAMPLE_VI_1);
    let counts = train.arc_counts();
    assert_eq!((counts.black, counts.blue, counts.triples), (42, 120, 402));
    let clique = train.clique().members;
    assert_eq!(
        clique.iter().map(|&k| train.label(k)).collect::<Vec<_>>(),
        ["2", "4", "5", "7", "8", "10", "11", "12", "13"]
    );
    assert_eq!(stored_triples(&train, &clique).len(), 47);
    assert_eq!(tracks(&train, Method::GreedyPc, Pool::All), 9);
    let in_the_paper = "{14,15,16}; {1,9,10}; {2},5,{7}; {3,13},11,{12},4,{6,8}";
    let printed = read_partition(in_the_paper, &train).unwrap();
    assert_eq!(printed.to_plan(&train).unwrap().track_count(), 7);
}

#[test]
fn two_blue_arcs_do_not_make_a_splittable_triple() {
    let train = train("1,2,3,1,4,2,1");
    let [a, b, c] = ["4", "2", "1"].map(|label| train.find(label).unwrap());
    assert!(train.has_blue_arc(a, b) && train.has_blue_arc(b, c));
    assert!(Triple { a, b, c }.check(&train).is_err());
    let fault = read_partition("{3,4}, 2, {1}", &train)
        .unwrap()
        .to_plan(&train)
        .unwrap_err();
    assert_eq!(
        fault.to_string(),
        "(4, 2, 1) is not splittable: car 2 fits on neither track"
    );
    assert_eq!(tracks(&train, Method::Optimal, Pool::Clique), 3);
}

#[test]
fn some_optimal_plans_need_an_empty_chain() {
    for text in ["1,2,3,4,1,2,3,1,2,4", "1,2,3,3,4,3,2,1,3,4,4,2,1,5"] {
        let train = train(text);
        let plan = solve(&train, Method::Optimal, Pool::Clique, to_the_end).plan;
        let partition = Partition::from_plan(&train, &plan);
        assert_eq!(partition.length(), 3);
        assert!(partition.written(&train).contains("{}"), "{text}");
    }
}

#[test]
fn the_reference_table_is_reproduced() {
    let methods = [
        (Method::Colouring, Pool::Clique),
        (Method::GreedyPc, Pool::Clique),
        (Method::GreedyPc, Pool::All),
        (Method::LeastWaste, Pool::Clique),
        (Method::Optimal, Pool::Clique),
    ];
    assert_eq!(rows(REFERENCE).count(), 200);
    for row in rows(REFERENCE) {
        let (name, train) = (row[0], train(row[6]));
        for (&expected, (method, pool)) in row[1..6].iter().zip(methods) {
            // A dash marks a value that the table does not have.
            if expected != "-" {
                let found = tracks(&train, method, pool).to_string();
                assert_eq!(found, expected, "{name} by {method:?}, {pool:?}");
            }
        }
    }
}

#[test]
fn split_averages_about_22_tracks_at_100_cars() {
    let trains = (0..1000).map(|seed| random_train(100, None, seed).unwrap());
    let total: usize = trains
        .map(|train| tracks(&train, Method::Split, Pool::Clique))
        .sum();
    assert!((21_800..22_400).contains(&total), "{total}");
}

#[test]
fn uniform_trains_are_uniform_over_set_partitions() {
    // Four cars can be grouped in 15 ways. Each should come 1,000 times, and the range allows for
    // about four standard deviations.
    let mut seen = std::collections::HashMap::new();
    for seed in 0..15_000 {
        let text = random_train(4, None, seed).unwrap().to_text();
        *seen.entry(text).or_insert(0) += 1;
    }
    assert_eq!(seen.len(), 15);
    assert!(
        seen.values().all(|count| (880..1120).contains(count)),
        "{seen:?}"
    );
    // The mean number of destinations must be within 1 of the known value.
    for (cars, expected) in [(50, 16), (100, 29), (300, 70)] {
        let total: usize = (0..200)
            .map(|seed| random_train(cars, None, seed).unwrap().destination_count())
            .sum();
        assert!(total.abs_diff(200 * expected) < 200, "{cars} cars: {total}");
    }
}

#[test]
fn a_seed_keeps_its_train() {
    assert_eq!(
        random_train(12, None, 7).unwrap().to_text(),
        "1,2,3,2,3,4,2,5,2,4,2,2"
    );
    assert_eq!(
        random_train(12, Some(4), 7).unwrap().to_text(),
        "1,2,3,1,4,2,1,2,3,1,4,1"
    );
}

#[test]
fn the_checker_names_the_first_thing_wrong() {
    let train = train("1,2,1,3,2");
    for (tracks, expected) in [
        ("[[1,3,4],[],[2,5]]", "track 2 is empty"),
        (
            "[[0,1,3,4],[2,5]]",
            "track 1 holds car 0, which the train does not have",
        ),
        (
            "[[1,3,4],[2,5,6]]",
            "track 2 holds car 6, which the train does not have",
        ),
        (
            "[[1,3,4],[2,4,5]]",
            "car 4 appears twice: on track 1 and on track 2",
        ),
        (
            "[[3,1,4],[2,5]]",
            "on track 1, car 3 stands ahead of car 1, which arrives before it",
        ),
        ("[[1,3],[2,5]]", "car 4 is on no track"),
        (
            "[[1,3],[2,4,5]]",
            "destination 2 is torn apart: car 4 comes between its cars 2 and 5",
        ),
    ] {
        let error = Plan::check(&train, humpyard::read_tracks(tracks).unwrap()).unwrap_err();
        assert_eq!(error.to_string(), expected);
    }
}
