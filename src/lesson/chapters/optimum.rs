//! The chapter on proving the optimum. Its script also answers "Why not fewer?" in Solve.

use super::Chapter;
use crate::lesson::Answer;
use crate::lesson::examples::{EXAMPLE_VI_1, SIX_TOWNS};
use crate::lesson::proof;
use crate::solve::Method;
use crate::words::msg;

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "optimum",
    title: msg!(proof_title),
    paragraphs: &[msg!(proof_text_1), msg!(proof_text_2)],
    trains: &[
        (msg!(train_one_car_will_do), SIX_TOWNS),
        (
            msg!(train_needs_weights),
            "Bern, Sion, Nyon, Thun, Chur, Bern, Sion, Nyon, Thun, Chur, Bern",
        ),
        (msg!(train_the_papers), EXAMPLE_VI_1),
    ],
    method: Method::Optimal,
    beats: |run, input| proof::script(run, input.optimum),
    question: msg!(proof_question),
    answers: &[
        Answer::wrong(msg!(proof_answer_1), msg!(proof_reason_1)),
        Answer::right(msg!(proof_answer_2), msg!(proof_reason_2)),
        Answer::wrong(msg!(proof_answer_3), msg!(proof_reason_3)),
    ],
};
