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

/// Writing the address costs Chromium as much as several frames, and Safari allows only 100 writes
/// in 30 s. If changes follow each other more quickly than this, only the last one is written.
const QUIET_MS: u32 = 350;

pub(super) fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Returns the whole address of `link`.
pub(super) fn url(link: &Link) -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned() + &link.fragment()
}

/// Returns `fragment`, or an empty fragment if it is too long. A refused write would leave the
/// previous train in the address, which is worse than no train.
fn fitting(fragment: &str) -> &str {
    if fragment.len() <= LONGEST_URL {
        fragment
    } else {
        "#"
    }
}

/// Returns whether the link's address may be too long. Packing the train to find out would cost too
/// much, but packing never doubles its length.
fn may_not_fit(link: &Link) -> bool {
    link.train.len() > LONGEST_URL / 2
}

pub(super) fn replace(fragment: &str) {
    let _ = history().replace_state_with_url(&entry_number().into(), "", Some(fitting(fragment)));
}

/// Adds another entry for the same address, so that Back can close something that the address does
/// not name.
pub(super) fn repeat_entry() {
    let _ = history().push_state(&JsValue::NULL, "");
}

/// Returns the number that tells the history's current entry from the others. An entry gets its
/// number the first time that this is called for it.
fn entry_number() -> u32 {
    if let Some(number) = history().state().ok().and_then(|state| state.as_f64()) {
        return number as u32;
    }
    // The number is random, because a counter would repeat the numbers of the entries from before a
    // reload.
    let number = (js_sys::Math::random() * f64::from(u32::MAX)) as u32;
    let _ = history().replace_state(&number.into(), "");
    number
}

#[derive(Default)]
struct AddressWriter {
    /// The link that is waiting for `timer` to write it.
    unwritten: Rc<Cell<Option<Link>>>,
    timer: Option<Timeout>,
    /// The number of the history's current entry.
    entry: u32,
    /// The current entry's link, if its train may be too long for the address.
    long_link: Option<Link>,
    /// For each entry that was left, the links that restore what its address lacked: the last
    /// moment's changes, a refused text or a train that is too long.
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

    /// Returns the fragments to follow after the browser has gone to another entry. `shown` holds
    /// the links that would restore the entry that was left.
    fn arrive(&mut self, shown: Vec<Link>) -> Vec<String> {
        let has_unwritten_change = self.unwritten.take().is_some();
        let has_other_text_in_field = shown.len() > 1;
        if has_unwritten_change || has_other_text_in_field || self.long_link.is_some() {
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

/// Writes the link to the address, and follows the address after Back and Forward.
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
    let history = store.history;
    let written_entries = use_mut_ref(|| 0);
    use_effect_with((store.link.clone(), history.entries()), move |(link, _)| {
        let is_new_entry = written_entries.replace(history.entries()) != history.entries();
        if history.is_address_behind() && is_new_entry {
            writer.borrow_mut().add_entry(link);
        } else if history.is_address_behind() {
            writer.borrow_mut().write_soon(link);
        }
        writer.borrow_mut().long_link = may_not_fit(link).then(|| link.clone());
    });
}
