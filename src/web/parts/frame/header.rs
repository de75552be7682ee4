//! A frame's title, legend and buttons.

use yew::prelude::*;

use super::gestures::ZOOM_STEP;
use super::{MOST_CARS_AT_A_GLANCE, Subject};
use crate::link::Arrangement;
use crate::scene::{Form, Picture, Switches};
use crate::story::{Arcs, Illustration, MOST_LEGIBLE_NODES, Phase, RouteIllustration};
use crate::web::language::use_words;
use crate::web::parts::controls::{icon_button, toggle};
use crate::web::parts::icons::Icon;
use crate::web::state::{Action, Dispatcher, send};
use crate::words::{Message, msg};

/// The class of a mark, if it has one, and what it means.
type Legend = Vec<(&'static str, Message)>;

/// A button's text, whether it is on, and what pressing it leads to.
type Toggle = (Message, bool, Switches);

#[derive(PartialEq, Properties)]
pub(super) struct HeaderProps {
    pub picture: Picture,
    pub title: Message,
    pub legend: Legend,
    /// About the destination that the reader points at. It covers the legend.
    pub pointed: Option<Message>,
    pub toggles: Vec<Toggle>,
    pub arrangement: Arrangement,
    pub can_pin: bool,
    pub is_zoomed: bool,
    pub has_fine_detail: bool,
    pub on_zoom: Callback<f64>,
    pub dispatcher: Dispatcher,
}

#[component]
pub(super) fn Header(props: &HeaderProps) -> Html {
    use_words();
    let HeaderProps {
        picture,
        dispatcher,
        ..
    } = props;
    let mark = |(class, meaning): &(&'static str, Message)| {
        html! { <span>if !class.is_empty() { <i class={classes!("key", *class)} /> }{ meaning.clone() }</span> }
    };
    let switch = |(text, is_on, next): &Toggle| {
        toggle(text, *is_on, send(dispatcher, Action::Switch(*next)))
    };
    let arrange = |wanted| {
        send(
            dispatcher,
            Action::Arrange(if props.arrangement == wanted {
                Arrangement::ByPhase
            } else {
                wanted
            }),
        )
    };
    let zoom = |icon, label: Message, factor| {
        icon_button(icon, label, props.on_zoom.reform(move |_| factor))
    };
    let name = picture.name();
    let (icon, resize) = if props.arrangement == Arrangement::Only(picture.slot()) {
        (Icon::Shrink, msg!(frame_shrink, name))
    } else {
        (Icon::Enlarge, msg!(frame_enlarge, name))
    };
    html! {
        <header>
            <h2>{ props.title.clone() }</h2>
            <p class="legend">
                { for props.legend.iter().map(mark) }
                if let Some(pointed) = &props.pointed { <b>{ pointed.clone() }</b> }
            </p>
            <div>
                { for props.toggles.iter().map(switch) }
                if props.can_pin {
                    <span class="pin">{ toggle(msg!(frame_pin), props.arrangement == Arrangement::Pinned, arrange(Arrangement::Pinned)) }</span>
                }
                if props.is_zoomed { { zoom(Icon::ZoomOut, msg!(frame_zoom_out, name), 1.0 / ZOOM_STEP) } }
                if props.is_zoomed || props.has_fine_detail { { zoom(Icon::ZoomIn, msg!(frame_zoom_in, name), ZOOM_STEP) } }
                { icon_button(icon, resize, arrange(Arrangement::Only(picture.slot()))) }
            </div>
        </header>
    }
}

/// Only for the marks that are in the picture, so that no word comes before its explanation.
pub(super) fn legend(subject: &Subject, has_movable_cars: bool) -> Legend {
    let split = |is_split: &[bool]| {
        Vec::from_iter(
            is_split
                .contains(&true)
                .then_some(("split", msg!(legend_split))),
        )
    };
    let (picture, step_state, switches) = match subject {
        Subject::Step {
            picture,
            step_state,
            switches,
            ..
        } => (picture, step_state, switches),
        Subject::Yard { shunting, .. } => return split(&shunting.is_split),
    };
    match (
        picture,
        &step_state.highlights.illustration,
        step_state.highlights.arcs,
    ) {
        (Picture::Yard, ..) => split(&step_state.shunting.is_split),
        (Picture::Intervals, Some(Illustration::Ledger(_)), _) => vec![("", msg!(legend_ledger))],
        (Picture::Intervals, Some(Illustration::Circle(_)), _) => vec![("", msg!(legend_circle))],
        (Picture::Intervals, Some(Illustration::Overflow(_)), _) => {
            vec![("", msg!(legend_overflow))]
        }
        (Picture::Intervals, Some(Illustration::Means), _) => Vec::new(),
        (Picture::Intervals, ..) if switches.form_at(step_state, step_state.step) == Form::Laps => {
            vec![("", msg!(legend_laps))]
        }
        (Picture::Intervals, None, _)
            if has_movable_cars && step_state.train().car_count() <= MOST_CARS_AT_A_GLANCE =>
        {
            vec![("", msg!(legend_bars)), ("", msg!(legend_drag))]
        }
        (Picture::Intervals, ..) => vec![("", msg!(legend_bars))],
        (Picture::Routes, Some(Illustration::Routes(RouteIllustration::Counts { .. })), _) => {
            vec![("", msg!(legend_route_counts))]
        }
        (
            Picture::Routes,
            Some(Illustration::Routes(RouteIllustration::Offered(_) | RouteIllustration::Numbered)),
            _,
        ) => {
            vec![("", msg!(legend_route_numbers))]
        }
        (Picture::Routes, ..) => vec![("", msg!(legend_routes))],
        (Picture::Graph, _, Arcs::None) => vec![("", msg!(legend_nodes))],
        (Picture::Graph, _, Arcs::Black) if step_state.highlights.triple.is_none() => {
            vec![("black", msg!(legend_black))]
        }
        (Picture::Graph, ..) => vec![("black", msg!(legend_black)), ("blue", msg!(legend_blue))],
    }
}

/// Each in the phases where it changes the picture, and wherever it is on.
pub(super) fn toggles(subject: &Subject) -> Vec<Toggle> {
    let &Subject::Step {
        picture,
        ref step_state,
        switches,
        are_free: true,
    } = subject
    else {
        return Vec::new();
    };
    // Switching back to what the step would show anyway hands the choice back to the steps.
    let (usual, phase) = (
        Switches::default(),
        step_state.run.phase_at(step_state.step),
    );
    match picture {
        Picture::Intervals if phase < Phase::Algorithm && switches.form.is_none() => Vec::new(),
        Picture::Intervals => {
            let (form, usual) = (
                switches.form_at(step_state, step_state.step),
                usual.form_at(step_state, step_state.step),
            );
            let to = |form| Switches {
                form: Some(form).filter(|&form| form != usual),
                ..switches
            };
            vec![
                (
                    msg!(form_by_track),
                    form == Form::ByTrack,
                    to(if form == Form::ByTrack {
                        Form::ByDestination
                    } else {
                        Form::ByTrack
                    }),
                ),
                (
                    msg!(form_laps),
                    form == Form::Laps,
                    to(match (form, usual) {
                        (Form::Laps, Form::Laps) => Form::ByDestination,
                        (Form::Laps, _) => usual,
                        _ => Form::Laps,
                    }),
                ),
            ]
        }
        Picture::Graph => {
            let has_rows = switches.has_rows_at(step_state, step_state.step);
            let rows = Some(!has_rows)
                .filter(|&rows| rows != usual.has_rows_at(step_state, step_state.step));
            let is_small = step_state.train().destination_count() <= MOST_LEGIBLE_NODES;
            let offers_rows = switches.rows.is_some() || (phase >= Phase::Algorithm && is_small);
            let offers_implied = switches.transitive
                || (matches!(phase, Phase::Arcs | Phase::Algorithm) && is_small);
            let implied = Switches {
                transitive: !switches.transitive,
                ..switches
            };
            let rows =
                offers_rows.then_some((msg!(form_rows), has_rows, Switches { rows, ..switches }));
            rows.into_iter()
                .chain(offers_implied.then_some((
                    msg!(form_transitive),
                    switches.transitive,
                    implied,
                )))
                .collect()
        }
        Picture::Routes | Picture::Yard => Vec::new(),
    }
}
