//! A partition that is typed whole.

use yew::prelude::*;

use crate::lesson::examples::{EXAMPLE_VI_1, PRINTED_PARTITION};
use crate::link::Link;
use crate::story::Source;
use crate::web::browser;
use crate::web::parts::controls::{button, submit_button};
use crate::web::parts::prose::prose;
use crate::web::state::{
    Action, PlaybackAction, Store, StoreProps, TaskAction, TimelineMove, typed_plan,
};
use crate::web::views::task::headed;
use crate::words::{Message, msg};

#[component]
pub(super) fn PartitionForm(StoreProps { store }: &StoreProps) -> Html {
    let (text, fault) = (store.tasks.typed_partition(&store.link), use_state(|| None));
    use_effect_with(store.link.partition.clone(), {
        let fault = fault.setter();
        move |_| fault.set(None)
    });
    let check = {
        let (store, text, fault) = (store.clone(), text.clone(), fault.clone());
        move || {
            let checked = typed_plan(&text, store.timeline.step_state().train());
            if checked.is_ok() {
                store.send(Action::Vary(with_partition(&store.link, &text)));
                play(&store);
            }
            fault.set(checked.err());
        }
    };
    let load_example = Callback::from({
        let store = store.clone();
        move |_| {
            store.send(Action::Visit(with_partition(
                &store.link.with_train(EXAMPLE_VI_1),
                PRINTED_PARTITION,
            )));
            play(&store);
        }
    });
    let is_accepted =
        store.run().source == Source::Typed && store.link.partition.as_ref() == Some(&text);
    let oninput = store.with(|event: InputEvent| TaskAction::TypePartition(browser::value(&event)));
    let feedback_class = classes!(
        "feedback",
        fault.is_some().then_some("wrong"),
        is_accepted.then_some("right")
    );
    let acceptance = || {
        let tracks = store.run().plan.track_count();
        headed(
            msg!(split_holds),
            msg!(split_takes, tracks).then(super::comparison(store, tracks)),
        )
    };
    html! {
        <form>
            <h3>
                <label for="partition">{ msg!(split_partition) }</label>
            </h3>
            <p class="aside">{ msg!(split_notation) }</p>
            <textarea id="partition" rows="2" spellcheck="false" value={text} {oninput} />
            <div class="row">
                { submit_button(msg!(split_check), check) }
                { button(msg!(split_example), load_example) }
            </div>
            <p role="status" class={feedback_class}>
                if let Some(fault) = &*fault {
                    { prose(&msg!(split_refused, cause = Message::clone(fault)), None) }
                } else if is_accepted {
                    { prose(&acceptance(), None) }
                }
            </p>
        </form>
    }
}

pub(super) fn with_partition(link: &Link, partition: &str) -> Link {
    Link {
        partition: Some(partition.into()),
        ..link.at_step(0)
    }
}

/// Plays from the last step of the arcs, so that the partition's first step is the first to move.
fn play(store: &Store) {
    for to in [
        TimelineMove::NextPhase,
        TimelineMove::NextPhase,
        TimelineMove::Previous,
    ] {
        store.send(to);
    }
    store.send(PlaybackAction::Play(true));
    // The page scrolls up, because on a phone the form lies below the pictures.
    browser::scroll_to_top();
}
