//! What the state sets going outside itself: reading, the search, the clock and the address.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use yew::prelude::*;

use super::hooks::use_listener;
use super::state::{Action, Dispatcher, Input, Move, Store};
use super::worker::Request;
use super::worker::client::Job;
use super::{address, browser};

/// In a task of its own, so that input is answered between parsing a large reply and drawing it.
fn pass_on(dispatcher: &Dispatcher, reply: Action) {
    let dispatcher = dispatcher.clone();
    Timeout::new(0, move || dispatcher.dispatch(reply)).forget();
}

#[hook]
pub(super) fn use_reader(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with(
        store.unread.as_ref().map(|link| (link.train.clone(), link.options.clone())),
        move |unread| {
            let job = unread.as_ref().map(|(text, options)| {
                let asked = (text.clone(), options.clone());
                Job::read(text, options, move |reading| {
                    let (text, options) = asked.clone();
                    pass_on(&dispatcher, Action::Input(Input::Read(text, options, reading.map(Rc::new))));
                })
            });
            move || drop(job)
        },
    );
}

/// A large train is analysed in a job of its own, so that the search does not compete with drawing it.
#[hook]
pub(super) fn use_search(store: &Store) {
    let store = store.clone();
    use_effect_with(
        (store.search.number, store.is_searching(), store.search.awaits_analysis),
        move |&(number, is_running, awaits_analysis)| {
            let job = is_running.then(|| {
                let (train, dispatcher) = (&store.reading.train, store.dispatcher());
                let train = train.cars().map(|car| train.destination_of(car).index()).collect();
                let request = if awaits_analysis {
                    Request::Analyse { train, pool: store.link.pool }
                } else {
                    Request::Search { train, seconds: store.search.seconds }
                };
                Job::solve(&request, move |reply| pass_on(&dispatcher, Action::Reply(number, reply.into())))
            });
            move || drop(job)
        },
    );
}

#[hook]
pub(super) fn use_clock(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with(
        store.playback.is_playing.then(|| (store.place, store.dwell_ms() as u32)),
        move |playing| {
            let tick = playing
                .map(|(_, dwell)| Timeout::new(dwell, move || dispatcher.dispatch(Action::Move(Move::Tick))));
            move || drop(tick)
        },
    );
}

#[hook]
pub(super) fn use_address(store: &Store) {
    let writer = use_mut_ref(address::Writer::default);
    let entries = use_mut_ref(|| 0);
    use_listener(|| Some(window().into()), "popstate", {
        let (dispatcher, writer) = (store.dispatcher(), writer.clone());
        move |_| {
            writer.borrow_mut().cancel();
            dispatcher.dispatch(Action::Follow(address::fragment()));
        }
    });
    let history = store.history;
    use_effect_with(store.link.clone(), move |link| {
        if history.is_behind {
            writer.borrow_mut().write(link, entries.replace(history.entries) != history.entries);
        }
    });
}

#[hook]
pub(super) fn use_appearance(store: &Store) {
    use_listener(|| browser::dark_scheme().map(Into::into), "change", {
        let dispatcher = store.dispatcher();
        move |_| dispatcher.dispatch(Action::SetTheme(browser::theme()))
    });
    use_effect_with(store.theme.name, |name| drop(document_element().set_attribute("data-theme", name)));
    use_effect_with(store.link.viewing.is_presenting, |&is_presenting| {
        browser::set_full_screen(is_presenting);
    });
    let dispatcher = store.dispatcher();
    use_listener(
        || Some(document().into()),
        "fullscreenchange",
        move |_| {
            if !browser::is_full_screen() {
                dispatcher.dispatch(Action::Present(false));
            }
        },
    );
}

/// A new place starts at its top, and the keyboard is not left on something that has gone.
#[hook]
pub(super) fn use_fresh_start(store: &Store) {
    use_effect_with((store.link.view.clone(), store.link.viewing.is_presenting), |_| {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        if let Ok(Some(panel)) = document().query_selector(".panel") {
            panel.set_scroll_top(0);
        }
    });
    let is_first = use_mut_ref(|| true);
    use_effect_with(
        (store.link.view.clone(), store.draft.options.clone(), store.link.viewing.is_presenting),
        move |_| {
            let is_lost = document().active_element().is_none_or(|focused| {
                focused.tag_name() == "BODY" || focused.get_bounding_client_rect().width() == 0.0
            });
            if !is_first.replace(false) && is_lost {
                browser::go_to("app");
            }
        },
    );
}
