//! Keeps the address in step with the page.

use std::cell::Cell;
use std::collections::HashMap;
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
    if fragment.len() <= LONGEST_URL {
        fragment
    } else {
        "#"
    }
}

/// Packing a train costs too much to find out for sure. It never doubles the train's length.
fn may_not_fit(link: &Link) -> bool {
    link.train.len() > LONGEST_URL / 2
}

pub(super) fn replace(fragment: &str) {
    let _ = history().replace_state_with_url(&entry_number().into(), "", Some(fitting(fragment)));
}

/// Another entry for the same address, for Back to close something that the address does not name.
pub(super) fn repeat_entry() {
    let _ = history().push_state(&JsValue::NULL, "");
}

/// Tells the history's current entry from the others. It gets its number when it is first asked.
fn entry_number() -> u32 {
    if let Some(number) = history().state().ok().and_then(|state| state.as_f64()) {
        return number as u32;
    }
    // By chance, since the entries from before a reload have theirs already.
    let number = (js_sys::Math::random() * f64::from(u32::MAX)) as u32;
    let _ = history().replace_state(&number.into(), "");
    number
}

#[derive(Default)]
struct AddressWriter {
    unwritten: Rc<Cell<Option<Link>>>,
    timer: Option<Timeout>,
    entry: u32,
    /// The current entry's link, if its train may be too long for the address.
    long_link: Option<Link>,
    /// By entry, what its address lacked when it was left: the last moment's changes, a refused text or a long train.
    left: HashMap<u32, Vec<Link>>,
}

impl AddressWriter {
    fn write_soon(&mut self, link: &Link) {
        self.unwritten.set(Some(link.clone()));
        let unwritten = Rc::clone(&self.unwritten);
        self.timer = Some(Timeout::new(QUIET_MS, move || flush(&unwritten)));
    }

    fn add_entry(&mut self, link: &Link) {
        // Back must lead to the step that was left.
        flush(&self.unwritten);
        if let Some(link) = self.long_link.take() {
            self.left.insert(self.entry, vec![link]);
        }
        let _ = history().push_state_with_url(&JsValue::NULL, "", Some(fitting(&link.fragment())));
        self.entry = entry_number();
    }

    /// The fragments to follow after the browser has gone to another entry, and away from `shown`.
    fn arrive(&mut self, shown: Vec<Link>) -> Vec<String> {
        if self.unwritten.take().is_some() || shown.len() > 1 || self.long_link.is_some() {
            self.left.insert(self.entry, shown);
        }
        self.entry = entry_number();
        let Some(links) = self.left.remove(&self.entry) else {
            return vec![fragment()];
        };
        replace(&links[0].fragment());
        Link::fragments(&links)
    }
}

fn flush(unwritten: &Cell<Option<Link>>) {
    if let Some(link) = unwritten.take() {
        replace(&link.fragment());
    }
}

#[hook]
pub(super) fn use_address(store: &Store) {
    let writer = use_mut_ref(|| AddressWriter {
        entry: entry_number(),
        ..AddressWriter::default()
    });
    use_listener(|| Some(window().into()), "popstate", {
        let (store, writer) = (store.clone(), writer.clone());
        move |_| {
            let fragments = writer.borrow_mut().arrive(store.links_to_restore());
            for fragment in fragments {
                store.send(Action::Follow(fragment));
            }
        }
    });
    let (history, entries) = (store.history, use_mut_ref(|| 0));
    use_effect_with((store.link.clone(), history.entries()), move |(link, _)| {
        let is_new_entry = entries.replace(history.entries()) != history.entries();
        if history.is_address_behind() && is_new_entry {
            writer.borrow_mut().add_entry(link);
        } else if history.is_address_behind() {
            writer.borrow_mut().write_soon(link);
        }
        writer.borrow_mut().long_link = may_not_fit(link).then(|| link.clone());
    });
}
