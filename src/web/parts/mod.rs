//! The pieces that views are made of.

pub(super) mod candidate_list;
pub(super) mod columns;
mod compare;
pub(super) mod controls;
pub(super) mod details;
pub(super) mod dialogs;
pub(super) mod field;
pub(super) mod frame;
pub(super) mod header;
pub(super) mod icons;
pub(super) mod inquiry_panel;
pub(super) mod live_svg;
pub(super) mod method_panel;
pub(super) mod narration;
pub(super) mod outline;
mod picking;
pub(super) mod playback_bar;
pub(super) mod prose;
pub(super) mod quiz;
pub(super) mod result;
mod share;
pub(super) mod stage;
pub(super) mod track_panel;
mod track_table;
mod trade_off;
pub(super) mod work_stages;
pub(super) mod yard_form;
