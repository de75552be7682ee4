//! The yard's top layer: the words and marks that say what is going on.

mod labels;
mod moves;
mod splits;
mod waiting_list;

use super::Yard;
use super::itinerary::JOINED;
use super::motion::{MovingVehicles, PlacedCar};
use super::rails::Rails;
use crate::scene::Canvas;
use crate::scene::svg::Node;
use crate::small_yard::position::Shunt;

/// All that the annotations are drawn from.
#[derive(Clone, Copy)]
struct Annotations<'a> {
    yard: Yard<'a>,
    rails: &'a Rails,
    canvas: Canvas,
}

pub(super) fn draw(
    yard: Yard<'_>,
    rails: &Rails,
    vehicles: &MovingVehicles,
    canvas: Canvas,
) -> Node {
    let annotations = Annotations {
        yard,
        rails,
        canvas,
    };
    let shunting = yard.shunting;
    // The cars of a pull-out count as outgoing once they have reached the outgoing train.
    let has_joined = matches!(shunting.shunt, Some(Shunt::Out(_))) && yard.time >= JOINED;
    let joined = if has_joined { shunting.moving() } else { &[] };
    let outgoing = [&shunting.position.outgoing[..], joined].concat();
    let rejoining_car = shunting.reunion(yard.train).filter(|_| has_joined);
    Node::group([
        annotations.place_names(vehicles.hidden, outgoing.is_empty()),
        Node::group(annotations.waiting_list()),
        annotations.split_arrows(),
        annotations.car_numbers(&vehicles.cars),
        annotations.car_numbers(&vehicles.on_track.0),
        Node::group(annotations.reasons()),
        annotations.block_names(&outgoing),
        Node::group(annotations.rolling_car_frame(vehicles)),
        // The callout takes the headline's place.
        Node::group(match rejoining_car {
            Some(car) => Some(annotations.joining_callout(car)),
            None => annotations.headline(),
        }),
    ])
}

/// Writes the numbers of those `cars` that stand on sorting tracks, if the yard shows numbers.
pub(super) fn car_numbers(
    yard: Yard<'_>,
    rails: &Rails,
    cars: &[PlacedCar],
    canvas: Canvas,
) -> Node {
    let annotations = Annotations {
        yard,
        rails,
        canvas,
    };
    annotations.car_numbers(cars)
}

impl Annotations<'_> {
    /// Returns the font size of labels and remarks, which is a little below the usual one.
    fn small_font_size(&self) -> f64 {
        0.85 * self.canvas.font_size()
    }
}
