//! The chapters, each with its words, its trains and its script. Links name them by number, so new ones go at the end.

use std::ops::Range;

use super::least_waste::WASTE_LOSES;
use super::method::EMPTY_CHAIN;
use super::{Chapter, basics, greedy_pc, least_waste, method, planning, recap, small_yard};
use crate::lesson::examples::{EXAMPLE_VI_1, SHORT_LIST, STACK_PUZZLE};
use crate::lesson::idea::Idea;
use crate::lesson::proof;
use crate::solve::Method;
use crate::words::{Message, msg};

// A train takes its towns from the start of Bern, Chur, Nyon, Sion, Thun, Wil and Worb, so that each
// keeps its colour from chapter to chapter.
const SIX_TOWNS: &str = "Bern, Chur, Nyon, Sion, Thun, Nyon, Sion, Wil, Chur, Bern";
const FIVE_TOWNS: &str = "Bern, Chur, Nyon, Chur, Sion, Bern, Thun, Sion, Chur";
const BACKWARDS: &str = "Thun, Sion, Nyon, Chur, Bern";

const ON_THE_PROBLEM: usize = 0;
const ON_SPLITTING: usize = 2;
const ON_STATION_ORDER: usize = 9;
/// The index of the chapter after which one can run GREEDY-PC by hand.
pub(crate) const ON_GREEDY_PC: usize = 5;
/// The index of the chapter after which one can plan a small yard.
pub(crate) const ON_PLANNING: usize = 12;
pub(crate) const ON_LEAST_WASTE: usize = 13;

/// The index of the chapter that teaches `idea`.
pub(crate) fn chapter_on(idea: Idea) -> usize {
    match idea {
        Idea::Blocks => ON_THE_PROBLEM,
        Idea::Saving | Idea::Splittable => ON_SPLITTING,
        Idea::Attaching | Idea::DecisionOrder | Idea::Placing => ON_GREEDY_PC,
        Idea::StationOrder => ON_STATION_ORDER,
        Idea::Routes => ON_PLANNING,
    }
}

/// Each part's title, and the indices of its chapters.
pub(crate) static PARTS: [(Message, Range<usize>); 3] = [
    (msg!(lesson_part_1), 0..9),
    (msg!(lesson_part_2), 9..13),
    (msg!(lesson_part_3), 13..15),
];

