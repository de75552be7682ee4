//! The pictures. Each is a pure function from a step and a time to a tree of SVG elements, which
//! the page mounts and the export writes out. No browser types appear here.

mod canvas;
mod describe;
mod graph;
mod intervals;
pub(crate) mod plot;
pub(crate) mod sketch;
pub(crate) mod svg;
pub(crate) mod theme;
pub(crate) mod yard;

pub(crate) use canvas::{Canvas, Viewport};

use self::svg::Node;
use crate::story::{Moment, Still};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Picture {
    Intervals,
    Graph,
    Yard,
}

/// The reader's choices of what to draw.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Switches {
    /// Bars by track. Unset, they regroup when the method has finished.
    pub by_track: Option<bool>,
    pub transitive: bool,
}

impl Switches {
    pub fn groups_at(self, still: &Still, step: usize) -> bool {
        self.by_track.unwrap_or_else(|| still.run.has_plan_at(step))
    }
}

/// What to draw.
#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub still: &'a Still,
    /// How far the step's motion has come, from 0 to 1.
    pub time: f64,
    pub switches: Switches,
    /// A lower bound's weights, to draw on the interval diagram.
    pub weights: Option<&'a [u32]>,
}

impl Picture {
    pub const ALL: [Self; 3] = [Self::Intervals, Self::Graph, Self::Yard];

    /// As in `data-view` and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Intervals => "intervals",
            Self::Graph => "graph",
            Self::Yard => "yard",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Intervals => "Intervals",
            Self::Graph => "Graph",
            Self::Yard => "Yard",
        }
    }

    pub fn draw(self, scene: Scene<'_>, canvas: Canvas) -> Node {
        let content = match self {
            Self::Intervals => intervals::draw(scene, canvas),
            Self::Graph => graph::draw(scene, canvas),
            Self::Yard => yard::Yard::of(scene).draw(canvas),
        };
        canvas.frame(content)
    }

    /// Where zooming in by button or key leads, as fractions across and down: to where there is most to see.
    pub fn heart(self) -> (f64, f64) {
        if self == Self::Yard { (0.76, 0.42) } else { (0.0, 0.0) }
    }

    /// Whether the picture depends on the time within this step.
    pub fn moves_at(self, still: &Still, switches: Switches) -> bool {
        let has_changed = || still.board.pseudochains != still.before.pseudochains;
        let [was_grouped, is_grouped] =
            [still.step.saturating_sub(1), still.step].map(|step| switches.groups_at(still, step));
        match (self, still.moment()) {
            (Self::Yard, Moment::RollIn(_) | Moment::PullOut(_)) => true,
            (Self::Intervals, Moment::Method(_)) => is_grouped && (!was_grouped || has_changed()),
            (Self::Graph, Moment::Method(_)) => has_changed(),
            _ => false,
        }
    }
}

/// Slow at both ends.
fn eased(time: f64) -> f64 {
    let time = time.clamp(0.0, 1.0);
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

    fn svg(picture: Picture, still: &Still, canvas: Canvas) -> String {
        picture
            .draw(Scene { still, time: 0.6, switches: Switches::default(), weights: None }, canvas)
            .to_svg()
    }

    #[test]
    fn every_step_draws_at_any_size() {
        let sizes = [(640.0, 300.0), (360.0, 420.0), (1.0, 1.0)];
        for (case, train) in small_trains(24).chain([crate::random_train(150, None, 1).unwrap()]).enumerate()
        {
            let run = run(train, Method::ALL[case % 4]);
            for step in 0..=run.last_step() {
                let (still, (width, height)) = (Still::new(&run, step), sizes[step % 3]);
                for picture in Picture::ALL {
                    let svg = svg(picture, &still, canvas(width, height));
                    assert!(
                        !svg.contains("width=\"-") && !svg.contains("height=\"-") && !svg.contains(" r=\"-"),
                        "{svg}"
                    );
                    assert!(!picture.describe(&still).is_empty());
                }
            }
        }
    }

    #[test]
    fn a_picture_of_a_huge_train_stays_small() {
        let run = run(crate::random_train(10_000, None, 1).unwrap(), Method::GreedyPc);
        for step in (0..12).chain((0..run.last_step()).step_by(997)).chain([run.last_step()]) {
            let still = Still::new(&run, step);
            for zoom in [1.0, 8.0, 200.0] {
                let mut canvas = canvas(900.0, 400.0);
                canvas.viewport = Viewport::whole(10_000);
                canvas.viewport.zoom_at(zoom, 0.5, 0.3);
                for picture in Picture::ALL {
                    let svg = svg(picture, &still, canvas);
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
    fn labels_stay_text() {
        let still = Still::new(&run(train("<b>&, x, <b>&"), Method::GreedyPc), 0);
        let svg = svg(Picture::Intervals, &still, canvas(800.0, 300.0));
        assert!(svg.contains("&lt;b&gt;&amp;") && !svg.contains("<b>"));
    }
}
