//! A JSON array of strings. The page has the browser's parser, and need not carry another.

#[cfg(all(target_arch = "wasm32", feature = "web"))]
pub(crate) fn json_strings(text: &str) -> Option<Vec<String>> {
    use wasm_bindgen::JsCast;

    js_sys::JSON::parse(text).ok()?.dyn_ref::<js_sys::Array>()?.iter().map(|item| item.as_string()).collect()
}

#[cfg(not(all(target_arch = "wasm32", feature = "web")))]
pub(crate) fn json_strings(text: &str) -> Option<Vec<String>> {
    serde_json::from_str(text).ok()
}
