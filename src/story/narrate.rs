//! The sentences for the methods' own steps.

use super::{Explanation, Source, Still, Words};
use crate::model::{Car, Destination, Pseudochain, Track, Triple, TripleList, Unsplittable};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::greedy_pc::add::{self, ChainRefusal, TripleRefusal};
use crate::solve::trace::{End, NoSplit, Step};
use crate::words::counted;

/// How many refusals of a run are spelled out.
const DETAILS: usize = 200;

impl Still {
    pub(super) fn narrate(&self, step: Step) -> Explanation {
        let (words, open) = (Words(self.train()), self.board.pseudochains.len());
        let left = || counted(self.triples().count(), "triple");
        Explanation::from(match step {
            Step::Begin => {
                let study = &self.run.study;
                let pool = if study.pool == Pool::All {
                    "all destinations".into()
                } else {
                    format!("the clique over car {}", study.clique.car)
                };
                format!(
                    "GREEDY-PC looks for splits within Q, {pool}. The list T holds Q's splittable triples \
                     in order of first cars: {}.",
                    left()
                )
            }
            Step::BeginPass => {
                format!("T holds {}, so pseudochain P{open} is opened and T is gone through once.", left())
            }
            Step::AddTriple(triple, end) => self.narrate_added(triple, end),
            Step::RefuseTriples { after, before } => return self.narrate_refused_triples(after, before),
            Step::Prune => {
                let earlier = TripleList { train: self.train(), members: &self.before.remaining }.count();
                let dropped = counted(earlier - self.triples().count(), "triple");
                format!(
                    "The pass is over. Deleting every triple with a visited destination takes {dropped} \
                     from T and leaves {}.",
                    left()
                )
            }
            Step::EndPasses if self.spotlight.lit.is_empty() => {
                "T is empty, and every destination has its place.".into()
            }
            Step::EndPasses => format!(
                "T is empty. Each unvisited destination now looks for a chain: {}.",
                words.names(&self.spotlight.lit)
            ),
            Step::RefuseDestination { destination, tried } => {
                return self.narrate_refused_destination(destination, tried);
            }
            Step::Join { destination, pseudochain, chain } => {
                self.narrate_join(destination, pseudochain, chain)
            }
            Step::Open(destination) => self.narrate_open(destination),
            Step::FirstCar { car, track, is_new } => {
                let why =
                    if is_new { "No track is free, so it opens" } else { "It takes the lowest free one," };
                format!(
                    "Car {car} is the first for {}. {why} track {track}.",
                    words.name(self.train().destination_of(car))
                )
            }
            Step::SplitAt { car, from, to } => format!(
                "Destination {} stands first on track {from}, and track {to} is free. So it is split: from \
                 car {car} on, its cars end track {to}, which will be pulled just before track {from}.",
                words.name(self.train().destination_of(car))
            ),
            Step::Follow { car, track, why } => self.narrate_follow(car, track, why),
            Step::Straddle { destination, .. } => self.narrate_straddle(destination),
            Step::Finish => self.narrate_finish(),
        })
    }

    fn narrate_added(&self, triple: Triple, end: End) -> String {
        let (words, open) = (Words(self.train()), self.board.pseudochains.len());
        let written = words.triple(triple);
        let why = match end {
            End::Start => format!("P{open} is empty, so it takes {written}"),
            End::Append => format!("{written} begins with P{open}'s last destination, so it is appended"),
            End::Prepend => format!("{written} ends with P{open}'s first destination, so it is prepended"),
        };
        format!("{why}. Destination {} is split: {}.", words.name(triple.b), words.split(triple))
    }

    /// Why the open pseudochain does not take `triple`.
    pub fn triple_refusal(&self, triple: Triple) -> Option<String> {
        let (words, open) = (Words(self.train()), self.board.pseudochains.last()?);
        let (first, last) = (words.name(open.members().next()?), words.name(open.members().next_back()?));
        Some(match add::triple(open, triple).err()? {
            TripleRefusal::Detached => format!(
                "neither begins with {last} nor ends with {first}, the two ends of P{}",
                self.board.pseudochains.len()
            ),
            TripleRefusal::Visited(k) => format!("would attach, but {} is already visited", words.name(k)),
        })
    }

    fn narrate_refused_triples(&self, after: Triple, before: Option<Triple>) -> Explanation {
        let (words, list) = (Words(self.train()), self.triples());
        let count = before.map_or_else(|| list.count(), |before| list.rank(before)) - list.rank(after) - 1;
        let refusal =
            |triple| format!("{} {}.", words.triple(triple), self.triple_refusal(triple).unwrap_or_default());
        let details: Vec<_> =
            list.after(after).take(count.min(DETAILS as u64) as usize).map(refusal).collect();
        let lead = if count == 1 {
            "The next triple is refused:".into()
        } else {
            format!("The next {} are refused. The first:", counted(count, "triple"))
        };
        Explanation { text: format!("{lead} {}", details[0]), more: count - details.len() as u64, details }
    }

    /// "P2", or "track 2" where there are only plain chains.
    pub fn row_name(&self, index: usize) -> String {
        format!("{}{}", if self.run.is(Method::Colouring) { "track " } else { "P" }, index + 1)
    }

