//! Runs and beats for the chapters on station order and on yards with few tracks.

use std::rc::Rc;

use crate::lesson::script::Script;
use crate::model::Track;
use crate::scene::IntervalForm;
use crate::scene::Picture::Intervals;
use crate::small_yard::position::Shunt;
use crate::small_yard::{Order, Scheme};
use crate::story::{Highlights, Run, YardChoice};
use crate::words::msg;

/// The tracks of the lesson's small yard. Two are the fewest that can sort any train, and the
/// captions say "two".
pub(crate) const SMALL_YARD_TRACKS: usize = 2;

/// Further pulls back get no beats, because they only repeat the idea.
const MOST_PULLS_BACK_SHOWN: usize = 6;

/// Sorts the train of `run` so that its destinations leave in the order of their names. With
/// `None` for `tracks`, the yard has as many tracks as the scheme needs.
pub(crate) fn in_station_order(
    run: &Run,
    tracks: Option<usize>,
    scheme: Option<Scheme>,
) -> Rc<Run> {
    let choice = YardChoice {
        order: Some(Order::Ascending),
        tracks,
        scheme,
    };
    let sorted = choice.run(&run.facts, || {
        Run::new(Rc::clone(&run.facts), run.source, None)
    });
    Rc::new(sorted.expect("two tracks, or a scheme's own, sort any train"))
}

/// Returns a script on the train of `run`, sorted in station order on two tracks.
///
/// `add_beats` gets the script and that new run. If no track has to be pulled back, there is
/// nothing to teach: `add_beats` is not called, and the only beat asks for another train.
pub(crate) fn script_on_two_tracks(run: &Run, add_beats: fn(&mut Script, &Rc<Run>)) -> Script {
    let sorted = in_station_order(run, Some(SMALL_YARD_TRACKS), None);
    let mut script = Script::new(&sorted, msg!(pulls_section_runs), &[Intervals]);
    script.at_plan(&sorted).in_form(IntervalForm::Laps);
    if sorted.pulls_back() {
        add_beats(&mut script, &sorted);
    } else {
        script.say(msg!(beat_two_will_do), Highlights::default());
    }
    script
}

/// Returns the number, counted from 1, and the track of each of the first few pulls back.
pub(crate) fn first_pulls_back(run: &Run) -> impl Iterator<Item = (usize, Track)> {
    (1..)
        .zip(run.pulls())
        .filter(|(_, pull)| matches!(pull, Shunt::Back(_)))
        .map(|(number, pull)| (number, pull.track()))
        .take(MOST_PULLS_BACK_SHOWN)
}
