//! One marked attempt, played back for the teacher.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::answering::{pictures_before, pseudochains_before};
use super::task::{self, Panel, status};
use crate::homework::attempt::Attempt;
use crate::homework::notes::{self, Choice};
use crate::homework::student::Student;
use crate::homework::{Assignment, Row};
use crate::lesson::predict;
use crate::small_yard::position::Shunt;
use crate::story::Run;
use crate::web::browser;
use crate::web::hooks::Tween;
use crate::web::parts::controls::{button, icon_button, styled_button};
use crate::web::parts::frame::Subject;
use crate::web::parts::icons::Icon;
use crate::web::parts::prose::prose;
use crate::web::state::Store;
use crate::words::{Message, msg};

/// How long a step stands once its motion is over, and how long an answer does.
const REST_MS: u32 = 150;
const ANSWER_MS: u32 = 4000;

#[derive(PartialEq, Properties)]
pub(super) struct ReplayProps {
    pub store: Store,
    pub assignment: Assignment,
    pub row: Rc<Row>,
    pub task: usize,
    pub on_close: Callback<MouseEvent>,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Playhead {
    /// How many of the student's choices have been made.
    made: usize,
    is_moving: bool,
    is_playing: bool,
}

#[component]
pub(super) fn Replay(ReplayProps { store, assignment, row, task, on_close }: &ReplayProps) -> Html {
    let start = use_memo((), |()| {
        let student = Student::new(row.student()).expect("the name has been read before");
        let start = assignment.attempts(&student).swap_remove(*task);
        (start.run(), start)
    });
    let ((run, start), mark, choices) = (&*start, &row.marks[*task], notes::read(&row.notes[*task]));
    let place = use_state(Playhead::default);
    let (Playhead { made, is_moving, is_playing }, count) = (*place, choices.len());
    let last = choices[..made].last().copied();
    let forward = |is_playing| Playhead {
        made: count.min(made + 1),
        is_moving: true,
        is_playing: is_playing && made + 1 < count,
    };
    let motion =
        if let Some(Choice::Shunt(shunt)) = last { Some(Tween::of_shunt(shunt, made)) } else { None };
    use_effect_with(*place, {
        let (place, next, dwell) = (
            place.clone(),
            forward(true),
            motion.map_or(ANSWER_MS, |tween| tween.duration_ms as u32 + REST_MS),
        );
        move |_| {
            let tick = is_playing.then(|| Timeout::new(dwell, move || place.set(next)));
            move || drop(tick)
        }
    });
    use_effect_with((), |()| browser::go_to("app"));
    let go = |to: Playhead| {
        let place = place.clone();
        Callback::from(move |_| place.set(to))
    };
    let jump = |made| go(Playhead { made, ..Playhead::default() });

    let Shown { subjects, caption, pseudochains } = shown(&start.after(&choices[..made]), run);
    let counter = msg!(replay_place, made, count);
    let caption = caption.map_or(counter.clone(), |caption| counter.then(caption));
    let toggle_play = match is_playing {
        true => go(Playhead { is_playing: false, ..*place }),
        false if made == count => go(Playhead { made: count.min(1), is_moving: true, is_playing: count > 1 }),
        false => go(forward(true)),
    };
    let verdict = msg!(replay_mark, percent = mark.percent, verdict = mark.verdict.clone());
    html! {
        <div class="screen practice homework">
            <div class="tasks">
                <h2>{ msg!(replay_title, student = row.student(), number = task + 1) }</h2>
                { button(msg!(replay_close), on_close.clone()) }
            </div>
            { task::stage(store, subjects, motion.filter(|_| is_moving), None, None) }
            <Panel title={start.kind().title()}>
                <p class={if mark.percent == 100 { "feedback right" } else { "feedback wrong" }}>
                    { prose(&verdict, Some(run)) }
                </p>
                if let Some(slip) = &mark.slip {
                    <p>{ prose(&msg!(replay_mistake, cause = slip.cause.clone()), Some(run)) }</p>
                    { button(msg!(replay_to_mistake), go(Playhead { made: count.min(slip.index + 1), is_moving: true, is_playing: false })) }
                }
                <div class="row">
                    { icon_button(Icon::PreviousPhase, msg!(replay_first), jump(0)) }
                    { icon_button(Icon::Previous, msg!(previous_step), jump(made.saturating_sub(1))) }
                    { styled_button("primary play", if is_playing { msg!(pause) } else { msg!(play) }, toggle_play) }
                    { icon_button(Icon::Next, msg!(next_step), go(forward(false))) }
                    { icon_button(Icon::NextPhase, msg!(replay_last), jump(count)) }
                </div>
                { status("caption", Some(&caption), Some(run)) }
                { pseudochains }
            </Panel>
        </div>
    }
}

/// An attempt at its last choice.
#[derive(Default)]
struct Shown {
    subjects: Vec<Subject>,
    caption: Option<Message>,
    pseudochains: Html,
}

fn shown(attempt: &Attempt, run: &Rc<Run>) -> Shown {
    let predictions = match attempt {
        Attempt::Predict(predictions) => predictions,
        Attempt::Game(game) => {
            let caption = game.shunts().last().copied().map(shunted);
            return Shown { subjects: vec![task::yard(game, run)], caption, ..Shown::default() };
        }
    };
    let step = predictions.steps[predictions.answers().len().saturating_sub(1)];
    let Some((question, spotlight)) = predict::question(run, step) else { return Shown::default() };
    let caption = predictions.answers().last().map(|&given| {
        let answer = &question.answers[given as usize];
        let verdict = msg!(replay_answer, given = answer.text.clone(), is_right = answer.is_right);
        question.prompt.clone().then(verdict).then(answer.reason.clone())
    });
    Shown {
        subjects: pictures_before(predictions, step, &spotlight),
        caption,
        pseudochains: pseudochains_before(run, step),
    }
}

fn shunted(shunt: Shunt) -> Message {
    match shunt {
        Shunt::Send(track) => msg!(replay_send, track),
        Shunt::Back(track) => msg!(replay_back, track),
        Shunt::Out(track) => msg!(replay_out, track),
    }
}
