//! Decides which arcs are drawn at one step, and how boldly. The widths and opacities were tuned by
//! eye, so that the arcs that a caption is about stand out from the rest.

use super::Graph;
use super::arrows::{ArcKind, ArcStyle};
use super::layout::{MOST_WITH_ARCS, Shape};
use crate::model::arcs::direct_followers;
use crate::model::{Destination, Pseudochain, Triple, TripleList};
use crate::scene::marks::Emphasis;
use crate::scene::{Within, between};
use crate::story::{Arcs, MOST_LEGIBLE_NODES, MethodState, StepState, Verdict};

/// The width of an arc in the background.
const BACKDROP_WIDTH: f64 = 1.3;
/// The opacity of an arc of a triple in T, unless a pass is growing a pseudochain.
const LISTED_OPACITY: f64 = 0.85;
/// With more blue arcs than this, each is drawn fainter, so that together they do not hide the
/// rest.
const MOST_UNFADED_BLUE_ARCS: f64 = 14.0;
/// On a line with more blue arcs than this, those in the background have no heads and no dashes.
const MOST_BLUE_ARCS_WITH_HEADS: u64 = 30;
/// The width of such an arc, in a small graph and in a large one.
const CROWD_WIDTH: f64 = 1.0;
const DENSE_CROWD_WIDTH: f64 = 0.5;

/// An arc, as the destinations at its tail and at its head.
pub(super) type Arc = (Destination, Destination);

/// Returns the arcs between neighbours in a pseudochain.
pub(super) fn path_of(pseudochain: &Pseudochain) -> impl Iterator<Item = Arc> {
    pseudochain.members().zip(pseudochain.members().skip(1))
}

/// Returns the arcs between neighbours in all pseudochains.
fn paths_of(method_state: &MethodState) -> impl Iterator<Item = Arc> {
    method_state.pseudochains.iter().flat_map(path_of)
}

/// A set of arcs, stored as a matrix.
struct ArcSet {
    node_count: usize,
    cells: Vec<bool>,
}

impl ArcSet {
    fn new(node_count: usize, arcs: &mut dyn Iterator<Item = Arc>) -> Self {
        let mut cells = vec![false; node_count * node_count];
        for (from, to) in arcs {
            cells[from.index() * node_count + to.index()] = true;
        }
        Self { node_count, cells }
    }

    fn has(&self, (from, to): Arc) -> bool {
        self.cells[from.index() * self.node_count + to.index()]
    }
}

/// The sets of arcs that decide how an arc is drawn.
struct ArcRoles {
    /// The arcs between neighbours in the pseudochains, at this step and at the step before.
    on_path: ArcSet,
    was_on_path: ArcSet,
    /// Those of the last pseudochain, which is the one that a pass grows.
    on_last_path: ArcSet,
    /// The arcs of the triples in T, at both steps. They are empty unless the step is about T.
    listed: ArcSet,
    was_listed: ArcSet,
    /// The arcs of the untried triples that could extend the growing pseudochain.
    extending: ArcSet,
    /// The black arcs that do not follow from other black arcs.
    direct: ArcSet,
}

impl ArcRoles {
    fn new(step_state: &StepState) -> Self {
        let train = step_state.train();
        let set =
            |arcs: &mut dyn Iterator<Item = Arc>| ArcSet::new(train.destination_count(), arcs);
        let is_about_list = step_state.highlights.arcs == Arcs::Listed;
        let listed_in = |method_state: &MethodState| {
            let members = if is_about_list {
                &method_state.remaining[..]
            } else {
                &[]
            };
            set(&mut TripleList { train, members }.iter().flat_map(Triple::arcs))
        };
        let last_pseudochain = step_state.method_state.pseudochains.last();
        // In a large graph, hundreds of triples may extend the path, and their arcs would hide it.
        let attachable = if train.destination_count() > MOST_LEGIBLE_NODES {
            Vec::new()
        } else {
            step_state.attachable_triples()
        };
        let direct_from = |a| direct_followers(train, a).map(move |b| (a, b));
        Self {
            on_path: set(&mut paths_of(&step_state.method_state)),
            was_on_path: set(&mut paths_of(&step_state.before)),
            on_last_path: set(&mut last_pseudochain.into_iter().flat_map(path_of)),
            listed: listed_in(&step_state.method_state),
            was_listed: listed_in(&step_state.before),
            extending: set(&mut attachable.into_iter().flat_map(Triple::arcs)),
            direct: set(&mut train.destinations().flat_map(direct_from)),
        }
    }
}

/// The order in which arcs are drawn, from bottom to top.
#[derive(Clone, Copy)]
enum ArcLayer {
    Faint,
    Plain,
    Bold,
}

