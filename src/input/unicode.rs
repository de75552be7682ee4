//! Unicode's normal forms and cases. In the browser they come from JavaScript, which has the same
//! tables built in. Shipping the tables would add a fifth to the page's first load.

cfg_select! {
    all(target_arch = "wasm32", any(feature = "web", feature = "js-api")) => {
        use js_sys::JsString;

        fn nfc(text: &str) -> String {
            JsString::from(text).normalize("NFC").into()
        }

        fn nfkd(text: &str) -> String {
            JsString::from(text).normalize("NFKD").into()
        }

        fn through_both_cases(text: &str) -> String {
            JsString::from(text).to_lower_case().to_upper_case().to_lower_case().into()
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

        fn through_both_cases(text: &str) -> String {
            text.to_lowercase().to_uppercase().to_lowercase()
        }
    }
}

/// Joins each letter and its accents into a single character.
pub(super) fn composed(text: &str) -> String {
    if text.is_ascii() {
        text.to_owned()
    } else {
        nfc(text)
    }
}

/// Replaces subscripts, full-width forms and ligatures by the plain characters that they stand for.
pub(super) fn plain(text: &str) -> String {
    composed(&nfkd(text))
}

/// Returns a form that is equal for all spellings that differ only in case or Unicode form. Going
/// through capitals makes ß equal to ss. The Turkish İ loses the dot that it would keep as a small
/// letter.
pub(crate) fn folded(text: &str) -> String {
    if text.is_ascii() {
        text.to_ascii_lowercase()
    } else {
        nfkd(&through_both_cases(&nfkd(text)))
            .replace('ς', "σ")
            .replace("i\u{307}", "i")
    }
}

/// Whether the character is a mark that belongs to the character before it.
pub(super) fn is_accent(character: char) -> bool {
    const BLOCKS: [(u32, u32); 6] = [
        (0x300, 0x36f),
        (0x1ab0, 0x1aff),
        (0x1dc0, 0x1dff),
        (0x20d0, 0x20ff),
        (0x3099, 0x309a),
        (0xfe00, 0xfe0f),
    ];
    BLOCKS
        .iter()
        .any(|&(first, last)| (first..=last).contains(&u32::from(character)))
}
