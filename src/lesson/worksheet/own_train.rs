//! A worksheet on a train of the teacher's own, with worked answers.

use std::rc::Rc;

use super::{Answer, Block, Grid, SheetExercise, Worksheet, numbers};
use crate::lesson::exercise::best_plan;
use crate::model::{Car, Track, Train, Triple, blocks, tracks_forced_by};
use crate::story::{DestinationStyles, Phase, Run, StepState};
use crate::words::{Message, msg};

/// A larger train does not fit across a page, and is too much work by hand.
const MOST_CARS: usize = 30;
const MOST_DESTINATIONS: usize = 15;
/// The answer gives the reason for each triple of T, up to this many.
const MOST_EXPLAINED_TRIPLES: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SheetQuestion {
    Intervals,
    Triples,
    GreedyPc,
    Plan,
}

impl SheetQuestion {
    pub const ALL: [Self; 4] = [Self::Intervals, Self::Triples, Self::GreedyPc, Self::Plan];

    /// Returns the name that links use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Intervals => "intervals",
            Self::Triples => "triples",
            Self::GreedyPc => "greedy-pc",
            Self::Plan => "plan",
        }
    }

    pub fn title(self) -> Message {
        match self {
            Self::Intervals => msg!(picture_intervals),
            Self::Triples => msg!(sheet_topic_triples),
            Self::GreedyPc => msg!(sheet_topic_greedy),
            Self::Plan => msg!(sheet_topic_plan),
        }
    }

    /// Returns the question, and the prompt that stands where the student answers it.
    fn wording(self) -> (Message, Message) {
        match self {
            Self::Intervals => (msg!(sheet_ask_omega), msg!(sheet_blank_omega)),
            Self::Triples => (msg!(sheet_ask_list), msg!(notation, text = "T =")),
            Self::GreedyPc => (msg!(sheet_ask_greedy), msg!(sheet_blank_greedy)),
            Self::Plan => (msg!(sheet_ask_best), msg!(sheet_blank_best)),
        }
    }

    fn answer(self, run: &Rc<Run>) -> Answer {
        match self {
            Self::Intervals => intervals(run),
            Self::Triples => triples(run),
            Self::GreedyPc => greedy_pc(run),
            Self::Plan => plan(run),
        }
    }
}

impl Worksheet {
    /// Returns a sentence that says why `train` is too large for a worksheet, if it is.
    pub fn refusal_of(train: &Train) -> Option<Message> {
        let is_too_large =
            train.car_count() > MOST_CARS || train.destination_count() > MOST_DESTINATIONS;
        is_too_large.then(|| {
            msg!(
                sheet_too_large,
                cars = MOST_CARS,
                destinations = MOST_DESTINATIONS
            )
        })
    }

    pub fn on_train(train: &Train, questions: &[SheetQuestion]) -> Result<Self, Message> {
        if let Some(refusal) = Self::refusal_of(train) {
            return Err(refusal);
        }
        let (train, key) = with_short_names(train);
        let run = Run::of_greedy_pc(train);
        let (asked, blanks) = questions.iter().map(|question| question.wording()).unzip();
        let answers = questions.iter().map(|question| question.answer(&run));

        let mut task = Vec::from_iter(key.clone().map(Block::Text));
        task.push(Block::Grid(Grid::for_intervals(run.train())));
        task.push(Block::Blanks(blanks));
        let mut answer = Vec::from_iter(key.map(Block::Text));
        answer.push(Block::Intervals(Rc::clone(&run)));
        answer.push(Block::Answers(answers.collect()));
        Ok(Self {
            origin: None,
            questions: asked,
            exercises: vec![SheetExercise {
                title: None,
                task,
                answer,
            }],
        })
    }
}

/// Returns the train with names that fit into a cell, and a key if they are not its own names.
fn with_short_names(train: &Train) -> (Train, Option<Message>) {
    let styles = DestinationStyles::new(train, &[]);
    let short_name = |k| styles.label(k);
    let short_names = train
        .cars()
        .map(|car| short_name(train.destination_of(car)));
    let short = Train::from_labels(short_names).expect("it has as many cars as before");
    let entries: Vec<_> = train
        .destinations()
        .filter(|&k| short_name(k) != train.label(k))
        .map(|k| format!("{} = {}", short_name(k), train.label(k)))
        .collect();
    let key = (!entries.is_empty()).then(|| msg!(sheet_key, entries = entries.join("; ")));
    (short, key)
}

fn intervals(run: &Run) -> Answer {
    let (train, clique) = (run.train(), &run.facts.clique);
    let interval = |k| format!("{} [{}, {}]", train.label(k), train.first(k), train.last(k));
    let intervals: Vec<_> = train.destinations().map(interval).collect();
    Answer {
        result: msg!(sheet_omega, omega = clique.members.len(), car = clique.car),
        working: vec![
            msg!(sheet_work_intervals, intervals = intervals.join(", ")),
            clique_members(run),
        ],
    }
}

fn clique_members(run: &Run) -> Message {
    let clique = &run.facts.clique;
    let names: Vec<_> = clique
        .members
        .iter()
        .map(|&k| run.train().label(k))
        .collect();
    msg!(
        sheet_work_clique,
        car = clique.car,
        members = names.join(", ")
    )
}

fn triples(run: &Rc<Run>) -> Answer {
    let train = run.train();
    let list: Vec<_> = StepState::new(run, 0).triples().iter().collect();
    let reason = |&triple: &Triple| {
        let Triple { a, b, c } = triple;
        let (early, late) = train.cars_around(b, train.last(a));
        msg!(
            sheet_work_triple,
            triple = triple.written(train),
            first = train.label(a),
            middle = train.label(b),
            last = train.label(c),
            ends = train.last(a),
            begins = train.first(c),
            early = numbers(early),
            late = numbers(late)
        )
    };
    let mut working = vec![clique_members(run)];
    working.extend(list.iter().take(MOST_EXPLAINED_TRIPLES).map(reason));
    if list.len() > MOST_EXPLAINED_TRIPLES {
        working.push(msg!(sheet_work_other_triples));
    }
    let written: Vec<_> = list.iter().map(|triple| triple.written(train)).collect();
    let result = if written.is_empty() {
        msg!(sheet_no_triple)
    } else {
        msg!(sheet_list, triples = written.join(", "))
    };
    Answer { result, working }
}

fn greedy_pc(run: &Rc<Run>) -> Answer {
    let partition = run.partition.written(run.train());
    let captions = run.steps_in(Phase::Algorithm);
    Answer {
        result: msg!(sheet_greedy, partition, tracks = run.plan.track_count()),
        working: captions
            .map(|step| StepState::new(run, step).caption)
            .collect(),
    }
}

fn plan(run: &Run) -> Answer {
    let (train, omega) = (run.train(), run.facts.clique.members.len());
    let best = best_plan(train);
    let track = |(index, cars): (usize, &Vec<Car>)| {
        let names: Vec<_> = blocks(train, cars)
            .map(|block| train.label_of(block[0]))
            .collect();
        let (track, destinations) = (Track::at(index), names.join(", "));
        msg!(sheet_work_track, track, cars = numbers(cars), destinations)
    };
    let mut working: Vec<_> = best.tracks().iter().enumerate().map(track).collect();
    let tracks = best.track_count();
    working.push(if tracks == tracks_forced_by(omega) {
        msg!(sheet_work_bound, omega, tracks)
    } else {
        msg!(sheet_work_search, bound = tracks_forced_by(omega))
    });
    Answer {
        result: msg!(sheet_fewest, tracks, greedy = run.plan.track_count()),
        working,
    }
}
