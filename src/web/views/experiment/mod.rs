//! The paper's experiment, run again against the optimum.

mod series;
mod tables;

use yew::prelude::*;

use self::series::SizePlot;
use crate::link::{ExperimentSetup, Link, View};
use crate::output::csv;
use crate::web::download;
use crate::web::parts::controls::{button, own_text_field, sentence, submit_button};
use crate::web::state::{Action, ExperimentAction, Status, Store};
use crate::words::msg;

#[derive(PartialEq, Properties)]
pub(super) struct ExperimentProps {
    pub store: Store,
    pub setup: ExperimentSetup,
}

#[component]
pub(super) fn Experiment(ExperimentProps { store, setup }: &ExperimentProps) -> Html {
    let progress = &store.experiment;
    let fields = [
        use_state(|| setup.sizes_text()),
        use_state(|| setup.count.to_string()),
        use_state(|| setup.seed.to_string()),
    ];
    use_effect_with(setup.clone(), {
        let [sizes, count, seed] = fields.clone();
        move |setup| {
            sizes.set(setup.sizes_text());
            count.set(setup.count.to_string());
            seed.set(setup.seed.to_string());
        }
    });

    let wanted = ExperimentSetup::parse(&fields[0], &fields[1], &fields[2]);
    let (done, total) = (progress.trials().len(), setup.count * setup.sizes.len());
    let status = match (&wanted, progress.status()) {
        (Err(cause), _) => sentence(cause.clone()),
        (_, Status::Failed(cause)) => sentence(cause.message()),
        (_, Status::Running) => msg!(experiment_running).to_string(),
        (_, Status::Stopped) => msg!(experiment_stopped, done, total).to_string(),
        (_, Status::Finished) => msg!(experiment_finished, total).to_string(),
    };
    let run = {
        let (store, setup) = (store.clone(), setup.clone());
        move || match &wanted {
            Ok(wanted) if *wanted == setup => store.send(ExperimentAction::Run),
            Ok(wanted) => store.send(Action::Visit(Link::to(View::Experiment(wanted.clone())))),
            Err(_) => {}
        }
    };
    let trials = progress.trials().clone();
    let save =
        Callback::from(move |_| download::csv("humpyard-experiment", &csv::of_trials(&trials)));
    let series = |(index, &cars): (usize, &usize)| {
        let trials: Vec<_> = progress
            .trials()
            .iter()
            .skip(index * setup.count)
            .take(setup.count)
            .copied()
            .collect();
        html! {
            <SizePlot
                {index}
                {cars}
                count={setup.count}
                {trials}
                theme={store.preferences.theme()}
                dispatcher={store.dispatcher()}
            />
        }
    };
    html! {
        <div class="screen experiment">
            <h2>{ msg!(experiment_title) }</h2>
            <p class="aside">{ msg!(experiment_lead) }</p>
            <form class="row">
                { own_text_field(msg!(experiment_sizes), &fields[0]) }
                { own_text_field(msg!(experiment_count), &fields[1]) }
                { own_text_field(msg!(experiment_first_seed), &fields[2]) }
                { submit_button(msg!(experiment_run), run) }
                if progress.status() == Status::Running {
                    { button(msg!(stop), store.on(ExperimentAction::Stop)) }
                } else {
                    { button(msg!(experiment_csv), save) }
                }
                <progress
                    aria-label={msg!(experiment_progress)}
                    value={done.to_string()}
                    max={total.to_string()}
                />
                <span role="status">{ status }</span>
            </form>
            <div class="plots">{ for setup.sizes.iter().enumerate().map(series) }</div>
        </div>
    }
}
