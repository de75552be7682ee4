//! The train's field, and the line that says how it was understood.

mod understood;

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

pub(crate) use self::understood::Understood;
use super::controls::styled_button;
use crate::web::browser;
use crate::web::state::{Action, Dispatcher, Store};
use crate::words::{msg, shortened};

/// A browser is slow to lay out more than this in a field, so only its start is shown.
const MOST_EDITABLE_BYTES: usize = 30_000;
const MOST_EDITABLE_LINES: usize = 1000;
/// A text that grows by more at once is a new one, not an edit.
const MOST_TYPED_BYTES: usize = 1000;

fn is_unwieldy(text: &str) -> bool {
    text.len() > MOST_EDITABLE_BYTES || text.lines().nth(MOST_EDITABLE_LINES).is_some()
}

/// Not if it looks like one destination, such as `Bern` or `12`: that is the first line of a column.
fn is_one_line_train(text: &str) -> bool {
    let mut characters = text.chars();
    let is_name = characters.next().is_some_and(char::is_uppercase) && characters.all(char::is_lowercase);
    !text.contains('\n') && !is_name && text.chars().nth(2).is_some()
}

pub(crate) fn field(store: &Store) -> Html {
    html! {
        <Field
            text={Rc::clone(store.field_text())}
            is_wrong={store.draft.error.is_some()}
            dispatcher={store.dispatcher()}
        />
    }
}

#[derive(PartialEq, Properties)]
struct FieldProps {
    text: Rc<str>,
    is_wrong: bool,
    dispatcher: Dispatcher,
}

#[component]
fn Field(FieldProps { text, is_wrong, dispatcher }: &FieldProps) -> Html {
    // The one text that is shown whole, however long: typing must never lock the field.
    let (in_hand, redraw) = (use_mut_ref(Rc::<str>::default), use_force_update());
    let is_abridged = is_unwieldy(text) && *in_hand.borrow() != *text;
    let edit_all = {
        let (in_hand, text) = (in_hand.clone(), Rc::clone(text));
        Callback::from(move |_| {
            in_hand.replace(Rc::clone(&text));
            redraw.force_update();
        })
    };
    let type_in = {
        let dispatcher = dispatcher.clone();
        Callback::from(move |text: Rc<str>| dispatcher.dispatch(Action::Type(text)))
    };
    let length = text.len();
    let oninput = type_in.reform(move |event: InputEvent| {
        let typed = Rc::<str>::from(browser::value(&event));
        if typed.len() <= length + MOST_TYPED_BYTES {
            in_hand.replace(Rc::clone(&typed));
        }
        typed
    });
    let onpaste = type_in.filter_reform(move |event: Event| {
        let pasted = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?.get_data("text").ok()?;
        let field = browser::field(&event)?;
        let replaces_all = field.selection_start().ok()? == Some(0)
            && field.selection_end().ok()? == Some(field.value().encode_utf16().count() as u32);
        (is_abridged || (replaces_all && is_unwieldy(&pasted)))
            .then(|| event.prevent_default())
            .map(|()| pasted.into())
    });
    let enter_means_done = is_one_line_train(text.trim());
    let onkeydown = move |event: KeyboardEvent| {
        // An input method ends its word with Enter. Safari says so only by this key code.
        let is_composing = event.is_composing() || event.key_code() == 229;
        if event.key() == "Enter" && enter_means_done && !event.shift_key() && !is_composing {
            event.prevent_default();
            browser::focus("app");
        }
    };
    html! {
        <div class="train-field">
            <label for="train">{ msg!(field_label) }</label>
            <textarea
                id="train"
                rows={if text.contains('\n') { "3" } else { "1" }}
                enterkeyhint={if enter_means_done { "done" } else { "enter" }}
                placeholder={msg!(field_placeholder)}
                wrap="off"
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                aria-describedby="understood"
                aria-invalid={is_wrong.to_string()}
                readonly={is_abridged}
                value={if is_abridged { shortened(text, 1000).into() } else { AttrValue::Rc(Rc::clone(text)) }}
                {oninput}
                {onkeydown}
                onpaste={move |event| _ = onpaste.emit(event)}
            />
            if is_abridged {
                { styled_button("quiet", msg!(field_edit_all), edit_all) }
                { styled_button("quiet", msg!(field_clear), type_in.reform(|_| Rc::default())) }
            }
        </div>
    }
}
