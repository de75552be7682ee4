//! The chapter on the classical schemes for a small yard.

use std::rc::Rc;

use super::Chapter;
use super::pulling_back::pulls_back;
use super::station_order::in_line_order;
use crate::lesson::Answer;
use crate::lesson::pulls;
use crate::lesson::script::Script;
use crate::scene::Picture::{Routes, Yard};
use crate::small_yard::Scheme;
use crate::solve::Method;
use crate::solve::optimal::Optimum;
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

fn script(run: &Rc<Run>, optimum: &Optimum) -> Script {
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
