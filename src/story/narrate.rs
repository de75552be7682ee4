//! The captions and highlights of the methods' own steps.

use super::{Arcs, ChainAttempt, Explanation, Highlights, StepState, Verdict, triples};
use crate::model::{Car, Destination, Track, Triple, TripleList};
use crate::solve::description::Narration;
use crate::solve::greedy_pc::Pool;
use crate::solve::trace::{End, NoSplit, Step};
use crate::words::{Argument, Message, msg};

impl StepState {
    pub(super) fn narrate(&self, step: Step) -> Explanation {
        let train = self.train();
        let bound_for = |car| train.name(train.destination_of(car));
        let on_car = |caption, car| {
            Explanation::new(
                caption,
                Highlights {
                    car: Some(car),
                    ..Highlights::default()
                },
            )
        };
        let row = |track| self.run.row_name(track);
        match step {
            Step::Finish => Explanation::new(self.narrate_finish(), Highlights::default()),
            _ if self.run.narration() == Narration::Walks => self.narrate_walks(),
            Step::Begin | Step::BeginPass | Step::Prune => self.narrate_list(step),
            Step::AddTriple(triple, end) => self.narrate_added(triple, end),
            Step::RefuseTriples { .. } | Step::RefuseDestination { .. } => {
                self.narrate_refusals(step)
            }
            Step::EndPasses => {
                let unvisited: Vec<_> = train
                    .destinations()
                    .filter(|k| !self.method_state.is_visited[k.index()])
                    .collect();
                let caption = match &unvisited[..] {
                    [] => msg!(step_all_visited),
                    waiting => msg!(step_end_passes, unvisited = train.names(waiting)),
                };
                let note = (!unvisited.is_empty()).then(|| msg!(note_unvisited));
                Explanation::new(
                    caption,
                    Highlights {
                        note,
                        ..Highlights::on(unvisited)
                    },
                )
            }
            Step::Join {
                destination,
                pseudochain,
                chain,
            } => self.narrate_join(destination, pseudochain, chain),
            Step::Open(destination) => {
                Explanation::new(self.narrate_open(destination), Highlights::default())
            }
            Step::FirstCar { car, track, is_new } => on_car(
                msg!(
                    step_first_car,
                    car,
                    destination = bound_for(car),
                    track = row(track),
                    is_new
                ),
                car,
            ),
            Step::SplitAt { car, from, to } => on_car(
                msg!(
                    step_split_at,
                    car,
                    destination = bound_for(car),
                    from = row(from),
                    to = row(to)
                ),
                car,
            ),
            Step::Follow { car, track, why } => on_car(self.narrate_follow(car, track, why), car),
            Step::Straddle { destination, .. } => {
                Explanation::new(self.narrate_straddle(destination), Highlights::default())
            }
        }
    }

    /// Explains a step that is about the list T as a whole.
    fn narrate_list(&self, step: Step) -> Explanation {
        let (facts, left) = (&self.run.facts, self.triples().count());
        let caption = match step {
            Step::Begin if facts.pool == Pool::All => msg!(step_begin_all, left),
            Step::Begin => msg!(step_begin, car = facts.clique.car, left),
            Step::BeginPass => msg!(
                step_begin_pass,
                left,
                row = self.method_state.pseudochains.len()
            ),
            _ => {
                let earlier = TripleList {
                    train: self.train(),
                    members: &self.before.remaining,
                }
                .count();
                msg!(step_prune, dropped = earlier - left, left)
            }
        };
        let lit = if step == Step::Prune {
            &self.before.remaining
        } else {
            &self.method_state.remaining
        };
        let shows_clique = facts.pool == Pool::Clique && step != Step::Prune;
        let caption = if step == Step::Begin && left > 1 {
            caption.then(msg!(step_list_order))
        } else {
            caption
        };
        Explanation::new(
            caption,
            Highlights {
                shows_clique,
                arcs: Arcs::Listed,
                ..Highlights::on(lit.clone())
            },
        )
    }

    fn narrate_added(&self, added: Triple, end: End) -> Explanation {
        let (row, triple) = (
            self.method_state.pseudochains.len(),
            triples::written(self.train(), added),
        );
        let why = match end {
            End::Start => msg!(step_started, row, triple),
            End::Append => msg!(step_appended, row, triple),
            End::Prepend => msg!(step_prepended, row, triple),
        };
        let highlights = Highlights::on_triple(added, Verdict::ByTheRule).with_arcs(Arcs::Listed);
        Explanation::new(why.then(triples::split(self.train(), added)), highlights)
    }

