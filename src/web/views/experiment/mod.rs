//! The paper's experiment, run again against the optimum.

mod form;
mod plot_card;
mod tables;

use yew::prelude::*;

use self::form::SetupForm;
use self::plot_card::PlotCard;
use crate::link::{ExperimentSetup, Link};
use crate::scene::plot::PlotAxis;
use crate::web::parts::controls::toggle;
use crate::web::state::{Action, Store};
use crate::words::msg;

pub(super) fn view(store: &Store, setup: &ExperimentSetup) -> Html {
    let axis_choice = |plot_axis: PlotAxis| {
        let link = Link {
            plot_axis,
            ..store.link.clone()
        };
        let name = msg!(experiment_axis, axis = plot_axis.name());
        toggle(
            name,
            plot_axis == store.link.plot_axis,
            store.on(Action::Vary(link)),
        )
    };
    let plots = setup
        .trains
        .plots(store.experiment.trials(), store.link.plot_axis);
    let card = |(index, (plot, train_indices))| {
        html! {
            <PlotCard
                {index}
                {plot}
                {train_indices}
                trains={setup.trains.clone()}
                rule={setup.rule.clone()}
                theme={store.preferences.theme()}
                dispatcher={store.dispatcher()}
            />
        }
    };
    html! {
        <div class="screen experiment">
            <h2>{ msg!(experiment_title) }</h2>
            <p class="aside">{ msg!(experiment_lead) }</p>
            <SetupForm store={store.clone()} setup={setup.clone()} />
            <div class="row" role="group" aria-labelledby="plot-axis">
                <span id="plot-axis" class="group-label">{ msg!(experiment_against) }</span>
                { for PlotAxis::ALL.map(axis_choice) }
            </div>
            <div class="plots">{ for plots.into_iter().enumerate().map(card) }</div>
        </div>
    }
}
