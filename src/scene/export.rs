//! Turns a picture into an SVG file of a given size, which needs nothing else to be shown.

use std::ops::RangeInclusive;

use super::Canvas;
use super::canvas::{SMALLEST_HEIGHT, SMALLEST_WIDTH};
use super::svg::{Node, Point};
use super::theme::LIGHT;
use crate::words::{Message, msg};

/// The pixels that a figure may have along each side. A browser cannot make a larger PNG reliably.
const SIDES: RangeInclusive<u32> = 100..=8000;
/// A picture is laid out for at most this size, and is magnified beyond it. Its text is then as
/// large on a slide as it is in a presentation, however many pixels the slide has.
const LARGEST_LAYOUT: Point = (1280.0, 720.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FigureFormat {
    width: u32,
    height: u32,
    is_transparent: bool,
}

impl FigureFormat {
    pub fn new(width: u32, height: u32, is_transparent: bool) -> Result<Self, Message> {
        if !SIDES.contains(&width) || !SIDES.contains(&height) {
            return Err(Self::refusal());
        }
        Ok(Self {
            width,
            height,
            is_transparent,
        })
    }

    pub fn refusal() -> Message {
        msg!(
            figure_bad_size,
            least = *SIDES.start() as usize,
            most = *SIDES.end() as usize
        )
    }

    pub fn size(self) -> (u32, u32) {
        (self.width, self.height)
    }

    /// Returns the file. `draw` gets the canvas, and must return a whole `<svg>` element.
    pub fn svg(self, description: &Message, draw: impl FnOnce(Canvas) -> Node) -> String {
        let (width, height) = (f64::from(self.width), f64::from(self.height));
        let magnified = (width / LARGEST_LAYOUT.0)
            .min(height / LARGEST_LAYOUT.1)
            .max(1.0);
        let scale = magnified
            .min(width / SMALLEST_WIDTH)
            .min(height / SMALLEST_HEIGHT);
        let mut picture = draw(Canvas::new(width / scale, height / scale, &LIGHT));
        if self.is_transparent {
            picture = picture.without_backdrops();
        }
        let content =
            Node::group(picture.children.to_vec()).with("transform", format!("scale({scale})"));
        let description = Node::new("desc").with_text(&description.to_string());
        let mut root = Node::new("svg")
            .with("viewBox", format!("0 0 {width} {height}"))
            .number("width", width)
            .number("height", height);
        for (name, value) in picture.attributes {
            root = root.with(name, value);
        }
        root.with_children(vec![description, content]).to_svg()
    }
}
