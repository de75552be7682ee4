//! Links, embed code and exports for what is on the page.

use gloo::utils::window;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::controls::{button, link, toggle};
use crate::link::{Link, Task, View};
use crate::output::Report;
use crate::scene::{Canvas, Picture};
use crate::solve::Method;
use crate::story::Source;
use crate::web::state::{State, Store, StoreProps};
use crate::web::{address, download};

#[component]
pub(super) fn Share(StoreProps { store }: &StoreProps) -> Html {
    let message = use_state(|| "");
    let embedded = use_state(|| Picture::ALL.to_vec());
    let has_steps = !matches!(
        store.link.view,
        View::Experiment(_) | View::Practise(Task::Yardmaster | Task::Worksheet, _)
    );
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
    let embed_link = Link { step: store.still.step, ..store.link.in_view(View::Embed((*embedded).clone())) };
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
                    { for Picture::ALL.map(|picture| picture_exports(store, picture, &message)) }
                </div>
                <h3>{ "The whole solution" }</h3>
                <div class="row">
                    { button("Plan as CSV", export(store, save_csv)) }
                    { button("Plan as JSON", export(store, save_json)) }
                    { link(store, "Printable handout of all steps", handout, false) }
                </div>
                <h3>{ "Embed in a course page" }</h3>
                <div class="row" role="group" aria-label="Pictures to embed">
                    { for Picture::ALL.map(embed_choice) }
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

fn save_csv(state: &State) {
    download::csv("humpyard-plan", &state.run().plan.to_csv(state.still.train()));
}

fn save_json(state: &State) {
    let (run, optimum) = (state.run(), state.optimum());
    let algorithm = if let Source::Method(method) = run.source { method.name() } else { "partition" };
    let report = Report::new(run.train(), algorithm, &run.plan, run.is(Method::Optimal).then_some(&optimum));
    download::json("humpyard-plan", &report.to_json());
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
            state.subject(picture, &state.still).draw(1.0, Canvas::new(900.0, 400.0, state.theme)).to_svg()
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
