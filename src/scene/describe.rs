//! Each picture in words, for those who cannot see it.

use super::Picture;
use super::yard::Yard;
use crate::model::{Car, Track, Train, blocks};
use crate::solve::least_waste::Walk;
use crate::story::{Illustration, RouteIllustration, RoutedCars, StepState, triples};
use crate::words::{Argument, Message, msg};

/// More would take minutes to hear; the track table has the rest.
const SPOKEN: usize = 30;

fn followed_by(lead: Message, parts: impl ExactSizeIterator<Item = Message>) -> Message {
    let more = (parts.len() > SPOKEN).then(|| msg!(describe_more, count = parts.len() - SPOKEN));
    parts.take(SPOKEN).chain(more).fold(lead, Message::then)
}

fn names(train: &Train, cars: &[Car]) -> Argument {
    train.names(
        &blocks(train, cars)
            .map(|block| train.destination_of(block[0]))
            .collect::<Vec<_>>(),
    )
}

fn lists_schedule(illustration: &Illustration) -> bool {
    use RouteIllustration::{LastPull, NextTracks, Numbered, Progress};
    matches!(
        illustration,
        Illustration::Routes(Numbered | Progress | NextTracks | LastPull)
    )
}

impl Picture {
    pub fn describe(self, step_state: &StepState) -> Message {
        let (train, facts) = (step_state.train(), &step_state.run.facts);
        match self {
            // Most exhibits show just what their captions say.
            Self::Intervals | Self::Routes
                if let Some(illustration) = &step_state.highlights.illustration
                    && !lists_schedule(illustration) =>
            {
                let walks = if let Illustration::Walks(walks) = illustration {
                    &walks.compared[..]
                } else {
                    &[]
                };
                let figures = |walk: &Walk| {
                    msg!(
                        describe_walk,
                        destination = train.name(walk.destination),
                        walk = walk.length,
                        need = walk.need
                    )
                };
                followed_by(step_state.caption.clone(), walks.iter().map(figures))
            }
            Self::Intervals => {
                let lead = msg!(
                    describe_intervals,
                    omega = facts.clique.members.len(),
                    car = facts.clique.car
                );
                let interval = |k| {
                    msg!(
                        describe_interval,
                        destination = train.name(k),
                        first = train.first(k),
                        last = train.last(k)
                    )
                };
                followed_by(lead, train.destinations().map(interval))
            }
            Self::Graph => {
                let (nodes, counts) = (train.destination_count(), facts.counts);
                let row = |(index, row)| {
                    msg!(
                        describe_row,
                        row = index + 1_usize,
                        members = triples::written_pseudochain(train, row)
                    )
                };
                let lead = msg!(
                    describe_graph,
                    nodes,
                    black = counts.black,
                    blue = counts.blue
                );
                followed_by(
                    lead,
                    step_state
                        .method_state
                        .pseudochains
                        .iter()
                        .enumerate()
                        .map(row),
                )
            }
            Self::Routes => {
                let route = |(index, routed): (usize, &RoutedCars)| {
                    let pulls = Argument::list(routed.route.iter().map(|pull| pull + 1));
                    msg!(
                        describe_route,
                        run = index + 1,
                        destinations = names(train, &routed.cars),
                        pulls
                    )
                };
                followed_by(
                    msg!(describe_routes),
                    step_state.run.routes.iter().enumerate().map(route),
                )
            }
            Self::Yard => Yard::of(step_state, 1.0).describe(),
        }
    }
}

impl Yard<'_> {
    pub fn describe(self) -> Message {
        let position = self.shunting.outcome();
        let track = |(index, cars): (usize, &Vec<Car>)| match cars.len() {
            0 => msg!(describe_empty_track, track = Track::at(index)),
            count => {
                msg!(
                    describe_track,
                    track = Track::at(index),
                    count,
                    destinations = names(self.train, cars)
                )
            }
        };
        let lead = msg!(
            describe_yard,
            waiting = position.lead.len(),
            outgoing = position.outgoing.len()
        );
        followed_by(lead, position.tracks.iter().enumerate().map(track))
    }
}