pub(crate) static CHAPTERS: [Chapter; 15] = [
    Chapter {
        title: msg!(problem_title),
        paragraphs: [msg!(problem_text_1), msg!(problem_text_2)],
        trains: &[
            (msg!(train_three_towns), "Bern, Chur, Bern, Nyon, Chur"),
            (
                msg!(train_four_towns),
                "Bern, Chur, Nyon, Sion, Bern, Nyon, Chur, Sion",
            ),
        ],
        method: Method::Colouring,
        beats: basics::problem,
        prompt: msg!(problem_question),
        answers: [
            (msg!(problem_answer_1), msg!(problem_reason_1)),
            (msg!(problem_answer_2), msg!(problem_reason_2)),
            (msg!(problem_answer_3), msg!(problem_reason_3)),
        ],
        right_answer: 1,
    },
    Chapter {
        title: msg!(intervals_title),
        paragraphs: [msg!(intervals_text_1), msg!(intervals_text_2)],
        trains: &[
            (
                msg!(train_four_towns),
                "Bern, Chur, Bern, Nyon, Sion, Sion, Chur",
            ),
            (msg!(train_five_towns), FIVE_TOWNS),
        ],
        method: Method::Colouring,
        beats: basics::intervals,
        prompt: msg!(intervals_question),
        answers: [
            (msg!(intervals_answer_1), msg!(intervals_reason_1)),
            (msg!(intervals_answer_2), msg!(intervals_reason_2)),
            (msg!(intervals_answer_3), msg!(intervals_reason_3)),
        ],
        right_answer: 1,
    },
    Chapter {
        title: msg!(splitting_title),
        paragraphs: [msg!(splitting_text_1), msg!(splitting_text_2)],
        trains: &[
            (
                msg!(train_blocked),
                "Bern, Chur, Nyon, Chur, Bern, Chur, Nyon",
            ),
            (msg!(train_splittable), "Bern, Chur, Nyon, Bern, Chur"),
        ],
        method: Method::GreedyPc,
        beats: basics::splitting,
        prompt: msg!(splitting_question),
        answers: [
            (msg!(splitting_answer_1), msg!(splitting_reason_1)),
            (msg!(splitting_answer_2), msg!(splitting_reason_2)),
            (msg!(splitting_answer_3), msg!(splitting_reason_3)),
        ],
        right_answer: 1,
    },
    Chapter {
        title: msg!(arcs_title),
        paragraphs: [msg!(arcs_text_1), msg!(arcs_text_2)],
        trains: &[
            (
                msg!(train_four_towns),
                "Bern, Chur, Nyon, Bern, Chur, Sion, Sion",
            ),
            (msg!(train_six_towns), SIX_TOWNS),
        ],
        method: Method::GreedyPc,
        beats: basics::arcs,
        prompt: msg!(arcs_question),
        answers: [
            (msg!(arcs_answer_1), msg!(arcs_reason_1)),
            (msg!(arcs_answer_2), msg!(arcs_reason_2)),
            (msg!(arcs_answer_3), msg!(arcs_reason_3)),
        ],
        right_answer: 0,
    },
    Chapter {
        title: msg!(pseudochains_title),
        paragraphs: [msg!(pseudochains_text_1), msg!(pseudochains_text_2)],
        trains: &[
            (msg!(train_one_pseudochain), SIX_TOWNS),
            (
                msg!(train_several),
                "Bern, Sion, Nyon, Thun, Chur, Bern, Sion, Nyon, Thun, Chur, Bern",
            ),
        ],
        method: Method::GreedyPc,
        beats: method::pseudochains,
        prompt: msg!(pseudochains_question),
        answers: [
            (msg!(pseudochains_answer_1), msg!(pseudochains_reason_1)),
            (msg!(pseudochains_answer_2), msg!(pseudochains_reason_2)),
            (msg!(pseudochains_answer_3), msg!(pseudochains_reason_3)),
        ],
        right_answer: 2,
    },
    Chapter {
        title: msg!(greedy_title),
        paragraphs: [msg!(greedy_text_1), msg!(greedy_text_2)],
        trains: &[
            (msg!(train_prepend_and_join), SHORT_LIST),
            (msg!(train_append_and_open), "A,B,C,D,A,C,E,B,F,A,D,C,B"),
            (msg!(train_the_papers), EXAMPLE_VI_1),
        ],
        method: Method::GreedyPc,
        beats: greedy_pc::step_by_step,
        prompt: msg!(greedy_question),
        answers: [
            (msg!(greedy_answer_1), msg!(greedy_reason_1)),
            (msg!(greedy_answer_2), msg!(greedy_reason_2)),
            (msg!(greedy_answer_3), msg!(greedy_reason_3)),
        ],
        right_answer: 0,
    },
    Chapter {
        title: msg!(loses_title),
        paragraphs: [msg!(loses_text_1), msg!(loses_text_2)],
        trains: &[
            (msg!(train_greedy_loses), FIVE_TOWNS),
            (msg!(train_greedy_wins), SIX_TOWNS),
        ],
        method: Method::GreedyPc,
        beats: greedy_pc::against_colouring,
        prompt: msg!(loses_question),
        answers: [
            (msg!(loses_answer_1), msg!(loses_reason_1)),
            (msg!(loses_answer_2), msg!(loses_reason_2)),
            (msg!(loses_answer_3), msg!(loses_reason_3)),
        ],
        right_answer: 2,
    },
    Chapter {
        title: msg!(proof_title),
        paragraphs: [msg!(proof_text_1), msg!(proof_text_2)],
        trains: &[
            (msg!(train_one_car_will_do), SIX_TOWNS),
            (
                msg!(train_needs_weights),
                "Bern, Sion, Nyon, Thun, Chur, Bern, Sion, Nyon, Thun, Chur, Bern",
            ),
            (msg!(train_the_papers), EXAMPLE_VI_1),
        ],
        method: Method::Optimal,
        beats: proof::script,
        prompt: msg!(proof_question),
        answers: [
            (msg!(proof_answer_1), msg!(proof_reason_1)),
            (msg!(proof_answer_2), msg!(proof_reason_2)),
            (msg!(proof_answer_3), msg!(proof_reason_3)),
        ],
        right_answer: 1,
    },
    Chapter {
        title: msg!(fine_title),
        paragraphs: [msg!(fine_text_1), msg!(fine_text_2)],
        trains: &[
            (
                msg!(train_blue_arcs),
                "Bern, Chur, Nyon, Bern, Sion, Chur, Bern",
            ),
            (msg!(train_empty_chain), EMPTY_CHAIN),
            (
                msg!(train_third),
                "Bern, Chur, Nyon, Nyon, Sion, Nyon, Chur, Bern, Nyon, Sion, Sion, Chur, Bern, Thun",
            ),
        ],
        method: Method::GreedyPc,
        beats: method::fine_points,
        prompt: msg!(fine_question),
        answers: [
            (msg!(fine_answer_1), msg!(fine_reason_1)),
            (msg!(fine_answer_2), msg!(fine_reason_2)),
            (msg!(fine_answer_3), msg!(fine_reason_3)),
        ],
        right_answer: 2,
    },
    Chapter {
        title: msg!(ordered_title),
        paragraphs: [msg!(ordered_text_1), msg!(ordered_text_2)],
        trains: &[
            (
                msg!(train_five_towns),
                "Sion, Chur, Thun, Bern, Nyon, Chur, Sion, Bern",
            ),
            (msg!(train_backwards), BACKWARDS),
            (msg!(train_stack_puzzle), STACK_PUZZLE),
        ],
        method: Method::Optimal,
        beats: small_yard::station_order,
        prompt: msg!(ordered_question),
        answers: [
            (msg!(ordered_answer_1), msg!(ordered_reason_1)),
            (msg!(ordered_answer_2), msg!(ordered_reason_2)),
            (msg!(ordered_answer_3), msg!(ordered_reason_3)),
        ],
        right_answer: 2,
    },
    Chapter {
        title: msg!(again_title),
        paragraphs: [msg!(again_text_1), msg!(again_text_2)],
        trains: &[
            (msg!(train_three_towns), "Nyon, Chur, Bern, Nyon"),
            (msg!(train_backwards), BACKWARDS),
        ],
        method: Method::Colouring,
        beats: small_yard::over_again,
        prompt: msg!(again_question),
        answers: [
            (msg!(again_answer_1), msg!(again_reason_1)),
            (msg!(again_answer_2), msg!(again_reason_2)),
            (msg!(again_answer_3), msg!(again_reason_3)),
        ],
        right_answer: 0,
    },
    Chapter {
        title: msg!(schemes_title),
        paragraphs: [msg!(schemes_text_1), msg!(schemes_text_2)],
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
        beats: small_yard::schemes,
        prompt: msg!(schemes_question),
        answers: [
            (msg!(schemes_answer_1), msg!(schemes_reason_1)),
            (msg!(schemes_answer_2), msg!(schemes_reason_2)),
            (msg!(schemes_answer_3), msg!(schemes_reason_3)),
        ],
        right_answer: 1,
    },
    Chapter {
        title: msg!(planning_title),
        paragraphs: [msg!(planning_text_1), msg!(planning_text_2)],
        trains: &[
            (
                msg!(train_five_runs),
                "Thun, Sion, Nyon, Wil, Chur, Bern, Sion",
            ),
            (msg!(train_backwards), BACKWARDS),
        ],
        method: Method::Colouring,
        beats: planning::by_hand,
        prompt: msg!(planning_question),
        answers: [
            (msg!(planning_answer_1), msg!(planning_reason_1)),
            (msg!(planning_answer_2), msg!(planning_reason_2)),
            (msg!(planning_answer_3), msg!(planning_reason_3)),
        ],
        right_answer: 1,
    },
    Chapter {
        title: msg!(waste_title),
        paragraphs: [msg!(waste_text_1), msg!(waste_text_2)],
        trains: &[
            (msg!(train_five_towns), FIVE_TOWNS),
            (msg!(train_waste_loses), WASTE_LOSES),
            (msg!(train_the_papers), EXAMPLE_VI_1),
        ],
        method: Method::LeastWaste,
        beats: least_waste::rule_of_our_own,
        prompt: msg!(waste_question),
        answers: [
            (msg!(waste_answer_1), msg!(waste_reason_1)),
            (msg!(waste_answer_2), msg!(waste_reason_2)),
            (msg!(waste_answer_3), msg!(waste_reason_3)),
        ],
        right_answer: 2,
    },
    Chapter {
        title: msg!(recap_title),
        paragraphs: [msg!(recap_text_1), msg!(recap_text_2)],
        trains: &[
            (msg!(train_six_towns), SIX_TOWNS),
            (msg!(train_five_towns), FIVE_TOWNS),
        ],
        method: Method::GreedyPc,
        beats: recap::looking_back,
        prompt: msg!(recap_question),
        answers: [
            (msg!(recap_answer_1), msg!(recap_reason_1)),
            (msg!(recap_answer_2), msg!(recap_reason_2)),
            (msg!(recap_answer_3), msg!(recap_reason_3)),
        ],
        right_answer: 0,
    },
];
