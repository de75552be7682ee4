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
mod raster;
mod reload;
mod state;
mod storage;
mod views;
mod worker;

pub use worker::files::run_decoder;
pub use worker::solver::run_solver;

/// Loads the reader's language, and then mounts the page.
pub fn run_page() {
    yew::set_custom_panic_hook(Box::new(crash::report));
    wasm_bindgen_futures::spawn_local(async {
        let link = crate::link::Link::parse(&address::fragment()).ok();
        let language_in_link = link.and_then(|link| link.viewing.language);
        let code = language::first_known(language_in_link.as_deref());
        // If the catalogue cannot be loaded, the start script shows a message.
        let Some(text) = language::fetch(&code).await else {
            return;
        };
        language::make_current(&code, text);
        if let Some(root) = gloo::utils::document().get_element_by_id("app") {
            yew::Renderer::<app::App>::with_root(root).render();
        }
    });
}
