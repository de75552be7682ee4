//! Keeps the parts of a picture that do not change, so that they are not drawn in every frame.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use super::svg::Node;
use super::{Canvas, graph, yard};

/// The parts of a picture that are the same in all frames of an animation. They are drawn for the
/// first frame, and kept here. One value serves one step on one canvas, in one language.
#[derive(Default)]
pub(crate) struct DrawnOnce {
    pub(super) yard: OnceCell<yard::FixedParts>,
    pub(super) ground: Rc<Background<yard::Rails>>,
    pub(super) crowd_of_arcs: Rc<Background<graph::Crowd>>,
}

impl DrawnOnce {
    /// Returns the value for another step or canvas. It keeps the backgrounds.
    pub fn renewed(&self) -> Self {
        Self {
            yard: OnceCell::new(),
            ground: Rc::clone(&self.ground),
            crowd_of_arcs: Rc::clone(&self.crowd_of_arcs),
        }
    }
}

/// A costly part that rarely changes from step to step, with all that it was drawn from.
pub(super) struct Background<Source>(RefCell<Option<(Source, Canvas, Node)>>);

impl<Source> Default for Background<Source> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<Source: PartialEq> Background<Source> {
    /// Returns the kept drawing, and calls `draw` only if the source or the canvas has changed. A
    /// background does not depend on what the reader points at.
    pub fn get(
        &self,
        source: Source,
        canvas: Canvas,
        draw: impl FnOnce(&Source) -> Vec<Node>,
    ) -> Node {
        let canvas = Canvas {
            focus: None,
            pointed_arc: None,
            ..canvas
        };
        let mut kept = self.0.borrow_mut();
        kept.take_if(|(old_source, old_canvas, _)| *old_source != source || *old_canvas != canvas);
        let (.., drawing) = kept.get_or_insert_with(|| {
            let drawing = Node::shared_group(draw(&source)).still().ignoring_pointer();
            (source, canvas, drawing)
        });
        drawing.clone()
    }
}
