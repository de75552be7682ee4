//! Which arcs are drawn at one step, and how boldly.

use super::Graph;
use super::arrows::{Kind, Style};
use super::layout::MOST_AS_GRAPH;
use crate::model::arcs::direct_followers;
use crate::model::{Destination, Pseudochain, Triple, TripleList};
use crate::scene::Within;
use crate::scene::between;
use crate::story::{Arcs, Verdict};

pub(super) type Arc = (Destination, Destination);

pub(super) fn arcs_of(Triple { a, b, c }: Triple) -> [Arc; 2] {
    [(a, b), (b, c)]
}

/// The arcs between neighbours in a pseudochain.
pub(super) fn path_of(pseudochain: &Pseudochain) -> impl Iterator<Item = Arc> {
    pseudochain.members().zip(pseudochain.members().skip(1))
}

/// A set of arcs, as a matrix.
struct ArcSet(Vec<bool>, usize);

impl ArcSet {
    fn new(nodes: usize, arcs: &mut dyn Iterator<Item = Arc>) -> Self {
        let mut cells = vec![false; nodes * nodes];
        arcs.for_each(|(from, to)| cells[from.index() * nodes + to.index()] = true);
        Self(cells, nodes)
    }

    fn has(&self, (from, to): Arc) -> bool {
        self.0[from.index() * self.1 + to.index()]
    }
}

