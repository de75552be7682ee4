//! Tests of the state, which run without a browser.

mod field;
mod find;
mod hardness;
mod haste;
mod inquiry;
mod learning;
mod lectures;
mod navigation;
mod playback;
mod rule;
mod saved_work;
mod tab;
mod workers;
mod yard;

use self::tab::Tab;
use super::{Action, FieldAction, State};

/// Returns the state after a tab has opened `fragment` and performed `actions`. No worker answers.
fn after(fragment: &str, actions: impl IntoIterator<Item = Action>) -> State {
    let mut tab = Tab::at(fragment);
    for action in actions {
        tab.act(action);
    }
    tab.state
}

fn typed(text: &str) -> Action {
    FieldAction::Type(text.into()).into()
}

fn caption(state: &State) -> String {
    state.timeline.step_state().caption.to_string()
}
