//! The table of routes: a row per run and a column per pull, with a disc wherever a pull moves a
//! run. If each row is read as a binary number, the numbers rise from row to row. That is what
//! makes the schedule a radix sort.

mod counts;
mod headings;
mod rows;
mod runs;
mod verdicts;

use self::rows::RouteRow;
use super::canvas::Axis;
use super::marks::{FADED, Specks};
use super::svg::{Node, Path};
use super::text::{SMALLEST_REMARK, size_to_fit};
use super::theme::colours;
use super::{Canvas, Within};
use crate::small_yard::position::Shunt;
use crate::story::{Illustration, RouteIllustration, StepState};

/// The opacity of a row that the step is not about.
const DIMMED: f64 = 0.45;
/// With more pulls than this, the routes' numbers are too long to write.
const MOST_NUMBERED_PULLS: usize = 12;
const TALLEST_ROW: f64 = 76.0;
const WIDEST_COLUMN: f64 = 150.0;
/// Thinner rows cannot be told apart, so only some of them are drawn.
const THINNEST_ROW: f64 = 2.5;
/// If the discs would have a smaller radius, a row is drawn as specks.
const SMALLEST_DISC: f64 = 4.0;
/// The radius at which a disc just has room for a digit.
const SMALLEST_NUMBERED_DISC: f64 = 7.3;

/// The geometry of the table.
struct RouteTable<'a> {
    step_state: &'a StepState,
    canvas: Canvas,
    pulls: Vec<Shunt>,
    rows: Axis,
    columns: Axis,
    /// The left edge of the first column. The runs' cars stand left of it.
    left: f64,
    /// The lower edge of the headings.
    top: f64,
    /// The index of the highlighted pull. See `busy_pull`.
    busy: Option<usize>,
    /// The number of pulls whose discs are faded because they are over. It is 0 unless the reader
    /// has to find a run's next pull.
    pulls_done: usize,
    /// The amount that each pull adds to the number of a route, if those numbers are shown.
    place_values: Option<Vec<usize>>,
}

pub(super) fn draw(step_state: &StepState, canvas: Canvas) -> Vec<Node> {
    let (theme, highlights) = (canvas.theme, &step_state.highlights);
    let illustration = match highlights.illustration {
        Some(Illustration::Routes(illustration)) => Some(illustration),
        _ => None,
    };
    if let Some(RouteIllustration::Counts { tracks, runs }) = illustration {
        return counts::draw(tracks, runs, canvas);
    }
    let (rows, pulls) = rows::listed(&step_state.run, illustration);
    let table = RouteTable::new(step_state, illustration, &rows, pulls, canvas);
    // A step about one car rings a single disc instead of highlighting the whole column.
    let highlighted_column = table.busy.filter(|_| highlights.car.is_none()).map(|pull| {
        let columns = table.columns;
        Node::rect(columns.start(pull), 0.0, columns.pitch, table.rows.end()).rounded(6.0)
    });
    // A blank margin hides the rows that have scrolled up under the headings.
    let is_zoomed = canvas.viewport.zoom > 1.0;
    let top_margin = is_zoomed.then(|| Node::rect(0.0, 0.0, canvas.width, table.top));
    let shows_next_tracks = illustration == Some(RouteIllustration::NextTracks);
    let note = highlights.note.as_ref();
    vec![
        Node::group(highlighted_column).fill(theme.marker),
        table.body(&rows),
        Node::group(top_margin).fill(theme.paper).backdrop(),
        table.headings(&rows),
        Node::group(shows_next_tracks.then(|| table.next_tracks(&rows))),
        Node::group(note.map(|note| canvas.footnote(canvas.width / 2.0, note, theme.ink))),
    ]
}

