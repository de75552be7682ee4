//! Asking about a node or an arc of the graph with the pointer.

use web_sys::Element;
use yew::prelude::*;

use super::{FrameContent, FrameControls, gestures};
use crate::model::Destination;
use crate::scene::{Canvas, GraphPart, Scene};
use crate::web::browser;
use crate::web::state::{Dispatcher, InquiryAction};

/// The handlers of a picture in which the reader may ask. In other pictures, there are none.
#[derive(Default)]
pub(super) struct Asking {
    /// The arc that a click would ask about.
    pub pointed_arc: Option<(Destination, Destination)>,
    pub onclick: Option<Callback<MouseEvent>>,
    pub onmousemove: Option<Callback<MouseEvent>>,
    pub onmouseleave: Option<Callback<MouseEvent>>,
}

/// `canvas` is `None` if the reader cannot ask in this picture.
#[hook]
pub(super) fn use_asking(
    content: &FrameContent,
    canvas: Option<Canvas>,
    controls: &FrameControls,
    dispatcher: &Dispatcher,
) -> Asking {
    let pointed_arc = use_state_eq(|| None);
    let last_click = use_mut_ref(|| (0, 0));
    let point_at = pointed_arc.setter();
    use_effect_with(content.clone(), {
        let point_at = point_at.clone();
        move |_| point_at.set(None)
    });
    let Some(canvas) = canvas else {
        return Asking::default();
    };
    let find_part = {
        let (area, content) = (controls.area.clone(), content.clone());
        move |event: &MouseEvent| part_at(event, &area, &content, canvas)
    };
    let onclick = {
        let (find_part, dispatcher) = (find_part.clone(), dispatcher.clone());
        let pointers = controls.pointers.clone();
        move |event: MouseEvent| {
            let part = find_part(&event).filter(|_| !pointers.borrow().has_panned());
            // The first click may have moved the graph, so a double click is known by its place.
            let (x, y) = (event.client_x(), event.client_y());
            let (last_x, last_y) = last_click.replace((x, y));
            let is_repeated = event.detail() > 1 && (x - last_x).abs() + (y - last_y).abs() < 8;
            if let Some(part) = part.filter(|_| !is_repeated) {
                dispatcher.dispatch(InquiryAction::Choose(part).into());
            }
        }
    };
    let onmousemove = {
        let point_at = point_at.clone();
        move |event: MouseEvent| match find_part(&event) {
            Some(GraphPart::Arc(from, to)) => point_at.set(Some((from, to))),
            _ => point_at.set(None),
        }
    };
    Asking {
        pointed_arc: *pointed_arc,
        onclick: Some(onclick.into()),
        onmousemove: Some(onmousemove.into()),
        onmouseleave: Some(Callback::from(move |_| point_at.set(None))),
    }
}

/// Returns the part of the graph that the pointer is at. `area` is the element that shows `canvas`.
fn part_at(
    event: &MouseEvent,
    area: &NodeRef,
    content: &FrameContent,
    canvas: Canvas,
) -> Option<GraphPart> {
    if let Some(index) = browser::number_at(event, "data-destination") {
        return Some(GraphPart::Node(Destination::at(index)));
    }
    let FrameContent::Step {
        step_state,
        switches,
        ..
    } = content
    else {
        return None;
    };
    let area = area.cast::<Element>()?.get_bounding_client_rect();
    let (across, down) = gestures::place(event, &area);
    let point = (across * canvas.width, down * canvas.height);
    GraphPart::at(Scene::at_rest(step_state, *switches), canvas, point)
}
