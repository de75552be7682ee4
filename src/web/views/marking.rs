//! The teacher's marking: a class's files in, a table of marks out.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::homework::title;
use super::practise::teacher_screen;
use super::replay::Replay;
use super::task::{block, element, labelled, paragraph, row, status};
use crate::homework::{Assignment, Refusal, Row, gradebook};
use crate::output::csv::CsvForm;
use crate::web::files::{self, ClassFiles};
use crate::web::parts::controls::{button, text_field};
use crate::web::state::Store;
use crate::web::worker::Marked;
use crate::web::worker::client::{Failure, Job};
use crate::web::{browser, download};
use crate::words::{Argument, Message, msg};

#[derive(PartialEq, Properties)]
pub(super) struct MarkingProps {
    pub store: Store,
    pub files: ClassFiles,
}

/// All that the worker has reported.
#[derive(Default)]
struct Class {
    assignment: Option<Assignment>,
    rows: Vec<Row>,
    /// Each row as it is drawn. Yew passes over what it has drawn before, so a long table stays quick.
    lines: Vec<Html>,
    refused: Vec<Html>,
    progress: Option<Message>,
    is_complete: bool,
    /// The row and the task that are being played.
    played: Option<(usize, usize)>,
}

impl Class {
    fn hear(&mut self, report: Result<Marked, Failure>) {
        let Marked { assignment, rows, refused, waiting } = match report {
            Ok(marked) => marked,
            Err(failure) => return self.progress = Some(msg!(marks_failed, cause = failure.message())),
        };
        for row in rows {
            self.lines.push(line(self.rows.len(), &row));
            self.rows.push(row);
        }
        self.refused.extend(refused.iter().map(refusal));
        (self.assignment, self.is_complete) = (assignment.parse().ok(), waiting == 0);
        let (marked, refused) = (self.rows.len(), self.refused.len());
        self.progress = Some(if self.is_complete {
            msg!(marks_done, marked, refused)
        } else {
            msg!(marks_progress, marked, total = marked + waiting)
        });
    }
}

#[component]
pub(super) fn Marking(MarkingProps { store, files }: &MarkingProps) -> Html {
    let (class, redraw, named) = (use_mut_ref(Class::default), use_force_update(), use_state(String::new));
    let wanted = named.parse::<Assignment>();
    use_effect_with((Rc::clone(files), wanted.as_ref().map(Assignment::to_string).unwrap_or_default()), {
        let (class, redraw) = (class.clone(), redraw.clone());
        move |(files, wanted)| {
            class.replace(Class { progress: files.first().map(|_| msg!(marks_reading)), ..Class::default() });
            redraw.force_update();
            let hear = move |report| {
                class.borrow_mut().hear(report);
                redraw.force_update();
            };
            let job = (!files.is_empty()).then(|| Job::mark(files, wanted, hear));
            move || drop(job)
        }
    });
    let play = Callback::from({
        let class = class.clone();
        move |played| {
            let before = std::mem::replace(&mut class.borrow_mut().played, played);
            redraw.force_update();
            if let Some((row, task)) = before {
                // Once the table is back.
                Timeout::new(0, move || browser::focus(&cell_id(row, task))).forget();
            }
        }
    });
    let save = |form| {
        let (class, dispatcher) = (class.clone(), store.dispatcher());
        Callback::from(move |_| {
            let Class { assignment, rows, .. } = &*class.borrow();
            let name =
                format!("humpyard-marks-{}", assignment.as_ref().map(Assignment::id).unwrap_or_default());
            download::csv(&name, gradebook::sheet(assignment.as_ref(), rows, form), &dispatcher);
        })
    };

    let shown = class.borrow();
    if let (Some(assignment), Some((index, task))) = (&shown.assignment, shown.played) {
        let (assignment, row, on_close) =
            (assignment.clone(), shown.rows[index].clone(), play.reform(|_| None));
        return html! { <Replay store={store.clone()} {assignment} {row} {task} {on_close} /> };
    }
    let fault = wanted
        .err()
        .filter(|_| !named.is_empty())
        .map(|error| msg!(marks_link_refused, cause = error.message()));
    let intake = vec![
        labelled("h2", &msg!(marks_title)),
        paragraph("", &msg!(marks_introduction), None),
        picker(files),
        block("row wide", vec![text_field(msg!(marks_link), &named)]),
        paragraph("aside", &msg!(marks_link_advice), None),
        status("feedback wrong", fault.as_ref(), None),
        status("prompt", shown.progress.as_ref(), None),
    ];
    let mut cards = vec![block("desk card", intake)];
    if !shown.refused.is_empty() {
        let parts = vec![labelled("h2", &msg!(marks_refused)), element("ul", shown.refused.clone())];
        cards.push(block("desk card refused", parts));
    }
    if let Some(assignment) = shown.assignment.as_ref().filter(|_| !shown.rows.is_empty()) {
        let mut heading = vec![element("h2", vec![title(assignment).into()])];
        if shown.is_complete {
            heading.push(button(msg!(marks_csv), save(CsvForm::Commas)));
            heading.push(button(msg!(marks_csv_semicolons), save(CsvForm::Semicolons)));
        }
        let advice = paragraph("aside", &msg!(marks_advice), None);
        cards.push(block("desk card", vec![row(heading), advice, table(assignment, &shown.lines, &play)]));
    }
    teacher_screen(store, cards)
}

