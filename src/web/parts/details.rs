//! What stands below the first screen: the track table, the comparison and the trade-off.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::compare::Compare;
use super::track_table::TrackTable;
use super::trade_off::TradeOff;
use crate::scene::theme::Theme;
use crate::solve::optimal::Optimum;
use crate::story::Run;
use crate::web::state::{Dispatcher, Store};

pub(crate) fn details(store: &Store) -> Html {
    html! {
        <Details
            run={Rc::clone(store.run())}
            optimum={Rc::clone(store.search.optimum())}
            theme={store.preferences.theme()}
            dispatcher={store.dispatcher()}
        />
    }
}

/// These properties do not depend on the step, so stepping does not redraw the details.
#[derive(Clone, PartialEq, Properties)]
struct DetailsProps {
    run: Rc<Run>,
    optimum: Rc<Optimum>,
    theme: &'static Theme,
    dispatcher: Dispatcher,
}

#[component]
fn Details(props: &DetailsProps) -> Html {
    let DetailsProps {
        run,
        optimum,
        theme,
        dispatcher,
    } = use_deferred_facts(props);
    html! {
        <>
            <TrackTable run={Rc::clone(&run)} dispatcher={dispatcher.clone()} />
            <Compare run={Rc::clone(&run)} {optimum} {theme} dispatcher={dispatcher.clone()} />
            <TradeOff {run} {theme} {dispatcher} />
        </>
    }
}

/// Returns `props`, but keeps the previous train for one more browser task when a new train comes.
/// The first screen is then drawn first, and input is handled before the details follow.
#[hook]
fn use_deferred_facts(props: &DetailsProps) -> DetailsProps {
    let held = use_mut_ref(|| Some(props.clone()));
    let redraw = use_force_update();
    let earlier = held
        .take()
        .filter(|held| !Rc::ptr_eq(&held.run.facts, &props.run.facts));
    let is_late = earlier.is_some();
    let shown = earlier.unwrap_or_else(|| props.clone());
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
