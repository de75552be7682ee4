//! Advice and blame in a small yard. Both are exact.

use super::{Game, Hint, pull_search, pulls_in};
use crate::small_yard::position::{Position, Shunt};
use crate::words::{Message, msg};

/// `None` once the train is sorted with the fewest pulls.
pub(super) fn hint(game: &Game) -> Option<Hint> {
    let pulls = game.fewest_pulls;
    let Some(shunt) = best_after(game, game.shunts.len()) else {
        let count = game.shunts.len() - first_slip(game)?.0;
        return Some(Hint { text: msg!(shunting_hint_undo, count, pulls), shunt: None });
    };
    let track = shunt.track();
    let text = match (shunt, game.next_car()) {
        (_, Some(car)) => msg!(shunting_hint_send, car, track, pulls),
        (Shunt::Back(_), _) => msg!(shunting_hint_back, track, pulls),
        _ => msg!(shunting_hint_out, track, pulls),
    };
    Some(Hint { text, shunt: Some(shunt) })
}

/// The shunt that put the fewest pulls out of reach.
pub(super) fn first_slip(game: &Game) -> Option<(usize, Message)> {
    let is_won = matches!(game.outcome(), Some(Ok(_))) && game.pulls() == game.fewest_pulls;
    if is_won {
        return None;
    }
    // What is out of reach stays so.
    let made: Vec<_> = (1..=game.shunts.len()).collect();
    let index = made.partition_point(|&made| best_after(game, made).is_some());
    let (shunt, pulls) = (*game.shunts.get(index)?, game.fewest_pulls);
    let (track, pull) = (shunt.track(), pulls_in(&game.shunts[..=index]));
    let before = Position::after(&game.train, game.track_count(), &game.shunts[..index]);
    let cause = match (shunt, before.lead.front()) {
        (_, Some(&car)) => msg!(shunting_slip_send, car, track, pull, pulls),
        (Shunt::Back(_), _) => msg!(shunting_slip_back, track, pull, pulls),
        _ => msg!(shunting_slip_out, track, pull, pulls),
    };
    Some((index, cause))
}

/// A way on to the fewest pulls after the first `made` shunts.
fn best_after(game: &Game, made: usize) -> Option<Shunt> {
    let shunts = &game.shunts[..made];
    let position = Position::after(&game.train, game.track_count(), shunts);
    let pulls_left = game.fewest_pulls.checked_sub(pulls_in(shunts))?;
    pull_search::next_shunt(&game.train, game.order.as_deref(), &position, pulls_left)
}
