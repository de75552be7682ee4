//! One live picture in its frame: it measures itself, animates, zooms and pans.

mod car_mover;
mod content;
mod gestures;
mod header;

use std::rc::Rc;

use web_sys::{DomRect, Element};
use yew::prelude::*;

use self::car_mover::{CarMover, use_car_mover};
pub(crate) use self::content::FrameContent;
use self::gestures::Pointers;
use self::header::Header;
use super::live_svg::LiveSvg;
use crate::link::{Arrangement, View};
use crate::model::{Destination, Train};
use crate::scene::theme::Theme;
use crate::scene::{Canvas, Picture, Viewport};
use crate::web::hooks::{Tween, use_size, use_time};
use crate::web::language::use_words;
use crate::web::state::{Action, Dispatcher, Store};
use crate::words::{Message, msg};

/// A train this short needs no button to zoom in on it.
const MOST_CARS_AT_A_GLANCE: usize = 20;

/// Draws a picture in its frame. `lit` is highlighted while the user points at no destination.
pub(crate) fn frame(
    store: &Store,
    content: FrameContent,
    tween: Option<Tween>,
    lit: Option<Destination>,
) -> Html {
    let picture = content.picture();
    // The focus may come from a picture of another train, which has more destinations.
    let focus = store
        .focus
        .filter(|k| k.index() < content.train().destination_count());
    let can_pin =
        picture == Picture::Yard && store.link.view == View::Solve && !store.fills_window();
    let arrangement = store.link.viewing.arrangement;
    let offers_pin = arrangement == Arrangement::Pinned || !store.timeline.is_opening();
    let has_movable_cars = picture == Picture::Intervals
        && store.dialog.is_none()
        && store.field.has_movable_cars(&store.link, &store.timeline);
    html! {
        <Frame
            key={picture.name()}
            {content}
            {tween}
            {lit}
            {focus}
            theme={store.preferences.theme()}
            {arrangement}
            can_pin={can_pin && offers_pin}
            {has_movable_cars}
            dispatcher={store.dispatcher()}
        />
    }
}

#[derive(PartialEq, Properties)]
struct FrameProps {
    content: FrameContent,
    tween: Option<Tween>,
    lit: Option<Destination>,
    focus: Option<Destination>,
    theme: &'static Theme,
    arrangement: Arrangement,
    can_pin: bool,
    has_movable_cars: bool,
    dispatcher: Dispatcher,
}

