//! The root component.

use yew::prelude::*;

use super::language::PageLanguage;
use super::parts::controls::icon_button;
use super::parts::icons::Icon;
use super::parts::{adding_slides, dialogs, header, lecture_frame};
use super::state::{Action, JobKind, use_store};
use super::{address, browser, effects, files, keys, language, reload, views};
use crate::link::View;
use crate::model::Destination;
use crate::words::msg;

#[component]
pub(super) fn App() -> Html {
    let store = use_store(reload::opening_fragments);
    effects::use_worker(&store, JobKind::Search);
    effects::use_worker(&store, JobKind::Experiment);
    effects::use_worker(&store, JobKind::Scoreboard);
    effects::use_worker(&store, JobKind::Find);
    effects::use_worker(&store, JobKind::Contrast);
    effects::use_worker(&store, JobKind::Opening);
    effects::use_worker(&store, JobKind::Marking);
    effects::use_worker(&store, JobKind::GradeSheet);
    effects::use_long_reading(&store);
    effects::use_clock(&store);
    address::use_address(&store);
    reload::use_reload_note(&store);
    effects::use_storage(&store);
    effects::use_appearance(&store);
    language::use_language(&store);
    effects::use_fresh_start(&store);
    keys::use_page_keys(&store);
    files::use_dropped_files(&store);

    // This one listener lights the destination under the pointer, in every picture and chip.
    let on_point = {
        let store = store.clone();
        Callback::from(move |event: PointerEvent| {
            let focus = browser::number_at(&event, "data-destination").map(Destination::at);
            if focus != store.focus {
                store.send(Action::Focus(focus));
            }
        })
    };
    let is_embedded = matches!(store.link.view, View::Embed(_));
    let presentation = store.presentation.as_ref();
    // A question is shown even on a slide that hides the captions.
    let hides_caption =
        presentation.is_some_and(|shown| shown.slide.hides_caption) && store.question().is_none();
    let class = classes!(
        "app",
        store.link.viewing.is_presenting.then_some("presenting"),
        store.fills_window().then_some("fills-window"),
        is_embedded.then_some("embedded"),
        presentation.map(|_| "lecturing"),
        hides_caption.then_some("without-caption")
    );
    let page_language = PageLanguage(store.preferences.loaded_language().to_owned().into());
    html! {
        <ContextProvider<PageLanguage> context={page_language}>
        <div {class} onpointermove={on_point.clone()} onpointerdown={on_point}>
            if !is_embedded { { header::header(&store) } }
            if let Some(notice) = &store.notice {
                <div class="notice" role="alert">
                    <p>{ notice.clone() }</p>
                    { icon_button(Icon::Close, msg!(dismiss), store.on(Action::Notify(None))) }
                </div>
            }
            { adding_slides::added_note(&store) }
            { presentation.map(|shown| lecture_frame::bar(&store, shown)) }
            <main>
                { views::current(&store) }
            </main>
            { presentation.map(lecture_frame::remark) }
            { dialogs::current(&store) }
            if let Some(focus) = store.focus {
                <style>{ outline_rule(focus) }</style>
            }
        </div>
        </ContextProvider<PageLanguage>>
    }
}

/// Returns a CSS rule that outlines every chip of `destination`. The components that hold the chips
/// then need not be redrawn when the pointer moves.
fn outline_rule(destination: Destination) -> String {
    let index = destination.index();
    format!(".chip[data-destination='{index}'] {{ outline: 2px solid var(--ink); }}")
}
