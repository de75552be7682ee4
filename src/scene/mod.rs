//! The pictures. Each is a pure function from a step and a time to a tree of SVG elements, which
//! the page mounts and the export writes out. No browser types appear here.

mod canvas;
mod circle;
pub(crate) mod collage;
mod describe;
mod drawn_once;
pub(crate) mod export;
mod graph;
mod hardness;
mod interval_graph;
mod intervals;
mod marks;
mod means;
mod overflow;
mod plans;
pub(crate) mod plot;
mod routes;
pub(crate) mod sketch;
mod spread;
pub(crate) mod svg;
mod text;
pub(crate) mod theme;
mod track_rows;
#[cfg(feature = "web")]
pub(crate) mod trade_off;
mod viewport;
mod within;
mod worst_case;
pub(crate) mod yard;

pub(crate) use canvas::{Canvas, Grip};
pub(crate) use drawn_once::DrawnOnce;
#[cfg_attr(not(feature = "web"), allow(unused_imports))]
pub(crate) use graph::GraphPart;
pub(crate) use graph::MOST_WITH_ARCS;
pub(crate) use viewport::Viewport;
pub(crate) use within::Within;

use self::svg::Node;
use crate::solve::trace::Step;
use crate::story::{Highlights, Illustration, MOST_LEGIBLE_NODES, Moment, StepState};
use crate::words::{Message, msg};

/// One of the pictures on the stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Picture {
    Intervals,
    Graph,
    /// The table of routes. Where cars go over the hump more than once, it replaces the graph as
    /// soon as there is a plan.
    Routes,
    Yard,
}

/// The forms of the interval picture, which differ in what a row stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum IntervalForm {
    ByDestination,
    ByTrack,
    /// The paper's Figure 1: the train written out once per track.
    Laps,
}

/// The choices of what to draw. A choice that is `None` follows the step, so the picture changes by
/// itself when the method has finished.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(
    clippy::struct_excessive_bools,
    reason = "each choice is independent of the others"
)]
pub(crate) struct Switches {
    pub form: Option<IntervalForm>,
    /// Whether the graph has a row per pseudochain instead of one line.
    pub rows: Option<bool>,
    /// Whether a small graph stands on a ring instead of that line.
    pub ring: bool,
    /// Whether the graph also shows the black arcs that follow from other black arcs.
    pub transitive: bool,
    /// Whether, during a pass, the graph shows only the growing pseudochain and the triple that is
    /// tried. Only scripts set this.
    pub path: bool,
    /// Whether the yard says why a car takes its track. This suits only a plan with no split, and
    /// only scripts set it.
    pub reasons: bool,
}

impl Switches {
    /// Returns the chosen form of the interval picture, or else the one that suits `step`.
    pub fn form_at(self, step_state: &StepState, step: usize) -> IntervalForm {
        let run = &step_state.run;
        let suitable = if run.walks_at(step) {
            IntervalForm::Laps
        } else if run.has_plan_at(step) {
            IntervalForm::ByTrack
        } else {
            IntervalForm::ByDestination
        };
        self.form.unwrap_or(suitable)
    }

    pub fn has_rows_at(self, step_state: &StepState, step: usize) -> bool {
        self.rows
            .unwrap_or_else(|| step_state.run.has_plan_at(step))
    }
}

/// A step, a time within it, and the choices of what to draw.
#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub step_state: &'a StepState,
    /// How far the step's motion has come, from 0 to 1.
    pub time: f64,
    pub switches: Switches,
}

impl<'a> Scene<'a> {
    /// Returns the scene in which the step's motion has ended.
    pub fn at_rest(step_state: &'a StepState, switches: Switches) -> Self {
        Self {
            step_state,
            time: 1.0,
            switches,
        }
    }
}

impl Picture {
    /// The pictures that have a place of their own on the stage. `Routes` shares the graph's.
    pub const ALL: [Self; 3] = [Self::Intervals, Self::Graph, Self::Yard];