fn picker(class: &ClassFiles) -> Html {
    let onchange = {
        let class = class.clone();
        move |event: Event| {
            let Some(input) = browser::field(&event) else { return };
            input.files().inspect(|picked| files::add(&class, picked));
            // Or choosing the same file again would do nothing.
            input.set_value("");
        }
    };
    let mut parts = vec![html! {
        <label class="file-button">{ msg!(marks_add) }<input type="file" class="unseen" multiple=true {onchange} /></label>
    }];
    if !class.is_empty() {
        let class = class.clone();
        parts.push(button(msg!(marks_remove), Callback::from(move |_| class.set(Rc::default()))));
    }
    row(parts)
}

fn table(assignment: &Assignment, lines: &[Html], play: &Callback<Option<(usize, usize)>>) -> Html {
    let mut headings = vec![labelled("th", &msg!(marks_student)), labelled("th", &msg!(marks_total))];
    for (number, task) in (1_usize..).zip(assignment.tasks()) {
        let parts = vec![msg!(marks_task, number).to_string().into(), labelled("small", &task.kind.title())];
        headings.push(element("th", parts));
    }
    headings.push(labelled("th", &msg!(marks_mistake)));
    let parts = vec![element("thead", vec![element("tr", headings)]), element("tbody", lines.to_vec())];
    // One listener serves all the marks.
    let onclick = play.reform(|event: MouseEvent| {
        browser::number_at(&event, "data-row").zip(browser::number_at(&event, "data-task"))
    });
    html! { <div class="marks" {onclick}>{ element("table", parts) }</div> }
}

fn line(index: usize, row: &Row) -> Html {
    let mut cells =
        vec![element("th", vec![row.student().into()]), element("td", vec![row.total().to_string().into()])];
    for (task, percent) in row.percents().enumerate() {
        let mark = html! {
            <button
                type="button"
                id={cell_id(index, task)}
                class={if percent == 100 { "full" } else { "" }}
                aria-label={msg!(marks_play, percent, number = task + 1, student = row.student())}
                data-row={index.to_string()}
                data-task={task.to_string()}
            >
                { percent.to_string() }
            </button>
        };
        cells.push(element("td", vec![mark]));
    }
    cells.push(element("td", Vec::from_iter(row.first_mistake().map(|mistake| mistake.to_string().into()))));
    element("tr", cells)
}

fn cell_id(row: usize, task: usize) -> String {
    format!("mark-{row}-{task}")
}

fn refusal(Refusal { file, cause }: &Refusal) -> Html {
    labelled("li", &msg!(marks_refusal, file = Argument::strong(file.as_str()), cause = cause.message()))
}
