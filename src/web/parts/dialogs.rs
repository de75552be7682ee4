//! The modal dialogs: examples, random trains, sharing and keys.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::controls::{icon_button, on_submit, sentence, text_field};
use super::icons::Icon;
use super::share::Share;
use super::yard_form::YardForm;
use crate::lesson::examples::{EXAMPLES, Example};
use crate::model::Train;
use crate::model::random::random_train;
use crate::web::keys::KEYS;
use crate::web::state::{Action, Dialog, Store, StoreProps};

pub(crate) fn current(store: &Store) -> Html {
    html! { <Modal store={store.clone()} /> }
}

/// Always mounted, so that the browser hands the keyboard back when it closes.
#[component]
fn Modal(StoreProps { store }: &StoreProps) -> Html {
    let node = use_node_ref();
    use_effect_with((store.dialog.is_some(), node.clone()), |(is_open, node)| {
        match node.cast::<HtmlDialogElement>() {
            Some(dialog) if *is_open => drop(dialog.show_modal()),
            Some(dialog) => dialog.close(),
            None => {}
        }
    });
    let random_fields = [use_state(|| "50".to_owned()), use_state(String::new), use_state(|| "1".to_owned())];
    let (title, content) = match store.dialog {
        Some(Dialog::Examples) => (
            "Examples",
            html! { <ul class="examples">{ for EXAMPLES.iter().map(|train| example(store, train)) }</ul> },
        ),
        Some(Dialog::Random) => ("Random train", random_form(store, &random_fields)),
        Some(Dialog::Share) => ("Share and export", html! { <Share store={store.clone()} /> }),
        Some(Dialog::Keys) => ("Keys", html! { <dl class="keys">{ for KEYS.map(key) }</dl> }),
        Some(Dialog::Yard) => ("The yard", html! { <YardForm store={store.clone()} /> }),
        None => ("", Html::default()),
    };
    let close_on_backdrop = {
        let (node, store) = (node.clone(), store.clone());
        move |event: MouseEvent| {
            if event.target() == node.get().map(Into::into) {
                store.send(Action::Show(None));
            }
        }
    };
    html! {
        <dialog
            ref={node}
            aria-label={title}
            oncancel={store.on(Action::Show(None))}
            onclick={close_on_backdrop}
        >
            if store.dialog.is_some() {
                <div>
                    <header>
                        <h2>{ title }</h2>
                        { icon_button(Icon::Close, "Close", store.on(Action::Show(None))) }
                    </header>
                    { content }
                </div>
            }
        </dialog>
    }
}

fn example(store: &Store, example: &'static Example) -> Html {
    let onclick = store.with(|state, _| Action::Visit(state.link.with_train(example.train)));
    html! {
        <li>
            <button type="button" {onclick}><b>{ example.name }</b><span>{ example.shows }</span></button>
        </li>
    }
}

fn key((keys, effect): (&'static str, &'static str)) -> Html {
    html! { <><dt>{ for keys.split(' ').map(|key| html! { <kbd>{ key }</kbd> }) }</dt><dd>{ effect }</dd></> }
}

fn random_from([cars, destinations, seed]: [&str; 3]) -> Result<Train, String> {
    let wrong = |name| move |_| format!("{name} must be a whole number");
    let destinations = Some(destinations)
        .filter(|text| !text.is_empty())
        .map(str::parse)
        .transpose()
        .map_err(wrong("destinations"))?;
    random_train(cars.parse().map_err(wrong("cars"))?, destinations, seed.parse().map_err(wrong("the seed"))?)
        .map_err(|error| error.to_string())
}

fn random_form(store: &Store, fields: &[UseStateHandle<String>; 3]) -> Html {
    let train = random_from(fields.each_ref().map(|field| field.trim()));
    let error = train.as_ref().err().map(|cause| sentence(cause));
    let store = store.clone();
    let onsubmit = on_submit(move || {
        if let Ok(train) = &train {
            store.send(Action::Visit(store.link.with_train(&train.to_text())));
        }
    });
    html! {
        <form {onsubmit}>
            <div class="row">
                { text_field("Cars", &fields[0]) }
                { text_field("Destinations", &fields[1]) }
                { text_field("Seed", &fields[2]) }
            </div>
            <p class="aside">
                { "With no number of destinations, every way to group the cars is equally likely. \
                   The same seed always gives the same train." }
            </p>
            <p role="status" class="wrong">{ error }</p>
            <button class="primary">{ "Make the train" }</button>
        </form>
    }
}
