//! A list's rows, a page at a time: a button for each column, and a box to tick for each car.

use std::sync::Arc;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::input::{ReadOptions, Role, Row, Table};
use crate::web::parts::controls::{styled_button, toggle};
use crate::words::{msg, shortened};

const PAGE_ROWS: usize = 50;
const MOST_COLUMNS: usize = 1000;

#[derive(PartialEq, Properties)]
pub(super) struct GridProps {
    pub table: Arc<Table>,
    pub options: ReadOptions,
    pub faulty_line: Option<usize>,
    pub on_column: Callback<ReadOptions>,
    pub on_rows: Callback<ReadOptions>,
}

impl GridProps {
    fn width(&self) -> usize {
        self.table.layout.full_width.min(MOST_COLUMNS)
    }

    fn heading(&self, column: usize) -> Html {
        let text = match self.table.header().map(|header| header.cell(column)) {
            Some(heading) if !heading.is_empty() => shortened(heading, 30),
            _ => msg!(grid_column, number = column + 1).to_string(),
        };
        let options = ReadOptions { column: Some((column + 1).to_string()), ..self.options.clone() };
        let choose = self.on_column.reform(move |_| options.clone());
        html! { <th scope="col">{ toggle(text, self.table.layout.column == Some(column), choose) }</th> }
    }

    /// `place` counts the cars up to and including this row.
    fn row(&self, row: &Row, role: Role, place: usize) -> Html {
        let (number, is_car) = (row.number, role == Role::Car);
        // With fewer rows the text might no longer pass for a list, so the separator is fixed too.
        let (options, separator) = (self.options.clone(), self.table.separator);
        let onchange = self.on_rows.reform(move |_| {
            let mut options = ReadOptions { separator, ..options.clone() };
            options.choose_rows(number..=number, !is_car);
            options
        });
        let cell = |column| {
            let class = (is_car && self.table.layout.column == Some(column)).then_some("read");
            html! { <td {class}>{ shortened(row.cell(column), 40) }</td> }
        };
        let class = match role {
            Role::Car if self.is_faulty(row) => "faulty",
            Role::Car => "car",
            Role::Header => "header",
            _ => "left-out",
        };
        html! {
            <tr key={number} {class}>
                <th scope="row">
                    <label>
                        <span>{ if number == 0 { String::new() } else { number.to_string() } }</span>
                        <input type="checkbox" checked={is_car} disabled={role == Role::Header} {onchange} />
                        { if is_car { msg!(grid_car, place) } else { role.label() } }
                    </label>
                </th>
                { for (0..self.width()).map(cell) }
            </tr>
        }
    }

    /// All the objects of a JSON list may share one line.
    fn is_faulty(&self, row: &Row) -> bool {
        let is_empty = || self.table.layout.column.is_some_and(|column| row.cell(column).is_empty());
        self.faulty_line == Some(row.line) && (row.number == row.line || is_empty())
    }
}

/// Scrolls to the row at fault and the column of the destinations, which a narrow window may hide.
fn show_what_matters(scroller: &HtmlElement) {
    let find = |selector| {
        scroller.query_selector(selector).ok().flatten().map(JsCast::unchecked_into::<HtmlElement>)
    };
    scroller.set_scroll_top(find(".faulty").map_or(0, |row| row.offset_top() - scroller.client_height() / 2));
    if let Some(cell) = find(".read") {
        scroller.set_scroll_left(cell.offset_left() + cell.offset_width() - scroller.client_width());
    }
}

#[component]
pub(super) fn Grid(props: &GridProps) -> Html {
    let table = &props.table;
    // A fault takes the user to its page, until they turn to another.
    let turned = use_state(|| None);
    let faulty = table.rows.iter().position(|row| props.is_faulty(row));
    let page = turned.filter(|&(at_fault, _)| faulty.is_none() || at_fault == faulty).map(|(_, page)| page);
    let last_page = table.rows.len().saturating_sub(1) / PAGE_ROWS;
    let page = page.unwrap_or(faulty.unwrap_or(0) / PAGE_ROWS).min(last_page);
    let scroller = use_node_ref();
    use_effect_with((faulty, page, scroller.clone()), {
        let turned = turned.setter();
        move |(faulty, page, scroller)| {
            turned.set(Some((*faulty, *page)));
            scroller.cast().inspect(show_what_matters);
        }
    });

    let shown = page * PAGE_ROWS..table.rows.len().min((page + 1) * PAGE_ROWS);
    let mut place = table.roles[..shown.start].iter().filter(|&&role| role == Role::Car).count();
    let rows = shown.clone().map(|index| {
        place += usize::from(table.roles[index] == Role::Car);
        props.row(&table.rows[index], table.roles[index], place)
    });
    let turn = |(label, to): (_, usize)| {
        let turned = turned.setter();
        styled_button("quiet", label, Callback::from(move |_| turned.set(Some((faulty, to)))))
    };
    let turns = [
        (msg!(grid_first), 0),
        (msg!(grid_earlier), page.saturating_sub(1)),
        (msg!(grid_later), last_page.min(page + 1)),
        (msg!(grid_last), last_page),
    ];
    html! {
        <>
            <div class="list-grid" ref={scroller}>
                <table>
                    <thead>
                        <tr>
                            <th scope="col">{ msg!(grid_rows_heading) }</th>
                            { for (0..props.width()).map(|column| props.heading(column)) }
                        </tr>
                    </thead>
                    <tbody>{ for rows }</tbody>
                </table>
            </div>
            <div class="row aside">
                <span>{ msg!(grid_hint) }</span>
                if last_page > 0 {
                    <b>{ msg!(grid_rows_shown, first = shown.start + 1, last = shown.end, all = table.rows.len()) }</b>
                    { for turns.into_iter().map(turn) }
                }
            </div>
        </>
    }
}
