//! The chapter on the classical schemes for a small yard.

use std::rc::Rc;

use super::shared::real_yard::{first_pulls_back, in_station_order};
use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::pulls;
use crate::lesson::script::Script;
use crate::scene::Picture::{Routes, Yard};
use crate::small_yard::Scheme;
use crate::solve::Method;
use crate::story::{Highlights, Phase, RouteIllustration, Run};
use crate::words::{Message, msg};

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "schemes",
    title: msg!(schemes_title),
    paragraphs: &[msg!(schemes_text_1), msg!(schemes_text_2)],
    trains: &[
        (
            msg!(train_seven_towns),
            "Nyon, Sion, Bern, Worb, Chur, Wil, Bern, Chur, Thun, Nyon, Worb",
        ),
        (
            msg!(train_nearly_sorted),
            "Bern, Chur, Sion, Nyon, Thun, Wil, Worb",
        ),
    ],
    method: Method::Colouring,
    beats: script,
    question: msg!(schemes_question),
    answers: &[
        Answer::wrong(msg!(schemes_answer_1), msg!(schemes_reason_1)),
        Answer::right(msg!(schemes_answer_2), msg!(schemes_reason_2)),
        Answer::wrong(msg!(schemes_answer_3), msg!(schemes_reason_3)),
    ],
};

fn script(run: &Rc<Run>, &Input { optimum, .. }: &Input<'_>) -> Script {
    let mut script = Script::new(run, msg!(section_triangular), &[Routes]);
    let triangular = in_station_order(run, None, Some(Scheme::Triangular));
    show_routes(&mut script, &triangular, msg!(beat_triangular), None);
    script.annotate(msg!(note_triangular));
    play_pull_by_pull(&mut script, &triangular, Scheme::Triangular);

    let numbered = Some(RouteIllustration::Numbered);
    let geometric = in_station_order(run, None, Some(Scheme::Geometric));
    script.section(msg!(section_geometric));
    show_routes(&mut script, &geometric, msg!(beat_geometric), numbered);
    script.annotate(msg!(note_geometric));
    play_pull_by_pull(&mut script, &geometric, Scheme::Geometric);

    // The radix sort gets as many tracks as the geometric scheme, so that the two can be compared.
    let tracks = Some(geometric.extent.tracks);
    let radix = in_station_order(run, tracks, Some(Scheme::FewestPulls));
    script.section(msg!(section_radix));
    show_routes(&mut script, &radix, msg!(beat_radix), numbered);
    script.annotate(msg!(note_radix));
    play_pull_by_pull(&mut script, &radix, Scheme::FewestPulls);

    script.in_one_section(&msg!(section_fewest), |script| {
        pulls::add_proof(script, &radix, optimum, tracks);
    });
    script
}

/// Shows a scheme's table of routes. A run with no pull back has no such table, so its yard is
/// shown instead.
fn show_routes(
    script: &mut Script,
    sorted: &Rc<Run>,
    caption: Message,
    illustration: Option<RouteIllustration>,
) {
    let mut highlights = Highlights::default();
    if sorted.pulls_back() {
        script.showing(&[Routes]);
        highlights.illustration = illustration.map(Into::into);
    } else {
        script.showing(&[Yard]);
    }
    script.at_plan(sorted).say(caption, highlights);
}

/// Shows the yard after the roll-in, after each of the first pulls back, and at the end.
fn play_pull_by_pull(script: &mut Script, sorted: &Run, scheme: Scheme) {
    if sorted.pulls_back() {
        script.showing(&[Yard, Routes]);
    } else {
        script.showing(&[Yard]);
    }
    script.after(sorted.steps_in(Phase::RollIn).end - 1);
    script.say(msg!(beat_first_roll_in), Highlights::default());
    script.annotate(msg!(note_first_discs));
    for (pull, track) in first_pulls_back(sorted) {
        script.after(sorted.steps_in(Phase::Pull(pull)).end - 1);
        script.say(
            msg!(beat_pulled_back, pull, track),
            Highlights::showing(RouteIllustration::LastPull),
        );
        script.annotate(msg!(note_pulled_back, pull, track));
    }

    let (tracks, pulls, rolls) = (sorted.extent.tracks, sorted.pulls().len(), sorted.rolls());
    let scheme = scheme.title();
    script.at(sorted.last_step());
    script.say(
        msg!(beat_scheme_done, scheme, tracks, pulls, rolls),
        Highlights::default(),
    );
    script.annotate(msg!(note_figures, tracks, pulls, rolls));
}
