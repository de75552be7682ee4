//! Draws the chains of the graph in rows: their capsules, their names, and the chain that a
//! destination tries to join.

use super::layout::{Capsule, UnvisitedArea};
use super::{Graph, SMALLEST_NODE_WITH_ARCS};
use crate::scene::Within;
use crate::scene::marks::arrow;
use crate::scene::svg::{Node, part_way, toward};
use crate::scene::text::tag_extent;
use crate::solve::description::Narration;
use crate::story::{ChainAttempt, Phase};
use crate::words::msg;

/// The smallest font size for the names of rows and tracks.
const SMALLEST_NAME: f64 = 10.0;
/// The height that a track's name takes under its capsule, in units of its font size.
const NAME_HEIGHT: f64 = 1.3;

impl Graph<'_> {
    /// Returns whether the rows are pseudochains, named P1, P2 and so on. A method that never
    /// splits a destination has only tracks.
    pub(super) fn has_pseudochains(&self) -> bool {
        self.step_state.run.narration() != Narration::WholeDestinations
    }

    /// Returns whether to draw why something is refused. When a destination tries a chain in the
    /// rows, one arrow with a verdict replaces those reasons.
    pub(super) fn shows_reasons(&self) -> bool {
        !self.is_in_rows() || self.step_state.highlights.chain_attempt.is_none()
    }

    /// Returns the distance from the middle of a node to the outline of its capsule.
    fn capsule_reach(&self) -> f64 {
        self.layout.radius + (self.layout.radius * 0.3).min(7.0)
    }

    /// Outlines the chain that a destination tries to join, and shows the outcome. Only rows have
    /// capsules, so elsewhere only a success is marked.
    pub(super) fn tried_chain(&self) -> Node {
        let Some(ChainAttempt {
            destination,
            pseudochain,
            chain,
            fits,
        }) = self.step_state.highlights.chain_attempt
        else {
            return Node::empty();
        };
        let verdict_radius = (self.radius * 0.45).within(6.0, 13.0);
        let (colour, reach) = (self.canvas.theme.verdict_colour(fits), self.capsule_reach());
        let members = &self.step_state.method_state.pseudochains[pseudochain].chains[chain];
        let places: Vec<_> = members
            .iter()
            .filter_map(|k| self.layout.places[k.index()])
            .collect();
        let mut parts = Vec::new();
        for capsule in &self.layout.capsules {
            if places.iter().any(|&place| capsule.holds(place)) {
                parts.push(capsule.shape(reach).stroke(colour, 3.0));
            }
        }
        match (self.places[destination.index()], places.first()) {
            (Some((x, y)), _) if fits == Some(true) => {
                let offset = 0.85 * self.radius_of(destination);
                let top_right = (x + offset, y - offset);
                parts.push(self.canvas.tick(top_right, verdict_radius));
            }
            (Some(from), Some(&first_member)) if self.is_in_rows() => {
                // The arrow stops short of the track's name under the capsule.
                let name_height = self
                    .track_name_size()
                    .map_or(0.0, |size| NAME_HEIGHT * size);
                let start = toward(from, first_member, self.radius + 2.0);
                let tip = toward(first_member, from, reach + name_height + 3.0);
                parts.push(arrow(&[start, tip], colour, 2.5));
                parts.push(
                    self.canvas
                        .verdict(part_way(start, tip, 0.5), verdict_radius, fits),
                );
            }
            _ => {}
        }
        Node::group(parts)
    }

    /// Draws the background of the rows: a capsule behind each chain, the names of tracks and
    /// pseudochains, and the line above the unvisited destinations.
    pub(super) fn capsules(&self) -> Node {
        let mut parts = Vec::new();
        if self.layout.radius >= SMALLEST_NODE_WITH_ARCS {
            for capsule in &self.layout.capsules {
                if self.canvas.shows(capsule.from, self.canvas.width) {
                    parts.extend(self.capsule(capsule));
                }
            }
        }
        parts.extend(self.track_names());
        parts.extend(self.row_names());
        if let Some(area) = self.layout.unvisited {
            parts.extend(self.unvisited_heading(area));
        }
        // If the step changes only the form, from the line to the rows, the background fades in.
        let keeps_pseudochains = self.step_state.before == self.step_state.method_state;
        Node::group(parts).opacity(if keeps_pseudochains {
            self.progress
        } else {
            1.0
        })
    }

    fn capsule(&self, capsule: &Capsule) -> Vec<Node> {
        let (line, reach) = (self.canvas.theme.line, self.capsule_reach());
        let shape = capsule.shape(reach);
        if capsule.is_empty {
            let empty_set = self.canvas.caption(capsule.from, reach, "{ }");
            vec![shape.stroke(line, 1.2).dashed(3.0, 3.0), empty_set]
        } else {
            vec![
                shape
                    .fill(line)
                    .with("fill-opacity", "0.3")
                    .stroke(line, 0.8),
            ]
        }
    }

    fn row_names(&self) -> Vec<Node> {
        let prefix = if self.has_pseudochains() { "P" } else { "" };
        let size = (self.layout.radius * 0.9).within(SMALLEST_NAME, 17.0);
        let mut names = Vec::new();
        for (number, &at) in (1_usize..).zip(&self.layout.headings) {
            if self.canvas.shows(at, 20.0) {
                names.push(
                    self.canvas
                        .caption(at, size, &format!("{prefix}{number}"))
                        .bold(),
                );
            }
        }
        names
    }

    /// Draws a dotted line above the unvisited destinations, with their number on it.
    fn unvisited_heading(&self, UnvisitedArea { top, count }: UnvisitedArea) -> [Node; 2] {
        let theme = self.canvas.theme;
        let (left, right) = (8.0, self.canvas.zoomed_size().0 - 8.0);
        let line = Node::line((left, top), (right, top)).stroke(theme.line, 0.6);
        let text = msg!(graph_unvisited, count).to_string();
        let size = (0.8 * self.canvas.font_size()).max(SMALLEST_NAME);
        // The destinations fill their line from the left, and their tags stand above them.
        let at = (right - tag_extent(&text, size).0 / 2.0, top);
        [
            line.dashed(2.0, 4.0),
            self.canvas.tag(at, size, &text, theme.muted),
        ]
    }

    /// Returns the font size of the tracks' names, or `None` if they are left out. They need room
    /// between the lines, which the tags of a triple or a pass would also take.
    fn track_name_size(&self) -> Option<f64> {
        let (step_state, radius) = (self.step_state, self.layout.radius);
        let size = (0.75 * radius).min(self.canvas.font_size().max(0.5 * radius));
        let needed_height = 2.0 * self.capsule_reach() + NAME_HEIGHT * size;
        let has_room = size >= SMALLEST_NAME && self.layout.line_height >= needed_height;
        let has_tags = step_state.open_ends().is_some()
            || (step_state.highlights.triple.is_some() && self.shows_reasons());
        (has_room && !has_tags && self.has_pseudochains()).then_some(size)
    }

    /// Writes the name of each chain's track under the chain's first capsule.
    fn track_names(&self) -> Vec<Node> {
        let Some(size) = self.track_name_size() else {
            return Vec::new();
        };
        let first_capsules = self
            .layout
            .capsules
            .iter()
            .filter(|capsule| capsule.begins_chain);
        let mut names = Vec::new();
        for (capsule, &track) in first_capsules.zip(&self.step_state.method_state.tracks) {
            let x = f64::midpoint(capsule.from.0, capsule.to_x);
            let y = capsule.from.1 + self.capsule_reach() + 0.7 * size;
            let name = self.step_state.run.row_name(track).to_string();
            names.push(self.canvas.caption((x, y), size, &name));
        }
        names
    }

    /// Writes the number of chains under a finished partition, if there is room and nothing is lit.
    pub(super) fn chain_count(&self) -> Option<Node> {
        let (step_state, canvas) = (self.step_state, self.canvas);
        let is_finished = step_state.run.has_plan_at(step_state.step)
            && step_state.run.phase_at(step_state.step) == Phase::Algorithm;
        let rows_bottom = self.layout.capsules.last()?.from.1 + self.capsule_reach();
        let has_room = rows_bottom + 3.0 * canvas.font_size() < canvas.height;
        let note = msg!(note_chains, chains = step_state.method_state.tracks.len());
        (is_finished && has_room && step_state.highlights.lit.is_empty())
            .then(|| canvas.footnote(canvas.width / 2.0, &note, canvas.theme.ink))
    }
}
