//! Dragging a plank of the puzzle onto a shelf. A press without a drag moves it to the next shelf.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::gestures::{self, LONGEST_CLICK};
use crate::scene::Canvas;
use crate::scene::svg::{Point, distance};
use crate::web::browser;
use crate::web::state::{Dispatcher, PuzzleAction};

#[derive(Clone, Copy, PartialEq)]
struct HeldPlank {
    index: usize,
    /// Where the pointer went down, in the pixels of the window.
    start: Point,
    /// Where the pointer is, as fractions of the picture. It is `None` until a drag has begun.
    dragged_to: Option<Point>,
}

#[derive(Clone)]
pub(super) struct PlankMover {
    held: UseStateHandle<Option<HeldPlank>>,
    area: NodeRef,
    dispatcher: Dispatcher,
}

#[hook]
pub(super) fn use_plank_mover(area: &NodeRef, dispatcher: &Dispatcher) -> PlankMover {
    PlankMover {
        held: use_state_eq(|| None),
        area: area.clone(),
        dispatcher: dispatcher.clone(),
    }
}

fn in_window(event: &PointerEvent) -> Point {
    (event.client_x().into(), event.client_y().into())
}

impl PlankMover {
    /// Returns the plank that is being dragged, and its place on `canvas`.
    pub fn dragged_on(&self, canvas: Canvas) -> Option<(usize, Point)> {
        let held = (*self.held)?;
        let (across, down) = held.dragged_to?;
        Some((held.index, (across * canvas.width, down * canvas.height)))
    }

    /// Picks up the plank under the pointer. Like `drag` and `drop`, this returns whether it has
    /// used the event.
    pub fn press(&self, event: &PointerEvent) -> bool {
        let is_main_button = event.is_primary() && event.button() == 0;
        let index = browser::number_at(event, "data-plank").filter(|_| is_main_button);
        let Some((index, area)) = index.zip(self.area.cast::<Element>()) else {
            return false;
        };
        let _ = area.set_pointer_capture(event.pointer_id());
        self.held.set(Some(HeldPlank {
            index,
            start: in_window(event),
            dragged_to: None,
        }));
        true
    }

    pub fn drag(&self, event: &PointerEvent) -> bool {
        let Some((held, area)) = self.held.zip(self.area.cast::<Element>()) else {
            return false;
        };
        if held.dragged_to.is_some() || distance(held.start, in_window(event)) > LONGEST_CLICK {
            let dragged_to = Some(gestures::place(event, &area.get_bounding_client_rect()));
            self.held.set(Some(HeldPlank { dragged_to, ..held }));
        }
        true
    }

    pub fn drop(&self, event: &PointerEvent) -> bool {
        let Some(held) = *self.held else {
            return false;
        };
        self.release();
        let action = if held.dragged_to.is_some() {
            PuzzleAction::Place(held.index, self.shelf_at(in_window(event)))
        } else {
            PuzzleAction::Advance(held.index)
        };
        self.dispatcher.dispatch(action.into());
        true
    }

    pub fn release(&self) {
        self.held.set(None);
    }

    fn shelf_at(&self, (x, y): Point) -> Option<usize> {
        let shelves = self
            .area
            .cast::<Element>()?
            .query_selector_all("[data-shelf]")
            .ok()?;
        let is_hit = |&index: &u32| {
            shelves.item(index).is_some_and(|shelf| {
                let area = shelf.unchecked_into::<Element>().get_bounding_client_rect();
                (area.left()..area.right()).contains(&x) && (area.top()..area.bottom()).contains(&y)
            })
        };
        (0..shelves.length())
            .find(is_hit)
            .map(|index| index as usize)
    }
}
