//! Keeps the address in step with the page.

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

use crate::link::Link;

/// Firefox refuses longer addresses.
pub(super) const LONGEST_URL: usize = 1_000_000;

pub(super) fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The whole address of `link`.
pub(super) fn url(link: &Link) -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned() + &link.fragment()
}

/// A write costs Chromium as much work as several frames, and Safari allows only 100 in 30 s. So of
/// changes that follow each other quickly, only the last is written.
#[derive(Default)]
pub(super) struct Writer {
    /// The link is gone once the timeout has written it.
    postponed: Option<(Rc<Cell<Option<Link>>>, Timeout)>,
}

impl Writer {
    const QUIET_MS: u32 = 350;
    /// The picture goes first.
    const NEXT_FRAME_MS: u32 = 15;

    pub fn cancel(&mut self) {
        self.postponed = None;
    }

    pub fn write(&mut self, link: &Link, is_new_entry: bool) {
        let unwritten = self.postponed.take().and_then(|(link, _)| link.take());
        if is_new_entry {
            let open_entry = || {
                // Back must lead to the step that was left.
                replace(unwritten);
                let _ = history().push_state(&JsValue::NULL, "");
            };
            // Timers of one length keep their order, so this comes before the write below.
            Timeout::new(Self::NEXT_FRAME_MS, open_entry).forget();
        }
        // A long train takes a while to pack.
        let is_prompt = is_new_entry && link.train.len() <= 20_000;
        let delay = if is_prompt { Self::NEXT_FRAME_MS } else { Self::QUIET_MS };
        let link = Rc::new(Cell::new(Some(link.clone())));
        self.postponed = Some((Rc::clone(&link), Timeout::new(delay, move || replace(link.take()))));
    }
}

fn replace(link: Option<Link>) {
    if let Some(fragment) = link.map(|link| link.fragment()) {
        // Better no train in the address than the one before.
        let fragment = if fragment.len() <= LONGEST_URL { &fragment } else { "#" };
        let _ = history().replace_state_with_url(&JsValue::NULL, "", Some(fragment));
    }
}
