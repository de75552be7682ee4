//! The chapter on GREEDY-PC, with one decision to a beat.

use std::rc::Rc;

use super::Chapter;
use crate::lesson::Answer;
use crate::lesson::examples::{EXAMPLE_VI_1, SHORT_LIST};
use crate::lesson::script::Script;
use crate::model::{Destination, Train, Triple, Unsplittable};
use crate::scene::Form;
use crate::scene::Picture::{Graph, Intervals};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::optimal::Optimum;
use crate::solve::trace::{End, Step};
use crate::story::{Highlights, Moment, Phase, Refusal, Run, StepState, Trial, Verdict, triples};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "greedy-pc",
    title: msg!(greedy_title),
    paragraphs: &[msg!(greedy_text_1), msg!(greedy_text_2)],
    trains: &[
        (msg!(train_prepend_and_join), SHORT_LIST),
        (msg!(train_append_and_open), "A,B,C,D,A,C,E,B,F,A,D,C,B"),
        (msg!(train_the_papers), EXAMPLE_VI_1),
    ],
    method: Method::GreedyPc,
    beats: script,
    question: msg!(greedy_question),
    answers: &[
        Answer::right(msg!(greedy_answer_1), msg!(greedy_reason_1)),
        Answer::wrong(msg!(greedy_answer_2), msg!(greedy_reason_2)),
        Answer::wrong(msg!(greedy_answer_3), msg!(greedy_reason_3)),
    ],
};

/// Of each kind of decision, so many get a beat of their own. After that a run of refusals is one
/// beat, or a long train's chapter would never end.
const MOST_SINGLED_OUT: u64 = 10;

pub(super) fn method_steps(run: &Run) -> impl Iterator<Item = (usize, Step)> {
    let step = |index: usize| {
        if let Moment::Method(step) = run.moments[index] {
            Some((index, step))
        } else {
            None
        }
    };
    run.steps_in(Phase::Algorithm).filter_map(step)
}

/// Three neighbours in `members` that have a car in the way.
fn blocked_triple(train: &Train, members: &[Destination]) -> Option<Triple> {
    let mut neighbours = members.windows(3).map(|three| Triple {
        a: three[0],
        b: three[1],
        c: three[2],
    });
    neighbours.find(|triple| matches!(triple.check(train), Err(Unsplittable::Blocked(_))))
}

pub(super) struct Teacher<'a> {
    run: &'a Rc<Run>,
    pub script: Script,
    /// Whether the learner may call each decision first.
    asks: bool,
    triples_left: u64,
    chains_left: u64,
}

/// Takes `count` from what is `left`, if there is that much.
fn afford(left: &mut u64, count: u64) -> bool {
    left.checked_sub(count).map(|rest| *left = rest).is_some()
}

impl<'a> Teacher<'a> {
    pub fn new(run: &'a Rc<Run>, script: Script, asks: bool) -> Self {
        Self {
            run,
            script,
            asks,
            triples_left: MOST_SINGLED_OUT,
            chains_left: MOST_SINGLED_OUT,
        }
    }

    /// Q, a triple that fails, then T, then its order.
    fn introduce_list(&mut self, index: usize) {
        let (train, facts, begin) = (
            self.run.train(),
            &self.run.facts,
            StepState::new(self.run, index),
        );
        let (members, list) = (train.names(&facts.pool_members), begin.triples());
        let pool = match facts.pool {
            Pool::All => msg!(beat_pool_of_all),
            Pool::Clique => msg!(beat_pool, car = facts.clique.car, members = members.clone()),
        };
        // One step early, where there is no T yet.
        self.script
            .at(index - 1)
            .showing(&[Intervals])
            .say(pool, begin.highlights.clone());
        if facts.pool == Pool::Clique {
            self.script.annotate(msg!(
                note_pool,
                car = facts.clique.car,
                omega = facts.pool_members.len()
            ));
        }
        if let Some(triple) = blocked_triple(train, &facts.pool_members) {
            let failing = msg!(beat_failing, triple = triples::written(train, triple));
            self.script
                .say(failing, Highlights::on_triple(triple, Verdict::ByTheRule));
            self.script.annotate(msg!(note_not_listed));
        }
        self.script.at(index);
        let Some(first) = list.iter().next() else {
            return self
                .script
                .say(msg!(beat_empty_list), begin.highlights.clone());
        };
        let listed = msg!(
            beat_list,
            count = list.count(),
            triple = triples::written(train, first)
        );
        self.script
            .say(listed, Highlights::on_triple(first, Verdict::ByTheRule));
        let first_cars = Highlights {
            counts_first_cars: true,
            ..Highlights::on(facts.pool_members.clone())
        };
        self.script.say(msg!(beat_list_order, members), first_cars);
    }

    /// In the state that the last beat has left.
    fn ask_about_triple(&mut self, triple: Triple, is_yes: bool, row: usize) {
        let question = msg!(
            beat_ask_triple,
            triple = triples::written(self.run.train(), triple),
            row
        );
        self.script.ask(
            question,
            is_yes,
            Highlights::on_triple(triple, Verdict::Withheld),
        );
    }

