//! Pseudochains, partitions into them, and the plans they stand for.

use super::plan::end_of;
use super::{Car, Destination, Plan, PlanError, Train, Triple, Unsplittable};
use crate::words::{Message, msg};

/// Chains of destinations, with a split destination between each two: `C1, b2, C2, …, bk, Ck`. A
/// pseudochain takes one track per chain.
///
/// Unlike the paper, this crate allows an empty chain. It stands for a track that holds only parts
/// of split destinations. Without empty chains, some optimal plans could not be written as a
/// partition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pseudochain {
    pub(crate) chains: Vec<Vec<Destination>>,
    pub(crate) splits: Vec<Destination>,
}

impl Pseudochain {
    /// Returns a pseudochain that consists of one chain.
    pub fn new(chain: Vec<Destination>) -> Self {
        Self {
            chains: vec![chain],
            splits: Vec::new(),
        }
    }

    /// Adds a split destination and a further chain at the end.
    pub fn append(&mut self, split: Destination, chain: Vec<Destination>) {
        self.splits.push(split);
        self.chains.push(chain);
    }

    pub(crate) fn prepend(&mut self, chain: Vec<Destination>, split: Destination) {
        self.chains.insert(0, chain);
        self.splits.insert(0, split);
    }

    /// Returns the chains. Each takes one track.
    pub fn chains(&self) -> &[Vec<Destination>] {
        &self.chains
    }

    /// Returns the split destinations. Split number i stands between chains i and i + 1.
    pub fn splits(&self) -> &[Destination] {
        &self.splits
    }

    /// Returns all destinations from left to right, including the split ones.
    pub(crate) fn members(&self) -> impl DoubleEndedIterator<Item = Destination> {
        let chains = self.chains.iter().enumerate();
        chains.flat_map(move |(index, chain)| {
            let following_split = self.splits.get(index);
            chain.iter().chain(following_split).copied()
        })
    }

    /// Returns the first destination and the last, or `None` if the pseudochain is empty.
    pub(crate) fn ends(&self) -> Option<(Destination, Destination)> {
        Some((self.members().next()?, self.members().next_back()?))
    }

    /// Returns the triple around each split that has no empty chain beside it.
    pub(crate) fn triples(&self) -> impl Iterator<Item = Triple> {
        (0..self.splits.len()).filter_map(|index| self.triple(index))
    }

    /// Returns the triple around split number `index`, or `None` if a chain beside it is empty.
    pub(crate) fn triple(&self, index: usize) -> Option<Triple> {
        Some(Triple {
            a: *self.chains[index].last()?,
            b: self.splits[index],
            c: *self.chains[index + 1].first()?,
        })
    }

    /// Writes the pseudochain in the notation `{2}, 1, {3}, 4, {5, 6}`.
    pub fn written(&self, train: &Train) -> String {
        let label = |&k: &Destination| written_label(train.label(k));
        let mut parts = Vec::new();
        for (index, chain) in self.chains.iter().enumerate() {
            let labels: Vec<_> = chain.iter().map(label).collect();
            parts.push(format!("{{{}}}", labels.join(", ")));
            if let Some(split) = self.splits.get(index) {
                parts.push(label(split));
            }
        }
        parts.join(", ")
    }

    /// Lays the pseudochain out on tracks. The cars of a split destination that arrive after a
    /// chain's last car end that chain's track. Its earlier cars start the next track.
    pub(crate) fn tracks(&self, train: &Train) -> Vec<Vec<Car>> {
        let mut tracks = Vec::new();
        let mut track = Vec::new();
        for (index, chain) in self.chains.iter().enumerate() {
            track.extend(chain.iter().flat_map(|&k| train.cars_of(k)));
            let (early, late) = match self.splits.get(index) {
                Some(&split) => train.cars_around(split, end_of(&track)),
                None => Default::default(),
            };
            track.extend(late);
            tracks.push(std::mem::replace(&mut track, early.to_vec()));
        }
        tracks
    }

    /// Checks that each chain has its black arcs, and that no car blocks a split.
    fn check(&self, train: &Train) -> Result<(), PartitionError> {
        let label = |k| train.label(k).to_owned();
        for chain in &self.chains {
            for &[ahead, behind] in chain.array_windows() {
                if !train.has_black_arc(ahead, behind) {
                    return Err(PartitionError::NoChain(label(ahead), label(behind)));
                }
            }
        }
        for triple in self.triples() {
            // `Unsplittable::Apart` is accepted. Such a split gains nothing, but it does no harm.
            if let Err(Unsplittable::Blocked(car)) = triple.check(train) {
                return Err(PartitionError::Blocked(triple.written(train), car));
            }
        }
        Ok(())
    }
}

