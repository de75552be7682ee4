//! The game "Be the yardmaster", in the paper's yard or in a small one.

use std::rc::Rc;

use yew::prelude::*;

use super::task::{self, Panel, headed, status};
use crate::homework::attempt::Attempt;
use crate::lesson::chapters::planning;
use crate::lesson::game::{Game, YardKind};
use crate::link::{Link, View};
use crate::model::Track;
use crate::scene::{IntervalForm, Picture, Switches};
use crate::small_yard::position::Shunt;
use crate::solve::Method;
use crate::story::{Highlights, RouteIllustration, Run, StepState};
use crate::web::browser;
use crate::web::keys::use_keys;
use crate::web::parts::controls::{button, flip, link, toggle};
use crate::web::parts::frame::FrameContent;
use crate::web::parts::prose::prose;
use crate::web::state::{State, Store, StoreProps, TaskAction};
use crate::words::{Argument, Message, msg};

/// Draws the current task, which must be a game.
#[component]
pub(super) fn Yardmaster(StoreProps { store }: &StoreProps) -> Html {
    use_keys({
        let store = store.clone();
        move |event| {
            action_for(&event.key(), is_coached(&store))
                .map(|action| store.send(action))
                .is_some()
        }
    });
    let (shows_runs, shows_routes) = (use_state(|| false), use_state(|| false));
    let Some(current) = store.tasks.current() else {
        return Html::default();
    };
    let Attempt::Game(game) = current.attempt() else {
        return Html::default();
    };
    let run = current.run();

    let offers_guides = game.yard == YardKind::Small && is_coached(store);
    let mut contents = Vec::new();
    if offers_guides {
        contents.extend(guides(game, run, *shows_runs, *shows_routes));
    }
    contents.push(task::yard(game, run));
    if game.yard == YardKind::OnePass {
        let highlights = Highlights {
            car: game.next_car(),
            ..Highlights::default()
        };
        contents.push(task::picture(Picture::Intervals, run, 0, highlights));
    }
    let on_yard = Callback::from({
        let store = store.clone();
        move |event: MouseEvent| {
            if let Some(index) = browser::number_at(&event, "data-track") {
                store.send(TaskAction::PointAt(Track::at(index)));
            }
        }
    });
    let (class, prompt) = prompt(store, game, run);
    let planning_chapter = || Link::to(View::Learn(&planning::CHAPTER));
    html! {
        <>
            { task::stage(store, contents, store.tasks.tween(), game.torn(), Some(on_yard)) }
            <Panel title={current.attempt().kind().title()}>
                <p class="aside">{ prose(&game.rules_in_words(), Some(run)) }</p>
                if is_coached(store) && *game.train != *store.run().train() {
                    <p class="aside">{ msg!(game_letters) }</p>
                }
                { status(class, Some(&prompt), Some(run)) }
                if game.yard == YardKind::OnePass {
                    { track_buttons(store, game, |track| game.shunt_on(track)) }
                } else {
                    { small_yard_buttons(store, game) }
                    <p class="aside tally">{ prose(&tally(game), Some(run)) }</p>
                }
                <div class="row">
                    { button(msg!(game_undo), store.on(TaskAction::Undo)) }
                    if is_coached(store) {
                        { button(msg!(game_hint), store.on(TaskAction::Hint)) }
                    }
                    { button(msg!(game_restart), store.on(TaskAction::StartAgain)) }
                </div>
                if offers_guides {
                    <div class="row">
                        { toggle(msg!(game_show_runs), *shows_runs, flip(&shows_runs)) }
                        { toggle(msg!(game_show_routes), *shows_routes, flip(&shows_routes)) }
                        { link(store, msg!(planning_title), planning_chapter(), false) }
                    </div>
                }
                { status("feedback hint", store.tasks.hint().map(|hint| &hint.text), Some(run)) }
                { task::brief(store) }
                { task::storage_note(store) }
            </Panel>
        </>
    }
}

/// Returns the pictures that help with a small yard: its runs, its routes, or both.
fn guides(game: &Game, run: &Run, shows_runs: bool, shows_routes: bool) -> Vec<FrameContent> {
    let mut guides = Vec::new();
    if !shows_runs && !shows_routes {
        return guides;
    }
    let mut step_state = game.guide(&run.facts);
    if shows_runs {
        let mut step_state = step_state.clone();
        if shows_routes {
            // The routes show the same note, and once is enough.
            step_state.highlights.note = None;
        }
        guides.push(guide(Picture::Intervals, step_state));
    }
    if shows_routes {
        step_state.highlights.illustration = Some(RouteIllustration::Progress.into());
        guides.push(guide(Picture::Routes, step_state));
    }
    guides
}

