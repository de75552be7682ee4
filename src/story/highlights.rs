//! What the pictures highlight at one step, and the caption that goes with it.

use super::Illustration;
use crate::model::{Car, Destination, Triple};
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::words::Message;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Highlights {
    /// The destinations that stay bright. If the list is not empty, all others fade.
    pub lit: Vec<Destination>,
    pub triple: Option<Triple>,
    pub verdict: Verdict,
    /// What the reader has chosen or is asked about: a triple, its start, or a destination. The
    /// pictures mark these, but only `triple` makes them show whether something is splittable.
    pub chosen: Vec<Destination>,
    /// Pairs that overlap, and so cannot share a track.
    pub clashes: Vec<(Destination, Destination)>,
    /// Pairs in which the second destination can follow the first on one track.
    pub follows: Vec<(Destination, Destination)>,
    pub chain_attempt: Option<ChainAttempt>,
    pub car: Option<Car>,
    /// A car's place before it was moved, and after.
    pub moved: Option<(Car, Car)>,
    /// Whether the first cars of the lit destinations are numbered, to explain the order of T.
    pub counts_first_cars: bool,
    /// Whether the first car at which ω intervals overlap is marked.
    pub shows_clique: bool,
    /// A note that replaces the usual one at the foot of the intervals or the routes.
    pub note: Option<Message>,
    /// A note that replaces the usual one at the foot of the yard.
    pub yard_note: Option<Message>,
    pub arcs: Arcs,
    /// The destination whose arcs are highlighted, in a graph with too many arcs to follow.
    pub emphasised: Option<Destination>,
    pub illustration: Option<Illustration>,
}

/// An attempt to put a destination into one chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ChainAttempt {
    pub destination: Destination,
    pub pseudochain: usize,
    pub chain: usize,
    /// Whether the chain takes the destination, or `None` while the learner is asked that.
    pub fits: Option<bool>,
}

/// What the pictures show of the highlighted triple.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Verdict {
    /// They show the cut if the triple is splittable, and otherwise the car in the way.
    #[default]
    ByTheRule,
    /// They show the same, and also draw the triple's arcs blue where other triples cause them.
    AgainstTheGraph,
    /// They do not show whether it is splittable or taken, because the learner is asked that.
    Withheld,
    /// They show that the triple is splittable, but that the open pseudochain does not take it.
    Refused(TripleRefusal),
}

/// Which of the graph's arcs are in view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Arcs {
    None,
    Black,
    /// Black and blue arcs are drawn, and the blue ones stand out.
    Blue,
    /// Black and blue arcs are drawn faintly.
    #[default]
    Backdrop,
    /// The blue arcs of T stand out, and most of all those that could extend the open pseudochain.
    Listed,
}

impl Highlights {
    pub fn on(lit: impl Into<Vec<Destination>>) -> Self {
        Self {
            lit: lit.into(),
            ..Self::default()
        }
    }

    pub fn showing(illustration: impl Into<Illustration>) -> Self {
        Self {
            illustration: Some(illustration.into()),
            ..Self::default()
        }
    }

    pub fn on_triple(triple: Triple, verdict: Verdict) -> Self {
        Self {
            triple: Some(triple),
            verdict,
            ..Self::on(triple.members())
        }
    }

    pub fn with_arcs(self, arcs: Arcs) -> Self {
        Self { arcs, ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Explanation {
    pub caption: Message,
    pub highlights: Highlights,
}

impl Explanation {
    /// Pairs a caption with highlights, and lights every destination that the caption names.
    pub fn new(caption: Message, mut highlights: Highlights) -> Self {
        for named in caption.destinations().into_iter().map(Destination::at) {
            if !highlights.lit.contains(&named) {
                highlights.lit.push(named);
            }
        }
        Self {
            caption,
            highlights,
        }
    }

    /// Pairs a caption with highlights in which no destination fades.
    pub fn all_lit(caption: Message, highlights: Highlights) -> Self {
        Self {
            caption,
            highlights: Highlights {
                lit: Vec::new(),
                ..highlights
            },
        }
    }
}
