//! The row above the pictures: the train, where else to get one, the method and the yard.

use web_sys::File;
use yew::prelude::*;

use crate::link::Link;
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::Source;
use crate::web::browser;
use crate::web::parts::controls::{button, select, styled_button};
use crate::web::parts::field::field;
use crate::web::parts::yard_form;
use crate::web::state::{Action, Dialog, Dispatcher, Store, send};
use crate::words::{Message, msg};

const CHOICES: [(Method, Pool); 5] = [
    (Method::GreedyPc, Pool::Clique),
    (Method::GreedyPc, Pool::All),
    (Method::Colouring, Pool::Clique),
    (Method::Split, Pool::Clique),
    (Method::Optimal, Pool::Clique),
];

pub(super) fn toolbar(store: &Store, open_file: Callback<File>) -> Html {
    let (link, source) = (store.link.at_step(0), store.run().source);
    html! {
        <div class="toolbar">
            { field(store) }
            <Tools {link} {source} {open_file} dispatcher={store.dispatcher()} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ToolsProps {
    /// At its first step, so that stepping redraws nothing here.
    link: Link,
    source: Source,
    open_file: Callback<File>,
    dispatcher: Dispatcher,
}

#[component]
fn Tools(ToolsProps { link, source, open_file, dispatcher }: &ToolsProps) -> Html {
    let open_file = open_file.clone();
    let onchange = move |event: Event| {
        if let Some(input) = browser::field(&event) {
            if let Some(file) = input.files().and_then(|files| files.get(0)) {
                open_file.emit(file);
            }
            // Or choosing the same file again would do nothing.
            input.set_value("");
        }
    };
    let show = |dialog| send(dispatcher, Action::Show(Some(dialog)));
    html! {
        <>
            { button(msg!(toolbar_examples), show(Dialog::Examples)) }
            { button(msg!(toolbar_random), show(Dialog::Random)) }
            <label class="file-button">
                { msg!(toolbar_open_file) }
                <input type="file" class="unseen" {onchange} />
            </label>
            { method_choice(link.clone(), *source, dispatcher.clone()) }
            { styled_button("quiet", yard_form::summary(&link.yard), show(Dialog::Yard)) }
        </>
    }
}

fn name(choice: (Method, Pool)) -> Message {
    match choice {
        (Method::GreedyPc, Pool::All) => msg!(toolbar_all_triples),
        (Method::Optimal, _) => msg!(toolbar_optimal),
        (method, _) => Source::Method(method).title(),
    }
}

/// A plan that comes from no method is listed last, for as long as it is shown.
fn method_choice(link: Link, source: Source, dispatcher: Dispatcher) -> Html {
    let mut options = CHOICES.map(|choice| name(choice).to_string()).to_vec();
    let mut chosen = CHOICES.iter().position(|&(method, pool)| {
        method == link.method && (method != Method::GreedyPc || pool == link.pool)
    });
    if !matches!(source, Source::Method(_)) {
        options.push(source.title().to_string());
        chosen = Some(CHOICES.len());
    }
    let choose = Callback::from(move |index: usize| {
        if let Some(&(method, pool)) = CHOICES.get(index) {
            dispatcher.dispatch(Action::Visit(Link { pool, ..link.with_method(method) }));
        }
    });
    select(msg!(toolbar_method), options, chosen.unwrap_or(0), choose)
}
