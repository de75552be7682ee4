//! The paper's experiment, run again against the optimum.

use std::cmp::Ordering;
use std::rc::Rc;

use yew::prelude::*;

use crate::link::{Link, Setup, View};
use crate::model::random::random_train;
use crate::scene::theme::Theme;
use crate::scene::{Canvas, plot};
use crate::solve::experiment::Trial;
use crate::web::hooks::use_size;
use crate::web::parts::controls::{button, flip, on_submit, sentence, styled_button, text_field, toggle};
use crate::web::parts::live_svg::LiveSvg;
use crate::web::state::{Action, Dispatcher, Status, Store};
use crate::web::worker::client::{Failure, Job};
use crate::web::worker::{Reply, Request};
use crate::web::{browser, download};

#[derive(Clone)]
struct Progress {
    trials: Vec<Trial>,
    status: Status,
    /// Goes up with each press of Run.
    attempt: u32,
}

enum Change {
    Start,
    Hear(Result<Reply, Failure>),
    Stop,
}

impl Reducible for Progress {
    type Action = Change;

    fn reduce(mut self: Rc<Self>, change: Change) -> Rc<Self> {
        let progress = Rc::make_mut(&mut self);
        match change {
            Change::Start => {
                *progress =
                    Self { trials: Vec::new(), status: Status::Running, attempt: progress.attempt + 1 }
            }
            Change::Hear(Ok(Reply::Trials(trials))) => progress.trials.extend(trials),
            Change::Hear(Ok(_)) => progress.status = Status::Finished,
            Change::Hear(Err(cause)) => progress.status = Status::Failed(cause),
            Change::Stop => progress.status = Status::Stopped,
        }
        self
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct ExperimentProps {
    pub store: Store,
    pub setup: Setup,
}

#[component]
pub(super) fn Experiment(ExperimentProps { store, setup }: &ExperimentProps) -> Html {
    let progress = use_reducer(|| Progress { trials: Vec::new(), status: Status::Stopped, attempt: 0 });
    let fields = [use_state(String::new), use_state(String::new), use_state(String::new)];
    use_effect_with(setup.clone(), {
        let (fields, progress) = (fields.clone(), progress.dispatcher());
        move |setup| {
            fields
                .iter()
                .zip([setup.sizes_text(), setup.count.to_string(), setup.seed.to_string()])
                .for_each(|(field, text)| field.set(text));
            progress.dispatch(Change::Start);
        }
    });
    let is_running = progress.status == Status::Running;
    use_effect_with((progress.attempt, is_running), {
        let (request, progress) = (Request::Experiment(setup.clone()), progress.dispatcher());
        move |_| {
            let job =
                is_running.then(|| Job::solve(&request, move |reply| progress.dispatch(Change::Hear(reply))));
            move || drop(job)
        }
    });

    let wanted = Setup::parse(&fields[0], &fields[1], &fields[2]);
    let (done, total) = (progress.trials.len(), setup.count * setup.sizes.len());
    let status = match (&wanted, progress.status) {
        (Err(cause), _) if progress.attempt > 0 => sentence(&cause.to_string()),
        (_, Status::Failed(cause)) => sentence(&cause.message().to_string()),
        (_, Status::Running) => "Running.".into(),
        (_, Status::Stopped) => format!("Stopped after {done} of {total} trains."),
        (_, Status::Finished) => format!("All {total} trains are done."),
    };
    let onsubmit = on_submit({
        let (store, setup, progress) = (store.clone(), setup.clone(), progress.dispatcher());
        move || match &wanted {
            Ok(wanted) if *wanted == setup => progress.dispatch(Change::Start),
            Ok(wanted) => store.send(Action::Visit(Link::to(View::Experiment(wanted.clone())))),
            Err(_) => {}
        }
    });
    let save = {
        let progress = progress.clone();
        Callback::from(move |_| {
            let lines = std::iter::once(Trial::CSV_HEADER.to_owned())
                .chain(progress.trials.iter().map(Trial::csv_row));
            download::csv("humpyard-experiment", &lines.map(|line| line + "\n").collect::<String>());
        })
    };
    let series = |(index, &cars): (usize, &usize)| {
        let trials: Vec<_> =
            progress.trials.iter().skip(index * setup.count).take(setup.count).copied().collect();
        html! {
            <Series
                {index}
                {cars}
                count={setup.count}
                {trials}
                theme={store.theme}
                dispatcher={store.dispatcher()}
            />
        }
    };
    let stop = progress.dispatcher();
    html! {
        <div class="screen experiment">
            <h2>{ "The paper’s experiment, against the optimum" }</h2>
            <p class="aside">
                { "Every method on random trains, as in the paper’s Section VIII. Click a train in a plot to open it." }
            </p>
            <form class="row" {onsubmit}>
                { text_field("Cars", &fields[0]) }
                { text_field("Trains of each size", &fields[1]) }
                { text_field("First seed", &fields[2]) }
                <button class="primary">{ "Run" }</button>
                if is_running {
                    { button("Stop", Callback::from(move |_| stop.dispatch(Change::Stop))) }
                } else {
                    { button("Results as CSV", save) }
                }
                <progress aria-label="Trains done" value={done.to_string()} max={total.to_string()} />
                <span role="status">{ status }</span>
            </form>
            <div class="plots">{ for setup.sizes.iter().enumerate().map(series) }</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SeriesProps {
    index: usize,
    cars: usize,
    count: usize,
    trials: Vec<Trial>,
    theme: &'static Theme,
    dispatcher: Dispatcher,
}

/// The plot and the figures for one size.
#[component]
fn Series(SeriesProps { index, cars, count, trials, theme, dispatcher }: &SeriesProps) -> Html {
    let area = use_node_ref();
    let size = use_size(&area);
    let lists_trains = use_state(|| false);
    let open = Callback::from({
        let (trials, dispatcher) = (trials.clone(), dispatcher.clone());
        move |event: MouseEvent| {
            let trial = browser::number_at(&event, "data-trial").and_then(|index| trials.get(index));
            if let Some(train) = trial.and_then(|trial| random_train(trial.cars, None, trial.seed).ok()) {
                dispatcher.dispatch(Action::Visit(Link::to(View::Solve).with_train(&train.to_text())));
            }
        }
    });
    let (id, name) = (format!("series-{index}"), format!("humpyard-experiment-{cars}-cars"));
    let save = Callback::from({
        let selector = format!("#{id}");
        move |_| {
            if let Some(svg) = download::shown_svg(&selector) {
                download::svg(&name, &svg);
            }
        }
    });
    let means: Vec<_> =
        plot::SERIES.iter().map(|series| format!("{} {}", series.name, series.mean(trials))).collect();
    let row = |(index, trial): (usize, &Trial)| {
        html! {
            <tr data-trial={index.to_string()}>
                <th scope="row">{ styled_button("quiet", &format!("Seed {}", trial.seed), open.clone()) }</th>
                { for plot::SERIES.iter().map(|series| html! { <td>{ (series.value)(trial) }</td> }) }
            </tr>
        }
    };
    html! {
        <section class="card series" {id} aria-label={format!("Plot {}: {cars} cars", index + 1)}>
            <div
                class="canvas"
                ref={area}
                role="img"
                aria-label={format!("Tracks per train at {cars} cars. Means: {}.", means.join(", "))}
                onclick={open.clone()}
            >
                if let Some((width, height)) = size {
                    <LiveSvg
                        root={Rc::new(plot::draw(trials, *cars, *count, Canvas::new(width, height, theme)))}
                    />
                }
            </div>
            { wins(trials) }
            <div class="row">
                { button("Plot as SVG", save) }
                { toggle("List the trains", *lists_trains, flip(&lists_trains)) }
            </div>
            if *lists_trains {
                <div class="scrolls" role="group" aria-label="Tracks per train" tabindex="0">
                    <table>
                        <thead>
                            <tr>
                                <th scope="col">{ "Train" }</th>
                                { for plot::SERIES.iter().map(|series| heading(series.name)) }
                            </tr>
                        </thead>
                        <tbody>{ for trials.iter().enumerate().map(row) }</tbody>
                    </table>
                </div>
            }
        </section>
    }
}

fn heading(text: &str) -> Html {
    html! { <th scope="col">{ text }</th> }
}

fn wins(trials: &[Trial]) -> Html {
    let row = |name: &str, rival: fn(&Trial) -> usize| {
        let count =
            |outcome| trials.iter().filter(|trial| trial.greedy_pc.cmp(&rival(trial)) == outcome).count();
        html! {
            <tr>
                <th scope="row">{ name }</th>
                <td>{ count(Ordering::Less) }</td>
                <td>{ count(Ordering::Equal) }</td>
                <td>{ count(Ordering::Greater) }</td>
            </tr>
        }
    };
    let proven = trials.iter().filter(|trial| trial.is_proven()).count();
    html! {
        <table class="wins">
            <caption>{ format!("The optimum is proven for {proven} of {} trains.", trials.len()) }</caption>
            <thead>
                <tr>
                    { for ["GREEDY-PC against", "wins", "ties", "loses"].map(heading) }
                </tr>
            </thead>
            <tbody>
                { row("Colouring", |trial| trial.colouring) }
                { row("SPLIT (reconstructed)", |trial| trial.split) }
                { row("Optimum", |trial| trial.best) }
            </tbody>
        </table>
    }
}
