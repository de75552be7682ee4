//! What the page and a slide show of a game.

use super::{Game, YardKind};
use crate::story::{Extent, Shunting};
use crate::words::{Message, msg};

impl Game {
    /// Returns the yard with the last move under way.
    pub fn shunting(&self) -> Shunting {
        let extent = Extent {
            tracks: self.track_count(),
            // A player could fill one track with all cars, but hardly ever does.
            fullest: (2 * self.train.car_count()).div_ceil(3),
        };
        let mut shunting = Shunting::new(&self.train, extent, self.shunts().iter().copied());
        shunting.has_car_numbers = self.yard == YardKind::Small;
        shunting.outgoing_order.clone_from(&self.order);
        if self.yard == YardKind::OnePass {
            shunting = shunting.marking_splits(&self.train, &self.sent());
        }
        shunting
    }

    pub fn rules_in_words(&self) -> Message {
        if self.yard == YardKind::OnePass {
            return msg!(game_rules);
        }
        let order = self.train.names(self.order.as_deref().unwrap_or_default());
        msg!(game_rules_small, order, tracks = self.track_count())
    }
}
