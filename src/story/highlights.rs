//! What the pictures bring out at one step, and the caption that goes with it.

use super::Illustration;
use crate::model::{Car, Destination, Triple};
use crate::solve::greedy_pc::add::TripleRefusal;
use crate::words::Message;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Highlights {
    /// If there are any, all other destinations fade.
    pub lit: Vec<Destination>,
    pub triple: Option<Triple>,
    pub verdict: Verdict,
    /// What the learner has chosen or is asked about: a triple, its start, or a destination. No rule is drawn.
    pub chosen: Vec<Destination>,
    /// Pairs that overlap, and so cannot share a track.
    pub clashes: Vec<(Destination, Destination)>,
    /// Pairs of which the second can follow the first.
    pub follows: Vec<(Destination, Destination)>,
    pub trial: Option<Trial>,
    pub car: Option<Car>,
    /// A car's place before it was moved, and after.
    pub moved: Option<(Car, Car)>,
    /// Numbers the first cars of those lit, since T is sorted by them.
    pub counts_first_cars: bool,
    /// Marks the busiest car.
    pub shows_clique: bool,
    /// In the yard, the outgoing train as it should become.
    pub shows_goal: bool,
    /// What the intervals or the routes say at their foot, in place of their own note.
    pub note: Option<Message>,
    /// The same for the yard.
    pub yard_note: Option<Message>,
    pub arcs: Arcs,
    /// The node whose arcs stand out from a crowd.
    pub hub: Option<Destination>,
    pub illustration: Option<Illustration>,
}

/// A destination at the door of one chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Trial {
    pub destination: Destination,
    pub pseudochain: usize,
    pub chain: usize,
    /// `None` while that is the question.
    pub fits: Option<bool>,
}

/// What is shown of the spotlit triple.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Verdict {
    /// The cut, or the car in the way.
    #[default]
    ByTheRule,
    /// The same, but its arcs are blue wherever other triples make them so.
    AgainstTheGraph,
    /// Nothing yet, for a question.
    Withheld,
    /// It is splittable, but the open pseudochain does not take it.
    Refused(TripleRefusal),
}

/// Which of the graph's arcs are in view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Arcs {
    None,
    Black,
    /// Both kinds, the blue ones foremost.
    Blue,
    /// Both kinds, as a backdrop.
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
    /// Whatever the caption names is lit as well.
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

    /// Nothing fades.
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
