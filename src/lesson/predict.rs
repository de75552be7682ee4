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

/// The reason for a wrong answer names at most this many refusing chains, so that it stays short.
const MOST_REFUSALS_TOLD: usize = 3;

/// Returns whether a question comes before `step`. A destination is asked about only once, before
/// the first chain that it tries.
pub(crate) fn is_decision(run: &Run, step: usize) -> bool {
    match run.moments.get(step) {
        Some(Moment::Example(_)) => true,
        Some(Moment::Method(decision)) => match decision {
            Step::AddTriple(..) | Step::RefuseTriples { .. } | Step::RefuseDestination { .. } => {
                true
            }
            Step::Join { .. } | Step::Open(_) => {
                let previous = run.moments[step - 1];
                !matches!(previous, Moment::Method(Step::RefuseDestination { .. }))
            }
            _ => false,
        },
        _ => false,
    }
}

/// Returns the question before `step`, and what the pictures show while it is open.
pub(crate) fn question(run: &Rc<Run>, step: usize) -> Option<(Question, Highlights)> {
    if !is_decision(run, step) {
        return None;
    }
    let (next, train) = (StepState::new(run, step), run.train());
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
            let (is_yes, reason) = (triple.check(train).is_ok(), triples::verdict(train, triple));
            let (question, highlights) = yes_or_no(prompt, triple, is_yes, &reason);
            Some((question, highlights.with_arcs(Arcs::Black)))
        }
        Moment::Method(Step::AddTriple(triple, _)) => {
            Some(yes_or_no(will_add(triple), triple, true, &next.caption))
        }
        Moment::Method(Step::RefuseTriples { .. }) => {
            let (refusals, _) = next.refusals();
            let (triple, reason) = (next.highlights.triple?, next.reason(*refusals.first()?));
            Some(yes_or_no(will_add(triple), triple, false, &reason))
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

/// Asks a question about `triple`. Both answers have the same reason.
fn yes_or_no(
    prompt: Message,
    triple: Triple,
    is_yes: bool,
    reason: &Message,
) -> (Question, Highlights) {
    let answer = |text, is_right| Answer {
        text,
        is_right,
        reason: reason.clone(),
    };
    let answers = vec![
        answer(msg!(answer_yes), is_yes),
        answer(msg!(answer_no), !is_yes),
    ];
    let highlights = Highlights::on_triple(triple, Verdict::Withheld);
    (Question { prompt, answers }, highlights)
}

/// Asks which pseudochain takes `destination`, which gets its place in the step `placed`. There is
/// one answer for each pseudochain, and a last one for a new pseudochain.
fn where_to(placed: &StepState, destination: Destination) -> (Question, Highlights) {
    let existing = placed.before.pseudochains.len();
    let right = match placed.moment {
        Moment::Method(Step::Join { pseudochain, .. }) => pseudochain,
        _ => existing,
    };
    let answer = |index: usize| {
        let text = if index < existing {
            msg!(predict_into, row = index + 1)
        } else {
            msg!(predict_into_new)
        };
        let reason = match index.cmp(&right) {
            Ordering::Less => why_refused(placed, index, destination),
            Ordering::Equal => placed.caption.clone(),
            Ordering::Greater => msg!(predict_too_far),
        };
        Answer {
            text,
            is_right: index == right,
            reason,
        }
    };
    let question = Question {
        prompt: msg!(
            predict_where,
            destination = placed.train().name(destination)
        ),
        answers: (0..=existing).map(answer).collect(),
    };
    let highlights = Highlights {
        verdict: Verdict::Withheld,
        ..Highlights::on([destination])
    };
    (question, highlights)
}

fn why_refused(placed: &StepState, pseudochain: usize, destination: Destination) -> Message {
    let mut reason = msg!(predict_refuses, row = pseudochain + 1);
    for refusal in placed
        .chain_refusals(pseudochain, destination)
        .take(MOST_REFUSALS_TOLD)
    {
        reason = reason.then(placed.reason(refusal));
    }
    reason
}

/// Returns the step state that shows why `given`, an answer to the question before `step`, is right
/// or wrong.
pub(crate) fn reason_drawn(run: &Rc<Run>, step: usize, given: &Answer) -> StepState {
    let next = StepState::new(run, step);
    match next.moment {
        Moment::Method(Step::RefuseTriples { .. }) => {
            let (refusals, _) = next.refusals();
            next.showing_refusals(&refusals[..1])
        }
        Moment::Method(Step::RefuseDestination { destination, tried }) => {
            let placed = StepState::new(run, step + 1);
            let (question, _) = where_to(&placed, destination);
            let too_early = &question.answers[..tried];
            let refusals = match too_early.iter().position(|answer| answer == given) {
                Some(pseudochain) => placed.chain_refusals(pseudochain, destination).collect(),
                None => Vec::new(),
            };
            placed.showing_refusals(&refusals)
        }
        _ => next,
    }
}

/// Returns the idea that the question before `step` tests.
pub(crate) fn idea_at(run: &Run, step: usize) -> Idea {
    match run.moments[step] {
        Moment::Example(_) => Idea::Splittable,
        Moment::Method(Step::AddTriple(..) | Step::RefuseTriples { .. }) => Idea::Attaching,
        _ => Idea::Placing,
    }
}

/// Returns the triples of `among` that are splittable, or those that are not. The middle
/// destination always overlaps the other two, because any other triple would be too easy to reject.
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
            for c in neighbours.clone().filter(|&c| c != a) {
                triples.push(Triple { a, b, c });
            }
        }
    }
    triples.retain(|triple| triple.check(train).is_ok() == is_splittable);
    triples
}

