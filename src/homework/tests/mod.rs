//! The whole round: a link, a student's work, a class's files, the marks. Here is what the tests share.

mod accounts;
mod downloads;
mod fair_marks;
mod files;
mod grade_sheets;
mod judge;
mod students;
mod version_1;
mod version_2;

use std::collections::HashSet;
use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use super::attempt::{Attempt, Work};
use super::hand_in::{self, HandIn};
use super::mark::Mark;
use super::notes::Choice;
use super::student::Student;
use super::task::Kind;
use super::*;
use crate::lesson::exercise::Level;
use crate::lesson::game::YardKind;
use crate::model::Track;
use crate::model::random::Random;
use crate::output::csv::CsvForm;
use crate::small_yard::Schedule;
use crate::small_yard::position::Shunt;
use crate::words::msg;

/// A medium yardmaster's task, prediction and small yard.
const VERSION_1: &str = "1.ym1-pm1-sm1.7.w5xidW5nIDM.c94f5fb0";

/// Of version 1.
fn assignment(seed: u32) -> Assignment {
    signed(&format!("1.ym1-pm1-sm1.{seed}.w5xidW5nIDM")).unwrap()
}

/// From a link's value without its identity.
fn signed(body: &str) -> Result<Assignment, HomeworkError> {
    format!("{body}.{:08x}", fingerprint(body)).parse()
}

/// Of version 2, from tasks as the command line has them.
fn set(tasks: &[&str]) -> Assignment {
    Assignment::new("", tasks.iter().map(|task| task.parse().unwrap()), 1).unwrap()
}

/// The first task's, for the students with these numbers.
fn starts(assignment: &Assignment, numbers: std::ops::Range<usize>) -> Vec<Attempt> {
    numbers
        .map(|number| {
            assignment
                .attempts(&Student::new(&number.to_string()).unwrap())
                .remove(0)
        })
        .collect()
}

fn mark(attempt: &Attempt) -> Mark {
    Mark::of(attempt, true, Version::Two)
}

fn blank(name: &str) -> HandIn {
    HandIn::new(assignment(7), Student::new(name).unwrap())
}

fn right_choice(attempt: &Attempt) -> Option<Choice> {
    match attempt {
        Attempt::Game(game) => game.hint()?.shunt.map(Choice::Shunt),
        Attempt::Predict(predictions) => {
            let place = predictions
                .next()?
                .question()
                .0
                .answers
                .iter()
                .position(|answer| answer.is_right)?;
            Some(Choice::Answer(place as u32))
        }
        Attempt::ByHand(building) => building.due().map(Choice::Decide),
    }
}

fn play_perfectly(attempt: &mut Attempt) {
    while let Some(choice) = right_choice(attempt) {
        assert!(attempt.make(choice));
    }
}

fn played(name: &str, play: impl Fn(&mut Attempt)) -> HandIn {
    played_for(assignment(7), name, play)
}

fn played_for(assignment: Assignment, name: &str, play: impl Fn(&mut Attempt)) -> HandIn {
    let mut hand_in = HandIn::new(assignment, Student::new(name).unwrap());
    for (task, (mut attempt, _)) in hand_in.attempts().into_iter().enumerate() {
        play(&mut attempt);
        hand_in.record(task, &attempt);
    }
    hand_in
}

/// From each file's path and text.
fn class(files: &[(&str, &str)]) -> Marking {
    marked(
        "c",
        &zipped(
            &files
                .iter()
                .map(|(path, text)| (*path, text.as_bytes()))
                .collect::<Vec<_>>(),
        ),
    )
}

/// Each student by their file's path, the name that they typed, and how many of 4 answers they gave.
fn answering(students: &[(&str, &str, usize)]) -> Marking {
    let answer = |count: usize, attempt: &mut Attempt| {
        (0..count).for_each(|_| assert!(attempt.make(right_choice(attempt).unwrap())));
    };
    let json = |&(_, name, count): &(_, _, _)| {
        played_for(set(&["predict:easy"]), name, |attempt| {
            answer(count, attempt)
        })
        .to_json()
    };
    let texts: Vec<_> = students.iter().map(json).collect();
    class(
        &students
            .iter()
            .zip(&texts)
            .map(|((path, ..), text)| (*path, &**text))
            .collect::<Vec<_>>(),
    )
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!(
        "{}/tests/data/marking/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn marked(name: &str, bytes: &[u8]) -> Marking {
    let mut marking = Marking::new(unpack(name, bytes), None);
    marking.finish();
    marking
}

fn row(json: &str) -> Row {
    marked("a.json", json.as_bytes()).rows()[0].clone()
}

fn causes(marking: &Marking) -> Vec<(&str, String)> {
    marking
        .refused()
        .iter()
        .map(|refusal| (&refusal.file[..], refusal.cause.message().name().into()))
        .collect()
}
