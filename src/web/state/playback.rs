//! Moving along the timeline.

use std::ops::Range;
use std::rc::Rc;

use super::State;
use crate::input::Reading;
use crate::lesson::predict::is_decision;
use crate::lesson::script::{Beat, Purpose, Script};
use crate::link::{Link, Task, View, Why};
use crate::small_yard::position::Shunt;
use crate::story::{Moment, Phase};
use crate::web::hooks::Tween;
use crate::words::Message;

#[derive(Clone, Copy)]
pub(crate) struct Playback {
    pub is_playing: bool,
    pub speed: f64,
    /// The number of the last move, and whether it was one step forward. Only those are animated.
    moves: u32,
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

/// All that the user can do along one timeline.
#[derive(Clone, Copy, Debug)]
pub(crate) enum PlaybackAction {
    Move(Move),
    Play(bool),
    WatchItSort,
    DrawRefusal(Option<usize>),
    /// A car or a destination, by its index, where the beat asks for one.
    Pick(usize),
    /// Takes back the last pick.
    Unpick,
    /// To a proof, or back to the steps.
    Ask(Option<Why>),
}

/// The steering along a timeline that a worker may yet replace, by a file's train or by a better plan.
/// It is then done again on the new one, so that a quick user ends where a patient one does.
#[derive(Clone)]
pub(super) struct PendingSteps {
    start: Link,
    playback: Playback,
    steers: Vec<PlaybackAction>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    /// The clock's own step forward.
    Tick,
    Next,
    Previous,
    NextPhase,
    PreviousPhase,
    To(usize),
    /// On past the question that has just been answered.
    Reveal,
}

impl State {
    /// The named stretches of the timeline, each with its places.
    pub fn stretches(&self) -> Vec<(Message, Range<usize>)> {
        match &self.script {
            Some(script) => script.sections(),
            None => self
                .run
                .phases
                .iter()
                .map(|(phase, steps)| (phase.title(), steps.clone()))
                .collect(),
        }
    }

    pub fn last_place(&self) -> usize {
        self.script
            .as_ref()
            .map_or(self.run.last_step(), |script| script.beats.len() - 1)
    }

    /// In Predict, the way ends before the next open question.
    pub fn last_reachable(&self) -> usize {
        let is_predicting = matches!(self.link.view, View::Practise(Task::Predict, _));
        let mut unanswered =
            self.playback.answered.saturating_add(1)..self.run.start_of(Phase::RollIn);
        let question = is_predicting
            .then(|| unanswered.find(|&step| is_decision(&self.run, step)))
            .flatten();
        question.map_or(self.last_place(), |step| step - 1)
    }

    /// Shows `link` at rest. How the user came to the last place no longer matters.
    pub(super) fn begin_at(&mut self, link: Link, reading: Rc<Reading>) {
        self.playback = Playback {
            is_playing: false,
            went_forward: false,
            answered: link.step,
            ..self.playback
        };
        self.search.trail = None;
        if let Some(opening) = &mut self.opening {
            opening.trail = None;
        }
        self.show_reading(link, reading);
    }

    /// The same for a link with the train that is shown.
    pub(super) fn begin_anew(&mut self, link: Link) {
        self.begin_at(link, Rc::clone(&self.reading));
    }

    pub(super) fn steer(&mut self, steer: PlaybackAction) {
        let of_search = self.is_searching().then_some(&mut self.search.trail);
        let of_file = self.opening.as_mut().map(|opening| &mut opening.trail);
        for trail in of_search.into_iter().chain(of_file) {
            let begin = || PendingSteps {
                start: self.link.clone(),
                playback: self.playback,
                steers: Vec::new(),
            };
            trail.get_or_insert_with(begin).steers.push(steer);
        }
        match steer {
            PlaybackAction::Move(to) => self.make_move(to),
            PlaybackAction::Play(is_playing) => self.play(is_playing),
            PlaybackAction::WatchItSort => {
                self.make_move(Move::To(self.run.start_of(Phase::RollIn) - 1));
                self.play(true);
            }
            PlaybackAction::DrawRefusal(refusal) => self.show(Link {
                refusal,
                ..self.link.clone()
            }),
            PlaybackAction::Pick(index) => self.change_picks(Some(index)),
            PlaybackAction::Unpick => self.change_picks(None),
            PlaybackAction::Ask(why) => {
                (self.playback.is_playing, self.playback.went_forward) = (false, false);
                self.show(Link {
                    why,
                    beat: None,
                    picks: Vec::new(),
                    ..self.link.clone()
                });
            }
        }
    }

