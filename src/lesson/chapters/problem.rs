//! The chapter on the problem: each destination must leave as one block, on few tracks.

use std::rc::Rc;

use super::{Chapter, Input};
use crate::lesson::Answer;
use crate::lesson::script::Script;
use crate::scene::Picture::Yard;
use crate::small_yard::position::Shunt;
use crate::solve::Method;
use crate::story::{Highlights, Moment, Phase, Run};
use crate::words::{Message, msg};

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

fn script(run: &Rc<Run>, _: &Input<'_>) -> Script {
    let train = run.train();
    let all: Vec<_> = train.destinations().collect();
    let (cars, destinations) = (train.car_count(), train.names(&all));
    let mut script = Script::new(run, Phase::RollIn.title(), &[Yard]);
    script.at_plan(run);
    script.say_of_all(
        msg!(beat_arrival, cars, destinations),
        Highlights::default(),
    );
    script.with_reasons().replay_yard(&introduce_phase);
    script
}

fn introduce_phase(moment: Moment, starts_phase: bool) -> Option<Message> {
    match moment {
        Moment::Shunt(Shunt::Send(_)) if starts_phase => Some(msg!(beat_first_roll)),
        Moment::Shunt(Shunt::Out(_)) if starts_phase => Some(msg!(beat_first_pull)),
        _ => None,
    }
}
