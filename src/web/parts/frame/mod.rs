//! One live picture in its frame: it measures itself, animates, zooms and pans.

mod gestures;
mod header;
mod subject;

use std::rc::Rc;

use web_sys::{DomRect, Element};
use yew::prelude::*;

use self::gestures::Pointers;
use self::header::Header;
pub(crate) use self::subject::Subject;
use super::live_svg::LiveSvg;
use crate::link::{Arrangement, View};
use crate::model::{Destination, Train};
use crate::scene::theme::Theme;
use crate::scene::{Canvas, Picture, Viewport};
use crate::web::hooks::{Tween, use_size, use_time};
use crate::web::language::use_words;
use crate::web::state::{Action, Dispatcher, Store, send};
use crate::words::{Message, msg};

/// `lit` stands out while the reader points at nothing.
pub(crate) fn frame(store: &Store, subject: Subject, tween: Option<Tween>, lit: Option<Destination>) -> Html {
    let picture = subject.picture();
    // It may have been pointed at in a picture of another train.
    let focus = store.focus.filter(|k| k.index() < subject.train().destination_count());
    html! {
        <Frame
            key={picture.name()}
            {subject}
            {tween}
            {lit}
            {focus}
            theme={store.theme}
            arrangement={store.link.viewing.arrangement}
            can_pin={picture == Picture::Yard && store.link.view == View::Solve && !store.fills_window()}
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
    dispatcher: Dispatcher,
}

#[component]
fn Frame(props: &FrameProps) -> Html {
    let words = use_words();
    let FrameProps { subject, dispatcher, .. } = props;
    let (picture, train, area) = (subject.picture(), subject.train(), use_node_ref());
    let (viewport, pointers) =
        (use_state_eq(|| Viewport::whole(train.car_count())), use_mut_ref(Pointers::default));
    use_effect_with((train.car_count(), train.destination_count()), {
        let viewport = viewport.setter();
        move |&(cars, _)| viewport.set(Viewport::whole(cars))
    });
    let size = use_size(&area);
    let description =
        use_memo((subject.clone(), words), |(subject, _)| AttrValue::from(subject.describe().to_string()));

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
        let (dispatcher, viewport, focus, count) =
            (dispatcher.clone(), viewport.clone(), props.focus, train.destination_count());
        move |event: KeyboardEvent| {
            let (key, mut changed) = (event.key(), *viewport);
            if let Some(focus) = walk_focus(&key, focus, count) {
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
        let canvas = Canvas {
            viewport: *viewport,
            focus: props.focus.or(props.lit),
            ..Canvas::new(width, height, props.theme)
        };
        html! { <Drawing subject={subject.clone()} tween={props.tween} {canvas} /> }
    };
    html! {
        <section class={classes!("frame", "card", picture.name())} data-view={picture.name()} aria-label={picture.title()}>
            <Header
                {picture}
                legend={header::legend(subject)}
                pointed={props.focus.map(|k| pointed(train, k))}
                toggles={header::toggles(subject)}
                arrangement={props.arrangement}
                can_pin={props.can_pin}
                is_zoomed={viewport.zoom > 1.0}
                {on_zoom}
                dispatcher={dispatcher.clone()}
            />
            <div
                ref={area}
                class={classes!("canvas", (viewport.zoom > 1.0).then_some("zoomed"))}
                role="img"
                aria-label={(*description).clone()}
                tabindex="0"
                onpointerdown={on_pointer(|pointers, event, area, _| pointers.press(event, area))}
                onpointermove={on_pointer(Pointers::drag)}
                onpointerup={on_pointer(|pointers, event, _, _| pointers.release(event))}
                onblur={send(dispatcher, Action::Focus(None))}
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
fn Drawing(DrawingProps { subject, tween, canvas }: &DrawingProps) -> Html {
    use_words();
    let time = use_time(*tween);
    html! { <LiveSvg root={Rc::new(subject.draw(time, *canvas))} /> }
}