    fn change_picks(&mut self, picked: Option<usize>) {
        let mut picks = self.link.picks.clone();
        match (self.beat().map(|beat| beat.purpose), picked) {
            (Some(Purpose::PickCar), _) => picks = Vec::from_iter(picked),
            (Some(Purpose::PickOrder), Some(index)) if !picks.contains(&index) => picks.push(index),
            (Some(Purpose::PickOrder), None) => _ = picks.pop(),
            _ => return,
        }
        self.show(Link {
            picks,
            ..self.link.clone()
        });
    }

    /// Goes back to where `trail` began, lets `replace` change the timeline, and steers as before.
    pub(super) fn retrace(&mut self, trail: Option<PendingSteps>, replace: impl FnOnce(&mut Self)) {
        let Some(PendingSteps {
            start,
            playback,
            steers,
        }) = trail
        else {
            return replace(self);
        };
        let latest = self.playback;
        let Link {
            step,
            beat,
            picks,
            refusal,
            why,
            ..
        } = start;
        self.playback = playback;
        self.show(Link {
            step,
            beat,
            picks,
            refusal,
            why,
            ..self.link.clone()
        });
        replace(self);
        for steer in steers {
            self.steer(steer);
        }
        // With the same number, a motion that is under way goes on.
        (self.playback.moves, self.playback.speed) = (latest.moves, latest.speed);
    }

    fn make_move(&mut self, to: Move) {
        let place = self.place;
        let starts = || self.stretches().into_iter().map(|(_, places)| places.start);
        let wanted = match to {
            Move::Tick if !self.playback.is_playing => return,
            Move::Tick | Move::Next | Move::Reveal => place + 1,
            Move::Previous => place.saturating_sub(1),
            Move::NextPhase => starts().find(|&start| start > place).unwrap_or(usize::MAX),
            Move::PreviousPhase => starts().rfind(|&start| start < place).unwrap_or(0),
            Move::To(place) => place,
        };
        if to == Move::Reveal {
            self.playback.answered = wanted;
        }
        let last = self.last_reachable();
        let target = wanted.min(last);
        self.playback.is_playing =
            matches!(to, Move::Tick | Move::Reveal) && self.plays_on_from(target);
        if target != place {
            self.playback.moves += 1;
            self.playback.went_forward = target == place + 1;
            self.show(match self.script {
                Some(_) => Link {
                    beat: Some(target),
                    refusal: None,
                    ..self.link.clone()
                },
                None => self.link.at_step(target),
            });
        }
    }

    /// Play moves on at once, or starts again from the end.
    fn play(&mut self, is_playing: bool) {
        let last = self.last_reachable();
        if is_playing && self.awaits_answer() {
            return;
        } else if is_playing {
            self.make_move(if self.place == last {
                Move::To(0)
            } else {
                Move::Next
            });
        }
        self.playback.is_playing = is_playing && self.plays_on_from(self.place);
    }

    /// Play stops at the end, and wherever the learner may call a decision or pick.
    fn plays_on_from(&self, place: usize) -> bool {
        let asks = |script: &Rc<Script>| {
            matches!(
                script.beats[place].purpose,
                Purpose::Ask { .. } | Purpose::PickCar | Purpose::PickOrder
            )
        };
        place < self.last_reachable() && !self.script.as_ref().is_some_and(asks)
    }

    pub fn awaits_answer(&self) -> bool {
        self.place == self.last_reachable() && self.place < self.last_place()
    }

    fn motion_ms(&self) -> f64 {
        match self.step_state.moment {
            _ if self.beat().is_some_and(|beat| beat.is_held) => 0.0,
            Moment::Shunt(Shunt::Send(_)) if self.script.is_some() => 1300.0,
            Moment::Shunt(Shunt::Send(_)) => 950.0,
            Moment::Shunt(_) => 3200.0,
            _ => 600.0,
        }
    }

    /// How long this step stands during play. A new idea waits until its caption can have been read.
    pub fn dwell_ms(&self) -> f64 {
        let routine = match self.step_state.moment {
            Moment::Shunt(_) => 1.1 * self.motion_ms(),
            _ => 3000.0,
        };
        let is_new = self.beat().is_some_and(Beat::has_own_words) || self.step_state.has_new_idea();
        let reading = if is_new {
            reading_ms(&self.step_state.caption.to_string())
        } else {
            0.0
        };
        routine.max(reading) / self.playback.speed
    }

    pub fn tween(&self) -> Option<Tween> {
        let duration_ms = self.motion_ms() / self.playback.speed;
        (self.playback.went_forward && duration_ms > 0.0).then_some(Tween {
            number: self.playback.moves,
            duration_ms,
        })
    }
}

/// At 200 words a minute, after a look at the picture. Two Chinese characters count as a word.
fn reading_ms(caption: &str) -> f64 {
    let ideographs = caption
        .chars()
        .filter(|&character| character >= '\u{2e80}')
        .count();
    1500.0 + 300.0 * caption.split_whitespace().count().max(ideographs / 2) as f64
}
