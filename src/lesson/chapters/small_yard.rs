//! The scripts about real yards: station order, pulling back, and the classical schemes.

use std::rc::Rc;

use crate::lesson::examples::{STACK_PUZZLE, run_on};
use crate::lesson::script::Script;
use crate::lesson::{proof, pulls};
use crate::model::Track;
use crate::scene::Form;
use crate::scene::Picture::{Intervals, Routes, Yard};
use crate::small_yard::position::Shunt;
use crate::small_yard::routes::Rotation;
use crate::small_yard::{Order, Scheme};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Highlights, Moment, Phase, RouteIllustration, Run, YardChoice};
use crate::words::{Message, msg};

/// The stations lie along the line in the order of their names.
pub(super) fn in_line_order(run: &Run, tracks: Option<usize>, scheme: Option<Scheme>) -> Rc<Run> {
    let choice = YardChoice {
        order: Some(Order::Ascending),
        tracks,
        scheme,
    };
    Rc::new(
        choice
            .run(&run.facts, run.source, None)
            .expect("two tracks, or a scheme's own, sort any train"),
    )
}

pub(super) fn station_order(free: &Rc<Run>, optimum: &Optimum) -> Script {
    let (train, ordered) = (free.train(), in_line_order(free, None, None));
    let fewest = free.plan.track_count();
    let mut script = Script::new(free, msg!(section_any_order), &[Intervals]);
    script.at_plan(free).in_form(Form::Laps);
    script.say_of_all(
        msg!(
            beat_free_order,
            tracks = fewest,
            order = train.names(&free.plan.order(train))
        ),
        Highlights::default(),
    );
    script.annotate(msg!(note_free_order, laps = fewest));

    let order = ordered.plan.order(train);
    script.section(msg!(method_ordered)).at_plan(&ordered);
    script.say_of_all(
        msg!(beat_line_order, order = train.names(&order)),
        Highlights::default(),
    );
    script.annotate(msg!(note_line_order, order = train.names(&order)));
    proof::why_so_many_laps(&mut script, &ordered, optimum);
    script
        .section(Phase::PullOut.title())
        .showing(&[Yard, Intervals])
        .in_form(Form::ByTrack);
    script
        .after_roll_in()
        .say(msg!(beat_rows_are_tracks), Highlights::default());
    script.annotate(msg!(note_laps, laps = ordered.plan.track_count()));
    script.replay(ordered.last_step(), None);
    script.annotate(msg!(note_line_order, order = train.names(&order)));

    let puzzle = in_line_order(&run_on(STACK_PUZZLE, Method::GreedyPc), None, None);
    proof::whole_tracks_only(script.at_plan(&puzzle), &puzzle);
    script.annotate(msg!(note_stack_puzzle));
    script
}

/// A script on `run`'s train in station order on two tracks. If cars must roll twice there, `write` goes on with it.
pub(super) fn on_two_tracks(run: &Run, write: fn(&mut Script, &Rc<Run>)) -> Script {
    let small = in_line_order(run, Some(2), None);
    let mut script = Script::new(&small, msg!(pulls_section_runs), &[Intervals]);
    script.at_plan(&small).in_form(Form::Laps);
    if small.pulls_back() {
        write(&mut script, &small);
    } else {
        script.say(msg!(beat_two_will_do), Highlights::default());
    }
    script
}

pub(super) fn over_again(run: &Rc<Run>, _: &Optimum) -> Script {
    on_two_tracks(run, |script, small| {
        let (runs, pulls) = (small.plan.track_count(), small.pulls().len());
        let (train, goal) = (
            small.train(),
            Highlights {
                shows_goal: true,
                ..Highlights::default()
            },
        );
        script
            .showing(&[Yard])
            .say(msg!(beat_small_yard_goal), goal);
        script.annotate(msg!(
            note_line_order,
            order = train.names(&small.plan.order(train))
        ));
        script
            .showing(&[Intervals])
            .say(msg!(beat_runs, runs), proof::lap_breaks(small));
        script.annotate(msg!(note_runs_on_two, runs));
        script
            .showing(&[Yard])
            .at(small.start_of(Phase::Pull(1)))
            .say(msg!(beat_pull_back), Highlights::default());
        script.annotate(msg!(note_pull_back));
        script
            .section(msg!(pulls_section_routes))
            .showing(&[Routes])
            .at_plan(small);
        let rotation = Rotation::with_most_routes(2, pulls);
        script.say(
            msg!(beat_routes, pulls),
            Highlights::showing(RouteIllustration::Rules(rotation)),
        );
        script.annotate(msg!(note_route));
        script.say(
            msg!(beat_routes_handed_out, routes = rotation.routes().len()),
            Highlights::default(),
        );
        script.annotate(msg!(note_who_leads));
        script
            .showing(&[Yard, Routes])
            .replay_yard(&|moment, is_first| match moment {
                Moment::Shunt(Shunt::Send(_)) if is_first => Some(msg!(beat_follow_route)),
                Moment::Shunt(Shunt::Out(_)) if is_first => Some(msg!(beat_last_pulls)),
                _ => None,
            });
    })
}

