//! The chapter on why the problem is hard: the hopping game, a puzzle that becomes a train, and
//! what follows from that.

use std::rc::Rc;

use super::{Chapter, Input};
use crate::hardness::contrast::{RANDOM_CARS, hard_train};
use crate::hardness::{Hops, Plank, Puzzle, Shelving};
use crate::lesson::Answer;
use crate::lesson::examples::run_on;
use crate::lesson::script::{Activity, Purpose, Script};
use crate::model::Train;
use crate::scene::Picture::{Intervals, Yard};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::{Explanation, HardnessIllustration, Highlights, Run, TrainFacts};
use crate::words::{Argument, Message, msg};

pub(crate) static CHAPTER: Chapter = Chapter {
    name: "hardness",
    title: msg!(hardness_title),
    paragraphs: &[msg!(hardness_text_1), msg!(hardness_text_2)],
    trains: &[
        (msg!(train_four_destinations), CAN_BE_WON),
        (msg!(train_five_destinations), "A,B,C,D,E,B,D,A,C,E,D,A,B,C"),
        (msg!(train_three_destinations), CANNOT_BE_WON),
    ],
    method: Method::Colouring,
    beats: script,
    question: msg!(hardness_question),
    answers: &[
        Answer::wrong(msg!(hardness_answer_1), msg!(hardness_reason_1)),
        Answer::wrong(msg!(hardness_answer_2), msg!(hardness_reason_2)),
        Answer::right(msg!(hardness_answer_3), msg!(hardness_reason_3)),
    ],
};

/// The index of the beat at which the learner solves the puzzle. It is the same for every train.
pub(crate) const PUZZLE_BEAT: usize = 3;

/// Puzzles to try, each with its button's text.
pub(crate) static PUZZLES: [(Message, &str); 4] = [
    (msg!(puzzle_two_shelves), "2,3;2,4;5,6"),
    (msg!(puzzle_no_solution), NO_SOLUTION),
    (msg!(puzzle_three_shelves), "2,3,4;2,3,5;5,6,8"),
    (msg!(puzzle_four_shelves), "2,3,5,6;2,3,4,6;6,7,8,10"),
];

const NO_SOLUTION: &str = "2,4;2,4;5,7";
const CAN_BE_WON: &str = "A,B,C,D,A,C,B,D,A";
const CANNOT_BE_WON: &str = "A,B,A,C,A,B,A";

/// The game is played on the learner's train only within these limits.
const MOST_DESTINATIONS_IN_GAME: usize = 6;
const MOST_CARS_IN_GAME: usize = 24;
/// At most this many groups of cars get a beat each. The others are added together.
const MOST_GROUPS_SHOWN: usize = 12;

fn script(run: &Rc<Run>, &Input { shelving, .. }: &Input<'_>) -> Script {
    let mut script = Script::new(run, msg!(section_game), &[Intervals]);
    script.introduction = Some(msg!(hardness_introduction));
    play_game(&mut script, run);

    let attempt = Attempt::after(shelving);
    script.section(msg!(section_puzzle)).at_plan(&attempt.run);
    let_learner_shelve(&mut script, shelving, attempt.shelving.is_solved());
    build_train(&mut script, shelving.puzzle());

    script.section(msg!(section_hops));
    let (solved, unsolved) = if attempt.shelving.is_solved() {
        let other = NO_SOLUTION.parse().expect("the example is a puzzle");
        (attempt, Attempt::after(&Shelving::empty(other)))
    } else {
        (Attempt::after(&Shelving::default()), attempt)
    };
    if solved.shelving.puzzle() == shelving.puzzle() {
        solved.show_hops_and_yard(&mut script, false);
        unsolved.show_short_hop(&mut script, true);
    } else {
        unsolved.show_short_hop(&mut script, false);
        solved.show_hops_and_yard(&mut script, true);
    }

    script.section(msg!(section_what_follows));
    solved.show_what_follows(&mut script);
    let contrast = msg!(
        beat_contrast,
        long = RANDOM_CARS,
        short = hard_train().car_count()
    );
    script.at_plan(run).showing(&[Intervals]);
    script.let_try(
        Activity::RunSearches,
        contrast,
        Highlights::showing(HardnessIllustration::Contrast([None; 2])),
    );
    script
}

