//! The list that GREEDY-PC is working through, around its cursor: T, and then the chains that a
//! destination tries.

use std::cmp::Ordering;

use super::{Moment, StepState, Verdict, triples};
use crate::model::{Destination, Triple, TripleList};
use crate::solve::description::Narration;
use crate::solve::trace::Step;
use crate::words::{Argument, Message, msg};

/// How many entries stay in view behind the cursor.
const LOOK_BACK: usize = 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CandidateList {
    pub heading: Message,
    pub entries: Vec<Entry>,
    /// How many are left out before the entries, and after them.
    pub earlier: u64,
    pub later: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    pub text: Message,
    /// Unless it is a chain.
    pub triple: Option<Triple>,
    /// Of a triple's members within T, from 1, where its order is being explained.
    pub ranks: Option<[usize; 3]>,
    pub fate: Fate,
    pub has_cursor: bool,
    /// It has a visited destination, and leaves T.
    pub is_struck: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fate {
    Untried,
    Taken,
    Refused,
}

/// The first of `room` entries in view, out of `total`.
fn window_start(cursor: u64, total: u64, room: usize) -> u64 {
    cursor
        .saturating_sub(LOOK_BACK as u64)
        .min(total.saturating_sub(room as u64))
}

impl StepState {
    /// With at most `room` entries. Only GREEDY-PC's own steps have one.
    pub fn candidate_list(&self, room: usize) -> Option<CandidateList> {
        let Moment::Method(step) = self.moment else {
            return None;
        };
        if self.run.narration() != Narration::Pseudochains {
            return None;
        }
        let is_about_triples = step == Step::Begin || self.is_in_pass();
        Some(match self.seeker(step).filter(|_| !is_about_triples) {
            Some(destination) => self.chains_for(destination, step, room),
            None => self.triples_in_view(step == Step::Prune, room),
        })
    }

    fn triples_in_view(&self, is_pruned: bool, room: usize) -> CandidateList {
        let members = if is_pruned {
            &self.before.remaining
        } else {
            &self.method_state.remaining
        };
        let (list, untried) = (
            TripleList {
                train: self.train(),
                members,
            },
            self.next_untried(),
        );
        let cursor = self
            .highlights
            .triple
            .filter(|triple| !is_pruned && triple.check(self.train()).is_ok());
        let cursor = cursor.or(untried);
        let first_kept = || self.triples().iter().next();
        let Some(anchor) = cursor.or_else(first_kept).or_else(|| list.iter().next()) else {
            let is_finished = self.moment == Moment::Method(Step::Finish);
            let heading = if is_finished {
                msg!(worklist_finished)
            } else {
                msg!(worklist_empty)
            };
            return CandidateList {
                heading,
                entries: Vec::new(),
                earlier: 0,
                later: 0,
            };
        };
        let (total, rank) = (list.count(), list.rank(anchor));
        let earlier = window_start(rank, total, room);
        let mut in_view: Vec<_> = list
            .before(anchor)
            .take((rank - earlier) as usize)
            .collect();
        in_view.reverse();
        in_view.extend(
            [anchor]
                .into_iter()
                .chain(list.after(anchor))
                .take(room - in_view.len()),
        );

        let is_taken = |triple| {
            let open = self.method_state.pseudochains.last();
            open.is_some_and(|open| {
                (0..open.splits.len()).any(|index| open.triple(index) == Some(triple))
            })
        };
        let explains_order = self.highlights.counts_first_cars;
        let entry = |&triple: &Triple| Entry {
            text: msg!(notation, text = triples::written(self.train(), triple)),
            triple: Some(triple),
            ranks: explains_order.then(|| {
                triple
                    .members()
                    .map(|k| members.partition_point(|&other| other <= k))
            }),
            fate: match untried {
                Some(untried) if triple >= untried => Fate::Untried,
                _ if is_taken(triple) => Fate::Taken,
                _ => Fate::Refused,
            },
            has_cursor: cursor == Some(triple) && !explains_order,
            is_struck: is_pruned
                && triple
                    .members()
                    .iter()
                    .any(|k| self.method_state.is_visited[k.index()]),
        };
        CandidateList {
            heading: if is_pruned {
                msg!(worklist_pruned, total, left = self.triples().count())
            } else {
                msg!(worklist_triples, total)
            },
            entries: in_view.iter().map(entry).collect(),
            earlier,
            later: total - earlier - in_view.len() as u64,
        }
    }

    /// The destination that is looking for a chain, or is the next to.
    fn seeker(&self, step: Step) -> Option<Destination> {
        match step {
            Step::RefuseDestination { destination, .. } => Some(destination),
            Step::Join { destination, .. } | Step::Open(destination) if !self.is_asking() => {
                Some(destination)
            }
            _ => self
                .train()
                .destinations()
                .find(|k| !self.method_state.is_visited[k.index()]),
        }
    }

    fn is_asking(&self) -> bool {
        self.highlights.verdict == Verdict::Withheld
    }

    fn chains_for(&self, destination: Destination, step: Step, room: usize) -> CandidateList {
        let has_place = self.method_state.is_visited[destination.index()];
        let rows = if has_place {
            &self.before.pseudochains
        } else {
            &self.method_state.pseudochains
        };
        let chains_before = |row: usize| {
            rows[..row]
                .iter()
                .map(|row| row.chains.len())
                .sum::<usize>()
        };
        let count = chains_before(rows.len());
        let (cursor, fate) = match (self.highlights.trial, step) {
            (Some(trial), _) => (
                chains_before(trial.pseudochain) + trial.chain,
                trial.fits.map_or(Fate::Untried, |fits| {
                    if fits { Fate::Taken } else { Fate::Refused }
                }),
            ),
            (None, Step::RefuseDestination { tried, .. }) => (chains_before(tried), Fate::Untried),
            (None, Step::Open(_)) if has_place => (count, Fate::Taken),
            _ => (0, Fate::Untried),
        };
        let chains = rows
            .iter()
            .enumerate()
            .flat_map(|(index, row)| row.chains.iter().map(move |chain| (index, chain)));
        let chain_text = |(index, chain): (usize, &Vec<Destination>)| {
            let chain: Argument = triples::written_chain(self.train(), chain);
            msg!(worklist_chain, row = index + 1, chain)
        };
        let earlier = window_start(cursor as u64, count as u64 + 1, room) as usize;
        let texts = chains
            .skip(earlier)
            .map(chain_text)
            .chain([msg!(worklist_new_row, row = rows.len() + 1)]);
        let entry = |(place, text): (usize, Message)| Entry {
            text,
            triple: None,
            ranks: None,
            fate: match place.cmp(&cursor) {
                Ordering::Less => Fate::Refused,
                Ordering::Equal => fate,
                Ordering::Greater => Fate::Untried,
            },
            has_cursor: place == cursor,
            is_struck: false,
        };
        let entries: Vec<_> = (earlier..).zip(texts).take(room).map(entry).collect();
        CandidateList {
            heading: msg!(
                worklist_chains,
                destination = self.train().name(destination)
            ),
            earlier: earlier as u64,
            later: (count + 1 - earlier - entries.len()) as u64,
            entries,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::examples::{EXAMPLE_VI_1, SHORT_LIST};
    use crate::solve::Method;
    use crate::story::Phase;
    use crate::testing::{run, small_trains, train};

    /// A character per entry, with the cursor before its own.
    fn marks(list: &CandidateList) -> String {
        let mark = |entry: &Entry| match entry.fate {
            _ if entry.is_struck => "-",
            Fate::Untried => ".",
            Fate::Taken => "+",
            Fate::Refused => "x",
        };
        list.entries
            .iter()
            .flat_map(|entry| [if entry.has_cursor { ">" } else { "" }, mark(entry)])
            .collect()
    }

    #[test]
    fn entries_are_ticked_refused_and_struck_out_in_turn() {
        let run = run(train(SHORT_LIST), Method::GreedyPc);
        let lists = run
            .steps_in(Phase::Algorithm)
            .map(|step| StepState::new(&run, step).candidate_list(6).unwrap());
        assert_eq!(
            lists.map(|list| marks(&list)).collect::<Vec<_>>(),
            [
                ">......", ">......", ">+.....", "+>x....", "+x>+...", "+x+>xxx", "------",
                ">....", "xx>+.", ""
            ]
        );
    }

    #[test]
    fn a_long_list_shows_the_part_of_t_around_the_cursor() {
        for train in small_trains(120).chain([train(EXAMPLE_VI_1)]) {
            let run = run(train, Method::GreedyPc);
            for step_state in run
                .steps_in(Phase::Algorithm)
                .map(|step| StepState::new(&run, step))
            {
                let list = step_state.candidate_list(5).unwrap();
                let Some(triple) = step_state
                    .highlights
                    .triple
                    .filter(|_| step_state.is_in_pass())
                else {
                    continue;
                };
                let written = |triple| {
                    msg!(
                        notation,
                        text = triples::written(step_state.train(), triple)
                    )
                };
                let whole: Vec<_> = step_state.triples().iter().map(written).collect();
                let shown: Vec<_> = list
                    .entries
                    .iter()
                    .map(|entry| entry.text.clone())
                    .collect();
                assert_eq!(
                    shown,
                    whole[list.earlier as usize..whole.len() - list.later as usize]
                );
                assert_eq!(
                    list.entries
                        .iter()
                        .find(|entry| entry.has_cursor)
                        .unwrap()
                        .text,
                    written(triple)
                );
            }
        }
    }
}
