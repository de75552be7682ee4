//! The tables under a plot.

use std::cmp::Ordering;

use yew::prelude::*;

use crate::scene::plot::{Plot, all_series};
use crate::solve::Method;
use crate::solve::experiment::Trial;
use crate::web::parts::controls::styled_button;
use crate::words::{Message, msg};

fn cell(count: usize) -> Html {
    html! { <td>{ count }</td> }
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
    let own_rule = trials
        .first()
        .and_then(|trial| trial.rule)
        .map(|_| Method::Rule);
    let proven = trials.iter().filter(|trial| trial.is_proven()).count();
    html! {
        <table class="wins">
            <caption>{ msg!(wins_proven, proven, total = trials.len()) }</caption>
            <thead>
                <tr>{ for headings.map(heading) }</tr>
            </thead>
            <tbody>
                { for Method::heuristics().chain(own_rule).filter_map(heuristic_row) }
                { row(msg!(series_optimum), |trial| trial.best) }
            </tbody>
        </table>
    }
}

/// Draws the plot's figures, with a row for each train. `open` finds the train by its row's
/// `data-trial`.
pub(super) fn trains(plot: &Plot, open: &Callback<MouseEvent>) -> Html {
    let (trials, columns) = (&plot.trials, all_series(&plot.trials));
    let row = |(index, trial): (usize, &Trial)| {
        html! {
            <tr data-trial={index.to_string()}>
                <th scope="row">{ styled_button("quiet", plot.name_of(trial), open.clone()) }</th>
                { for [trial.cars, trial.destinations].map(cell) }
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
                        { heading(msg!(experiment_sizes)) }
                        { heading(msg!(experiment_destinations)) }
                        { for columns.iter().map(|series| heading(series.name.clone())) }
                    </tr>
                </thead>
                <tbody>{ for trials.iter().enumerate().map(row) }</tbody>
            </table>
        </div>
    }
}
