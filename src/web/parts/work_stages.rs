//! A work list in stages, as the page and the print view show it.

use crate::small_yard::position::Shunt;
use crate::small_yard::work_list::WorkItem;
use crate::words::{Argument, Message, msg};

/// The roll-in or one pull, with the cuts that follow it.
pub(crate) struct WorkStage<'a> {
    pull: Option<&'a WorkItem>,
    pub cuts: &'a [WorkItem],
}

pub(crate) fn stages(items: &[WorkItem]) -> impl Iterator<Item = WorkStage<'_>> {
    items
        .chunk_by(|_, next| !next.shunt.is_pull())
        .map(|items| match items {
            [pull, cuts @ ..] if pull.shunt.is_pull() => WorkStage {
                pull: Some(pull),
                cuts,
            },
            cuts => WorkStage { pull: None, cuts },
        })
}

impl WorkStage<'_> {
    /// Returns a title such as "Roll-in" or "Pull 2".
    pub fn title(&self) -> Message {
        self.pull.map_or(msg!(phase_roll_in), |pull| {
            msg!(phase_pull, number = pull.number)
        })
    }

    /// Returns the title, followed by what the engine must do.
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
