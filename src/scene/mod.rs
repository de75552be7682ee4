//! The pictures. Each is a pure function from a step and a time to a tree of SVG elements, which
//! the page mounts and the export writes out. No browser types appear here.

mod canvas;
mod circle;
mod describe;
mod graph;
mod intervals;
mod marks;
mod means;
mod overflow;
pub(crate) mod plot;
mod routes;
pub(crate) mod sketch;
pub(crate) mod svg;
mod text;
pub(crate) mod theme;
pub(crate) mod trade_off;
mod viewport;
mod within;
pub(crate) mod yard;

pub(crate) use canvas::{Canvas, Grip};
pub(crate) use viewport::Viewport;
pub(crate) use within::Within;

use self::svg::Node;
use crate::solve::trace::Step;
use crate::story::{Highlights, Illustration, Moment, StepState};
use crate::words::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Picture {
    Intervals,
    Graph,
    /// Where cars go over the hump again, it takes the graph's place once there is a plan.
    Routes,
    Yard,
}

/// The forms of the interval picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    ByDestination,
    ByTrack,
    /// The paper's Figure 1: the train written out once per track.
    Laps,
}

/// The choices of what to draw. Those unset change by themselves when the method has finished.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Switches {
    pub form: Option<Form>,
    /// The graph as a row per pseudochain, not as a ring.
    pub rows: Option<bool>,
    pub transitive: bool,
    /// In a pass, the graph as the growing path and the triple that is tried. Only scripts set it.
    pub path: bool,
    /// The yard says why a car takes its track, for a plan with no split. Only scripts set it.
    pub reasons: bool,
}

impl Switches {
    pub fn form_at(self, step_state: &StepState, step: usize) -> Form {
        let run = &step_state.run;
        self.form.unwrap_or(match run.has_plan_at(step) {
            _ if run.walks_at(step) => Form::Laps,
            true => Form::ByTrack,
            false => Form::ByDestination,
        })
    }

    pub fn has_rows_at(self, step_state: &StepState, step: usize) -> bool {
        self.rows
            .unwrap_or_else(|| step_state.run.has_plan_at(step))
    }
}

/// What to draw.
#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub step_state: &'a StepState,
    /// How far the step's motion has come, from 0 to 1.
    pub time: f64,
    pub switches: Switches,
}

impl<'a> Scene<'a> {
    pub fn at_rest(step_state: &'a StepState, switches: Switches) -> Self {
        Self {
            step_state,
            time: 1.0,
            switches,
        }
    }
}

impl Picture {
    pub const ALL: [Self; 3] = [Self::Intervals, Self::Graph, Self::Yard];

    /// The picture that stands in this one's place at this step.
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

    /// The one of `ALL` whose place this picture takes.
    pub fn slot(self) -> Self {
        if self == Self::Routes {
            Self::Graph
        } else {
            self
        }
    }

    /// As in `data-view` and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Intervals => "intervals",
            Self::Graph => "graph",
            Self::Routes => "routes",
            Self::Yard => "yard",
        }
    }

    pub fn title(self) -> Message {
        match self {
            Self::Intervals => msg!(picture_intervals),
            Self::Graph => msg!(picture_graph),
            Self::Routes => msg!(picture_routes),
            Self::Yard => msg!(picture_yard),
        }
    }

    pub fn draw(self, scene: Scene<'_>, canvas: Canvas) -> Node {
        let step_state = scene.step_state;
        let content = match (self, &step_state.highlights.illustration) {
            (Self::Intervals, Some(Illustration::Circle(illustration))) => {
                circle::draw(step_state, illustration, canvas)
            }
            (Self::Intervals, Some(Illustration::Overflow(weights))) => {
                overflow::draw(step_state, weights, canvas.unzoomed())
            }
            (Self::Intervals, Some(Illustration::Means)) => means::draw(canvas),
            (Self::Intervals, _) => intervals::draw(scene, canvas),
            (Self::Graph, _) => graph::draw(scene, canvas),
            (Self::Routes, _) => routes::draw(step_state, canvas),
            (Self::Yard, _) => {
                let yard = yard::Yard {
                    shows_reasons: scene.switches.reasons,
                    ..yard::Yard::of(step_state, scene.time)
                };
                match &step_state.highlights.yard_note {
                    Some(note) => {
                        let mut parts = yard.draw(canvas.above_footnote());
                        parts.push(canvas.footnote(canvas.width / 2.0, note, canvas.theme.ink));
                        parts
                    }
                    None => yard.draw(canvas),
                }
            }
        };
        canvas.frame(content)
    }

    /// Where zooming in by button or key leads, as fractions across and down: to where there is most to see.
    pub fn heart(self) -> (f64, f64) {
        if self == Self::Yard {
            (0.0, 0.3)
        } else {
            (0.0, 0.0)
        }
    }

    /// Whether it is known to be the same in both stills. The graph rests while the yard works, which
    /// is for most of a long train's steps.
    pub fn is_alike_in(self, one: &StepState, other: &StepState) -> bool {
        let rests = |step_state: &StepState| matches!(step_state.moment, Moment::Shunt(_));
        let lit = |step_state: &StepState| Highlights {
            car: None,
            ..step_state.highlights.clone()
        };
        one == other
            || (self == Self::Graph
                && one.run == other.run
                && rests(one)
                && rests(other)
                && lit(one) == lit(other))
    }

    /// Whether the picture depends on the time within this step.
    pub fn moves_at(self, step_state: &StepState, switches: Switches) -> bool {
        let has_changed = || step_state.method_state.pseudochains != step_state.before.pseudochains;
        let steps = [step_state.step.saturating_sub(1), step_state.step];
        match (self, step_state.moment) {
            (Self::Graph, _) if graph::shows_path(step_state, switches) => false,
            (Self::Yard, Moment::Shunt(_)) | (Self::Graph, Moment::Method(Step::Prune)) => true,
            (Self::Intervals, Moment::Method(_)) => {
                let [earlier, form] = steps.map(|step| switches.form_at(step_state, step));
                form == Form::ByTrack && (earlier != form || has_changed())
            }
            (Self::Graph, Moment::Method(_)) => {
                let [had_rows, has_rows] = steps.map(|step| switches.has_rows_at(step_state, step));
                had_rows != has_rows || has_changed()
            }
            _ => false,
        }
    }
}