    /// Returns the picture that is shown in this picture's place at the given step.
    pub fn at(self, step_state: &StepState) -> Self {
        let has_routes = step_state.run.pulls_back() && step_state.run.has_plan_at(step_state.step);
        let is_about_routes = matches!(
            step_state.highlights.illustration,
            Some(Illustration::Routes(_))
        );
        match self {
            Self::Graph | Self::Routes if has_routes || is_about_routes => Self::Routes,
            Self::Routes => Self::Graph,
            other => other,
        }
    }

    /// Returns the member of `ALL` whose place on the stage this picture takes.
    pub fn slot(self) -> Self {
        if self == Self::Routes {
            Self::Graph
        } else {
            self
        }
    }

    /// Returns the name that `data-view` and links use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Intervals => "intervals",
            Self::Graph => "graph",
            Self::Routes => "routes",
            Self::Yard => "yard",
        }
    }

    /// Finds the member of `ALL` that has this name.
    pub fn find(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|picture| picture.name() == name)
    }

    pub fn title(self) -> Message {
        match self {
            Self::Intervals => msg!(picture_intervals),
            Self::Graph => msg!(picture_graph),
            Self::Routes => msg!(picture_routes),
            Self::Yard => msg!(picture_yard),
        }
    }

    /// Draws the picture as a whole `<svg>` element. Some illustrations replace the intervals.
    pub fn draw(self, scene: Scene<'_>, canvas: Canvas) -> Node {
        self.draw_frame(scene, canvas, &DrawnOnce::default())
    }

    /// Works like `draw`, for one of the frames of an animation.
    pub fn draw_frame(self, scene: Scene<'_>, mut canvas: Canvas, drawn_once: &DrawnOnce) -> Node {
        let step_state = scene.step_state;
        // The pointer rests on a destination that the reader has just chosen. The triple that this
        // brings up must not fade for that.
        let highlights = &step_state.highlights;
        if highlights.triple.is_some() {
            canvas.focus = canvas.focus.filter(|k| !highlights.chosen.contains(k));
        }
        let with_note = |mut parts: Vec<Node>| {
            let footnote = |note| canvas.footnote(canvas.width / 2.0, note, canvas.theme.ink);
            parts.extend(highlights.note.as_ref().map(footnote));
            parts
        };
        let content = match (self, &step_state.highlights.illustration) {
            (Self::Intervals, Some(Illustration::Circle(illustration))) => {
                circle::draw(step_state, illustration, canvas)
            }
            (Self::Intervals, Some(Illustration::Overflow(weights))) => {
                overflow::draw(step_state, weights, canvas.unzoomed())
            }
            (Self::Intervals, Some(Illustration::Means)) => means::draw(canvas),
            (Self::Intervals, Some(Illustration::Plans(comparison))) => {
                with_note(plans::draw(step_state, comparison, canvas))
            }
            (Self::Intervals, Some(Illustration::WorstCase(illustration))) => {
                with_note(worst_case::draw(step_state, *illustration, canvas))
            }
            (Self::Intervals, Some(Illustration::Hardness(illustration))) => {
                with_note(hardness::draw(scene, illustration, canvas))
            }
            (Self::Intervals, _) => intervals::draw(scene, canvas),
            (Self::Graph, Some(Illustration::IntervalGraph)) => {
                interval_graph::draw(step_state, canvas)
            }
            (Self::Graph, _) => graph::draw(scene, canvas, drawn_once),
            (Self::Routes, _) => routes::draw(step_state, canvas),
            (Self::Yard, _) => yard::draw(scene, canvas, drawn_once),
        };
        canvas.frame(content)
    }

    /// Returns whether the picture is known to be the same at both steps, so that the page need not
    /// draw it again. The graph does not change while cars move in the yard, and those moves are
    /// most of a long train's steps.
    pub fn is_alike_in(self, one: &StepState, other: &StepState) -> bool {
        let is_shunt = |step_state: &StepState| matches!(step_state.moment, Moment::Shunt(_));
        let without_car = |step_state: &StepState| Highlights {
            car: None,
            ..step_state.highlights.clone()
        };
        if one == other {
            return true;
        }
        let are_shunts_of_one_run = one.run == other.run && is_shunt(one) && is_shunt(other);
        self == Self::Graph && are_shunts_of_one_run && without_car(one) == without_car(other)
    }

    /// Returns whether the picture depends on the time within this step.
    pub fn moves_at(self, step_state: &StepState, switches: Switches) -> bool {
        let has_changed = || step_state.method_state.pseudochains != step_state.before.pseudochains;
        let steps = [step_state.step.saturating_sub(1), step_state.step];
        let illustration = step_state.highlights.illustration.as_ref();
        match (self, step_state.moment) {
            (Self::Intervals, _) if illustration.is_some_and(Illustration::moves) => true,
            (Self::Graph, _) if graph::shows_path(step_state, switches) => false,
            (Self::Yard, Moment::Shunt(_)) => true,
            (Self::Intervals, Moment::Method(_)) => {
                let [earlier, form] = steps.map(|step| switches.form_at(step_state, step));
                form == IntervalForm::ByTrack && (earlier != form || has_changed())
            }
            (Self::Graph, Moment::Method(_)) => {
                let [had_rows, has_rows] = steps.map(|step| switches.has_rows_at(step_state, step));
                // A crowded line has too many arcs to draw them anew for each frame.
                let is_crowded_line = !has_rows
                    && (MOST_LEGIBLE_NODES + 1..=MOST_WITH_ARCS)
                        .contains(&step_state.train().destination_count());
                let is_pruning = step_state.moment == Moment::Method(Step::Prune);
                !is_crowded_line && (had_rows != has_rows || has_changed() || is_pruning)
            }
            _ => false,
        }
    }
}

