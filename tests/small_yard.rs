//! Tests of station order and small yards: known values, a search over all moves, and refusals.

use std::collections::HashSet;
use std::ops::ControlFlow;

use humpyard::small_yard::{Move, Order, Rules, Schedule, ScheduleError, Scheme, Sorting, Start};
use humpyard::small_yard::{is_schedule, mark_schedule, sort};
use humpyard::{
    Car, CsvForm, Destination, Method, Plan, Pool, Solution, Track, Train, random_train, solve,
};
use serde_json::{Value, json};

const EXAMPLE_VI_1: &str = "1,1,2,1,2,3,3,3,4,2,2,1,5,3,3,4,2,1,1,6,6,2,5,7,8,1,9,10,8,11,12,13,\
     2,5,8,10,14,14,15,16,16,12,7,4,10,5,7,8,13,11";
const REVERSED: &str = "5,4,3,2,1";
const TYPED: &str = "roll 1 2 1 2 1; back 1; roll 2 2 1; back 2; roll 2 1 2 1; out 1; out 2";
const ASCENDING: Start = Start::Order(&Order::Ascending);

fn train(text: &str) -> Train {
    Train::from_labels(text.split(',')).unwrap()
}

fn solved(train: &Train, method: Method) -> Solution {
    solve(train, method, Pool::Clique, |_| ControlFlow::Continue(()))
}

fn radix(train: &Train, start: Start, tracks: usize) -> Option<Sorting> {
    sort(train, start, Some(tracks), Some(Scheme::FewestPulls)).ok()
}

fn labels(train: &Train, order: &Order) -> Result<String, String> {
    let order = order
        .destinations(train)
        .map_err(|error| error.to_string())?;
    Ok(order
        .into_iter()
        .map(|k| train.label(k))
        .collect::<Vec<_>>()
        .join("|"))
}

#[test]
fn the_known_trains_take_the_known_pulls() {
    for (text, free, ascending) in [
        ("1,2,3,1,2", (2, [2, 2, 2]), (2, [2, 2, 2])),
        (REVERSED, (1, [1, 1, 1]), (5, [4, 4, 4])),
        ("3,4,1,7,2,6,1,2,5,3,7", (3, [3, 3, 3]), (5, [4, 4, 4])),
        (EXAMPLE_VI_1, (7, [5, 4, 4]), (9, [6, 5, 5])),
    ] {
        let train = train(text);
        let best = solved(&train, Method::Optimal);
        for (start, (runs, pulls)) in [(Start::from(&best), free), (ASCENDING, ascending)] {
            for (tracks, pulls) in (2..).zip(pulls) {
                let sorting = sort(&train, start, Some(tracks), None).unwrap();
                assert_eq!(
                    (sorting.runs(), sorting.schedule.pulls()),
                    (runs, pulls),
                    "{text} on {tracks}"
                );
                assert!(sorting.is_proven());
            }
        }
    }
    let train = train(REVERSED);
    let typed = mark_schedule(TYPED, &train, Rules::default())
        .unwrap()
        .unwrap();
    assert_eq!(
        (typed.rolls(), typed.fullest_track(), typed.track_count()),
        (12, 4, 2)
    );
    assert_eq!(radix(&train, ASCENDING, 2).unwrap().schedule, typed);
}

#[test]
fn the_known_trains_take_the_known_rolls() {
    for (text, expected) in [
        (REVERSED, [12, 8, 7]),
        ("3,4,1,7,2,6,1,2,5,3,7", [26, 16, 14]),
        (EXAMPLE_VI_1, [174, 108, 91]),
    ] {
        let rolls = [2, 3, 4].map(|tracks| {
            radix(&train(text), ASCENDING, tracks)
                .unwrap()
                .schedule
                .rolls()
        });
        assert_eq!(rolls, expected, "{text}");
    }
}

