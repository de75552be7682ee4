//! Keeps the address in step with the page.

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::hooks::use_listener;
use super::state::{Action, Store};
use crate::link::Link;

/// Firefox refuses longer addresses.
pub(super) const LONGEST_URL: usize = 1_000_000;

/// A write costs Chromium as much work as several frames, and Safari allows only 100 in 30 s. So of
/// changes that follow each other more quickly than this, only the last is written.
const QUIET_MS: u32 = 350;

pub(super) fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The whole address of `link`.
pub(super) fn url(link: &Link) -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned() + &link.fragment()
}

/// Better no train in the address than the one before.
fn fitting(fragment: &str) -> &str {
    if fragment.len() <= LONGEST_URL { fragment } else { "#" }
}

/// The entries that the page writes have the state `true`. One that the user makes has none.
pub(super) fn replace(fragment: &str) {
    let _ = history().replace_state_with_url(&JsValue::TRUE, "", Some(fitting(fragment)));
}

/// A link that the address has yet to show.
struct Unwritten {
    link: Link,
    /// What the address shows instead.
    stale: String,
}

#[derive(Default)]
struct Writer {
    unwritten: Rc<Cell<Option<Unwritten>>>,
    timer: Option<Timeout>,
    /// Of an entry that Back or Forward left before it was written.
    overtaken: Option<Unwritten>,
}

impl Writer {
    fn write_soon(&mut self, link: &Link) {
        self.unwritten.set(Some(Unwritten { link: link.clone(), stale: fragment() }));
        let unwritten = Rc::clone(&self.unwritten);
        self.timer = Some(Timeout::new(QUIET_MS, move || flush(&unwritten)));
    }

    fn add_entry(&self, link: &Link) {
        // Back must lead to the step that was left.
        flush(&self.unwritten);
        let _ = history().push_state_with_url(&JsValue::TRUE, "", Some(fitting(&link.fragment())));
    }

    /// The fragment to follow after the browser has gone to another entry.
    fn arrive(&mut self) -> String {
        let is_own_entry = history().state().is_ok_and(|state| state.is_truthy());
        if let Some(returned_to) = self.overtaken.take_if(|entry| is_own_entry && entry.stale == fragment()) {
            replace(&returned_to.link.fragment());
        }
        self.overtaken = self.unwritten.take().or(self.overtaken.take());
        fragment()
    }
}

fn flush(unwritten: &Cell<Option<Unwritten>>) {
    if let Some(Unwritten { link, .. }) = unwritten.take() {
        replace(&link.fragment());
    }
}

#[hook]
pub(super) fn use_address(store: &Store) {
    let (writer, entries) = (use_mut_ref(Writer::default), use_mut_ref(|| 0));
    use_listener(|| Some(window().into()), "popstate", {
        let (dispatcher, writer) = (store.dispatcher(), writer.clone());
        move |_| {
            let fragment = writer.borrow_mut().arrive();
            dispatcher.dispatch(Action::Follow(fragment));
        }
    });
    let history = store.history;
    use_effect_with(store.link.clone(), move |link| {
        let is_new_entry = entries.replace(history.entries) != history.entries;
        if history.is_behind && is_new_entry {
            writer.borrow().add_entry(link);
        } else if history.is_behind {
            writer.borrow_mut().write_soon(link);
        }
    });
}
