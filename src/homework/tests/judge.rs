//! Compares the marks for GREEDY-PC by hand with a judge that knows only the definitions.

use super::*;
use crate::lesson::building::{Building, Decision, Mode};
use crate::model::random::random_train;
use crate::model::{Destination, Train, Triple};
use crate::story::Run;

/// A second implementation of GREEDY-PC's rules, which shares no code with the solver or with
/// [`Building`]. Destinations are numbered in the order of their first cars.
#[derive(Clone)]
struct Judge {
    /// The places of each destination's cars.
    cars: Vec<Vec<usize>>,
    /// Each pseudochain as it is written: a chain, a split destination on its own, a chain, and so
    /// on.
    pseudochains: Vec<Vec<Vec<usize>>>,
    last_decision: Option<Decision>,
    /// The members of the triples that were still to be taken when the student placed a single
    /// destination.
    passed_over: Vec<usize>,
}

impl Judge {
    fn new(train: &Train) -> Self {
        let cars = train
            .destinations()
            .map(|k| train.cars_of(k).iter().map(|car| car.index()).collect());
        Self {
            cars: cars.collect(),
            pseudochains: Vec::new(),
            last_decision: None,
            passed_over: Vec::new(),
        }
    }

    fn first(&self, k: usize) -> usize {
        self.cars[k][0]
    }

    fn last(&self, k: usize) -> usize {
        self.cars[k][self.cars[k].len() - 1]
    }

    fn overlap(&self, one: usize, other: usize) -> bool {
        self.first(one) < self.last(other) && self.first(other) < self.last(one)
    }

    fn is_splittable(&self, [a, b, c]: [usize; 3]) -> bool {
        let is_blocked = self.cars[b]
            .iter()
            .any(|&car| self.first(c) < car && car < self.last(a));
        a != b && b != c && a != c && self.overlap(a, b) && self.overlap(b, c) && !is_blocked
    }

    fn is_unvisited(&self, k: usize) -> bool {
        !self.pseudochains.concat().concat().contains(&k)
    }

    /// Returns the list T, in its order.
    fn triples(&self) -> Vec<[usize; 3]> {
        let over = |car: usize| -> Vec<usize> {
            (0..self.cars.len())
                .filter(|&k| self.first(k) <= car && car <= self.last(k))
                .collect()
        };
        let pool = (0..self.cars.concat().len())
            .rev()
            .map(over)
            .max_by_key(Vec::len)
            .unwrap();
        let pairs = pool.iter().flat_map(|&a| pool.iter().map(move |&b| (a, b)));
        let all = pairs.flat_map(|(a, b)| pool.iter().map(move |&c| [a, b, c]));
        all.filter(|&triple| self.is_splittable(triple)).collect()
    }

    fn due_triple(&self) -> Option<[usize; 3]> {
        let are_unvisited = |members: &[usize]| members.iter().all(|&k| self.is_unvisited(k));
        if let Some(Decision::Take(taken)) = self.last_decision {
            let taken = taken.members().map(Destination::index);
            let open = self
                .pseudochains
                .iter()
                .map(|row| row.concat())
                .find(|row| row.contains(&taken[1]))
                .unwrap();
            let attaches = |&[a, b, c]: &[usize; 3]| {
                (open[open.len() - 1] == a && are_unvisited(&[b, c]))
                    || (open[0] == c && are_unvisited(&[a, b]))
            };
            if let Some(next) = self
                .triples()
                .into_iter()
                .find(|triple| *triple > taken && attaches(triple))
            {
                return Some(next);
            }
        }
        self.triples()
            .into_iter()
            .find(|triple| are_unvisited(triple))
    }

    /// Returns whether the chain at `place` has room for `v`. It has if `v` overlaps no member, and
    /// each triple that `v` joins is splittable.
    fn has_room(&self, row: &[Vec<usize>], place: usize, v: usize) -> bool {
        let mut row = row.to_vec();
        if row[place].iter().any(|&member| self.overlap(member, v)) {
            return false;
        }
        row[place].push(v);
        row[place].sort_unstable();
        let triple_at = |split: usize| {
            [
                *row[split - 1].last().unwrap(),
                row[split][0],
                row[split + 1][0],
            ]
        };
        let mut triples = (1..row.len()).step_by(2).map(triple_at);
        triples.all(|triple| !triple.contains(&v) || self.is_splittable(triple))
    }

    fn due_placing(&self) -> Option<Decision> {
        let v = (0..self.cars.len()).find(|&k| self.is_unvisited(k))?;
        for (pseudochain, row) in self.pseudochains.iter().enumerate() {
            if let Some(place) = (0..row.len())
                .step_by(2)
                .find(|&place| self.has_room(row, place, v))
            {
                return Some(Decision::Join {
                    destination: Destination::at(v),
                    pseudochain,
                    chain: place / 2,
                });
            }
        }
        Some(Decision::Open(Destination::at(v)))
    }

