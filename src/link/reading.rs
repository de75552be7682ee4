//! The keys that say how a link's train is read.

use super::format::{Fields, LinkError};
use crate::input::ReadOptions;

pub(super) fn parse(fields: &Fields<'_>) -> Result<ReadOptions, LinkError> {
    Ok(ReadOptions {
        column: fields.text("column")?,
        unit: fields.parsed("unit")?,
        reverse: fields.flag("reverse")?.unwrap_or_default(),
    })
}

/// A key without a value is left out of the link.
pub(super) fn fields(options: &ReadOptions) -> Vec<(&'static str, Option<String>)> {
    vec![
        ("column", options.column.clone()),
        ("unit", options.unit.map(|unit| unit.name().into())),
        ("reverse", options.reverse.then(|| "1".to_owned())),
    ]
}
