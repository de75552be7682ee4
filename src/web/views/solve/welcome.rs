//! What a newcomer sees first: the puzzle in one sentence, the yard, and two ways on.

use std::rc::Rc;

use yew::prelude::*;

use crate::story::Shunting;
use crate::web::parts::frame::{FrameContent, frame};
use crate::web::parts::narration::ways_to_start;
use crate::web::state::Store;
use crate::words::msg;

pub(super) fn welcome(store: &Store) -> Html {
    let run = store.run();
    let mut before_roll_in = Shunting::new(run.train(), run.extent, []);
    before_roll_in.outgoing_order = Some(run.plan.order(run.train()));
    let yard = FrameContent::Yard {
        run: Rc::clone(run),
        shunting: Rc::new(before_roll_in),
    };
    html! {
        <>
            <section class="puzzle" aria-labelledby="puzzle">
                <h2 id="puzzle" data-explanation="">{ msg!(welcome_puzzle) }</h2>
                { ways_to_start(&store.dispatcher()) }
            </section>
            <div class="stage own" data-pictures="yard">
                <div class="pictures">{ frame(store, yard, None, None) }</div>
            </div>
        </>
    }
}
