//! The field for a formula, its error, and the list of its names.

use yew::prelude::*;

use super::controls::sentence;
use crate::formula::{DEEPEST_NESTING, FormulaError, MOST_CHARACTERS, Name};
use crate::web::browser;
use crate::words::{Message, msg};

/// Draws the field. It is marked as wrong if there is an `error`, which [`error_line`] shows.
pub(crate) fn formula_field(
    label: Message,
    text: &str,
    on_type: &Callback<String>,
    error: Option<&FormulaError>,
) -> Html {
    html! {
        <label class="labelled formula">
            <span>{ label }</span>
            <input
                type="text"
                value={text.to_owned()}
                aria-invalid={error.is_some().to_string()}
                autocomplete="off"
                autocapitalize="off"
                autocorrect="off"
                spellcheck="false"
                oninput={on_type.reform(|event: InputEvent| browser::value(&event))}
            />
        </label>
    }
}

/// Draws the text around an error with its place marked, and then the cause.
pub(crate) fn error_line(error: &FormulaError) -> Html {
    let [before, at_fault, after] = error.excerpt().clone();
    html! {
        <span class="formula-error">
            <code>{ before }<mark>{ at_fault }</mark>{ after }</code>
            { " " }
            { sentence(error.message()) }
        </span>
    }
}

/// Draws the names with their meanings, and what else a formula may hold.
pub(crate) fn names<N: Name>() -> Html {
    let entry = |name: &N| {
        html! { <div><dt><code>{ name.spelling() }</code></dt><dd>{ name.meaning() }</dd></div> }
    };
    let limits = msg!(
        formula_limits,
        length = MOST_CHARACTERS,
        depth = DEEPEST_NESTING
    );
    html! {
        <>
            <dl class="names">{ for N::ALL.iter().map(entry) }</dl>
            <p class="aside signs">
                <code>{ "+ - * / ( ) min max abs < <= = != >= > and or not" }</code>
                { " " }
                { limits }
            </p>
        </>
    }
}