pub(super) fn schemes(run: &Rc<Run>, optimum: &Optimum) -> Script {
    let mut script = Script::new(run, msg!(section_triangular), &[Routes]);
    let triangular = in_line_order(run, None, Some(Scheme::Triangular));
    introduce(
        &mut script,
        &triangular,
        msg!(beat_triangular),
        None,
        msg!(note_triangular),
    );
    play_pull_by_pull(&mut script, &triangular, Scheme::Triangular);

    let geometric = in_line_order(run, None, Some(Scheme::Geometric));
    script.section(msg!(section_geometric));
    introduce(
        &mut script,
        &geometric,
        msg!(beat_geometric),
        Some(RouteIllustration::Numbered),
        msg!(note_geometric),
    );
    play_pull_by_pull(&mut script, &geometric, Scheme::Geometric);

    // The radix sort gets the same yard as the geometric scheme.
    let tracks = Some(geometric.extent.tracks);
    let radix = in_line_order(run, tracks, Some(Scheme::FewestPulls));
    script.section(msg!(section_radix));
    introduce(
        &mut script,
        &radix,
        msg!(beat_radix),
        Some(RouteIllustration::Numbered),
        msg!(note_radix),
    );
    play_pull_by_pull(&mut script, &radix, Scheme::FewestPulls);
    script.in_one_section(&msg!(section_fewest), |script| {
        pulls::write(script, &radix, optimum, tracks)
    });
    script
}

fn introduce(
    script: &mut Script,
    sorted: &Rc<Run>,
    caption: Message,
    illustration: Option<RouteIllustration>,
    note: Message,
) {
    let illustration = illustration.map(Into::into).filter(|_| sorted.pulls_back());
    script
        .showing(if sorted.pulls_back() {
            &[Routes]
        } else {
            &[Yard]
        })
        .at_plan(sorted);
    script.say(
        caption,
        Highlights {
            illustration,
            ..Highlights::default()
        },
    );
    script.annotate(note);
}

/// The yard after the roll-in, after each pull back, and at the end. Of many pulls, only the first few.
fn play_pull_by_pull(script: &mut Script, sorted: &Run, scheme: Scheme) {
    script.showing(if sorted.pulls_back() {
        &[Yard, Routes]
    } else {
        &[Yard]
    });
    script
        .after(sorted.steps_in(Phase::RollIn).end - 1)
        .say(msg!(beat_first_roll_in), Highlights::default());
    script.annotate(msg!(note_first_discs));
    for (pull, track) in pulls_back(sorted) {
        script.after(sorted.steps_in(Phase::Pull(pull)).end - 1);
        script.say(
            msg!(beat_pulled_back, pull, track),
            Highlights::showing(RouteIllustration::LastPull),
        );
        script.annotate(msg!(note_pulled_back, pull, track));
    }
    let (tracks, pulls, rolls) = (sorted.extent.tracks, sorted.pulls().len(), sorted.rolls());
    let done = msg!(
        beat_scheme_done,
        scheme = scheme.title(),
        tracks,
        pulls,
        rolls
    );
    script
        .at(sorted.last_step())
        .say(done, Highlights::default());
    script.annotate(msg!(note_figures, tracks, pulls, rolls));
}

/// The number and the track of each, as far as a script shows them.
pub(super) fn pulls_back(run: &Run) -> impl Iterator<Item = (usize, Track)> {
    const MOST_SHOWN: usize = 6;
    let pulls = (1..)
        .zip(run.pulls())
        .filter(|(_, pull)| matches!(pull, Shunt::Back(_)));
    pulls
        .map(|(number, pull)| (number, pull.track()))
        .take(MOST_SHOWN)
}
