//! Be the yardmaster, in the paper's yard or in a small one.

use std::rc::Rc;

use yew::prelude::*;

use super::task::{self, block, group, headed, labelled, motion_ms, panel, paragraph, row, status};
use crate::homework::attempt::Attempt;
use crate::homework::notes::{self, Choice};
use crate::lesson::yardmaster::Hint;
use crate::model::{Car, PlanError, Track};
use crate::scene::Picture;
use crate::small_yard::game::Advice;
use crate::small_yard::position::Shunt;
use crate::solve::Method;
use crate::story::{Run, Spotlight};
use crate::web::browser;
use crate::web::hooks::Tween;
use crate::web::keys::use_keys;
use crate::web::parts::controls::button;
use crate::web::state::Store;
use crate::web::storage::Slot;
use crate::words::{Argument, Message, msg};

#[derive(PartialEq, Properties)]
pub(super) struct YardmasterProps {
    pub store: Store,
    /// A game with no move made.
    pub start: Rc<Attempt>,
    /// Where its moves are kept.
    pub slot: Slot,
    /// With hints and the optimum. Homework has neither.
    pub is_coached: bool,
    #[prop_or_default]
    pub on_change: Callback<()>,
}

#[derive(Clone, Copy)]
enum Command {
    Make(Shunt),
    /// By a number key or a click in the yard: whichever shunt is due on this track.
    Point(Track),
    /// The track pointed at next goes back over the hump, not out.
    ReadyBack,
    Undo,
    Hint,
    Restart,
}

/// What the last command has left on the page.
#[derive(Default)]
struct Table {
    tween: Option<Tween>,
    tweens: u32,
    hint: Option<Hint>,
    is_back_ready: bool,
}

impl Table {
    fn obey(&mut self, command: Command, start: &Attempt, slot: &Slot) {
        let attempt = start.after(&notes::read(&slot.read()));
        let mut choices = attempt.choices();
        let shunt = match command {
            Command::Make(shunt) => shunt,
            Command::Point(track) if next_car(&attempt).is_some() => Shunt::Send(track),
            Command::Point(track) if self.is_back_ready => Shunt::Back(track),
            Command::Point(track) => Shunt::Out(track),
            Command::ReadyBack => {
                self.is_back_ready = !self.is_back_ready && matches!(attempt, Attempt::SmallYard(_));
                return;
            }
            Command::Hint => return self.hint = hint(&attempt),
            Command::Undo | Command::Restart => {
                let kept = if matches!(command, Command::Undo) { choices.len().saturating_sub(1) } else { 0 };
                *self = Self { tweens: self.tweens, ..Self::default() };
                return slot.write(&notes::write(&choices[..kept]));
            }
        };
        if attempt.allows(shunt) {
            choices.push(Choice::Shunt(shunt));
            slot.write(&notes::write(&choices));
            let tween = Some(Tween { number: self.tweens, duration_ms: motion_ms(shunt) });
            *self = Self { tween, tweens: self.tweens + 1, ..Self::default() };
        }
    }
}

/// Give it a key, so that a new game starts afresh.
#[component]
pub(super) fn Yardmaster(
    YardmasterProps { store, start, slot, is_coached, on_change }: &YardmasterProps,
) -> Html {
    let (table, redraw, run) =
        (use_mut_ref(Table::default), use_force_update(), use_memo((), |()| start.run()));
    let send = Callback::from({
        let (table, start, slot, on_change) =
            (table.clone(), Rc::clone(start), slot.clone(), on_change.clone());
        move |command| {
            table.borrow_mut().obey(command, &start, &slot);
            redraw.force_update();
            on_change.emit(());
        }
    });
    use_keys({
        let (send, is_coached) = (send.clone(), *is_coached);
        move |event| command_for(&event.key(), is_coached).map(|command| send.emit(command)).is_some()
    });
    let on = |command| send.reform(move |_| command);
    let on_yard = Callback::from({
        let send = send.clone();
        move |event: MouseEvent| {
            if let Some(index) = browser::number_at(&event, "data-track") {
                send.emit(Command::Point(Track::at(index)));
            }
        }
    });

    let (table, attempt) = (table.borrow(), start.after(&notes::read(&slot.read())));
    let (mut subjects, mut torn) = (Vec::from_iter(task::yard(&attempt, &run)), None);
    if let Attempt::Yardmaster(game) = &attempt {
        let spotlight = Spotlight { car: game.next_car(), ..Spotlight::default() };
        subjects.push(task::picture(Picture::Intervals, &run, 0, spotlight));
        if let Some(Err(PlanError::Torn { destination, .. })) = game.outcome() {
            torn = Some(destination);
        }
    }
    let mut commands = vec![button(msg!(game_undo), on(Command::Undo))];
    commands.extend(is_coached.then(|| button(msg!(game_hint), on(Command::Hint))));
    commands.push(button(msg!(game_restart), on(Command::Restart)));
    let (class, prompt) = prompt(&attempt, &run, *is_coached, table.is_back_ready);
    let parts = vec![
        paragraph("aside", &rules(&attempt), Some(&run)),
        status(class, Some(&prompt), Some(&run)),
        track_buttons(&attempt, table.hint.as_ref().and_then(|hint| hint.shunt), &on),
        tally(&attempt, &run),
        row(commands),
        status("feedback hint", table.hint.as_ref().map(|hint| &hint.text), Some(&run)),
        task::storage_note(store),
    ];
    Html::from_iter([
        task::stage(store, subjects, table.tween, torn, Some(on_yard)),
        panel(&attempt.kind().title(), parts),
    ])
}

