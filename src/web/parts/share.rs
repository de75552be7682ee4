//! Links, embed code and exports for what is on the page.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::controls::{button, flip, link_with_address, once_per_double_click, toggle};
use crate::input::ReadOptions;
use crate::link::{LectureSource, Link, View};
use crate::output::Report;
use crate::output::csv::CsvForm;
use crate::scene::{Canvas, Picture, Scene};
use crate::small_yard::Sorting;
use crate::small_yard::report::SortingReport;
use crate::solve::Method;
use crate::story::Source;
use crate::web::state::{Action, Dialog, PreferenceAction, State, Store, StoreProps};
use crate::web::{address, browser, download};
use crate::words::{Message, msg};

/// The message about the last copy or export.
type Outcome = UseStateHandle<Option<Message>>;

#[component]
pub(super) fn Share(StoreProps { store }: &StoreProps) -> Html {
    let outcome = use_state(|| None);
    let embedded = use_state(|| Picture::ALL.to_vec());
    let has_caption = use_state(|| true);
    if let View::Slides(source, _) = &store.link.view {
        return lecture_share(store, source, &outcome);
    }
    let is_alone = store.preferences.shares_train_alone();
    let switch_link = store
        .on(PreferenceAction::ShareTrainAlone(!is_alone))
        .reform({
            let outcome = outcome.clone();
            move |click| {
                // The message "Copied" is cleared, because it was about the other link.
                outcome.set(None);
                click
            }
        });
    let switch_link = once_per_double_click(switch_link);
    let holds_more =
        store.link.view.has_train() && !store.field.holds_destinations_only(&store.link);
    let shared = if holds_more && is_alone {
        with_train_alone(store)
    } else {
        store.link.clone()
    };
    let has_steps =
        store.link.has_timeline() || matches!(store.link.view, View::Handout | View::WorkList(_));

    // The user's own tab keeps the whole list. Only the address that they may pass on leaves it
    // out.
    let printable = |text: Message, view: View| {
        link_with_address(
            store,
            text,
            store.link.in_view(view.clone()),
            &shared.in_view(view),
        )
    };
    let embed_link = shared.embedded((*embedded).clone(), *has_caption);
    let csv_export = |form| export(store, move |state| save_csv(state, form));
    let yard_fault = if has_steps {
        store.timeline.yard_fault().cloned()
    } else {
        None
    };
    let copyable_code = || {
        let code = embed_code(&embed_link);
        copyable(
            msg!(share_embed_code),
            msg!(share_copy_embed_code),
            code,
            &outcome,
        )
    };
    html! {
        <div class="share">
            <h3>{ msg!(share_link_heading) }</h3>
            { copyable(msg!(share_link), msg!(share_copy_link), address::url(&shared), &outcome) }
            if store.field.error().is_some() && store.link.view.has_train() {
                <p class="wrong">{ msg!(share_last_good_train) }</p>
            }
            if holds_more {
                <div class="row">
                    { toggle(msg!(share_train_alone), is_alone, switch_link) }
                    <p aria-live="polite">
                        { if is_alone { msg!(share_holds_train) } else { msg!(share_holds_all) } }
                    </p>
                </div>
            }
            if let Some(cause) = yard_fault {
                <p class="wrong">{ msg!(yard_has_no_plan, cause).then(msg!(share_needs_yard)) }</p>
            } else if has_steps {
                <h3>{ msg!(share_pictures_heading) }</h3>
                <div class="exports">
                    { for Picture::ALL.map(|picture| picture_exports(store, picture, &outcome)) }
                </div>
                <h3>{ msg!(share_solution_heading) }</h3>
                <div class="row">
                    { button(msg!(share_csv), csv_export(CsvForm::Commas)) }
                    { button(msg!(share_csv_semicolons), csv_export(CsvForm::Semicolons)) }
                    { button(msg!(share_json), export(store, save_json)) }
                    { printable(msg!(share_handout), View::Handout) }
                    { printable(msg!(share_work_list), View::WorkList(0)) }
                    { button(msg!(dialog_exercise), store.on(Action::Show(Some(Dialog::Exercise)))) }
                </div>
                <h3>{ msg!(share_embed_heading) }</h3>
                <div class="row" role="group" aria-label={msg!(share_embed_pictures)}>
                    // A chapter or a proof chooses the pictures of each beat itself.
                    if store.timeline.script().is_none() {
                        { for Picture::ALL.map(|picture| embed_toggle(&embedded, picture)) }
                    }
                    { toggle(msg!(share_embed_caption), *has_caption, flip(&has_caption)) }
                </div>
                { copyable_code() }
            }
            <p role="status" class="aside">{ for outcome.as_ref().map(Message::to_string) }</p>
        </div>
    }
}

