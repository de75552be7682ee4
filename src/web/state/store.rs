//! How components hold the state and send it actions.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::{Action, State};
use crate::web::{browser, storage};

/// Yew's handle always reads the latest state, so two handles never differ. A snapshot does.
pub(crate) struct Snapshot(Rc<State>);

impl Reducible for Snapshot {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = State::clone(&self.0);
        if matches!(action, Action::Work(_)) {
            // A tab that was asleep may not have heard of another's work yet, and must not build on its own.
            storage::read_all().for_each(|stored| state.apply(stored));
        }
        state.apply(action);
        Rc::new(Self(Rc::new(state)))
    }
}

/// For components that need not redraw when the state changes.
pub(crate) type Dispatcher = UseReducerDispatcher<Snapshot>;

/// Sends `action` on every event.
pub(crate) fn send<E: 'static>(dispatcher: &Dispatcher, action: impl Into<Action>) -> Callback<E> {
    let (dispatcher, action) = (dispatcher.clone(), action.into());
    Callback::from(move |_| dispatcher.dispatch(action.clone()))
}

/// The state at one render, and the way to change it.
#[derive(Clone)]
pub(crate) struct Store {
    state: Rc<State>,
    dispatcher: Dispatcher,
}

/// The state begins by following each of `fragments` in turn.
#[hook]
pub(crate) fn use_store(fragments: fn() -> Vec<String>) -> Store {
    let handle = use_reducer(|| {
        let mut state = State::new(browser::theme());
        state.shelves.is_refused = browser::storage().is_none();
        storage::read_all().for_each(|stored| state.apply(stored));
        for (index, fragment) in fragments().into_iter().enumerate() {
            state.apply(Action::Follow(fragment));
            // The address shows only the first.
            state.history.is_behind = index > 0;
        }
        Snapshot(Rc::new(state))
    });
    Store {
        state: Rc::clone(&handle.0),
        dispatcher: handle.dispatcher(),
    }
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
    pub fn send(&self, action: impl Into<Action>) {
        self.dispatcher.dispatch(action.into());
    }

    pub fn dispatcher(&self) -> Dispatcher {
        self.dispatcher.clone()
    }

    pub fn on<E: 'static>(&self, action: impl Into<Action>) -> Callback<E> {
        send(&self.dispatcher, action)
    }

    /// Sends what `action` makes of the event.
    pub fn with<E: 'static, A: Into<Action>>(
        &self,
        action: impl Fn(E) -> A + 'static,
    ) -> Callback<E> {
        let dispatcher = self.dispatcher();
        Callback::from(move |event| dispatcher.dispatch(action(event).into()))
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct StoreProps {
    pub store: Store,
}
