//! Three exercises to print, with their answers on a page of their own.

use std::rc::Rc;

use yew::prelude::*;

use super::handout::print_button;
use crate::lesson::exercise::{Exercise, best_plan};
use crate::model::Train;
use crate::scene::theme::LIGHT;
use crate::scene::{Canvas, Picture, Scene, Switches};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::story::{Run, Source, Still, Study};
use crate::web::parts::controls::still_picture;
use crate::words::counted;

const EXERCISES: u32 = 3;

#[derive(PartialEq, Properties)]
pub(super) struct WorksheetProps {
    pub exercise: Exercise,
}

#[component]
pub(super) fn Worksheet(WorksheetProps { exercise }: &WorksheetProps) -> Html {
    let trains: Vec<_> = (0..EXERCISES)
        .map(|offset| Exercise { seed: exercise.seed.wrapping_add(offset), ..*exercise }.train())
        .collect();
    let origin = format!("{} level, from seed {}", exercise.level.name(), exercise.seed);
    html! {
        <div class="paper">
            <div class="row unprinted">{ print_button(true) }</div>
            <section class="sheet">
                <h2>{ "Hump-yard sorting" }<small>{ &origin }</small></h2>
                <p>{ "Name: ______________________________" }</p>
                <ol type="a">
                    <li>
                        { "Draw each destination’s interval. What is ω, the number of tracks that colouring takes?" }
                    </li>
                    <li>
                        { "Find a splittable triple (a, b, c) among the intervals over the first busiest car." }
                    </li>
                    <li>
                        { "Carry out GREEDY-PC. Which pseudochains does it build, and how many tracks do they take?" }
                    </li>
                    <li>{ "Find a plan with the fewest tracks, and list the cars on each." }</li>
                </ol>
                { for trains.iter().zip(1..).map(task) }
            </section>
            <section class="sheet answers">
                <h2>{ "Answers" }<small>{ &origin }</small></h2>
                { for trains.iter().zip(1..).map(answer) }
            </section>
        </div>
    }
}

fn task((train, number): (&Train, u32)) -> Html {
    let blank_row = |k| {
        html! {
            <tr><th scope="row">{ train.label(k) }</th>{ for train.cars().map(|_| html! { <td /> }) }</tr>
        }
    };
    html! {
        <div class="exercise">
            <h3>{ format!("Train {number}") }</h3>
            <table class="grid">
                <tr>
                    <th scope="row">{ "car" }</th>
                    { for train.cars().map(|car| html! { <td>{ car.number() }</td> }) }
                </tr>
                <tr>
                    <th scope="row">{ "to" }</th>
                    { for train.cars().map(|car| html! { <td><b>{ train.label_of(car) }</b></td> }) }
                </tr>
                { for train.destinations().map(blank_row) }
            </table>
            <ol type="a" class="blanks">
                <li>{ "ω =" }</li>
                <li>{ "Triple:" }</li>
                <li>{ "Pseudochains:" }</li>
                <li>{ "Tracks:" }</li>
            </ol>
        </div>
    }
}

fn answer((train, number): (&Train, u32)) -> Html {
    let run = Rc::new(Run::new(
        Rc::new(Study::new(train.clone(), Pool::Clique)),
        Source::Method(Method::GreedyPc),
        None,
    ));
    let (still, clique, best) = (Still::new(&run, 0), &run.study.clique, best_plan(train));
    let scene = Scene::at_rest(&still, Switches::default());
    let diagram = Picture::Intervals.draw(scene, Canvas::new(380.0, 230.0, &LIGHT));
    let triples: Vec<_> =
        still.triples().iter().map(|triple| triple.written(train).replace(' ', "")).collect();
    let tracks: Vec<_> = best
        .tracks()
        .iter()
        .map(|cars| cars.iter().map(ToString::to_string).collect::<Vec<_>>().join(", "))
        .collect();
    html! {
        <div class="exercise">
            <h3>{ format!("Train {number}") }</h3>
            { still_picture(&diagram, Picture::Intervals.describe(&still)) }
            <ol type="a">
                <li>{ format!("ω = {}, first at car {}.", clique.members.len(), clique.car) }</li>
                <li>{ format!("Any of {}.", triples.join(", ")) }</li>
                <li>
                    { format!("{}: {}.", run.partition.written(train), counted(run.plan.track_count(), "track")) }
                </li>
                <li>
                    { format!("{}, for instance with the cars {}.", counted(best.track_count(), "track"), tracks.join(" | ")) }
                </li>
            </ol>
        </div>
    }
}