    /// Why each chain of `pseudochain` refuses `v`, as far as they do.
    pub fn chain_refusals(&self, pseudochain: &Pseudochain, v: Destination) -> String {
        let words = Words(self.train());
        let refusals = (0..pseudochain.chains.len())
            .map_while(|chain| add::destination(self.train(), pseudochain, chain, v).err());
        let (mut overlapped, mut reasons) = (Vec::new(), Vec::new());
        for refusal in refusals {
            match refusal {
                ChainRefusal::Overlaps(k) => overlapped.push(k),
                ChainRefusal::Spoils(triple, Unsplittable::Blocked(car)) => {
                    reasons.push(format!("car {car} would block the split {}", words.triple(triple)));
                }
                ChainRefusal::Spoils(triple, _) => reasons.push(format!(
                    "it does not meet {}, so {} would not be splittable",
                    words.name(triple.b),
                    words.triple(triple)
                )),
            }
        }
        reasons.truncate(2);
        let overlaps = (!overlapped.is_empty()).then(|| format!("it overlaps {}", words.names(&overlapped)));
        overlaps.into_iter().chain(reasons).collect::<Vec<_>>().join("; ")
    }

    fn narrate_refused_destination(&self, v: Destination, tried: usize) -> Explanation {
        let name = Words(self.train()).name(v);
        let reasons: Vec<_> = self.board.pseudochains[..tried.min(DETAILS)]
            .iter()
            .map(|tried| self.chain_refusals(tried, v))
            .collect();
        let first = self.row_name(0);
        let text = match &reasons[..] {
            [only] => format!("Destination {name} does not fit {first}: {only}."),
            [one, two] => {
                format!("Destination {name} does not fit {first}: {one}. Nor {}: {two}.", self.row_name(1))
            }
            _ => format!(
                "Destination {name} fits none of {first} to {}. In {first}, {}.",
                self.row_name(tried - 1),
                reasons[0]
            ),
        };
        let details: Vec<_> = reasons
            .iter()
            .enumerate()
            .map(|(index, reason)| format!("Not {}: {reason}.", self.row_name(index)))
            .collect();
        Explanation { text, more: (tried - details.len()) as u64, details }
    }

    fn reads_off_a_plan(&self) -> bool {
        self.run.source == Source::Typed || self.run.is(Method::Optimal)
    }

    fn narrate_join(&self, v: Destination, pseudochain: usize, chain: usize) -> String {
        let words = Words(self.train());
        let (name, row, members) =
            (words.name(v), self.row_name(pseudochain), &self.before.pseudochains[pseudochain]);
        if self.reads_off_a_plan() {
            let (first, track) = (self.train().first(v), self.run.tracks_of(v).0);
            return format!(
                "Destination {name} begins at car {first}, after all that is on track {track}, so it \
                 follows there whole."
            );
        }
        let passed = Some(self.chain_refusals(members, v))
            .filter(|_| chain > 0)
            .map(|why| format!(" The chains before it refuse: {why}."));
        let (place, splits) = match members.splits.len() {
            0 => (row, ""),
            _ => (format!("chain {} of {row}", chain + 1), ", and the splits still hold"),
        };
        format!(
            "Destination {name} joins {place}: it does not overlap {}{splits}.{}",
            words.names(&members.chains[chain]),
            passed.unwrap_or_default()
        )
    }

    fn narrate_open(&self, v: Destination) -> String {
        let (name, row) = (Words(self.train()).name(v), self.row_name(self.before.pseudochains.len()));
        if self.reads_off_a_plan() {
            format!(
                "Destination {name} starts track {}, and with it pseudochain {row}.",
                self.run.tracks_of(v).0
            )
        } else if self.before.pseudochains.is_empty() {
            format!("There is no chain yet, so destination {name} opens {row}.")
        } else {
            format!("No chain takes destination {name}, so it opens {row}.")
        }
    }

    fn narrate_follow(&self, car: Car, track: Track, why: NoSplit) -> String {
        let why = match why {
            NoSplit::AlreadySplit => "It has been split once already",
            NoSplit::NotFirstOnTrack => "It does not stand first on that track, so it cannot be split",
            NoSplit::NoFreeTrack => "No track is free for a split",
            NoSplit::Cycle => "A split would fail, since the free track must be pulled after this one",
        };
        format!(
            "Car {car} follows destination {} to track {track}. {why}.",
            Words(self.train()).name(self.train().destination_of(car))
        )
    }

    fn narrate_straddle(&self, b: Destination) -> String {
        let (late_track, early_track) = self.run.tracks_of(b);
        let (early, late) = self.train().cars_around(b, self.board.cuts[b.index()].unwrap_or(Car::at(0)));
        let chains = self.board.pseudochains.last().map(|open| &open.chains[..]).unwrap_or_default();
        let meeting = match chains {
            [_, .., before, _] if before.is_empty() => {
                format!(" Two splits meet on track {late_track}, so the chain between them is empty.")
            }
            _ => String::new(),
        };
        format!(
            "Destination {} is split: {} track {late_track}, {} track {early_track}.{meeting}",
            Words(self.train()).name(b),
            Words::cars_doing(late, "ends", "end"),
            Words::cars_doing(early, "starts", "start")
        )
    }

    fn narrate_finish(&self) -> String {
        let tracks = counted(self.run.plan.track_count(), "track");
        let splits = counted(
            self.board.pseudochains.iter().map(|pseudochain| pseudochain.splits.len()).sum::<usize>(),
            "split",
        );
        if self.run.is(Method::Colouring) {
            format!(
                "Every destination has its place. Colouring splits nothing, so it takes exactly ω = \
                 {tracks}."
            )
        } else if self.run.is(Method::Split) {
            format!(
                "Every car has its place, on {tracks} with {splits}. From here on, the tracks are numbered \
                 in pull-out order."
            )
        } else {
            let pseudochains = counted(self.board.pseudochains.len(), "pseudochain");
            format!(
                "Every destination has its place: {pseudochains} with {splits}. Each chain takes one track, \
                 which makes {tracks}."
            )
        }
    }
}
