//! Moving along the timeline, by hand or by playing it.

use super::timeline::Timeline;
use crate::lesson::script::{Beat, Purpose};
use crate::link::{Link, ProofTopic};
use crate::small_yard::position::Shunt;
use crate::story::{Illustration, Moment, Phase};
use crate::web::hooks::Tween;
use crate::words::is_ideograph;

/// How long a car takes to roll onto its track.
const ROLL_MS: f64 = 1300.0;
/// A car rolls more slowly in a chapter or a proof.
const ROLL_IN_SCRIPT_MS: f64 = 1700.0;
/// How long it takes to pull the cars off a track.
const PULL_MS: f64 = 3600.0;
/// How long the pictures take to change in a step in which no car moves.
const TRANSITION_MS: f64 = 600.0;
/// How long the marker takes for one hop.
const HOP_MS: f64 = 700.0;
/// During play, a shunt is shown for this multiple of its motion, so that shunts do not run
/// together.
const SHUNT_DWELL_FACTOR: f64 = 1.1;
/// During play, any other step is shown for at least this long.
const STEP_DWELL_MS: f64 = 3000.0;
/// The reader looks at the picture for this long before reading the caption.
const GLANCE_MS: f64 = 1500.0;
/// This is a reading speed of 200 words a minute.
const MS_PER_WORD: f64 = 300.0;
/// Chinese has no spaces, so its words are estimated from its characters.
const IDEOGRAPHS_PER_WORD: usize = 2;

