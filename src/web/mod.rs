//! The page: one state with its reducer, the views on it, and the workers behind it.

mod address;
mod app;
mod browser;
mod crash;
mod download;
mod effects;
mod files;
mod hooks;
mod keys;
mod language;
mod parts;
mod state;
mod views;
mod worker;

pub use worker::service::{run_decoder, run_solver};

/// Mounts the page.
pub fn run_page() {
    yew::set_custom_panic_hook(Box::new(crash::report));
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
