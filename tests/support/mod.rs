//! Plain reference implementations and trains, shared by the tests and the benchmarks.

use std::ops::ControlFlow;

use humpyard::{Destination, Optimum, Pool, Train, Triple};

/// The train of 50 cars in the paper's Example VI.1.
pub const EXAMPLE_VI_1: &str = "1,1,2,1,2,3,3,3,4,2,2,1,5,3,3,4,2,1,1,6,6,2,5,7,8,\
                                1,9,10,8,11,12,13,2,5,8,10,14,14,15,16,16,12,7,4,10,5,7,8,13,11";

pub fn train(text: &str) -> Train {
    humpyard::read(text).unwrap().train
}

/// A `watch` that lets the search run until it has proven the optimum.
pub fn to_the_end(_: &Optimum) -> ControlFlow<()> {
    ControlFlow::Continue(())
}

/// Returns the cells of each row of a tab-separated table, without its header.
pub fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().skip(1).map(|line| line.split('\t').collect())
}

fn is_splittable(train: &Train, a: Destination, b: Destination, c: Destination) -> bool {
    let meets = |k| train.first(k) <= train.last(b) && train.first(b) <= train.last(k);
    let blocks = |&car: &_| train.first(c) < car && car < train.last(a);
    let are_distinct = a != b && b != c && a != c;
    are_distinct && meets(a) && meets(c) && !train.cars_of(b).iter().any(blocks)
}

/// Returns the list T of the splittable triples in `pool`, found by trying every triple.
pub fn stored_triples(train: &Train, pool: &[Destination]) -> Vec<Triple> {
    let mut triples = Vec::new();
    for &a in pool {
        for &b in pool {
            for &c in pool {
                if is_splittable(train, a, b, c) {
                    triples.push(Triple { a, b, c });
                }
            }
        }
    }
    triples
}

/// A pseudochain as a list. The even indices hold the chains, and each odd index holds one split
/// destination.
type Parts = Vec<Vec<Destination>>;

/// Runs the paper's Algorithm 1 word for word, with T stored.
pub fn literal_greedy_pc(train: &Train, pool: Pool) -> humpyard::Partition {
    let pool = if pool == Pool::All {
        train.destinations().collect()
    } else {
        train.clique().members
    };
    let mut triples = stored_triples(train, &pool);
    let mut visited = vec![false; train.destination_count()];
    let mut pseudochains: Vec<Parts> = Vec::new();
    while !triples.is_empty() {
        let mut parts: Parts = Vec::new();
        for &Triple { a, b, c } in &triples {
            let is_unvisited = |k: Destination| !visited[k.index()];
            if parts.is_empty() {
                parts = vec![vec![a], vec![b], vec![c]];
            } else if parts[parts.len() - 1] == [a] && is_unvisited(b) && is_unvisited(c) {
                parts.extend([vec![b], vec![c]]);
            } else if parts[0] == [c] && is_unvisited(a) && is_unvisited(b) {
                parts.splice(..0, [vec![a], vec![b]]);
            } else {
                continue;
            }
            for k in [a, b, c] {
                visited[k.index()] = true;
            }
        }
        pseudochains.push(parts);
        triples.retain(|t| [t.a, t.b, t.c].iter().all(|k| !visited[k.index()]));
    }
    for v in train.destinations().filter(|v| !visited[v.index()]) {
        let is_added = pseudochains
            .iter_mut()
            .any(|parts| add_destination(train, parts, v));
        if !is_added {
            pseudochains.push(vec![vec![v]]);
        }
    }
    let assemble = |parts: &Parts| {
        let mut pseudochain = humpyard::Pseudochain::new(parts[0].clone());
        for pair in parts[1..].chunks(2) {
            pseudochain.append(pair[0][0], pair[1].clone());
        }
        pseudochain
    };
    humpyard::Partition::new(pseudochains.iter().map(assemble).collect())
}

/// Puts `v` into the first chain where it overlaps no member and leaves every triple splittable.
/// Returns false if there is no such chain.
fn add_destination(train: &Train, parts: &mut Parts, v: Destination) -> bool {
    for index in (0..parts.len()).step_by(2) {
        if parts[index].iter().any(|&k| train.overlap(k, v)) {
            continue;
        }
        let mut trial = parts.clone();
        trial[index].push(v);
        trial[index].sort();
        let is_splittable_at = |split: usize| {
            let a = *trial[split - 1].last().unwrap();
            is_splittable(train, a, trial[split][0], trial[split + 1][0])
        };
        if (1..trial.len()).step_by(2).all(is_splittable_at) {
            *parts = trial;
            return true;
        }
    }
    false
}
