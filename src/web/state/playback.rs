//! Moving along the timeline.

use std::ops::RangeInclusive;

use super::State;
use crate::lesson::predict::is_decision;
use crate::link::{Link, Task, View};
use crate::scene::Picture;
use crate::story::{Moment, Phase, Run};
use crate::web::hooks::Tween;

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
        Self { is_playing: false, speed: 1.0, moves: 0, went_forward: false, answered: 0 }
    }
}

impl Playback {
    pub(super) fn restart(&mut self, step: usize) {
        *self = Self { is_playing: false, went_forward: false, answered: step, ..*self };
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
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
    pub fn phases(&self) -> RangeInclusive<Phase> {
        self.link.chapter().map_or(Phase::Intervals..=Phase::PullOut, |chapter| chapter.phases.clone())
    }

    /// The steps that can be reached: a chapter's own, or those before the next open question.
    pub fn steps(&self) -> RangeInclusive<usize> {
        self.steps_of(self.run())
    }

    pub(super) fn steps_of(&self, run: &Run) -> RangeInclusive<usize> {
        let (first, last) = self.phases().into_inner();
        let mut end = run.steps_in(last).end;
        if matches!(self.link.view, View::Practise(Task::Predict, _)) {
            end = (self.playback.answered.saturating_add(1)..end)
                .find(|&step| is_decision(run, step))
                .unwrap_or(end);
        }
        if self.link.chapter().is_some_and(|chapter| chapter.shows_proof) {
            return end - 1..=end - 1;
        }
        let has_graph = self.link.chapter().is_none_or(|chapter| chapter.pictures.contains(&Picture::Graph));
        let start = match first {
            // A step before the roll-in, the train still stands whole on the lead.
            Phase::RollIn => run.start_of(first) - 1,
            // Black arcs mean nothing without the graph.
            Phase::Arcs if !has_graph => run.start_of(first) + 1,
            _ => run.start_of(first),
        };
        start..=end - 1
    }

    pub(super) fn make_move(&mut self, to: Move) {
        let (run, step) = (self.run(), self.still.step);
        let starts = Phase::ALL.map(|phase| run.start_of(phase));
        let wanted = match to {
            Move::Tick if !self.playback.is_playing => return,
            Move::Tick | Move::Next | Move::Reveal => step + 1,
            Move::Previous => step.saturating_sub(1),
            Move::NextPhase => starts.into_iter().find(|&start| start > step).unwrap_or(usize::MAX),
            Move::PreviousPhase => starts.into_iter().rfind(|&start| start < step).unwrap_or(0),
            Move::To(step) => step,
        };
        if to == Move::Reveal {
            self.playback.answered = wanted;
        }
        let (first, last) = self.steps().into_inner();
        let target = wanted.clamp(first, last);
        self.playback.is_playing = matches!(to, Move::Tick | Move::Reveal) && target < last;
        if target != step && !self.is_catching_up() {
            self.playback.moves += 1;
            self.playback.went_forward = target == step + 1;
            self.show(Link { step: target, shows_proof: false, ..self.link.clone() });
        }
    }

    /// Play moves on at once, or starts again from the end.
    pub(super) fn play(&mut self, is_playing: bool) {
        let (first, last) = self.steps().into_inner();
        if is_playing && self.still.step == last && self.awaits_answer() {
            return;
        } else if is_playing {
            self.make_move(if self.still.step == last { Move::To(first) } else { Move::Next });
        }
        self.playback.is_playing = is_playing && self.still.step < last;
    }

    pub fn awaits_answer(&self) -> bool {
        matches!(self.link.view, View::Practise(Task::Predict, _))
            && self.still.step == *self.steps().end()
            && self.still.step < self.run().last_step()
    }

    /// How long this step's motion takes, and how long the step stands during play.
    fn pace_ms(&self) -> (f64, f64) {
        let (motion, whole) = match self.still.moment() {
            Moment::RollIn(_) => (950.0, 1050.0),
            Moment::PullOut(_) => (2200.0, 2400.0),
            _ => (500.0, 3200.0),
        };
        (motion / self.playback.speed, whole / self.playback.speed)
    }

    pub fn dwell_ms(&self) -> f64 {
        self.pace_ms().1
    }

    pub fn tween(&self) -> Option<Tween> {
        self.playback
            .went_forward
            .then(|| Tween { number: self.playback.moves, duration_ms: self.pace_ms().0 })
    }
}
