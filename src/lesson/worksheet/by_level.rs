//! A worksheet of three trains that are made from a level and a seed.

use super::{Answer, Block, Grid, SheetExercise, Worksheet, numbers};
use crate::lesson::exercise::{Exercise, best_plan};
use crate::lesson::yard_exercise;
use crate::small_yard::{self, Order, Start};
use crate::story::{Run, StepState};
use crate::words::{Message, msg};

const EXERCISES: u32 = 3;

impl Worksheet {
    pub fn in_one_pass(first: Exercise) -> Self {
        let questions = vec![
            msg!(sheet_ask_omega),
            msg!(sheet_ask_triple),
            msg!(sheet_ask_greedy),
            msg!(sheet_ask_best),
        ];
        Self::by_level(first, questions, in_one_pass)
    }

    pub fn in_small_yard(first: Exercise) -> Self {
        let tracks = yard_exercise::tracks(first.level);
        let questions = vec![
            msg!(sheet_ask_runs),
            msg!(sheet_ask_pulls, tracks),
            msg!(sheet_ask_moves),
        ];
        Self::by_level(first, questions, in_small_yard)
    }

    fn by_level(
        first: Exercise,
        questions: Vec<Message>,
        task_and_answer: fn(Exercise) -> [Vec<Block>; 2],
    ) -> Self {
        let exercise = |offset: u32| {
            let seed = first.seed.wrapping_add(offset);
            let [task, answer] = task_and_answer(Exercise { seed, ..first });
            SheetExercise {
                title: Some(msg!(sheet_train, number = offset as usize + 1)),
                task,
                answer,
            }
        };
        let (level, seed) = (first.level.name(), first.seed.to_string());
        Self {
            origin: Some(msg!(sheet_origin, level, seed)),
            questions,
            exercises: (0..EXERCISES).map(exercise).collect(),
        }
    }
}

fn in_one_pass(exercise: Exercise) -> [Vec<Block>; 2] {
    let run = Run::of_greedy_pc(exercise.train());
    let (train, clique) = (run.train(), &run.facts.clique);
    let (step_state, best) = (StepState::new(&run, 0), best_plan(train));
    let triples = step_state.triples().iter();
    let triples: Vec<_> = triples
        .map(|triple| triple.written(train).replace(' ', ""))
        .collect();
    let tracks: Vec<_> = best.tracks().iter().map(|cars| numbers(cars)).collect();
    let blanks = vec![
        msg!(sheet_blank_omega),
        msg!(sheet_blank_triple),
        msg!(sheet_blank_greedy),
        msg!(sheet_blank_best),
    ];
    let partition = run.partition.written(train);
    let answers = [
        msg!(sheet_omega, omega = clique.members.len(), car = clique.car),
        msg!(sheet_triple, triples = triples.join(", ")),
        msg!(sheet_greedy, partition, tracks = run.plan.track_count()),
        msg!(sheet_best, tracks = tracks.len(), cars = tracks.join(" | ")),
    ];
    let answers = Block::Answers(answers.map(Answer::from).into());
    [
        vec![
            Block::Grid(Grid::for_intervals(train)),
            Block::Blanks(blanks),
        ],
        vec![Block::Intervals(run), answers],
    ]
}

fn in_small_yard(exercise: Exercise) -> [Vec<Block>; 2] {
    /// No level takes this many pulls, so the number of blank rows does not give the answer away.
    const BLANK_PULLS: usize = 5;
    let train = &yard_exercise::train(exercise);
    let tracks = yard_exercise::tracks(exercise.level);
    let sorting = small_yard::sort(train, Start::Order(&Order::Ascending), Some(tracks), None)
        .expect("two tracks sort any train");
    let (runs, pulls) = (sorting.plan.tracks(), sorting.schedule.pull_list());

    let mut blank = Grid::of(train);
    blank.add_row(msg!(sheet_run), train, |_| None);
    for number in 1..=BLANK_PULLS {
        blank.add_row(msg!(phase_pull, number), train, |_| None);
    }
    let mut filled = Grid::of(train);
    filled.add_row(msg!(sheet_run), train, |car| {
        let index = runs.iter().position(|run| run.contains(&car))?;
        Some((index + 1).to_string())
    });
    let mut moves = msg!(sheet_moves);
    for (number, pull) in (1_usize..).zip(pulls) {
        let (track, is_out) = (pull.track, pull.is_out);
        filled.add_row(msg!(phase_pull, number), train, |car| {
            pull.cars.contains(&car).then(|| track.to_string())
        });
        moves = moves.then(msg!(sheet_pull, number, track, is_out));
    }

    let blanks = vec![
        msg!(sheet_blank_best),
        msg!(sheet_blank_pulls),
        msg!(sheet_blank_moves),
    ];
    let answers = [
        msg!(sheet_runs, tracks = runs.len()),
        msg!(sheet_pulls, pulls = pulls.len()),
        moves,
    ];
    let answers = Block::Answers(answers.map(Answer::from).into());
    [
        vec![Block::Grid(blank), Block::Blanks(blanks)],
        vec![Block::Grid(filled), answers],
    ]
}
