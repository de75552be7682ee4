//! The buttons and the timeline.

use std::ops::Range;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::controls::{icon_button, select};
use super::icons::Icon;
use crate::story::Phase;
use crate::web::browser;
use crate::web::state::{Action, Move, State, StoreProps};

const SPEEDS: [(&str, f64); 5] = [("½×", 0.5), ("1×", 1.0), ("2×", 2.0), ("4×", 4.0), ("16×", 16.0)];

/// A phase's stretch of the timeline. A short phase gets more than its share, to fit its name.
struct Stretch {
    phase: Phase,
    steps: Range<usize>,
    share: f64,
}

fn stretches(state: &State) -> Vec<Stretch> {
    let run = state.run();
    let phases = Phase::ALL.into_iter().filter(|phase| state.phases().contains(phase));
    let weight = |phase| (run.steps_in(phase).len() as f64 / run.moments.len() as f64).clamp(0.17, 0.3);
    let total: f64 = phases.clone().map(weight).sum();
    phases.map(|phase| Stretch { phase, steps: run.steps_in(phase), share: weight(phase) / total }).collect()
}

fn step_at(stretches: &[Stretch], mut fraction: f64) -> usize {
    for stretch in stretches {
        if fraction < stretch.share {
            return stretch.steps.start + (fraction / stretch.share * stretch.steps.len() as f64) as usize;
        }
        fraction -= stretch.share;
    }
    usize::MAX
}

#[component]
pub(crate) fn PlaybackBar(StoreProps { store }: &StoreProps) -> Html {
    let rail = use_node_ref();
    let (stretches, step, is_playing) =
        (Rc::new(stretches(store)), store.still.step, store.playback.is_playing);
    let (first, last) = (*store.steps().start(), stretches.last().map_or(0, |stretch| stretch.steps.end - 1));
    let go = |to| store.on(Action::Move(to));
    let scrub = {
        let (stretches, rail, dispatcher) = (Rc::clone(&stretches), rail.clone(), store.dispatcher());
        Callback::from(move |event: PointerEvent| {
            if let Some(rail) = rail
                .cast::<Element>()
                .filter(|rail| event.type_() == "pointerdown" || rail.has_pointer_capture(event.pointer_id()))
            {
                let (area, _) =
                    (rail.get_bounding_client_rect(), rail.set_pointer_capture(event.pointer_id()));
                let fraction = (f64::from(event.client_x()) - area.left()) / area.width();
                dispatcher.dispatch(Action::Move(Move::To(if fraction <= 0.0 {
                    0
                } else {
                    step_at(&stretches, fraction)
                })));
            }
        })
    };
    let width = |stretch: &Stretch| format!("width:{}%", (stretch.share * 100.0) as u32 + 1);
    let name = |stretch: &Stretch| {
        let current = stretch.steps.contains(&step).then_some("step");
        html! {
            <button
                type="button"
                style={width(stretch)}
                aria-current={current}
                onclick={go(Move::To(stretch.steps.start))}
            >
                { stretch.phase.title() }
            </button>
        }
    };
    let bar = |stretch: &Stretch| {
        let done = ((step + 1).saturating_sub(stretch.steps.start) * 200)
            .saturating_sub(100 * usize::from(step < last))
            / (2 * stretch.steps.len());
        html! {
            <div style={width(stretch)}>
                <div
                    class={classes!(stretch.steps.contains(&step).then_some("current"))}
                    style={format!("width:{}%", done.min(100))}
                />
            </div>
        }
    };
    let slide = store
        .with(|_, event: InputEvent| Action::Move(Move::To(browser::value(&event).parse().unwrap_or(0))));
    let set_speed = store.with(|_, index: usize| Action::SetSpeed(SPEEDS[index].1));
    let speed = SPEEDS.iter().position(|&(_, speed)| speed >= store.playback.speed).unwrap_or(0);
    html! {
        <div class="playback" role="group" aria-label="Playback">
            <div class="transport">
                { icon_button(Icon::PreviousPhase, "Previous phase", go(Move::PreviousPhase)) }
                { icon_button(Icon::Previous, "Previous step", go(Move::Previous)) }
                <button type="button" class="primary play" onclick={store.on(Action::Play(!is_playing))}>
                    { if is_playing { Icon::Pause } else { Icon::Play }.html() }
                    { if is_playing { "Pause" } else { "Play" } }
                </button>
                { icon_button(Icon::Next, "Next step", go(Move::Next)) }
                { icon_button(Icon::NextPhase, "Next phase", go(Move::NextPhase)) }
            </div>
            <div class="timeline">
                <div class="phases">{ for stretches.iter().map(name) }</div>
                // The slider serves keys and screen readers; the rail, whose scale is uneven, serves pointers.
                <input
                    type="range"
                    aria-label="Step"
                    aria-valuetext={format!("step {step} of {last}, {}", store.still.moment().phase().title())}
                    min={first.to_string()}
                    max={last.to_string()}
                    value={step.to_string()}
                    oninput={slide}
                />
                <div class="rail" ref={rail} onpointerdown={scrub.clone()} onpointermove={scrub}>
                    { for stretches.iter().map(bar) }
                </div>
            </div>
            <span class="counter" data-step={step.to_string()}>
                { format!("{} / {}", step - first.min(step), last - first) }
            </span>
            { select("Speed", SPEEDS.map(|(text, _)| text.to_owned()).into(), speed, set_speed) }
        </div>
    }
}
