//! Long trains in links: raw DEFLATE, then URL-safe Base64 without padding.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::input::MAX_INPUT_BYTES;
use crate::words::{Message, msg};

pub(super) fn pack(text: &str) -> String {
    // The thorough levels would stall the page on a large list.
    let level = if text.len() < 20_000 { 6 } else { 1 };
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(
        text.as_bytes(),
        level,
    ))
}

pub(super) fn unpack(packed: &str) -> Result<String, Message> {
    let bytes = URL_SAFE_NO_PAD
        .decode(packed)
        .map_err(|_| msg!(link_cut_off))?;
    match decompress_to_vec_with_limit(&bytes, MAX_INPUT_BYTES) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| msg!(link_cut_off)),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(msg!(link_too_large)),
        Err(_) => Err(msg!(link_cut_off)),
    }
}
