//! One live picture in its frame: it measures itself, animates, zooms and pans.

use std::rc::Rc;

use web_sys::{DomRect, Element};
use yew::prelude::*;

use super::controls::{icon_button, toggle};
use super::gestures::{self, Pointers, ZOOM_STEP};
use super::icons::Icon;
use super::live_svg::LiveSvg;
use crate::lesson::yardmaster::Game;
use crate::link::Link;
use crate::model::{Destination, Train};
use crate::scene::svg::Node;
use crate::scene::theme::Theme;
use crate::scene::yard::{Motion, Yard};
use crate::scene::{Canvas, Picture, Scene, Switches, Viewport};
use crate::story::{Still, Words};
use crate::web::hooks::{Tween, use_size, use_time};
use crate::web::state::{Action, Store};
use crate::words::counted;

#[derive(Clone, PartialEq)]
pub(crate) enum Subject {
    Step { picture: Picture, still: Rc<Still>, switches: Switches, weights: Option<Rc<[u32]>> },
    Game(Rc<Game>),
}

impl Subject {
    fn picture(&self) -> Picture {
        if let Self::Step { picture, .. } = self { *picture } else { Picture::Yard }
    }

    fn train(&self) -> &Train {
        match self {
            Self::Step { still, .. } => still.train(),
            Self::Game(game) => &game.train,
        }
    }

    pub fn draw(&self, time: f64, canvas: Canvas) -> Node {
        match self {
            Self::Step { picture, still, switches, weights } => {
                picture.draw(Scene { still, time, switches: *switches, weights: weights.as_deref() }, canvas)
            }
            Self::Game(game) => canvas.frame(game_yard(game, time).draw(canvas)),
        }
    }

    fn describe(&self) -> String {
        match self {
            Self::Step { picture, still, .. } => picture.describe(still),
            Self::Game(game) => game_yard(game, 1.0).describe(),
        }
    }
}

