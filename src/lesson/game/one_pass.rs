//! Hints and mistakes in a game with one roll-in. A hint leads to the fewest tracks that are still
//! possible after the learner's moves.

use super::{Game, Hint, roll_in_search};
use crate::model::{Car, Track, blocks};
use crate::small_yard::position::Shunt;
use crate::words::{Message, msg};

pub(super) fn hint(game: &Game) -> Hint {
    let (train, sent, fewest) = (&game.train, game.sent(), game.fewest_pulls);
    let undo = |text| Hint { text, shunt: None };
    if let Some(car) = roll_in_search::fatal_move(train, game.track_count(), &sent) {
        return undo(msg!(hint_fatal, car, track = sent[car.index()]));
    }
    let Some(car) = game.next_car() else {
        return match next_to_pull(game) {
            Some(track) => Hint {
                text: msg!(hint_pull, track),
                shunt: Some(Shunt::Out(track)),
            },
            None => undo(msg!(hint_wrong_order)),
        };
    };
    let Some((used, moves)) = roll_in_search::best(train, game.track_count(), &sent, fewest) else {
        return undo(msg!(hint_no_room));
    };
    let track = moves[0];
    let outlook = if used == fewest {
        msg!(hint_outlook_fewest, used)
    } else {
        msg!(hint_outlook_more, used, fewest)
    };
    Hint {
        text: advice(game, car, track).then(outlook),
        shunt: Some(Shunt::Send(track)),
    }
}

/// Advises to send `car` to `track`, and says what the car does there.
fn advice(game: &Game, car: Car, track: Track) -> Message {
    let train = &game.train;
    let own = train.destination_of(car);
    let last_car = game.position.tracks[track.index()].last();
    match last_car.map(|&last| train.destination_of(last)) {
        Some(ahead) if ahead == own => msg!(hint_behind_own, car, track),
        _ if train.first(own) < car => msg!(hint_split, car, track, destination = train.name(own)),
        Some(ahead) => msg!(
            hint_behind_other,
            car,
            track,
            destination = train.name(ahead)
        ),
        None => msg!(hint_empty_track, car, track),
    }
}

/// Returns a track that can be pulled out next, such that every destination can still leave as one
/// block.
fn next_to_pull(game: &Game) -> Option<Track> {
    let train = &game.train;
    let is_whole =
        |block: &&[Car]| block.len() == train.cars_of(train.destination_of(block[0])).len();
    (0..game.track_count()).map(Track::at).find(|&track| {
        let mut after = game.clone();
        if !after.make(Shunt::Out(track)) {
            return false;
        }
        let blocks: Vec<_> = blocks(train, &after.position.outgoing).collect();
        // The last block may yet be completed by the next track.
        blocks[..blocks.len() - 1].iter().all(is_whole)
            && (after.is_over() || next_to_pull(&after).is_some())
    })
}

/// Returns whether the train can still be sorted on the fewest tracks.
fn can_reach_fewest_tracks(game: &Game) -> bool {
    let best = roll_in_search::best(
        &game.train,
        game.track_count(),
        &game.sent(),
        game.fewest_pulls,
    );
    let can_leave_sorted = match game.outcome() {
        Some(outcome) => outcome.is_ok(),
        None => game.next_car().is_some() || next_to_pull(game).is_some(),
    };
    best.is_some_and(|(used, _)| used == game.fewest_pulls) && can_leave_sorted
}

/// Returns the index of the shunt that made the fewest tracks impossible, and a clause that
/// describes the shunt and its consequence.
pub(super) fn first_mistake(game: &Game) -> Option<(usize, Message)> {
    if can_reach_fewest_tracks(game) {
        return None;
    }
    // No later shunt can repair a mistake, so a binary search finds the first one.
    let counts: Vec<_> = (1..=game.shunts.len()).collect();
    let index = counts.partition_point(|&made| can_reach_fewest_tracks(&game.after(made)));
    let (shunt, fewest) = (*game.shunts.get(index)?, game.fewest_pulls);
    let slip = match shunt {
        Shunt::Send(track) => msg!(mark_slip_send, car = Car::at(index), track, fewest),
        Shunt::Back(track) | Shunt::Out(track) => msg!(mark_slip_out, track),
    };
    let cause = match (game.outcome(), extra_track(game)) {
        (Some(Err(error)), _) => msg!(mark_slip_and_outcome, slip, outcome = error.message()),
        (_, Some((opened_at, cause))) if opened_at == index => cause,
        (_, Some((_, outcome))) => msg!(mark_slip_and_outcome, slip, outcome),
        (_, None) => slip,
    };
    Some((index, cause))
}

/// Returns the index of the car that opened one track too many, and a clause that says so.
fn extra_track(game: &Game) -> Option<(usize, Message)> {
    let (sent, fewest) = (game.sent(), game.fewest_pulls);
    let opens_track = |&index: &usize| !sent[..index].contains(&sent[index]);
    let index = (0..sent.len()).filter(opens_track).nth(fewest)?;
    let (car, track) = (Car::at(index), sent[index]);
    Some((index, msg!(mark_extra_track, car, track, fewest)))
}
