//! The routes: a row per run and a column per pull, with a disc where the pull moves the run.
//! Read as binary numbers, the rows count upward, which is what makes it a radix sort.

use super::canvas::Axis;
use super::marks::{Specks, chip_width};
use super::svg::{Node, Path};
use super::text::{SMALLEST_TEXT, size_to_fit};
use super::theme::colours;
use super::{Canvas, Within};
use crate::model::{Car, Track, blocks};
use crate::small_yard::position::Shunt;
use crate::small_yard::routes::{all_routes, route_counts};
use crate::story::{Exhibit, Still};
use crate::words::{Message, msg};

/// A run and its route. Either may be missing, where routes are counted against runs.
struct Row<'a> {
    cars: Option<&'a [Car]>,
    route: Option<Vec<usize>>,
}

struct Table<'a> {
    still: &'a Still,
    canvas: Canvas,
    rows: Axis,
    columns: Axis,
    left: f64,
    top: f64,
}

pub(super) fn draw(still: &Still, canvas: Canvas) -> Vec<Node> {
    let run = &still.run;
    let (rows, pulls): (Vec<_>, Vec<_>) = match still.spotlight.exhibit {
        Some(Exhibit::RouteCounts { tracks, runs }) => return counts(tracks, runs, canvas),
        Some(Exhibit::Routes { tracks, pulls }) => {
            let (routes, runs) = (all_routes(pulls, tracks), run.plan.tracks());
            let row = |index: usize| Row {
                cars: runs.get(index).map(Vec::as_slice),
                route: routes.get(index).map(|route| route.pulls().collect()),
            };
            (
                (0..routes.len().max(runs.len())).map(row).collect(),
                (0..pulls).map(|pull| Track::at(pull % tracks)).collect(),
            )
        }
        _ => {
            let rows = run
                .routes
                .iter()
                .map(|routed| Row { cars: Some(&routed.cars), route: Some(routed.route.clone()) });
            (rows.collect(), run.pulled_tracks())
        }
    };
    let (size, left) =
        (canvas.type_size(), (canvas.width * if pulls.len() > 3 { 0.33 } else { 0.42 }).min(360.0));
    let top = 2.7 * size;
    let table = Table {
        still,
        canvas,
        rows: canvas.down(top..canvas.height - 4.0, rows.len(), 64.0),
        columns: Axis::fixed(left..canvas.width - 4.0, pulls.len(), 190.0),
        left,
        top,
    };
    // A car that rolls goes to the track of its next pull.
    let busy = still.shunting.shunt.map(|shunt| match shunt {
        Shunt::Send(track) => run.next_pull_of(track, still.step) - 1,
        Shunt::Back(_) | Shunt::Out(_) => run.pull_at(still.step) - 1,
    });
    let band = busy.map(|pull| {
        Node::rect(table.columns.start(pull), 0.0, table.columns.pitch, canvas.height).rounded(6.0)
    });
    vec![
        Node::group(band).fill(canvas.theme.marker),
        table.body(&rows, busy),
        Node::group(
            (canvas.viewport.zoom > 1.0)
                .then(|| Node::rect(0.0, 0.0, canvas.width, top).fill(canvas.theme.paper)),
        ),
        table.headings(&pulls),
    ]
}

