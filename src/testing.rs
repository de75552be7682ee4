//! Trains, runs and canvases for the unit tests.

use std::ops::ControlFlow;
use std::rc::Rc;

use crate::scene::{Canvas, theme};
use crate::story::{Run, Source, TrainFacts};
use crate::{Method, Pool, Train, optimise, random_train, read};

/// Returns the timeline of `method` on `train`. The optimal search runs until it has its proof.
pub fn run(train: Train, method: Method) -> Rc<Run> {
    let optimal_plan = || optimise(&train, |_| ControlFlow::Continue(())).plan;
    let best = (method == Method::Optimal).then(optimal_plan);
    let facts = Rc::new(TrainFacts::new(train, Pool::Clique));
    Rc::new(Run::new(facts, Source::Method(method), best))
}

pub fn canvas(width: f64, height: f64) -> Canvas {
    Canvas::new(width, height, &theme::LIGHT)
}

pub fn train(text: &str) -> Train {
    read(text).unwrap().train
}

/// Returns `count` seeded trains of 1 to 30 cars. Half of them are drawn from a fixed number of
/// destinations, and the others are uniform.
pub fn small_trains(count: u64) -> impl Iterator<Item = Train> {
    (0..count).map(|seed| {
        let destinations = (seed % 2 == 0).then_some(2 + seed as usize % 11);
        random_train(1 + seed as usize * 7 % 30, destinations, seed).unwrap()
    })
}

/// Returns every train of 1 to `most_cars` cars, with letters for its destinations.
pub fn all_trains(most_cars: usize) -> impl Iterator<Item = Train> {
    let mut texts = vec!["A".to_owned()];
    let mut next = 0;
    while texts[next].len() < most_cars {
        let start = texts[next].clone();
        let new_letter = start.bytes().max().unwrap() + 1;
        texts.extend((b'A'..=new_letter).map(|letter| format!("{start}{}", char::from(letter))));
        next += 1;
    }
    texts
        .into_iter()
        .map(|text| Train::from_labels(text.chars()).unwrap())
}
