//! A small tree of SVG elements. Colours are attributes, not classes, so that an exported picture
//! needs no style sheet.

use std::ops::Deref;
use std::rc::Rc;

use crate::model::Destination;

pub(crate) const NAMESPACE: &str = "http://www.w3.org/2000/svg";

const BACKDROP: &str = "data-backdrop";

/// An x and a y in pixels, with y growing downward. It also serves as a width and a height.
pub(crate) type Point = (f64, f64);

/// An SVG element.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Node {
    pub tag: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    pub children: Children,
    pub text: Option<String>,
    /// The element's identity among its siblings. See `keyed`.
    pub key: usize,
}

/// An element's children. Shared ones are cheap to clone, and the page can see from their address
/// that they have not changed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Children {
    Own(Vec<Node>),
    Shared(Rc<[Node]>),
}

impl Deref for Children {
    type Target = [Node];

    fn deref(&self) -> &[Node] {
        match self {
            Self::Own(nodes) => nodes,
            Self::Shared(nodes) => nodes,
        }
    }
}

impl Node {
    pub fn new(tag: &'static str) -> Self {
        Self {
            tag,
            attributes: Vec::new(),
            children: Children::Own(Vec::new()),
            text: None,
            key: 0,
        }
    }

    pub fn with_children(mut self, children: Vec<Self>) -> Self {
        self.children = Children::Own(children);
        self
    }

    pub fn with_text(mut self, text: &str) -> Self {
        self.text = Some(text.to_owned());
        self
    }

    pub fn group(children: impl IntoIterator<Item = Self>) -> Self {
        Self::new("g").with_children(children.into_iter().collect())
    }

    /// Returns a group that is drawn once, and then cloned into many frames.
    pub fn shared_group(children: impl IntoIterator<Item = Self>) -> Self {
        Self {
            children: Children::Shared(children.into_iter().collect()),
            ..Self::new("g")
        }
    }

    /// Returns a group with no children, which stands in for a part that is not drawn.
    pub fn empty() -> Self {
        Self::group([])
    }

    pub fn rect(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self::new("rect")
            .number("x", x)
            .number("y", y)
            .number("width", width.max(0.0))
            .number("height", height.max(0.0))
    }

    pub fn centred_rect((x, y): Point, width: f64, height: f64) -> Self {
        Self::rect(x - width / 2.0, y - height / 2.0, width, height)
    }

    pub fn circle((x, y): Point, radius: f64) -> Self {
        Self::new("circle")
            .number("cx", x)
            .number("cy", y)
            .number("r", radius.max(0.0))
    }

    /// Returns text that is centred on the point, both across and down.
    pub fn text((x, y): Point, size: f64, text: &str) -> Self {
        // SVG places text by its baseline, which lies about 0.35 em below the middle of a capital.
        let baseline = y + 0.35 * size;
        Self::new("text")
            .with_text(text)
            .number("x", x)
            .number("y", baseline)
            .number("font-size", size)
    }

    pub fn line(from: Point, to: Point) -> Self {
        Path::through([from, to]).into()
    }

    /// Sets an attribute, unless the element has that attribute already.
    pub fn with(mut self, name: &'static str, value: impl Into<String>) -> Self {
        if self.attributes.iter().all(|(other, _)| *other != name) {
            self.attributes.push((name, value.into()));
        }
        self
    }

    pub fn number(self, name: &'static str, value: f64) -> Self {
        let mut text = String::new();
        write_number(&mut text, value);
        self.with(name, text)
    }

    pub fn fill(self, colour: &str) -> Self {
        self.with("fill", colour)
    }

    pub fn stroke(self, colour: &str, width: f64) -> Self {
        self.with("stroke", colour).number("stroke-width", width)
    }

    pub fn dashed(self, dash: f64, gap: f64) -> Self {
        self.with("stroke-dasharray", numbers(&[dash, gap]))
    }

    /// Makes a stroke of this width a line of round dots.
    pub fn dotted(self, width: f64) -> Self {
        self.dashed(0.1, 2.0 * width).round_ended()
    }

    pub fn rounded(self, radius: f64) -> Self {
        self.number("rx", radius.max(0.0))
    }

    pub fn opacity(self, opacity: f64) -> Self {
        if opacity < 1.0 {
            self.number("opacity", opacity.max(0.0))
        } else {
            self
        }
    }

    /// Makes the fills and strokes translucent. This is much cheaper to paint than `opacity`, but
    /// overlapping parts show through each other.
    pub fn tinted(self, opacity: f64) -> Self {
        if opacity < 1.0 {
            self.number("fill-opacity", opacity)
                .number("stroke-opacity", opacity)
        } else {
            self
        }
    }

