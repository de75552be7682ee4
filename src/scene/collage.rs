//! Several pictures on one canvas, as a slide or a frame of a GIF shows them.

use super::svg::Node;
use super::text::text_width;
use super::{Canvas, Picture};
use crate::words::is_ideograph;

/// The room between two pictures.
const GAP: f64 = 12.0;
/// The caption under a collage has room for this many lines of its usual size.
const CAPTION_LINES: f64 = 2.0;
const LINE_HEIGHT: f64 = 1.3;

/// A part of the canvas, as fractions of its width and height: left, top, right and bottom.
pub(crate) type Area = [f64; 4];

const WHOLE: Area = [0.0, 0.0, 1.0, 1.0];

/// Returns an area for each of the `pictures`, which must be in the order of the stage.
pub(crate) fn areas_for(pictures: &[Picture]) -> Vec<Area> {
    let side_by_side = |share, bottom| vec![[0.0, 0.0, share, bottom], [share, 0.0, 1.0, bottom]];
    match pictures {
        [] | [_] => vec![WHOLE],
        [Picture::Routes, Picture::Yard] => side_by_side(0.37, 1.0),
        [_, Picture::Yard] => vec![[0.0, 0.0, 1.0, 0.45], [0.0, 0.45, 1.0, 1.0]],
        [_, _] => side_by_side(0.55, 1.0),
        _ => [side_by_side(0.55, 0.58), vec![[0.0, 0.58, 1.0, 1.0]]].concat(),
    }
}

/// Returns `count` areas of equal width, from left to right.
pub(crate) fn columns(count: usize) -> Vec<Area> {
    let edge = |index: usize| index as f64 / count as f64;
    (0..count)
        .map(|index| [edge(index), 0.0, edge(index + 1), 1.0])
        .collect()
}

/// Returns the element that `draw` makes for `area`, in its place on `canvas`.
pub(crate) fn placed(area: Area, canvas: Canvas, draw: impl FnOnce(Canvas) -> Node) -> Node {
    let (width, height) = (canvas.width + GAP, canvas.height + GAP);
    let [left, top, right, bottom] = area;
    let own = Canvas::new(
        (right - left) * width - GAP,
        (bottom - top) * height - GAP,
        canvas.theme,
    );
    draw(own)
        .number("x", left * width)
        .number("y", top * height)
}

/// Lays a picture out for at most `height`, and magnifies it to fill `canvas`. This serves a
/// picture whose marks and words have a fixed size.
pub(crate) fn magnified(canvas: Canvas, height: f64, draw: impl FnOnce(Canvas) -> Node) -> Node {
    let scale = (canvas.height / height).max(1.0);
    let picture = draw(Canvas::new(
        canvas.width / scale,
        canvas.height / scale,
        canvas.theme,
    ));
    let content = Node::group(picture.children.to_vec());
    canvas.frame(vec![content.with("transform", format!("scale({scale})"))])
}

/// Draws `picture` on `canvas`, below a `title` and above a `caption` if these are given.
pub(crate) fn captioned(
    canvas: Canvas,
    title: Option<&str>,
    caption: Option<&str>,
    picture: impl FnOnce(Canvas) -> Node,
) -> Node {
    let size = canvas.font_size();
    let top = title.map_or(0.0, |_| 2.4 * size);
    let caption_height = caption.map_or(0.0, |_| (CAPTION_LINES * LINE_HEIGHT + 0.6) * size);
    let bottom = canvas.height - caption_height;
    let mut parts =
        vec![picture(Canvas::new(canvas.width, bottom - top, canvas.theme)).number("y", top)];
    if let Some(title) = title {
        parts.push(paragraph(title, (0.3 * size, top), 1.35 * size, canvas).bold());
    }
    if let Some(caption) = caption {
        parts.push(paragraph(
            caption,
            (bottom + 0.2 * size, canvas.height),
            size,
            canvas,
        ));
    }
    canvas.frame(parts)
}

/// Writes `text` between `top` and `bottom`, at the largest size up to `size` at which it fits.
fn paragraph(text: &str, (top, bottom): (f64, f64), mut size: f64, canvas: Canvas) -> Node {
    /// A text that does not fit even at this size runs out of the picture.
    const SMALLEST_SIZE: f64 = 6.0;
    let margin = 0.8 * canvas.font_size();
    let width = canvas.width - 2.0 * margin;
    let mut lines = wrapped(text, width / size);
    while lines.len() as f64 * LINE_HEIGHT * size > bottom - top && size > SMALLEST_SIZE {
        size *= 0.92;
        lines = wrapped(text, width / size);
    }
    let line = |(index, line): (usize, &String)| {
        let y = top + (index as f64 + 0.5) * LINE_HEIGHT * size;
        Node::text((margin, y), size, line.trim_end())
    };
    Node::group(lines.iter().enumerate().map(line))
        .fill(canvas.theme.ink)
        .left_aligned()
}

/// Breaks `text` into lines that are at most `width` wide at a font size of 1.
fn wrapped(text: &str, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    // A line may end after any Chinese character.
    for word in text.split_inclusive(|c: char| c == ' ' || is_ideograph(c)) {
        match lines.last_mut() {
            Some(line) if text_width(line, 1.0) + text_width(word, 1.0) <= width => {
                line.push_str(word);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