fn command_for(key: &str, is_coached: bool) -> Option<Command> {
    match key {
        "u" | "U" | "Backspace" => Some(Command::Undo),
        "h" | "H" if is_coached => Some(Command::Hint),
        "b" | "B" => Some(Command::ReadyBack),
        digit => Some(Command::Point(Track::numbered(digit.parse().ok()?)?)),
    }
}

fn next_car(attempt: &Attempt) -> Option<Car> {
    match attempt {
        Attempt::Yardmaster(game) => game.next_car(),
        Attempt::SmallYard(game) => game.next_car(),
        Attempt::Predict(_) => None,
    }
}

fn hint(attempt: &Attempt) -> Option<Hint> {
    match attempt {
        Attempt::Yardmaster(game) if !attempt.is_finished() => Some(game.hint()),
        Attempt::SmallYard(game) => game.hint().map(|hint| Hint {
            shunt: if let Advice::Make(shunt) = hint.advice { Some(shunt) } else { None },
            text: hint.text,
        }),
        _ => None,
    }
}

fn track_buttons(
    attempt: &Attempt,
    hinted: Option<Shunt>,
    on: &dyn Fn(Command) -> Callback<MouseEvent>,
) -> Html {
    let track_button = |shunt: Shunt| {
        let label = match shunt {
            Shunt::Send(track) => msg!(game_send, track),
            Shunt::Back(track) => msg!(game_back, track),
            Shunt::Out(track) => msg!(game_out, track),
        };
        html! {
            <button
                type="button"
                class={if hinted == Some(shunt) { "hinted" } else { "" }}
                aria-label={label}
                aria-disabled={(!attempt.allows(shunt)).to_string()}
                onclick={on(Command::Make(shunt))}
            >
                { labelled("small", &msg!(game_track)) }
                { shunt.track().to_string() }
            </button>
        }
    };
    let count = attempt.in_the_yard().map_or(0, |(tracks, _)| tracks);
    let buttons = |shunt: &dyn Fn(Track) -> Shunt| {
        block("row track-buttons", (0..count).map(|index| track_button(shunt(Track::at(index)))).collect())
    };
    if let Attempt::Yardmaster(game) = attempt {
        return buttons(&|track| game.shunt_on(track));
    }
    let titled = |title, shunt| group("", &title, vec![paragraph("aside", &title, None), buttons(shunt)]);
    let kinds = vec![
        titled(msg!(game_sends), &Shunt::Send),
        titled(msg!(game_backs), &Shunt::Back),
        titled(msg!(game_outs), &Shunt::Out),
    ];
    block("shunts", kinds)
}

fn rules(attempt: &Attempt) -> Message {
    let Attempt::SmallYard(game) = attempt else { return msg!(game_rules) };
    let order = game.train.names(game.order.as_deref().unwrap_or_default());
    msg!(game_rules_small, order, tracks = game.track_count())
}

/// A small yard's pulls, and its waiting cars, for which a narrow picture has no room.
fn tally(attempt: &Attempt, run: &Run) -> Html {
    let Attempt::SmallYard(game) = attempt else { return Html::default() };
    let (train, lead) = (&game.train, &game.position().lead);
    let mut text = msg!(game_pulls_so_far, pulls = game.pulls());
    if !lead.is_empty() {
        let cars = Argument::bracketed("", lead.iter().map(|&car| train.name(train.destination_of(car))), "");
        text = text.then(msg!(game_waiting, cars));
    }
    paragraph("aside tally", &text, Some(run))
}

/// What to do next, or how the game has ended, with the class that it is shown in.
fn prompt(attempt: &Attempt, run: &Run, is_coached: bool, is_back_ready: bool) -> (&'static str, Message) {
    let failed = |cause| ("prompt feedback wrong", headed(msg!(game_not_sorted), msg!(game_fault, cause)));
    let sorted = |head, score| {
        ("prompt feedback right", headed(head, if is_coached { score } else { msg!(game_kept_for_hand_in) }))
    };
    let train = attempt.train();
    let to_send = next_car(attempt)
        .map(|car| msg!(game_which_track, car, destination = train.name(train.destination_of(car))));
    match attempt {
        Attempt::Yardmaster(game) => match game.outcome() {
            None => ("prompt", to_send.unwrap_or(msg!(game_which_out))),
            Some(Err(fault)) => failed(fault.message()),
            Some(Ok(plan)) => {
                let (used, fewest) = (plan.track_count(), game.fewest);
                let score = msg!(game_score, greedy = run.study.plan(Method::GreedyPc).track_count(), fewest);
                let advice = if used == fewest { msg!(game_unbeatable) } else { msg!(game_save_a_track) };
                sorted(msg!(game_sorted, used), score.then(advice))
            }
        },
        Attempt::SmallYard(game) => match game.outcome() {
            None => {
                let to_pull = if is_back_ready { msg!(game_which_back) } else { msg!(game_which_pull) };
                ("prompt", to_send.unwrap_or(to_pull))
            }
            Some(Err(fault)) => failed(fault.message()),
            Some(Ok(_)) => {
                let (used, fewest) = (game.pulls(), game.fewest_pulls);
                let advice = if used == fewest { msg!(game_unbeatable) } else { msg!(game_save_a_pull) };
                sorted(msg!(game_sorted_small, used), msg!(game_score_small, fewest).then(advice))
            }
        },
        Attempt::Predict(_) => unreachable!("predictions have no yard"),
    }
}
