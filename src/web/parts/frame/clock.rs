//! Decides which instant of which step a frame shows.

use gloo::render::request_animation_frame;
use yew::prelude::*;

use super::FrameContent;
use crate::scene::{Picture, between};
use crate::web::browser::{now, prefers_stillness};
use crate::web::hooks::Tween;

/// If the next move comes while cars are still rolling, they finish their way within this time.
const HURRY_MS: f64 = 220.0;

/// A stretch of one step's motion, from the time `from` to its end.
#[derive(Clone)]
struct Stretch {
    content: FrameContent,
    from: f64,
    start_ms: f64,
    end_ms: f64,
}

impl Stretch {
    /// Returns the time of the motion, or `None` once the motion has ended.
    fn time_at(&self, now_ms: f64) -> Option<f64> {
        let share = (now_ms - self.start_ms) / (self.end_ms - self.start_ms);
        (share < 1.0).then(|| between(self.from, 1.0, share.max(0.0)))
    }
}

#[derive(Default)]
struct Clock {
    tween_number: Option<u32>,
    /// The rest of the previous move, which is shown first.
    hurried: Option<Stretch>,
    current: Option<Stretch>,
}

impl Clock {
    fn begin(&mut self, content: &FrameContent, tween: Option<Tween>, now_ms: f64) {
        let tween_number = tween.map(|tween| tween.number);
        if self.tween_number == tween_number {
            return;
        }
        self.tween_number = tween_number;
        let tween = tween.filter(|_| !prefers_stillness());
        self.hurried = tween.and_then(|_| self.rest_of_move(now_ms));
        let start_ms = self.hurried.as_ref().map_or(now_ms, |rest| rest.end_ms);
        self.current = tween.map(|tween| Stretch {
            content: content.clone(),
            from: 0.0,
            start_ms,
            end_ms: start_ms + tween.duration_ms,
        });
    }

    /// Returns what is left of the yard's move, to be shown quickly so that no car jumps. Moves
    /// that come faster than that, as from a held key, are skipped, or the yard would fall behind.
    fn rest_of_move(&self, now_ms: f64) -> Option<Stretch> {
        let current = self.current.as_ref()?;
        let is_shown = current.start_ms <= now_ms && current.content.picture() == Picture::Yard;
        let from = current.time_at(now_ms).filter(|_| is_shown)?;
        Some(Stretch {
            content: current.content.clone(),
            from,
            start_ms: now_ms,
            end_ms: current.end_ms.min(now_ms + HURRY_MS),
        })
    }
}

/// Returns the content to draw, and a time that runs from 0 to 1 whenever a new tween begins. The
/// component is redrawn on every frame until the time reaches 1.
#[hook]
pub(super) fn use_instant(content: &FrameContent, tween: Option<Tween>) -> (FrameContent, f64) {
    let redraw = use_force_update();
    let clock = use_mut_ref(Clock::default);
    let (mut clock, now_ms) = (clock.borrow_mut(), now());
    clock.begin(content, tween, now_ms);
    let hurried = clock.hurried.as_ref();
    let hurried = hurried.and_then(|rest| Some((rest.content.clone(), rest.time_at(now_ms)?)));
    let current = clock.current.as_ref();
    let time = current.and_then(|stretch| stretch.time_at(now_ms));
    use_effect(move || {
        let frame = time.map(|_| request_animation_frame(move |_| redraw.force_update()));
        move || drop(frame)
    });
    hurried.unwrap_or_else(|| (content.clone(), time.unwrap_or(1.0)))
}