/// Maps a time from 0 to 1 to a progress from 0 to 1 that starts and ends slowly (smoothstep).
fn eased(time: f64) -> f64 {
    let time = time.within(0.0, 1.0);
    time * time * (3.0 - 2.0 * time)
}

/// Interpolates linearly: a `fraction` of 0 gives `from`, and 1 gives `to`.
pub(crate) fn between(from: f64, to: f64, fraction: f64) -> f64 {
    from + (to - from) * fraction
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Triple;
    use crate::solve::Method;
    use crate::story::Phase;
    use crate::testing::{canvas, run, small_trains, train};

    fn svg(picture: Picture, step_state: &StepState, canvas: Canvas) -> String {
        picture
            .draw(
                Scene {
                    step_state,
                    time: 0.6,
                    switches: Switches::default(),
                },
                canvas,
            )
            .to_svg()
    }

    #[test]
    fn every_step_draws_at_any_size() {
        let sizes = [(640.0, 300.0), (360.0, 420.0), (1.0, 1.0)];
        let trains = small_trains(24).chain([crate::random_train(150, None, 1).unwrap()]);
        for (case, train) in trains.enumerate() {
            let run = run(train, Method::ALL[case % Method::ALL.len()]);
            for step in 0..=run.last_step() {
                let step_state = StepState::new(&run, step);
                let (width, height) = sizes[step % 3];
                for picture in Picture::ALL {
                    // `write_number` panics on a number that is not finite.
                    let svg = svg(picture, &step_state, canvas(width, height));
                    let context = format!("{picture:?}, case {case}, step {step}");
                    for length in ["width", "height", " r", "font-size"] {
                        assert!(!svg.contains(&format!("{length}=\"-")), "{context}: {svg}");
                    }
                    if step % 3 == 0 && run.train().car_count() <= 30 {
                        assert!(svg.contains("data-destination"), "{context} is empty");
                    }
                    assert!(!picture.describe(&step_state).to_string().is_empty());
                }
            }
        }
    }

    #[test]
    fn a_picture_that_is_said_to_be_alike_is_drawn_and_described_alike() {
        let mut alike_count = 0;
        for train in small_trains(24).chain([crate::random_train(150, None, 1).unwrap()]) {
            let run = run(train, Method::GreedyPc);
            let step_states: Vec<_> = (0..=run.last_step())
                .map(|step| StepState::new(&run, step))
                .collect();
            for (pair, picture) in step_states
                .windows(2)
                .flat_map(|pair| Picture::ALL.map(|picture| (pair, picture)))
            {
                if picture.is_alike_in(&pair[0], &pair[1]) {
                    let shown = |step_state| {
                        (
                            svg(picture, step_state, canvas(640.0, 300.0)),
                            picture.describe(step_state),
                        )
                    };
                    assert_eq!(shown(&pair[0]), shown(&pair[1]));
                    alike_count += 1;
                }
            }
        }
        assert!(alike_count > 300, "{alike_count}");
    }

    #[test]
    fn a_picture_of_a_huge_train_stays_small() {
        let run = run(
            crate::random_train(10_000, None, 1).unwrap(),
            Method::GreedyPc,
        );
        for step in (0..12)
            .chain((0..run.last_step()).step_by(997))
            .chain([run.last_step()])
        {
            let step_state = StepState::new(&run, step);
            for zoom in [1.0, 8.0, 200.0] {
                let mut canvas = canvas(900.0, 400.0);
                canvas.viewport = Viewport::whole(10_000);
                canvas.viewport.zoom_at(zoom, 0.5, 0.3);
                for picture in Picture::ALL {
                    let svg = svg(picture, &step_state, canvas);
                    assert!(
                        svg.matches('<').count() < 4000 && svg.len() < 600_000,
                        "{picture:?} at step {step}, zoom {zoom}: {}",
                        svg.len()
                    );
                }
            }
        }
    }

    #[test]
    fn up_to_100_destinations_the_graph_has_its_arcs_and_names_what_a_step_is_about() {
        for cars in [100, 300, 450] {
            let run = run(
                crate::random_train(cars, None, 1).unwrap(),
                Method::GreedyPc,
            );
            assert!((27..=100).contains(&run.train().destination_count()));
            for step in run.start_of(Phase::Algorithm) - 1..run.start_of(Phase::RollIn) - 1 {
                let step_state = StepState::new(&run, step);
                let scene = Scene::at_rest(&step_state, Switches::default());
                let graph = Picture::Graph.draw(scene, canvas(440.0, 360.0));
                let blue_arcs_in = |group: &&Node| {
                    let is_blue = group.attribute("data-arc") == Some("blue");
                    let shafts = group.children[0].attribute("d").unwrap();
                    u64::from(is_blue) * shafts.matches('M').count() as u64
                };
                let drawn: u64 = graph.all_with("data-still")[0]
                    .all_with("data-arc")
                    .iter()
                    .map(blue_arcs_in)
                    .sum();
                assert_eq!(drawn, run.facts.counts.blue, "{cars} cars, step {step}");

                let members = step_state
                    .highlights
                    .triple
                    .into_iter()
                    .flat_map(Triple::members);
                let ends = step_state.open_ends().into_iter().flat_map(<[_; 2]>::from);
                let texts = graph.all_with("font-size");
                for k in members.chain(ends) {
                    let is_label =
                        |text: &&&Node| text.text.as_deref() == Some(run.styles.label(k));
                    let size = texts
                        .iter()
                        .find(is_label)
                        .and_then(|text| text.attribute("font-size"));
                    assert!(size.unwrap().parse::<f64>().unwrap() >= 16.0, "step {step}");
                }
            }
        }
    }

    #[test]
    fn labels_stay_text() {
        let step_state = StepState::new(&run(train("<b>&, x, <b>&"), Method::GreedyPc), 0);
        let svg = svg(Picture::Intervals, &step_state, canvas(800.0, 300.0));
        assert!(svg.contains("&lt;b&gt;&amp;") && !svg.contains("<b>"));
    }
}
