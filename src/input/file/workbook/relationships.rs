//! The references between the parts of an xlsx file.

use super::archive::Archive;
use super::chooser::MAX_SHEETS;
use super::xml::Xml;
use crate::input::ReadResult;

/// Only this many relationships of a part are read. That leaves room for several beside each
/// sheet's own.
const MAX_RELATIONSHIPS: usize = 8 * MAX_SHEETS;
/// A relationship with an attribute of this many bytes is skipped, which bounds the memory.
const TOO_LONG_ATTRIBUTE_BYTES: usize = 1000;

pub(super) struct Relationship {
    pub id: String,
    /// The last part of the address of the relationship's type, such as `worksheet`.
    pub kind: String,
    pub path: String,
}

/// Returns the relationships of the part at `path`. An empty path gives those of the whole file.
pub(super) fn relationships(
    archive: &mut Archive<'_>,
    path: &str,
) -> ReadResult<Vec<Relationship>> {
    let (folder, file) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let path = format!("{folder}_rels/{file}.rels");
    let text = if archive.has(&path) {
        archive.part(&path)?
    } else {
        String::new()
    };
    let (mut xml, mut links) = (Xml::new(&text)?, Vec::new());
    while let Some(link) = xml.next()?.filter(|_| links.len() < MAX_RELATIONSHIPS) {
        let short = |name| {
            link.attribute(name)
                .filter(|value| value.len() < TOO_LONG_ATTRIBUTE_BYTES)
        };
        if let (Some(id), Some(kind), Some(target)) = (short("Id"), short("Type"), short("Target"))
        {
            let kind = kind.rsplit('/').next().unwrap_or_default().to_owned();
            links.push(Relationship {
                id,
                kind,
                path: resolved(folder, &target),
            });
        }
    }
    Ok(links)
}

fn resolved(folder: &str, target: &str) -> String {
    let start = if target.starts_with('/') { "" } else { folder };
    let mut path = Vec::new();
    for step in start.split('/').chain(target.split(['/', '\\'])) {
        match step {
            ".." => path.truncate(path.len().saturating_sub(1)),
            "" | "." => {}
            _ => path.push(step),
        }
    }
    path.join("/")
}
