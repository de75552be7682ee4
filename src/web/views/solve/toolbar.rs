//! The row above the pictures: the train, where else to get one, the method and the yard.

use yew::prelude::*;

use crate::input::FileOptions;
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::Source;
use crate::web::files;
use crate::web::language::use_words;
use crate::web::parts::controls::{FileSelection, button, file_button, select, styled_button};
use crate::web::parts::field::field;
use crate::web::parts::yard_form;
use crate::web::state::{Action, Dialog, Dispatcher, Store, send};
use crate::words::{Message, msg};

/// Returns the entries of the list of methods. GREEDY-PC has an entry for each of its pools.
fn choices() -> Vec<(Method, Pool)> {
    let mut choices = Vec::new();
    for method in Method::all().chain([Method::Rule]) {
        choices.push((method, Pool::Clique));
        if method == Method::GreedyPc {
            choices.push((method, Pool::All));
        }
    }
    choices
}

pub(super) fn toolbar(store: &Store) -> Html {
    let link = &store.link;
    html! {
        <div class="toolbar">
            { field(store) }
            <Tools
                choice={(link.method, link.pool)}
                source={store.run().source}
                yard={yard_form::summary(&link.yard)}
                dispatcher={store.dispatcher()}
            />
        </div>
    }
}

/// These properties do not depend on the step, so stepping does not redraw the tools.
#[derive(PartialEq, Properties)]
struct ToolsProps {
    choice: (Method, Pool),
    source: Source,
    yard: Message,
    dispatcher: Dispatcher,
}

#[component]
fn Tools(
    ToolsProps {
        choice,
        source,
        yard,
        dispatcher,
    }: &ToolsProps,
) -> Html {
    use_words();
    let onchange = {
        let dispatcher = dispatcher.clone();
        move |event: Event| {
            if let Some(upload) = files::picked(&event).pop() {
                dispatcher.dispatch(Action::Open(upload, FileOptions::default()));
            }
        }
    };
    let show = |dialog| send(dispatcher, Action::Show(Some(dialog)));
    html! {
        <>
            { button(msg!(toolbar_examples), show(Dialog::Examples)) }
            { button(msg!(toolbar_random), show(Dialog::Random)) }
            { file_button(msg!(toolbar_open_file), FileSelection::File, onchange.into()) }
            { method_choice(*choice, *source, dispatcher.clone()) }
            { styled_button("quiet", yard, show(Dialog::Yard)) }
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

/// Draws the menu of methods. While a plan from no method is shown, it is listed last.
fn method_choice(
    (own_method, own_pool): (Method, Pool),
    source: Source,
    dispatcher: Dispatcher,
) -> Html {
    let choices = choices();
    let mut options: Vec<_> = choices
        .iter()
        .map(|&choice| name(choice).to_string())
        .collect();
    let mut chosen = choices.iter().position(|&(method, pool)| {
        method == own_method && (method != Method::GreedyPc || pool == own_pool)
    });
    if !matches!(source, Source::Method(_)) {
        options.push(source.title().to_string());
        chosen = Some(choices.len());
    }
    let choose = Callback::from(move |index: usize| {
        if let Some(&(method, pool)) = choices.get(index) {
            dispatcher.dispatch(Action::ChooseMethod(method, Some(pool)));
        }
    });
    select(msg!(toolbar_method), options, chosen.unwrap_or(0), choose)
}
