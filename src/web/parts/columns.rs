//! Asks which column of a car list holds the destinations.

use yew::prelude::*;

use super::controls::{button, flip, styled_button, toggle};
use crate::input::{Preview, ReadOptions, Unit};

#[derive(PartialEq, Properties)]
pub(crate) struct ChooserProps {
    pub preview: Preview,
    pub options: ReadOptions,
    pub on_choose: Callback<ReadOptions>,
}

#[component]
pub(crate) fn Chooser(ChooserProps { preview, options, on_choose }: &ChooserProps) -> Html {
    let is_told_header = use_state(|| false);
    let has_header = preview.has_header || *is_told_header;
    let choose = |column: Option<String>, unit| {
        let options = ReadOptions { column, unit, ..options.clone() };
        on_choose.reform(move |_| options.clone())
    };
    let first_row = preview.rows.first().map(Vec::as_slice).unwrap_or_default();
    let heading = |(index, cell): (usize, &String)| {
        let number = (index + 1).to_string();
        let text = if has_header && !cell.is_empty() { cell.clone() } else { format!("Column {number}") };
        // Only by naming a heading can the reader be told of a header that it did not see.
        let column = if *is_told_header && !cell.is_empty() { cell.clone() } else { number };
        html! { <th scope="col">{ button(&text, choose(Some(column), None)) }</th> }
    };
    let row =
        |cells: &Vec<String>| html! { <tr>{ for cells.iter().map(|cell| html! { <td>{ cell }</td> }) }</tr> };
    html! {
        <section class="chooser card" aria-labelledby="chooser-title">
            <h2 id="chooser-title">{ "Which column holds the destinations?" }</h2>
            <div class="scrolls">
                <table>
                    <thead><tr>{ for first_row.iter().enumerate().map(heading) }</tr></thead>
                    <tbody>{ for preview.rows.iter().skip(usize::from(has_header)).map(row) }</tbody>
                </table>
            </div>
            <div class="row">
                if !preview.has_header {
                    { toggle("The first row is a header", has_header, flip(&is_told_header)) }
                }
                { styled_button("quiet", "It is no list: every cell is a car", choose(None, Some(Unit::Name))) }
                { styled_button("quiet", "Every line is a car", choose(None, Some(Unit::Line))) }
            </div>
        </section>
    }
}