#[test]
fn the_cars_of_a_pull_back_never_all_roll_to_one_track() {
    let mut pulls_back = 0;
    for seed in 0..300 {
        let train = random_train(5 + seed as usize % 60, None, seed).unwrap();
        for tracks in 2..=6 {
            let schedule = radix(&train, ASCENDING, tracks).unwrap().schedule;
            for pair in schedule.moves().windows(2) {
                let [Move::Back(_), Move::Roll(sent)] = pair else {
                    continue;
                };
                assert!(
                    sent.iter().any(|&track| track != sent[0]),
                    "{} on {tracks}",
                    train.to_text()
                );
                pulls_back += 1;
            }
        }
    }
    assert!(
        pulls_back > 1000,
        "only {pulls_back} pulls back were checked"
    );
}

#[test]
fn the_classical_schemes_are_the_known_ones() {
    for (scheme, capacities, first_roll) in [
        (
            Scheme::Triangular,
            [1, 3, 6, 10, 15],
            [1, 2, 1, 3, 1, 2, 4, 1, 2, 3],
        ),
        (
            Scheme::Geometric,
            [1, 3, 7, 15, 31],
            [1, 2, 1, 3, 1, 2, 1, 4, 1, 2],
        ),
    ] {
        let sorted = |count: usize| {
            sort(
                &Train::from_labels(1..=count).unwrap(),
                ASCENDING,
                None,
                Some(scheme),
            )
            .unwrap()
            .schedule
        };
        for (tracks, count) in (2..).zip(capacities) {
            assert_eq!(
                (sorted(count).track_count(), sorted(count).pulls()),
                (tracks, tracks)
            );
            assert_eq!(sorted(count + 1).track_count(), tracks + 1);
        }
        assert_eq!(
            sorted(10).moves()[0],
            Move::Roll(first_roll.map(|n| Track::numbered(n).unwrap()).to_vec())
        );
    }
}

/// A state in the search over all moves. Each car is represented by its destination.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Yard {
    tracks: Vec<Vec<Destination>>,
    outgoing: Vec<Destination>,
}

/// Adds to `yards` each yard that can result from rolling the cars of `lead` into `yard`.
fn roll_every_way(lead: &[Destination], mut yard: Yard, yards: &mut Vec<Yard>) {
    let Some((&car, rest)) = lead.split_first() else {
        // The tracks are interchangeable, so sorting them makes equivalent yards equal.
        yard.tracks.sort();
        yards.push(yard);
        return;
    };
    for track in 0..yard.tracks.len() {
        let mut yard = yard.clone();
        yard.tracks[track].push(car);
        roll_every_way(rest, yard, yards);
    }
}

/// Returns whether a sorted train can begin with `outgoing`.
fn can_begin(train: &Train, outgoing: &[Destination], order: Option<&[Destination]>) -> bool {
    let blocks: Vec<_> = outgoing.chunk_by(PartialEq::eq).collect();
    let mut earlier_blocks = blocks.iter().rev().skip(1);
    let are_whole = earlier_blocks.all(|block| block.len() == train.cars_of(block[0]).len());
    let mut blocks_and_due = blocks.iter().zip(order.unwrap_or_default());
    are_whole && blocks_and_due.all(|(block, &due)| block[0] == due)
}

/// Finds the fewest pulls by a breadth-first search that knows only the moves.
fn search_all_moves(train: &Train, tracks: usize, order: Option<&[Destination]>) -> Option<usize> {
    let incoming: Vec<_> = train.cars().map(|car| train.destination_of(car)).collect();
    let empty = Yard {
        tracks: vec![Vec::new(); tracks],
        outgoing: Vec::new(),
    };
    let mut yards = Vec::new();
    roll_every_way(&incoming, empty, &mut yards);
    let mut seen = HashSet::new();
    let mut pulls = 0;
    while !yards.is_empty() {
        pulls += 1;
        for yard in std::mem::take(&mut yards) {
            if !seen.insert(yard.clone()) {
                continue;
            }
            for track in (0..tracks).filter(|&track| !yard.tracks[track].is_empty()) {
                let mut rest = yard.clone();
                let pulled = std::mem::take(&mut rest.tracks[track]);
                // The track is either pulled back and rolled again, or pulled out.
                roll_every_way(&pulled, rest.clone(), &mut yards);
                rest.outgoing.extend(pulled);
                if can_begin(train, &rest.outgoing, order) {
                    if rest.outgoing.len() == incoming.len() {
                        return Some(pulls);
                    }
                    roll_every_way(&[], rest, &mut yards);
                }
            }
        }
    }
    None
}

