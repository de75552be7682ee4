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

/// How much of an abridged text the field shows.
const ABRIDGED_CHARS: usize = 1000;
/// Safari reports a key that an input method has used only by this code.
const INPUT_METHOD_KEY_CODE: u32 = 229;

/// A browser is slow to lay out a longer text in a field, so the field shows only its start.
const MOST_EDITABLE_BYTES: usize = 30_000;
const MOST_EDITABLE_LINES: usize = 1000;
/// A text that grows by more than this at once counts as a new text, and not as an edit.
const MOST_TYPED_BYTES: usize = 1000;

fn is_too_long_to_edit(text: &str) -> bool {
    text.len() > MOST_EDITABLE_BYTES || text.lines().nth(MOST_EDITABLE_LINES).is_some()
}

/// Whether the text is a whole train on one line, so that Enter can mean "done". The text may
/// instead be the first line of a column or a list: a name such as `Bern` or `Basel SBB`, a number
/// such as `12`, or a header. Enter then starts the next line.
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

/// Returns the selected range and the length of the field's text, both in UTF-16 units.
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
    // The text that the user is editing is shown whole however long it is, because typing must
    // never make the field read-only.
    let (edited_text, redraw) = (use_mut_ref(Rc::<str>::default), use_force_update());
    let is_abridged = is_too_long_to_edit(text) && *edited_text.borrow() != *text;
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
        // A long text bypasses the field, which would take seconds to lay it out.
        let bypasses_field = is_abridged || (replaces_all && is_too_long_to_edit(&pasted));
        if !bypasses_field {
            return None;
        }
        event.prevent_default();
        Some(pasted.into())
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
        // An input method ends its word with Enter, which must not leave the field.
        let is_composing = event.is_composing() || event.key_code() == INPUT_METHOD_KEY_CODE;
        if event.key() == "Enter" && enter_means_done && !event.shift_key() && !is_composing {
            event.prevent_default();
            browser::focus("app");
        }
    };
    let shown_text = if is_abridged {
        shortened(text, ABRIDGED_CHARS).into()
    } else {
        AttrValue::Rc(Rc::clone(text))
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
                value={shown_text}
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

/// Makes an abridged text editable if the key would change it. The field is redrawn before the key
/// takes effect, so the key is not lost.
fn make_editable(event: &KeyboardEvent, edit_all: &Callback<()>, clear: &Callback<()>) {
    let key = event.key();
    let is_character = key.chars().count() == 1 && !event.ctrl_key() && !event.meta_key();
    let changes_text = is_character || matches!(&*key, "Backspace" | "Delete" | "Enter");
    if !changes_text {
        return;
    }
    let Some((selected, length)) = selection(event) else {
        return;
    };
    if selected == (0..length) {
        return clear.emit(());
    }
    // Showing the whole text puts the caret at its end. That is right only if the caret stood after
    // the ellipsis, so any other selection is restored.
    edit_all.emit(());
    if selected.end < length
        && let Some(field) = browser::field(event)
    {
        let _ = field.set_selection_range(selected.start, selected.end);
    }
}
