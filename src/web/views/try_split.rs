//! Try a split: any triple, or a whole partition.

use yew::prelude::*;

use super::task::headed;
use crate::lesson::examples::{EXAMPLE_VI_1, PRINTED_PARTITION};
use crate::link::Link;
use crate::model::{Destination, Triple};
use crate::scene::Picture;
use crate::story::{Source, Spotlight, Verdict, triples};
use crate::web::browser;
use crate::web::parts::controls::{button, select, submit_button};
use crate::web::parts::narration::narration;
use crate::web::parts::playback_bar::playback_bar;
use crate::web::parts::prose::prose;
use crate::web::parts::stage::Stage;
use crate::web::state::{Action, Move, Steer, Store, StoreProps, typed_plan};
use crate::words::{Message, msg, shortened};

#[component]
pub(super) fn TrySplit(StoreProps { store }: &StoreProps) -> Html {
    let train = store.still.train();
    let picks = use_state(|| [0, 1, 2]);
    let [a, b, c] = picks.map(|index: usize| Destination::at(index.min(train.destination_count() - 1)));
    let triple = Triple { a, b, c };
    // The picked triple has the pictures until playback begins.
    let is_picking = store.still.step == 0;
    let picker = |(place, role): (usize, &str)| {
        let picks = picks.clone();
        let pick = store.with(move |index| {
            let mut changed = *picks;
            changed[place] = index;
            picks.set(changed);
            Move::To(0)
        });
        select(
            role,
            train.destinations().map(|k| shortened(train.label(k), 24)).collect(),
            triple.members()[place].index(),
            pick,
        )
    };
    let is_splittable = triple.check(train).is_ok();
    let spotlight = (is_picking && a != b && b != c && a != c)
        .then(|| Spotlight::on_triple(triple, Verdict::AgainstTheGraph));
    html! {
        <>
            <Stage
                store={store.clone()}
                pictures={if is_picking { vec![Picture::Intervals, Picture::Graph] } else { Picture::ALL.to_vec() }}
                {spotlight}
            />
            if !is_picking { <div class="side">{ narration(store) }</div> }
            <section class="panel card" aria-labelledby="task-title">
                <h2 id="task-title">{ msg!(task_split) }</h2>
                <p class="aside">
                    { msg!(split_rules) }
                </p>
                <div class="row">{ for ["a", "b", "c"].into_iter().enumerate().map(picker) }</div>
                <p role="status" class={classes!("feedback", if is_splittable { "right" } else { "wrong" })}>
                    if is_picking {
                        { prose(&headed(msg!(split_verdict, is_splittable), triples::trial(train, triple)), Some(store.run())) }
                    }
                </p>
                <PartitionForm store={store.clone()} />
            </section>
            { playback_bar(store) }
        </>
    }
}

#[component]
fn PartitionForm(StoreProps { store }: &StoreProps) -> Html {
    let (text, fault) = (use_state(String::new), use_state(|| None));
    use_effect_with(store.link.partition.clone(), {
        let (text, fault) = (text.clone(), fault.clone());
        move |partition| {
            if let Some(partition) = partition {
                text.set(partition.clone());
            }
            fault.set(None);
        }
    });
    let check = {
        let (store, text, fault) = (store.clone(), text.clone(), fault.clone());
        move || {
            let checked = typed_plan(&text, store.still.train());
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
            store
                .send(Action::Visit(with_partition(&store.link.with_train(EXAMPLE_VI_1), PRINTED_PARTITION)));
            play(&store);
        }
    });
    let is_accepted = store.run().source == Source::Typed && store.link.partition.as_ref() == Some(&*text);
    html! {
        <form>
            <h3><label for="partition">{ msg!(split_partition) }</label></h3>
            <p class="aside">
                { msg!(split_notation) }
            </p>
            <textarea
                id="partition"
                rows="2"
                spellcheck="false"
                value={(*text).clone()}
                oninput={move |event: InputEvent| text.set(browser::value(&event))}
            />
            <div class="row">
                { submit_button(msg!(split_check), check) }
                { button(msg!(split_example), load_example) }
            </div>
            <p
                role="status"
                class={classes!("feedback", fault.is_some().then_some("wrong"), is_accepted.then_some("right"))}
            >
                if let Some(fault) = &*fault {
                    { prose(&msg!(split_refused, cause = Message::clone(fault)), None) }
                } else if is_accepted {
                    { prose(&headed(msg!(split_holds), msg!(split_takes, tracks = store.run().plan.track_count())), None) }
                }
            </p>
        </form>
    }
}

fn with_partition(link: &Link, partition: &str) -> Link {
    Link { partition: Some(partition.into()), ..link.at_step(0) }
}

/// From the end of the arcs on, so that the partition's first step is the first to move.
fn play(store: &Store) {
    for to in [Move::NextPhase, Move::NextPhase, Move::Previous] {
        store.send(to);
    }
    store.send(Steer::Play(true));
}