impl Table<'_> {
    fn headings(&self, pulls: &[Track]) -> Node {
        let (canvas, size, room) = (self.canvas, self.canvas.type_size(), self.columns.pitch - 4.0);
        let words = |x: f64, y: f64, whole: Message, short: String| {
            let whole = whole.to_string();
            let text = if size_to_fit(&whole, room, size) >= 10.0 { whole } else { short };
            Some(size_to_fit(&text, room, size))
                .filter(|&size| size >= SMALLEST_TEXT)
                .map(|size| Node::text((x, y), size, &text))
        };
        let mut parts = Vec::new();
        for (index, &track) in pulls.iter().enumerate() {
            let (x, number) = (self.columns.middle(index), index + 1);
            parts.extend(
                words(x, 0.7 * size, msg!(phase_pull, number), number.to_string())
                    .map(|text| text.fill(canvas.theme.ink).bold()),
            );
            parts.extend(
                words(x, 1.95 * size, msg!(heading_track, track), track.to_string())
                    .map(|text| text.fill(canvas.theme.muted)),
            );
        }
        parts.push(canvas.caption((6.0, 1.95 * size), size, &msg!(routes_runs).to_string()).left_aligned());
        Node::group(parts)
    }

    fn body(&self, rows: &[Row<'_>], busy: Option<usize>) -> Node {
        let (theme, looks, train) = (self.canvas.theme, self.still.looks(), self.still.train());
        let rolling = self.still.spotlight.car;
        let radius = (self.rows.pitch * 0.36).min(self.columns.pitch * 0.3).within(1.0, 15.0);
        let (mut specks, mut parts) = (Specks::new(looks), Vec::new());
        for index in self.rows.sampled(2.5).filter(|&index| self.rows.middle(index) > self.top) {
            let (Row { cars, route }, y) = (&rows[index], self.rows.middle(index));
            let is_lit = match (rolling, busy, route) {
                (Some(car), ..) => cars.is_some_and(|cars| cars.binary_search(&car).is_ok()),
                (None, Some(pull), Some(route)) => route.contains(&pull),
                _ => true,
            };
            let (opacity, owner) =
                (if is_lit { 1.0 } else { 0.35 }, cars.map(|cars| train.destination_of(cars[0])));
            let stops = route.iter().flatten().map(|&pull| (self.columns.middle(pull), y));
            if let Some(owner) = owner.filter(|_| radius < 4.0) {
                stops.for_each(|(x, y)| {
                    specks.path(owner, opacity).rect(x - 6.0, y - radius, 12.0, 2.0 * radius);
                });
                continue;
            }
            let fill = owner.map_or(theme.paper, |k| colours(looks, k).0);
            let mut row = vec![
                Node::line((self.left, y), (self.columns.end(), y)).stroke(theme.line, 0.8).dashed(2.0, 4.0),
                Node::from(Path::through(stops.clone())).stroke(theme.ink, 2.0),
                Node::group(stops.map(|at| Node::circle(at, radius))).fill(fill).stroke(theme.ink, 1.4),
                self.chips(cars.unwrap_or_default(), y),
            ];
            if route.is_none() {
                let (at, size) = (
                    (f64::midpoint(self.left, self.columns.end()), y),
                    self.canvas.type_size().min(self.rows.pitch * 0.7),
                );
                row.extend([
                    self.canvas.tag(at, size, &msg!(routes_none_left).to_string(), theme.bad),
                    self.canvas.cross((self.left, y), radius),
                ]);
            }
            let target = busy.filter(|_| is_lit && rolling.is_some());
            row.extend(target.map(|pull| {
                Node::circle((self.columns.middle(pull), y), radius + 4.0).stroke(theme.good, 3.0)
            }));
            parts.push(Node::group(row).opacity(opacity));
        }
        Node::group([specks.into_node(), Node::group(parts)])
    }

    /// The run's destinations, as far as there is room.
    fn chips(&self, cars: &[Car], y: f64) -> Node {
        let (train, looks) = (self.still.train(), self.still.looks());
        let tallest = (self.rows.pitch * 0.84).min(1.7 * self.canvas.type_size());
        let length: f64 = blocks(train, cars)
            .map(|block| chip_width(looks, train.destination_of(block[0]), 1.0) + 0.2)
            .sum();
        let (height, mut x, mut chips) =
            (((self.left - 20.0) / length).max(12.0).min(tallest), 6.0, Vec::new());
        for k in blocks(train, cars).map(|block| train.destination_of(block[0])) {
            let width = chip_width(looks, k, height);
            if x + width > self.left - 14.0 {
                chips.push(self.canvas.caption((x, y), height * 0.6, "…").left_aligned());
                break;
            }
            chips.push(self.canvas.chip(looks, k, (x + width / 2.0, y), height));
            x += width + 2.0;
        }
        Node::group(chips)
    }
}

/// A bar per number of pulls, for the routes that they offer, against a line for the runs.
fn counts(tracks: usize, runs: usize, canvas: Canvas) -> Vec<Node> {
    let (theme, size) = (canvas.theme, canvas.type_size());
    let too_few = route_counts(tracks).take_while(|&count| count < runs).count();
    let offered: Vec<_> = route_counts(tracks).take(too_few + 1).collect();
    let columns = Axis::fixed(6.0 * size..canvas.width - 10.0, offered.len(), 150.0);
    let (top, bottom) = (2.0 * size, canvas.height - 2.2 * size);
    let y = |count: usize| bottom - (bottom - top) * count as f64 / offered[too_few] as f64;
    let mut parts =
        vec![canvas.caption((6.0, bottom + size), size, &msg!(routes_pulls).to_string()).left_aligned()];
    parts.push(Node::line((6.0, y(runs)), (columns.end(), y(runs))).stroke(theme.ink, 2.0).dashed(6.0, 4.0));
    let needed = msg!(routes_needed, runs).to_string();
    parts.push(
        canvas
            .heading((6.0, y(runs) - 0.8 * size), size_to_fit(&needed, 5.6 * size, size), &needed)
            .left_aligned(),
    );
    for (index, &count) in offered.iter().enumerate() {
        let (x, width, text) = (columns.middle(index), columns.pitch * 0.7, count.to_string());
        let colour = if count < runs { theme.bad } else { theme.good };
        parts.push(
            Node::rect(x - width / 2.0, y(count), width, bottom - y(count))
                .fill(colour)
                .with("fill-opacity", "0.75"),
        );
        let figure_size = size_to_fit(&text, columns.pitch * 0.8, 1.1 * size);
        parts.extend(
            (figure_size >= SMALLEST_TEXT)
                .then(|| canvas.tag((x, y(count) - 0.8 * size), figure_size, &text, colour)),
        );
        parts.push(canvas.heading(
            (x, bottom + size),
            size.min(columns.pitch * 0.7),
            &(index + 1).to_string(),
        ));
    }
    parts
}
