//! Makes a slide of what the page shows.

use std::ops::RangeInclusive;

use crate::lecture::{Content, Place, Slide, Steps};
use crate::lesson::script::Purpose;
use crate::link::{Arrangement, Link, Viewing};
use crate::scene::Picture;
use crate::solve::trace::Step;
use crate::story::{Moment, Phase};
use crate::web::state::Timeline;
use crate::words::{Message, msg};

/// Returns the link as a slide stores it, without the reader's language and arrangement.
pub(crate) fn stored_link(link: &Link) -> String {
    let viewing = Viewing::default();
    Link {
        viewing,
        ..link.clone()
    }
    .fragment()
}

/// Returns the slide for the step that is shown. A question that the next step answers takes that
/// step along.
pub(in crate::web::state) fn slide_of(link: &Link, timeline: &Timeline) -> Slide {
    let from = timeline.place();
    let asks_for_decision = timeline
        .beat()
        .is_some_and(|beat| matches!(beat.purpose, Purpose::Ask { .. }));
    let to = from + usize::from(asks_for_decision || timeline.awaits_answer());
    let pictures = match link.viewing.arrangement {
        Arrangement::ByPhase => Vec::new(),
        Arrangement::Pinned => Picture::ALL.to_vec(),
        Arrangement::Only(picture) => vec![picture.slot()],
    };
    // A link may name a step past the end, which shows the last one.
    let step = if timeline.script().is_some() {
        link.step
    } else {
        from
    };
    let steps = Steps {
        link: stored_link(&Link {
            step,
            ..link.clone()
        }),
        from: Place::new(from, timeline.script()),
        to: Place::new(to, timeline.script()),
        plays: false,
    };
    Slide {
        pictures,
        ..Slide::showing(Content::Steps(steps))
    }
}

impl Steps {
    /// Returns these steps with another range. A single step that grows into a range of a method
    /// plays by itself. A chapter's steps have words to be read, so they wait for a press.
    pub fn with_range(&self, range: RangeInclusive<usize>, timeline: &Timeline) -> Self {
        let script = timeline.script();
        Self {
            link: self.link.clone(),
            from: Place::new(*range.start(), script),
            to: Place::new(*range.end(), script),
            plays: if self.from == self.to {
                script.is_none()
            } else {
                self.plays
            },
        }
    }
}

/// Returns the ranges around `place` that have a name, from the shortest to the longest.
pub(crate) fn named_ranges(
    timeline: &Timeline,
    place: usize,
) -> Vec<(Message, RangeInclusive<usize>)> {
    let mut ranges = Vec::new();
    let (run, last) = (timeline.run(), timeline.last_place());
    if timeline.script().is_none() {
        ranges.extend(pass_around(&run.moments, place).map(|pass| (msg!(range_pass), pass)));
    }
    for (section, places) in timeline.sections() {
        if places.contains(&place) {
            ranges.push((msg!(range_section, section), places.start..=places.end - 1));
        }
    }
    if timeline.script().is_some() {
        ranges.push((msg!(range_all), 0..=last));
    } else {
        ranges.push((msg!(range_sort), run.start_of(Phase::RollIn)..=last));
    }
    ranges.retain(|(_, range)| range.start() < range.end());
    ranges.dedup_by_key(|(_, range)| range.clone());
    ranges
}

/// Returns the steps of GREEDY-PC's pass through T that `step` belongs to, if it belongs to one.
fn pass_around(moments: &[Moment], step: usize) -> Option<RangeInclusive<usize>> {
    let is = |wanted| move |moment: &Moment| *moment == Moment::Method(wanted);
    let start = moments
        .get(..=step)?
        .iter()
        .rposition(is(Step::BeginPass))?;
    let end = start + moments[start..].iter().position(is(Step::Prune))?;
    (step <= end).then_some(start..=end)
}