    fn expected_decision(&self) -> Option<Decision> {
        let is_in_passes = matches!(self.last_decision, None | Some(Decision::Take(_)));
        self.due_triple()
            .filter(|_| is_in_passes)
            .map(take)
            .or_else(|| self.due_placing())
    }

    fn is_right(&self, decision: Decision) -> bool {
        match decision {
            Decision::Take(_) => self.due_triple().map(take) == Some(decision),
            Decision::Join { destination, .. } | Decision::Open(destination) => {
                self.expected_decision() == Some(decision)
                    && !self.passed_over.contains(&destination.index())
            }
        }
    }

    fn make(&mut self, decision: Decision) {
        match decision {
            Decision::Take(triple) => {
                let [a, b, c] = triple.members().map(Destination::index);
                let row_with = |k| {
                    self.pseudochains
                        .iter()
                        .position(|row| row.concat().contains(&k))
                };
                match (row_with(a), row_with(c)) {
                    (Some(row), _) => self.pseudochains[row].extend([vec![b], vec![c]]),
                    (_, Some(row)) => drop(self.pseudochains[row].splice(..0, [vec![a], vec![b]])),
                    _ => self.pseudochains.push(vec![vec![a], vec![b], vec![c]]),
                }
            }
            Decision::Join {
                destination,
                pseudochain,
                chain,
            } => {
                self.note_passed_over();
                self.pseudochains[pseudochain][2 * chain].push(destination.index());
                self.pseudochains[pseudochain][2 * chain].sort_unstable();
            }
            Decision::Open(destination) => {
                self.note_passed_over();
                self.pseudochains.push(vec![vec![destination.index()]]);
            }
        }
        self.last_decision = Some(decision);
    }

    fn note_passed_over(&mut self) {
        let mut ahead = self.clone();
        while let Some(due @ Decision::Take(triple)) = ahead.expected_decision() {
            self.passed_over
                .extend(triple.members().map(Destination::index));
            ahead.make(due);
        }
    }
}

fn take(triple: [usize; 3]) -> Decision {
    let [a, b, c] = triple.map(Destination::at);
    Decision::Take(Triple { a, b, c })
}

/// Returns a random decision, which need not be allowed. Most are joins, because only a join can
/// put overlapping members into one chain.
fn any_decision(judge: &Judge, random: &mut Random) -> Decision {
    let [a, b, c] = [0; 3].map(|_| random.below(judge.cars.len()));
    let destination = Destination::at(a);
    match random.below(5) {
        0 => take([a, b, c]),
        1 => Decision::Open(destination),
        _ => Decision::Join {
            destination,
            pseudochain: random.below(2),
            chain: random.below(3),
        },
    }
}

#[test]
fn every_verdict_after_random_slips_is_that_of_the_definitions() {
    let (mut random, mut right_after_a_slip) = (Random::new(1), 0);
    for _ in 0..1500 {
        let train = random_train(
            8 + random.below(14),
            Some(5 + random.below(5)),
            random.seed(),
        )
        .unwrap();
        let mut judge = Judge::new(&train);
        let mut building = Building::new(Run::of_greedy_pc(train), Mode::Unchecked);
        let mut wrong = Vec::new();
        while let Some(due) = judge.expected_decision() {
            let decision = if random.below(2) == 0 {
                any_decision(&judge, &mut random)
            } else {
                due
            };
            if !building.make(decision) {
                assert_ne!(decision, due);
                continue;
            }
            if judge.is_right(decision) {
                right_after_a_slip += usize::from(!wrong.is_empty());
            } else {
                wrong.push(building.decisions.len() - 1);
            }
            judge.make(decision);
        }
        let (made, train) = (
            Building::written(&building.decisions),
            building.run.train().to_text(),
        );
        let count = building.decisions.len();
        let mark = mark(&Attempt::ByHand(building));
        assert_eq!(
            mark.slips.iter().map(|slip| slip.index).collect::<Vec<_>>(),
            wrong,
            "{train}: {made}"
        );
        assert_eq!(mark.percent, 100 * (count - wrong.len()) / count);
    }
    assert!(right_after_a_slip > 1000, "{right_after_a_slip}");
}

#[test]
fn a_destination_in_a_chain_that_it_overlaps_is_one_wrong_decision() {
    let marking = marked("one-slip.json", &sample("one-slip.json"));
    let mark = &marking.rows()[0].marks[3];
    assert_eq!(
        (
            mark.percent,
            mark.slips.iter().map(|slip| slip.index).collect()
        ),
        (80, vec![2])
    );
}
