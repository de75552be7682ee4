//! The steps that the user takes while a worker may still replace the timeline.
//!
//! A file that is being opened brings a new train, and the search may find a better plan. The steps
//! are then taken again on the new timeline, so a quick user ends where a patient one does.

use super::playback::{Playback, PlaybackAction};
use crate::link::Link;

#[derive(Clone)]
pub(super) struct PendingSteps {
    /// The link as it was before the first of the actions.
    start: Link,
    /// The playback as it was before the first of the actions.
    pub playback: Playback,
    pub actions: Vec<PlaybackAction>,
}

impl PendingSteps {
    /// Adds `action` to `steps`. `link` and `playback` must not have been changed by it yet.
    pub fn record(
        steps: &mut Option<Self>,
        action: PlaybackAction,
        link: &Link,
        playback: Playback,
    ) {
        // The speed does not depend on the timeline, so it need not be set again.
        if matches!(action, PlaybackAction::SetSpeed(_)) {
            return;
        }
        let steps = steps.get_or_insert_with(|| Self {
            start: link.clone(),
            playback,
            actions: Vec::new(),
        });
        steps.actions.push(action);
    }

    /// Returns `link`, moved back to the place where the first of the actions was taken.
    pub fn rewound(&self, link: &Link) -> Link {
        Link {
            step: self.start.step,
            beat: self.start.beat,
            picks: self.start.picks.clone(),
            refusal: self.start.refusal,
            why: self.start.why,
            ..link.clone()
        }
    }
}
