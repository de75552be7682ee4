//! Choosing the yard: the order of the stations, the number of tracks, and the scheme.

use super::{State, Steer};
use crate::link::Link;
use crate::model::Destination;
use crate::small_yard::{Order, Scheme, Sorting};
use crate::story::YardChoice;
use crate::words::{Message, msg};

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
                yard.order = Some(yard.order.unwrap_or(Order::Ascending).rearranged(train, &stations));
            }
            YardChange::Tracks(tracks) => yard.tracks = tracks,
            YardChange::Scheme(scheme) => yard.scheme = scheme,
        }
        if yard.order.is_some() {
            self.line_aside = None;
        }
        self.begin_anew(Link { yard, why: None, ..self.link.at_step(0) });
    }

    /// A list of stations is a line's, so it outlasts the train that `replace_train` replaces.
    pub(super) fn keeping_line(&mut self, replace_train: impl FnOnce(&mut Self)) {
        let in_use = self.link.yard.order.clone().filter(|order| matches!(order, Order::List(_)));
        let line = in_use.or(self.line_aside.take());
        replace_train(self);
        match line.filter(|_| self.link.yard.order.is_none()) {
            Some(line) if line.destinations(&self.reading.train).is_ok() => {
                let yard = YardChoice { order: Some(line), ..self.link.yard.clone() };
                self.show(Link { yard, ..self.link.clone() });
            }
            unsuited => self.line_aside = unsuited,
        }
    }

    /// What has become of the list of stations, unless it suits the train exactly.
    pub fn line_note(&self) -> Option<Message> {
        let train = &self.reading.train;
        match &self.link.yard.order {
            Some(order) => order.passing_over(train).filter(|_| self.yard_fault.is_none()),
            None => Some(msg!(
                yard_line_aside,
                cause = self.line_aside.as_ref()?.destinations(train).err()?.message()
            )),
        }
    }

    /// The plan that is shown, and its moves.
    pub fn sorting(&self) -> Option<Sorting> {
        let paper = YardChoice::default();
        let yard = if self.yard_fault.is_some() { &paper } else { &self.link.yard };
        yard.sorting(self.run(), self.search.optimum.lower_bound).ok()
    }

    pub(super) fn play_yard(&mut self, tracks: usize, scheme: Option<Scheme>) {
        let yard = YardChoice { tracks: Some(tracks), scheme, ..self.link.yard.clone() };
        self.vary(Link { yard, why: None, ..self.link.at_step(0) });
        self.steer(Steer::WatchItSort);
    }
}