/// Slow at both ends.
fn eased(time: f64) -> f64 {
    let time = time.within(0.0, 1.0);
    time * time * (3.0 - 2.0 * time)
}

fn between(from: f64, to: f64, fraction: f64) -> f64 {
    from + (to - from) * fraction
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Method;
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
        for (case, train) in small_trains(24)
            .chain([crate::random_train(150, None, 1).unwrap()])
            .enumerate()
        {
            let run = run(train, Method::ALL[case % Method::ALL.len()]);
            for step in 0..=run.last_step() {
                let (step_state, (width, height)) = (StepState::new(&run, step), sizes[step % 3]);
                for picture in Picture::ALL {
                    let svg = svg(picture, &step_state, canvas(width, height));
                    assert!(
                        !svg.contains("width=\"-")
                            && !svg.contains("height=\"-")
                            && !svg.contains(" r=\"-"),
                        "{svg}"
                    );
                    assert!(!picture.describe(&step_state).to_string().is_empty());
                }
            }
        }
    }

    #[test]
    fn a_picture_that_is_said_to_be_alike_is_drawn_and_described_alike() {
        let mut spared = 0;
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
                    spared += 1;
                }
            }
        }
        assert!(spared > 300, "{spared}");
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
    fn up_to_100_destinations_a_pass_shows_its_path_and_the_arcs_on_offer() {
        let mut with_offers = 0;
        for cars in [100, 300, 450] {
            let run = run(
                crate::random_train(cars, None, 1).unwrap(),
                Method::GreedyPc,
            );
            assert!((27..=100).contains(&run.train().destination_count()));
            for step_state in (0..run.last_step())
                .map(|step| StepState::new(&run, step))
                .filter(StepState::is_in_pass)
            {
                let svg = svg(Picture::Graph, &step_state, canvas(440.0, 360.0));
                let on_path = step_state
                    .method_state
                    .pseudochains
                    .last()
                    .unwrap()
                    .members()
                    .count();
                let has = |k: crate::Destination| {
                    svg.contains(&format!("data-destination=\"{}\"", k.index()))
                };
                assert!(
                    step_state
                        .open_ends()
                        .is_none_or(|(first, last)| has(first) && has(last))
                );
                if let Some(next) = step_state.offers().first() {
                    assert!(next.members().into_iter().all(has));
                    assert!(svg.matches("data-arc=\"blue\"").count() > on_path.min(7));
                    with_offers += 1;
                }
            }
        }
        assert!(with_offers > 5, "{with_offers}");
    }

    #[test]
    fn labels_stay_text() {
        let step_state = StepState::new(&run(train("<b>&, x, <b>&"), Method::GreedyPc), 0);
        let svg = svg(Picture::Intervals, &step_state, canvas(800.0, 300.0));
        assert!(svg.contains("&lt;b&gt;&amp;") && !svg.contains("<b>"));
    }
}
