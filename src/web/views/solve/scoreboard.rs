//! The scoreboard of the user's rule, with the challenge and the formulas that were tried before.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::scoreboard::{Results, Rivals, SIZES, TRAINS_PER_SIZE, TrainSet};
use crate::link::{ExperimentForm, Link, TrainKind, View};
use crate::scene::plot::PlotAxis;
use crate::solve::Method;
use crate::solve::rule::Rule;
use crate::story::Source;
use crate::web::browser;
use crate::web::language::use_words;
use crate::web::parts::controls::{
    button, icon_button, once_per_double_click, sentence, styled_button,
};
use crate::web::parts::icons::Icon;
use crate::web::state::{
    Action, Dialog, Dispatcher, FindAction, FindForm, KeptRule, RULE_FAILS, RuleAction, Store, send,
};
use crate::web::worker::Failure;
use crate::words::{Message, figures, msg};

pub(super) fn scoreboard(store: &Store) -> Html {
    html! {
        if let Some(own) = store.scoreboard.own().cloned() {
            <Scoreboard
                {own}
                rivals={store.scoreboard.rivals().cloned()}
                failure={store.scoreboard.failure()}
                kept={store.tasks.kept_rules()}
                dispatcher={store.dispatcher()}
            />
        }
    }
}

/// Returns the mean of a set's trains of one size, from their `total`.
pub(super) fn mean(total: usize) -> Message {
    figures::fine_mean(total, TRAINS_PER_SIZE)
}

/// These properties do not depend on the step, so stepping does not redraw the scoreboard.
#[derive(PartialEq, Properties)]
struct ScoreboardProps {
    own: Rc<(Rule, Results)>,
    rivals: Option<Rc<Rivals>>,
    failure: Option<Failure>,
    kept: Vec<KeptRule>,
    dispatcher: Dispatcher,
}

#[component]
fn Scoreboard(props: &ScoreboardProps) -> Html {
    use_words();
    let ((rule, results), rivals) = (&*props.own, props.rivals.as_deref());
    let dispatcher = &props.dispatcher;
    html! {
        <section
            class="card scoreboard"
            id="scoreboard"
            tabindex="-1"
            aria-labelledby="scoreboard-title"
        >
            <h2 id="scoreboard-title">
                { msg!(scoreboard_title) }
                { " " }
                <code>{ rule.to_string() }</code>
            </h2>
            <p class="aside">{ msg!(scoreboard_lead) }</p>
            if let Some(rivals) = rivals {
                <ol class="challenges">
                    { challenge(Method::GreedyPc, results, &rivals.greedy_pc) }
                    { challenge(Method::LeastWaste, results, &rivals.least_waste) }
                </ol>
            } else if let Some(failure) = props.failure {
                <p class="wrong" role="alert">
                    { sentence(failure.message()) }
                    { styled_button("quiet", msg!(scoreboard_retry), send(dispatcher, RuleAction::Retry)) }
                </p>
            } else {
                <p class="busy">{ msg!(scoreboard_waiting) }</p>
            }
            <div class="sets">
                { for [TrainSet::Paper, TrainSet::Other].map(|set| table(set, results, rivals)) }
            </div>
            <div class="row">
                { for rivals.map(|rivals| worst_train_button(results, rivals, dispatcher)) }
                { button(msg!(scoreboard_find), find_failure(dispatcher)) }
                { button(msg!(scoreboard_experiment), open_experiment(rule, dispatcher)) }
            </div>
            if !props.kept.is_empty() {
                { kept_table(&props.kept, rule, dispatcher) }
            }
        </section>
    }
}

fn challenge(method: Method, results: &Results, rival: &Results) -> Html {
    let is_met = results.beats(rival, TrainSet::Paper);
    let holds = results.beats(rival, TrainSet::Other);
    let method = Source::Method(method).title();
    html! {
        <li class={classes!("feedback", is_met.then_some("right"))}>
            <b>{ msg!(challenge_title, method, is_met) }</b>
            { " " }
            { if is_met { msg!(challenge_holds, holds) } else { msg!(challenge_open) } }
        </li>
    }
}

fn heading(text: Message) -> Html {
    html! { <th scope="col">{ text }</th> }
}

fn size_headings() -> Html {
    html! { { for SIZES.map(|cars| heading(msg!(scoreboard_size, cars))) } }
}

