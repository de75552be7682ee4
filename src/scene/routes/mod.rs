//! The routes: a row per run and a column per pull, with a disc where the pull moves the run.
//! Read as binary numbers, the rows rise, which is what makes it a radix sort.

mod counts;
mod rows;
mod runs;
mod verdicts;

use self::rows::Row;
use super::canvas::Axis;
use super::marks::{FADED, Specks};
use super::svg::{Node, Path};
use super::text::{SMALLEST_REMARK, SMALLEST_TEXT, size_to_fit};
use super::theme::colours;
use super::{Canvas, Within};
use crate::small_yard::position::Shunt;
use crate::story::{Illustration, RouteIllustration, StepState};
use crate::words::{Message, msg};

/// Of a row that is not in question.
const DIMMED: f64 = 0.45;
/// With more pulls than this, the routes' numbers are too long to write.
const MOST_NUMBERED_PULLS: usize = 12;

struct Table<'a> {
    step_state: &'a StepState,
    canvas: Canvas,
    pulls: Vec<Shunt>,
    rows: Axis,
    columns: Axis,
    left: f64,
    top: f64,
    /// The index of the pull that is under way, or that the rolling car heads for.
    busy: Option<usize>,
    /// How many pulls are over, where the reader has to find the next.
    done: usize,
    /// By pull, what it adds to a route's number, if those are shown.
    worths: Option<Vec<usize>>,
}

pub(super) fn draw(step_state: &StepState, canvas: Canvas) -> Vec<Node> {
    let illustration =
        if let Some(Illustration::Routes(illustration)) = step_state.highlights.illustration {
            Some(illustration)
        } else {
            None
        };
    if let Some(RouteIllustration::Counts { tracks, runs }) = illustration {
        return counts::draw(tracks, runs, canvas);
    }
    let (rows, pulls) = rows::listed(&step_state.run, illustration);
    let table = Table::new(step_state, illustration, &rows, pulls, canvas);
    let band = table
        .busy
        .filter(|_| step_state.highlights.car.is_none())
        .map(|pull| {
            Node::rect(
                table.columns.start(pull),
                0.0,
                table.columns.pitch,
                table.rows.end(),
            )
            .rounded(6.0)
        });
    let cover = (canvas.viewport.zoom > 1.0).then(|| Node::rect(0.0, 0.0, canvas.width, table.top));
    let note = step_state.highlights.note.as_ref();
    vec![
        Node::group(band).fill(canvas.theme.marker),
        table.body(&rows),
        Node::group(cover).fill(canvas.theme.paper),
        table.headings(&rows),
        Node::group(
            (illustration == Some(RouteIllustration::NextTracks)).then(|| table.next_tracks(&rows)),
        ),
        Node::group(note.map(|note| canvas.footnote(canvas.width / 2.0, note, canvas.theme.ink))),
    ]
}

