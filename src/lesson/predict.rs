//! Questions about what GREEDY-PC will do next. Their answers come from its trace.

use std::cmp::Ordering;
use std::rc::Rc;

use super::idea::Idea;
use super::{Answer, Question};
use crate::model::random::Random;
use crate::model::{Destination, Train, Triple};
use crate::solve::trace::Step;
use crate::story::{Arcs, Highlights, Moment, Run, StepState, Verdict, triples};
use crate::words::{Message, msg};

/// Whether a question comes before `step`. A destination is asked about once, before its first try.
pub(crate) fn is_decision(run: &Run, step: usize) -> bool {
    match run.moments.get(step) {
        Some(
            Moment::Example(_)
            | Moment::Method(
                Step::AddTriple(..) | Step::RefuseTriples { .. } | Step::RefuseDestination { .. },
            ),
        ) => true,
        Some(Moment::Method(Step::Join { .. } | Step::Open(_))) => !matches!(
            run.moments[step - 1],
            Moment::Method(Step::RefuseDestination { .. })
        ),
        _ => false,
    }
}

/// The question before `step`, and what the pictures should point at meanwhile.
pub(crate) fn question(run: &Rc<Run>, step: usize) -> Option<(Question, Highlights)> {
    if !is_decision(run, step) {
        return None;
    }
    let (next, train) = (StepState::new(run, step), run.train());
    let yes_or_no = |prompt, triple, is_yes: bool, reason: Message| {
        let answer = |text, is_right| Answer {
            text,
            is_right,
            reason: reason.clone(),
        };
        let answers = vec![
            answer(msg!(answer_yes), is_yes),
            answer(msg!(answer_no), !is_yes),
        ];
        Some((
            Question { prompt, answers },
            Highlights::on_triple(triple, Verdict::Withheld),
        ))
    };
    let will_add = |triple| {
        msg!(
            predict_take,
            triple = triples::written(train, triple),
            row = next.method_state.pseudochains.len()
        )
    };
    match next.moment {
        Moment::Example(triple) => {
            let prompt = msg!(predict_splittable, triple = triples::written(train, triple));
            let asked = yes_or_no(
                prompt,
                triple,
                triple.check(train).is_ok(),
                triples::verdict(train, triple),
            );
            asked.map(|(question, highlights)| (question, highlights.with_arcs(Arcs::Black)))
        }
        Moment::Method(Step::AddTriple(triple, _)) => {
            yes_or_no(will_add(triple), triple, true, next.caption.clone())
        }
        Moment::Method(Step::RefuseTriples { .. }) => {
            let (triple, refusal) = (next.highlights.triple?, *next.refusals().0.first()?);
            yes_or_no(will_add(triple), triple, false, next.reason(refusal))
        }
        Moment::Method(Step::RefuseDestination { destination, .. }) => {
            Some(where_to(&StepState::new(run, step + 1), destination))
        }
        Moment::Method(Step::Join { destination, .. } | Step::Open(destination)) => {
            Some(where_to(&next, destination))
        }
        _ => None,
    }
}

/// `placed` is the step at which `v` gets its place.
fn where_to(placed: &StepState, v: Destination) -> (Question, Highlights) {
    let rows = placed.before.pseudochains.len();
    let right = if let Moment::Method(Step::Join { pseudochain, .. }) = placed.moment {
        pseudochain
    } else {
        rows
    };
    let destination = placed.train().name(v);
    let answer = |index: usize| Answer {
        text: if index < rows {
            msg!(predict_into, row = index + 1)
        } else {
            msg!(predict_into_new)
        },
        is_right: index == right,
        reason: match index.cmp(&right) {
            Ordering::Less => (placed
                .chain_refusals(index, v)
                .take(3)
                .map(|refusal| placed.reason(refusal)))
            .fold(msg!(predict_refuses, row = index + 1), Message::then),
            Ordering::Equal => placed.caption.clone(),
            Ordering::Greater => msg!(predict_too_far),
        },
    };
    let answers = (0..=rows).map(answer).collect();
    (
        Question {
            prompt: msg!(predict_where, destination),
            answers,
        },
        Highlights {
            verdict: Verdict::Withheld,
            ..Highlights::on([v])
        },
    )
}

/// The picture of the reason for one of the answers to the question before `step`.
pub(crate) fn reason_drawn(run: &Rc<Run>, step: usize, given: &Answer) -> StepState {
    let next = StepState::new(run, step);
    match next.moment {
        Moment::Method(Step::RefuseTriples { .. }) => {
            let (refusals, _) = next.refusals();
            next.showing_refusals(&refusals[..1])
        }
        Moment::Method(Step::RefuseDestination { destination, tried }) => {
            let placed = StepState::new(run, step + 1);
            let row = where_to(&placed, destination).0.answers[..tried]
                .iter()
                .position(|answer| answer == given);
            let refusals: Vec<_> = row
                .into_iter()
                .flat_map(|row| placed.chain_refusals(row, destination))
                .collect();
            placed.showing_refusals(&refusals)
        }
        _ => next,
    }
}

/// What the question before `step` tests.
pub(crate) fn idea_at(run: &Run, step: usize) -> Idea {
    match run.moments[step] {
        Moment::Example(_) => Idea::Splittable,
        Moment::Method(Step::AddTriple(..) | Step::RefuseTriples { .. }) => Idea::Attaching,
        _ => Idea::Placing,
    }
}