fn game_yard(game: &Game, time: f64) -> Yard<'_> {
    let motion = match (game.sent.len(), game.pulled.len()) {
        (0, _) => Motion::None,
        (_, 0) => Motion::Rolling,
        _ => Motion::Pulling,
    };
    let (train, pulled) = (&game.train, game.pulled.clone());
    Yard {
        train,
        tracks: &game.tracks,
        capacity: train.car_count(),
        rolled: game.sent.len(),
        pulled,
        next_pull: None,
        motion,
        time,
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct FrameProps {
    pub store: Store,
    pub subject: Subject,
    pub tween: Option<Tween>,
    /// Lit when the reader points at nothing.
    #[prop_or_default]
    pub focus: Option<Destination>,
}

#[component]
pub(crate) fn Frame(FrameProps { store, subject, tween, focus }: &FrameProps) -> Html {
    let (picture, train) = (subject.picture(), subject.train());
    let area = use_node_ref();
    let (viewport, pointers) =
        (use_state_eq(|| Viewport::whole(train.car_count())), use_mut_ref(Pointers::default));
    use_effect_with((train.car_count(), train.destination_count()), {
        let viewport = viewport.clone();
        move |&(cars, _)| viewport.set(Viewport::whole(cars))
    });
    let size = use_size(&area);
    let description = use_memo(subject.clone(), Subject::describe);

    let steer = {
        let (viewport, area) = (viewport.clone(), area.clone());
        Rc::new(move |change: &dyn Fn(&DomRect, &mut Viewport)| {
            let mut changed = *viewport;
            if let Some(area) = area.cast::<Element>() {
                change(&area.get_bounding_client_rect(), &mut changed);
            }
            viewport.set(changed);
        })
    };
    let zoom = |factor: f64| {
        let steer = Rc::clone(&steer);
        Callback::from(move |_| {
            steer(&|_, viewport| viewport.zoom_at(factor, picture.heart().0, picture.heart().1));
        })
    };
    let on_pointer = |handle: fn(&mut Pointers, &PointerEvent, &DomRect, &mut Viewport)| {
        let (steer, pointers) = (Rc::clone(&steer), pointers.clone());
        Callback::from(move |event: PointerEvent| {
            steer(&|area, viewport| handle(&mut pointers.borrow_mut(), &event, area, viewport));
        })
    };
    let onwheel = {
        let steer = Rc::clone(&steer);
        move |event: WheelEvent| steer(&|area, viewport| gestures::wheel(&event, area, viewport))
    };
    let onkeydown = {
        let (store, viewport, count) = (store.clone(), viewport.clone(), train.destination_count());
        move |event: KeyboardEvent| {
            let (key, mut changed) = (event.key(), *viewport);
            if let Some(focus) = walk_focus(&key, store.focus, count) {
                store.send(Action::Focus(Some(focus)));
            } else if !event.ctrl_key()
                && !event.meta_key()
                && gestures::key(&key, picture.heart(), &mut changed)
            {
                viewport.set(changed);
            } else {
                return;
            }
            event.prevent_default();
        }
    };

    let is_enlarged = store.enlarged == Some(picture);
    let (icon, verb) = if is_enlarged { (Icon::Shrink, "Shrink") } else { (Icon::Enlarge, "Enlarge") };
    let resize = store.on(Action::Enlarge((!is_enlarged).then_some(picture)));
    let name = picture.name();
    html! {
        <section class={classes!("frame", "card", name)} data-view={name} aria-label={picture.title()}>
            <header>
                <h2>{ picture.title() }</h2>
                <p class="legend">
                    { store.focus.map_or_else(|| legend(picture), |focus| spoken_focus(train, focus)) }
                </p>
                { switch(store, subject) }
                if viewport.zoom > 1.0 {
                    { icon_button(Icon::ZoomOut, &format!("Zoom out of the {name}"), zoom(1.0 / ZOOM_STEP)) }
                }
                { icon_button(Icon::ZoomIn, &format!("Zoom in on the {name}"), zoom(ZOOM_STEP)) }
                { icon_button(icon, &format!("{verb} the {name}"), resize) }
            </header>
            <div
                ref={area}
                class={classes!("canvas", (viewport.zoom > 1.0).then_some("zoomed"))}
                role="img"
                aria-label={(*description).clone()}
                tabindex="0"
                onpointerdown={on_pointer(|pointers, event, area, _| pointers.press(event, area))}
                onpointermove={on_pointer(Pointers::drag)}
                onpointerup={on_pointer(|pointers, event, _, _| pointers.release(event))}
                onblur={store.on(Action::Focus(None))}
                {onwheel}
                {onkeydown}
            >
                if let Some(size) = size {
                    <Drawing
                        subject={subject.clone()}
                        tween={*tween}
                        {size}
                        viewport={*viewport}
                        theme={store.theme}
                        focus={store.focus.or(*focus)}
                    />
                }
            </div>
        </section>
    }
}

fn walk_focus(key: &str, focus: Option<Destination>, count: usize) -> Option<Destination> {
    let index = match key {
        "ArrowDown" => focus.map_or(0, |focus| focus.index() + 1),
        "ArrowUp" => focus.map_or(0, Destination::index) + count - 1,
        _ => return None,
    };
    Some(Destination::at(index % count))
}

fn spoken_focus(train: &Train, focus: Destination) -> Html {
    let cars = counted(train.cars_of(focus).len(), "car");
    html! {
        <b>
            { format!("{}: {cars}, {} to {}", Words(train).name(focus), train.first(focus), train.last(focus)) }
        </b>
    }
}

fn legend(picture: Picture) -> Html {
    match picture {
        Picture::Intervals => {
            html! { <span>{ "a bar from each destination’s first car to its last" }</span> }
        }
        Picture::Graph => {
            html! {
                <>
                    <span><i class="key black" />{ "follows" }</span>
                    <span><i class="key blue" />{ "splits" }</span>
                </>
            }
        }
        Picture::Yard => html! { <span><i class="key split" />{ "part of a split destination" }</span> },
    }
}

fn switch(store: &Store, subject: &Subject) -> Html {
    let Subject::Step { picture, still, switches, weights: None } = subject else { return Html::default() };
    let set = |switches| store.on(Action::Adjust(Link { switches, ..store.link.clone() }));
    match picture {
        Picture::Intervals => {
            let is_grouped = switches.groups_at(still, still.step);
            // Switching back to what the step would show anyway hands the choice back to the steps.
            let by_track = Some(!is_grouped).filter(|&wanted| wanted != still.run.has_plan_at(still.step));
            toggle("By track", is_grouped, set(Switches { by_track, ..*switches }))
        }
        Picture::Graph => toggle(
            "Transitive",
            switches.transitive,
            set(Switches { transitive: !switches.transitive, ..*switches }),
        ),
        Picture::Yard => Html::default(),
    }
}

#[derive(PartialEq, Properties)]
struct DrawingProps {
    subject: Subject,
    tween: Option<Tween>,
    size: (f64, f64),
    viewport: Viewport,
    theme: &'static Theme,
    focus: Option<Destination>,
}

/// Apart from its frame, so that an animation redraws nothing else.
#[component]
fn Drawing(props: &DrawingProps) -> Html {
    let time = use_time(props.tween);
    let (width, height) = props.size;
    let canvas =
        Canvas { viewport: props.viewport, focus: props.focus, ..Canvas::new(width, height, props.theme) };
    html! { <LiveSvg root={Rc::new(props.subject.draw(time, canvas))} /> }
}
