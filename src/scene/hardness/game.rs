//! The hopping game. The marker hops along the top of the train, and each hop fills a track below.

use super::marks::{HopCurve, front, marker};
use crate::hardness::{Hop, Hops};
use crate::model::Car;
use crate::scene::marks::FADED;
use crate::scene::svg::{Node, Path};
use crate::scene::theme::colours;
use crate::scene::track_rows::{Cells, TrackRows, train_height};
use crate::scene::{Canvas, Within};
use crate::story::StepState;
use crate::words::msg;

struct Game<'a> {
    diagram: TrackRows<'a>,
    hops: &'a Hops,
    /// The y of the roofs of the cars, on which the marker stands.
    roof: f64,
}

pub(super) fn draw(
    step_state: &StepState,
    hops: &Hops,
    progress: f64,
    canvas: Canvas,
) -> Vec<Node> {
    Game::new(step_state, hops, canvas).draw(progress)
}

/// Draws the `best` game, and behind it the hops of all games as dotted lines.
pub(super) fn draw_lost_games(step_state: &StepState, best: &Hops, canvas: Canvas) -> Vec<Node> {
    let game = Game::new(step_state, best, canvas);
    let dotted = |(start, hop): (Option<Car>, Hop)| {
        let from = start.map_or(game.diagram.right, |car| game.diagram.x(car));
        game.dotted_hop(from, hop)
    };
    let all_hops = Hops::of_all_games(step_state.train());
    let mut parts: Vec<_> = all_hops.into_iter().map(dotted).collect();
    parts.extend(game.draw(1.0));
    parts
}

impl<'a> Game<'a> {
    fn new(step_state: &'a StepState, hops: &'a Hops, canvas: Canvas) -> Self {
        let (size, train) = (canvas.font_size(), step_state.train());
        let roof = (0.22 * canvas.height).within(3.0 * size, 6.0 * size);
        let across = Cells {
            room: 0.0..canvas.width - size,
            count: train.car_count(),
        };
        let down = Cells {
            room: roof + train_height(canvas) + 0.8 * size..canvas.above_footnote().height,
            count: train.destination_count(),
        };
        Self {
            diagram: TrackRows::new(step_state, canvas, &across, down),
            hops,
            roof,
        }
    }

    /// Draws the game when its latest hop has come as far as `progress`.
    fn draw(&self, progress: f64) -> Vec<Node> {
        let (diagram, hops, canvas) = (&self.diagram, self.hops, self.diagram.canvas);
        let has_landed = progress >= 1.0;
        let pad = (self.landing_x(None), self.roof);
        let mut parts = vec![
            front(pad, hops.is_won() && has_landed, canvas),
            self.tracks(),
            self.train(),
        ];
        let mut from = diagram.right;
        let mut marker_at = (from, self.roof);
        for (index, &hop) in hops.all().iter().enumerate() {
            let curve = self.curve(from, hop);
            let is_latest = index + 1 == hops.all().len();
            let shown = if is_latest { progress } else { 1.0 };
            parts.push(curve.draw(shown, colours(diagram.styles, hop.destination).0, canvas));
            // The hop off the front lands on no car that could name it, so it gets a label.
            if hop.landing.is_none() && has_landed {
                let (top, height) = (curve.point_at(0.5), 1.3 * canvas.font_size());
                parts.push(canvas.chip(diagram.styles, hop.destination, top, height));
            }
            (from, marker_at) = (curve.to, curve.point_at(shown));
        }
        if has_landed {
            let offers = hops.next_hops(diagram.train);
            parts.extend(offers.map(|hop| self.dotted_hop(from, hop)));
        }
        parts.push(marker(marker_at, canvas));
        parts
    }

    fn landing_x(&self, landing: Option<Car>) -> f64 {
        let off_the_front = self.diagram.left - 1.6 * self.diagram.canvas.font_size();
        landing.map_or(off_the_front, |car| self.diagram.x(car))
    }

    fn curve(&self, from: f64, hop: Hop) -> HopCurve {
        HopCurve {
            from,
            to: self.landing_x(hop.landing),
            y: self.roof,
            highest: self.roof - 1.6 * self.diagram.canvas.font_size(),
        }
    }

    /// Draws a hop that can be made, but is not part of this game.
    fn dotted_hop(&self, from: f64, hop: Hop) -> Node {
        let colour = colours(self.diagram.styles, hop.destination).0;
        let way = Path::through(self.curve(from, hop).points(1.0));
        Node::from(way).stroke(colour, 3.0).dotted(3.0)
    }

    /// Draws the train. A press on a car names its destination, unless that has faded.
    fn train(&self) -> Node {
        let diagram = &self.diagram;
        let height = train_height(diagram.canvas);
        let y = self.roof + height / 2.0;
        let offered: Vec<_> = self
            .hops
            .next_hops(diagram.train)
            .map(|hop| hop.destination)
            .collect();
        let car = |car| {
            let k = diagram.train.destination_of(car);
            let is_landing = self.hops.all().iter().any(|hop| hop.landing == Some(car));
            if offered.contains(&k) {
                diagram.car(car, y, height, 1.0).pickable(k.index())
            } else {
                diagram.car(car, y, height, if is_landing { 1.0 } else { FADED })
            }
        };
        Node::group(diagram.train.cars().map(car))
    }

    /// Draws the tracks that the hops have filled, each with a line up to its hop's landing. Once
    /// the game is won, the cars that have saved the track are framed. The destinations that were
    /// not picked are then added in pale colours.
    fn tracks(&self) -> Node {
        let (diagram, theme) = (&self.diagram, self.diagram.canvas.theme);
        let count = diagram.train.destination_count();
        let tracks = if self.hops.is_won() {
            self.hops.plan(diagram.train).tracks().to_vec()
        } else {
            diagram.train.laps(&self.hops.named())
        };
        let ground = |row: usize| {
            let is_last = row + 1 == count;
            if row >= tracks.len() && self.hops.is_won() {
                diagram.empty_track(row, &msg!(tag_saved), theme.good)
            } else if is_last && tracks.get(row).is_none_or(Vec::is_empty) {
                diagram.empty_track(row, &msg!(tag_to_save), theme.muted)
            } else {
                diagram.track_ground(row, is_last)
            }
        };
        let guide = |(row, hop): (usize, &Hop)| {
            let x = diagram.x(hop.landing?);
            let line = Node::line((x, self.roof), (x, diagram.rows.middle(row)));
            Some(line.stroke(theme.ink, 1.2).dashed(3.0, 3.0))
        };
        let named = self.hops.named();
        let is_named = |car| named.contains(&diagram.train.destination_of(car));
        let mut frames = Vec::new();
        for (row, cars) in tracks.iter().enumerate() {
            let is_winners =
                |&&car: &&Car| Some(diagram.train.destination_of(car)) == self.hops.winner();
            let frame =
                |&car: &Car| diagram.ring(car, diagram.rows.middle(row), diagram.car_size().1);
            frames.extend(cars.iter().filter(is_winners).map(frame));
        }
        Node::group([
            Node::group((0..count).map(ground)),
            Node::group(self.hops.all().iter().enumerate().filter_map(guide)),
            diagram.bars(&tracks).opacity(FADED),
            diagram.bars(&diagram.train.laps(&named)),
            diagram.cars(&tracks, |car| Some(if is_named(car) { 1.0 } else { FADED })),
            Node::group(frames),
        ])
    }
}
