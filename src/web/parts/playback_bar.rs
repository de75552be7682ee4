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
use crate::web::state::{Dispatcher, PlaybackAction, Store, TimelineMove, send};
use crate::words::{Message, msg};

/// A short section is widened to this share of the timeline, so that its name fits.
const LEAST_SHARE: f64 = 0.17;
/// A long section is narrowed to this share, so that it leaves room for the others.
const MOST_SHARE: f64 = 0.3;

const SPEEDS: [(&str, f64); 5] = [
    ("½×", 0.5),
    ("1×", 1.0),
    ("2×", 2.0),
    ("4×", 4.0),
    ("16×", 16.0),
];

#[derive(PartialEq)]
struct Section {
    title: Message,
    places: Range<usize>,
    /// The section's fraction of the timeline's width.
    share: f64,
}

impl Section {
    fn width(&self) -> String {
        format!("width:{}%", (self.share * 100.0) as u32 + 1)
    }
}

pub(crate) fn playback_bar(store: &Store) -> Html {
    let named = store.timeline.sections();
    let count = store.timeline.last_place() + 1;
    let dispatcher = store.dispatcher();
    let weight = |places: &Range<usize>| {
        (places.len() as f64 / count as f64).within(LEAST_SHARE, MOST_SHARE)
    };
    let total: f64 = named.iter().map(|(_, places)| weight(places)).sum();
    let sections: Rc<[Section]> = named
        .into_iter()
        .map(|(title, places)| Section {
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
            <TimelineSlider
                {sections}
                place={store.timeline.place()}
                dispatcher={dispatcher.clone()}
            />
            <span class="counter" data-step={store.timeline.step_state().step.to_string()}>
                { format!("{} / {}", store.timeline.place(), count - 1) }
            </span>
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
            { go(Icon::PreviousPhase, msg!(previous_phase), TimelineMove::PreviousPhase) }
            { go(Icon::Previous, msg!(previous_step), TimelineMove::Previous) }
            <button
                type="button"
                class="primary play"
                onclick={send(dispatcher, PlaybackAction::Play(!is_playing))}
            >
                { icon.html() }
                { label }
            </button>
            { go(Icon::Next, msg!(next_step), TimelineMove::Next) }
            { go(Icon::NextPhase, msg!(next_phase), TimelineMove::NextPhase) }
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

fn place_at(sections: &[Section], mut fraction: f64) -> usize {
    for section in sections {
        if fraction < section.share {
            return section.places.start
                + (fraction / section.share * section.places.len() as f64) as usize;
        }
        fraction -= section.share;
    }
    usize::MAX
}

#[derive(PartialEq, Properties)]
struct TimelineSliderProps {
    sections: Rc<[Section]>,
    place: usize,
    dispatcher: Dispatcher,
}

#[component]
fn TimelineSlider(
    TimelineSliderProps {
        sections,
        place,
        dispatcher,
    }: &TimelineSliderProps,
) -> Html {
    use_words();
    let (rail, place) = (use_node_ref(), *place);
    let current = sections
        .iter()
        .position(|section| section.places.contains(&place))
        .unwrap_or(0);
    let last = sections.last().map_or(0, |section| section.places.end - 1);
    let scrub = use_callback(
        (Rc::clone(sections), rail.clone(), dispatcher.clone()),
        |event: PointerEvent, (sections, rail, dispatcher)| {
            let is_held = |rail: &Element| {
                event.type_() == "pointerdown" || rail.has_pointer_capture(event.pointer_id())
            };
            if let Some(rail) = rail.cast::<Element>().filter(is_held) {
                let area = rail.get_bounding_client_rect();
                let _ = rail.set_pointer_capture(event.pointer_id());
                let fraction =
                    ((f64::from(event.client_x()) - area.left()) / area.width()).max(0.0);
                dispatcher.dispatch(TimelineMove::To(place_at(sections, fraction)).into());
            }
        },
    );
    let slide = use_callback(dispatcher.clone(), |event: InputEvent, dispatcher| {
        dispatcher.dispatch(TimelineMove::To(browser::value(&event).parse().unwrap_or(0)).into());
    });
    let bar = |(index, section): (usize, &Section)| {
        // The knob stands in the middle of its step, except that the last step puts it at the end.
        // The progress is therefore counted in half steps.
        let halves = (2 * (place + 1).saturating_sub(section.places.start))
            .saturating_sub(usize::from(place < last));
        let done = (50 * halves / section.places.len()).min(100);
        html! {
            <div style={section.width()}>
                <div
                    class={classes!((index == current).then_some("current"))}
                    style={format!("width:{done}%")}
                />
            </div>
        }
    };
    let spoken_place = msg!(
        slider_value,
        place,
        last,
        stretch = sections[current].title.clone()
    );
    html! {
        <div class="timeline">
            <Names sections={Rc::clone(sections)} {current} dispatcher={dispatcher.clone()} />
            // The slider serves keys and screen readers. Pointers use the rail, whose scale is
            // uneven.
            <input
                type="range"
                aria-label={msg!(slider)}
                aria-valuetext={spoken_place}
                min="0"
                max={last.to_string()}
                value={place.to_string()}
                oninput={slide}
            />
            <div class="rail" ref={rail} onpointerdown={scrub.clone()} onpointermove={scrub}>
                { for sections.iter().enumerate().map(bar) }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct NamesProps {
    sections: Rc<[Section]>,
    current: usize,
    dispatcher: Dispatcher,
}

#[component]
fn Names(
    NamesProps {
        sections,
        current,
        dispatcher,
    }: &NamesProps,
) -> Html {
    use_words();
    let name = |(index, section): (usize, &Section)| {
        let onclick = send(dispatcher, TimelineMove::To(section.places.start));
        html! {
            <button
                type="button"
                style={section.width()}
                aria-current={(index == *current).then_some("step")}
                {onclick}
            >
                { section.title.clone() }
            </button>
        }
    };
    html! { <div class="phases">{ for sections.iter().enumerate().map(name) }</div> }
}
