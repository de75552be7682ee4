//! The result in one line: tracks used, against colouring and the optimum.

use yew::prelude::*;

use super::controls::{styled_button, toggle};
use crate::link::Link;
use crate::solve::Method;
use crate::story::Source;
use crate::web::browser;
use crate::web::state::{Action, Status, Store};
use crate::words::{counted, grouped};

const LONGER_SECONDS: u64 = 60;

pub(crate) fn result_line(store: &Store) -> Html {
    if store.is_catching_up() {
        return html! {
            <div class="result">
                <p role="status" class="busy">{ "The pictures still show the previous train. Solving" }</p>
            </div>
        };
    }
    let (run, optimum, status) = (store.run(), store.optimum(), store.search.status);
    let (tracks, lower, upper) =
        (run.plan.track_count(), optimum.lower_bound, optimum.plan.track_count().min(run.plan.track_count()));
    let other = if run.is(Method::Colouring) { Method::GreedyPc } else { Method::Colouring };
    let origin = match run.source {
        Source::Method(Method::Optimal) => if tracks == lower { ", optimal" } else { " so far" }.into(),
        Source::Method(method) => format!(" by {}", method.title()),
        Source::Typed => " by your partition".into(),
    };
    let bounds = if lower == upper {
        grouped(lower)
    } else {
        format!("between {} and {}", grouped(lower), grouped(upper))
    };
    let switch_proof =
        store.on(Action::Adjust(Link { shows_proof: !store.link.shows_proof, ..store.link.clone() }));
    let state = match status {
        Status::Failed(cause) => format!(" ({cause})"),
        _ if lower == upper => ", proven".into(),
        Status::Running => ", searching".into(),
        Status::Stopped => ", stopped".into(),
        Status::Finished => ", out of time".into(),
    };
    html! {
        <div class="result">
            <p
                role="status"
                data-track-count={tracks.to_string()}
                data-searching={(status == Status::Running).then_some("")}
            >
                <strong>{ counted(tracks, "track") }</strong>
                <span>{ origin }</span>
                <span>
                    { format!(" · {} ", other.title()) }
                    <b>{ grouped(run.study.plan(other).track_count()) }</b>
                </span>
                <span class={classes!((status == Status::Running && lower < upper).then_some("busy"))}>
                    { " · Optimum " }
                    <b>{ bounds }</b>
                    { state }
                </span>
            </p>
            if status == Status::Running && lower < upper {
                { styled_button("quiet", "Stop", store.on(Action::StopSearch)) }
            } else if lower < upper {
                { styled_button("quiet", "Search for a minute", store.on(Action::SearchFor(LONGER_SECONDS))) }
            }
            { toggle("Why not fewer?", store.link.shows_proof, switch_proof) }
            { styled_button("toggle", "Compare", Callback::from(|_| browser::go_to("compare"))) }
        </div>
    }
}
