//! The form that sets up the experiment, starts it and shows its progress.

use std::rc::Rc;

use yew::prelude::*;

use crate::link::{ExperimentForm, ExperimentSetup, Link, TrainKind, View};
use crate::output::csv;
use crate::web::parts::controls::{button, select, sentence, submit_button, text_field};
use crate::web::parts::formula::formula_field;
use crate::web::state::{Action, ExperimentAction, Status, Store};
use crate::web::{browser, download};
use crate::words::{Message, msg};

#[derive(PartialEq, Properties)]
pub(super) struct SetupFormProps {
    pub store: Store,
    pub setup: ExperimentSetup,
}

#[component]
pub(super) fn SetupForm(SetupFormProps { store, setup }: &SetupFormProps) -> Html {
    let form = store.experiment.form();
    // Reading a long list of trains should not be repeated for each report of progress.
    let wanted = use_memo(Rc::clone(form), |form| form.setup());

    let progress = &store.experiment;
    let (done, total) = (progress.trials().len(), setup.trains.total());
    let status = match (&*wanted, progress.status()) {
        (Err(cause), _) => sentence(cause.clone()),
        (Ok(wanted), _) if wanted != setup => msg!(experiment_changed).to_string(),
        (_, Status::Failed(cause)) => sentence(cause.message()),
        (_, Status::Running) => msg!(experiment_running).to_string(),
        (_, Status::Stopped) => msg!(experiment_stopped, done, total).to_string(),
        (_, Status::Finished) => msg!(experiment_finished, total).to_string(),
    };
    let run = {
        let (store, setup) = (store.clone(), setup.clone());
        move || match &*wanted {
            Ok(wanted) if *wanted == setup => store.send(ExperimentAction::Run),
            Ok(wanted) => store.send(Action::Visit(Link {
                plot_axis: store.link.plot_axis,
                ..Link::to(View::Experiment(wanted.clone()))
            })),
            Err(_) => {}
        }
    };
    let trials = progress.trials().clone();
    let save =
        Callback::from(move |_| download::csv("humpyard-experiment", &csv::of_trials(&trials)));
    let set_rule = change(store, |form, rule| form.rule = rule);
    html! {
        <form class="setup">
            <div class="row">{ train_fields(store) }</div>
            <div class="row">
                { formula_field(msg!(experiment_rule), &form.rule, &set_rule, None) }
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
            </div>
        </form>
    }
}

fn change<T: 'static>(store: &Store, apply: fn(&mut ExperimentForm, T)) -> Callback<T> {
    let form = Rc::clone(store.experiment.form());
    store.with(move |value| {
        let mut changed = ExperimentForm::clone(&form);
        apply(&mut changed, value);
        ExperimentAction::FillIn(Rc::new(changed))
    })
}

fn kind_title(kind: TrainKind) -> Message {
    match kind {
        TrainKind::Uniform => msg!(experiment_kind_uniform),
        TrainKind::Destinations => msg!(experiment_kind_destinations),
        TrainKind::Groups => msg!(experiment_kind_groups),
        TrainKind::List => msg!(experiment_kind_list),
    }
}

fn train_fields(store: &Store) -> Html {
    let form = store.experiment.form();
    let field = |label: Message, text: &str, apply| text_field(label, text, &change(store, apply));
    let kinds = TrainKind::ALL.map(|kind| kind_title(kind).to_string());
    let set_kind = change(store, |form, index: usize| {
        form.kind = TrainKind::ALL[index];
    });
    let set_list = change(store, |form, event: InputEvent| {
        form.list = browser::value(&event);
    });
    html! {
        <>
            { select(msg!(experiment_kind), kinds.into(), form.kind as usize, set_kind) }
            if form.kind == TrainKind::List {
                <label class="labelled train-list">
                    <span>{ msg!(experiment_list) }</span>
                    <textarea
                        rows="4"
                        spellcheck="false"
                        value={form.list.clone()}
                        oninput={set_list}
                    />
                </label>
            } else {
                { field(msg!(experiment_sizes), &form.sizes, |form, text| form.sizes = text) }
                if form.kind == TrainKind::Destinations {
                    { field(msg!(experiment_destinations), &form.destinations, |form, text| {
                        form.destinations = text;
                    }) }
                } else if form.kind == TrainKind::Groups {
                    { field(msg!(experiment_groups), &form.groups, |form, text| form.groups = text) }
                }
                { field(msg!(experiment_count), &form.count, |form, text| form.count = text) }
                { field(msg!(experiment_first_seed), &form.seed, |form, text| form.seed = text) }
            }
        </>
    }
}
