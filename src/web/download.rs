//! Saving text and pictures as files.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{HtmlElement, XmlSerializer};

use super::raster::{Raster, SVG};

/// A PNG has this many pixels for each pixel of the picture, so that it is sharp on a slide.
const PNG_SCALE: u32 = 3;
/// The browser does not say when a download has read its blob, so the blob is kept for a minute.
const BLOB_LIFETIME_MS: u32 = 60_000;

fn save(name: &str, blob: Blob) {
    let url = ObjectUrl::from(blob);
    if let Ok(anchor) = document().create_element("a") {
        let _ = anchor.set_attribute("href", &url);
        let _ = anchor.set_attribute("download", name);
        anchor.unchecked_ref::<HtmlElement>().click();
    }
    Timeout::new(BLOB_LIFETIME_MS, move || drop(url)).forget();
}

pub(super) fn json(name: &str, text: &str) {
    save(
        &format!("{name}.json"),
        Blob::new_with_options(text, Some("application/json")),
    );
}

pub(super) fn csv(name: &str, text: &str) {
    // Without a byte-order mark, Excel garbles names with accents.
    let mark = if text.is_ascii() || text.starts_with('\u{feff}') {
        ""
    } else {
        "\u{feff}"
    };
    save(
        &format!("{name}.csv"),
        Blob::new_with_options(&*format!("{mark}{text}"), Some("text/csv")),
    );
}

/// Saves a file. Unlike in the other functions, `name` includes the file's ending.
pub(super) fn bytes(name: &str, bytes: &[u8], media_type: &str) {
    save(name, Blob::new_with_options(bytes, Some(media_type)));
}

pub(super) fn svg(name: &str, svg: &str) {
    save(
        &format!("{name}.svg"),
        Blob::new_with_options(svg, Some(SVG)),
    );
}

pub(super) async fn png(name: &str, svg: &str) -> Result<(), JsValue> {
    let raster = Raster::new()?;
    raster.draw(svg, PNG_SCALE).await?;
    save(&format!("{name}.png"), raster.png().await?);
    Ok(())
}

/// Returns the picture within the element that `selector` finds, just as it is on the page.
pub(super) fn shown_svg(selector: &str) -> Option<String> {
    let svg = document()
        .query_selector(&format!("{selector} .canvas svg"))
        .ok()??;
    XmlSerializer::new().ok()?.serialize_to_string(&svg).ok()
}
