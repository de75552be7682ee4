//! The controls under a beat at which the learner picks a car or an order. A click in the picture
//! does the same.

use yew::prelude::*;

use super::controls::button;
use super::prose::chip;
use crate::model::Destination;
use crate::story::{CircleIllustration, HardnessIllustration, Illustration};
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
            let waiting: Vec<_> = walks.compared.iter().map(|walk| walk.destination).collect();
            destination_buttons(store, &waiting)
        }
        Some(Illustration::Hardness(HardnessIllustration::Game(hops))) => {
            let waiting: Vec<_> = hops
                .next_hops(step_state.train())
                .map(|hop| hop.destination)
                .collect();
            destination_buttons(store, &waiting)
        }
        _ => Html::default(),
    }
}

/// Draws a button for each destination. Only those that are `waiting` can be picked.
fn destination_buttons(store: &Store, waiting: &[Destination]) -> Html {
    let step_state = store.timeline.step_state();
    let choice = |k: Destination| {
        let onclick = waiting
            .contains(&k)
            .then(|| store.on(PlaybackAction::Pick(k.index())));
        html! {
            <button type="button" aria-disabled={onclick.is_none().to_string()} {onclick}>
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
