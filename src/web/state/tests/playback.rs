//! Moving along the timeline.

use super::after;
use crate::link::ProofTopic;
use crate::web::state::{PlaybackAction, TimelineMove};

#[test]
fn playback_stops_at_the_end_and_starts_again_from_there() {
    let ticks = std::iter::repeat_n(TimelineMove::Tick.into(), 99);
    let mut state = after(
        "",
        [PlaybackAction::Play(true).into()].into_iter().chain(ticks),
    );
    assert_eq!(
        (state.timeline.place(), state.playback.is_playing()),
        (30, false)
    );
    state.apply(PlaybackAction::Play(true).into());
    assert_eq!(
        (state.timeline.place(), state.playback.is_playing()),
        (0, true)
    );
}

#[test]
fn a_proof_has_beats_of_its_own_and_returns_to_the_step() {
    let mut state = after(
        "step=12",
        [
            PlaybackAction::Ask(Some(ProofTopic::Tracks)).into(),
            TimelineMove::Next.into(),
        ],
    );
    assert_eq!(
        (state.timeline.place(), state.link.beat, state.link.step),
        (1, Some(1), 12)
    );
    state.apply(PlaybackAction::Ask(None).into());
    assert_eq!(
        (state.timeline.place(), state.timeline.script().is_none()),
        (12, true)
    );
}

#[test]
fn a_chosen_refusal_lasts_until_the_next_move() {
    let mut state = after("step=10", [PlaybackAction::DrawRefusal(Some(3)).into()]);
    assert_eq!(
        state.timeline.step_state().caption,
        state
            .timeline
            .step_state()
            .reason(state.timeline.step_state().refusals().0[3])
    );
    state.apply(TimelineMove::Next.into());
    assert_eq!(state.link.refusal, None);
}
