//! Taking hold of a car in the interval picture and moving it along the train, by pointer or by keys.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::model::Car;
use crate::scene::Grip;
use crate::web::browser;
use crate::web::state::{Action, Dispatcher, FieldAction};

#[derive(Clone, Copy, PartialEq)]
struct Hold {
    car: Car,
    by_pointer: bool,
    has_moved: bool,
}

#[derive(Clone)]
pub(super) struct Hand {
    hold: UseStateHandle<Option<Hold>>,
    /// The train's length, if its cars can be moved.
    cars: Option<usize>,
    area: NodeRef,
    dispatcher: Dispatcher,
}

#[hook]
pub(super) fn use_hand(cars: Option<usize>, area: &NodeRef, dispatcher: &Dispatcher) -> Hand {
    let hold = use_state_eq(|| None);
    let setter = hold.setter();
    use_effect_with(cars, move |_| setter.set(None));
    Hand {
        hold,
        cars,
        area: area.clone(),
        dispatcher: dispatcher.clone(),
    }
}

impl Hand {
    pub fn grip(&self) -> Grip {
        match (self.cars, *self.hold) {
            (Some(cars), Some(hold)) if hold.car.index() < cars => Grip::Holding(hold.car),
            (Some(_), _) => Grip::Free,
            (None, _) => Grip::Fixed,
        }
    }

    pub fn held_by_keys(&self) -> Option<Car> {
        self.hold
            .filter(|hold| !hold.by_pointer)
            .map(|hold| hold.car)
    }

    /// Each of these says whether the event was the hand's.
    pub fn press(&self, event: &PointerEvent) -> bool {
        let place = browser::number_at(event, "data-place")
            .filter(|_| event.is_primary() && event.button() == 0);
        self.hold.set(place.map(|index| Hold {
            car: Car::at(index),
            by_pointer: true,
            has_moved: false,
        }));
        if let Some(area) = self.area.cast::<Element>().filter(|_| place.is_some()) {
            let _ = area.set_pointer_capture(event.pointer_id());
        }
        place.is_some()
    }

    pub fn drag(&self, event: &PointerEvent) -> bool {
        let Some(hold) = self.hold.filter(|hold| hold.by_pointer) else {
            return false;
        };
        let distance = |(_, middle): &(Car, f64)| (middle - f64::from(event.client_x())).abs();
        if let Some((to, _)) = self
            .cars_in_view()
            .into_iter()
            .min_by(|x, y| distance(x).total_cmp(&distance(y)))
        {
            self.carry(hold, to, hold.has_moved);
        }
        true
    }

    pub fn release(&self) {
        self.hold.set(None);
    }

    /// Enter takes hold of `suggested`, or lets go. The arrows then go from car to car, and with Shift carry it along.
    pub fn key(&self, event: &KeyboardEvent, suggested: Option<Car>) -> bool {
        let (key, in_view) = (event.key(), self.cars_in_view());
        match (&*key, *self.hold) {
            ("Enter" | "Escape", Some(_)) => self.release(),
            ("Enter", None) if !in_view.is_empty() => {
                self.hold.set(Some(Hold {
                    car: suggested.unwrap_or(in_view[0].0),
                    by_pointer: false,
                    has_moved: false,
                }));
            }
            ("ArrowLeft" | "ArrowRight", Some(hold)) => {
                let index = hold
                    .car
                    .index()
                    .saturating_add_signed(if key == "ArrowLeft" { -1 } else { 1 });
                let to = Car::at(index.min(self.cars.unwrap_or(1) - 1));
                if event.shift_key() {
                    self.carry(hold, to, event.repeat());
                } else {
                    self.hold.set(Some(Hold { car: to, ..hold }));
                }
            }
            _ => return false,
        }
        true
    }

    fn carry(&self, hold: Hold, to: Car, goes_on: bool) {
        if to != hold.car {
            self.hold.set(Some(Hold {
                car: to,
                has_moved: true,
                ..hold
            }));
            self.dispatcher
                .dispatch(Action::Field(FieldAction::MoveCar {
                    from: hold.car,
                    to,
                    goes_on,
                }));
        }
    }

    /// Each with its middle on the screen. There are none where the cars are too small to be told apart.
    fn cars_in_view(&self) -> Vec<(Car, f64)> {
        let found = self
            .area
            .cast::<Element>()
            .and_then(|area| area.query_selector_all("[data-train] > [data-place]").ok());
        let car = |node: web_sys::Node| {
            let badge = node.dyn_into::<Element>().ok()?;
            let (index, area) = (
                badge.get_attribute("data-place")?.parse().ok()?,
                badge.get_bounding_client_rect(),
            );
            Some((Car::at(index), f64::midpoint(area.left(), area.right())))
        };
        found
            .iter()
            .flat_map(|list| (0..list.length()).filter_map(|index| list.item(index)))
            .filter_map(car)
            .collect()
    }
}
