//! Asking about a node or a blue arc of the graph with the pointer.

use web_sys::Element;
use yew::prelude::*;

use super::FrameContent;
use crate::model::Destination;
use crate::scene::{Canvas, GraphPart, Scene};
use crate::web::browser;

/// Returns the part of the graph that the pointer is at. `area` is the element that shows `canvas`.
pub(super) fn part_at(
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
    let (across, down) = super::gestures::place(event, &area);
    let point = (across * canvas.width, down * canvas.height);
    GraphPart::at(Scene::at_rest(step_state, *switches), canvas, point)
}