    /// Makes the shape invisible, but keeps it as a target for the pointer. A shape with no fill at
    /// all would get no pointer events.
    pub fn invisible(self, colour: &str) -> Self {
        self.fill(colour).with("fill-opacity", "0")
    }

    pub fn italic(self) -> Self {
        self.with("font-style", "italic")
    }

    pub fn bold(self) -> Self {
        self.with("font-weight", "700")
    }

    pub fn round_ended(self) -> Self {
        self.with("stroke-linecap", "round")
    }

    pub fn left_aligned(self) -> Self {
        self.with("text-anchor", "start")
    }

    pub fn right_aligned(self) -> Self {
        self.with("text-anchor", "end")
    }

    /// Moves the element's origin to the point, and turns the element clockwise by `degrees`.
    pub fn placed(self, (x, y): Point, degrees: f64) -> Self {
        let turn = if degrees.abs() > 0.05 {
            format!(" rotate({})", numbers(&[degrees]))
        } else {
            String::new()
        };
        self.with(
            "transform",
            format!("translate({}){turn}", numbers(&[x, y])),
        )
    }

    /// Lets the page tell which destination the pointer is over.
    pub fn for_destination(self, destination: Destination) -> Self {
        self.with("data-destination", destination.index().to_string())
    }

    /// Lets the reader pick this car or destination, by its index, where a beat asks for one.
    pub fn pickable(self, index: usize) -> Self {
        self.with("data-pick", index.to_string())
    }

    /// Marks a part that is costly to paint and rarely changes. The page gives it a layer of its
    /// own, so that the browser does not paint it again when something moves over it.
    pub fn still(self) -> Self {
        self.with("data-still", "")
    }

    /// Marks a shape that only paints the paper. A figure with a transparent background leaves it
    /// out.
    pub fn backdrop(self) -> Self {
        self.with(BACKDROP, "")
    }

    pub fn without_backdrops(self) -> Self {
        let is_backdrop = |node: &Self| node.attributes.iter().any(|(name, _)| *name == BACKDROP);
        let kept = self.children.iter().filter(|child| !is_backdrop(child));
        let children = kept.cloned().map(Self::without_backdrops).collect();
        self.with_children(children)
    }

    pub fn ignoring_pointer(self) -> Self {
        self.with("pointer-events", "none")
    }

    /// Lets the page keep this node's element while its siblings come and go, if their keys ascend.
    pub fn keyed(mut self, key: usize) -> Self {
        self.key = key;
        self
    }

    /// Returns the value of an attribute.
    #[cfg(test)]
    pub fn attribute(&self, name: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|(other, _)| *other == name);
        found.map(|(_, value)| value.as_str())
    }

    /// Returns the elements of this tree that have an attribute.
    #[cfg(test)]
    pub fn all_with(&self, name: &str) -> Vec<&Self> {
        let own = self.attribute(name).map(|_| self);
        let below = self.children.iter().flat_map(|child| child.all_with(name));
        own.into_iter().chain(below).collect()
    }

    /// Writes the tree as an SVG document. This node must be the root `<svg>` element.
    pub fn to_svg(&self) -> String {
        let mut svg = String::new();
        self.write(&mut svg);
        svg.insert_str("<svg".len(), &format!(" xmlns=\"{NAMESPACE}\""));
        svg
    }

    fn write(&self, svg: &mut String) {
        svg.extend(["<", self.tag]);
        for (name, value) in &self.attributes {
            svg.extend([" ", name, "=\"", &escaped(value), "\""]);
        }
        svg.push('>');
        svg.extend(self.text.as_deref().map(escaped));
        for child in self.children.iter() {
            child.write(svg);
        }
        svg.extend(["</", self.tag, ">"]);
    }
}

