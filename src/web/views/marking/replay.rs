//! One marked attempt, played back for the teacher.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::drawn::{self, ShownChoice};
use crate::homework::mark::{FULL, Slip};
use crate::homework::notes::LearnerChoice;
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

impl Playhead {
    /// Returns the place where a replay of `count` choices opens, which may be at a mistake.
    fn at_opening(slip: Option<&Slip>, count: usize) -> Self {
        match slip {
            // A wrong station order can be seen only in the finished train.
            Some(slip) if slip.idea == Idea::StationOrder => Self::resting_after(count),
            Some(slip) => Self::at_slip(slip),
            None => Self::default(),
        }
    }

    fn at_slip(slip: &Slip) -> Self {
        Self {
            made: slip.index + 1,
            is_moving: true,
            is_playing: false,
        }
    }

    fn resting_after(made: usize) -> Self {
        Self {
            made,
            ..Self::default()
        }
    }

    /// Makes the next of `count` choices. Playback stops at the last one.
    fn forward(self, count: usize, is_playing: bool) -> Self {
        Self {
            made: count.min(self.made + 1),
            is_moving: true,
            is_playing: is_playing && self.made + 1 < count,
        }
    }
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

    let blamed = mark.slips.get(slip.unwrap_or(0));
    let place = use_state(|| Playhead::at_opening(slip.and(blamed), choices.len()));
    let Playhead {
        made,
        is_moving,
        is_playing,
    } = *place;
    let count = choices.len();
    let last = choices[..made].last().copied();

    let motion = match last {
        Some(LearnerChoice::Shunt(shunt)) => Some(Tween::of_shunt(shunt, made)),
        _ => None,
    };
    use_effect_with(*place, {
        let (place, next) = (place.clone(), place.forward(count, true));
        let dwell = motion.map_or(ANSWER_MS, |tween| tween.duration_ms as u32 + REST_MS);
        move |_| {
            let tick = is_playing.then(|| Timeout::new(dwell, move || place.set(next)));
            move || drop(tick)
        }
    });
    use_effect_with((), |()| browser::go_to("app"));
    let go = |to| move_playhead(&place, to);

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
    let current_slip = mark.slips.iter().find(|slip| slip.index + 1 == made);
    let context_line = |line: &Message| html! { <p>{ prose(line, Some(&shown_run)) }</p> };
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
                    <p>{ mistake(current_slip.unwrap_or(first)) }</p>
                    <div class="row">
                        { button(msg!(replay_to_mistake), go(Playhead::at_slip(first))) }
                        if let Some(next) = mark.slips[1..].iter().find(|next| next.index >= made) {
                            { button(msg!(replay_to_next_mistake), go(Playhead::at_slip(next))) }
                        }
                    </div>
                }
                { replay_buttons(&place, count) }
                { status("caption", Some(&caption), Some(&shown_run)) }
                <div>
                    { for context.iter().map(context_line) }
                </div>
            </Panel>
        </div>
    }
}

fn move_playhead(place: &UseStateHandle<Playhead>, to: Playhead) -> Callback<MouseEvent> {
    let place = place.clone();
    Callback::from(move |_| place.set(to))
}

/// Draws the buttons that step through `count` choices, or play them.
fn replay_buttons(place: &UseStateHandle<Playhead>, count: usize) -> Html {
    let go = |to| move_playhead(place, to);
    let jump = |made| go(Playhead::resting_after(made));
    let (play_text, after_play) = if place.is_playing {
        let paused = Playhead {
            is_playing: false,
            ..**place
        };
        (msg!(pause), paused)
    } else if place.made == count {
        (msg!(play), Playhead::default().forward(count, true))
    } else {
        (msg!(play), place.forward(count, true))
    };
    html! {
        <div class="row">
            { icon_button(Icon::PreviousPhase, msg!(replay_first), jump(0)) }
            { icon_button(Icon::Previous, msg!(previous_step), jump(place.made.saturating_sub(1))) }
            { styled_button("primary play", play_text, go(after_play)) }
            { icon_button(Icon::Next, msg!(next_step), go(place.forward(count, false))) }
            { icon_button(Icon::NextPhase, msg!(replay_last), jump(count)) }
        </div>
    }
}
