//! Draws arcs as arrows between nodes.

use super::arc_styles::Arc;
use super::curves::{Curve, Side};
use crate::model::{Destination, Train};
use crate::scene::Canvas;
use crate::scene::svg::{Node, Path};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ArcKind {
    Black,
    Blue,
    /// The graph has no such arc. It is drawn only to show what was tried.
    Missing,
}

impl ArcKind {
    pub fn of(train: &Train, from: Destination, to: Destination) -> Self {
        if train.has_black_arc(from, to) {
            Self::Black
        } else if train.has_blue_arc(from, to) {
            Self::Blue
        } else {
            Self::Missing
        }
    }

    pub fn side(self) -> Side {
        match self {
            Self::Black => Side::Above,
            Self::Blue | Self::Missing => Side::Below,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct ArcStyle {
    pub kind: ArcKind,
    pub width: f64,
    pub opacity: f64,
    /// A refused arc is red and dotted, whatever its kind.
    pub is_refused: bool,
    /// Whether the arc is one of many in the background. It then has no head and no dashes.
    pub is_in_crowd: bool,
}

impl ArcStyle {
    pub fn new(kind: ArcKind, width: f64, opacity: f64) -> Self {
        Self {
            kind,
            width,
            opacity,
            is_refused: false,
            is_in_crowd: false,
        }
    }

    fn head_size(self) -> f64 {
        4.0 + 2.2 * self.width
    }
}

/// An arc as it is drawn.
pub(super) struct DrawnArc {
    /// The arc of the graph. An arrow to or from an empty chain stands for none.
    pub arc: Option<Arc>,
    pub style: ArcStyle,
    pub curve: Curve,
}

/// One or more arrows of one style, which become one SVG group.
struct ArrowGroup {
    style: ArcStyle,
    shafts: Path,
    heads: Path,
}

impl ArrowGroup {
    fn new(style: ArcStyle) -> Self {
        Self {
            style,
            shafts: Path::default(),
            heads: Path::default(),
        }
    }

    /// Draws the group. A pale one is opaque in a mixed colour, where others are translucent.
    fn into_node(self, is_pale: bool, canvas: Canvas) -> Node {
        let (theme, style, width) = (canvas.theme, self.style, self.style.width);
        let shafts = Node::from(self.shafts);
        // Blue arcs are dashed, for readers who cannot tell the colours apart.
        let (colour, shafts) = match style.kind {
            _ if style.is_refused => (theme.bad, shafts.dotted(width)),
            ArcKind::Blue if style.is_in_crowd => (theme.blue, shafts),
            ArcKind::Blue => (
                theme.blue,
                shafts.dashed(3.0 + 1.6 * width, 1.5 + 0.5 * width),
            ),
            ArcKind::Black | ArcKind::Missing => (theme.ink, shafts),
        };
        let (colour, opacity) = if is_pale {
            (&*theme.faded(colour, style.opacity), 1.0)
        } else {
            (colour, style.opacity)
        };
        let heads = (!self.heads.is_empty()).then(|| Node::from(self.heads).fill(colour));
        let parts = [shafts.stroke(colour, width)].into_iter().chain(heads);
        let group = Node::group(parts).tinted(opacity);
        match style.kind {
            ArcKind::Black => group.with("data-arc", "black"),
            ArcKind::Blue => group.with("data-arc", "blue"),
            ArcKind::Missing => group,
        }
    }
}

/// Draws the arcs in the order given. Usually each gets its own group of elements. If
/// `shares_groups` is set, there is one group for each style, which keeps the picture small.
pub(super) fn draw(arcs: Vec<DrawnArc>, shares_groups: bool, canvas: Canvas) -> Node {
    let groups = grouped(arcs, shares_groups, canvas).into_iter();
    Node::group(groups.map(|group| group.into_node(false, canvas)))
}

/// Draws thousands of arcs. Translucent lines would add up to a solid colour, so these are pale.
pub(super) fn draw_crowd(arcs: Vec<DrawnArc>, canvas: Canvas) -> Vec<Node> {
    let groups = grouped(arcs, true, canvas).into_iter();
    groups.map(|group| group.into_node(true, canvas)).collect()
}

fn grouped(arcs: Vec<DrawnArc>, shares_groups: bool, canvas: Canvas) -> Vec<ArrowGroup> {
    let mut groups: Vec<ArrowGroup> = Vec::new();
    for DrawnArc { style, curve, .. } in arcs {
        let may_be_in_view =
            canvas.viewport.zoom <= 1.0 || canvas.shows(curve.point_at(0.5), curve.length());
        if style.opacity <= 0.0 || !may_be_in_view {
            continue;
        }
        let shared = groups
            .iter()
            .position(|group| shares_groups && group.style == style);
        let index = shared.unwrap_or(groups.len());
        if shared.is_none() {
            groups.push(ArrowGroup::new(style));
        }
        let ArrowGroup { shafts, heads, .. } = &mut groups[index];
        if style.is_in_crowd {
            curve.add_line(shafts);
        } else {
            curve.add_arrow(style.head_size(), shafts, heads);
        }
    }
    groups
}
