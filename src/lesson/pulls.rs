//! The script that answers "Why not fewer pulls?". Each run needs a route of its own, so the
//! script counts how many routes a number of pulls offers.

use std::rc::Rc;

use super::proof::highlight_lap_starts;
use super::script::Script;
use crate::scene::{IntervalForm, Picture};
use crate::small_yard::fewest_pulls;
use crate::small_yard::routes::Rotation;
use crate::solve::optimal::Optimum;
use crate::story::{Highlights, RouteIllustration, Run, Source};
use crate::words::{Message, msg};

/// With more runs than this, the picture has no room to list the routes, so they are only counted.
const MOST_LISTED_RUNS: usize = 40;
/// No train has so many runs that more tracks than this would save a pull.
const MOST_USEFUL_TRACKS: usize = 64;

/// Returns the proof for `run` in a yard of `tracks` tracks. `None` means any number of tracks.
pub(crate) fn script(run: &Rc<Run>, optimum: &Optimum, tracks: Option<usize>) -> Script {
    let mut script = Script::new(run, msg!(pulls_section_runs), &[Picture::Intervals]);
    add_proof(&mut script, run, optimum, tracks);
    script
}

/// Adds the beats of the proof to an existing script.
pub(super) fn add_proof(
    script: &mut Script,
    run: &Rc<Run>,
    optimum: &Optimum,
    tracks: Option<usize>,
) {
    // `runs` is a lower bound on the runs of the outgoing train. `best` has the fewest known.
    let (best, runs, introduction) = if run.source == Source::Ordered {
        let runs = run.plan.track_count();
        (Rc::clone(run), runs, msg!(pulls_runs_ordered, runs))
    } else {
        let runs = optimum.lower_bound;
        let best = Run::optimal(&run.facts, optimum.plan.clone());
        (best, runs, msg!(pulls_runs_free, runs))
    };
    script
        .section(msg!(pulls_section_runs))
        .showing(&[Picture::Intervals])
        .at_plan(&best)
        .in_form(IntervalForm::Laps);
    script.say(
        introduction.then(msg!(pulls_own_route)),
        highlight_lap_starts(&best),
    );
    script.annotate(msg!(note_own_route, runs = best.plan.track_count()));

    let tracks = tracks.unwrap_or(usize::MAX).min(MOST_USEFUL_TRACKS);
    let least = fewest_pulls(runs, tracks).unwrap_or(1);
    script
        .section(msg!(pulls_section_routes))
        .showing(&[Picture::Routes]);
    if least > 1 {
        if best.plan.track_count() == runs && runs <= MOST_LISTED_RUNS {
            list_too_few_routes(script, tracks, least - 1, runs);
        }
        let (caption, highlights) = count_routes(tracks, runs);
        script.say(caption, highlights);
    }
    state_result(script, run, least);
}

fn list_too_few_routes(script: &mut Script, tracks: usize, pulls: usize, runs: usize) {
    let rotation = Rotation::with_most_routes(tracks, pulls);
    script.say(
        msg!(pulls_listed, pulls, routes = rotation.routes().len(), runs),
        Highlights::showing(RouteIllustration::TooFew(rotation)),
    );
}

/// Compares the pulls of `run` with their lower bound, `least`.
fn state_result(script: &mut Script, run: &Rc<Run>, least: usize) {
    let pulls = run.pull_at(run.last_step());
    let comparison = if pulls == least {
        msg!(pulls_optimal, pulls)
    } else {
        msg!(pulls_open, pulls, least)
    };
    let pictures: &[_] = if run.pulls_back() {
        &[Picture::Routes]
    } else {
        &[Picture::Intervals]
    };
    script
        .section(msg!(proof_section_result))
        .showing(pictures)
        .at_plan(run);
    script.say(comparison, Highlights::default());
    script.annotate(msg!(note_pulls_needed, least, pulls));
}

/// Returns a caption and highlights that count the routes of 1, 2, 3 … pulls, until each run has
/// a route.
pub(super) fn count_routes(tracks: usize, runs: usize) -> (Message, Highlights) {
    let least = fewest_pulls(runs, tracks).unwrap_or(1);
    let rule = if least > tracks {
        msg!(pulls_counted, tracks)
    } else {
        msg!(pulls_doubled)
    };
    (
        rule.then(msg!(pulls_least, least, runs)),
        Highlights::showing(RouteIllustration::Counts { tracks, runs }),
    )
}
