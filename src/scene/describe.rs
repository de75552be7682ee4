//! Each picture in words, for those who cannot see it.

use super::Picture;
use super::yard::Yard;
use crate::model::{Car, Track, Train, blocks};
use crate::solve::walk::Walk;
use crate::story::{Illustration, RouteIllustration, RoutedCars, StepState, triples};
use crate::words::{Argument, Message, msg};

/// The most items that a description lists. More would take minutes to hear, and the track table
/// has the rest.
const MOST_SPOKEN: usize = 30;

/// Returns `lead` and then `parts`. Of a long list it gives the start, and says how many are left.
fn followed_by(lead: Message, parts: impl ExactSizeIterator<Item = Message>) -> Message {
    let more =
        (parts.len() > MOST_SPOKEN).then(|| msg!(describe_more, count = parts.len() - MOST_SPOKEN));
    parts
        .take(MOST_SPOKEN)
        .chain(more)
        .fold(lead, Message::then)
}

/// Returns the names of the destinations of these cars, once for each block.
fn names(train: &Train, cars: &[Car]) -> Argument {
    train.names(
        &blocks(train, cars)
            .map(|block| train.destination_of(block[0]))
            .collect::<Vec<_>>(),
    )
}

/// Returns whether the illustration shows the schedule's own routes, and not examples.
fn lists_schedule(illustration: &Illustration) -> bool {
    use RouteIllustration::{LastPull, NextTracks, Numbered, Progress};
    matches!(
        illustration,
        Illustration::Routes(Numbered | Progress | NextTracks | LastPull)
    )
}

impl Picture {
    pub fn describe(self, step_state: &StepState) -> Message {
        match self {
            Self::Intervals | Self::Routes
                if let Some(illustration) = &step_state.highlights.illustration
                    && !lists_schedule(illustration) =>
            {
                describe_illustration(step_state, illustration)
            }
            Self::Graph
                if step_state.highlights.illustration == Some(Illustration::IntervalGraph) =>
            {
                step_state.caption.clone()
            }
            Self::Intervals => describe_intervals(step_state),
            Self::Graph => describe_graph(step_state),
            Self::Routes => describe_routes(step_state),
            Self::Yard => Yard::of(step_state, 1.0).describe(),
        }
    }
}

/// Repeats the caption, because most illustrations show just what their captions say. Only walks
/// have figures to add.
fn describe_illustration(step_state: &StepState, illustration: &Illustration) -> Message {
    let walks = match illustration {
        // The table beside the pictures has a rule's figures.
        Illustration::Walks(walks) if walks.rule_table().is_none() => &walks.compared[..],
        _ => &[],
    };
    let figures = |walk: &Walk| {
        msg!(
            describe_walk,
            destination = step_state.train().name(walk.destination),
            walk = walk.length,
            need = walk.need
        )
    };
    followed_by(step_state.caption.clone(), walks.iter().map(figures))
}

fn describe_intervals(step_state: &StepState) -> Message {
    let train = step_state.train();
    let clique = &step_state.run.facts.clique;
    let lead = msg!(
        describe_intervals,
        omega = clique.members.len(),
        car = clique.car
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

fn describe_graph(step_state: &StepState) -> Message {
    let train = step_state.train();
    let counts = step_state.run.facts.counts;
    let lead = msg!(
        describe_graph,
        nodes = train.destination_count(),
        black = counts.black,
        blue = counts.blue
    );
    let row = |(index, pseudochain)| {
        let members = triples::written_pseudochain(train, pseudochain);
        msg!(describe_row, row = index + 1_usize, members)
    };
    let pseudochains = &step_state.method_state.pseudochains;
    followed_by(lead, pseudochains.iter().enumerate().map(row))
}

fn describe_routes(step_state: &StepState) -> Message {
    let route = |(index, routed): (usize, &RoutedCars)| {
        let destinations = names(step_state.train(), &routed.cars);
        let pulls = Argument::list(routed.route.iter().map(|pull| pull + 1));
        msg!(describe_route, run = index + 1, destinations, pulls)
    };
    let routes = &step_state.run.routes;
    followed_by(msg!(describe_routes), routes.iter().enumerate().map(route))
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
