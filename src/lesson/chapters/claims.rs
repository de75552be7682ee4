//! Tests that the captions are true of the train that they are shown with. Each claim is worked out
//! from that train's cars, without the code that chose the caption.

use std::collections::HashSet;

use super::tests::{PUZZLES, script};
use super::{Chapter, hardness};
use crate::hardness::Shelving;
use crate::lesson::script::{Beat, Purpose, ShownTrain};
use crate::model::{Car, Destination, Train, Triple};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::StepState;
use crate::testing::{all_trains, small_trains};
use crate::words::{Argument, Message};

/// One sentence of a caption or of a note, with the step that it is said of.
struct Claim<'a> {
    sentence: &'a Message,
    step_state: &'a StepState,
    train: &'a Train,
    /// The answer that the beat expects or reveals, if it has one.
    is_yes: Option<bool>,
}

type Check = fn(&Claim<'_>) -> bool;

static CHECKS: &[(&str, Check)] = &[
    ("beat_arrival", |claim| {
        claim.number("cars") == claim.train.car_count()
    }),
    ("beat_overlap", |claim| claim.overlap("one", "other")),
    ("beat_follows", |claim| claim.follows("ahead", "behind")),
    ("beat_omega", |claim| {
        claim.number("omega") == claim.omega() && claim.over("car") == claim.omega()
    }),
    ("beat_all_overlap", |claim| claim.omega() > 1),
    ("beat_interval_graph", |claim| !claim.has_split()),
    ("beat_nothing_to_split", |claim| {
        !claim.triples().any(|triple| claim.is_splittable(triple))
    }),
    ("beat_three_in_the_way", |claim| {
        claim.overlap("a", "b") && claim.overlap("b", "c")
    }),
    ("beat_window", |claim| !claim.follows("a", "c")),
    ("beat_no_window", |claim| claim.follows("a", "c")),
    ("beat_two_tracks", |claim| {
        claim.is_split(claim.destination("b"))
    }),
    ("beat_black_arc", |claim| claim.follows("ahead", "behind")),
    ("beat_blue_arcs", |claim| {
        claim.number("triples")
            == claim
                .triples()
                .filter(|&triple| claim.is_splittable(triple))
                .count()
    }),
    ("beat_split_between", |claim| {
        claim.is_split(claim.destination("b"))
    }),
    ("beat_count_chains", |claim| {
        claim.number("tracks") == claim.tracks()
    }),
    ("beat_split_in_yard", |claim| claim.has_split()),
    ("note_pseudochain", |claim| claim.has_split()),
    ("beat_pool", |claim| claim.over("car") == claim.omega()),
    ("beat_quick_list", |claim| claim.is_quick_way_right()),
    ("beat_tie", |claim| {
        claim.over("car") == claim.omega() && claim.over("later") == claim.omega()
    }),
    ("beat_greedy_result", |claim| {
        claim.number("tracks") == claim.tracks_by(Method::GreedyPc)
    }),
    ("beat_colouring_wins", |claim| {
        claim.omega() < claim.tracks_by(Method::GreedyPc)
    }),
    ("beat_colouring_ties", |claim| {
        claim.omega() == claim.tracks_by(Method::GreedyPc)
    }),
    ("beat_colouring_loses", |claim| {
        claim.omega() > claim.tracks_by(Method::GreedyPc)
    }),
    ("proof_one_track", |claim| claim.omega() == 1),
    ("proof_cover_whole", |claim| {
        !claim.is_split(claim.destination("destination"))
    }),
    ("proof_cover_split", |claim| {
        claim.is_split(claim.destination("destination"))
    }),
    ("proof_too_few_laps", |claim| {
        claim.over("car") > 2 * claim.number("laps") - 1
    }),
    ("proof_optimal", |claim| {
        claim.number("tracks") == claim.optimum()
    }),
    ("beat_two_blue_arcs", |claim| {
        let [a, b, c] = ["a", "b", "c"].map(|role| claim.destination(role));
        claim.misleads(Triple { a, b, c })
    }),
    ("beat_no_misleading_arcs", |claim| {
        !claim.triples().any(|triple| claim.misleads(triple))
    }),
    ("beat_empty_chain", |claim| {
        let are_split = ["one", "other"].map(|role| claim.is_split(claim.destination(role)));
        are_split == [true; 2] && claim.tracks() == claim.optimum()
    }),
    ("beat_waste_loses", |claim| {
        claim.number("laps") > claim.optimum()
    }),
    ("recap_colouring", |claim| {
        claim.number("omega") == claim.omega()
    }),
    ("recap_split", |claim| {
        claim.is_split(claim.destination("b"))
    }),
    ("recap_greedy_pc", |claim| claim.has_split()),
    ("recap_greedy_pc_unsplit", |claim| !claim.has_split()),
    ("recap_proof", |claim| claim.omega() > 1),
    ("beat_build_too_few", |claim| {
        claim.number("tracks") == claim.optimum()
    }),
    ("beat_build_too_long", |claim| {
        claim.optimum() >= claim.number("goal")
            && claim.train.car_count() > claim.number("shortest")
    }),
    ("beat_build_done", |claim| {
        claim.optimum() == claim.number("goal")
            && claim.train.car_count() == 4 * claim.optimum() - 5
    }),
    ("note_guarantee", |claim| {
        claim.number("omega") == claim.omega()
            && claim.number("tracks") == claim.optimum()
            && claim.omega() < 2 * claim.optimum()
    }),
    ("beat_ask_arrival", |claim| {
        claim.is_yes == Some(claim.needs_new_track())
    }),
    ("beat_arrived", |claim| {
        claim.flag("is_new") == claim.needs_new_track()
    }),
    ("beat_no_guarantee", |claim| {
        claim.number("tracks") >= 2 * claim.optimum()
    }),
    ("beat_own_worst", |claim| {
        let worse = claim
            .tracks_by(Method::GreedyPc)
            .max(claim.tracks_by(Method::LeastWaste));
        (claim.number("tracks"), claim.number("fewest")) == (worse, claim.optimum())
    }),
    ("beat_easy_two", |claim| claim.omega() == 2),
    ("note_easy_few", |claim| {
        claim.train.destination_count() == 3
    }),
    ("beat_hops_are_laps", |claim| {
        claim.optimum() < claim.train.destination_count()
    }),
    ("beat_cannot_be_won", |claim| {
        claim.optimum() == claim.train.destination_count()
    }),
    ("beat_solution", |claim| {
        claim.optimum() + 1 == claim.train.destination_count()
    }),
    ("beat_no_solution", |claim| {
        claim.optimum() == claim.train.destination_count()
    }),
    ("beat_plan_of_hops", |claim| {
        claim.number("tracks") == claim.tracks() && claim.tracks() == claim.optimum()
    }),
    ("beat_short_hop", |claim| {
        claim.number("moved") < claim.number("length")
    }),
    ("beat_falls_short", |claim| {
        claim.number("count") == claim.optimum()
    }),
];

impl Claim<'_> {
    fn number(&self, name: &str) -> usize {
        match self.sentence.argument(name) {
            Some(Argument::Count(count)) => *count as usize,
            Some(Argument::Text(text)) => text.parse().unwrap(),
            other => panic!("{name} is {other:?}"),
        }
    }

    fn flag(&self, name: &str) -> bool {
        self.sentence.argument(name) == Some(&true.into())
    }

    fn destination(&self, name: &str) -> Destination {
        match self.sentence.argument(name) {
            Some(Argument::Destination(_, label)) => self.train.find(label).unwrap(),
            other => panic!("{name} is {other:?}"),
        }
    }

    fn follows(&self, ahead: &str, behind: &str) -> bool {
        self.train.last(self.destination(ahead)) < self.train.first(self.destination(behind))
    }

    fn overlap(&self, one: &str, other: &str) -> bool {
        !self.follows(one, other) && !self.follows(other, one)
    }

    fn intervals_over(&self, car: Car) -> usize {
        let covers = |&k: &Destination| (self.train.first(k)..=self.train.last(k)).contains(&car);
        self.train.destinations().filter(covers).count()
    }

    fn over(&self, car: &str) -> usize {
        self.intervals_over(Car::at(self.number(car) - 1))
    }

    fn omega(&self) -> usize {
        self.train
            .cars()
            .map(|car| self.intervals_over(car))
            .max()
            .unwrap()
    }

    fn tracks(&self) -> usize {
        self.step_state.run.plan.track_count()
    }

    fn tracks_by(&self, method: Method) -> usize {
        method.plan(self.train, Pool::Clique).track_count()
    }

    fn optimum(&self) -> usize {
        crate::optimise(self.train, |_| std::ops::ControlFlow::Continue(()))
            .plan
            .track_count()
    }

    fn is_split(&self, k: Destination) -> bool {
        let has_car =
            |cars: &&Vec<Car>| cars.iter().any(|&car| self.train.destination_of(car) == k);
        self.step_state
            .run
            .plan
            .tracks()
            .iter()
            .filter(has_car)
            .count()
            == 2
    }

    fn has_split(&self) -> bool {
        self.train.destinations().any(|k| self.is_split(k))
    }

    /// Returns all triples of three different destinations.
    fn triples(&self) -> impl Iterator<Item = Triple> {
        let all = || self.train.destinations();
        let with_first = move |a| all().flat_map(move |b| all().map(move |c| Triple { a, b, c }));
        all()
            .flat_map(with_first)
            .filter(|Triple { a, b, c }| a != b && b != c && a != c)
    }

    fn is_splittable(&self, Triple { a, b, c }: Triple) -> bool {
        let train = self.train;
        let is_in_the_way = |&car: &Car| train.first(c) < car && car < train.last(a);
        train.overlap(a, b) && train.overlap(b, c) && !train.cars_of(b).iter().any(is_in_the_way)
    }

    fn misleads(&self, triple: Triple) -> bool {
        let is_blue = |(from, to)| self.train.has_blue_arc(from, to);
        triple.arcs().into_iter().all(is_blue) && !self.is_splittable(triple)
    }

    fn is_quick_way_right(&self) -> bool {
        let (a, b, car) = (
            self.destination("a"),
            self.destination("b"),
            self.number("car"),
        );
        let pool = self.step_state.run.facts.pool_members.iter();
        pool.filter(|&&c| c != a && c != b).all(|&c| {
            self.is_splittable(Triple { a, b, c }) == (self.train.first(c).number() > car)
        })
    }

    /// Returns whether more intervals lie over the destination's first car than over any before it.
    fn needs_new_track(&self) -> bool {
        let first = self.train.first(self.destination("destination"));
        let mut earlier = self.train.cars().take(first.index());
        earlier.all(|car| self.intervals_over(car) < self.intervals_over(first))
    }
}