/// Draws the link that holds a whole lecture. The page's own address only names a kept one.
fn lecture_share(store: &Store, source: &LectureSource, outcome: &Outcome) -> Html {
    let packed = match store
        .lectures
        .get(source)
        .and_then(|lecture| lecture.packed())
    {
        Ok(packed) => packed,
        Err(cause) => return html! { <p class="wrong">{ msg!(lecture_refused, cause) }</p> },
    };
    let link = Link::to(View::Slides(LectureSource::Shared(packed.into()), None));
    html! {
        <div class="share">
            <h3>{ msg!(share_link_heading) }</h3>
            { copyable(msg!(share_link), msg!(share_copy_link), address::url(&link), outcome) }
            <p>{ msg!(slides_link_advice) }</p>
            <p role="status" class="aside">{ for outcome.as_ref().map(Message::to_string) }</p>
        </div>
    }
}

/// Returns the page's link with only the destinations of the train, and no other column of a list.
fn with_train_alone(store: &Store) -> Link {
    Link {
        train: store.field.reading().train.to_text().into(),
        options: ReadOptions::default(),
        waiting_order: None,
        ..store.link.clone()
    }
}

/// Draws the toggle that adds `picture` to the embedded pictures, or takes it out.
fn embed_toggle(embedded: &UseStateHandle<Vec<Picture>>, picture: Picture) -> Html {
    let is_embedded_after = |other: &Picture| embedded.contains(other) != (*other == picture);
    let toggled: Vec<_> = Picture::ALL.into_iter().filter(is_embedded_after).collect();
    let chosen = embedded.clone();
    let onclick = Callback::from(move |_| {
        // At least one picture must stay.
        if !toggled.is_empty() {
            chosen.set(toggled.clone());
        }
    });
    toggle(picture.title(), embedded.contains(&picture), onclick)
}

fn embed_code(link: &Link) -> String {
    let source = address::url(link).replace('&', "&amp;");
    let attributes = r#"width="100%" height="560" style="border:0" allowfullscreen"#;
    format!(r#"<iframe src="{source}" title="humpyard" {attributes}></iframe>"#)
}

fn export(store: &Store, save: impl Fn(&Store) + 'static) -> Callback<MouseEvent> {
    let store = store.clone();
    Callback::from(move |_| save(&store))
}

fn save_csv(state: &Store, form: CsvForm) {
    if let Some(sorting) = state.sorting() {
        download::csv("humpyard-plan", &sorting.to_csv(state.run().train(), form));
    }
}

fn save_json(state: &Store) {
    let (run, optimum, sorting) = (state.run(), &**state.search.optimum(), state.sorting());
    let algorithm = match run.source {
        Source::Method(method) => method.name(),
        Source::Typed => "partition",
        Source::Ordered => "given-order",
    };
    let plan = Report::new(
        run.train(),
        algorithm,
        &run.plan,
        run.is(Method::Optimal).then_some(optimum),
    )
    .with_rule(run.rule.as_ref());
    let passed_over = sorting
        .as_ref()
        .map_or(&[][..], |sorting| &sorting.passed_over);
    let report = SortingReport {
        plan,
        passed_over,
        schedule: sorting.as_ref().and_then(Sorting::schedule_report),
    };
    download::json(
        "humpyard-plan",
        &serde_json::to_string(&report).unwrap_or_default(),
    );
}

fn copyable(label: Message, action: Message, text: String, outcome: &Outcome) -> Html {
    if text.len() > address::LONGEST_URL {
        return html! { <p>{ msg!(share_too_long) }</p> };
    }
    let (outcome, copied) = (outcome.clone(), text.clone());
    let copy = Callback::from(move |_| {
        let (outcome, copied) = (outcome.clone(), copied.clone());
        spawn_local(async move {
            let is_copied = browser::copy(&copied).await;
            outcome.set(Some(if is_copied {
                msg!(share_copied)
            } else {
                msg!(share_not_copied)
            }));
        });
    });
    html! {
        <div class="copyable">
            <input type="text" readonly=true aria-label={label} value={text} />
            { button(action, copy) }
        </div>
    }
}

fn picture_exports(store: &Store, picture: Picture, outcome: &Outcome) -> Html {
    let picture = picture.at(store.timeline.step_state());
    let moment = if store.timeline.is_inquiring() {
        "question".to_owned()
    } else {
        format!("step-{}", store.timeline.step_state().step)
    };
    let name = format!("humpyard-{}-{moment}", picture.name());
    let svg = move |state: &State| {
        let drawn = || {
            let scene = Scene::at_rest(state.timeline.step_state(), state.switches());
            let canvas = Canvas::new(900.0, 400.0, state.preferences.theme());
            picture.draw(scene, canvas).to_svg()
        };
        download::shown_svg(&format!("[data-view={}]", picture.name())).unwrap_or_else(drawn)
    };
    let save_png = {
        let (name, outcome) = (name.clone(), outcome.clone());
        move |state: &Store| {
            let (name, svg, outcome) = (name.clone(), svg(state), outcome.clone());
            spawn_local(async move {
                download::png(&name, &svg)
                    .await
                    .unwrap_or_else(|_| outcome.set(Some(msg!(share_no_png))));
            });
        }
    };
    html! {
        <div role="group" aria-label={msg!(share_export_picture, picture = picture.name())}>
            <span>{ picture.title() }</span>
            { button("SVG", export(store, move |state| download::svg(&name, &svg(state)))) }
            { button("PNG", export(store, save_png)) }
        </div>
    }
}