/// Everything that the user can do along one timeline.
#[derive(Clone, Copy, Debug)]
pub(crate) enum PlaybackAction {
    Move(TimelineMove),
    Play(bool),
    SetSpeed(f64),
    /// Skips the method, and plays from the first car that rolls in.
    WatchItSort,
    /// Draws the step's refusal with this index.
    DrawRefusal(Option<usize>),
    /// Picks the car or the destination with this index, where the beat asks for one.
    Pick(usize),
    /// Takes back the last pick.
    Unpick,
    /// Opens a proof. With `None`, goes back to the steps.
    Ask(Option<ProofTopic>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TimelineMove {
    /// The step forward that the clock makes during play.
    Tick,
    Next,
    Previous,
    NextPhase,
    PreviousPhase,
    To(usize),
    /// In Predict, the step past the open question, which shows its answer.
    Reveal,
}

#[derive(Clone, Copy)]
pub(crate) struct Playback {
    is_playing: bool,
    speed: f64,
    /// Counts the moves, so that each motion has a number that tells it from the previous one.
    moves: u32,
    /// Whether the last move was one step forward. Only such a move is animated.
    went_forward: bool,
    /// In Predict, the questions up to this step have been answered.
    answered: usize,
}

impl Default for Playback {
    fn default() -> Self {
        Self {
            is_playing: false,
            speed: 1.0,
            moves: 0,
            went_forward: false,
            answered: 0,
        }
    }
}

impl Playback {
    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn speed(&self) -> f64 {
        self.speed
    }

    pub(super) fn answered(&self) -> usize {
        self.answered
    }

    /// Returns how long the current step is shown during play. A step with a new idea is shown
    /// until its caption can have been read.
    pub fn dwell_ms(&self, timeline: &Timeline) -> f64 {
        let step_state = timeline.step_state();
        let mut dwell = match step_state.moment {
            Moment::Shunt(_) => SHUNT_DWELL_FACTOR * motion_ms(timeline),
            _ => STEP_DWELL_MS,
        };
        if timeline.beat().is_some_and(Beat::has_own_words) || step_state.has_new_idea() {
            dwell = dwell.max(reading_ms(&step_state.caption.to_string()));
        }
        dwell / self.speed
    }

    /// Returns the motion that leads into the current step, if that step is animated.
    pub fn tween(&self, timeline: &Timeline) -> Option<Tween> {
        let duration_ms = motion_ms(timeline) / self.speed;
        (self.went_forward && duration_ms > 0.0).then_some(Tween {
            number: self.moves,
            duration_ms,
        })
    }

    /// Comes to rest at `step`, as if the user had opened a link to it.
    pub(super) fn reset(&mut self, step: usize) {
        self.stop_moving();
        self.answered = step;
    }

    /// Animates the step that is shown, as if the user had just stepped to it.
    pub(super) fn animate_step(&mut self, plays_on: bool) {
        self.moves += 1;
        (self.went_forward, self.is_playing) = (true, plays_on);
    }

    /// Takes the speed and the number of the motion from `other`. After pending steps have been
    /// taken again, this lets a motion that is under way go on.
    pub(super) fn continue_motion_of(&mut self, other: Self) {
        self.moves = other.moves;
        self.speed = other.speed;
    }

    /// Returns the link that the root should show, if the action leads to one.
    pub(super) fn update(
        &mut self,
        action: PlaybackAction,
        link: &Link,
        timeline: &Timeline,
    ) -> Option<Link> {
        let place = timeline.place();
        let new_place = match action {
            PlaybackAction::Move(to) => self.make_move(to, place, timeline),
            PlaybackAction::Play(true) => self.play(place, timeline),
            PlaybackAction::Play(false) => {
                self.is_playing = false;
                None
            }
            PlaybackAction::SetSpeed(speed) => {
                self.speed = speed;
                None
            }
            PlaybackAction::WatchItSort => {
                let before_roll_in = TimelineMove::To(timeline.run().start_of(Phase::RollIn) - 1);
                let skipped_to = self.make_move(before_roll_in, place, timeline);
                self.play(skipped_to.unwrap_or(place), timeline)
                    .or(skipped_to)
            }
            PlaybackAction::DrawRefusal(refusal) => {
                return Some(Link {
                    refusal,
                    ..link.clone()
                });
            }
            PlaybackAction::Pick(index) => {
                let link = with_pick(link, timeline, Some(index))?;
                self.animate_step(false);
                return Some(link);
            }
            PlaybackAction::Unpick => {
                self.stop_moving();
                return with_pick(link, timeline, None);
            }
            PlaybackAction::Ask(why) => {
                self.stop_moving();
                return Some(Link {
                    why,
                    beat: None,
                    picks: Vec::new(),
                    inquiry: Vec::new(),
                    ..link.clone()
                });
            }
        };
        new_place.map(|place| at_place(link, timeline, place))
    }

    fn stop_moving(&mut self) {
        self.is_playing = false;
        self.went_forward = false;
    }

    /// Returns the place that the move leads to from `place`, or `None` if it leads nowhere else.
    fn make_move(&mut self, to: TimelineMove, place: usize, timeline: &Timeline) -> Option<usize> {
        let starts = || {
            timeline
                .sections()
                .into_iter()
                .map(|(_, places)| places.start)
        };
        let wanted = match to {
            TimelineMove::Tick if !self.is_playing => return None,
            TimelineMove::Tick | TimelineMove::Next | TimelineMove::Reveal => place + 1,
            TimelineMove::Previous => place.saturating_sub(1),
            TimelineMove::NextPhase => starts().find(|&start| start > place).unwrap_or(usize::MAX),
            TimelineMove::PreviousPhase => starts().rfind(|&start| start < place).unwrap_or(0),
            TimelineMove::To(place) => place,
        };
        if to == TimelineMove::Reveal {
            self.answered = wanted;
        }
        let target = wanted.min(timeline.last_reachable_after(self.answered));
        self.is_playing = matches!(to, TimelineMove::Tick | TimelineMove::Reveal)
            && self.plays_on_from(target, timeline);
        if target == place {
            return None;
        }
        self.moves += 1;
        self.went_forward = target == place + 1;
        Some(target)
    }

    /// Starts playing with a step forward. At the end of the timeline, starts from the beginning.
    /// Returns the new place, if there is one.
    fn play(&mut self, place: usize, timeline: &Timeline) -> Option<usize> {
        let first_move = if place == timeline.last_place() {
            TimelineMove::To(0)
        } else if place == timeline.last_reachable() {
            // Predict's open question has to be answered or skipped first.
            return None;
        } else {
            TimelineMove::Next
        };
        let new_place = self.make_move(first_move, place, timeline);
        self.is_playing = self.plays_on_from(new_place.unwrap_or(place), timeline);
        new_place
    }

    /// Play stops at the end, and at each beat that waits for the learner.
    fn plays_on_from(&self, place: usize, timeline: &Timeline) -> bool {
        let purpose = timeline.script().map(|script| script.beats[place].purpose);
        let asks = purpose.is_some_and(Purpose::waits);
        !asks && place < timeline.last_reachable_after(self.answered)
    }
}

pub(super) fn at_place(link: &Link, timeline: &Timeline, place: usize) -> Link {
    match timeline.script() {
        Some(_) => Link {
            beat: Some(place),
            refusal: None,
            ..link.clone()
        },
        None => link.at_step(place),
    }
}

/// Returns `link` with one more pick, or without its last pick if `picked` is `None`. Returns
/// `None` if the beat takes no such pick.
fn with_pick(link: &Link, timeline: &Timeline, picked: Option<usize>) -> Option<Link> {
    let mut picks = link.picks.clone();
    match (timeline.beat()?.purpose, picked) {
        (Purpose::PickCar, _) => picks = Vec::from_iter(picked),
        (Purpose::PickOrder, Some(index)) if !picks.contains(&index) => picks.push(index),
        (Purpose::PickOrder, None) => _ = picks.pop(),
        _ => return None,
    }
    Some(Link {
        picks,
        ..link.clone()
    })
}

pub(super) fn motion_ms(timeline: &Timeline) -> f64 {
    let illustration = timeline.step_state().highlights.illustration.as_ref();
    match timeline.step_state().moment {
        _ if illustration.is_some_and(Illustration::moves) && !timeline.is_concluding() => HOP_MS,
        _ if timeline.beat().is_some_and(|beat| beat.repeats_step) => 0.0,
        Moment::Shunt(Shunt::Send(_)) if timeline.script().is_some() => ROLL_IN_SCRIPT_MS,
        Moment::Shunt(Shunt::Send(_)) => ROLL_MS,
        Moment::Shunt(_) => PULL_MS,
        _ => TRANSITION_MS,
    }
}

fn reading_ms(caption: &str) -> f64 {
    let ideographs = caption.chars().filter(|&character| is_ideograph(character));
    let chinese_words = ideographs.count() / IDEOGRAPHS_PER_WORD;
    let words = caption.split_whitespace().count().max(chinese_words);
    GLANCE_MS + MS_PER_WORD * words as f64
}
