//! The list that GREEDY-PC is working through, shown in one row above the pictures.

use yew::prelude::*;

use super::prose::{printed, prose};
use crate::model::Triple;
use crate::story::{Candidate, CandidateList, CandidateStatus, Run, StepState};
use crate::words::msg;

/// How many entries fit into the row if every label has one letter.
const IN_VIEW: usize = 6;
/// How many entries fit into the row if some label is longer.
const WIDE_IN_VIEW: usize = 4;
/// How many entries a learner can scroll through to find the next triple.
pub(crate) const SCROLLED_ENTRIES: usize = 120;

fn is_wide(run: &Run) -> bool {
    run.train()
        .destinations()
        .any(|k| run.styles.label(k).len() > 1)
}

/// Draws the step's list, if it has one. This is a function and not a component, because Yew panics
/// if an empty component's neighbours appear and disappear in one render.
pub(crate) fn in_one_row(step_state: &StepState) -> Html {
    let room = if is_wide(&step_state.run) {
        WIDE_IN_VIEW
    } else {
        IN_VIEW
    };
    step_state
        .candidate_list(room)
        .map(|list| entries(list, &step_state.run, None))
        .unwrap_or_default()
}

/// Draws a list. If `on_take` is given, each triple is a button.
pub(crate) fn entries(list: CandidateList, run: &Run, on_take: Option<&Callback<Triple>>) -> Html {
    let CandidateList {
        heading,
        entries,
        earlier,
        later,
    } = list;
    let entry = |(number, entry): (u64, &Candidate)| {
        let (class, mark, meaning) = match entry.status {
            CandidateStatus::Untried => ("untried", "", None),
            CandidateStatus::Taken => ("taken", "✓", Some(msg!(worklist_taken))),
            CandidateStatus::Refused => ("refused", "✗", Some(msg!(worklist_refused))),
        };
        let meaning = if entry.is_struck {
            Some(msg!(worklist_struck))
        } else {
            meaning
        };
        html! {
            <li
                class={classes!(class, entry.is_struck.then_some("struck"))}
                aria-current={entry.has_cursor.then_some("step")}
            >
                if entry.ranks.is_none() {
                    <small>{ number }</small>
                }
                if let (Some(on_take), Some(triple)) = (on_take, entry.triple) {
                    <button type="button" onclick={on_take.reform(move |_| triple)}>
                        { printed(&entry.text, run) }
                    </button>
                } else {
                    <span>{ printed(&entry.text, run) }</span>
                }
                if let Some([a, b, c]) = entry.ranks {
                    <i>{ format!("{a}·{b}·{c}") }</i>
                }
                <b
                    role={meaning.is_some().then_some("img")}
                    aria-label={meaning.map(String::from)}
                >
                    { mark }
                </b>
            </li>
        }
    };
    let last_shown = earlier + entries.len() as u64;
    html! {
        <section
            class={classes!("worklist", "card", is_wide(run).then_some("wide"))}
            aria-labelledby="worklist-heading"
            tabindex="0"
        >
            <header>
                <p id="worklist-heading">{ prose(&heading, Some(run)) }</p>
                if earlier + later > 0 {
                    <small>{ msg!(worklist_part, from = earlier + 1, to = last_shown) }</small>
                }
            </header>
            <ol>{ for (earlier + 1..).zip(&entries).map(entry) }</ol>
        </section>
    }
}
