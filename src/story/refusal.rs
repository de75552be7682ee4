//! The reasons why GREEDY-PC's `add` refuses a triple or a destination. They are not stored in the
//! trace, but made on demand by the same functions that `add` decides with.

use super::{Arcs, ChainAttempt, Explanation, Highlights, Moment, StepState, Verdict, triples};
use crate::model::{Destination, Track, Triple, Unsplittable};
use crate::solve::description::Narration;
use crate::solve::greedy_pc::add::{self, ChainRefusal, TripleRefusal};
use crate::solve::trace::Step;
use crate::words::{Message, msg};

/// One step can refuse millions of triples, so the page lists only the first ones.
const MOST_LISTED: usize = 200;
/// A caption gives at most this many reasons, so that it stays short enough for a phone.
const MOST_IN_CAPTION: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AddRefusal {
    /// The open pseudochain refuses a triple.
    OfTriple(Triple, TripleRefusal),
    /// One chain of one pseudochain refuses a destination.
    OfDestination {
        destination: Destination,
        pseudochain: usize,
        chain: usize,
        why: ChainRefusal,
    },
}

impl StepState {
    /// Returns the first refusals of this step, and how many there are in all.
    pub fn refusals(&self) -> (Vec<AddRefusal>, u64) {
        match self.moment {
            Moment::Method(Step::RefuseTriples { after, before }) => {
                let list = self.triples();
                let end = before.map_or_else(|| list.count(), |next| list.rank(next));
                let total = end - list.rank(after) - 1;
                let refuse = |triple| {
                    let open = self.method_state.pseudochains.last()?;
                    let why = add::triple(open, triple).err()?;
                    Some(AddRefusal::OfTriple(triple, why))
                };
                let listed = list.after(after).take(MOST_LISTED).map_while(refuse);
                (listed.collect(), total)
            }
            Moment::Method(Step::RefuseDestination { destination, tried }) => {
                let total = self.method_state.pseudochains[..tried]
                    .iter()
                    .map(|row| row.chains.len() as u64)
                    .sum();
                let all = (0..tried)
                    .flat_map(|pseudochain| self.chain_refusals(pseudochain, destination));
                (all.take(MOST_LISTED).collect(), total)
            }
            Moment::Method(Step::Join {
                destination,
                pseudochain,
                chain,
            }) if self.run.narration() == Narration::Pseudochains => (
                self.chain_refusals(pseudochain, destination)
                    .take(MOST_LISTED)
                    .collect(),
                chain as u64,
            ),
            _ => (Vec::new(), 0),
        }
    }

    /// Returns the refusals of a pseudochain's chains as they were before this step. The list ends
    /// at the first chain that takes the destination.
    pub fn chain_refusals(
        &self,
        pseudochain: usize,
        destination: Destination,
    ) -> impl Iterator<Item = AddRefusal> {
        let row = &self.before.pseudochains[pseudochain];
        (0..row.chains.len()).map_while(move |chain| {
            let why = add::destination(self.train(), row, chain, destination).err()?;
            Some(AddRefusal::OfDestination {
                destination,
                pseudochain,
                chain,
                why,
            })
        })
    }

    pub fn reason(&self, refusal: AddRefusal) -> Message {
        let train = self.train();
        match refusal {
            AddRefusal::OfTriple(triple, why) => {
                let row = self
                    .open_pseudochain
                    .expect("only an open pseudochain refuses triples")
                    + 1;
                let triple = triples::written(train, triple);
                match (why, self.open_ends()) {
                    (TripleRefusal::Visited(k), _) => {
                        msg!(refusal_visited, triple, row, visited = train.name(k))
                    }
                    (TripleRefusal::Detached, ends) => {
                        let (first, last) = ends.expect("an empty pseudochain takes any triple");
                        msg!(
                            refusal_detached,
                            triple,
                            row,
                            first = train.name(first),
                            last = train.name(last)
                        )
                    }
                }
            }
            AddRefusal::OfDestination {
                destination,
                pseudochain,
                chain,
                why,
            } => {
                let (destination, row) = (train.name(destination), pseudochain + 1);
                let chain = triples::written_chain(
                    train,
                    &self.before.pseudochains[pseudochain].chains[chain],
                );
                match why {
                    ChainRefusal::Overlaps(k)
                        if self.run.narration() == Narration::WholeDestinations =>
                    {
                        msg!(
                            refusal_track,
                            destination,
                            track = self.run.row_name(Track::at(row - 1)),
                            other = train.name(k)
                        )
                    }
                    ChainRefusal::Overlaps(k) => {
                        msg!(
                            refusal_overlap,
                            destination,
                            chain,
                            row,
                            other = train.name(k)
                        )
                    }
                    ChainRefusal::Spoils(triple, Unsplittable::Blocked(car)) => {
                        let (b, triple) = (train.name(triple.b), triples::written(train, triple));
                        msg!(refusal_blocked, chain, row, car, b, triple)
                    }
                    ChainRefusal::Spoils(triple, _) => {
                        let (b, triple) = (train.name(triple.b), triples::written(train, triple));
                        msg!(refusal_apart, destination, chain, row, b, triple)
                    }
                }
            }
        }
    }

