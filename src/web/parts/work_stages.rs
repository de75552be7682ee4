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
    items
        .chunk_by(|_, next| !next.shunt.is_pull())
        .map(|items| match items {
            [pull, cuts @ ..] if pull.shunt.is_pull() => Stage {
                pull: Some(pull),
                cuts,
            },
            cuts => Stage { pull: None, cuts },
        })
}

impl Stage<'_> {
    /// "Roll-in", or such as "Pull 2".
    pub fn title(&self) -> Message {
        self.pull.map_or(msg!(phase_roll_in), |pull| {
            msg!(phase_pull, number = pull.number)
        })
    }

    /// The title, and what the engine is to do.
    pub fn order(&self) -> Message {
        let order = match self.pull {
            None => msg!(work_roll_in),
            Some(&WorkItem {
                shunt: Shunt::Back(track),
                ..
            }) => msg!(work_back, track),
            Some(WorkItem { shunt, cars, .. }) => {
                msg!(work_out, track = shunt.track(), cars = cars.len())
            }
        };
        msg!(work_stage, title = Argument::strong(self.title()), order)
    }
}
