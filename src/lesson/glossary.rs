//! The terms whose definitions the reader can open inside a caption.

use crate::words::{Message, msg};

/// Returns the definition for `TERM("key", …)` in a catalogue, or `None` for an unknown key.
pub(crate) fn definition(key: &str) -> Option<Message> {
    Some(match key {
        "hump" => msg!(term_hump),
        "block" => msg!(term_block),
        "interval" => msg!(term_interval),
        "omega" => msg!(term_omega),
        "colouring" => msg!(term_colouring),
        "split" => msg!(term_split),
        "triple" => msg!(term_triple),
        "black_arc" => msg!(term_black_arc),
        "blue_arc" => msg!(term_blue_arc),
        "chain" => msg!(term_chain),
        "pseudochain" => msg!(term_pseudochain),
        "q" => msg!(term_q),
        "t" => msg!(term_t),
        "visited" => msg!(term_visited),
        "optimum" => msg!(term_optimum),
        "lap" => msg!(term_lap),
        "joint" => msg!(term_joint),
        "gap" => msg!(term_gap),
        "run" => msg!(term_run),
        "pull" => msg!(term_pull),
        "route" => msg!(term_route),
        "walk" => msg!(term_walk),
        "need" => msg!(term_need),
        "waste" => msg!(term_waste),
        "np_complete" => msg!(term_np_complete),
        "fast" => msg!(term_fast),
        _ => return None,
    })
}
