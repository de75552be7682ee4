//! Keeps the address in step with the page.

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

use super::browser::now;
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

/// Browsers ignore a page that changes its address too often (Safari: 100 times in 30 s). So writes
/// are prompt until a burst has used up its allowance, and after that only the latest is made.
#[derive(Default)]
pub(super) struct Writer {
    /// When the allowance would be whole again.
    rested_at: f64,
    /// The link is gone once the timeout has written it.
    postponed: Option<(Rc<Cell<Option<Link>>>, Timeout)>,
}

impl Writer {
    const PAUSE_MS: f64 = 800.0;
    const BURST: f64 = 50.0;
    /// The picture goes first.
    const NEXT_FRAME_MS: f64 = 15.0;

    pub fn cancel(&mut self) {
        self.postponed = None;
    }

    pub fn write(&mut self, link: &Link, is_new_entry: bool) {
        let unwritten = self.postponed.take().and_then(|(link, _)| link.take());
        if is_new_entry {
            // Back must lead to the step that was left.
            replace(unwritten);
            let _ = history().push_state(&JsValue::NULL, "");
        }
        // A long train takes a while to pack.
        let must_wait = link.train.len() > 20_000 || self.rested_at > now() + Self::BURST * Self::PAUSE_MS;
        if !must_wait {
            self.rested_at = self.rested_at.max(now()) + Self::PAUSE_MS;
        }
        let delay = if must_wait { Self::PAUSE_MS / 2.0 } else { Self::NEXT_FRAME_MS };
        let link = Rc::new(Cell::new(Some(link.clone())));
        self.postponed = Some((Rc::clone(&link), Timeout::new(delay as u32, move || replace(link.take()))));
    }
}

fn replace(link: Option<Link>) {
    if let Some(fragment) = link.map(|link| link.fragment()) {
        // Better no train in the address than the one before.
        let fragment = if fragment.len() <= LONGEST_URL { &fragment } else { "#" };
        let _ = history().replace_state_with_url(&JsValue::NULL, "", Some(fragment));
    }
}
