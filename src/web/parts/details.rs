//! What stands below the first screen: the track table and the comparison.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::compare::Compare;
use super::track_table::TrackTable;
use super::trade_off::TradeOff;
use crate::web::state::{Store, StoreProps};

#[component]
pub(crate) fn Details(StoreProps { store }: &StoreProps) -> Html {
    let store = use_late_study(store);
    html! {
        <>
            <TrackTable run={Rc::clone(store.run())} />
            <Compare store={store.clone()} />
            <TradeOff run={Rc::clone(store.run())} theme={store.theme} dispatcher={store.dispatcher()} />
        </>
    }
}

/// The store, but with a new study one task late, so that input is answered between the two halves of the page.
#[hook]
fn use_late_study(store: &Store) -> Store {
    let held = use_mut_ref(|| Some(store.clone()));
    let redraw = use_force_update();
    let earlier = held.take().filter(|held| !Rc::ptr_eq(&held.run().study, &store.run().study));
    let is_late = earlier.is_some();
    let shown = earlier.unwrap_or_else(|| store.clone());
    held.replace(Some(shown.clone()));
    use_effect(move || {
        let catch_up = is_late.then(|| {
            Timeout::new(0, move || {
                held.take();
                redraw.force_update();
            })
        });
        move || drop(catch_up)
    });
    shown
}
