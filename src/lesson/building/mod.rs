//! A partition that the learner builds, one decision at a time. The solver's own `add` decides what holds.

mod departure;
mod notation;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::model::{Destination, Partition, Pseudochain, Triple};
use crate::solve::greedy_pc::add::{self, TripleRefusal};
use crate::solve::trace::{End, Step};
use crate::story::{
    Arcs, Board, Moment, Phase, Refusal, Run, Spotlight, Still, Telling, Trial, Verdict, triples,
};
use crate::words::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Decision {
    Take(Triple),
    Join { destination: Destination, pseudochain: usize, chain: usize },
    Open(Destination),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Building {
    /// GREEDY-PC on the train.
    pub run: Rc<Run>,
    /// Whether only GREEDY-PC's own decisions count.
    pub follows_greedy_pc: bool,
    pub pseudochains: Vec<Pseudochain>,
    pub decisions: Vec<Decision>,
}

/// Why a decision is not made.
#[derive(Clone, Debug)]
pub(crate) struct Objection {
    /// The building as it stands, with the reason drawn and told.
    pub still: Rc<Still>,
    /// It would hold, but GREEDY-PC decides otherwise.
    pub is_departure: bool,
}

impl Building {
    pub fn new(run: Rc<Run>, follows_greedy_pc: bool) -> Self {
        Self { run, follows_greedy_pc, pseudochains: Vec::new(), decisions: Vec::new() }
    }

    pub fn with(&self, decision: Decision) -> Result<Self, Objection> {
        let refused = |still| Objection { still, is_departure: false };
        let pseudochains = self.pseudochains_after(decision).map_err(refused)?;
        if self.follows_greedy_pc
            && let Some(telling) = self.departure(decision)
        {
            return Err(Objection { still: Rc::new(self.still().retold(telling)), is_departure: true });
        }
        let decisions = [&self.decisions[..], &[decision]].concat();
        Ok(Self { pseudochains, decisions, ..self.clone() })
    }

    /// The index of the pseudochain that has `destination`.
    pub fn row_of(&self, destination: Destination) -> Option<usize> {
        self.pseudochains.iter().position(|row| row.members().any(|member| member == destination))
    }

    /// The decision that puts `destination` into the chain that has `member`.
    pub fn joining(&self, destination: Destination, member: Destination) -> Option<Decision> {
        let pseudochain = self.row_of(member)?;
        let chain = self.pseudochains[pseudochain].chains.iter().position(|chain| chain.contains(&member))?;
        Some(Decision::Join { destination, pseudochain, chain })
    }

    /// Once every destination has its place.
    pub fn partition(&self) -> Option<Partition> {
        let is_complete = self.run.train().destinations().all(|k| self.row_of(k).is_some());
        is_complete.then(|| Partition::new(self.pseudochains.clone()))
    }

    /// GREEDY-PC's decisions, each with its step.
    fn greedy_decisions(&self) -> impl Iterator<Item = (usize, Decision)> {
        self.run.steps_in(Phase::Algorithm).filter_map(|step| match self.run.moments[step] {
            Moment::Method(Step::AddTriple(triple, _)) => Some((step, Decision::Take(triple))),
            Moment::Method(Step::Join { destination, pseudochain, chain }) => {
                Some((step, Decision::Join { destination, pseudochain, chain }))
            }
            Moment::Method(Step::Open(destination)) => Some((step, Decision::Open(destination))),
            _ => None,
        })
    }

    /// What GREEDY-PC does next, if this building follows it.
    pub fn due(&self) -> Option<Decision> {
        Some(self.greedy_decisions().nth(self.decisions.len()).filter(|_| self.follows_greedy_pc)?.1)
    }

    /// What has been built, with the last decision drawn and told.
    pub fn still(&self) -> Still {
        let (start, last) = (self.run.start_of(Phase::Algorithm), self.decisions.len().checked_sub(1));
        if self.follows_greedy_pc {
            let step =
                last.and_then(|last| self.greedy_decisions().nth(last)).map_or(start, |(step, _)| step);
            let still = Still::new(&self.run, step);
            let spotlight = Spotlight { lit: Vec::new(), ..still.spotlight.clone() };
            return Still { before: still.board.clone(), spotlight, ..still };
        }
        let board = Board::holding(&self.run, self.pseudochains.clone());
        let still = Still { before: board.clone(), board, ..Still::new(&self.run, start - 1) };
        still.retold(self.decisions.last().map_or_else(
            || Telling::all_lit(msg!(build_nothing_yet), Spotlight::default().with_arcs(Arcs::Blue)),
            |&decision| self.tell_made(decision),
        ))
    }

    /// The step whose list says how far GREEDY-PC has come. Once the triples are done, that is T struck out.
    pub fn list_still(&self) -> Still {
        let last_pruning = self.run.moments.iter().rposition(|&moment| moment == Moment::Method(Step::Prune));
        match (self.decisions.last(), last_pruning) {
            (Some(Decision::Take(_)), _) => self.still(),
            (Some(_), Some(step)) => Still::new(&self.run, step),
            _ => Still::new(&self.run, self.run.start_of(Phase::Algorithm)),
        }
    }

    fn tell_made(&self, decision: Decision) -> Telling {
        let train = self.run.train();
        match decision {
            Decision::Take(triple) => Telling::all_lit(
                triples::split(train, triple),
                Spotlight::on_triple(triple, Verdict::ByTheRule),
            ),
            Decision::Join { destination, pseudochain, chain } => {
                let trial = Some(Trial { destination, pseudochain, chain, fits: Some(true) });
                let caption =
                    msg!(build_joined, destination = train.name(destination), row = pseudochain + 1);
                Telling::all_lit(caption, Spotlight { trial, ..Spotlight::default() })
            }
            Decision::Open(destination) => {
                let caption =
                    msg!(build_opened, destination = train.name(destination), row = self.pseudochains.len());
                Telling::all_lit(caption, Spotlight::default())
            }
        }
    }

    fn told(&self, caption: Message, spotlight: Spotlight) -> Rc<Still> {
        Rc::new(self.still().retold(Telling::new(caption, spotlight)))
    }

    /// Fails with the picture of why not.
    fn pseudochains_after(&self, decision: Decision) -> Result<Vec<Pseudochain>, Rc<Still>> {
        let mut rows = self.pseudochains.clone();
        match decision {
            Decision::Take(triple) => {
                let (row, end) = self.place_for(triple)?;
                rows.resize(rows.len().max(row + 1), Pseudochain::new(Vec::new()));
                add::attach(&mut rows[row], triple, end);
            }
            Decision::Join { destination, pseudochain, chain } => {
                self.require_unvisited(destination)?;
                let place = add::destination(self.run.train(), &rows[pseudochain], chain, destination)
                    .map_err(|why| {
                        Rc::new(self.still().showing_refusal(Refusal::OfDestination {
                            destination,
                            pseudochain,
                            chain,
                            why,
                        }))
                    })?;
                rows[pseudochain].chains[chain].insert(place, destination);
            }
            Decision::Open(destination) => {
                self.require_unvisited(destination)?;
                rows.push(Pseudochain::new(vec![destination]));
            }
        }
        Ok(rows)
    }

    fn require_unvisited(&self, destination: Destination) -> Result<(), Rc<Still>> {
        let Some(row) = self.row_of(destination) else { return Ok(()) };
        let caption = msg!(build_has_place, destination = self.run.train().name(destination), row = row + 1);
        Err(self.told(caption, Spotlight::default()))
    }

    /// A triple of unvisited destinations starts a pseudochain. Any other is offered to the one that it touches.
    fn place_for(&self, triple: Triple) -> Result<(usize, End), Rc<Still>> {
        let train = self.run.train();
        if triple.check(train).is_err() {
            return Err(self.told(
                triples::trial(train, triple),
                Spotlight::on_triple(triple, Verdict::AgainstTheGraph),
            ));
        }
        let Some(row) = [triple.a, triple.c, triple.b].into_iter().find_map(|k| self.row_of(k)) else {
            return Ok((self.pseudochains.len(), End::Start));
        };
        // GREEDY-PC has pruned such triples by the time that it calls `add`.
        let elsewhere =
            triple.members().into_iter().find(|&k| self.row_of(k).is_some_and(|other| other != row));
        let verdict = add::triple(&self.pseudochains[row], triple)
            .and_then(|end| elsewhere.map_or(Ok(end), |visited| Err(TripleRefusal::Visited(visited))));
        verdict.map(|end| (row, end)).map_err(|why| {
            Rc::new(
                Still { open_row: Some(row), ..self.still() }.showing_refusal(Refusal::OfTriple(triple, why)),
            )
        })
    }
}
