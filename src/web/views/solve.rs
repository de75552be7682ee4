//! The screen Solve: a train, a method, and its steps.

mod rule_editor;
mod scoreboard;
mod toolbar;
mod welcome;

use std::rc::Rc;

use yew::prelude::*;

use self::rule_editor::rule_editor;
use self::scoreboard::scoreboard;
use self::toolbar::toolbar;
use self::welcome::welcome;
use crate::scene::Picture;
use crate::story::Phase;
use crate::web::parts::details::details;
use crate::web::parts::field::Understood;
use crate::web::parts::inquiry_panel::inquiry_panel;
use crate::web::parts::method_panel::MethodPanel;
use crate::web::parts::narration::narration;
use crate::web::parts::outline::Outline;
use crate::web::parts::playback_bar::playback_bar;
use crate::web::parts::result::result_line;
use crate::web::parts::stage::Stage;
use crate::web::parts::track_panel::TrackPanel;
use crate::web::state::Store;
use crate::words::msg;

pub(super) fn view(store: &Store) -> Html {
    let class = classes!(
        "screen",
        "solve",
        store.timeline.script().is_some().then_some("proving"),
        store.is_welcoming.then_some("first"),
        store.run().rule.is_some().then_some("by-rule")
    );
    html! {
        <>
            <div {class}>
                { toolbar(store) }
                <div class="status">
                    { rule_editor(store) }
                    <Understood store={store.clone()} />
                    { result_line(store) }
                </div>
                if store.is_welcoming {
                    { welcome(store) }
                } else {
                    <Stage store={store.clone()} pictures={Picture::ALL.to_vec()} />
                    <div class="side">
                        { narration(store) }
                        { side_panel(store) }
                    </div>
                }
                { playback_bar(store) }
            </div>
            // A lecture would hide these parts, and drawing them would slow each change of slide.
            if store.presentation.is_none() {
                <div class="below">
                    { scoreboard(store) }
                    { details(store) }
                    <p class="aside">{ msg!(solve_credit) }</p>
                </div>
            }
        </>
    }
}

fn side_panel(store: &Store) -> Html {
    let phase = store.run().phase_at(store.timeline.place());
    let step_state = Rc::clone(store.timeline.step_state());
    html! {
        if store.timeline.script().is_some() {
            // The caption is all that a proof needs beside its picture.
        } else if store.timeline.is_inquiring() {
            { inquiry_panel(store) }
        } else if phase < Phase::Algorithm {
            <Outline />
        } else if phase == Phase::Algorithm {
            <MethodPanel {step_state} />
        } else {
            <TrackPanel {step_state} />
        }
    }
}
