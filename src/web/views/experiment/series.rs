//! The plot and the figures for one size of train.

use std::rc::Rc;

use yew::prelude::*;

use super::tables;
use crate::link::{Link, View};
use crate::model::random::random_train;
use crate::scene::theme::Theme;
use crate::scene::{Canvas, plot};
use crate::solve::experiment::Trial;
use crate::web::hooks::use_size;
use crate::web::language::use_words;
use crate::web::parts::controls::{button, flip, toggle};
use crate::web::parts::live_svg::LiveSvg;
use crate::web::state::{Action, Dispatcher};
use crate::web::{browser, download};
use crate::words::msg;

#[derive(PartialEq, Properties)]
pub(super) struct SizePlotProps {
    pub index: usize,
    pub cars: usize,
    pub count: usize,
    pub trials: Vec<Trial>,
    pub theme: &'static Theme,
    pub dispatcher: Dispatcher,
}

#[component]
pub(super) fn SizePlot(
    SizePlotProps {
        index,
        cars,
        count,
        trials,
        theme,
        dispatcher,
    }: &SizePlotProps,
) -> Html {
    use_words();
    let area = use_node_ref();
    let size = use_size(&area);
    let lists_trains = use_state(|| false);
    let open = Callback::from({
        let (trials, dispatcher) = (trials.clone(), dispatcher.clone());
        move |event: MouseEvent| {
            let index = browser::number_at(&event, "data-trial");
            let Some(trial) = index.and_then(|index| trials.get(index)) else {
                return;
            };
            if let Ok(train) = random_train(trial.cars, None, trial.seed) {
                let link = Link::to(View::Solve).with_train(&train.to_text());
                dispatcher.dispatch(Action::Visit(link));
            }
        }
    });
    let id = format!("series-{index}");
    let name = format!("humpyard-experiment-{cars}-cars");
    let save = Callback::from({
        let selector = format!("#{id}");
        move |_| {
            if let Some(svg) = download::shown_svg(&selector) {
                download::svg(&name, &svg);
            }
        }
    });
    let draw = |width, height| plot::draw(trials, *cars, *count, Canvas::new(width, height, theme));
    html! {
        <section
            class="card series"
            {id}
            aria-label={msg!(plot_name, number = index + 1, cars = *cars)}
        >
            <div
                class="canvas"
                ref={area}
                role="img"
                aria-label={plot::describe(trials, *cars)}
                onclick={open.clone()}
            >
                if let Some((width, height)) = size {
                    <LiveSvg root={Rc::new(draw(width, height))} />
                }
            </div>
            { tables::wins(trials) }
            <div class="row">
                { button(msg!(plot_svg), save) }
                { toggle(msg!(trials_list), *lists_trains, flip(&lists_trains)) }
            </div>
            if *lists_trains {
                { tables::trains(trials, &open) }
            }
        </section>
    }
}
