//! An outline of the timeline's phases. It fills the pseudocode's place until the method starts.

use yew::prelude::*;

use crate::story::Phase;
use crate::web::language::use_words;
use crate::words::msg;

#[component]
pub(crate) fn Outline() -> Html {
    use_words();
    let phases = [
        (Phase::Intervals, msg!(outline_intervals)),
        (Phase::Arcs, msg!(outline_arcs)),
        (Phase::Algorithm, msg!(outline_algorithm)),
        (Phase::RollIn, msg!(outline_roll_in)),
        (Phase::PullOut, msg!(outline_pull_out)),
    ];
    let item = |(phase, text): (Phase, _)| {
        html! {
            <li>
                <b>{ phase.title() }</b>
                { text }
            </li>
        }
    };
    html! {
        <section class="method outline card" aria-labelledby="outline-title" tabindex="0">
            <h2 id="outline-title">{ msg!(outline_title) }</h2>
            <ol>{ for phases.map(item) }</ol>
        </section>
    }
}
