//! The table of marks, with a line for each student.

use std::rc::Rc;

use yew::prelude::*;

use super::Opened;
use super::feedback_zip::FeedbackZip;
use crate::homework::mark::{FULL, Mark, Progress};
use crate::homework::{Assignment, Row, Task, gradebook, overview};
use crate::output::csv::CsvForm;
use crate::web::language::{self, use_words};
use crate::web::parts::controls::{button, sentence};
use crate::web::state::{Action, Dispatcher, MarkingAction, Store, send};
use crate::web::views::homework::title;
use crate::web::{browser, download};
use crate::words::{Message, msg};

/// How the table shows the outcome of a task. The sign is for readers who cannot tell the colours
/// apart.
#[derive(Clone, Copy)]
struct MarkStyle {
    class: &'static str,
    sign: &'static str,
    meaning: &'static Message,
}

static RIGHT: MarkStyle = MarkStyle {
    class: "full",
    sign: "✓",
    meaning: &msg!(look_full),
};
static PARTLY: MarkStyle = MarkStyle {
    class: "partly",
    sign: "◐",
    meaning: &msg!(look_partly),
};
static WRONG: MarkStyle = MarkStyle {
    class: "failed",
    sign: "✗",
    meaning: &msg!(look_wrong),
};
static UNFINISHED: MarkStyle = MarkStyle {
    class: "unfinished",
    sign: "…",
    meaning: &msg!(mark_unfinished),
};
static NOT_BEGUN: MarkStyle = MarkStyle {
    class: "not-begun",
    sign: "–",
    meaning: &msg!(mark_not_begun),
};

fn style(mark: &Mark) -> MarkStyle {
    match (mark.progress, mark.percent) {
        (Progress::NotBegun, _) => NOT_BEGUN,
        (Progress::Unfinished, _) => UNFINISHED,
        (Progress::Finished, FULL) => RIGHT,
        (Progress::Finished, 0) => WRONG,
        (Progress::Finished, _) => PARTLY,
    }
}

