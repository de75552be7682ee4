//! The buttons and the timeline.

use std::ops::Range;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::controls::{icon_button, select};
use super::icons::Icon;
use crate::scene::Within;
use crate::web::browser;
use crate::web::language::use_words;
use crate::web::state::{Dispatcher, Move, PlaybackAction, Store, send};
use crate::words::{Message, msg};

const SPEEDS: [(&str, f64); 5] = [
    ("½×", 0.5),
    ("1×", 1.0),
    ("2×", 2.0),
    ("4×", 4.0),
    ("16×", 16.0),
];

#[derive(PartialEq)]
struct Stretch {
    title: Message,
    places: Range<usize>,
    /// Of the timeline's width. A short stretch gets more than its due, to fit its name.
    share: f64,
}

impl Stretch {
    fn width(&self) -> String {
        format!("width:{}%", (self.share * 100.0) as u32 + 1)
    }
}

pub(crate) fn playback_bar(store: &Store) -> Html {
    let (named, count, dispatcher) = (
        store.timeline.stretches(),
        store.timeline.last_place() + 1,
        store.dispatcher(),
    );
    let weight = |places: &Range<usize>| (places.len() as f64 / count as f64).within(0.17, 0.3);
    let total: f64 = named.iter().map(|(_, places)| weight(places)).sum();
    let stretches: Rc<[Stretch]> = named
        .into_iter()
        .map(|(title, places)| Stretch {
            share: weight(&places) / total,
            title,
            places,
        })
        .collect();
    let speed = SPEEDS
        .iter()
        .position(|&(_, speed)| speed >= store.playback.speed())
        .unwrap_or(0);
    html! {
        <div class="playback" role="group" aria-label={msg!(playback_title)}>
            <Transport is_playing={store.playback.is_playing()} dispatcher={dispatcher.clone()} />
            <TimelineSlider {stretches} place={store.timeline.place()} dispatcher={dispatcher.clone()} />
            <span class="counter" data-step={store.timeline.step_state().step.to_string()}>{ format!("{} / {}", store.timeline.place(), count - 1) }</span>
            <Speed {speed} {dispatcher} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TransportProps {
    is_playing: bool,
    dispatcher: Dispatcher,
}

#[component]
fn Transport(
    TransportProps {
        is_playing,
        dispatcher,
    }: &TransportProps,
) -> Html {
    use_words();
    let go = |icon, label: Message, to| {
        icon_button(icon, label, send(dispatcher, PlaybackAction::Move(to)))
    };
    let (icon, label) = if *is_playing {
        (Icon::Pause, msg!(pause))
    } else {
        (Icon::Play, msg!(play))
    };
    html! {
        <div class="transport">
            { go(Icon::PreviousPhase, msg!(previous_phase), Move::PreviousPhase) }
            { go(Icon::Previous, msg!(previous_step), Move::Previous) }
            <button type="button" class="primary play" onclick={send(dispatcher, PlaybackAction::Play(!is_playing))}>
                { icon.html() }
                { label }
            </button>
            { go(Icon::Next, msg!(next_step), Move::Next) }
            { go(Icon::NextPhase, msg!(next_phase), Move::NextPhase) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SpeedProps {
    /// An index into `SPEEDS`.
    speed: usize,
    dispatcher: Dispatcher,
}

#[component]
fn Speed(SpeedProps { speed, dispatcher }: &SpeedProps) -> Html {
    use_words();
    let dispatcher = dispatcher.clone();
    let set = Callback::from(move |index: usize| {
        dispatcher.dispatch(PlaybackAction::SetSpeed(SPEEDS[index].1).into());
    });
    select(
        msg!(speed),
        SPEEDS.map(|(text, _)| text.to_owned()).into(),
        *speed,
        set,
    )
}

fn place_at(stretches: &[Stretch], mut fraction: f64) -> usize {
    for stretch in stretches {
        if fraction < stretch.share {
            return stretch.places.start
                + (fraction / stretch.share * stretch.places.len() as f64) as usize;
        }
        fraction -= stretch.share;
    }
    usize::MAX
}

#[derive(PartialEq, Properties)]
struct TimelineSliderProps {
    stretches: Rc<[Stretch]>,
    place: usize,
    dispatcher: Dispatcher,
}

#[component]
fn TimelineSlider(
    TimelineSliderProps {
        stretches,
        place,
        dispatcher,
    }: &TimelineSliderProps,
) -> Html {
    use_words();
    let (rail, place) = (use_node_ref(), *place);
    let current = stretches
        .iter()
        .position(|stretch| stretch.places.contains(&place))
        .unwrap_or(0);
    let last = stretches.last().map_or(0, |stretch| stretch.places.end - 1);
    let scrub = use_callback(
        (Rc::clone(stretches), rail.clone(), dispatcher.clone()),
        |event: PointerEvent, (stretches, rail, dispatcher)| {
            let is_held = |rail: &Element| {
                event.type_() == "pointerdown" || rail.has_pointer_capture(event.pointer_id())
            };
            if let Some(rail) = rail.cast::<Element>().filter(is_held) {
                let (area, _) = (
                    rail.get_bounding_client_rect(),
                    rail.set_pointer_capture(event.pointer_id()),
                );
                let fraction =
                    ((f64::from(event.client_x()) - area.left()) / area.width()).max(0.0);
                dispatcher.dispatch(Move::To(place_at(stretches, fraction)).into());
            }
        },
    );
    let slide = use_callback(dispatcher.clone(), |event: InputEvent, dispatcher| {
        dispatcher.dispatch(Move::To(browser::value(&event).parse().unwrap_or(0)).into());
    });
    let bar = |(index, stretch): (usize, &Stretch)| {
        // The knob stands in the middle of its step, and at the very end on the last.
        let halves = (2 * (place + 1).saturating_sub(stretch.places.start))
            .saturating_sub(usize::from(place < last));
        let done = (50 * halves / stretch.places.len()).min(100);
        html! {
            <div style={stretch.width()}>
                <div class={classes!((index == current).then_some("current"))} style={format!("width:{done}%")} />
            </div>
        }
    };
    html! {
        <div class="timeline">
            <Names stretches={Rc::clone(stretches)} {current} dispatcher={dispatcher.clone()} />
            // The slider serves keys and screen readers; the rail, whose scale is uneven, serves pointers.
            <input
                type="range"
                aria-label={msg!(slider)}
                aria-valuetext={msg!(slider_value, place, last, stretch = stretches[current].title.clone())}
                min="0"
                max={last.to_string()}
                value={place.to_string()}
                oninput={slide}
            />
            <div class="rail" ref={rail} onpointerdown={scrub.clone()} onpointermove={scrub}>
                { for stretches.iter().enumerate().map(bar) }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct NamesProps {
    stretches: Rc<[Stretch]>,
    current: usize,
    dispatcher: Dispatcher,
}

#[component]
fn Names(
    NamesProps {
        stretches,
        current,
        dispatcher,
    }: &NamesProps,
) -> Html {
    use_words();
    let name = |(index, stretch): (usize, &Stretch)| {
        let onclick = send(dispatcher, Move::To(stretch.places.start));
        html! {
            <button type="button" style={stretch.width()} aria-current={(index == *current).then_some("step")} {onclick}>
                { stretch.title.clone() }
            </button>
        }
    };
    html! { <div class="phases">{ for stretches.iter().enumerate().map(name) }</div> }
}
