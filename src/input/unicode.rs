//! Unicode normal forms. In the browser they come from JavaScript, which has the same tables
//! built in; carrying them along would add a sixth to the page's first load.

cfg_select! {
    all(target_arch = "wasm32", any(feature = "web", feature = "js-api")) => {
        fn nfc(text: &str) -> String {
            js_sys::JsString::from(text).normalize("NFC").into()
        }

        fn nfkd(text: &str) -> String {
            js_sys::JsString::from(text).normalize("NFKD").into()
        }
    }
    _ => {
        use unicode_normalization::UnicodeNormalization;

        fn nfc(text: &str) -> String {
            text.nfc().collect()
        }

        fn nfkd(text: &str) -> String {
            text.nfkd().collect()
        }
    }
}

/// Letters and their accents as single characters.
pub(super) fn composed(text: &str) -> String {
    if text.is_ascii() { text.to_owned() } else { nfc(text) }
}

/// Subscripts, full-width forms and ligatures as the plain characters they stand for.
pub(super) fn plain(text: &str) -> String {
    composed(&nfkd(text))
}

/// Alike for all spellings that differ only in case or form.
pub(super) fn folded(text: &str) -> String {
    if text.is_ascii() {
        text.to_ascii_lowercase()
    } else {
        nfkd(&caseless::default_case_fold_str(&nfkd(text)))
    }
}