/// Returns what each pull adds to a route's number: 1, 2, 4 and so on. A pull that is on every
/// route does not tell routes apart, so it adds 0.
fn place_values(rows: &[RouteRow<'_>], pulls: usize) -> Vec<usize> {
    let is_on_all = |pull| rows.iter().all(|row| row.route.contains(&pull));
    (0..pulls)
        .map(|pull| if is_on_all(pull) { 0 } else { 1 << pull })
        .collect()
}

/// Returns the index of the pull that the step is about, if there is one.
fn busy_pull(
    step_state: &StepState,
    illustration: Option<RouteIllustration>,
    rows: &[RouteRow<'_>],
) -> Option<usize> {
    let (run, step) = (&step_state.run, step_state.step);
    let pulls_begun = run.pull_at(step);
    match step_state.shunting.shunt {
        // While a car rolls, the step is about the pull that will next empty its track.
        Some(Shunt::Send(track)) => Some(run.next_pull_of(track, step) - 1),
        Some(Shunt::Back(_) | Shunt::Out(_)) => Some(pulls_begun - 1),
        None if illustration == Some(RouteIllustration::LastPull) => pulls_begun.checked_sub(1),
        None => rows::next_pull_of(rows, step_state.highlights.car?, pulls_begun),
    }
}

impl<'a> RouteTable<'a> {
    fn new(
        step_state: &'a StepState,
        illustration: Option<RouteIllustration>,
        rows: &[RouteRow<'_>],
        pulls: Vec<Shunt>,
        canvas: Canvas,
    ) -> Self {
        use RouteIllustration::{NextTracks, Numbered, Offered, Progress};
        let size = canvas.font_size();
        let is_numbered = matches!(illustration, Some(Offered(_) | Numbered))
            && pulls.len() <= MOST_NUMBERED_PULLS;
        let shows_progress = matches!(illustration, Some(Progress | NextTracks));

        // The runs' cars get more of the width if there are only a few columns.
        let has_wide_runs = pulls.len() <= 3 && rows::has_cars(rows);
        let left_share = if has_wide_runs { 0.42 } else { 0.33 };
        let left = (canvas.width * left_share).min(300.0);
        let numbers_width = if is_numbered { 3.0 * size } else { 0.0 };
        let right = canvas.width - 4.0 - numbers_width;

        let top = headings::HEIGHT * size;
        let has_footnote = step_state.highlights.note.is_some();
        let above_footnote = if has_footnote {
            canvas.above_footnote()
        } else {
            canvas
        };
        let mut bottom = above_footnote.height - 4.0;
        if illustration == Some(NextTracks) {
            bottom -= runs::next_tracks_height(canvas);
        }
        Self {
            step_state,
            canvas,
            rows: canvas.rows(top..bottom, rows.len(), TALLEST_ROW),
            columns: Axis::fixed(left..right, pulls.len(), WIDEST_COLUMN),
            left,
            top,
            busy: busy_pull(step_state, illustration, rows),
            pulls_done: if shows_progress {
                step_state.run.pull_at(step_state.step)
            } else {
                0
            },
            place_values: is_numbered.then(|| place_values(rows, pulls.len())),
            pulls,
        }
    }

    /// Returns the radius of a disc.
    fn radius(&self) -> f64 {
        let pitch = self.rows.pitch.min(self.columns.pitch);
        // In this range, the discs keep their size and close up, so that they keep their numbers.
        let is_tight = (15.5..22.0).contains(&pitch);
        if is_tight {
            SMALLEST_NUMBERED_DISC
        } else {
            (0.36 * pitch).within(1.0, 19.0)
        }
    }

    fn body(&self, rows: &[RouteRow<'_>]) -> Node {
        let radius = self.radius();
        let mut specks = Specks::new(self.step_state.styles());
        let mut parts = Vec::new();
        for index in self.rows.sampled(THINNEST_ROW) {
            let (row, y) = (&rows[index], self.rows.middle(index));
            if y <= self.top {
                continue;
            }
            let is_lit = match (self.step_state.highlights.car, self.busy) {
                (Some(car), _) => row.has(car),
                (None, Some(pull)) => row.route.contains(&pull),
                (None, None) => true,
            };
            let opacity = if is_lit { 1.0 } else { DIMMED };
            if radius < SMALLEST_DISC
                && let Some(&car) = row.cars.first()
            {
                let path = specks.path(self.step_state.train().destination_of(car), opacity);
                for &pull in &row.route {
                    path.rect(
                        self.columns.middle(pull) - 6.0,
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

    /// Draws a row in full: its run, its discs joined by a line, and its number or its verdict.
    fn row(&self, row: &RouteRow<'_>, index: usize, is_lit: bool) -> Node {
        let (theme, y) = (self.canvas.theme, self.rows.middle(index));
        let size = self.canvas.font_size().min(self.rows.pitch * 0.7);
        let guide = Node::line((self.left, y), (self.columns.end(), y));
        let stops = row.route.iter().map(|&pull| (self.columns.middle(pull), y));
        let mut parts = vec![
            guide.stroke(theme.line, 0.8).dashed(2.0, 4.0),
            Node::from(Path::through(stops)).stroke(theme.ink, 2.0),
            Node::group(row.route.iter().map(|&pull| self.disc(row, pull, y))),
            self.run(row.cars, index),
        ];
        if let Some(values) = &self.place_values {
            let number: usize = row.route.iter().map(|&pull| values[pull]).sum();
            let text = format!("= {number}");
            let size = size_to_fit(&text, 2.9 * self.canvas.font_size(), size);
            let at = (self.columns.end() + 2.0, y);
            parts.push(self.canvas.heading(at, size, &text).left_aligned());
        }
        if let Some(verdict) = &row.verdict {
            parts.push(self.verdict(verdict, y, size));
        }
        let has_highlighted_car = is_lit && self.step_state.highlights.car.is_some();
        if has_highlighted_car && let Some(pull) = self.busy {
            let ring = Node::circle((self.columns.middle(pull), y), self.radius() + 4.0);
            parts.push(ring.stroke(theme.good, 3.0));
        }
        Node::group(parts)
    }

    /// Draws the disc of one pull in a row, in the colour of the run's first car. It shows the
    /// track that the pull empties, or else what the pull adds to the route's number.
    fn disc(&self, row: &RouteRow<'_>, pull: usize, y: f64) -> Node {
        let (theme, radius) = (self.canvas.theme, self.radius());
        let at = (self.columns.middle(pull), y);
        let (train, styles) = (self.step_state.train(), self.step_state.styles());
        let (fill, ink) = match row.cars.first() {
            Some(&car) => colours(styles, train.destination_of(car)),
            None => (theme.paper, theme.ink),
        };
        let (fill, ink, outline) = if pull < self.pulls_done {
            (theme.faded(fill, FADED), theme.muted, theme.line)
        } else {
            (fill.to_owned(), ink, theme.ink)
        };
        let mut parts = vec![Node::circle(at, radius).fill(&fill).stroke(outline, 1.4)];
        let text = match &self.place_values {
            Some(values) if values[pull] == 0 => return Node::group(parts),
            Some(values) => format!("+{}", values[pull]),
            None => self.pulls[pull].track().to_string(),
        };
        let size = size_to_fit(&text, 1.6 * radius, 1.25 * radius);
        if size >= SMALLEST_REMARK {
            parts.push(Node::text(at, size, &text).fill(ink).bold());
        }
        Node::group(parts)
    }
}
