//! The example trains of the page and of the lesson.

use std::rc::Rc;

use crate::input::read;
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::{Run, Source, TrainFacts};
use crate::words::{Message, msg};

/// A train in the list of examples.
pub(crate) struct Example {
    pub name: Message,
    pub train: &'static str,
    /// The sentence that says what the train shows.
    pub shows: Message,
}

/// The train that the page shows if its link names none.
pub(crate) const OPENING_TRAIN: &str = "A,B,C,D,E,C,D,F,B,A";
/// A train whose T has only six triples. One of them is prepended, and F joins a chain.
pub(crate) const SHORT_LIST: &str = "A,B,C,A,D,E,C,D,A,D,B,A,C,F";
/// The paper's train of 50 cars.
pub(crate) const EXAMPLE_VI_1: &str = "1,1,2,1,2,3,3,3,4,2,2,1,5,3,3,4,2,1,1,6,6,2,5,7,8,\
     1,9,10,8,11,12,13,2,5,8,10,14,14,15,16,16,12,7,4,10,5,7,8,13,11";
/// A train that takes 5 tracks in ascending order, but 3 if cars may leave one at a time.
pub(crate) const STACK_PUZZLE: &str = "3,6,9,2,4,7,1,8,5";
/// The partition that the paper prints for Example VI.1.
pub(crate) const PRINTED_PARTITION: &str =
    "{14, 15, 16}; {1, 9, 10}; {2}, 5, {7}; {3, 13}, 11, {12}, 4, {6, 8}";

// A train of the lesson takes its towns from the start of the list Bern, Chur, Nyon, Sion, Thun,
// Wil, Worb. Each town then keeps its colour from chapter to chapter.
pub(super) const SIX_TOWNS: &str = "Bern, Chur, Nyon, Sion, Thun, Nyon, Sion, Wil, Chur, Bern";
pub(super) const FIVE_TOWNS: &str = "Bern, Chur, Nyon, Chur, Sion, Bern, Thun, Sion, Chur";
pub(super) const BACKWARDS: &str = "Thun, Sion, Nyon, Chur, Bern";

/// Returns the list of examples. The first three are from Dörpinghaus and Schrader's paper.
pub(crate) fn examples() -> [Example; 8] {
    let example = |name, train, shows| Example { name, train, shows };
    let of_paper = |number: &str| msg!(example_of_paper, number);
    [
        example(of_paper("II.1"), "1,2,1,3,2", msg!(example_smallest_shows)),
        example(
            of_paper("II.2"),
            "1,2,1,3,4,4,2",
            msg!(example_no_triples_shows),
        ),
        example(
            of_paper("VI.1"),
            EXAMPLE_VI_1,
            msg!(example_fifty_cars_shows),
        ),
        example(
            msg!(example_one_split),
            "1,2,3,1,2",
            msg!(example_one_split_shows),
        ),
        example(
            msg!(example_two_splits),
            OPENING_TRAIN,
            msg!(example_two_splits_shows),
        ),
        example(
            msg!(example_all_differ),
            "1,2,3,4,5,6,7,6,2,8,2,7,1,4,5",
            msg!(example_all_differ_shows),
        ),
        example(
            msg!(example_greedy_loses),
            "1,2,3,2,4,1,5,4,2",
            msg!(example_greedy_loses_shows),
        ),
        example(
            msg!(example_twice_round),
            "1,4,3,5,2,1,4,3,5,2,1",
            msg!(example_twice_round_shows),
        ),
    ]
}

/// Runs `method` on a fixed train, for a script that leaves the learner's train for a while.
pub(super) fn run_on(example: &'static str, method: Method) -> Rc<Run> {
    let train = read(example).expect("an example can be read").train;
    let facts = Rc::new(TrainFacts::new(train, Pool::Clique));
    Rc::new(Run::new(facts, Source::Method(method), None))
}
