//! Three exercises to print, with their answers on a page of their own.

use yew::prelude::*;

use super::handout::print_button;
use crate::homework::attempt::greedy_run;
use crate::lesson::exercise::{Exercise, best_plan};
use crate::lesson::yard_exercise;
use crate::model::{Car, Train};
use crate::scene::theme::LIGHT;
use crate::scene::{Canvas, Picture, Scene, Switches};
use crate::small_yard::{self, Order, Start};
use crate::story::StepState;
use crate::web::language::use_words;
use crate::web::parts::controls::static_picture;
use crate::words::{Message, msg};

const EXERCISES: u32 = 3;

#[derive(PartialEq, Properties)]
pub(super) struct WorksheetProps {
    pub exercise: Exercise,
    pub has_small_yard: bool,
}

/// One train's part of the page of tasks and of the page of answers.
struct Printed {
    task: Html,
    answer: Html,
}

#[component]
pub(super) fn Worksheet(
    &WorksheetProps {
        exercise,
        has_small_yard,
    }: &WorksheetProps,
) -> Html {
    use_words();
    let origin = msg!(
        sheet_origin,
        level = exercise.level.name(),
        seed = exercise.seed.to_string()
    );
    let heading = |title: Message| {
        html! {
            <h2>
                { title }
                <small>{ origin.clone() }</small>
            </h2>
        }
    };
    let questions = if has_small_yard {
        let tracks = yard_exercise::tracks(exercise.level);
        vec![
            msg!(sheet_ask_runs),
            msg!(sheet_ask_pulls, tracks),
            msg!(sheet_ask_moves),
        ]
    } else {
        vec![
            msg!(sheet_ask_omega),
            msg!(sheet_ask_triple),
            msg!(sheet_ask_greedy),
            msg!(sheet_ask_best),
        ]
    };
    let part = |offset: u32| {
        let exercise = Exercise {
            seed: exercise.seed.wrapping_add(offset),
            ..exercise
        };
        let Printed { task, answer } = if has_small_yard {
            in_small_yard(exercise)
        } else {
            in_one_pass(exercise)
        };
        let title = msg!(sheet_train, number = offset as usize + 1);
        let titled = |content: Html| {
            html! {
                <div class="exercise">
                    <h3>{ title.clone() }</h3>
                    { content }
                </div>
            }
        };
        (titled(task), titled(answer))
    };
    let (tasks, answers): (Vec<_>, Vec<_>) = (0..EXERCISES).map(part).unzip();
    html! {
        <div class={classes!("paper", has_small_yard.then_some("of-pulls"))}>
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
    html! {
        <ol type="a" {class}>
            { for items.iter().map(|item| html! { <li>{ item.clone() }</li> }) }
        </ol>
    }
}

/// A row's heading and its cells, one for each car. Missing cells stay empty.
type GridRow = (String, Vec<String>);

/// Draws a table with the train's cars, and `rows` below them.
fn grid(train: &Train, rows: Vec<GridRow>) -> Html {
    let row = |(heading, cells): GridRow| {
        let cell = |car: Car| html! { <td>{ cells.get(car.index()).cloned() }</td> };
        html! {
            <tr>
                <th>{ heading }</th>
                { for train.cars().map(cell) }
            </tr>
        }
    };
    html! {
        <table class="grid">
            { row((msg!(sheet_car).into(), train.cars().map(|car| car.to_string()).collect())) }
            <tr>
                <th>{ msg!(sheet_to) }</th>
                { for train.cars().map(|car| html! { <td><b>{ train.label_of(car) }</b></td> }) }
            </tr>
            { for rows.into_iter().map(row) }
        </table>
    }
}

fn in_one_pass(exercise: Exercise) -> Printed {
    let run = greedy_run(exercise.train());
    let (train, clique) = (run.train(), &run.facts.clique);
    let (step_state, best) = (StepState::new(&run, 0), best_plan(train));
    let diagram = Picture::Intervals.draw(
        Scene::at_rest(&step_state, Switches::default()),
        Canvas::new(380.0, 230.0, &LIGHT),
    );
    let triples: Vec<_> = step_state
        .triples()
        .iter()
        .map(|triple| triple.written(train).replace(' ', ""))
        .collect();
    let cars_on = |cars: &Vec<Car>| {
        cars.iter()
            .map(Car::to_string)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let cars = best
        .tracks()
        .iter()
        .map(cars_on)
        .collect::<Vec<_>>()
        .join(" | ");
    let blanks = [
        msg!(sheet_blank_omega),
        msg!(sheet_blank_triple),
        msg!(sheet_blank_greedy),
        msg!(sheet_blank_best),
    ];
    let answers = [
        msg!(sheet_omega, omega = clique.members.len(), car = clique.car),
        msg!(sheet_triple, triples = triples.join(", ")),
        msg!(
            sheet_greedy,
            partition = run.partition.written(train),
            tracks = run.plan.track_count()
        ),
        msg!(sheet_best, tracks = best.track_count(), cars),
    ];
    let rows = train
        .destinations()
        .map(|k| (train.label(k).into(), Vec::new()))
        .collect();
    Printed {
        task: html! { <>{ grid(train, rows) }{ lettered("blanks", &blanks) }</> },
        answer: html! {
            <>
                { static_picture(&diagram, Picture::Intervals.describe(&step_state)) }
                { lettered("", &answers) }
            </>
        },
    }
}

fn in_small_yard(exercise: Exercise) -> Printed {
    /// No level takes this many pulls, so the number of blank rows does not give the answer away.
    const BLANK_PULLS: usize = 5;
    let train = yard_exercise::train(exercise);
    let tracks = yard_exercise::tracks(exercise.level);
    let sorting = small_yard::sort(&train, Start::Order(&Order::Ascending), Some(tracks), None)
        .expect("two tracks sort any train");
    let (runs, pulls) = (sorting.plan.tracks(), sorting.schedule.pull_list());
    let by_car = |cell: &dyn Fn(Car) -> Option<String>| {
        train
            .cars()
            .map(|car| cell(car).unwrap_or_default())
            .collect()
    };
    let run_of = |car| {
        runs.iter()
            .position(|run| run.contains(&car))
            .map(|index| (index + 1).to_string())
    };
    let pull_heading = |number: usize| msg!(phase_pull, number).to_string();
    let mut key: Vec<GridRow> = vec![(msg!(sheet_run).into(), by_car(&run_of))];
    let mut moves = msg!(sheet_moves);
    for (number, pull) in (1..).zip(pulls) {
        key.push((
            pull_heading(number),
            by_car(&|car| pull.cars.contains(&car).then(|| pull.track.to_string())),
        ));
        moves = moves.then(msg!(
            sheet_pull,
            number,
            track = pull.track,
            is_out = pull.is_out
        ));
    }
    let headings = [msg!(sheet_run).into()]
        .into_iter()
        .chain((1..=BLANK_PULLS).map(pull_heading));
    let answers = [
        msg!(sheet_runs, tracks = runs.len()),
        msg!(sheet_pulls, pulls = pulls.len()),
        moves,
    ];
    let blanks = [
        msg!(sheet_blank_best),
        msg!(sheet_blank_pulls),
        msg!(sheet_blank_moves),
    ];
    Printed {
        task: html! {
            <>
                { grid(&train, headings.map(|heading| (heading, Vec::new())).collect()) }
                { lettered("blanks", &blanks) }
            </>
        },
        answer: html! { <>{ grid(&train, key) }{ lettered("", &answers) }</> },
    }
}