/// Those of which it is worth asking whether they are splittable, since b overlaps a and c.
pub(crate) fn triples_to_ask(
    train: &Train,
    among: &[Destination],
    is_splittable: bool,
) -> Vec<Triple> {
    let mut triples = Vec::new();
    for &b in among {
        let neighbours = among
            .iter()
            .copied()
            .filter(|&k| k != b && train.overlap(b, k));
        for a in neighbours.clone() {
            triples.extend(
                neighbours
                    .clone()
                    .filter(|&c| c != a)
                    .map(|c| Triple { a, b, c }),
            );
        }
    }
    triples.retain(|triple| triple.check(train).is_ok() == is_splittable);
    triples
}

/// A run's own examples are a splittable triple and then a blocked one, so their answers are known.
/// Here a coin decides each.
pub(crate) fn with_drawn_examples(run: Run, seed: u64) -> Run {
    /// Enough to find both answers in.
    const SAMPLE: usize = 12;
    let (mut random, mut drawn) = (Random::new(seed), Vec::new());
    let members = &run.facts.clique.members;
    for own in run.examples() {
        let mut fresh = triples_to_ask(
            run.train(),
            &members[..members.len().min(SAMPLE)],
            random.flip(),
        );
        fresh.retain(|triple| !drawn.contains(triple));
        drawn.push(random.pick(&fresh).unwrap_or(own));
    }
    run.with_examples(drawn)
}

/// Each step that was asked about, and whether the first try was right.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Score(Vec<(usize, bool)>);

impl Score {
    /// From `4+ 9-`. What is no question of `run` is left out.
    pub fn read(text: &str, run: &Run) -> Self {
        let first_try = |word: &str| {
            let step = word
                .strip_suffix('+')
                .or_else(|| word.strip_suffix('-'))?
                .parse()
                .ok()?;
            is_decision(run, step).then_some((step, word.ends_with('+')))
        };
        let tries = text.split(' ').filter_map(first_try);
        tries.fold(Self::default(), |score, (step, is_right)| {
            score.with(step, is_right)
        })
    }

    pub fn written(&self) -> String {
        let word = |&(step, is_right): &(usize, bool)| {
            format!("{step}{}", if is_right { "+" } else { "-" })
        };
        self.0.iter().map(word).collect::<Vec<_>>().join(" ")
    }

    /// A later try at the same step changes nothing.
    pub fn with(mut self, step: usize, is_right: bool) -> Self {
        if !self.has(step) {
            self.0.push((step, is_right));
        }
        self
    }

    pub fn has(&self, step: usize) -> bool {
        self.0.iter().any(|&(tried, _)| tried == step)
    }

    pub fn tried(&self) -> usize {
        self.0.len()
    }

    pub fn right(&self) -> usize {
        self.0.iter().filter(|(_, is_right)| *is_right).count()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Method;
    use crate::testing::{run, small_trains, train};

    #[test]
    fn every_decision_has_a_question_with_one_right_answer() {
        for train in small_trains(100) {
            let run = run(train, Method::GreedyPc);
            for step in (0..=run.last_step()).filter(|&step| is_decision(&run, step)) {
                assert_eq!(
                    question(&run, step)
                        .unwrap()
                        .0
                        .answers
                        .iter()
                        .filter(|answer| answer.is_right)
                        .count(),
                    1
                );
            }
        }
    }

    #[test]
    fn the_opening_answers_are_drawn_and_keep_their_steps() {
        let mut openings = std::collections::BTreeMap::new();
        for seed in 0..200 {
            let train = crate::lesson::exercise::Exercise {
                seed,
                ..Default::default()
            }
            .train();
            let usual = run(train.clone(), Method::GreedyPc);
            let drawn = with_drawn_examples(
                Rc::into_inner(run(train, Method::GreedyPc)).unwrap(),
                seed.into(),
            );
            assert_eq!(drawn.phases, usual.phases);
            let answers: Vec<_> = drawn
                .examples()
                .map(|triple| triple.check(drawn.train()).is_ok())
                .collect();
            *openings.entry(answers).or_insert(0) += 1;
        }
        assert!(
            openings.len() >= 4 && openings.values().all(|&count| count < 80),
            "{openings:?}"
        );
    }

    #[test]
    fn a_stored_score_counts_each_question_once() {
        let run = run(train("1,2,3,1,2,4"), Method::GreedyPc);
        let steps: Vec<_> = (0..run.last_step())
            .filter(|&step| is_decision(&run, step))
            .collect();
        let score = Score::read(
            &format!("0+ {0}- x {0}+ 999+ {1}+", steps[0], steps[1]),
            &run,
        );
        assert_eq!((score.right(), score.tried()), (1, 2));
        assert_eq!(Score::read(&score.written(), &run), score);
    }

    #[test]
    fn the_right_answers_are_what_the_algorithm_does() {
        let run = run(train("1,2,3,1,2,4"), Method::GreedyPc);
        let right = |(question, _): (Question, _)| {
            format!(
                "{} {}",
                question.prompt,
                question
                    .answers
                    .iter()
                    .find(|answer| answer.is_right)
                    .unwrap()
                    .text
            )
        };
        assert_eq!(
            (0..run.last_step())
                .filter_map(|step| question(&run, step))
                .map(right)
                .collect::<Vec<_>>(),
            [
                "Is (1, 2, 3) splittable? Yes",
                "The next triple of T is (1, 2, 3). Will P1 take it? Yes",
                "The next triple of T is (3, 1, 2). Will P1 take it? No",
                "Where does 4 go? Into P1"
            ]
        );
    }
}
