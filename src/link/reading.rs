//! The keys that say how a link's train is read. A file's sheet and encoding need none, since the link
//! holds the text that they gave.

use super::format::{Fields, LinkError};
use crate::input::{Lines, ReadOptions};

pub(super) fn parse(fields: &Fields<'_>) -> Result<ReadOptions, LinkError> {
    Ok(ReadOptions {
        column: fields.text("column")?,
        unit: fields.parsed("unit")?,
        reverse: fields.flag("reverse")?.unwrap_or_default(),
        separator: fields.parsed("separator")?,
        header: fields.parsed("header")?,
        leave_out: fields.parsed("leave-out")?.unwrap_or_default(),
        take: fields.parsed("take")?.unwrap_or_default(),
    })
}

/// A key without a value is left out of the link.
pub(super) fn fields(options: &ReadOptions) -> Vec<(&'static str, Option<String>)> {
    let lines = |lines: &Lines| (!lines.is_empty()).then(|| lines.to_string());
    vec![
        ("column", options.column.clone()),
        ("unit", options.unit.map(|unit| unit.name().into())),
        ("reverse", options.reverse.then(|| "1".to_owned())),
        ("separator", options.separator.map(|separator| separator.name().into())),
        ("header", options.header.map(|line| line.to_string())),
        ("leave-out", lines(&options.leave_out)),
        ("take", lines(&options.take)),
    ]
}
