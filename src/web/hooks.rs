//! Hooks that several components need.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::render::request_animation_frame;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, Event, EventTarget, ResizeObserver};
use yew::prelude::*;

use crate::small_yard::position::Shunt;

/// The font size at which one unit of a picture is one pixel. Pictures grow with the type around
/// them.
const UNIT_FONT_PX: f64 = 15.0;
/// How long a car takes to roll onto its track in a game.
const GAME_ROLL_MS: f64 = 1100.0;
/// How long it takes to pull the cars off a track in a game.
const GAME_PULL_MS: f64 = 3200.0;

/// Listens on `target` for as long as the component lives, always with the latest `handler`.
#[hook]
pub(crate) fn use_listener<H: Fn(&Event) + 'static>(
    target: fn() -> Option<EventTarget>,
    name: &'static str,
    handler: H,
) {
    let latest = use_mut_ref(|| None::<std::rc::Rc<H>>);
    latest.replace(Some(std::rc::Rc::new(handler)));
    use_effect_with((), move |()| {
        let call = move |event: &Event| {
            let handler = latest.borrow().clone();
            if let Some(handler) = handler {
                handler(event);
            }
        };
        let listener = target().map(|target| {
            EventListener::new_with_options(
                &target,
                name,
                EventListenerOptions::enable_prevent_default(),
                call,
            )
        });
        move || drop(listener)
    });
}

/// Returns the element's size in picture units, or `None` while it is hidden.
#[hook]
pub(crate) fn use_size(node: &NodeRef) -> Option<(f64, f64)> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let observing = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let on_resize = Closure::<dyn Fn()>::new(move || setter.set(measure(&measured)));
            let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, on_resize))
        });
        move || {
            if let Some((observer, _on_resize)) = observing {
                observer.disconnect();
            }
        }
    });
    *size
}

fn measure(element: &Element) -> Option<(f64, f64)> {
    let font = window()
        .get_computed_style(element)
        .ok()??
        .get_property_value("font-size")
        .ok()?;
    let scale = js_sys::parse_float(&font) / UNIT_FONT_PX;
    let area = element.get_bounding_client_rect();
    (area.width() > 0.0 && area.height() > 0.0)
        .then(|| (area.width() / scale, area.height() / scale))
}

/// Returns `value` as it was one frame ago. The component is redrawn once it has caught up.
#[hook]
pub(crate) fn use_one_frame_later<T: Clone + PartialEq + 'static>(value: T) -> T {
    let shown = use_state_eq(|| value.clone());
    let setter = shown.setter();
    use_effect_with(value, move |value| {
        let value = value.clone();
        let frame = request_animation_frame(move |_| setter.set(value));
        move || drop(frame)
    });
    (*shown).clone()
}

/// One animation. A tween with a new number starts a new animation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tween {
    pub number: u32,
    pub duration_ms: f64,
}

impl Tween {
    /// Returns the animation of a shunt in a game. `number` counts the game's shunts.
    pub fn of_shunt(shunt: Shunt, number: usize) -> Self {
        Self {
            number: number as u32,
            duration_ms: if shunt.is_pull() {
                GAME_PULL_MS
            } else {
                GAME_ROLL_MS
            },
        }
    }
}