#[component]
fn Frame(props: &FrameProps) -> Html {
    let words = use_words();
    let FrameProps {
        content,
        dispatcher,
        ..
    } = props;
    let (picture, train, area) = (content.picture(), content.train(), use_node_ref());
    let viewport = use_state_eq(|| Viewport::whole(train.car_count()));
    let pointers = use_mut_ref(Pointers::default);
    use_effect_with((train.car_count(), train.destination_count()), {
        let viewport = viewport.setter();
        move |&(cars, _)| viewport.set(Viewport::whole(cars))
    });
    let size = use_size(&area);
    let car_mover = use_car_mover(
        props.has_movable_cars.then_some(train.car_count()),
        &area,
        dispatcher,
    );
    let description = use_memo((content.clone(), words), |(content, _)| {
        AttrValue::from(content.describe().to_string())
    });

    let change_viewport = {
        let (viewport, area) = (viewport.clone(), area.clone());
        Rc::new(move |change: &dyn Fn(&DomRect, &mut Viewport)| {
            let mut changed = *viewport;
            if let Some(area) = area.cast::<Element>() {
                change(&area.get_bounding_client_rect(), &mut changed);
            }
            viewport.set(changed);
        })
    };
    let on_zoom = use_callback((*viewport, picture), {
        let change_viewport = Rc::clone(&change_viewport);
        move |factor: f64, _| {
            change_viewport(&|_, viewport| {
                viewport.zoom_at(factor, picture.heart().0, picture.heart().1)
            });
        }
    });
    // A pointer event moves a car if it can, and otherwise zooms or pans.
    let on_pointer =
        |move_car: fn(&CarMover, &PointerEvent) -> bool,
         handle: fn(&mut Pointers, &PointerEvent, &DomRect, &mut Viewport)| {
            let (change_viewport, pointers, car_mover) = (
                Rc::clone(&change_viewport),
                pointers.clone(),
                car_mover.clone(),
            );
            Callback::from(move |event: PointerEvent| {
                if !move_car(&car_mover, &event) {
                    change_viewport(&|area, viewport| {
                        handle(&mut pointers.borrow_mut(), &event, area, viewport)
                    });
                }
            })
        };
    let let_go = {
        let (car_mover, dispatcher) = (car_mover.clone(), dispatcher.clone());
        move |_| {
            car_mover.release();
            dispatcher.dispatch(Action::Focus(None));
        }
    };
    let end_drag = {
        let car_mover = car_mover.clone();
        move |_| car_mover.release()
    };
    let onwheel = {
        let change_viewport = Rc::clone(&change_viewport);
        move |event: WheelEvent| {
            change_viewport(&|area, viewport| gestures::wheel(&event, area, viewport))
        }
    };
    let onkeydown = {
        let (dispatcher, viewport) = (dispatcher.clone(), viewport.clone());
        let (focus, count) = (props.focus, train.destination_count());
        let (car_mover, suggested) = (car_mover.clone(), content.car_in_question());
        move |event: KeyboardEvent| {
            let (key, mut changed) = (event.key(), *viewport);
            if car_mover.key(&event, suggested) {
                // The key has picked up, chosen or moved a car.
            } else if let Some(focus) = walk_focus(&key, focus, count) {
                dispatcher.dispatch(Action::Focus(Some(focus)));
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
    let drawing = |(width, height)| {
        let canvas = Canvas::new(width, height, props.theme).seen(
            *viewport,
            props.focus.or(props.lit),
            car_mover.grip(),
        );
        html! { <Drawing content={content.clone()} tween={props.tween} {canvas} /> }
    };
    let pointed_text = match car_mover.held_by_keys() {
        Some(car) => Some(msg!(frame_holding, car)),
        None => props.focus.map(|focus| pointed(train, focus)),
    };
    html! {
        <section
            class={classes!("frame", "card", picture.name())}
            data-view={picture.name()}
            aria-label={picture.title()}
        >
            <Header
                {picture}
                title={content.title()}
                legend={header::legend(content, props.has_movable_cars)}
                pointed={pointed_text}
                toggles={header::toggles(content)}
                arrangement={props.arrangement}
                can_pin={props.can_pin}
                is_zoomed={viewport.zoom > 1.0}
                has_fine_detail={train.car_count() > MOST_CARS_AT_A_GLANCE}
                {on_zoom}
                dispatcher={dispatcher.clone()}
            />
            <div
                ref={area}
                class={classes!("canvas", (viewport.zoom > 1.0).then_some("zoomed"))}
                role="img"
                aria-label={(*description).clone()}
                tabindex="0"
                onpointerdown={on_pointer(CarMover::press, |pointers, event, area, _| pointers.press(event, area))}
                onpointermove={on_pointer(CarMover::drag, Pointers::drag)}
                onpointerup={on_pointer(|_, _| false, |pointers, event, _, _| pointers.release(event))}
                onlostpointercapture={end_drag}
                onblur={let_go}
                {onwheel}
                {onkeydown}
            >
                { for size.map(drawing) }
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

fn pointed(train: &Train, k: Destination) -> Message {
    msg!(
        frame_pointed,
        destination = train.name(k),
        cars = train.cars_of(k).len(),
        first = train.first(k),
        last = train.last(k)
    )
}

#[derive(PartialEq, Properties)]
struct DrawingProps {
    content: FrameContent,
    tween: Option<Tween>,
    canvas: Canvas,
}

/// The drawing is a component of its own, so that an animation does not redraw the frame.
#[component]
fn Drawing(
    DrawingProps {
        content,
        tween,
        canvas,
    }: &DrawingProps,
) -> Html {
    use_words();
    let time = use_time(*tween);
    html! { <LiveSvg root={Rc::new(content.draw(time, *canvas))} /> }
}