impl Graph<'_> {
    pub(super) fn bold_width(&self) -> f64 {
        let least = if self.is_in_rows() { 1.5 } else { 2.8 };
        (self.radius / 4.2).within(least, 5.0)
    }

    pub(super) fn kind_of(&self, (from, to): Arc) -> ArcKind {
        ArcKind::of(self.step_state.train(), from, to)
    }

    /// Returns the node whose arcs stand out: the one the reader points at, or else the step's own.
    fn focused_node(&self) -> Option<Destination> {
        self.canvas.focus.or(self.step_state.highlights.emphasised)
    }

    /// Returns the style of `arc` as an arc of the highlighted triple. There is none if the triple
    /// does not have this arc, if a pseudochain has it already, or if the verdict must not be
    /// shown.
    pub(super) fn tried_style(&self, arc: Arc) -> Option<ArcStyle> {
        let triple = self.step_state.highlights.triple?;
        let is_on_path = || paths_of(&self.step_state.method_state).any(|taken| taken == arc);
        if !triple.arcs().contains(&arc) || is_on_path() || !self.shows_reasons() {
            return None;
        }
        let kind = self.kind_of(arc);
        let is_refused = match self.step_state.highlights.verdict {
            Verdict::Withheld => return None,
            Verdict::Refused(_) => true,
            Verdict::AgainstTheGraph => kind != ArcKind::Blue,
            Verdict::ByTheRule => triple.check(self.step_state.train()).is_err(),
        };
        Some(ArcStyle {
            is_refused,
            ..ArcStyle::new(kind, self.bold_width(), 1.0)
        })
    }

    /// Goes through all pairs of nodes, and returns the arcs to draw, the faintest first.
    pub(super) fn all_arcs(&self) -> Vec<(Arc, ArcStyle)> {
        let train = self.step_state.train();
        let roles = ArcRoles::new(self.step_state);
        let emphasis = self.canvas.emphasis(train, &self.step_state.highlights.lit);
        let mut layers = [Vec::new(), Vec::new(), Vec::new()];
        for from in train.destinations() {
            for to in train.destinations() {
                let (arc, kind) = ((from, to), self.kind_of((from, to)));
                let singled_out = self.singled_out_style(arc, kind, &roles, &emphasis);
                // The background of a large graph has all arcs, so that it seldom changes.
                let has_background = singled_out.is_none() || !self.is_small();
                let background = self
                    .background_style(arc, kind, &roles)
                    .filter(|_| has_background);
                for (layer, style) in background.into_iter().chain(singled_out) {
                    layers[layer as usize].push((arc, style));
                }
            }
        }
        layers.concat()
    }

    /// Returns how an arc is drawn if the step singles it out. The first rule that applies decides.
    fn singled_out_style(
        &self,
        arc: Arc,
        kind: ArcKind,
        roles: &ArcRoles,
        emphasis: &Emphasis,
    ) -> Option<(ArcLayer, ArcStyle)> {
        use ArcLayer::{Bold, Plain};
        let highlights = &self.step_state.highlights;
        let is_growing = self.step_state.open_ends().is_some();
        let drawn = |layer, width, opacity| Some((layer, ArcStyle::new(kind, width, opacity)));

        if roles.on_path.has(arc) {
            if self.is_in_rows() {
                // `add_row_arcs` draws this arc along its row.
                return None;
            }
            let is_lit = (is_growing && roles.on_last_path.has(arc))
                || emphasis.of(arc.0).min(emphasis.of(arc.1)) >= 1.0;
            let (layer, width, strength) = match (is_lit, self.is_small()) {
                (true, _) => (Bold, self.bold_width(), 1.0),
                (false, true) => (Plain, self.bold_width(), 0.45),
                (false, false) => (Plain, BACKDROP_WIDTH, 0.35),
            };
            // An arc that this step adds fades in.
            let appeared = if roles.was_on_path.has(arc) {
                1.0
            } else {
                self.progress
            };
            return drawn(layer, width, appeared * strength);
        }
        if let Some(style) = self.tried_style(arc) {
            return Some((Bold, style));
        }
        if kind == ArcKind::Missing {
            return None;
        }
        if highlights.follows.contains(&arc) || self.canvas.pointed_arc == Some(arc) {
            return drawn(Bold, self.bold_width(), 1.0);
        }
        let touches_focused = self
            .focused_node()
            .is_some_and(|k| k == arc.0 || k == arc.1);
        if touches_focused && self.is_introduced(kind) {
            return drawn(Plain, if self.is_small() { 1.8 } else { 1.1 }, 1.0);
        }
        if !roles.extending.has(arc) || highlights.verdict == Verdict::Withheld || self.is_in_rows()
        {
            return None;
        }
        // These arcs are the subject of a step only while no triple is.
        let is_subject = highlights.triple.is_none() || self.layout.shape != Shape::Line;
        drawn(Plain, 1.8, if is_subject { 0.95 } else { 0.55 })
    }

    /// Returns how an arc is drawn in the background, if at all.
    fn background_style(
        &self,
        arc: Arc,
        kind: ArcKind,
        roles: &ArcRoles,
    ) -> Option<(ArcLayer, ArcStyle)> {
        let is_along_row = self.is_in_rows() && roles.on_path.has(arc);
        if kind == ArcKind::Missing || is_along_row {
            return None;
        }
        let drawn = |layer, opacity| Some((layer, self.faint_style(kind, opacity)));
        let usual = self.backdrop_opacity(kind);
        if kind == ArcKind::Black && self.scene.switches.transitive {
            return drawn(ArcLayer::Faint, usual.max(0.4));
        }
        let listed = match (self.is_small(), self.step_state.open_ends()) {
            (true, None) => LISTED_OPACITY,
            (false, None) => 0.5 * LISTED_OPACITY,
            (true, Some(_)) => 0.3 * LISTED_OPACITY,
            (false, Some(_)) => 0.18 * LISTED_OPACITY,
        };
        let is_transitive = kind == ArcKind::Black && !roles.direct.has(arc);
        if self.is_in_rows() || is_transitive {
            None
        } else if roles.listed.has(arc) {
            drawn(ArcLayer::Plain, listed)
        } else if roles.was_listed.has(arc) {
            // This step has removed the arc's triples from T, so the arc fades into the background.
            drawn(ArcLayer::Faint, between(listed, usual, self.progress))
        } else {
            drawn(ArcLayer::Faint, usual)
        }
    }

    /// Returns the style of a thin arc, which is a plain line if there are many.
    fn faint_style(&self, kind: ArcKind, opacity: f64) -> ArcStyle {
        let has_many_blue = self.step_state.run.facts.counts.blue > MOST_BLUE_ARCS_WITH_HEADS;
        let is_crowded = !self.is_small() || (kind == ArcKind::Blue && has_many_blue);
        if !is_crowded || self.layout.shape != Shape::Line {
            return ArcStyle::new(kind, BACKDROP_WIDTH, opacity);
        }
        let width = if self.is_small() {
            CROWD_WIDTH
        } else {
            DENSE_CROWD_WIDTH
        };
        ArcStyle {
            is_in_crowd: true,
            ..ArcStyle::new(kind, width, opacity)
        }
    }

    /// Returns the arcs to draw across the rows of a large graph. All together would be a tangle,
    /// so these are only the arcs of one node and those of the highlighted triple.
    pub(super) fn arcs_across_many_rows(&self) -> Vec<(Arc, ArcStyle)> {
        let mut arcs = Vec::new();
        if let Some(k) = self.focused_node()
            && self.places.len() <= MOST_WITH_ARCS
        {
            let others = self.step_state.train().destinations();
            for arc in others.flat_map(|other| [(k, other), (other, k)]) {
                let kind = self.kind_of(arc);
                if kind != ArcKind::Missing && self.is_introduced(kind) {
                    arcs.push((arc, ArcStyle::new(kind, 1.2, 0.85)));
                }
            }
        }
        for arc in self
            .step_state
            .highlights
            .triple
            .into_iter()
            .flat_map(Triple::arcs)
        {
            if let Some(style) = self.tried_style(arc) {
                arcs.push((
                    arc,
                    ArcStyle {
                        width: 2.5,
                        ..style
                    },
                ));
            }
        }
        arcs
    }

    /// Returns whether this step may show arcs of this kind. The black arcs are introduced first.
    fn is_introduced(&self, kind: ArcKind) -> bool {
        match self.step_state.highlights.arcs {
            Arcs::None => false,
            Arcs::Black => kind == ArcKind::Black,
            _ => true,
        }
    }

    /// Returns the opacity of an arc that is not highlighted.
    fn backdrop_opacity(&self, kind: ArcKind) -> f64 {
        if !self.is_introduced(kind) {
            return 0.0;
        }
        let highlights = &self.step_state.highlights;
        let blue_count = self.step_state.run.facts.counts.blue.max(1) as f64;
        let fading = (MOST_UNFADED_BLUE_ARCS / blue_count)
            .sqrt()
            .within(0.4, 1.0);
        // A step that introduces a kind of arc shows it strongly, unless single arcs must stand
        // out.
        let highlights_single_arcs = self.focused_node().is_some()
            || highlights.triple.is_some()
            || !highlights.follows.is_empty();
        match (kind, highlights.arcs, highlights_single_arcs) {
            (ArcKind::Black, Arcs::Black, false) => 1.0,
            (ArcKind::Blue, Arcs::Blue, false) => (1.5 * fading).min(1.0),
            (ArcKind::Black, Arcs::Blue, false) if self.layout.shape == Shape::Line => 1.0,
            (ArcKind::Black, Arcs::Blue, false) => fading.powi(2).max(0.2),
            (ArcKind::Blue, Arcs::Listed, _) => 0.25 * fading,
            (ArcKind::Blue, ..) => 0.4 * fading,
            _ => 0.2,
        }
    }
}
