//! One marked attempt, played back for the teacher.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::answering::{Asked, asked};
use super::task::{self, block, element, motion_ms, panel, paragraph, row, status};
use crate::homework::attempt::Attempt;
use crate::homework::notes::{self, Choice};
use crate::homework::student::Student;
use crate::homework::{Assignment, Row};
use crate::small_yard::position::Shunt;
use crate::web::browser;
use crate::web::hooks::Tween;
use crate::web::parts::controls::{button, icon_button, styled_button};
use crate::web::parts::icons::Icon;
use crate::web::state::Store;
use crate::words::{Message, msg};

/// How long a step stands once its motion is over, and how long an answer does.
const REST_MS: u32 = 150;
const ANSWER_MS: u32 = 4000;

#[derive(PartialEq, Properties)]
pub(super) struct ReplayProps {
    pub store: Store,
    pub assignment: Assignment,
    pub row: Row,
    pub task: usize,
    pub on_close: Callback<MouseEvent>,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Place {
    /// How many of the student's choices have been made.
    made: usize,
    is_moving: bool,
    is_playing: bool,
}

#[component]
pub(super) fn Replay(ReplayProps { store, assignment, row: marked, task, on_close }: &ReplayProps) -> Html {
    let start = use_memo((), |()| {
        let student = Student::new(marked.student()).expect("the name has been read before");
        let start = assignment.attempts(&student).swap_remove(*task);
        (start.run(), start)
    });
    let ((run, start), mark, choices) = (&*start, &marked.marks[*task], notes::read(&marked.notes[*task]));
    let place = use_state(Place::default);
    let (Place { made, is_moving, is_playing }, count) = (*place, choices.len());
    let last = choices[..made].last().copied();
    let forward = |is_playing| Place {
        made: count.min(made + 1),
        is_moving: true,
        is_playing: is_playing && made + 1 < count,
    };
    let motion = if let Some(Choice::Shunt(shunt)) = last { Some(motion_ms(shunt)) } else { None };
    use_effect_with(*place, {
        let (place, next, dwell) =
            (place.clone(), forward(true), motion.map_or(ANSWER_MS, |ms| ms as u32 + REST_MS));
        move |_| {
            let tick = is_playing.then(|| Timeout::new(dwell, move || place.set(next)));
            move || drop(tick)
        }
    });
    use_effect_with((), |()| browser::go_to("app"));
    let go = |to: Place| {
        let place = place.clone();
        Callback::from(move |_| place.set(to))
    };
    let jump = |made| go(Place { made, ..Place::default() });

    let attempt = start.after(&choices[..made]);
    let mut subjects = Vec::from_iter(task::yard(&attempt, run));
    let (mut caption, mut pseudochains) = (last.and_then(shunted), Html::default());
    if let Attempt::Predict(predictions) = &attempt
        && let Some(Asked { question, subjects: pictures, pseudochains: rows }) =
            asked(predictions, made.saturating_sub(1))
    {
        (subjects, pseudochains) = (pictures, rows);
        if let Some(Choice::Answer(given)) = last {
            let answer = &question.answers[given as usize];
            let verdict = msg!(replay_answer, given = answer.text.clone(), is_right = answer.is_right);
            caption = Some(question.prompt.clone().then(verdict).then(answer.reason.clone()));
        }
    }
    let counter = msg!(replay_place, made, count);
    let caption = caption.map_or(counter.clone(), |caption| counter.then(caption));
    let toggle_play = match is_playing {
        true => go(Place { is_playing: false, ..*place }),
        false if made == count => go(Place { made: count.min(1), is_moving: true, is_playing: count > 1 }),
        false => go(forward(true)),
    };
    let transport = vec![
        icon_button(Icon::PreviousPhase, msg!(replay_first), jump(0)),
        icon_button(Icon::Previous, msg!(previous_step), jump(made.saturating_sub(1))),
        styled_button("primary play", if is_playing { msg!(pause) } else { msg!(play) }, toggle_play),
        icon_button(Icon::Next, msg!(next_step), go(forward(false))),
        icon_button(Icon::NextPhase, msg!(replay_last), jump(count)),
    ];
    let verdict = msg!(replay_mark, percent = mark.percent, verdict = mark.verdict.clone());
    let mut parts = vec![
        paragraph(if mark.percent == 100 { "feedback right" } else { "feedback wrong" }, &verdict, Some(run)),
        row(transport),
        status("caption", Some(&caption), Some(run)),
        pseudochains,
    ];
    if let Some(slip) = &mark.slip {
        let to_slip = go(Place { made: count.min(slip.index + 1), is_moving: true, is_playing: false });
        let mistake = paragraph("", &msg!(replay_mistake, cause = slip.cause.clone()), Some(run));
        parts.splice(1..1, [mistake, button(msg!(replay_to_mistake), to_slip)]);
    }
    let tween = motion.filter(|_| is_moving).map(|duration_ms| Tween { number: made as u32, duration_ms });
    let heading = msg!(replay_title, student = marked.student(), number = task + 1);
    let bar =
        vec![element("h2", vec![heading.to_string().into()]), button(msg!(replay_close), on_close.clone())];
    let stage = task::stage(store, subjects, tween, None, None);
    block("screen practice homework", vec![block("tasks", bar), stage, panel(&start.kind().title(), parts)])
}

fn shunted(choice: Choice) -> Option<Message> {
    match choice {
        Choice::Shunt(Shunt::Send(track)) => Some(msg!(replay_send, track)),
        Choice::Shunt(Shunt::Back(track)) => Some(msg!(replay_back, track)),
        Choice::Shunt(Shunt::Out(track)) => Some(msg!(replay_out, track)),
        Choice::Answer(_) => None,
    }
}
