//! The part of GREEDY-PC's current list that lies around its cursor. The list is first T, and later
//! the chains that a destination tries.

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
    pub entries: Vec<Candidate>,
    /// How many entries are left out before those in view.
    pub earlier: u64,
    /// How many entries are left out after those in view.
    pub later: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Candidate {
    pub text: Message,
    /// The entry's triple, or `None` if the entry is a chain.
    pub triple: Option<Triple>,
    /// The places of the triple's destinations in order of first car, counted from 1. They are
    /// given only while a chapter explains the order of T.
    pub ranks: Option<[usize; 3]>,
    pub status: CandidateStatus,
    pub has_cursor: bool,
    /// Whether the triple is struck out, because it has a visited destination and is removed from
    /// T.
    pub is_struck: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CandidateStatus {
    Untried,
    Taken,
    Refused,
}

/// Returns the index of the first entry in view, when there is `room` for only some of `total`.
fn window_start(cursor: u64, total: u64, room: usize) -> u64 {
    cursor
        .saturating_sub(LOOK_BACK as u64)
        .min(total.saturating_sub(room as u64))
}

impl StepState {
    /// Returns at most `room` entries around the cursor. Only GREEDY-PC's own steps have such a
    /// list.
    pub fn candidate_list(&self, room: usize) -> Option<CandidateList> {
        let Moment::Method(step) = self.moment else {
            return None;
        };
        if self.run.narration() != Narration::Pseudochains {
            return None;
        }
        let is_about_triples = step == Step::Begin || self.is_in_pass();
        Some(
            match self
                .destination_to_place(step)
                .filter(|_| !is_about_triples)
            {
                Some(destination) => self.chains_for(destination, step, room),
                None => self.triples_in_view(step == Step::Prune, room),
            },
        )
    }

    fn triples_in_view(&self, is_pruned: bool, room: usize) -> CandidateList {
        let members = if is_pruned {
            &self.before.remaining
        } else {
            &self.method_state.remaining
        };
        let train = self.train();
        let list = TripleList { train, members };
        let untried = self.next_untried();
        // A chapter may highlight a triple that is not splittable, and that one is not in T.
        let is_listed = |triple: &Triple| !is_pruned && triple.check(train).is_ok();
        let cursor = self.highlights.triple.filter(is_listed).or(untried);
        // After pruning there is no cursor, and the first triple that was kept is shown instead.
        let anchor = cursor
            .or_else(|| self.triples().iter().next())
            .or_else(|| list.iter().next());
        let Some(anchor) = anchor else {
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
        let from_anchor = [anchor].into_iter().chain(list.after(anchor));
        in_view.extend(from_anchor.take(room - in_view.len()));

        let is_taken = |triple| {
            let open = self.method_state.pseudochains.last();
            open.is_some_and(|open| open.triples().any(|held| held == triple))
        };
        let explains_order = self.highlights.counts_first_cars;
        let place_of = |k: Destination| members.partition_point(|&other| other <= k);
        let is_visited = |k: Destination| self.method_state.is_visited[k.index()];
        let entry = |&triple: &Triple| Candidate {
            text: msg!(notation, text = triples::written(train, triple)),
            triple: Some(triple),
            ranks: explains_order.then(|| triple.members().map(place_of)),
            status: match untried {
                Some(untried) if triple >= untried => CandidateStatus::Untried,
                _ if is_taken(triple) => CandidateStatus::Taken,
                _ => CandidateStatus::Refused,
            },
            has_cursor: cursor == Some(triple) && !explains_order,
            is_struck: is_pruned && triple.members().into_iter().any(is_visited),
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

    /// Returns the destination that tries the chains in this step, or else the next one that will.
    fn destination_to_place(&self, step: Step) -> Option<Destination> {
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
        let (cursor, status) = match (self.highlights.chain_attempt, step) {
            (Some(chain_attempt), _) => {
                let status = match chain_attempt.fits {
                    None => CandidateStatus::Untried,
                    Some(true) => CandidateStatus::Taken,
                    Some(false) => CandidateStatus::Refused,
                };
                (
                    chains_before(chain_attempt.pseudochain) + chain_attempt.chain,
                    status,
                )
            }
            (None, Step::RefuseDestination { tried, .. }) => {
                (chains_before(tried), CandidateStatus::Untried)
            }
            (None, Step::Open(_)) if has_place => (count, CandidateStatus::Taken),
            _ => (0, CandidateStatus::Untried),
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
        let entry = |(place, text): (usize, Message)| Candidate {
            text,
            triple: None,
            ranks: None,
            status: match place.cmp(&cursor) {
                Ordering::Less => CandidateStatus::Refused,
                Ordering::Equal => status,
                Ordering::Greater => CandidateStatus::Untried,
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

    /// Writes a character for each entry, and `>` before the entry that has the cursor.
    fn marks(list: &CandidateList) -> String {
        let mark = |entry: &Candidate| match entry.status {
            _ if entry.is_struck => "-",
            CandidateStatus::Untried => ".",
            CandidateStatus::Taken => "+",
            CandidateStatus::Refused => "x",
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
