//! Links, embed code and exports for what is on the page.

use gloo::utils::window;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::controls::{button, flip, link, toggle};
use crate::link::{Embedding, Link, View};
use crate::output::Report;
use crate::output::csv::CsvForm;
use crate::scene::{Canvas, Picture, Scene};
use crate::small_yard::Sorting;
use crate::small_yard::report::SortingReport;
use crate::solve::Method;
use crate::story::{Source, YardChoice};
use crate::web::state::{State, Store, StoreProps};
use crate::web::{address, download};

#[component]
pub(super) fn Share(StoreProps { store }: &StoreProps) -> Html {
    let message = use_state(|| "");
    let embedded = use_state(|| Picture::ALL.to_vec());
    let has_caption = use_state(|| true);
    let has_steps = store.link.view.has_timeline() || store.link.view == View::Handout;
    let embed_choice = |picture: Picture| {
        let others = Picture::ALL.into_iter().filter(|other| embedded.contains(other) != (*other == picture));
        let (chosen, others) =
            (embedded.clone(), Some(others.collect::<Vec<_>>()).filter(|others| !others.is_empty()));
        toggle(
            picture.title(),
            embedded.contains(&picture),
            Callback::from(move |_| others.iter().for_each(|others| chosen.set(others.clone()))),
        )
    };
    let handout = Link { step: 0, ..store.link.in_view(View::Handout) };
    let embed_link = Link {
        step: store.still.step,
        ..store
            .link
            .in_view(View::Embed(Embedding { pictures: (*embedded).clone(), has_caption: *has_caption }))
    };
    let embed_code = || {
        let source = address::url(&embed_link).replace('&', "&amp;");
        format!(
            r#"<iframe src="{source}" title="humpyard" width="100%" height="560" style="border:0" allowfullscreen></iframe>"#
        )
    };
    html! {
        <div class="share">
            <h3>{ "Link to exactly this" }</h3>
            { copyable("Link", address::url(&store.link), &message) }
            if has_steps {
                <h3>{ "Pictures of this step" }</h3>
                <div class="exports">
                    { for Picture::ALL.map(|picture| picture_exports(store, picture.at(&store.still), &message)) }
                </div>
                <h3>{ "The whole solution" }</h3>
                <div class="row">
                    { button("Plan as CSV", export(store, |state| save_csv(state, CsvForm::Commas))) }
                    { button("CSV with semicolons, for German Excel", export(store, |state| save_csv(state, CsvForm::Semicolons))) }
                    { button("Plan as JSON", export(store, save_json)) }
                    { link(store, "Printable handout of all steps", handout, false) }
                </div>
                <h3>{ "Embed in a course page" }</h3>
                <div class="row" role="group" aria-label="Pictures to embed">
                    { for Picture::ALL.map(embed_choice) }
                    { toggle("Caption", *has_caption, flip(&has_caption)) }
                </div>
                { copyable("Embed code", embed_code(), &message) }
            }
            <p
                role="status"
                class="aside"
            >
                { *message }
            </p>
        </div>
    }
}

fn export(store: &Store, save: impl Fn(&State) + 'static) -> Callback<MouseEvent> {
    let store = store.clone();
    Callback::from(move |_| save(&store))
}

/// The plan, or the schedule if tracks or a scheme were asked for.
fn sorting(state: &State) -> Option<Sorting> {
    let paper = YardChoice::default();
    let yard = if state.yard_fault.is_some() { &paper } else { &state.link.yard };
    yard.sorting(state.run(), state.optimum().lower_bound).ok()
}

fn save_csv(state: &State, form: CsvForm) {
    if let Some(sorting) = sorting(state) {
        download::csv("humpyard-plan", &sorting.to_csv(state.run().train(), form));
    }
}

fn save_json(state: &State) {
    let (run, optimum, sorting) = (state.run(), state.optimum(), sorting(state));
    let algorithm = match run.source {
        Source::Method(method) => method.name(),
        Source::Typed => "partition",
        Source::Ordered => "given-order",
    };
    let plan = Report::new(run.train(), algorithm, &run.plan, run.is(Method::Optimal).then_some(&optimum));
    let report = SortingReport { plan, schedule: sorting.as_ref().and_then(Sorting::schedule_report) };
    download::json("humpyard-plan", &serde_json::to_string(&report).unwrap_or_default());
}

fn copyable(label: &'static str, text: String, message: &UseStateHandle<&'static str>) -> Html {
    if text.len() > address::LONGEST_URL {
        return html! { <p>{ "This list is too long for a link. Share its file instead." }</p> };
    }
    let (message, copied) = (message.clone(), text.clone());
    let copy = Callback::from(move |_| {
        // There is no clipboard on a page that is not served securely.
        let clipboard = Some(window().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined());
        let (writing, message) =
            (clipboard.map(|clipboard| JsFuture::from(clipboard.write_text(&copied))), message.clone());
        spawn_local(async move {
            let is_copied = if let Some(writing) = writing { writing.await.is_ok() } else { false };
            message.set(if is_copied {
                "Copied."
            } else {
                "The browser would not copy it. Select the text and copy it yourself."
            });
        });
    });
    html! {
        <div class="copyable">
            <input type="text" readonly=true aria-label={label} value={text} />
            { button(&format!("Copy {}", label.to_ascii_lowercase()), copy) }
        </div>
    }
}

fn picture_exports(store: &Store, picture: Picture, message: &UseStateHandle<&'static str>) -> Html {
    let name = format!("humpyard-{}-step-{}", picture.name(), store.still.step);
    let svg = move |state: &State| {
        let drawn = || {
            picture
                .draw(Scene::at_rest(&state.still, state.switches()), Canvas::new(900.0, 400.0, state.theme))
                .to_svg()
        };
        download::shown_svg(&format!("[data-view={}]", picture.name())).unwrap_or_else(drawn)
    };
    let save_png = {
        let (name, message) = (name.clone(), message.clone());
        move |state: &State| {
            let (name, svg, message) = (name.clone(), svg(state), message.clone());
            spawn_local(async move {
                download::png(&name, &svg)
                    .await
                    .unwrap_or_else(|_| message.set("The browser could not make the PNG. Try SVG."));
            });
        }
    };
    html! {
        <div role="group" aria-label={format!("Export the {}", picture.name())}>
            <span>{ picture.title() }</span>
            { button("SVG", export(store, move |state| download::svg(&name, &svg(state)))) }
            { button("PNG", export(store, save_png)) }
        </div>
    }
}
