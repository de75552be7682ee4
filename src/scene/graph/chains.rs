//! The chains of the graph in rows: their capsules, their tracks, and the one that a destination tries.

use super::Graph;
use super::layout::Capsule;
use crate::scene::Within;
use crate::scene::marks::arrow;
use crate::scene::svg::{Node, part_way, toward};
use crate::scene::text::tag_extent;
use crate::solve::description::Narration;
use crate::story::{Phase, Trial};
use crate::words::msg;

impl Graph<'_> {
    fn capsule_reach(&self) -> f64 {
        self.layout.radius + (self.layout.radius * 0.3).min(7.0)
    }

    /// The chain that a destination tries, and what comes of it. On the ring, only a success is marked.
    pub(super) fn trial(&self) -> Node {
        let Some(Trial {
            destination,
            pseudochain,
            chain,
            fits,
        }) = self.step_state.highlights.trial
        else {
            return Node::group([]);
        };
        let (seal, colour) = (
            (self.radius * 0.45).within(6.0, 13.0),
            self.canvas.theme.verdict_colour(fits),
        );
        let members = &self.step_state.method_state.pseudochains[pseudochain].chains[chain];
        let seats: Vec<_> = members
            .iter()
            .filter_map(|k| self.layout.places[k.index()])
            .collect();
        let is_tried = |capsule: &&Capsule| seats.iter().any(|&seat| capsule.holds(seat));
        let reach = self.capsule_reach();
        let mut parts: Vec<_> = self
            .layout
            .capsules
            .iter()
            .filter(is_tried)
            .map(|capsule| capsule.shape(reach).stroke(colour, 3.0))
            .collect();
        match (self.places[destination.index()], seats.first()) {
            (Some((x, y)), _) if fits == Some(true) => {
                parts.push(
                    self.canvas
                        .tick((x + 0.85 * self.radius, y - 0.85 * self.radius), seal),
                );
            }
            (Some(from), Some(&door)) if self.layout.centre.is_none() => {
                let past_name = self.track_name_size().map_or(0.0, |size| 1.3 * size);
                let start = toward(from, door, self.radius + 2.0);
                let tip = toward(door, from, reach + past_name + 3.0);
                parts.extend([
                    arrow(&[start, tip], colour, 2.5),
                    self.canvas.verdict(part_way(start, tip, 0.5), seal, fits),
                ]);
            }
            _ => {}
        }
        Node::group(parts)
    }

    /// In rows, a trial's one arrow stands for whatever speaks against it.
    pub(super) fn shows_reasons(&self) -> bool {
        self.layout.centre.is_some() || self.step_state.highlights.trial.is_none()
    }

    /// In rows, a capsule behind each chain, which is a track, and a name before each pseudochain.
    pub(super) fn capsules(&self) -> Node {
        let (theme, layout, reach) = (self.canvas.theme, &self.layout, self.capsule_reach());
        let mut parts = Vec::new();
        let in_view = layout
            .capsules
            .iter()
            .filter(|capsule| self.canvas.shows(capsule.from, self.canvas.width));
        for capsule in in_view.filter(|_| layout.radius >= 4.0) {
            let shape = capsule.shape(reach);
            if capsule.is_empty {
                parts.extend([
                    shape.stroke(theme.line, 1.2).dashed(3.0, 3.0),
                    self.canvas.caption(capsule.from, reach, "{ }"),
                ]);
            } else {
                parts.push(
                    shape
                        .fill(theme.line)
                        .with("fill-opacity", "0.3")
                        .stroke(theme.line, 0.8),
                );
            }
        }
        parts.extend(self.track_names());
        let prefix = if self.step_state.run.narration() == Narration::WholeDestinations {
            ""
        } else {
            "P"
        };
        for (index, &at) in layout
            .headings
            .iter()
            .enumerate()
            .filter(|&(_, &at)| self.canvas.shows(at, 20.0))
        {
            let size = (layout.radius * 0.9).within(10.0, 17.0);
            parts.push(
                self.canvas
                    .caption(at, size, &format!("{prefix}{}", index + 1))
                    .bold(),
            );
        }
        if let Some((y, count)) = layout.tray {
            let (right, text) = (
                self.canvas.zoomed_size().0 - 8.0,
                msg!(graph_unvisited, count).to_string(),
            );
            parts.push(
                Node::line((8.0, y), (right, y))
                    .stroke(theme.line, 0.6)
                    .dashed(2.0, 4.0),
            );
            let size = (0.8 * self.canvas.font_size()).max(10.0);
            parts.push(self.canvas.tag(
                (8.0 + tag_extent(&text, size).0 / 2.0, y),
                size,
                &text,
                theme.muted,
            ));
        }
        Node::group(parts).opacity(if self.step_state.before == self.step_state.method_state {
            self.progress
        } else {
            1.0
        })
    }

    /// Tracks are named where there is room, and no triple's tags need it.
    fn track_name_size(&self) -> Option<f64> {
        let (step_state, reach) = (self.step_state, self.capsule_reach());
        let size =
            (0.75 * self.layout.radius).min(self.canvas.font_size().max(0.5 * self.layout.radius));
        let has_room = size >= 10.0 && self.layout.line_height >= 2.0 * reach + 1.3 * size;
        let has_tags = step_state.open_ends().is_some()
            || (step_state.highlights.triple.is_some() && self.shows_reasons());
        (has_room && !has_tags && step_state.run.narration() != Narration::WholeDestinations)
            .then_some(size)
    }

    /// Under each capsule.
    fn track_names(&self) -> Vec<Node> {
        let Some(size) = self.track_name_size() else {
            return Vec::new();
        };
        let (step_state, reach) = (self.step_state, self.capsule_reach());
        let name = |(capsule, &track): (&Capsule, _)| {
            let at = (
                f64::midpoint(capsule.from.0, capsule.to),
                capsule.from.1 + reach + 0.7 * size,
            );
            self.canvas
                .caption(at, size, &self.step_state.run.row_name(track).to_string())
        };
        self.layout
            .capsules
            .iter()
            .filter(|capsule| capsule.begins_chain)
            .zip(&step_state.method_state.tracks)
            .map(name)
            .collect()
    }

    /// Under a finished partition, if there is room.
    pub(super) fn chain_count(&self) -> Option<Node> {
        let (step_state, canvas) = (self.step_state, self.canvas);
        let is_finished = step_state.run.has_plan_at(step_state.step)
            && step_state.run.phase_at(step_state.step) == Phase::Algorithm;
        let lowest = self.layout.capsules.last()?.from.1 + self.capsule_reach();
        let note = msg!(note_chains, chains = step_state.method_state.tracks.len());
        (is_finished
            && step_state.highlights.lit.is_empty()
            && lowest + 3.0 * canvas.font_size() < canvas.height)
            .then(|| canvas.footnote(canvas.width / 2.0, &note, canvas.theme.ink))
    }
}