/// Puts `label` in quotes if the reader could take a part of it for notation.
fn written_label(label: &str) -> String {
    let needs_quotes =
        label.contains([',', ';', '{', '}', '"']) || label.starts_with(['\'', '‘', '“', '”', '„']);
    if needs_quotes {
        serde_json::to_string(label).unwrap_or_default()
    } else {
        label.to_owned()
    }
}

/// Pseudochains that together hold each destination once.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Partition {
    pub(crate) pseudochains: Vec<Pseudochain>,
}

/// The first thing wrong with a partition. Destinations are given by their labels.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[error("{}", self.message())]
pub enum PartitionError {
    /// A destination is named twice.
    Repeated(String),
    /// A destination is left out.
    Missing(String),
    /// These two neighbours in a chain have no black arc.
    NoChain(String, String),
    /// This triple is not splittable because of this car.
    Blocked(String, Car),
    /// The tracks fail [`Plan::check`]. This can happen beside an empty chain, where there is no
    /// triple to test.
    #[error(transparent)]
    Plan(#[from] PlanError),
}

impl PartitionError {
    pub(crate) fn message(&self) -> Message {
        match self.clone() {
            Self::Repeated(destination) => msg!(partition_repeated, destination),
            Self::Missing(destination) => msg!(partition_missing, destination),
            Self::NoChain(first, second) => msg!(partition_no_chain, first, second),
            Self::Blocked(triple, car) => msg!(partition_blocked, triple, car),
            Self::Plan(error) => error.message(),
        }
    }
}

impl Partition {
    /// Makes a partition of `pseudochains` without checking them. [`Partition::to_plan`] does that.
    pub fn new(pseudochains: Vec<Pseudochain>) -> Self {
        Self { pseudochains }
    }

    /// Reads a plan as pseudochains. A destination that ends one track and starts the next is a
    /// split destination.
    pub fn from_plan(train: &Train, plan: &Plan) -> Self {
        Self::from_tracks(train, plan.tracks())
    }

    /// Does the same as [`Self::from_plan`] for tracks that are still being filled.
    pub(crate) fn from_tracks<'a>(
        train: &Train,
        tracks: impl IntoIterator<Item = &'a Vec<Car>>,
    ) -> Self {
        let mut pseudochains: Vec<Pseudochain> = Vec::new();
        for track in tracks {
            let mut chain: Vec<_> = track.iter().map(|&car| train.destination_of(car)).collect();
            chain.dedup();
            let continued = pseudochains
                .last_mut()
                .filter(|previous| previous.members().next_back() == chain.first().copied());
            let Some(pseudochain) = continued else {
                pseudochains.push(Pseudochain::new(chain));
                continue;
            };
            let split = chain.remove(0);
            let last = pseudochain.chains.len() - 1;
            if pseudochain.chains[last].pop().is_some() {
                pseudochain.append(split, chain);
            } else {
                // The destination stands on three tracks or more, so it is the last split already.
                pseudochain.chains[last] = chain;
            }
        }
        Self { pseudochains }
    }

    /// Returns the pseudochains in pull-out order.
    pub fn pseudochains(&self) -> &[Pseudochain] {
        &self.pseudochains
    }

    /// Returns the number of chains, which is also the number of tracks.
    pub fn length(&self) -> usize {
        self.pseudochains
            .iter()
            .map(|pseudochain| pseudochain.chains.len())
            .sum()
    }

    /// Writes the pseudochains with semicolons between them, as in `{1}, 2, {3}; {4}`.
    pub fn written(&self, train: &Train) -> String {
        self.pseudochains
            .iter()
            .map(|pseudochain| pseudochain.written(train))
            .collect::<Vec<_>>()
            .join("; ")
    }

    /// Checks the partition and lays it out on tracks. An empty chain that gets no car takes no
    /// track. Takes O(n) time.
    ///
    /// ```
    /// let train = humpyard::read("1,2,3,1,2")?.train;
    /// let partition = humpyard::read_partition("{1}, 2, {3}", &train)?;
    /// assert_eq!(partition.to_plan(&train).unwrap().track_count(), 2);
    /// # Ok::<(), humpyard::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// Returns the first thing wrong with the partition.
    pub fn to_plan(&self, train: &Train) -> Result<Plan, PartitionError> {
        let mut named = vec![false; train.destination_count()];
        for k in self.pseudochains.iter().flat_map(Pseudochain::members) {
            if std::mem::replace(&mut named[k.index()], true) {
                return Err(PartitionError::Repeated(train.label(k).to_owned()));
            }
        }
        if let Some(k) = train.destinations().find(|k| !named[k.index()]) {
            return Err(PartitionError::Missing(train.label(k).to_owned()));
        }
        let mut tracks = Vec::new();
        for pseudochain in &self.pseudochains {
            pseudochain.check(train)?;
            tracks.extend(pseudochain.tracks(train));
        }
        tracks.retain(|track| !track.is_empty());
        Ok(Plan::check(train, tracks)?)
    }
}
