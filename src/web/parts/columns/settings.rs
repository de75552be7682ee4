//! The menus above the grid: sheet, encoding, separator, header and car numbers.

use yew::prelude::*;

use super::grid::{MOST_COLUMNS, heading};
use crate::input::{Decoded, ENCODINGS, FileOptions, ListRow, ReadOptions, Separator, Table, Unit};
use crate::web::parts::controls::select;
use crate::words::{Message, msg, shortened};

/// A header stands near the top of a list, so the menu offers only the first rows.
const HEADER_CANDIDATES: usize = 100;

pub(super) fn file(decoded: &Decoded, reopen: &Callback<FileOptions>) -> Html {
    let (label, current, mut names) = match (&decoded.sheet, &decoded.encoding) {
        (Some(sheet), _) => (msg!(grid_sheet), sheet, decoded.sheets.clone()),
        (None, Some(encoding)) => (
            msg!(grid_encoding),
            encoding,
            ENCODINGS.split(' ').map(str::to_owned).collect(),
        ),
        (None, None) => return Html::default(),
    };
    let chosen = names
        .iter()
        .position(|name| name == current)
        .unwrap_or(names.len());
    if chosen == names.len() {
        names.push(current.clone());
    }
    let (values, is_workbook) = (names.clone(), decoded.sheet.is_some());
    let choose = reopen.reform(move |index: usize| {
        let name = values.get(index).cloned();
        if is_workbook {
            FileOptions {
                sheet: name,
                encoding: None,
            }
        } else {
            FileOptions {
                sheet: None,
                encoding: name,
            }
        }
    });
    select(label, names, chosen, choose)
}

/// Draws the menus for a list. A JSON list has neither a separator nor a header to choose.
pub(super) fn list(
    table: Option<&Table>,
    options: &ReadOptions,
    on_choose: &Callback<ReadOptions>,
) -> Html {
    let cars = table.and_then(|table| car_column(table, options, on_choose));
    if table.is_some_and(|table| table.is_json) {
        return cars.unwrap_or_default();
    }
    let current = options
        .separator
        .or(table.and_then(|table| table.separator));
    let header = table.map(|table| header(table, options, on_choose));
    [separator(current, options, on_choose)]
        .into_iter()
        .chain(header)
        .chain(cars)
        .collect()
}

/// Draws the menu for the column of car numbers. There is none until the destinations have their
/// column, or if the list has no other column.
fn car_column(
    table: &Table,
    options: &ReadOptions,
    on_choose: &Callback<ReadOptions>,
) -> Option<Html> {
    if table.layout.full_width <= 1 {
        return None;
    }
    let destination = table.layout.column?;
    let others =
        (0..table.layout.full_width.min(MOST_COLUMNS)).filter(|&column| column != destination);
    let columns: Vec<_> = [None].into_iter().chain(others.map(Some)).collect();
    let name = |column: &Option<usize>| {
        column.map_or(msg!(grid_no_car_column).to_string(), |at| {
            heading(table, at)
        })
    };
    let names = columns.iter().map(name).collect();
    let chosen = columns
        .iter()
        .position(|&column| column == table.layout.car_column)
        .unwrap_or(0);
    let options = options.clone();
    let choose = on_choose.reform(move |index: usize| {
        let number = columns
            .get(index)
            .copied()
            .flatten()
            .map_or(0, |column| column + 1);
        ReadOptions {
            car_column: Some(number.to_string()),
            ..options.clone()
        }
    });
    Some(select(msg!(grid_car_column), names, chosen, choose))
}

fn separator_name(separator: Separator) -> Message {
    match separator {
        Separator::Comma => msg!(separator_comma),
        Separator::Semicolon => msg!(separator_semicolon),
        Separator::Tab => msg!(separator_tab),
        Separator::Bar => msg!(separator_bar),
        Separator::Space => msg!(separator_space),
        Separator::Aligned => msg!(separator_aligned),
    }
}

fn separator(
    current: Option<Separator>,
    options: &ReadOptions,
    on_choose: &Callback<ReadOptions>,
) -> Html {
    let names = Separator::ALL
        .map(separator_name)
        .into_iter()
        .chain([msg!(separator_none)]);
    let chosen = Separator::ALL
        .into_iter()
        .position(|separator| Some(separator) == current);
    let options = options.clone();
    let choose = on_choose.reform(move |index: usize| {
        let separator = Separator::ALL.get(index).copied();
        let unit = separator.is_none().then_some(Unit::Name);
        ReadOptions {
            separator,
            unit,
            column: None,
            car_column: None,
            header: None,
            ..options.clone()
        }
    });
    select(
        msg!(grid_separator),
        names.map(|name| name.to_string()).collect(),
        chosen.unwrap_or(Separator::ALL.len()),
        choose,
    )
}

fn header(table: &Table, options: &ReadOptions, on_choose: &Callback<ReadOptions>) -> Html {
    let current = table.header().map_or(0, |header| header.number);
    let is_offered =
        |(index, row): &(usize, &ListRow)| *index < HEADER_CANDIDATES || row.number == current;
    let (mut numbers, mut names) = (vec![0], vec![msg!(grid_no_header).to_string()]);
    for (_, row) in table.rows.iter().enumerate().filter(is_offered) {
        let start = shortened(&row.filled().take(3).collect::<Vec<_>>().join(", "), 24);
        numbers.push(row.number);
        names.push(msg!(grid_header_line, line = row.number.to_string(), start).to_string());
    }
    let chosen = numbers
        .iter()
        .position(|&number| number == current)
        .unwrap_or(0);
    let options = ReadOptions {
        separator: table.separator,
        ..options.clone()
    };
    let choose = on_choose.reform(move |index: usize| ReadOptions {
        header: numbers.get(index).copied(),
        ..options.clone()
    });
    select(msg!(grid_header), names, chosen, choose)
}
