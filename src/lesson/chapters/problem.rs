//! The chapter on the problem: each destination must leave as one block, on few tracks.

use std::rc::Rc;

use super::Chapter;
use crate::lesson::Answer;
use crate::lesson::script::Script;
use crate::scene::Picture::Yard;
use crate::small_yard::position::Shunt;
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::story::{Highlights, Moment, Phase, Run};
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "problem",
    title: msg!(problem_title),
    paragraphs: &[msg!(problem_text_1), msg!(problem_text_2)],
    trains: &[
        (msg!(train_three_towns), "Bern, Chur, Bern, Nyon, Chur"),
        (
            msg!(train_four_towns),
            "Bern, Chur, Nyon, Sion, Bern, Nyon, Chur, Sion",
        ),
    ],
    method: Method::Colouring,
    beats: script,
    question: msg!(problem_question),
    answers: &[
        Answer::wrong(msg!(problem_answer_1), msg!(problem_reason_1)),
        Answer::right(msg!(problem_answer_2), msg!(problem_reason_2)),
        Answer::wrong(msg!(problem_answer_3), msg!(problem_reason_3)),
    ],
};

fn script(run: &Rc<Run>, _: &Optimum) -> Script {
    let train = run.train();
    let mut script = Script::new(run, Phase::RollIn.title(), &[Yard]);
    let all: Vec<_> = train.destinations().collect();
    let arrival = msg!(
        beat_arrival,
        cars = train.car_count(),
        destinations = train.names(&all)
    );
    script.at_plan(run).say_of_all(
        arrival,
        Highlights {
            shows_goal: true,
            ..Highlights::default()
        },
    );
    script
        .with_reasons()
        .replay_yard(&|moment, is_first| match moment {
            Moment::Shunt(Shunt::Send(_)) if is_first => Some(msg!(beat_first_roll)),
            Moment::Shunt(Shunt::Out(_)) if is_first => Some(msg!(beat_first_pull)),
            _ => None,
        });
    script
}
