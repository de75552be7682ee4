//! How components hold the state and send it actions.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::{Action, State};
use crate::web::{address, browser};

/// Yew's handle always reads the latest state, so two handles never differ. A snapshot does.
pub(crate) struct Snapshot(Rc<State>);

impl Reducible for Snapshot {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = State::clone(&self.0);
        state.apply(action);
        Rc::new(Self(Rc::new(state)))
    }
}

/// For components that need not redraw when the state changes.
pub(crate) type Dispatcher = UseReducerDispatcher<Snapshot>;

/// Sends `action` on every event.
pub(crate) fn send<E: 'static>(dispatcher: &Dispatcher, action: Action) -> Callback<E> {
    let dispatcher = dispatcher.clone();
    Callback::from(move |_| dispatcher.dispatch(action.clone()))
}

/// The state at one render, and the way to change it.
#[derive(Clone)]
pub(crate) struct Store {
    state: Rc<State>,
    dispatcher: Dispatcher,
}

#[hook]
pub(crate) fn use_store() -> Store {
    let handle = use_reducer(|| {
        let mut state = State::opening(browser::theme());
        state.apply(Action::Follow(address::fragment()));
        Snapshot(Rc::new(state))
    });
    Store { state: Rc::clone(&handle.0), dispatcher: handle.dispatcher() }
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl Store {
    pub fn send(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    pub fn dispatcher(&self) -> Dispatcher {
        self.dispatcher.clone()
    }

    pub fn on<E: 'static>(&self, action: Action) -> Callback<E> {
        send(&self.dispatcher, action)
    }

    /// Sends what `action` makes of the state and the event.
    pub fn with<E: 'static>(&self, action: impl Fn(&State, E) -> Action + 'static) -> Callback<E> {
        let store = self.clone();
        Callback::from(move |event| store.send(action(&store, event)))
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct StoreProps {
    pub store: Store,
}
