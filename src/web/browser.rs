//! Small wrappers around the browser's interfaces.

use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{
    Element, Event, HtmlElement, HtmlInputElement, MediaQueryList, ScrollIntoViewOptions,
    ScrollLogicalPosition, Storage,
};

use crate::scene::theme::{DARK, LIGHT, Theme};

/// The version is in the key, so that a later format can stand beside this one.
const THEME_KEY: &str = "humpyard.v1.theme";

/// Returns the milliseconds since the page was opened.
pub(crate) fn now() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

/// Lets the page draw and take input.
pub(super) async fn pause() {
    let later =
        js_sys::Promise::new(&mut |done, _| drop(window().set_timeout_with_callback(&done)));
    let _ = wasm_bindgen_futures::JsFuture::from(later).await;
}

/// Writes a time, given in milliseconds since 1970, in the way of the reader's language.
pub(super) fn date_and_time(time: u64, language: &str) -> String {
    js_sys::Date::new(&(time as f64).into())
        .to_locale_string(language, &wasm_bindgen::JsValue::UNDEFINED)
        .into()
}

pub(super) fn dark_scheme() -> Option<MediaQueryList> {
    window().match_media("(prefers-color-scheme: dark)").ok()?
}

/// Returns whether the window has the layout of a laptop, and not that of a phone.
pub(super) fn is_wide() -> bool {
    let query = window().match_media("(min-width: 901px)");
    query.ok().flatten().is_some_and(|query| query.matches())
}

pub(crate) fn prefers_stillness() -> bool {
    window()
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

/// Returns the storage that all tabs share. The browser may deny it, for example in a sandboxed
/// frame.
pub(super) fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// Returns the storage that only this tab sees. It survives a reload.
pub(super) fn tab_storage() -> Option<Storage> {
    window().session_storage().ok()?
}

fn system_theme() -> &'static Theme {
    if dark_scheme().is_some_and(|query| query.matches()) {
        &DARK
    } else {
        &LIGHT
    }
}

pub(super) fn theme() -> &'static Theme {
    let stored = storage().and_then(|storage| storage.get_item(THEME_KEY).ok()?);
    [&LIGHT, &DARK]
        .into_iter()
        .find(|theme| stored.as_deref() == Some(theme.name))
        .unwrap_or_else(system_theme)
}

/// Stores the reader's theme. If that is the system's theme, the page follows the system again.
pub(super) fn remember_theme(theme: &Theme) {
    let _ = storage().map(|storage| {
        if theme == system_theme() {
            storage.remove_item(THEME_KEY)
        } else {
            storage.set_item(THEME_KEY, theme.name)
        }
    });
}

pub(super) fn is_full_screen() -> bool {
    document().fullscreen_element().is_some()
}

/// Enters or leaves full screen. A browser enters it only after a click or a key, so a presentation
/// that comes from a link just fills the window.
pub(super) fn set_full_screen(wanted: bool) {
    let activation = js_sys::Reflect::get(&window().navigator(), &"userActivation".into());
    let is_active = activation.and_then(|state| js_sys::Reflect::get(&state, &"isActive".into()));
    let follows_input = is_active.is_ok_and(|is_active| is_active.is_truthy());
    if wanted && follows_input && document().fullscreen_enabled() {
        let _ = document_element().request_fullscreen();
    } else if !wanted && is_full_screen() {
        document().exit_fullscreen();
    }
}

pub(super) fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Scrolls to the element, and gives it the keyboard's focus.
pub(super) fn go_to(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        element.scroll_into_view();
        focus(id);
    }
}

/// Scrolls just far enough to show the element.
pub(super) fn reveal(node: &yew::NodeRef) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    if let Some(element) = node.cast::<Element>() {
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// Focuses the first element that matches `selector`.
pub(super) fn focus_first(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

pub(super) fn focus(id: &str) {
    let _ = document()
        .get_element_by_id(id)
        .map(|element| element.unchecked_ref::<HtmlElement>().focus());
}

/// Returns the field that an event came from. A text area or a select is treated as an input
/// element, because it has the same `value`.
pub(super) fn field(event: &Event) -> Option<HtmlInputElement> {
    event.target().map(JsCast::unchecked_into)
}

pub(super) fn value(event: &Event) -> String {
    field(event).map(|field| field.value()).unwrap_or_default()
}

/// Returns the nearest element around an event's target that matches `selector`.
pub(super) fn closest(event: &Event, selector: &str) -> Option<Element> {
    event
        .target()?
        .dyn_into::<Element>()
        .ok()?
        .closest(selector)
        .ok()?
}

/// Returns the number in `attribute`, from the nearest element around an event's target that has
/// it.
pub(super) fn number_at(event: &Event, attribute: &str) -> Option<usize> {
    closest(event, &format!("[{attribute}]"))?
        .get_attribute(attribute)?
        .parse()
        .ok()
}

/// Returns whether the text reached the clipboard. A page that is not served securely has no
/// clipboard.
pub(crate) async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined()
        && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text))
            .await
            .is_ok()
}