    fn take_triple(&mut self, index: usize, triple: Triple, end: End) {
        if end != End::Start && afford(&mut self.triples_left, 1) {
            self.ask_about_triple(
                triple,
                true,
                StepState::new(self.run, index)
                    .method_state
                    .pseudochains
                    .len(),
            );
        }
        self.script.replay(index, None);
    }

    fn refuse_triples(&mut self, index: usize, after: Triple) {
        if self.triples_left == 0 {
            return self.script.replay(index, None);
        }
        let step_state = StepState::new(self.run, index);
        let (refusals, count) = step_state.refusals();
        if !afford(&mut self.triples_left, count) {
            return self.script.replay(index, None);
        }
        for refusal in refusals {
            let Refusal::OfTriple(triple, _) = refusal else {
                continue;
            };
            self.ask_about_triple(triple, false, step_state.method_state.pseudochains.len());
            let so_far = Step::RefuseTriples {
                after,
                before: step_state.triples().after(triple).next(),
            };
            let explanation = step_state.tell_refusal(refusal);
            self.script
                .at_part(index, so_far)
                .say(explanation.caption, explanation.highlights);
        }
    }

    /// Each chain that `destination` tries, up to its place at step `index`.
    pub fn place(&mut self, index: usize, destination: Destination) {
        let is_refused_first = matches!(
            self.run.moments[index - 1],
            Moment::Method(Step::RefuseDestination { .. })
        );
        let has_beats = self.chains_left > 0 && self.try_chains(index, destination);
        if is_refused_first && !has_beats {
            self.script.replay(index - 1, None);
        }
        self.script.replay(index, None);
    }

    /// Says whether there was room for that.
    fn try_chains(&mut self, index: usize, destination: Destination) -> bool {
        let placed = StepState::new(self.run, index);
        let rows = placed
            .highlights
            .trial
            .map_or(placed.before.pseudochains.len(), |joined| {
                joined.pseudochain + 1
            });
        let refusals: Vec<_> = (0..rows)
            .flat_map(|row| placed.chain_refusals(row, destination))
            .collect();
        if !afford(&mut self.chains_left, refusals.len() as u64 + 1) {
            self.chains_left = 0;
            return false;
        }
        for refusal in refusals {
            let explanation = placed.tell_refusal(refusal);
            self.come_to_chain(&placed, explanation.highlights.trial);
            self.script.say(explanation.caption, explanation.highlights);
        }
        self.come_to_chain(&placed, placed.highlights.trial);
        true
    }

    fn come_to_chain(&mut self, placed: &StepState, trial: Option<Trial>) {
        let Some(
            trial @ Trial {
                destination,
                pseudochain,
                chain,
                fits,
            },
        ) = trial
        else {
            return;
        };
        self.script.at_part(
            placed.step - 1,
            Step::RefuseDestination {
                destination,
                tried: pseudochain,
            },
        );
        if self.asks {
            let (train, row) = (self.run.train(), &placed.before.pseudochains[pseudochain]);
            let question = msg!(
                beat_ask_chain,
                chain = triples::written_chain(train, &row.chains[chain]),
                row = pseudochain + 1,
                destination = train.name(destination)
            );
            let splits_beside = row
                .splits
                .iter()
                .copied()
                .take(chain + 1)
                .skip(chain.saturating_sub(1));
            let highlights = Highlights {
                trial: Some(Trial {
                    fits: None,
                    ..trial
                }),
                ..Highlights::on(splits_beside.collect::<Vec<_>>())
            };
            self.script.ask(question, fits == Some(true), highlights);
        }
    }
}

fn script(run: &Rc<Run>, _: &Optimum) -> Script {
    let mut teacher = Teacher::new(
        run,
        Script::new(run, msg!(section_list), &[Intervals]),
        true,
    );
    teacher.script.shows_method = true;
    teacher.script.along_path().in_rows(true);
    for (index, step) in method_steps(run) {
        match step {
            Step::Begin => teacher.introduce_list(index),
            Step::BeginPass => {
                let lead = (run.moments[index - 1] == Moment::Method(Step::Begin))
                    .then_some(msg!(beat_visited));
                teacher
                    .script
                    .section(msg!(section_triples))
                    .showing(&[Graph])
                    .replay(index, lead);
            }
            Step::AddTriple(triple, end) => teacher.take_triple(index, triple, end),
            Step::RefuseTriples { after, .. } => teacher.refuse_triples(index, after),
            Step::EndPasses => {
                teacher
                    .script
                    .section(msg!(section_the_rest))
                    .showing(&[Intervals, Graph])
                    .in_form(Form::ByTrack)
                    .replay(index, None);
            }
            Step::RefuseDestination { .. } => {}
            Step::Join { destination, .. } | Step::Open(destination) => {
                teacher.place(index, destination)
            }
            _ => teacher.script.replay(index, None),
        }
    }
    teacher
        .script
        .annotate(msg!(note_chains, chains = run.plan.track_count()));
    teacher.script
}