fn guide(picture: Picture, step_state: StepState) -> FrameContent {
    let switches = Switches {
        form: Some(IntervalForm::Laps),
        ..Switches::default()
    };
    FrameContent::Step {
        picture,
        step_state: Rc::new(step_state),
        switches,
        are_free: false,
    }
}

/// Whether the game gives hints and names the optimum. Homework does neither.
fn is_coached(state: &State) -> bool {
    matches!(state.link.view, View::Practise(..))
}

fn action_for(key: &str, is_coached: bool) -> Option<TaskAction> {
    match key {
        "u" | "U" | "Backspace" => Some(TaskAction::Undo),
        "h" | "H" if is_coached => Some(TaskAction::Hint),
        "b" | "B" => Some(TaskAction::TogglePullBack),
        digit => Some(TaskAction::PointAt(Track::numbered(digit.parse().ok()?)?)),
    }
}

fn track_buttons(store: &Store, game: &Game, shunt_on: impl Fn(Track) -> Shunt) -> Html {
    let hinted = store.tasks.hint().and_then(|hint| hint.shunt);
    let track_button = |shunt: Shunt| {
        let label = match shunt {
            Shunt::Send(track) => msg!(game_send, track),
            Shunt::Back(track) => msg!(game_back, track),
            Shunt::Out(track) => msg!(game_out, track),
        };
        html! {
            <button
                type="button"
                class={(hinted == Some(shunt)).then_some("hinted")}
                aria-label={label}
                aria-disabled={(!game.allows(shunt)).to_string()}
                onclick={store.on(TaskAction::Shunt(shunt))}
            >
                <small>{ msg!(game_track) }</small>
                // The space makes the visible words a part of the button's name.
                { format!(" {}", shunt.track()) }
            </button>
        }
    };
    let shunts = (0..game.track_count()).map(Track::at).map(shunt_on);
    html! { <div class="row track-buttons">{ for shunts.map(track_button) }</div> }
}

fn small_yard_buttons(store: &Store, game: &Game) -> Html {
    let titled = |title: Message, shunt_on: fn(Track) -> Shunt| {
        html! {
            <div role="group" aria-label={title.clone()}>
                <p class="aside">{ title }</p>
                { track_buttons(store, game, shunt_on) }
            </div>
        }
    };
    html! {
        <div class="shunts">
            { titled(msg!(game_sends), Shunt::Send) }
            { titled(msg!(game_backs), Shunt::Back) }
            { titled(msg!(game_outs), Shunt::Out) }
        </div>
    }
}

/// Says how many pulls were made and which cars wait, because a narrow picture has no room for
/// that.
fn tally(game: &Game) -> Message {
    let (train, lead) = (&game.train, &game.position().lead);
    let pulls = msg!(game_pulls_so_far, pulls = game.pulls());
    if lead.is_empty() {
        return pulls;
    }
    let cars = Argument::bracketed(
        "",
        lead.iter()
            .map(|&car| train.name(train.destination_of(car))),
        "",
    );
    pulls.then(msg!(game_waiting, cars))
}

/// Returns a CSS class, and a message that says what to do next or how the game has ended.
fn prompt(state: &State, game: &Game, run: &Run) -> (&'static str, Message) {
    match game.outcome() {
        None => ("prompt", request(game, state.tasks.will_pull_back())),
        Some(Err(fault)) => (
            "prompt feedback wrong",
            headed(
                msg!(game_not_sorted),
                msg!(game_fault, cause = fault.message()),
            ),
        ),
        Some(Ok(_)) => (
            "prompt feedback right",
            praise(game, run, is_coached(state)),
        ),
    }
}

fn request(game: &Game, is_back_ready: bool) -> Message {
    let train = &game.train;
    match (game.next_car(), game.yard) {
        (Some(car), _) => msg!(
            game_which_track,
            car,
            destination = train.name(train.destination_of(car))
        ),
        (None, YardKind::OnePass) => msg!(game_which_out),
        (None, YardKind::Small) if is_back_ready => msg!(game_which_back),
        (None, YardKind::Small) => msg!(game_which_pull),
    }
}

fn praise(game: &Game, run: &Run, is_coached: bool) -> Message {
    let (used, fewest) = (game.pulls(), game.fewest_pulls);
    let (sorted, score, challenge) = match game.yard {
        YardKind::OnePass => {
            let greedy = run.facts.plan(Method::GreedyPc).track_count();
            (
                msg!(game_sorted, used),
                msg!(game_score, greedy, fewest),
                msg!(game_save_a_track),
            )
        }
        YardKind::Small => (
            msg!(game_sorted_small, used),
            msg!(game_score_small, fewest),
            msg!(game_save_a_pull),
        ),
    };
    let advice = if used == fewest {
        msg!(game_unbeatable)
    } else {
        challenge
    };
    let comment = if is_coached {
        score.then(advice)
    } else {
        msg!(game_kept_for_hand_in)
    };
    headed(sorted, comment)
}
