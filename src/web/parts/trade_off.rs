//! The trade-off between tracks, pulls and rolls for this train. Each point can be played.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{button, once_per_double_click, static_picture, styled_button};
use crate::scene::theme::Theme;
use crate::scene::{Canvas, trade_off as plot};
use crate::small_yard::trade_off::{YardCost, points};
use crate::story::Run;
use crate::web::browser;
use crate::web::language::use_words;
use crate::web::state::{Action, Dispatcher, send};
use crate::words::{Message, msg};

#[derive(PartialEq, Properties)]
pub(super) struct TradeOffProps {
    pub run: Rc<Run>,
    pub theme: &'static Theme,
    pub dispatcher: Dispatcher,
}

#[component]
pub(super) fn TradeOff(
    TradeOffProps {
        run,
        theme,
        dispatcher,
    }: &TradeOffProps,
) -> Html {
    use_words();
    let points = Rc::new(points(run.train(), &run.plan));
    let figures = (run.extent.tracks, run.pull_at(run.last_step()), run.rolls());
    let shown = points
        .iter()
        .position(|point| (point.tracks, point.pulls, point.rolls) == figures);
    let play = Callback::from({
        let (points, dispatcher) = (Rc::clone(&points), dispatcher.clone());
        move |event: MouseEvent| {
            let index = browser::number_at(&event, "data-point");
            if let Some(point) = index.and_then(|index| points.get(index)) {
                browser::go_to("app");
                dispatcher.dispatch(Action::PlayYard {
                    tracks: point.tracks,
                    scheme: point.scheme,
                });
            }
        }
    });
    let plotted = |title: Message, value| {
        let picture = plot::draw(
            &points,
            (&title, value),
            shown,
            Canvas::new(380.0, 240.0, theme),
        );
        html! {
            <div onclick={play.clone()}>
                { static_picture(&picture, msg!(trade_off_plot, title)) }
            </div>
        }
    };
    let row = |(index, point): (usize, &YardCost)| {
        let mark =
            Canvas::icon(theme).frame(vec![plot::marker(point.scheme, (10.0, 10.0), 6.0, theme)]);
        let name = plot::scheme_name(point.scheme);
        let figures = [point.tracks, point.pulls, point.rolls];
        html! {
            <tr
                data-point={index.to_string()}
                aria-current={(shown == Some(index)).then_some("true")}
            >
                <td aria-hidden="true">{ static_picture(&mark, "") }</td>
                <th scope="row">{ styled_button("quiet", name, play.clone()) }</th>
                { for figures.map(|figure| html! { <td>{ figure }</td> }) }
            </tr>
        }
    };
    let add_slide = once_per_double_click(send(dispatcher, Action::AddTradeOffSlide));
    let headings = [
        msg!(yard_form_scheme),
        msg!(yard_form_tracks),
        msg!(trade_off_pulls),
        msg!(trade_off_rolls),
    ];
    html! {
        <section class="card trade-off" aria-labelledby="trade-off-title">
            <h2 id="trade-off-title">{ msg!(trade_off_title) }</h2>
            <p class="aside">{ msg!(trade_off_lead) }</p>
            { plotted(msg!(trade_off_pulls), |point| point.pulls) }
            { plotted(msg!(trade_off_rolls), |point| point.rolls) }
            <table>
                <thead>
                    <tr>
                        <td />
                        { for headings.map(|heading| html! { <th scope="col">{ heading }</th> }) }
                    </tr>
                </thead>
                <tbody>{ for points.iter().enumerate().map(row) }</tbody>
            </table>
            <div class="row">{ button(msg!(slides_add_plots), add_slide) }</div>
        </section>
    }
}
