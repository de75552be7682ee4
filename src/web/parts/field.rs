//! The train's field, and the line that says how it was understood.

mod understood;

use std::ops::Range;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

pub(crate) use self::understood::Understood;
use super::controls::styled_button;
use crate::web::browser;
use crate::web::language::use_words;
use crate::web::state::{Dispatcher, FieldAction, State, Store};
use crate::words::{msg, shortened};

/// A browser is slow to lay out more than this in a field, so only its start is shown.
const MOST_EDITABLE_BYTES: usize = 30_000;
const MOST_EDITABLE_LINES: usize = 1000;
/// A text that grows by more at once is a new one, not an edit.
const MOST_TYPED_BYTES: usize = 1000;

fn is_unwieldy(text: &str) -> bool {
    text.len() > MOST_EDITABLE_BYTES || text.lines().nth(MOST_EDITABLE_LINES).is_some()
}

/// Whether the text is a whole train on one line. The first line of a column or a list is not: a name
/// such as `Bern` or `Basel SBB`, a number such as `12`, or a header.
fn is_one_line_train(state: &State) -> bool {
    let text = state.field_text().trim();
    let mut letters = text.chars();
    let is_name = letters.next().is_some_and(char::is_uppercase) && letters.all(char::is_lowercase);
    let is_first_line = match state.field.error() {
        Some(error) => error.table().is_some(),
        None => !text.contains(',') && (is_name || state.field.reading().train.car_count() <= 2),
    };
    !text.contains('\n') && !is_first_line
}

/// In UTF-16 units, as is the field's length, which comes with it.
fn selection(event: &Event) -> Option<(Range<u32>, u32)> {
    let field = browser::field(event)?;
    let (start, end) = (field.selection_start().ok()??, field.selection_end().ok()??);
    Some((start..end, field.value().encode_utf16().count() as u32))
}

pub(crate) fn field(store: &Store) -> Html {
    html! {
        <Field
            text={Rc::clone(store.field_text())}
            is_wrong={store.field.error().is_some()}
            enter_means_done={is_one_line_train(store)}
            dispatcher={store.dispatcher()}
        />
    }
}

#[derive(PartialEq, Properties)]
struct FieldProps {
    text: Rc<str>,
    is_wrong: bool,
    enter_means_done: bool,
    dispatcher: Dispatcher,
}

#[component]
fn Field(
    FieldProps {
        text,
        is_wrong,
        enter_means_done,
        dispatcher,
    }: &FieldProps,
) -> Html {
    use_words();
    // The one text that is shown whole, however long: typing must never lock the field.
    let (edited_text, redraw) = (use_mut_ref(Rc::<str>::default), use_force_update());
    let is_abridged = is_unwieldy(text) && *edited_text.borrow() != *text;
    let edit_all = {
        let (edited_text, text) = (edited_text.clone(), Rc::clone(text));
        Callback::from(move |()| {
            edited_text.replace(Rc::clone(&text));
            redraw.force_update();
            browser::focus("train");
        })
    };
    let type_in = {
        let dispatcher = dispatcher.clone();
        Callback::from(move |text: Rc<str>| {
            dispatcher.dispatch(FieldAction::Type(text).into());
        })
    };
    let length = text.len();
    let oninput = type_in.reform(move |event: InputEvent| {
        let typed = Rc::<str>::from(browser::value(&event));
        if typed.len() <= length + MOST_TYPED_BYTES {
            edited_text.replace(Rc::clone(&typed));
        }
        typed
    });
    let onpaste = type_in.filter_reform(move |event: Event| {
        let pasted = event
            .dyn_ref::<ClipboardEvent>()?
            .clipboard_data()?
            .get_data("text")
            .ok()?;
        let (selected, length) = selection(&event)?;
        let replaces_all = selected == (0..length);
        (is_abridged || (replaces_all && is_unwieldy(&pasted)))
            .then(|| event.prevent_default())
            .map(|()| pasted.into())
    });
    let clear = Callback::from(move |()| {
        type_in.emit(Rc::default());
        browser::focus("train");
    });
    let (enter_means_done, on_edit, on_clear) =
        (*enter_means_done, edit_all.clone(), clear.clone());
    let onkeydown = move |event: KeyboardEvent| {
        if is_abridged {
            make_editable(&event, &on_edit, &on_clear);
        }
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
                { styled_button("quiet", msg!(field_edit_all), edit_all.reform(drop)) }
                { styled_button("quiet", msg!(field_clear), clear.reform(drop)) }
            }
        </div>
    }
}

/// Lets a key that would change an abridged text do so: the field is drawn anew before the key takes effect.
fn make_editable(event: &KeyboardEvent, edit_all: &Callback<()>, clear: &Callback<()>) {
    let key = event.key();
    let is_character = key.chars().count() == 1 && !event.ctrl_key() && !event.meta_key();
    let changes_text = is_character || matches!(&*key, "Backspace" | "Delete" | "Enter");
    let Some((selected, length)) = selection(event).filter(|_| changes_text) else {
        return;
    };
    if selected == (0..length) {
        return clear.emit(());
    }
    // That puts the caret at the very end, which is right if it stood behind the ellipsis.
    edit_all.emit(());
    if let Some(field) = browser::field(event).filter(|_| selected.end < length) {
        let _ = field.set_selection_range(selected.start, selected.end);
    }
}
