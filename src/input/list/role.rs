//! What each row of a list is: a car, or else why it is left out.

use super::form::RowShapes;
use super::grid::{Grid, Row};
use super::layout::Layout;
use crate::input::{Lines, ReadOptions};
use crate::words::{Message, msg, shortened};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Car,
    Header,
    Title,
    Subheading,
    RepeatedHeader,
    Spare,
    Total,
    Footer,
    Comment,
    Hidden,
    /// Left out by the user.
    Chosen,
}

impl Role {
    pub(super) const LEFT_OUT: [Self; 9] = [
        Self::Title,
        Self::Subheading,
        Self::RepeatedHeader,
        Self::Spare,
        Self::Total,
        Self::Footer,
        Self::Comment,
        Self::Hidden,
        Self::Chosen,
    ];

    pub fn label(self) -> Message {
        match self {
            Self::Car => msg!(row_car),
            Self::Header => msg!(row_header),
            Self::Title => msg!(row_title),
            Self::Subheading => msg!(row_subheading),
            Self::RepeatedHeader => msg!(row_repeated_header),
            Self::Spare => msg!(row_spare),
            Self::Total => msg!(row_total),
            Self::Footer => msg!(row_footer),
            Self::Comment => msg!(row_comment),
            Self::Hidden => msg!(row_hidden),
            Self::Chosen => msg!(row_chosen),
        }
    }

    /// Says that these lines, if there are any, were left out in this role.
    pub(in crate::input) fn note(self, lines: &Lines) -> Option<Message> {
        (!lines.is_empty()).then(|| {
            msg!(
                read_left_out,
                count = lines.count(),
                lines = shortened(&lines.to_string(), 30),
                reason = self.label()
            )
        })
    }
}

/// A role for each row, and whether any was a close call.
pub(super) fn assign(grid: &Grid, layout: &Layout, options: &ReadOptions) -> (Vec<Role>, bool) {
    let plain_role = |(index, row): (usize, &Row)| {
        let is_comment = row.is_comment()
            && (row.cell(0).starts_with("# ")
                || layout.width == 1
                || row.cells.len() < layout.width
                || row.cell(0) == "#");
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
        } else if is_comment && !grid.is_json {
            Role::Comment
        } else {
            Role::Car
        }
    };
    let mut roles: Vec<_> = grid.rows.iter().enumerate().map(plain_role).collect();
    let Some(column) = layout.column.filter(|_| layout.width > 1) else { return (roles, false) };
    let places: Vec<_> = (0..roles.len()).filter(|&index| roles[index] == Role::Car).collect();
    let body: Vec<_> = places.iter().map(|&index| &grid.rows[index]).collect();
    let mut form = RowShapes::new(&body, layout.header(&grid.rows), column);
    let mut is_unsure = false;
    for (place, &index) in places.iter().enumerate() {
        let row = body[place];
        if !grid.is_json && !options.take.contains(row.number) {
            let follows_gap = index > 0 && row.line > grid.rows[index - 1].line + 1;
            roles[index] = form.next_role(place, follows_gap);
            is_unsure |= form.is_close_call(place, roles[index]);
        }
    }
    (roles, is_unsure)
}
