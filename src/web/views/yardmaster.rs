//! Be the yardmaster.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::yardmaster::{Game, MOST_CARS, MOST_DESTINATIONS};
use crate::model::{PlanError, Track};
use crate::scene::{Picture, Switches};
use crate::small_yard::position::Shunt;
use crate::solve::Method;
use crate::story::{Extent, Shunting, Spotlight, Still};
use crate::web::browser;
use crate::web::hooks::Tween;
use crate::web::keys::use_keys;
use crate::web::parts::controls::{button, sentence};
use crate::web::parts::frame::{Subject, frame};
use crate::web::parts::prose::chip;
use crate::web::state::{Store, StoreProps};
use crate::words::counted;

#[derive(Clone, Copy)]
enum Command {
    Choose(Track),
    Undo,
    Hint,
    Restart,
}

/// The game with what the page adds to it.
#[derive(Clone)]
struct Table {
    game: Rc<Game>,
    tween: Option<Tween>,
    moves: u32,
    wants_hint: bool,
}

impl Reducible for Table {
    type Action = Command;

    fn reduce(self: Rc<Self>, command: Command) -> Rc<Self> {
        let (mut game, moves) = (Game::clone(&self.game), self.moves + 1);
        let tween =
            Tween { number: moves, duration_ms: if game.next_car().is_some() { 800.0 } else { 2800.0 } };
        match command {
            Command::Choose(track) if game.allows(track) => game.choose(track),
            Command::Choose(_) => return self,
            Command::Undo => game.undo(),
            Command::Hint => return Rc::new(Self { wants_hint: true, ..Self::clone(&self) }),
            Command::Restart => (0..game.sent.len() + game.pulled.len()).for_each(|_| game.undo()),
        }
        Rc::new(Self {
            game: Rc::new(game),
            tween: matches!(command, Command::Choose(_)).then_some(tween),
            moves,
            wants_hint: false,
        })
    }
}

#[component]
pub(super) fn Yardmaster(StoreProps { store }: &StoreProps) -> Html {
    match &*use_memo((), |()| Game::new(&store.reading.train).map(Rc::new)) {
        Some(game) => html! { <Playing store={store.clone()} start={Rc::clone(game)} /> },
        None => html! {
            <p class="panel card">
                { format!("The yard takes up to {MOST_CARS} cars and {MOST_DESTINATIONS} destinations by hand. \
                   Shorten the train, or press Next exercise.") }
            </p>
        },
    }
}

#[derive(PartialEq, Properties)]
struct PlayingProps {
    store: Store,
    start: Rc<Game>,
}

