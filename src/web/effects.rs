//! Hooks that do in the browser what the state asks for: they run the workers and the clock, write
//! storage, and set the page's appearance.

use std::cell::Cell;
use std::rc::Rc;

use gloo::render::request_animation_frame;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use yew::prelude::*;

use super::hooks::use_listener;
use super::state::{
    Action, JobKind, PreferenceAction, Status, StorageEvent, StorageKey, Store, TimelineMove,
};
use super::worker::client::Client;
use super::{browser, storage};

/// Keeps a worker at the open job of this kind, and sends its answers as actions.
#[hook]
pub(super) fn use_worker(store: &Store, job_kind: JobKind) {
    let client = use_mut_ref(|| None::<Client>);
    let on_answer = store.with(Action::Answer);
    let is_stopped = match job_kind {
        JobKind::Search => store.search.status() == Status::Stopped,
        JobKind::Experiment => store.experiment.status() == Status::Stopped,
        JobKind::Find => store.find.status() == Status::Stopped,
        JobKind::Contrast => store.contrast.status() == Status::Stopped,
        JobKind::Scoreboard | JobKind::Opening | JobKind::Marking | JobKind::GradeSheet => false,
    };
    use_effect_with(store.jobs.of(job_kind).cloned(), move |job| {
        // Stop ends even a worker that is still loading.
        let kept = client
            .take()
            .filter(|_| !is_stopped)
            .and_then(|client| client.reassigned(job.as_ref()));
        client.replace(kept.or_else(|| Client::start(job.as_ref()?, &on_answer)));
    });
}

/// Reads a long text once "Reading" has been painted. The browser paints just after the next
/// frame's script, so a timer that is started in that frame fires after the paint.
#[hook]
pub(super) fn use_long_reading(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with(store.is_reading(), move |&is_reading| {
        let timer = Rc::new(Cell::new(None));
        let frame = is_reading.then(|| {
            let timer = Rc::clone(&timer);
            request_animation_frame(move |_| {
                timer.set(Some(Timeout::new(0, move || {
                    dispatcher.dispatch(Action::Resume);
                })));
            })
        });
        move || drop((frame, timer))
    });
}

/// Saves the lines that this tab has changed, and tells the state about those that other tabs
/// change.
#[hook]
pub(super) fn use_storage(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with(store.tasks.saved_work().clone(), move |saved| {
        for key in StorageKey::ALL {
            if !saved[key].needs_saving() {
                continue;
            }
            let text = saved[key].merged_into(storage::read(key).as_deref());
            if storage::write(key, text.as_deref()) {
                dispatcher.dispatch(StorageEvent::Stored(key, text.map(Into::into)).into());
            } else if key != StorageKey::Students {
                dispatcher.dispatch(StorageEvent::Refused.into());
            }
        }
    });
    let catch_up = {
        let dispatcher = store.dispatcher();
        move |_: &Event| storage::read_all().for_each(|stored| dispatcher.dispatch(stored))
    };
    use_listener(|| Some(window().into()), "storage", catch_up.clone());
    // A page that Back brings out of the browser's cache has missed those events.
    use_listener(|| Some(window().into()), "pageshow", catch_up);
}

/// During play, moves on when the current step has been shown for long enough.
#[hook]
pub(super) fn use_clock(store: &Store) {
    let dispatcher = store.dispatcher();
    // The place is included so that the timer starts again between two steps of equal length.
    let playing = store.playback.is_playing().then(|| {
        let dwell_ms = store.playback.dwell_ms(&store.timeline) as u32;
        (store.timeline.place(), dwell_ms)
    });
    use_effect_with(playing, move |playing| {
        let tick = move || dispatcher.dispatch(TimelineMove::Tick.into());
        let timer = playing.map(|(_, dwell_ms)| Timeout::new(dwell_ms, tick));
        move || drop(timer)
    });
}

/// Keeps the theme and full screen in step with the state, in both directions.
#[hook]
pub(super) fn use_appearance(store: &Store) {
    use_listener(|| browser::dark_scheme().map(Into::into), "change", {
        let dispatcher = store.dispatcher();
        move |_| dispatcher.dispatch(PreferenceAction::SystemThemeChanged(browser::theme()).into())
    });
    use_effect_with(store.preferences.chosen_theme(), |chosen| {
        if let Some(theme) = chosen {
            browser::remember_theme(theme);
        }
    });
    use_effect_with(store.preferences.theme().name, |name| {
        drop(document_element().set_attribute("data-theme", name));
    });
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

/// Scrolls a new view to its top, and moves the keyboard's focus if the focused element has gone.
#[hook]
pub(super) fn use_fresh_start(store: &Store) {
    let screen = (store.link.view.clone(), store.link.viewing.is_presenting);
    use_effect_with(screen.clone(), |_| {
        browser::scroll_to_top();
        if let Ok(Some(panel)) = document().query_selector(".panel") {
            panel.set_scroll_top(0);
        }
    });
    let is_first_render = use_mut_ref(|| true);
    // A button that changes the options for reading can disappear once it has been pressed.
    use_effect_with((screen, store.field.options().clone()), move |_| {
        let is_focus_lost = document().active_element().is_none_or(|focused| {
            focused.tag_name() == "BODY" || focused.get_bounding_client_rect().width() == 0.0
        });
        if !is_first_render.replace(false) && is_focus_lost {
            browser::go_to("app");
        }
    });
}
