//! A student's attempt at one of its choices, in pictures and in words.

use std::rc::Rc;

use crate::homework::attempt::Attempt;
use crate::homework::notes::{self, LearnerChoice};
use crate::homework::predictions::Query;
use crate::homework::student::Student;
use crate::homework::{Assignment, Row};
use crate::lesson::building::{Building, Decision, Mode};
use crate::lesson::game::{Game, YardKind};
use crate::model::Destination;
use crate::scene::{Picture, Switches};
use crate::small_yard::position::Shunt;
use crate::story::{Explanation, Highlights, Run, StepState, Verdict};
use crate::web::parts::frame::FrameContent;
use crate::web::views::{answering, task};
use crate::words::{Message, msg};

pub(super) struct ShownChoice {
    /// The run on the train whose destinations the messages name.
    pub run: Rc<Run>,
    pub contents: Vec<FrameContent>,
    /// A destination that the pictures highlight.
    pub lit: Option<Destination>,
    /// What the student chose, and whether that was right.
    pub caption: Option<Message>,
    /// Why the choice was right or wrong.
    pub reason: Option<Message>,
    /// What a reader needs to follow: the pseudochains before a question, or a small yard's order.
    pub context: Vec<Message>,
}

/// Returns the start of each task, with the student's choices in it.
pub(super) fn work_of(assignment: &Assignment, row: &Row) -> Vec<(Attempt, Vec<LearnerChoice>)> {
    let student = Student::new(row.student()).expect("the name has been read before");
    assignment
        .attempts(&student)
        .into_iter()
        .zip(row.notes.iter().map(|text| notes::read(text)))
        .collect()
}

/// Shows the attempt after the last of `choices`. `run` is the run of `start`.
pub(super) fn at_last(start: &Attempt, run: &Rc<Run>, choices: &[LearnerChoice]) -> ShownChoice {
    let plain = |contents| ShownChoice {
        run: Rc::clone(run),
        contents,
        lit: None,
        caption: None,
        reason: None,
        context: Vec::new(),
    };
    match (start.after(choices), choices.split_last()) {
        (Attempt::Game(game), _) => shunted(&game, run),
        (Attempt::Predict(predictions), Some((&LearnerChoice::Answer(place), earlier))) => {
            answered(&predictions.queries[earlier.len()], place as usize)
        }
        (Attempt::Predict(predictions), _) => plain(answering::pictures(&predictions.queries[0])),
        (Attempt::ByHand(after), Some((&LearnerChoice::Decide(decision), _))) => {
            decided(&after, decision)
        }
        (Attempt::ByHand(building), _) => plain(both_pictures(building.step_state(), Some(true))),
    }
}

fn both_pictures(step_state: StepState, rows: Option<bool>) -> Vec<FrameContent> {
    let step_state = Rc::new(step_state);
    let switches = Switches {
        rows,
        ..Switches::default()
    };
    let content = |picture| FrameContent::Step {
        picture,
        step_state: Rc::clone(&step_state),
        switches,
        are_free: false,
    };
    vec![content(Picture::Intervals), content(Picture::Graph)]
}

fn answered(query: &Query, place: usize) -> ShownChoice {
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
    ShownChoice {
        run: Rc::clone(&query.run),
        contents: both_pictures(query.reason_drawn(place), None),
        lit: None,
        caption: Some(question.prompt.clone().then(verdict)),
        reason: reasons.reduce(Message::then),
        context: answering::pseudochains(query),
    }
}

/// Shows a decision. If it is wrong, the pictures show why it is invalid, or else what GREEDY-PC
/// does instead.
fn decided(after: &Building, decision: Decision) -> ShownChoice {
    let before = after.replayed(&Building::written(
        &after.decisions[..after.decisions.len() - 1],
    ));
    let (step_state, reason) = match before
        .objection_to(decision)
        .zip(before.expected_decision())
    {
        _ if let Some((_, triple)) = before.passed_over_triple(decision) => {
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
        Some((fault, due)) if fault.differs_from_greedy_pc => {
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
    ShownChoice {
        run: Rc::clone(&after.run),
        contents: both_pictures(step_state, Some(true)),
        lit: None,
        caption: Some(after.step_state().caption),
        reason,
        context: Vec::new(),
    }
}

/// Shows a move in the yard. Once the optimum is out of reach, the reason names the move that lost
/// it, and a move that would have kept it.
fn shunted(game: &Game, run: &Rc<Run>) -> ShownChoice {
    let mut contents = vec![task::yard(game, run)];
    if let FrameContent::Yard { shunting, .. } = &mut contents[0] {
        // The cars show their numbers, because the reasons name cars by number.
        Rc::make_mut(shunting).has_car_numbers = true;
    }
    let turn = game.hint_before_first_mistake();
    if game.yard == YardKind::OnePass {
        let car = turn
            .as_ref()
            .and_then(|&(index, _)| game.train.cars().nth(index));
        contents.push(task::picture(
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
    ShownChoice {
        run: Rc::clone(run),
        contents,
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
