//! The first screen: a train, a method, and its steps.

mod toolbar;

use std::rc::Rc;

use yew::prelude::*;

use self::toolbar::toolbar;
use crate::scene::Picture;
use crate::story::Phase;
use crate::web::parts::details::details;
use crate::web::parts::field::Understood;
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
    let phase = store.run().phase_at(store.timeline.place());
    let is_proving = store.timeline.script().is_some();
    html! {
        <>
            <div class={classes!("screen", "solve", is_proving.then_some("proving"))}>
                { toolbar(store) }
                <div class="status">
                    <Understood store={store.clone()} />
                    { result_line(store) }
                </div>
                <Stage store={store.clone()} pictures={Picture::ALL.to_vec()} />
                <div class="side">
                    { narration(store) }
                    if is_proving {
                        // The caption is all that a proof needs beside its picture.
                    } else if phase < Phase::Algorithm {
                        <Outline />
                    } else if phase == Phase::Algorithm {
                        <MethodPanel step_state={Rc::clone(store.timeline.step_state())} />
                    } else {
                        <TrackPanel step_state={Rc::clone(store.timeline.step_state())} />
                    }
                </div>
                { playback_bar(store) }
            </div>
            <div class="below">
                { details(store) }
                <p class="aside">{ msg!(solve_credit) }</p>
            </div>
        </>
    }
}
