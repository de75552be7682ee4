//! One live picture in its frame: it measures itself, animates, zooms and pans.

mod gestures;
mod hand;
mod header;
mod subject;

use std::rc::Rc;

use web_sys::{DomRect, Element};
use yew::prelude::*;

use self::gestures::Pointers;
use self::hand::{Hand, use_hand};
use self::header::Header;
pub(crate) use self::subject::Subject;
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

/// `lit` stands out while the reader points at nothing.
pub(crate) fn frame(
    store: &Store,
    subject: Subject,
    tween: Option<Tween>,
    lit: Option<Destination>,
) -> Html {
    let picture = subject.picture();
    // It may have been pointed at in a picture of another train.
    let focus = store
        .focus
        .filter(|k| k.index() < subject.train().destination_count());
    let can_pin =
        picture == Picture::Yard && store.link.view == View::Solve && !store.fills_window();
    html! {
        <Frame
            key={picture.name()}
            {subject}
            {tween}
            {lit}
            {focus}
            theme={store.preferences.theme()}
            arrangement={store.link.viewing.arrangement}
            can_pin={can_pin && (store.link.viewing.arrangement == Arrangement::Pinned || !store.timeline.is_opening())}
            has_movable_cars={picture == Picture::Intervals && store.dialog.is_none() && store.field.has_movable_cars(&store.link, &store.timeline)}
            dispatcher={store.dispatcher()}
        />
    }
}

#[derive(PartialEq, Properties)]
struct FrameProps {
    subject: Subject,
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
        subject,
        dispatcher,
        ..
    } = props;
    let (picture, train, area) = (subject.picture(), subject.train(), use_node_ref());
    let (viewport, pointers) = (
        use_state_eq(|| Viewport::whole(train.car_count())),
        use_mut_ref(Pointers::default),
    );
    use_effect_with((train.car_count(), train.destination_count()), {
        let viewport = viewport.setter();
        move |&(cars, _)| viewport.set(Viewport::whole(cars))
    });
    let size = use_size(&area);
    let hand = use_hand(
        props.has_movable_cars.then_some(train.car_count()),
        &area,
        dispatcher,
    );
    let description = use_memo((subject.clone(), words), |(subject, _)| {
        AttrValue::from(subject.describe().to_string())
    });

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
    let on_zoom = use_callback((*viewport, picture), {
        let steer = Rc::clone(&steer);
        move |factor: f64, _| {
            steer(&|_, viewport| viewport.zoom_at(factor, picture.heart().0, picture.heart().1));
        }
    });
    // What the hand does not take is for the viewport.
    let on_pointer =
        |by_hand: fn(&Hand, &PointerEvent) -> bool,
         handle: fn(&mut Pointers, &PointerEvent, &DomRect, &mut Viewport)| {
            let (steer, pointers, hand) = (Rc::clone(&steer), pointers.clone(), hand.clone());
            Callback::from(move |event: PointerEvent| {
                if !by_hand(&hand, &event) {
                    steer(&|area, viewport| {
                        handle(&mut pointers.borrow_mut(), &event, area, viewport)
                    });
                }
            })
        };
    let let_go = {
        let (hand, dispatcher) = (hand.clone(), dispatcher.clone());
        move |_| {
            hand.release();
            dispatcher.dispatch(Action::Focus(None));
        }
    };
    let end_drag = {
        let hand = hand.clone();
        move |_| hand.release()
    };
    let onwheel = {
        let steer = Rc::clone(&steer);
        move |event: WheelEvent| steer(&|area, viewport| gestures::wheel(&event, area, viewport))
    };
    let onkeydown = {
        let (dispatcher, viewport, focus, count) = (
            dispatcher.clone(),
            viewport.clone(),
            props.focus,
            train.destination_count(),
        );
        let (hand, suggested) = (hand.clone(), subject.car_in_question());
        move |event: KeyboardEvent| {
            let (key, mut changed) = (event.key(), *viewport);
            if hand.key(&event, suggested) {
                // The hand has dealt with it.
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
            hand.grip(),
        );
        html! { <Drawing subject={subject.clone()} tween={props.tween} {canvas} /> }
    };
    html! {
        <section class={classes!("frame", "card", picture.name())} data-view={picture.name()} aria-label={picture.title()}>
            <Header
                {picture}
                title={subject.title()}
                legend={header::legend(subject, props.has_movable_cars)}
                pointed={hand.held_by_keys().map(|car| msg!(frame_holding, car)).or_else(|| Some(pointed(train, props.focus?)))}
                toggles={header::toggles(subject)}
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
                onpointerdown={on_pointer(Hand::press, |pointers, event, area, _| pointers.press(event, area))}
                onpointermove={on_pointer(Hand::drag, Pointers::drag)}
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
    subject: Subject,
    tween: Option<Tween>,
    canvas: Canvas,
}

/// Apart from its frame, so that an animation redraws nothing else.
#[component]
fn Drawing(
    DrawingProps {
        subject,
        tween,
        canvas,
    }: &DrawingProps,
) -> Html {
    use_words();
    let time = use_time(*tween);
    html! { <LiveSvg root={Rc::new(subject.draw(time, *canvas))} /> }
}
