//! A worksheet to print or to save as LaTeX, with its answers on a page of their own.

use std::rc::Rc;

use yew::prelude::*;

use super::handout::print_button;
use crate::lesson::exercise::Exercise;
use crate::lesson::worksheet::{
    Answer, Block, Grid, GridRow, SheetExercise, SheetQuestion, Worksheet,
};
use crate::link::{Link, View};
use crate::scene::theme::LIGHT;
use crate::scene::{Canvas, Picture, Scene, Switches};
use crate::story::{Run, StepState};
use crate::web::download;
use crate::web::language::use_words;
use crate::web::parts::controls::{button, link, static_picture, toggle};
use crate::web::parts::field::{Understood, field};
use crate::web::state::{Action, Dialog, Store};
use crate::words::{Message, msg};

/// What a worksheet is made from.
#[derive(Clone, PartialEq)]
pub(super) enum SheetSource {
    OnePass(Exercise),
    SmallYard(Exercise),
    OwnTrain(Rc<Run>, Vec<SheetQuestion>),
}

/// Draws the view in which a teacher chooses a train and the questions on it.
pub(super) fn on_own_train(store: &Store, questions: &[SheetQuestion]) -> Html {
    let question_toggle = |question: SheetQuestion| {
        let mut toggled = SheetQuestion::ALL.to_vec();
        toggled.retain(|other| questions.contains(other) != (*other == question));
        // At least one question must stay.
        let choose = if toggled.is_empty() {
            Callback::noop()
        } else {
            store.on(Action::Vary(store.link.in_view(View::Worksheet(toggled))))
        };
        toggle(question.title(), questions.contains(&question), choose)
    };
    let in_solve: Link = store.link.in_view(View::Solve);
    html! {
        <div class="screen document">
            <div class="tasks own-sheet">
                <div class="toolbar">
                    { field(store) }
                    { button(msg!(dialog_find), store.on(Action::Show(Some(Dialog::Find)))) }
                </div>
                <div class="status"><Understood store={store.clone()} /></div>
                <div class="row" role="group" aria-labelledby="sheet-questions">
                    <span id="sheet-questions" class="group-label">{ msg!(sheet_choose) }</span>
                    { for SheetQuestion::ALL.map(question_toggle) }
                    { link(store, msg!(handout_back), in_solve, false) }
                </div>
            </div>
            <Sheet source={SheetSource::OwnTrain(Rc::clone(store.run()), questions.into())} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct SheetProps {
    pub source: SheetSource,
}

#[component]
pub(super) fn Sheet(SheetProps { source }: &SheetProps) -> Html {
    use_words();
    let (sheet, class) = match source {
        SheetSource::OnePass(exercise) => (Ok(Worksheet::in_one_pass(*exercise)), None),
        SheetSource::SmallYard(exercise) => {
            (Ok(Worksheet::in_small_yard(*exercise)), Some("of-pulls"))
        }
        SheetSource::OwnTrain(run, questions) => (
            Worksheet::on_train(run.train(), questions),
            Some("of-one-train"),
        ),
    };
    let sheet = match sheet {
        Ok(sheet) => Rc::new(sheet),
        Err(refusal) => {
            return html! { <div class="paper"><p class="wrong" role="alert">{ refusal }</p></div> };
        }
    };
    let save = Callback::from({
        let sheet = Rc::clone(&sheet);
        move |_| {
            download::bytes(
                "humpyard-worksheet.tex",
                sheet.to_latex().as_bytes(),
                "application/x-tex",
            );
        }
    });
    let heading =
        |title: Message| html! { <h2>{ title }<small>{ sheet.origin.clone() }</small></h2> };
    // A sheet with one train has the whole width for its diagram.
    let diagram_size = if sheet.exercises.len() == 1 {
        (760.0, 260.0)
    } else {
        (380.0, 230.0)
    };
    let part = |exercise: &SheetExercise, blocks: &[Block]| {
        html! {
            <div class="exercise">
                if let Some(title) = &exercise.title {
                    <h3>{ title.clone() }</h3>
                }
                { for blocks.iter().map(|own| block(own, diagram_size)) }
            </div>
        }
    };
    html! {
        <div class={classes!("paper", class)}>
            <div class="row unprinted">
                { print_button(true) }
                { button(msg!(sheet_latex), save) }
            </div>
            <div class="sheet">
                { heading(msg!(sheet_title)) }
                <p>{ msg!(sheet_name) }</p>
                <ol type="a">{ for sheet.questions.iter().map(item) }</ol>
                { for sheet.exercises.iter().map(|exercise| part(exercise, &exercise.task)) }
            </div>
            <div class="sheet answers">
                { heading(msg!(sheet_answers)) }
                { for sheet.exercises.iter().map(|exercise| part(exercise, &exercise.answer)) }
            </div>
        </div>
    }
}

fn item(text: &Message) -> Html {
    html! { <li>{ text.clone() }</li> }
}

fn block(block: &Block, (width, height): (f64, f64)) -> Html {
    match block {
        Block::Text(text) => html! { <p>{ text.clone() }</p> },
        Block::Grid(grid) => table(grid),
        Block::Intervals(run) => {
            let step_state = StepState::new(run, 0);
            let scene = Scene::at_rest(&step_state, Switches::default());
            let diagram = Picture::Intervals.draw(scene, Canvas::new(width, height, &LIGHT));
            static_picture(&diagram, Picture::Intervals.describe(&step_state))
        }
        Block::Blanks(prompts) => {
            html! { <ol type="a" class="blanks">{ for prompts.iter().map(item) }</ol> }
        }
        Block::Answers(answers) => html! { <ol type="a">{ for answers.iter().map(worked) }</ol> },
    }
}

fn worked(Answer { result, working }: &Answer) -> Html {
    html! {
        <li>
            { result.clone() }
            if !working.is_empty() {
                <ul class="working">{ for working.iter().map(item) }</ul>
            }
        </li>
    }
}

fn table(grid: &Grid) -> Html {
    let row = |row: &GridRow| {
        let cell =
            |text: &String| html! { <td>if row.is_bold { <b>{ text }</b> } else { { text } }</td> };
        html! { <tr><th>{ row.heading.clone() }</th>{ for row.cells.iter().map(cell) }</tr> }
    };
    html! { <table class="grid">{ for grid.rows.iter().map(row) }</table> }
}
