//! The tables under a plot.

use std::cmp::Ordering;

use yew::prelude::*;

use crate::scene::plot::all_series;
use crate::solve::Method;
use crate::solve::experiment::Trial;
use crate::web::parts::controls::styled_button;
use crate::words::{Message, msg};

fn cell(tracks: usize) -> Html {
    html! { <td>{ tracks }</td> }
}

fn heading(text: Message) -> Html {
    html! { <th scope="col">{ text }</th> }
}

/// Draws how often GREEDY-PC takes fewer tracks than each rival, as many, or more.
pub(super) fn wins(trials: &[Trial]) -> Html {
    let row = |name: Message, rival: fn(&Trial) -> usize| {
        let count = |outcome| {
            trials
                .iter()
                .filter(|trial| trial.greedy_pc.cmp(&rival(trial)) == outcome)
                .count()
        };
        html! {
            <tr>
                <th scope="row">{ name }</th>
                <td>{ count(Ordering::Less) }</td>
                <td>{ count(Ordering::Equal) }</td>
                <td>{ count(Ordering::Greater) }</td>
            </tr>
        }
    };
    let heuristic_row = |method: Method| {
        let description = method.description();
        let series = description.series.as_ref()?;
        if method == Method::GreedyPc {
            return None;
        }
        Some(row(description.title.clone(), series.value))
    };
    let headings = [
        msg!(wins_against),
        msg!(wins_fewer),
        msg!(wins_equal),
        msg!(wins_more),
    ];
    let proven = trials.iter().filter(|trial| trial.is_proven()).count();
    html! {
        <table class="wins">
            <caption>{ msg!(wins_proven, proven, total = trials.len()) }</caption>
            <thead>
                <tr>{ for headings.map(heading) }</tr>
            </thead>
            <tbody>
                { for Method::heuristics().filter_map(heuristic_row) }
                { row(msg!(series_optimum), |trial| trial.best) }
            </tbody>
        </table>
    }
}

/// Draws the plot's figures, with a row for each train. `open` finds the train by its row's
/// `data-trial`.
pub(super) fn trains(trials: &[Trial], open: &Callback<MouseEvent>) -> Html {
    let columns = all_series();
    let row = |(index, trial): (usize, &Trial)| {
        let name = msg!(trials_seed, seed = trial.seed.to_string());
        html! {
            <tr data-trial={index.to_string()}>
                <th scope="row">{ styled_button("quiet", name, open.clone()) }</th>
                { for columns.iter().map(|series| cell((series.value)(trial))) }
            </tr>
        }
    };
    html! {
        <div class="scrolls" role="group" aria-label={msg!(trials_title)} tabindex="0">
            <table>
                <thead>
                    <tr>
                        { heading(msg!(trials_train)) }
                        { for columns.iter().map(|series| heading(series.name.clone())) }
                    </tr>
                </thead>
                <tbody>{ for trials.iter().enumerate().map(row) }</tbody>
            </table>
        </div>
    }
}
