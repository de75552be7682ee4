//! GREEDY-PC, Algorithm 1 of Dörpinghaus and Schrader (2018).

pub(crate) mod add;
pub(crate) mod description;
mod pass;

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use self::pass::Pass;
use super::UnknownName;
use super::trace::{Step, Trace};
use crate::model::{Destination, Partition, Pseudochain, Train, TripleList};

/// The destinations among which GREEDY-PC looks for splittable triples.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Pool {
    /// Those over the leftmost busiest car, as in the paper's Algorithm 1.
    #[default]
    Clique,
    /// Every destination, as in the text of its Section VII.
    All,
}

impl Pool {
    /// `clique` or `all`, as the command line and links spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Clique => "clique",
            Self::All => "all",
        }
    }

    pub(crate) fn members(self, train: &Train) -> Vec<Destination> {
        match self {
            Self::Clique => train.clique().members,
            Self::All => train.destinations().collect(),
        }
    }
}

impl FromStr for Pool {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let known = [Self::Clique, Self::All]
            .into_iter()
            .find(|pool| pool.name() == name);
        known.ok_or_else(|| UnknownName::new(name, "clique or all"))
    }
}

/// Partitions the destinations into pseudochains: first by stringing splittable triples together,
/// then by fitting each remaining destination into the first chain that takes it.
///
/// The triples are sought among `pool`. [`Partition::to_plan`] lays the result out on tracks.
///
/// # Complexity
/// O(n + d² log n) time and O(n) space. The list T of triples is never stored.
///
/// ```
/// use humpyard::{Pool, greedy_pc};
///
/// // Five intervals overlap, but splitting 1 and 4 brings the train down to three tracks.
/// let train = humpyard::read("1,2,3,4,5,3,4,6,2,1")?.train;
/// assert_eq!(greedy_pc(&train, Pool::Clique).written(&train), "{2}, 1, {3}, 4, {5, 6}");
/// # Ok::<(), humpyard::ReadError>(())
/// ```
pub fn greedy_pc(train: &Train, pool: Pool) -> Partition {
    run(train, pool, &mut ())
}

/// [`greedy_pc`], with each decision recorded in `trace`.
pub(crate) fn run(train: &Train, pool: Pool, trace: &mut impl Trace) -> Partition {
    let mut visited = vec![false; train.destination_count()];
    let mut pseudochains = Vec::new();
    // T is the list of splittable triples among these.
    let mut remaining = pool.members(train);
    trace.record(Step::Begin);

    // T only shrinks, so its first triple never moves back.
    let mut earliest = Destination::at(0);
    loop {
        let list = TripleList {
            train,
            members: &remaining,
        };
        let Some(first) = remaining
            .iter()
            .filter(|&&a| a >= earliest)
            .find_map(|&a| list.row(a).next())
        else {
            break;
        };
        earliest = first.a;
        trace.record(Step::BeginPass);
        let pseudochain = Pass::over(&list, first, trace);
        for k in pseudochain.members() {
            visited[k.index()] = true;
        }
        pseudochains.push(pseudochain);
        remaining.retain(|k| !visited[k.index()]);
        trace.record(Step::Prune);
    }
    trace.record(Step::EndPasses);

    for v in train.destinations().filter(|v| !visited[v.index()]) {
        place(train, &mut pseudochains, v, trace);
    }
    trace.record(Step::Finish);
    Partition::new(pseudochains)
}

/// Lines 17 to 25: into the first chain that takes `destination`, or else a new pseudochain.
pub(super) fn place(
    train: &Train,
    pseudochains: &mut Vec<Pseudochain>,
    destination: Destination,
    trace: &mut impl Trace,
) {
    let fit = add::first_fit(train, pseudochains, destination);
    let tried = fit.map_or(pseudochains.len(), |(index, ..)| index);
    if tried > 0 {
        trace.record(Step::RefuseDestination { destination, tried });
    }
    if let Some((pseudochain, chain, place)) = fit {
        pseudochains[pseudochain].chains[chain].insert(place, destination);
        trace.record(Step::Join {
            destination,
            pseudochain,
            chain,
        });
    } else {
        pseudochains.push(Pseudochain::new(vec![destination]));
        trace.record(Step::Open(destination));
    }
}
