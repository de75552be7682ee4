//! The teacher's marking: a class's files in, a table of marks out.

use std::rc::Rc;

use yew::prelude::*;

use super::homework::title;
use super::practise::teacher_tabs;
use super::replay::Replay;
use super::task::status;
use crate::homework::task::Task;
use crate::homework::{Assignment, Refusal, Row, gradebook};
use crate::output::csv::CsvForm;
use crate::web::language::use_words;
use crate::web::parts::controls::{button, text_field};
use crate::web::parts::prose::prose;
use crate::web::state::{Action, Class, ClassChange, Store, StoreProps};
use crate::web::{browser, download, files};
use crate::words::{Argument, msg};

/// A row of the table, and one of its tasks.
type Cell = (usize, usize);

#[component]
pub(super) fn Marking(StoreProps { store }: &StoreProps) -> Html {
    let (class, played) = (&store.class, use_state(|| None::<Cell>));
    // More files make other rows.
    use_effect_with(class.files.len(), {
        let played = played.setter();
        move |_| played.set(None)
    });
    let shown =
        played.and_then(|(index, task)| Some((class.assignment.clone()?, class.rows.get(index)?, task)));
    if let Some((assignment, row, task)) = shown {
        let on_close = move |_| {
            let cell = *played;
            played.set(None);
            cell.map(cell_id).inspect(|id| browser::focus(id));
        };
        return html! { <Replay store={store.clone()} {assignment} row={Rc::clone(row)} {task} {on_close} /> };
    }
    // One listener serves all the marks.
    let play = Callback::from(move |event: MouseEvent| {
        played.set(browser::number_at(&event, "data-row").zip(browser::number_at(&event, "data-task")));
    });
    html! {
        <div class="screen document">
            { teacher_tabs(store) }
            <div class="desks">
                { intake(store) }
                if !class.refused.is_empty() {
                    <div class="desk card refused">
                        <h2>{ msg!(marks_refused) }</h2>
                        <ul>{ for class.refused.iter().map(refusal) }</ul>
                    </div>
                }
                if let Some(assignment) = &class.assignment && !class.rows.is_empty() {
                    { marks(class, assignment, play) }
                }
            </div>
        </div>
    }
}

fn intake(store: &Store) -> Html {
    let (class, change) = (&store.class, store.with(Action::ChangeClass));
    let fault = class.typed_link.parse::<Assignment>().err().filter(|_| !class.typed_link.is_empty());
    let fault = fault.map(|error| msg!(marks_link_refused, cause = error.message()));
    let onchange = change.reform(|event: Event| ClassChange::Add(files::picked(&event)));
    html! {
        <div class="desk card">
            <h2>{ msg!(marks_title) }</h2>
            <p>{ msg!(marks_introduction) }</p>
            <div class="row">
                <label class="file-button">
                    { msg!(marks_add) }
                    <input type="file" class="unseen" multiple=true {onchange} />
                </label>
                if !class.files.is_empty() { { button(msg!(marks_remove), change.reform(|_| ClassChange::RemoveAll)) } }
            </div>
            <div class="row wide">
                { text_field(msg!(marks_link), &class.typed_link, &change.reform(ClassChange::TypeLink)) }
            </div>
            <p class="aside">{ msg!(marks_link_advice) }</p>
            { status("feedback wrong", fault.as_ref(), None) }
            { status("prompt", class.progress.as_ref(), None) }
        </div>
    }
}

fn refusal(Refusal { file, cause }: &Refusal) -> Html {
    let text = msg!(marks_refusal, file = Argument::strong(file.as_str()), cause = cause.message());
    html! { <li>{ prose(&text, None) }</li> }
}

fn marks(class: &Rc<Class>, assignment: &Assignment, onclick: Callback<MouseEvent>) -> Html {
    let save = |form| {
        let (class, name) = (Rc::clone(class), format!("humpyard-marks-{}", assignment.id()));
        Callback::from(move |_| {
            let rows = class.rows.iter().map(Rc::as_ref);
            download::csv(&name, &gradebook::csv(class.assignment.as_ref(), rows, form));
        })
    };
    let heading = |(index, task): (usize, &Task)| {
        html! { <th>{ msg!(marks_task, number = index + 1) }<small>{ task.kind.title() }</small></th> }
    };
    let line = |(index, row): (usize, &Rc<Row>)| html! { <Line key={index} {index} row={Rc::clone(row)} /> };
    html! {
        <div class="desk card">
            <div class="row">
                <h2>{ title(assignment) }</h2>
                if class.is_complete {
                    { button(msg!(marks_csv), save(CsvForm::Commas)) }
                    { button(msg!(marks_csv_semicolons), save(CsvForm::Semicolons)) }
                }
            </div>
            <p class="aside">{ msg!(marks_advice) }</p>
            <div class="marks" {onclick}>
                <table>
                    <thead>
                        <tr>
                            <th>{ msg!(marks_student) }</th>
                            <th>{ msg!(marks_total) }</th>
                            { for assignment.tasks().iter().enumerate().map(heading) }
                            <th>{ msg!(marks_mistake) }</th>
                        </tr>
                    </thead>
                    <tbody>{ for class.rows.iter().enumerate().map(line) }</tbody>
                </table>
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct LineProps {
    index: usize,
    row: Rc<Row>,
}

/// A component, so that a long table draws each line once.
#[component]
fn Line(&LineProps { index, ref row }: &LineProps) -> Html {
    use_words();
    let mark = |(task, percent): (usize, usize)| {
        html! {
            <td>
                <button
                    type="button"
                    id={cell_id((index, task))}
                    class={(percent == 100).then_some("full")}
                    aria-label={msg!(marks_play, percent, number = task + 1, student = row.student())}
                    data-row={index.to_string()}
                    data-task={task.to_string()}
                >
                    { percent }
                </button>
            </td>
        }
    };
    html! {
        <tr>
            <th>{ row.student() }</th>
            <td>{ row.total() }</td>
            { for row.percents().enumerate().map(mark) }
            <td>{ row.first_mistake().map(|mistake| mistake.to_string()) }</td>
        </tr>
    }
}

fn cell_id((row, task): Cell) -> String {
    format!("mark-{row}-{task}")
}
