//! A student's attempt at one of its choices, in pictures and in words.

use std::rc::Rc;

use crate::homework::attempt::Attempt;
use crate::homework::notes::{self, Choice};
use crate::homework::predictions::Query;
use crate::homework::student::Student;
use crate::homework::{Assignment, Row};
use crate::lesson::building::{Building, Decision, Mode};
use crate::lesson::game::{Game, YardKind};
use crate::model::Destination;
use crate::scene::{Picture, Switches};
use crate::small_yard::position::Shunt;
use crate::story::{Explanation, Highlights, Run, StepState, Verdict};
use crate::web::parts::frame::Subject;
use crate::web::views::{answering, task};
use crate::words::{Message, msg};

pub(super) struct Drawn {
    /// Of the train whose destinations the words name.
    pub run: Rc<Run>,
    pub subjects: Vec<Subject>,
    /// A destination that is to stand out in them.
    pub lit: Option<Destination>,
    /// What the student chose, and whether that was right.
    pub caption: Option<Message>,
    /// Why it was.
    pub reason: Option<Message>,
    /// What one must know to follow: the pseudochains before a question, or a small yard's order.
    pub context: Vec<Message>,
}

/// For each task, its start and the student's choices.
pub(super) fn work_of(assignment: &Assignment, row: &Row) -> Vec<(Attempt, Vec<Choice>)> {
    let student = Student::new(row.student()).expect("the name has been read before");
    assignment
        .attempts(&student)
        .into_iter()
        .zip(row.notes.iter().map(|text| notes::read(text)))
        .collect()
}

/// At the last of `choices`. `run` is that of `start`.
pub(super) fn at_last(start: &Attempt, run: &Rc<Run>, choices: &[Choice]) -> Drawn {
    let plain = |subjects| Drawn {
        run: Rc::clone(run),
        subjects,
        lit: None,
        caption: None,
        reason: None,
        context: Vec::new(),
    };
    match (start.after(choices), choices.split_last()) {
        (Attempt::Game(game), _) => shunted(&game, run),
        (Attempt::Predict(predictions), Some((&Choice::Answer(place), earlier))) => {
            answered(&predictions.queries[earlier.len()], place as usize)
        }
        (Attempt::Predict(predictions), _) => plain(answering::pictures(&predictions.queries[0])),
        (Attempt::ByHand(after), Some((&Choice::Decide(decision), _))) => decided(&after, decision),
        (Attempt::ByHand(building), _) => plain(both_pictures(building.step_state(), Some(true))),
    }
}

fn both_pictures(step_state: StepState, rows: Option<bool>) -> Vec<Subject> {
    let (step_state, switches) = (
        Rc::new(step_state),
        Switches {
            rows,
            ..Switches::default()
        },
    );
    let subject = |picture| Subject::Step {
        picture,
        step_state: Rc::clone(&step_state),
        switches,
        are_free: false,
    };
    vec![subject(Picture::Intervals), subject(Picture::Graph)]
}

fn answered(query: &Query, place: usize) -> Drawn {
    let (question, _) = query.question();
    let given = &question.answers[place];
    let verdict = msg!(
        replay_answer,
        given = given.text.clone(),
        is_right = given.is_right
    );
    let right = question
        .answers
        .iter()
        .find(|answer| answer.is_right && answer.reason != given.reason);
    let reasons = [given]
        .into_iter()
        .chain(right)
        .map(|answer| answer.reason.clone());
    Drawn {
        run: Rc::clone(&query.run),
        subjects: both_pictures(query.reason_drawn(place), None),
        lit: None,
        caption: Some(question.prompt.clone().then(verdict)),
        reason: reasons.reduce(Message::then),
        context: answering::pseudochains(query),
    }
}

/// For a wrong decision, the pictures show why it does not hold, or else what GREEDY-PC does in its place.
fn decided(after: &Building, decision: Decision) -> Drawn {
    let before = after.replayed(&Building::written(
        &after.decisions[..after.decisions.len() - 1],
    ));
    let (step_state, reason) = match before.fault(decision).zip(before.due()) {
        _ if let Some((_, triple)) = before.owed(decision) => {
            let explanation = Explanation::new(
                msg!(replay_list_first),
                Highlights::on_triple(triple, Verdict::ByTheRule),
            );
            (
                before
                    .replayed("")
                    .step_state()
                    .with_explanation(explanation),
                Some(msg!(replay_list_first)),
            )
        }
        Some((fault, due)) if fault.is_departure => {
            let mut reason = msg!(build_departure).then(fault.step_state.caption.clone());
            if let (Decision::Take(_), Decision::Take(_)) = (decision, due) {
                reason = reason.then(msg!(replay_order_of_t));
            }
            let reason = reason.then(msg!(replay_instead, due = before.in_words(due)));
            let mut instead = Building {
                mode: Mode::Free,
                ..before
            };
            instead.make(due);
            (instead.step_state(), Some(reason))
        }
        Some((fault, _)) => (
            StepState::clone(&fault.step_state),
            Some(fault.step_state.caption.clone()),
        ),
        None => (after.step_state(), None),
    };
    Drawn {
        run: Rc::clone(&after.run),
        subjects: both_pictures(step_state, Some(true)),
        lit: None,
        caption: Some(after.step_state().caption),
        reason,
        context: Vec::new(),
    }
}

/// Once the optimum is out of reach, it says since when, and what would have kept it.
fn shunted(game: &Game, run: &Rc<Run>) -> Drawn {
    let mut subjects = vec![task::yard(game, run)];
    if let Subject::Yard { shunting, .. } = &mut subjects[0] {
        // The causes name cars by their numbers.
        Rc::make_mut(shunting).has_car_numbers = true;
    }
    let turn = game.turning_point();
    if game.yard == YardKind::OnePass {
        let car = turn
            .as_ref()
            .and_then(|&(index, _)| game.train.cars().nth(index));
        subjects.push(task::picture(
            Picture::Intervals,
            run,
            0,
            Highlights {
                car,
                ..Highlights::default()
            },
        ));
    }
    let caption = game.shunts().last().map(|&shunt| match shunt {
        Shunt::Send(track) => msg!(replay_send, track),
        Shunt::Back(track) => msg!(replay_back, track),
        Shunt::Out(track) => msg!(replay_out, track),
    });
    Drawn {
        run: Rc::clone(run),
        subjects,
        lit: game.torn(),
        caption,
        reason: turn.map(|(index, hint)| msg!(replay_turning_point, step = index + 1).then(hint)),
        context: game
            .order
            .iter()
            .map(|order| msg!(replay_station_order, order = game.train.names(order)))
            .collect(),
    }
}
