//! Questions about what GREEDY-PC will do next. Their answers come from its trace.

use std::rc::Rc;

use super::{Answer, Question};
use crate::model::Destination;
use crate::solve::trace::Step;
use crate::story::{Moment, Run, Spotlight, Still, Words};

/// Whether a question comes before `step`. A destination is asked about once, before its first try.
pub(crate) fn is_decision(run: &Run, step: usize) -> bool {
    match run.moments.get(step) {
        Some(
            Moment::Example(_)
            | Moment::Method(Step::AddTriple(..) | Step::RefuseTriples { .. } | Step::RefuseDestination { .. }),
        ) => true,
        Some(Moment::Method(Step::Join { .. } | Step::Open(_))) => {
            !matches!(run.moments[step - 1], Moment::Method(Step::RefuseDestination { .. }))
        }
        _ => false,
    }
}

/// The question before `step`, and what the pictures should point at meanwhile.
pub(crate) fn question(run: &Rc<Run>, step: usize) -> Option<(Question, Spotlight)> {
    if !is_decision(run, step) {
        return None;
    }
    let (next, words) = (Still::new(run, step), Words(run.train()));
    let yes_or_no = |prompt, is_yes: bool, reason: String| {
        let answer = |text: &str, is_right| Answer { text: text.into(), is_right, reason: reason.clone() };
        let question = Question { prompt, answers: vec![answer("Yes", is_yes), answer("No", !is_yes)] };
        Some((question, Spotlight { hides_verdict: true, ..next.spotlight.clone() }))
    };
    let will_add = |triple| {
        format!(
            "The next triple of T is {}. Will P{} take it?",
            words.triple(triple),
            next.board.pseudochains.len()
        )
    };
    match (next.moment(), next.spotlight.triple) {
        (Moment::Example(triple), _) => yes_or_no(
            format!("Is {} splittable?", words.triple(triple)),
            triple.check(run.train()).is_ok(),
            words.verdict(triple),
        ),
        (Moment::Method(Step::AddTriple(triple, _)), _) => {
            yes_or_no(will_add(triple), true, next.explain().text)
        }
        (Moment::Method(Step::RefuseTriples { .. }), Some(triple)) => yes_or_no(
            will_add(triple),
            false,
            format!("{} {}.", words.triple(triple), next.triple_refusal(triple)?),
        ),
        (Moment::Method(Step::RefuseDestination { destination, .. }), _) => {
            Some(where_to(&Still::new(run, step + 1), destination))
        }
        (Moment::Method(Step::Join { destination, .. } | Step::Open(destination)), _) => {
            Some(where_to(&next, destination))
        }
        _ => None,
    }
}

/// `placed` is the step at which `v` gets its place.
fn where_to(placed: &Still, v: Destination) -> (Question, Spotlight) {
    let rows = &placed.before.pseudochains;
    let right = if let Moment::Method(Step::Join { pseudochain, .. }) = placed.moment() {
        pseudochain
    } else {
        rows.len()
    };
    let answer = |index: usize| Answer {
        text: if index < rows.len() {
            format!("Into {}", placed.row_name(index))
        } else {
            "Into a new pseudochain".into()
        },
        is_right: index == right,
        reason: match index.cmp(&right) {
            std::cmp::Ordering::Less => {
                format!("{} refuses it: {}.", placed.row_name(index), placed.chain_refusals(&rows[index], v))
            }
            std::cmp::Ordering::Equal => placed.explain().text,
            std::cmp::Ordering::Greater => {
                "It does not get that far: an earlier pseudochain has a chain that takes it.".into()
            }
        },
    };
    let prompt = format!("Where does destination {} go?", Words(placed.train()).name(v));
    (Question { prompt, answers: (0..=rows.len()).map(answer).collect() }, Spotlight::on([v]))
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
                    question(&run, step).unwrap().0.answers.iter().filter(|answer| answer.is_right).count(),
                    1
                );
            }
        }
    }

    #[test]
    fn the_right_answers_are_what_the_algorithm_does() {
        let run = run(train("1,2,3,1,2,4"), Method::GreedyPc);
        let right = |(question, _): (Question, _)| {
            format!(
                "{} {}",
                question.prompt,
                question.answers.iter().find(|answer| answer.is_right).unwrap().text
            )
        };
        assert_eq!(
            (0..run.last_step()).filter_map(|step| question(&run, step)).map(right).collect::<Vec<_>>(),
            [
                "Is (1, 2, 3) splittable? Yes",
                "The next triple of T is (1, 2, 3). Will P1 take it? Yes",
                "The next triple of T is (3, 1, 2). Will P1 take it? No",
                "Where does destination 4 go? Into P1"
            ]
        );
    }
}
