//! The reader's own questions about the graph. They choose one, two or three destinations. Two ask
//! "why this arc?", and three ask "why not this triple?".

use std::rc::Rc;

use super::{Explanation, Highlights, Phase, Run, StepState, Verdict, triples};
use crate::model::{Destination, Train, Triple};
use crate::words::msg;

impl StepState {
    /// Returns the state that answers a question about the destinations with these indices. There
    /// is none unless they are one to three different destinations of the train.
    pub fn of_inquiry(run: &Rc<Run>, indices: &[usize]) -> Option<Self> {
        let train = run.train();
        let mut chosen = Vec::new();
        for &index in indices {
            let destination = train.destinations().nth(index)?;
            if chosen.contains(&destination) {
                return None;
            }
            chosen.push(destination);
        }
        let mut explanation = match chosen[..] {
            [a] => explain_one(train, a),
            [from, to] => explain_arc(train, from, to),
            [a, b, c] => explain_triple(train, Triple { a, b, c }),
            _ => return None,
        };
        explanation.highlights.chosen = chosen;
        // The answer does not depend on the method, so it is drawn on the last step before that.
        let whole_graph = Self::new(run, run.start_of(Phase::Algorithm) - 1);
        Some(whole_graph.with_explanation(explanation))
    }
}

fn explain_one(train: &Train, a: Destination) -> Explanation {
    let highlights = Highlights {
        emphasised: Some(a),
        ..Highlights::default()
    };
    Explanation::all_lit(msg!(inquiry_one, a = train.name(a)), highlights)
}

fn explain_arc(train: &Train, tail: Destination, head: Destination) -> Explanation {
    let (from, to) = (train.name(tail), train.name(head));
    let mut highlights = Highlights::default();
    let caption = if let Some(cause) = cause_of_blue_arc(train, tail, head) {
        highlights = Highlights::on_triple(cause, Verdict::ByTheRule);
        let triple = triples::written(train, cause);
        msg!(inquiry_blue_arc, from, to, triple).then(triples::split(train, cause))
    } else if train.has_black_arc(tail, head) {
        highlights.follows.push((tail, head));
        msg!(inquiry_black_arc, from, to)
    } else if train.has_black_arc(head, tail) {
        highlights.follows.push((head, tail));
        msg!(inquiry_backward, from, to)
    } else {
        highlights.clashes.push((tail, head));
        msg!(inquiry_no_arc, from, to)
    };
    Explanation::new(caption, highlights)
}

/// Returns a splittable triple that begins or ends with the two destinations, if there is one.
fn cause_of_blue_arc(train: &Train, from: Destination, to: Destination) -> Option<Triple> {
    let beginning = train.destinations().map(|c| Triple { a: from, b: to, c });
    let ending = train.destinations().map(|a| Triple { a, b: from, c: to });
    beginning
        .chain(ending)
        .find(|triple| triple.check(train).is_ok())
}

fn explain_triple(train: &Train, asked: Triple) -> Explanation {
    let is_splittable = asked.check(train).is_ok();
    let triple = triples::written(train, asked);
    let caption = msg!(inquiry_triple, triple, is_splittable)
        .then(triples::verdict_with_warning(train, asked));
    // If the caption says that both arcs are blue all the same, they must be drawn so.
    let verdict = if triples::misleads(train, asked) {
        Verdict::AgainstTheGraph
    } else {
        Verdict::ByTheRule
    };
    Explanation::new(caption, Highlights::on_triple(asked, verdict))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Method;
    use crate::testing::{run, small_trains, train};

    #[test]
    fn exactly_the_blue_arcs_are_explained_by_a_splittable_triple_that_has_them() {
        let mut blue_count = 0;
        for train in small_trains(60) {
            let run = run(train, Method::GreedyPc);
            let train = run.train();
            for from in train.destinations() {
                for to in train.destinations().filter(|&to| to != from) {
                    let answer = StepState::of_inquiry(&run, &[from.index(), to.index()]).unwrap();
                    let cause = answer.highlights.triple;
                    assert_eq!(cause.is_some(), train.has_blue_arc(from, to));
                    if let Some(cause) = cause {
                        assert!(cause.check(train).is_ok() && cause.arcs().contains(&(from, to)));
                        blue_count += 1;
                    }
                }
            }
        }
        assert!(blue_count > 100, "{blue_count}");
    }

    #[test]
    fn a_triple_is_answered_with_the_car_in_its_way() {
        let run = run(train("1,2,3,1,4,2,1"), Method::GreedyPc);
        let caption = |indices: &[usize]| {
            StepState::of_inquiry(&run, indices).map(|answer| answer.caption.to_string())
        };
        let refused = caption(&[3, 1, 0]).unwrap();
        assert!(
            refused.starts_with("(4, 2, 1) is not splittable."),
            "{refused}"
        );
        assert!(refused.contains("its car 2 is too early"), "{refused}");
        assert!(
            caption(&[2, 1, 3])
                .unwrap()
                .starts_with("(3, 2, 4) is splittable.")
        );
        for unusable in [&[][..], &[4], &[1, 1], &[0, 1, 2, 3]] {
            assert_eq!(caption(unusable), None);
        }
    }
}
