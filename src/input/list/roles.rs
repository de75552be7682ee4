//! Gives each row of a list its role: a car, or else why it is left out.

use super::form::PrintedForm;
use super::grid::CellGrid;
use crate::input::ReadOptions;
use crate::input::headings::is_heading;
use crate::input::row::{ListRow, Role};
use crate::input::table::ListLayout;

/// Returns a role for each row, and whether any of them was a close call.
pub(super) fn assign(
    grid: &CellGrid,
    layout: &ListLayout,
    options: &ReadOptions,
) -> (Vec<Role>, bool) {
    let header = layout.has_header.then(|| &grid.rows[layout.start]);
    // A heading that is merged over several rows stands in each of them.
    let columns = [layout.column, layout.car_column, layout.position_column];
    let goes_on = |row: &&ListRow| {
        let repeats = |column| header.is_some_and(|header| header.cell(column) == row.cell(column));
        columns
            .into_iter()
            .flatten()
            .any(|column| repeats(column) && is_heading(row.cell(column)))
    };
    let body_start = layout.start + grid.rows[layout.start..].iter().take_while(goes_on).count();
    let plain_role = |(index, row): (usize, &ListRow)| {
        // A full row such as `#A7;Bern` is a car whose number begins with `#`.
        let is_full_row = layout.width != 1 && row.cells.len() >= layout.width;
        let has_space_after_mark = row.cell(0).starts_with("# ") || row.cell(0) == "#";
        let is_comment = row.is_comment() && (has_space_after_mark || !is_full_row);
        if layout.has_header && index == layout.start {
            Role::Header
        } else if options.leave_out.contains(row.number) {
            Role::Chosen
        } else if options.take.contains(row.number) {
            Role::Car
        } else if row.is_hidden {
            Role::Hidden
        } else if index < layout.start {
            Role::Title
        } else if grid.is_json {
            Role::Car
        } else if index < body_start {
            Role::RepeatedHeader
        } else if is_comment {
            Role::Comment
        } else {
            Role::Car
        }
    };
    let mut roles: Vec<_> = grid.rows.iter().enumerate().map(plain_role).collect();
    let Some(column) = layout.column.filter(|_| layout.width > 1 && !grid.is_json) else {
        return (roles, false);
    };
    let places: Vec<_> = (0..roles.len())
        .filter(|&index| roles[index] == Role::Car)
        .collect();
    let body: Vec<_> = places.iter().map(|&index| &grid.rows[index]).collect();
    let mut form = PrintedForm::new(&body, header, layout, column);
    let mut is_unsure = false;
    for (place, &index) in places.iter().enumerate() {
        let row = body[place];
        if !options.take.contains(row.number) {
            let follows_gap = index > 0 && row.line > grid.rows[index - 1].line + 1;
            roles[index] = form.next_role(place, follows_gap);
            is_unsure |= form.is_close_call(place, roles[index]);
        }
    }
    (roles, is_unsure)
}
