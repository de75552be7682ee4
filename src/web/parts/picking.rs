//! The controls under a beat at which the learner picks a car or an order. A click in the picture does the same.

use yew::prelude::*;

use super::controls::button;
use super::prose::chip;
use crate::lesson::script::Purpose;
use crate::model::Destination;
use crate::story::{CircleExhibit, Exhibit};
use crate::web::browser;
use crate::web::state::{State, Steer, Store};
use crate::words::msg;

impl State {
    pub(crate) fn is_picking(&self) -> bool {
        self.beat()
            .is_some_and(|beat| matches!(beat.purpose, Purpose::PickCar | Purpose::PickOrder))
    }
}

pub(super) fn controls(store: &Store) -> Html {
    let still = &store.still;
    match still
        .spotlight
        .exhibit
        .as_ref()
        .filter(|_| store.is_picking())
    {
        Some(Exhibit::Circle(CircleExhibit::TooFewLaps(car))) => {
            let pick = store.dispatcher();
            let oninput = move |event: InputEvent| {
                if let Some(index) = browser::value(&event)
                    .parse::<usize>()
                    .ok()
                    .and_then(|number| number.checked_sub(1))
                {
                    pick.dispatch(Steer::Pick(index).into());
                }
            };
            html! {
                <label class="row call picking">
                    { msg!(pick_car) }
                    <input type="range" min="1" max={still.train().car_count().to_string()} value={car.to_string()} {oninput} />
                    <b aria-hidden="true">{ car.to_string() }</b>
                </label>
            }
        }
        Some(Exhibit::Walks(walks)) => {
            let choice = |k: Destination| {
                let is_waiting = walks.compared.iter().any(|walk| walk.destination == k);
                html! {
                    <button type="button" aria-disabled={(!is_waiting).to_string()} onclick={store.on(Steer::Pick(k.index()))}>
                        { chip(still.train(), still.looks(), k) }
                    </button>
                }
            };
            html! {
                <div class="row call picking" role="group" aria-label={msg!(pick_next)}>
                    { for still.train().destinations().map(choice) }
                    { button(msg!(game_undo), store.on(Steer::Unpick)) }
                </div>
            }
        }
        _ => Html::default(),
    }
}
