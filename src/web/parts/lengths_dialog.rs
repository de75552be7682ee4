//! The dialog in which the learner changes the lengths of the puzzle.

use yew::prelude::*;

use super::controls::{sentence, submit_button, text_field, toggle};
use crate::hardness::Puzzle;
use crate::lesson::chapters::hardness::PUZZLES;
use crate::web::state::{Action, StoreProps};
use crate::words::{Message, msg};

#[component]
pub(super) fn LengthsForm(StoreProps { store }: &StoreProps) -> Html {
    let lists = use_state(|| {
        store
            .link
            .shelving
            .clone()
            .unwrap_or_default()
            .puzzle()
            .lists()
    });
    let puzzle = Puzzle::from_lists(lists.each_ref().map(String::as_str));
    let field = |(index, label): (usize, Message)| {
        let on_type = Callback::from({
            let lists = lists.clone();
            move |text| {
                let mut edited = (*lists).clone();
                edited[index] = text;
                lists.set(edited);
            }
        });
        text_field(label, &lists[index], &on_type)
    };
    let suggestion = |(title, text): &(Message, &str)| {
        let suggested = text.parse::<Puzzle>().ok()?.lists();
        let (is_shown, lists) = (suggested == *lists, lists.clone());
        Some(toggle(
            title,
            is_shown,
            Callback::from(move |_| lists.set(suggested.clone())),
        ))
    };
    let labels = [
        msg!(lengths_left),
        msg!(lengths_right),
        msg!(lengths_shelves),
    ];
    let refusal = puzzle.clone().err().map(sentence);
    let store = store.clone();
    let use_puzzle = move || {
        if let Ok(puzzle) = &puzzle {
            store.send(Action::Visit(store.link.with_puzzle(puzzle.clone())));
        }
    };
    html! {
        <form class="lengths">
            <div class="row">{ for PUZZLES.iter().filter_map(suggestion) }</div>
            { for labels.into_iter().enumerate().map(field) }
            <p class="aside">{ msg!(lengths_help) }</p>
            <p role="status" class="wrong">{ refusal }</p>
            { submit_button(msg!(lengths_use), use_puzzle) }
        </form>
    }
}
