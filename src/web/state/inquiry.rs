//! Choosing the destinations that the reader asks about in the graph. The link holds the choice.

use super::Timeline;
use crate::link::Link;
use crate::model::{Destination, Triple};
use crate::scene::GraphPart;

#[derive(Clone, Copy, Debug)]
pub(crate) enum InquiryAction {
    /// Asks about the triple of the current step, or else about an example.
    Begin,
    /// Asks about an arc, or adds a node to the question. A node that is in it already is removed,
    /// and a fourth node begins a new question.
    Choose(GraphPart),
    /// Gives a destination the role a, b or c, by the role's index.
    Assign(usize, Destination),
    End,
}

impl InquiryAction {
    /// Returns the link with the question as it is after this action.
    pub(super) fn applied_to(self, link: &Link, timeline: &Timeline) -> Link {
        let mut chosen = if timeline.is_inquiring() {
            link.inquiry.clone()
        } else {
            Vec::new()
        };
        let role_of =
            |chosen: &[usize], k: Destination| chosen.iter().position(|&i| i == k.index());
        match self {
            Self::Begin => chosen = first_question(timeline),
            Self::Choose(GraphPart::Arc(from, to)) => chosen = vec![from.index(), to.index()],
            Self::Choose(GraphPart::Node(k)) => match role_of(&chosen, k) {
                Some(role) => _ = chosen.remove(role),
                None if chosen.len() == 3 => chosen = vec![k.index()],
                None => chosen.push(k.index()),
            },
            Self::Assign(role, k) => match role_of(&chosen, k) {
                Some(old_role) if role < chosen.len() => chosen.swap(role, old_role),
                Some(_) => {}
                None if role < chosen.len() => chosen[role] = k.index(),
                None => chosen.push(k.index()),
            },
            Self::End => chosen.clear(),
        }
        Link {
            inquiry: chosen,
            ..link.clone()
        }
    }
}

fn first_question(timeline: &Timeline) -> Vec<usize> {
    let (run, highlights) = (timeline.run(), &timeline.step_state().highlights);
    let triple = highlights.triple.or_else(|| run.examples().next());
    match triple.map(Triple::members) {
        Some(members) => members.map(Destination::index).to_vec(),
        None => (0..run.train().destination_count().min(3)).collect(),
    }
}
