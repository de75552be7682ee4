//! The modal dialog, and its smaller contents: examples, random trains, and the questions before
//! something is lost.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::controls::{
    button, icon_button, own_text_field, sentence, styled_button, submit_button,
};
use super::icons::Icon;
use super::lengths_dialog::LengthsForm;
use super::share::Share;
use super::yard_form::YardForm;
use super::{exercise_dialog, find_dialog, slide_exports};
use crate::lesson::examples::{Example, examples};
use crate::model::random::random_train;
use crate::model::{Train, TrainError};
use crate::web::keys;
use crate::web::state::{Action, Dialog, Dispatcher, FieldAction, Store, TaskAction, send};
use crate::words::{Message, msg};

pub(crate) fn current(store: &Store) -> Html {
    html! {
        <Modal
            open={store.dialog.map(|dialog| (dialog, store.clone()))}
            dispatcher={store.dispatcher()}
        />
    }
}

#[derive(PartialEq, Properties)]
struct ModalProps {
    /// The open dialog with the state that it shows. A closed dialog holds no state, so no action
    /// redraws it.
    open: Option<(Dialog, Store)>,
    dispatcher: Dispatcher,
}

/// The dialog element stays mounted, so that the browser restores the keyboard's focus when it
/// closes.
#[component]
fn Modal(ModalProps { open, dispatcher }: &ModalProps) -> Html {
    let node = use_node_ref();
    use_effect_with((open.is_some(), node.clone()), |(is_open, node)| {
        let Some(dialog) = node.cast::<HtmlDialogElement>() else {
            return;
        };
        if *is_open {
            let _ = dialog.show_modal();
        } else {
            dialog.close();
        }
    });
    // A button that opens another dialog disappears with its own, and would take the focus along.
    use_effect_with(open.as_ref().map(|(dialog, _)| *dialog), {
        let node = node.clone();
        move |_| {
            if let Some(dialog) = node.cast::<HtmlDialogElement>()
                && dialog.open()
                && !dialog.matches(":focus-within").unwrap_or(true)
            {
                let _ = dialog.focus();
            }
        }
    });
    let random_fields = [
        use_state(|| "50".to_owned()),
        use_state(String::new),
        use_state(|| "1".to_owned()),
    ];
    let shown = open.as_ref().map(|(dialog, store)| match dialog {
        Dialog::Examples => (msg!(dialog_examples), example_list(store)),
        Dialog::Find => (msg!(dialog_find), find_dialog::content(store)),
        Dialog::Exercise => (msg!(dialog_exercise), exercise_dialog::content(store)),
        Dialog::Figures => (msg!(figures_title), slide_exports::figures_dialog(store)),
        Dialog::Gif => (msg!(gif_title), slide_exports::gif_dialog(store)),
        Dialog::Random => (msg!(dialog_random), random_form(store, &random_fields)),
        Dialog::Share => (
            msg!(dialog_share),
            html! { <Share store={store.clone()} /> },
        ),
        Dialog::Lengths => (
            msg!(dialog_lengths),
            html! { <LengthsForm store={store.clone()} /> },
        ),
        Dialog::Keys => (msg!(dialog_keys), keys::list()),
        Dialog::Yard => (
            msg!(yard_form_title),
            html! { <YardForm store={store.clone()} /> },
        ),
        Dialog::ClearWork => (msg!(storage_clear), clear_question(store)),
        Dialog::MoveInList => (msg!(move_in_list_title), move_question(store)),
    });
    let close = send(dispatcher, Action::Show(None));
    let close_on_backdrop = {
        let (node, dispatcher) = (node.clone(), dispatcher.clone());
        move |event: MouseEvent| {
            if event.target() == node.get().map(Into::into) {
                dispatcher.dispatch(Action::Show(None));
            }
        }
    };
    html! {
        <dialog
            ref={node}
            aria-label={shown.as_ref().map(|(title, _)| title.to_string())}
            oncancel={send(dispatcher, Action::Show(None))}
            onclick={close_on_backdrop}
        >
            if let Some((title, content)) = shown {
                <div>
                    <header>
                        <h2>{ title }</h2>
                        { icon_button(Icon::Close, msg!(dialog_close), close) }
                    </header>
                    { content }
                </div>
            }
        </dialog>
    }
}

fn example_list(store: &Store) -> Html {
    let items = examples().map(|train| example(store, train));
    let show = |dialog| store.on(Action::Show(Some(dialog)));
    html! {
        <>
            <div class="row own-examples">
                { styled_button("primary", msg!(dialog_find), show(Dialog::Find)) }
                { button(msg!(dialog_exercise), show(Dialog::Exercise)) }
            </div>
            <ul class="examples">{ for items }</ul>
        </>
    }
}

fn example(store: &Store, Example { name, train, shows }: Example) -> Html {
    let onclick = store.on(Action::ChooseTrain(train.into()));
    html! {
        <li>
            <button type="button" {onclick}>
                <b>{ name }</b>
                <span>{ shows }</span>
            </button>
        </li>
    }
}

/// Asks before the stored work is removed. The browser's `confirm` is not used, because a sandboxed
/// frame always answers it with no.
fn clear_question(store: &Store) -> Html {
    html! {
        <form>
            <p>{ msg!(storage_confirm) }</p>
            <div class="row">
                { styled_button("primary", msg!(storage_remove), store.on(TaskAction::ClearAll)) }
                { button(msg!(storage_keep), store.on(Action::Show(None))) }
            </div>
        </form>
    }
}

fn move_question(store: &Store) -> Html {
    let move_on_copy = store.on(FieldAction::KeepDestinationsOnly);
    html! {
        <form>
            <p>{ msg!(move_in_list) }</p>
            <div class="row">
                { styled_button("primary", msg!(move_on_copy), move_on_copy) }
                { button(msg!(storage_keep), store.on(Action::Show(None))) }
            </div>
        </form>
    }
}

fn random_from([cars, destinations, seed]: [&str; 3]) -> Result<Train, Message> {
    let cars = cars.parse().map_err(|_| msg!(random_bad_cars))?;
    let destinations = match destinations {
        "" => None,
        count => Some(count.parse().map_err(|_| msg!(random_bad_destinations))?),
    };
    let seed = seed.parse().map_err(|_| msg!(random_bad_seed))?;
    random_train(cars, destinations, seed).map_err(TrainError::message)
}

fn random_form(store: &Store, fields: &[UseStateHandle<String>; 3]) -> Html {
    let train = random_from(fields.each_ref().map(|field| field.trim()));
    let error = train.as_ref().err().map(|cause| sentence(cause.clone()));
    let store = store.clone();
    let make = move || {
        if let Ok(train) = &train {
            store.send(Action::ChooseTrain(train.to_text().into()));
        }
    };
    html! {
        <form>
            <div class="row">
                { own_text_field(msg!(random_cars), &fields[0]) }
                { own_text_field(msg!(random_destinations), &fields[1]) }
                { own_text_field(msg!(random_seed), &fields[2]) }
            </div>
            <p class="aside">{ msg!(random_help) }</p>
            <p role="status" class="wrong">{ error }</p>
            { submit_button(msg!(random_make), make) }
        </form>
    }
}