/// Checks the sentences of `beat`, and returns the names of those that have a check.
fn check(beat: &Beat) -> Vec<&'static str> {
    let step_state = &beat.step_state();
    let is_yes = match beat.purpose {
        Purpose::Ask { is_yes } | Purpose::Reveal { is_yes } => Some(is_yes),
        _ => None,
    };
    let mut checked = Vec::new();
    for sentence in step_state
        .caption
        .sentences()
        .into_iter()
        .chain(&step_state.highlights.note)
    {
        if let Some((name, holds)) = CHECKS.iter().find(|(name, _)| *name == sentence.name()) {
            let train = step_state.train();
            let claim = Claim {
                sentence,
                step_state,
                train,
                is_yes,
            };
            assert!(
                holds(&claim),
                "{sentence:?} is false of {}",
                train.to_text()
            );
            checked.push(*name);
        }
    }
    checked
}

#[test]
fn the_captions_are_true_of_every_short_train_and_of_many_longer_ones() {
    let mut checked = HashSet::new();
    for chapter in Chapter::all() {
        let own_trains = chapter
            .trains
            .iter()
            .map(|(_, text)| crate::testing::train(text));
        for train in own_trains.chain(all_trains(6)).chain(small_trains(60)) {
            let beats = script(chapter, train, &Shelving::default()).beats;
            // The beats on a fixed example are the same for every train, so they are checked once.
            let is_new = |beat: &&Beat| {
                beat.shown_train != ShownTrain::Other || !checked.contains(chapter.name)
            };
            let names: Vec<_> = beats.iter().filter(is_new).flat_map(check).collect();
            checked.extend(names);
            checked.insert(chapter.name);
        }
    }
    for puzzle in PUZZLES {
        let shelving = Shelving::empty(puzzle.parse().unwrap());
        let beats = script(&hardness::CHAPTER, shelving.puzzle().train(), &shelving).beats;
        checked.extend(beats.iter().flat_map(check));
    }
    for (name, _) in CHECKS {
        assert!(checked.contains(name), "no train has led to {name}");
    }
}
