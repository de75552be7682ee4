//! A frame's title, legend and buttons.

use yew::prelude::*;

use super::gestures::ZOOM_STEP;
use super::{FrameContent, MOST_CARS_AT_A_GLANCE};
use crate::link::Arrangement;
use crate::scene::{IntervalForm, MOST_WITH_ARCS, Picture, Switches};
use crate::story::{Arcs, Illustration, MOST_LEGIBLE_NODES, Phase, RouteIllustration, StepState};
use crate::web::language::use_words;
use crate::web::parts::controls::{icon_button, toggle};
use crate::web::parts::icons::Icon;
use crate::web::state::{Action, Dispatcher, InquiryAction, send};
use crate::words::{Message, msg};

/// The entries of a legend: the class of a mark, which is empty for plain text, and its meaning.
type Legend = Vec<(&'static str, Message)>;

/// A button's text, whether it is on, and the switches that pressing it sets.
type Toggle = (Message, bool, Switches);

#[derive(PartialEq, Properties)]
pub(super) struct HeaderProps {
    pub picture: Picture,
    pub title: Message,
    pub legend: Legend,
    /// Words that stand before the legend, highlighted.
    pub warning: Option<Message>,
    /// A line about the destination that the user points at. It covers the legend.
    pub pointed: Option<Message>,
    pub toggles: Vec<Toggle>,
    pub arrangement: Arrangement,
    pub can_pin: bool,
    /// Whether the reader is asking about the graph, or `None` if they cannot ask in this picture.
    pub is_inquiring: Option<bool>,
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
        html! {
            <span>
                if !class.is_empty() {
                    <i class={classes!("key", *class)} />
                }
                { meaning.clone() }
            </span>
        }
    };
    let switch = |(text, is_on, next): &Toggle| {
        toggle(text, *is_on, send(dispatcher, Action::Switch(*next)))
    };
    let arrange = |wanted| {
        // A second press of the same button goes back to the usual arrangement.
        let next = if props.arrangement == wanted {
            Arrangement::ByPhase
        } else {
            wanted
        };
        send(dispatcher, Action::Arrange(next))
    };
    let zoom = |icon, label: Message, factor| {
        icon_button(icon, label, props.on_zoom.reform(move |_| factor))
    };
    let ask = |is_inquiring| {
        let action = if is_inquiring {
            InquiryAction::End
        } else {
            InquiryAction::Begin
        };
        toggle(msg!(inquiry_toggle), is_inquiring, send(dispatcher, action))
    };
    let name = picture.name();
    let (icon, resize) = if props.arrangement == Arrangement::Only(picture.slot()) {
        (Icon::Shrink, msg!(frame_shrink, name))
    } else {
        (Icon::Enlarge, msg!(frame_enlarge, name))
    };
    let is_pinned = props.arrangement == Arrangement::Pinned;
    html! {
        <header>
            <h2>{ props.title.clone() }</h2>
            <p class="legend">
                if let Some(warning) = &props.warning {
                    <mark>{ warning.clone() }</mark>
                }
                { for props.legend.iter().map(mark) }
                if let Some(pointed) = &props.pointed {
                    <b>{ pointed.clone() }</b>
                }
            </p>
            <div>
                { for props.is_inquiring.map(ask) }
                { for props.toggles.iter().map(switch) }
                if props.can_pin {
                    <span class="pin">
                        { toggle(msg!(frame_pin), is_pinned, arrange(Arrangement::Pinned)) }
                    </span>
                }
                if props.is_zoomed {
                    { zoom(Icon::ZoomOut, msg!(frame_zoom_out, name), 1.0 / ZOOM_STEP) }
                }
                if props.is_zoomed || props.has_fine_detail {
                    { zoom(Icon::ZoomIn, msg!(frame_zoom_in, name), ZOOM_STEP) }
                }
                { icon_button(icon, resize, arrange(Arrangement::Only(picture.slot()))) }
            </div>
        </header>
    }
}