/// Lets the learner play, and then shows a game that is won and one that cannot be won.
fn play_game(script: &mut Script, own: &Rc<Run>) {
    let is_suitable = (2..=MOST_DESTINATIONS_IN_GAME).contains(&own.train().destination_count())
        && own.train().car_count() <= MOST_CARS_IN_GAME;
    let run = if is_suitable {
        Rc::clone(own)
    } else {
        run_on(CAN_BE_WON, Method::Colouring)
    };
    let can_be_won = Hops::best(run.train()).is_won();
    let played = Rc::clone(&run);
    script.at_plan(&run);
    script.let_pick(Purpose::PickOrder, move |picks| {
        let mut explanation = explain_game(&played, picks, can_be_won);
        if !is_suitable && picks.is_empty() {
            explanation.highlights.note = Some(msg!(
                note_game_limits,
                destinations = MOST_DESTINATIONS_IN_GAME,
                cars = MOST_CARS_IN_GAME
            ));
        }
        explanation
    });

    let other = if can_be_won {
        CANNOT_BE_WON
    } else {
        CAN_BE_WON
    };
    for run in [run, run_on(other, Method::Colouring)] {
        let (best, count) = (Hops::best(run.train()), run.train().destination_count());
        script.at_plan(&run);
        if let Some(winner) = best.winner() {
            let (destination, name) = (run.train().name(winner), run.styles.label(winner));
            let highlights = Highlights::showing(HardnessIllustration::Game(best));
            script.say_of_all(msg!(beat_hops_are_laps, destination, count), highlights);
            script.annotate(msg!(note_game_won, name));
        } else {
            let highlights = Highlights::showing(HardnessIllustration::LostGames(best));
            script.say(msg!(beat_cannot_be_won, count), highlights);
            script.annotate(msg!(note_cannot_be_won, count));
        }
    }
}

/// Explains the game after the learner's `picks`. Unknown and repeated picks are ignored.
fn explain_game(run: &Run, picks: &[usize], can_be_won: bool) -> Explanation {
    let train = run.train();
    let hops = Hops::of(
        train,
        picks
            .iter()
            .filter_map(|&index| train.destinations().nth(index)),
    );
    let count = train.destination_count();
    let (caption, note) = if let Some(winner) = hops.winner() {
        let tracks = hops.plan(train).track_count();
        (
            msg!(beat_game_won, count, tracks),
            msg!(note_game_won, name = run.styles.label(winner)),
        )
    } else if hops.all().len() == count {
        (
            msg!(beat_game_lost, count, can_be_won),
            msg!(note_game_lost),
        )
    } else {
        (msg!(beat_game, count), msg!(note_game))
    };
    let highlights = Highlights {
        note: Some(note),
        ..Highlights::showing(HardnessIllustration::Game(hops))
    };
    Explanation::all_lit(caption, highlights)
}

fn let_learner_shelve(script: &mut Script, shelving: &Shelving, has_solution: bool) {
    let (progress, note) = if shelving.is_solved() {
        (msg!(beat_puzzle_solved), msg!(note_puzzle_solved))
    } else if shelving.is_full() {
        (msg!(beat_puzzle_misfit, has_solution), msg!(note_puzzle))
    } else {
        (msg!(beat_puzzle_how), msg!(note_puzzle))
    };
    let highlights = Highlights::showing(HardnessIllustration::Shelves(shelving.clone()));
    script.let_try(
        Activity::Shelve,
        msg!(beat_puzzle).then(progress),
        highlights,
    );
    script.annotate(note);
}

/// Builds the puzzle's train from its front, one group of cars at a time.
fn build_train(script: &mut Script, puzzle: &Puzzle) {
    let train = puzzle.train();
    let up_to = |position| {
        Highlights::showing(HardnessIllustration::Groups {
            puzzle: puzzle.clone(),
            position,
        })
    };
    script.say(msg!(beat_groups), up_to(0));
    script.annotate(msg!(note_groups));
    for position in puzzle.positions().take(MOST_GROUPS_SHOWN) {
        let group = puzzle.group(position);
        let left_out: Vec<_> = puzzle
            .planks()
            .filter(|plank| !group.contains(plank))
            .collect();
        let (rule, note) = if puzzle.is_between_shelves(position) {
            (msg!(beat_group_between), msg!(note_group_between))
        } else if left_out.is_empty() {
            (msg!(beat_group_full), msg!(note_group_full))
        } else {
            (
                msg!(beat_group_with_gaps, planks = names(&train, &left_out)),
                msg!(note_group_with_gaps),
            )
        };
        let cars = msg!(
            beat_group,
            cars = names(&train, &group),
            is_empty = group.is_empty()
        );
        script.say_of_all(cars.then(rule), up_to(position));
        script.annotate(note);
    }
    let (cars, count) = (train.car_count(), train.destination_count());
    script.say(msg!(beat_puzzle_train, cars, count), up_to(puzzle.total()));
    script.annotate(msg!(note_puzzle_train, total = puzzle.total()));
}

fn names(train: &Train, planks: &[Plank]) -> Argument {
    let destinations: Vec<_> = planks
        .iter()
        .map(|plank| plank.destination(train))
        .collect();
    train.names(&destinations)
}

/// A shelving that has all its planks, and the plan of its hops. No plan has fewer tracks.
struct Attempt {
    shelving: Shelving,
    run: Rc<Run>,
}

