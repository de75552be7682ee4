//! Trains, runs and canvases for the unit tests.

use std::ops::ControlFlow;
use std::rc::Rc;

use crate::scene::{Canvas, theme};
use crate::story::{Run, Source, TrainFacts};
use crate::{Method, Pool, Train, optimise, random_train, read};

pub fn run(train: Train, method: Method) -> Rc<Run> {
    let best =
        (method == Method::Optimal).then(|| optimise(&train, |_| ControlFlow::Continue(())).plan);
    Rc::new(Run::new(
        Rc::new(TrainFacts::new(train, Pool::Clique)),
        Source::Method(method),
        best,
    ))
}

pub fn canvas(width: f64, height: f64) -> Canvas {
    Canvas::new(width, height, &theme::LIGHT)
}

pub fn train(text: &str) -> Train {
    read(text).unwrap().train
}

/// Seeded trains of 1 to 30 cars, of both random kinds.
pub fn small_trains(count: u64) -> impl Iterator<Item = Train> {
    (0..count).map(|seed| {
        let destinations = (seed % 2 == 0).then_some(2 + seed as usize % 11);
        random_train(1 + seed as usize * 7 % 30, destinations, seed).unwrap()
    })
}
