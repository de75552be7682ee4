//! Moving a car along the train in the interval picture, by pointer or by keys.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::model::Car;
use crate::scene::Grip;
use crate::web::browser;
use crate::web::state::{Action, Dispatcher, FieldAction};

#[derive(Clone, Copy, PartialEq)]
struct HeldCar {
    car: Car,
    by_pointer: bool,
    has_moved: bool,
}

#[derive(Clone)]
pub(super) struct CarMover {
    held: UseStateHandle<Option<HeldCar>>,
    /// The number of cars, or `None` if they cannot be moved.
    cars: Option<usize>,
    area: NodeRef,
    dispatcher: Dispatcher,
}

#[hook]
pub(super) fn use_car_mover(
    cars: Option<usize>,
    area: &NodeRef,
    dispatcher: &Dispatcher,
) -> CarMover {
    let held = use_state_eq(|| None);
    let setter = held.setter();
    use_effect_with(cars, move |_| setter.set(None));
    CarMover {
        held,
        cars,
        area: area.clone(),
        dispatcher: dispatcher.clone(),
    }
}

impl CarMover {
    pub fn grip(&self) -> Grip {
        match (self.cars, *self.held) {
            (Some(cars), Some(held)) if held.car.index() < cars => Grip::Holding(held.car),
            (Some(_), _) => Grip::Free,
            (None, _) => Grip::Fixed,
        }
    }

    pub fn held_by_keys(&self) -> Option<Car> {
        self.held
            .filter(|held| !held.by_pointer)
            .map(|held| held.car)
    }

    /// Picks up the car under the pointer. Like `drag` and `key`, this returns whether it has used
    /// the event.
    pub fn press(&self, event: &PointerEvent) -> bool {
        let is_main_button = event.is_primary() && event.button() == 0;
        let place = if is_main_button {
            browser::number_at(event, "data-place")
        } else {
            None
        };
        self.held.set(place.map(|index| HeldCar {
            car: Car::at(index),
            by_pointer: true,
            has_moved: false,
        }));
        if place.is_some()
            && let Some(area) = self.area.cast::<Element>()
        {
            let _ = area.set_pointer_capture(event.pointer_id());
        }
        place.is_some()
    }

    pub fn drag(&self, event: &PointerEvent) -> bool {
        let Some(held) = self.held.filter(|held| held.by_pointer) else {
            return false;
        };
        let distance = |(_, middle): &(Car, f64)| (middle - f64::from(event.client_x())).abs();
        let in_view = self.cars_in_view().into_iter();
        let nearest = in_view.min_by(|x, y| distance(x).total_cmp(&distance(y)));
        if let Some((to, _)) = nearest {
            self.carry(held, to, held.has_moved);
        }
        true
    }

    pub fn release(&self) {
        self.held.set(None);
    }

    /// Enter picks up the `suggested` car, or puts the held car down. The arrow keys choose another
    /// car, and with Shift they move the held car.
    pub fn key(&self, event: &KeyboardEvent, suggested: Option<Car>) -> bool {
        let (key, in_view) = (event.key(), self.cars_in_view());
        match (&*key, *self.held) {
            ("Enter" | "Escape", Some(_)) => self.release(),
            ("Enter", None) if !in_view.is_empty() => {
                self.held.set(Some(HeldCar {
                    car: suggested.unwrap_or(in_view[0].0),
                    by_pointer: false,
                    has_moved: false,
                }));
            }
            ("ArrowLeft" | "ArrowRight", Some(held)) => {
                let offset = if key == "ArrowLeft" { -1 } else { 1 };
                let index = held.car.index().saturating_add_signed(offset);
                let to = Car::at(index.min(self.cars.unwrap_or(1) - 1));
                if event.shift_key() {
                    self.carry(held, to, event.repeat());
                } else {
                    self.held.set(Some(HeldCar { car: to, ..held }));
                }
            }
            _ => return false,
        }
        true
    }

    fn carry(&self, held: HeldCar, to: Car, goes_on: bool) {
        if to != held.car {
            self.held.set(Some(HeldCar {
                car: to,
                has_moved: true,
                ..held
            }));
            self.dispatcher
                .dispatch(Action::Field(FieldAction::MoveCar {
                    from: held.car,
                    to,
                    goes_on,
                }));
        }
    }

    /// Returns each car with the horizontal place of its middle on the screen. The list is empty if
    /// the cars are too small to be told apart.
    fn cars_in_view(&self) -> Vec<(Car, f64)> {
        let found = self
            .area
            .cast::<Element>()
            .and_then(|area| area.query_selector_all("[data-train] > [data-place]").ok());
        let car = |node: web_sys::Node| {
            let badge = node.dyn_into::<Element>().ok()?;
            let index = badge.get_attribute("data-place")?.parse().ok()?;
            let area = badge.get_bounding_client_rect();
            Some((Car::at(index), f64::midpoint(area.left(), area.right())))
        };
        found
            .iter()
            .flat_map(|list| (0..list.length()).filter_map(|index| list.item(index)))
            .filter_map(car)
            .collect()
    }
}