impl Graph<'_> {
    pub(super) fn bold_width(&self) -> f64 {
        (self.radius / 4.2).within(1.5, 5.0)
    }

    pub(super) fn kind_of(&self, (from, to): Arc) -> Kind {
        if self.step_state.train().has_black_arc(from, to) {
            Kind::Black
        } else if self.step_state.train().has_blue_arc(from, to) {
            Kind::Blue
        } else {
            Kind::Missing
        }
    }

    /// The style of an arc of the spotlit triple, unless a pseudochain has that arc already.
    pub(super) fn tried(&self, arc: Arc) -> Option<Style> {
        let (triple, verdict) = (
            self.step_state.highlights.triple?,
            self.step_state.highlights.verdict,
        );
        let kind = self.kind_of(arc);
        let is_on_path = || {
            self.step_state
                .method_state
                .pseudochains
                .iter()
                .flat_map(path_of)
                .any(|taken| taken == arc)
        };
        let is_refused = match verdict {
            _ if !arcs_of(triple).contains(&arc) || is_on_path() || !self.shows_reasons() => {
                return None;
            }
            Verdict::Withheld => return None,
            Verdict::Refused(_) => true,
            Verdict::AgainstTheGraph => kind != Kind::Blue,
            Verdict::ByTheRule => triple.check(self.step_state.train()).is_err(),
        };
        Some(Style {
            is_refused,
            ..Style::new(kind, self.bold_width(), 1.0)
        })
    }

    /// Every arc that is drawn, the faintest first. In rows, `path` is drawn by the layout.
    pub(super) fn weighted_arcs(&self) -> Vec<(Arc, Style)> {
        let (step_state, train, highlights) = (
            self.step_state,
            self.step_state.train(),
            &self.step_state.highlights,
        );
        let set =
            |arcs: &mut dyn Iterator<Item = Arc>| ArcSet::new(train.destination_count(), arcs);
        let listed_among = |members: &[Destination]| {
            let members = if highlights.arcs == Arcs::Listed {
                members
            } else {
                &[]
            };
            set(&mut TripleList { train, members }.iter().flat_map(arcs_of))
        };
        let (listed, was_listed) = (
            listed_among(&step_state.method_state.remaining),
            listed_among(&step_state.before.remaining),
        );
        let offered = set(&mut step_state.offers().into_iter().flat_map(arcs_of));
        let [path, earlier_path] = [&step_state.method_state, &step_state.before]
            .map(|method_state| set(&mut method_state.pseudochains.iter().flat_map(path_of)));
        let direct = set(&mut train
            .destinations()
            .flat_map(|a| direct_followers(train, a).map(move |b| (a, b))));

        let emphasis = self.canvas.emphasis(train, &highlights.lit);
        let is_ring = self.layout.centre.is_some();
        let hub = self.canvas.focus.or(highlights.hub);
        let (mut faint, mut plain, mut bold) = (Vec::new(), Vec::new(), Vec::new());
        for arc in train
            .destinations()
            .flat_map(|from| train.destinations().map(move |to| (from, to)))
        {
            let kind = self.kind_of(arc);
            let style = |width, opacity| (arc, Style::new(kind, width, opacity));
            if path.has(arc) && !is_ring {
                // Drawn along its row.
            } else if let Some(tried) = self.tried(arc) {
                bold.push((arc, tried));
            } else if path.has(arc) {
                let is_lit = step_state.open_ends().is_some()
                    || emphasis.of(arc.0).min(emphasis.of(arc.1)) >= 1.0;
                let grown = if earlier_path.has(arc) {
                    1.0
                } else {
                    self.progress
                };
                bold.push(style(
                    self.bold_width(),
                    grown * if is_lit { 1.0 } else { 0.45 },
                ));
            } else if kind == Kind::Missing {
            } else if highlights.follows.contains(&arc) {
                bold.push(style(self.bold_width(), 1.0));
            } else if hub.is_some_and(|hub| hub == arc.0 || hub == arc.1)
                && self.is_introduced(kind)
            {
                plain.push(style(1.8, 1.0));
            } else if kind == Kind::Black && self.scene.switches.transitive {
                faint.push(style(1.3, self.backdrop(kind).max(0.4)));
            } else if !is_ring || (kind == Kind::Black && !direct.has(arc)) {
            } else if offered.has(arc) && highlights.verdict != Verdict::Withheld {
                plain.push(style(2.2, 0.95));
            } else if listed.has(arc) {
                plain.push(style(
                    1.4,
                    if step_state.open_ends().is_some() {
                        0.35
                    } else {
                        0.85
                    },
                ));
            } else if was_listed.has(arc) {
                // T has just lost it.
                faint.push(style(
                    1.4,
                    between(0.85, self.backdrop(kind), self.progress),
                ));
            } else {
                faint.push(style(1.3, self.backdrop(kind)));
            }
        }
        [faint, plain, bold].concat()
    }

    /// Among many nodes, only one's arcs can be followed, and those of the spotlit triple.
    pub(super) fn arcs_in_a_crowd(&self) -> Vec<(Arc, Style)> {
        let highlights = &self.step_state.highlights;
        let hub = self
            .canvas
            .focus
            .or(highlights.hub)
            .filter(|_| self.places.len() <= MOST_AS_GRAPH);
        let others = self.step_state.train().destinations();
        let spokes = hub.into_iter().flat_map(|hub| {
            others
                .clone()
                .flat_map(move |other| [(hub, other), (other, hub)])
        });
        let spoke = |arc| {
            let kind = self.kind_of(arc);
            (kind != Kind::Missing && self.is_introduced(kind))
                .then(|| (arc, Style::new(kind, 1.2, 0.85)))
        };
        let tried = |arc| {
            Some((
                arc,
                Style {
                    width: 2.5,
                    ..self.tried(arc)?
                },
            ))
        };
        spokes
            .filter_map(spoke)
            .chain(
                highlights
                    .triple
                    .into_iter()
                    .flat_map(arcs_of)
                    .filter_map(tried),
            )
            .collect()
    }

    fn is_introduced(&self, kind: Kind) -> bool {
        let arcs = self.step_state.highlights.arcs;
        arcs != Arcs::None && (kind == Kind::Black || arcs != Arcs::Black)
    }

    /// The opacity of an arc that nothing points at.
    fn backdrop(&self, kind: Kind) -> f64 {
        let highlights = &self.step_state.highlights;
        // The more blue arcs there are, the fainter each must be.
        let crowding = (14.0 / self.step_state.run.facts.counts.blue.max(1) as f64)
            .sqrt()
            .min(1.0);
        let has_rival = self.canvas.focus.or(highlights.hub).is_some()
            || highlights.triple.is_some()
            || !highlights.follows.is_empty();
        match (kind, highlights.arcs) {
            _ if !self.is_introduced(kind) => 0.0,
            (Kind::Black, Arcs::Black) if !has_rival => 1.0,
            (Kind::Blue, Arcs::Blue) if !has_rival => (1.5 * crowding).min(1.0),
            (Kind::Black, Arcs::Blue) if !has_rival => crowding.powi(2).max(0.2),
            (Kind::Blue, Arcs::Listed) => 0.2 * crowding,
            (Kind::Blue, _) => 0.32 * crowding,
            _ => 0.2,
        }
    }
}