impl Attempt {
    /// Takes the learner's shelving if it is a solution, or if it is full and the puzzle has no
    /// solution. Otherwise it takes the best one.
    fn after(learners: &Shelving) -> Self {
        let best = Shelving::best(learners.puzzle());
        let is_as_good = learners.is_full() && learners.is_solved() == best.is_solved();
        let shelving = if is_as_good { learners.clone() } else { best };
        let train = shelving.puzzle().train();
        let plan = shelving.hops(&train).plan(&train);
        let run = Run::optimal(&Rc::new(TrainFacts::new(train, Pool::Clique)), plan);
        Self { shelving, run }
    }

    fn after_hops(&self, count: usize) -> Highlights {
        Highlights::showing(HardnessIllustration::PlankHops {
            shelving: self.shelving.clone(),
            count,
        })
    }

    /// Shows the planks on their shelves. The puzzle `is_example` if it is not the learner's.
    fn show_shelves(&self, script: &mut Script, is_example: bool) {
        let is_solved = self.shelving.is_solved();
        let caption = if is_solved {
            msg!(beat_solution, is_example)
        } else {
            msg!(beat_no_solution, is_example)
        };
        script.at_plan(&self.run).showing(&[Intervals]);
        script.say(
            caption,
            Highlights::showing(HardnessIllustration::Shelves(self.shelving.clone())),
        );
        script.annotate(if is_solved {
            msg!(note_solution)
        } else {
            msg!(note_no_solution)
        });
    }

    fn show_hops_and_yard(&self, script: &mut Script, is_example: bool) {
        let (train, puzzle) = (self.run.train(), self.shelving.puzzle());
        let (order, tracks) = (self.shelving.hop_order(), self.run.plan.track_count());
        self.show_shelves(script, is_example);
        for (count, &plank) in (1..).zip(&order) {
            let (name, length) = (train.name(plank.destination(train)), puzzle.length(plank));
            script.say_of_all(msg!(beat_full_hop, name, length), self.after_hops(count));
            if count < order.len() {
                script.annotate(msg!(note_full_hop, name = plank.name(), length));
            } else {
                script.add_sentence(msg!(beat_last_hop, count, tracks));
                script.annotate(msg!(note_last_hop, count, tracks));
            }
        }
        script.illustrate_paragraph(0);

        let order = names(train, &order);
        script.showing(&[Yard]);
        script.say_of_all(
            msg!(beat_plan_of_hops, order, tracks),
            Highlights::default(),
        );
        script.annotate(msg!(note_plan_of_hops, tracks));
        script.in_one_section(&msg!(section_hops), |script| {
            script.replay_yard(&|_, _| None);
        });
        script.section(msg!(section_hops));
    }

    /// Shows the first hop that is shorter than its plank, and then all hops.
    fn show_short_hop(&self, script: &mut Script, is_example: bool) {
        let (train, puzzle) = (self.run.train(), self.shelving.puzzle());
        let (order, positions) = (
            self.shelving.hop_order(),
            self.shelving.marker_positions(train),
        );
        let moved = |index: usize| positions[index] - positions[index + 1];
        let is_short = |&index: &usize| moved(index) < puzzle.length(order[index]);
        let index = (0..order.len())
            .find(is_short)
            .expect("full hops would solve the puzzle");
        let (plank, length, moved) = (order[index], puzzle.length(order[index]), moved(index));
        self.show_shelves(script, is_example);
        script.say_of_all(
            msg!(
                beat_short_hop,
                name = train.name(plank.destination(train)),
                length,
                moved
            ),
            self.after_hops(index + 1),
        );
        script.annotate(msg!(note_short_hop, name = plank.name(), length, moved));
        let count = order.len();
        script.say(msg!(beat_falls_short, count), self.after_hops(count));
        script.annotate(msg!(note_falls_short, count));
    }

    fn show_what_follows(&self, script: &mut Script) {
        let puzzle = self.shelving.puzzle();
        let reduction = |is_asked| {
            Highlights::showing(HardnessIllustration::Reduction {
                puzzle: puzzle.clone(),
                is_asked,
            })
        };
        script.at_plan(&self.run).showing(&[Intervals]);
        script.ask(msg!(beat_ask_direction), false, reduction(true));
        script.annotate(msg!(note_ask_direction));
        script.say(msg!(beat_direction), reduction(false));
        script.annotate(msg!(note_direction));
        script.say(msg!(beat_np_complete), reduction(false));
        script.annotate(msg!(note_np_complete));
        script.illustrate_paragraph(1);

        script.showing(&[Yard]).after(self.run.last_step());
        script.say(msg!(beat_checking), Highlights::default());
        script.annotate(msg!(note_checking));
    }
}
