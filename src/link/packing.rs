//! Packs a long train or a lecture for a link. The text is compressed with raw DEFLATE, and then
//! written in URL-safe Base64 without padding.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::input::MAX_INPUT_BYTES;
use crate::words::{Message, msg};

/// A text of this many bytes or more is compressed at the fast level. The thorough level would
/// stall the page on a large list.
const LARGE_TEXT_BYTES: usize = 20_000;
const THOROUGH_LEVEL: u8 = 6;
const FAST_LEVEL: u8 = 1;

pub(crate) fn pack(text: &str) -> String {
    let level = if text.len() < LARGE_TEXT_BYTES {
        THOROUGH_LEVEL
    } else {
        FAST_LEVEL
    };
    let compressed = miniz_oxide::deflate::compress_to_vec(text.as_bytes(), level);
    URL_SAFE_NO_PAD.encode(compressed)
}

pub(crate) fn unpack(packed: &str) -> Result<String, Message> {
    let bytes = URL_SAFE_NO_PAD
        .decode(packed)
        .map_err(|_| msg!(link_cut_off))?;
    match decompress_to_vec_with_limit(&bytes, MAX_INPUT_BYTES) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| msg!(link_cut_off)),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(msg!(link_too_large)),
        Err(_) => Err(msg!(link_cut_off)),
    }
}
