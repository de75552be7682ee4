//! A list's rows, a page at a time: a button for each column, and a box to tick for each car.

use std::sync::Arc;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::input::{ListRow, ReadOptions, Role, Table};
use crate::web::parts::controls::{styled_button, toggle};
use crate::words::{msg, shortened};

/// Longer headings and cells are shortened, so that the next columns stay in view.
const HEADING_CHARS: usize = 30;
const CELL_CHARS: usize = 40;

/// Only one page of rows is drawn, because a list can have 100,000.
const PAGE_ROWS: usize = 50;
/// Further columns are not drawn, so that a very wide sheet does not freeze the page.
pub(super) const MOST_COLUMNS: usize = 1000;

#[derive(PartialEq, Properties)]
pub(super) struct GridProps {
    pub table: Arc<Table>,
    pub options: ReadOptions,
    pub faulty_line: Option<usize>,
    pub on_column: Callback<ReadOptions>,
    pub on_rows: Callback<ReadOptions>,
}

pub(super) fn heading(table: &Table, column: usize) -> String {
    let heading = match table.header().map(|header| header.cell(column)) {
        Some(heading) if !heading.is_empty() => shortened(heading, HEADING_CHARS),
        _ => msg!(grid_column, number = column + 1).to_string(),
    };
    let is_hidden = table.layout.hidden_columns.contains(column + 1);
    if is_hidden {
        msg!(grid_hidden_column, heading).to_string()
    } else {
        heading
    }
}

impl GridProps {
    fn width(&self) -> usize {
        self.table.layout.full_width.min(MOST_COLUMNS)
    }

    fn heading(&self, column: usize) -> Html {
        let text = heading(&self.table, column);
        // One column cannot hold both the destinations and the car numbers.
        let car_column = if self.table.layout.car_column == Some(column) {
            None
        } else {
            self.options.car_column.clone()
        };
        let options = ReadOptions {
            column: Some((column + 1).to_string()),
            car_column,
            ..self.options.clone()
        };
        let choose = self.on_column.reform(move |_| options.clone());
        html! {
            <th scope="col">{ toggle(text, self.table.layout.column == Some(column), choose) }</th>
        }
    }

    /// Draws one row. `place` counts the cars up to and including this row.
    fn row(
        &self,
        row: &ListRow,
        role: Role,
        place: usize,
        on_tick: &Callback<ReadOptions>,
    ) -> Html {
        let (number, is_car) = (row.number, role == Role::Car);
        // The separator is fixed too, because with fewer rows the text might not be read as a list.
        let (options, separator) = (self.options.clone(), self.table.separator);
        let onchange = on_tick.reform(move |_| {
            let mut options = ReadOptions {
                separator,
                ..options.clone()
            };
            options.choose_rows(number..=number, !is_car);
            options
        });
        let cell = |column| {
            let class = (is_car && self.table.layout.column == Some(column)).then_some("read");
            html! { <td {class}>{ shortened(row.cell(column), CELL_CHARS) }</td> }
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
                        <span>
                            { if number == 0 { String::new() } else { number.to_string() } }
                        </span>
                        <input
                            type="checkbox"
                            checked={is_car}
                            disabled={role == Role::Header}
                            {onchange}
                        />
                        { if is_car { msg!(grid_car, place) } else { role.label() } }
                    </label>
                </th>
                { for (0..self.width()).map(cell) }
            </tr>
        }
    }

    /// Whether the error is in `row`. The line number is not enough to tell, because all objects of
    /// a JSON list may share one line.
    fn is_faulty(&self, row: &ListRow) -> bool {
        let is_empty = || {
            self.table
                .layout
                .column
                .is_some_and(|column| row.cell(column).is_empty())
        };
        self.faulty_line == Some(row.line) && (row.number == row.line || is_empty())
    }
}

/// Scrolls to the row at fault and the column of the destinations, which a narrow window may hide.
fn scroll_to_fault_and_column(scroller: &HtmlElement) {
    let find = |selector| {
        scroller
            .query_selector(selector)
            .ok()
            .flatten()
            .map(JsCast::unchecked_into::<HtmlElement>)
    };
    scroller.set_scroll_top(
        find(".faulty").map_or(0, |row| row.offset_top() - scroller.client_height() / 2),
    );
    if let Some(cell) = find(".read") {
        scroller
            .set_scroll_left(cell.offset_left() + cell.offset_width() - scroller.client_width());
    }
}

#[component]
pub(super) fn Grid(props: &GridProps) -> Html {
    let table = &props.table;
    let faulty = table.rows.iter().position(|row| props.is_faulty(row));
    let last_page = table.rows.len().saturating_sub(1) / PAGE_ROWS;
    // A new fault turns to its page and row. That is left out while the user ticks rows, because
    // nothing may move under their pointer.
    let page = use_state_eq(|| faulty.unwrap_or(0) / PAGE_ROWS);
    let has_ticked = use_mut_ref(|| false);
    let scroller = use_node_ref();
    let turn_to = page.setter();
    let page = last_page.min(*page);
    use_effect_with((faulty, props.options.clone()), {
        let (turn_to, has_ticked, scroller) =
            (turn_to.clone(), has_ticked.clone(), scroller.clone());
        move |&(faulty, _)| {
            if !has_ticked.take()
                && let Some(index) = faulty
            {
                turn_to.set(index / PAGE_ROWS);
                scroller.cast().inspect(scroll_to_fault_and_column);
            }
        }
    });
    use_effect_with((page, scroller.clone()), |(_, scroller)| {
        scroller.cast().inspect(scroll_to_fault_and_column);
    });
    let on_tick = props.on_rows.reform(move |options| {
        has_ticked.replace(true);
        options
    });

    let shown = page * PAGE_ROWS..table.rows.len().min((page + 1) * PAGE_ROWS);
    let mut place = table.roles[..shown.start]
        .iter()
        .filter(|&&role| role == Role::Car)
        .count();
    let rows = shown.clone().map(|index| {
        place += usize::from(table.roles[index] == Role::Car);
        props.row(&table.rows[index], table.roles[index], place, &on_tick)
    });
    let turn = |(label, to): (_, usize)| {
        let turn_to = turn_to.clone();
        styled_button("quiet", label, Callback::from(move |_| turn_to.set(to)))
    };
    let turns = [
        (msg!(grid_first), 0),
        (msg!(grid_earlier), page.saturating_sub(1)),
        (msg!(grid_later), last_page.min(page + 1)),
        (msg!(grid_last), last_page),
    ];
    let rows_shown = msg!(
        grid_rows_shown,
        first = shown.start + 1,
        last = shown.end,
        all = table.rows.len()
    );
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
                    <b>{ rows_shown }</b>
                    { for turns.into_iter().map(turn) }
                }
            </div>
        </>
    }
}
