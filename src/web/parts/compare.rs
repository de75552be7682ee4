//! All methods on the current train, side by side.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{static_picture, toggle};
use crate::model::{Partition, Plan, Train, blocks};
use crate::scene::sketch;
use crate::scene::theme::Theme;
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Run, Source};
use crate::web::browser;
use crate::web::language::use_words;
use crate::web::state::{Action, Dispatcher, PlaybackAction};
use crate::words::{Message, figures, msg, shortened};

/// The methods that the paper measures GREEDY-PC against. They come first in the comparison.
const BASELINES: [Method; 2] = [Method::Colouring, Method::Split];
/// A picture's description for screen readers is cut to this many characters.
const DESCRIPTION_CHARS: usize = 500;

/// Writes the start of the plan's partition for screen readers. Each block takes two characters or
/// more, so the tracks beyond the limit need not be written out.
fn description(train: &Train, plan: &Plan) -> String {
    let mut written = 0;
    let shown = plan.tracks().iter().take_while(|cars| {
        let has_room = written < DESCRIPTION_CHARS / 2;
        written += blocks(train, cars).count();
        has_room
    });
    let start = Partition::from_tracks(train, shown);
    shortened(&start.written(train), DESCRIPTION_CHARS)
}

fn distance(plan: &Plan, optimum: &Optimum) -> Message {
    let count = plan.track_count();
    let least = count.saturating_sub(optimum.plan.track_count());
    let most = count - optimum.lower_bound;
    match most {
        0 => msg!(compare_optimal),
        _ if least == most => {
            msg!(
                compare_above,
                excess = most,
                percent = figures::percent(most, optimum.lower_bound)
            )
        }
        _ => msg!(compare_between, least, most),
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct CompareProps {
    pub run: Rc<Run>,
    pub optimum: Rc<Optimum>,
    pub theme: &'static Theme,
    pub dispatcher: Dispatcher,
}

#[component]
pub(super) fn Compare(
    CompareProps {
        run,
        optimum,
        theme,
        dispatcher,
    }: &CompareProps,
) -> Html {
    use_words();
    let facts = &run.facts;
    let others = Method::all().filter(|method| !BASELINES.contains(method));
    let own_rule = run.rule.as_ref().map(|_| Method::Rule);
    let methods: Vec<_> = BASELINES
        .into_iter()
        .chain(others)
        .chain(own_rule)
        .collect();
    let plan_of = |&method: &Method| match method {
        Method::Optimal => &optimum.plan,
        Method::Rule => &run.plan,
        _ => facts.plan(method),
    };
    let plans: Vec<_> = methods.iter().map(plan_of).collect();
    let card = |(method, plan): (Method, &Plan)| {
        let dispatcher = dispatcher.clone();
        let show = Callback::from(move |_| {
            browser::go_to("app");
            dispatcher.dispatch(PlaybackAction::Ask(None).into());
            dispatcher.dispatch(Action::ChooseMethod(method, None));
        });
        let sketch = sketch::draw(&facts.train, plan, &plans, theme);
        html! {
            <li>
                <header>
                    <h3>{ Source::Method(method).title() }</h3>
                    { toggle(msg!(compare_show), run.is(method), show) }
                </header>
                <p>
                    <strong>{ msg!(result_tracks, count = plan.track_count()) }</strong>
                    { " " }
                    { distance(plan, optimum) }
                </p>
                { static_picture(&sketch, description(&facts.train, plan)) }
            </li>
        }
    };
    html! {
        <section class="card compare" id="compare" tabindex="-1" aria-labelledby="compare-title">
            <h2 id="compare-title">{ msg!(compare_title) }</h2>
            <ul>{ for methods.into_iter().zip(plans.iter().copied()).map(card) }</ul>
        </section>
    }
}
