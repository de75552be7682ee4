//! How the parts of an xlsx file refer to each other.

use super::archive::Archive;
use super::choice::MAX_SHEETS;
use super::xml::Xml;
use crate::input::Outcome;

pub(super) struct Relationship {
    pub id: String,
    /// The end of its type's address, such as `worksheet`.
    pub kind: String,
    pub path: String,
}

/// Those of the part at `path`, or with no path those of the whole file.
pub(super) fn relationships(archive: &mut Archive<'_>, path: &str) -> Outcome<Vec<Relationship>> {
    let (folder, file) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let path = format!("{folder}_rels/{file}.rels");
    let text = if archive.has(&path) {
        archive.part(&path)?
    } else {
        String::new()
    };
    let (mut xml, mut links) = (Xml::new(&text)?, Vec::new());
    while let Some(link) = xml.next()?.filter(|_| links.len() < 8 * MAX_SHEETS) {
        let short = |name| link.attribute(name).filter(|value| value.len() < 1000);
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
    let (mut path, start) = (
        Vec::new(),
        if target.starts_with('/') { "" } else { folder },
    );
    for step in start.split('/').chain(target.split(['/', '\\'])) {
        match step {
            ".." => path.truncate(path.len().saturating_sub(1)),
            "" | "." => {}
            _ => path.push(step),
        }
    }
    path.join("/")
}
