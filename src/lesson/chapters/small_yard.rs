//! The scripts of the lesson's second part, which goes beyond the paper.

use std::rc::Rc;

use crate::lesson::script::Script;
use crate::lesson::{proof, pulls};
use crate::scene::Form;
use crate::scene::Picture::{Intervals, Routes, Yard};
use crate::small_yard::position::Shunt;
use crate::small_yard::{Order, Scheme};
use crate::solve::optimal::Optimum;
use crate::story::{Moment, Phase, Run, Spotlight, YardChoice};
use crate::words::msg;

/// The stations lie along the line in the order of their names.
fn in_line_order(run: &Run, tracks: Option<usize>, scheme: Option<Scheme>) -> Rc<Run> {
    let choice = YardChoice { order: Some(Order::Ascending), tracks, scheme };
    Rc::new(choice.run(&run.study, run.source, None).expect("two tracks, or a scheme's own, sort any train"))
}

pub(super) fn station_order(free: &Rc<Run>, optimum: &Optimum) -> Script {
    let (train, ordered) = (free.train(), in_line_order(free, None, None));
    let fewest = free.plan.track_count();
    let mut script = Script::new(free, msg!(section_any_order), &[Intervals]);
    script.at_plan(free).in_form(Form::Laps);
    script.say_of_all(
        msg!(beat_free_order, tracks = fewest, order = train.names(&free.plan.order(train))),
        Spotlight::default(),
    );

    let order = ordered.plan.order(train);
    script.section(msg!(method_ordered)).at_plan(&ordered);
    script.say_of_all(msg!(beat_line_order, order = train.names(&order)), Spotlight::default());
    proof::why_so_many_laps(&mut script, &ordered, optimum);
    script.section(Phase::PullOut.title()).showing(&[Yard, Intervals]).in_form(Form::ByTrack);
    script.at(ordered.start_of(Phase::PullOut) - 1).say(msg!(beat_rows_are_tracks), Spotlight::default());
    script.replay(ordered.last_step(), None);
    script
}

pub(super) fn over_again(run: &Rc<Run>, _: &Optimum) -> Script {
    let small = in_line_order(run, Some(2), None);
    let runs = small.plan.track_count();
    let mut script = Script::new(&small, msg!(pulls_section_runs), &[Intervals]);
    script.at_plan(&small).in_form(Form::Laps);
    if !small.pulls_back() {
        script.say(msg!(beat_two_will_do), Spotlight::default());
        return script;
    }
    script.say(msg!(beat_runs, runs), Spotlight::default());
    script
        .showing(&[Routes, Yard])
        .say(msg!(beat_routes, pulls = small.pull_at(small.last_step())), Spotlight::default());
    script.showing(&[Yard, Routes]).replay_yard(&|moment, is_first| match moment {
        Moment::Shunt(Shunt::Send(_)) if is_first => Some(msg!(beat_follow_route)),
        Moment::Shunt(Shunt::Out(_)) => Some(msg!(beat_last_pull)),
        _ => None,
    });
    script
}

pub(super) fn schemes(run: &Rc<Run>, optimum: &Optimum) -> Script {
    let mut script = Script::new(run, msg!(scheme_triangular), &[Routes, Yard]);
    let mut tracks = None;
    for (scheme, lead) in [
        (Scheme::Triangular, msg!(beat_triangular)),
        (Scheme::Geometric, msg!(beat_geometric)),
        (Scheme::FewestPulls, msg!(beat_radix)),
    ] {
        // The radix sort gets the same yard as the geometric scheme before it.
        let sorted = in_line_order(run, tracks.filter(|_| scheme == Scheme::FewestPulls), Some(scheme));
        tracks = Some(sorted.extent.tracks.max(2));
        let (pulls, rolls) = (sorted.pull_at(sorted.last_step()), sorted.rolls());
        let figures = msg!(beat_figures, tracks = sorted.extent.tracks, pulls, rolls);
        script
            .section(scheme.title())
            .showing(if sorted.pulls_back() { &[Routes, Yard] } else { &[Yard] })
            .at_plan(&sorted);
        script.say(lead.then(figures), Spotlight::default());
        script.at(sorted.steps_in(Phase::RollIn).end - 1).say(msg!(beat_first_roll_in), Spotlight::default());
        if scheme == Scheme::FewestPulls {
            pulls::write(&mut script, &sorted, optimum, tracks);
        }
    }
    script
}
