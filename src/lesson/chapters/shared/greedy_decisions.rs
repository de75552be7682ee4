//! Beats that show GREEDY-PC's decisions one at a time.
//!
//! A run has only one step for several refusals in a row. The lesson gives each refusal a beat,
//! and can ask the learner to predict it.

use std::rc::Rc;

use crate::lesson::script::Script;
use crate::model::{Destination, Pseudochain, Triple};
use crate::solve::trace::{End, Step};
use crate::story::{
    AddRefusal, ChainAttempt, Highlights, Moment, Phase, Run, StepState, Verdict, triples,
};
use crate::words::msg;

/// At most this many triples, and this many chains, get beats of their own. Later decisions are
/// shown as the run's steps, because the chapter would otherwise be too long on a long train.
const MOST_DECISIONS_SHOWN_SINGLY: u64 = 10;

/// Returns the steps of the run's method, each with its index in the run.
pub(crate) fn method_steps(run: &Run) -> impl Iterator<Item = (usize, Step)> {
    run.steps_in(Phase::Algorithm)
        .filter_map(|index| match run.moments[index] {
            Moment::Method(step) => Some((index, step)),
            _ => None,
        })
}

/// Adds the beats for GREEDY-PC's decisions to a script. Each method's `index` is the step of the
/// run that holds the decision.
pub(crate) struct DecisionBeats<'a> {
    run: &'a Rc<Run>,
    /// Whether a question comes before each decision that is shown singly.
    asks: bool,
    /// How many more triples may get beats of their own.
    triples_left: u64,
    /// How many more chains may get beats of their own.
    chains_left: u64,
}

impl<'a> DecisionBeats<'a> {
    pub fn with_questions(run: &'a Rc<Run>) -> Self {
        Self {
            run,
            asks: true,
            triples_left: MOST_DECISIONS_SHOWN_SINGLY,
            chains_left: MOST_DECISIONS_SHOWN_SINGLY,
        }
    }

    pub fn without_questions(run: &'a Rc<Run>) -> Self {
        Self {
            asks: false,
            ..Self::with_questions(run)
        }
    }

    /// Shows that `triple` is added to a pseudochain at `end`.
    pub fn take_triple(&mut self, script: &mut Script, index: usize, triple: Triple, end: End) {
        // An empty pseudochain takes any triple, so there is nothing to ask about it.
        if end != End::Start && self.triples_left > 0 {
            self.triples_left -= 1;
            self.ask_about_triple(script, &StepState::new(self.run, index), triple, true);
        }
        script.replay(index, None);
    }

    /// Shows that the triples which follow `after` in T are refused.
    pub fn refuse_triples(&mut self, script: &mut Script, index: usize, after: Triple) {
        // Counting the refusals is slow on a long train, so that is avoided where possible.
        if self.triples_left == 0 {
            return script.replay(index, None);
        }
        let step_state = StepState::new(self.run, index);
        let (refusals, count) = step_state.refusals();
        if count > self.triples_left {
            return script.replay(index, None);
        }
        self.triples_left -= count;
        for refusal in refusals {
            self.refuse_triple(script, &step_state, after, refusal);
        }
    }

    /// Shows one of the refusals of `step_state`, whose refusals begin behind the triple `after`.
    pub fn refuse_triple(
        &self,
        script: &mut Script,
        step_state: &StepState,
        after: Triple,
        refusal: AddRefusal,
    ) {
        let AddRefusal::OfTriple(triple, _) = refusal else {
            return;
        };
        self.ask_about_triple(script, step_state, triple, false);
        let refused_so_far = Step::RefuseTriples {
            after,
            before: step_state.triples().after(triple).next(),
        };
        let explanation = step_state.explain_refusal(refusal);
        script.at_part(step_state.step, refused_so_far);
        script.say(explanation.caption, explanation.highlights);
    }

    /// Asks about `triple`, which is decided in the step `decided`. The script stays at the
    /// previous beat's step, so the picture does not show the answer yet.
    fn ask_about_triple(
        &self,
        script: &mut Script,
        decided: &StepState,
        triple: Triple,
        is_taken: bool,
    ) {
        if !self.asks {
            return;
        }
        let (train, pseudochains) = (self.run.train(), &decided.before.pseudochains);
        let (first, last) = pseudochains
            .last()
            .and_then(Pseudochain::ends)
            .expect("a pass has taken its first triple before any is asked about");
        let question = msg!(
            beat_ask_triple,
            triple = triples::written(train, triple),
            row = pseudochains.len(),
            first = train.name(first),
            last = train.name(last)
        );
        script.ask(
            question,
            is_taken,
            Highlights::on_triple(triple, Verdict::Withheld),
        );
    }

    /// Shows each chain that refuses `destination`, and then the place that it gets.
    pub fn place(&mut self, script: &mut Script, index: usize, destination: Destination) {
        let is_shown_singly = self.chains_left > 0 && self.try_chains(script, index, destination);
        let has_refusal_step = matches!(
            self.run.moments[index - 1],
            Moment::Method(Step::RefuseDestination { .. })
        );
        if has_refusal_step && !is_shown_singly {
            script.replay(index - 1, None);
        }
        script.replay(index, None);
    }

    /// Gives beats to each chain that `destination` tries, unless these chains are too many.
    /// Returns whether it did.
    fn try_chains(&mut self, script: &mut Script, index: usize, destination: Destination) -> bool {
        let placed = StepState::new(self.run, index);
        let pseudochains_tried = match placed.highlights.chain_attempt {
            Some(joined) => joined.pseudochain + 1,
            None => placed.before.pseudochains.len(),
        };
        let refusals: Vec<_> = (0..pseudochains_tried)
            .flat_map(|pseudochain| placed.chain_refusals(pseudochain, destination))
            .collect();
        // The place that the destination gets is one more decision.
        let decisions = refusals.len() as u64 + 1;
        if decisions > self.chains_left {
            self.chains_left = 0;
            return false;
        }
        self.chains_left -= decisions;
        for refusal in refusals {
            let explanation = placed.explain_refusal(refusal);
            if let Some(refused) = explanation.highlights.chain_attempt {
                self.go_to_chain(script, &placed, refused);
            }
            script.say(explanation.caption, explanation.highlights);
        }
        if let Some(joined) = placed.highlights.chain_attempt {
            self.go_to_chain(script, &placed, joined);
        }
        true
    }

    /// Moves the script to the moment when a chain is tried, and asks whether it fits.
    fn go_to_chain(&self, script: &mut Script, placed: &StepState, chain_attempt: ChainAttempt) {
        let refused_so_far = Step::RefuseDestination {
            destination: chain_attempt.destination,
            tried: chain_attempt.pseudochain,
        };
        script.at_part(placed.step - 1, refused_so_far);
        if !self.asks {
            return;
        }
        let train = self.run.train();
        let pseudochain = &placed.before.pseudochains[chain_attempt.pseudochain];
        let question = msg!(
            beat_ask_chain,
            chain = triples::written_chain(train, &pseudochain.chains[chain_attempt.chain]),
            row = chain_attempt.pseudochain + 1,
            destination = train.name(chain_attempt.destination)
        );
        // Chain i stands between split i - 1 and split i, as far as those exist.
        let first_beside = chain_attempt.chain.saturating_sub(1);
        let end_beside = (chain_attempt.chain + 1).min(pseudochain.splits.len());
        let highlights = Highlights {
            chain_attempt: Some(ChainAttempt {
                fits: None,
                ..chain_attempt
            }),
            ..Highlights::on(&pseudochain.splits[first_beside..end_beside])
        };
        script.ask(question, chain_attempt.fits == Some(true), highlights);
    }
}
