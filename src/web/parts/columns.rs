//! Shows a list as it was read, and lets the user correct it.

mod grid;
mod settings;

use std::sync::Arc;

use yew::prelude::*;

use self::grid::Grid;
use super::controls::button;
use crate::input::{Decoded, FileOptions, ReadOptions, Table};
use crate::words::msg;

#[derive(PartialEq, Properties)]
pub(crate) struct ChooserProps {
    /// The list, or `None` if the text was not read as a list.
    pub table: Option<Arc<Table>>,
    pub options: ReadOptions,
    pub faulty_line: Option<usize>,
    /// The file that the text came from, and a callback that opens it again with other options.
    pub file: Option<(Decoded, Callback<FileOptions>)>,
    pub on_choose: Callback<ReadOptions>,
    /// Receives whether the chooser should stay open, whatever the reader makes of the text.
    pub on_open: Callback<bool>,
}

#[component]
pub(crate) fn Chooser(
    ChooserProps {
        table,
        options,
        faulty_line,
        file,
        on_choose,
        on_open,
    }: &ChooserProps,
) -> Html {
    // Choosing the column answers the reader's question, so the chooser may then close. After any
    // other choice it stays open, because the user is likely to check the result.
    let (stay, stay_for_file) = (on_open.clone(), on_open.clone());
    let on_adjust = on_choose.reform(move |options| {
        stay.emit(true);
        options
    });
    let file_choice = file.as_ref().map(|(decoded, reopen)| {
        let reopen = reopen.reform(move |options| {
            stay_for_file.emit(true);
            options
        });
        settings::file(decoded, &reopen)
    });
    let title = match table {
        None => msg!(grid_title_no_list),
        Some(table) if table.layout.column.is_none() => msg!(grid_title_question),
        Some(_) => msg!(grid_title),
    };
    let close = on_open.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            close.emit(false);
        }
    };
    html! {
        <section class="chooser card" aria-labelledby="chooser-title" {onkeydown}>
            <header>
                <h2 id="chooser-title">{ title }</h2>
                { button(msg!(grid_close), on_open.reform(|_| false)) }
            </header>
            <div class="row">
                { for file_choice }
                { settings::list(table.as_deref(), options, &on_adjust) }
            </div>
            if let Some(table) = table {
                <Grid
                    table={Arc::clone(table)}
                    options={options.clone()}
                    faulty_line={*faulty_line}
                    on_column={on_choose}
                    on_rows={on_adjust}
                />
            }
        </section>
    }
}
