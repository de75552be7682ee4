//! What filling in the grade sheet will change, and whom it leaves out.

use yew::prelude::*;

use crate::homework::Row;
use crate::homework::account::Account;
use crate::homework::grade_sheet::{Filling, GradeSheet, Match, Matching, NameColumns};
use crate::words::{Message, msg};

/// A sheet, and the class's rows of marks as they were matched with its lines.
#[derive(Clone, Copy)]
pub(super) struct Changes<'a> {
    pub sheet: &'a GradeSheet,
    pub naming: NameColumns,
    pub rows: &'a [&'a Row],
    pub matching: &'a Matching,
}

impl Changes<'_> {
    /// Draws a table of the lines that get a mark.
    pub fn filled_in(self, filling: Filling) -> Html {
        let line = |&Match { line, row, total }: &Match| {
            let (row, old) = (self.rows[row], self.sheet.text(line, filling.column));
            let is_overwritten = self.sheet.is_taken(line, filling.column);
            let old_text = if old.is_empty() {
                msg!(changes_empty).to_string()
            } else {
                old.to_owned()
            };
            html! {
                <tr>
                    <th scope="row">
                        <bdi>{ self.sheet.student_in(line, self.naming) }</bdi>
                    </th>
                    <td>
                        <bdi>{ row.student() }</bdi>
                        { " · " }
                        { msg!(unmatched_total, total) }
                        <small>
                            <bdi>{ row.file() }</bdi>
                        </small>
                    </td>
                    <td class={classes!("old", is_overwritten.then_some("overwritten"))}>
                        { old_text }
                    </td>
                    <td class="new">{ filling.written(total) }</td>
                </tr>
            }
        };
        html! {
            if !self.matching.matches.is_empty() {
                <h3 id="changes-title">{ msg!(changes_title) }</h3>
                <table class="changes" aria-labelledby="changes-title">
                    <thead>
                        <tr>
                            <th scope="col">{ msg!(changes_line) }</th>
                            <th scope="col">{ msg!(changes_hand_in) }</th>
                            <th scope="col" class="old">{ msg!(changes_old) }</th>
                            <th scope="col" class="new">{ msg!(changes_new) }</th>
                        </tr>
                    </thead>
                    <tbody>{ for self.matching.matches.iter().map(line) }</tbody>
                </table>
            }
        }
    }

    /// Lists the students whose marks are on no line, and the lines that get no mark, with the
    /// causes.
    pub fn left_out(self) -> Html {
        let Matching {
            unmatched,
            unfilled_lines,
            ..
        } = self.matching;
        let student = |(index, cause): &(usize, Message)| {
            let row = self.rows[*index];
            let total = row
                .is_marked()
                .then(|| msg!(unmatched_total, total = row.total()));
            let account = row.account.as_ref().map(Account::description);
            item(
                row.student(),
                account.into_iter().chain(total).chain([cause.clone()]),
            )
        };
        let line = |(line, cause): &(usize, Message)| {
            item(
                &self.sheet.student_in(*line, self.naming),
                [cause.clone()].into_iter(),
            )
        };
        html! {
            <>
                if !unmatched.is_empty() {
                    <h3>{ msg!(unmatched_title) }</h3>
                    <ul class="unmatched">{ for unmatched.iter().map(student) }</ul>
                }
                if !unfilled_lines.is_empty() {
                    <h3>{ msg!(grade_sheet_left_alone, count = unfilled_lines.len()) }</h3>
                    <ul class="left-alone">{ for unfilled_lines.iter().map(line) }</ul>
                }
            </>
        }
    }
}

fn item(name: &str, facts: impl Iterator<Item = Message>) -> Html {
    let facts: Vec<_> = facts.map(String::from).collect();
    html! {
        <li>
            <b>
                <bdi>{ name }</bdi>
            </b>
            { " · " }
            { facts.join(" · ") }
        </li>
    }
}