    /// Explains one refusal on its own, as when the user chooses it from the list.
    pub fn explain_refusal(&self, refusal: AddRefusal) -> Explanation {
        let mut highlights = Highlights::default();
        refusal.highlight(&mut highlights);
        if let AddRefusal::OfDestination {
            destination,
            pseudochain,
            chain,
            ..
        } = refusal
        {
            highlights.chain_attempt = Some(ChainAttempt {
                destination,
                pseudochain,
                chain,
                fits: Some(false),
            });
        }
        Explanation::new(self.reason(refusal), highlights)
    }

    /// Returns this step with one refusal in view. The method's state is that before the step,
    /// because a destination that joins a later chain has not done so yet.
    pub fn showing_refusal(self, refusal: AddRefusal) -> Self {
        let explanation = self.explain_refusal(refusal);
        Self {
            method_state: self.before.clone(),
            ..self
        }
        .with_explanation(explanation)
    }

    /// Returns this step with as many of `refusals` in view as one picture can show.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn showing_refusals(self, refusals: &[AddRefusal]) -> Self {
        let Some((&first, others)) = refusals.split_first() else {
            return self;
        };
        let mut explanation = self.explain_refusal(first);
        self.append_reasons(&mut explanation, others);
        Self {
            method_state: self.before.clone(),
            ..self
        }
        .with_explanation(explanation)
    }

    /// Adds reasons to the caption, and returns how many it added. It stops at the second reason
    /// that needs a triple, because a picture can show only one triple.
    pub(super) fn append_reasons(
        &self,
        explanation: &mut Explanation,
        refusals: &[AddRefusal],
    ) -> usize {
        let mut told = 0;
        for &refusal in refusals.iter().take(MOST_IN_CAPTION) {
            let needs_triple = !matches!(
                refusal,
                AddRefusal::OfDestination {
                    why: ChainRefusal::Overlaps(_),
                    ..
                }
            );
            if needs_triple && explanation.highlights.triple.is_some() {
                break;
            }
            let mut highlights = explanation.highlights.clone();
            refusal.highlight(&mut highlights);
            *explanation = Explanation::new(
                explanation.caption.clone().then(self.reason(refusal)),
                highlights,
            );
            told += 1;
        }
        told
    }
}

impl AddRefusal {
    fn highlight(self, highlights: &mut Highlights) {
        match self {
            Self::OfTriple(triple, why) => {
                (highlights.triple, highlights.verdict) = (Some(triple), Verdict::Refused(why));
                highlights.arcs = Arcs::Listed;
            }
            Self::OfDestination {
                destination,
                why: ChainRefusal::Overlaps(other),
                ..
            } => {
                highlights.clashes.push((destination, other));
            }
            Self::OfDestination {
                why: ChainRefusal::Spoils(triple, _),
                ..
            } => {
                highlights.triple = Some(triple);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Method;
    use crate::testing::{run, train};

    fn lit(step_state: &StepState) -> Vec<&str> {
        let mut labels: Vec<_> = step_state
            .highlights
            .lit
            .iter()
            .map(|&k| step_state.train().label(k))
            .collect();
        labels.sort_unstable();
        labels
    }

    #[test]
    fn a_refused_triple_is_marked_as_refused_and_both_ends_are_lit() {
        let step_state = StepState::new(&run(train("1,2,3,4,5,3,4,6,2,1"), Method::GreedyPc), 10);
        assert_eq!(
            step_state.highlights.verdict,
            Verdict::Refused(TripleRefusal::Detached)
        );
        let (first, last) = step_state.open_ends().unwrap();
        assert!(
            step_state.highlights.lit.contains(&first) && step_state.highlights.lit.contains(&last)
        );
    }

    #[test]
    fn a_refused_destination_lights_what_is_to_blame_and_names_each_chain() {
        let step_state = StepState::new(&run(train("1,2,3,2,4,1,5,4,2"), Method::GreedyPc), 12);
        let (refusals, total) = step_state.refusals();
        assert_eq!((refusals.len(), total), (2, 2));
        for refusal in refusals {
            let AddRefusal::OfDestination { chain, .. } = refusal else {
                panic!("{refusal:?}")
            };
            let chosen = step_state.clone().showing_refusal(refusal);
            let member = step_state
                .train()
                .label(step_state.method_state.pseudochains[0].chains[chain][0]);
            assert!(
                chosen
                    .caption
                    .to_string()
                    .contains(&format!("{{{member}}} of P1")),
                "{}",
                chosen.caption
            );
            assert!(
                lit(&chosen)
                    .iter()
                    .all(|label| lit(&step_state).contains(label))
            );
            assert_eq!(
                chosen.highlights.clashes.len() + chosen.highlights.triple.iter().len(),
                1
            );
        }
    }
}
