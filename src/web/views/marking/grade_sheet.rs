//! Filling in the grade sheet of the teacher's course system.

use std::rc::Rc;

use yew::prelude::*;

use crate::homework::Row;
use crate::homework::grade_sheet::{GradeSheet, Matching, Naming, points};
use crate::web::parts::controls::{Picks, file_button, select, styled_button, text_field};
use crate::web::state::{Action, ClassChange, SheetChange, Store};
use crate::web::views::task::status;
use crate::web::{download, files};
use crate::words::{Message, msg, shortened};

fn change<E: 'static>(store: &Store, change: impl Fn(E) -> SheetChange + 'static) -> Callback<E> {
    store.with(move |event| Action::ChangeClass(ClassChange::Sheet(change(event))))
}

pub(super) fn view(store: &Store) -> Html {
    let (sheet, marks) = (&store.class.sheet, &store.class.marks);
    let has_marks = marks.is_complete && !marks.rows.is_empty();
    let open = change(store, SheetChange::Open);
    let pick = Callback::from(move |event: Event| {
        if let Some(file) = files::picked(&event).pop() {
            open.emit(file);
        }
    });
    let fault = sheet.content.clone().and_then(Result::err).map(|cause| msg!(grade_sheet_refused, cause));
    html! {
        if has_marks || sheet.content.is_some() {
            <div class="desk card grade-sheet" id="grade-sheet" tabindex="-1">
                <h2>{ msg!(grade_sheet_title) }</h2>
                <p>{ msg!(grade_sheet_introduction) }</p>
                <div class="row">
                    { file_button(msg!(grade_sheet_add), Picks::File, pick) }
                    <bdi>{ &sheet.file_name }</bdi>
                </div>
                { status("feedback wrong", fault.as_ref(), None) }
                if let Some(Ok(content)) = &sheet.content {
                    if has_marks { { filling(store, content) } } else { <p>{ msg!(grade_sheet_waits) }</p> }
                }
            </div>
        }
    }
}

fn filling(store: &Store, content: &Rc<GradeSheet>) -> Html {
    let (sheet, rows) = (&store.class.sheet, store.class.marks.rows());
    let naming = sheet.naming.unwrap_or_else(|| content.suggested_naming(&rows));
    let matching = content.matching(naming, &rows);
    let stated = sheet.mark_column.and_then(|column| content.full_points(column));
    let full_points = sheet.full_points.as_deref().or(stated).unwrap_or("100");

    let (news, save) = match (sheet.mark_column, points(full_points)) {
        (None, _) => (msg!(grade_sheet_no_column), None),
        (Some(column), _) if column == naming.column || Some(column) == naming.second => {
            (msg!(grade_sheet_same_column), None)
        }
        (Some(column), _) if !content.takes_marks(column) => (msg!(grade_sheet_wrong_column), None),
        (_, None) => (msg!(grade_sheet_no_points), None),
        (Some(column), Some(points)) => {
            let taken = content.taken(column, matching.marks.iter().map(|&(line, _)| line));
            let name = format!("marked-{}", sheet.file_name);
            let (content, marks) = (Rc::clone(content), matching.marks.clone());
            let save = Callback::from(move |_| {
                download::bytes(&name, &content.filled(column, &marks, points), "text/csv");
            });
            (msg!(grade_sheet_ready, taken), (!matching.marks.is_empty()).then_some(save))
        }
    };
    let matched = msg!(grade_sheet_matched, matched = matching.marks.len(), count = rows.len());
    html! {
        <>
            { choices(store, content, naming, full_points) }
            { status("feedback", Some(&matched.then(news)), None) }
            <div class="row">{ for save.map(|save| styled_button("primary", msg!(grade_sheet_save), save)) }</div>
            { left_out(&matching, &rows) }
        </>
    }
}

fn choices(store: &Store, content: &GradeSheet, naming: Naming, full_points: &str) -> Html {
    let headings = || content.headings().into_iter().map(|heading| shortened(heading, 60));
    // Its first option is no column.
    let optional = |label: Message, none: Message, chosen: Option<usize>, on_choose: Callback<_>| {
        let options = [none.to_string()].into_iter().chain(headings()).collect();
        let on_choose = on_choose.reform(|index: usize| index.checked_sub(1));
        select(label, options, chosen.map_or(0, |column| column + 1), on_choose)
    };
    let on_first = change(store, |column| SheetChange::Name(Naming { column, second: None }));
    let on_second = change(store, move |second| SheetChange::Name(Naming { second, ..naming }));
    let (column, on_column) = (store.class.sheet.mark_column, change(store, SheetChange::MarkIn));
    html! {
        <>
            <div class="row">
                { select(msg!(grade_sheet_who), headings().collect(), naming.column, on_first) }
                { optional(msg!(grade_sheet_second), msg!(grade_sheet_none), naming.second, on_second) }
            </div>
            <div class="row">
                { optional(msg!(grade_sheet_column), msg!(grade_sheet_choose), column, on_column) }
                { text_field(msg!(grade_sheet_points), full_points, &change(store, SheetChange::TypePoints)) }
            </div>
        </>
    }
}

fn left_out(Matching { unmatched, left_alone, .. }: &Matching, rows: &[&Row]) -> Html {
    let student = |(index, cause): &(usize, Message)| {
        let row = rows[*index];
        let total = row.is_marked().then(|| msg!(unmatched_total, total = row.total()));
        let facts: Vec<_> =
            row.identity().into_iter().chain(total).chain([cause.clone()]).map(String::from).collect();
        html! { <li><b><bdi>{ row.student() }</bdi></b>{ " · " }{ facts.join(" · ") }</li> }
    };
    html! {
        <>
            if !unmatched.is_empty() {
                <h3>{ msg!(unmatched_title) }</h3>
                <ul class="unmatched">{ for unmatched.iter().map(student) }</ul>
            }
            if !left_alone.is_empty() {
                <details>
                    <summary>{ msg!(grade_sheet_left_alone, count = left_alone.len()) }</summary>
                    <ul>{ for left_alone.iter().map(|name| html! { <li>{ name }</li> }) }</ul>
                </details>
            }
        </>
    }
}