pub(crate) fn escaped(text: &str) -> String {
    // XML has no way to write most control characters, and a program would refuse the whole file.
    let is_forbidden = |character: char| {
        let is_control = character < ' ' && !matches!(character, '\t' | '\n' | '\r');
        is_control || matches!(character, '\u{fffe}' | '\u{ffff}')
    };
    text.replace(is_forbidden, "\u{fffd}")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// Writes `value` rounded to two decimals. The standard formatting of floats would take most of a
/// frame's time.
fn write_number(text: &mut String, value: f64) {
    debug_assert!(value.is_finite());
    let hundredths = (value.abs() * 100.0).round() as u64;
    if value < 0.0 && hundredths > 0 {
        text.push('-');
    }
    write_digits(text, hundredths / 100);
    if !hundredths.is_multiple_of(100) {
        text.push('.');
        write_digits(text, hundredths / 10 % 10);
        write_digits(text, hundredths % 10);
    }
}

fn write_digits(text: &mut String, number: u64) {
    if number >= 10 {
        write_digits(text, number / 10);
    }
    text.push(char::from(b'0' + (number % 10) as u8));
}

/// Writes the values with spaces between them.
pub(super) fn numbers(values: &[f64]) -> String {
    Path::default().command("", values).0.trim().to_owned()
}

/// Path data. Many shapes of one colour go into one path, which keeps large pictures fast.
#[derive(Clone, Default)]
pub(crate) struct Path(String);

impl Path {
    pub fn through(points: impl IntoIterator<Item = Point>) -> Self {
        let mut path = Self::default();
        path.polyline(points);
        path
    }

    fn command(&mut self, letter: &str, values: &[f64]) -> &mut Self {
        self.0.push_str(letter);
        for &value in values {
            write_number(&mut self.0, value);
            self.0.push(' ');
        }
        self
    }

    pub fn polyline(&mut self, points: impl IntoIterator<Item = Point>) {
        for (index, (x, y)) in points.into_iter().enumerate() {
            self.command(if index == 0 { "M" } else { "L" }, &[x, y]);
        }
    }

    pub fn polygon(&mut self, points: impl IntoIterator<Item = Point>) {
        self.polyline(points);
        self.command("Z", &[]);
    }

    /// Adds a quadratic curve.
    pub fn curve(&mut self, from: Point, control: Point, to: Point) {
        self.command("M", &[from.0, from.1])
            .command("Q", &[control.0, control.1, to.0, to.1]);
    }

    /// Continues the path, which must end at `from`, with an S-curve that is level at both ends.
    pub fn ease_to(&mut self, from: Point, to: Point) {
        let third = (to.0 - from.0) / 3.0;
        self.command(
            "C",
            &[from.0 + third, from.1, to.0 - third, to.1, to.0, to.1],
        );
    }

    /// Adds half an ellipse from `from` to `to`, which reaches `depth` below them. A negative depth
    /// reaches above them.
    pub fn half_ellipse(&mut self, from: Point, to: Point, depth: f64) {
        let is_clockwise = (to.0 > from.0) == (depth < 0.0);
        let (across, down) = ((to.0 - from.0).abs() / 2.0, depth.abs());
        self.command("M", &[from.0, from.1]).command(
            "A",
            &[across, down, 0.0, 0.0, f64::from(is_clockwise), to.0, to.1],
        );
    }

    pub fn rect(&mut self, x: f64, y: f64, width: f64, height: f64) {
        self.command("M", &[x, y])
            .command("h", &[width])
            .command("v", &[height])
            .command("h", &[-width])
            .command("Z", &[]);
    }

    /// Adds a triangle with its tip at `tip`, pointing away from `from`.
    pub fn arrowhead(&mut self, from: Point, tip: Point, size: f64) {
        let base = toward(tip, from, size);
        let (dx, dy) = (0.45 * (tip.0 - base.0), 0.45 * (tip.1 - base.1));
        self.polygon([tip, (base.0 - dy, base.1 + dx), (base.0 + dy, base.1 - dx)]);
    }

    /// Adds the two strokes of a ×, which extend `reach` from the point both across and down.
    pub fn cross(&mut self, (x, y): Point, reach: f64) {
        self.polyline([(x - reach, y - reach), (x + reach, y + reach)]);
        self.polyline([(x - reach, y + reach), (x + reach, y - reach)]);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl From<Path> for Node {
    fn from(path: Path) -> Self {
        Self::new("path").with("d", path.0)
    }
}

pub(crate) fn distance(from: Point, to: Point) -> f64 {
    (to.0 - from.0).hypot(to.1 - from.1)
}

pub(super) fn distance_to_segment(point: Point, start: Point, end: Point) -> f64 {
    let (across, down) = (end.0 - start.0, end.1 - start.1);
    let along = (point.0 - start.0) * across + (point.1 - start.1) * down;
    let share = along / (across * across + down * down).max(1e-9);
    distance(point, part_way(start, end, share.clamp(0.0, 1.0)))
}

/// Returns the point that is `length` away from `from` in the direction of `to`.
pub(super) fn toward(from: Point, to: Point, length: f64) -> Point {
    part_way(from, to, length / distance(from, to).max(1e-6))
}

pub(super) fn part_way(from: Point, to: Point, fraction: f64) -> Point {
    (
        super::between(from.0, to.0, fraction),
        super::between(from.1, to.1, fraction),
    )
}

#[cfg(test)]
mod tests {
    use super::numbers;

    #[test]
    fn numbers_are_written_to_two_decimals() {
        assert_eq!(
            numbers(&[0.0, -0.004, 0.05, -1.5, 9.999, 100_203.256]),
            "0 0 0.05 -1.50 10 100203.26"
        );
    }
}
