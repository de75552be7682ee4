//! One live picture in its frame: it measures itself, animates, zooms and pans.

mod asking;
mod car_mover;
mod clock;
mod content;
mod gestures;
mod header;
mod plank_mover;

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::{DomRect, Element};
use yew::prelude::*;

use self::asking::use_asking;
use self::car_mover::{CarMover, use_car_mover};
use self::clock::use_instant;
pub(crate) use self::content::FrameContent;
use self::gestures::Pointers;
use self::header::Header;
use self::plank_mover::{PlankMover, use_plank_mover};
use super::live_svg::LiveSvg;
use crate::lesson::script::Activity;
use crate::link::{Arrangement, View};
use crate::model::{Destination, Train};
use crate::scene::theme::Theme;
use crate::scene::{Canvas, DrawnOnce, GraphPart, Picture, Viewport};
use crate::web::hooks::{Tween, use_size};
use crate::web::language::use_words;
use crate::web::state::{Action, Dispatcher, InquiryAction, Store};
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
    let takes_inquiries = picture == Picture::Graph
        && store.timeline.takes_inquiries(&store.link)
        && store.link.view == View::Solve
        && content.train().destination_count() > 1;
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
            has_movable_planks={store.timeline.activity() == Some(Activity::Shelve)}
            warning={store.timeline.shows_other_train().then_some(msg!(legend_other_train))}
            is_inquiring={takes_inquiries.then(|| store.timeline.is_inquiring())}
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
    has_movable_planks: bool,
    /// The warning that the picture shows another train than the field does.
    warning: Option<Message>,
    /// Whether the reader is asking about the graph, or `None` if they cannot ask in this picture.
    is_inquiring: Option<bool>,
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
    let plank_mover = use_plank_mover(&area, dispatcher);
    let description = use_memo((content.clone(), words), |(content, _)| {
        AttrValue::from(content.describe().to_string())
    });

    let controls = FrameControls {
        viewport: viewport.clone(),
        area: area.clone(),
        pointers,
        car_mover: car_mover.clone(),
        plank_mover: plank_mover.clone(),
        has_movable_planks: props.has_movable_planks,
    };
    let on_zoom = use_callback(*viewport, {
        let controls = controls.clone();
        move |factor: f64, _| {
            controls.change_viewport(|_, viewport| viewport.zoom_at(factor, 0.0, 0.0));
        }
    });
    let onpointerdown = controls.on_pointer(
        CarMover::press,
        PlankMover::press,
        |pointers, event, area, _| {
            pointers.press(event, area);
        },
    );
    let onpointermove = controls.on_pointer(CarMover::drag, PlankMover::drag, Pointers::drag);
    let onpointerup = controls.on_pointer(
        |_, _| false,
        PlankMover::drop,
        |pointers, event, _, _| pointers.release(event),
    );
    let canvas = size.map(|(width, height)| {
        let focus = props.focus.or(props.lit);
        Canvas::new(width, height, props.theme).with_view(*viewport, focus, car_mover.grip())
    });
    let to_ask_in = canvas.filter(|_| props.is_inquiring.is_some());
    let asking = use_asking(content, to_ask_in, &controls, dispatcher);
    let drawing = |mut canvas: Canvas| {
        canvas.pointed_arc = asking.pointed_arc;
        canvas.held_plank = plank_mover.dragged_on(canvas);
        html! { <Drawing content={content.clone()} tween={props.tween} {canvas} /> }
    };
    let canvas_class = classes!(
        "canvas",
        (viewport.zoom > 1.0).then_some("zoomed"),
        props.has_movable_planks.then_some("planks"),
        to_ask_in.is_some().then_some("asks"),
        asking.pointed_arc.is_some().then_some("at-arc")
    );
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
                warning={props.warning.clone()}
                pointed={pointed_text}
                toggles={header::toggles(content)}
                arrangement={props.arrangement}
                can_pin={props.can_pin}
                is_inquiring={props.is_inquiring}
                is_zoomed={viewport.zoom > 1.0}
                has_fine_detail={train.car_count() > MOST_CARS_AT_A_GLANCE && content.can_zoom()}
                {on_zoom}
                dispatcher={dispatcher.clone()}
            />
            <div
                ref={area}
                class={canvas_class}
                role="img"
                aria-label={(*description).clone()}
                tabindex="0"
                {onpointerdown}
                {onpointermove}
                {onpointerup}
                onclick={asking.onclick}
                onmousemove={asking.onmousemove}
                onmouseleave={asking.onmouseleave}
                onlostpointercapture={controls.on_lost_pointer()}
                onblur={controls.on_blur(dispatcher)}
                onwheel={controls.on_wheel()}
                onkeydown={controls.on_key(props)}
            >
                { for canvas.map(drawing) }
            </div>
        </section>
    }
}

