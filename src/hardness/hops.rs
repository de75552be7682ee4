//! The hopping game, which decides whether a train fits on fewer tracks than it has destinations.
//!
//! A marker starts behind the last car. Each move names a new destination, and the marker hops to
//! that destination's nearest car on its left. If there is no such car, the marker hops off the
//! front of the train. A track can be saved exactly if some order of moves brings that about.

use crate::model::{Car, Destination, Plan, Train};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Hop {
    pub destination: Destination,
    /// The car on which the marker lands, or `None` if it hops off the front.
    pub landing: Option<Car>,
}

/// The hops of one game so far.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Hops(Vec<Hop>);

impl Hops {
    /// Plays the `named` destinations in turn, and skips those that the game does not allow.
    pub fn of(train: &Train, named: impl IntoIterator<Item = Destination>) -> Self {
        let mut hops = Self::default();
        for destination in named {
            let hop = hops
                .next_hops(train)
                .find(|hop| hop.destination == destination);
            hops.0.extend(hop);
        }
        hops
    }

    /// Returns a shortest game that is won, or else a game that gets nearest to the front. This
    /// tries every order, so the train must have few destinations.
    pub fn best(train: &Train) -> Self {
        Self::default().best_continuation(train)
    }

    fn best_continuation(self, train: &Train) -> Self {
        let continued = |hop| self.followed_by(hop).best_continuation(train);
        let rank = |hops: &Self| (hops.0.last().map(|hop| hop.landing), hops.0.len());
        let best = self.next_hops(train).map(continued).min_by_key(rank);
        best.unwrap_or(self)
    }

    /// Returns each hop that some game makes, with the car that it starts from. A first hop starts
    /// from none. Like [`Self::best`], this tries every order.
    pub fn of_all_games(train: &Train) -> Vec<(Option<Car>, Hop)> {
        let mut found = Vec::new();
        let mut games = vec![Self::default()];
        while let Some(game) = games.pop() {
            for hop in game.next_hops(train) {
                if !found.contains(&(game.marker(), hop)) {
                    found.push((game.marker(), hop));
                }
                games.push(game.followed_by(hop));
            }
        }
        found
    }

    fn followed_by(&self, hop: Hop) -> Self {
        Self([&self.0[..], &[hop]].concat())
    }

    /// Returns the car on which the marker stands, if it stands on one.
    fn marker(&self) -> Option<Car> {
        self.0.last()?.landing
    }

    /// Returns the destination that has taken the marker off the front.
    pub fn winner(&self) -> Option<Destination> {
        let last = self.0.last()?;
        last.landing.is_none().then_some(last.destination)
    }

    pub fn all(&self) -> &[Hop] {
        &self.0
    }

    pub fn is_won(&self) -> bool {
        self.winner().is_some()
    }

    /// Returns the hops that the player can make next. There are none once the game is over.
    pub fn next_hops(&self, train: &Train) -> impl Iterator<Item = Hop> {
        let marker = self.marker();
        let is_left_of_marker = move |car: &Car| marker.is_none_or(|marker| *car < marker);
        let hop_to = move |destination| Hop {
            destination,
            landing: train
                .cars_of(destination)
                .iter()
                .copied()
                .rfind(is_left_of_marker),
        };
        self.unnamed(train).filter(|_| !self.is_won()).map(hop_to)
    }

    pub fn named(&self) -> Vec<Destination> {
        self.0.iter().map(|hop| hop.destination).collect()
    }

    fn unnamed(&self, train: &Train) -> impl Iterator<Item = Destination> {
        let named = self.named();
        train
            .destinations()
            .filter(move |destination| !named.contains(destination))
    }

    /// Returns the plan in which the named destinations leave first, in the order of their hops.
    pub fn plan(&self, train: &Train) -> Plan {
        let mut order = self.named();
        order.extend(self.unnamed(train));
        Plan::from_order(train, &order).expect("the order has each destination once")
    }
}
