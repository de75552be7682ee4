//! Tests of homework from the link to the marks. This file has the helpers that they share.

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
use super::notes::LearnerChoice;
use super::student::Student;
use super::task::TaskKind;
use super::*;
use crate::lesson::exercise::Level;
use crate::lesson::game::YardKind;
use crate::model::Track;
use crate::model::random::Random;
use crate::output::csv::CsvForm;
use crate::small_yard::Schedule;
use crate::small_yard::position::Shunt;
use crate::words::msg;

/// An assignment of version 1 with three medium tasks: yardmaster, predict and small yard.
const VERSION_1: &str = "1.ym1-pm1-sm1.7.w5xidW5nIDM.c94f5fb0";

/// Returns the assignment [`VERSION_1`] with another seed.
fn version_1_assignment(seed: u32) -> Assignment {
    parse_with_id(&format!("1.ym1-pm1-sm1.{seed}.w5xidW5nIDM")).unwrap()
}

/// Parses a link's value that lacks its id, by adding the right id.
fn parse_with_id(body: &str) -> Result<Assignment, HomeworkError> {
    format!("{body}.{:08x}", fingerprint(body)).parse()
}

/// Returns an assignment of version 2, with tasks written as on the command line.
fn assignment_of(tasks: &[&str]) -> Assignment {
    Assignment::new("", tasks.iter().map(|task| task.parse().unwrap()), 1).unwrap()
}

/// Returns a fresh attempt at the first task for each of these student numbers.
fn first_attempts(assignment: &Assignment, numbers: std::ops::Range<usize>) -> Vec<Attempt> {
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

/// Returns an empty hand-in for [`VERSION_1`].
fn empty_hand_in(name: &str) -> HandIn {
    HandIn::new(version_1_assignment(7), Student::new(name).unwrap())
}

fn right_choice(attempt: &Attempt) -> Option<LearnerChoice> {
    match attempt {
        Attempt::Game(game) => game.hint()?.shunt.map(LearnerChoice::Shunt),
        Attempt::Predict(predictions) => {
            let (question, _) = predictions.next()?.question();
            let place = question.answers.iter().position(|answer| answer.is_right)?;
            Some(LearnerChoice::Answer(place as u32))
        }
        Attempt::ByHand(building) => building.expected_decision().map(LearnerChoice::Decide),
    }
}

fn play_perfectly(attempt: &mut Attempt) {
    while let Some(choice) = right_choice(attempt) {
        assert!(attempt.make(choice));
    }
}

/// Returns a hand-in for [`VERSION_1`] in which `play` has worked on each task.
fn played(name: &str, play: impl Fn(&mut Attempt)) -> HandIn {
    played_for(version_1_assignment(7), name, play)
}

fn played_for(assignment: Assignment, name: &str, play: impl Fn(&mut Attempt)) -> HandIn {
    let mut hand_in = HandIn::new(assignment, Student::new(name).unwrap());
    for (task, (mut attempt, _)) in hand_in.attempts().into_iter().enumerate() {
        play(&mut attempt);
        hand_in.record(task, &attempt);
    }
    hand_in
}

/// Marks a zip named `c` that holds these files. Each is given by its path and its text.
fn marked_class(files: &[(&str, &str)]) -> Marking {
    let entries: Vec<_> = files
        .iter()
        .map(|(path, text)| (*path, text.as_bytes()))
        .collect();
    marked("c", &zipped(&entries))
}

/// Marks a class that was set four questions. Each student is given by the path of their file, the
/// name that they typed, and the number of questions that they answered, all rightly.
fn class_answering(students: &[(&str, &str, usize)]) -> Marking {
    let mut texts = Vec::new();
    for &(_, name, count) in students {
        let hand_in = played_for(assignment_of(&["predict:easy"]), name, |attempt| {
            for _ in 0..count {
                assert!(attempt.make(right_choice(attempt).unwrap()));
            }
        });
        texts.push(hand_in.to_json());
    }
    let paths = students.iter().map(|&(path, ..)| path);
    let files: Vec<_> = paths.zip(texts.iter().map(String::as_str)).collect();
    marked_class(&files)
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

fn marked_row(json: &str) -> Row {
    marked("a.json", json.as_bytes()).rows()[0].clone()
}

fn causes(marking: &Marking) -> Vec<(&str, String)> {
    marking
        .refused()
        .iter()
        .map(|refusal| (&refusal.file[..], refusal.cause.message().name().into()))
        .collect()
}