/// The state that a frame's handlers for pointers, the wheel and keys share.
#[derive(Clone)]
struct FrameControls {
    viewport: UseStateHandle<Viewport>,
    area: NodeRef,
    pointers: Rc<RefCell<Pointers>>,
    car_mover: CarMover,
    plank_mover: PlankMover,
    has_movable_planks: bool,
}

impl FrameControls {
    /// Applies `change`, which also receives the picture's rectangle on the screen.
    fn change_viewport(&self, change: impl FnOnce(&DomRect, &mut Viewport)) {
        let mut changed = *self.viewport;
        if let Some(area) = self.area.cast::<Element>() {
            change(&area.get_bounding_client_rect(), &mut changed);
        }
        self.viewport.set(changed);
    }

    /// Returns a handler that moves a car or a plank if it can, and otherwise zooms or pans.
    fn on_pointer(
        &self,
        move_car: fn(&CarMover, &PointerEvent) -> bool,
        move_plank: fn(&PlankMover, &PointerEvent) -> bool,
        zoom_or_pan: fn(&mut Pointers, &PointerEvent, &DomRect, &mut Viewport),
    ) -> Callback<PointerEvent> {
        let controls = self.clone();
        Callback::from(move |event: PointerEvent| {
            let moves_plank =
                controls.has_movable_planks && move_plank(&controls.plank_mover, &event);
            if !moves_plank && !move_car(&controls.car_mover, &event) {
                controls.change_viewport(|area, viewport| {
                    zoom_or_pan(&mut controls.pointers.borrow_mut(), &event, area, viewport);
                });
            }
        })
    }

    fn on_lost_pointer(&self) -> Callback<PointerEvent> {
        let controls = self.clone();
        Callback::from(move |_| {
            controls.car_mover.release();
            controls.plank_mover.release();
        })
    }

    fn on_blur(&self, dispatcher: &Dispatcher) -> Callback<FocusEvent> {
        let (car_mover, dispatcher) = (self.car_mover.clone(), dispatcher.clone());
        Callback::from(move |_| {
            car_mover.release();
            dispatcher.dispatch(Action::Focus(None));
        })
    }

    fn on_wheel(&self) -> Callback<WheelEvent> {
        let controls = self.clone();
        Callback::from(move |event: WheelEvent| {
            controls.change_viewport(|area, viewport| gestures::wheel(&event, area, viewport));
        })
    }

    fn on_key(&self, props: &FrameProps) -> Callback<KeyboardEvent> {
        let (controls, dispatcher) = (self.clone(), props.dispatcher.clone());
        let focus = props.focus;
        let count = props.content.train().destination_count();
        let choosable = focus.filter(|_| props.is_inquiring.is_some());
        let suggested = props.content.car_in_question();
        Callback::from(move |event: KeyboardEvent| {
            let (key, mut changed) = (event.key(), *controls.viewport);
            let is_browser_shortcut = event.ctrl_key() || event.meta_key();
            if controls.car_mover.key(&event, suggested) {
                // The key has picked up, chosen or moved a car.
            } else if let Some(k) = choosable.filter(|_| key == "Enter") {
                dispatcher.dispatch(InquiryAction::Choose(GraphPart::Node(k)).into());
            } else if let Some(focus) = walk_focus(&key, focus, count) {
                dispatcher.dispatch(Action::Focus(Some(focus)));
            } else if !is_browser_shortcut && gestures::key(&key, &mut changed) {
                controls.viewport.set(changed);
            } else {
                return;
            }
            event.prevent_default();
        })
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
    let words = use_words();
    let in_language = use_memo(words.clone(), |_| DrawnOnce::default());
    let (content, time) = use_instant(content, *tween);
    let drawn_once = use_memo((content.clone(), *canvas, words), |_| in_language.renewed());
    html! { <LiveSvg root={Rc::new(content.draw(time, *canvas, &drawn_once))} /> }
}
