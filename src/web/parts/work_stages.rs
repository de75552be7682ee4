//! A work list in stages, as the page and the print view show it.

use crate::small_yard::position::Shunt;
use crate::small_yard::work_list::WorkItem;
use crate::words::{Argument, Message, msg};

/// The roll-in or one pull, with the cuts that follow it.
pub(crate) struct Stage<'a> {
    pull: Option<&'a WorkItem>,
    pub cuts: &'a [WorkItem],
}

pub(crate) fn stages(items: &[WorkItem]) -> impl Iterator<Item = Stage<'_>> {
    items.chunk_by(|_, next| !next.shunt.is_pull()).map(|items| match items {
        [pull, cuts @ ..] if pull.shunt.is_pull() => Stage { pull: Some(pull), cuts },
        cuts => Stage { pull: None, cuts },
    })
}

impl Stage<'_> {
    /// What the engine is to do.
    pub fn order(&self) -> Message {
        let Some(&WorkItem { number, shunt, ref cars, .. }) = self.pull else {
            return msg!(
                work_stage,
                title = Argument::strong(msg!(phase_roll_in)),
                order = msg!(work_roll_in)
            );
        };
        let order = match shunt {
            Shunt::Back(track) => msg!(work_back, track),
            _ => msg!(work_out, track = shunt.track(), cars = cars.len()),
        };
        msg!(work_stage, title = Argument::strong(msg!(phase_pull, number)), order)
    }
}
