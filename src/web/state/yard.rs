//! Choosing the yard: the order of the stations, the number of tracks, and the scheme.

use super::{PlaybackAction, State};
use crate::link::Link;
use crate::model::Destination;
use crate::small_yard::{Order, OrderError, Scheme, Sorting};
use crate::story::YardChoice;
use crate::words::{Message, msg};

#[derive(Clone, Debug)]
pub(crate) enum YardChange {
    Order(Option<Order>),
    /// A list that lacks some stations gets them. Else the order that is shown becomes a list, to be arranged by hand.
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
            YardChange::OwnOrder => {
                yard.order = Some(
                    self.extended_line()
                        .unwrap_or_else(|| Order::listing(train, &stations)),
                );
            }
            YardChange::MoveStation { station, place } => {
                let Some(from) = stations.iter().position(|&other| other == station) else {
                    return;
                };
                stations.remove(from);
                let place = place.min(stations.len());
                if place == from {
                    return;
                }
                stations.insert(place, station);
                yard.order = Some(
                    yard.order
                        .unwrap_or(Order::Ascending)
                        .rearranged(train, &stations),
                );
            }
            YardChange::Tracks(tracks) => yard.tracks = tracks,
            YardChange::Scheme(scheme) => yard.scheme = scheme,
        }
        let waiting_order = self
            .link
            .waiting_order
            .clone()
            .filter(|_| yard.order.is_none());
        self.begin_anew(Link {
            yard,
            waiting_order,
            why: None,
            ..self.link.at_step(0)
        });
    }

    /// A list of stations is a line's, so it outlasts the train that `replace_train` replaces.
    pub(super) fn keeping_line(&mut self, replace_train: impl FnOnce(&mut Self)) {
        let in_use = self
            .link
            .yard
            .order
            .clone()
            .filter(|order| matches!(order, Order::List(_)));
        let line = in_use.or_else(|| self.link.waiting_order.clone());
        replace_train(self);
        let Some(line) = line.filter(|_| self.link.yard.order.is_none()) else {
            return;
        };
        let mut link = self.link.clone();
        (link.yard.order, link.waiting_order) = if line.destinations(&self.reading.train).is_ok() {
            (Some(line), None)
        } else {
            (None, Some(line))
        };
        self.show(link);
    }

    /// If the list of stations leaves out some destinations, the same with those at its end.
    pub fn extended_line(&self) -> Option<Order> {
        self.link
            .yard
            .order
            .as_ref()
            .or(self.link.waiting_order.as_ref())?
            .extended(&self.reading.train)
    }

    /// What has become of the list of stations, unless it suits the train exactly.
    pub fn line_note(&self) -> Option<Message> {
        let train = &self.reading.train;
        if let Some(order) = &self.link.yard.order {
            return order
                .passing_over(train)
                .filter(|_| self.yard_fault.is_none());
        }
        // Stations with no car are not what it waits for.
        let cause = match self
            .link
            .waiting_order
            .as_ref()?
            .destinations(train)
            .err()?
        {
            OrderError::Mismatch { missing, .. } => OrderError::Missing(missing),
            other => other,
        };
        Some(msg!(yard_line_aside, cause = cause.message()))
    }

    /// The plan for the link's yard, and its moves. There is none if that yard is refused.
    pub fn sorting(&self) -> Option<Sorting> {
        if self.yard_fault.is_some() {
            return None;
        }
        self.link
            .yard
            .sorting(self.run(), self.search.optimum.lower_bound)
            .ok()
    }

    pub(super) fn play_yard(&mut self, tracks: usize, scheme: Option<Scheme>) {
        let yard = YardChoice {
            tracks: Some(tracks),
            scheme,
            ..self.link.yard.clone()
        };
        self.vary(Link {
            yard,
            why: None,
            ..self.link.at_step(0)
        });
        self.steer(PlaybackAction::WatchItSort);
    }
}
