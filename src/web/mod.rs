//! The page: one state with its reducer, the views on it, and the workers behind it.

mod address;
mod app;
mod browser;
mod crash;
mod download;
mod effects;
mod files;
mod folders;
mod hooks;
mod keys;
mod language;
mod parts;
mod reload;
mod state;
mod storage;
mod views;
mod worker;

pub use worker::files::run_decoder;
pub use worker::solver::run_solver;

/// Mounts the page, once it has its words.
pub fn run_page() {
    yew::set_custom_panic_hook(Box::new(crash::report));
    wasm_bindgen_futures::spawn_local(async {
        let linked = crate::link::Link::parse(&address::fragment())
            .ok()
            .and_then(|link| link.viewing.language);
        let code = language::first_known(linked.as_deref());
        // If it cannot be loaded, the start script says so.
        let Some(text) = language::fetch(&code).await else {
            return;
        };
        language::speak(&code, text);
        if let Some(root) = gloo::utils::document().get_element_by_id("app") {
            yew::Renderer::<app::App>::with_root(root).render();
        }
    });
}
