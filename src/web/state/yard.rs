//! The choice of yard: the order of the stations, the number of tracks, and the scheme.
//!
//! The link holds the whole choice, so a change to the yard is a new link.

use super::timeline::Timeline;
use crate::link::Link;
use crate::model::Destination;
use crate::small_yard::{Order, OrderError, Scheme, Sorting};
use crate::story::YardChoice;
use crate::words::{Message, msg};

#[derive(Clone, Debug)]
pub(crate) enum YardAction {
    Order(Option<Order>),
    /// Adds the missing stations to the list of stations. If no list lacks any, the order that is
    /// shown becomes a list, which the user can then arrange.
    OwnOrder,
    /// Moves a station within the order. A place past the end means the last place.
    MoveStation {
        station: Destination,
        place: usize,
    },
    Tracks(Option<usize>),
    Scheme(Option<Scheme>),
}

/// The link's yard, together with the timeline that runs in it.
#[derive(Clone, Copy)]
pub(crate) struct ChosenYard<'a> {
    link: &'a Link,
    timeline: &'a Timeline,
}

impl<'a> ChosenYard<'a> {
    pub(super) fn new(link: &'a Link, timeline: &'a Timeline) -> Self {
        Self { link, timeline }
    }

    /// Returns the list of stations with the train's other destinations added at its end, if the
    /// list leaves any out.
    pub fn extended_station_list(self) -> Option<Order> {
        let order = self.link.yard.order.as_ref();
        order
            .or(self.link.waiting_order.as_ref())?
            .extended(self.timeline.train())
    }

    /// Returns a note on the list of stations, unless the list matches the train exactly. The note
    /// names the stations that have no car, or says why the list is not in use.
    pub fn station_note(self) -> Option<Message> {
        let train = self.timeline.train();
        if let Some(order) = &self.link.yard.order {
            let is_in_use = self.timeline.yard_fault().is_none();
            return order.passed_over_message(train).filter(|_| is_in_use);
        }
        let waiting = self.link.waiting_order.as_ref()?;
        let cause = match waiting.destinations(train).err()? {
            // Stations with no car do not keep a list from being used, so they are not named.
            OrderError::Mismatch { missing, .. } => OrderError::Missing(missing),
            other => other,
        };
        Some(msg!(yard_line_aside, cause = cause.message()))
    }

    /// Returns the plan and the moves for this yard, or `None` if the yard cannot sort the train.
    /// `fewest_tracks` is the search's lower bound.
    pub(super) fn sorting(self, fewest_tracks: usize) -> Option<Sorting> {
        if self.timeline.yard_fault().is_some() {
            return None;
        }
        self.link
            .yard
            .sorting(self.timeline.run(), fewest_tracks)
            .ok()
    }

    /// Returns the link that the root should show, or `None` if `MoveStation` moves no station.
    pub(super) fn update(self, action: YardAction) -> Option<Link> {
        let mut yard = self.link.yard.clone();
        match action {
            YardAction::Order(order) => yard.order = order,
            YardAction::OwnOrder => {
                let as_shown = || Order::listing(self.timeline.train(), &self.stations());
                yard.order = Some(self.extended_station_list().unwrap_or_else(as_shown));
            }
            YardAction::MoveStation { station, place } => {
                yard.order = Some(self.with_station_moved(station, place)?);
            }
            YardAction::Tracks(tracks) => yard.tracks = tracks,
            YardAction::Scheme(scheme) => yard.scheme = scheme,
        }
        let mut link = self.at_start_in(yard);
        if link.yard.order.is_some() {
            link.waiting_order = None;
        }
        Some(link)
    }

    /// Returns the link to the first step in `yard`.
    pub(super) fn at_start_in(self, yard: YardChoice) -> Link {
        Link {
            yard,
            why: None,
            ..self.link.at_step(0)
        }
    }

    /// Returns the list of stations, whether it is in use or waits for a train that it suits.
    pub(super) fn station_list(self) -> Option<Order> {
        match &self.link.yard.order {
            Some(list @ Order::List(_)) => Some(list.clone()),
            _ => self.link.waiting_order.clone(),
        }
    }

    /// Returns the link with an earlier train's list of stations, or `None` if the link has an
    /// order of its own. A list that does not suit this train is kept for a later one.
    pub(super) fn with_station_list(self, list: Order) -> Option<Link> {
        if self.link.yard.order.is_some() {
            return None;
        }
        let mut link = self.link.clone();
        if list.destinations(self.timeline.train()).is_ok() {
            link.yard.order = Some(list);
            link.waiting_order = None;
        } else {
            link.waiting_order = Some(list);
        }
        Some(link)
    }

    /// Returns the destinations in the order in which they leave the yard.
    fn stations(self) -> Vec<Destination> {
        self.timeline.run().plan.order(self.timeline.train())
    }

    fn with_station_moved(self, station: Destination, place: usize) -> Option<Order> {
        let mut stations = self.stations();
        let from = stations.iter().position(|&other| other == station)?;
        stations.remove(from);
        let place = place.min(stations.len());
        if place == from {
            return None;
        }
        stations.insert(place, station);
        let order = self.link.yard.order.clone().unwrap_or(Order::Ascending);
        Some(order.rearranged(self.timeline.train(), &stations))
    }
}
