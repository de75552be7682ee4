//! "Why not fewer pulls?": the routes that some pulls offer, counted against the runs.

use std::rc::Rc;

use super::proof::lap_breaks;
use super::script::Script;
use crate::scene::{Form, Picture};
use crate::small_yard::fewest_pulls;
use crate::small_yard::routes::Rotation;
use crate::solve::optimal::Optimum;
use crate::story::{Highlights, RouteIllustration, Run, Source};
use crate::words::{Message, msg};

/// More routes than this are counted, not listed.
const MOST_LISTED: usize = 40;
/// No train has so many runs that more tracks would save a pull.
const MOST_USEFUL_TRACKS: usize = 64;

/// For a `run` in a yard of `tracks` tracks, or of as many as it wants.
pub(crate) fn script(run: &Rc<Run>, optimum: &Optimum, tracks: Option<usize>) -> Script {
    let mut script = Script::new(run, msg!(pulls_section_runs), &[Picture::Intervals]);
    write(&mut script, run, optimum, tracks);
    script
}

pub(super) fn write(script: &mut Script, run: &Rc<Run>, optimum: &Optimum, tracks: Option<usize>) {
    let is_ordered = run.source == Source::Ordered;
    let best = || Run::optimal(&run.facts, optimum.plan.clone());
    let (fewest, runs) = if is_ordered {
        (Rc::clone(run), run.plan.track_count())
    } else {
        (best(), optimum.lower_bound)
    };
    let tracks = tracks.unwrap_or(usize::MAX).min(MOST_USEFUL_TRACKS);
    let (pulls, least) = (
        run.pull_at(run.last_step()),
        fewest_pulls(runs, tracks).unwrap_or(1),
    );

    let lead = if is_ordered {
        msg!(pulls_runs_ordered, runs)
    } else {
        msg!(pulls_runs_free, runs)
    };
    script
        .section(msg!(pulls_section_runs))
        .showing(&[Picture::Intervals])
        .at_plan(&fewest)
        .in_form(Form::Laps);
    script.say(lead.then(msg!(pulls_own_route)), lap_breaks(&fewest));
    script.annotate(msg!(note_own_route, runs = fewest.plan.track_count()));
    script
        .section(msg!(pulls_section_routes))
        .showing(&[Picture::Routes]);
    if least > 1 {
        if fewest.plan.track_count() == runs && runs <= MOST_LISTED {
            let rotation = Rotation::with_most_routes(tracks, least - 1);
            let too_few = msg!(
                pulls_listed,
                pulls = least - 1,
                routes = rotation.routes().len(),
                runs
            );
            script.say(
                too_few,
                Highlights::showing(RouteIllustration::TooFew(rotation)),
            );
        }
        let (count, counts) = count_routes(tracks, runs);
        script.say(count, counts);
    }
    let verdict = if pulls == least {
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
        .at_plan(run)
        .say(verdict, Highlights::default());
    script.annotate(msg!(note_pulls_needed, least, pulls));
}

/// How many pulls it takes until there is a route for each run.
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
