//! Three exercises to print, with their answers on a page of their own.

use yew::prelude::*;

use super::handout::print_button;
use super::task::{block, element, labelled};
use crate::homework::attempt::greedy_run;
use crate::lesson::exercise::{Exercise, best_plan};
use crate::lesson::yard_exercise;
use crate::model::{Car, Train};
use crate::scene::theme::LIGHT;
use crate::scene::{Canvas, Picture, Scene, Switches};
use crate::small_yard::{self, Move, Order, Start};
use crate::story::Still;
use crate::web::parts::controls::still_picture;
use crate::words::{Argument, Message, msg};

const EXERCISES: u32 = 3;

#[derive(PartialEq, Properties)]
pub(super) struct WorksheetProps {
    pub exercise: Exercise,
    pub has_small_yard: bool,
}

/// One train's part of each page.
struct Printed {
    task: Vec<Html>,
    answer: Vec<Html>,
}

#[component]
pub(super) fn Worksheet(&WorksheetProps { exercise, has_small_yard }: &WorksheetProps) -> Html {
    let origin = msg!(sheet_origin, level = exercise.level.name(), seed = exercise.seed.to_string());
    let heading = |title: Message| element("h2", vec![title.to_string().into(), labelled("small", &origin)]);
    let questions = if has_small_yard {
        let tracks = yard_exercise::tracks(exercise.level);
        vec![msg!(sheet_ask_runs), msg!(sheet_ask_pulls, tracks), msg!(sheet_ask_moves)]
    } else {
        vec![msg!(sheet_ask_omega), msg!(sheet_ask_triple), msg!(sheet_ask_greedy), msg!(sheet_ask_best)]
    };
    let mut tasks =
        vec![heading(msg!(sheet_title)), labelled("p", &msg!(sheet_name)), lettered("", &questions)];
    let mut answers = vec![heading(msg!(sheet_answers))];
    for offset in 0..EXERCISES {
        let exercise = Exercise { seed: exercise.seed.wrapping_add(offset), ..exercise };
        let Printed { task, answer } =
            if has_small_yard { in_small_yard(exercise) } else { in_one_pass(exercise) };
        let title = vec![labelled("h3", &msg!(sheet_train, number = offset as usize + 1))];
        tasks.push(block("exercise", [title.clone(), task].concat()));
        answers.push(block("exercise", [title, answer].concat()));
    }
    let print = block("row unprinted", vec![print_button(true)]);
    block("paper", vec![print, block("sheet", tasks), block("sheet answers", answers)])
}

fn lettered(class: &'static str, items: &[Message]) -> Html {
    html! { <ol type="a" {class}>{ for items.iter().map(|item| labelled("li", item)) }</ol> }
}

/// The train, above an empty row for each of `blank_rows`.
fn grid(train: &Train, blank_rows: Vec<String>) -> Html {
    let line = |heading: String, cell: &dyn Fn(Car) -> Html| {
        let name = if heading.is_empty() { "td" } else { "th" };
        let mut cells = vec![element(name, vec![heading.into()])];
        cells.extend(train.cars().map(|car| element("td", vec![cell(car)])));
        element("tr", cells)
    };
    let mut lines = vec![
        line(msg!(sheet_car).to_string(), &|car| car.to_string().into()),
        line(msg!(sheet_to).to_string(), &|car| element("b", vec![train.label_of(car).into()])),
    ];
    lines.extend(blank_rows.into_iter().map(|heading| line(heading, &|_| Html::default())));
    html! { <table class="grid">{ for lines }</table> }
}

fn in_one_pass(exercise: Exercise) -> Printed {
    let run = greedy_run(exercise.train());
    let (train, clique) = (run.train(), &run.study.clique);
    let (still, best) = (Still::new(&run, 0), best_plan(train));
    let diagram = Picture::Intervals
        .draw(Scene::at_rest(&still, Switches::default()), Canvas::new(380.0, 230.0, &LIGHT));
    let triples: Vec<_> =
        still.triples().iter().map(|triple| triple.written(train).replace(' ', "")).collect();
    let cars_on = |cars: &Vec<Car>| cars.iter().map(Car::to_string).collect::<Vec<_>>().join(", ");
    let cars = best.tracks().iter().map(cars_on).collect::<Vec<_>>().join(" | ");
    let blanks =
        [msg!(sheet_blank_omega), msg!(sheet_blank_triple), msg!(sheet_blank_greedy), msg!(sheet_blank_best)];
    let answers = [
        msg!(sheet_omega, omega = clique.members.len(), car = clique.car),
        msg!(sheet_triple, triples = triples.join(", ")),
        msg!(sheet_greedy, partition = run.partition.written(train), tracks = run.plan.track_count()),
        msg!(sheet_best, tracks = best.track_count(), cars),
    ];
    let rows = train.destinations().map(|k| train.label(k).into()).collect();
    Printed {
        task: vec![grid(train, rows), lettered("blanks", &blanks)],
        answer: vec![still_picture(&diagram, Picture::Intervals.describe(&still)), lettered("", &answers)],
    }
}

fn in_small_yard(exercise: Exercise) -> Printed {
    const BLANK_ROWS: usize = 5;
    let (train, tracks) = (yard_exercise::train(exercise), yard_exercise::tracks(exercise.level));
    let sorting = small_yard::sort(&train, Start::Order(&Order::Ascending), Some(tracks), None)
        .expect("two tracks sort any train");
    let told = |made: &Move| match *made {
        Move::Roll(ref tracks) => {
            msg!(sheet_roll, tracks = Argument::bracketed("", tracks.iter().map(|&track| track.into()), ""))
        }
        Move::Back(track) => msg!(sheet_back, track),
        Move::Out(track) => msg!(sheet_out, track),
    };
    let answers = [
        msg!(sheet_runs, tracks = sorting.runs()),
        msg!(sheet_pulls, pulls = sorting.schedule.pulls()),
        sorting.schedule.moves().iter().map(told).fold(msg!(sheet_moves), Message::then),
    ];
    let blanks = [msg!(sheet_blank_best), msg!(sheet_blank_pulls), msg!(sheet_blank_moves)];
    Printed {
        task: vec![grid(&train, vec![String::new(); BLANK_ROWS]), lettered("blanks", &blanks)],
        answer: vec![grid(&train, Vec::new()), lettered("", &answers)],
    }
}
