//! The teacher's marking. It takes a class's files, and shows the marks, the ideas that the class
//! missed, and each student's feedback.

mod drawn;
mod feedback;
mod feedback_page;
mod feedback_zip;
mod grade_sheet;
mod missed;
mod replay;
mod sheet_changes;
mod table;

use std::rc::Rc;

use gloo::utils::window;
use yew::prelude::*;

use self::feedback::Feedback;
use self::replay::Replay;
use super::practise::teacher_tabs;
use super::task::status;
use crate::homework::overview::MistakeIndices;
use crate::homework::{Assignment, Refusal};
use crate::web::hooks::use_listener;
use crate::web::parts::controls::{FileSelection, button, file_button, text_field};
use crate::web::parts::prose::prose;
use crate::web::state::{Action, MarkingAction, Store, StoreProps};
use crate::web::{address, browser, files};
use crate::words::{Argument, msg};

/// A view that the teacher has opened in place of the table of marks.
#[derive(Clone, Copy, PartialEq)]
enum Opened {
    Attempt {
        row: usize,
        task: usize,
    },
    /// A mistake to show to the class. It leaves out the student's name.
    Mistake(MistakeIndices),
    Feedback {
        row: usize,
    },
}

impl Opened {
    /// Returns the id of the button that opens this view.
    fn id(self) -> String {
        match self {
            Self::Attempt { row, task } => format!("mark-{row}-{task}"),
            Self::Mistake(MistakeIndices { row, task, slip }) => {
                format!("mistake-{row}-{task}-{slip}")
            }
            Self::Feedback { row } => format!("feedback-{row}"),
        }
    }
}

#[component]
pub(super) fn MarkingScreen(StoreProps { store }: &StoreProps) -> Html {
    let (marking, marks) = (&store.marking, store.marking.marks());
    let opened = use_state(|| None::<Opened>);
    // New files renumber the rows, so the opened view is closed.
    use_effect_with(marking.files().len(), {
        let opened = opened.setter();
        move |_| opened.set(None)
    });
    use_back_to_close(opened.is_some(), opened.setter());
    let on_open = use_callback(opened.setter(), |what: Opened, opened| {
        opened.set(Some(what));
    });
    let on_close = Callback::from({
        let (setter, id) = (opened.setter(), opened.map(Opened::id));
        move |_| {
            setter.set(None);
            if let Some(id) = &id {
                browser::focus(id);
            }
        }
    });
    let shows_marks = !marking.needs_marking_word() && !marks.rows.is_empty();
    let assignment = if shows_marks {
        marks.assignment.as_ref()
    } else {
        None
    };
    if let Some(what) = *opened
        && let Some(assignment) = assignment
        && let Some(view) = opened_view(store, assignment, what, &on_open, on_close)
    {
        return view;
    }
    html! {
        <div class="screen document">
            { teacher_tabs(store) }
            <div class="desks">
                { file_form(store) }
                if marking.needs_marking_word() {
                    { marking_word_form(store) }
                } else if !marks.refused.is_empty() {
                    <div class="desk card refused">
                        <h2>{ msg!(marks_refused) }</h2>
                        <ul>{ for marks.refused.iter().map(refusal) }</ul>
                    </div>
                }
                if let Some(assignment) = assignment {
                    if marks.is_complete {
                        { missed::view(marks, &on_open) }
                    }
                    { table::view(store, assignment, &on_open) }
                }
                if !marking.needs_marking_word() {
                    { grade_sheet::view(store) }
                }
            </div>
        </div>
    }
}

/// Makes Back close the opened view. Back would otherwise leave the page, and lose the class's
/// files.
#[hook]
fn use_back_to_close(is_open: bool, opened: UseStateSetter<Option<Opened>>) {
    let has_entry = use_mut_ref(|| false);
    use_effect_with(is_open, {
        let has_entry = Rc::clone(&has_entry);
        move |&is_open| {
            if is_open && !has_entry.replace(true) {
                address::repeat_entry();
            }
        }
    });
    let close = move |_: &Event| {
        has_entry.replace(false);
        opened.set(None);
    };
    use_listener(|| Some(window().into()), "popstate", close);
}

fn opened_view(
    store: &Store,
    assignment: &Assignment,
    what: Opened,
    on_open: &Callback<Opened>,
    on_close: Callback<MouseEvent>,
) -> Option<Html> {
    let (rows, assignment) = (&store.marking.marks().rows, assignment.clone());
    let (row, task, slip) = match what {
        Opened::Attempt { row, task } => (row, task, None),
        Opened::Mistake(MistakeIndices { row, task, slip }) => (row, task, Some(slip)),
        Opened::Feedback { row } => {
            let to = |index: usize| on_open.reform(move |_| Opened::Feedback { row: index });
            let is_marked = |&index: &usize| rows[index].is_marked();
            let own = Rc::clone(rows.get(row)?);
            let on_previous = (0..row).rfind(is_marked).map(to);
            let on_next = (row + 1..rows.len()).find(is_marked).map(to);
            return Some(
                html! { <Feedback {assignment} row={own} {on_previous} {on_next} {on_close} /> },
            );
        }
    };
    let row = Rc::clone(rows.get(row).filter(|row| task < row.marks.len())?);
    Some(html! { <Replay store={store.clone()} {assignment} {row} {task} {slip} {on_close} /> })
}

fn file_form(store: &Store) -> Html {
    let (marking, change) = (&store.marking, store.with(Action::Marking));
    let fault = match marking.typed_link().parse::<Assignment>() {
        Err(error) if !marking.typed_link().is_empty() => {
            Some(msg!(marks_link_refused, cause = error.message()))
        }
        _ => None,
    };
    let add = Callback::from({
        let store = store.clone();
        move |event: Event| files::add_to_marking(&store, files::picked(&event))
    });
    let on_type_link = change.reform(MarkingAction::TypeLink);
    html! {
        <div class="desk card">
            <h2>{ msg!(marks_title) }</h2>
            <p>{ msg!(marks_introduction) }</p>
            <div class="row">
                { file_button(msg!(marks_add), FileSelection::Files, add.clone()) }
                { file_button(msg!(marks_add_folder), FileSelection::Folder, add) }
                if !marking.files().is_empty() {
                    { button(msg!(marks_remove), change.reform(|_| MarkingAction::RemoveAll)) }
                }
            </div>
            <div class="row wide">
                { text_field(msg!(marks_link), marking.typed_link(), &on_type_link) }
            </div>
            <p class="aside">{ msg!(marks_link_advice) }</p>
            { status("feedback wrong", fault.as_ref(), None) }
            { status("prompt", marking.marks().progress.as_ref(), None) }
        </div>
    }
}

/// Asks for the marking word. The marks appear as soon as the typed word is right.
fn marking_word_form(store: &Store) -> Html {
    let word = store.marking.typed_word();
    let on_type = store.with(MarkingAction::TypeWord);
    html! {
        <div class="desk card latch">
            <h2>{ msg!(latch_title) }</h2>
            <div class="row wide">{ text_field(msg!(marking_word), word, &on_type) }</div>
            { status("feedback", (!word.is_empty()).then_some(&msg!(latch_wrong)), None) }
            <p class="aside">{ msg!(latch_no_lock) }</p>
        </div>
    }
}

fn refusal(Refusal { file, cause }: &Refusal) -> Html {
    let text = msg!(
        marks_refusal,
        file = Argument::strong(file.as_str()),
        cause = cause.message()
    );
    html! { <li>{ prose(&text, None) }</li> }
}
