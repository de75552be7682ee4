//! Filling in the grade sheet of the teacher's course system.

use std::rc::Rc;

use yew::prelude::*;

use super::sheet_changes::Changes;
use crate::homework::grade_sheet::{Filling, GradeSheet, Matching, NameColumns, points};
use crate::web::parts::controls::{
    FileSelection, file_button, select, styled_button, text_field, toggle,
};
use crate::web::state::{GradeSheetAction, Store};
use crate::web::views::task::status;
use crate::web::{download, files};
use crate::words::{Message, msg, shortened};

pub(super) fn view(store: &Store) -> Html {
    let (sheet, marks) = (store.marking.grade_sheet(), store.marking.marks());
    let has_marks = marks.is_complete && !marks.rows.is_empty();
    let open = store.with(GradeSheetAction::Open);
    let pick = Callback::from(move |event: Event| {
        if let Some(file) = files::picked(&event).pop() {
            open.emit(file);
        }
    });
    let fault = sheet
        .content()
        .cloned()
        .and_then(Result::err)
        .map(|cause| msg!(grade_sheet_refused, cause));
    html! {
        if has_marks || sheet.content().is_some() {
            <div class="desk card grade-sheet" id="grade-sheet" tabindex="-1">
                <h2>{ msg!(grade_sheet_title) }</h2>
                <p>{ msg!(grade_sheet_introduction) }</p>
                <div class="row">
                    { file_button(msg!(grade_sheet_add), FileSelection::File, pick) }
                    <bdi>{ sheet.file_name() }</bdi>
                </div>
                { status("feedback wrong", fault.as_ref(), None) }
                if let Some(Ok(content)) = sheet.content() {
                    if has_marks {
                        { filling(store, content) }
                    } else {
                        <p>{ msg!(grade_sheet_waits) }</p>
                    }
                }
            </div>
        }
    }
}

fn filling(store: &Store, content: &Rc<GradeSheet>) -> Html {
    let (sheet, rows) = (store.marking.grade_sheet(), store.marking.marks().rows());
    let naming = sheet
        .naming()
        .unwrap_or_else(|| content.suggested_name_columns(&rows));
    let matching = content.matching(naming, sheet.trusts_typed(), &rows);
    let filling = sheet.filling(content, naming);
    let changes = Changes {
        sheet: content,
        naming,
        rows: &rows,
        matching: &matching,
    };

    let found = msg!(
        grade_sheet_matched,
        matched = rows.len() - matching.unmatched.len(),
        count = rows.len()
    );
    let news = match &filling {
        Err(demand) => found.then(demand.clone()),
        Ok(_) if matching.matches.is_empty() => found,
        Ok(Filling { column, .. }) => {
            let taken = matching
                .matches
                .iter()
                .filter(|found| content.is_taken(found.line, *column))
                .count();
            found.then(msg!(grade_sheet_ready, taken))
        }
    };
    let filling = filling.ok();
    let stated = sheet.stated_points().zip(filling);
    let other_points =
        stated.filter(|(stated, filling)| points(stated) != Some(filling.full_points));
    let other_points = other_points.map(|(stated, _)| msg!(grade_sheet_other_points, stated));
    let warning =
        |text: &Message| html! { <p class="feedback wrong" role="alert">{ text.clone() }</p> };
    // Yew creates a field anew when the number of its siblings changes, and the field then loses
    // the focus. The warnings come and go while full marks are typed, so they form one node.
    let warnings: Html = other_points
        .iter()
        .chain(&matching.warnings)
        .map(warning)
        .collect();
    html! {
        <>
            if matching.uses_names {
                { naming_choices(store, content, naming, &matching) }
            }
            { column_choices(store, content, filling) }
            { status("feedback", Some(&news), None) }
            { warnings }
            if let Some(filling) = filling {
                { changes.filled_in(filling) }
            }
            { changes.left_out() }
            if let Some(filling) = filling && !matching.matches.is_empty() {
                <div class="row">{ save_button(store, content, filling, &matching) }</div>
            }
        </>
    }
}

fn save_button(
    store: &Store,
    content: &Rc<GradeSheet>,
    filling: Filling,
    matching: &Matching,
) -> Html {
    let name = format!("marked-{}", store.marking.grade_sheet().file_name());
    let (content, matches) = (Rc::clone(content), matching.matches.clone());
    let save = move |_| download::bytes(&name, &content.filled(filling, &matches), "text/csv");
    styled_button("primary", msg!(grade_sheet_save), save.into())
}

fn headings(content: &GradeSheet) -> Vec<String> {
    content
        .headings()
        .into_iter()
        .map(|heading| shortened(heading, 60))
        .collect()
}

/// Draws a menu of the sheet's columns. Its first option has the text `none`, and means no column.
fn optional_column(
    content: &GradeSheet,
    [label, none]: [Message; 2],
    chosen: Option<usize>,
    on_choose: &Callback<Option<usize>>,
) -> Html {
    let options = [none.to_string()]
        .into_iter()
        .chain(headings(content))
        .collect();
    let on_choose = on_choose.reform(|index: usize| index.checked_sub(1));
    select(
        label,
        options,
        chosen.map_or(0, |column| column + 1),
        on_choose,
    )
}

fn naming_choices(
    store: &Store,
    content: &GradeSheet,
    naming: NameColumns,
    matching: &Matching,
) -> Html {
    let on_first = store.with(|column| {
        GradeSheetAction::Name(NameColumns {
            column,
            second: None,
        })
    });
    let on_second =
        store.with(move |second| GradeSheetAction::Name(NameColumns { second, ..naming }));
    let trusts_typed = store.marking.grade_sheet().trusts_typed();
    let on_trust = store.with(move |_| GradeSheetAction::TrustTyped(!trusts_typed));
    let second_labels = [msg!(grade_sheet_second), msg!(grade_sheet_none)];
    html! {
        <>
            <div class="row">
                { select(msg!(grade_sheet_who), headings(content), naming.column, on_first) }
                { optional_column(content, second_labels, naming.second, &on_second) }
            </div>
            if matching.only_typed_count > 0 {
                <p>{ msg!(grade_sheet_only_typed, count = matching.only_typed_count) }</p>
                <div class="row">
                    { toggle(msg!(grade_sheet_trust_typed), trusts_typed, on_trust) }
                </div>
            }
        </>
    }
}

fn column_choices(store: &Store, content: &GradeSheet, filling: Option<Filling>) -> Html {
    let sheet = store.marking.grade_sheet();
    let on_column = store.with(GradeSheetAction::MarkIn);
    let decimal_sign = |filling: Filling| {
        let options = vec![
            msg!(grade_sheet_decimal_point).into(),
            msg!(grade_sheet_decimal_comma).into(),
        ];
        let on_choose = store.with(|index: usize| GradeSheetAction::UseDecimalComma(index == 1));
        select(
            msg!(grade_sheet_decimals),
            options,
            usize::from(filling.has_decimal_comma),
            on_choose,
        )
    };
    let with_unknown_sign =
        filling.filter(|filling| content.shows_decimal_comma(filling.column).is_none());
    let column_labels = [msg!(grade_sheet_column), msg!(grade_sheet_choose)];
    let on_points = store.with(GradeSheetAction::TypePoints);
    html! {
        <div class="row">
            { optional_column(content, column_labels, sheet.mark_column(), &on_column) }
            { text_field(msg!(grade_sheet_points), sheet.points_text(), &on_points) }
            if let Some(filling) = with_unknown_sign {
                { decimal_sign(filling) }
            }
        </div>
    }
}
