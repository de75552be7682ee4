//! Buttons, fields and marks that look and behave alike everywhere.

use yew::prelude::*;

use super::icons::Icon;
use crate::link::Link;
use crate::scene::svg::Node;
use crate::web::browser;
use crate::web::state::{Action, Store};
use crate::words::{Message, capitalised, msg};

/// A train up to this length is written into an address quickly enough for every redraw.
const MOST_TRAIN_BYTES_IN_HREF: usize = 1000;

pub(crate) fn button(text: impl Into<String>, onclick: Callback<MouseEvent>) -> Html {
    styled_button("", text, onclick)
}

pub(crate) fn styled_button(
    class: &'static str,
    text: impl Into<String>,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! { <button type="button" {class} {onclick}>{ text.into() }</button> }
}

/// Draws a button that is greyed out if it has no handler. It is not disabled, because a disabled
/// button would lose the keyboard's focus.
pub(crate) fn button_if(text: Message, onclick: Option<Callback<MouseEvent>>) -> Html {
    html! {
        <button type="button" aria-disabled={onclick.is_none().to_string()} {onclick}>
            { text }
        </button>
    }
}

pub(crate) fn icon_button(
    icon: Icon,
    label: impl Into<String>,
    onclick: Callback<MouseEvent>,
) -> Html {
    let label = label.into();
    html! {
        <button
            type="button"
            class="icon-button"
            aria-label={label.clone()}
            title={label}
            {onclick}
        >
            { icon.html() }
        </button>
    }
}

pub(crate) fn toggle(
    text: impl Into<String>,
    is_pressed: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button type="button" class="toggle" aria-pressed={is_pressed.to_string()} {onclick}>
            { text.into() }
        </button>
    }
}

/// Ignores the second click of a double click, which would undo the first or hit the button that
/// has taken this one's place.
pub(crate) fn once_per_double_click(onclick: Callback<MouseEvent>) -> Callback<MouseEvent> {
    Callback::from(move |click: MouseEvent| {
        if click.detail() < 2 {
            onclick.emit(click);
        }
    })
}

/// Returns a handler that turns a component's own switch on or off.
pub(crate) fn flip(switch: &UseStateHandle<bool>) -> Callback<MouseEvent> {
    let switch = switch.clone();
    Callback::from(move |_| switch.set(!*switch))
}

/// Draws a real link, so that it can be opened in a new tab.
pub(crate) fn link(store: &Store, text: impl Into<String>, to: Link, is_current: bool) -> Html {
    let href = href_of(&to);
    html! {
        <a {href} aria-current={is_current.then_some("page")} onclick={follow(store, to)}>
            { text.into() }
        </a>
    }
}

/// Draws a link that leads this tab to `to`. Copying it or opening it in a new tab gives `address`.
pub(crate) fn link_with_address(store: &Store, text: Message, to: Link, address: &Link) -> Html {
    html! { <a href={href_of(address)} onclick={follow(store, to)}>{ text }</a> }
}

fn href_of(link: &Link) -> String {
    // A long train gets no address, because packing it for every redraw would slow each step.
    if link.train.len() < MOST_TRAIN_BYTES_IN_HREF {
        link.fragment()
    } else {
        "#".into()
    }
}

fn follow(store: &Store, to: Link) -> Callback<MouseEvent> {
    let action = if to.has_train_of(&store.link) {
        Action::Vary(to)
    } else {
        Action::Visit(to)
    };
    let dispatcher = store.dispatcher();
    Callback::from(move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            dispatcher.dispatch(action.clone());
        }
    })
}

/// Draws a button that picks files. Pass its event to [`files::picked`](crate::web::files::picked).
pub(crate) fn file_button(
    text: Message,
    selection: FileSelection,
    onchange: Callback<Event>,
) -> Html {
    html! {
        <label class="file-button">
            { text }
            <input
                type="file"
                class="unseen"
                multiple={selection == FileSelection::Files}
                webkitdirectory={selection == FileSelection::Folder}
                {onchange}
            />
        </label>
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum FileSelection {
    File,
    Files,
    Folder,
}

/// Draws a menu. `on_choose` receives the index of the chosen option.
pub(crate) fn select(
    label: impl Into<String>,
    options: Vec<String>,
    chosen: usize,
    on_choose: Callback<usize>,
) -> Html {
    let label = label.into();
    let onchange = move |event: Event| on_choose.emit(browser::value(&event).parse().unwrap_or(0));
    // A browser ignores `selected` on an option that the user has chosen before. The key therefore
    // includes whether the option is chosen, which makes Yew create a new one.
    let option = |(index, text): (usize, String)| {
        html! {
            <option
                key={2 * index + usize::from(index == chosen)}
                value={index.to_string()}
                selected={index == chosen}
            >
                { text }
            </option>
        }
    };
    html! {
        <label class="labelled">
            <span>{ label.clone() }</span>
            <select {onchange} aria-label={label}>
                { for options.into_iter().enumerate().map(option) }
            </select>
        </label>
    }
}

pub(crate) fn text_field(label: impl Into<String>, text: &str, on_type: &Callback<String>) -> Html {
    let oninput = on_type.reform(|event: InputEvent| browser::value(&event));
    html! {
        <label class="labelled">
            <span>{ label.into() }</span>
            <input type="text" value={text.to_owned()} autocomplete="off" {oninput} />
        </label>
    }
}

/// Draws a text field whose text only the calling component needs.
pub(crate) fn own_text_field(label: impl Into<String>, text: &UseStateHandle<String>) -> Html {
    let setter = text.setter();
    text_field(label, text, &Callback::from(move |text| setter.set(text)))
}

/// A form's main button, which Enter in one of its fields presses too. The form itself is never
/// submitted, since a sandboxed frame may forbid that.
pub(crate) fn submit_button(text: impl Into<String>, submit: impl Fn() + 'static) -> Html {
    let onclick = move |event: MouseEvent| {
        event.prevent_default();
        submit();
    };
    html! { <button class="primary" {onclick}>{ text.into() }</button> }
}

/// Draws "and 12 more", if not all items are shown.
pub(crate) fn more(total: usize, shown: usize) -> Html {
    html! {
        if total > shown {
            <span class="more">{ msg!(and_more, count = total - shown) }</span>
        }
    }
}

/// Turns a cause into a sentence of its own.
pub(crate) fn sentence(cause: Message) -> String {
    capitalised(&msg!(cause_as_sentence, cause).to_string())
}

/// Draws a picture that never changes. Inserting its markup is safe, because `to_svg` escapes all
/// text.
pub(crate) fn static_picture(node: &Node, description: impl Into<String>) -> Html {
    html! {
        <div class="still-picture" role="img" aria-label={description.into()}>
            { Html::from_html_unchecked(node.to_svg().into()) }
        </div>
    }
}
