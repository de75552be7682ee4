//! Pseudochains, partitions into them, and the plans they stand for.

use super::plan::end_of;
use super::{Car, Destination, Plan, PlanError, Train, Triple, Unsplittable};
use crate::words::{Message, msg};

/// Chains of destinations with a split destination between each two: `C1, b2, C2, …, bk, Ck`.
/// It takes one track per chain.
///
/// Unlike the paper we allow an empty chain, for a track that holds only parts of split
/// destinations. Without that, some optimal plans are no partition at all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pseudochain {
    pub(crate) chains: Vec<Vec<Destination>>,
    pub(crate) splits: Vec<Destination>,
}

impl Pseudochain {
    /// A pseudochain of one chain.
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

    /// The chains, one per track.
    pub fn chains(&self) -> &[Vec<Destination>] {
        &self.chains
    }

    /// The split destinations. Number i stands between chains i and i + 1.
    pub fn splits(&self) -> &[Destination] {
        &self.splits
    }

    /// All destinations from left to right.
    pub(crate) fn members(&self) -> impl DoubleEndedIterator<Item = Destination> {
        let with_split = |index| self.splits.get(index).copied();
        (self.chains.iter().enumerate())
            .flat_map(move |(index, chain)| chain.iter().copied().chain(with_split(index)))
    }

    /// Its first destination and its last, unless it is empty.
    pub(crate) fn ends(&self) -> Option<(Destination, Destination)> {
        Some((self.members().next()?, self.members().next_back()?))
    }

    /// The triple around split number `index`, unless a chain beside it is empty.
    pub(crate) fn triple(&self, index: usize) -> Option<Triple> {
        Some(Triple {
            a: *self.chains[index].last()?,
            b: self.splits[index],
            c: *self.chains[index + 1].first()?,
        })
    }

    /// In the notation `{2}, 1, {3}, 4, {5, 6}`.
    pub fn written(&self, train: &Train) -> String {
        let mut parts = Vec::new();
        for (index, chain) in self.chains.iter().enumerate() {
            let labels: Vec<_> = chain
                .iter()
                .map(|&k| written_label(train.label(k)))
                .collect();
            parts.push(format!("{{{}}}", labels.join(", ")));
            parts.extend(
                self.splits
                    .get(index)
                    .map(|&b| written_label(train.label(b))),
            );
        }
        parts.join(", ")
    }

    /// Its tracks. A split destination ends one track with all the cars that come late enough.
    pub(crate) fn tracks(&self, train: &Train) -> Vec<Vec<Car>> {
        let mut tracks = Vec::new();
        let mut track = Vec::new();
        for (index, chain) in self.chains.iter().enumerate() {
            track.extend(chain.iter().flat_map(|&k| train.cars_of(k)));
            let (early, late) = self
                .splits
                .get(index)
                .map(|&b| train.cars_around(b, end_of(&track)))
                .unwrap_or_default();
            track.extend(late);
            tracks.push(std::mem::replace(&mut track, early.to_vec()));
        }
        tracks
    }

    fn check(&self, train: &Train) -> Result<(), PartitionError> {
        let label = |k| train.label(k).to_owned();
        for chain in &self.chains {
            if let Some(pair) = chain
                .windows(2)
                .find(|pair| !train.has_black_arc(pair[0], pair[1]))
            {
                return Err(PartitionError::NoChain(label(pair[0]), label(pair[1])));
            }
        }
        for triple in (0..self.splits.len()).filter_map(|index| self.triple(index)) {
            // A split whose intervals do not meet gains nothing, but it does no harm either.
            if let Err(Unsplittable::Blocked(car)) = triple.check(train) {
                return Err(PartitionError::Blocked(triple.written(train), car));
            }
        }
        Ok(())
    }
}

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
    /// Two neighbours in a chain have no black arc.
    NoChain(String, String),
    /// This triple is not splittable because of this car.
    Blocked(String, Car),
    /// The tracks fail the checker, which can happen beside an empty chain.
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
    /// Gathers pseudochains. [`Partition::to_plan`] checks them.
    pub fn new(pseudochains: Vec<Pseudochain>) -> Self {
        Self { pseudochains }
    }

    /// Reads a plan as pseudochains: a destination that runs on from one track to the next is split.
    pub fn from_plan(train: &Train, plan: &Plan) -> Self {
        Self::from_tracks(train, plan.tracks())
    }

    /// The same for tracks that are still being filled.
    pub(crate) fn from_tracks<'a>(
        train: &Train,
        tracks: impl IntoIterator<Item = &'a Vec<Car>>,
    ) -> Self {
        let mut pseudochains: Vec<Pseudochain> = Vec::new();
        for track in tracks {
            let mut chain: Vec<_> = track.iter().map(|&car| train.destination_of(car)).collect();
            chain.dedup();
            match pseudochains
                .last_mut()
                .filter(|open| open.members().next_back() == chain.first().copied())
            {
                Some(open) => {
                    let split = chain.remove(0);
                    let last = open.chains.len() - 1;
                    // Over three tracks or more, a destination is already the last split.
                    match open.chains[last].pop() {
                        Some(_) => open.append(split, chain),
                        None => open.chains[last] = chain,
                    }
                }
                None => pseudochains.push(Pseudochain::new(chain)),
            }
        }
        Self { pseudochains }
    }

    /// The pseudochains in pull-out order.
    pub fn pseudochains(&self) -> &[Pseudochain] {
        &self.pseudochains
    }

    /// The number of chains, and so of tracks.
    pub fn length(&self) -> usize {
        self.pseudochains
            .iter()
            .map(|pseudochain| pseudochain.chains.len())
            .sum()
    }

    /// The pseudochains' notation, with semicolons between them.
    pub fn written(&self, train: &Train) -> String {
        self.pseudochains
            .iter()
            .map(|pseudochain| pseudochain.written(train))
            .collect::<Vec<_>>()
            .join("; ")
    }

    /// Checks the partition and lays out its tracks. An empty chain that gets no car takes none. O(n).
    ///
    /// ```
    /// let train = humpyard::read("1,2,3,1,2")?.train;
    /// let partition = humpyard::read_partition("{1}, 2, {3}", &train)?;
    /// assert_eq!(partition.to_plan(&train).unwrap().track_count(), 2);
    /// # Ok::<(), humpyard::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// With the first thing wrong.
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
        self.pseudochains
            .iter()
            .try_for_each(|pseudochain| pseudochain.check(train))?;
        let tracks = self
            .pseudochains
            .iter()
            .flat_map(|pseudochain| pseudochain.tracks(train));
        Ok(Plan::check(
            train,
            tracks.filter(|track| !track.is_empty()).collect(),
        )?)
    }
}