fn mean_cells(totals: [usize; SIZES.len()]) -> Html {
    html! { { for totals.map(|total| html! { <td>{ mean(total) }</td> }) } }
}

fn table(set: TrainSet, own: &Results, rivals: Option<&Rivals>) -> Html {
    let rival_row = |(method, results): (Method, &Results)| {
        let name = match method {
            Method::Optimal => msg!(series_optimum),
            _ => Source::Method(method).title(),
        };
        html! {
            <tr>
                <th scope="row">{ name }</th>
                { mean_cells(results.totals(set)) }
                { for own.against(results, set).map(|count| html! { <td>{ count }</td> }) }
            </tr>
        }
    };
    let outcomes = [msg!(wins_fewer), msg!(wins_equal), msg!(wins_more)];
    html! {
        <table>
            <caption>{ msg!(scoreboard_set, is_paper = set == TrainSet::Paper) }</caption>
            <thead>
                <tr>
                    <td />
                    <th scope="colgroup" colspan="2">{ msg!(scoreboard_means) }</th>
                    <th scope="colgroup" colspan="3">{ msg!(scoreboard_against) }</th>
                </tr>
                <tr><td />{ size_headings() }{ for outcomes.map(heading) }</tr>
            </thead>
            <tbody>
                <tr class="own">
                    <th scope="row">{ msg!(method_rule) }</th>
                    { mean_cells(own.totals(set)) }
                    <td colspan="3" />
                </tr>
                { for rivals.into_iter().flat_map(Rivals::all).map(rival_row) }
            </tbody>
        </table>
    }
}

fn worst_train_button(results: &Results, rivals: &Rivals, dispatcher: &Dispatcher) -> Html {
    let worst = results.worst_train(&rivals.optimum);
    let (cars, tracks, optimum) = (worst.train.car_count(), worst.tracks, worst.optimum);
    let dispatcher = dispatcher.clone();
    let open = Callback::from(move |_| {
        browser::go_to("app");
        dispatcher.dispatch(Action::ChooseTrain(worst.train.to_text().into()));
    });
    button(msg!(scoreboard_worst, cars, tracks, optimum), open)
}

fn find_failure(dispatcher: &Dispatcher) -> Callback<MouseEvent> {
    let dispatcher = dispatcher.clone();
    Callback::from(move |_| {
        let form = FindForm {
            condition: RULE_FAILS.into(),
            ..FindForm::default()
        };
        dispatcher.dispatch(Action::Show(Some(Dialog::Find)));
        dispatcher.dispatch(FindAction::FillIn(form).into());
        dispatcher.dispatch(FindAction::Find.into());
    })
}

fn open_experiment(rule: &Rule, dispatcher: &Dispatcher) -> Callback<MouseEvent> {
    let form = ExperimentForm {
        kind: TrainKind::Destinations,
        destinations: "10,20,40,80".into(),
        count: "20".into(),
        rule: rule.to_string(),
        ..ExperimentForm::default()
    };
    let link = Link {
        plot_axis: PlotAxis::Destinations,
        ..Link::to(View::Experiment(form.setup().expect("the form is valid")))
    };
    send(dispatcher, Action::Visit(link))
}

fn kept_table(kept: &[KeptRule], shown: &Rule, dispatcher: &Dispatcher) -> Html {
    let shown = shown.to_string();
    let row = |KeptRule { formula, totals }: &KeptRule| {
        let choose = send(dispatcher, RuleAction::Choose(formula.as_str().into()));
        let forget =
            send(dispatcher, RuleAction::Forget(formula.as_str().into())).reform(|click| {
                // The button disappears with its row, and would take the focus along.
                browser::focus("scoreboard");
                click
            });
        let forget_label = msg!(scoreboard_forget, formula = formula.as_str());
        html! {
            <tr key={formula.clone()} class={classes!((*formula == shown).then_some("own"))}>
                <th scope="row">{ styled_button("quiet", formula, choose) }</th>
                { mean_cells(*totals) }
                <td>{ icon_button(Icon::Close, forget_label, once_per_double_click(forget)) }</td>
            </tr>
        }
    };
    html! {
        <table class="kept">
            <caption>{ msg!(scoreboard_kept) }</caption>
            <thead>
                <tr>{ heading(msg!(rule_field)) }{ size_headings() }<td /></tr>
            </thead>
            <tbody>{ for kept.iter().map(row) }</tbody>
        </table>
    }
}
