//! Reads pseudochain partitions as people type them.

use std::collections::HashMap;

use super::label::key;
use super::sequence::items;
use super::text::excerpt;
use super::{ReadError, plain};
use crate::model::{Destination, Partition, Pseudochain, Train};
use crate::words::{Message, msg};

/// A partition has at most a chain, a split destination and a break or two for each destination.
const MOST_PARTS_PER_DESTINATION: usize = 4;
/// This many further parts are allowed, so that a small train's partition with mistakes is still
/// read and its mistake is named.
const SPARE_PARTS: usize = 100;

enum PartitionPart {
    Chain(Vec<Destination>),
    Split(Destination),
    /// A semicolon or a line end.
    Break,
}

/// Reads `{2}, 1, {3}; {4, 5}`: chains in braces, split destinations between them, and semicolons
/// or line ends between pseudochains. [`Partition::to_plan`] then checks the partition.
///
/// # Errors
/// Fails if the notation is broken or names a destination that the train does not have.
pub fn read_partition(text: &str, train: &Train) -> Result<Partition, ReadError> {
    let text = &plain::without_comments(&plain::normalise(text)?);
    let mut pseudochains: Vec<Pseudochain> = Vec::new();
    let mut parts = parts(text, train)?.into_iter();
    let mut after_chain = false;
    while let Some((source, part)) = parts.next() {
        let can_split = after_chain;
        after_chain = !matches!(part, PartitionPart::Break);
        match part {
            PartitionPart::Break => {}
            PartitionPart::Chain(chain) => pseudochains.push(Pseudochain::new(chain)),
            PartitionPart::Split(split) => {
                match (pseudochains.last_mut().filter(|_| can_split), parts.next()) {
                    (Some(open), Some((_, PartitionPart::Chain(chain)))) => {
                        open.append(split, chain);
                    }
                    _ => {
                        return Err(ReadError::from(msg!(read_split_misplaced)).at(text, source));
                    }
                }
            }
        }
    }
    Ok(Partition::new(pseudochains))
}

/// Cuts the text into parts. Each comes with a slice of `text` that gives its place for an error.
fn parts<'a>(text: &'a str, train: &Train) -> Result<Vec<(&'a str, PartitionPart)>, ReadError> {
    let by_key: HashMap<_, _> = train
        .destinations()
        .map(|k| (key(train.label(k)), k))
        .collect();
    let most_parts = MOST_PARTS_PER_DESTINATION * train.destination_count() + SPARE_PARTS;
    let mut parts = Vec::new();
    let mut chain: Option<Vec<Destination>> = None;
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let refuse = |cause: Message| ReadError::from(cause).at(text, rest);
        let mut length = first.len_utf8();
        match (first, &mut chain) {
            _ if parts.len() > most_parts => {
                return Err(refuse(msg!(read_too_many_parts)));
            }
            ('{', None) => chain = Some(Vec::new()),
            ('}', Some(_)) => parts.extend(
                chain
                    .take()
                    .map(|chain| (rest, PartitionPart::Chain(chain))),
            ),
            (';' | '\n', None) => parts.push((rest, PartitionPart::Break)),
            ('{' | '}' | ';', _) => {
                return Err(refuse(msg!(read_brace_misplaced, mark = first.to_string())));
            }
            _ if first == ',' || first.is_whitespace() => {}
            _ => {
                let bare = &rest[..rest.find([',', ';', '{', '}', '\n']).unwrap_or(rest.len())];
                let name;
                (length, name) = items::quoted(rest)
                    .map_err(|error| error.at(text, rest))?
                    .unwrap_or((bare.len(), bare.to_owned()));
                let &destination = by_key
                    .get(&key(&name))
                    .ok_or_else(|| refuse(msg!(read_unknown_destination, name = excerpt(&name))))?;
                match &mut chain {
                    Some(chain) => chain.push(destination),
                    None => parts.push((rest, PartitionPart::Split(destination))),
                }
            }
        }
        rest = &rest[length..];
    }
    if chain.is_some() {
        Err(msg!(read_chain_never_closed).into())
    } else {
        Ok(parts)
    }
}
