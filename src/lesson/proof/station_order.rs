//! The proof of the optimum when the order of the destinations is given. A new lap begins only
//! where it must, so the laps themselves are the proof.

use std::rc::Rc;

use crate::lesson::script::Script;
use crate::scene::{IntervalForm, Picture};
use crate::solve::optimal::Optimum;
use crate::story::{Highlights, Illustration, Phase, Run};
use crate::words::msg;

/// With more laps than this, the marks on their first cars are too many to tell apart.
const MOST_MARKED_LAPS: usize = 12;

/// Returns the proof for a run in station order. `optimum` is that of a free order.
pub(crate) fn of_order(ordered: &Rc<Run>, optimum: &Optimum) -> Script {
    let tracks = ordered.plan.track_count();
    let mut script = Script::new(ordered, msg!(proof_section_laps), &[Picture::Intervals]);
    script.at_plan(ordered).in_form(IntervalForm::Laps);
    script.say(msg!(proof_laps, tracks), Highlights::default());
    explain_laps(&mut script, ordered, optimum);
    explain_whole_tracks(&mut script, ordered);
    script
}

/// Shows why a new lap must begin, and then how many more laps the order takes than a free one.
pub(in crate::lesson) fn explain_laps(script: &mut Script, ordered: &Run, optimum: &Optimum) {
    let (train, laps) = (ordered.train(), ordered.plan.track_count());
    let last_track_of = |destination| ordered.tracks_of(destination).1;
    let needs_new_lap = |pair: &&[_]| last_track_of(pair[0]) < last_track_of(pair[1]);
    if let Some(&[done, next]) = ordered.plan.order(train).windows(2).find(needs_new_lap) {
        let car = train.first(next);
        script.say(
            msg!(
                beat_new_lap,
                done = train.name(done),
                next = train.name(next)
            ),
            Highlights::showing(Illustration::GoneBy(vec![car])),
        );
        script.annotate(msg!(note_gone_by, name = ordered.styles.label(next), car));
    }

    let (fewest, highlights) = (msg!(beat_fewest_laps, laps), highlight_lap_starts(ordered));
    if optimum.is_proven() {
        let cost = laps.saturating_sub(optimum.plan.track_count());
        script.say(fewest.then(msg!(beat_order_cost, cost)), highlights);
        script.annotate(msg!(note_order_cost, laps, free = laps - cost));
    } else {
        script.say(fewest, highlights);
    }
}

/// Marks each car for which a new lap had to begin.
pub(in crate::lesson) fn highlight_lap_starts(ordered: &Run) -> Highlights {
    let laps = ordered.plan.tracks();
    let cars = if laps.len() <= MOST_MARKED_LAPS {
        laps.iter().skip(1).map(|lap| lap[0]).collect()
    } else {
        Vec::new()
    };
    Highlights::showing(Illustration::GoneBy(cars))
}

/// Explains why a similar puzzle from courses on data structures needs fewer tracks.
pub(in crate::lesson) fn explain_whole_tracks(script: &mut Script, ordered: &Run) {
    script
        .section(Phase::PullOut.title())
        .showing(&[Picture::Yard, Picture::Intervals])
        .in_form(IntervalForm::ByTrack)
        .after(ordered.start_of(Phase::PullOut));
    script.say(msg!(beat_whole_tracks), Highlights::default());
    script.annotate(msg!(note_whole_tracks));
}