pub(super) fn view(store: &Store, assignment: &Assignment, on_open: &Callback<Opened>) -> Html {
    let marks = store.marking.marks();
    let save = |form| {
        let marking = Rc::clone(&store.marking);
        let name = format!("humpyard-marks-{}", assignment.id());
        Callback::from(move |_| {
            let marks = marking.marks();
            let csv = gradebook::csv(marks.assignment.as_ref(), marks.rows(), form);
            download::csv(&name, &csv);
        })
    };
    let heading = |(index, task): (usize, &Task)| {
        html! {
            <th>
                { msg!(marks_task, number = index + 1) }
                <small>{ task.kind.title() }</small>
            </th>
        }
    };
    let tasks = assignment.tasks().len();
    let line = |(index, row): (usize, &Rc<Row>)| {
        html! {
            <StudentLine
                key={index}
                {index}
                row={Rc::clone(row)}
                {tasks}
                {on_open}
                dispatcher={store.dispatcher()}
            />
        }
    };
    let key = |MarkStyle {
                   class,
                   sign,
                   meaning,
               }| {
        html! {
            <span>
                <span class={classes!("mark", class)} data-sign={sign} />
                { meaning.clone() }
            </span>
        }
    };
    let go_to_grade_sheet = Callback::from(|_| browser::go_to("grade-sheet"));
    let means = overview::means(marks.rows());
    html! {
        <div class="desk card">
            <div class="row">
                <h2>{ title(assignment) }</h2>
                if marks.is_complete {
                    { button(msg!(marks_csv), save(CsvForm::Commas)) }
                    { button(msg!(marks_csv_semicolons), save(CsvForm::Semicolons)) }
                    { button(msg!(grade_sheet_title), go_to_grade_sheet) }
                    <FeedbackZip store={store.clone()} assignment={assignment.clone()} />
                }
            </div>
            <p class="aside">{ msg!(marks_advice) }</p>
            <p class="row mark-key aside">
                { for [RIGHT, PARTLY, WRONG, UNFINISHED, NOT_BEGUN].map(key) }
            </p>
            <div class="marks">
                <table>
                    <thead>
                        <tr>
                            <th>{ msg!(marks_student) }</th>
                            <th>{ msg!(marks_total) }</th>
                            { for assignment.tasks().iter().enumerate().map(heading) }
                            <th>{ msg!(marks_mistake) }</th>
                        </tr>
                        <tr class="means">
                            <th scope="row">{ msg!(marks_mean) }</th>
                            { for means.into_iter().map(|mean| html! { <td>{ mean }</td> }) }
                        </tr>
                    </thead>
                    <tbody>{ for marks.rows.iter().enumerate().map(line) }</tbody>
                </table>
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct StudentLineProps {
    index: usize,
    row: Rc<Row>,
    tasks: usize,
    on_open: Callback<Opened>,
    dispatcher: Dispatcher,
}

/// A line is a component, so that a long table does not redraw the lines that have not changed.
#[component]
fn StudentLine(
    &StudentLineProps {
        index,
        ref row,
        tasks,
        ref on_open,
        ref dispatcher,
    }: &StudentLineProps,
) -> Html {
    use_words();
    let mark = |(task, mark): (usize, &Mark)| {
        let (opened, style) = (Opened::Attempt { row: index, task }, style(mark));
        let label = msg!(
            marks_play,
            percent = mark.percent,
            number = task + 1,
            student = row.student()
        );
        html! {
            <td>
                <button
                    type="button"
                    id={opened.id()}
                    class={classes!("mark", style.class)}
                    data-sign={style.sign}
                    title={style.meaning.to_string()}
                    aria-label={label}
                    onclick={on_open.reform(move |_| opened)}
                >
                    { mark.percent }
                </button>
            </td>
        }
    };
    let feedback = Opened::Feedback { row: index };
    let warnings = row
        .warnings()
        .into_iter()
        .map(|warning| html! { <p class="feedback wrong">{ warning }</p> });
    html! {
        <tr>
            <th>
                <bdi>{ row.student() }</bdi>
                { for row.identity().map(|identity| html! { <small>{ identity }</small> }) }
                if row.is_marked() {
                    <button
                        type="button"
                        id={feedback.id()}
                        class="quiet"
                        aria-label={msg!(feedback_for, student = row.student())}
                        onclick={on_open.reform(move |_| feedback)}
                    >
                        { msg!(feedback_title) }
                    </button>
                }
            </th>
            if row.is_marked() {
                <td>{ row.total() }</td>
                { for row.marks.iter().enumerate().map(mark) }
            } else {
                <td class="unmarked" colspan={(tasks + 1).to_string()}>{ msg!(marks_refused) }</td>
            }
            <td>
                { row.first_mistake().map(String::from) }
                { for warnings }
                if row.others.iter().any(|other| other.notes != row.notes) {
                    { hand_in_choice(index, row, dispatcher) }
                } else if !row.others.is_empty() {
                    <p class="aside">{ msg!(choice_needless, count = row.others.len() + 1) }</p>
                }
            </td>
        </tr>
    }
}

fn hand_in_choice(index: usize, row: &Row, dispatcher: &Dispatcher) -> Html {
    let choice = |hand_in: &Row| {
        let (rank, total, file) = (hand_in.rank, hand_in.total(), hand_in.file());
        let text = match hand_in.saved {
            Some(time) => {
                msg!(
                    choice_saved,
                    total,
                    file,
                    time = browser::date_and_time(time, &language::current())
                )
            }
            None => msg!(choice_undated, total, file),
        };
        let onchange = send(
            dispatcher,
            Action::Marking(MarkingAction::Choose { row: index, rank }),
        );
        html! {
            <label>
                <input
                    type="radio"
                    name={format!("counts-{index}")}
                    checked={rank == row.rank}
                    {onchange}
                />
                { text }
            </label>
        }
    };
    let legend = msg!(
        choice_legend,
        count = row.others.len() + 1,
        reason = row.reason_over(&row.others[0])
    );
    html! {
        <fieldset class="hand-ins">
            <legend>{ sentence(legend) }</legend>
            { for row.hand_ins().iter().map(choice) }
        </fieldset>
    }
}
