//! Choosing the yard: the order of the stations, the number of tracks, and the scheme.

use super::{State, Steer};
use crate::link::Link;
use crate::model::Destination;
use crate::small_yard::{Order, Scheme};
use crate::story::YardChoice;

#[derive(Clone, Debug)]
pub(crate) enum YardChange {
    Order(Option<Order>),
    /// The order that is shown becomes a list, to be arranged by hand.
    OwnOrder,
    /// A place past the end means the last.
    MoveStation {
        station: Destination,
        place: usize,
    },
    Tracks(Option<usize>),
    Scheme(Option<Scheme>),
}

impl State {
    pub(super) fn change_yard(&mut self, change: YardChange) {
        let (mut yard, train) = (self.link.yard.clone(), self.run.train());
        let mut stations = self.run.plan.order(train);
        match change {
            YardChange::Order(order) => yard.order = order,
            YardChange::OwnOrder => yard.order = Some(Order::listing(train, &stations)),
            YardChange::MoveStation { station, place } => {
                let Some(from) = stations.iter().position(|&other| other == station) else { return };
                stations.remove(from);
                let place = place.min(stations.len());
                if place == from {
                    return;
                }
                stations.insert(place, station);
                yard.order = Some(Order::listing(train, &stations));
            }
            YardChange::Tracks(tracks) => yard.tracks = tracks,
            YardChange::Scheme(scheme) => yard.scheme = scheme,
        }
        self.begin_anew(Link { yard, why: None, ..self.link.at_step(0) });
    }

    pub(super) fn play_yard(&mut self, tracks: usize, scheme: Option<Scheme>) {
        let yard = YardChoice { tracks: Some(tracks), scheme, ..self.link.yard.clone() };
        self.vary(Link { yard, why: None, ..self.link.at_step(0) });
        self.steer(Steer::WatchItSort);
    }
}