    fn narrate_refusals(&self, step: Step) -> Explanation {
        let (refusals, count) = self.refusals();
        let Step::RefuseDestination { destination, tried } = step else {
            let first = self.explain_refusal(refusals[0]);
            return Explanation::new(
                msg!(step_triples_refused, count).then(first.caption),
                first.highlights,
            );
        };
        let destination = self.train().name(destination);
        let lead = if self.run.narration() == Narration::WholeDestinations {
            msg!(
                step_tracks_refuse,
                destination,
                tried,
                last = self.run.row_name(Track::at(tried - 1))
            )
        } else {
            msg!(step_rows_refuse, destination, tried)
        };
        let mut explanation = Explanation::new(lead, Highlights::default());
        let unexplained = count - self.append_reasons(&mut explanation, &refusals) as u64;
        if unexplained > 0 {
            explanation.caption = explanation
                .caption
                .then(msg!(step_more_refusals, count = unexplained));
        }
        explanation
    }

    fn reads_off_a_plan(&self) -> bool {
        self.run.narration() == Narration::FinishedPlan
    }

    fn narrate_join(&self, v: Destination, pseudochain: usize, chain: usize) -> Explanation {
        let (train, row) = (self.train(), &self.before.pseudochains[pseudochain]);
        let members = &self.method_state.pseudochains[pseudochain].chains[chain];
        let follows = members
            .windows(2)
            .filter(|pair| pair.contains(&v))
            .map(|pair| (pair[0], pair[1]))
            .collect();
        let chain_attempt = Some(ChainAttempt {
            destination: v,
            pseudochain,
            chain,
            fits: Some(true),
        });
        let highlights = Highlights {
            follows,
            chain_attempt,
            ..Highlights::on(members.clone())
        };
        let destination = train.name(v);
        if self.reads_off_a_plan() {
            let (first, track) = (train.first(v), self.run.row_name(self.run.tracks_of(v).0));
            return Explanation::new(
                msg!(step_follows_whole, destination, first, track),
                highlights,
            );
        }
        let caption = if self.run.narration() == Narration::WholeDestinations {
            msg!(
                step_joins_track,
                destination,
                track = self.run.row_name(Track::at(pseudochain)),
                others = train.names(&row.chains[chain])
            )
        } else {
            let (chain, has_splits) = (
                triples::written_chain(train, &row.chains[chain]),
                !row.splits.is_empty(),
            );
            msg!(
                step_joins_chain,
                destination,
                chain,
                row = pseudochain + 1,
                has_splits
            )
        };
        Explanation::new(caption, highlights)
    }

    fn narrate_open(&self, v: Destination) -> Message {
        let (destination, row) = (self.train().name(v), self.method_state.pseudochains.len());
        if self.reads_off_a_plan() {
            msg!(
                step_starts_track,
                destination,
                track = self.run.row_name(self.run.tracks_of(v).0),
                row
            )
        } else if self.run.narration() == Narration::WholeDestinations {
            msg!(
                step_opens_track,
                destination,
                is_first = row == 1,
                track = self.run.row_name(Track::at(row - 1))
            )
        } else {
            msg!(step_opens_row, destination, row)
        }
    }

    fn narrate_follow(&self, car: Car, track: Track, why: NoSplit) -> Message {
        let destination = self.train().name(self.train().destination_of(car));
        msg!(
            step_follow,
            car,
            destination,
            track = self.run.row_name(track)
        )
        .then(match why {
            NoSplit::AlreadySplit => msg!(no_split_again),
            NoSplit::NotFirstOnTrack => msg!(no_split_not_first),
            NoSplit::NoFreeTrack => msg!(no_split_no_track),
            NoSplit::Cycle => msg!(no_split_cycle),
        })
    }

    fn narrate_straddle(&self, b: Destination) -> Message {
        let (late_track, early_track) = self.run.tracks_of(b);
        let late_track = self.run.row_name(late_track);
        let early_track = self.run.row_name(early_track);
        let cut = self.method_state.cuts[b.index()].unwrap_or(Car::at(0));
        let (early, late) = self.train().cars_around(b, cut);
        let [early, late] = [early, late].map(|cars| Argument::list(cars.iter().copied()));
        let caption = msg!(
            step_straddle,
            destination = self.train().name(b),
            late,
            late_track = late_track.clone(),
            early,
            early_track
        );
        let open = self.method_state.pseudochains.last();
        match open.map(|open| &open.chains[..]) {
            Some([_, .., before, _]) if before.is_empty() => {
                caption.then(msg!(step_empty_chain, track = late_track))
            }
            _ => caption,
        }
    }

    fn narrate_finish(&self) -> Message {
        let (tracks, rows) = (self.run.plan.track_count(), &self.method_state.pseudochains);
        let splits: usize = rows.iter().map(|row| row.splits.len()).sum();
        let finished = match self.run.narration() {
            Narration::WholeDestinations => msg!(step_finish_colouring, tracks),
            Narration::Walks => msg!(step_finish_waste, tracks),
            Narration::CarByCar => msg!(step_finish_split, tracks, splits),
            Narration::Pseudochains | Narration::FinishedPlan => {
                msg!(step_finish, rows = rows.len(), splits, tracks)
            }
        };
        if self.run.pulls_back() {
            finished.then(msg!(
                step_finish_small_yard,
                tracks = self.run.extent.tracks
            ))
        } else {
            finished
        }
    }
}