/// 1, 2, 4 and so on. A pull that is on every route tells none from another, and counts nothing.
fn worths(rows: &[Row<'_>], pulls: usize) -> Vec<usize> {
    let is_on_all = |pull| rows.iter().all(|row| row.route.contains(&pull));
    (0..pulls)
        .map(|pull| if is_on_all(pull) { 0 } else { 1 << pull })
        .collect()
}

impl<'a> Table<'a> {
    fn new(
        step_state: &'a StepState,
        illustration: Option<RouteIllustration>,
        rows: &[Row<'_>],
        pulls: Vec<Shunt>,
        canvas: Canvas,
    ) -> Self {
        let (run, size, made) = (
            &step_state.run,
            canvas.type_size(),
            step_state.run.pull_at(step_state.step),
        );
        let is_numbered = matches!(
            illustration,
            Some(RouteIllustration::Offered(_) | RouteIllustration::Numbered)
        );
        let worths =
            (is_numbered && pulls.len() <= MOST_NUMBERED_PULLS).then(|| worths(rows, pulls.len()));
        let has_runs = rows.iter().any(|row| !row.cars.is_empty());
        let left = (canvas.width
            * if pulls.len() > 3 || !has_runs {
                0.33
            } else {
                0.42
            })
        .min(300.0);
        let right = canvas.width - 4.0 - if worths.is_some() { 3.0 * size } else { 0.0 };
        let bottom = if step_state.highlights.note.is_some() {
            canvas.above_footnote().height
        } else {
            canvas.height
        };
        let strip = if illustration == Some(RouteIllustration::NextTracks) {
            runs::strip_height(canvas)
        } else {
            0.0
        };
        let top = 3.9 * size;
        let next_disc = |car| rows.iter().find(|row| row.has(car))?.next_pull(made);
        let busy = match step_state.shunting.shunt {
            Some(Shunt::Send(track)) => Some(run.next_pull_of(track, step_state.step) - 1),
            Some(_) => Some(made - 1),
            None if illustration == Some(RouteIllustration::LastPull) => made.checked_sub(1),
            None => step_state.highlights.car.and_then(next_disc),
        };
        let is_reading_on = matches!(
            illustration,
            Some(RouteIllustration::Progress | RouteIllustration::NextTracks)
        );
        Self {
            step_state,
            canvas,
            rows: canvas.down(top..bottom - 4.0 - strip, rows.len(), 76.0),
            columns: Axis::fixed(left..right, pulls.len(), 150.0),
            pulls,
            left,
            top,
            busy,
            done: if is_reading_on { made } else { 0 },
            worths,
        }
    }

    fn headings(&self, rows: &[Row<'_>]) -> Node {
        let (canvas, size, room) = (
            self.canvas,
            self.canvas.type_size(),
            self.columns.pitch - 4.0,
        );
        let words = |x: f64, line: f64, whole: Message, short: &str| {
            let whole = whole.to_string();
            let text = if size_to_fit(&whole, room, size) >= 10.0 {
                &whole
            } else {
                short
            };
            Some(size_to_fit(text, room, size))
                .filter(|&fitted| fitted >= SMALLEST_TEXT)
                .map(|fitted| Node::text((x, (0.7 + 1.2 * line) * size), fitted, text))
        };
        let mut parts = Vec::new();
        for (index, &pull) in self.pulls.iter().enumerate() {
            let (x, number, track) = (self.columns.middle(index), index + 1, pull.track());
            let (way, sign, colour) = match pull {
                Shunt::Back(_) => (msg!(routes_back), "↺", canvas.theme.muted),
                _ => (msg!(routes_out), "↓", canvas.theme.good),
            };
            parts.extend(
                words(x, 0.0, msg!(phase_pull, number), &number.to_string())
                    .map(|text| text.fill(canvas.theme.ink).bold()),
            );
            parts.extend(
                words(x, 1.0, msg!(heading_track, track), &track.to_string())
                    .map(|text| text.fill(canvas.theme.muted)),
            );
            parts.extend(words(x, 2.0, way, sign).map(|text| text.fill(colour).bold()));
        }
        // A classical scheme gives its routes to the stations.
        let is_by_runs = rows.len() == self.step_state.run.plan.track_count();
        let title = if is_by_runs {
            msg!(routes_runs)
        } else {
            msg!(routes_stations)
        }
        .to_string();
        let title = canvas.caption(
            (6.0, 3.1 * size),
            size_to_fit(&title, self.left - 8.0, size),
            &title,
        );
        parts.extend(
            rows.iter()
                .any(|row| !row.cars.is_empty())
                .then(|| title.left_aligned()),
        );
        Node::group(parts)
    }

    fn radius(&self) -> f64 {
        // In a tight table, the discs close up before they lose their numbers.
        let pitch = self.rows.pitch.min(self.columns.pitch);
        let is_tight = (15.5..22.0).contains(&pitch);
        if is_tight {
            7.3
        } else {
            (0.36 * pitch).within(1.0, 19.0)
        }
    }

    fn body(&self, rows: &[Row<'_>]) -> Node {
        let (styles, train, radius) = (
            self.step_state.styles(),
            self.step_state.train(),
            self.radius(),
        );
        let (mut specks, mut parts) = (Specks::new(styles), Vec::new());
        for index in self
            .rows
            .sampled(2.5)
            .filter(|&index| self.rows.middle(index) > self.top)
        {
            let (row, y) = (&rows[index], self.rows.middle(index));
            let is_lit = match (self.step_state.highlights.car, self.busy) {
                (Some(car), _) => row.has(car),
                (None, Some(pull)) => row.route.contains(&pull),
                _ => true,
            };
            let opacity = if is_lit { 1.0 } else { DIMMED };
            if let Some(&car) = row.cars.first().filter(|_| radius < 4.0) {
                for x in row.route.iter().map(|&pull| self.columns.middle(pull)) {
                    specks.path(train.destination_of(car), opacity).rect(
                        x - 6.0,
                        y - radius,
                        12.0,
                        2.0 * radius,
                    );
                }
            } else {
                parts.push(self.row(row, index, is_lit).opacity(opacity));
            }
        }
        Node::group([specks.into_node(), Node::group(parts)])
    }

    fn row(&self, row: &Row<'_>, index: usize, is_lit: bool) -> Node {
        let (theme, radius, y) = (self.canvas.theme, self.radius(), self.rows.middle(index));
        let size = self.canvas.type_size().min(self.rows.pitch * 0.7);
        let stops = row.route.iter().map(|&pull| (self.columns.middle(pull), y));
        let mut parts = vec![
            Node::line((self.left, y), (self.columns.end(), y))
                .stroke(theme.line, 0.8)
                .dashed(2.0, 4.0),
            Node::from(Path::through(stops)).stroke(theme.ink, 2.0),
            Node::group(row.route.iter().map(|&pull| self.disc(row, pull, y))),
            self.run(row.cars, index),
        ];
        if let Some(worths) = &self.worths {
            let sum = format!(
                "= {}",
                row.route.iter().map(|&pull| worths[pull]).sum::<usize>()
            );
            let size = size_to_fit(&sum, 2.9 * self.canvas.type_size(), size);
            parts.push(
                self.canvas
                    .heading((self.columns.end() + 2.0, y), size, &sum)
                    .left_aligned(),
            );
        }
        parts.extend(
            row.verdict
                .as_ref()
                .map(|verdict| self.verdict(verdict, y, size)),
        );
        let target = self
            .busy
            .filter(|_| is_lit && self.step_state.highlights.car.is_some());
        parts.extend(target.map(|pull| {
            Node::circle((self.columns.middle(pull), y), radius + 4.0).stroke(theme.good, 3.0)
        }));
        Node::group(parts)
    }

    /// It holds the track that the pull empties, or what the pull adds to the route's number.
    fn disc(&self, row: &Row<'_>, pull: usize, y: f64) -> Node {
        let (theme, radius, at) = (
            self.canvas.theme,
            self.radius(),
            (self.columns.middle(pull), y),
        );
        let owner = row
            .cars
            .first()
            .map(|&car| self.step_state.train().destination_of(car));
        let (fill, ink) = owner.map_or((theme.paper, theme.ink), |k| {
            colours(self.step_state.styles(), k)
        });
        let (fill, ink) = if pull < self.done {
            (theme.faded(fill, FADED), theme.muted)
        } else {
            (fill.to_owned(), ink)
        };
        let text = match &self.worths {
            Some(worths) if worths[pull] == 0 => String::new(),
            Some(worths) => format!("+{}", worths[pull]),
            None => self.pulls[pull].track().to_string(),
        };
        let size = size_to_fit(&text, 1.6 * radius, 1.25 * radius);
        let label = (size >= SMALLEST_REMARK && !text.is_empty())
            .then(|| Node::text(at, size, &text).fill(ink).bold());
        let disc = Node::circle(at, radius).fill(&fill).stroke(
            if pull < self.done {
                theme.line
            } else {
                theme.ink
            },
            1.4,
        );
        Node::group([disc].into_iter().chain(label))
    }
}