#[component]
fn Playing(PlayingProps { store, start }: &PlayingProps) -> Html {
    let table = use_reducer(|| Table { game: Rc::clone(start), tween: None, moves: 0, wants_hint: false });
    let send = Callback::from({
        let dispatcher = table.dispatcher();
        move |command| dispatcher.dispatch(command)
    });
    use_keys({
        let send = send.clone();
        move |event| command_for(&event.key()).map(|command| send.emit(command)).is_some()
    });
    let game = &table.game;
    let outcome = game.outcome();
    let hint = use_memo((table.moves, table.wants_hint), |_| {
        (table.wants_hint && outcome.is_none()).then(|| game.hint())
    });
    let torn =
        if let Some(Err(PlanError::Torn { destination, .. })) = &outcome { Some(*destination) } else { None };
    let verb = if game.next_car().is_some() { "Send to" } else { "Pull out" };
    let track_button = |track: Track| {
        let class = (hint.as_ref().as_ref().and_then(|hint| hint.track) == Some(track)).then_some("hinted");
        let (label, is_barred) = (format!("{verb} track {track}"), !game.allows(track));
        html! {
            <button
                type="button"
                {class}
                aria-label={label}
                aria-disabled={is_barred.to_string()}
                onclick={send.reform(move |_| Command::Choose(track))}
            >
                <small>{ "Track" }</small>
                { track.to_string() }
            </button>
        }
    };
    let on_yard = {
        let send = send.clone();
        move |event: MouseEvent| {
            if let Some(index) = browser::number_at(&event, "data-track") {
                send.emit(Command::Choose(Track::at(index)));
            }
        }
    };
    let spotlight = Spotlight { car: game.next_car(), ..Spotlight::default() };
    let intervals = Subject::Step {
        picture: Picture::Intervals,
        still: Rc::new(Still { spotlight, ..Still::new(store.run(), 0) }),
        switches: Switches::default(),
        are_free: false,
    };
    let shown: Vec<_> = [Picture::Yard, Picture::Intervals]
        .into_iter()
        .filter(|&picture| store.enlarged().is_none_or(|only| only == picture))
        .collect();
    html! {
        <>
            <div
                class="stage game"
                data-pictures={if shown.len() == 1 { shown[0].name() } else { "yard intervals" }}
            >
                <div class="pictures" onclick={on_yard}>
                    if shown.contains(&Picture::Yard) {
                        { frame(store, yard(store, game), table.tween, torn) }
                    }
                    if shown.contains(&Picture::Intervals) {
                        { frame(store, intervals, None, torn) }
                    }
                </div>
            </div>
            <section class="panel card" aria-labelledby="task-title">
                <h2 id="task-title">{ "Be the yardmaster" }</h2>
                <p class="aside">
                    { "Send each car to a track, then pull the tracks out so that every destination is one block. \
                   Use as few tracks as you can." }
                </p>
                <div role="status" class="prompt">{ prompt(store, game) }</div>
                <div class="row track-buttons">
                    { for (0..game.tracks.len()).map(Track::at).map(track_button) }
                </div>
                <div class="row">
                    { button("Undo", send.reform(|_| Command::Undo)) }
                    { button("Hint", send.reform(|_| Command::Hint)) }
                    { button("Start again", send.reform(|_| Command::Restart)) }
                </div>
                <p role="status" class="feedback">{ hint.as_ref().as_ref().map(|hint| hint.text.clone()) }</p>
            </section>
        </>
    }
}

fn yard(store: &Store, game: &Game) -> Subject {
    let extent = Extent { tracks: game.tracks.len(), fullest: game.train.car_count() };
    let shunts =
        game.sent.iter().copied().map(Shunt::Send).chain(game.pulled.iter().copied().map(Shunt::Out));
    let shunting = Shunting::new(&game.train, extent, shunts).marking_splits(&game.train, &game.sent);
    Subject::Yard { run: Rc::clone(store.run()), shunting: Rc::new(shunting) }
}

fn command_for(key: &str) -> Option<Command> {
    match key {
        "u" | "U" | "Backspace" => Some(Command::Undo),
        "h" | "H" => Some(Command::Hint),
        digit => Some(Command::Choose(Track::at(digit.parse::<usize>().ok()?.checked_sub(1)?))),
    }
}

fn prompt(store: &Store, game: &Game) -> Html {
    match (game.next_car(), game.outcome()) {
        (Some(car), _) => {
            html! {
                <p>
                    { format!("Car {car} is bound for ") }
                    { chip(&game.train, &store.run().looks, game.train.destination_of(car)) }
                    { ". Which track?" }
                </p>
            }
        }
        (None, None) => html! { <p>{ "All cars are in. Which track is pulled out next?" }</p> },
        (None, Some(Err(fault))) => {
            html! {
                <p class="feedback wrong">
                    <b>{ "Not sorted. " }</b>
                    { sentence(&fault.to_string()) }
                    { " Undo, and try another way." }
                </p>
            }
        }
        (None, Some(Ok(plan))) => {
            let (used, greedy) = (plan.track_count(), store.run().study.plan(Method::GreedyPc).track_count());
            let praise = if used == game.fewest {
                "Nobody can do better."
            } else {
                "Can you save a track by splitting a destination?"
            };
            let comparison =
                format!("GREEDY-PC takes {greedy}, and the optimum is {}. {praise}", game.fewest);
            html! {
                <p class="feedback right">
                    <b>{ format!("Sorted on {}. ", counted(used, "track")) }</b>
                    { comparison }
                </p>
            }
        }
    }
}