#[test]
fn no_sequence_of_moves_takes_fewer_pulls() {
    let reversed = (2..=6).map(|cars| Train::from_labels(1..=cars).unwrap());
    let random = (0..60).map(|seed| random_train(3 + seed as usize % 4, None, seed).unwrap());
    for train in reversed.chain(random) {
        let best = solved(&train, Method::Optimal);
        let order = Order::Descending.destinations(&train).unwrap();
        for tracks in 1..=3 {
            for (start, order) in [
                ((&best).into(), None),
                (Start::Order(&Order::Descending), Some(&order[..])),
            ] {
                let pulls = radix(&train, start, tracks).map(|sorting| sorting.schedule.pulls());
                assert_eq!(
                    pulls,
                    search_all_moves(&train, tracks, order),
                    "{} on {tracks}",
                    train.to_text()
                );
            }
        }
    }
}

#[test]
fn the_pulls_are_called_the_fewest_only_if_that_is_proven() {
    let mut verdicts = HashSet::new();
    for seed in 0..60 {
        let train = random_train(40, None, seed).unwrap();
        let best = solved(&train, Method::Optimal);
        for method in [Method::GreedyPc, Method::Colouring] {
            let solution = solved(&train, method);
            for tracks in [2, 3, 5, 50] {
                let sorting = sort(&train, (&solution).into(), Some(tracks), None).unwrap();
                let fewest = radix(&train, (&best).into(), tracks)
                    .unwrap()
                    .schedule
                    .pulls();
                assert!(sorting.pulls_lower_bound <= fewest && fewest <= sorting.schedule.pulls());
                assert_eq!(
                    sorting.scheme.is_none(),
                    solution.plan.track_count() <= tracks
                );
                assert_eq!(
                    sorting.to_text(&train, Some(&solution)).contains("fewest"),
                    sorting.is_proven()
                );
                verdicts.insert(sorting.is_proven());
            }
        }
    }
    assert_eq!(verdicts.len(), 2);
}

#[test]
fn the_largest_trains_and_yards_are_sorted() {
    let train = random_train(100_000, Some(5000), 1).unwrap();
    for (tracks, scheme, pulls) in [
        (2, Scheme::FewestPulls, 19),
        (usize::MAX, Scheme::FewestPulls, 14),
        (101, Scheme::Triangular, 101),
        (14, Scheme::Geometric, 14),
    ] {
        assert_eq!(
            sort(&train, ASCENDING, Some(tracks), Some(scheme))
                .unwrap()
                .schedule
                .pulls(),
            pulls
        );
    }
    let train = Train::from_labels(std::iter::repeat_n("A", 100_000)).unwrap();
    let plan = Plan::check(
        &train,
        (1..=100_000).rev().map(|car| vec![Car::new(car)]).collect(),
    )
    .unwrap();
    let start = Start::Plan {
        plan: &plan,
        lower_bound: 1,
    };
    assert_eq!(radix(&train, start, 2).unwrap().schedule.pulls(), 1);
}

#[test]
fn a_yard_that_is_too_small_is_told_what_it_needs() {
    let refusal = |tracks, scheme| {
        sort(&train(REVERSED), ASCENDING, Some(tracks), scheme)
            .unwrap_err()
            .to_string()
    };
    assert_eq!(refusal(0, None), "a yard needs at least 1 track");
    assert!(refusal(1, None).ends_with("this train needs at least 2 tracks"));
    assert_eq!(
        refusal(3, Some(Scheme::Triangular)),
        "triangular sorting needs 4 tracks for this train, and the yard has 3"
    );
    assert!(
        "radix"
            .parse::<Scheme>()
            .unwrap_err()
            .to_string()
            .contains("“radix” is not known")
    );
}

