//! One plot of the experiment, with its tables.

use std::rc::Rc;

use yew::prelude::*;

use super::tables;
use crate::lecture::{Content, Slide};
use crate::link::{ExperimentSetup, ExperimentTrains, Link, View};
use crate::scene::Canvas;
use crate::scene::plot::{Plot, PlotAxis};
use crate::scene::theme::Theme;
use crate::solve::Method;
use crate::web::hooks::use_size;
use crate::web::language::use_words;
use crate::web::parts::controls::{button, flip, once_per_double_click, toggle};
use crate::web::parts::live_svg::LiveSvg;
use crate::web::state::{Action, Dispatcher, LectureAction, stored_link};
use crate::web::{browser, download};
use crate::words::msg;

#[derive(Clone, PartialEq, Properties)]
pub(super) struct PlotCardProps {
    pub index: usize,
    pub plot: Plot,
    /// The index among `trains` of each of the plot's trials.
    pub train_indices: Vec<usize>,
    pub trains: ExperimentTrains,
    pub rule: Option<String>,
    pub theme: &'static Theme,
    pub dispatcher: Dispatcher,
}

impl PlotCardProps {
    /// Returns the link to the train of a trial. If the experiment has a rule, the link shows it.
    fn link_to(&self, trial: usize) -> Option<Link> {
        let (_, train) = self.trains.nth(*self.train_indices.get(trial)?)?;
        let mut link = Link::to(View::Solve).with_train(&train.to_plain_text());
        if let Some(rule) = &self.rule {
            (link.method, link.rule) = (Method::Rule, Some(rule.as_str().into()));
        }
        Some(link)
    }

    fn slide(&self) -> Slide {
        let setup = ExperimentSetup {
            trains: self.trains.clone(),
            rule: self.rule.clone(),
        };
        let link = Link {
            plot_axis: self.plot.axis,
            ..Link::to(View::Experiment(setup))
        };
        Slide::showing(Content::Plot {
            link: stored_link(&link),
            index: self.index,
            trials: self.plot.trials.clone(),
        })
    }

    fn file_name(&self) -> String {
        match self.plot.trials.first() {
            Some(trial) if self.plot.axis == PlotAxis::Train && self.plot.has_seeds => {
                format!("humpyard-experiment-{}-cars", trial.cars)
            }
            _ => format!("humpyard-experiment-by-{}", self.plot.axis.name()),
        }
    }
}

#[component]
pub(super) fn PlotCard(props: &PlotCardProps) -> Html {
    use_words();
    let PlotCardProps { index, plot, .. } = props;
    let area = use_node_ref();
    let size = use_size(&area);
    let lists_trains = use_state(|| false);
    let open = Callback::from({
        let props = props.clone();
        move |event: MouseEvent| {
            let trial = browser::number_at(&event, "data-trial");
            if let Some(link) = trial.and_then(|trial| props.link_to(trial)) {
                props.dispatcher.dispatch(Action::Visit(link));
            }
        }
    });
    let id = format!("series-{index}");
    let save = Callback::from({
        let (selector, name) = (format!("#{id}"), props.file_name());
        move |_| {
            if let Some(svg) = download::shown_svg(&selector) {
                download::svg(&name, &svg);
            }
        }
    });
    let add_slide = Callback::from({
        let props = props.clone();
        move |_| {
            props
                .dispatcher
                .dispatch(LectureAction::Add(Box::new(props.slide())).into());
        }
    });
    let name = msg!(plot_name, number = index + 1, title = plot.title.clone());
    html! {
        <section class="card series" {id} aria-label={name}>
            <div
                class="canvas"
                ref={area}
                role="img"
                aria-label={plot.describe()}
                onclick={open.clone()}
            >
                if let Some((width, height)) = size {
                    <LiveSvg root={Rc::new(plot.draw(Canvas::new(width, height, props.theme)))} />
                }
            </div>
            { tables::wins(&plot.trials) }
            <div class="row">
                { button(msg!(plot_svg), save) }
                { button(msg!(slides_add), once_per_double_click(add_slide)) }
                { toggle(msg!(trials_list), *lists_trains, flip(&lists_trains)) }
            </div>
            if *lists_trains {
                { tables::trains(plot, &open) }
            }
        </section>
    }
}
