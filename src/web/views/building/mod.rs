//! The task "Build a partition". The learner builds it on the graph, as GREEDY-PC would or freely,
//! or types it. The partition then plays in the yard.

mod decision_buttons;
mod typed;

use std::rc::Rc;

use yew::prelude::*;

use self::typed::PartitionForm;
use super::task::{Panel, brief, status, storage_note};
use crate::lesson::building::{Decision, Mode};
use crate::link::{Link, PractiseTask, View};
use crate::model::Destination;
use crate::scene::{Picture, Switches};
use crate::solve::Method;
use crate::story::{Arcs, Highlights, MOST_LEGIBLE_NODES, StepState};
use crate::web::browser;
use crate::web::keys::use_keys;
use crate::web::parts::candidate_list::{self, SCROLLED_ENTRIES};
use crate::web::parts::controls::{button, toggle};
use crate::web::parts::frame::{FrameContent, frame};
use crate::web::parts::narration::narration;
use crate::web::parts::playback_bar::playback_bar;
use crate::web::parts::stage::Stage;
use crate::web::state::{Action, EditorAction, PartitionEditor, Store, StoreProps, TaskAction};
use crate::words::{Message, msg};

#[component]
pub(super) fn BuildTask(StoreProps { store }: &StoreProps) -> Html {
    use_building_keys(store);
    let View::Practise(task, exercise) = store.link.view else {
        return Html::default();
    };
    let at_start = Link {
        partition: None,
        ..store.link.at_step(0)
    };
    let mode = |text: Message, other| {
        let to = at_start.in_view(View::Practise(other, exercise));
        toggle(text, other == task, store.on(Action::Vary(to)))
    };
    let editor = if store.link.has_timeline() {
        None
    } else {
        store.tasks.editor()
    };
    let too_large = msg!(build_too_large, most = MOST_LEGIBLE_NODES);
    let rules = if task == PractiseTask::GreedyPc {
        msg!(build_rules_greedy_pc)
    } else {
        msg!(build_rules_free)
    };
    html! {
        <>
            if let Some(editor) = editor {
                { stage(store, editor) }
                <div class="side">{ decision_buttons::view(store, editor) }</div>
            } else {
                <Stage store={store.clone()} pictures={Picture::ALL.to_vec()} />
                <div class="side">{ narration(store) }</div>
                { playback_bar(store) }
            }
            <Panel title={msg!(task_build)}>
                <div class="row" role="group" aria-label={msg!(build_mode)}>
                    { mode(msg!(build_as_greedy_pc), PractiseTask::GreedyPc) }
                    { mode(msg!(build_freely), PractiseTask::Split) }
                </div>
                if store.tasks.editor().is_none() {
                    { status("aside", Some(&too_large), None) }
                } else if editor.is_none() {
                    { button(msg!(build_back), store.on(Action::Vary(at_start.clone()))) }
                } else {
                    <p>{ rules }</p>
                    <p class="aside">{ msg!(build_how) }</p>
                }
                if task == PractiseTask::Split || store.tasks.editor().is_none() {
                    <PartitionForm store={store.clone()} />
                }
                { storage_note(store) }
            </Panel>
        </>
    }
}

/// The same task as homework, where the page does not say whether a decision is right.
#[component]
pub(super) fn ByHand(StoreProps { store }: &StoreProps) -> Html {
    use_building_keys(store);
    let Some(editor) = store.tasks.editor() else {
        return Html::default();
    };
    html! {
        <>
            { stage(store, editor) }
            <div class="side">{ decision_buttons::view(store, editor) }</div>
            <Panel title={msg!(task_by_hand)}>
                <p>{ msg!(build_rules_greedy_pc) }</p>
                <p class="aside">{ msg!(by_hand_how) }</p>
                { brief(store) }
                { storage_note(store) }
            </Panel>
        </>
    }
}

#[hook]
fn use_building_keys(store: &Store) {
    let store = store.clone();
    use_keys(move |event| {
        action_for(&store, event)
            .map(|action| store.send(action))
            .is_some()
    });
}

fn action_for(store: &Store, event: &KeyboardEvent) -> Option<TaskAction> {
    match &*event.key() {
        _ if store.link.has_timeline() => None,
        "Enter" => browser::closest(event, ".canvas")
            .and(store.focus)
            .map(|focus| TaskAction::Edit(EditorAction::Select(focus))),
        "u" | "U" | "Backspace" => Some(TaskAction::Undo),
        "h" | "H" => Some(TaskAction::Edit(EditorAction::ShowMe)),
        _ => None,
    }
}

/// Returns what the pictures show: the reason for a refusal, or else the selected destinations.
fn step_state_of(editor: &PartitionEditor) -> Rc<StepState> {
    if let Some(objection) = editor.objection() {
        return Rc::clone(&objection.step_state);
    }
    let mut step_state = editor.building().step_state();
    if let Some(&latest) = editor.selected().last() {
        let chosen = editor.selected().to_vec();
        step_state.highlights = Highlights {
            chosen,
            emphasised: Some(latest),
            arcs: Arcs::Blue,
            ..Highlights::default()
        };
    }
    Rc::new(step_state)
}

fn stage(store: &Store, editor: &PartitionEditor) -> Html {
    let step_state = step_state_of(editor);
    let switches = Switches {
        rows: Some(true),
        ..Switches::default()
    };
    let pictures = [Picture::Intervals, Picture::Graph];
    let enlarged = store.enlarged().filter(|only| pictures.contains(only));
    let shown: Vec<_> = pictures
        .into_iter()
        .filter(|&picture| enlarged.is_none_or(|only| only == picture))
        .collect();
    let framed = |&picture: &Picture| {
        let content = FrameContent::Step {
            picture,
            step_state: Rc::clone(&step_state),
            switches,
            are_free: false,
        };
        frame(store, content, None, None)
    };
    let onclick = {
        let store = store.clone();
        move |event: MouseEvent| {
            if let Some(index) = browser::number_at(&event, "data-destination") {
                store.send(EditorAction::Select(Destination::at(index)));
            }
        }
    };
    let on_take = store.with(|triple| EditorAction::Decide(Decision::Take(triple)));
    let list = match editor.building().mode {
        Mode::AsGreedyPc => editor
            .building()
            .candidate_step_state()
            .candidate_list(SCROLLED_ENTRIES),
        Mode::Unchecked => Some(editor.building().shuffled_list()),
        Mode::Free => None,
    };
    let names: Vec<_> = shown.iter().map(|picture| picture.name()).collect();
    let drawn_list =
        list.map(|list| candidate_list::entries(list, &editor.building().run, Some(&on_take)));
    html! {
        <div class="stage own building" data-pictures={names.join(" ")}>
            { for drawn_list }
            <div class="pictures" {onclick}>{ for shown.iter().map(framed) }</div>
        </div>
    }
}

/// Compares a partition of `used` tracks with GREEDY-PC's and with the optimum.
fn comparison(store: &Store, used: usize) -> Message {
    let optimum = store.search.optimum();
    let greedy = store.run().facts.plan(Method::GreedyPc).track_count();
    let fewest = optimum.lower_bound;
    if used == fewest {
        msg!(game_score, greedy, fewest).then(msg!(game_unbeatable))
    } else if optimum.is_proven() {
        msg!(game_score, greedy, fewest)
    } else {
        msg!(build_score_open, greedy, fewest)
    }
}
