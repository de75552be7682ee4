//! Choices name rows by their lines, so they must follow an edit of the text.

use crate::input::{Lines, ReadOptions, Table};

/// `options` were chosen for `old`, which was read as `table`. A row that is edited is no longer left out.
pub(super) fn after_edit(
    options: &ReadOptions,
    table: Option<&Table>,
    old: &str,
    new: &str,
) -> ReadOptions {
    // The rows of JSON, or of a list on its side, cannot be followed by their lines.
    if table
        .and_then(|table| table.rows.last())
        .is_some_and(|row| row.number != row.line)
    {
        return ReadOptions {
            leave_out: Lines::default(),
            take: Lines::default(),
            ..options.clone()
        };
    }
    let (old, new): (Vec<_>, Vec<_>) = (old.split('\n').collect(), new.split('\n').collect());
    let above = old
        .iter()
        .zip(&new)
        .take_while(|(one, other)| one == other)
        .count();
    let from_end = old[above..].iter().rev().zip(new[above..].iter().rev());
    let below = from_end.take_while(|(one, other)| one == other).count();

    let unedited = |line: usize| match line {
        _ if line <= above => Some(line),
        _ if line > old.len() - below => Some(line.saturating_add(new.len()) - old.len()),
        _ => None,
    };
    let in_place = |line| unedited(line).or((old.len() == new.len()).then_some(line));
    let moved = |lines: &Lines, to: &dyn Fn(usize) -> Option<usize>| {
        Lines::of(
            (1..=old.len())
                .filter(|&line| lines.contains(line))
                .filter_map(to),
        )
    };
    ReadOptions {
        leave_out: moved(&options.leave_out, &unedited),
        take: moved(&options.take, &in_place),
        header: options.header.and_then(in_place),
        ..options.clone()
    }
}