/// Replaces the run's example triples with random ones. A run's own examples are always a
/// splittable triple and then a blocked one, so a learner would soon know the answers.
pub(crate) fn with_random_examples(run: Run, seed: u64) -> Run {
    /// The triples come from this many destinations. That is enough to find both answers, and few
    /// enough to try every triple.
    const SAMPLE: usize = 12;
    let (mut random, mut drawn) = (Random::new(seed), Vec::new());
    let members = &run.facts.clique.members;
    let sample = &members[..members.len().min(SAMPLE)];
    for own in run.examples() {
        let is_splittable = random.flip();
        let mut fresh = triples_to_ask(run.train(), sample, is_splittable);
        fresh.retain(|triple| !drawn.contains(triple));
        drawn.push(random.pick(&fresh).unwrap_or(own));
    }
    run.with_examples(drawn)
}

/// The step of each question that was answered, and whether the first try was right.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Score(Vec<(usize, bool)>);

impl Score {
    /// Reads a text such as `4+ 9-`, which says that the answer at step 4 was right and that at
    /// step 9 wrong. Words that name no question of `run` are left out.
    pub fn read(text: &str, run: &Run) -> Self {
        let mut score = Self::default();
        for word in text.split(' ') {
            if let Some(number) = word.strip_suffix(['+', '-'])
                && let Ok(step) = number.parse()
                && is_decision(run, step)
            {
                score = score.with(step, word.ends_with('+'));
            }
        }
        score
    }

    pub fn written(&self) -> String {
        let word = |&(step, is_right): &(usize, bool)| {
            format!("{step}{}", if is_right { "+" } else { "-" })
        };
        self.0.iter().map(word).collect::<Vec<_>>().join(" ")
    }

    /// Records a try at `step`. Only the first try at a step counts.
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
        let mut asked = 0;
        for train in small_trains(100) {
            let run = run(train, Method::GreedyPc);
            for step in (0..=run.last_step()).filter(|&step| is_decision(&run, step)) {
                let (question, _) = question(&run, step).unwrap();
                let right = question.answers.iter().filter(|answer| answer.is_right);
                assert_eq!(right.count(), 1, "{}", question.prompt);
                asked += 1;
            }
        }
        assert!(asked > 100, "{asked}");
    }

    #[test]
    fn the_opening_answers_are_random_and_keep_their_steps() {
        let mut openings = std::collections::BTreeMap::new();
        for seed in 0..200 {
            let train = crate::lesson::exercise::Exercise {
                seed,
                ..Default::default()
            }
            .train();
            let usual = run(train.clone(), Method::GreedyPc);
            let drawn = with_random_examples(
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
            let answer = question.answers.iter().find(|answer| answer.is_right);
            format!("{} {}", question.prompt, answer.unwrap().text)
        };
        assert_eq!(
            (0..run.last_step())
                .filter_map(|step| question(&run, step))
                .map(right)
                .collect::<Vec<_>>(),
            [
                "Is (1, 2, 3) splittable? Yes",
                "The next triple of T is (1, 2, 3). Will pseudochain P1 take it? Yes",
                "The next triple of T is (3, 1, 2). Will pseudochain P1 take it? No",
                "Where does 4 go? Into P1"
            ]
        );
    }
}