#[test]
fn ascending_takes_numbers_as_numbers() {
    let sorted = "-10|-1.5|-1|0|1.25|1,5|2|010|99999999999999999999999|\
        a|A2|a10|Ärau|Bern|Zürich|Zwickau|北京";
    let mut mixed: Vec<_> = sorted.split('|').collect();
    mixed.sort_by_key(|label| label.bytes().rev().collect::<Vec<_>>());
    let train = Train::from_labels(mixed).unwrap();
    assert_eq!(labels(&train, &Order::Ascending).unwrap(), sorted);
    assert!(
        labels(&train, &Order::Descending)
            .unwrap()
            .split('|')
            .eq(sorted.rsplit('|'))
    );
}

#[test]
fn a_list_is_read_in_many_forms_and_refused_by_name() {
    let read = |train: &Train, text: &str| {
        labels(train, &text.parse().map_err(|error| format!("{error}"))?)
    };
    for text in [
        "3,1,2",
        " 3 1 2 ",
        "[3, 1, 2]",
        "3;01;2;",
        "3，1，2",
        r#"["3","1","2"]"#,
        "3\r\n1\r\n2",
    ] {
        assert_eq!(read(&train("1,2,3"), text).unwrap(), "3|1|2");
    }
    let train = Train::from_labels(["Bad Ems", "Halle, Saale", "Bern"]).unwrap();
    assert_eq!(
        read(&train, r#"bern, "Halle, Saale", BAD  EMS"#).unwrap(),
        "Bern|Halle, Saale|Bad Ems"
    );
    for (text, cause) in [
        ("acending", "names “acending”, which is not a destination"),
        ("Bad Ems", "leaves out destinations Halle, Saale and Bern"),
        ("Bern, Bad Ems, bern", "names destination Bern twice"),
        (
            "Bern, Basel",
            "Bad Ems and Halle, Saale, and this train has no car for “Basel”",
        ),
        ("\"Bern", "never closed"),
        (" , ", "is empty"),
    ] {
        assert!(read(&train, text).unwrap_err().contains(cause), "{text}");
    }
}

#[test]
fn a_station_with_no_car_is_passed_over_and_reported() {
    let (train, line) = (train("C,A,C"), "A, B, C, D".parse().unwrap());
    let sorting = sort(&train, Start::Order(&line), None, None).unwrap();
    assert_eq!(sorting.plan, Order::Ascending.plan(&train).unwrap());
    let report: Value = serde_json::from_str(&sorting.to_json(&train, None)).unwrap();
    assert_eq!(
        (&report["order"], &report["passed_over"]),
        (&json!(["A", "C"]), &json!(["B", "D"]))
    );
    assert_eq!(
        line.note(&train).unwrap(),
        "This train has no car for B and D, so those stations are skipped."
    );
}

#[test]
fn each_car_of_a_cut_can_be_matched_with_its_destination() {
    let train = Train::from_labels(["A", "B, b", "B, b", "C"]).unwrap();
    let csv = sort(&train, ASCENDING, Some(2), None)
        .unwrap()
        .to_csv(&train, CsvForm::Commas);
    assert_eq!(
        csv.lines().nth(1),
        Some(r#"1,roll,1,4,1 2 3 4,,"A, ""B, b"", ""B, b"", C""#)
    );
}

#[test]
fn an_order_reads_back_what_it_prints() {
    let awkward = [
        "a,b",
        "ascending",
        "\"",
        "[1]",
        "x;y",
        " ",
        "",
        "1",
        "a\nb",
        "北京、上海",
    ];
    let pairs = awkward
        .iter()
        .flat_map(|first| awkward.map(|second| vec![*first, second]));
    for labels in pairs.chain(awkward.map(|label| vec![label])) {
        let order = Order::List(labels.into_iter().map(str::to_owned).collect());
        assert_eq!(order.to_string().parse(), Ok(order));
    }
    for text in ["ascending", "descending", "Bern,Bad Ems"] {
        assert_eq!(text.parse::<Order>().unwrap().to_string(), text);
    }
}

#[test]
fn the_checker_names_the_first_thing_wrong() {
    let train = train("2,1,2");
    let order = Order::Ascending.destinations(&train).unwrap();
    for (text, fault) in [
        (
            "roll 1 3 1",
            "move 1 names track 3, but the yard’s last track is 2",
        ),
        (
            "roll 1 2",
            "move 1 rolls 2 cars, but the number waiting at the hump is 3",
        ),
        (
            "roll 1 2 1; roll 1",
            "move 2 rolls, but no car is waiting at the hump",
        ),
        (
            "roll 1 2 1; back 1; out 2",
            "move 3 pulls track 2 while cars still wait at the hump",
        ),
        ("roll 1 1 1; back 2", "move 2 pulls track 2, which is empty"),
        (
            "Roll 1, 2, 1, out 2.",
            "car 1 is still in the yard after the last move",
        ),
        (
            "roll 1 1 1\nout 1",
            "destination 2 is torn apart: car 2 comes between its cars 1 and 3",
        ),
        (
            "roll 1 2 1; out 1; out 2",
            "destination 2 leaves before destination 1, against the given order",
        ),
        (
            "Cut 1: cars 1 3 to track 1\nCut 2: car 2 to track 2",
            "move 1 rolls car 3, but car 2 is next at the hump",
        ),
    ] {
        let verdict = mark_schedule(text, &train, Rules::new(Some(2), Some(&order))).unwrap();
        assert_eq!(verdict.unwrap_err().to_string(), fault);
    }
    let huge = mark_schedule("roll 1 4294967295 1", &train, Rules::default()).unwrap();
    assert!(
        matches!(
            huge,
            Err(ScheduleError::NoSuchTrack(1, _, humpyard::MAX_CARS))
        ),
        "{huge:?}"
    );
    for (text, cause) in [
        ("# mine\n\nroll 1 0 1", "line 3: “0” is not a track number"),
        ("roll 1 1 1\nleft 1", "line 2: “left” is not a move"),
        ("roll 1 2 1; out 2 1", "“out” takes exactly one track"),
        (
            r#"[{"roll": [0]}]"#,
            "line 1: the JSON is not a list of moves",
        ),
        ("", "has no moves"),
    ] {
        assert!(
            mark_schedule(text, &train, Rules::default())
                .unwrap_err()
                .to_string()
                .contains(cause),
            "{text}"
        );
    }
}

#[test]
fn any_change_to_a_tight_schedule_is_refused() {
    let train = Train::from_labels((1..=8).rev()).unwrap();
    let order = Order::Ascending.destinations(&train).unwrap();
    let passes = |moves| Schedule::check(&train, moves, Rules::new(Some(2), Some(&order))).is_ok();
    let moves = radix(&train, ASCENDING, 2)
        .unwrap()
        .schedule
        .moves()
        .to_vec();
    let other = |track: Track| Track::numbered(2 - track.index() as u32).unwrap();
    assert!(passes(moves.clone()));
    for (index, made) in moves.iter().enumerate() {
        let changes = match *made {
            Move::Back(track) => vec![Move::Back(other(track)), Move::Out(track)],
            Move::Out(track) => vec![Move::Out(other(track)), Move::Back(track)],
            Move::Roll(ref tracks) => (0..tracks.len())
                .map(|car| {
                    Move::Roll([&tracks[..car], &[other(tracks[car])], &tracks[car + 1..]].concat())
                })
                .collect(),
        };
        for change in changes
            .into_iter()
            .map(|change| vec![change])
            .chain([Vec::new()])
        {
            assert!(!passes(
                [&moves[..index], &change, &moves[index + 1..]].concat()
            ));
        }
    }
}

#[test]
fn every_export_is_read_back() {
    let names = [
        "=1+1",
        "Halle, Saale",
        "out",
        "Cut 1: a | b",
        "\"moves\"",
        "roll 1",
        "北京",
        "x;y",
    ];
    for seed in 0..40 {
        let numbers = random_train(25, Some(8), seed).unwrap();
        let train = Train::from_labels(
            numbers
                .cars()
                .map(|car| names[numbers.destination_of(car).index()]),
        )
        .unwrap();
        for (tracks, scheme) in [(2, None), (9, None), (9, Some(Scheme::Triangular))] {
            let sorting = sort(&train, ASCENDING, Some(tracks), scheme).unwrap();
            let csv = sorting.to_csv(&train, CsvForm::Commas);
            let excel = sorting.to_csv(&train, CsvForm::Semicolons);
            assert!(!csv.contains(",=") && !csv.contains(",\"="));
            for text in [
                sorting.to_text(&train, None),
                sorting.to_json(&train, None),
                csv,
                excel,
            ] {
                assert!(is_schedule(&text));
                assert_eq!(
                    mark_schedule(&text, &train, Rules::default()),
                    Ok(Ok(sorting.schedule.clone()))
                );
            }
        }
        let plain = sort(&train, ASCENDING, None, None).unwrap();
        for text in [
            plain.to_text(&train, None),
            plain.to_json(&train, None),
            plain.to_csv(&train, CsvForm::Commas),
        ] {
            assert!(!is_schedule(&text), "{text}");
            assert_eq!(
                humpyard::mark_plan(&text, &train).unwrap(),
                Ok(plain.plan.clone())
            );
        }
    }
}

#[test]
fn the_outputs_have_their_documented_form() {
    let train = train("C,B,B,A");
    let sorting = sort(&train, ASCENDING, Some(2), None).unwrap();
    assert_eq!(
        sorting.to_text(&train, None),
        "Given order: 3 tracks in one roll-in (the fewest for this order)
Radix sort on 2 tracks: 3 pulls (the fewest possible), 7 rolls, at most 3 cars on a track

Take the incoming train over the hump (4 cars)
  Cut 1: cars 1 2 3 to track 1 | C, B, B
  Cut 2: car 4 to track 2 | A
Pull 1: track 1 back over the hump (3 cars)
  Cut 1: car 1 to track 1 | C
  Cut 2: cars 2 3 to track 2 | B
Pull 2: track 2 out (3 cars)
Pull 3: track 1 out (1 car)

Outgoing train: A, B, C
"
    );
    assert!(sorting.to_csv(&train, CsvForm::Commas).starts_with(
        "step,move,track,count,positions,cars,destinations\n\
         1,roll,1,3,1 2 3,,\"C, B, B\"\n\
         1,roll,2,1,4,,A\n\
         2,back,1,3,,,\n\
         3,roll,1,1,1,,C\n\
         3,roll,2,2,2 3,,B\n"
    ));
    let report: Value = serde_json::from_str(&sorting.to_json(&train, None)).unwrap();
    assert_eq!(
        (&report["algorithm"], &report["tracks"]),
        (&json!("given-order"), &json!([[4], [2, 3], [1]]))
    );
    assert_eq!(
        report["schedule"],
        json!({
            "scheme": "fewest-pulls", "track_count": 2, "pulls": 3, "rolls": 7,
            "proven": true, "lower_bound": 3,
            "runs": 3, "fullest_track": 3, "outgoing": [4, 2, 3, 1],
            "moves": [
                {"roll": [1, 1, 1, 2]}, {"back": 1}, {"roll": [1, 2, 2]}, {"out": 2}, {"out": 1},
            ],
        })
    );
}
