//! How components hold the state and send it actions.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::{Action, State, StorageEvent};
use crate::web::{browser, storage};

/// The state between two changes. Yew's own handle always reads the latest state, so comparing two
/// handles would never show a change. Comparing two snapshots does.
struct Snapshot(Rc<State>);

impl Reducible for Snapshot {
    /// The page is drawn once, after the last of these actions.
    type Action = Vec<Action>;

    fn reduce(self: Rc<Self>, actions: Vec<Action>) -> Rc<Self> {
        let mut state = State::clone(&self.0);
        for action in actions {
            state.apply(action);
        }
        Rc::new(Self(Rc::new(state)))
    }
}

/// Sends actions. A component that holds only this is not redrawn when the state changes.
#[derive(Clone, PartialEq)]
pub(crate) struct Dispatcher(UseReducerDispatcher<Snapshot>);

impl Dispatcher {
    pub fn dispatch(&self, action: Action) {
        let mut actions = Vec::new();
        if matches!(
            action,
            Action::Task(_) | Action::Lecture(_) | Action::AddSlide | Action::AddTradeOffSlide
        ) {
            // A tab that was asleep may have missed another tab's work. It reads storage first, so
            // that the action builds on the latest work.
            actions.extend(storage::read_all());
        }
        actions.push(action);
        self.0.dispatch(actions);
    }
}

/// Returns a callback that sends `action` on every event.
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

/// Creates the store. The state begins by following each of `fragments` in turn.
#[hook]
pub(crate) fn use_store(fragments: fn() -> Vec<String>) -> Store {
    let handle = use_reducer(|| Snapshot(Rc::new(first_state(fragments()))));
    Store {
        state: Rc::clone(&handle.0),
        dispatcher: Dispatcher(handle.dispatcher()),
    }
}

fn first_state(fragments: Vec<String>) -> State {
    let mut state = State::new(browser::theme());
    if browser::storage().is_none() {
        state.apply(StorageEvent::Refused.into());
    }
    for stored in storage::read_all() {
        state.apply(stored);
    }
    // The address shows only the first fragment.
    let is_address_behind = fragments.len() > 1;
    for fragment in fragments {
        state.apply(Action::Follow(fragment));
    }
    if is_address_behind {
        state.history.mark_address_behind();
    }
    state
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

    /// Returns a callback that sends `action` on every event.
    pub fn on<E: 'static>(&self, action: impl Into<Action>) -> Callback<E> {
        send(&self.dispatcher, action)
    }

    /// Returns a callback that turns each event into an action, and sends that action.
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
