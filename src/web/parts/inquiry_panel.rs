//! The menus with which the reader chooses the destinations to ask about. They do the same as a
//! click in the graph, and also reach the nodes that are too small to hit.

use yew::prelude::*;

use super::controls::select;
use crate::model::{Destination, Triple};
use crate::web::state::{InquiryAction, Store};
use crate::words::{msg, shortened};

const LONGEST_NAME: usize = 20;

pub(crate) fn inquiry_panel(store: &Store) -> Html {
    let (train, chosen) = (store.run().train(), &store.link.inquiry);
    let menu = |(role, name): (usize, &str)| {
        let option = |k| {
            // Long names may begin alike, but their short labels always differ.
            let (label, name) = (store.run().styles.label(k), train.label(k));
            if label == name {
                label.to_owned()
            } else {
                format!("{label} · {}", shortened(name, LONGEST_NAME))
            }
        };
        let mut options: Vec<_> = train.destinations().map(option).collect();
        let count = options.len();
        if role == chosen.len() {
            options.push("…".to_owned());
        }
        let dispatcher = store.dispatcher();
        let choose = Callback::from(move |index: usize| {
            if index < count {
                dispatcher.dispatch(InquiryAction::Assign(role, Destination::at(index)).into());
            }
        });
        select(
            name,
            options,
            chosen.get(role).copied().unwrap_or(count),
            choose,
        )
    };
    // A role is offered once the roles before it are filled.
    let roles = Triple::ROLES.into_iter().enumerate().take(chosen.len() + 1);
    html! {
        <section class="method inquiry card" aria-labelledby="inquiry-title">
            <h2 id="inquiry-title">{ msg!(inquiry_panel_title) }</h2>
            <div class="row">{ for roles.map(menu) }</div>
            <p class="aside">{ msg!(inquiry_help) }</p>
        </section>
    }
}
