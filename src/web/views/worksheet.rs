//! Three exercises to print, with their answers on a page of their own.

use yew::prelude::*;

use super::handout::print_button;
use crate::homework::attempt::greedy_run;
use crate::lesson::exercise::{Exercise, best_plan};
use crate::lesson::yard_exercise;
use crate::model::{Car, Train};
use crate::scene::theme::LIGHT;
use crate::scene::{Canvas, Picture, Scene, Switches};
use crate::small_yard::{self, Move, Order, Start};
use crate::story::Still;
use crate::web::language::use_words;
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
    task: Html,
    answer: Html,
}

#[component]
pub(super) fn Worksheet(&WorksheetProps { exercise, has_small_yard }: &WorksheetProps) -> Html {
    use_words();
    let origin = msg!(sheet_origin, level = exercise.level.name(), seed = exercise.seed.to_string());
    let heading = |title: Message| html! { <h2>{ title }<small>{ origin.clone() }</small></h2> };
    let questions = if has_small_yard {
        let tracks = yard_exercise::tracks(exercise.level);
        vec![msg!(sheet_ask_runs), msg!(sheet_ask_pulls, tracks), msg!(sheet_ask_moves)]
    } else {
        vec![msg!(sheet_ask_omega), msg!(sheet_ask_triple), msg!(sheet_ask_greedy), msg!(sheet_ask_best)]
    };
    let part = |offset: u32| {
        let exercise = Exercise { seed: exercise.seed.wrapping_add(offset), ..exercise };
        let Printed { task, answer } =
            if has_small_yard { in_small_yard(exercise) } else { in_one_pass(exercise) };
        let title = msg!(sheet_train, number = offset as usize + 1);
        let titled =
            |content: Html| html! { <div class="exercise"><h3>{ title.clone() }</h3>{ content }</div> };
        (titled(task), titled(answer))
    };
    let (tasks, answers): (Vec<_>, Vec<_>) = (0..EXERCISES).map(part).unzip();
    html! {
        <div class="paper">
            <div class="row unprinted">{ print_button(true) }</div>
            <div class="sheet">
                { heading(msg!(sheet_title)) }
                <p>{ msg!(sheet_name) }</p>
                { lettered("", &questions) }
                { for tasks }
            </div>
            <div class="sheet answers">{ heading(msg!(sheet_answers)) }{ for answers }</div>
        </div>
    }
}

fn lettered(class: &'static str, items: &[Message]) -> Html {
    html! { <ol type="a" {class}>{ for items.iter().map(|item| html! { <li>{ item.clone() }</li> }) }</ol> }
}

/// The train, above an empty row for each of `blank_rows`.
fn grid(train: &Train, blank_rows: Vec<String>) -> Html {
    let blank_row = |heading: String| {
        html! {
            <tr>
                if heading.is_empty() { <td /> } else { <th>{ heading }</th> }
                { for train.cars().map(|_| html! { <td /> }) }
            </tr>
        }
    };
    html! {
        <table class="grid">
            <tr>
                <th>{ msg!(sheet_car) }</th>
                { for train.cars().map(|car| html! { <td>{ car.to_string() }</td> }) }
            </tr>
            <tr>
                <th>{ msg!(sheet_to) }</th>
                { for train.cars().map(|car| html! { <td><b>{ train.label_of(car) }</b></td> }) }
            </tr>
            { for blank_rows.into_iter().map(blank_row) }
        </table>
    }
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
        task: html! { <>{ grid(train, rows) }{ lettered("blanks", &blanks) }</> },
        answer: html! { <>{ still_picture(&diagram, Picture::Intervals.describe(&still)) }{ lettered("", &answers) }</> },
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
        task: html! { <>{ grid(&train, vec![String::new(); BLANK_ROWS]) }{ lettered("blanks", &blanks) }</> },
        answer: html! { <>{ grid(&train, Vec::new()) }{ lettered("", &answers) }</> },
    }
}
