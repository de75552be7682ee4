//! The controls under a beat at which the learner builds or finds a train, moves planks, or runs
//! searches.

use yew::prelude::*;

use super::controls::{button, button_if, sentence, styled_button};
use super::prose::chip;
use crate::hardness::contrast::Timing;
use crate::lesson::script::Activity;
use crate::link::View;
use crate::model::Destination;
use crate::web::state::{
    Action, ContrastAction, Dialog, FieldAction, FindAction, FindForm, PuzzleAction, Status, Store,
};
use crate::words::{Message, msg};

/// There are buttons that add a car for only this many destinations, so that they fit on a phone.
const MOST_CAR_BUTTONS: usize = 7;

/// The searches that the chapter on the worst case offers, each with its condition.
static WORSE_CASES: [(Message, &str); 2] = [
    (msg!(find_bad_for_greedy_pc), "greedy_pc >= 2 * optimum"),
    (msg!(find_bad_for_least_waste), "least_waste >= 2 * optimum"),
];

pub(super) fn controls(store: &Store) -> Html {
    let Some(activity) = store.timeline.activity() else {
        return Html::default();
    };
    let controls = match activity {
        Activity::BuildTrain => car_buttons(store),
        Activity::FindTrain => WORSE_CASES
            .iter()
            .map(|case| find_button(store, case))
            .collect(),
        Activity::Shelve => plank_buttons(store),
        Activity::RunSearches => search_buttons(store),
    };
    html! { <div class="row call picking activity">{ controls }</div> }
}

fn car_buttons(store: &Store) -> Html {
    let run = store.run();
    let (train, can_change) = (run.train(), store.field.error().is_none());
    let add = |k: Destination| {
        html! {
            <button
                type="button"
                aria-label={msg!(add_car_for, name = train.label(k))}
                aria-disabled={(!can_change).to_string()}
                onclick={store.on(FieldAction::AddCar(Some(k)))}
            >
                { chip(train, &run.styles, k) }
            </button>
        }
    };
    let remove =
        (can_change && train.car_count() > 1).then(|| store.on(FieldAction::RemoveLastCar));
    // The two buttons that are always there come first, so that they stay put as others appear.
    html! {
        <>
            { button_if(msg!(remove_last_car), remove) }
            { button_if(msg!(add_new_car), can_change.then(|| store.on(FieldAction::AddCar(None)))) }
            <span class="row picking">
                <span aria-hidden="true">{ "+" }</span>
                { for train.destinations().take(MOST_CAR_BUTTONS).map(add) }
            </span>
        </>
    }
}

fn find_button(store: &Store, (text, condition): &(Message, &'static str)) -> Html {
    let form = FindForm {
        condition: (*condition).into(),
        ..FindForm::default()
    };
    let store = store.clone();
    let open = move |_| {
        store.send(FindAction::FillIn(form.clone()));
        store.send(Action::Show(Some(Dialog::Find)));
    };
    button(text, open.into())
}

/// Draws a button for each plank, which does what a tap on the plank does.
fn plank_buttons(store: &Store) -> Html {
    let shelving = store.link.shelving.clone().unwrap_or_default();
    let step_state = store.timeline.step_state();
    let planks = shelving.puzzle().planks().zip(shelving.shelf_numbers());
    let buttons = planks.enumerate().map(|(index, (plank, shelf))| {
        let length = shelving.puzzle().length(plank);
        html! {
            <button
                type="button"
                aria-label={msg!(plank_button, name = plank.name(), length, shelf)}
                onclick={store.on(PuzzleAction::Advance(index))}
            >
                { chip(step_state.train(), step_state.styles(), plank.destination(step_state.train())) }
            </button>
        }
    });
    html! {
        <>
            { for buttons }
            { button(msg!(game_restart), store.on(PuzzleAction::Clear)) }
            if !matches!(store.link.view, View::Embed(_)) {
                { button(msg!(change_lengths), store.on(Action::Show(Some(Dialog::Lengths)))) }
            }
        </>
    }
}

fn search_buttons(store: &Store) -> Html {
    let status = store.contrast.status();
    let outcome = match (status, store.contrast.timings()) {
        (Status::Failed(failure), _) => Some(sentence(failure.message())),
        (Status::Finished, [Some(random), Some(hard)]) => Some(outcome(random, hard).to_string()),
        _ => None,
    };
    html! {
        <>
            { styled_button("primary", msg!(run_both_searches), store.on(ContrastAction::Run)) }
            { button_if(msg!(stop), (status == Status::Running).then(|| store.on(ContrastAction::Stop))) }
            // The picture shows the outcome too, but not a failure.
            <span role="status" class={classes!((status == Status::Finished).then_some("unseen"))}>
                { outcome }
            </span>
        </>
    }
}

fn outcome(random: Timing, hard: Timing) -> Message {
    msg!(
        contrast_outcome,
        random = random.message(),
        hard = hard.message()
    )
}