/// Returns a legend for only those marks that are in the picture, so that no word appears before
/// the lesson has explained it.
pub(super) fn legend(content: &FrameContent, has_movable_cars: bool) -> Legend {
    if let Some((_, legend)) = content.own_heading() {
        return Vec::from_iter(legend.map(|legend| ("", legend)));
    }
    let split = |is_split: &[bool]| {
        if is_split.contains(&true) {
            vec![("split", msg!(legend_split))]
        } else {
            Vec::new()
        }
    };
    let (picture, step_state, switches) = match content {
        FrameContent::Step {
            picture,
            step_state,
            switches,
            ..
        } => (picture, step_state, switches),
        FrameContent::Yard { shunting, .. } => return split(&shunting.is_split),
    };
    match (
        picture,
        &step_state.highlights.illustration,
        step_state.highlights.arcs,
    ) {
        (Picture::Yard, ..) => split(&step_state.shunting.is_split),
        (Picture::Intervals, Some(Illustration::WeightTable(_)), _) => {
            vec![("", msg!(legend_ledger))]
        }
        (Picture::Intervals, ..)
            if switches.form_at(step_state, step_state.step) == IntervalForm::Laps =>
        {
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

/// Returns the picture's toggles. A toggle is offered in the phases where it changes the picture,
/// and whenever it is on.
pub(super) fn toggles(content: &FrameContent) -> Vec<Toggle> {
    let &FrameContent::Step {
        picture,
        ref step_state,
        switches,
        are_free: true,
    } = content
    else {
        return Vec::new();
    };
    let phase = step_state.run.phase_at(step_state.step);
    match picture {
        Picture::Intervals if phase < Phase::Algorithm && switches.form.is_none() => Vec::new(),
        Picture::Intervals => interval_toggles(step_state, switches),
        Picture::Graph => graph_toggles(step_state, switches, phase),
        Picture::Routes | Picture::Yard => Vec::new(),
    }
}

fn interval_toggles(step_state: &StepState, switches: Switches) -> Vec<Toggle> {
    let form = switches.form_at(step_state, step_state.step);
    let usual = Switches::default().form_at(step_state, step_state.step);
    // Choosing what the step would show anyway clears the switch, so that later steps decide again.
    let switch_to = |form| Switches {
        form: (form != usual).then_some(form),
        ..switches
    };
    let after_by_track = if form == IntervalForm::ByTrack {
        IntervalForm::ByDestination
    } else {
        IntervalForm::ByTrack
    };
    let after_laps = match (form, usual) {
        (IntervalForm::Laps, IntervalForm::Laps) => IntervalForm::ByDestination,
        (IntervalForm::Laps, _) => usual,
        _ => IntervalForm::Laps,
    };
    vec![
        (
            msg!(form_by_track),
            form == IntervalForm::ByTrack,
            switch_to(after_by_track),
        ),
        (
            msg!(form_laps),
            form == IntervalForm::Laps,
            switch_to(after_laps),
        ),
    ]
}

fn graph_toggles(step_state: &StepState, switches: Switches, phase: Phase) -> Vec<Toggle> {
    let count = step_state.train().destination_count();
    let is_small = count <= MOST_LEGIBLE_NODES;
    let has_rows = switches.has_rows_at(step_state, step_state.step);
    let mut toggles = Vec::new();
    if is_small && !has_rows {
        let ring = !switches.ring;
        toggles.push((
            msg!(form_ring),
            switches.ring,
            Switches { ring, ..switches },
        ));
    }
    if switches.rows.is_some() || (phase >= Phase::Algorithm && count <= MOST_WITH_ARCS) {
        let usually_has_rows = Switches::default().has_rows_at(step_state, step_state.step);
        // Going back to the usual layout clears the switch, so that later steps decide again.
        let rows = (has_rows == usually_has_rows).then_some(!has_rows);
        toggles.push((msg!(form_rows), has_rows, Switches { rows, ..switches }));
    }
    let shows_arcs = matches!(phase, Phase::Arcs | Phase::Algorithm);
    if switches.transitive || (shows_arcs && is_small) {
        let toggled = Switches {
            transitive: !switches.transitive,
            ..switches
        };
        toggles.push((msg!(form_transitive), switches.transitive, toggled));
    }
    toggles
}
