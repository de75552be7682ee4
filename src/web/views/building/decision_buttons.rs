//! The card under the pictures of a partition that is being built. It says what came of the last
//! attempt, and has the buttons for the next.

use yew::prelude::*;

use super::typed::with_partition;
use crate::lesson::building::{Building, Decision, Mode};
use crate::model::{Destination, Partition};
use crate::story::triples;
use crate::web::parts::controls::{button, styled_button};
use crate::web::parts::prose::{chip, printed};
use crate::web::state::{Action, EditorAction, PartitionEditor, PlaybackAction, Store, TaskAction};
use crate::web::views::task::{headed, status};
use crate::words::{Message, msg};

pub(super) fn view(store: &Store, editor: &PartitionEditor) -> Html {
    let building = editor.building();
    let (run, partition) = (&*building.run, building.partition());
    let choice = |destination: Destination| {
        html! {
            <button
                type="button"
                aria-pressed={editor.selected().contains(&destination).to_string()}
                onclick={store.on(EditorAction::Select(destination))}
            >
                { chip(run.train(), &run.styles, destination) }
            </button>
        }
    };
    let (class, text) = feedback(store, editor, partition.as_ref());
    let place_buttons = editor
        .unplaced_selection()
        .map(|newcomer| places(store, building, newcomer));
    let play = if building.mode == Mode::Unchecked {
        None
    } else {
        partition
            .as_ref()
            .map(|partition| play_button(store, partition))
    };
    html! {
        <section class="bench card" aria-label={msg!(build_decisions)}>
            <div class="row">
                <div class="row choices" role="group" aria-label={msg!(build_choices)}>
                    { for run.train().destinations().map(choice) }
                </div>
                if building.mode == Mode::AsGreedyPc && partition.is_none() {
                    { button(msg!(build_show_me), store.on(EditorAction::ShowMe)) }
                }
                { button(msg!(game_undo), store.on(TaskAction::Undo)) }
                { button(msg!(game_restart), store.on(TaskAction::StartAgain)) }
            </div>
            <div class="outcome">
                { status(class, Some(&text), Some(run)) }
                <div class="row places">{ for place_buttons }{ for play }</div>
            </div>
        </section>
    }
}

/// Draws a button for each chain, and one for a new pseudochain.
fn places(store: &Store, building: &Building, destination: Destination) -> Html {
    let place = |text: Message, decision| {
        let onclick = store.on(EditorAction::Decide(decision));
        html! {
            <button type="button" {onclick}>
                <span>{ printed(&text, &building.run) }</span>
            </button>
        }
    };
    let mut buttons = Vec::new();
    for (pseudochain, row) in building.pseudochains.iter().enumerate() {
        for (chain, members) in row.chains.iter().enumerate() {
            let text = msg!(
                worklist_chain,
                row = pseudochain + 1,
                chain = triples::written_chain(building.run.train(), members)
            );
            buttons.push(place(
                text,
                Decision::Join {
                    destination,
                    pseudochain,
                    chain,
                },
            ));
        }
    }
    let new_row = msg!(worklist_new_row, row = building.pseudochains.len() + 1);
    buttons.push(place(new_row, Decision::Open(destination)));
    buttons.into_iter().collect()
}

fn play_button(store: &Store, partition: &Partition) -> Html {
    let link = with_partition(&store.link, &partition.written(store.run().train()));
    let store = store.clone();
    let play = Callback::from(move |_| {
        store.send(Action::Vary(link.clone()));
        store.send(PlaybackAction::WatchItSort);
    });
    styled_button("primary", msg!(build_play), play)
}

/// Returns a CSS class, and a message about the last attempt or the next step.
fn feedback(
    store: &Store,
    editor: &PartitionEditor,
    partition: Option<&Partition>,
) -> (&'static str, Message) {
    let building = editor.building();
    let name = |destination| building.run.train().name(destination);
    match (editor.objection(), editor.selected(), partition) {
        (Some(objection), ..) => {
            let head = if objection.differs_from_greedy_pc {
                msg!(build_departure)
            } else {
                msg!(build_refused)
            };
            (
                "feedback wrong",
                headed(head, objection.step_state.caption.clone()),
            )
        }
        (None, &[a], _) if editor.unplaced_selection().is_some() => {
            ("feedback", msg!(build_choose_b_or_chain, a = name(a)))
        }
        (None, &[a], _) => ("feedback", msg!(build_choose_b, a = name(a))),
        (None, &[a, b], _) => ("feedback", msg!(build_choose_c, a = name(a), b = name(b))),
        (None, _, Some(_)) if building.mode == Mode::Unchecked => (
            "feedback",
            headed(msg!(by_hand_done), msg!(game_kept_for_hand_in)),
        ),
        (None, _, Some(partition)) => {
            ("feedback right", score(store, building, partition.length()))
        }
        _ if building.decisions.is_empty() => ("feedback", msg!(build_nothing_yet)),
        _ if building.mode == Mode::Unchecked => ("feedback", building.step_state().caption),
        _ => (
            "feedback right",
            headed(msg!(split_holds), building.step_state().caption),
        ),
    }
}

fn score(store: &Store, building: &Building, used: usize) -> Message {
    let comparison = if building.mode == Mode::AsGreedyPc {
        msg!(build_ran_greedy_pc)
    } else {
        super::comparison(store, used)
    };
    headed(msg!(split_takes, tracks = used), comparison)
}
