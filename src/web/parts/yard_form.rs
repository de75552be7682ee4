//! The choice of yard: the order of the stations, the number of tracks, and the scheme.

use std::rc::Rc;

use gloo::utils::document;
use yew::prelude::*;

use super::controls::{button, select};
use super::prose::chip;
use crate::model::Destination;
use crate::small_yard::{Order, Scheme};
use crate::story::{Run, YardChoice};
use crate::web::browser;
use crate::web::language::use_words;
use crate::web::state::{Action, StoreProps, YardAction};
use crate::words::{Message, msg, shortened};

// These are the places of the entries in the menu of orders.
const ANY_ORDER: usize = 0;
const ASCENDING: usize = 1;
const DESCENDING: usize = 2;
const OWN_ORDER: usize = 3;

const SCHEMES: [Option<Scheme>; 4] = [
    None,
    Some(Scheme::FewestPulls),
    Some(Scheme::Triangular),
    Some(Scheme::Geometric),
];
/// More stations than this cannot be put in order by hand.
const MOST_ARRANGED: usize = 200;

/// Returns the text of the button that opens this form.
pub(crate) fn summary(choice: &YardChoice) -> Message {
    let has_other_choice = choice.order.is_some() || choice.scheme.is_some();
    match (choice.tracks, has_other_choice) {
        (Some(tracks), _) => msg!(yard_button_tracks, tracks),
        (None, true) => msg!(yard_button_set),
        (None, false) => msg!(yard_button),
    }
}

