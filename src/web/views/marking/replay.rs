//! One marked attempt, played back for the teacher.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::drawn::{self, ShownChoice};
use crate::homework::mark::{FULL, Slip};
use crate::homework::notes::Choice;
use crate::homework::{Assignment, Row};
use crate::lesson::idea::Idea;
use crate::web::browser;
use crate::web::hooks::Tween;
use crate::web::parts::controls::{button, icon_button, styled_button};
use crate::web::parts::icons::Icon;
use crate::web::parts::prose::prose;
use crate::web::state::Store;
use crate::web::views::task::{self, Panel, status};
use crate::words::{Message, msg};

/// How long playback rests after a move in the yard.
const REST_MS: u32 = 150;
/// How long playback shows an answer or a decision, so that its reason can be read.
const ANSWER_MS: u32 = 4000;

#[derive(PartialEq, Properties)]
pub(super) struct ReplayProps {
    pub store: Store,
    pub assignment: Assignment,
    pub row: Rc<Row>,
    pub task: usize,
    /// The index of the mistake at which the replay opens. Such a replay hides the student's name.
    pub slip: Option<usize>,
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
pub(super) fn Replay(
    ReplayProps {
        store,
        assignment,
        row,
        task,
        slip,
        on_close,
    }: &ReplayProps,
) -> Html {
    let work = use_memo((), |()| {
        let (start, choices) = drawn::work_of(assignment, row).swap_remove(*task);
        (start.run(), start, choices)
    });
    let ((run, start, choices), mark) = (&*work, &row.marks[*task]);
    let at_slip = |slip: &Slip| Playhead {
        made: slip.index + 1,
        is_moving: true,
        is_playing: false,
    };
    let blamed = mark.slips.get(slip.unwrap_or(0));
    let place = use_state(|| match slip.and(blamed) {
        // A wrong station order can be seen only in the finished train, so the replay opens there.
        Some(slip) if slip.idea == Idea::StationOrder => Playhead {
            made: choices.len(),
            ..Playhead::default()
        },
        blamed => blamed.map(at_slip).unwrap_or_default(),
    });
    let Playhead {
        made,
        is_moving,
        is_playing,
    } = *place;
    let count = choices.len();
    let last = choices[..made].last().copied();
    let forward = |is_playing| Playhead {
        made: count.min(made + 1),
        is_moving: true,
        is_playing: is_playing && made + 1 < count,
    };
    let motion = if let Some(Choice::Shunt(shunt)) = last {
        Some(Tween::of_shunt(shunt, made))
    } else {
        None
    };
    use_effect_with(*place, {
        let (place, next) = (place.clone(), forward(true));
        let dwell = motion.map_or(ANSWER_MS, |tween| tween.duration_ms as u32 + REST_MS);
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
    let jump = |made| {
        go(Playhead {
            made,
            ..Playhead::default()
        })
    };

    let ShownChoice {
        run: shown_run,
        contents,
        lit,
        caption,
        reason,
        context,
    } = drawn::at_last(start, run, &choices[..made]);
    let caption = caption
        .into_iter()
        .chain(reason)
        .fold(msg!(replay_place, made, count), Message::then);
    let title = match slip.and(blamed) {
        Some(slip) => slip.idea.title(),
        None => msg!(replay_title, student = row.student(), number = task + 1),
    };
    let toggle_play = match is_playing {
        true => go(Playhead {
            is_playing: false,
            ..*place
        }),
        false if made == count => go(Playhead {
            made: count.min(1),
            is_moving: true,
            is_playing: count > 1,
        }),
        false => go(forward(true)),
    };
    let mistake = |slip: &Slip| {
        let text = msg!(
            replay_mistake,
            is_first = *slip == mark.slips[0],
            cause = slip.cause.clone()
        );
        prose(&text, Some(start.run_at(slip.index).unwrap_or(run)))
    };
    let verdict = msg!(
        replay_mark,
        percent = mark.percent,
        verdict = mark.verdict.clone()
    );
    html! {
        <div class="screen practice homework">
            <div class="tasks">
                <h2>{ title }</h2>
                { button(msg!(replay_close), on_close.clone()) }
            </div>
            { task::stage(store, contents, motion.filter(|_| is_moving), lit, None) }
            <Panel title={start.kind().title()}>
                <p class={if mark.percent == FULL { "feedback right" } else { "feedback wrong" }}>
                    { prose(&verdict, Some(run)) }
                </p>
                if let Some(first) = mark.slips.first() {
                    <p>
                        { mistake(mark.slips.iter().find(|slip| slip.index + 1 == made).unwrap_or(first)) }
                    </p>
                    <div class="row">
                        { button(msg!(replay_to_mistake), go(at_slip(first))) }
                        if let Some(next) = mark.slips[1..].iter().find(|next| next.index >= made) {
                            { button(msg!(replay_to_next_mistake), go(at_slip(next))) }
                        }
                    </div>
                }
                <div
                    class="row"
                >
                    { icon_button(Icon::PreviousPhase, msg!(replay_first), jump(0)) }
                    { icon_button(Icon::Previous, msg!(previous_step), jump(made.saturating_sub(1))) }
                    { styled_button("primary play", if is_playing { msg!(pause) } else { msg!(play) }, toggle_play) }
                    { icon_button(Icon::Next, msg!(next_step), go(forward(false))) }
                    { icon_button(Icon::NextPhase, msg!(replay_last), jump(count)) }
                </div>
                { status("caption", Some(&caption), Some(&shown_run)) }
                <div>
                    { for context.iter().map(|line| html! { <p>{ prose(line, Some(&shown_run)) }</p> }) }
                </div>
            </Panel>
        </div>
    }
}
