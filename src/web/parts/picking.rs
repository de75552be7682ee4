//! The controls under a beat at which the learner picks a car or an order. A click in the picture
//! does the same.

use yew::prelude::*;

use super::controls::button;
use super::prose::chip;
use crate::model::Destination;
use crate::story::{CircleIllustration, Illustration};
use crate::web::browser;
use crate::web::state::{PlaybackAction, Store};
use crate::words::msg;

pub(super) fn controls(store: &Store) -> Html {
    if !store.timeline.is_picking() {
        return Html::default();
    }
    let step_state = store.timeline.step_state();
    match &step_state.highlights.illustration {
        Some(Illustration::Circle(CircleIllustration::TooFewLaps(car))) => {
            let pick = store.dispatcher();
            let oninput = move |event: InputEvent| {
                let number = browser::value(&event).parse::<usize>().ok();
                if let Some(index) = number.and_then(|number| number.checked_sub(1)) {
                    pick.dispatch(PlaybackAction::Pick(index).into());
                }
            };
            html! {
                <label class="row call picking">
                    { msg!(pick_car) }
                    <input
                        type="range"
                        min="1"
                        max={step_state.train().car_count().to_string()}
                        value={car.to_string()}
                        {oninput}
                    />
                    <b aria-hidden="true">{ car.to_string() }</b>
                </label>
            }
        }
        Some(Illustration::Walks(walks)) => {
            let choice = |k: Destination| {
                let is_waiting = walks.compared.iter().any(|walk| walk.destination == k);
                html! {
                    <button
                        type="button"
                        aria-disabled={(!is_waiting).to_string()}
                        onclick={store.on(PlaybackAction::Pick(k.index()))}
                    >
                        { chip(step_state.train(), step_state.styles(), k) }
                    </button>
                }
            };
            html! {
                <div class="row call picking" role="group" aria-label={msg!(pick_next)}>
                    { for step_state.train().destinations().map(choice) }
                    { button(msg!(game_undo), store.on(PlaybackAction::Unpick)) }
                </div>
            }
        }
        _ => Html::default(),
    }
}