#[component]
pub(super) fn YardForm(StoreProps { store }: &StoreProps) -> Html {
    let (yard, run) = (&store.link.yard, store.run());
    let can_arrange = run.train().destination_count() <= MOST_ARRANGED;
    let orders = [
        msg!(order_any),
        msg!(order_ascending),
        msg!(order_descending),
        msg!(order_own),
    ];
    let order = match yard.order {
        None => ANY_ORDER,
        Some(Order::Ascending) => ASCENDING,
        Some(Order::Descending) => DESCENDING,
        Some(_) => OWN_ORDER,
    };
    let mut orders = orders.map(String::from).to_vec();
    if !can_arrange && order != OWN_ORDER {
        orders.truncate(OWN_ORDER);
    }
    let change = store.with(Action::Yard);
    let set_order = change.reform(|index| match index {
        ANY_ORDER => YardAction::Order(None),
        ASCENDING => YardAction::Order(Some(Order::Ascending)),
        DESCENDING => YardAction::Order(Some(Order::Descending)),
        _ => YardAction::OwnOrder,
    });
    let schemes = SCHEMES
        .iter()
        .map(|scheme| {
            scheme
                .map_or(msg!(scheme_as_needed), Scheme::title)
                .to_string()
        })
        .collect();
    let scheme = SCHEMES
        .iter()
        .position(|&scheme| scheme == yard.scheme)
        .unwrap_or(0);
    let set_scheme = change.reform(|index: usize| YardAction::Scheme(SCHEMES[index]));
    let verdict_class = classes!(
        "feedback",
        store.timeline.yard_fault().is_some().then_some("wrong")
    );
    html! {
        <div class="yard-form">
            <p class="aside">{ msg!(yard_form_lead) }</p>
            { select(msg!(yard_form_order), orders, order, set_order) }
            if store.yard().extended_station_list().is_some() {
                <div class="row">
                    { button(msg!(yard_add_stations), store.on(YardAction::OwnOrder)) }
                </div>
            } else if order != ANY_ORDER && can_arrange {
                <Stations run={Rc::clone(run)} on_change={&change} />
            }
            if let Some(note) = store.yard().station_note() {
                <p>{ note }</p>
            }
            <TrackCount
                tracks={yard.tracks}
                on_change={change.reform(YardAction::Tracks)}
            />
            { select(msg!(yard_form_scheme), schemes, scheme, set_scheme) }
            <p role="status" class={verdict_class}>{ super::result::yard_verdict(store) }</p>
            if order != ANY_ORDER {
                <p class="aside">{ msg!(yard_stack_puzzle) }</p>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TrackCountProps {
    tracks: Option<usize>,
    on_change: Callback<Option<usize>>,
}

#[component]
fn TrackCount(TrackCountProps { tracks, on_change }: &TrackCountProps) -> Html {
    use_words();
    // The field keeps a text that is not a number, so that the user can correct it.
    let refused = use_state(|| None::<String>);
    let oninput = {
        let (refused, on_change) = (refused.setter(), on_change.clone());
        move |event: InputEvent| {
            let text = browser::value(&event);
            match text.trim().parse() {
                Err(_) if !text.trim().is_empty() => refused.set(Some(text)),
                count => {
                    on_change.emit(count.ok());
                    refused.set(None);
                }
            }
        }
    };
    let value = refused
        .as_ref()
        .cloned()
        .or(tracks.map(|tracks| tracks.to_string()))
        .unwrap_or_default();
    html! {
        <>
            <label class="labelled">
                <span>{ msg!(yard_form_tracks) }</span>
                // A field of the type `number` would silently drop the comma of `2,5`.
                <input
                    type="text"
                    inputmode="numeric"
                    autocomplete="off"
                    placeholder={msg!(yard_form_any_tracks)}
                    {value}
                    {oninput}
                />
            </label>
            if refused.is_some() {
                <p class="wrong" role="alert">{ msg!(yard_form_bad_tracks) }</p>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct StationsProps {
    run: Rc<Run>,
    on_change: Callback<YardAction>,
}

/// Draws the stations, which the user can drag into order. It uses pointer events, because most
/// touch screens lack the browser's own dragging.
#[component]
fn Stations(StationsProps { run, on_change }: &StationsProps) -> Html {
    let (train, held) = (run.train(), use_mut_ref(|| None::<Destination>));
    let order = run.plan.order(train);
    let shift = on_change.reform(|(station, place)| YardAction::MoveStation { station, place });
    // The moved station is focused again, because an element that moves loses the focus.
    use_effect_with(order.clone(), {
        let held = held.clone();
        move |_| {
            let station = *held.borrow();
            if let Some(station) = station {
                browser::focus(&format!("station-{}", station.index()));
            }
        }
    });
    let station = |(place, &k): (usize, &Destination)| {
        let onkeydown = {
            let (shift, held) = (shift.clone(), held.clone());
            move |event: KeyboardEvent| {
                let to = match &*event.key() {
                    "ArrowLeft" | "ArrowUp" => place.saturating_sub(1),
                    "ArrowRight" | "ArrowDown" => place + 1,
                    "Home" => 0,
                    "End" => usize::MAX,
                    _ => return,
                };
                event.prevent_default();
                held.replace(Some(k));
                shift.emit((k, to));
            }
        };
        let held = held.clone();
        let label = msg!(station_place, station = train.name(k), place = place + 1);
        html! {
            <li key={k.index()} data-place={place.to_string()}>
                <button
                    type="button"
                    id={format!("station-{}", k.index())}
                    aria-label={label}
                    aria-describedby="stations-help"
                    {onkeydown}
                    onpointerdown={move |_| _ = held.replace(Some(k))}
                >
                    { chip(train, &run.styles, k) }
                    if run.styles.label(k) != train.label(k) {
                        { shortened(train.label(k), 24) }
                    }
                </button>
            </li>
        }
    };
    let stations: Html = order.iter().enumerate().map(station).collect();
    let release = Callback::from({
        let held = held.clone();
        move |_| _ = held.take()
    });
    let onpointermove = move |event: PointerEvent| {
        let under = document().element_from_point(event.client_x() as f32, event.client_y() as f32);
        let place = under.and_then(|element| {
            element
                .closest("[data-place]")
                .ok()??
                .get_attribute("data-place")?
                .parse()
                .ok()
        });
        let station = *held.borrow();
        let is_dragging = event.buttons() != 0;
        if is_dragging && let (Some(station), Some(place)) = (station, place) {
            shift.emit((station, place));
        }
    };
    html! {
        <>
            <ol
                class="stations"
                {onpointermove}
                onpointerup={release.clone()}
                onpointerleave={release}
            >
                { stations }
            </ol>
            <p class="aside" id="stations-help">{ msg!(stations_help) }</p>
        </>
    }
}
